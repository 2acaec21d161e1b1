//! The plan of each subscription, as far as it decides which lines that has.

use super::Subscriptions;
use crate::domain::{Action, Day, Event};
use crate::invariants::facts::{change_waits, is_undated};
use crate::spec::{PlanClass, Tariff};

impl<'a> Subscriptions<'a> {
    pub(super) fn takes_members(&self, subscription: usize) -> bool {
        !self.has_ended[subscription]
            && self.plans[subscription].is_some_and(|tariff| tariff.terms.group.is_some())
    }

    pub(super) fn ask_for(&mut self, owner: usize, plan: Option<Tariff<'a>>, event: &Event) {
        self.waiting.retain(|it| it.0 != owner);
        if let Action::Activate(activation) = &event.action {
            // A line that leaves a group bill stays on its old plan until the period ends.
            self.plans[owner] = activation.from_plan.as_ref().and_then(|old| self.catalog.plan(old).ok());
        }
        let from = self.plans[owner];
        self.plans_before[owner] = from;
        let waits = match (&event.action, from.zip(plan)) {
            (Action::ChangePlan(change), Some((from, to))) => {
                change_waits(from, to, event.at.day(), change.channel) || is_undated(from, to, event.at.day())
            }
            (_, both) => both.is_some(),
        };
        if waits && !event.carried_out {
            self.waiting.push((owner, self.history.cycle.period_of(event.at.day()).last_day(), plan));
        } else {
            self.plans[owner] = plan;
        }
    }

    pub(super) fn make_waiting_changes(&mut self, today: Day) {
        for (owner, last_day, plan) in Vec::from_iter(self.waiting.extract_if(.., |it| it.1 < today)) {
            if self.is_too_few(owner, plan) {
                continue;
            }
            self.plans[owner] = plan;
            if self.plans_before[owner].and_then(least_lines).is_some()
                && plan.is_some_and(|it| it.terms.group.is_none() && it.plan.class != PlanClass::Group)
            {
                let lead = self.leads[owner];
                self.has_lines_gone_on[owner] = true;
                self.end(last_day, |it| it.subscription == owner && it.line != lead);
            }
        }
    }

    fn is_too_few(&self, owner: usize, plan: Option<Tariff<'a>>) -> bool {
        let present =
            self.holdings.iter().filter(|it| it.subscription == owner && it.until.is_none() && !it.prepaid);
        plan.and_then(least_lines).is_some_and(|least| present.count() < least as usize)
    }

    /// Says whether the subscription has ended.
    pub(super) fn dissolve_if_too_few(
        &mut self,
        owner: usize,
        day: Day,
        remaining_plan: Option<Tariff<'a>>,
    ) -> bool {
        if self.waiting.iter().any(|&(it, _, plan)| it == owner && self.is_too_few(owner, plan)) {
            self.waiting.retain(|it| it.0 != owner);
        }
        if !self.is_too_few(owner, self.plans[owner]) {
            return false;
        }
        self.waiting.retain(|it| it.0 != owner);
        self.has_lines_gone_on[owner] |= remaining_plan.is_none();
        self.plans[owner] = remaining_plan;
        self.has_ended[owner] |= remaining_plan.is_none();
        self.end(day, |it| it.subscription == owner && (it.prepaid || remaining_plan.is_none()));
        remaining_plan.is_none()
    }
}

fn least_lines(plan: Tariff<'_>) -> Option<u32> {
    Some(plan.terms.group.as_ref()?.minimum.as_ref()?.postpaid)
}
