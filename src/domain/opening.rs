//! A subscription as it stood at some moment, for a history that does not go back to its activation.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::request::is_default;
use super::{Activation, Day, Money};

/// Nothing in it is judged: the subscriber has the plan, whoever it is open to today.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Opening {
    pub plan: String,
    /// The first day of service. `None` is some day before the opening's period.
    #[serde(default, skip_serializing_if = "is_default")]
    pub since: Option<Day>,
    /// The further lines. `None` if they are unknown: any line that turns up is then its own.
    #[serde(default, skip_serializing_if = "is_default")]
    pub members: Option<Vec<HeldLine>>,
    /// The holder's.
    #[serde(default, skip_serializing_if = "is_default")]
    pub commitment: Option<HeldCommitment>,
}

impl Opening {
    /// What an `activate` with `assumed` stands for.
    pub fn assumed(activation: &Activation, day: Day) -> Opening {
        Opening { plan: activation.plan.clone(), since: Some(day), ..Opening::default() }
    }
}

/// A further postpaid line.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct HeldLine {
    pub line: String,
    /// Its first day as a member. `None` is some day before the opening's period.
    #[serde(default, skip_serializing_if = "is_default")]
    pub since: Option<Day>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub commitment: Option<HeldCommitment>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct HeldCommitment {
    /// The day of signing. It may lie after the opening, and the commitment then starts on it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub from: Option<Day>,
    /// The last day.
    pub until: Day,
    /// All the benefit received for it, in the bill currency of the opening's day.
    #[serde(default, skip_serializing_if = "is_default")]
    pub discount: Money,
}
