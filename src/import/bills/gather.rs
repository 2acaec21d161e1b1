//! One file's rows, in any order → invoices.

use std::collections::{BTreeSet, HashMap};

use super::LineRole;
use super::invoice::{Head, Invoice, StatedPeriod};
use super::row::{BillRow, Item};
use crate::domain::{Money, Percent};
use crate::import::file::{Cells, Job, Origin, Tally, listed};

#[derive(Default)]
pub struct Gathered {
    all: Vec<Invoice>,
    /// By account, number, period and whether it is a credit note, the first invoice that has them.
    places: HashMap<(String, String, Option<StatedPeriod>, bool), usize>,
    latest: usize,
    unknown_names: BTreeSet<String>,
    /// The invoices that are a row with a column for each kind.
    wide: Vec<usize>,
    has_unread_columns: bool,
}

impl Gathered {
    pub fn add(&mut self, cells: &Cells<'_>, row: BillRow<'_>, tally: &mut Tally) -> Result<(), String> {
        if cells.origin != Origin::Line {
            self.latest = self.place(cells, &row);
        }
        let invoice = &mut self.all[self.latest];
        if let Some((one, other)) = invoice.currency.zip(row.currency).filter(|(one, other)| one != other) {
            return Err(format!(
                "this row is in {other}, and its bill on line {} in {one}",
                invoice.row.line
            ));
        }
        invoice.currency = invoice.currency.or(row.currency);
        (invoice.period, invoice.issued) = (invoice.period.or(row.period), invoice.issued.or(row.issued));
        let Some(Item { name, line, is_net }) = row.item else {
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
        invoice.has_net_lines |= is_net;
        let last_day = || Some(invoice.stated_period()?.on(Default::default()).last_day());
        let rate = || line.vat_percent.or_else(|| cells.job.market.vat_on(last_day()?));
        let head = with_vat_of_line(row.head, line.amount, rate);
        add_head_of_line(invoice, head, line.amount)?;
        match line.role {
            Some(LineRole::Vat) => *invoice.head.vat.get_or_insert_default() += line.amount,
            Some(LineRole::Total) => invoice.head.total = Some(line.amount),
            Some(LineRole::Ignore) => tally.note(cells.row.line, "this line is no charge, and is left out"),
            _ => {
                if line.role.is_none() && !line.amount.is_zero() {
                    self.unknown_names.insert(name.to_owned());
                }
                invoice.is_itemised = true;
                invoice.lines.push(line);
            }
        }
        Ok(())
    }

    /// Lines join the invoice that has their key. A second total for one key is a second invoice.
    fn place(&mut self, cells: &Cells<'_>, row: &BillRow<'_>) -> usize {
        let month = |period: StatedPeriod| StatedPeriod::Month(period.on(Default::default()).name());
        let period = match row.period.or(row.issued.map(StatedPeriod::Issued)) {
            _ if cells.origin == Origin::Record && !row.invoice.is_empty() => None,
            // The lines of one invoice may each give their own days.
            Some(period) if !row.invoice.is_empty() => Some(month(period)),
            Some(StatedPeriod::Days { first, .. }) => Some(StatedPeriod::DayIn(first)),
            period => period,
        };
        let key = (row.account.to_string(), row.invoice.into(), period, row.is_credit_note);
        let first = *self.places.entry(key).or_insert(self.all.len());
        let joins = self.all.get(first).is_some_and(|invoice| match &row.item {
            Some(item) if item.line.role == Some(LineRole::Total) => !invoice.head.has_total(),
            Some(_) => true,
            None => !invoice.head.has_total() && row.head.has_total() && row.by_kind.is_none(),
        });
        if joins {
            return first;
        }
        self.all.push(Invoice {
            account: row.account.to_string(),
            number: row.invoice.into(),
            row: row.place.clone(),
            is_credit_note: row.is_credit_note,
            is_void: row.is_void,
            corrects: row.corrects.into(),
            is_said_net: cells.job.settings.net,
            combines: cells.job.settings.combine == Some(true),
            ..Invoice::default()
        });
        self.all.len() - 1
    }

    pub fn finish(mut self, job: &Job<'_>, tally: &mut Tally) -> Vec<Invoice> {
        if !self.unknown_names.is_empty() {
            let names = listed(&self.unknown_names);
            tally.remark(&format!(
                "these lines are of no known kind: {names}; the mapping's `kinds` can name them"
            ));
        }
        if self.are_columns_partial(job.settings.net == Some(true)) {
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
            let mut turned = invoice.clone();
            turned.turn_reductions();
            let is_comparable = !is_net || invoice.head.total.or(invoice.head.vat).is_some();
            invoice.head.has_total() && is_comparable && !turned.adds_up()
        };
        let short = self.wide.iter().filter(|&&place| is_short(&self.all[place])).count();
        2 * short > self.wide.len() && (self.has_unread_columns || short >= ENOUGH_TO_TELL)
    }
}

/// A line may give its amount both without VAT and with it, in either order, and no VAT between.
fn with_vat_of_line(head: Head, amount: Money, rate: impl Fn() -> Option<Percent>) -> Head {
    let are_alike = |net: Money, gross: Money| {
        rate().is_some_and(|rate| (net.raised_by(rate) - gross).abs() <= Money::from_cents(1))
    };
    match (head.net, head.with_vat.or(head.total)) {
        (None, Some(gross)) if head.vat.is_none() && gross != amount && are_alike(amount, gross) => {
            Head { vat: Some(gross - amount), ..head }
        }
        (Some(net), None) if are_alike(net, amount) => Head::default(),
        _ => head,
    }
}

/// Beside a line, a total and VAT are either the line's own, or its invoice's on every row.
fn add_head_of_line(invoice: &mut Invoice, head: Head, amount: Money) -> Result<(), String> {
    let total = head.with_vat.or(head.total);
    let is_own = |vat: Money| {
        total.is_none_or(|total| total == amount + vat)
            && head.net.or(head.amount_due).is_none()
            && !invoice.head.has_total()
    };
    match head.vat {
        None if !head.has_total() => {}
        Some(vat) if is_own(vat) => {
            *invoice.head.vat.get_or_insert_default() += vat;
            invoice.has_net_lines |= total.is_some();
        }
        _ if invoice.head.has_total() && invoice.head.with_vat.or(invoice.head.total) != total => {
            return Err(format!(
                "this row's total differs from that of its bill on line {}",
                invoice.row.line
            ));
        }
        _ => invoice.head = Head { vat: head.vat.or(invoice.head.vat), ..head },
    }
    Ok(())
}
