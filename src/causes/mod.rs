//! Finds the readings and known faults that explain a difference from the reference.
//!
//! Each account is explained from its own evidence alone, so threads and shards change nothing.

mod outcomes;
mod search;
mod suspects;

#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, HashMap};
use std::sync::{Arc, PoisonError, RwLock};

pub use search::Fit;
use suspects::{Kind, Suspect};
pub use suspects::{Reach, Variant};

use crate::diff;
use crate::domain::{Finding, LineKind, Money};
use crate::spec::Catalog;

/// A variant may hold its own copy of all the terms.
const VARIANTS_KEPT: usize = 160;

/// Suspects that are at work together, by their numbers in rising order.
pub type Theory = [usize];

/// Build it once for a run: it keeps the catalogs that it has tried.
pub struct Explainer {
    catalog: Catalog,
    suspects: Vec<Suspect>,
    variants: RwLock<HashMap<Vec<usize>, Arc<Variant>>>,
}

impl Explainer {
    pub fn new(catalog: &Catalog) -> Explainer {
        Explainer { catalog: catalog.clone(), suspects: suspects::all(catalog), variants: RwLock::default() }
    }

    /// A sentence for each known fault, by its name.
    pub fn descriptions(&self) -> BTreeMap<String, String> {
        let describe = |suspect: &Suspect| match suspect.kind {
            Kind::Fault(fault) => Some((suspect.name.clone(), fault.description.to_owned())),
            Kind::Reading { .. } => None,
        };
        self.suspects.iter().filter_map(describe).collect()
    }

    /// The reference as it would be if the theory held.
    pub fn variant(&self, theory: &Theory) -> Arc<Variant> {
        if let Some(variant) = self.variants.read().unwrap_or_else(PoisonError::into_inner).get(theory) {
            return variant.clone();
        }
        let variant =
            Arc::new(Variant::of(&self.catalog, theory.iter().map(|&number| &self.suspects[number])));
        let mut variants = self.variants.write().unwrap_or_else(PoisonError::into_inner);
        if variants.len() >= VARIANTS_KEPT {
            variants.retain(|theory, _| theory.len() == 1);
        }
        variants.insert(theory.to_vec(), variant.clone());
        variant
    }

    /// Names the suspects that made a difference to a finding, each with its share of the money.
    /// `steps` says how far each suspect of the theory moved the amount, on top of those before it.
    pub fn blame(&self, finding: &mut Finding, theory: &Theory, steps: &[Option<Money>]) {
        let guilty = theory.iter().zip(steps).filter_map(|(&number, step)| Some((number, (*step)?)));
        let (names, mut shares): (Vec<&str>, Vec<Money>) =
            guilty.map(|(number, share)| (self.suspects[number].name.as_str(), share)).unzip();
        finding.cause = (!names.is_empty()).then(|| names.join(" + "));
        if let [earlier @ .., last] = &mut shares[..]
            && !earlier.is_empty()
        {
            match finding.difference {
                Some(whole) => *last = whole.amount - earlier.iter().copied().sum(),
                None => shares.fill(Money::ZERO),
            }
            finding.shares = shares;
        }
    }
}

/// Whether an invariant's finding on usage could come from a wrong unit price just as well. The diff
/// reports that line anyway, and citing the allowance or the cap for it would accuse the wrong clause.
pub fn may_be_a_wrong_price(finding: &Finding) -> bool {
    let is_usage =
        |kind| matches!(kind, LineKind::Calls | LineKind::Sms | LineKind::Data | LineKind::Roaming);
    let bound = finding.expected.as_ref().and_then(|bound| bound.parse::<Money>().ok());
    finding.check != diff::CHECK
        && finding.cause.is_none()
        && finding.kind.is_some_and(is_usage)
        && bound.is_some_and(Money::is_positive)
}
