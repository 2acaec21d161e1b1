//! Rises of monthly fees. A rise is the operator's act for a plan, so it is judged once for the run.

mod inferred;
mod listed;
mod seen;

pub use listed::above_inflation;
pub use seen::SeenFee;

use std::ops::Range;

use crate::domain::{Day, Percent, Period};
use crate::spec::Catalog;
use inferred::Inferred;
use listed::ListedRise;

/// A rise may have come before the first whole period that shows it, and on sister plans that have none.
struct Possible {
    plan: String,
    /// The first days of the periods.
    days: Range<Day>,
    percent: Percent,
}

impl Possible {
    fn beside(rise: &Inferred, catalog: &Catalog, seen: &[SeenFee]) -> Vec<Possible> {
        let Ok(risen) = catalog.plan(&rise.plan) else { return Vec::new() };
        let until = |plan: &str| match plan == rise.plan {
            true => Some(rise.from),
            false => (!seen.iter().any(|it| it.plan == plan && it.day >= rise.from)).then_some(Day::LATEST),
        };
        let possible = |plan: &String| {
            Some(Possible { plan: plan.clone(), days: rise.earliest..until(plan)?, percent: rise.percent })
        };
        catalog
            .tariffs()
            .filter(|it| it.shares_terms_with(risen))
            .filter_map(|it| possible(&it.plan.id))
            .collect()
    }
}

#[derive(Default)]
pub struct Rises {
    listed: Vec<ListedRise>,
    /// Each plan, and its rise in words.
    pub inferred: Vec<(String, String)>,
    possible: Vec<Possible>,
}

impl Rises {
    /// Also gives the prices with the lawful part of each inferred rise in them.
    pub fn of(catalog: &Catalog, mut seen: Vec<SeenFee>) -> (Rises, Catalog) {
        let (mut rises, mut indexed) =
            (Rises { listed: listed::judge_list(catalog), ..Rises::default() }, catalog.clone());
        for rise in inferred::infer(catalog, &mut seen) {
            rises.possible.extend(Possible::beside(&rise, catalog, &seen));
            indexed = indexed.with_monthly_fee(&rise.plan, rise.from, (rise.fee, rise.currency), true);
            rises.inferred.push((rise.plan, rise.in_words));
        }
        (rises, indexed)
    }

    /// The largest rise that the fee of one of these plans may have had, though no bill shows it.
    pub fn possible<'a>(&self, plans: impl Iterator<Item = &'a str>, period: Period) -> Option<Percent> {
        let of_plan = |plan| {
            self.possible.iter().filter(move |it| it.plan == plan && it.days.contains(&period.first_day()))
        };
        plans.flat_map(of_plan).map(|it| it.percent).max()
    }

    pub fn is_inferred_for(&self, plan: &str) -> bool {
        self.inferred.iter().any(|(id, _)| id == plan)
    }

    /// How the listed rises of a plan stand to the clause.
    pub fn listed_in_words(&self, plan: &str) -> impl Iterator<Item = &String> {
        self.listed.iter().filter(move |rise| rise.plan == plan).map(|rise| &rise.in_words)
    }
}
