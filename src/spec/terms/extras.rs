//! Options, the free app and data blocks.

use schemars::JsonSchema;
use serde::Deserialize;

use super::{DatedRule, MonthsRule, Size};
use crate::domain::{Day, RuleId};

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Options {
    /// Each line may switch paid options on and off.
    pub rule: Option<RuleId>,
    /// The only options allowed. Left out, any that the price list has.
    pub only: Option<OptionsRule>,
    pub forbidden: Option<OptionsRule>,
    pub business_only: Option<OptionsRule>,
    pub included: Vec<IncludedOption>,
    /// The lead may bar options on a line.
    #[schemars(extend("x-switch" = true))]
    pub bar_rule: Option<RuleId>,
}

/// A rule about some options. An id also stands for those that start with it and a hyphen.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct OptionsRule {
    pub options: Vec<String>,
    pub rule: RuleId,
}

impl OptionsRule {
    pub fn covers(&self, option: &str) -> bool {
        let rest = |listed: &String| option.strip_prefix(listed.as_str());
        self.options.iter().filter_map(rest).any(|rest| rest.is_empty() || rest.starts_with('-'))
    }
}

/// An option that costs nothing on some plans.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct IncludedOption {
    pub option: String,
    pub plans: Vec<String>,
    pub from: Option<Day>,
    #[serde(default)]
    pub lead_only: bool,
    /// Where it is not included it is refused, rather than sold.
    #[serde(default)]
    pub not_for_sale: bool,
    pub rule: RuleId,
}

/// One chosen app whose traffic draws no data.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FreeApp {
    pub plans: Vec<String>,
    pub rule: RuleId,
    /// It is switched on and off only on request.
    pub request_rule: Option<RuleId>,
    pub swap_after: MonthsRule,
    /// Free while the line still has data.
    pub free_rule: RuleId,
    pub blocked_rule: Option<RuleId>,
    /// No app can be picked from this day.
    pub closed: Option<DatedRule>,
}

/// Free blocks of data, asked for with `add-option` once the last is used.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DataBlocks {
    pub option: String,
    pub plans: Vec<String>,
    pub amount: Size,
    pub rule: RuleId,
    /// Any number may follow, one at a time.
    pub repeat_rule: Option<RuleId>,
    pub abolished: Option<DatedRule>,
}
