//! Which allowance, unit and price a usage record falls under.

use crate::domain::{Day, Destination, LineKind, Moment, Roaming, RuleId, Service, Usage};
use crate::engine::error::{Billing, BillingError};
use crate::spec::{Bucket, Draws, KilobytesRule, Price, Rate, SecondsRule, Tariff};

/// Where a record counts as having been made.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Home,
    /// In the EEA, once that is rated as at home.
    LikeHome,
    Abroad,
}

#[derive(Clone, Copy)]
pub struct Route<'c> {
    pub place: Place,
    pub bucket: Option<Bucket>,
    /// The list's key for such a record. A short number has none.
    pub price: Option<Price>,
    pub kind: LineKind,
    pub rate: Option<&'c Rate>,
}

impl Place {
    pub fn is_group_call(self, usage: &Usage) -> bool {
        usage.service == Service::Call && usage.to == Destination::Group && self != Place::Abroad
    }

    pub fn of(usage: &Usage, tariff: Tariff<'_>, day: Day) -> Place {
        let like_home = || {
            let started = tariff.market.roam_like_home_from.is_some_and(|from| day >= from);
            let stays_in_the_eea = !matches!(usage.to, Destination::International | Destination::Premium);
            started && (stays_in_the_eea || usage.service == Service::IncomingCall)
        };
        match usage.roaming {
            None => Place::Home,
            Some(Roaming::Eea) if like_home() => Place::LikeHome,
            Some(_) => Place::Abroad,
        }
    }
}

/// The allowance and the price that a record has where no rate says otherwise. `None` if it is free.
#[inline(always)]
fn usual(usage: &Usage, place: Place) -> Option<(Option<Bucket>, Option<Price>)> {
    use Destination::*;
    let to = if place == Place::LikeHome && usage.to == InternationalEea { National } else { usage.to };
    let (bucket, price) = match (usage.service, place, to) {
        (Service::IncomingCall, Place::Abroad, _) => (None, Price::RoamingInMinute),
        (Service::IncomingCall, ..) | (Service::Call | Service::Sms | Service::Mms, _, Free) => return None,
        (Service::Call, Place::Abroad, _) => (None, Price::RoamingOutMinute),
        (Service::Sms | Service::Mms, Place::Abroad, _) => (None, Price::RoamingSms),
        (Service::Call | Service::Sms | Service::Mms, _, Special) => return Some((None, None)),
        (Service::Call, _, Group) => (Some(Bucket::OnNetMinutes), Price::GroupMinute),
        (Service::Call, _, OnNet) => (Some(Bucket::OnNetMinutes), Price::OnNetMinute),
        (Service::Call, _, National) => (Some(Bucket::Minutes), Price::CallMinute),
        (Service::Call, _, InternationalEea) => (Some(Bucket::EeaMinutes), Price::InternationalEeaMinute),
        (Service::Call, _, International) => (Some(Bucket::WorldMinutes), Price::InternationalMinute),
        (Service::Call, _, Premium) => (None, Price::PremiumMinute),
        (Service::Mms, ..) => (None, Price::Mms),
        (Service::Sms, _, Group | OnNet | National) => (Some(Bucket::Sms), Price::Sms),
        (Service::Sms, _, InternationalEea | International) => (None, Price::InternationalSms),
        (Service::Sms, _, Premium) => (None, Price::PremiumSms),
        (Service::Data, Place::Abroad, _) if usage.roaming == Some(Roaming::Satellite) => {
            (None, Price::SatelliteDataMb)
        }
        (Service::Data, Place::Abroad, _) => (Some(Bucket::RoamingData), Price::RoamingDataMb),
        (Service::Data, ..) => (Some(Bucket::Data), Price::DataMb),
    };
    Some((bucket, Some(price)))
}

impl<'c> Route<'c> {
    /// `None` for a record that costs and draws nothing.
    #[inline(always)]
    pub fn of(usage: &Usage, place: Place, tariff: Tariff<'c>, at: Moment) -> Option<Route<'c>> {
        let table = tariff.rate_table();
        let rate = if table.rates.is_empty() {
            None
        } else {
            table.find(usage, place == Place::LikeHome, at, tariff.market)
        };
        let is_priced = rate.is_some_and(|rate| rate.price.is_some() || rate.is_flat());
        let (bucket, price) =
            usual(usage, place).or(is_priced.then_some((None, None))).filter(|_| usage.quantity > 0)?;
        let bucket = match rate.map(|rate| &rate.draws) {
            None | Some(Draws::Usual) => bucket,
            Some(Draws::Nothing) => None,
            Some(Draws::Kind(bucket)) => Some(*bucket),
            Some(Draws::Named(id)) => tariff.plan.allowances.iter().find(|it| it.key() == id).map(|it| it.of),
        };
        let kind = match usage.service {
            _ if place != Place::Home => LineKind::Roaming,
            Service::Call | Service::IncomingCall => LineKind::Calls,
            Service::Sms | Service::Mms => LineKind::Sms,
            Service::Data => LineKind::Data,
        };
        Some(Route { place, bucket, price, kind, rate })
    }

    /// The billing unit in seconds, messages or bytes, with the rule that sets it.
    #[inline(always)]
    pub fn unit(self, service: Service, tariff: Tariff<'_>, day: Day) -> Billing<(u64, Option<RuleId>)> {
        let (rules, abroad) = (&tariff.terms.usage, self.place == Place::Abroad);
        let seconds = |stated: &Option<SecondsRule>, listed| match stated {
            Some(unit) => Some((unit.seconds.into(), Some(unit.rule))),
            None => tariff.count(listed, day).map(|seconds| (seconds, None)),
        };
        let bytes = |stated: &Option<KilobytesRule>, listed| match stated {
            Some(unit) => (u64::from(unit.kb) * tariff.readings.kilo(), Some(unit.rule)),
            None => (tariff.count(listed, day).map_or(1, |kb| kb * tariff.readings.kilo()), None),
        };
        let roaming_call = match service {
            Service::Sms | Service::Mms => return Ok((1, None)),
            Service::Data if abroad => return Ok(bytes(&rules.roaming_data_unit, Price::RoamingDataUnitKb)),
            Service::Data => return Ok(bytes(&rules.data_unit, Price::DataUnitKb)),
            Service::Call if abroad => seconds(&rules.roaming_out_unit, Price::RoamingOutUnitSeconds),
            Service::Call => None,
            Service::IncomingCall => seconds(&rules.roaming_in_unit, Price::RoamingInUnitSeconds),
        };
        let unit = roaming_call.or_else(|| seconds(&rules.call_unit, Price::CallUnitSeconds));
        unit.ok_or_else(|| BillingError::no_price(Price::CallUnitSeconds, tariff, day))
    }
}
