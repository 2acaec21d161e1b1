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
mod state;

#[cfg(test)]
mod tests;

pub use account::Account;
pub use billed::{Billed, Options, Rated, Working};
pub use error::BillingError;
#[allow(unused_imports)]
pub use rating::SpentCost;

use crate::domain::History;
use crate::spec::Catalog;

pub fn bill(catalog: &Catalog, history: &History, options: Options) -> Result<Billed, BillingError> {
    let mut account = Account::new(catalog, history, options);
    account.apply_all(&history.events)?;
    account.finish()
}
