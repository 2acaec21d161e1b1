//! Terms as they are once `language` has written them out in full: kinds of rule, each with its figures and ids.
//!
//! A field marked `x-switch` turns a behaviour on. A file writes it without its `_rule`, as `true` or `{rule: ID}`.
//! Every field that holds rule ids is named `rule`, `rules`, `also` or `*_rule`, and every field
//! that holds plan ids `plan`, `plans` or `*_plans`. The checker finds references by those names.

mod changes;
mod commitment;
mod devices;
mod extras;
mod fees;
mod groups;
mod plan;
mod usage;

pub use changes::*;
pub use commitment::*;
pub use devices::*;
pub use extras::*;
pub use fees::*;
pub use groups::*;
pub use plan::*;
pub use usage::*;

use schemars::JsonSchema;
use serde::Deserialize;

use super::price_list::OwnPrices;
use super::{Reading, Rule};
use crate::domain::{Currency, Day, RuleId};

/// One published set of tariff terms.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Terms {
    /// The format's version: 2, or 1 if left out.
    #[expect(dead_code, reason = "the loader reads it from the tree")]
    pub version: Option<u32>,
    #[serde(rename = "terms")]
    pub id: String,
    /// Left out, its id.
    #[serde(default)]
    pub name: String,
    #[serde(default)]
    pub operator: String,
    /// The market that gives the zone, currency, holidays and number plan.
    pub market: String,
    /// The currency of the amounts in this file.
    pub currency: Currency,
    /// The plans are known only by name and value; nothing is verified about them.
    #[serde(default)]
    pub name_only: bool,
    /// When this edition took effect.
    pub edition: Option<DatedRule>,
    /// The clause that leaves gaps to the general terms; cited where only a convention decides.
    pub general_rule: Option<RuleId>,
    /// May stand in a file of their own, under `rules_of`.
    #[serde(default)]
    pub rules: Vec<Rule>,
    #[serde(default)]
    pub readings: Vec<Reading>,
    /// Whether every switch moves these terms, and not only those that they list.
    #[serde(skip)]
    pub follows_all_switches: bool,
    /// The `prices` in this file are invented.
    #[serde(default)]
    #[expect(dead_code, reason = "the loader reads it from the tree")]
    pub illustrative: bool,
    /// As under the terms' id in a price list.
    #[expect(dead_code, reason = "the loader reads it from the tree")]
    pub prices: Option<OwnPrices>,
    pub plans: Vec<Plan>,
    #[serde(default)]
    pub cycle: CycleStart,
    #[serde(default)]
    pub rises: Vec<Rise>,
    #[serde(default)]
    pub fees: Fees,
    pub minimum_spend: Option<MinimumSpend>,
    pub indexation: Option<Indexation>,
    #[serde(default)]
    pub usage: UsageRules,
    #[serde(default)]
    pub options: Options,
    pub free_app: Option<FreeApp>,
    pub data_blocks: Option<DataBlocks>,
    #[serde(default)]
    pub entry: Entry,
    #[serde(default)]
    pub commitment: CommitmentRules,
    pub exit_fee: Option<ExitFee>,
    pub trial: Option<Trial>,
    pub promotion: Option<Promotion>,
    #[serde(default)]
    pub plan_change: PlanChangeRules,
    /// Left out, an account holds one line.
    pub group: Option<Group>,
    pub prepaid: Option<Prepaid>,
    pub joining_groups: Option<JoiningGroups>,
    #[serde(default)]
    pub devices: Devices,
    pub direct_debit: Option<DirectDebit>,
    pub fee_discount: Option<FeeDiscount>,
    pub early_upgrade: Option<EarlyUpgrade>,
    pub budget: Option<Budget>,
}

/// A rule that starts on a day.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DatedRule {
    pub from: Day,
    pub rule: RuleId,
}

/// A rule that counts months.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MonthsRule {
    pub months: u32,
    pub rule: RuleId,
}

/// A rule that counts bills.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BillsRule {
    pub bills: u32,
    pub rule: RuleId,
}

/// A rule about some plans.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PlansRule {
    pub plans: Vec<String>,
    pub rule: RuleId,
}

impl PlansRule {
    pub fn covers(&self, plan: &Plan) -> bool {
        self.plans.contains(&plan.id)
    }
}
