//! Changes the specs one small step at a time, and measures which changes `verify` and the scenarios notice.

mod changes;
mod detectors;
mod equivalents;
mod result;

use std::collections::BTreeSet;

use rayon::prelude::*;

pub use detectors::Detectors;
pub use result::{Counts, Fate, Mutation};

use crate::domain::{InputErrors, Location};
use crate::spec::{Catalog, Document, SpecDocuments, Terms, terms_schema};
use changes::Change;
use equivalents::Equivalent;
use result::{ListError, Trial};

struct Mutant<'a> {
    /// Its terms, then its change.
    name: String,
    terms: &'a Terms,
    document: Document<'a>,
    change: Change,
}

pub struct Mutants<'a> {
    documents: &'a SpecDocuments,
    chosen: Vec<Mutant<'a>>,
    equivalents: Vec<Equivalent>,
    stale: Vec<ListError>,
}

impl<'a> Mutants<'a> {
    /// Those of the user's terms, or else of all. `only` narrows them by name.
    pub fn new(
        documents: &'a SpecDocuments,
        catalog: &'a Catalog,
        only: &[String],
    ) -> Result<Self, InputErrors> {
        let schema = terms_schema();
        let mut all = Vec::new();
        for terms in catalog.terms().filter(|terms| !terms.name_only) {
            for document in documents.of_terms(&terms.id) {
                all.extend(changes::changes_of(document.root, schema.as_value()).into_iter().map(|change| {
                    Mutant { name: format!("{} {}", terms.id, change.name()), terms, document, change }
                }));
            }
        }
        let own: BTreeSet<&str> =
            all.iter().filter(|it| !it.document.is_embedded).map(|it| &*it.terms.id).collect();
        let mut equivalents = Vec::new();
        for file in documents.equivalents() {
            equivalents.extend(Equivalent::read(&file)?);
        }
        let is_stale = |entry: &&Equivalent| {
            (own.is_empty() || !entry.is_embedded) && !all.iter().any(|it| entry.covers(&it.name, true))
        };
        let stale = equivalents
            .iter()
            .filter(is_stale)
            .map(|entry| ListError::new(entry, "matches no mutant".into()));
        let stale = stale.collect();
        let is_chosen = |mutant: &Mutant| {
            let id = mutant.terms.id.as_str();
            let of_terms = own.is_empty() || own.contains(id);
            let is_named = only.is_empty() || only.iter().any(|it| equivalents::matches(it, &mutant.name));
            // `--reading` overrides a default, whatever it is changed to.
            let mut switched = documents.switched().map(|id| format!("readings[{id}]."));
            of_terms && is_named && !switched.any(|start| mutant.change.path.starts_with(&start))
        };
        Ok(Mutants { documents, chosen: all.into_iter().filter(is_chosen).collect(), equivalents, stale })
    }

    pub fn count(&self) -> usize {
        self.chosen.len()
    }

    /// The plans of the terms that are mutated.
    pub fn plans(&self) -> BTreeSet<&'a str> {
        self.chosen.iter().flat_map(|mutant| &mutant.terms.plans).map(|plan| plan.id.as_str()).collect()
    }

    /// `tick` is called after each mutant.
    pub fn try_all(
        self,
        detectors: &Detectors<'_>,
        tick: &(dyn Fn() + Sync),
    ) -> (Vec<Trial>, Vec<ListError>) {
        let try_one = |mutant| {
            let trial = self.try_one(mutant, detectors);
            tick();
            trial
        };
        let trials: Vec<Trial> = self.chosen.par_iter().with_max_len(4).map(try_one).collect();
        let mut errors = self.stale.clone();
        for (mutant, trial) in self.chosen.iter().zip(&trials).filter(|(_, trial)| trial.fate == Fate::Caught)
        {
            let cause = || format!("lists `{}`, which changes an outcome", trial.name);
            errors.extend(self.listings(mutant).map(|entry| ListError::new(entry, cause())));
        }
        (trials, errors)
    }

    fn listings(&self, mutant: &Mutant<'_>) -> impl Iterator<Item = &Equivalent> {
        let is_embedded = self.documents.of_terms(&mutant.terms.id).all(|document| document.is_embedded);
        self.equivalents.iter().filter(move |entry| entry.covers(&mutant.name, is_embedded))
    }

    fn try_one(&self, mutant: &Mutant<'_>, detectors: &Detectors<'_>) -> Trial {
        let Mutant { name, terms, document, change } = mutant;
        let mut trial = Trial {
            name: name.clone(),
            terms: terms.id.clone(),
            kind: change.kind,
            source: Location { file: document.name.to_owned(), line: Some(change.line) },
            fate: Fate::Caught,
            history: None,
            scenario: None,
            reason: None,
        };
        let catalog = match self.documents.with_changed(document, change.applied_to(document.root)) {
            Ok(catalog) => catalog,
            Err(errors) => {
                let reason = errors.0.into_iter().next().map(|error| error.cause);
                return Trial { fate: Fate::Refused, reason, ..trial };
            }
        };
        let plans = plans_touched(&catalog, terms, &change.path);
        trial.history = detectors.first_history(&catalog, &plans);
        trial.scenario = detectors.first_scenario(&catalog, &plans).map(|scenario| scenario.name.clone());
        if trial.history.is_none() && trial.scenario.is_none() {
            trial.reason = self.listings(mutant).next().map(|entry| entry.reason.clone());
            trial.fate = if trial.reason.is_some() { Fate::Equivalent } else { Fate::Survived };
        }
        trial
    }
}

/// A history that names none of these plans is not tried.
fn plans_touched<'c>(catalog: &'c Catalog, terms: &'c Terms, path: &str) -> BTreeSet<&'c str> {
    let own = || terms.plans.iter().map(|plan| plan.id.as_str());
    if let Some(plan) = own().find(|id| path.starts_with(&format!("plans[{id}].allowances"))) {
        return BTreeSet::from([plan]);
    }
    // While a plan is on sale, it is a step between any two others.
    let dates_a_sale =
        path.starts_with("edition") || path.starts_with("entry.window") || path.contains("].closed");
    let others = catalog.tariffs().filter(|tariff| dates_a_sale && tariff.terms.market == terms.market);
    own().chain(others.map(|tariff| tariff.plan.id.as_str())).collect()
}
