//! What a wrapper knows of the history at hand, and its tools for altering bills.

use std::borrow::Cow;

use crate::domain::{
    Action, Bill, BillLine, Day, Event, EventKind, History, LineKind, Money, Outcome, Period, Usage,
    YearMonth,
};
use crate::engine::{self, Options};
use crate::spec::{Catalog, Tariff, Terms, When};

pub(super) struct Case<'a> {
    pub catalog: &'a Catalog,
    pub history: &'a History,
    /// The reference's outcome.
    pub right: &'a Outcome,
}

impl<'a> Case<'a> {
    /// Each request that was accepted, or each that was refused, with its index.
    pub fn requests(&self, accepted: bool) -> impl Iterator<Item = (usize, &'a Event)> + use<'a> {
        let requests = self.history.events.iter().enumerate().filter(|(_, event)| event.is_decided());
        let decided = requests.zip(self.right.decisions.iter().flatten());
        decided.filter(move |(_, decision)| decision.accepted == accepted).map(|(request, _)| request)
    }

    pub fn accepted(&self, kind: EventKind) -> impl Iterator<Item = &'a Event> + use<'a> {
        self.requests(true).map(|(_, event)| event).filter(move |event| event.action.kind() == kind)
    }

    pub fn period_of(&self, day: Day) -> Period {
        self.history.cycle.period_of(day)
    }

    /// The name of the bill for a day.
    pub fn bill_of(&self, day: Day) -> YearMonth {
        self.period_of(day).name()
    }

    pub fn start(&self) -> Option<&'a Event> {
        self.accepted(EventKind::Activate).next()
    }

    pub fn end(&self) -> Option<&'a Event> {
        self.accepted(EventKind::Terminate).next()
    }

    pub fn usage_in(&self, period: YearMonth) -> impl Iterator<Item = &'a Usage> + use<'a> {
        let period = self.history.cycle.period(period);
        self.history
            .events
            .iter()
            .filter(move |event| period.contains(event.at.day()))
            .filter_map(Event::usage)
    }

    /// The account's plans with their first days, as a system would see them that knows only
    /// activations and plain changes.
    pub fn plans(&self) -> Vec<(Day, Tariff<'a>)> {
        let mut plans: Vec<(Day, Tariff)> = Vec::new();
        let opening = self.history.events.first().filter(|event| event.action.kind() == EventKind::Opening);
        for event in opening.into_iter().chain(self.requests(true).map(|(_, event)| event)) {
            let (plan, is_change) = match &event.action {
                Action::Activate(activation) if plans.is_empty() => (&activation.plan, false),
                Action::Opening(opening) => (&opening.plan, false),
                Action::ChangePlan(change) => (&change.plan, true),
                _ => continue,
            };
            let Ok(tariff) = self.catalog.plan(plan) else { continue };
            let waits = |tariff: &Tariff| {
                tariff.terms.plan_change.timing.as_ref().is_some_and(|timing| timing.when == When::PeriodEnd)
            };
            let is_later = is_change && (waits(&tariff) || plans.last().is_some_and(|(_, old)| waits(old)));
            plans.push((
                if is_later { self.period_of(event.at.day()).next().first_day() } else { event.at.day() },
                tariff,
            ));
        }
        plans
    }

    pub fn tariff_on(&self, day: Day) -> Option<Tariff<'a>> {
        self.plans().into_iter().rev().find(|(from, _)| *from <= day).map(|(_, tariff)| tariff)
    }

    /// The plan's monthly fee or minimum spend.
    pub fn value_on(&self, day: Day) -> Option<Money> {
        let tariff = self.tariff_on(day)?;
        tariff.price(tariff.value_price(), day, tariff.market.currency_on(day))
    }

    /// The outcome of an altered copy of the history. Its events keep their ids and are put in order.
    pub fn bill_altered(&self, alter: impl FnOnce(&mut History)) -> Option<Outcome> {
        let mut history = with_ids(self.history);
        alter(&mut history);
        history.events.sort_by_key(|event| event.at);
        bill_leniently(self.catalog, &history)
    }

    pub fn bill_without(&self, is_left_out: impl Fn(usize, &Event) -> bool) -> Option<Outcome> {
        self.bill_altered(|history| {
            let events = std::mem::take(&mut history.events).into_iter().enumerate();
            history
                .events
                .extend(events.filter(|(index, event)| !is_left_out(*index, event)).map(|(_, event)| event));
        })
    }

    pub fn bill_under(&self, change: impl FnMut(&mut Terms)) -> Option<Outcome> {
        bill_leniently(&self.catalog.with_terms_changed(change), self.history)
    }
}

fn with_ids(history: &History) -> History {
    let mut named = history.clone();
    for (index, event) in named.events.iter_mut().enumerate() {
        event.id = Some(history.event_id(index).into_owned());
    }
    named
}

/// A fault can make later events senseless, such as the calls of a line that it turned away. A real
/// system would drop those and go on.
pub(super) fn bill_leniently(catalog: &Catalog, history: &History) -> Option<Outcome> {
    let mut history = Cow::Borrowed(history);
    loop {
        match engine::bill(catalog, &history, Options::default()) {
            Ok(billed) => return Some(billed.outcome),
            Err(error) => {
                let senseless = error
                    .event
                    .filter(|&index| index < history.events.len() && error.missing_price.is_none())?;
                let mut rest = with_ids(&history);
                rest.events.remove(senseless);
                history = Cow::Owned(rest);
            }
        }
    }
}

/// One kind's sum in a period.
pub(super) fn billed(outcome: &Outcome, period: YearMonth, kind: LineKind) -> Money {
    outcome.bill(period).and_then(|bill| bill.sum(kind)).unwrap_or_default()
}

/// Changes one kind's sum, and the total with it.
pub(super) fn change_sum(bill: &mut Bill, kind: LineKind, change: impl FnOnce(Money) -> Money) {
    let old = bill.sum(kind).unwrap_or_default();
    let new = change(old).to_cents();
    if let Some(lines) = bill.lines.as_mut().filter(|_| new != old) {
        let rule = lines.iter().find(|line| line.kind == kind).and_then(|line| line.rule);
        lines.retain(|line| line.kind != kind);
        lines.extend((!new.is_zero()).then_some(BillLine::new(kind, new, rule)));
        bill.total += new - old;
    }
}

/// The same for a period's bill, if it has one.
pub(super) fn change(
    outcome: &mut Outcome,
    period: YearMonth,
    kind: LineKind,
    to: impl FnOnce(Money) -> Money,
) {
    if let Some(bill) = outcome.bills.iter_mut().find(|bill| bill.period == period) {
        change_sum(bill, kind, to);
    }
}

/// Takes some kinds of line in one period from another outcome.
pub(super) fn copy(outcome: &mut Outcome, from: Option<&Outcome>, period: YearMonth, kinds: &[LineKind]) {
    for (from, &kind) in from.iter().flat_map(|from| kinds.iter().map(move |kind| (from, kind))) {
        change(outcome, period, kind, |_| billed(from, period, kind));
    }
}
