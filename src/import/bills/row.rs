//! A row of a bill table or an invoice → what it says of its invoice.

use std::borrow::Cow;

use rust_decimal::Decimal;

use super::LineRole;
use super::invoice::{Head, InvoiceLine, Row, StatedPeriod};
use crate::document::parse::{self, ParseError, quoted};
use crate::domain::{Currency, Day, LineKind, Money, Percent};
use crate::import::fields::Field;
use crate::import::fields::bills::*;
use crate::import::file::{Cells, Origin, blame, is_total};
use crate::import::usage::given;
use crate::import::words::folded;

pub struct BillRow<'a> {
    /// Empty on a line that leaves it to its invoice's header.
    pub account: Cow<'a, str>,
    pub invoice: &'a str,
    pub is_credit_note: bool,
    pub is_void: bool,
    pub corrects: &'a str,
    pub period: Option<StatedPeriod>,
    pub issued: Option<Day>,
    pub currency: Option<Currency>,
    pub head: Head,
    /// The amounts in columns that each hold a kind, if it has such columns.
    pub by_kind: Option<Vec<InvoiceLine>>,
    pub item: Option<Item<'a>>,
    pub place: Row,
}

/// A named line.
pub struct Item<'a> {
    pub name: &'a str,
    pub line: InvoiceLine,
    /// Whether its amount stands in a column of net amounts.
    pub is_net: bool,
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
                Ok(amount.money.without_float_noise())
            }
        }
    }

    fn get(&mut self, field: Field) -> Result<Option<Money>, String> {
        given(self.cells.text(field)).map(|text| self.parse(field, text)).transpose()
    }

    fn head(&mut self) -> Result<Head, String> {
        // Beside a column of balances, an empty cell is a balance of nothing.
        let nothing = self.cells.layout.has(PRIOR_BALANCE).then_some(Money::ZERO);
        Ok(Head {
            total: self.get(TOTAL)?,
            with_vat: self.get(TOTAL_WITH_VAT)?,
            net: self.get(NET)?,
            vat: self.get(VAT)?,
            rounding: self.get(ROUNDING)?,
            prior_balance: self.get(PRIOR_BALANCE)?.or(nothing),
            payments: self.get(PAYMENTS)?.or(nothing.filter(|_| self.cells.layout.has(PAYMENTS))),
            amount_due: self.get(AMOUNT_DUE)?,
        })
    }

    /// Several columns of one kind add up.
    fn by_kind(&mut self, blank: &InvoiceLine) -> Result<Option<Vec<InvoiceLine>>, String> {
        let (cells, mut lines) = (self.cells, None);
        for kind in LineKind::ALL.into_iter().filter(|&kind| cells.layout.has(of_kind(kind))) {
            let lines: &mut Vec<InvoiceLine> = lines.get_or_insert_default();
            for text in cells.texts(of_kind(kind)) {
                let amount = self.parse(of_kind(kind), text)?;
                lines.push(InvoiceLine { role: Some(LineRole::Kind(kind)), amount, ..blank.clone() });
            }
        }
        Ok(lines)
    }
}

