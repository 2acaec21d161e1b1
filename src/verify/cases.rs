//! The numbered histories of a run: what the generator draws, less what the reference cannot bill.

use std::collections::{BTreeMap, BTreeSet};

use super::prices;
use crate::domain::{EventKind, History, InputError, InputErrors, LineKind};
use crate::engine::{self, Billed, BillingError, Options};
use crate::generate::{self, Generator, Limits, Shrinker};
use crate::spec::{Catalog, Tariff};
use crate::systems::Scope;

/// Draws for one case, before the run gives up.
const MOST_ATTEMPTS: u64 = 200;

pub struct Cases<'c> {
    pub(super) catalog: &'c Catalog,
    pub(super) generator: Generator<'c>,
    pub(super) seed: u64,
    scope: Scope,
    plans: Vec<Tariff<'c>>,
}

pub struct Case {
    pub number: u64,
    pub history: History,
    pub reference: Billed,
}

/// What was drawn and then not used.
#[derive(Clone, Debug, Default)]
pub struct LeftOut {
    /// By the price that the list lacks, and the terms or plan that it lacks it for.
    unpriced: BTreeMap<(String, String), u64>,
    events: u64,
    histories: u64,
}

impl<'c> Cases<'c> {
    pub fn new(catalog: &'c Catalog, scope: &Scope, seed: u64) -> Result<Self, InputErrors> {
        Cases::among(catalog, scope, seed, |_| true)
    }

    /// Only for those plans in scope that fit.
    pub fn among(
        catalog: &'c Catalog,
        scope: &Scope,
        seed: u64,
        fits: impl Fn(Tariff) -> bool,
    ) -> Result<Self, InputErrors> {
        let is_wanted = |tariff: &Tariff| match scope.plans.is_empty() {
            true => !tariff.terms.name_only,
            false => scope.handles_plan(&tariff.plan.id),
        };
        let plans: Vec<Tariff> = catalog.tariffs().filter(is_wanted).filter(|&tariff| fits(tariff)).collect();
        prices::require_basics(catalog, &plans, scope)?;
        let limits = Limits {
            plans: plans.iter().map(|tariff| tariff.plan.id.clone()).collect(),
            name_only_plans: scope.plans.is_empty(),
            events: EventKind::ALL.into_iter().filter(|&kind| scope.handles_event(kind)).collect(),
            names_own_limits: [EventKind::SetCap, EventKind::BarService]
                .iter()
                .any(|kind| scope.events.contains(kind)),
            roaming: scope.handles_line_kind(LineKind::Roaming),
            core: scope.core,
            shapes: scope.shapes.clone(),
        };
        let generator =
            Generator::new(catalog, limits).ok_or_else(|| InputError::new("no plan is in scope"))?;
        Ok(Cases { catalog, generator, seed, scope: scope.clone(), plans })
    }

    pub(super) fn first_terms(&self, history: &History) -> Option<&'c str> {
        Some(&generate::first_tariff(self.catalog, history)?.terms.id)
    }

    pub fn shrinker(&self, history: History) -> Shrinker<'c> {
        self.generator.shrinker(history)
    }

    pub(super) fn terms(&self) -> BTreeSet<String> {
        self.plans.iter().map(|tariff| tariff.terms.id.clone()).collect()
    }

    /// A pure function of the seed and the number, which counts from 1.
    pub fn draw(&self, number: u64, left_out: &mut LeftOut) -> Result<Case, InputError> {
        let mut cause = String::new();
        for attempt in 0..MOST_ATTEMPTS {
            let mut history = self.generator.history(self.seed, number, attempt);
            match self.bill_what_can_be(&mut history, left_out) {
                Ok(reference) => return Ok(Case { number, history, reference }),
                Err(why) => cause = why,
            }
        }
        Err(InputError::new(format!(
            "none of {MOST_ATTEMPTS} generated histories in a row can be billed: {cause}"
        )))
    }

    /// Takes out each event that cannot be billed. The error is what no later event is to blame for.
    fn bill_what_can_be(&self, history: &mut History, left_out: &mut LeftOut) -> Result<Billed, String> {
        loop {
            let (culprit, cause) = match engine::bill(self.catalog, history, Options::default()) {
                Ok(billed) => match self.scope.unwanted_refusal(history, &billed.outcome) {
                    None => return Ok(billed),
                    refused => (refused, "the activation is refused".to_owned()),
                },
                Err(error) => {
                    match self.price_to_name(&error) {
                        Some(price) => *left_out.unpriced.entry(price).or_default() += 1,
                        None if error.event > Some(0) => left_out.events += 1,
                        None => left_out.histories += 1,
                    }
                    (error.event, error.cause)
                }
            };
            history.events.remove(culprit.filter(|&index| index > 0).ok_or(cause)?);
        }
    }

    /// The missing price and its terms, or its plan if each has its own. An option with no price is simply not on offer, and the
    /// gaps of the built-in list are nothing that a user can fill.
    fn price_to_name(&self, error: &BillingError) -> Option<(String, String)> {
        let missing = error.missing_price.as_ref()?;
        let (price, plan) = (missing.key.as_str(), missing.plan.as_str());
        let is_plans_own =
            ["monthly_fee", "minimum_spend"].contains(&price) || price.starts_with("included_");
        let section = if is_plans_own { plan } else { &self.catalog.plan(plan).ok()?.terms.id };
        let is_worth_naming = !price.starts_with("option_") && !self.catalog.is_illustrative();
        is_worth_naming.then(|| (price.to_owned(), section.to_owned()))
    }
}

impl LeftOut {
    pub fn merge(&mut self, other: LeftOut) {
        for (price, times) in other.unpriced {
            *self.unpriced.entry(price).or_default() += times;
        }
        self.events += other.events;
        self.histories += other.histories;
    }

    /// Each reason in words, and how often it applied.
    pub fn reasons(&self) -> impl Iterator<Item = (String, u64)> {
        self.unpriced.iter().map(|((price, section), &times)| {
            (format!("what needs `{price}` of `{section}`, where the price list lacks it"), times)
        })
    }

    /// The system never saw these, so they are no gap in what was compared. Shards share the note, so it has no count.
    pub fn note(&self) -> Option<String> {
        let note = "Drawn events that the reference cannot bill were taken out of the histories.";
        (self.events + self.histories > 0).then(|| note.to_owned())
    }

    /// A warning that names the prices which histories had to do without.
    pub fn missing_prices(&self) -> Option<String> {
        let mut by_section = BTreeMap::<&str, Vec<&str>>::new();
        self.unpriced.keys().for_each(|(price, section)| by_section.entry(section).or_default().push(price));
        let lines = by_section.iter().map(|(section, prices)| format!("\n{section}: {}", prices.join(", ")));
        let heading = "the price list lacks these prices, so what needs them is left out of the histories";
        (!by_section.is_empty()).then(|| heading.to_owned() + &lines.collect::<String>())
    }
}
