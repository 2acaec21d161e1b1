//! A row's cells → one call, message or data session.

use rust_decimal::Decimal;

use crate::document::parse::{self, ParseError, quoted};
use crate::domain::{Day, Destination, Dialled, Service, Usage};
use crate::import::fields::Field;
use crate::import::fields::usage::*;
use crate::import::file::{Cells, quick};
use crate::import::quantity::{self, DataUnit, TimeUnit};
use crate::import::words::Whereabouts;
use crate::import::{phone, words};

/// No call lasts a year, so a longer one is in another unit.
pub(super) const LONGEST_CALL: u64 = 366 * 86_400;

/// A column has few different words, so each is looked up once.
struct Memo<T>(Vec<(String, T)>);

impl<T> Default for Memo<T> {
    fn default() -> Self {
        Memo(Vec::new())
    }
}

impl<T: Copy> Memo<T> {
    #[inline(always)]
    fn known(&self, text: &[u8]) -> Option<T> {
        let is_same =
            |word: &str| word.len() == text.len() && word.bytes().zip(text).all(|(one, &other)| one == other);
        self.0.iter().find(|(word, _)| is_same(word)).map(|(_, known)| *known)
    }

    #[inline]
    fn get(&mut self, text: &str, read: impl FnOnce(&str) -> Result<T, ParseError>) -> Result<T, ParseError> {
        const MOST: usize = 32;
        if let Some(known) = self.known(text.as_bytes()) {
            return Ok(known);
        }
        let value = read(text)?;
        if self.0.len() < MOST {
            self.0.push((text.to_owned(), value));
        }
        Ok(value)
    }
}

#[derive(Default)]
pub struct UsageReader {
    services: Memo<Service>,
    directions: Memo<bool>,
    zones: Memo<Whereabouts>,
    countries: Memo<Whereabouts>,
    classes: Memo<Dialled>,
}

impl UsageReader {
    /// What a word has meant in an earlier row.
    #[inline(always)]
    pub fn known_service(&self, word: &[u8]) -> Option<Service> {
        self.services.known(word)
    }

    #[inline(always)]
    pub fn known_class(&self, word: &str) -> Option<Dialled> {
        self.classes.known(word.as_bytes())
    }

    /// The usage that starts at this instant, and the number if its destination was told from one.
    #[inline]
    pub fn read<'a>(&mut self, cells: &Cells<'a>, unix: i64) -> Result<(Usage, Option<&'a str>), String> {
        let (service, market) = (self.service(cells)?, cells.job.market);
        let day = || market.zone.at(unix).day();
        let (to, dialled) = match (service, cells.text(TO)) {
            (Service::Data, _) | (Service::IncomingCall, "") => (Destination::National.into(), None),
            // The caller may be withheld, and is never what an incoming call is rated by.
            (Service::IncomingCall, to) => {
                self.destination(cells, to, day).unwrap_or((Destination::National.into(), None))
            }
            _ => cells.read(TO, |to| self.destination(cells, to, day))?.ok_or_else(|| cells.missing(TO))?,
        };
        let posted = cells.read(POSTED, |text| cells.day_in(POSTED, text))?;
        if let Some((posted, day)) = posted.map(|posted| (posted, day()))
            && posted < day
        {
            return Err(format!("posted: {posted} is before the record's own day, {day}"));
        }
        let mut usage = Usage::at_home(service, to, quantity(cells, service)?);
        let zone = cells.read(ROAMING, |text| self.zones.get(text, words::roaming))?;
        let country = cells.read(ROAMING_COUNTRY, |text| self.countries.get(text, words::country))?;
        usage = zone.into_iter().chain(country).fold(usage, |usage, place| place.of(usage, market, day));
        (usage.posted, usage.unlisted_country) =
            (posted, cells.read(UNLISTED_COUNTRY, parse::boolean)?.unwrap_or(false));
        Ok((usage, dialled))
    }

    #[inline]
    fn service(&mut self, cells: &Cells<'_>) -> Result<Service, String> {
        let named = |text: &str| {
            let advice = "the mapping's `values` can translate it, and its `skip` can leave such rows out";
            words::service(text)
                .ok_or_else(|| format!("{} is not call, sms or data; {advice}", quoted(text)).into())
        };
        let service = match cells.read(TYPE, |text| self.services.get(text, named))? {
            Some(service) => service,
            None => measured_service(cells).ok_or_else(|| cells.missing(TYPE))?,
        };
        let mut is_incoming = || cells.read(DIRECTION, |text| self.directions.get(text, words::is_incoming));
        Ok(match service {
            Service::Call if is_incoming()? == Some(true) => Service::IncomingCall,
            Service::Sms | Service::Mms if is_incoming()? == Some(true) => {
                return Err(
                    "a received message is not billed; the mapping's `skip` can leave such rows out".into()
                );
            }
            Service::Sms if cells.read(MMS, parse::boolean)? == Some(true) => Service::Mms,
            service => service,
        })
    }

    #[inline]
    fn destination<'a>(
        &mut self,
        cells: &Cells<'_>,
        to: &'a str,
        day: impl Fn() -> Day + Copy,
    ) -> Result<(Dialled, Option<&'a str>), ParseError> {
        let market = cells.job.market;
        if !to.bytes().any(|byte| byte.is_ascii_digit()) {
            let class =
                |to: &str| words::destination(to).map_or_else(|| phone::classify(market, to, day()), Ok);
            return Ok((self.classes.get(to, class)?, None));
        }
        match market.numbers.classify_bare(to, day) {
            Some(class) => Ok((class, Some(to))),
            None => Ok((phone::classify(market, to, day())?, Some(to))),
        }
    }
}

