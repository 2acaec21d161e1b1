//! Rises of monthly fees. A rise is the operator's act for a plan, so it is judged once for the run.

mod inferred;
mod listed;

pub use inferred::SeenFee;
pub use listed::above_inflation;

use crate::spec::Catalog;
use listed::ListedRise;

#[derive(Default)]
pub struct Rises {
    listed: Vec<ListedRise>,
    /// What was inferred, in words.
    pub inferred: Vec<String>,
}

impl Rises {
    /// Also gives the prices with the lawful part of each inferred rise in them.
    pub fn of(catalog: &Catalog, seen: Vec<SeenFee>) -> (Rises, Catalog) {
        let (mut rises, mut indexed) =
            (Rises { listed: listed::judge_list(catalog), inferred: Vec::new() }, catalog.clone());
        for rise in inferred::infer(catalog, seen) {
            indexed = indexed.with_monthly_fee(&rise.plan, rise.from, (rise.fee, rise.currency), true);
            rises.inferred.push(rise.in_words);
        }
        (rises, indexed)
    }

    /// How the listed rises of a plan stand to the clause.
    pub fn listed_in_words(&self, plan: &str) -> impl Iterator<Item = &String> {
        self.listed.iter().filter(move |rise| rise.plan == plan).map(|rise| &rise.in_words)
    }
}
