//! The one pass over the requests.

use super::changes::BeforeChange;
use super::commitment::{Commitment, ExitCause};
use super::contract::{ObservedContract, Request};
use super::handsets::{Reduction, Trigger};
use super::moves::LineMove;
use crate::domain::{Action, Activation, DEFAULT_LINE, Day, DevicePurchase, Event, History, Period};
use crate::invariants::answers::{Answer, Decided};
use crate::spec::{Catalog, Tariff};

pub(super) struct Walk<'a> {
    pub catalog: &'a Catalog,
    pub contract: ObservedContract<'a>,
    pub holder: &'a str,
    pub commitments: Vec<Commitment<'a>>,
    /// Those that an opening announced, until their first day.
    pub coming_commitments: Vec<Commitment<'a>>,
    pub reductions: Vec<Reduction<'a>>,
    /// The first and last period of a fee discount that is sure to run.
    pub fee_discount: Option<(Period, Period)>,
    pub before_change: Option<BeforeChange<'a>>,
    /// The last day on which it is open which of two plans is in force.
    pub between_plans: Option<Day>,
    /// The lines whose contracts have outlasted their time in the subscription.
    pub gone_on: Vec<&'a str>,
    /// The first day on which the holder is on a plan for one line, without the others.
    pub splits_on: Option<Day>,
    /// The plan that the account shows a joining line to come from, whatever its request says.
    pub arrives_from: Option<Tariff<'a>>,
    /// The index of the event at hand.
    pub index: usize,
}

