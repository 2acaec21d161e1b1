//! What happens to the contract as a whole, its end included.

use super::Move;
use crate::domain::{Action, EventKind, ExitReason};
use crate::generate::draft::Draft;
use crate::generate::payments::nth_bill_due;
use crate::spec::PlanClass;

impl Draft<'_, '_> {
    pub(super) fn commit(&mut self) {
        let line =
            self.random.among(self.estimate.places(false)).filter(|_| self.random.percent(70)).unwrap_or(0);
        self.aim([self.estimate.commitment.map(|commitment| commitment.end).filter(|_| line == 0)]);
        self.emit_on(line, Action::Commit(self.offer(self.tariff(), true)));
    }

    pub(super) fn transfer(&mut self) {
        self.secure_reduction();
        self.aim([self.debit_edges()[1].filter(|_| self.random.percent(60))]);
        self.emit(Action::Transfer { keeps_direct_debit: self.random.percent(30) });
    }

    pub(super) fn charge(&mut self) {
        self.drift();
        self.emit(Action::Charge { amount: self.random.tenths_of(self.scale(), 1..=15) });
    }

    pub(super) fn suspend(&mut self) {
        self.drift();
        self.emit(Action::Suspend);
        if self.random.percent(25) {
            self.use_service(self.random.pick([Move::Call, Move::Message, Move::Data]));
        }
        if self.random.percent(80) {
            self.resume();
            // A second one shows whether the first is remembered.
            if self.random.percent(40) {
                self.suspend();
            }
        }
    }

    pub(super) fn resume(&mut self) {
        let days = self.random.pick([0, 1, self.random.signed(2..=28), self.random.signed(29..=100)]);
        if self.random.percent(20) {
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
        if let Some(action) = self.random.among(strays) {
            self.emit(action);
        }
    }

    /// Leaves the contract running, ends it, or moves the line into someone else's group.
    pub fn end(&mut self) {
        let random = self.random;
        let joins = self.tariff().terms.joining_groups.is_some() && self.pool.allows(EventKind::JoinGroup);
        let has_stake = self.estimate.deadlines().any(|day| day > self.today());
        if self.estimate.is_over {
            return;
        }
        let trial_end = self.estimate.trial_end.filter(|&end| end > self.today());
        if let Some(end) = trial_end.filter(|_| random.percent(40)) {
            self.visit(random.day_around(end));
            self.emit(Action::Terminate { reason: None });
        } else if random.percent(if joins { 20 } else { 1 }) {
            self.join_group();
        } else if self.pool.allows(EventKind::Terminate) && random.percent(if has_stake { 55 } else { 22 }) {
            self.terminate();
        }
    }

    fn terminate(&mut self) {
        let (random, terms) = (self.random, self.tariff().terms);
        let notice = terms.trial.as_ref().zip(self.estimate.trial_end);
        let notice = notice.map(|(trial, end)| end.plus_days(-trial.deadline.days.cast_signed()));
        let deadline =
            random.among(self.estimate.deadlines().chain(notice).filter(|&day| day >= self.today()));
        let on_the_way = deadline.map(|day| day.plus_days(-random.signed(0..=day.days_since(self.today()))));
        let last_month = deadline.map(|day| day.plus_days(-random.signed(2..=62)));
        self.aim([deadline, deadline, on_the_way, on_the_way, last_month]);
        let listed = random.among(&terms.commitment.no_free_exit).map(|excuse| excuse.reason);
        let reason = listed
            .filter(|_| random.percent(45))
            .or_else(|| random.percent(2).then(|| random.pick(ExitReason::ALL)));
        self.emit(Action::Terminate { reason });
        if random.percent(10) {
            self.pinned = random.percent(50);
            self.play(self.mix.pick(random));
        }
    }

    pub(super) fn join_group(&mut self) {
        let (random, tariff) = (self.random, self.tariff());
        let rules = tariff.terms.joining_groups.as_ref();
        let listed = rules
            .filter(|_| random.percent(75))
            .and_then(|rules| self.pool.pick_named(random, &rules.group_plans));
        let groups = self.pool.neighbours(tariff).filter(|plan| plan.plan.class == PlanClass::Group);
        let own = self.pool.siblings(tariff).filter(|plan| plan.plan.class == PlanClass::Group);
        let Some(group) = listed.or_else(|| random.among(groups)).or_else(|| random.among(own)) else {
            return;
        };
        let has_iphone = self.estimate.commitment.is_some_and(|commitment| commitment.iphone);
        let wait = rules.map(|rules| match rules.with_iphone.as_ref().filter(|_| has_iphone) {
            Some(longer) => longer.bills,
            None => rules.wait.bills,
        });
        let own = [wait, wait].into_iter();
        let theirs =
            group.terms.group.iter().flat_map(|group| &group.member_waits).map(|wait| Some(wait.bills));
        let (started, cycle) = (self.estimate.started, self.setting.cycle);
        self.aim(own.chain(theirs).map(|bills| Some(nth_bill_due(cycle, started, bills?))));
        if random.percent(20) {
            let change = crate::domain::PlanChange {
                plan: group.plan.id.clone(),
                members: self.further_lines(group),
                ..Default::default()
            };
            return self.emit(Action::ChangePlan(Box::new(change)));
        }
        self.emit(Action::JoinGroup { plan: group.plan.id.clone() });
        if random.percent(50) {
            self.pinned = false;
            self.go_on_for_a_while();
            self.emit(Action::Terminate { reason: None });
        }
    }
}
