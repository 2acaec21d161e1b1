//! Lines that join, leave and are topped up.

use crate::domain::{
    Action, Destination, DevicePurchase, Joining, Leaving, Money, PlanChange, Service, Share, Usage,
};
use crate::generate::boundary_dates::is_priced;
use crate::generate::draft::Draft;
use crate::generate::payments::nth_bill_due;
use crate::spec::{PlanClass, Tariff};

/// A run of joiners stops here even where the limit is higher.
const MOST_JOINERS: u32 = 8;

impl<'c> Draft<'_, 'c> {
    /// One line, or enough of them to go just over the limit.
    pub(super) fn add_members(&mut self) {
        self.drift();
        let random = self.random;
        let prepaid = random.percent(if self.tariff().terms.prepaid.is_some() { 45 } else { 10 });
        let limit = self
            .tariff()
            .plan
            .lines
            .as_ref()
            .map(|limit| if prepaid { limit.prepaid } else { limit.postpaid });
        let Some(limit) = limit.filter(|_| random.percent(45)) else { return self.join(prepaid) };
        let needs_postpaid =
            self.tariff().terms.group.as_ref().is_some_and(|group| group.prepaid_ratio_rule.is_some());
        let keeps_ratio = needs_postpaid && random.percent(50);
        for _ in (self.estimate.count(prepaid)..=limit).take(MOST_JOINERS as usize) {
            if prepaid && keeps_ratio && self.estimate.count(true) >= self.estimate.count(false) {
                self.emit_for(Some(self.new_line(false, 0)), Action::AddMember(Box::default()));
            }
            if !prepaid && random.percent(40) {
                self.join(false);
            } else {
                let joining = Joining { prepaid, ..Joining::default() };
                self.emit_for(Some(self.new_line(prepaid, 0)), Action::AddMember(Box::new(joining)));
            }
            self.pause();
        }
    }

    pub fn join(&mut self, prepaid: bool) {
        let random = self.random;
        let former = random.among(self.estimate.former_lines.iter().filter(|line| line.prepaid == prepaid));
        let id = former
            .filter(|_| random.percent(70))
            .map_or_else(|| self.new_line(prepaid, 0), |line| line.id.clone());
        let joining = match self.old_plan().filter(|_| !prepaid) {
            Some(old) => self.joining_from(old),
            None => Joining { prepaid, unregistered: prepaid && random.percent(8), ..Joining::default() },
        };
        if joining.paid_bills > 0 && random.percent(60) {
            // If the wait ends with the last of those bills, this one is refused and the next is not.
            let sooner = Joining { paid_bills: joining.paid_bills - 1, ..joining.clone() };
            self.emit_for(Some(self.new_line(false, 1)), Action::AddMember(Box::new(sooner)));
        }
        self.emit_for(Some(id), Action::AddMember(Box::new(joining)));
    }

    /// The plan that a joining line comes from, if one is named.
    fn old_plan(&self) -> Option<Tariff<'c>> {
        let random = self.random;
        let waits = &self.tariff().terms.group.as_ref()?.member_waits;
        let with_wait = random
            .among(waits)
            .filter(|_| random.percent(60))
            .and_then(|wait| self.pool.pick_named(random, &wait.plans));
        let pays_own_fee = self.tariff().terms.group.as_ref().is_some_and(|group| group.fee_per_line);
        let sibling =
            random.among(self.pool.siblings(self.tariff())).filter(|_| pays_own_fee && random.percent(45));
        with_wait
            .or(sibling)
            .or_else(|| random.among(self.pool.neighbours(self.tariff())))
            .filter(|_| random.percent(75))
    }

    fn joining_from(&self, old: Tariff<'c>) -> Joining {
        let (random, terms) = (self.random, self.tariff().terms);
        let mut waits = terms.group.iter().flat_map(|group| &group.member_waits);
        let wait = waits.find(|wait| wait.plans.contains(&old.plan.id));
        let is_bound = old.plan.class != PlanClass::Prepaid && random.percent(55);
        let is_settled = terms.plan_change.moving_in.is_some() && is_bound;
        let new_owner = is_settled && random.percent(50);
        Joining {
            from_plan: Some(old.plan.id.clone()),
            paid_bills: wait.map_or_else(
                || random.pick([0, random.within(1..=30)]),
                |wait| random.pick([wait.bills, random.count_around(wait.bills)]),
            ),
            commitment_months: if is_bound { random.pick([1, 2, random.within(1..=24)]) } else { 0 },
            discount: if is_bound && random.percent(50) {
                random.tenths_of(self.scale(), 1..=60)
            } else {
                Money::ZERO
            },
            new_owner,
            takes_over: new_owner && random.percent(75),
            settle_in_cash: is_settled && random.percent(20),
            ..Joining::default()
        }
    }

    /// With `varies`, the line may first take on debts, or go in another way.
    pub(super) fn remove_member(&mut self, varies: bool) {
        let (random, tariff) = (self.random, self.tariff());
        let group = tariff.terms.group.as_ref();
        if self.estimate.lines.len() == 1 && group.is_some() {
            self.join(tariff.terms.prepaid.is_some() && random.percent(40));
        }
        let rules = group.and_then(|group| group.leaving.as_ref());
        let is_lead = random.percent(if rules.is_some() { 45 } else { 15 });
        let wait = rules
            .filter(|_| is_lead)
            .map(|rules| nth_bill_due(self.setting.cycle, self.estimate.started, rules.lead_downward.bills));
        self.aim([wait.filter(|_| random.percent(60))]);
        if is_lead && rules.is_some() && random.percent(15) {
            return self.hand_over_twice();
        }
        let place = if is_lead { 0 } else { random.among(1..self.estimate.lines.len()).unwrap_or(0) };
        let Some(line) = self.estimate.lines.get(place).cloned() else { return };
        if varies && !line.prepaid && random.percent(35) {
            self.take_on_debts(place);
        }
        let ends_lines = self.pool.limits.shapes.several_subscriptions;
        if varies && place > 0 && ends_lines && random.percent(25) {
            return self.emit_for(Some(line.id), Action::Terminate { reason: None });
        }
        if varies
            && rules.is_some()
            && random.percent(15)
            && let Some(plan) = self.own_plan()
        {
            return self.emit(Action::ChangePlan(Box::new(PlanChange { plan, ..PlanChange::default() })));
        }
        let heir = random
            .among(self.estimate.places(false).skip(1))
            .filter(|_| place == 0 && rules.is_some() && random.percent(88));
        let minimum = group.and_then(|group| group.minimum.as_ref());
        let dissolves =
            !line.prepaid && minimum.is_some_and(|minimum| self.estimate.count(false) <= minimum.postpaid);
        let for_company = group.is_some_and(|group| group.to_company_rule.is_some());
        let leaving = Leaving {
            prepaid: line.prepaid,
            plan: self.own_plan().filter(|_| !line.prepaid && random.percent(70)),
            new_lead: heir.map(|place| self.estimate.lines[place].id.clone()),
            remaining_plan: self.own_plan().filter(|_| dissolves && random.percent(65)),
            to_company: !line.prepaid && for_company && random.percent(35),
        };
        let has_plan = leaving.plan.is_some() && !leaving.to_company;
        self.emit_for(Some(line.id.clone()), Action::RemoveMember(Box::new(leaving)));
        if !line.prepaid && ends_lines && random.percent(45) {
            self.go_on_for_a_while();
            if has_plan && random.percent(30) {
                self.emit_for(
                    Some(line.id.clone()),
                    Action::Usage(Usage::at_home(Service::Call, Destination::National, 61).into()),
                );
            }
            self.emit_for(Some(line.id), Action::Terminate { reason: None });
        } else if dissolves && random.percent(50) {
            self.go_on_for_a_while();
            self.emit(Action::Terminate { reason: None });
        }
        if place > 0 && !dissolves && random.percent(20) {
            self.pause();
            self.join(line.prepaid);
        }
    }

    /// Two leads leave on one day for a plan of no less value, which the terms allow once a period.
    fn hand_over_twice(&mut self) {
        for _ in self.estimate.count(false)..3 {
            self.join(false);
        }
        let (tariff, today) = (self.tariff(), self.today());
        let single = self.pool.neighbours(tariff).filter(|plan| plan.plan.class != PlanClass::Group);
        let dearest = single
            .filter(|&plan| is_priced(plan, today))
            .max_by_key(|&plan| self.estimate.value(plan, today));
        let lines: Vec<String> =
            self.estimate.places(false).map(|at| self.estimate.lines[at].id.clone()).collect();
        for pair in lines.windows(2).take(2) {
            let plan = dearest.map(|plan| plan.plan.id.clone());
            let leaving = Leaving { plan, new_lead: Some(pair[1].clone()), ..Leaving::default() };
            self.emit_for(Some(pair[0].clone()), Action::RemoveMember(Box::new(leaving)));
        }
    }

    /// A handset on instalments, often with a commitment, for the line at this place.
    fn take_on_debts(&mut self, place: usize) {
        let random = self.random;
        let price = random.tenths_of(self.scale(), 30..=120);
        let device = DevicePurchase {
            price,
            benefit: price.share(Share::of(random.within(0..=3u32), 4u32)).to_cents(),
            instalments: random.pick([3, 12, 24]),
            offer: if random.percent(70) { self.offer(self.tariff(), true) } else { Default::default() },
            ..DevicePurchase::default()
        };
        self.emit_on(place, Action::BuyDevice(Box::new(device)));
        self.pause();
    }

    /// Stays on the day, or moves on by days or months.
    pub(super) fn go_on_for_a_while(&mut self) {
        let days = self.random.pick([0, 1, self.random.signed(2..=30), self.random.signed(31..=120)]);
        self.visit(self.today().plus_days(days));
    }

    /// A plan for a line on its own, often the one nearest in value.
    fn own_plan(&self) -> Option<String> {
        let (tariff, today) = (self.tariff(), self.today());
        let value = |plan: Tariff<'c>| self.estimate.value(plan, today);
        let single = self
            .pool
            .neighbours(tariff)
            .filter(|&plan| plan.plan.class != PlanClass::Group && is_priced(plan, today));
        let near = match self.random.below(5) {
            0 => single.clone().filter(|&plan| value(plan) < value(tariff)).max_by_key(|&plan| value(plan)),
            1 => single.clone().filter(|&plan| value(plan) >= value(tariff)).min_by_key(|&plan| value(plan)),
            _ => None,
        };
        near.or_else(|| self.random.among(single)).map(|plan| plan.plan.id.clone())
    }

    pub(super) fn top_up(&mut self) {
        let random = self.random;
        if self.estimate.count(true) == 0 && self.tariff().terms.prepaid.is_some() {
            self.join(true);
        }
        self.drift();
        for _ in 0..random.pick([1, 1, 2, 3]) {
            let tariff = self.tariff();
            let line = random.among(self.estimate.places(true)).filter(|_| random.percent(97)).unwrap_or(0);
            let billed = tariff.terms.prepaid.as_ref().and_then(|prepaid| prepaid.billed_top_up.as_ref());
            let stated = |amount| tariff.stated(amount, self.today());
            let room =
                billed.map(|rule| stated(rule.cap.amount) - stated(rule.amount) - self.estimate.topped_up);
            let at_cap = room.map(|room| room + Money::from_cents(random.pick([-1, 0, 0, 1, 1, 5000])));
            let amount = at_cap.filter(|amount| amount.is_positive() && random.percent(60));
            let amount = amount.unwrap_or_else(|| random.tenths_of(self.scale(), 1..=6));
            let valid_days =
                (billed.is_none() && random.percent(60)).then(|| random.pick([1, 7, 30, 90, 365]));
            self.emit_on(line, Action::TopUp { amount, valid_days });
            self.pause();
            if line > 0 && random.percent(15) {
                let leaving = Leaving { prepaid: true, ..Leaving::default() };
                return self.emit_on(line, Action::RemoveMember(Box::new(leaving)));
            }
        }
    }
}
