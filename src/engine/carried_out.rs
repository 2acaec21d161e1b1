//! Requests that the operator's records show as done. Nothing is judged, and nothing waits.

use super::BillingError;
use super::commitment::Commitment;
use super::contract::Contract;
use super::plan_change::Pending;
use super::verdict::{Billing, Halt};
use crate::domain::{Action, Joining, Leaving, PlanChange};
use crate::spec::Tariff;

impl<'c> Contract<'c> {
    pub fn carry_out(&mut self, id: Option<&str>, action: &Action) -> Billing<()> {
        self.month.precedents.clear();
        if let Some(end) = self.end.filter(|&end| end < self.today) {
            let cause = format!("`{}` is carried out after the contract's last day, {end}", action.kind());
            return Err(BillingError::outside_contract(cause));
        }
        if let Action::AddMember(joining) = action {
            return self.take_in(id, joining);
        }
        let line = self.known_line(id)?;
        self.check_asked_by_holder(line, action)?;
        let done = match action {
            Action::ChangePlan(change) => return self.move_now(change),
            Action::RemoveMember(leaving) => return self.let_go(line, leaving),
            Action::Terminate { .. } if self.end.is_some() => Ok(None),
            Action::Terminate { reason } => self.terminate(*reason),
            Action::Suspend => self.suspend(),
            Action::Resume => self.resume(),
            Action::IndexPrices { percent } => {
                Ok(self.index_from_now(*percent, self.terms().indexation.as_ref().map(|rules| rules.rule)))
            }
            _ => return Err(BillingError::senseless(format!("`{}` cannot be `carried_out`", action.kind()))),
        };
        match done {
            Err(Halt::Error(error)) => Err(error),
            _ => Ok(()),
        }
    }

    fn plan_in_market(&self, id: &str) -> Billing<Tariff<'c>> {
        let to = self.plan_named(id)?;
        if to.market.id != self.tariff.market.id {
            return Err(BillingError::senseless(format!("`{id}` is a plan of another market")));
        }
        Ok(to)
    }

    fn move_now(&mut self, change: &PlanChange) -> Billing<()> {
        let to = self.plan_in_market(&change.plan)?;
        (self.changes.pending, self.changes.withdrawable) = (None, None);
        if to != self.tariff {
            self.commitment.iter_mut().filter(|it| it.start >= self.today).for_each(|it| it.signed = to);
            let is_downgrade = self.running_commitment().is_some_and(|it| it.start < self.today)
                && self.is_lower(to, self.tariff).unwrap_or(false);
            let moved = self.move_budget(to);
            self.if_billed(moved)?;
            self.changes.pending = Some(Pending { is_downgrade, ..Pending::to(to) });
            let made = self.make_pending_change();
            self.if_billed(made)?;
        }
        self.sign(to, &change.offer);
        for member in &change.members {
            self.take_in(Some(member), &Joining::default())?;
        }
        Ok(())
    }

    fn take_in(&mut self, id: Option<&str>, joining: &Joining) -> Billing<()> {
        let id = id.ok_or_else(|| BillingError::senseless("`add-member` needs a `line`"))?;
        let signed = self.plan_if_named(joining.from_plan.as_deref())?.unwrap_or(self.tariff);
        if self.is_member(id) {
            return Ok(());
        }
        let line = self.admit(id, joining.prepaid);
        if joining.commitment_months > 0 {
            let commitment = Commitment::new(signed, self.today, joining.commitment_months, joining.discount);
            self.lines[line].commitment = Some(commitment);
        }
        self.top_up_member(line)
    }

    fn let_go(&mut self, line: usize, leaving: &Leaving) -> Billing<()> {
        let remaining_plan =
            leaving.remaining_plan.as_deref().map(|id| self.plan_in_market(id)).transpose()?;
        if !self.lines[line].is_member() {
            return Ok(());
        }
        if line == self.holder {
            let named = leaving.new_lead.as_deref().map(|id| self.known_line(Some(id))).transpose()?;
            let stays = |&other: &usize| {
                other != line && self.lines[other].is_member() && !self.lines[other].is_prepaid()
            };
            let Some(successor) = named.into_iter().chain(0..self.lines.len()).find(stays) else {
                self.end = Some(self.today);
                return Ok(());
            };
            self.month.former_holders.push((self.holder, self.today));
            self.holder = successor;
        }
        self.release(line);
        if let Some(to) = remaining_plan.filter(|&to| to != self.tariff) {
            self.switch_plan(to, self.today.plus_days(1));
        }
        Ok(())
    }
}
