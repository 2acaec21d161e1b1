//! Holds one outcome of one history against the expected side and the invariants.

use crate::diff::{self, Comparison};
use crate::domain::{Finding, History, Outcome};
use crate::engine::Billed;
use crate::invariants::{self, Evidence, Rerun, Tally};
use crate::spec::Catalog;
use crate::systems::closest_reference;

pub struct Check<'a> {
    pub catalog: &'a Catalog,
    /// Its tolerance and line kinds hold for both judges.
    pub evidence: Evidence,
}

/// Which judges to ask.
pub struct Judges<'j, 'r> {
    /// The reference's outcome. Without it there is no diff.
    pub expected: Option<&'j Billed>,
    /// Where the invariants count what they judge. Without it they are not asked.
    pub invariants: Option<&'j mut Tally>,
    /// For the invariants that bill further histories.
    pub rerun: Option<&'j mut Rerun<'r>>,
}

pub struct Checked {
    /// `None` without an expected side.
    pub comparison: Option<Comparison>,
    pub breaches: Vec<Finding>,
}

impl Check<'_> {
    pub fn run(&self, history: &History, actual: &Outcome, judges: Judges<'_, '_>) -> Checked {
        let Judges { expected, invariants, rerun } = judges;
        let breaches = invariants
            .map(|tally| invariants::check_with(self.catalog, history, actual, &self.evidence, rerun, tally));
        Checked {
            comparison: expected.map(|expected| self.compare(history, expected, actual)),
            breaches: breaches.unwrap_or_default(),
        }
    }

    /// Where the terms leave the operator a choice, against the lawful outcome that differs least.
    pub fn compare(&self, history: &History, expected: &Billed, actual: &Outcome) -> Comparison {
        let settings = self.diff_settings(history);
        let comparison = diff::outcomes(&expected.outcome, actual, &settings);
        if comparison.findings.is_empty() || expected.choice_count == 0 {
            return comparison;
        }
        closest_reference(self.catalog, history, actual, &settings).map_or(comparison, |closest| closest.1)
    }

    pub fn diff_settings(&self, history: &History) -> diff::Settings {
        let Evidence { tolerance, kinds, .. } = &self.evidence;
        diff::Settings { tolerance: *tolerance, kinds: kinds.clone(), cycle: history.cycle }
    }
}
