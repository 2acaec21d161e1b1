//! Handsets and what is granted with them.

use schemars::JsonSchema;
use serde::Deserialize;

use super::{BillsRule, PlansRule};
use crate::domain::{Day, Money, RuleId};

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Devices {
    /// The first instalment is on the bill after the purchase month's.
    #[schemars(extend("x-switch" = true))]
    pub next_month_rule: Option<RuleId>,
    /// No plan change alters an instalment.
    pub unchanged_rule: Option<RuleId>,
    pub benefit: Option<DeviceBenefit>,
}

/// A benefit that is earned month by month, and paid back for the months not served.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DeviceBenefit {
    pub months: u32,
    pub rule: RuleId,
    /// On leaving, the remaining instalments fall due.
    pub instalments_due_rule: RuleId,
    pub clawback_rule: RuleId,
    /// The invoice for the device shows what was taken off its price.
    #[schemars(extend("x-switch" = true))]
    pub invoice_rule: Option<RuleId>,
    /// The same holds for a device paid at once.
    pub outright_rule: Option<RuleId>,
    /// On another plan the difference in benefit is billed monthly.
    #[schemars(extend("x-switch" = true))]
    pub plan_change_rule: Option<RuleId>,
    pub pay_off_rule: Option<RuleId>,
    /// A new device may be bought at any time.
    pub new_device_rule: RuleId,
    /// That settles the old one as leaving would.
    pub new_device_charge_rule: RuleId,
}

/// A reduction on a handset for paying by direct debit, paid back if that ends too soon.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DirectDebit {
    pub amount: Money,
    #[serde(default)]
    pub needs_e_bill: bool,
    /// A device gets it only on the day that its line signs a commitment.
    #[serde(default)]
    pub needs_commitment: bool,
    /// The amount has changed over time, so no more is paid back than the offer's `discount`.
    #[serde(default)]
    pub as_granted: bool,
    pub rule: RuleId,
    /// After this many months nothing is paid back.
    pub months: u32,
    /// Cancelling before this many bills are issued.
    pub cancelled_before: BillsRule,
    pub exit_rule: RuleId,
    /// The operator may charge it on a transfer.
    #[schemars(extend("x-switch" = true))]
    pub transfer_rule: Option<RuleId>,
}

/// `fee_discount` off each month, for a lead who commits and buys on instalments.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FeeDiscount {
    pub commitment_months: Vec<u32>,
    pub rule: RuleId,
    /// It starts the month after signing.
    pub start_rule: RuleId,
    /// A new one replaces the old.
    pub replaced_rule: RuleId,
    pub transfer_rule: RuleId,
    /// After a change it is the new plan's.
    pub destination_rule: RuleId,
    /// It stops on a plan that has none.
    pub stops_rule: RuleId,
    /// And returns on one that has.
    pub resumes_rule: RuleId,
    /// An individual plan's discount stops on moving in.
    pub moving_in_rule: RuleId,
    /// It stays with the group when the lead leaves with the instalments.
    pub moving_out_rule: RuleId,
}

/// A new handset before the commitment ends, for a fee and a new commitment.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct EarlyUpgrade {
    pub open_to: PlansRule,
    pub commitment_months: Vec<u32>,
    /// The running commitment must have been signed after this day.
    pub signed_after: Day,
    /// Bills issued since signing.
    pub wait: BillsRule,
    pub new_commitment_rule: RuleId,
    /// The lesser of the remaining fees and the handset benefit.
    pub fee_rule: RuleId,
    /// At most one plan lower.
    pub step_rule: RuleId,
    /// The destination must offer it too.
    pub destination_rule: RuleId,
    pub keeps_discount_rule: RuleId,
    /// Those who pay in instalments may take it as well.
    pub instalments_rule: RuleId,
    pub instalments_due_rule: RuleId,
    pub loses_discount_rule: RuleId,
}

/// A fund for handsets that comes with a commitment: `team_budget_12` or `team_budget_24`.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Budget {
    pub rule: RuleId,
    /// The least that a handset may cost.
    pub lowest_price: super::AmountRule,
    pub in_commitment_rule: RuleId,
    pub no_carry_over_rule: RuleId,
    /// A move up adds a share of the difference.
    pub upgrade_rule: RuleId,
}
