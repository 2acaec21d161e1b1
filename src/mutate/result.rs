//! What became of each mutant. The fields are those of the JSON.

use std::collections::BTreeMap;

use serde::Serialize;

use super::changes::ChangeKind;
use super::equivalents::Equivalent;
use crate::domain::{FORMAT_VERSION, Location, named_enum};

named_enum! {
    Fate("fate") {
        Caught = "caught",
        /// Nothing noticed it, and it is listed with the reason why nothing could.
        Equivalent = "equivalent",
        Survived = "survived",
        /// It is no valid spec.
        Refused = "refused",
    }
}

#[derive(Serialize)]
pub struct Trial {
    pub name: String,
    pub terms: String,
    pub kind: ChangeKind,
    pub source: Location,
    pub fate: Fate,
    /// The number of the first generated history that caught it.
    pub history: Option<u64>,
    /// The first scenario that did.
    pub scenario: Option<String>,
    /// Why it is equivalent, or was refused.
    pub reason: Option<String>,
}

/// What is wrong with an entry in a list of equivalent mutants.
#[derive(Clone, Serialize)]
pub struct ListError {
    pub source: Location,
    pub message: String,
}

impl ListError {
    pub(super) fn new(entry: &Equivalent, cause: String) -> ListError {
        ListError { source: entry.source.clone(), message: format!("`{}` {cause}", entry.pattern) }
    }
}

#[derive(Default, Serialize)]
pub struct Counts {
    /// Those that are valid specs.
    pub tried: u64,
    pub caught: u64,
    pub by_verify: u64,
    pub by_scenarios: u64,
    pub equivalent: u64,
    pub survived: u64,
    pub refused: u64,
}

impl Counts {
    fn add(&mut self, trial: &Trial) {
        self.tried += u64::from(trial.fate != Fate::Refused);
        self.by_verify += u64::from(trial.history.is_some());
        self.by_scenarios += u64::from(trial.scenario.is_some());
        *match trial.fate {
            Fate::Caught => &mut self.caught,
            Fate::Equivalent => &mut self.equivalent,
            Fate::Survived => &mut self.survived,
            Fate::Refused => &mut self.refused,
        } += 1;
    }
}

#[derive(Default, Serialize)]
pub struct Mutation {
    pub version: u32,
    pub seed: u64,
    pub histories: u64,
    pub scenarios: usize,
    /// They fail under the unchanged specs, so they show nothing.
    pub scenarios_left_out: usize,
    pub illustrative_prices: bool,
    #[serde(flatten)]
    pub counts: Counts,
    pub by_terms: BTreeMap<String, Counts>,
    pub list_errors: Vec<ListError>,
    pub mutants: Vec<Trial>,
}

impl Mutation {
    pub fn of((mutants, list_errors): (Vec<Trial>, Vec<ListError>)) -> Mutation {
        let mut result = Mutation { version: FORMAT_VERSION, list_errors, ..Mutation::default() };
        for trial in &mutants {
            result.counts.add(trial);
            result.by_terms.entry(trial.terms.clone()).or_default().add(trial);
        }
        Mutation { mutants, ..result }
    }

    pub fn has_passed(&self) -> bool {
        self.counts.survived == 0 && self.list_errors.is_empty()
    }
}
