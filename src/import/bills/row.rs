//! A row of a bill table or an invoice → what it says of its invoice.

use std::borrow::Cow;

use super::LineRole;
use super::invoice::{Head, Line};
use crate::document::parse::{self, ParseError};
use crate::domain::{Currency, Day, LineKind, Money, YearMonth};
use crate::import::fields::Field;
use crate::import::fields::bills::*;
use crate::import::file::{Cells, Origin, blame, is_total};
use crate::import::mapping::pattern::Patterns;
use crate::import::usage::given;

pub struct BillRow<'a> {
    pub account: Cow<'a, str>,
    pub invoice: &'a str,
    pub period: Option<YearMonth>,
    pub issued: Option<Day>,
    pub currency: Option<Currency>,
    pub head: Head,
    /// The amounts in columns that each hold a kind, if it has such columns.
    pub by_kind: Option<Vec<Line>>,
    pub item: Option<Item<'a>>,
}

/// A named line.
pub struct Item<'a> {
    pub name: &'a str,
    pub role: Option<LineRole>,
    pub line: Line,
}

struct Amounts<'a, 'b> {
    cells: &'b Cells<'a>,
    currency: Option<Currency>,
}

impl Amounts<'_, '_> {
    fn parse(&mut self, field: Field, text: &str) -> Result<Money, String> {
        let amount = self.cells.amount_in(field, text).map_err(|cause| blame(field, &cause))?;
        match (self.currency, amount.currency) {
            (Some(one), Some(other)) if one != other => Err(format!("this row has both {one} and {other}")),
            _ => {
                self.currency = self.currency.or(amount.currency);
                Ok(amount.money)
            }
        }
    }

    fn get(&mut self, field: Field) -> Result<Option<Money>, String> {
        given(self.cells.text(field)).map(|text| self.parse(field, text)).transpose()
    }

    /// Several columns of one kind add up.
    fn by_kind(&mut self) -> Result<Option<Vec<Line>>, String> {
        let (cells, mut lines) = (self.cells, None);
        for kind in LineKind::ALL.into_iter().filter(|&kind| cells.layout.has(of_kind(kind))) {
            let lines: &mut Vec<Line> = lines.get_or_insert_default();
            for text in cells.texts(of_kind(kind)) {
                let amount = self.parse(of_kind(kind), text)?;
                lines.push(Line { kind: Some(kind), amount, period: None, vat_percent: None });
            }
        }
        Ok(lines)
    }
}

impl<'a> BillRow<'a> {
    pub fn of(cells: &Cells<'a>, kinds: &Patterns<LineRole>) -> Result<Self, String> {
        let account = cells.required_name(ACCOUNT)?;
        if is_total(&account) && account.split_whitespace().count() == 1 && account.is_ascii() {
            return Err(format!("`{account}` labels a row of totals, and is no account"));
        }
        let mut amounts = Amounts { cells, currency: None };
        let (mut head, mut by_kind) = (Head::default(), None);
        if cells.origin != Origin::Line {
            let [total, with_vat, vat] = [TOTAL, TOTAL_WITH_VAT, VAT].map(|field| amounts.get(field));
            (head, by_kind) = (Head { total: total?, with_vat: with_vat?, vat: vat? }, amounts.by_kind()?);
        }
        let item = item(&mut amounts, &mut head, kinds)?;
        let row = BillRow {
            account,
            invoice: cells.id(INVOICE)?,
            period: cells.read(PERIOD, |text| period(cells, text))?,
            issued: cells.read(ISSUED, |text| cells.day_in(ISSUED, text))?,
            currency: cells.currency(CURRENCY, amounts.currency)?,
            head,
            by_kind,
            item,
        };
        if cells.origin == Origin::Table {
            let line_period = row.item.as_ref().and_then(|item| item.line.period);
            if row.period.or(line_period).is_none() && row.issued.is_none() {
                return Err(cells.missing(PERIOD));
            }
            let has_total_column = [TOTAL, TOTAL_WITH_VAT].into_iter().any(|field| cells.layout.has(field));
            if row.item.is_none() && !head.has_total() && (has_total_column || row.by_kind.is_none()) {
                return Err(cells.missing(if cells.layout.has(AMOUNT) { AMOUNT } else { TOTAL }));
            }
        }
        Ok(row)
    }
}

/// A month's number or name may have its year in another column.
fn period(cells: &Cells<'_>, text: &str) -> Result<YearMonth, ParseError> {
    cells.period_in(PERIOD, text).or_else(|error| match given(cells.text(YEAR)) {
        Some(year) => parse::period(&format!("{text} {year}"), None).map_err(|_| error),
        None => Err(error),
    })
}

/// The row's line, if it is one. A lone amount is the total, and a total beside a kind is the line's.
fn item<'a>(
    amounts: &mut Amounts<'a, '_>,
    head: &mut Head,
    kinds: &Patterns<LineRole>,
) -> Result<Option<Item<'a>>, String> {
    let cells = amounts.cells;
    let role_of = |name: &str| kinds.get(name).copied().or_else(|| LineRole::named(name));
    let role = cells.texts(KIND).chain(given(cells.text(KIND))).find_map(role_of);
    let name = cells.text(KIND);
    let amount = match amounts.get(AMOUNT)? {
        None if role.is_some() && !cells.layout.has(AMOUNT) => head.total.take(),
        Some(amount) if name.is_empty() && cells.origin != Origin::Line => {
            if cells.origin == Origin::Table && cells.layout.has(KIND) && !head.has_total() {
                return Err(cells.missing(KIND));
            }
            head.total = head.total.or(Some(amount).filter(|_| !cells.layout.has(TOTAL_WITH_VAT)));
            None
        }
        amount => amount,
    };
    let Some(amount) = amount else {
        return if cells.origin == Origin::Line { Err(cells.missing(AMOUNT)) } else { Ok(None) };
    };
    if cells.layout.shares_a_column(AMOUNT, TOTAL) {
        head.total = None;
    }
    let line = Line {
        kind: if let Some(LineRole::Kind(kind)) = role { Some(kind) } else { None },
        amount,
        period: cells.read(LINE_PERIOD, |text| cells.period_in(LINE_PERIOD, text))?,
        vat_percent: cells.read(VAT_PERCENT, parse::percent)?,
    };
    Ok(Some(Item { name, role, line }))
}
