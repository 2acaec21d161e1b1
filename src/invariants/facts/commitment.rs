//! Commitments, and the occasions on which one is settled.

use super::ObservedContract;
use crate::domain::{Cycle, Day, Money, Period, RuleId};
use crate::spec::{ReturnToSignedPlan, SuspensionExtends, Tariff, TrialExitDeadline};

#[derive(Clone, Copy)]
pub struct Commitment<'a> {
    pub line: &'a str,
    pub signed: Day,
    pub signed_in: Period,
    pub signed_on: Tariff<'a>,
    pub months: u32,
    pub last_day: Day,
    /// What was received for it, fee discounts apart, in the currency of the day of signing and in
    /// the one that followed.
    pub discounts: [Money; 2],
    /// The part of the first that was not for a handset.
    pub service_discount: Money,
    pub trial_last_day: Option<Day>,
    pub downgrades: u32,
    /// Whether a handset budget paid for something in it; `None` if one may have.
    pub used_budget: Option<bool>,
    /// Whether it may have been paid off, or may be shorter.
    pub is_doubtful: bool,
    /// Whether it was signed for a further line's fee, or brought by one.
    pub as_member: bool,
    /// The least of its discounts that can be left to claim, in the currency of the day of signing.
    pub sure_discount: Money,
    /// Whether its line had it as a member, before the records made it the lead.
    pub predates_lead: bool,
    /// The plan of an older commitment that it may only continue.
    pub also_signed_on: Option<Tariff<'a>>,
    /// It came with an opening: its day of signing, its plan and its length are unknown.
    pub is_from_opening: bool,
    /// It is an opening's, or may be one and the same with an opening's.
    pub may_be_older: bool,
    /// Its opening states no discount.
    pub has_unknown_discount: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExitCause {
    Termination,
    EarlyUpgrade,
    /// A move down, and the rule that makes it cost the remaining fees.
    Downgrade(RuleId),
    /// The remaining fees may be due, or may be paid from a budget.
    Settlement(RuleId),
}

#[derive(Clone, Copy)]
pub struct Exit<'a> {
    pub day: Day,
    pub period: Period,
    pub cause: ExitCause,
    pub commitment: Commitment<'a>,
    pub tariff: Tariff<'a>,
    /// The plan that was to follow.
    pub next_tariff: Tariff<'a>,
    pub is_holder: bool,
    /// The line had left, so that only the plan it signed for is known.
    pub has_left: bool,
    /// The first and last period of a fee discount that would have gone on.
    pub fee_discount: Option<(Period, Period)>,
}

impl<'a> Commitment<'a> {
    pub fn new(line: &'a str, signed: Day, signed_on: Tariff<'a>, months: u32, cycle: Cycle) -> Self {
        Commitment {
            line,
            signed,
            signed_in: cycle.period_of(signed),
            signed_on,
            months,
            last_day: signed.plus_months(months).plus_days(-1),
            discounts: [Money::ZERO; 2],
            service_discount: Money::ZERO,
            trial_last_day: None,
            downgrades: 0,
            used_budget: Some(false),
            is_doubtful: false,
            predates_lead: false,
            as_member: false,
            sure_discount: Money::ZERO,
            also_signed_on: None,
            is_from_opening: false,
            may_be_older: false,
            has_unknown_discount: false,
        }
    }

    /// Whether the subscriber may still leave or change plan for nothing.
    pub fn is_on_trial(&self, day: Day) -> bool {
        let (Some(last), Some(trial)) = (self.trial_last_day, &self.signed_on.terms.trial) else {
            return false;
        };
        match self.signed_on.readings.trial_exit_deadline {
            TrialExitDeadline::TrialEnd => day <= last,
            TrialExitDeadline::WeekBefore => day <= last.plus_days(-trial.deadline.days.cast_signed()),
        }
    }

    /// Adds a discount, or takes one off, in the currency of the bill for `day`.
    pub fn receive(&mut self, amount: Money, day: Day) {
        let currency = |period: Period| self.signed_on.market.currency_on(period.first_day());
        let has_changed = currency(self.signed_in.cycle().period_of(day)) != currency(self.signed_in);
        self.discounts[usize::from(has_changed)] += amount;
    }

    /// An obligation that is carried over may outlast the offer that is signed on top of it.
    pub(super) fn absorb(&mut self, old: &Commitment<'a>) {
        self.last_day = old.last_day;
        self.also_signed_on = Some(old.signed_on);
        self.is_doubtful = true;
        self.is_from_opening |= old.is_from_opening;
        self.may_be_older |= old.may_be_older;
    }

    pub(super) fn may_have_used_budget(&mut self) {
        self.used_budget = self.used_budget.filter(|&used| used);
    }

    /// Whether a suspension stops its clock, for a line that is on this plan.
    pub(super) fn can_pause(&self, held: Option<Tariff<'_>>) -> bool {
        held.into_iter().chain([self.signed_on]).chain(self.also_signed_on).any(|plan| {
            plan.readings.suspension_extends == SuspensionExtends::Always
                || plan.terms.commitment.suspension_rule.is_some()
        })
    }

    /// Lengthens it by a suspension.
    pub(super) fn extend(&mut self, held: Option<Tariff<'_>>, since: Day, resumed: Day) {
        if since <= self.last_day && self.can_pause(held) {
            self.last_day = self.last_day.plus_days(resumed.days_since(since.max(self.signed)));
        }
    }

    /// Whether a move is a return to the signed plan, which the limits on moving down leave alone.
    pub fn may_return_to(&self, to: Tariff<'_>, from: Tariff<'_>) -> bool {
        to == self.signed_on && self.has_free_return(from)
    }

    /// Whether a move goes below the signed plan after some change, which may be a return too.
    pub fn may_go_below(
        &self,
        to: Tariff<'_>,
        from: Tariff<'_>,
        day: Day,
        contract: &ObservedContract<'_>,
    ) -> bool {
        // A first plan that starts after the signing is the line's move to this subscription.
        let mut changes =
            contract.plans.iter().enumerate().filter(|(place, it)| *place > 0 || it.0 > self.signed);
        let has_changed = changes.any(|(_, (first_day, _))| (self.signed..=day).contains(first_day));
        has_changed && self.has_free_return(from) && is_lower(to, self.signed_on, day)
    }

    fn has_free_return(&self, from: Tariff<'_>) -> bool {
        from.terms.plan_change.in_commitment.as_ref().is_some_and(|rules| rules.return_rule.is_some())
            && from.readings.return_to_signed_plan == ReturnToSignedPlan::AlwaysFree
    }
}

/// Whether one plan is known to be worth less than another.
pub fn is_lower(plan: Tariff<'_>, than: Tariff<'_>, day: Day) -> bool {
    let value = |tariff: Tariff<'_>| tariff.price(tariff.value_price(), day, tariff.market.currency_on(day));
    matches!((value(plan), value(than)), (Some(lower), Some(higher)) if lower < higher)
}
