//! Which plan changes are allowed, and when they take effect.

use schemars::JsonSchema;
use serde::Deserialize;

use super::{BillsRule, MonthsRule, PlansRule};
use crate::domain::{Money, RuleId, named_enum};

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct PlanChangeRules {
    pub timing: Option<Timing>,
    /// A move to a plan of the same or a higher value.
    pub up: Option<Direction>,
    pub down: Option<Direction>,
    /// A move in from these plans takes effect at once.
    pub at_once_from: Option<PlansRule>,
    /// One change may be asked for in a period. Otherwise the last request wins.
    #[schemars(extend("x-switch" = true))]
    pub once_a_period_rule: Option<RuleId>,
    pub phone: Option<PhoneRequests>,
    /// Requests by phone are refused.
    #[schemars(extend("x-switch" = true))]
    pub in_writing_rule: Option<RuleId>,
    /// The previous plan's options and discounts end.
    #[schemars(extend("x-switch" = true))]
    pub benefits_lost_rule: Option<RuleId>,
    pub in_commitment: Option<CommittedChanges>,
    pub downgrade_penalty: Option<DowngradePenalty>,
    pub moving_in: Option<MovingIn>,
}

named_enum! {
    When("time of a change") { PeriodEnd = "period-end", AtOnce = "at-once" }
}

impl PlanChangeRules {
    pub fn goes_by_direction(&self) -> bool {
        self.up.is_some() || self.down.is_some()
    }
}

/// A change of plan in one direction has its own timing, or costs a fee.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Direction {
    /// Left out, as `timing` says.
    pub when: Option<When>,
    pub fee: Option<Money>,
    pub rule: RuleId,
}

/// When a change of plan takes effect.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Timing {
    pub when: When,
    pub rule: RuleId,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PhoneRequests {
    /// The request is confirmed in writing.
    pub confirmation_rule: RuleId,
    /// It binds from the call; `phone-change-date` says whether the plan changes then too.
    #[schemars(extend("x-switch" = true))]
    pub binding_rule: Option<RuleId>,
    pub withdrawal: Option<Withdrawal>,
}

/// Counted from the day after the confirmation arrives.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Withdrawal {
    pub days: u32,
    /// Monday to Friday, less public holidays.
    #[serde(default)]
    pub working_days: bool,
    pub rule: RuleId,
}

/// In a commitment: up at any time, and one step down once, after a wait.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CommittedChanges {
    /// Only a higher, equal or next lower plan.
    pub rule: RuleId,
    pub upgrade_rule: RuleId,
    #[serde(default)]
    pub barred: Vec<BarredMove>,
    pub downgrade_once_rule: RuleId,
    pub downgrade_after: MonthsRule,
    /// Paid bills for the plan being left.
    pub downgrade_bills: BillsRule,
    /// A downgrade starts with the next period.
    pub downgrade_timing_rule: Option<RuleId>,
    /// A move down stays in the plan's family.
    #[schemars(extend("x-switch" = true))]
    pub same_family_rule: Option<RuleId>,
    /// After a downgrade, an upgrade waits a period.
    #[schemars(extend("x-switch" = true))]
    pub upgrade_wait_rule: Option<RuleId>,
    /// The signed plan, and the one below it, can always be returned to.
    #[schemars(extend("x-switch" = true))]
    pub return_rule: Option<RuleId>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BarredMove {
    pub plan: String,
    pub to_plans: Vec<String>,
    pub rule: RuleId,
}

/// Any move is allowed, but one down costs the remaining fees once the budget was used.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DowngradePenalty {
    pub rule: RuleId,
    pub free_rule: RuleId,
    /// The same for a move to other terms.
    pub leaving_rule: RuleId,
    pub leaving_free_rule: RuleId,
    /// To an equal or higher plan of other terms, the commitment goes on.
    pub leaving_up_rule: RuleId,
}

/// What becomes of a line's old commitment when it moves in, by the class of its plan.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MovingIn {
    pub from_prepaid_rule: RuleId,
    pub uncommitted_legacy_rule: RuleId,
    /// The remaining fees are settled, from the budget or in cash.
    pub committed_legacy_rule: RuleId,
    pub carried_over_rule: RuleId,
    /// A bound line with a new owner needs that owner's signature.
    pub new_owner_rule: RuleId,
    pub from_budget_rule: RuleId,
    pub shortfall_rule: RuleId,
}
