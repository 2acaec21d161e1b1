//! Which plan a history is about, when it starts, and how the account is opened.

use super::MOST_MONTHS;
use super::boundary_dates::{BoundaryDate, is_on_sale, is_priced, sale_edges, writable};
use super::clock::time_on;
use super::draft::{Draft, Setting};
use super::estimate::AccountEstimate;
use super::moves::{Meeting, Mix, Move};
use super::payments::Payer;
use super::plan_figures::line_range;
use super::plan_pool::{PlanPool, Subject, speaks_of_other_plans};
use super::random::Random;
use crate::domain::{Action, Activation, Cycle, Day, EventKind, HeldCommitment, HeldLine, Opening};
use crate::spec::{CycleStart, Tariff};

impl<'a, 'c> Draft<'a, 'c> {
    /// The account's first subscription.
    pub fn open(pool: &'a PlanPool<'c>, random: &'a Random, setting: Setting) -> Self {
        let subject = pool.pick_subject(random);
        let mix = Mix::draw(pool, random, subject.tariff);
        let (start, heading_for) = pick_start_in_season(random, subject, &mix, setting.cycle);
        let origin = pick_origin(pool, random, subject.tariff, start);
        Draft {
            mix,
            heading_for,
            estimate: AccountEstimate::new(origin.unwrap_or(subject.tariff), start, setting.cycle),
            moving_to: origin.map(|_| subject.tariff),
            holder: random.percent(4).then(|| "H".to_owned()),
            ..Draft::new(pool, random, setting, subject.tariff, start)
        }
    }

    /// A first subscription that can reach a pair, by preference on terms with a rule for its request.
    pub fn open_for(
        pool: &'a PlanPool<'c>,
        random: &'a Random,
        setting: Setting,
        meeting: Meeting,
    ) -> Option<Self> {
        const TRIES: usize = 150;
        (0..TRIES).find_map(|tried| {
            let subject = pool.pick_subject(random);
            let tariff = subject.tariff;
            let fits = meeting.running.is_possible(pool, tariff)
                && (tried > TRIES / 5 || meeting.has_rule_in(tariff));
            let (start, _) = fits.then(|| pick_start(random, subject, setting.cycle))?;
            meeting.running.can_start_on(tariff, start).then(|| Draft {
                meeting: Some(meeting),
                is_from_records: false,
                ..Draft::new(pool, random, setting, tariff, start)
            })
        })
    }

    pub fn new(
        pool: &'a PlanPool<'c>,
        random: &'a Random,
        setting: Setting,
        tariff: Tariff<'c>,
        start: Day,
    ) -> Self {
        let (zone, cycle) = (&tariff.market.zone, setting.cycle);
        let now = time_on(random, zone, start);
        let counts_unpaid_bills = tariff.terms.prepaid.as_ref().is_some_and(|prepaid| {
            prepaid.automatic_top_up.as_ref().is_some_and(|top_up| top_up.stops_at.is_some())
        });
        let lists_payments =
            pool.allows(EventKind::Pay) && random.percent(if counts_unpaid_bills { 25 } else { 10 });
        Draft {
            pool,
            random,
            zone,
            setting,
            holder: None,
            meeting: None,
            is_from_records: pool.limits.shapes.openings && random.percent(10),
            mix: Mix::draw(pool, random, tariff),
            estimate: AccountEstimate::new(tariff, start, cycle),
            events: Vec::new(),
            now,
            limit: cycle.period_of(start).plus(MOST_MONTHS.cast_signed() - 1).last_day(),
            pace: random.pick([2, 6, 6, 20, 45, 120]),
            pinned: false,
            again_on: None,
            heading_for: None,
            moving_to: None,
            payer: lists_payments.then(|| Payer::new(random, zone, now, cycle)),
            cpi: None,
        }
    }

