//! How billing fails, and how a request ends.

use std::fmt;

use crate::domain::{Day, RuleId};
use crate::spec::Tariff;

/// A history that makes no sense, or needs a price that the list lacks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BillingError {
    /// The index of the event that could not be billed.
    pub event: Option<usize>,
    pub cause: String,
    pub missing_price: Option<Box<MissingPrice>>,
    /// The event lies before its line's contract or after it.
    pub is_outside_contract: bool,
    /// It is the usage of a line that a change of plan left behind, so a history may hold it.
    pub is_for_another_bill: bool,
    /// The history makes sense, and leaves out something that a charge goes by.
    pub lacks_fact: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MissingPrice {
    /// As the price list would spell it.
    pub key: String,
    pub plan: String,
}

impl BillingError {
    pub(super) fn senseless(cause: impl Into<String>) -> Self {
        BillingError {
            event: None,
            cause: cause.into(),
            missing_price: None,
            is_outside_contract: false,
            is_for_another_bill: false,
            lacks_fact: false,
        }
    }

    pub(super) fn outside_contract(cause: impl Into<String>) -> Self {
        BillingError { is_outside_contract: true, ..Self::senseless(cause) }
    }

    pub(super) fn unknown_fact(cause: String) -> Self {
        BillingError { lacks_fact: true, ..Self::senseless(cause) }
    }

    pub(super) fn no_price(key: impl fmt::Display, tariff: Tariff<'_>, day: Day) -> Self {
        let (plan, terms) = (&tariff.plan.id, &tariff.terms.id);
        let or_terms = if plan == terms { String::new() } else { format!(" or `{terms}`") };
        BillingError {
            missing_price: Some(Box::new(MissingPrice { key: key.to_string(), plan: plan.clone() })),
            ..Self::senseless(format!("the price list has no `{key}` for {day} under `{plan}`{or_terms}"))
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

/// Why a request goes no further.
pub enum Halt {
    Refused(Option<RuleId>),
    Error(BillingError),
}

impl From<BillingError> for Halt {
    fn from(error: BillingError) -> Self {
        Halt::Error(error)
    }
}

/// Acceptance, with the rule that allows it. A request checks everything before it changes
/// anything, so that a refusal leaves no trace.
pub type Verdict = Result<Option<RuleId>, Halt>;

/// One of a request's checks.
pub type Check = Result<(), Halt>;

pub type Billing<T> = Result<T, BillingError>;
