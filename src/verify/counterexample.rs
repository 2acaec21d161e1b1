//! A history on which a check fails, and its shrinking.

use proptest::strategy::ValueTree;

use super::cases::Cases;
use super::judge::{Checks, Examination, Judge};
use super::symptom::Symptom;
use crate::domain::{Finding, History, Outcome};
use crate::engine::{self, Options, Working};
use crate::invariants::Tally;
use crate::systems::{FailureKind, System, SystemFailure};

/// The most histories that one shrinking has the system bill.
const MOST_TRIALS: u64 = 2000;

#[derive(Clone)]
pub struct Counterexample {
    pub history: History,
    pub finding: Finding,
    /// `None` if the system gave no outcome.
    pub actual: Option<Outcome>,
    /// The further histories that a relation billed.
    pub reruns: Vec<(History, Outcome)>,
}

impl Counterexample {
    pub fn of(history: &History, finding: &Finding, examination: &Examination<'_>) -> Counterexample {
        let is_relation = Checks::only(&finding.check).relations;
        Counterexample {
            history: history.clone(),
            finding: finding.clone(),
            actual: Some(examination.actual.clone().into_owned()),
            reruns: if is_relation { examination.reruns.clone() } else { Vec::new() },
        }
    }

    pub fn of_failure(history: &History, failure: &SystemFailure) -> Counterexample {
        Counterexample {
            history: history.clone(),
            finding: failure.finding(history),
            actual: None,
            reruns: Vec::new(),
        }
    }

    /// The smallest history found that the reference can bill and that has the same symptom.
    pub fn shrunk(
        &self,
        cases: &Cases<'_>,
        judge: &Judge<'_>,
        system: &mut dyn System,
        may_go_on: impl Fn() -> bool,
    ) -> Counterexample {
        let symptom = Symptom::of(judge.catalog, &self.history, &self.finding);
        let checks = Checks::only(&symptom.check);
        let (mut tree, mut best) = (cases.generator.shrinker(self.history.clone()), self.clone());
        let (mut trials, mut timeouts) = (0, 0);
        let mut has_candidate = tree.simplify();
        while has_candidate && trials < MOST_TRIALS && timeouts < judge.factory.patience() && may_go_on() {
            let history = tree.current();
            let smaller = judge.reference(&history).and_then(|reference| {
                trials += 1;
                match judge.examine(system, &history, &reference, checks, &mut Tally::default()) {
                    Ok(examination) => {
                        timeouts += u64::from(
                            examination.failed_rerun.as_ref().is_some_and(|(_, why)| is_timeout(why)),
                        );
                        let finding =
                            examination.findings.iter().find(|finding| symptom.shows_in(finding))?;
                        Some(Counterexample::of(&history, finding, &examination))
                    }
                    Err(failure) if failure.kind == FailureKind::Interrupted => None,
                    Err(failure) => {
                        timeouts += u64::from(is_timeout(&failure));
                        Some(Counterexample::of_failure(&history, &failure))
                            .filter(|new| symptom.shows_in(&new.finding))
                    }
                }
            });
            has_candidate = match smaller {
                Some(smaller) => {
                    best = smaller;
                    tree.simplify()
                }
                None => tree.complicate(),
            };
        }
        best
    }

    /// The reference's arithmetic for the bill line in question.
    pub fn workings(&self, judge: &Judge<'_>) -> Vec<Working> {
        let options = Options { explain: true, ..Options::default() };
        let billed = engine::bill(judge.catalog, &self.history, options).unwrap_or_default();
        billed.workings_of(self.finding.period, self.finding.kind)
    }
}

fn is_timeout(failure: &SystemFailure) -> bool {
    failure.kind == FailureKind::Timeout
}
