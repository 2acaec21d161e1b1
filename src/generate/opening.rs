//! Which plan a history is about, when it starts, and how the account is opened.

use super::MOST_MONTHS;
use super::belief::{Belief, line_range};
use super::clock::time_on;
use super::dice::Dice;
use super::draft::Draft;
use super::landmarks::{Landmark, is_on_sale, is_priced, sale_edges, writable};
use super::moves::{Mix, Move};
use super::payments::Payer;
use super::stage::{Stage, Subject, speaks_of_other_plans};
use crate::domain::{Action, Activation, Day, EventKind};
use crate::spec::Tariff;

impl<'a, 'c> Draft<'a, 'c> {
    pub fn open(stage: &'a Stage<'c>, dice: &'a Dice) -> Self {
        let subject = stage.pick_subject(dice);
        let mix = Mix::draw(stage, dice, subject.tariff);
        let (start, heading_for) = pick_start_in_season(dice, subject, &mix);
        let origin = pick_origin(stage, dice, subject.tariff, start);
        let zone = &subject.tariff.market.zone;
        let now = time_on(dice, zone, start);
        let counts_unpaid_bills = subject.tariff.terms.prepaid.as_ref().is_some_and(|prepaid| {
            prepaid.automatic_top_up.as_ref().is_some_and(|top_up| top_up.stops_at.is_some())
        });
        let lists_payments =
            stage.allows(EventKind::Pay) && dice.percent(if counts_unpaid_bills { 25 } else { 10 });
        Draft {
            stage,
            dice,
            zone,
            mix,
            belief: Belief::new(origin.unwrap_or(subject.tariff), start),
            events: Vec::new(),
            now,
            limit: start.period().plus(MOST_MONTHS.cast_signed() - 1).last_day(),
            pace: dice.pick([2, 6, 6, 20, 45, 120]),
            pinned: false,
            again_on: None,
            heading_for,
            moving_to: origin.map(|_| subject.tariff),
            payer: lists_payments.then(|| Payer::new(dice, zone, now)),
            cpi: None,
        }
    }

    pub fn activate(&mut self) {
        let (dice, tariff) = (self.dice, self.tariff());
        let terms = tariff.terms;
        let is_early = !is_on_sale(tariff, self.today());
        let wants_commitment = self.moving_to.is_some() || self.mix.needs_commitment();
        let is_committed =
            terms.entry.required_commitment.is_some() || dice.percent(if wants_commitment { 75 } else { 40 });
        let old_plan = dice.among(self.stage.neighbours(tariff).filter(|&old| is_priced(old, self.today())));
        let leaves_group_bill = terms.entry.from_group_bill.is_some() && dice.percent(12);
        let minds_business = terms.options.business_only.is_some() && self.mix.has(Move::Options);
        let activation = Activation {
            plan: tariff.plan.id.clone(),
            members: self.further_lines(tariff),
            offer: self.offer(tariff, is_committed),
            existing_customer: dice.percent(if is_early { 70 } else { 25 }),
            business: dice.percent(if minds_business { 45 } else { 2 }),
            from_plan: old_plan.filter(|_| leaves_group_bill).map(|old| old.plan.id.clone()),
            assumed: false,
        };
        let holder = dice.percent(4).then(|| "H".to_owned());
        self.emit_for(holder, Action::Activate(Box::new(activation)));
        self.invent_inflation();
    }

    /// The postpaid lines to bring to a plan: mostly a number that it takes.
    pub fn further_lines(&self, tariff: Tariff<'_>) -> Vec<String> {
        let (least, most) = line_range(tariff);
        let most = if most == u32::MAX { least + 2 } else { most.min(least + 20) };
        let is_free = self.stage.allows(EventKind::AddMember) && !tariff.terms.name_only;
        let choices = [
            (if self.mix.has(Move::AddMembers) { 120 } else { 45 }, least),
            (30, self.dice.within(least..=most)),
            (22, most),
            (2, most + 1),
            (1, least.max(2) - 1),
        ];
        let wanted = if is_free { self.dice.weighted(&choices) } else { least };
        (self.belief.count(false).max(1)..wanted).map(|number| self.new_line(false, number)).collect()
    }

    /// An id that no line has had, given a number that differs within one event.
    pub fn new_line(&self, prepaid: bool, number: u32) -> String {
        let kind = if prepaid { 'P' } else { 'L' };
        format!("{kind}{}", self.events.len() * 10 + number as usize + 1)
    }