/// Without a type, the one measure that a row has tells it.
fn measured_service(cells: &Cells<'_>) -> Option<Service> {
    let measures = [(SECONDS, Service::Call), (COUNT, Service::Sms), (BYTES, Service::Data)];
    let only = |is_blank: fn(&str) -> bool| {
        let mut given = measures.into_iter().filter(|&(field, _)| !is_blank(cells.text(field)));
        given.next().filter(|_| given.next().is_none()).map(|(_, service)| service)
    };
    only(str::is_empty).or_else(|| only(|text| matches!(text, "" | "0")))
}

#[inline]
fn quantity(cells: &Cells<'_>, service: Service) -> Result<u64, String> {
    let own = match service {
        Service::Call | Service::IncomingCall => SECONDS,
        Service::Sms | Service::Mms => COUNT,
        Service::Data => BYTES,
    };
    let field = if cells.text(own).is_empty() { QUANTITY } else { own };
    // A system written in Go may hold every quantity as a duration, so that 1,500 bytes are `1.5µs`.
    let is_mapped = field.index == QUANTITY.index && !cells.job.section.columns.is_empty();
    let or_ticks = |text: &str, error| nanoseconds(text).filter(|_| is_mapped).ok_or(error);
    let quantity = cells.read(field, |text| match service {
        Service::Call | Service::IncomingCall => seconds(cells, field, text),
        Service::Sms | Service::Mms => quick::whole(text)
            .map_or_else(|| quantity::count(text, cells.mark(text)), Ok)
            .or_else(|error| or_ticks(text, error)),
        Service::Data => bytes(cells, field, text).or_else(|error| or_ticks(text, error)),
    })?;
    quantity.or((own.index == COUNT.index).then_some(1)).ok_or_else(|| cells.missing(own))
}

#[inline]
fn seconds(cells: &Cells<'_>, field: Field, text: &str) -> Result<u64, ParseError> {
    let unit = unit_of_row(cells, TimeUnit::spelled, "a unit of time")?
        .or(cells.job.settings.duration_unit)
        .or(cells.unit(field).time)
        .unwrap_or_default();
    let seconds = match quick::whole(text)
        .filter(|_| unit == TimeUnit::Seconds)
        .or_else(|| quick::compact_seconds(text))
    {
        Some(seconds) => seconds,
        None => quantity::seconds(text, unit, cells.mark(text))?,
    };
    if seconds > LONGEST_CALL {
        let advice = "if it is in another unit, set `duration_unit` in the mapping";
        return Err(format!("{} is more than a year; {advice}", quoted(text)).into());
    }
    Ok(seconds)
}

#[inline]
fn bytes(cells: &Cells<'_>, field: Field, text: &str) -> Result<u64, ParseError> {
    let unit = unit_of_row(cells, DataUnit::spelled, "a unit of data")?
        .or(cells.job.settings.data_unit)
        .or(cells.unit(field).data)
        .unwrap_or_default();
    quick::whole(text)
        .filter(|_| unit == DataUnit::Bytes)
        .map_or_else(|| quantity::bytes(text, unit, cells.mark(text)), Ok)
}

/// The unit in a column of its own.
#[inline]
fn unit_of_row<T>(
    cells: &Cells<'_>,
    spelled: fn(&str) -> Option<T>,
    what: &str,
) -> Result<Option<T>, ParseError> {
    match cells.text(UNIT) {
        "" => Ok(None),
        word => spelled(word).map(Some).ok_or_else(|| ParseError::is_not(word, what)),
    }
}

fn nanoseconds(text: &str) -> Option<u64> {
    let nanoseconds = quantity::compact_duration(text)?.checked_mul(Decimal::from(1_000_000_000))?;
    u64::try_from(nanoseconds).ok().filter(|&count| count <= Usage::LARGEST_QUANTITY)
}
