//! Devices that are still being paid for, and the direct-debit reduction.

use crate::domain::{Currency, Day, Money, Period, RuleId};
use crate::domain::{Rounding, Share};
use crate::spec::InstalmentRemainder;
use crate::spec::{ClawbackStacking, DeviceBenefit, DirectDebit, Tariff};

pub struct Device<'c> {
    /// Its place among the subscription's purchases.
    pub number: usize,
    pub instalment: Money,
    /// What one instalment carries on top, so that they add up.
    pub remainder: Money,
    /// How many are not yet billed, and the period of the first of them.
    pub instalments_left: u32,
    pub first_period: Period,
    pub rule: Option<RuleId>,
    pub benefit: Option<Benefit<'c>>,
}

pub struct Benefit<'c> {
    pub rules: &'c DeviceBenefit,
    /// The plan that it was bought on.
    pub tariff: Tariff<'c>,
    pub amount: Money,
    /// The direct-debit reduction on this device, where it is paid back with the benefit.
    pub stacked: Money,
    pub bought: Period,
    pub outright: bool,
    /// What the benefit would have been on other plans.
    pub elsewhere: Vec<(Tariff<'c>, Money)>,
}

impl<'c> Device<'c> {
    /// Its benefit, if the period is one of those that earn it.
    pub fn benefit_in(&self, period: Period) -> Option<&Benefit<'c>> {
        self.benefit.as_ref().filter(|benefit| benefit.months_after(period).is_some())
    }

    pub fn has_instalments(&self) -> bool {
        self.instalments_left > 0
    }

    pub fn outstanding(&self) -> Money {
        self.instalment.times(self.instalments_left.into()) + self.remainder
    }

    /// Makes the instalments whole cents that come to this sum. None of them is negative.
    pub fn add_up_to(&mut self, sum: Money) {
        let Some(others) = self.instalments_left.checked_sub(1) else { return };
        self.instalment = self.instalment.to_cents();
        if self.instalment.times(others.into()) > sum {
            self.instalment = sum.share(Share::of(1u32, self.instalments_left)).rounded(2, Rounding::Down);
        }
        self.remainder = sum - self.instalment.times(self.instalments_left.into());
    }

    /// Takes the next instalment off what is outstanding.
    pub fn take_instalment(&mut self, reading: InstalmentRemainder) -> Money {
        self.instalments_left -= 1;
        let is_odd = self.instalments_left == 0 || reading == InstalmentRemainder::First;
        self.instalment + if is_odd { std::mem::take(&mut self.remainder) } else { Money::ZERO }
    }

    pub fn restate(&mut self, convert: &impl Fn(&mut Money), reading: InstalmentRemainder) {
        let mut outstanding = self.outstanding();
        convert(&mut outstanding);
        convert(&mut self.instalment);
        self.instalment = self.instalment.to_cents();
        self.remainder = Money::ZERO;
        if reading != InstalmentRemainder::Equal {
            self.add_up_to(outstanding.to_cents());
        }
        if let Some(benefit) = &mut self.benefit {
            convert(&mut benefit.amount);
            convert(&mut benefit.stacked);
            benefit.elsewhere.iter_mut().for_each(|(_, amount)| convert(amount));
        }
    }
}

impl Benefit<'_> {
    /// The months of it that follow a period, if that is one of its months.
    pub fn months_after(&self, period: Period) -> Option<u32> {
        self.rules.months.checked_sub(period.periods_since(self.bought).unsigned_abs() + 1)
    }
}

#[derive(Clone)]
pub struct Mandate<'c> {
    pub rules: &'c DirectDebit,
    pub tariff: Tariff<'c>,
    /// It came with the plan's commitment, and not with a further line's own.
    pub with_plan: bool,
    pub signed: Day,
    pub currency: Currency,
    pub amount: Money,
    pub cancelled: bool,
    pub recovered: bool,
    pub has_device: bool,
}

impl Mandate<'_> {
    pub fn stacks(&self) -> bool {
        self.tariff.readings.clawback_stacking == ClawbackStacking::Stacked
    }

    pub fn amount_in(&self, currency: Currency, places: u32) -> Money {
        let market = self.tariff.market;
        market.convert(self.amount, self.currency, currency, places)
    }

    pub fn can_be_claimed_on(&self, day: Day) -> bool {
        day < self.signed.plus_months(self.rules.months) && (self.stacks() || !self.recovered)
    }
}