impl<'a> BillRow<'a> {
    pub fn of(
        cells: &Cells<'a>,
        place: Row,
        role_of: impl FnMut(&str) -> Option<LineRole>,
    ) -> Result<Self, String> {
        let (invoice, number) = (cells.id(INVOICE)?, cells.name(LINE)?);
        let account = match cells.name(ACCOUNT)? {
            Some(account) => account,
            None if !invoice.is_empty() && cells.origin == Origin::Table => Cow::Borrowed(""),
            None => number.clone().ok_or_else(|| cells.missing(ACCOUNT))?,
        };
        let label = if account.is_empty() { invoice } else { &account };
        if is_total(label) && label.split_whitespace().count() == 1 && label.is_ascii() {
            return Err(format!("`{label}` labels a row of totals, and is no account"));
        }
        let mut amounts = Amounts { cells, currency: None };
        let (role, amount, period, vat_percent) = Default::default();
        let number = number.map(Into::into);
        let blank = InvoiceLine { role, amount, period, vat_percent, number, row: place.clone() };
        let (mut head, mut by_kind) = (Head::default(), None);
        if cells.origin != Origin::Line {
            (head, by_kind) = (amounts.head()?, amounts.by_kind(&blank)?);
        }
        // A column named `type` holds the type of the document as often as that of a line.
        let as_document = is_credit_note(cells.text(KIND)).filter(|_| !cells.layout.has(DOCUMENT_TYPE));
        let as_document = as_document.filter(|_| head.has_total() && cells.origin == Origin::Table);
        let item = if as_document.is_some() { None } else { item(&mut amounts, &mut head, blank, role_of)? };
        let row = BillRow {
            account,
            invoice,
            is_credit_note: cells.read(DOCUMENT_TYPE, document_type)?.or(as_document) == Some(true),
            is_void: is_void(cells.text(STATUS)),
            corrects: cells.id(CORRECTS)?,
            period: own_period(cells)?,
            issued: cells.read(ISSUED, |text| cells.day_in(ISSUED, text))?,
            currency: cells.currency(CURRENCY, amounts.currency)?,
            head,
            by_kind,
            item,
            place,
        };
        if cells.origin == Origin::Table {
            row.check_whole(cells)?;
        }
        Ok(row)
    }

    fn check_whole(&self, cells: &Cells<'_>) -> Result<(), String> {
        let has_total_column = [TOTAL, TOTAL_WITH_VAT].into_iter().any(|field| cells.layout.has(field));
        if self.item.is_none() && !self.head.has_total() && (has_total_column || self.by_kind.is_none()) {
            let given = [AMOUNT, LINE_NET, TOTAL, NET].into_iter().find(|&field| cells.layout.has(field));
            return Err(cells.missing(given.unwrap_or(TOTAL)));
        }
        let may_have_header = self.item.is_some() && !self.invoice.is_empty();
        let line_period = self.item.as_ref().and_then(|item| item.line.period);
        let is_dated = self.period.or(line_period).is_some() || self.issued.is_some();
        if !(is_dated || may_have_header || !self.corrects.is_empty()) {
            return Err(cells.missing(if cells.layout.has(PERIOD_START) { PERIOD_START } else { PERIOD }));
        }
        Ok(())
    }
}

/// `None` for a word that names no type of document. The numbers are EN 16931's codes.
fn is_credit_note(text: &str) -> Option<bool> {
    match folded(text).as_str() {
        "invoice" | "bill" | "inv" | "regular" | "reissue" | "rebill" | "final" | "debitnote" | "racun"
        | "r" | "faktura" | "redovni" | "terecenje" | "standard" | "original" | "redovniracun"
        | "zavrsniracun" | "ponovljeniracun" | "380" | "383" => Some(false),
        "creditnote" | "creditmemo" | "credit" | "cn" | "cancellation" | "odobrenje" | "knjiznoodobrenje"
        | "od" | "storno" | "stornoracun" | "stornoracuna" | "stornofakture" | "reversal" | "void"
        | "refund" | "povrat" | "381" => Some(true),
        _ => None,
    }
}

/// Any other status, such as paid or overdue, is that of an invoice which stands.
fn is_void(status: &str) -> bool {
    const STEMS: [&str; 12] = [
        "cancel", "void", "revers", "draft", "replaced", "supersed", "deleted", "storn", "ponist", "otkaz",
        "nacrt", "zamijenj",
    ];
    !status.is_empty() && STEMS.iter().any(|stem| folded(status).starts_with(stem))
}

fn document_type(text: &str) -> Result<bool, ParseError> {
    let advice = "under `bills.values.document_type` a mapping can call it `invoice` or `credit-note`";
    is_credit_note(text).ok_or_else(|| format!("unknown type of document {}; {advice}", quoted(text)).into())
}

