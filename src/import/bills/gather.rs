//! Rows in any order → invoices.

use std::collections::{BTreeSet, HashMap};

use super::LineRole;
use super::invoice::{Head, Invoice};
use super::row::{BillRow, Item};
use crate::domain::{Money, YearMonth};
use crate::import::file::{Cells, Origin, Tally, listed};

#[derive(Default)]
pub struct Invoices {
    all: Vec<Invoice>,
    /// By account, id and period, the first invoice that has them.
    places: HashMap<(String, String, Option<YearMonth>), usize>,
    latest: usize,
    unknown_names: BTreeSet<String>,
    /// The invoices that are a row with a column for each kind.
    wide: Vec<usize>,
    has_unread_columns: bool,
}

impl Invoices {
    pub fn add(&mut self, cells: &Cells<'_>, row: BillRow<'_>, tally: &mut Tally) -> Result<(), String> {
        if cells.origin != Origin::Line {
            self.latest = self.place(cells, &row);
        }
        let invoice = &mut self.all[self.latest];
        if let Some((one, other)) = invoice.currency.zip(row.currency).filter(|(one, other)| one != other) {
            return Err(format!("this row is in {other}, and its bill on line {} in {one}", invoice.line));
        }
        invoice.currency = invoice.currency.or(row.currency);
        (invoice.period, invoice.issued) = (invoice.period.or(row.period), invoice.issued.or(row.issued));
        let Some(item) = row.item else {
            invoice.head = row.head;
            // Beside a list of lines, such columns are only the discounts and charges on the whole.
            let is_whole = cells.job.section.columns.is_empty() || cells.job.section.lines.is_empty();
            if row.by_kind.is_some() && is_whole {
                invoice.is_itemised = true;
                self.wide.push(self.latest);
                self.has_unread_columns = self.has_unread_columns || cells.layout.unread().next().is_some();
            }
            invoice.lines.extend(row.by_kind.into_iter().flatten());
            return Ok(());
        };
        add_head_of_line(invoice, row.head, item.line.amount)?;
        match item.role {
            Some(LineRole::Vat) => *invoice.head.vat.get_or_insert_default() += item.line.amount,
            Some(LineRole::Total) => invoice.head.total = Some(item.line.amount),
            Some(LineRole::Ignore) => tally.note(cells.row.line, "this line is no charge, and is left out"),
            Some(LineRole::Kind(_)) | None => {
                if item.role.is_none() && !item.line.amount.is_zero() {
                    self.unknown_names.insert(item.name.to_owned());
                }
                invoice.is_itemised = true;
                invoice.lines.push(item.line);
            }
        }
        Ok(())
    }

    /// Lines join the invoice that has their key. A second total for one key is a second invoice.
    fn place(&mut self, cells: &Cells<'_>, row: &BillRow<'_>) -> usize {
        let period = match row.period.or(row.issued.map(|day| day.period())) {
            _ if cells.origin == Origin::Record && !row.invoice.is_empty() => None,
            period => period,
        };
        let first = *self
            .places
            .entry((row.account.to_string(), row.invoice.into(), period))
            .or_insert(self.all.len());
        let joins = self.all.get(first).is_some_and(|invoice| match &row.item {
            Some(Item { role: Some(LineRole::Total), .. }) => !invoice.head.has_total(),
            Some(_) => true,
            None => !invoice.head.has_total() && row.head.has_total() && row.by_kind.is_none(),
        });
        if joins {
            return first;
        }
        let (account, id) = (row.account.to_string(), row.invoice.into());
        self.all.push(Invoice { account, id, line: cells.row.line, ..Invoice::default() });
        self.all.len() - 1
    }

    pub fn finish(mut self, is_net: bool, tally: &mut Tally) -> Vec<Invoice> {
        if !self.unknown_names.is_empty() {
            tally.remark(&format!(
                "a bill is compared by its total alone if it has a line whose kind is not known: {}; \
                the mapping's `kinds` can name them",
                listed(&self.unknown_names)
            ));
        }
        if self.are_columns_partial(is_net) {
            tally.remark(
                "the columns of line kinds do not add up to most totals, so only the totals are compared",
            );
            for &place in &self.wide {
                self.all[place].is_itemised &= !self.all[place].head.has_total();
            }
        }
        self.all
    }

    /// A table may show only some kinds, or count messages under `sms`. Taking such columns for all
    /// the lines would accuse every bill.
    fn are_columns_partial(&self, is_net: bool) -> bool {
        const ENOUGH_TO_TELL: usize = 3;
        let is_short = |invoice: &Invoice| {
            let mut turned =
                Invoice { lines: invoice.lines.clone(), head: invoice.head, ..Invoice::default() };
            turned.turn_discounts();
            let is_comparable = !is_net || invoice.head.total.or(invoice.head.vat).is_some();
            invoice.head.has_total() && is_comparable && !turned.adds_up()
        };
        let short = self.wide.iter().filter(|&&place| is_short(&self.all[place])).count();
        2 * short > self.wide.len() && (self.has_unread_columns || short >= ENOUGH_TO_TELL)
    }
}

/// Beside a line, a total and VAT are either the line's own, or its invoice's on every row.
fn add_head_of_line(invoice: &mut Invoice, head: Head, amount: Money) -> Result<(), String> {
    let total = head.with_vat.or(head.total);
    match (head.vat, total) {
        (None, None) => {}
        (Some(vat), _) if total.is_none_or(|total| total == amount + vat) && !invoice.head.has_total() => {
            *invoice.head.vat.get_or_insert_default() += vat;
            invoice.has_net_lines |= total.is_some();
        }
        _ if invoice.head.has_total() && invoice.head.with_vat.or(invoice.head.total) != total => {
            return Err(format!("this row's total differs from that of its bill on line {}", invoice.line));
        }
        _ => invoice.head = Head { vat: head.vat.or(invoice.head.vat), ..head },
    }
    Ok(())
}
