//! Lines that join this account, and this account's line joining another.

use super::BillingError;
use super::commitment::Commitment;
use super::contract::Contract;
use super::verdict::{Check, Halt, Verdict};
use crate::domain::{Joining, PlanChange, RuleId};
use crate::spec::{Group, LegacySettlement, MovingIn, PlanClass, Price, Tariff};

impl<'c> Contract<'c> {
    pub fn add_member(&mut self, id: Option<&str>, joining: &Joining) -> Verdict {
        let id = id.ok_or_else(|| BillingError::senseless("`add-member` needs a `line`"))?;
        let old_plan = self.plan_if_named(joining.from_plan.as_deref())?;
        let is_awaited = self
            .changes
            .pending
            .as_ref()
            .is_some_and(|pending| pending.members.iter().any(|member| member == id));
        self.require(self.end.is_none() && !self.is_member(id) && !is_awaited, None)?;
        self.require(old_plan.is_none_or(|old_plan| old_plan.market.id == self.tariff.market.id), None)?;
        let (postpaid, prepaid) = self.head_count();
        self.check_room(postpaid + u32::from(!joining.prepaid), prepaid + u32::from(joining.prepaid))?;
        let Some(group) = &self.terms().group else {
            self.admit(id, joining.prepaid);
            return Ok(None);
        };
        let rule = if joining.prepaid {
            self.add_prepaid(id, joining)?
        } else {
            self.add_postpaid(id, joining, old_plan, group)?
        };
        self.cite(group.free_changes_rule);
        Ok(self.cite(group.rule).and(rule).or(Some(group.rule)))
    }

    /// The lines must fit the present plan, and one that is waiting too.
    pub fn check_room(&mut self, postpaid: u32, prepaid: u32) -> Check {
        self.check_size(self.tariff, postpaid, prepaid)?;
        match self.changes.pending.as_ref().map(|pending| (pending.to, pending.members.len() as u32)) {
            Some((to, arriving)) => self.check_size(to, postpaid + arriving, prepaid),
            None => Ok(()),
        }
    }

    fn add_prepaid(&mut self, id: &str, joining: &Joining) -> Verdict {
        let rules = self.terms().prepaid.as_ref().ok_or(Halt::Refused(None))?;
        self.require_under(rules.registration_rule, !joining.unregistered)?;
        if rules.fee_rule.is_some() {
            self.if_billed(self.price(self.tariff, Price::PrepaidMemberFee, self.today))?;
        }
        let line = self.admit(id, true);
        self.top_up_member(line)?;
        self.cite(rules.free_changes_rule);
        Ok(self.cite(rules.rule))
    }

    fn add_postpaid(
        &mut self,
        id: &str,
        joining: &Joining,
        old_plan: Option<Tariff<'c>>,
        group: &'c Group,
    ) -> Verdict {
        if group.forming.is_some() {
            let old_plan = old_plan.ok_or(Halt::Refused(Some(group.rule)))?;
            if !old_plan.shares_terms_with(self.tariff) {
                self.check_open_to(self.tariff, false)?;
            }
            self.if_billed(self.value_on(old_plan, self.today))?;
            self.admit_on_old_plan(id, old_plan, self.tariff);
            return Ok(None);
        }
        let mut rule = None;
        if let Some(old_plan) = old_plan {
            rule = self.check_member_wait(group, old_plan, joining.paid_bills as usize)?;
        }
        let is_bound = joining.commitment_months > 0;
        if let Some(rules) = self.terms().plan_change.moving_in.as_ref().filter(|_| is_bound) {
            rule = self.settle_joining_line(joining, old_plan, rules)?;
        }
        let line = self.admit(id, false);
        if is_bound && self.cite(group.committed_member_rule).is_some() {
            let signed = old_plan.unwrap_or(self.tariff);
            self.lines[line].commitment =
                Some(Commitment::new(signed, self.today, joining.commitment_months, joining.discount));
        }
        Ok(rule)
    }

    fn check_member_wait(&mut self, group: &Group, old_plan: Tariff<'c>, paid_bills: usize) -> Verdict {
        match group.member_waits.iter().find(|wait| wait.plans.contains(&old_plan.plan.id)) {
            Some(wait) => {
                self.require(paid_bills >= wait.bills as usize, wait.rule).map(|()| Some(wait.rule))
            }
            None => Ok(self.cite(group.no_wait_rule)),
        }
    }

