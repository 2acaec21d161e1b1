//! Has a system bill one history, and puts the outcome before the diff and the invariants.

use std::borrow::Cow;

use super::symptom::drop_consequences;
use crate::check::{Check, Checked, Judges};
use crate::diff::{self, Comparison};
use crate::domain::{Finding, History, Money, Outcome};
use crate::engine::{self, Billed, Options};
use crate::invariants::{self, Evidence, Rerun, Tally};
use crate::spec::Catalog;
use crate::systems::{Factory, Scope, System, SystemFailure};

pub struct Judge<'a> {
    pub(super) catalog: &'a Catalog,
    pub(super) factory: &'a Factory<'a>,
    pub(super) scope: &'a Scope,

    /// The reference is never diffed against itself: that could not fail.
    pub(super) has_diff: bool,
    pub(super) check: Check<'a>,
}

/// Which checks to run.
#[derive(Clone, Copy)]
pub struct Checks {
    pub diff: bool,
    pub invariants: bool,
    /// The invariants that bill further histories.
    pub relations: bool,
}

/// Relations cost several more bills, so only one history in this many has them checked.
const RELATIONS_EVERY: u64 = 7;

impl Checks {
    pub fn for_case(number: u64) -> Checks {
        Checks { diff: true, invariants: true, relations: number % RELATIONS_EVERY == 1 }
    }

    /// No more than it takes to run the check of this name.
    pub fn only(check: &str) -> Checks {
        let invariant = invariants::REGISTRY.iter().find(|invariant| invariant.name == check);
        Checks {
            diff: check == diff::CHECK,
            invariants: invariant.is_some(),
            relations: invariant.is_some_and(|invariant| invariant.is_relation()),
        }
    }
}

pub struct Examination<'r> {
    pub actual: Cow<'r, Outcome>,
    /// Its findings have moved to `findings`.
    pub comparison: Option<Comparison>,
    pub findings: Vec<Finding>,
    /// What the relations had billed besides.
    pub reruns: Vec<(History, Outcome)>,
    /// The first of those on which the system failed.
    pub failed_rerun: Option<(History, SystemFailure)>,
}

impl<'a> Judge<'a> {
    pub fn new(catalog: &'a Catalog, factory: &'a Factory<'a>, scope: &'a Scope, tolerance: Money) -> Self {
        let kinds = (!scope.line_kinds.is_empty()).then(|| scope.line_kinds.clone());
        let evidence = Evidence { tolerance, kinds, ..Evidence::default() };
        Judge {
            catalog,
            factory,
            scope,
            has_diff: !factory.is_reference(),
            check: Check { catalog, evidence },
        }
    }

    pub fn without_diff(self) -> Self {
        Judge { has_diff: false, ..self }
    }

    /// `None` if the history makes no sense or is out of scope, so that the system must not be asked.
    pub(super) fn reference(&self, history: &History) -> Option<Billed> {
        let billed = engine::bill(self.catalog, history, Options::default()).ok()?;
        let is_refused = self.scope.unwanted_refusal(history, &billed.outcome).is_some();
        (!is_refused && self.scope.excludes(history).is_none()).then_some(billed)
    }

    pub(super) fn examine<'r>(
        &self,
        system: &mut dyn System,
        history: &History,
        reference: &'r Billed,
        checks: Checks,
        tally: &mut Tally,
    ) -> Result<Examination<'r>, SystemFailure> {
        let actual = self.ask(system, history, Cow::Borrowed(&reference.outcome))?;
        let (mut reruns, mut failed_rerun) = (Vec::new(), None);
        let mut rerun = |other: &History| {
            let reference = self.reference(other).filter(|_| failed_rerun.is_none())?;
            let outcome = self.ask(system, other, Cow::Owned(reference.outcome));
            let outcome =
                outcome.map_err(|failure| failed_rerun = Some((other.clone(), failure))).ok()?.into_owned();
            if !self.factory.is_reference() {
                reruns.push((other.clone(), outcome.clone()));
            }
            Some(outcome)
        };
        let judges = Judges {
            expected: (self.has_diff && checks.diff).then_some(reference),
            invariants: checks.invariants.then_some(tally),
            rerun: checks.relations.then_some(&mut rerun as &mut Rerun<'_>),
        };
        let Checked { mut comparison, breaches } = self.check.run(history, &actual, judges);
        let mut findings =
            comparison.as_mut().map(|done| std::mem::take(&mut done.findings)).unwrap_or_default();
        drop_consequences(history, &mut findings);
        findings.extend(breaches);
        findings.retain(|finding| finding.rule.is_none_or(|rule| !self.scope.excused_rules.contains(&rule)));
        Ok(Examination { actual, comparison, findings, reruns, failed_rerun })
    }

    /// The system's outcome, as far as it is in scope.
    fn ask<'r>(
        &self,
        system: &mut dyn System,
        history: &History,
        reference: Cow<'r, Outcome>,
    ) -> Result<Cow<'r, Outcome>, SystemFailure> {
        let mut outcome = reference;
        if !self.factory.is_reference() {
            let mut answer = system.bill(history)?;
            self.scope.narrow_whole_totals(&outcome, &mut answer);
            outcome = Cow::Owned(answer);
        }
        if self.scope.no_decisions || self.scope.no_notices {
            self.scope.trim(outcome.to_mut());
        }
        Ok(outcome)
    }
}
