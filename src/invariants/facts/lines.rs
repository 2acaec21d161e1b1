//! Lines that join and leave.

use super::commitment::{Commitment, ExitCause};
use super::contract::Line;
use super::handsets::Trigger;
use super::walk::Walk;
use crate::domain::{Day, Joining, Leaving};
use crate::spec::Tariff;

impl<'a> Walk<'a> {
    pub(super) fn add_member(&mut self, line: &'a str, day: Day, tariff: Tariff<'a>, joining: &Joining) {
        self.admit(line, joining.prepaid, day);
        let old = joining.from_plan.as_ref().and_then(|plan| self.catalog.plan(plan).ok());
        if old.is_some() && tariff.terms.group.as_ref().is_some_and(|group| group.forming.is_some()) {
            self.contract.irregular.push(self.period_of(day));
        }
        if joining.commitment_months == 0 || joining.prepaid {
            return;
        }
        let mut commitment =
            Commitment::new(line, day, old.unwrap_or(tariff), joining.commitment_months, self.contract.cycle);
        commitment.receive(joining.discount, day);
        if let Some(rules) = &tariff.terms.plan_change.moving_in {
            self.record_exit(commitment, day, ExitCause::Settlement(rules.shortfall_rule));
            self.commitment_mut(self.holder).into_iter().for_each(Commitment::may_have_used_budget);
        }
        self.commitments.push(commitment);
    }

    pub(super) fn remove_member(
        &mut self,
        line: &'a str,
        day: Day,
        tariff: Tariff<'a>,
        leaving: &'a Leaving,
    ) {
        self.dismiss(day, |member| member.id == line);
        let commitment = self.running(line, day);
        self.release(line);
        self.give_up_handsets(Some(line), day, None, false);
        self.repay_reductions(Some(line), day, Trigger::Departure);
        if line == self.holder {
            let staying = self.contract.lines.iter().find(|line| !line.prepaid && line.until.is_none());
            self.holder = leaving.new_lead.as_deref().or(staying.map(|line| line.id)).unwrap_or(line);
            if let Some(own) = self.commitment_mut(self.holder) {
                (own.is_doubtful, own.predates_lead) = (true, true);
            }
            self.contract.irregular.extend(leaving.new_lead.is_none().then(|| self.period_of(day)));
            // The terms do not say whether the lead's commitment leaves with it or stays with the plan.
            self.commitments.extend(commitment.map(|it| Commitment {
                line: self.holder,
                is_doubtful: true,
                ..it
            }));
        }
        let least = tariff.terms.group.as_ref().and_then(|group| group.minimum.as_ref());
        if self.contract.is_prepaid(line, self.index)
            || least.is_none_or(|least| self.count(false) >= least.postpaid)
        {
            return;
        }
        self.fee_discount = None;
        match leaving.remaining_plan.as_ref().and_then(|plan| self.catalog.plan(plan).ok()) {
            Some(plan) => {
                self.dismiss(day, |member| member.prepaid);
                self.switch(day, day.plus_days(1), plan);
                self.between_plans = Some(day);
                // The rest of this day may be rated on either plan.
                self.contract.irregular.push(self.period_of(day));
            }
            None => {
                self.instalments_fall_due(None, day);
                self.close(day);
            }
        }
    }

    pub(super) fn admit(&mut self, id: &'a str, prepaid: bool, from: Day) {
        let earlier = self.contract.lines.iter().rfind(|line| line.id == id);
        match earlier.map(|line| line.until) {
            Some(None) => return,
            Some(Some(left)) if self.period_of(left) == self.period_of(from) => {
                self.contract.irregular.push(self.period_of(from))
            }
            _ => {}
        }
        self.contract.lines.push(Line { id, prepaid, from, until: None, joined_at: self.index });
    }

    pub(super) fn dismiss(&mut self, day: Day, leaves: impl Fn(&Line<'a>) -> bool) {
        for line in self.contract.lines.iter_mut().filter(|line| leaves(line)) {
            line.until.get_or_insert(day);
        }
    }

    pub(super) fn count(&self, prepaid: bool) -> u32 {
        let present =
            self.contract.lines.iter().filter(|line| line.prepaid == prepaid && line.until.is_none());
        present.map(|_| 1).sum()
    }
}
