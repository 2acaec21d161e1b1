//! Plan changes: up, down, back, across terms, too soon and too often; and their withdrawal.

use crate::domain::{Action, Channel, Day, Offer, PlanChange};
use crate::generate::boundary_dates::is_priced;
use crate::generate::draft::Draft;
use crate::generate::payments::nth_bill_due;
use crate::generate::plan_figures::holds;
use crate::spec::Tariff;

impl<'c> Draft<'_, 'c> {
    pub(super) fn change_plans(&mut self) {
        let random = self.random;
        let Some(target) = self.pick_target() else { return };
        self.await_change(target);
        self.request_change(target);
        if let Some(used) = self.estimate.commitment.filter(|it| it.downgraded && random.percent(35)) {
            return self.renew_and_move_down(used.end);
        }
        while random.percent(35) {
            let next = self.next_period(self.today());
            match random.below(4) {
                0 => self.pause(),
                1 => self.month_edge(),
                2 => drop(self.visit(next.plus_days(random.signed(0..=27)))),
                _ => drop(self.visit(random.day_around(self.next_period(next)))),
            }
            self.request_change_now();
        }
    }

    /// A new commitment has a move down of its own.
    fn renew_and_move_down(&mut self, end: Day) {
        if self.random.percent(50) && self.visit(end) {
            self.emit(Action::Commit(self.offer(self.tariff(), true)));
        } else {
            self.visit(self.next_period(self.today()));
            self.emit(Action::BuyDevice(Box::new(self.device(true))));
        }
        if let Some(target) = self.next_lower() {
            self.await_change(target);
            self.request_change(target);
        }
    }

    fn next_lower(&self) -> Option<Tariff<'c>> {
        let (tariff, today) = (self.tariff(), self.today());
        let value = |plan: &Tariff<'c>| self.estimate.value(*plan, today);
        let is_open = |plan: &Tariff<'c>| {
            is_priced(*plan, today) && plan.plan.closed.as_ref().is_none_or(|closed| today < closed.from)
        };
        let in_family = self.pool.siblings(tariff).filter(|plan| plan.plan.family == tariff.plan.family);
        in_family.filter(is_open).filter(|plan| value(plan) < value(&tariff)).max_by_key(value)
    }

    pub(super) fn request_change_now(&mut self) {
        if let Some(target) = self.pick_target() {
            self.request_change(target);
        }
    }

    /// The move that an account was opened on other terms to make.
    pub fn move_in(&mut self, goal: Tariff<'c>) {
        let last_day = goal.terms.entry.window.as_ref().and_then(|window| window.until);
        match last_day.or(goal.plan.closed.as_ref().map(|closed| closed.from)) {
            Some(day) if self.random.percent(15) => drop(self.visit(self.random.day_around(day))),
            Some(_) => self.pause(),
            None => self.await_change(goal),
        }
        self.request_change(goal);
        if self.random.percent(70) {
            self.visit(self.next_period(self.today()));
        }
    }

    /// A move down is aimed at the end of each wait that may apply.
    fn await_change(&mut self, target: Tariff<'c>) {
        let (estimate, today) = (&self.estimate, self.today());
        let is_down = estimate.value(target, today) < estimate.value(self.tariff(), today);
        let Some(commitment) = estimate.running_commitment(today).filter(|_| is_down) else {
            return self.aim([estimate.trial_end]);
        };
        let rules = self.tariff().terms.plan_change.in_commitment.as_ref();
        let months = rules.map(|rules| commitment.start.plus_months(rules.downgrade_after.months));
        let bills = rules.map(|rules| {
            nth_bill_due(
                self.setting.cycle,
                estimate.plan_since.max(commitment.start),
                rules.downgrade_bills.bills,
            )
        });
        let lead_entry = target.terms.group.as_ref().and_then(|group| group.lead_entry.as_ref());
        let as_lead = lead_entry.filter(|_| !target.shares_terms_with(self.tariff()));
        let as_lead =
            as_lead.map(|entry| nth_bill_due(self.setting.cycle, commitment.start, entry.downward.bills));
        let well_after = months.max(bills).map(|day| day.plus_days(self.random.signed(2..=60)));
        let end = Some(commitment.end).filter(|_| self.random.percent(50));
        let last = months.max(bills);
        self.aim([months, bills, last, last, well_after, as_lead, as_lead, as_lead, estimate.trial_end, end]);
    }

    pub(super) fn pick_target(&self) -> Option<Tariff<'c>> {
        let (random, tariff, today) = (self.random, self.tariff(), self.today());
        let value = |plan: Tariff<'c>| self.estimate.value(plan, today);
        let siblings = self.pool.siblings(tariff).filter(|&plan| is_priced(plan, today));
        let others = siblings.clone().filter(|&plan| plan != tariff);
        let rules = tariff.terms.plan_change.in_commitment.as_ref();
        let barred = rules.and_then(|rules| rules.barred.iter().find(|barred| barred.plan == tariff.plan.id));
        let signed =
            self.estimate.commitment.map(|commitment| commitment.plan).filter(|&plan| plan != tariff);
        let away = if tariff.terms.name_only {
            200
        } else if tariff.terms.plan_change.downgrade_penalty.is_some() {
            30
        } else {
            8
        };
        let weight = |applies: bool, weight| if applies { weight } else { 0 };
        let ways = [
            (30, 0),
            (36, 1),
            (16, 2),
            (weight(signed.is_some(), 35), 3),
            (weight(barred.is_some(), 35), 4),
            (away, 5),
            (2, 6),
        ];
        let target = match random.weighted(&ways) {
            0 => random.among(others.clone().filter(|&plan| value(plan) >= value(tariff))),
            1 => self.next_lower(),
            2 => None,
            3 => signed,
            4 => barred.and_then(|barred| self.pool.pick_named(random, &barred.to_plans)),
            5 => self.any_neighbour(),
            _ => Some(tariff),
        };
        target.or_else(|| random.among(others)).or_else(|| random.among(siblings))
    }

    /// A priced plan of other terms, by preference one with room for the account's lines.
    pub(super) fn any_neighbour(&self) -> Option<Tariff<'c>> {
        let (today, lines) = (self.today(), self.estimate.count(false));
        let priced = self.pool.neighbours(self.tariff()).filter(|&plan| is_priced(plan, today));
        let roomy = priced.clone().filter(|&plan| holds(plan, lines) || holds(plan, lines + 1));
        let is_up = self.random.percent(50);
        let value = |plan| self.estimate.value(plan, today);
        let one_way = roomy.clone().filter(|&plan| (value(plan) >= value(self.tariff())) == is_up);
        let chosen = self.random.among(one_way).or_else(|| self.random.among(roomy));
        chosen.filter(|_| self.random.percent(85)).or_else(|| self.random.among(priced))
    }

    fn request_change(&mut self, target: Tariff<'c>) {
        let (random, tariff, today) = (self.random, self.tariff(), self.today());
        let (terms, is_move_in) = (target.terms, !target.shares_terms_with(tariff));
        let phone = terms.plan_change.phone.as_ref();
        let by_phone = if phone.is_some() { 35 } else { 6 };
        let channel =
            random.weighted(&[(55, None), (by_phone, Some(Channel::Phone)), (12, Some(Channel::Written))]);
        let confirmed = (channel == Some(Channel::Phone) && random.percent(50))
            .then(|| today.plus_days(random.signed(0..=9)));
        let needs_offer = is_move_in && terms.entry.required_commitment.is_some();
        let has_offer = random.percent(if needs_offer {
            92
        } else if is_move_in {
            35
        } else {
            8
        });
        let mut change = PlanChange {
            plan: target.plan.id.clone(),
            channel,
            confirmed,
            settle_in_cash: is_move_in && terms.plan_change.moving_in.is_some() && random.percent(25),
            offer: if has_offer { self.offer(target, true) } else { Offer::default() },
            ..PlanChange::default()
        };
        if is_move_in && terms.group.is_some() {
            self.bring_members(target, &mut change);
        }
        self.emit(Action::ChangePlan(Box::new(change)));
        let withdrawal = phone.and_then(|phone| phone.withdrawal.as_ref());
        if random.percent(if withdrawal.is_some() && channel != Some(Channel::Written) { 22 } else { 2 }) {
            let last_day = withdrawal
                .map(|rule| self.days_after(confirmed.unwrap_or(today), rule.days, rule.working_days));
            match last_day.filter(|_| random.percent(70)) {
                Some(day) => drop(self.visit(day.plus_days(random.pick([-1, 0, 0, 1, 1])))),
                None => self.pause(),
            }
            self.emit(Action::Withdraw);
        }
    }

    fn bring_members(&self, target: Tariff<'c>, change: &mut PlanChange) {
        change.members = self.further_lines(target);
        let is_formed = target.terms.group.as_ref().is_some_and(|group| group.forming.is_some());
        if is_formed && !change.members.is_empty() {
            let priced = self.pool.neighbours(target).filter(|&plan| is_priced(plan, self.today()));
            let theirs = self.random.among(priced.clone());
            let interim =
                self.random.pick([None, theirs, theirs, Some(self.tariff()), self.random.among(priced)]);
            change.members_plan = theirs.map(|plan| plan.plan.id.clone());
            change.interim_plan = interim.map(|plan| plan.plan.id.clone());
        }
    }

    fn days_after(&self, start: Day, days: u32, working_days: bool) -> Day {
        let later = (1..=366).map(|count| start.plus_days(count));
        let counted = later.filter(|&day| !working_days || self.tariff().market.is_working_day(day));
        counted.take(days as usize).last().unwrap_or(start)
    }
}
