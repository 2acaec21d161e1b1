//! What the reference is asked for, and what it gives back.

use crate::domain::{Coverage, Currency, LineKind, Money, Outcome, Period, RuleId, YearMonth};
use crate::spec::Tariff;

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Keep the arithmetic of every charge, in words.
    pub explain: bool,
    /// Where the terms leave the operator a choice, bit n takes the n-th.
    pub choices: u32,
    /// Leave out the events of a line whose joining was refused. Otherwise they are an error.
    pub passes_over: bool,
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
    /// The index of each event that `passes_over` left out.
    pub passed_over: Vec<usize>,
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
