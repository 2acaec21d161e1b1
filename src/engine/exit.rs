//! Ending the contract, and what is left of a commitment.

use super::commitment::Commitment;
use super::contract::{Contract, shown};
use super::days::Days;
use super::verdict::{Billing, Verdict};
use crate::domain::{Day, ExitReason, LineKind, Money, Period, RuleId, Share};
use crate::spec::{
    ExitDiscountBasis, ExitFee, ExitFeeBase, ExitFeePlan, Price, Readings, Tariff, TerminationMonth,
};

impl<'c> Contract<'c> {
    pub fn terminate(&mut self, reason: Option<ExitReason>) -> Verdict {
        self.end = Some(self.today);
        let no_free_exit =
            self.terms().commitment.no_free_exit.iter().find(|entry| Some(entry.reason) == reason);
        let reason_rule = self.cite(no_free_exit.map(|entry| entry.rule));
        let device_rule = self.settle_devices_on_exit();
        if let Some(rule) = self.leave_in_trial() {
            return Ok(Some(rule));
        }
        let clawback_rule = self.claw_back_on_exit();
        self.bill_fee_discount()?;
        let exit_rule = self.charge_exit_fees();
        let exit_rule = self.if_billed(exit_rule)?;
        self.fee_discount = None;
        Ok(exit_rule.or(reason_rule).or(device_rule).or(clawback_rule))
    }

    fn charge_exit_fees(&mut self) -> Billing<Option<RuleId>> {
        for line in 0..self.lines.len() {
            let Some(commitment) = self.lines[line].commitment.clone().filter(|it| it.start <= self.today)
            else {
                continue;
            };
            let own_fee = |period| self.member_fee_owed(&commitment, self.priced_on(period));
            let remaining = self.over_remaining_months(self.last_day_of(&commitment), own_fee)?;
            self.charge_exit_fee(&commitment, remaining)?;
        }
        let Some(commitment) = self.commitment.clone().filter(|it| it.start <= self.today) else {
            return Ok(None);
        };
        if self.suspended_since.is_some() {
            self.cite(self.terms().commitment.suspension_rule);
        }
        let remaining = self.remaining_fees(&commitment)?;
        self.charge_exit_fee(&commitment, remaining)
    }

    /// A line that brought its commitment from other terms signed for that plan's fee.
    fn member_fee_owed(&self, commitment: &Commitment<'c>, day: Day) -> Billing<Money> {
        let current = self.price_or_zero(self.tariff, Price::MemberFee, day);
        let was_member = commitment.signed.terms.group.as_ref().is_some_and(|group| !group.fee_per_line);
        let signed = match was_member {
            true => Ok(self.price_or_zero(commitment.signed, Price::MemberFee, day)),
            false => self.value_on(commitment.signed, day),
        };
        match self.exit_readings(commitment).exit_fee_plan {
            ExitFeePlan::Current => Ok(current),
            ExitFeePlan::Signed => signed,
            ExitFeePlan::LowerOfBoth => Ok(signed.map_or(current, |signed| signed.min(current))),
        }
    }

    fn charge_exit_fee(&mut self, commitment: &Commitment<'c>, remaining: Money) -> Billing<Option<RuleId>> {
        // A commitment that was carried to terms with no exit fee keeps that of its own terms.
        let rules = self.terms().exit_fee.as_ref().or(commitment.signed.terms.exit_fee.as_ref());
        let Some(ExitFee { rule, lesser_of_rule }) = rules else { return Ok(None) };
        let Some(lesser_of_rule) = *lesser_of_rule else {
            let last_day = self.last_day_of(commitment);
            self.charge(LineKind::ExitFee, remaining, *rule, |contract| {
                format!("all that remains for {}", contract.remaining_time(last_day))
            });
            return Ok(Some(*rule));
        };
        self.cite(*rule);
        self.charge_lesser_of(commitment, remaining, commitment.discount, lesser_of_rule)?;
        Ok(Some(lesser_of_rule))
    }

