//! Requests whose effect the terms leave open. A contract is judged only up to the first.

use super::changes::is_undated;
use super::walk::Walk;
use crate::domain::{Action, Day, Event, EventKind, Money, Offer, PlanChange};
use crate::invariants::answers::Answer;
use crate::invariants::range::Range;
use crate::spec::Tariff;

/// Requests that a withdrawal can neither keep nor undo cleanly.
const BINDING: [EventKind; 9] = [
    EventKind::Terminate,
    EventKind::BuyDevice,
    EventKind::Commit,
    EventKind::EarlyUpgrade,
    EventKind::Suspend,
    EventKind::Resume,
    EventKind::CancelDirectDebit,
    EventKind::Transfer,
    EventKind::RemoveMember,
];

/// Requests that add to a line's commitment, replace it or pass it on.
const ON_COMMITMENT: [EventKind; 5] = [
    EventKind::BuyDevice,
    EventKind::ChangePlan,
    EventKind::Commit,
    EventKind::EarlyUpgrade,
    EventKind::RemoveMember,
];

impl<'a> Walk<'a> {
    /// `line` is the one whose commitment the request concerns.
    pub(super) fn is_open(&self, action: &Action, line: &str, day: Day, target: Option<Tariff<'a>>) -> bool {
        let commitment = self.running(line, day);
        let lacks_lines = self.contract.has_unknown_members && matches!(action, Action::RemoveMember(_));
        // A member that became the lead may have its own commitment, the plan's or both.
        let is_unclear_which =
            commitment.is_some_and(|it| it.predates_lead) && ON_COMMITMENT.contains(&action.kind());
        // Nothing says whether a member's own plan comes back once it has become the lead.
        let leads_with_own_plan = target.is_some_and(|to| {
            self.contract.lines.iter().any(|it| it.id == self.holder && it.plan_beside(to) != to)
        });
        let ranked = commitment.zip(target).zip(self.contract.tariff_on(day));
        (self.between_plans >= Some(day)
            && !matches!(
                action,
                Action::Terminate { .. } | Action::CancelDirectDebit | Action::StartDirectDebit
            ))
            || lacks_lines
            || target.zip(self.contract.tariff_on(day)).is_some_and(|(to, from)| {
                from.terms.plan_change.goes_by_direction() && self.indexation_reorders([from, to, from], day)
            })
            || is_unclear_which
            || leads_with_own_plan
            || (matches!(action, Action::Terminate { .. }) && self.is_between_exit_fees(day))
            || self.collides_with_change(action, line, day, target)
            || ranked.is_some_and(|((it, to), from)| self.indexation_reorders([from, to, it.signed_on], day))
    }

    /// Whether either of two plans may hold, and the exit fee depends on which.
    fn is_between_exit_fees(&self, day: Day) -> bool {
        let [.., (_, from), (_, to)] = self.contract.plans[..] else { return false };
        let signed = self.commitments.iter().map(|it| it.signed_on);
        let mut fees = signed.chain([from, to]).filter_map(|it| it.terms.exit_fee.as_ref());
        let has_own_fee =
            !from.shares_terms_with(to) && [from, to].iter().any(|it| it.terms.exit_fee.is_some());
        self.between_plans >= Some(day)
            && is_undated(from, to, day)
            && (has_own_fee || fees.any(|fee| fee.at_present_fee))
    }

    /// Whether the records break up a group, on a day that they do not settle.
    pub(super) fn breaks_up(&self, event: &Event, tariff: Tariff<'_>) -> bool {
        let least = tariff.terms.group.as_ref().and_then(|group| group.minimum.as_ref());
        let Action::RemoveMember(leaving) = &event.action else { return false };
        let is_prepaid = event.line.as_deref().is_some_and(|line| self.contract.is_prepaid(line, usize::MAX));
        let is_too_few = !is_prepaid && self.count(false) <= least.map_or(1, |least| least.postpaid);
        let passes_lead = event.line.as_deref().is_none_or(|line| line == self.holder)
            && self.contract.lines.iter().any(|line| line.own_plan.is_some());
        event.carried_out && (is_too_few || passes_lead || leaving.remaining_plan.is_some())
    }

    /// Whether a request meets the latest change in a way that the terms do not provide for.
    fn collides_with_change(
        &self,
        action: &Action,
        line: &str,
        day: Day,
        target: Option<Tariff<'a>>,
    ) -> bool {
        let Some(latest) = &self.before_change else { return false };
        let brings_lines = !latest.change.members.is_empty();
        let has_offer = |change: &PlanChange| change.offer != Offer::default();
        match action {
            Action::ChangePlan(new) if self.has_waiting_change(day) => {
                let calls_off = target == self.contract.tariff_on(day);
                brings_lines
                    || has_offer(latest.change)
                    || (calls_off && (has_offer(new) || !new.members.is_empty()))
            }
            Action::Withdraw => {
                let mut since = self.contract.requests[latest.request..].iter();
                brings_lines
                    || latest.replaced_another
                    || since
                        .any(|it| it.answer == Answer::Accepted && BINDING.contains(&it.event.action.kind()))
            }
            Action::AddMember(_) | Action::RemoveMember(_) | Action::EarlyUpgrade { .. } => {
                brings_lines && self.has_waiting_change(day)
            }
            Action::Terminate { .. } => line != self.holder && brings_lines && self.has_waiting_change(day),
            _ => false,
        }
    }

    /// Whether one of these plans lies between the listed and the indexed fee of a plan of another's terms.
    /// No terms say which of the two ranks a plan.
    fn indexation_reorders(&self, plans: [Tariff<'a>; 3], day: Day) -> bool {
        let value = |plan: Tariff<'_>| plan.price(plan.value_price(), day, plan.market.currency_on(day));
        let reach = |plan: Tariff<'a>| {
            let adjustments = self.contract.not_refused().filter(|it| it.tariff.shares_terms_with(plan));
            let mut percents = adjustments
                .filter_map(|request| match request.event.action {
                    Action::IndexPrices { percent } => Some(percent),
                    _ => None,
                })
                .peekable();
            percents.peek()?;
            let indexed = |fees: Range, percent| {
                let (exact, cent) = (fees.map(|fee| fee.raised_by(percent)), Money::from_cents(1));
                fees.or(Range { least: exact.least - cent, most: exact.most + cent })
            };
            Some(percents.fold(Range::exactly(value(plan)?), indexed))
        };
        plans.iter().filter(|plan| plan.terms.indexation.is_some()).any(|&indexed| {
            let others = plans.iter().filter(|other| !other.shares_terms_with(indexed));
            others.filter_map(|&other| value(other)).any(|other| {
                if self.contract.missed_indexation {
                    return true;
                }
                let siblings = self.catalog.tariffs().filter(|plan| plan.shares_terms_with(indexed));
                siblings.filter_map(reach).any(|fees| (fees.least..=fees.most).contains(&other))
            })
        })
    }
}
