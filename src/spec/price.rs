//! The prices that a list can give.

use crate::domain::named_enum;

named_enum! {
    Price("price") {
        MonthlyFee = "monthly_fee",
        MinimumSpend = "minimum_spend",
        AccessFee = "access_fee",
        MemberFee = "member_fee",
        FeeDiscount = "fee_discount",
        PrepaidMemberFee = "prepaid_member_fee",
        PrepaidTopUp = "prepaid_top_up",
        TeamBudget12 = "team_budget_12",
        TeamBudget24 = "team_budget_24",
        CallSetup = "call_setup",
        CallMinute = "call_minute",
        OnNetMinute = "on_net_minute",
        GroupMinute = "group_minute",
        PremiumMinute = "premium_minute",
        InternationalMinute = "international_minute",
        InternationalEeaMinute = "international_eea_minute",
        Sms = "sms",
        Mms = "mms",
        PremiumSms = "premium_sms",
        InternationalSms = "international_sms",
        DataMb = "data_mb",
        RoamingOutMinute = "roaming_out_minute",
        RoamingInMinute = "roaming_in_minute",
        RoamingSms = "roaming_sms",
        RoamingDataMb = "roaming_data_mb",
        SatelliteDataMb = "satellite_data_mb",
        EeaSurchargeMb = "eea_surcharge_mb",
        EeaFairUseMb = "eea_fair_use_mb",
        IncludedMinutes = "included_minutes",
        IncludedSms = "included_sms",
        IncludedMb = "included_mb",
        PromoMinutes = "promo_minutes",
        CallUnitSeconds = "call_unit_seconds",
        RoamingOutUnitSeconds = "roaming_out_unit_seconds",
        RoamingInUnitSeconds = "roaming_in_unit_seconds",
        DataUnitKb = "data_unit_kb",
        RoamingDataUnitKb = "roaming_data_unit_kb",
    }
}

named_enum! {
    /// The last part of a key `option_ID_PART`. Longer endings come first, for matching.
    OptionPrice("part of an option") {
        /// A month, by days.
        Fee = "fee",
        /// Once, for the rest of the period.
        Once = "once",
        Minutes = "minutes",
        Sms = "sms",
        RoamingMb = "roaming_mb",
        Mb = "mb",
    }
}

/// How a figure is checked and converted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Fee,
    UnitPrice,
    Count,
}

impl Price {
    pub fn measure(self) -> Measure {
        // The variants are declared in these three runs.
        match self {
            price if price <= Price::TeamBudget24 => Measure::Fee,
            price if price <= Price::EeaSurchargeMb => Measure::UnitPrice,
            _ => Measure::Count,
        }
    }

    /// The more general price that a list may give instead.
    pub(super) fn general(self) -> Option<Price> {
        match self {
            Price::GroupMinute => Some(Price::OnNetMinute),
            Price::OnNetMinute => Some(Price::CallMinute),
            Price::InternationalEeaMinute => Some(Price::InternationalMinute),
            Price::SatelliteDataMb => Some(Price::RoamingDataMb),
            _ => None,
        }
    }
}

impl OptionPrice {
    pub fn measure(self) -> Measure {
        match self {
            OptionPrice::Fee | OptionPrice::Once => Measure::Fee,
            _ => Measure::Count,
        }
    }
}

/// An option's id as people might write it, in the form that specs and price lists use.
pub fn option_id(name: &str) -> String {
    let name = name.to_lowercase().replace('+', " plus");
    name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-")
}