    /// Those of the terms whose exit fee applies.
    fn exit_readings(&self, commitment: &Commitment<'c>) -> &'c Readings {
        if self.terms().exit_fee.is_some() { self.readings() } else { commitment.signed.readings }
    }

    pub fn charge_lesser_of(
        &mut self,
        commitment: &Commitment<'c>,
        remaining: Money,
        received: Money,
        rule: RuleId,
    ) -> Billing<()> {
        let last_day = self.last_day_of(commitment);
        let discount = match self.exit_readings(commitment).exit_discount_basis {
            ExitDiscountBasis::Whole => received,
            ExitDiscountBasis::ProRated => {
                let unearned = self.over_remaining_months(last_day, |_| Ok(received))?;
                unearned.share(Share::of(1u32, commitment.months)).min(received)
            }
        };
        self.charge(LineKind::ExitFee, remaining.min(discount), rule, |contract| {
            let (fees, time) = (shown(remaining), contract.remaining_time(last_day));
            format!("the lesser of {fees} in fees for {time} and {} in discounts", shown(discount))
        });
        Ok(())
    }

    /// The monthly fees that the rest of the holder's commitment would have carried.
    pub fn remaining_fees(&self, commitment: &Commitment<'c>) -> Billing<Money> {
        let current = self.changes.pending.as_ref().map_or(self.tariff, |pending| pending.to);
        let fee = |tariff: Tariff<'c>, period: Period| -> Billing<Money> {
            let list = self.value_on(tariff, self.priced_on(period))?;
            Ok(match self.exit_readings(commitment).exit_fee_base {
                ExitFeeBase::List => list,
                ExitFeeBase::Discounted => (list - self.fee_discount_in(tariff, period)).max(Money::ZERO),
            })
        };
        self.over_remaining_months(self.last_day_of(commitment), |period| {
            match self.exit_readings(commitment).exit_fee_plan {
                ExitFeePlan::Current => fee(current, period),
                ExitFeePlan::Signed => fee(commitment.signed, period),
                ExitFeePlan::LowerOfBoth => Ok(fee(current, period)?.min(fee(commitment.signed, period)?)),
            }
        })
    }

    /// The same at the list value of the plan held today.
    pub fn remaining_at_present_plan(&self, commitment: &Commitment<'c>) -> Billing<Money> {
        let fee = |period| self.value_on(self.tariff, self.priced_on(period));
        self.over_remaining_months(self.last_day_of(commitment), fee)
    }

    /// The day whose prices stand for a period that is yet to be billed.
    pub fn priced_on(&self, period: Period) -> Day {
        period.first_day().max(self.today)
    }

    /// Sums a monthly amount over what is left up to `last_day`, a part month by days.
    pub fn over_remaining_months(
        &self,
        last_day: Day,
        monthly: impl Fn(Period) -> Billing<Money>,
    ) -> Billing<Money> {
        let part = |(period, days): (Period, u32)| Ok(monthly(period)?.share(Share::of(days, period.days())));
        self.remaining_months(last_day).map(part).sum()
    }

    /// Each period that is left, with the number of its days that count.
    fn remaining_months(&self, last_day: Day) -> impl Iterator<Item = (Period, u32)> {
        let this_month = self.month.period;
        let first_day = match self.readings().termination_month {
            TerminationMonth::Excluded => this_month.next().first_day(),
            TerminationMonth::Counted => this_month.first_day(),
            TerminationMonth::ByDays => self.today.plus_days(1),
        };
        let days =
            move |period| Days::all(period) & Days::from(first_day, period) & Days::through(last_day, period);
        let periods = self
            .period_of(first_day)
            .through(self.period_of(last_day))
            .take_while(move |_| self.today < last_day);
        periods.map(move |period| (period, days(period).count()))
    }

    fn remaining_time(&self, last_day: Day) -> String {
        let (whole, parts): (Vec<_>, Vec<_>) =
            self.remaining_months(last_day).partition(|(period, days)| *days == period.days());
        let parts = parts
            .iter()
            .filter(|(_, days)| *days > 0)
            .map(|(period, days)| format!(" + {days}/{}", period.days()));
        format!("{}{} months (to {last_day})", whole.len(), String::from_iter(parts))
    }
}
