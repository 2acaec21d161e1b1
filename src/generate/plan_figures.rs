//! What a plan takes and counts in, as the generator needs it.

use crate::domain::{Day, Service, Usage};
use crate::spec::{Price, Tariff};

/// Whether a plan takes an account of this many postpaid lines.
pub fn holds(tariff: Tariff<'_>, lines: u32) -> bool {
    let (least, most) = line_range(tariff);
    (least..=most).contains(&lines)
}

/// The fewest and the most postpaid lines.
pub fn line_range(tariff: Tariff<'_>) -> (u32, u32) {
    let Some(group) = &tariff.terms.group else {
        return (1, if tariff.terms.name_only { u32::MAX } else { 1 });
    };
    let least = group.minimum.as_ref().map_or(1, |minimum| minimum.postpaid);
    (least, tariff.plan.lines.as_ref().map_or(u32::MAX, |limit| limit.postpaid))
}

/// The billing unit of a record, in its own measure.
pub fn unit(tariff: Tariff<'_>, usage: &Usage, day: Day) -> u64 {
    let rules = &tariff.terms.usage;
    let seconds = |rule: &Option<crate::spec::SecondsRule>, price| {
        rule.as_ref().map(|rule| rule.seconds.into()).or_else(|| tariff.count(price, day)).unwrap_or(60)
    };
    let bytes = |rule: &Option<crate::spec::KilobytesRule>, price| {
        let kilobytes = rule.as_ref().map(|rule| rule.kb.into()).or_else(|| tariff.count(price, day));
        kilobytes.map_or(1, |kilobytes| kilobytes * tariff.readings.kilo())
    };
    let unit = match (usage.service, usage.roaming) {
        (Service::Sms | Service::Mms, _) => 1,
        (Service::Call | Service::IncomingCall, None) => seconds(&rules.call_unit, Price::CallUnitSeconds),
        (Service::Call, Some(_)) => seconds(&rules.roaming_out_unit, Price::RoamingOutUnitSeconds),
        (Service::IncomingCall, Some(_)) => seconds(&rules.roaming_in_unit, Price::RoamingInUnitSeconds),
        (Service::Data, None) => bytes(&rules.data_unit, Price::DataUnitKb),
        (Service::Data, Some(_)) => bytes(&rules.roaming_data_unit, Price::RoamingDataUnitKb),
    };
    unit.max(1)
}
