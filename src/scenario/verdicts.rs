//! What a run of scenarios found. This is also the JSON that `test` prints.

use std::collections::BTreeSet;

use serde::Serialize;

use crate::domain::FORMAT_VERSION;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    Pass,
    Fail,
    /// Nothing of it was compared.
    Skipped,
    /// It could not be checked.
    Error,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Mismatch {
    pub line: u64,
    pub what: String,
    pub expected: String,
    pub actual: String,
}

#[derive(Clone, Debug, Serialize)]
pub struct ScenarioResult {
    pub name: String,
    pub file: String,
    pub line: u64,
    pub status: Status,
    /// Why it was skipped or could not be checked, or how the system failed.
    pub message: Option<String>,
    /// How many figures were compared.
    pub compared: u64,
    pub mismatches: Vec<Mismatch>,
    pub not_compared: BTreeSet<String>,
}

#[derive(Clone, Debug, Serialize)]
pub struct TestResult {
    version: u32,
    /// `Error` also when no scenario was compared.
    pub verdict: Status,
    pub system: String,
    pub illustrative_prices: bool,
    pub passed: usize,
    pub failed: usize,
    pub skipped: usize,
    pub errors: usize,
    pub scenarios: Vec<ScenarioResult>,
}

impl TestResult {
    pub(super) fn new(system: String, illustrative_prices: bool, scenarios: Vec<ScenarioResult>) -> Self {
        let count = |status| scenarios.iter().filter(|scenario| scenario.status == status).count();
        let [passed, failed, skipped, errors] =
            [Status::Pass, Status::Fail, Status::Skipped, Status::Error].map(count);
        let verdict = match (passed, failed, errors) {
            (_, _, 1..) | (0, 0, _) => Status::Error,
            (_, 1.., _) => Status::Fail,
            _ => Status::Pass,
        };
        Self {
            version: FORMAT_VERSION,
            verdict,
            system,
            illustrative_prices,
            passed,
            failed,
            skipped,
            errors,
            scenarios,
        }
    }
}