    pub fn activate(&mut self) {
        let (random, tariff) = (self.random, self.tariff());
        let terms = tariff.terms;
        if terms.cycle == CycleStart::Activation && self.today() != self.period().first_day() {
            self.visit(self.next_period(self.today()));
        }
        let is_early = !is_on_sale(tariff, self.today());
        let wants_commitment = self.moving_to.is_some() || self.mix.needs_commitment();
        let is_committed = terms.entry.required_commitment.is_some()
            || self.meeting.is_some_and(|it| it.running.needs_commitment())
            || random.percent(if wants_commitment { 75 } else { 40 });
        let old_plan = random.among(self.pool.neighbours(tariff).filter(|&old| is_priced(old, self.today())));
        let leaves_group_bill = terms.entry.from_group_bill.is_some() && random.percent(12);
        let minds_business = terms.options.business_only.is_some() && self.mix.has(Move::Options);
        let mut activation = Activation {
            plan: tariff.plan.id.clone(),
            members: self.further_lines(tariff),
            offer: self.offer(tariff, is_committed),
            existing_customer: random.percent(if is_early { 70 } else { 25 }),
            business: random.percent(if minds_business { 45 } else { 2 }),
            from_plan: old_plan.filter(|_| leaves_group_bill).map(|old| old.plan.id.clone()),
            assumed: false,
        };
        if let Some(meeting) = self.meeting {
            meeting.running.shape(&mut activation.offer);
        }
        let is_opened = self.pool.limits.shapes.openings
            && self.meeting.is_none()
            && random.percent(if self.is_from_records { 60 } else { 4 });
        let action = match is_opened {
            true => Action::Opening(Box::new(self.opening(activation))),
            false => Action::Activate(Box::new(activation)),
        };
        self.emit_for(self.holder.clone(), action);
        if self.cpi.is_none() {
            self.invent_inflation();
        }
    }

    /// The same subscription, first seen when it is already running.
    fn opening(&self, activation: Activation) -> Opening {
        let (random, today) = (self.random, self.today());
        let Activation { plan, members, offer, .. } = activation;
        let months = offer.commitment_months;
        let commitment = || {
            let from = today.plus_days(random.pick([0, random.signed(1..=40), -random.signed(1..=360)]));
            let until = from.plus_months(months).plus_days(-1).max(today);
            (months > 0).then(|| HeldCommitment {
                from: random.percent(75).then_some(from),
                until,
                discount: offer.discount,
                ..HeldCommitment::default()
            })
        };
        let since = random.pick([None, None, Some(today), Some(today.plus_days(-random.signed(1..=900)))]);
        let member = |line| HeldLine {
            line,
            since,
            commitment: commitment().filter(|_| random.percent(25)),
            ..HeldLine::default()
        };
        let is_listed = !members.is_empty() || self.setting.is_shared || random.percent(85);
        let members = is_listed.then(|| members.into_iter().map(member).collect());
        Opening { plan, since, members, commitment: commitment(), ..Opening::default() }
    }

    /// The postpaid lines to bring to a plan: mostly a number that it takes.
    pub fn further_lines(&self, tariff: Tariff<'_>) -> Vec<String> {
        let (least, most) = line_range(tariff);
        let most = if most == u32::MAX { least + 2 } else { most.min(least + 20) };
        let is_free = self.pool.allows(EventKind::AddMember) && !tariff.terms.name_only;
        let choices = [
            (if self.mix.has(Move::AddMembers) { 120 } else { 45 }, least),
            (30, self.random.within(least..=most)),
            (22, most),
            (2, most + 1),
            (1, least.max(2) - 1),
        ];
        let wanted = if is_free { self.random.weighted(&choices) } else { least };
        (self.estimate.count(false).max(1)..wanted).map(|number| self.new_line(false, number)).collect()
    }

    /// An id that no line has had, given a number that differs within one event.
    pub fn new_line(&self, prepaid: bool, number: u32) -> String {
        let kind = if prepaid { 'P' } else { 'L' };
        let number = self.events.len() * 10 + number as usize + 1;
        match self.setting.number {
            1 => format!("{kind}{number}"),
            subscription => format!("S{subscription}{kind}{number}"),
        }
    }

    /// What an account often does on its first day, so that later moves have something to act on.
    pub fn settle_in(&mut self) {
        if self.estimate.is_over {
            return;
        }
        let goal = self.moving_to.unwrap_or(self.tariff()).terms;
        let has_devices =
            goal.devices.benefit.is_some() || goal.fee_discount.is_some() || goal.budget.is_some();
        if self.random.percent(if has_devices { 30 } else { 4 }) {
            self.take_device();
        }
        if let Some(goal) = self.moving_to.take() {
            self.move_in(goal);
        }
        if self.tariff().terms.prepaid.is_some()
            && self.random.percent(if self.payer.is_some() { 60 } else { 20 })
        {
            self.join(true);
        }
    }
}

