//! Smaller and plainer versions of a history, offered one at a time.

mod edits;
mod fields;
mod subscriptions;

use proptest::strategy::ValueTree;

use crate::domain::History;
use crate::spec::{Catalog, Tariff};
use edits::Edit;
pub use edits::first_tariff;

/// `simplify` keeps the current candidate and `complicate` rejects it; both go on to the next.
/// They return false when a whole round of edits has been rejected.
pub struct Shrinker<'c> {
    catalog: &'c Catalog,
    /// The plans that may stand in for one another.
    plans: Vec<Tariff<'c>>,
    kept: History,
    candidate: Option<History>,
    edits: Vec<Edit>,
    /// The edit that made the candidate.
    position: usize,
    /// How many edits are left to try before the round is over.
    untried: usize,
}

impl<'c> Shrinker<'c> {
    pub(super) fn new(catalog: &'c Catalog, plans: Vec<Tariff<'c>>, history: History) -> Self {
        Shrinker {
            catalog,
            plans,
            kept: history,
            candidate: None,
            edits: Vec::new(),
            position: 0,
            untried: 0,
        }
    }

    fn offer(&mut self) -> bool {
        self.candidate = None;
        let Some(tariff) = edits::first_tariff(self.catalog, &self.kept) else { return false };
        while self.untried > 0 {
            self.untried -= 1;
            self.position %= self.edits.len();
            self.candidate = self.edits[self.position].apply(&self.kept, &tariff.market.zone);
            if self.candidate.is_some() {
                return true;
            }
            self.position += 1;
        }
        false
    }
}

impl ValueTree for Shrinker<'_> {
    type Value = History;

    fn current(&self) -> History {
        self.candidate.as_ref().unwrap_or(&self.kept).clone()
    }

    fn simplify(&mut self) -> bool {
        if let Some(candidate) = self.candidate.take() {
            // After a big step the coarse edits are worth another try; after a small one they are not.
            if self.edits[self.position].is_coarse() {
                self.position = 0;
            }
            self.kept = candidate;
        }
        self.edits = edits::all(self.catalog, &self.plans, &self.kept);
        self.untried = self.edits.len();
        self.offer()
    }

    fn complicate(&mut self) -> bool {
        self.position += 1;
        self.offer()
    }
}
