//! Changes of plan, and their withdrawal.

use super::commitment::{Commitment, ExitCause, is_lower};
use super::handsets::Reduction;
use super::walk::Walk;
use crate::domain::{Channel, Day, PlanChange};
use crate::spec::PlanClass;
use crate::spec::{Direction, PhoneChangeDate, Tariff, When};

/// The latest change, and what withdrawing it restores.
pub(super) struct BeforeChange<'a> {
    pub change: &'a PlanChange,
    /// Its place among the requests.
    pub request: usize,
    pub replaced_another: bool,
    plans: Vec<(Day, Tariff<'a>)>,
    pub commitments: Vec<Commitment<'a>>,
    reductions: Vec<Reduction<'a>>,
}

impl<'a> Walk<'a> {
    pub(super) fn has_waiting_change(&self, day: Day) -> bool {
        self.contract.plans.last().is_some_and(|&(first_day, _)| first_day > day)
    }

    pub(super) fn change_plan(&mut self, day: Day, from: Tariff<'a>, to: Tariff<'a>, change: &'a PlanChange) {
        self.remember(day, change);
        let is_held_back =
            self.running(self.holder, day).is_some_and(|commitment| !commitment.is_on_trial(day))
                && from.terms.plan_change.in_commitment.is_some()
                && is_lower(to, from, day);
        let waits = change_waits(from, to, day, change.channel);
        // A call binds at once, yet a move down starts with the next period: either may prevail. And
        // between plans known only by name, no terms give a date.
        let is_undated = (is_held_back && !waits) || is_undated(from, to, day);
        if is_undated {
            self.between_plans = Some(self.period_of(day).last_day());
        }
        if is_undated || !change.members.is_empty() {
            self.contract.irregular.push(self.period_of(day));
        }
        let exits = self.contract.exits.len();
        self.carry_commitment(day, from, to, change);
        let first_day = if waits { self.period_of(day).next().first_day() } else { day };
        self.switch(day, first_day, to);
        let mut arriving = self.further_lines();
        arriving.retain(|_| !from.shares_terms_with(to));
        let members_plan =
            change.members_plan.as_ref().and_then(|plan| self.catalog.plan(plan).ok()).unwrap_or(from);
        arriving.extend(
            change.members.iter().map(String::as_str).filter(|_| !members_plan.shares_terms_with(to)),
        );
        let is_for_one = to.terms.group.is_none() && to.plan.class != PlanClass::Group;
        let lets_lines_go = from.terms.group.as_ref().is_some_and(|group| group.leaving.is_some());
        self.splits_on = (is_for_one && lets_lines_go).then_some(first_day);
        change.members.iter().for_each(|member| self.admit(member, false, day));
        if !from.shares_terms_with(to) {
            self.fee_discount = None;
        }
        self.sign(self.holder, day, to, &change.offer);
        self.bind_further_lines(&arriving, day, to, &change.offer);
        if self.contract.exits.len() > exits
            && !from.shares_terms_with(to)
            && let Some(commitment) = self.commitment_mut(self.holder)
        {
            // The old commitment may have been settled from the new budget.
            commitment.may_have_used_budget();
        }
    }

    /// A change that the operator's records show. It holds from its own day, and the commitment goes along.
    pub(super) fn note_change(&mut self, day: Day, from: Tariff<'a>, to: Tariff<'a>, change: &'a PlanChange) {
        self.before_change = None;
        for commitment in self.commitments.iter_mut().filter(|it| it.line == self.holder) {
            commitment.is_doubtful = true;
            // One that starts on the same day may have been signed for either plan.
            if commitment.signed == day {
                commitment.also_signed_on = Some(to);
            }
        }
        if let Some(penalty) =
            from.terms.plan_change.downgrade_penalty.as_ref().filter(|_| is_lower(to, from, day))
        {
            // The records do not say whether the move was one that costs the remaining fees.
            self.settle(self.holder, day, ExitCause::Settlement(penalty.rule));
        }
        if !change.members.is_empty() {
            self.contract.irregular.push(self.contract.period_of(day));
        }
        self.switch(day, day, to);
        change.members.iter().for_each(|member| self.admit(member, false, day));
        if !from.shares_terms_with(to) {
            self.fee_discount = None;
        }
        self.sign(self.holder, day, to, &change.offer);
    }

    fn remember(&mut self, day: Day, change: &'a PlanChange) {
        let replaced_another = self.has_waiting_change(day);
        self.call_off_move_down(day);
        self.before_change = Some(BeforeChange {
            change,
            request: self.contract.requests.len(),
            replaced_another,
            plans: self.contract.plans.clone(),
            commitments: self.commitments.clone(),
            reductions: self.reductions.clone(),
        });
    }

