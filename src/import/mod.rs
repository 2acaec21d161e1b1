//! Histories, outcomes and other systems' files → domain values.

mod bills;
mod contracts;
mod events;
mod fields;
mod file;
mod history;
mod mapping;
mod outcome;
mod phone;
mod quantity;
mod usage;
mod words;

#[cfg(test)]
mod tests;

pub use bills::{
    Gross, GrossInvoice, Invoice, InvoiceLine, LineRole, Row, StatedPeriod, join_invoices, read_bills,
};
pub use contracts::{ChangeRow, State, SubscriptionRow, read_changes, read_subscriptions};
pub use events::{SourcedEvent, read_histories};
pub use fields::FileKind;
pub use file::{FileRead, ReadOptions};
pub use history::{SourcedHistory, histories, histories_in, history};
pub use mapping::{Mapping, draft};
pub use outcome::{outcome, outcome_line};
pub use phone::{international_number, same_number};
pub use usage::{UsageRow, UsageSink, read_usage};

use crate::domain::FORMAT_VERSION;

/// The JSON Schema of each kind of file that users write for this module, by name.
pub fn schemas() -> Vec<(&'static str, schemars::Schema)> {
    vec![("history", history::schema()), ("mapping", mapping::schema())]
}

fn check_version(version: Option<u32>) -> Result<(), String> {
    match version {
        None | Some(1..=FORMAT_VERSION) => Ok(()),
        Some(other) => Err(format!("this release reads format version {FORMAT_VERSION}, not {other}")),
    }
}
