//! Which lines the generator takes to have joined and left.

use super::{AccountEstimate, Line};
use crate::domain::{Day, Joining, Leaving};
use crate::generate::plan_pool::PlanPool;

impl<'c> AccountEstimate<'c> {
    pub(super) fn add_member(&mut self, joining: &Joining, id: String) {
        let (terms, prepaid) = (self.tariff.terms, joining.prepaid);
        let Some(group) = &terms.group else { return };
        let limit =
            self.tariff.plan.lines.as_ref().map(|limit| if prepaid { limit.prepaid } else { limit.postpaid });
        let must_wait = group.member_waits.iter().any(|wait| {
            joining.paid_bills < wait.bills
                && joining.from_plan.as_ref().is_some_and(|plan| wait.plans.contains(plan))
        });
        let outnumbers = group.prepaid_ratio_rule.is_some() && self.count(true) >= self.count(false);
        let is_refused = must_wait
            || limit.is_some_and(|limit| self.count(prepaid) >= limit)
            || (joining.new_owner && !joining.takes_over)
            || (prepaid && (terms.prepaid.is_none() || joining.unregistered || outnumbers));
        if !is_refused {
            self.former_lines.retain(|line| line.id != id);
            self.lines.push(Line { id, prepaid });
        }
    }

    pub(super) fn remove_member(&mut self, pool: &PlanPool<'c>, leaving: &Leaving, place: usize, day: Day) {
        let Some(group) = &self.tariff.terms.group else { return };
        if place == 0 {
            let heir = self.lines.iter().position(|line| Some(&line.id) == leaving.new_lead.as_ref());
            let Some(heir) = heir.filter(|_| group.leaving.is_some()) else { return };
            self.lines.swap(0, heir);
            self.lead_is_holder = false;
            self.lines.remove(heir);
        } else {
            self.former_lines.push(self.lines.remove(place));
        }
        if group.minimum.as_ref().is_some_and(|minimum| self.count(false) < minimum.postpaid) {
            self.lines.truncate(1);
            match leaving.remaining_plan.as_ref().and_then(|plan| pool.named(plan)) {
                Some(plan) => (self.tariff, self.plan_since) = (plan, day),
                None => self.is_over = true,
            }
        }
    }
}
