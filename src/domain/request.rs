//! The fields of the requests that have many. Defaults are left out when they are written.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{Day, Money, named_enum};

pub(super) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Writes a flag that is stored inverted, so that its default is `false` like the others.
fn inverted<S: serde::Serializer>(flag: &bool, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_bool(!flag)
}

/// A commitment and what was given for it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Offer {
    #[serde(skip_serializing_if = "is_default")]
    pub commitment_months: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub discount: Money,
    /// The part of `discount` that was not for a handset.
    #[serde(skip_serializing_if = "is_default")]
    pub service_discount: Money,
    #[serde(skip_serializing_if = "is_default")]
    pub direct_debit_discount: bool,
    #[serde(rename = "e_bill", serialize_with = "inverted", skip_serializing_if = "is_default")]
    pub paper_bill: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub trial: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub iphone: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub fee_discount_months: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Activation {
    pub plan: String,
    #[serde(skip_serializing_if = "is_default")]
    pub members: Vec<String>,
    #[serde(flatten)]
    pub offer: Offer,
    #[serde(skip_serializing_if = "is_default")]
    pub existing_customer: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub business: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub from_plan: Option<String>,
    /// The account is only known to be on the plan: nothing is checked, and any line is its own.
    #[serde(skip_serializing_if = "is_default")]
    pub assumed: bool,
}

named_enum! {
    Channel("channel") { Phone = "phone", Written = "written" }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct PlanChange {
    pub plan: String,
    #[serde(skip_serializing_if = "is_default")]
    pub channel: Option<Channel>,
    #[serde(skip_serializing_if = "is_default")]
    pub confirmed: Option<Day>,
    #[serde(skip_serializing_if = "is_default")]
    pub members: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub members_plan: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub interim_plan: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub settle_in_cash: bool,
    #[serde(flatten)]
    pub offer: Offer,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Joining {
    /// A line of the subscription that it joins. `None` is the account's first running group.
    #[serde(skip_serializing_if = "is_default")]
    pub group_of: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub prepaid: bool,
    #[serde(rename = "registered", serialize_with = "inverted", skip_serializing_if = "is_default")]
    pub unregistered: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub from_plan: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub paid_bills: u32,
    /// The months that are left of the line's commitment.
    #[serde(skip_serializing_if = "is_default")]
    pub commitment_months: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub discount: Money,
    #[serde(skip_serializing_if = "is_default")]
    pub new_owner: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub takes_over: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub settle_in_cash: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Leaving {
    /// Only a description: the account already knows what kind of line it is.
    #[serde(skip_serializing_if = "is_default")]
    pub prepaid: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub plan: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub new_lead: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub remaining_plan: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub to_company: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct DevicePurchase {
    pub price: Money,
    #[serde(skip_serializing_if = "is_default")]
    pub benefit: Money,
    #[serde(skip_serializing_if = "is_default")]
    pub instalments: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub use_budget: bool,
    /// The benefit that the same device has on other plans.
    #[serde(skip_serializing_if = "is_default")]
    pub benefit_on: BTreeMap<String, Money>,
    #[serde(flatten)]
    pub offer: Offer,
}

named_enum! {
    ExitReason("reason") { Indexation = "indexation", AppChange = "app-change" }
}
