//! One row's fields as text, amounts and times.

use std::borrow::Cow;

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

use super::delimited::Row;
use super::layout::Layout;
use super::unit::Unit;
use super::{Job, quick};
use crate::document::parse::{self, Amount, Clock, DateOrder, DecimalMark, ParseError};
use crate::domain::{Currency, Day, LocalTimeError, Moment, Money, YearMonth, Zone};
use crate::import::fields::Field;
use crate::import::mapping::AmountUnit;
use crate::import::phone;

#[derive(Clone, Copy)]
pub struct Cells<'a> {
    pub row: Row<'a>,
    pub layout: &'a Layout,
    pub job: &'a Job<'a>,
    pub origin: Origin,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Table,
    /// A record of JSON, YAML or XML, without its lines.
    Record,
    /// One of the lines of the record before it, with that record's fields.
    Line,
}

impl<'a> Cells<'a> {
    /// Empty if the row has no value for it.
    #[inline(always)]
    pub fn text(&self, field: Field) -> &'a str {
        let binding = &self.layout.bindings[field.index];
        let text = match binding.columns[..] {
            [] => "",
            [column] if binding.values.is_empty() => value(self.row.cell(column)),
            _ => self.texts(field).next().unwrap_or_default(),
        };
        if text.is_empty() { &binding.default } else { text }
    }

    /// The value in each of the field's columns that has one.
    pub fn texts(&self, field: Field) -> impl Iterator<Item = &'a str> {
        let binding = &self.layout.bindings[field.index];
        let cells = binding.columns.iter().map(|&column| self.row.cell(column));
        cells
            .map(|text| binding.values.get(text).map_or(value(text), String::as_str))
            .filter(|text| !text.is_empty())
    }

    pub fn unit(&self, field: Field) -> Unit {
        self.layout.bindings[field.index].unit
    }

    /// The field's value, if it has one.
    #[inline]
    pub fn read<T>(
        &self,
        field: Field,
        read: impl FnOnce(&'a str) -> Result<T, ParseError>,
    ) -> Result<Option<T>, String> {
        match self.text(field) {
            "" => Ok(None),
            text => read(text).map(Some).map_err(|cause| blame(field, &cause)),
        }
    }

    #[cold]
    pub fn missing(&self, field: Field) -> String {
        if self.layout.has(field) {
            format!("`{}` is empty", field.name)
        } else {
            self.layout.says_it_lacks(field)
        }
    }

    /// Of fields of which a row needs one.
    #[cold]
    pub fn missing_all(&self, fields: &[Field]) -> String {
        self.missing(*fields.iter().find(|&&field| self.layout.has(field)).unwrap_or(&fields[0]))
    }

    /// An id, which a spreadsheet may have rounded.
    #[inline]
    pub fn id(&self, field: Field) -> Result<&'a str, String> {
        let text = self.text(field);
        if let [.., b'E' | b'e', b'+', _, _] = text.as_bytes() {
            phone::check_undamaged(text).map_err(|cause| blame(field, &cause))?;
        }
        Ok(text)
    }

    /// An account or a line, which must be the same in every file however a spreadsheet has shown it.
    #[inline]
    pub fn name(&self, field: Field) -> Result<Option<Cow<'a, str>>, String> {
        Ok(match self.text(field) {
            "" => None,
            text => Some(
                phone::digits_of_number(text)
                    .map_or_else(|| self.id(field).map(Cow::Borrowed), |it| Ok(it.into()))?,
            ),
        })
    }

    #[inline]
    pub fn required_name(&self, field: Field) -> Result<Cow<'a, str>, String> {
        self.name(field)?.ok_or_else(|| self.missing(field))
    }

    /// The decimal mark to read this text with. The rest of the file is asked only if it has to be.
    pub fn mark(&self, text: &str) -> Option<DecimalMark> {
        let is_doubtful = || matches!(parse::number(text, None), Err(ParseError::AmbiguousNumber(_)));
        self.job
            .settings
            .decimal_mark
            .or_else(|| is_doubtful().then(|| self.mark_of_file(text.contains('.')))?)
    }

    fn mark_of_file(&self, has_point: bool) -> Option<DecimalMark> {
        // JSON and XML have a decimal point by their own rules.
        let by_format = (self.origin != Origin::Table && has_point).then_some(DecimalMark::Point);
        self.job.settings.decimal_mark.or_else(|| self.job.decimal_mark()).or(by_format)
    }

    #[inline]
    pub fn amount_in(&self, field: Field, text: &str) -> Result<Amount, ParseError> {
        let is_mark = |byte| {
            self.mark_of_file(byte == b'.').is_some_and(|mark| (mark == DecimalMark::Point) == (byte == b'.'))
        };
        let mut amount = match quick::decimal(text, is_mark) {
            Some(value) => Amount { money: Money::from_decimal(value), currency: None },
            None => self.spelled_amount(text)?,
        };
        let unit = self.unit(field);
        if unit.is_cents || self.job.settings.amount_unit == Some(AmountUnit::Cents) {
            amount.money = Money::from_decimal(amount.money.decimal() / Decimal::ONE_HUNDRED);
        }
        amount.currency = amount.currency.or(unit.currency);
        Ok(amount)
    }

    fn spelled_amount(&self, text: &str) -> Result<Amount, ParseError> {
        // A spreadsheet's accounting format shows zero as a dash.
        let zero = (!text.contains(|c: char| c.is_ascii_digit())).then(|| text.replacen(['-', '–'], "0", 1));
        let zero = zero.and_then(|zero| parse::amount(&zero, None).ok());
        zero.map_or_else(|| parse::amount(text, self.mark(text)), Ok)
    }

    /// The row's currency, which must not differ from one written with its amount.
    #[inline]
    pub fn currency(&self, field: Field, beside: Option<Currency>) -> Result<Option<Currency>, String> {
        let code = |text: &str| match text {
            _ if text.bytes().all(|byte| byte.is_ascii_uppercase()) && text.len() == 3 => Ok(text.parse()?),
            _ => parse::currency(text),
        };
        match (self.read(field, code)?, beside) {
            (Some(stated), Some(beside)) if stated != beside => {
                Err(format!("the amount is in {beside}, but `currency` says {stated}"))
            }
            (stated, _) => Ok(stated.or(beside).or(self.job.settings.currency)),
        }
    }

    #[inline]
    pub fn clock_in(&self, field: Field, text: &str) -> Result<Clock, ParseError> {
        let mut clock = match quick::clock(text) {
            Some(clock) => clock,
            None => self.in_order(text, parse::clock).or_else(|error| counted_clock(text).ok_or(error))?,
        };
        if self.unit(field).is_utc {
            clock.offset.get_or_insert(0);
        }
        Ok(clock)
    }

    fn in_order<T>(
        &self,
        text: &str,
        read: fn(&str, Option<DateOrder>) -> Result<T, ParseError>,
    ) -> Result<T, ParseError> {
        match read(text, self.job.settings.date_order) {
            Err(ParseError::AmbiguousDate(_)) => read(text, self.job.date_order()),
            settled => settled,
        }
    }

    /// Where this clock reading is local. A bare date is a day of the market, whatever the clocks' zone.
    pub fn zone_of(&self, clock: Clock) -> &'a Zone {
        self.job.settings.zone.as_ref().filter(|_| clock.second.is_some()).unwrap_or(&self.job.market.zone)
    }

    /// The day in the market's zone.
    pub fn day_in(&self, field: Field, text: &str) -> Result<Day, ParseError> {
        let clock = self.clock_in(field, text)?;
        let in_market = |moment: Moment| self.job.market.zone.at(moment.unix()).day();
        Ok(match clock.in_zone(self.zone_of(clock)) {
            Ok(moment) | Err(LocalTimeError::Repeated { first: moment, .. }) => in_market(moment),
            Err(LocalTimeError::Skipped) => clock.day,
        })
    }

    /// A month, a day in it, or a span of days that starts in it.
    pub fn period_in(&self, field: Field, text: &str) -> Result<YearMonth, ParseError> {
        let by_day = |text| self.day_in(field, text).map(Day::year_month);
        let start =
            [" - ", " – ", " to ", " do "].into_iter().find_map(|dash| Some(text.split_once(dash)?.0));
        let period = by_day(text).or_else(|_| self.in_order(text, parse::period));
        period.or_else(|error| start.map_or(Err(error), by_day)).or_else(|error| {
            // Of 1 March and 3 January, only one starts a period.
            let days = DateOrder::ALL
                .into_iter()
                .filter_map(|order| parse::date(start.unwrap_or(text), Some(order)).ok());
            let is_open = matches!(error, ParseError::AmbiguousDate(_));
            days.filter(|day| is_open && day.of_month() == 1).map(Day::year_month).next().ok_or(error)
        })
    }
}

