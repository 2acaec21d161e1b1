//! One subscription's history in the making: a start, some moves, and perhaps an ending.

use super::boundary_dates::BoundaryDate;
use super::core_fields;
use super::estimate::AccountEstimate;
use super::moves::{Meeting, Mix, Move};
use super::payments::Payer;
use super::plan_pool::PlanPool;
use super::random::Random;
use crate::domain::{
    Action, CpiRate, Cycle, Day, Event, EventKind, History, Moment, Money, Payments, Period, Zone,
};
use crate::spec::Tariff;

/// No further move starts once a history has this many events.
const ENOUGH_EVENTS: usize = 300;

const CAN_BE_CARRIED_OUT: [EventKind; 7] = [
    EventKind::ChangePlan,
    EventKind::AddMember,
    EventKind::RemoveMember,
    EventKind::Terminate,
    EventKind::Suspend,
    EventKind::Resume,
    EventKind::IndexPrices,
];

/// A subscription's place on its account.
#[derive(Clone, Copy)]
pub struct Setting {
    pub cycle: Cycle,
    /// Whether the account may have other subscriptions.
    pub is_shared: bool,
    /// From 1.
    pub number: u32,
}

pub struct Draft<'a, 'c> {
    pub setting: Setting,
    /// The holder's line, where it is not the default.
    pub holder: Option<String>,
    /// The pair that this history is to hold.
    pub meeting: Option<Meeting>,
    /// Whether requests may be written as already carried out.
    pub is_from_records: bool,
    pub pool: &'a PlanPool<'c>,
    pub random: &'a Random,
    pub zone: &'c Zone,
    pub mix: Mix,
    pub estimate: AccountEstimate<'c>,
    pub events: Vec<Event>,
    pub now: Moment,
    /// The last day of the last period that the history may reach.
    pub limit: Day,
    /// How many days an ordinary pause lasts at most.
    pub pace: u32,
    /// The clock stands at a boundary date, so the next move must not choose its own time.
    pub pinned: bool,
    /// The clock stands just before this edge, and what is done now is to be done again on it.
    pub again_on: Option<Day>,
    /// The boundary date that the history started ahead of.
    pub heading_for: Option<BoundaryDate>,
    /// The plan that the account opened elsewhere to move to.
    pub moving_to: Option<Tariff<'c>>,
    pub payer: Option<Payer>,
    pub cpi: Option<Vec<CpiRate>>,
}

