//! A discount on the monthly fee, at the amount of whichever plan is held.

use super::contract::Contract;
use super::days::Days;
use super::verdict::Billing;
use crate::domain::{Day, LineKind, Money, Period, RuleId};
use crate::spec::{FeeDiscount, PlanClass, Price, Tariff};

#[derive(Clone)]
pub struct RunningDiscount<'c> {
    /// The plan it was granted on.
    signed: Tariff<'c>,
    granted_in: Period,
    first_day: Day,
    last_day: Day,
    pub by_instalments: bool,
    /// It has been on a plan that has none.
    lapsed: bool,
    billed: Option<Period>,
}

impl RunningDiscount<'_> {
    fn days_in(&self, period: Period) -> Days {
        Days::from(self.first_day, period) & Days::through(self.last_day, period)
    }
}

impl<'c> Contract<'c> {
    /// The discount and its rules, unless it has run out.
    fn running_discount(&self) -> Option<(&RunningDiscount<'c>, Option<&'c FeeDiscount>)> {
        let discount = self.fee_discount.as_ref().filter(|discount| self.today <= discount.last_day)?;
        Some((discount, self.terms().fee_discount.as_ref().or(discount.signed.terms.fee_discount.as_ref())))
    }

    pub fn discount_is_by_instalments(&self) -> Option<bool> {
        self.running_discount().map(|(discount, _)| discount.by_instalments)
    }

    /// For the lead's purchase on instalments: the discount, if a fitting commitment starts today.
    pub fn earn_fee_discount(&mut self, tariff: Tariff<'c>) -> Option<RuleId> {
        let rules = tariff.terms.fee_discount.as_ref()?;
        self.cite(rules.rule);
        let commitment =
            self.commitment.as_ref().filter(|commitment| commitment.start == self.today && !self.business)?;
        let months = Some(commitment.months).filter(|months| rules.commitment_months.contains(months))?;
        self.cite(rules.start_rule);
        self.start_fee_discount(tariff, months, true);
        Some(rules.rule)
    }

    /// From next month. One that is running is replaced, and so only sees out this month.
    pub fn start_fee_discount(&mut self, signed: Tariff<'c>, months: u32, by_instalments: bool) {
        let (period, mut first_day) = (self.month.period, self.month.last_day.plus_days(1));
        if let Some((old, rules)) = self.running_discount() {
            first_day = old.first_day;
            self.cite(rules.map(|rules| rules.replaced_rule));
        }
        let last_day = period.plus(months.cast_signed()).last_day();
        self.fee_discount = Some(RunningDiscount {
            signed,
            granted_in: period,
            first_day,
            last_day,
            by_instalments,
            lapsed: false,
            billed: None,
        });
    }

    pub fn stop_fee_discount_after(&mut self, day: Day) {
        self.fee_discount.iter_mut().for_each(|discount| discount.last_day = discount.last_day.min(day));
    }

    pub fn stop_fee_discount_on_transfer(&mut self) -> Option<RuleId> {
        let (_, rules) = self.running_discount()?;
        self.stop_fee_discount_after(self.today);
        self.cite(rules.map(|rules| rules.transfer_rule))
    }

    /// An individual plan's discount does not follow its line into a group plan.
    pub fn stop_fee_discount_on_moving_in(&mut self, from: Tariff<'c>, first_day: Day) {
        let came_along = self.running_discount().is_some_and(|(discount, _)| {
            discount.signed != self.tariff || discount.granted_in.next().first_day() < first_day
        });
        if let Some(rules) =
            self.terms().fee_discount.as_ref().filter(|_| came_along && from.plan.class != PlanClass::Group)
        {
            self.cite(rules.moving_in_rule);
            self.stop_fee_discount_after(first_day.plus_days(-1));
        }
    }

    /// The lead leaves; the discount runs on, and this only credits the rule that says so.
    pub fn leave_fee_discount_with_group(&mut self) {
        self.cite(self.running_discount().and_then(|(_, rules)| rules).map(|rules| rules.moving_out_rule));
    }

    /// What a plan's fee would be reduced by in a period that is yet to be billed.
    pub fn fee_discount_in(&self, tariff: Tariff<'c>, period: Period) -> Money {
        let day = self.priced_on(period);
        let runs = self
            .fee_discount
            .as_ref()
            .is_some_and(|discount| (discount.first_day..=discount.last_day).contains(&day));
        if runs { self.price_or_zero(tariff, Price::FeeDiscount, day) } else { Money::ZERO }
    }

    /// Bills the open month's discount once, and counts it as received for the commitment.
    pub fn bill_fee_discount(&mut self) -> Billing<()> {
        let period = self.month.period;
        let Some(mut discount) = self.fee_discount.clone().filter(|discount| discount.billed != Some(period))
        else {
            return Ok(());
        };
        let rules = self.terms().fee_discount.as_ref().or(discount.signed.terms.fee_discount.as_ref());
        let mut received = Money::ZERO;
        for mut holding in self.holdings(Days::EVERY) {
            holding.days = holding.days & discount.days_in(period);
            let (tariff, Some(day)) = (holding.tariff, holding.days.first(period)) else { continue };
            let has_one = self.price_or_zero(tariff, Price::FeeDiscount, day).is_positive();
            let rule = rules.map(|rules| match (has_one, discount.lapsed) {
                (false, _) => rules.stops_rule,
                (true, true) => rules.resumes_rule,
                (true, false) if tariff != discount.signed => rules.destination_rule,
                (true, false) => rules.rule,
            });
            discount.lapsed |= !has_one;
            let price = |contract: &Self, day| Ok(-contract.price_or_zero(tariff, Price::FeeDiscount, day));
            received -=
                self.charge_by_days(LineKind::Discount, rule, holding, |_| tariff.plan.name.clone(), price)?;
        }
        if let Some(commitment) = &mut self.commitment {
            commitment.discount += received;
            commitment.service_discount += received;
        }
        discount.billed = Some(period);
        self.fee_discount = Some(discount);
        Ok(())
    }
}
