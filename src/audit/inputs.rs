//! All that the files say about one account, apart from its usage export.

use std::collections::BTreeMap;

use super::documents::{Documents, Holder};
use super::snapshot::Placed;
use crate::domain::{Action, CpiRate, Cycle, Day, Event, History, InputError, Location, Outcome, Payments};
use crate::import::{ChangeRow, Invoice, Row, SourcedEvent, SourcedHistory, SubscriptionRow};
use crate::spec::{Catalog, Market};

pub type InputsByAccount = BTreeMap<String, AccountInputs>;

#[derive(Default)]
pub struct AccountInputs {
    /// The account as it was first written.
    pub name: String,
    /// In the order of the files, and then of time.
    pub events: Vec<Placed<Event>>,
    /// The first and last day to bill, where a history states them.
    pub from: Option<Day>,
    pub until: Option<Day>,
    cycle: Option<Cycle>,
    payments: Payments,
    cpi: Option<Vec<CpiRate>>,
    pub subscriptions: Vec<Placed<SubscriptionRow>>,
    pub changes: Vec<Placed<ChangeRow>>,
    /// Some of its lines are in a family that has lines in another account.
    pub shares_a_family: bool,
    /// These two become `documents`.
    pub invoices: Vec<Invoice>,
    pub outcomes: Vec<(Outcome, Row)>,
    pub documents: Documents,
    /// Why its bills could not be read, under `--skip-bad-rows`.
    pub has_bad_bills: bool,
}

impl AccountInputs {
    pub fn named(name: String) -> AccountInputs {
        AccountInputs { name, ..AccountInputs::default() }
    }

    pub fn add_history(&mut self, sourced: SourcedHistory) {
        let SourcedHistory { history, location, event_lines, until_given } = sourced;
        let place = |line| Location { line: Some(line), ..location.clone() };
        self.events.extend(history.events.into_iter().zip(event_lines.into_iter().map(place)));
        self.from = self.from.max(history.from);
        self.until = self.until.max(Some(history.until).filter(|_| until_given));
        self.cycle = self.cycle.or(Some(history.cycle).filter(|&cycle| cycle != Cycle::CALENDAR));
        self.payments = self.payments.max(history.payments);
        self.cpi = history.cpi.or(self.cpi.take());
    }

    pub fn add_event(&mut self, row: SourcedEvent, place: Location) {
        self.events.push((row.event, place));
        self.until = self.until.max(row.until);
        self.cycle = self.cycle.or(row.cycle);
        self.payments = self.payments.max(row.payments.unwrap_or_default());
    }

    /// Puts the events in time order, with each resent record once. Requests get ids, since the
    /// export's usage would move their positions.
    pub fn order_events(&mut self) -> Result<(), InputError> {
        self.events.sort_by_key(|(event, _)| (event.at, event.action.starting_plan().is_none()));
        let mut starts = self.events.iter().filter(|(event, _)| event.action.starting_plan().is_some());
        if let Some(((_, first), (_, second))) =
            starts.next().zip(starts.find(|(event, _)| event.line.is_none()))
        {
            let cause = format!(
                "account `{}` is activated a second time; the first is at {first}, and a further subscription must name its `line`",
                self.name
            );
            return Err(InputError { location: Some(second.clone()), cause });
        }
        let (mut events, places): (Vec<Event>, Vec<_>) = std::mem::take(&mut self.events).into_iter().unzip();
        for (position, event) in (1..).zip(&mut events).filter(|(_, event)| event.action.is_request()) {
            event.id.get_or_insert_with(|| position.to_string());
        }
        let resent = Vec::from_iter((0..events.len()).map(|index| History::is_resent(&events, index)));
        let placed = events.into_iter().zip(places).zip(resent);
        self.events = placed.filter(|(_, is_resent)| !is_resent).map(|(placed, _)| placed).collect();
        Ok(())
    }

    /// Whether its events start a subscription. They then win over its rows in a snapshot.
    pub fn has_history(&self) -> bool {
        self.events.iter().any(|(event, _)| event.action.starting_plan().is_some())
    }