/// Mostly a start at which the history's moves have a rule in force to meet.
fn pick_start_in_season(
    random: &Random,
    subject: &Subject<'_>,
    mix: &Mix,
    cycle: Cycle,
) -> (Day, Option<BoundaryDate>) {
    const TRIES: usize = 8;
    let mut starts = std::iter::repeat_with(|| pick_start(random, subject, cycle)).take(TRIES);
    let found = starts.find(|&(start, _)| mix.is_in_season(subject.tariff, start));
    found.filter(|_| random.percent(85)).unwrap_or_else(|| pick_start(random, subject, cycle))
}

/// A day in the plan's era, or at or ahead of one of its boundary dates.
fn pick_start(random: &Random, subject: &Subject<'_>, cycle: Cycle) -> (Day, Option<BoundaryDate>) {
    let Subject { tariff, era, boundary_dates } = subject;
    if let Some(edge) =
        random.among(sale_edges(*tariff)).filter(|_| random.percent(6 * sale_edges(*tariff).len() as u64))
    {
        let start = writable(edge.plus_days(random.pick([-1, 0])));
        if is_priced(*tariff, start) {
            return (start, None);
        }
    }
    if let Some(&boundary_date) = random.among(boundary_dates).filter(|_| random.percent(55)) {
        let lead = random.weighted(&[
            (20, -random.signed(-1..=1)),
            (50, random.signed(2..=70)),
            (30, random.signed(71..=700)),
        ]);
        let start = writable(boundary_date.day.plus_days(-lead));
        let start = if lead > 40 && random.percent(40) { cycle.period_of(start).first_day() } else { start };
        let is_possible = is_on_sale(*tariff, start) || lead <= 1 || random.percent(10);
        if is_possible && is_priced(*tariff, start) {
            return (start, Some(boundary_date));
        }
        if boundary_date.day > era.last && boundary_date.day <= era.last.plus_months(MOST_MONTHS - 6) {
            return (era.last.plus_days(-random.signed(0..=90)).max(era.first), Some(boundary_date));
        }
    }
    let day = era.first.plus_days(random.signed(0..=era.last.days_since(era.first)));
    let (period, month) = (cycle.period_of(day), day.year_month());
    let late = month.day(random.within(28..=month.days()));
    let day = random.weighted(&[(35, period.first_day()), (10, period.last_day()), (8, late), (47, day)]);
    (day.clamp(era.first, era.last), None)
}

/// Sometimes, a plan of other terms to start on.
fn pick_origin<'c>(pool: &PlanPool<'c>, random: &Random, goal: Tariff<'c>, start: Day) -> Option<Tariff<'c>> {
    let chance = if speaks_of_other_plans(goal.terms) { 26 } else { 5 };
    if !pool.allows(EventKind::ChangePlan) || !random.percent(chance) {
        return None;
    }
    let at_once = goal.terms.plan_change.at_once_from.as_ref();
    let lead_entry = goal.terms.group.as_ref().and_then(|group| group.lead_entry.as_ref());
    let named = random.pick([at_once, lead_entry.and_then(|entry| entry.exempt.as_ref()), None, None, None]);
    let is_possible = |&plan: &Tariff<'c>| is_on_sale(plan, start) && is_priced(plan, start);
    let is_named = |plan: &Tariff<'c>| named.is_none_or(|rule| rule.covers(plan.plan));
    let candidates = pool.neighbours(goal).filter(is_possible).filter(is_named);
    let discounted =
        candidates.clone().filter(|plan| plan.price_start(crate::spec::Price::FeeDiscount, start).is_some());
    let value = |plan: Tariff<'c>| plan.price(plan.value_price(), start, plan.market.currency_on(start));
    let dearer = candidates.clone().filter(|&plan| value(plan) > value(goal));
    let preferred = match random.below(4) {
        0 => random.among(discounted),
        1 | 2 => random.among(dearer),
        _ => None,
    };
    preferred.or_else(|| random.among(candidates))
}
