//! Scenarios: histories with the outcome they should have, run against the reference or a system.

mod expect;
mod load;
mod probe;
mod run;
mod schema;
mod verdicts;

#[cfg(test)]
mod tests;

pub use load::{Scenario, embedded, from_paths};
pub use run::Runner;
pub use schema::schema;
pub use verdicts::{Mismatch, ScenarioResult, Status, TestResult};