impl<'c> Draft<'_, 'c> {
    pub fn write(&mut self) -> History {
        self.activate();
        if let Some(meeting) = self.meeting.filter(|_| !self.estimate.is_over) {
            self.meet(meeting);
        }
        let random = self.random;
        let moves = random.weighted(&[(33, (1, 3)), (47, (4, 9)), (18, (10, 30))]);
        // What runs out within months is over before most histories are, so more of them end early.
        let is_urgent = self.estimate.deadlines().any(|day| day <= self.today().plus_months(4));
        let is_short = self.estimate.is_over
            || random.percent(if self.estimate.trial_end.is_some() {
                55
            } else if is_urgent {
                30
            } else {
                3
            });
        let moves = if is_short { random.within(0..=1) } else { random.within(moves.0..=moves.1) };
        self.settle_in();
        let sweeps_after = random.percent(35).then(|| random.within(0..=moves.min(3)));
        for played in 0..moves {
            if sweeps_after == Some(played) {
                self.sweep_allowances();
            }
            if self.events.len() >= ENOUGH_EVENTS || (self.estimate.is_over && random.percent(80)) {
                break;
            }
            let chosen = self.next_move();
            self.play(chosen);
            if self.again_on.take().is_some_and(|edge| self.visit(edge)) {
                self.pinned = true;
                self.play(chosen);
            }
            (self.pinned, self.again_on) = (false, None);
        }
        self.end();
        self.finish()
    }

    fn next_move(&mut self) -> Move {
        let planned = self.heading_for.take_if(|_| self.random.percent(70));
        let boundary_date = planned.or_else(|| self.random.percent(12).then(|| self.next_boundary_date())?);
        let shown_by = boundary_date
            .filter(|&boundary_date| self.stand_at(boundary_date.day))
            .and_then(|boundary_date| boundary_date.shown_by);
        shown_by.filter(|_| self.random.percent(85)).unwrap_or_else(|| self.mix.pick(self.random))
    }

    fn next_boundary_date(&self) -> Option<BoundaryDate> {
        let ahead = self.today()..=self.today().plus_months(12);
        let boundary_dates = self.pool.boundary_dates_of(self.tariff());
        self.random
            .among(boundary_dates.iter().copied().filter(|boundary_date| ahead.contains(&boundary_date.day)))
    }

    fn finish(&mut self) -> History {
        let posted = self.events.iter().filter_map(|event| event.usage()?.posted).max();
        let today = self.today();
        let deadline =
            self.random.among(self.estimate.deadlines().filter(|&day| day > today)).unwrap_or(today);
        let boundary_date = self.heading_for.map_or(today, |boundary_date| boundary_date.day);
        let later = |months| self.period().plus(months).last_day();
        let until = self.random.weighted(&[
            (12, today),
            (30, later(0)),
            (30, later(1)),
            (14, later(self.random.signed(2..=5))),
            (12, deadline.plus_months(self.random.within(0..=2))),
            (2, self.limit),
        ]);
        let posted = posted.filter(|_| self.random.percent(90)).unwrap_or(today);
        let until = until.max(posted).max(boundary_date).min(self.limit);
        self.go_to(self.zone.start_of(until));
        if !self.setting.is_shared {
            self.cpi.iter_mut().for_each(|rates| rates.retain(|rate| rate.published.year() <= until.year()));
        }
        let payments = if self.payer.is_some() { Payments::Listed } else { Payments::OnTime };
        let history = History::new("A".to_owned(), until, std::mem::take(&mut self.events));
        History { payments, cpi: self.cpi.take(), cycle: self.setting.cycle, ..history }
    }

    pub fn tariff(&self) -> Tariff<'c> {
        self.estimate.tariff
    }

    pub fn today(&self) -> Day {
        self.now.day()
    }

    pub fn period(&self) -> Period {
        self.setting.cycle.period_of(self.today())
    }

    /// The first day of the period after a day's.
    pub fn next_period(&self, day: Day) -> Day {
        self.setting.cycle.period_of(day).next().first_day()
    }

    /// The plan's value today, which sets the scale of the amounts in requests.
    pub fn scale(&self) -> Money {
        self.estimate.value(self.tariff(), self.today()).max(Money::from_cents(1000))
    }

    /// An event of the holder's line.
    pub fn emit(&mut self, action: Action) {
        self.emit_on(0, action);
    }

    /// An event of the line at this place among the account's lines.
    pub fn emit_on(&mut self, line: usize, action: Action) {
        self.emit_for(self.estimate.name_of(line), action);
    }

    /// What the limits forbid is left out, so that no move has to ask.
    pub fn emit_for(&mut self, line: Option<String>, mut action: Action) {
        let is_idle = matches!(action, Action::Usage(_)) && !self.estimate.can_use(self.today());
        let is_abroad = matches!(&action, Action::Usage(record) if record.usage.roaming.is_some());
        if is_idle || !self.pool.allows(action.kind()) || (is_abroad && !self.pool.limits.roaming) {
            return;
        }
        if self.pool.limits.core {
            core_fields::strip(&mut action);
        }
        let lead = self.estimate.lines.first().map(|lead| lead.id.clone());
        if let Action::AddMember(joining) = &mut action {
            joining.group_of = lead.clone().filter(|_| self.setting.is_shared);
        }
        let is_of_account = matches!(action, Action::Pay | Action::IndexPrices { .. });
        let line = line.or(lead.filter(|_| self.setting.number > 1 && !is_of_account));
        let carried_out =
            self.is_from_records && CAN_BE_CARRIED_OUT.contains(&action.kind()) && self.random.percent(70);
        let event = Event { line, carried_out, ..Event::new(self.now, action) };
        self.estimate.note(self.pool, &event);
        let is_repeatable = matches!(
            event.action,
            Action::ChangePlan(_)
                | Action::JoinGroup { .. }
                | Action::EarlyUpgrade { .. }
                | Action::ChooseApp { .. }
                | Action::Commit(_)
                | Action::IndexPrices { .. }
                | Action::RemoveMember(_)
        );
        let again = self.again_on.take_if(|_| is_repeatable).map(|edge| (edge, event.clone()));
        self.events.push(event);
        if let Some((edge, mut event)) = again.filter(|(edge, _)| self.visit(*edge)) {
            if let Action::ChangePlan(change) = &mut event.action {
                change.confirmed = change.confirmed.map(|day| day.max(edge));
            }
            self.emit_for(event.line, event.action);
        }
    }
}
