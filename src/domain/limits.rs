//! The limits that a subscriber puts on a line.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::request::is_default;
use super::{Destination, Money, Service, Usage, named_enum};

named_enum! {
    /// What a subscriber can cap or bar.
    #[derive(Default)]
    ServiceGroup("service") {
        #[default]
        All = "all",
        Calls = "calls",
        Sms = "sms",
        Data = "data",
        Roaming = "roaming",
        /// Premium and short numbers.
        Premium = "premium",
        International = "international",
    }
}

impl ServiceGroup {
    pub fn covers(self, usage: &Usage) -> bool {
        let dials = |classes: [Destination; 2]| usage.is_dialled() && classes.contains(&usage.to);
        match self {
            ServiceGroup::All => true,
            ServiceGroup::Calls => usage.service == Service::Call,
            ServiceGroup::Sms => matches!(usage.service, Service::Sms | Service::Mms),
            ServiceGroup::Data => usage.service == Service::Data,
            ServiceGroup::Roaming => usage.roaming.is_some(),
            ServiceGroup::Premium => dials([Destination::Premium, Destination::Special]),
            ServiceGroup::International => dials([Destination::InternationalEea, Destination::International]),
        }
    }
}

/// A subscriber's own cap on a period's charges.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct OwnCap {
    #[serde(skip_serializing_if = "is_default")]
    pub service: ServiceGroup,
    /// Left out, the cap is lifted.
    #[serde(skip_serializing_if = "is_default")]
    pub amount: Option<Money>,
    #[serde(skip_serializing_if = "is_default")]
    pub warn_at: Option<Money>,
}
