//! The one pass over the requests.

use super::commitment::{Commitment, ExitCause};
use super::contract::{Contract, Line, Request};
use super::handsets::{Reduction, Trigger};
use crate::domain::{
    Action, Activation, Channel, DEFAULT_LINE, Day, DevicePurchase, Event, EventKind, History, Joining,
    Leaving, Offer, Period, PlanChange,
};
use crate::invariants::answers::{Answer, Decided};
use crate::spec::{Catalog, PhoneChangeDate, Tariff, When};

pub(super) struct Walk<'a> {
    catalog: &'a Catalog,
    pub contract: Contract<'a>,
    pub holder: &'a str,
    pub commitments: Vec<Commitment<'a>>,
    pub reductions: Vec<Reduction<'a>>,
    /// The first and last period of a fee discount that is sure to run.
    pub fee_discount: Option<(Period, Period)>,
    before_change: Option<BeforeChange<'a>>,
    /// The day on which the group ended and its last line went on alone.
    dissolved: Option<Day>,
    /// The index of the event at hand.
    index: usize,
}

/// What a withdrawal restores.
struct BeforeChange<'a> {
    request: usize,
    plans: Vec<(Day, Tariff<'a>)>,
    commitment: Option<Commitment<'a>>,
    reductions: usize,
    replaced_another: bool,
}

impl<'a> Contract<'a> {
    pub fn follow(catalog: &'a Catalog, history: &'a History, requests: &[Decided<'a>]) -> Self {
        let mut walk = Walk {
            catalog,
            contract: Contract::default(),
            holder: DEFAULT_LINE,
            commitments: Vec::new(),
            reductions: Vec::new(),
            fee_discount: None,
            before_change: None,
            dissolved: None,
            index: 0,
        };
        for decided in requests {
            if walk.step(&history.events[decided.index], decided).is_none() {
                break;
            }
        }
        walk.contract
    }
}

impl<'a> Walk<'a> {
    /// `None` once there is no contract to follow.
    fn step(&mut self, event: &'a Event, decided: &Decided<'a>) -> Option<()> {
        let Decided { index, answer, stated } = *decided;
        let (day, line) = (event.at.day(), event.line.as_deref().unwrap_or(self.holder));
        let target = asked_plan(&event.action).and_then(|plan| self.catalog.plan(plan).ok());
        let opens = matches!(event.action, Action::Activate(_)) && answer == Answer::Accepted;
        let tariff = self.contract.tariff_on(day).or(target.filter(|_| opens))?;
        if self.contract.end.is_some_and(|end| end < day) {
            return None;
        }
        if answer == Answer::Accepted && self.is_undefined(&event.action, day, target) {
            self.contract.horizon = Some(day.period());
            return None;
        }
        let commitment = self.running(line, day);
        self.index = index;
        if answer == Answer::Accepted {
            self.carry_out(&event.action, line, day, tariff, target);
        }
        let (holder, postpaid, prepaid) = (self.holder, self.count(false), self.count(true));
        self.contract.requests.push(Request {
            index,
            event,
            day,
            line,
            answer,
            stated,
            tariff,
            target,
            commitment,
            withdrawn: false,
            starts_trial: self
                .running(line, day)
                .filter(|it| it.signed == day)
                .and_then(|it| it.trial_last_day),
            holder,
            postpaid,
            prepaid,
        });
        (postpaid > 0).then_some(())
    }

