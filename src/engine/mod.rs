//! The reference: history → outcome, with no I/O and no clock.
//!
//! `state` is the data and `ledger` what is written down. A rule is a function over the state that it
//! needs and the ledger. `rating`, `billing` and `requests` hold the rules, and never call each other:
//! what they share is in `allowances` and `fees`, and `account` decides whose turn it is.

mod account;
mod allowances;
mod billed;
mod billing;
mod error;
mod fees;
mod ledger;
mod rating;
mod requests;
mod snapshot;
mod state;

#[cfg(test)]
mod tests;

pub use account::Account;
pub use billed::{Billed, Options, Rated, Working};
pub use error::BillingError;

use crate::domain::{Day, Event, History};
use crate::spec::Catalog;

pub fn bill(catalog: &Catalog, history: &History, options: Options) -> Result<Billed, BillingError> {
    let mut account = Account::new(catalog, history, options);
    account.apply_all(&history.events)?;
    account.finish()
}

/// The history from a day on: an opening for each subscription, then the later events. It is billed
/// as the whole history is from that day's period on.
pub fn opening_at(catalog: &Catalog, history: &History, day: Day) -> Result<History, BillingError> {
    if day > history.cycle.period_of(history.until).last_day() {
        return Err(BillingError::senseless(format!("{day} is after the history's last period")));
    }
    let earlier = history.events.partition_point(|event| event.at.day() < day);
    let mut account = Account::new(catalog, history, Options::default());
    account.apply_all(&history.events[..earlier])?;
    let mut events = account.openings(day)?;
    for (index, event) in history.events.iter().enumerate().skip(earlier) {
        // Its position changes, so a request is given the id that it had.
        let id = event.is_decided().then(|| history.event_id(index).into_owned());
        events.push(Event { id: id.or(event.id.clone()), ..event.clone() });
    }
    Ok(history.with_events(events))
}
