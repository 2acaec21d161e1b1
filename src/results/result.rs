//! The one result behind every format. Its fields are those of `result.json`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::{
    Accounting, Amounts, Check, Clause, Compared, Entry, ErrorRate, Evidence, Group, Handover, Judgement,
    PaidBack, Reading, Shard, SkippedRow, Stake, Support, Unchecked,
};
use crate::domain::{FORMAT_VERSION, InputError, RuleId, YearMonth, named_enum};

named_enum! {
    Verdict("verdict") { Pass = "pass", Fail = "fail", Incomplete = "incomplete" }
}

named_enum! {
    Pipeline("kind of run") { Verify = "verify", Audit = "audit" }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RunResult {
    #[serde(default = "first_version")]
    pub version: u32,
    pub run: Pipeline,
    pub verdict: Verdict,
    /// False if the run stopped early, skipped rows or compared nothing.
    pub complete: bool,
    pub stopped: Option<String>,
    pub illustrative_prices: bool,
    /// True if `verify` had no system to check but the built-in reference.
    #[serde(default)]
    pub system_is_reference: bool,
    pub shard: Option<Shard>,
    /// Of a part of an audit: each file that it read.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub handovers: Vec<Handover>,
    /// The terms whose rules the run should reach.
    pub terms: BTreeSet<String>,
    pub histories: u64,
    pub failed_histories: u64,
    /// The events of generated histories.
    #[serde(default)]
    pub events: u64,
    pub records: u64,
    pub finding_count: u64,
    pub overcharged: Amounts,
    pub undercharged: Amounts,
    pub compared: Compared,
    pub error_rate: ErrorRate,
    pub gate: Judgement,
    pub groups: Vec<Group>,
    /// The first thousand, by account, period and record.
    pub findings: Vec<Entry>,
    pub by_month: BTreeMap<YearMonth, Stake>,
    pub not_compared: BTreeMap<String, u64>,
    /// Those of them that were in an audit's files, most money first.
    #[serde(default)]
    pub unchecked: Vec<Unchecked>,
    /// What became of all that an audit was given.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub accounting: Option<Accounting>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub paid_back: Vec<PaidBack>,
    /// For each cause that an audit states, how many accounts bear it out.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub support: BTreeMap<String, Support>,
    pub skipped_row_count: u64,
    pub skipped_rows: Vec<SkippedRow>,
    pub notes: Vec<String>,
    #[serde(default)]
    pub inferred: Vec<String>,
    #[serde(default)]
    pub assumptions: Vec<String>,
    pub checks: BTreeMap<String, Check>,
    pub not_exercised: NotExercised,
    pub coverage: BTreeMap<RuleId, u64>,
    /// The rules of the terms that the run concerned, and any other that was broken.
    pub rules: Vec<Clause>,
    pub readings: Vec<Reading>,
    pub evidence: Evidence,
    /// Sixteen hex digits a finding, which let this file alone serve as a baseline.
    pub fingerprints: Option<String>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct NotExercised {
    pub rules: Vec<RuleId>,
    pub checks: Vec<String>,
}

fn first_version() -> u32 {
    1
}

impl RunResult {
    pub const FILE: &str = "result.json";

    /// The result file that a path means: itself, or the one in the folder that it names.
    pub fn locate(path: &Path) -> PathBuf {
        if path.is_dir() { path.join(Self::FILE) } else { path.to_owned() }
    }

    pub fn read(path: &Path) -> Result<RunResult, InputError> {
        RunResult::parse(path, &crate::document::read_text(path)?)
    }

    pub fn parse(path: &Path, text: &str) -> Result<RunResult, InputError> {
        #[derive(Deserialize)]
        struct Versioned {
            version: Option<u32>,
        }
        let unreadable = |error: serde_json::Error| {
            let cause = format!("not a result of `verify` or `audit`: {error}");
            InputError::at(path.display(), error.line().max(1) as u64, cause)
        };
        let version = serde_json::from_str::<Versioned>(text).map_err(unreadable)?.version;
        if let Some(version) = version.filter(|&version| version > FORMAT_VERSION) {
            let cause = format!("this is version {version}; this release reads up to {FORMAT_VERSION}");
            return Err(InputError::in_file(path.display(), cause));
        }
        serde_json::from_str(text).map_err(unreadable)
    }

    /// The first release said so only in a note.
    pub(super) fn ran_no_system(&self) -> bool {
        self.system_is_reference
            || self.notes.iter().any(|note| note.starts_with("The system is the built-in reference"))
    }

    /// What was not compared because the files or the system did not give it.
    pub fn not_given(&self) -> impl Iterator<Item = (&String, u64)> {
        let is_given = |what: &String| self.unchecked.iter().any(|it| it.reason == *what);
        self.not_compared.iter().filter(move |(what, _)| !is_given(what)).map(|(what, &times)| (what, times))
    }

    pub fn clause(&self, rule: RuleId) -> Option<&Clause> {
        self.rules.iter().find(|clause| clause.id == rule)
    }
}
