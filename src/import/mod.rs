//! Histories, outcomes and other systems' files → domain values.

mod history;
mod outcome;
mod phone;
mod quantity;
mod words;

pub use history::{SourcedHistory, histories, histories_in, history};
pub use outcome::{outcome, outcome_line};

use crate::domain::FORMAT_VERSION;

/// The JSON Schema of each kind of file that users write for this module, by name.
pub fn schemas() -> Vec<(&'static str, schemars::Schema)> {
    vec![("history", history::schema())]
}

fn check_version(version: Option<u32>) -> Result<(), String> {
    match version {
        None | Some(1..=FORMAT_VERSION) => Ok(()),
        Some(other) => Err(format!("this release reads format version {FORMAT_VERSION}, not {other}")),
    }
}