    /// Every plan that its events and rows name, the first one first.
    pub fn plans(&self) -> impl Iterator<Item = &str> {
        let of_events = self.events.iter().filter_map(|(event, _)| event.action.new_plan());
        let of_changes = self.changes.iter().flat_map(|(row, _)| row.old_plan.iter().chain([&row.new_plan]));
        of_events
            .chain(self.subscriptions.iter().map(|(row, _)| &row.plan).chain(of_changes).map(String::as_str))
    }

    pub fn market<'c>(&self, catalog: &'c Catalog) -> Option<&'c Market> {
        self.plans().find_map(|plan| Some(catalog.plan(plan).ok()?.market))
    }

    /// The row that names a plan which the catalog lacks, as an error.
    pub fn unknown_plan(&self, plan: &str) -> Option<InputError> {
        let of_rows = self
            .subscriptions
            .iter()
            .filter(|(row, _)| row.plan == plan)
            .map(|(row, place)| (&row.unknown_plan, place));
        let of_changes = self
            .changes
            .iter()
            .filter(|(row, _)| row.new_plan == plan || row.old_plan.as_deref() == Some(plan));
        let mut rows = of_rows.chain(of_changes.map(|(row, place)| (&row.unknown_plan, place)));
        rows.find_map(|(cause, place)| {
            Some(InputError { location: Some(place.clone()), cause: cause.clone()? })
        })
    }

    /// The first and last day on which some line may have been in service.
    pub fn service(&self) -> (Day, Day) {
        if !self.has_history() {
            let first = self.subscriptions.iter().map(|(row, _)| row.start.unwrap_or(Day::EARLIEST)).min();
            let last = self.subscriptions.iter().map(|(row, _)| row.end.unwrap_or(Day::LATEST)).max();
            return (first.unwrap_or(Day::EARLIEST), last.unwrap_or(Day::LATEST));
        }
        let events = || self.events.iter().map(|(event, _)| event);
        let first = events().find_map(|event| match &event.action {
            Action::Opening(opening) => Some(opening.since.unwrap_or(Day::EARLIEST)),
            other => other.starting_plan().map(|_| event.at.day()),
        });
        let holders = Vec::from_iter(events().filter(|event| event.action.starting_plan().is_some()));
        let end_of = |start: &&Event| {
            let is_its = |event: &&Event| {
                event.line == start.line || (event.line.is_none() && std::ptr::eq(*start, holders[0]))
            };
            let mut ends = events()
                .filter(|event| matches!(event.action, Action::Terminate { .. }) && event.at >= start.at);
            ends.rfind(is_its).map_or(Day::LATEST, |event| event.at.day())
        };
        (first.unwrap_or(Day::EARLIEST), holders.iter().map(end_of).max().unwrap_or(Day::LATEST))
    }

    /// Turns its invoices and outcomes into documents, which settles its cycle.
    pub fn settle_documents(&mut self, market: &Market) -> Result<(), InputError> {
        let (invoices, outcomes) = (std::mem::take(&mut self.invoices), std::mem::take(&mut self.outcomes));
        // An ended subscription may keep the cycle that it had then.
        let latest = self
            .subscriptions
            .iter()
            .filter(|(row, _)| row.cycle.is_some())
            .max_by_key(|(row, _)| row.end.unwrap_or(Day::LATEST));
        let cycle = self.cycle.or(latest.and_then(|(row, _)| row.cycle));
        self.documents =
            Documents::of(&invoices, &outcomes, &Holder { market, cycle, service: self.service() })?;
        Ok(())
    }

    /// Its settings, with these events.
    pub fn history(&self, until: Day, events: Vec<Event>) -> History {
        let (cycle, cpi) = (self.documents.cycle, self.cpi.clone());
        History {
            from: self.from,
            cycle,
            payments: self.payments,
            cpi,
            ..History::new(self.name.clone(), until, events)
        }
    }
}