/// Databases and data frames write a missing value as a word.
#[inline(always)]
fn value(cell: &str) -> &str {
    match cell {
        "NULL" | "null" | "\\N" | "NaN" | "nan" | "N/A" | "n/a" | "NA" | "None" | "-" | "–" => "",
        _ => cell,
    }
}

/// A Unix time in seconds or milliseconds, or the number of days that a spreadsheet holds a date as.
fn counted_clock(text: &str) -> Option<Clock> {
    const DAY: i64 = 86_400;
    const SERIAL_OF_1970: i64 = 25_569;
    let number = Decimal::from_str_exact(&text.replace(',', ".")).ok()?;
    let (seconds, offset) = match number.to_i64()? {
        30_000..80_000 => {
            (((number - Decimal::from(SERIAL_OF_1970)) * Decimal::from(DAY)).round().to_i64()?, None)
        }
        seconds @ 900_000_000..2_000_000_000 => (seconds, Some(0)),
        milliseconds @ 1_000_000_000_000..2_000_000_000_000 => (milliseconds / 1000, Some(0)),
        _ => return None,
    };
    let second = (offset.is_some() || !number.is_integer()).then_some((seconds % DAY) as u32);
    Some(Clock { day: Day::from_number((seconds / DAY) as i32), second, offset })
}

#[cold]
pub fn blame(field: Field, cause: &ParseError) -> String {
    let advice = match cause {
        ParseError::Invalid(_) => return format!("{}: {cause}", field.name),
        ParseError::AmbiguousNumber(_) => setting("decimal_mark", "point", "comma"),
        ParseError::AmbiguousDate(_) => setting("date_order", "day-first", "month-first"),
    };
    format!("{}: {cause}, and the rest of the file does not settle it; {advice}", field.name)
}

pub fn setting(key: &str, one: &str, other: &str) -> String {
    format!("set `{key}` to `{one}` or `{other}` in the mapping, or add `--mapping {key}={one}`")
}
