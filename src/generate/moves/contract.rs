//! What happens to the contract as a whole, its end included.

use crate::domain::{Action, EventKind, ExitReason};
use crate::generate::draft::Draft;
use crate::generate::payments::nth_bill_due;
use crate::spec::PlanClass;

impl Draft<'_, '_> {
    pub(super) fn commit(&mut self) {
        let line = self.dice.among(self.belief.places(false)).filter(|_| self.dice.percent(70)).unwrap_or(0);
        self.aim([self.belief.commitment.map(|commitment| commitment.end).filter(|_| line == 0)]);
        self.emit_on(line, Action::Commit(self.offer(self.tariff(), true)));
    }

    pub(super) fn transfer(&mut self) {
        self.secure_reduction();
        self.aim([self.debit_edges()[1].filter(|_| self.dice.percent(60))]);
        self.emit(Action::Transfer { keeps_direct_debit: self.dice.percent(30) });
    }

    pub(super) fn charge(&mut self) {
        self.drift();
        self.emit(Action::Charge { amount: self.dice.tenths_of(self.scale(), 1..=15) });
    }

    pub(super) fn suspend(&mut self) {
        self.drift();
        self.emit(Action::Suspend);
        if self.dice.percent(80) {
            self.resume();
        }
    }

    pub(super) fn resume(&mut self) {
        let days = self.dice.pick([0, 1, self.dice.signed(2..=28), self.dice.signed(29..=100)]);
        if self.dice.percent(20) {
            self.month_edge();
        } else if !self.pinned {
            self.visit(self.today().plus_days(days));
        }
        self.emit(Action::Resume);
    }

    pub(super) fn stray(&mut self) {
        self.drift();
        let option = self.any_option().map(|option| Action::RemoveOption { option });
        let pay = self.payer.as_ref().map(|_| Action::Pay);
        let app = Action::ChooseApp { app: None };
        let strays = [Action::Withdraw, Action::Resume, Action::PayOffDevice, app]
            .into_iter()
            .chain(option)
            .chain(pay);
        if let Some(action) = self.dice.among(strays) {
            self.emit(action);
        }
    }

    /// Leaves the contract running, ends it, or moves the line into someone else's group.
    pub fn end(&mut self) {
        let dice = self.dice;
        let joins = self.tariff().terms.joining_groups.is_some() && self.stage.allows(EventKind::JoinGroup);
        let has_stake = self.belief.deadlines().any(|day| day > self.today());
        if self.belief.is_over {
            return;
        }
        if dice.percent(if joins { 20 } else { 1 }) {
            self.join_group();
        } else if self.stage.allows(EventKind::Terminate) && dice.percent(if has_stake { 55 } else { 22 }) {
            self.terminate();
        }
    }

    fn terminate(&mut self) {
        let (dice, terms) = (self.dice, self.tariff().terms);
        let notice = terms.trial.as_ref().zip(self.belief.trial_end);
        let notice = notice.map(|(trial, end)| end.plus_days(-trial.deadline.days.cast_signed()));
        let deadline = dice.among(self.belief.deadlines().chain(notice).filter(|&day| day >= self.today()));
        let on_the_way = deadline.map(|day| day.plus_days(-dice.signed(0..=day.days_since(self.today()))));
        let last_month = deadline.map(|day| day.plus_days(-dice.signed(2..=62)));
        self.aim([deadline, deadline, on_the_way, on_the_way, last_month]);
        let listed = dice.among(&terms.commitment.no_free_exit).map(|excuse| excuse.reason);
        let reason = listed
            .filter(|_| dice.percent(45))
            .or_else(|| dice.percent(2).then(|| dice.pick(ExitReason::ALL)));
        self.emit(Action::Terminate { reason });
        if dice.percent(10) {
            self.pinned = dice.percent(50);
            self.play(self.mix.pick(dice));
        }
    }

    fn join_group(&mut self) {
        let (dice, tariff) = (self.dice, self.tariff());
        let rules = tariff.terms.joining_groups.as_ref();
        let listed = rules
            .filter(|_| dice.percent(75))
            .and_then(|rules| self.stage.pick_named(dice, &rules.group_plans));
        let groups = self.stage.neighbours(tariff).filter(|plan| plan.plan.class == PlanClass::Group);
        let Some(group) = listed.or_else(|| dice.among(groups)) else { return };
        let has_iphone = self.belief.commitment.is_some_and(|commitment| commitment.iphone);
        let wait = rules.map(|rules| match rules.with_iphone.as_ref().filter(|_| has_iphone) {
            Some(longer) => longer.bills,
            None => rules.wait.bills,
        });
        let own = [wait, wait].into_iter();
        let theirs =
            group.terms.group.iter().flat_map(|group| &group.member_waits).map(|wait| Some(wait.bills));
        let started = self.belief.started;
        self.aim(own.chain(theirs).map(|bills| Some(nth_bill_due(started, bills?))));
        if dice.percent(20) {
            let change = crate::domain::PlanChange {
                plan: group.plan.id.clone(),
                members: self.further_lines(group),
                ..Default::default()
            };
            return self.emit(Action::ChangePlan(Box::new(change)));
        }
        self.emit(Action::JoinGroup { plan: group.plan.id.clone() });
    }
}