impl<'a> ObservedContract<'a> {
    pub fn follow(
        catalog: &'a Catalog,
        history: &'a History,
        requests: &[Decided<'a>],
        moves: &[LineMove<'a>],
    ) -> Self {
        let mut walk = Walk {
            catalog,
            contract: ObservedContract { cycle: history.cycle, ..ObservedContract::default() },
            holder: unnamed_holder(history, requests).unwrap_or(DEFAULT_LINE),
            commitments: Vec::new(),
            coming_commitments: Vec::new(),
            reductions: Vec::new(),
            fee_discount: None,
            before_change: None,
            between_plans: None,
            gone_on: Vec::new(),
            splits_on: None,
            arrives_from: None,
            index: 0,
        };
        let (mut moves, mut is_followed, mut indexed_in) =
            (moves.iter().peekable(), true, Vec::<Period>::new());
        for decided in requests {
            let event = &history.events[decided.index];
            while is_followed && let Some(moved) = moves.next_if(|it| it.before <= decided.index) {
                walk.reach(moved.day);
                is_followed = walk.follow_move(moved).is_some();
            }
            if !is_followed {
                break;
            }
            walk.arrives_from = moves.peek().and_then(|moved| moved.plan_given_up(decided.index));
            if walk.contract.plans.is_empty()
                && matches!(event.action, Action::CancelDirectDebit | Action::StartDirectDebit)
            {
                continue;
            }
            if matches!(event.action, Action::IndexPrices { .. }) {
                let tariff = walk.contract.tariff_on(event.at.day());
                if decided.answer != Answer::Refused && tariff.is_none_or(|it| it.terms.indexation.is_none())
                {
                    walk.contract.missed_indexation = true;
                    indexed_in.push(history.cycle.period_of(event.at.day()));
                }
                let period = history.cycle.period_of(event.at.day());
                let is_first_instant = event.at.day() == period.first_day() && event.at.second_of_day() == 0;
                if decided.answer != Answer::Refused && is_first_instant && walk.contract.end.is_some() {
                    // It comes after the contract's end, yet in time for the fee of its last day.
                    indexed_in.push(period);
                }
                if event.carried_out && tariff.is_none_or(|it| it.terms.indexation.is_none()) {
                    // No terms say which fees it moved.
                    walk.reach(event.at.day());
                    walk.contract.unjudged_from = Some(period);
                    break;
                }
                if tariff.is_none() {
                    continue;
                }
            }
            if walk.step(event, decided).is_none() {
                break;
            }
        }
        for moved in moves {
            if walk.contract.unjudged_from.is_none() {
                walk.reach(moved.day);
                walk.follow_move(moved);
            }
        }
        if walk.contract.unjudged_from.is_none() {
            walk.reach(history.until.plus_days(31));
        }
        // The rounded fee of a part period does not show an earlier indexation to the cent.
        let starts_late = |&day: &Day| {
            day > history.cycle.period_of(day).first_day() && indexed_in.iter().any(|it| it.last_day() < day)
        };
        let first_period = walk.contract.start().filter(starts_late).map(|day| history.cycle.period_of(day));
        indexed_in.extend(first_period);
        // A fee from before an indexation that the contract missed says nothing of the fees after it.
        indexed_in.retain(|&period| {
            walk.contract.plans_in(period).any(|(plan, ..)| plan.terms.indexation.is_some())
        });
        walk.contract.irregular.extend(indexed_in);
        let followed = walk.contract.requests.last().map_or(0, |request| request.index + 1);
        if let Some(end) = walk.contract.end
            && history.events[followed..].iter().any(|event| {
                event.carried_out
                    && event.at.day() <= end
                    && !matches!(event.action, Action::IndexPrices { .. })
            })
        {
            // The records contradict one another: something was done to a contract that had ended.
            let last = history.cycle.period_of(end);
            walk.contract.unjudged_from =
                Some(walk.contract.unjudged_from.map_or(last, |from| from.min(last)));
        }
        if walk.contract.has_unknown_members && leaves_lines_open(history) {
            // Nothing says when those lines joined, or which of them is the holder's.
            walk.contract.unjudged_from = walk.contract.start().map(|day| history.cycle.period_of(day));
        }
        walk.contract
    }
}

impl<'a> Walk<'a> {
    /// Does what a waiting change brings about by a day.
    fn reach(&mut self, day: Day) {
        if let Some(first_day) = self.splits_on.take_if(|first_day| *first_day <= day) {
            self.let_others_go(first_day.plus_days(-1));
        }
        // A line that has not ended its contract by then has joined the other group.
        if let Some(end) = self.contract.end.filter(|&end| end < day && self.count(false) > 0) {
            self.gone_on.push(self.holder);
            self.close(end);
        }
    }

    /// After the subscription's end, only the lines that have gone on can still be charged.
    fn step_after_end(&mut self, event: &'a Event, line: &'a str, tariff: Tariff<'a>, answer: Answer) {
        let concerns = matches!(event.action, Action::Terminate { .. } | Action::PayOffDevice)
            && self.gone_on.contains(&line);
        if answer == Answer::Accepted
            && !event.carried_out
            && (concerns || event.action == Action::CancelDirectDebit)
        {
            self.carry_out(event, line, tariff, None);
        }
    }

    /// `None` once there is no contract to follow.
    fn step(&mut self, event: &'a Event, decided: &Decided<'a>) -> Option<()> {
        let Decided { index, answer, stated } = *decided;
        let (day, line) = (event.at.day(), event.line.as_deref().unwrap_or(self.holder));
        let target = asked_plan(&event.action).and_then(|plan| self.catalog.plan(plan).ok());
        let opens = event.action.starting_plan().is_some() && answer == Answer::Accepted;
        let tariff = self.contract.tariff_on(day).or(target.filter(|_| opens))?;
        self.reach(day);
        let is_bound = self.gone_on.contains(&line)
            || self.contract.lines.iter().any(|it| it.id == line && it.until.is_none());
        if is_bound
            && stated.is_some()
            && answer == Answer::Refused
            && matches!(event.action, Action::Terminate { .. })
        {
            self.contract.refused_exits.push(index);
        }
        self.start_commitments(day);
        if self.contract.end.is_some() && self.count(false) == 0 {
            self.step_after_end(event, line, tariff, answer);
            return Some(());
        }
        let bound = if matches!(event.action, Action::ChangePlan(_)) { self.holder } else { line };
        if answer == Answer::Accepted
            && (self.is_open(&event.action, bound, day, target) || self.breaks_up(event, tariff))
        {
            self.contract.unjudged_from = Some(self.period_of(day));
            return None;
        }
        let commitment = self.running(bound, day);
        self.index = index;
        if answer == Answer::Accepted {
            self.carry_out(event, line, tariff, target);
        }
        let (holder, postpaid, prepaid) = (self.holder, self.count(false), self.count(true));
        self.contract.requests.push(Request {
            index,
            event,
            day,
            period: self.contract.period_of(day),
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
        (postpaid > 0 || self.contract.end.is_some()).then_some(())
    }

    fn carry_out(&mut self, event: &'a Event, line: &'a str, tariff: Tariff<'a>, to: Option<Tariff<'a>>) {
        let day = event.at.day();
        match (&event.action, to) {
            (Action::Opening(opening), _) if self.contract.plans.is_empty() => {
                self.open(line, event.at, tariff, opening);
            }
            (Action::ChangePlan(change), Some(to)) if event.carried_out => {
                self.note_change(day, tariff, to, change);
            }
            (Action::Activate(activation), _) if self.contract.plans.is_empty() => {
                self.activate(line, day, tariff, activation);
            }
            (Action::ChangePlan(change), Some(to)) => self.change_plan(day, tariff, to, change),
            (Action::Withdraw, _) => self.withdraw(day),
            (Action::Commit(offer), _) => self.sign(line, day, tariff, offer),
            (Action::JoinGroup { .. }, _) => {
                self.call_off_move_down(day);
                self.switch(day, day, tariff);
                self.contract.end = Some(self.period_of(day).last_day());
            }
            (Action::AddMember(joining), _) => self.add_member(line, day, tariff, joining, event.carried_out),
            (Action::RemoveMember(leaving), _) if event.carried_out => self.note_removal(line, day, leaving),
            (Action::RemoveMember(leaving), _) => self.remove_member(line, day, tariff, leaving),
            (Action::BuyDevice(purchase), _) => {
                self.buy(line, day, self.contract.plan_of(line, tariff), purchase)
            }
            (Action::EarlyUpgrade { device, .. }, _) => self.upgrade_early(line, day, tariff, to, device),
            (Action::PayOffDevice, _) => self.instalments_fall_due(&[line], day, true),
            (Action::CancelDirectDebit, _) => {
                let mut lines = self.gone_on.clone();
                lines.extend(self.lines_not_gone_on().into_iter().filter(|_| self.count(false) > 0));
                self.repay_reductions(&lines, day, Trigger::Cancellation);
            }
            (&Action::Transfer { keeps_direct_debit }, _) => {
                self.fee_discount = None;
                self.repay_reductions(
                    &self.lines_not_gone_on(),
                    day,
                    Trigger::Transfer { keeps_direct_debit },
                );
            }
            (Action::Suspend, _) if self.suspended_since().is_none() => {
                self.contract.pauses.push((day, None))
            }
            (Action::Resume, _) => self.resume(day),
            (Action::SetCap(_) | Action::BarService { .. }, _) => self.contract.has_own_limits = true,
            (Action::Terminate { .. }, _) if line != self.holder || self.gone_on.contains(&line) => {
                self.terminate_line(line, day, tariff);
            }
            (Action::Terminate { .. }, _) => {
                self.end_contracts(&self.lines_not_gone_on(), day);
                self.close(day);
            }
            _ => {}
        }
    }

    fn activate(&mut self, line: &'a str, day: Day, tariff: Tariff<'a>, activation: &'a Activation) {
        self.contract.began = (!activation.assumed).then_some(day);
        self.contract.business = activation.business;
        self.contract.has_unknown_past = activation.assumed;
        self.contract.has_unknown_members = activation.assumed;
        self.contract.has_unknown_commitments = activation.assumed;
        self.holder = line;
        let old = activation.from_plan.as_ref().filter(|_| tariff.terms.entry.from_group_bill.is_some());
        match old.and_then(|plan| self.catalog.plan(plan).ok()) {
            Some(old) => {
                let next = self.period_of(day).next().first_day();
                self.contract.plans.extend([(day, old), (next, tariff)])
            }
            None => self.contract.plans.push((day, tariff)),
        }
        self.admit(line, false, day);
        activation.members.iter().for_each(|member| self.admit(member, false, day));
        if let Some(initial) = &tariff.terms.commitment.new_customers
            && !(activation.existing_customer || activation.assumed)
        {
            self.commitments.push(Commitment::new(line, day, tariff, initial.months, self.contract.cycle));
        }
        self.sign(line, day, tariff, &activation.offer);
        if !activation.assumed {
            self.bind_further_lines(&self.further_lines(), day, tariff, &activation.offer);
        }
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
        self.release(line);
        self.instalments_fall_due(&self.lines_not_gone_on(), day, false);
        self.fee_discount = None;
        let to = to.unwrap_or(tariff);
        self.switch(day, self.period_of(day).next().first_day(), to);
        self.buy(line, day, to, purchase);
    }

    fn resume(&mut self, day: Day) {
        let held = self.contract.tariff_on(day);
        if let Some((since, resumed @ None)) = self.contract.pauses.last_mut() {
            *resumed = Some(day);
            self.commitments.iter_mut().for_each(|commitment| commitment.extend(held, *since, day));
        }
    }

    fn terminate_line(&mut self, line: &'a str, day: Day, tariff: Tariff<'a>) {
        let was_member = !self.gone_on.contains(&line);
        self.end_contracts(&[line], day);
        self.gone_on.retain(|&other| other != line);
        self.dismiss(day, |member| member.id == line);
        if was_member {
            self.call_off_change_if_too_few(day, tariff);
        }
        if was_member && self.is_too_few(tariff) {
            self.dissolve(day, None);
        }
    }

    fn end_contracts(&mut self, lines: &[&'a str], day: Day) {
        for &line in lines {
            let on_trial = self.commitments.iter().any(|it| it.line == line && it.is_on_trial(day));
            self.repay_reductions(
                &[line],
                day,
                if on_trial { Trigger::Departure } else { Trigger::Termination },
            );
            self.reductions.retain(|it| it.line != line);
        }
        self.give_up_handsets(lines, day, None, true);
        for commitment in Vec::from_iter(self.commitments.extract_if(.., |it| lines.contains(&it.line))) {
            self.settle_commitment(commitment, day, ExitCause::Termination);
        }
    }

    pub fn period_of(&self, day: Day) -> Period {
        self.contract.period_of(day)
    }

    pub fn close(&mut self, day: Day) {
        (self.contract.end, self.splits_on) = (Some(day), None);
        self.contract.plans.retain(|&(from, _)| from <= day.plus_days(1));
        self.contract.is_outlasted = !self.gone_on.is_empty();
        self.dismiss(day, |_| true);
    }

    pub(super) fn suspended_since(&self) -> Option<Day> {
        self.contract.pauses.last().filter(|(_, resumed)| resumed.is_none()).map(|&(since, _)| since)
    }
}

fn asked_plan(action: &Action) -> Option<&String> {
    match action {
        Action::Activate(activation) => Some(&activation.plan),
        Action::Opening(opening) => Some(&opening.plan),
        Action::ChangePlan(change) => Some(&change.plan),
        Action::EarlyUpgrade { plan, .. } => plan.as_ref(),
        _ => None,
    }
}

/// The holder is the first line that is named, unless a request has brought that line by then.
fn unnamed_holder<'h>(history: &'h History, requests: &[Decided<'_>]) -> Option<&'h str> {
    let (place, line) = first_named_line(history)?;
    let earlier = requests.iter().filter(|it| it.index < place && it.answer != Answer::Refused);
    let mut brought = earlier.flat_map(|it| history.events[it.index].lines_brought());
    (!brought.any(|other| other == line)).then_some(line)
}

/// With the index of its event. `None` if the first event names the holder or the members.
fn first_named_line(history: &History) -> Option<(usize, &str)> {
    let start = history.events.iter().find(|event| event.action.starting_plan().is_some())?;
    let lacks_members = match &start.action {
        Action::Opening(opening) => opening.members.is_none(),
        other => matches!(other, Action::Activate(activation) if activation.assumed),
    };
    let mut acting =
        history.events.iter().enumerate().filter(|(_, event)| !matches!(event.action, Action::AddMember(_)));
    acting
        .find_map(|(index, event)| Some((index, event.line.as_deref()?)))
        .filter(|_| lacks_members && start.line.is_none())
}

/// Whether a history with no list of members names several lines, or one that may be the holder or a newcomer.
fn leaves_lines_open(history: &History) -> bool {
    let is_brought = |id| history.events.iter().flat_map(Event::lines_brought).any(|line| line == id);
    let on_a_line = history.events.iter().filter(|event| event.line.is_some() || event.usage().is_some());
    let mut lines = on_a_line.map(|event| &event.line);
    lines.next().is_some_and(|first| lines.any(|line| line != first))
        || first_named_line(history).is_some_and(|(_, line)| is_brought(line))
}
