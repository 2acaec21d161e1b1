//! What the parts of one record may cost, by the list and the rate table.

use rust_decimal::Decimal;

use super::record::{CALLS, DATA, Record, cost};
use super::{Month, ObservedContract};
use crate::domain::{Currency, Day, Event, Money, Service, Share};
use crate::invariants::range::Range;
use crate::spec::{Blocks, Price, Rate, Series, TimeBand};

/// A record in the month in which it was made, priced for a bill in some currency.
#[derive(Clone, Copy)]
pub struct Costs<'r, 'a> {
    pub record: &'r Record<'a>,
    pub month: &'r Month<'a>,
    pub currency: Currency,
}

impl Costs<'_, '_> {
    fn risen(self, listed: (Money, Day)) -> Money {
        self.month.rises.on(
            self.month.tariff,
            self.record.kind(),
            listed,
            self.month.first_day,
            self.currency,
        )
    }

    fn of_series(self, series: &Series) -> Option<Money> {
        series.on(self.record.at.day()).map(|step| self.risen((step.amount(self.currency), step.from)))
    }

    /// At home, any figure of the month may hold. Abroad it is that of the record's day.
    pub fn of_list(self, price: Price) -> Option<Range> {
        let (tariff, day) = (self.month.tariff, self.record.at.day());
        match self.record.usage.roaming {
            None => self.month.listed(tariff, price),
            Some(_) => Some(Range::exactly(
                self.risen((tariff.price(price, day, self.currency)?, tariff.price_start(price, day)?)),
            )),
        }
    }

    /// The price of a minute, a message or a megabyte.
    pub fn unit_price(self) -> Option<Range> {
        let (record, tariff) = (self.record, self.month.tariff);
        let (own, table) = (self.under(record.rate)?, tariff.rate_table());
        let may_cross = record.service == CALLS && tariff.readings.time_band == TimeBand::Split;
        let (starts, seconds) =
            (record.at.unix(), record.units.saturating_add(record.usage.quantity - record.quantity));
        if !may_cross
            || table
                .rates
                .iter()
                .all(|rate| rate.band.is_none() && rate.days == (Day::EARLIEST..=Day::LATEST))
        {
            return Some(own);
        }
        // A band is at least a minute long, and the same week comes round again.
        let minutes = (0..=seconds.min(8 * 86_400).div_ceil(60))
            .map(|minute| tariff.market.zone.at(starts + 60 * minute.cast_signed()));
        let mut rates = Vec::from_iter(
            minutes.map(|at| table.find(&record.usage, record.has_home_prices, at, tariff.market)),
        );
        rates.dedup_by_key(|rate| rate.map(std::ptr::from_ref));
        rates.into_iter().try_fold(own, |range, rate| Some(range.or(self.under(rate)?)))
    }

    fn under(self, rate: Option<&Rate>) -> Option<Range> {
        let (record, readings) = (self.record, self.month.tariff.readings);
        let price = match rate.map(|rate| (&rate.price, rate.is_flat())) {
            Some((Some(series), _)) => Range::exactly(self.of_series(series)?),
            Some((None, true)) => Range::default(),
            _ if record.is_usually_free() => Range::default(),
            _ => self.of_list(record.price()?)?,
        };
        let Some(per) = rate.and_then(|rate| rate.per).filter(|_| record.service == DATA) else {
            return Some(price);
        };
        // The price of a megabyte need not have an end.
        let (each, doubt) = (
            price.map(|it| it.share(Share::of(readings.mega(), per.bytes(readings.kilo())))),
            Money::from_decimal(Decimal::new(1, 15)),
        );
        Some(Range { least: (each.least - doubt).max(Money::ZERO), most: each.most + doubt })
    }

    /// Its length, if no allowance covers it.
    pub fn length(self) -> Option<Range> {
        let record = self.record;
        let full =
            self.unit_price()?.map(|price| cost(self.month.tariff, record.service, price, record.units));
        let may_be_in_pass =
            record.service == DATA && record.pass().is_some_and(|pass| pass.includes.is_some());
        Some(if may_be_in_pass { Range::up_to(full.most) } else { full })
    }

    /// Its price for each call, and any pass that it starts. `earlier` are the events before it.
    pub fn extras(self, earlier: &[Event], line: &str, contract: &ObservedContract<'_>) -> Option<Range> {
        let record = self.record;
        let per_call =
            record.rate.and_then(|rate| rate.per_call.as_ref()).filter(|_| record.service == CALLS);
        let per_call = per_call.map_or(Some(Money::ZERO), |price| self.of_series(price))?;
        let Some(pass) = record.pass() else { return Some(Range::exactly(per_call)) };
        let price = self.of_series(&pass.price)?;
        let zone = &self.month.tariff.market.zone;
        let since = pass.hours.map_or(zone.start_of(record.at.day()), |hours| {
            zone.at(record.at.unix() + 1 - i64::from(hours) * 3600)
        });
        let mut due =
            if since.day() < self.month.first_day { Range::up_to(price) } else { Range::exactly(price) };
        for (index, event) in earlier.iter().enumerate().rev().take_while(|(_, event)| event.at >= since) {
            let Some(usage) = event.usage().filter(|_| {
                contract.line_of(index, event) == line && !contract.is_off_the_bill(index, event)
            }) else {
                continue;
            };
            let Some(other) = Record::measure(event.at, usage, false, self.month.tariff) else { continue };
            if other.pass().is_some_and(|it| it.name == pass.name) {
                let is_sure = pass.hours.is_none()
                    && other.pass().is_some_and(|it| it.hours.is_none())
                    && !other.may_be_spared(event);
                due = if is_sure { Range::default() } else { Range::up_to(price) };
                break;
            }
        }
        let shares_with_hours = self
            .month
            .tariff
            .rate_table()
            .rates
            .iter()
            .filter_map(|rate| rate.pass.as_ref())
            .any(|it| it.name == pass.name && it.hours != pass.hours);
        Some(Range::exactly(per_call) + if shares_with_hours { Range::up_to(price) } else { due })
    }

    /// What so much usage beyond an allowance costs in blocks.
    pub fn blocks(self, blocks: &Blocks, size: u64, beyond: u64) -> Money {
        let price = self.risen((self.month.tariff.stated_in(blocks.price, self.currency), Day::EARLIEST));
        price.times(beyond.div_ceil(size.max(1)).min(blocks.most.map_or(u64::MAX, u64::from)))
    }

    /// The most that it can buy in blocks of any allowance. `None` if their size is not known.
    pub fn most_in_blocks(self) -> Option<Money> {
        let (record, tariff) = (self.record, self.month.tariff);
        let entries = tariff.plan.allowances.iter().filter(|entry| entry.of.measures(record.usage.service));
        let bought = entries.filter_map(|entry| Some((entry.of, entry.blocks()?)));
        bought
            .map(|(of, blocks)| {
                Some(self.blocks(
                    blocks,
                    tariff.quantity(of, blocks.size, record.at.day()).ok()?,
                    record.units,
                ))
            })
            .sum()
    }

    pub fn most_in_setup(self) -> Money {
        let setup = self.of_list(Price::CallSetup).filter(|_| self.record.usage.service == Service::Call);
        setup.unwrap_or_default().most
    }
}
