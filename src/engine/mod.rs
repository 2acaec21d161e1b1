//! The reference: history → outcome, with no I/O and no clock.
//!
//! `Contract` holds an account's state. Each kind of rule is a module that adds its methods.

mod account;
mod activation;
mod allowance;
mod budget;
mod carried_out;
mod clock;
mod commitment;
mod committed_change;
mod contract;
mod days;
mod devices;
mod direct_debit;
mod early_upgrade;
mod exit;
mod fee_discount;
mod fees;
mod free_app;
mod indexation;
mod joining;
mod leaving;
mod line;
mod minimum;
mod month;
mod opening;
mod options;
mod payments;
mod plan_change;
mod precedent;
mod prepaid;
mod route;
mod spent;
mod throttle;
mod trial;
mod usage;
mod usage_words;
mod verdict;
mod withdrawal;

#[cfg(test)]
mod tests;

use std::fmt;

pub use account::Account;
pub use spent::SpentCost;

use crate::domain::{Coverage, Currency, History, LineKind, Money, Outcome, Period, RuleId, YearMonth};
use crate::spec::{Catalog, Tariff};

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Keep the arithmetic of every charge, in words.
    pub explain: bool,
    /// Where the terms leave the operator a choice, bit n takes the n-th.
    pub choices: u32,
}

/// An outcome, and what was learned in reaching it.
#[derive(Clone, Debug, Default)]
pub struct Billed {
    pub outcome: Outcome,
    pub coverage: Coverage,
    /// How many choices the operator had. The outcome of any `choices` below 2 to this power complies.
    pub choice_count: u32,
    pub workings: Vec<Working>,
    /// The ids of the terms that were applied before their edition took effect.
    pub before_edition: Vec<String>,
}

impl Billed {
    /// The arithmetic of one bill, or of one kind of line on it.
    pub fn workings_of(self, period: Option<YearMonth>, kind: Option<LineKind>) -> Vec<Working> {
        let is_concerned =
            |step: &Working| Some(step.period) == period && kind.is_none_or(|kind| step.kind == kind);
        self.workings.into_iter().filter(is_concerned).collect()
    }
}

/// One step of a bill line's arithmetic.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Working {
    pub period: YearMonth,
    pub kind: LineKind,
    pub rule: Option<RuleId>,
    pub text: String,
}

/// What one usage record costs, before the bill's rounding.
#[derive(Clone, Copy, Debug)]
pub struct Rated<'c> {
    /// The set-up fee included.
    pub cost: Money,
    pub setup: Money,
    pub currency: Currency,
    pub rule: Option<RuleId>,
    pub kind: LineKind,
    /// The bill it goes on.
    pub period: Period,
    pub tariff: Tariff<'c>,
}

/// A history that makes no sense, or needs a price that the list lacks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BillingError {
    /// The index of the event that could not be billed.
    pub event: Option<usize>,
    pub cause: String,
    /// `KEY for PLAN`.
    pub missing_price: Option<String>,
    /// The event lies before its line's contract or after it.
    pub is_outside_contract: bool,
}

impl BillingError {
    fn senseless(cause: impl Into<String>) -> Self {
        BillingError { event: None, cause: cause.into(), missing_price: None, is_outside_contract: false }
    }

    fn outside_contract(cause: impl Into<String>) -> Self {
        BillingError { is_outside_contract: true, ..Self::senseless(cause) }
    }

    fn no_price(key: impl fmt::Display, tariff: Tariff<'_>, day: crate::domain::Day) -> Self {
        let (plan, terms) = (&tariff.plan.id, &tariff.terms.id);
        BillingError {
            event: None,
            cause: format!("the price list has no `{key}` for {day} under `{plan}` or `{terms}`"),
            missing_price: Some(format!("{key} for {plan}")),
            is_outside_contract: false,
        }
    }
}

impl fmt::Display for BillingError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.event {
            Some(index) => write!(f, "event {}: {}", index + 1, self.cause),
            None => f.write_str(&self.cause),
        }
    }
}

impl std::error::Error for BillingError {}

pub fn bill(catalog: &Catalog, history: &History, options: Options) -> Result<Billed, BillingError> {
    let mut account = Account::new(catalog, history, options);
    for (index, event) in history.events.iter().enumerate() {
        if History::is_resent(&history.events, index) {
            account.pass_over();
        } else {
            account.apply(event)?;
        }
    }
    account.finish()
}
