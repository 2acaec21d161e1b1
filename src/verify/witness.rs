//! A history on which a check fails: its shrinking, and its cause.

use proptest::strategy::ValueTree;

use super::cases::Cases;
use super::judge::{Checks, Examination, Judge};
use super::symptom::Symptom;
use crate::causes::Explainer;
use crate::diff;
use crate::domain::{Finding, History, Outcome};
use crate::engine::{self, Options, Working};
use crate::invariants::Tally;
use crate::systems::{FailureKind, System, SystemFailure};

/// The most histories that one shrinking has the system bill.
const MOST_TRIALS: u64 = 2000;

#[derive(Clone)]
pub struct Witness {
    pub history: History,
    pub finding: Finding,
    /// `None` if the system gave no outcome.
    pub actual: Option<Outcome>,
    /// The further histories that a relation billed.
    pub reruns: Vec<(History, Outcome)>,
}

impl Witness {
    pub fn of(history: &History, finding: &Finding, examination: &Examination<'_>) -> Witness {
        let is_relation = Checks::only(&finding.check).relations;
        Witness {
            history: history.clone(),
            finding: finding.clone(),
            actual: Some(examination.actual.clone().into_owned()),
            reruns: if is_relation { examination.reruns.clone() } else { Vec::new() },
        }
    }

    pub fn of_failure(history: &History, failure: &SystemFailure) -> Witness {
        Witness {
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
    ) -> Witness {
        let symptom = Symptom::of(judge.catalog, &self.history, &self.finding);
        let checks = Checks::only(&symptom.check);
        let (mut tree, mut best) = (cases.generator.shrinker(self.history.clone()), self.clone());
        let (mut trials, mut timeouts) = (0, 0);
        let mut has_candidate = tree.simplify();
        while has_candidate && trials < MOST_TRIALS && timeouts < judge.factory.patience() && may_go_on() {
            let history = tree.current();
            let reference = judge.reference(&history).filter(|_| judge.scope.excludes(&history).is_none());
            let smaller = reference.and_then(|reference| {
                trials += 1;
                match judge.examine(system, &history, &reference, checks, &mut Tally::default()) {
                    Ok(examination) => {
                        timeouts +=
                            examination.failed_reruns.iter().filter(|failure| is_timeout(failure)).count()
                                as u64;
                        let finding =
                            examination.findings.iter().find(|finding| symptom.shows_in(finding))?;
                        Some(Witness::of(&history, finding, &examination))
                    }
                    Err(failure) if failure.kind == FailureKind::Interrupted => None,
                    Err(failure) => {
                        timeouts += u64::from(is_timeout(&failure));
                        Some(Witness::of_failure(&history, &failure))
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

    /// Names the cause, and leaves the money to the diff if that sees it too. In a tiny history a
    /// suspect can hit an amount by chance, so it must also explain something in the `original`.
    pub fn explain(&mut self, original: &Witness, judge: &Judge<'_>, explainer: &Explainer) {
        let mut findings = self.explained(judge, explainer);
        let Some(mut finding) = findings.pop() else { return };
        if finding.cause.is_some() {
            let earlier = original.explained(judge, explainer);
            let is_confirmed = |cause: &str| earlier.iter().flat_map(causes).any(|other| other == cause);
            if !causes(&finding).all(is_confirmed) {
                (finding.cause, finding.shares) = (None, Vec::new());
            }
        }
        let is_counted = judge.has_diff && findings.iter().any(|other| other.difference.is_some());
        if finding.check != diff::CHECK && is_counted {
            (finding.difference, finding.shares) = (None, Vec::new());
        }
        if finding.check == diff::CHECK && finding.kind.is_some() && finding.rule.is_none() {
            // The reference has no such line, but its arithmetic may say which rule made it nothing.
            finding.rule = self.workings(judge).iter().rev().find_map(|step| step.rule);
        }
        self.finding = finding;
    }

    /// The differences from the reference and then this finding, each with its cause.
    fn explained(&self, judge: &Judge<'_>, explainer: &Explainer) -> Vec<Finding> {
        let (Some(actual), Some(reference)) = (&self.actual, judge.reference(&self.history)) else {
            return Vec::new();
        };
        let mut findings = diff::outcomes(&reference.outcome, actual, &judge.settings).findings;
        findings.push(self.finding.clone());
        explainer.name_causes(&self.history, actual, &judge.settings, &mut findings);
        findings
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

fn causes(finding: &Finding) -> impl Iterator<Item = &str> {
    finding.cause.iter().flat_map(|cause| cause.split(" + "))
}
