//! Which account held a phone number, and when.

use foldhash::HashMap;

use super::account_key::key_of;
use crate::domain::{Action, Day, Event};
use crate::import::{SubscriptionRow, international_number};
use crate::spec::Market;

/// One number's time with one account.
#[derive(Debug)]
pub struct Holding {
    /// The account's key.
    pub account: Box<str>,
    /// The number as the account's own files write it. `None` where the account is named after it.
    pub line: Option<Box<str>>,
    /// The lines of an account that share this are one group.
    group: usize,
    from: i64,
    /// The first instant after it.
    until: i64,
}

#[derive(Default)]
pub struct Directory {
    by_number: HashMap<Box<str>, Vec<Holding>>,
    has_groups: bool,
}

impl Directory {
    pub fn is_empty(&self) -> bool {
        self.by_number.is_empty()
    }

    fn holdings(&mut self, market: &Market, number: &str) -> Option<&mut Vec<Holding>> {
        international_number(market, number)?;
        Some(self.by_number.entry(key_of(market, number, &mut String::new()).into()).or_default())
    }

    /// `events` are in time order.
    pub fn add_history<'e>(
        &mut self,
        market: &Market,
        account: &str,
        events: impl Iterator<Item = &'e Event>,
    ) {
        let mut holders: Vec<Option<&str>> = Vec::new();
        for event in events {
            let line = event.line.as_deref();
            let own_group = holders.iter().rposition(|&holder| holder == line).unwrap_or(0);
            let (members, group): (Vec<&str>, _) = match &event.action {
                Action::Activate(start) => {
                    (start.members.iter().map(String::as_str).collect(), holders.len())
                }
                Action::Opening(opening) => {
                    (opening.members.iter().flatten().map(|it| it.line.as_str()).collect(), holders.len())
                }
                Action::ChangePlan(change) => {
                    (change.members.iter().map(String::as_str).collect(), own_group)
                }
                Action::AddMember(_) => (Vec::new(), holders.len().saturating_sub(1)),
                Action::RemoveMember(_) | Action::Terminate { .. } => {
                    let end = market.zone.start_of(event.at.day().plus_days(1)).unix();
                    let holder = holders.first().copied().flatten();
                    let held = line.or(holder).and_then(|number| self.holdings(market, number));
                    let latest = held.and_then(|held| held.iter_mut().rfind(|it| *it.account == *account));
                    latest.into_iter().for_each(|holding| holding.until = holding.until.min(end));
                    continue;
                }
                _ => continue,
            };
            let joins =
                event.action.starting_plan().is_some() || matches!(event.action, Action::AddMember(_));
            holders.extend(event.action.starting_plan().map(|_| line));
            self.has_groups |= !members.is_empty() || matches!(event.action, Action::AddMember(_));
            for number in members.into_iter().chain(line.filter(|_| joins)) {
                let (from, until) = (event.at.unix(), i64::MAX);
                let holding =
                    Holding { account: account.into(), line: Some(number.into()), group, from, until };
                if let Some(all) = self.holdings(market, number) {
                    all.push(holding);
                }
            }
        }
    }

    /// The error is the number's earlier holding, if the two overlap.
    pub fn add_subscription(
        &mut self,
        market: &Market,
        account: &str,
        row: &SubscriptionRow,
        group: usize,
        is_shared: bool,
    ) -> Result<(), String> {
        let Some(number) = &row.number else { return Ok(()) };
        let start_of = |day: Day| market.zone.start_of(day).unix();
        let (from, until) = (
            row.start.map_or(i64::MIN, start_of),
            row.end.map_or(i64::MAX, |end| start_of(end.plus_days(1))),
        );
        self.has_groups |= is_shared;
        let Some(all) = self.holdings(market, number) else { return Ok(()) };
        // A number may pass on within the day on which it ends, and a row may leave its start out.
        const DAY: i64 = 25 * 3600;
        let is_certain =
            |other: &Holding| until == other.until || (from != i64::MIN && other.from != i64::MIN);
        let overlaps = |other: &&Holding| {
            from.max(other.from).saturating_add(DAY) < until.min(other.until) && is_certain(other)
        };
        if let Some(other) = all.iter().find(overlaps) {
            return Err(other.account.to_string());
        }
        all.push(Holding { account: account.into(), line: Some(number.as_str().into()), group, from, until });
        Ok(())
    }

    /// An account that is named after a number keeps the records of days on which no other held it.
    pub fn add_own_name(&mut self, account: &str) {
        if let Some(all) =
            self.by_number.get_mut(account).filter(|all| all.iter().all(|it| *it.account != *account))
        {
            all.push(Holding {
                account: account.into(),
                line: None,
                group: 0,
                from: i64::MIN,
                until: i64::MAX,
            });
        }
    }

    /// Who held it then, or else who held it last before, or else first after. `key` is the number's.
    #[inline]
    pub fn holder(&self, key: &str, unix: i64) -> Option<&Holding> {
        let rank = |holding: &&Holding| match holding {
            _ if holding.holds(unix) => (0, holding.line.is_none(), holding.until),
            _ if holding.until <= unix => (1, false, unix - holding.until),
            _ => (2, false, holding.from),
        };
        self.by_number.get(key)?.iter().min_by_key(rank)
    }

    #[inline]
    pub fn has_groups(&self) -> bool {
        self.has_groups
    }

    /// Whether a dialled number is in the group of the caller, whose own number may be unknown.
    pub fn is_in_group(&self, account: &str, caller: Option<&Holding>, dialled: &str, unix: i64) -> bool {
        self.holder(dialled, unix).is_some_and(|called| {
            called.holds(unix)
                && *called.account == *account
                && called.group == caller.map_or(0, |caller| caller.group)
                && caller.is_none_or(|caller| !std::ptr::eq(caller, called))
        })
    }
}

impl Holding {
    fn holds(&self, unix: i64) -> bool {
        self.from <= unix && unix < self.until
    }
}