    /// Whether a request meets an earlier one in a way that the terms do not provide for.
    fn is_undefined(&self, action: &Action, day: Day, target: Option<Tariff<'a>>) -> bool {
        let is_waiting = self.contract.plans.last().is_some_and(|&(first_day, _)| first_day > day);
        let since_change =
            self.before_change.as_ref().map_or(&[][..], |it| &self.contract.requests[it.request..]);
        let change = since_change.first().and_then(|request| match &request.event.action {
            Action::ChangePlan(change) => Some(change),
            _ => None,
        });
        let brings_lines = change.is_some_and(|change| !change.members.is_empty());
        let brings_offer = change.is_some_and(|change| change.offer != Offer::default());
        let binds = |action: &Action| {
            use EventKind::*;
            matches!(
                action.kind(),
                BuyDevice
                    | Commit
                    | EarlyUpgrade
                    | Suspend
                    | Resume
                    | CancelDirectDebit
                    | Transfer
                    | RemoveMember
            )
        };
        match action {
            _ if self.dissolved == Some(day) => true,
            Action::ChangePlan(new) => {
                is_waiting
                    && (brings_lines
                        || brings_offer
                        || (target == self.contract.tariff_on(day) && new.offer != Offer::default()))
            }
            Action::Withdraw => {
                brings_lines
                    || self.before_change.as_ref().is_some_and(|before| before.replaced_another)
                    || since_change.iter().any(|it| it.answer == Answer::Accepted && binds(&it.event.action))
            }
            Action::AddMember(_) | Action::RemoveMember(_) => is_waiting && brings_lines,
            _ => false,
        }
    }

    fn carry_out(
        &mut self,
        action: &'a Action,
        line: &'a str,
        day: Day,
        tariff: Tariff<'a>,
        to: Option<Tariff<'a>>,
    ) {
        match (action, to) {
            (Action::Activate(activation), _) if self.contract.plans.is_empty() => {
                self.activate(line, day, tariff, activation);
            }
            (Action::ChangePlan(change), Some(to)) => self.change_plan(day, tariff, to, change),
            (Action::Withdraw, _) => self.withdraw(day),
            (Action::Commit(offer), _) => self.sign(line, day, tariff, offer),
            (Action::JoinGroup { .. }, _) => self.contract.end = Some(day.period().last_day()),
            (Action::AddMember(joining), _) => self.add_member(line, day, tariff, joining),
            (Action::RemoveMember(leaving), _) => self.remove_member(line, day, tariff, leaving),
            (Action::BuyDevice(purchase), _) => self.buy(line, day, tariff, purchase),
            (Action::EarlyUpgrade { device, .. }, _) => self.upgrade_early(line, day, tariff, to, device),
            (Action::PayOffDevice, _) => self.instalments_fall_due(Some(line), day),
            (Action::CancelDirectDebit, _) => self.repay_reductions(None, day, Trigger::Cancellation),
            (&Action::Transfer { keeps_direct_debit }, _) => {
                self.fee_discount = None;
                self.repay_reductions(None, day, Trigger::Transfer { keeps_direct_debit });
            }
            (Action::Suspend, _) if self.suspended_since().is_none() => {
                self.contract.pauses.push((day, None))
            }
            (Action::Resume, _) => self.resume(day),
            (Action::Terminate { .. }, _) => self.terminate(day),
            _ => {}
        }
    }

    fn activate(&mut self, line: &'a str, day: Day, tariff: Tariff<'a>, activation: &'a Activation) {
        (self.contract.assumed, self.contract.business) = (activation.assumed, activation.business);
        self.holder = line;
        let old = activation.from_plan.as_ref().filter(|_| tariff.terms.entry.from_group_bill.is_some());
        match old.and_then(|plan| self.catalog.plan(plan).ok()) {
            Some(old) => self.contract.plans.extend([(day, old), (day.period().next().first_day(), tariff)]),
            None => self.contract.plans.push((day, tariff)),
        }
        self.admit(line, false, day);
        activation.members.iter().for_each(|member| self.admit(member, false, day));
        if let Some(initial) = &tariff.terms.commitment.new_customers
            && !(activation.existing_customer || activation.assumed)
        {
            self.commitments.push(Commitment::new(line, day, tariff, initial.months));
        }
        self.sign(line, day, tariff, &activation.offer);
    }

