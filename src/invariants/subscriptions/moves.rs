//! Lines that go from one subscription of the account to another.

use super::{Holding, Part, Subscriptions};
use crate::domain::{Action, Activation, Day, Event};
use crate::invariants::answers::Answers;
use crate::invariants::facts::{LineMove, ObservedContract, Side};
use crate::spec::Tariff;

pub(super) struct Move<'a> {
    line: &'a str,
    day: Day,
    from: usize,
    to: usize,
    /// The number of the account's events before it.
    after_events: usize,
    /// The line was still its old subscription's.
    was_in_service: bool,
    /// The plan of the subscription that starts with it, where no event does that.
    starts: Option<Tariff<'a>>,
}

impl<'a> Subscriptions<'a> {
    pub(super) fn start_own_subscriptions(&mut self, today: Day) {
        for (line, from, left, plan) in Vec::from_iter(self.leaving.extract_if(.., |it| it.2 < today)) {
            let (to, day, after_events) = (self.holders.len(), left.plus_days(1), self.owners.len());
            self.add_subscription(line);
            self.plans[to] = Some(plan);
            self.holdings.push(Holding {
                line,
                subscription: to,
                from: day,
                until: None,
                posted: None,
                prepaid: false,
                has_exited: false,
            });
            self.moves.push(Move {
                line,
                day,
                from,
                to,
                after_events,
                was_in_service: false,
                starts: Some(plan),
            });
        }
    }

    /// A line that another subscription had before brings what it owes.
    pub(super) fn note_arrival(&mut self, line: &'a str, to: usize, event: &Event) {
        self.leaving.retain(|it| it.0 != line);
        let Some(held) = self.holdings.iter().rfind(|it| it.line == line).filter(|it| it.subscription != to)
        else {
            return;
        };
        let (from, day, after_events) = (held.subscription, event.at.day(), self.owners.len());
        let was_in_service =
            held.until.is_none() && self.leads[from] == line && matches!(event.action, Action::AddMember(_));
        self.has_ended[from] |= was_in_service;
        self.moves.push(Move { line, day, from, to, after_events, was_in_service, starts: None });
    }

    /// The fact that starts a subscription for a line that left a group, with the number of events before it.
    pub(super) fn own_start(&self, own: usize) -> Option<(usize, Event)> {
        let (moved, plan) =
            self.moves.iter().find_map(|it| Some((it, it.starts.filter(|_| it.to == own)?)))?;
        let activation =
            Activation { plan: plan.plan.id.clone(), existing_customer: true, ..Activation::default() };
        let event = Event::new(plan.market.zone.start_of(moved.day), Action::Activate(Box::new(activation)));
        Some((moved.after_events, Event { line: Some(moved.line.to_owned()), carried_out: true, ..event }))
    }

    /// Each subscription's side of the moves. They are followed in order, since a line may move on again.
    pub fn moves_of<'p>(&'p self, parts: &'p [Part]) -> Vec<Vec<LineMove<'p>>> {
        let mut all: Vec<Vec<LineMove<'p>>> = vec![Vec::new(); parts.len()];
        for &Move { line, day, from, to, after_events, was_in_service, starts } in &self.moves {
            let events_before = |own: usize| {
                let start = self.own_start(own).filter(|&(place, _)| place <= after_events);
                self.owners[..after_events].iter().filter(|owner| owner.is_none_or(|it| it == own)).count()
                    + usize::from(start.is_some())
            };
            all[from].push(LineMove {
                before: events_before(from),
                line,
                day,
                side: Side::Gives(was_in_service),
            });
            let given = all[from].iter().filter(|it| matches!(it.side, Side::Gives(_))).count();
            let Part { history, outcome, .. } = &parts[from];
            let answers = Answers::read(history, outcome);
            let giver = ObservedContract::follow(self.catalog, history, &answers.requests, &all[from]);
            let is_known = !answers.has_open() && !giver.plans.is_empty();
            let debts = giver.handed_over.into_iter().nth(given - 1).filter(|_| is_known);
            let names_line = |event: &Event| event.line.as_deref() == Some(line);
            if answers.has_open()
                && starts.is_some()
                && self.history.events[after_events..].iter().any(names_line)
            {
                // The line may not have left, and its later events would then be the group's.
                all[from].push(LineMove { before: events_before(from), line, day, side: Side::Takes(None) });
            }
            let before = events_before(to) + usize::from(starts.is_none());
            all[to].push(LineMove { before, line, day, side: Side::Takes(debts) });
        }
        all
    }
}