    /// Settles what a bound line still owes on its old plan.
    fn settle_joining_line(
        &mut self,
        joining: &Joining,
        old_plan: Option<Tariff<'c>>,
        rules: &MovingIn,
    ) -> Verdict {
        let reading = self.readings().legacy_settlement;
        let is_legacy = old_plan.is_some_and(|old_plan| old_plan.plan.class == PlanClass::Legacy);
        let (in_cash, budget_rule, cash_rule): (bool, RuleId, RuleId) = if joining.new_owner {
            self.require(joining.takes_over, rules.new_owner_rule)?;
            (joining.settle_in_cash, rules.from_budget_rule, rules.shortfall_rule)
        } else if is_legacy && (reading != LegacySettlement::CarriedOver || joining.settle_in_cash) {
            (
                joining.settle_in_cash || reading == LegacySettlement::Cash,
                rules.committed_legacy_rule,
                rules.committed_legacy_rule,
            )
        } else {
            return Ok(self.cite(rules.carried_over_rule));
        };
        let old_plan = old_plan.ok_or_else(|| {
            BillingError::senseless("a bound line needs `from_plan`, to price what it owes")
        })?;
        let remaining = self.value_on(old_plan, self.today)?.times(joining.commitment_months.into());
        self.settle_old_commitment(remaining, in_cash, budget_rule, cash_rule)?;
        Ok(Some(budget_rule))
    }

    /// If a change forms a group bill at once, the plan that its other lines keep meanwhile.
    pub fn check_group_forming(
        &mut self,
        to: Tariff<'c>,
        request: &PlanChange,
    ) -> Result<Option<Tariff<'c>>, Halt> {
        let forming = to.terms.group.as_ref().and_then(|group| group.forming.as_ref());
        let Some(forming) = forming.filter(|_| !request.members.is_empty()) else { return Ok(None) };
        let old_plan = self.plan_if_named(request.members_plan.as_deref())?.unwrap_or(self.tariff);
        let interim = self.plan_if_named(request.interim_plan.as_deref())?;
        self.require(old_plan.market.id == to.market.id, None)?;
        self.require(
            interim.is_none_or(|interim| interim == old_plan || interim == self.tariff),
            forming.interim_plan_rule,
        )?;
        self.if_billed(self.value_on(old_plan, self.today))?;
        Ok(Some(old_plan))
    }

    /// Puts a line on the bill at once, on its own plan until the period ends.
    pub fn admit_on_old_plan(&mut self, id: &str, old_plan: Tariff<'c>, group_plan: Tariff<'c>) {
        let line = self.admit(id, false);
        self.lines[line].old_plan = Some(old_plan);
        if let Some(Group { rule, forming: Some(forming), .. }) = &group_plan.terms.group {
            [*rule, forming.interim_plan_rule, forming.change_rule]
                .into_iter()
                .for_each(|rule| self.coverage.cite(rule));
        }
    }

    pub fn join_group(&mut self, plan: &str) -> Verdict {
        let (from, to) = (self.tariff, self.plan_named(plan)?);
        let takes_members = to.terms.group.is_some() || to.plan.class == PlanClass::Group;
        self.require(takes_members && to.market.id == from.market.id && self.head_count() == (1, 0), None)?;
        if !from.shares_terms_with(to) {
            self.check_open_to(to, false)?;
        }
        let mut rule = None;
        if let Some(rules) =
            from.terms.joining_groups.as_ref().filter(|rules| rules.group_plans.contains(&to.plan.id))
        {
            let waits = rules.wait.plans.contains(&from.plan.id);
            let has_iphone = self.commitment.as_ref().is_some_and(|commitment| commitment.iphone);
            let (bills, wait_rule) = match rules.with_iphone.as_ref().filter(|_| waits && has_iphone) {
                Some(longer) => (longer.bills, longer.rule),
                None => (rules.wait.bills, rules.wait.rule),
            };
            self.require(!waits || self.has_paid(bills), wait_rule)?;
            rule = Some(wait_rule);
        }
        if let Some(group) = &to.terms.group {
            rule = self.check_member_wait(group, from, self.paid_and_unpaid().0.len())?.or(Some(group.rule));
            if self.running_commitment().is_some() {
                self.cite(group.committed_member_rule);
            }
        }
        self.end = Some(self.month.last_day);
        Ok(rule)
    }
}