    fn change_plan(&mut self, day: Day, from: Tariff<'a>, to: Tariff<'a>, change: &'a PlanChange) {
        let replaced_another = self.contract.plans.last().is_some_and(|&(first_day, _)| first_day > day);
        if replaced_another {
            self.forget_waiting_downgrade();
        }
        self.before_change = Some(BeforeChange {
            request: self.contract.requests.len(),
            plans: self.contract.plans.clone(),
            commitment: self.running(self.holder, day),
            reductions: self.reductions.len(),
            replaced_another,
        });
        let is_held_back =
            self.running(self.holder, day).is_some_and(|commitment| !commitment.is_on_trial(day))
                && from.terms.plan_change.in_commitment.is_some()
                && super::is_lower(to, from, day);
        self.carry_commitment(day, from, to, change);
        let at_once = to.terms.plan_change.at_once_from.as_ref().is_some_and(|plans| plans.covers(from.plan));
        let waits = !at_once && (waits(from, change.channel) || waits(to, change.channel));
        // A call binds at once, yet a move down starts with the next period: either may prevail. And
        // between plans known only by name, no terms give a date.
        if is_held_back && !waits || [from, to].iter().all(|side| side.terms.plan_change.timing.is_none()) {
            self.contract.irregular.push(day.period());
        }
        let first_day = if waits { day.period().next().first_day() } else { day };
        self.switch(day, first_day, to);
        if !change.members.is_empty() {
            self.contract.irregular.push(day.period());
            change.members.iter().for_each(|member| self.admit(member, false, day));
        }
        if !from.shares_terms_with(to) {
            self.fee_discount = None;
        }
        let settles = self
            .contract
            .exits
            .last()
            .is_some_and(|exit| exit.day == day && !exit.tariff.shares_terms_with(to));
        self.sign(self.holder, day, to, &change.offer);

        self.commitment_mut(self.holder)
            .filter(|_| settles)
            .into_iter()
            .for_each(Commitment::may_have_used_budget);
    }

    /// A change that another replaces before it starts was never made.
    fn forget_waiting_downgrade(&mut self) {
        let before = self.before_change.as_ref().and_then(|before| before.commitment);
        if let Some((before, now)) = before.zip(self.commitment_mut(self.holder)) {
            now.downgrades = now.downgrades.min(before.downgrades);
        }
    }

    /// Puts a plan in the place of any that was still waiting.
    fn switch(&mut self, today: Day, first_day: Day, to: Tariff<'a>) {
        self.contract.plans.retain(|&(from, _)| from <= today);
        if self.contract.tariff_on(today) != Some(to) {
            self.contract.plans.push((first_day, to));
        }
    }

    fn withdraw(&mut self, day: Day) {
        let Some(before) = self.before_change.take() else { return };
        let change = &mut self.contract.requests[before.request];
        change.withdrawn = true;
        let asked = change.day;
        if self.contract.plans.last().is_some_and(|&(from, _)| (asked..=day).contains(&from)) {
            self.contract.irregular.extend(asked.period().through(day.period()));
        }

        self.contract.plans = before.plans;
        self.reductions.truncate(before.reductions);
        self.release(self.holder);
        self.commitments.extend(before.commitment);
    }

    fn upgrade_early(
        &mut self,
        line: &'a str,
        day: Day,
        tariff: Tariff<'a>,
        to: Option<Tariff<'a>>,
        purchase: &'a DevicePurchase,
    ) {
        self.settle(line, day, ExitCause::EarlyUpgrade);
        self.instalments_fall_due(Some(line), day);
        self.fee_discount = None;
        if let Some(to) = to.filter(|&to| to != tariff) {
            self.switch(day, day.period().next().first_day(), to);
        }
        self.buy(line, day, to.unwrap_or(tariff), purchase);
    }

    fn add_member(&mut self, line: &'a str, day: Day, tariff: Tariff<'a>, joining: &Joining) {
        self.admit(line, joining.prepaid, day);
        let old = joining.from_plan.as_ref().and_then(|plan| self.catalog.plan(plan).ok());
        if old.is_some() && tariff.terms.group.as_ref().is_some_and(|group| group.forming.is_some()) {
            self.contract.irregular.push(day.period());
        }
        if joining.commitment_months == 0 || joining.prepaid {
            return;
        }
        let mut commitment = Commitment::new(line, day, old.unwrap_or(tariff), joining.commitment_months);
        commitment.receive(joining.discount, day);
        if let Some(rules) = &tariff.terms.plan_change.moving_in {
            self.record_exit(commitment, day, ExitCause::Settlement(rules.shortfall_rule));
            self.commitment_mut(self.holder).into_iter().for_each(Commitment::may_have_used_budget);
        }
        self.commitments.push(commitment);
    }