    /// A move down that is replaced or dropped before it starts was never made.
    pub(super) fn call_off_move_down(&mut self, day: Day) {
        let Some(before) = self.before_change.as_ref().filter(|_| self.has_waiting_change(day)) else {
            return;
        };
        for now in &mut self.commitments {
            if let Some(then) =
                before.commitments.iter().find(|it| (it.line, it.signed) == (now.line, now.signed))
            {
                now.downgrades = now.downgrades.min(then.downgrades);
            }
        }
    }

    /// Puts a plan in the place of any that was still waiting.
    pub(super) fn switch(&mut self, today: Day, first_day: Day, to: Tariff<'a>) {
        self.contract.plans.retain(|&(from, _)| from <= today);
        self.splits_on = None;
        if self.contract.tariff_on(today) != Some(to) {
            self.contract.plans.push((first_day, to));
        }
    }

    pub(super) fn withdraw(&mut self, day: Day) {
        let Some(before) = self.before_change.take() else { return };
        let change = &mut self.contract.requests[before.request];
        change.withdrawn = true;
        let asked = change.day;
        if self.contract.plans.last().is_some_and(|&(from, _)| (asked..=day).contains(&from)) {
            let (first, last) = (self.period_of(asked), self.period_of(day));
            self.contract.irregular.extend(first.through(last));
            self.contract.withdrawn.push((first, last));
        }
        self.contract.plans = before.plans;
        self.splits_on = None;
        let holder = self.holder;
        self.reductions.retain(|it| it.line != holder);
        self.reductions.extend(before.reductions.into_iter().filter(|it| it.line == holder));
        let is_kept = |then: &&Commitment<'a>| {
            self.commitments.iter().any(|now| (now.line, now.signed) == (then.line, then.signed))
        };
        let freed = Vec::from_iter(
            before
                .commitments
                .iter()
                .filter(|it| it.line != holder && it.is_on_trial(asked) && !is_kept(it))
                .copied(),
        );
        self.commitments.extend(freed);
        let old = self.contract.tariff_on(day);
        let is_of_change = |it: &Commitment<'a>| {
            it.signed == asked
                && it.signed_on.terms.entry.required_commitment.is_some()
                && old.is_some_and(|old| !old.shares_terms_with(it.signed_on))
        };
        self.commitments.retain(|it| it.line == holder || !is_of_change(it));
        // An opening's commitment that has started since is no part of the change.
        if !self.commitment_mut(self.holder).is_some_and(|it| it.is_from_opening && it.signed > asked) {
            self.release(self.holder);
            self.commitments.extend(before.commitments.into_iter().filter(|it| it.line == holder));
        }
    }
}

/// Whether a change starts with the next period.
pub fn change_waits(from: Tariff<'_>, to: Tariff<'_>, day: Day, channel: Option<Channel>) -> bool {
    // A request counts as a call only under terms that take calls.
    let taker = if to.terms.name_only { from } else { to };
    let channel = if taker.terms.plan_change.phone.is_some() { channel } else { Some(Channel::Written) };
    let at_once = to.terms.plan_change.at_once_from.as_ref().is_some_and(|plans| plans.covers(from.plan));
    let by_direction = direction_of(from, to, day).and_then(|direction| direction.when);
    !at_once
        && by_direction
            .map_or_else(|| waits(from, channel) || waits(to, channel), |when| when == When::PeriodEnd)
}

/// Whether no terms say when a change starts.
pub fn is_undated(from: Tariff<'_>, to: Tariff<'_>, day: Day) -> bool {
    direction_of(from, to, day).is_none_or(|direction| direction.when.is_none())
        && [from, to].iter().all(|it| it.terms.plan_change.timing.is_none())
}

/// What the terms that are left say of a move in this direction.
pub fn direction_of<'c>(from: Tariff<'c>, to: Tariff<'_>, day: Day) -> Option<&'c Direction> {
    let rules = &from.terms.plan_change;
    if rules.goes_by_direction() && is_lower(to, from, day) { rules.down.as_ref() } else { rules.up.as_ref() }
}

/// Whether the terms on one side of a change hold it back to the end of the period.
fn waits(side: Tariff<'_>, channel: Option<Channel>) -> bool {
    let rules = &side.terms.plan_change;
    let deferred = rules.timing.as_ref().is_some_and(|timing| timing.when == When::PeriodEnd);
    let call_binds = rules.phone.as_ref().is_some_and(|phone| phone.binding_rule.is_some());
    if call_binds && !(deferred && channel == Some(Channel::Written)) {
        return side.readings.phone_change_date == PhoneChangeDate::PeriodEnd;
    }
    deferred
}
