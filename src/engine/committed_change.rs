//! What a commitment allows in a plan change, and what the change then costs.

use super::commitment::Commitment;
use super::contract::Contract;
use super::verdict::{Billing, Check, Halt};
use crate::domain::{LineKind, Money, PlanChange, RuleId};
use crate::spec::{
    CommitmentAfterDowngrade, CommittedChanges, DowngradePenalty, DowngradeWait, InitialTermDowngrade,
    LeadEntry, LegacySettlement, MovingIn, PlanClass, ReturnToSignedPlan, Tariff, UpgradeWait,
};

/// An allowed move, with the rule that allows it.
pub struct Judged<'c> {
    pub kind: Move<'c>,
    pub rule: Option<RuleId>,
}

pub enum Move<'c> {
    /// The commitment, if any, goes along.
    Plain,
    /// The commitment's one step down.
    Downgrade,
    /// In a trial: the commitment ends.
    Release,
    /// The remaining fees are due as a penalty.
    Penalty(Money),
    /// The old plan's remaining fees are settled.
    Settlement(Money, &'c MovingIn),
}

impl<'c> Contract<'c> {
    fn allowed(&mut self, kind: Move<'c>, rule: impl Into<Option<RuleId>>) -> Result<Judged<'c>, Halt> {
        Ok(Judged { kind, rule: self.cite(rule) })
    }

    pub fn is_lower(&self, tariff: Tariff<'c>, than: Tariff<'c>) -> Billing<bool> {
        Ok(self.value_on(tariff, self.today)? < self.value_on(than, self.today)?)
    }

    /// Whether it is lower, with no open plan of its own terms and family in between.
    pub fn is_next_lower(&self, tariff: Tariff<'c>, than: Tariff<'c>) -> Billing<bool> {
        let is_sibling =
            |other: &Tariff<'c>| other.shares_terms_with(tariff) && other.plan.family == tariff.plan.family;
        // Terms list their plans by size, so one with no price matters only if it is listed between the two.
        let mut is_between = false;
        for other in self.setting.catalog.tariffs().filter(is_sibling) {
            is_between ^= other == tariff || other == than;
            let is_aside =
                !is_between && than.shares_terms_with(tariff) && than.plan.family == tariff.plan.family;
            if !self.is_on_sale(other) || (is_aside && self.value_on(other, self.today).is_err()) {
                continue;
            }
            if self.is_lower(tariff, other)? && self.is_lower(other, than)? {
                return Ok(false);
            }
        }
        self.is_lower(tariff, than)
    }

    pub fn judge_move(&mut self, to: Tariff<'c>, request: &PlanChange) -> Result<Judged<'c>, Halt> {
        let (terms, moves_in) = (self.terms(), !to.shares_terms_with(self.tariff));
        if let Some(groups) =
            terms.joining_groups.as_ref().filter(|groups| groups.group_plans.contains(&to.plan.id))
        {
            self.cite(groups.lead_rule);
        }
        let commitment = self.running_commitment().cloned();
        if let Some(rules) = &terms.plan_change.downgrade_penalty {
            return self.judge_with_penalty(to, commitment.as_ref(), rules);
        }
        if let Some(rules) = to.terms.plan_change.moving_in.as_ref().filter(|_| moves_in) {
            return self.judge_moving_in(to, commitment.as_ref(), rules, request);
        }
        let lead_entry =
            to.terms.group.as_ref().and_then(|group| group.lead_entry.as_ref()).filter(|_| moves_in);
        if let Some(exempt) = lead_entry
            .and_then(|rules| rules.exempt.as_ref())
            .filter(|exempt| exempt.covers(self.tariff.plan))
        {
            self.cite(exempt.rule);
        }
        let Some(commitment) = commitment else { return self.allowed(Move::Plain, None) };
        if let Some(trial) = self.open_trial() {
            return self.allowed(Move::Release, trial.free_change_rule);
        }
        match (lead_entry, &terms.plan_change.in_commitment) {
            (Some(rules), _) => self.judge_lead_entry(to, &commitment, rules),
            (None, Some(rules)) => self.judge_in_commitment(to, &commitment, rules),
            (None, None) => self.allowed(Move::Plain, None),
        }
    }

    fn judge_in_commitment(
        &mut self,
        to: Tariff<'c>,
        commitment: &Commitment<'c>,
        rules: &CommittedChanges,
    ) -> Result<Judged<'c>, Halt> {
        let (from, signed) = (self.tariff, commitment.signed);
        self.cite(rules.rule);
        for barred in rules.barred.iter().filter(|barred| barred.plan == from.plan.id) {
            self.require(!barred.to_plans.contains(&to.plan.id), barred.rule)?;
        }
        let return_rule = rules.return_rule.filter(|_| commitment.changed);
        let returns_freely =
            return_rule.is_some() && self.readings().return_to_signed_plan == ReturnToSignedPlan::AlwaysFree;
        if to == signed && (returns_freely || (return_rule.is_some() && !self.is_lower(to, from)?)) {
            return self.allowed(Move::Plain, return_rule);
        }
        if !self.is_lower(to, from)? {
            if commitment.downgraded.is_some() && self.is_lower(from, to)? {
                let has_waited = commitment.downgraded < Some(self.month.period);
                self.require_under(
                    rules.upgrade_wait_rule,
                    has_waited || self.readings().upgrade_wait == UpgradeWait::ForChange,
                )?;
            }
            return self.allowed(Move::Plain, rules.upgrade_rule);
        }
        let in_family_of =
            |other: Tariff<'c>| to.shares_terms_with(other) && to.plan.family == other.plan.family;
        let is_below_signed =
            (in_family_of(signed) || rules.same_family_rule.is_none()) && self.is_next_lower(to, signed)?;
        if to == signed || is_below_signed {
            self.cite(return_rule);
        }
        if !(returns_freely && is_below_signed) {
            self.require(commitment.downgraded.is_none(), rules.downgrade_once_rule)?;
            self.require_under(rules.same_family_rule, in_family_of(from))?;
            self.require(self.is_next_lower(to, from)?, rules.same_family_rule.unwrap_or(rules.rule))?;
        }
        self.check_downgrade_wait(commitment, rules)?;
        self.allowed(Move::Downgrade, rules.downgrade_timing_rule.unwrap_or(rules.rule))
    }

    fn check_downgrade_wait(&mut self, commitment: &Commitment<'c>, rules: &CommittedChanges) -> Check {
        let (paid, _) = self.paid_and_unpaid();
        let bills = paid
            .iter()
            .filter(|bill| bill.period >= self.period_of(commitment.start) && bill.tariff == self.tariff)
            .count();
        let reading = self.readings().downgrade_wait;
        let has_waited = self.today >= commitment.start.plus_months(rules.downgrade_after.months);
        let has_paid = bills >= rules.downgrade_bills.bills as usize;
        let months =
            self.require(has_waited || reading == DowngradeWait::BillsOnly, rules.downgrade_after.rule);
        let bills =
            self.require(has_paid || reading == DowngradeWait::MonthsOnly, rules.downgrade_bills.rule);
        months.and(bills)
    }

    fn judge_lead_entry(
        &mut self,
        to: Tariff<'c>,
        commitment: &Commitment<'c>,
        rules: &LeadEntry,
    ) -> Result<Judged<'c>, Halt> {
        self.cite(rules.rule);
        let is_lower = self.is_lower(to, self.tariff)?;
        if is_lower {
            if let Some(own) = &self.terms().plan_change.in_commitment {
                self.require(commitment.downgraded.is_none(), rules.rule)?;
                self.check_downgrade_wait(commitment, own)?;
            }
            if !rules.exempt.as_ref().is_some_and(|exempt| exempt.covers(self.tariff.plan)) {
                self.require(self.has_paid(rules.downward.bills), rules.downward.rule)?;
            }
        }
        self.cite(rules.commitment_continues_rule);
        if is_lower {
            self.allowed(Move::Downgrade, rules.rule)
        } else {
            self.allowed(Move::Plain, rules.upward_rule)
        }
    }

