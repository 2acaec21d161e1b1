//! The usage that draws on one allowance.

use super::allowance::Included;
use super::record::DATA;
use super::{Costs, Month};
use crate::domain::{Day, Moment, Money};
use crate::invariants::range::Range;
use crate::spec::{AllowanceRounding, DataAfterAllowance};

pub struct Meter<'a> {
    /// Its place in `SERVICES`.
    pub service: usize,
    /// `None` if the lines share it.
    pub line: Option<&'a str>,
    pub included: Included<'a>,
    /// What is sure to draw on it, and what may.
    pub least: u64,
    pub most: u64,
    /// The part of `least` that was used abroad, and is charged as roaming.
    pub abroad: u64,
    /// What was used at home, and in all, in whole units.
    pub units_at_home: u64,
    pub units: u64,
    pub unit: u64,
    /// The price of a minute, message or megabyte beyond it.
    pub rate: Option<Range>,
    /// The price of an automatic block.
    pub block_price: Money,
    /// When it ran out, and when its blocks did too.
    pub end: End,
    pub end_of_blocks: End,
}

/// The earliest and the latest moment at which something can have run out.
#[derive(Clone, Copy, Default)]
pub struct End {
    pub earliest: Option<Moment>,
    pub latest: Option<Moment>,
}

impl<'a> Meter<'a> {
    pub(super) fn new(service: usize, line: Option<&'a str>, included: Included<'a>) -> Self {
        let (least, most, abroad, units_at_home, units, unit) = (0, 0, 0, 0, 0, 1);
        Meter {
            service,
            line,
            included,
            least,
            most,
            abroad,
            units_at_home,
            units,
            unit,
            rate: None,
            block_price: Money::ZERO,
            end: End::default(),
            end_of_blocks: End::default(),
        }
    }

    pub(super) fn draw(&mut self, costs: Costs<'_, '_>) {
        let Costs { record, month, .. } = costs;
        let add = |sum: &mut u64, more: u64| *sum = sum.saturating_add(more);
        let is_exact = month.tariff.readings.allowance_rounding == AllowanceRounding::Exact;
        let drawn = if is_exact { record.quantity } else { record.units };
        let is_abroad = record.usage.roaming.is_some();
        if !record.may_be_free {
            add(&mut self.least, drawn);
            add(&mut self.abroad, if is_abroad { drawn } else { 0 });
        }
        if !is_abroad {
            let rate = costs.unit_price();
            let blocks = self.included.entry.and_then(|entry| entry.blocks());
            self.block_price = blocks.map_or(Money::ZERO, |blocks| costs.blocks(blocks, 1, 1));
            self.rate = if self.units_at_home == 0 {
                rate
            } else {
                self.rate.zip(rate).map(|(old, new)| old.or(new))
            };
            add(&mut self.units_at_home, record.units);
        }
        add(&mut self.most, drawn);
        add(&mut self.units, record.units);
        self.unit = self.unit.max(record.unit.unwrap_or(1));
        for (end, more) in [(&mut self.end, 0), (&mut self.end_of_blocks, self.included.in_blocks)] {
            if self.most >= self.included.least.saturating_add(more) {
                end.earliest.get_or_insert(record.at);
            }
            if self.least >= self.included.most.saturating_add(more) {
                end.latest.get_or_insert(record.at);
            }
        }
    }

    /// What the blocks cost that so much usage beyond the allowance buys.
    pub(super) fn blocks_for(&self, beyond: u64) -> Money {
        self.block_price.times(beyond.min(self.included.in_blocks).div_ceil(self.included.block.max(1)))
    }

    /// Whether usage beyond the allowance is charged all month, and whether it is at any time.
    pub fn is_charged_beyond(&self, month: &Month<'_>) -> (bool, bool) {
        let Some(then) =
            self.included.entry.and_then(|entry| entry.then.as_ref()).filter(|then| then.restricts())
        else {
            let was_slowed = self.service == DATA
                && month
                    .tariff
                    .plan
                    .allowances
                    .iter()
                    .any(|it| it.then.as_ref().is_some_and(|then| then.restricts()));
            return (
                !was_slowed,
                !was_slowed || self.included.entry.is_none_or(|it| it.from < Some(month.first_day)),
            );
        };
        let also_charged =
            month.tariff.readings.data_after_allowance == DataAfterAllowance::ThrottleAndCharge;
        let starts = then.starts.as_ref().map_or(Day::EARLIEST, |starts| starts.from);
        (starts > month.last_day, also_charged || starts > month.first_day)
    }
}
