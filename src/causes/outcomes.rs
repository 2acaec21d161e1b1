//! Causes for the differences in one history's outcome.

use std::collections::BTreeMap;

use super::{CauseSet, Explainer, Fit, Reach, Trial};
use crate::diff;
use crate::domain::{Finding, History, LineKind, Money, Outcome, YearMonth};
use crate::engine::{self, Options};
use crate::systems::Factory;

/// What a finding is about. It is the same whatever amount a set of causes expects.
type Subject = (Option<YearMonth>, Option<LineKind>, Option<String>, Option<String>);

/// For each subject that differs, what was expected and by how much the system is off.
type Differences = BTreeMap<Subject, (Vec<Option<String>>, Money)>;

fn subject(finding: &Finding) -> Subject {
    (finding.period, finding.kind, finding.record.clone(), finding.actual.clone())
}

fn differences(findings: Vec<Finding>) -> Differences {
    let mut all = Differences::new();
    for finding in findings {
        let (expected, money) = all.entry(subject(&finding)).or_default();
        expected.push(finding.expected);
        *money += finding.difference.map_or(Money::ZERO, |difference| difference.amount);
    }
    all
}

fn fit(plain: &Differences, tried: &Differences) -> Fit {
    let left = tried.keys().filter(|subject| plain.contains_key(subject)).count();
    let mut fit = Fit { left, broken: tried.len() - left, ..Fit::default() };
    fit.expects.add(tried);
    fit
}

/// An account's bills as a test of causes.
pub struct OutcomeTrial<'a, F> {
    explainer: &'a Explainer,
    history: &'a History,
    compare: F,
    candidates: Vec<usize>,
    plain: Differences,
}

impl<'a, F: Fn(Outcome) -> Vec<Finding>> OutcomeTrial<'a, F> {
    pub fn new(explainer: &'a Explainer, history: &'a History, compare: F) -> Option<Self> {
        let plain = explainer.differences_under(&[], history, &compare)?;
        Some(OutcomeTrial {
            explainer,
            history,
            compare,
            candidates: explainer.candidates(history, Reach::Anything),
            plain,
        })
    }
}

impl<F: Fn(Outcome) -> Vec<Finding> + Send + Sync> Trial for OutcomeTrial<'_, F> {
    fn candidates(&self) -> &[usize] {
        &self.candidates
    }

    fn plain(&self) -> Fit {
        fit(&self.plain, &self.plain)
    }

    fn fit(&self, cause_set: &CauseSet) -> Option<Fit> {
        Some(fit(&self.plain, &self.explainer.differences_under(cause_set, self.history, &self.compare)?))
    }
}

impl Explainer {
    /// Fills in `cause` on those of a history's findings that a reading or a known fault explains.
    pub fn name_causes(
        &self,
        history: &History,
        actual: &Outcome,
        settings: &diff::Settings,
        findings: &mut [Finding],
    ) {
        let compare = |expected: Outcome| diff::outcomes(&expected, actual, settings).findings;
        self.name_among(&self.candidates(history, Reach::Anything), history, compare, findings);
    }

    /// The same as [`Explainer::name_causes`], but for the causes that other evidence rules out.
    pub fn name_causes_except(
        &self,
        ruled_out: &[String],
        history: &History,
        compare: impl Fn(Outcome) -> Vec<Finding>,
        findings: &mut [Finding],
    ) {
        let mut candidates = self.candidates(history, Reach::Anything);
        candidates.retain(|&number| !ruled_out.contains(&self.candidates[number].name));
        self.name_among(&candidates, history, compare, findings);
    }

    /// The same, among some candidates, where `compare` says how the outcome differs from an expected one.
    pub fn name_among(
        &self,
        candidates: &[usize],
        history: &History,
        compare: impl Fn(Outcome) -> Vec<Finding>,
        findings: &mut [Finding],
    ) {
        let under = |cause_set: &CauseSet| self.differences_under(cause_set, history, &compare);
        let Some(plain) = under(&[]).filter(|plain| !plain.is_empty()) else { return };
        let trial = |cause_set: &CauseSet| under(cause_set).map(|tried| fit(&plain, &tried));
        let cause_set = self.search(candidates, fit(&plain, &plain), trial);
        let stages: Option<Vec<Differences>> =
            (1..=cause_set.len()).map(|count| under(&cause_set[..count])).collect();
        let stages = Vec::from_iter(std::iter::once(plain).chain(stages.into_iter().flatten()));
        for finding in findings.iter_mut().filter(|finding| finding.check == diff::CHECK) {
            let subject = subject(finding);
            let states = Vec::from_iter(stages.iter().map(|stage| stage.get(&subject)));
            if let [Some(_), .., None] = states[..] {
                let off = |state: Option<&(_, Money)>| state.map_or(Money::ZERO, |(_, money)| *money);
                let step = |pair: &[_]| (pair[0] != pair[1]).then(|| off(pair[0]) - off(pair[1]));
                self.blame(finding, &cause_set, &Vec::from_iter(states.windows(2).map(step)));
            }
        }
        share_with_invariants(findings);
    }

    /// Whether this cause alone would change what the reference makes of a history.
    pub fn would_show(
        &self,
        cause: &str,
        history: &History,
        differs: impl Fn(Outcome) -> Vec<Finding>,
    ) -> bool {
        let candidate = self.candidates.iter().position(|candidate| candidate.name == cause);
        candidate
            .and_then(|number| self.differences_under(&[number], history, &differs))
            .is_some_and(|all| !all.is_empty())
    }

    fn differences_under(
        &self,
        cause_set: &CauseSet,
        history: &History,
        compare: &impl Fn(Outcome) -> Vec<Finding>,
    ) -> Option<Differences> {
        let variant = self.variant(cause_set);
        let closest =
            |choices| engine::bill(&variant.catalog, history, Options { choices, ..Options::default() }).ok();
        let findings = match variant.wrappers[..] {
            [] => {
                let billed = closest(0)?;
                let others = (1..1 << billed.choice_count.min(4)).filter_map(closest);
                std::iter::once(billed)
                    .chain(others)
                    .map(|billed| compare(billed.outcome))
                    .min_by_key(Vec::len)?
            }
            [fault] => compare(Factory::planted(&variant.catalog, fault).start().ok()?.bill(history).ok()?),
            _ => return None,
        };
        Some(differences(findings))
    }
}

/// An invariant that sees the same line or decision as the diff has the same cause.
pub fn share_with_invariants(findings: &mut [Finding]) {
    for index in 0..findings.len() {
        let seen = &findings[index];
        let is_same = |other: &&Finding| match (&seen.record, seen.kind) {
            (Some(_), _) if other.record == seen.record => true,
            (_, Some(_)) => (other.period, other.kind) == (seen.period, seen.kind),
            _ => {
                seen.difference.is_some()
                    && other.difference.is_some()
                    && (other.period, other.kind) == (seen.period, None)
            }
        };
        if seen.check != diff::CHECK
            && seen.cause.is_none()
            && let Some(twin) = findings.iter().filter(|other| other.check == diff::CHECK).find(is_same)
        {
            let shares = if seen.difference == twin.difference { twin.shares.clone() } else { Vec::new() };
            (findings[index].cause, findings[index].shares) = (twin.cause.clone(), shares);
        }
    }
}
