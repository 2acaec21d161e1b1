//! All that the files say about one account, apart from its usage export.

use std::collections::BTreeMap;

use crate::domain::{
    Action, CpiRate, Day, Destination, Event, EventKind, History, InputError, Location, Moment, Outcome,
    Payments,
};
use crate::import::SourcedHistory;

/// A national number without its trunk prefix has at least this many digits.
const SHORTEST_NUMBER: usize = 8;

pub type Dossiers = BTreeMap<String, Dossier>;

#[derive(Default)]
pub struct Dossier {
    /// In the order of the files.
    pub events: Vec<(Event, Location)>,
    /// The last day to bill, where a history states it.
    pub until: Option<Day>,
    payments: Payments,
    cpi: Option<Vec<CpiRate>>,
    pub outcomes: Vec<(Outcome, Location)>,
}

impl Dossier {
    pub fn add_history(&mut self, sourced: SourcedHistory) {
        let SourcedHistory { history, location, event_lines, until_given } = sourced;
        let place = |line| Location { line: Some(line), ..location.clone() };
        self.events.extend(history.events.into_iter().zip(event_lines.into_iter().map(place)));
        self.until = self.until.max(Some(history.until).filter(|_| until_given));
        self.payments = self.payments.max(history.payments);
        self.cpi = history.cpi.or(self.cpi.take());
    }

    /// Where a call goes, given that a history may name its lines by their numbers.
    pub fn destination(&self, dialled: &str, by_prefix: Destination, at: Moment) -> Destination {
        let is_dialled = |line: &String| is_same_number(line, dialled);
        let changes = self.events.iter().filter(|(event, _)| event.at <= at).filter_map(|(event, _)| {
            let is_named = event.line.iter().any(is_dialled);
            match &event.action {
                Action::Activate(start) if is_named || start.members.iter().any(is_dialled) => {
                    Some((event.at, true))
                }
                Action::AddMember(_) if is_named => Some((event.at, true)),
                Action::RemoveMember(_) if is_named && event.at.day() < at.day() => Some((event.at, false)),
                _ => None,
            }
        });
        match changes.max() {
            Some((_, true)) if by_prefix.is_national() => Destination::Group,
            _ => by_prefix,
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
        let (mut events, places): (Vec<Event>, _) = std::mem::take(&mut self.events).into_iter().unzip();
        for (position, event) in (1..).zip(&mut events).filter(|(_, event)| event.action.is_request()) {
            event.id.get_or_insert_with(|| position.to_string());
        }
        let history = History {
            account: account.to_owned(),
            until,
            payments: self.payments,
            cpi: self.cpi.take(),
            events,
        };
        Ok(Some((history, places)))
    }

    /// The account's bills, decisions and notices from all files.
    pub fn outcome(&self, account: &str) -> Outcome {
        let mut whole = Outcome { account: account.to_owned(), ..Outcome::default() };
        for (part, _) in &self.outcomes {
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

/// Whether one is the other in national or international form.
pub fn is_same_number(one: &str, other: &str) -> bool {
    let digits = |text: &str| -> Vec<u8> {
        text.bytes().filter(u8::is_ascii_digit).skip_while(|&digit| digit == b'0').collect()
    };
    is_number(one) && is_number(other) && {
        let (one, other) = (digits(one), digits(other));
        one.ends_with(&other) || other.ends_with(&one)
    }
}

pub fn is_number(line: &str) -> bool {
    line.bytes().filter(u8::is_ascii_digit).count() >= SHORTEST_NUMBER
        && !line.chars().any(char::is_alphabetic)
}
