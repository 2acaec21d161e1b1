//! VAT on costs that come without it.

use std::ops::{Bound, Range};

use rust_decimal::Decimal;

use crate::domain::{Day, Money, Percent};
use crate::import::file::Job;

fn vat_on(job: &Job<'_>, day: Day) -> Result<Percent, String> {
    let unknown =
        || format!("amounts are net of VAT, but the market `{}` has no rate for {day}", job.market.id);
    job.market.vat_on(day).ok_or_else(unknown)
}

/// The rate that was last used, since it seldom changes.
#[derive(Default)]
pub struct VatRate {
    in_force: Range<i64>,
    factor: Decimal,
}

impl VatRate {
    /// Not rounded.
    #[inline(always)]
    pub fn add(&mut self, job: &Job<'_>, unix: i64, net: Money) -> Result<Money, String> {
        if !self.in_force.contains(&unix) {
            *self = VatRate::at(job, unix)?;
        }
        Ok(Money::from_decimal(net.decimal().saturating_mul(self.factor)))
    }

    #[cold]
    fn at(job: &Job<'_>, unix: i64) -> Result<VatRate, String> {
        let (zone, rates) = (&job.market.zone, &job.market.vat);
        let day = zone.at(unix).day();
        let factor = Money::from_decimal(Decimal::ONE).raised_by(vat_on(job, day)?).decimal().normalize();
        let start = |(&day, _)| zone.start_of(day).unix();
        let from = rates.range(..=day).next_back().map_or(i64::MIN, start);
        let until = rates.range((Bound::Excluded(day), Bound::Unbounded)).next().map_or(i64::MAX, start);
        Ok(VatRate { in_force: from..until, factor })
    }
}
