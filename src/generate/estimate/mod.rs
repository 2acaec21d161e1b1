//! What the generator takes the account to be. It only steers: a wrong guess costs an edge, and
//! never decides what is right.

mod members;
mod usage;

use super::boundary_dates::is_on_sale;
use super::plan_figures::holds;
use super::plan_pool::PlanPool;
use crate::domain::{
    Action, Activation, Channel, Cycle, DEFAULT_LINE, Day, Event, Money, Offer, Opening, Period, PlanChange,
};
use crate::spec::{Bucket, Tariff, When};

#[derive(Clone)]
pub struct Line {
    pub id: String,
    pub prepaid: bool,
}

#[derive(Clone, Copy)]
pub struct Commitment<'c> {
    pub plan: Tariff<'c>,
    pub start: Day,
    /// The first day after it.
    pub end: Day,
    pub downgraded: bool,
    pub iphone: bool,
}

pub struct AccountEstimate<'c> {
    pub tariff: Tariff<'c>,
    pub started: Day,
    pub plan_since: Day,
    /// The lead comes first.
    pub lines: Vec<Line>,
    pub former_lines: Vec<Line>,
    pub commitment: Option<Commitment<'c>>,
    /// The first day after the trial.
    pub trial_end: Option<Day>,
    pub device_bought: Option<Day>,
    pub direct_debit_since: Option<Day>,
    pub app: Option<(String, Day)>,
    pub options: Vec<String>,
    pub topped_up: Money,
    pub is_suspended: bool,
    pub is_over: bool,
    ended: Option<Day>,
    period: Period,
    next_tariff: Option<Tariff<'c>>,
    has_changed_plan: bool,
    lead_is_holder: bool,
    /// What was drawn this period, by kind and line.
    used: Vec<(Bucket, usize, u64)>,
}

impl<'c> AccountEstimate<'c> {
    pub fn new(tariff: Tariff<'c>, start: Day, cycle: Cycle) -> Self {
        AccountEstimate {
            tariff,
            started: start,
            plan_since: start,
            lines: Vec::new(),
            former_lines: Vec::new(),
            commitment: None,
            trial_end: None,
            device_bought: None,
            direct_debit_since: None,
            app: None,
            options: Vec::new(),
            topped_up: Money::ZERO,
            is_suspended: false,
            is_over: false,
            ended: None,
            period: cycle.period_of(start),
            next_tariff: None,
            has_changed_plan: false,
            lead_is_holder: true,
            used: Vec::new(),
        }
    }

    pub fn reach(&mut self, day: Day) {
        if day > self.period.last_day() {
            if let Some(next) = self.next_tariff.take() {
                (self.tariff, self.plan_since) = (next, self.period.next().first_day());
            }
            (self.period, self.has_changed_plan, self.topped_up) =
                (self.period.cycle().period_of(day), false, Money::ZERO);
            self.used.clear();
        }
    }

    pub fn value(&self, tariff: Tariff<'_>, day: Day) -> Money {
        tariff.price(tariff.value_price(), day, tariff.market.currency_on(day)).unwrap_or_default()
    }