    /// What an account often does on its first day, so that later moves have something to act on.
    pub fn settle_in(&mut self) {
        if self.belief.is_over {
            return;
        }
        let goal = self.moving_to.unwrap_or(self.tariff()).terms;
        let has_devices =
            goal.devices.benefit.is_some() || goal.fee_discount.is_some() || goal.budget.is_some();
        if self.dice.percent(if has_devices { 30 } else { 4 }) {
            self.take_device();
        }
        if let Some(goal) = self.moving_to.take() {
            self.move_in(goal);
        }
        if self.tariff().terms.prepaid.is_some()
            && self.dice.percent(if self.payer.is_some() { 60 } else { 20 })
        {
            self.join(true);
        }
    }
}

/// Mostly a start at which the history's moves have a rule in force to meet.
fn pick_start_in_season(dice: &Dice, subject: &Subject<'_>, mix: &Mix) -> (Day, Option<Landmark>) {
    const TRIES: usize = 8;
    let mut starts = std::iter::repeat_with(|| pick_start(dice, subject)).take(TRIES);
    let found = starts.find(|&(start, _)| mix.is_in_season(subject.tariff, start));
    found.filter(|_| dice.percent(85)).unwrap_or_else(|| pick_start(dice, subject))
}

/// A day in the plan's era, or at or ahead of one of its landmarks.
fn pick_start(dice: &Dice, subject: &Subject<'_>) -> (Day, Option<Landmark>) {
    let Subject { tariff, era, landmarks } = subject;
    if let Some(edge) =
        dice.among(sale_edges(*tariff)).filter(|_| dice.percent(6 * sale_edges(*tariff).len() as u64))
    {
        let start = writable(edge.plus_days(dice.pick([-1, 0])));
        if is_priced(*tariff, start) {
            return (start, None);
        }
    }
    if let Some(&landmark) = dice.among(landmarks).filter(|_| dice.percent(55)) {
        let lead = dice.weighted(&[
            (20, -dice.signed(-1..=1)),
            (50, dice.signed(2..=70)),
            (30, dice.signed(71..=700)),
        ]);
        let start = writable(landmark.day.plus_days(-lead));
        let start = if lead > 40 && dice.percent(40) { start.period().first_day() } else { start };
        let is_possible = is_on_sale(*tariff, start) || lead <= 1 || dice.percent(10);
        if is_possible && is_priced(*tariff, start) {
            return (start, Some(landmark));
        }
        if landmark.day > era.last && landmark.day <= era.last.plus_months(MOST_MONTHS - 6) {
            return (era.last.plus_days(-dice.signed(0..=90)).max(era.first), Some(landmark));
        }
    }
    let day = era.first.plus_days(dice.signed(0..=era.last.days_since(era.first)));
    let month = day.period();
    let late = month.day(dice.within(28..=month.days()));
    let day = dice.weighted(&[(35, month.first_day()), (10, month.last_day()), (8, late), (47, day)]);
    (day.clamp(era.first, era.last), None)
}

/// Sometimes, a plan of other terms to start on.
fn pick_origin<'c>(stage: &Stage<'c>, dice: &Dice, goal: Tariff<'c>, start: Day) -> Option<Tariff<'c>> {
    let chance = if speaks_of_other_plans(goal.terms) { 26 } else { 5 };
    if !stage.allows(EventKind::ChangePlan) || !dice.percent(chance) {
        return None;
    }
    let at_once = goal.terms.plan_change.at_once_from.as_ref();
    let lead_entry = goal.terms.group.as_ref().and_then(|group| group.lead_entry.as_ref());
    let named = dice.pick([at_once, lead_entry.and_then(|entry| entry.exempt.as_ref()), None, None, None]);
    let is_possible = |&plan: &Tariff<'c>| is_on_sale(plan, start) && is_priced(plan, start);
    let is_named = |plan: &Tariff<'c>| named.is_none_or(|rule| rule.covers(plan.plan));
    let candidates = stage.neighbours(goal).filter(is_possible).filter(is_named);
    let discounted =
        candidates.clone().filter(|plan| plan.price_start(crate::spec::Price::FeeDiscount, start).is_some());
    let value = |plan: Tariff<'c>| plan.price(plan.value_price(), start, plan.market.currency_on(start));
    let dearer = candidates.clone().filter(|&plan| value(plan) > value(goal));
    let preferred = match dice.below(4) {
        0 => dice.among(discounted),
        1 | 2 => dice.among(dearer),
        _ => None,
    };
    preferred.or_else(|| dice.among(candidates))
}
