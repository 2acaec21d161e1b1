//! A history in the making: an opening, some moves, and perhaps an ending.

use super::belief::Belief;
use super::core_fields;
use super::dice::Dice;
use super::landmarks::Landmark;
use super::moves::{Mix, Move};
use super::payments::Payer;
use super::stage::Stage;
use crate::domain::{Action, CpiRate, Day, Event, History, Moment, Money, Payments, Zone};
use crate::spec::Tariff;

/// No further move starts once a history has this many events.
const ENOUGH_EVENTS: usize = 300;

pub struct Draft<'a, 'c> {
    pub stage: &'a Stage<'c>,
    pub dice: &'a Dice,
    pub zone: &'c Zone,
    pub mix: Mix,
    pub belief: Belief<'c>,
    pub events: Vec<Event>,
    pub now: Moment,
    /// The last day of the last period that the history may reach.
    pub limit: Day,
    /// How many days an ordinary pause lasts at most.
    pub pace: u32,
    /// The clock stands at a landmark, so the next move must not choose its own time.
    pub pinned: bool,
    /// The clock stands just before this edge, and what is done now is to be done again on it.
    pub again_on: Option<Day>,
    /// The landmark that the history started ahead of.
    pub heading_for: Option<Landmark>,
    /// The plan that the account opened elsewhere to move to.
    pub moving_to: Option<Tariff<'c>>,
    pub payer: Option<Payer>,
    pub cpi: Option<Vec<CpiRate>>,
}

impl<'c> Draft<'_, 'c> {
    pub fn write(mut self) -> History {
        self.activate();
        let dice = self.dice;
        let moves = dice.weighted(&[(33, (1, 3)), (47, (4, 9)), (18, (10, 30))]);
        // What runs out within months is over before most histories are, so more of them end early.
        let is_urgent = self.belief.deadlines().any(|day| day <= self.today().plus_months(4));
        let is_short = self.belief.is_over
            || dice.percent(if self.belief.trial_end.is_some() {
                55
            } else if is_urgent {
                30
            } else {
                3
            });
        let moves = if is_short { dice.within(0..=1) } else { dice.within(moves.0..=moves.1) };
        self.settle_in();
        let sweeps_after = dice.percent(35).then(|| dice.within(0..=moves.min(3)));
        for played in 0..moves {
            if sweeps_after == Some(played) {
                self.sweep_allowances();
            }
            if self.events.len() >= ENOUGH_EVENTS || (self.belief.is_over && dice.percent(80)) {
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
        let planned = self.heading_for.take_if(|_| self.dice.percent(70));
        let landmark = planned.or_else(|| self.dice.percent(12).then(|| self.next_landmark())?);
        let shown_by =
            landmark.filter(|&landmark| self.stand_at(landmark.day)).and_then(|landmark| landmark.shown_by);
        shown_by.filter(|_| self.dice.percent(85)).unwrap_or_else(|| self.mix.pick(self.dice))
    }

    fn next_landmark(&self) -> Option<Landmark> {
        let ahead = self.today()..=self.today().plus_months(12);
        let landmarks = self.stage.landmarks_of(self.tariff());
        self.dice.among(landmarks.iter().copied().filter(|landmark| ahead.contains(&landmark.day)))
    }

    fn finish(mut self) -> History {
        let posted = self.events.iter().filter_map(|event| event.usage()?.posted).max();
        let today = self.today();
        let deadline = self.dice.among(self.belief.deadlines().filter(|&day| day > today)).unwrap_or(today);
        let landmark = self.heading_for.map_or(today, |landmark| landmark.day);
        let later = |months| today.period().plus(months).last_day();
        let until = self.dice.weighted(&[
            (12, today),
            (30, later(0)),
            (30, later(1)),
            (14, later(self.dice.signed(2..=5))),
            (12, deadline.plus_months(self.dice.within(0..=2))),
            (2, self.limit),
        ]);
        let posted = posted.filter(|_| self.dice.percent(90)).unwrap_or(today);
        let until = until.max(posted).max(landmark).min(self.limit);
        self.go_to(self.zone.start_of(until));
        if self.dice.percent(5) {
            self.events.iter_mut().zip(1..).for_each(|(event, number)| event.id = Some(format!("e{number}")));
        }
        self.cpi.iter_mut().for_each(|rates| rates.retain(|rate| rate.published.year() <= until.year()));
        let payments = if self.payer.is_some() { Payments::Listed } else { Payments::OnTime };
        History { account: "A".to_owned(), until, payments, cpi: self.cpi, events: self.events }
    }

    pub fn tariff(&self) -> Tariff<'c> {
        self.belief.tariff
    }

    pub fn today(&self) -> Day {
        self.now.day()
    }

    /// The plan's value today, which sets the scale of the amounts in requests.
    pub fn scale(&self) -> Money {
        self.belief.value(self.tariff(), self.today()).max(Money::from_cents(1000))
    }

    /// An event of the holder's line.
    pub fn emit(&mut self, action: Action) {
        self.emit_on(0, action);
    }

    /// An event of the line at this place among the account's lines.
    pub fn emit_on(&mut self, line: usize, action: Action) {
        self.emit_for(self.belief.name_of(line), action);
    }

    /// What the limits forbid is left out, so that no move has to ask.
    pub fn emit_for(&mut self, line: Option<String>, mut action: Action) {
        let is_idle = matches!(action, Action::Usage(_)) && !self.belief.can_use(self.today());
        let is_abroad = matches!(&action, Action::Usage(record) if record.usage.roaming.is_some());
        if is_idle || !self.stage.allows(action.kind()) || (is_abroad && !self.stage.limits.roaming) {
            return;
        }
        if self.stage.limits.core {
            core_fields::strip(&mut action);
        }
        let event = Event { at: self.now, action, line, id: None };
        self.belief.note(self.stage, &event);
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
