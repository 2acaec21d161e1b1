//! Something a system did that the terms do not allow.

use std::fmt::Display;

use super::{Currency, History, LineKind, Location, Money, RuleId, YearMonth};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Finding {
    /// An invariant's name, or `diff`.
    pub check: String,
    pub rule: Option<RuleId>,
    pub account: String,
    pub period: Option<YearMonth>,
    /// The export's own id for a usage record, or the id of the event that was decided.
    pub record: Option<String>,
    pub expected: Option<String>,
    pub actual: Option<String>,
    /// The other reading (`ID=NAME`) or known fault that explains it; several are joined by ` + `.
    pub cause: Option<String>,
    /// Known faults that fit, and that the evidence cannot tell from the cause or from each other.
    pub candidates: Vec<String>,
    /// Where there are several causes, the part of the difference that each makes, in their order.
    pub shares: Vec<Money>,
    /// Something rare about a record with no known cause, by which it is grouped with its like.
    pub pattern: Option<&'static str>,
    pub message: String,
    /// The bill line concerned.
    pub kind: Option<LineKind>,
    pub difference: Option<Difference>,
    /// What was charged for the record or bill, if the right amount is unknown. The gate weighs it by this.
    pub billed: Option<Difference>,
    /// Where the record or bill stands in the user's files.
    pub source: Option<Location>,
    /// The shrunk history that shows it.
    pub history: Option<Box<History>>,
}

/// The money at stake: positive when the subscriber was overcharged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Difference {
    pub currency: Currency,
    pub amount: Money,
}

impl Finding {
    pub fn new(check: &str, rule: Option<RuleId>, account: &str, message: impl Into<String>) -> Finding {
        Finding {
            check: check.to_owned(),
            rule,
            account: account.to_owned(),
            message: message.into(),
            ..Finding::default()
        }
    }

    pub fn causes(&self) -> impl Iterator<Item = &str> {
        self.cause.iter().flat_map(|cause| cause.split(" + "))
    }

    pub fn in_period(self, period: YearMonth) -> Finding {
        Finding { period: Some(period), ..self }
    }

    pub fn concerning(mut self, currency: Currency, amount: Money) -> Finding {
        self.billed = Some(Difference { currency, amount });
        self
    }

    pub fn comparing(self, expected: impl Display, actual: impl Display) -> Finding {
        Finding { expected: Some(expected.to_string()), actual: Some(actual.to_string()), ..self }
    }
}
