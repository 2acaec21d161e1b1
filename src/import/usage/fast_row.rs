//! A short cut for the rows that make up nearly all of a large table. It gives `None` for any other
//! row, and otherwise just what the full reading would give.

use std::borrow::Cow;

use super::record::{LONGEST_CALL, UsageReader};
use super::vat::VatRate;
use super::{UsageRow, given, is_own_line};
use crate::document::swar::is_unpunctuated;
use crate::domain::{Currency, Destination, Money, Service, Usage};
use crate::import::fields::usage::*;
use crate::import::fields::{Field, FileKind};
use crate::import::file::{Cells, Origin, quick};
use crate::import::quantity::{self, TimeUnit};

/// The column of each field that it reads. One that the table lacks is past the end, and so empty.
pub struct FastRowReader {
    account: usize,
    id: usize,
    line: usize,
    at: usize,
    service: usize,
    to: usize,
    /// Seconds, count and bytes.
    measures: [usize; 3],
    bytes_per_unit: u64,
    cost: usize,
    is_net: bool,
    /// The one that the cost's header names.
    header_currency: Option<Currency>,
    currency: usize,
    /// The columns of all other fields, which must be empty.
    others: Vec<usize>,
}

impl FastRowReader {
    /// `None` unless every field is one column as it stands, with durations in seconds and times as written.
    pub fn of(cells: &Cells<'_>) -> Option<FastRowReader> {
        let (settings, bindings) = (cells.job.settings, &cells.layout.bindings);
        let duration_unit = settings.duration_unit.or(cells.unit(SECONDS).time).unwrap_or_default();
        let has_units = settings.amount_unit.is_some()
            || duration_unit != TimeUnit::Seconds
            || cells.unit(COST).is_cents
            || cells.unit(AT).is_utc;
        if cells.origin != Origin::Table || has_units || !bindings.iter().all(|it| it.is_plain()) {
            return None;
        }
        let data_unit = settings.data_unit.or(cells.unit(BYTES).data).unwrap_or_default();
        let read = [ACCOUNT, ID, LINE, AT, TYPE, TO, SECONDS, COUNT, BYTES, COST, CURRENCY];
        let column = |field: Field| bindings[field.index].columns.first().copied().unwrap_or(usize::MAX);
        let [account, id, line, at, service, to, seconds, count, bytes, cost, currency] = read.map(column);
        let others =
            FileKind::Usage.fields().iter().filter(|field| read.iter().all(|it| it.index != field.index));
        let others = others.flat_map(|field| bindings[field.index].columns.iter().copied()).collect();
        Some(FastRowReader {
            account,
            id,
            line,
            at,
            service,
            to,
            measures: [seconds, count, bytes],
            bytes_per_unit: quantity::bytes("1", data_unit, None).ok()?,
            cost,
            is_net: cells.layout.are_costs_net(settings.net),
            header_currency: cells.unit(COST).currency,
            currency,
            others,
        })
    }

    #[inline(always)]
    pub fn read<'a>(
        &self,
        cells: &Cells<'a>,
        words: &UsageReader,
        vat: &mut VatRate,
    ) -> Option<UsageRow<'a>> {
        let row = cells.row;
        for &column in &self.others {
            row.bytes(column).is_empty().then_some(())?;
        }
        let service = words.known_service(row.bytes(self.service))?;
        let measure = match service {
            Service::Call | Service::IncomingCall => 0,
            Service::Sms | Service::Mms => 1,
            Service::Data => 2,
        };
        let quantity = match (measure, row.bytes(self.measures[measure])) {
            (0, seconds) => quick::whole(seconds).filter(|&seconds| seconds <= LONGEST_CALL)?,
            (1, []) => 1,
            (1, count) => quick::whole(count)?,
            (_, units) => quick::whole(units)?
                .checked_mul(self.bytes_per_unit)
                .filter(|&bytes| bytes <= Usage::LARGEST_QUANTITY)?,
        };
        let (market, unix) = (cells.job.market, unix(cells, row.bytes(self.at))?);
        let (to, dialled) = match (service, row.raw(self.to)) {
            (Service::Data, _) => (Destination::National.into(), None),
            (_, to) => match market.numbers.classify_bare(to, || market.zone.at(unix).day()) {
                Some(class) => (class, Some(to)),
                None => (words.known_class(to)?, None),
            },
        };
        let currency = match row.bytes(self.currency) {
            [] => self.header_currency.or(cells.job.settings.currency),
            _ if self.header_currency.is_some() => return None,
            code => Some(Currency::from_letters(code).filter(|_| code.iter().all(u8::is_ascii_uppercase))?),
        };
        let id = row.raw(self.id);
        let cost = Money::from_decimal(quick::decimal(row.bytes(self.cost), |_| false)?);
        Some(UsageRow {
            account: given(name(cells, ACCOUNT, row.raw(self.account))?)?,
            id: if is_plain(id) { id } else { cells.id(ID).ok()? },
            unix,
            usage: Usage::at_home(service, to, quantity),
            line: given(name(cells, LINE, row.raw(self.line))?).filter(|_| is_own_line(cells, service)),
            app: None,
            dialled,
            cost: Some(if self.is_net { vat.add(cells.job, unix, cost).ok()? } else { cost }),
            currency,
            source_line: cells.row.line,
        })
    }
}

/// Whether it has no padding, is no word for nothing, and is no number as a spreadsheet shows it.
#[inline(always)]
fn is_plain(raw: &str) -> bool {
    const LONGEST_WORD_FOR_NOTHING: usize = 4;
    let is_usual = |byte: u8| byte.is_ascii_alphanumeric() | (byte == b'-') | (byte == b'_');
    raw.is_empty()
        || (raw.len() > LONGEST_WORD_FOR_NOTHING
            && (is_unpunctuated(raw.as_bytes()) || raw.bytes().all(is_usual)))
}

#[inline(always)]
fn name<'a>(cells: &Cells<'a>, field: Field, raw: &'a str) -> Option<&'a str> {
    if is_plain(raw) {
        return Some(raw);
    }
    match cells.name(field).ok()?.unwrap_or_default() {
        Cow::Borrowed(name) => Some(name),
        Cow::Owned(name) => name.is_empty().then_some(""),
    }
}

#[inline(always)]
fn unix(cells: &Cells<'_>, text: &[u8]) -> Option<i64> {
    let clock = quick::clock(text)?;
    match clock.offset {
        Some(offset) => {
            Some(i64::from(clock.day.number()) * 86_400 + i64::from(clock.second?) - i64::from(offset))
        }
        None => clock.in_zone(cells.zone_of(clock)).ok().map(|moment| moment.unix()),
    }
}
