//! The search for the set of causes that fits best: candidates alone, then on top of each other.

use std::hash::{BuildHasher, Hash};

use foldhash::fast::FixedState;

use super::{CauseSet, Explainer};

const MOST_CAUSES: usize = 5;
/// How many sets of readings are tried where none helps alone.
const MOST_COMBINATIONS: usize = 60;
/// A set of causes must account for more than this many differences for each one that it would create.
const GAINS_FOR_A_LOSS: usize = 4;

/// Sums up what a set of causes expects, to tell whether it expects anything new.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Fingerprint(u64);

impl Fingerprint {
    #[inline]
    pub fn add(&mut self, value: impl Hash) {
        self.0 = FixedState::with_seed(self.0).hash_one(value);
    }
}

/// How the system's output stands to what a set of causes expects.
#[derive(Clone, Copy, Default)]
pub struct Fit {
    /// Differences from the reference that the set of causes does not account for.
    pub left: usize,
    /// Things that agree with the reference and not with the set of causes.
    pub broken: usize,
    pub expects: Fingerprint,
}

impl Fit {
    pub(super) fn misses(self) -> usize {
        self.left + self.broken
    }
}

struct Search<'a, F> {
    explainer: &'a Explainer,
    trial: F,
    differences: usize,
    /// The best set of causes so far, and the best that is good enough to be named.
    lead: (Vec<usize>, Fit),
    credible: (Vec<usize>, Fit),
}

impl Explainer {
    /// The set of causes that accounts for most differences; empty if none does. `plain` is the fit of the
    /// reference itself, and `trial` gives `None` for a set of causes that cannot be billed.
    pub fn search(
        &self,
        candidates: &[usize],
        plain: Fit,
        trial: impl FnMut(&CauseSet) -> Option<Fit>,
    ) -> Vec<usize> {
        let nothing = (Vec::new(), plain);
        let mut search = Search {
            explainer: self,
            trial,
            differences: plain.left,
            lead: nothing.clone(),
            credible: nothing,
        };
        let mut active = candidates.to_vec();
        // A rounding mode may show only once records are rounded one by one.
        let is_dormant = |number: usize| self.candidates[number].switch() == Some("rounding-mode");
        active.retain(|&number| {
            search.add(&[], &[number]).is_some_and(|fit| fit.expects != plain.expects) || is_dormant(number)
        });
        let readings = Vec::from_iter(
            active.iter().copied().filter(|&number| self.candidates[number].switch().is_some()),
        );
        let mut base = Vec::new();
        while search.lead.1.misses() > 0 && search.lead.0.len() < MOST_CAUSES {
            if search.lead.0 == base {
                for more in combinations(&readings).take(MOST_COMBINATIONS) {
                    search.add(&base, &more);
                }
                if search.lead.0 == base {
                    break;
                }
            }
            base.clone_from(&search.lead.0);
            for &number in &active {
                search.add(&base, &[number]);
            }
        }
        search.credible.0
    }
}

impl<F: FnMut(&CauseSet) -> Option<Fit>> Search<'_, F> {
    /// Tries a set of causes with more candidates, unless all is explained or they contradict each other.
    fn add(&mut self, base: &CauseSet, more: &[usize]) -> Option<Fit> {
        if self.lead.1.misses() == 0 {
            return None;
        }
        let mut cause_set = [base, more].concat();
        cause_set.sort_unstable();
        let switch = |number: usize| self.explainer.candidates[number].switch();
        let clash = |pair: &[usize]| {
            pair[0] == pair[1] || switch(pair[0]).is_some_and(|id| switch(pair[1]) == Some(id))
        };
        if cause_set.windows(2).any(clash) {
            return None;
        }
        let fit = (self.trial)(&cause_set)?;
        let gained = self.differences.saturating_sub(fit.left);
        if fit.misses() < self.credible.1.misses() && fit.broken * GAINS_FOR_A_LOSS < gained {
            self.credible = (cause_set.clone(), fit);
        }
        if fit.misses() < self.lead.1.misses() {
            self.lead = (cause_set, fit);
        }
        Some(fit)
    }
}

/// Pairs, then triples. Only readings are combined blindly: among thousands of sets of faults, one
/// would hit almost any amount by chance.
fn combinations(items: &[usize]) -> impl Iterator<Item = Vec<usize>> {
    let count = items.len();
    let pairs = (0..count).flat_map(move |a| (a + 1..count).map(move |b| (a, b)));
    let triples =
        pairs.clone().flat_map(move |(a, b)| (b + 1..count).map(move |c| vec![items[a], items[b], items[c]]));
    pairs.map(|(a, b)| vec![items[a], items[b]]).chain(triples)
}