fn own_period(cells: &Cells<'_>) -> Result<Option<StatedPeriod>, String> {
    let last = cells.read(PERIOD_END, |text| {
        cells.day_in(PERIOD_END, text).or_else(|error| end_of(cells, text, error))
    })?;
    let start = cells.read(PERIOD_START, |text| period_in(cells, PERIOD_START, text))?;
    let period = match start.or(cells.read(PERIOD, |text| period_in(cells, PERIOD, text))?) {
        Some(StatedPeriod::DayIn(first)) if start.is_some() || last.is_some() => {
            StatedPeriod::Days { first, last }
        }
        Some(period) => period,
        None => return Ok(None),
    };
    match period {
        StatedPeriod::Days { first, last: Some(last) } if last < first => {
            Err(format!("the period ends on {last}, before it starts on {first}"))
        }
        _ => Ok(Some(period)),
    }
}

fn end_of(cells: &Cells<'_>, text: &str, error: ParseError) -> Result<Day, ParseError> {
    match error {
        ParseError::Invalid(_) => cells.period_in(PERIOD_END, text).map(|month| month.last_day()),
        ambiguous => Err(ambiguous),
    }
}

/// A day, a span of days, or a month, whose year may be in another column.
fn period_in(cells: &Cells<'_>, field: Field, text: &str) -> Result<StatedPeriod, ParseError> {
    let day = |text| cells.day_in(field, text).ok();
    let span = [" - ", " – ", " to ", " do "].into_iter().find_map(|dash| text.split_once(dash));
    if let Some((Some(first), last)) = span.map(|(first, last)| (day(first), day(last))) {
        return Ok(StatedPeriod::Days { first, last });
    }
    let month = || {
        cells.period_in(field, text).or_else(|error| match given(cells.text(YEAR)) {
            Some(year) => parse::period(&format!("{text} {year}"), None).map_err(|_| error),
            None => Err(error),
        })
    };
    day(text).map_or_else(|| month().map(StatedPeriod::Month), |day| Ok(StatedPeriod::DayIn(day)))
}

/// A spreadsheet saves 25% as 0.25, and no VAT is below 1%.
fn vat_percent(text: &str) -> Result<Percent, ParseError> {
    let Percent(rate) = parse::percent(text)?;
    let is_fraction = rate < Decimal::ONE && !text.contains('%');
    Ok(Percent(if is_fraction { (rate * Decimal::ONE_HUNDRED).normalize() } else { rate }))
}

/// The row's line, if it is one. A lone amount is the total, and a total beside a kind is the line's.
fn item<'a>(
    amounts: &mut Amounts<'a, '_>,
    head: &mut Head,
    blank: InvoiceLine,
    role_of: impl FnMut(&str) -> Option<LineRole>,
) -> Result<Option<Item<'a>>, String> {
    let cells = amounts.cells;
    let role = cells.texts(KIND).chain(given(cells.text(KIND))).find_map(role_of);
    let name = cells.text(KIND);
    let has_own_column = cells.layout.has(AMOUNT) || cells.layout.has(LINE_NET);
    // Without a total beside it, a text that says nothing known is still a line's.
    let is_line =
        role.is_some() || (!name.is_empty() && head.total.is_none() && cells.origin == Origin::Table);
    let mut is_net = false;
    let amount = match amounts.get(AMOUNT)? {
        None if cells.layout.has(LINE_NET) => amounts.get(LINE_NET)?.inspect(|_| is_net = true),
        None if is_line && !has_own_column => head
            .net
            .take()
            .inspect(|_| is_net = true)
            .or_else(|| head.total.take())
            .or_else(|| head.with_vat.take()),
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
    let period = cells.read(LINE_PERIOD, |text| period_in(cells, LINE_PERIOD, text))?;
    let vat_percent = cells.read(VAT_PERCENT, vat_percent)?;
    Ok(Some(Item { name, is_net, line: InvoiceLine { role, amount, period, vat_percent, ..blank } }))
}
