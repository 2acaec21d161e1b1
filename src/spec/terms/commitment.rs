//! Who may start, for how long they are bound, and what leaving costs.

use schemars::JsonSchema;
use serde::Deserialize;

use super::{DaysRule, MonthsRule};
use crate::domain::{Day, ExitReason, Percent, RuleId};

/// Conditions on activating a plan, or moving in from other terms.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Entry {
    pub window: Option<Window>,
    /// Businesses are refused.
    #[schemars(extend("x-switch" = true))]
    pub private_only_rule: Option<RuleId>,
    /// The only commitment on which a plan can be had.
    pub required_commitment: Option<MonthsRule>,
    pub from_group_bill: Option<FromGroupBill>,
}

/// The days on which the plans are on sale. Both are included.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Window {
    pub from: Day,
    pub until: Option<Day>,
    pub rule: RuleId,
}

/// A line that leaves a group bill gets its own at once, on its old plan to the period's end.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FromGroupBill {
    pub rule: RuleId,
    pub old_plan_rule: RuleId,
}

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct CommitmentRules {
    /// The plans bind nobody, and a commitment in a request is ignored.
    pub none: bool,
    /// The only terms that an offer may have.
    pub lengths: Option<Lengths>,
    /// Binds a new customer who takes no offer.
    pub new_customers: Option<MonthsRule>,
    pub existing_customer_rule: Option<RuleId>,
    /// Suspension extends the commitment.
    #[schemars(extend("x-switch" = true))]
    pub suspension_rule: Option<RuleId>,
    /// A transfer carries the commitment along.
    pub transfer_rule: Option<RuleId>,
    /// Reasons that give no right to leave free of charge.
    pub no_free_exit: Vec<NoFreeExit>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Lengths {
    pub months: Vec<u32>,
    pub rule: RuleId,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoFreeExit {
    pub reason: ExitReason,
    pub rule: RuleId,
}

/// Leaving in a commitment costs the remaining fees.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ExitFee {
    pub rule: RuleId,
    /// The share of them that is owed. Left out, all.
    pub percent: Option<Percent>,
    /// Each counts as the fee on the day of leaving, whatever the price list and the discounts say of later periods.
    #[serde(default)]
    pub at_present_fee: bool,
    /// The exit fee is at most the discounts received.
    #[schemars(extend("x-switch" = true))]
    pub lesser_of_rule: Option<RuleId>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Trial {
    pub months: u32,
    /// The last day on which one can be taken.
    pub offered_until: Option<Day>,
    pub rule: RuleId,
    pub free_change_rule: RuleId,
    pub free_exit_rule: RuleId,
    /// The commitment goes on unless the subscriber acts; under `week-before`, this long before the end.
    pub deadline: DaysRule,
    /// The trial is part of the commitment.
    pub counts_rule: Option<RuleId>,
    /// How long before its last day the subscriber is warned.
    pub notice: Option<DaysRule>,
    /// On a move in, it runs from the request.
    pub from_request_rule: Option<RuleId>,
}

/// `promo_minutes` a month at the start of each commitment.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Promotion {
    pub months: u32,
    pub rule: RuleId,
    /// With a trial, this many months after it instead.
    pub after_trial: Option<MonthsRule>,
}
