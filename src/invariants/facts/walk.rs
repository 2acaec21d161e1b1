//! The one pass over the requests.

use super::changes::BeforeChange;
use super::commitment::{Commitment, ExitCause};
use super::contract::{ObservedContract, Request};
use super::handsets::{Reduction, Trigger};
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
    /// The index of the event at hand.
    pub index: usize,
}

impl<'a> ObservedContract<'a> {
    pub fn follow(catalog: &'a Catalog, history: &'a History, requests: &[Decided<'a>]) -> Self {
        let mut walk = Walk {
            catalog,
            contract: ObservedContract { cycle: history.cycle, ..ObservedContract::default() },
            holder: DEFAULT_LINE,
            commitments: Vec::new(),
            coming_commitments: Vec::new(),
            reductions: Vec::new(),
            fee_discount: None,
            before_change: None,
            between_plans: None,
            index: 0,
        };
        for decided in requests {
            let event = &history.events[decided.index];
            if matches!(event.action, Action::IndexPrices { .. }) {
                let tariff = walk.contract.tariff_on(event.at.day());
                walk.contract.missed_indexation |= decided.answer != Answer::Refused
                    && tariff.is_none_or(|it| it.terms.indexation.is_none());
                if event.carried_out && tariff.is_none_or(|it| it.terms.indexation.is_none()) {
                    // No terms say which fees it moved.
                    walk.contract.unjudged_from = Some(history.cycle.period_of(event.at.day()));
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
        let followed = walk.contract.requests.last().map_or(0, |request| request.index + 1);
        if let Some(end) = walk.contract.end
            && history.events[followed..].iter().any(|event| {
                event.carried_out
                    && event.at.day() <= end
                    && !matches!(event.action, Action::IndexPrices { .. })
            })
        {
            // The records contradict one another: something was done to a contract that had ended.
            walk.contract.unjudged_from.get_or_insert(history.cycle.period_of(end));
        }
        if walk.contract.has_unknown_members && names_several_lines(history) {
            // Nothing says when those lines joined, or which of them is the holder's.
            walk.contract.unjudged_from = walk.contract.start().map(|day| history.cycle.period_of(day));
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
        let opens = event.action.starting_plan().is_some() && answer == Answer::Accepted;
        let tariff = self.contract.tariff_on(day).or(target.filter(|_| opens))?;
        if self.contract.end.is_some_and(|end| end < day) {
            return None;
        }
        self.start_commitments(day);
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
        (postpaid > 0).then_some(())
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
            (Action::JoinGroup { .. }, _) => self.contract.end = Some(self.period_of(day).last_day()),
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
        self.instalments_fall_due(None, day);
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

    fn terminate(&mut self, day: Day) {
        let on_trial = self.running(self.holder, day).is_some_and(|commitment| commitment.is_on_trial(day));
        self.repay_reductions(None, day, if on_trial { Trigger::Departure } else { Trigger::Termination });
        self.give_up_handsets(None, day, None, true);
        for commitment in std::mem::take(&mut self.commitments) {
            self.settle_commitment(commitment, day, ExitCause::Termination);
        }
        self.close(day);
    }

    pub fn period_of(&self, day: Day) -> Period {
        self.contract.period_of(day)
    }

    pub fn close(&mut self, day: Day) {
        self.contract.end = Some(day);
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

fn names_several_lines(history: &History) -> bool {
    let on_a_line = history.events.iter().filter(|event| event.line.is_some() || event.usage().is_some());
    let mut lines = on_a_line.map(|event| &event.line);
    lines.next().is_some_and(|first| lines.any(|line| line != first))
}
