//! The second judge: bounds on, and relations between, anyone's outcomes. It shares no rule code
//! with the engine.

mod bills;
mod case;
mod evidence;
mod limits;
mod registry;
mod verdict;

pub use evidence::Evidence;
pub use limits::call_length::record;
pub use registry::{Invariant, REGISTRY, Tally};

use crate::domain::{Finding, History, Outcome};
use crate::spec::Catalog;
use case::Case;
use registry::Judge;
use verdict::Verdict;

/// Bills another history on the judged system. `None` if it could not.
pub type Rerun<'a> = dyn FnMut(&History) -> Option<Outcome> + 'a;

/// Judges a whole outcome of a whole history.
pub fn check(catalog: &Catalog, history: &History, outcome: &Outcome, tally: &mut Tally) -> Vec<Finding> {
    check_with(catalog, history, outcome, &Evidence::default(), None, tally)
}

/// Judges as far as the evidence goes. With `rerun`, the relations between runs are judged too.
pub fn check_with(
    catalog: &Catalog,
    history: &History,
    outcome: &Outcome,
    evidence: &Evidence,
    mut rerun: Option<&mut Rerun<'_>>,
    tally: &mut Tally,
) -> Vec<Finding> {
    let case = Case::new(catalog, history, outcome, evidence);
    let mut findings = Vec::new();
    for (invariant, judged) in REGISTRY.iter().zip(tally.counts_mut()) {
        let verdict = &mut Verdict::new(invariant.name, &history.account, judged, &mut findings);
        match (invariant.judge, &mut rerun) {
            (Judge::Outcome(judge), _) => judge(&case, verdict),
            (Judge::Relation(judge), Some(rerun)) => judge(&case, rerun, verdict),
            (Judge::Relation(_), None) => {}
        }
    }
    findings
}