    fn remove_member(&mut self, line: &'a str, day: Day, tariff: Tariff<'a>, leaving: &'a Leaving) {
        self.dismiss(day, |member| member.id == line);
        let commitment = self.running(line, day);
        self.release(line);
        self.give_up_handsets(Some(line), day, None, false);
        self.repay_reductions(Some(line), day, Trigger::Departure);
        if line == self.holder {
            let staying = self.contract.lines.iter().find(|line| !line.prepaid && line.until.is_none());
            self.holder = leaving.new_lead.as_deref().or(staying.map(|line| line.id)).unwrap_or(line);
            // The terms do not say whether the lead's commitment leaves with it or stays with the plan.
            self.commitments.extend(commitment.map(|it| Commitment {
                line: self.holder,
                is_doubtful: true,
                ..it
            }));
        }
        let least = tariff.terms.group.as_ref().and_then(|group| group.minimum.as_ref());
        if self.contract.assumed || least.is_none_or(|least| self.count(false) >= least.postpaid) {
            return;
        }
        self.fee_discount = None;
        match leaving.remaining_plan.as_ref().and_then(|plan| self.catalog.plan(plan).ok()) {
            Some(plan) => {
                self.dismiss(day, |member| member.prepaid);
                self.switch(day, day.plus_days(1), plan);
                self.dissolved = Some(day);
            }
            None => {
                self.instalments_fall_due(None, day);
                self.close(day);
            }
        }
    }

    fn resume(&mut self, day: Day) {
        if let Some((since, resumed @ None)) = self.contract.pauses.last_mut() {
            *resumed = Some(day);
            self.commitments.iter_mut().for_each(|commitment| commitment.extend(*since, day));
        }
    }

    fn terminate(&mut self, day: Day) {
        let on_trial = self.running(self.holder, day).is_some_and(|commitment| commitment.is_on_trial(day));
        self.repay_reductions(None, day, if on_trial { Trigger::Departure } else { Trigger::Termination });
        self.give_up_handsets(None, day, None, true);
        for commitment in std::mem::take(&mut self.commitments) {
            self.settle_commitment(commitment, day, ExitCause::Termination);
        }
        self.close(day);
    }

    fn close(&mut self, day: Day) {
        self.contract.end = Some(day);
        self.dismiss(day, |_| true);
    }

    fn admit(&mut self, id: &'a str, prepaid: bool, from: Day) {
        let earlier = self.contract.lines.iter().rfind(|line| line.id == id);
        match earlier.map(|line| line.until) {
            Some(None) => return,
            Some(Some(left)) if left.period() == from.period() => self.contract.irregular.push(from.period()),
            _ => {}
        }
        self.contract.lines.push(Line { id, prepaid, from, until: None, joined_at: self.index });
    }

    fn dismiss(&mut self, day: Day, leaves: impl Fn(&Line<'a>) -> bool) {
        for line in self.contract.lines.iter_mut().filter(|line| leaves(line)) {
            line.until.get_or_insert(day);
        }
    }

    fn count(&self, prepaid: bool) -> u32 {
        let present =
            self.contract.lines.iter().filter(|line| line.prepaid == prepaid && line.until.is_none());
        present.map(|_| 1).sum()
    }

    pub(super) fn suspended_since(&self) -> Option<Day> {
        self.contract.pauses.last().filter(|(_, resumed)| resumed.is_none()).map(|&(since, _)| since)
    }
}

fn asked_plan(action: &Action) -> Option<&String> {
    match action {
        Action::Activate(activation) => Some(&activation.plan),
        Action::ChangePlan(change) => Some(&change.plan),
        Action::EarlyUpgrade { plan, .. } => plan.as_ref(),
        _ => None,
    }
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