    fn judge_with_penalty(
        &mut self,
        to: Tariff<'c>,
        commitment: Option<&Commitment<'c>>,
        rules: &DowngradePenalty,
    ) -> Result<Judged<'c>, Halt> {
        let stays = to.shares_terms_with(self.tariff);
        let always_binds = self.readings().initial_term_downgrade == InitialTermDowngrade::Charged;
        let binds = |commitment: &&Commitment<'c>| {
            always_binds || commitment.budget.as_ref().is_some_and(|fund| fund.used)
        };
        match commitment.filter(binds) {
            None => self.allowed(Move::Plain, if stays { rules.free_rule } else { rules.leaving_free_rule }),
            Some(commitment) if self.is_lower(to, self.tariff)? => {
                let penalty = Move::Penalty(self.if_billed(self.remaining_at_present_plan(commitment))?);
                self.allowed(penalty, if stays { rules.rule } else { rules.leaving_rule })
            }
            Some(_) => self.allowed(Move::Plain, (!stays).then_some(rules.leaving_up_rule)),
        }
    }

    fn judge_moving_in(
        &mut self,
        to: Tariff<'c>,
        commitment: Option<&Commitment<'c>>,
        rules: &'c MovingIn,
        request: &PlanChange,
    ) -> Result<Judged<'c>, Halt> {
        let carries_over =
            to.readings.legacy_settlement == LegacySettlement::CarriedOver && !request.settle_in_cash;
        match (self.tariff.plan.class, commitment) {
            (PlanClass::Prepaid, _) => self.allowed(Move::Plain, rules.from_prepaid_rule),
            (PlanClass::Legacy, None) => self.allowed(Move::Plain, rules.uncommitted_legacy_rule),
            (PlanClass::Legacy, Some(commitment)) if !carries_over => {
                let settlement = Move::Settlement(self.remaining_at_present_plan(commitment)?, rules);
                self.allowed(settlement, rules.committed_legacy_rule)
            }
            (_, Some(_)) => self.allowed(Move::Plain, rules.carried_over_rule),
            (_, None) => self.allowed(Move::Plain, None),
        }
    }

    /// Does to the commitment what an allowed move does, and signs the request's offer.
    pub fn settle_move(&mut self, to: Tariff<'c>, judged: &Judged<'c>, request: &PlanChange) -> Billing<()> {
        let ends_commitment = match judged.kind {
            Move::Plain | Move::Downgrade => false,
            Move::Release | Move::Settlement(..) => true,
            Move::Penalty(remaining) => {
                self.charge(LineKind::ExitFee, remaining, judged.rule, |_| {
                    "all that remains, on moving down".into()
                });
                self.readings().commitment_after_downgrade == CommitmentAfterDowngrade::Discharged
            }
        };
        if ends_commitment {
            self.commitment = None;
        }
        self.move_budget(to)?;
        self.sign(to, &request.offer);
        if let Move::Settlement(remaining, rules) = judged.kind {
            let in_cash = request.settle_in_cash || to.readings.legacy_settlement == LegacySettlement::Cash;
            self.settle_old_commitment(
                remaining,
                in_cash,
                rules.committed_legacy_rule,
                rules.committed_legacy_rule,
            )?;
        }
        Ok(())
    }
}
