//! The reference as a system, and as the yardstick where the terms leave the operator a choice.

use super::{FailureKind, System, SystemFailure};
use crate::diff::{self, Comparison};
use crate::domain::{History, Money, Outcome};
use crate::engine::{self, Billed, BillingError, Options};
use crate::spec::Catalog;

/// Up to this many choices, every combination is tried.
const EXHAUSTIVE_CHOICES: u32 = 8;

impl System for &Catalog {
    fn bill(&mut self, history: &History) -> Result<Outcome, SystemFailure> {
        let billed = engine::bill(self, history, Options::default());
        billed.map(|billed| billed.outcome).map_err(|error| {
            SystemFailure::new(FailureKind::Crash, format!("the history cannot be billed: {}", error.cause))
        })
    }
}

/// Of the outcomes that the terms permit, the one that differs least from `actual`.
pub fn closest_reference(
    catalog: &Catalog,
    history: &History,
    actual: &Outcome,
    settings: &diff::Settings,
) -> Result<(Billed, Comparison), BillingError> {
    closest_choice(|choices| {
        let billed = engine::bill(catalog, history, Options { choices, ..Options::default() })?;
        let comparison = diff::outcomes(&billed.outcome, actual, settings);
        Ok((billed, comparison))
    })
}

/// The same, where `attempt` bills with some choices and compares.
pub fn closest_choice<E>(
    attempt: impl Fn(u32) -> Result<(Billed, Comparison), E>,
) -> Result<(Billed, Comparison), E> {
    let (mut best, mut best_choices) = (attempt(0)?, 0);
    let count = best.0.choice_count.min(u32::BITS);
    let exhaustive = count.min(EXHAUSTIVE_CHOICES);
    let combinations = (1..1 << exhaustive).map(|choices| (false, choices));
    let one_more = (exhaustive..count).map(|bit| (true, 1 << bit));
    for (on_top, bits) in combinations.chain(one_more) {
        if best.1.findings.is_empty() {
            break;
        }
        let choices = if on_top { best_choices | bits } else { bits };
        let other = attempt(choices)?;
        if distance(&other.1) < distance(&best.1) {
            (best, best_choices) = (other, choices);
        }
    }
    Ok(best)
}

fn distance(comparison: &Comparison) -> (usize, Money) {
    let amounts = comparison.findings.iter().filter_map(|finding| finding.difference);
    (comparison.findings.len(), amounts.map(|difference| difference.amount.abs()).sum())
}