    pub fn running_commitment(&self, day: Day) -> Option<Commitment<'c>> {
        self.commitment.filter(|commitment| day < commitment.end)
    }

    /// The days on which something that the account holds runs out.
    pub fn deadlines(&self) -> impl Iterator<Item = Day> + Clone + use<> {
        let terms = self.tariff.terms;
        let after = |start: Option<Day>, months: Option<u32>| Some(start?.plus_months(months?));
        let promotion_start = self.commitment.map(|commitment| {
            self.period.cycle().period_of(commitment.start.plus_days(-1)).next().first_day()
        });
        let deadlines = [
            self.commitment.map(|commitment| commitment.end),
            self.trial_end,
            after(promotion_start, terms.promotion.as_ref().map(|promotion| promotion.months)),
            after(self.direct_debit_since, terms.direct_debit.as_ref().map(|debit| debit.months)),
            after(self.device_bought, terms.devices.benefit.as_ref().map(|benefit| benefit.months)),
        ];
        deadlines.into_iter().flatten()
    }

    pub fn can_use(&self, day: Day) -> bool {
        !self.is_over || self.ended == Some(day)
    }

    /// An event's `line`.
    pub fn name_of(&self, line: usize) -> Option<String> {
        self.lines.get(line).filter(|_| line > 0 || !self.lead_is_holder).map(|line| line.id.clone())
    }

    pub fn places(&self, prepaid: bool) -> impl Iterator<Item = usize> + Clone + '_ {
        (0..self.lines.len()).filter(move |&place| self.lines[place].prepaid == prepaid)
    }

    pub fn count(&self, prepaid: bool) -> u32 {
        self.places(prepaid).count() as u32
    }

    pub fn note(&mut self, pool: &PlanPool<'c>, event: &Event) {
        let day = event.at.day();
        let place = event.line.as_ref().and_then(|id| self.lines.iter().position(|line| line.id == *id));
        match &event.action {
            _ if self.is_over => {}
            Action::Usage(record) => self.draw(place.unwrap_or(0), day, &record.usage),
            Action::Activate(activation) => self.activate(activation, event.line.as_deref(), day),
            Action::Opening(opening) => self.open(opening, event.line.as_deref(), day),
            Action::ChangePlan(change) if event.carried_out => {
                (self.tariff, self.plan_since) = (pool.named(&change.plan).unwrap_or(self.tariff), day);
                self.lines.extend(change.members.iter().map(|id| Line { id: id.clone(), prepaid: false }));
                self.next_tariff = None;
            }
            Action::ChangePlan(change) => self.change_plan(pool, change, day),
            Action::Withdraw => (self.next_tariff, self.has_changed_plan) = (None, false),
            Action::Commit(offer) if self.running_commitment(day).is_none() => self.sign(offer, day),
            Action::BuyDevice(device) | Action::EarlyUpgrade { device, .. } if place.unwrap_or(0) == 0 => {
                self.device_bought = Some(day);
                self.sign(&device.offer, day);
            }
            Action::AddMember(joining) => self.add_member(joining, event.line.clone().unwrap_or_default()),
            Action::RemoveMember(leaving) => self.remove_member(pool, leaving, place.unwrap_or(0), day),
            Action::TopUp { amount, .. } => self.topped_up += *amount,
            Action::AddOption { option } => self.options.push(option.clone()),
            Action::RemoveOption { option } => self.options.retain(|held| held != option),
            Action::ChooseApp { app } => self.app = app.clone().map(|app| (app, day)),
            Action::Suspend | Action::Resume => self.is_suspended = event.action == Action::Suspend,
            Action::Terminate { .. } if event.line.is_some() && place != Some(0) => {
                place.into_iter().for_each(|place| self.remove_member(pool, &Default::default(), place, day))
            }
            Action::Terminate { .. } => (self.is_over, self.ended) = (true, Some(day)),
            _ => {}
        }
    }

    fn activate(&mut self, activation: &Activation, holder: Option<&str>, day: Day) {
        let ids =
            [holder.unwrap_or(DEFAULT_LINE)].into_iter().chain(activation.members.iter().map(String::as_str));
        self.lines = ids.map(|id| Line { id: id.to_owned(), prepaid: false }).collect();
        let for_newcomers = self.tariff.terms.commitment.new_customers.as_ref();
        if let Some(rule) = for_newcomers.filter(|_| !activation.existing_customer) {
            self.sign(&Offer { commitment_months: rule.months, ..Offer::default() }, day);
        }
        self.sign(&activation.offer, day);
        let has_right = activation.existing_customer && self.tariff.plan.earlier_edition.is_some();
        let is_open = is_on_sale(self.tariff, day) || has_right;
        self.is_over = !(is_open && holds(self.tariff, self.count(false)));
    }

    fn open(&mut self, opening: &Opening, holder: Option<&str>, day: Day) {
        let members = opening.members.iter().flatten().map(|member| member.line.as_str());
        let ids = [holder.unwrap_or(DEFAULT_LINE)].into_iter().chain(members);
        self.lines = ids.map(|id| Line { id: id.to_owned(), prepaid: false }).collect();
        self.commitment = opening.commitment.as_ref().map(|held| Commitment {
            plan: self.tariff,
            start: held.from.unwrap_or(day),
            end: held.until.plus_days(1),
            downgraded: false,
            iphone: false,
        });
    }

    fn sign(&mut self, offer: &Offer, day: Day) {
        let plan = self.next_tariff.unwrap_or(self.tariff);
        if offer.commitment_months > 0 && !plan.terms.commitment.none {
            let end = day.plus_months(offer.commitment_months);
            self.commitment =
                Some(Commitment { plan, start: day, end, downgraded: false, iphone: offer.iphone });
        }
        if let Some(trial) = plan.terms.trial.as_ref().filter(|_| offer.trial) {
            self.trial_end = Some(day.plus_months(trial.months));
        }
        if offer.direct_debit_discount {
            self.direct_debit_since = Some(day);
        }
    }

    fn change_plan(&mut self, pool: &PlanPool<'c>, change: &PlanChange, day: Day) {
        let Some(target) = pool.named(&change.plan) else { return };
        let (from, to) = (&self.tariff.terms.plan_change, &target.terms.plan_change);
        let is_open = is_on_sale(target, day)
            || (target.shares_terms_with(self.tariff) && target.plan.closed.is_none());
        let is_return = self.commitment.is_some_and(|commitment| commitment.plan == target);
        let is_refused = !(is_open || is_return)
            || !holds(target, self.count(false) + change.members.len() as u32)
            || (self.has_changed_plan && from.once_a_period_rule.is_some())
            || (change.channel == Some(Channel::Phone)
                && from.in_writing_rule.or(to.in_writing_rule).is_some());
        if is_refused || !(is_return || self.may_move_to(target, day)) {
            return;
        }
        let waits = [from, to]
            .iter()
            .any(|rules| rules.timing.as_ref().is_some_and(|timing| timing.when == When::PeriodEnd));
        if waits && !to.at_once_from.as_ref().is_some_and(|rule| rule.covers(self.tariff.plan)) {
            self.next_tariff = Some(target);
        } else {
            (self.tariff, self.plan_since) = (target, day);
        }
        self.has_changed_plan = true;
        self.lines.extend(change.members.iter().map(|id| Line { id: id.clone(), prepaid: false }));
        self.sign(&change.offer, day);
    }

    /// Takes note of a downgrade that it allows.
    fn may_move_to(&mut self, target: Tariff<'c>, day: Day) -> bool {
        let is_down = self.value(target, day) < self.value(self.tariff, day);
        let is_bound = is_down && self.trial_end.is_none_or(|end| day >= end);
        let rules = self.tariff.terms.plan_change.in_commitment.as_ref().filter(|_| is_bound);
        let commitment = self.commitment.as_mut().filter(|commitment| day < commitment.end);
        let Some((rules, commitment)) = rules.zip(commitment) else { return true };
        let paid = super::payments::nth_bill_due(
            self.period.cycle(),
            self.plan_since.max(commitment.start),
            rules.downgrade_bills.bills,
        );
        let has_waited = day >= paid && day >= commitment.start.plus_months(rules.downgrade_after.months);
        has_waited && !std::mem::replace(&mut commitment.downgraded, true)
    }
}
