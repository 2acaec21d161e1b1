//! Plants each fault in turn, and measures how soon the diff and the invariants catch it.

use std::collections::BTreeSet;

use rayon::prelude::*;
use serde::Serialize;

use super::cases::{Case, Cases, LeftOut};
use super::counterexample::Counterexample;
use super::judge::{Checks, Judge};
use crate::diff;
use crate::domain::{FORMAT_VERSION, InputError, InputErrors, Money};
use crate::invariants::{self, Tally};
use crate::spec::Catalog;
use crate::systems::faults::Fault;
use crate::systems::{Factory, Scope};

#[derive(Serialize)]
pub struct Selftest {
    pub version: u32,
    pub seed: u64,
    pub histories: u64,
    pub illustrative_prices: bool,
    /// Histories on which the reference itself breaks an invariant. They catch no fault.
    pub false_alarms: u64,
    pub caught: usize,
    pub missed: usize,
    /// Of the shrunk histories. Of two in the middle it is the larger.
    pub median_events: Option<usize>,
    /// Those that caught none of the faults.
    pub idle_invariants: Vec<&'static str>,
    pub faults: Vec<Trial>,
}

#[derive(Serialize)]
pub struct Trial {
    pub name: &'static str,
    /// The number of the first history on which the diff caught it.
    pub diff_after: Option<u64>,
    pub invariants_after: Option<u64>,
    /// All that caught it, in any history.
    pub invariants: BTreeSet<String>,
    /// The size of the first history that caught it, once shrunk.
    pub events: Option<usize>,
}

/// Faults, and the histories that they are tried on.
pub struct Batch<'c> {
    pub cases: Cases<'c>,
    pub faults: Vec<&'static Fault>,
}

impl<'c> Batch<'c> {
    /// A fault in a general part is tried on the plans that have the part, and the others on the rest.
    pub fn all(catalog: &'c Catalog, seed: u64, faults: &[&'static Fault]) -> Result<Vec<Self>, InputErrors> {
        let scope = Scope::everything();
        let plain = Vec::from_iter(faults.iter().copied().filter(|fault| fault.needs.is_none()));
        let has_plain_plans = catalog.tariffs().any(|it| !it.terms.name_only && !it.has_general_parts());
        let cases = Cases::among(catalog, &scope, seed, |it| !(has_plain_plans && it.has_general_parts()))?;
        let mut batches = vec![Batch { cases, faults: plain }];
        for &fault in faults {
            if let Some(has_part) = fault.needs {
                batches.push(Batch {
                    cases: Cases::among(catalog, &scope, seed, has_part)?,
                    faults: vec![fault],
                });
            }
        }
        batches.retain(|batch| !batch.faults.is_empty());
        Ok(batches)
    }
}

impl Selftest {
    /// `tick` is called after each fault.
    pub fn run(
        catalog: &Catalog,
        (seed, histories): (u64, u64),
        batches: &[Batch<'_>],
        tick: &(dyn Fn() + Sync),
    ) -> Result<Selftest, InputError> {
        let (mut faults, mut false_alarms) = (Vec::new(), 0);
        for Batch { cases, faults: planted } in batches {
            let draw = |number| cases.draw(number, &mut LeftOut::default());
            let drawn = (1..=histories).into_par_iter().map(draw).collect::<Result<Vec<Case>, _>>()?;
            let sound: Vec<Case> = drawn.into_par_iter().filter(|case| is_sound(cases, case)).collect();
            let trials = planted
                .par_iter()
                .with_max_len(1)
                .map(|fault| plant(cases, &sound, fault).inspect(|_| tick()));
            faults.extend(trials.collect::<Result<Vec<Trial>, _>>()?);
            false_alarms += histories - sound.len() as u64;
        }
        let mut sizes: Vec<usize> = faults.iter().filter_map(|trial| trial.events).collect();
        sizes.sort_unstable();
        let is_idle = |name: &&str| !faults.iter().any(|trial| trial.invariants.contains(*name));
        let with_subject = invariants::REGISTRY.iter().filter(|invariant| invariant.has_subject_in(catalog));
        Ok(Selftest {
            version: FORMAT_VERSION,
            seed,
            histories,
            illustrative_prices: catalog.is_illustrative(),
            false_alarms,
            caught: sizes.len(),
            missed: faults.len() - sizes.len(),
            median_events: sizes.get(sizes.len() / 2).copied(),
            idle_invariants: with_subject.map(|invariant| invariant.name).filter(is_idle).collect(),
            faults,
        })
    }

    pub fn has_passed(&self) -> bool {
        self.missed == 0 && self.false_alarms == 0
    }
}

fn is_sound(cases: &Cases<'_>, case: &Case) -> bool {
    let (factory, scope, checks) =
        (Factory::reference(cases.catalog), Scope::everything(), Checks::for_case(case.number));
    let judge = Judge::new(cases.catalog, &factory, &scope, Money::ZERO);
    let examination =
        judge.examine(&mut { cases.catalog }, &case.history, &case.reference, checks, &mut Tally::default());
    examination.is_ok_and(|examination| examination.findings.is_empty())
}

fn plant(cases: &Cases<'_>, sound: &[Case], fault: &'static Fault) -> Result<Trial, InputError> {
    let (factory, scope) = (Factory::planted(cases.catalog, fault), Scope::everything());
    let (judge, mut system) = (Judge::new(cases.catalog, &factory, &scope, Money::ZERO), factory.start()?);
    let mut trial = Trial {
        name: fault.name,
        diff_after: None,
        invariants_after: None,
        invariants: BTreeSet::new(),
        events: None,
    };
    for Case { number, history, reference } in sound {
        let checks = Checks::for_case(*number);
        // The invariants have passed the reference's outcome already.
        if !checks.relations && system.bill(history).is_ok_and(|outcome| outcome == reference.outcome) {
            continue;
        }
        let examination = judge.examine(system.as_mut(), history, reference, checks, &mut Tally::default());
        let examination = examination.map_err(InputError::new)?;
        for finding in &examination.findings {
            if finding.check == diff::CHECK {
                trial.diff_after.get_or_insert(*number);
            } else {
                trial.invariants_after.get_or_insert(*number);
                trial.invariants.insert(finding.check.clone());
            }
            trial.events.get_or_insert_with(|| {
                let counterexample = Counterexample::of(history, finding, &examination);
                counterexample.shrunk(cases, &judge, system.as_mut(), || true).history.events.len()
            });
        }
    }
    Ok(trial)
}
