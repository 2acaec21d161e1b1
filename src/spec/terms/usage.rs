//! How calls, messages and data are measured and charged.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::domain::{NoticeKind, RuleId};

/// A unit that is left out comes from the price list.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct UsageRules {
    /// Usage beyond an allowance is charged.
    pub overage_rule: Option<RuleId>,
    /// Roaming, international and premium usage follows the price list.
    pub other_rates_rule: Option<RuleId>,
    /// Each call has a set-up fee, which the price list must then give. Otherwise it may.
    #[schemars(extend("x-switch" = true))]
    pub setup_fee_rule: Option<RuleId>,
    pub call_unit: Option<SecondsRule>,
    pub roaming_out_unit: Option<SecondsRule>,
    pub roaming_in_unit: Option<SecondsRule>,
    pub data_unit: Option<KilobytesRule>,
    pub roaming_data_unit: Option<KilobytesRule>,
    /// A call is cut off at this length.
    pub call_cap: Option<SecondsRule>,
    pub notices: Option<UsageNotices>,
    pub no_carry_over_rule: Option<RuleId>,
    pub late_roaming_rule: Option<RuleId>,
    /// Included data is for use at home.
    pub home_data_rule: Option<RuleId>,
    /// Data outside the EEA is charged separately.
    pub roaming_data_rule: Option<RuleId>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SecondsRule {
    pub seconds: u32,
    pub rule: RuleId,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct KilobytesRule {
    pub kb: u32,
    pub rule: RuleId,
}

/// The notices that are promised when an allowance runs out.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct UsageNotices {
    pub kinds: Vec<NoticeKind>,
    pub rule: RuleId,
}
