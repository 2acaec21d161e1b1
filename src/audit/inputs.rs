//! All that the files say about one account, apart from its usage export.

use std::collections::BTreeMap;

use crate::domain::{
    Action, CpiRate, Day, Event, EventKind, History, InputError, Location, Money, Outcome, Payments,
};
use crate::import::{SourcedEvent, SourcedHistory, SourcedOutcome, add_up_invoices, international_number};
use crate::spec::Market;

pub type InputsByAccount = BTreeMap<String, AccountInputs>;

#[derive(Default)]
pub struct AccountInputs {
    /// The account as it was first written.
    pub name: String,
    /// In the order of the files.
    pub events: Vec<(Event, Location)>,
    /// The last day to bill, where a history states it.
    pub until: Option<Day>,
    payments: Payments,
    cpi: Option<Vec<CpiRate>>,
    pub outcomes: Vec<(SourcedOutcome, Location)>,
    /// From when each line that is named by its number is a member, or no longer is. In time order.
    memberships: Vec<(i64, u64, bool)>,
}

impl AccountInputs {
    pub fn named(name: String) -> AccountInputs {
        AccountInputs { name, ..AccountInputs::default() }
    }

    pub fn add_history(&mut self, sourced: SourcedHistory) {
        let SourcedHistory { history, location, event_lines, until_given } = sourced;
        let place = |line| Location { line: Some(line), ..location.clone() };
        self.events.extend(history.events.into_iter().zip(event_lines.into_iter().map(place)));
        self.until = self.until.max(Some(history.until).filter(|_| until_given));
        self.payments = self.payments.max(history.payments);
        self.cpi = history.cpi.or(self.cpi.take());
    }

    pub fn add_event(&mut self, row: SourcedEvent, place: Location) {
        self.events.push((row.event, place));
        self.until = self.until.max(row.until);
        self.payments = self.payments.max(row.payments.unwrap_or_default());
    }

    pub fn note_memberships(&mut self, market: &Market) {
        for (event, _) in &self.events {
            let next_day = || market.zone.start_of(event.at.day().plus_days(1));
            let (members, from, joins) = match &event.action {
                Action::Activate(start) => (&start.members[..], event.at, true),
                Action::ChangePlan(change) => (&change.members[..], event.at, true),
                Action::AddMember(_) => (&[][..], event.at, true),
                Action::RemoveMember(_) => (&[][..], next_day(), false),
                _ => continue,
            };
            let numbers =
                members.iter().chain(&event.line).filter_map(|line| international_number(market, line));
            self.memberships.extend(numbers.map(|number| (from.unix(), number, joins)));
        }
        self.memberships.sort_unstable();
    }

    pub fn has_members(&self) -> bool {
        !self.memberships.is_empty()
    }

    pub fn is_member(&self, market: &Market, dialled: &str, unix: i64) -> bool {
        self.has_members() && {
            let dialled = international_number(market, dialled);
            let latest =
                self.memberships.iter().rfind(|&&(from, number, _)| from <= unix && Some(number) == dialled);
            latest.is_some_and(|&(_, _, joins)| joins)
        }
    }

    /// The events as one history, and the place of each. Requests get ids, since the export's
    /// usage would move their positions.
    pub fn take_history(&mut self, account: &str) -> Result<Option<(History, Vec<Location>)>, InputError> {
        let is_start = |event: &Event| event.action.kind() == EventKind::Activate;
        self.events.sort_by_key(|(event, _)| (event.at, !is_start(event)));
        let mut starts = self.events.iter().filter(|(event, _)| is_start(event)).map(|(_, place)| place);
        if let Some((first, second)) = starts.next().zip(starts.next()) {
            let cause = format!("account `{account}` is activated a second time; the first is at {first}");
            return Err(InputError { location: Some(second.clone()), cause });
        }
        let Some((last, _)) = self.events.last() else { return Ok(None) };
        let until = self.until.unwrap_or(last.at.day());
        let (mut events, mut places): (Vec<Event>, Vec<_>) =
            std::mem::take(&mut self.events).into_iter().unzip();
        for (position, event) in (1..).zip(&mut events).filter(|(_, event)| event.action.is_request()) {
            event.id.get_or_insert_with(|| position.to_string());
        }
        let resent = Vec::from_iter((0..events.len()).map(|index| History::is_resent(&events, index)));
        let (mut of_events, mut of_places) = (resent.iter(), resent.iter());
        events.retain(|_| of_events.next() == Some(&false));
        places.retain(|_| of_places.next() == Some(&false));
        let history = History {
            payments: self.payments,
            cpi: self.cpi.take(),
            ..History::new(account.to_owned(), until, events)
        };
        Ok(Some((history, places)))
    }

    /// How far a correct bill may be off because it was rounded before VAT.
    pub fn leeway(&self) -> Money {
        self.outcomes.iter().map(|(sourced, _)| sourced.leeway).max().unwrap_or_default()
    }

    /// The account's bills, decisions and notices from all files.
    pub fn outcome(&mut self, account: &str) -> Outcome {
        add_up_invoices(&mut self.outcomes, |(sourced, _)| sourced);
        let mut whole = Outcome { account: account.to_owned(), ..Outcome::default() };
        for (SourcedOutcome { outcome: part, .. }, _) in &self.outcomes {
            whole.bills.extend(part.bills.iter().cloned());
            if whole.decisions != part.decisions {
                part.decisions
                    .iter()
                    .for_each(|more| whole.decisions.get_or_insert_default().extend_from_slice(more));
            }
            if whole.notices != part.notices {
                part.notices
                    .iter()
                    .for_each(|more| whole.notices.get_or_insert_default().extend_from_slice(more));
            }
        }
        whole.bills.sort_by_key(|bill| (bill.period, bill.total));
        whole
    }
}
