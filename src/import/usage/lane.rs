//! A short cut for the rows that make up nearly all of a large table. It gives `None` for any other
//! row, and otherwise just what the full reading would give.

use super::UsageRow;
use super::record::{LONGEST_CALL, UsageReader};
use crate::domain::{Currency, Destination, Money, Service, Usage};
use crate::import::fields::usage::*;
use crate::import::fields::{Field, FileKind};
use crate::import::file::{Cells, Origin, quick};

/// The column of each field that it reads. One that the table lacks is past the end, and so empty.
pub struct Lane {
    account: usize,
    id: usize,
    line: usize,
    at: usize,
    service: usize,
    to: usize,
    /// Seconds, count and bytes.
    measures: [usize; 3],
    cost: usize,
    currency: usize,
    /// The columns of all other fields, which must be empty.
    others: Vec<usize>,
}

impl Lane {
    /// `None` unless every field is one column, as it stands and in the usual unit.
    pub fn of(cells: &Cells<'_>) -> Option<Lane> {
        let (settings, bindings) = (cells.job.settings, &cells.layout.bindings);
        let has_units = settings.amount_unit.is_some()
            || settings.duration_unit.is_some()
            || settings.data_unit.is_some();
        if cells.origin != Origin::Table
            || has_units
            || settings.net == Some(true)
            || !bindings.iter().all(|it| it.is_plain())
        {
            return None;
        }
        let read = [ACCOUNT, ID, LINE, AT, TYPE, TO, SECONDS, COUNT, BYTES, COST, CURRENCY];
        let column = |field: Field| bindings[field.index].columns.first().copied().unwrap_or(usize::MAX);
        let [account, id, line, at, service, to, seconds, count, bytes, cost, currency] = read.map(column);
        let others =
            FileKind::Usage.fields().iter().filter(|field| read.iter().all(|it| it.index != field.index));
        let others = others.flat_map(|field| bindings[field.index].columns.iter().copied()).collect();
        Some(Lane {
            account,
            id,
            line,
            at,
            service,
            to,
            measures: [seconds, count, bytes],
            cost,
            currency,
            others,
        })
    }

    #[inline(always)]
    pub fn read<'a>(&self, cells: &Cells<'a>, words: &UsageReader) -> Option<UsageRow<'a>> {
        let raw = |column: usize| cells.row.raw(column);
        if self.others.iter().any(|&column| !raw(column).is_empty()) {
            return None;
        }
        let service = words.known_service(raw(self.service))?;
        let measure = match service {
            Service::Call | Service::IncomingCall => 0,
            Service::Sms | Service::Mms => 1,
            Service::Data => 2,
        };
        let quantity =
            quick::whole(raw(self.measures[measure])).filter(|&it| measure > 0 || it <= LONGEST_CALL)?;
        let (to, dialled) = match (service, raw(self.to)) {
            (Service::Data, _) => (Destination::National, None),
            (_, to) => match cells.job.market.numbers.classify_bare(to) {
                Some(class) => (class, Some(to)),
                None => (words.known_class(to)?, None),
            },
        };
        let currency = match raw(self.currency) {
            "" => cells.job.settings.currency,
            code => Some(
                Currency::from_letters(code.as_bytes())
                    .filter(|_| code.bytes().all(|it| it.is_ascii_uppercase()))?,
            ),
        };
        let given = |text: &'a str| Some(text).filter(|text| !text.is_empty());
        Some(UsageRow {
            account: given(name(cells, ACCOUNT, raw(self.account))?)?,
            id: name(cells, ID, raw(self.id))?,
            unix: unix(cells, raw(self.at))?,
            usage: Usage::at_home(service, to, quantity),
            line: given(name(cells, LINE, raw(self.line))?),
            app: None,
            dialled,
            cost: Some(Money::from_decimal(quick::decimal(raw(self.cost), |_| false)?)),
            currency,
            source_line: cells.row.line,
        })
    }
}

/// Padding, a word for nothing and a spreadsheet's `.0` or `E+11` are left to the full reading.
#[inline(always)]
fn name<'a>(cells: &Cells<'a>, field: Field, raw: &'a str) -> Option<&'a str> {
    match *raw.as_bytes() {
        [] => Some(raw),
        [b'('..=b'<' | b'A'..=b'~', _, .., third, second, b'('..=b'~'] if third != b'+' && second != b'.' => {
            Some(raw)
        }
        _ => cells.name(field).ok(),
    }
}

#[inline(always)]
fn unix(cells: &Cells<'_>, text: &str) -> Option<i64> {
    let clock = quick::clock(text)?;
    match clock.offset {
        Some(offset) => {
            Some(i64::from(clock.day.number()) * 86_400 + i64::from(clock.second?) - i64::from(offset))
        }
        None => clock.in_zone(cells.zone_of(clock)).ok().map(|moment| moment.unix()),
    }
}
