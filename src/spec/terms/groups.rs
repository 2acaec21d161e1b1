//! Accounts with several lines.

use schemars::JsonSchema;
use serde::Deserialize;

use super::{BillsRule, PlansRule};
use crate::domain::{Money, RuleId};

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Group {
    /// Lines may share a bill.
    pub rule: RuleId,
    /// Each postpaid line pays the plan's fee. Otherwise one fee covers them all.
    #[serde(default)]
    pub fee_per_line: bool,
    /// Allowances are shared as `allowance-sharing` says. Otherwise each line has its own.
    #[schemars(extend("x-switch" = true))]
    pub sharing_rule: Option<RuleId>,
    /// Calls within the group are free, set-up included.
    #[schemars(extend("x-switch" = true))]
    pub free_calls_rule: Option<RuleId>,
    /// Calls within the group are rated like any other.
    pub ordinary_calls_rule: Option<RuleId>,
    pub minimum: Option<MinimumLines>,
    /// Prepaid members may not outnumber postpaid lines.
    #[schemars(extend("x-switch" = true))]
    pub prepaid_ratio_rule: Option<RuleId>,
    /// Members come and go freely within the limits.
    pub free_changes_rule: Option<RuleId>,
    /// Going over a limit needs a bigger plan first.
    pub overflow_rule: Option<RuleId>,
    /// Paid bills that a line needs before it may join as a member.
    #[serde(default)]
    pub member_waits: Vec<MemberWait>,
    /// Lines on other plans join at any time.
    pub no_wait_rule: Option<RuleId>,
    pub committed_member_rule: Option<RuleId>,
    /// A member may take a commitment of its own.
    #[schemars(extend("x-switch" = true))]
    pub member_commitment_rule: Option<RuleId>,
    pub lead_entry: Option<LeadEntry>,
    pub leaving: Option<LeavingRules>,
    /// The holder must stay as long as any other member does.
    #[schemars(extend("x-switch" = true))]
    pub holder_stays_rule: Option<RuleId>,
    /// A line may leave for a company, while the commitment stays.
    pub to_company_rule: Option<RuleId>,
    /// Only such a line may take a business plan.
    #[schemars(extend("x-switch" = true))]
    pub business_plan_rule: Option<RuleId>,
    pub forming: Option<Forming>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MinimumLines {
    pub postpaid: u32,
    pub rule: RuleId,
    /// Below it the group's contract ends.
    pub dissolution_rule: RuleId,
    /// And its lines move to other plans.
    pub moving_on_rule: Option<RuleId>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MemberWait {
    pub plans: Vec<String>,
    pub bills: u32,
    pub rule: RuleId,
}

/// A committed line that becomes the group's lead.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct LeadEntry {
    /// It must meet its present plan's conditions for a change.
    pub rule: RuleId,
    pub commitment_continues_rule: RuleId,
    pub upward_rule: RuleId,
    pub downward: BillsRule,
    /// Lines on these plans need not wait.
    pub exempt: Option<PlansRule>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct LeavingRules {
    pub rule: RuleId,
    /// A leaving lead must name the next.
    pub new_lead_rule: RuleId,
    /// The lead may go one step down after this many paid bills.
    pub lead_downward: BillsRule,
    /// Or level or up, once a period.
    pub lead_upward_rule: RuleId,
    pub member_rule: RuleId,
    /// A prepaid member returns to its old plan.
    pub prepaid_rule: RuleId,
}

/// A group bill is formed at once from existing contracts, which change plan at the period's end.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Forming {
    /// Until then it is on a plan that one of them has.
    pub interim_plan_rule: RuleId,
    pub change_rule: RuleId,
}

/// Prepaid members.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Prepaid {
    pub rule: RuleId,
    /// An unregistered number is refused.
    #[schemars(extend("x-switch" = true))]
    pub registration_rule: Option<RuleId>,
    /// `prepaid_member_fee` is due for each.
    #[schemars(extend("x-switch" = true))]
    pub fee_rule: Option<RuleId>,
    /// That fee is on top of the top-up.
    pub fee_on_top_rule: Option<RuleId>,
    /// They come and go with no extra charge.
    pub free_changes_rule: Option<RuleId>,
    pub billed_top_up: Option<BilledTopUp>,
    pub automatic_top_up: Option<AutomaticTopUp>,
    /// Their calls within the group are free.
    #[schemars(extend("x-switch" = true))]
    pub free_group_calls_rule: Option<RuleId>,
    /// Those calls leave the member's own minutes alone.
    pub own_minutes_rule: Option<RuleId>,
    /// Usage at home goes to the member's own account.
    pub own_account_rule: Option<RuleId>,
    /// Roaming calls go on the group's bill.
    #[schemars(extend("x-switch" = true))]
    pub roaming_calls_rule: Option<RuleId>,
    /// Other roaming goes to the member's own account.
    pub own_roaming_rule: Option<RuleId>,
}

/// A fixed monthly top-up that goes on the bill, and further ones up to a cap.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BilledTopUp {
    pub amount: Money,
    pub rule: RuleId,
    pub billed_rule: RuleId,
    /// A second figure in the terms; `mandatory-top-up-amount` picks between them.
    pub disputed: Option<AmountRule>,
    /// For a period, the fixed top-up included.
    pub cap: AmountRule,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AmountRule {
    pub amount: Money,
    pub rule: RuleId,
}

/// `prepaid_top_up` on joining and on each 1st.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AutomaticTopUp {
    pub rule: RuleId,
    /// It keeps the number valid to the next one.
    #[schemars(extend("x-switch" = true))]
    pub validity_rule: Option<RuleId>,
    /// It stops with this many unpaid bills.
    pub stops_at: Option<BillsRule>,
    /// Vouchers are possible at any time.
    #[schemars(extend("x-switch" = true))]
    pub voucher_rule: Option<RuleId>,
}

/// Waits before a line on these terms may join a group plan of other terms as a member.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct JoiningGroups {
    pub group_plans: Vec<String>,
    pub wait: MemberWait,
    /// The wait of a line that took an iPhone.
    pub with_iphone: Option<BillsRule>,
    /// A line that joins as the lead need not wait.
    pub lead_rule: Option<RuleId>,
}
