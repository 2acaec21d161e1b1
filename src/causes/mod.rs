//! Finds the readings and known faults that explain a difference from the reference.
//!
//! `search` finds what fits one account, and `run` decides which of that a whole audit bears out.

mod candidates;
mod outcomes;
mod run;
mod search;

#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, HashMap};
use std::sync::{Arc, PoisonError, RwLock};

use candidates::{CandidateCause, Kind};
pub use candidates::{Reach, Variant};
pub use outcomes::{OutcomeTrial, share_with_invariants};
pub use run::{RunCauses, Sample, Trial};
pub use search::Fit;

use crate::diff;
use crate::domain::{Finding, LineKind, Money};
use crate::spec::Catalog;

/// A variant may hold its own copy of all the terms.
const VARIANTS_KEPT: usize = 160;

/// Candidates that are at work together, by their numbers in rising order.
pub type CauseSet = [usize];

/// Build it once for a run: it keeps the catalogs that it has tried.
pub struct Explainer {
    catalog: Catalog,
    candidates: Vec<CandidateCause>,
    variants: RwLock<HashMap<Vec<usize>, Arc<Variant>>>,
}

impl Explainer {
    pub fn new(catalog: &Catalog) -> Explainer {
        Explainer {
            catalog: catalog.clone(),
            candidates: candidates::all(catalog),
            variants: RwLock::default(),
        }
    }

    /// A sentence for each known fault, by its name.
    pub fn descriptions(&self) -> BTreeMap<String, String> {
        let describe = |candidate: &CandidateCause| match candidate.kind {
            Kind::Fault(fault) => Some((candidate.name.clone(), fault.description.to_owned())),
            Kind::Reading { .. } => None,
        };
        self.candidates.iter().filter_map(describe).collect()
    }

    /// The reference as it would be if the set of causes held.
    pub fn variant(&self, cause_set: &CauseSet) -> Arc<Variant> {
        if let Some(variant) = self.variants.read().unwrap_or_else(PoisonError::into_inner).get(cause_set) {
            return variant.clone();
        }
        let variant =
            Arc::new(Variant::of(&self.catalog, cause_set.iter().map(|&number| &self.candidates[number])));
        let mut variants = self.variants.write().unwrap_or_else(PoisonError::into_inner);
        if variants.len() >= VARIANTS_KEPT {
            variants.retain(|cause_set, _| cause_set.len() == 1);
        }
        variants.insert(cause_set.to_vec(), variant.clone());
        variant
    }

    /// Names the candidates that made a difference to a finding, each with its share of the money.
    /// `steps` says how far each candidate of the set of causes moved the amount, on top of those before it.
    pub fn blame(&self, finding: &mut Finding, cause_set: &CauseSet, steps: &[Option<Money>]) {
        let guilty = cause_set.iter().zip(steps).filter_map(|(&number, step)| Some((number, (*step)?)));
        let (names, mut shares): (Vec<&str>, Vec<Money>) =
            guilty.map(|(number, share)| (self.candidates[number].name.as_str(), share)).unzip();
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
