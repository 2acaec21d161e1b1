//! Names the cause of a shrunk failure, and then tries to refute it.
//!
//! In a tiny history many a candidate hits the wrong amount by chance: any stray cent is "rounded up".

use super::cases::{Cases, LeftOut};
use super::counterexample::Counterexample;
use super::judge::Judge;
use crate::causes::Explainer;
use crate::diff;
use crate::domain::{Finding, Outcome};
use crate::systems::System;

/// How many explanations are sought, each without the causes that have been refuted.
const MOST_THEORIES: usize = 4;
/// A cause is tried on this many other histories in which it would show, sought among the run's first.
const TRIALS: usize = 8;
const CASES_SEARCHED: u64 = 400;
/// Another fault may cancel it out now and then.
const MOST_REFUTATIONS: usize = 1;

pub struct CauseCheck<'a> {
    pub cases: &'a Cases<'a>,
    pub judge: &'a Judge<'a>,
    pub explainer: &'a Explainer,
}

impl CauseCheck<'_> {
    /// Completes the finding of a counterexample that was shrunk from `original`.
    pub fn explain(
        &self,
        counterexample: &mut Counterexample,
        original: &Counterexample,
        system: &mut dyn System,
    ) {
        let mut finding = counterexample.finding.clone();
        let mut ruled_out = Vec::new();
        for _ in 0..MOST_THEORIES {
            let Some(blamed) =
                self.with_causes(counterexample, &ruled_out).pop().filter(|own| own.cause.is_some())
            else {
                break;
            };
            let earlier = self.with_causes(original, &ruled_out);
            let mut falls = |cause: &&str| {
                !earlier.iter().flat_map(causes).any(|other| other == *cause)
                    || self.is_refuted(cause, counterexample, system)
            };
            let Some(fallen) = causes(&blamed).find(&mut falls).map(str::to_owned) else {
                finding = blamed;
                break;
            };
            ruled_out.push(fallen);
        }
        if finding.check == diff::CHECK && finding.kind.is_some() && finding.rule.is_none() {
            // The reference has no such line, but its arithmetic may say which rule made it nothing.
            finding.rule = counterexample.workings(self.judge).iter().rev().find_map(|step| step.rule);
        }
        counterexample.finding = finding;
    }

    /// The differences from the reference and then the counterexample's own finding, each with its cause.
    fn with_causes(&self, counterexample: &Counterexample, ruled_out: &[String]) -> Vec<Finding> {
        let (Some(actual), Some(reference)) =
            (&counterexample.actual, self.judge.reference(&counterexample.history))
        else {
            return Vec::new();
        };
        let settings = self.judge.check.diff_settings(&counterexample.history);
        let compare = |expected: Outcome| diff::outcomes(&expected, actual, &settings).findings;
        let mut findings = compare(reference.outcome);
        findings.push(counterexample.finding.clone());
        self.explainer.name_causes_except(ruled_out, &counterexample.history, compare, &mut findings);
        // What explains every difference also explains a broken invariant.
        if let [first, others @ .., own] = &mut findings[..]
            && own.check != diff::CHECK
            && others.iter().all(|other| other.cause == first.cause)
        {
            own.cause = own.cause.take().or(first.cause.clone());
        }
        findings
    }

    /// Whether the system gets right what it would get wrong if this were the cause.
    fn is_refuted(&self, cause: &str, counterexample: &Counterexample, system: &mut dyn System) -> bool {
        let (judge, terms) = (self.judge, self.cases.first_terms(&counterexample.history));
        let kind = counterexample.finding.kind.filter(|_| counterexample.finding.check == diff::CHECK);
        let is_like = |finding: &Finding| kind.is_none() || finding.kind == kind;
        let drawn =
            (1..=CASES_SEARCHED).filter_map(|number| self.cases.draw(number, &mut LeftOut::default()).ok());
        let telling = drawn.filter(|case| {
            let differs = |theirs: Outcome| {
                let like_the_system =
                    counterexample.actual.as_ref().map(|actual| as_detailed_as(actual, theirs));
                let findings = like_the_system
                    .map(|theirs| judge.check.compare(&case.history, &case.reference, &theirs).findings);
                findings.into_iter().flatten().filter(is_like).collect()
            };
            self.cases.first_terms(&case.history) == terms
                && self.explainer.would_show(cause, &case.history, differs)
        });
        let verdicts = telling.take(TRIALS).map_while(|case| {
            let mut actual = system.bill(&case.history).ok()?;
            judge.scope.trim(&mut actual);
            Some(judge.check.compare(&case.history, &case.reference, &actual).findings.iter().any(is_like))
        });
        verdicts.filter(|is_wrong| !is_wrong).nth(MOST_REFUTATIONS).is_some()
    }
}

/// Leaves out what the system does not tell, since no difference could show there.
fn as_detailed_as(model: &Outcome, mut outcome: Outcome) -> Outcome {
    outcome.decisions = outcome.decisions.filter(|_| model.decisions.is_some());
    outcome.notices = outcome.notices.filter(|_| model.notices.is_some());
    if model.bills.iter().any(|bill| bill.lines.is_none()) {
        outcome.bills.iter_mut().for_each(|bill| bill.lines = None);
    }
    outcome
}

fn causes(finding: &Finding) -> impl Iterator<Item = &str> {
    finding.cause.iter().flat_map(|cause| cause.split(" + "))
}
