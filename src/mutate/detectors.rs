//! What may notice a mutant: the generated histories and the scenarios, each billed once under the true specs.

use std::collections::BTreeSet;

use rayon::prelude::*;
use serde_json::Value;

use crate::check::Check;
use crate::domain::{History, InputError};
use crate::engine::{self, Options};
use crate::scenario::Scenario;
use crate::spec::Catalog;
use crate::systems::Scope;
use crate::verify::{Case, Cases, LeftOut};

pub struct Detectors<'a> {
    catalog: &'a Catalog,
    /// Each with the plans that it names.
    cases: Vec<(Case, BTreeSet<&'a str>)>,
    scenarios: Vec<(&'a Scenario, BTreeSet<&'a str>)>,
}

impl<'a> Detectors<'a> {
    /// A scenario that fails under the true specs would catch everything, so it is left out.
    /// The scopes take turns.
    pub fn new(
        catalog: &'a Catalog,
        scopes: &[Scope],
        (seed, histories): (u64, u64),
        scenarios: &'a [Scenario],
    ) -> Result<Self, crate::domain::InputErrors> {
        let cases =
            scopes.iter().map(|scope| Cases::new(catalog, scope, seed)).collect::<Result<Vec<_>, _>>()?;
        let draw = |number| {
            let case = cases[number as usize % cases.len()].draw(number, &mut LeftOut::default())?;
            let plans = plans_named(catalog, &case.history);
            Ok::<_, InputError>((case, plans))
        };
        let sound = scenarios.par_iter().filter(|scenario| scenario.holds_under(catalog));
        Ok(Detectors {
            catalog,
            cases: (1..=histories).into_par_iter().map(draw).collect::<Result<_, _>>()?,
            scenarios: sound.map(|scenario| (scenario, plans_named(catalog, &scenario.history))).collect(),
        })
    }

    pub fn scenario_count(&self) -> usize {
        self.scenarios.len()
    }

    /// The number of the first history on which `verify` would fail the mutant as a system.
    pub fn first_history(&self, mutant: &Catalog, plans: &BTreeSet<&str>) -> Option<u64> {
        let check = Check { catalog: self.catalog, evidence: Default::default() };
        let differs = |Case { history, reference, .. }: &Case| match engine::bill(
            mutant,
            history,
            Options::default(),
        ) {
            Ok(billed) if billed.outcome == reference.outcome => false,
            // The diff does not mind which rule is cited.
            Ok(billed) => !check.compare(history, reference, &billed.outcome).findings.is_empty(),
            Err(_) => true,
        };
        let mut touched = self.cases.iter().filter(|(_, named)| !named.is_disjoint(plans));
        touched.find(|(case, _)| differs(case)).map(|(case, _)| case.number)
    }

    /// The first scenario whose expected outcome the mutant misses.
    pub fn first_scenario(&self, mutant: &Catalog, plans: &BTreeSet<&str>) -> Option<&'a Scenario> {
        let mut touched = self.scenarios.iter().filter(|(_, named)| !named.is_disjoint(plans));
        touched.find(|(scenario, _)| !scenario.holds_under(mutant)).map(|(scenario, _)| *scenario)
    }
}

/// Read from the history's JSON, so that no field that may hold a plan is missed.
fn plans_named<'c>(catalog: &'c Catalog, history: &History) -> BTreeSet<&'c str> {
    fn gather<'c>(catalog: &'c Catalog, key: &str, value: &Value, found: &mut BTreeSet<&'c str>) {
        match value {
            Value::String(name) if key.contains("plan") => {
                found.extend(catalog.plan(name).ok().map(|tariff| tariff.plan.id.as_str()));
            }
            Value::Array(items) => items.iter().for_each(|item| gather(catalog, key, item, found)),
            Value::Object(fields) => {
                fields.iter().for_each(|(key, value)| gather(catalog, key, value, found))
            }
            _ => {}
        }
    }
    let mut found = BTreeSet::new();
    gather(catalog, "", &serde_json::to_value(history).unwrap_or_default(), &mut found);
    found
}
