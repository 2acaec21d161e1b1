//! How a request ends.

use super::BillingError;
use crate::domain::RuleId;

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
