//! One usage record, measured as its plan measures it.

use crate::domain::{
    Action, Day, Destination, Event, EventKind, LineKind, Moment, Money, NoticeKind, Roaming, Service, Share,
    Usage, round_up_to_unit,
};
use crate::spec::{
    Allowance, Bucket, Cap, Draws, Increment, KilobytesRule, Pass, Price, Rate, SecondsRule, Tariff,
};

/// Calls, messages or data, as each part of the system names them.
pub struct Metered {
    pub bucket: Bucket,
    pub event: EventKind,
    pub line: LineKind,
    pub notice: NoticeKind,
}

pub const SERVICES: [Metered; 3] = [
    Metered {
        bucket: Bucket::Minutes,
        event: EventKind::Call,
        line: LineKind::Calls,
        notice: NoticeKind::MinutesUsed,
    },
    Metered { bucket: Bucket::Sms, event: EventKind::Sms, line: LineKind::Sms, notice: NoticeKind::SmsUsed },
    Metered {
        bucket: Bucket::Data,
        event: EventKind::Data,
        line: LineKind::Data,
        notice: NoticeKind::DataUsed,
    },
];
pub const CALLS: usize = 0;
pub const MESSAGES: usize = 1;
pub const DATA: usize = 2;

pub struct Record<'a> {
    pub at: Moment,
    /// With the class that the price list gives its number.
    pub usage: Usage,
    pub rate: Option<&'a Rate>,
    /// It was made abroad, where the law has it priced as at home.
    pub has_home_prices: bool,
    /// Its place in [`SERVICES`].
    pub service: usize,
    /// No more than a call may last, and less its free seconds.
    pub quantity: u64,
    /// The largest of its billing units. `None` if the price list lacks it.
    pub unit: Option<u64>,
    /// The quantity in whole units.
    pub units: u64,
    pub is_cut_off: bool,
    /// Whether it may be the traffic of a free app.
    pub may_be_free: bool,
}

/// What a record draws on.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    /// The plan's minutes, messages or data.
    Main,
    /// Some other allowance, or an option's contents.
    Other(Option<&'a Allowance>),
    Nothing,
}

impl<'a> Record<'a> {
    /// `None` for what can neither draw on an allowance nor cost anything.
    pub fn measure(at: Moment, usage: &Usage, may_be_free: bool, tariff: Tariff<'a>) -> Option<Self> {
        let (table, day) = (tariff.rate_table(), at.day());
        let usage = table.reclassified(usage, day);
        let service = match usage.service {
            Service::Call | Service::IncomingCall => CALLS,
            Service::Sms | Service::Mms => MESSAGES,
            Service::Data => DATA,
        };
        let leaves_eea =
            usage.is_dialled() && matches!(usage.to, Destination::International | Destination::Premium);
        let has_home_prices = is_in_eea(tariff, day, &usage) && !leaves_eea;
        let rate = table.find(&usage, has_home_prices, at, tariff.market);
        let (free_up_to, free_first) =
            rate.filter(|_| service == CALLS).map_or((0, 0), |it| (it.free_up_to, it.free_first));
        let cap = tariff.terms.usage.call_cap.as_ref().filter(|_| service == CALLS);
        let length = cap.map_or(usage.quantity, |cap| usage.quantity.min(cap.seconds.into()));
        let (quantity, is_cut_off) = (length.saturating_sub(free_first), length < usage.quantity);
        let mut record = Record {
            at,
            usage,
            rate,
            has_home_prices,
            service,
            quantity,
            unit: None,
            units: quantity,
            is_cut_off,
            may_be_free,
        };
        let increment = rate
            .and_then(|rate| rate.increment)
            .filter(|it| service == if matches!(it, Increment::Seconds { .. }) { CALLS } else { DATA });
        let usual = || {
            record
                .usual_unit(tariff)
                .or(rate.filter(|it| it.is_flat() && it.draws == Draws::Nothing).map(|_| 1))
        };
        if let Some((first, next)) =
            increment.map(|it| it.steps(tariff.readings.kilo())).or(usual().map(|unit| (unit, unit)))
        {
            record.unit = Some(first.max(next));
            record.units =
                if quantity > 0 { first + round_up_to_unit(quantity.saturating_sub(first), next) } else { 0 };
        }
        let is_priced = rate.is_some_and(|rate| rate.price.is_some() || rate.is_flat());
        // Not every network abroad lets a freephone number through for nothing.
        let may_cost = is_priced || !record.is_usually_free() || record.has_roaming_prices();
        (usage.quantity > free_up_to && may_cost).then_some(record)
    }

    pub fn has_roaming_prices(&self) -> bool {
        self.usage.roaming.is_some() && !self.has_home_prices
    }

    pub fn is_usually_free(&self) -> bool {
        !self.has_roaming_prices()
            && (self.usage.service == Service::IncomingCall || self.usage.to == Destination::Free)
    }

    /// Whether a free app or a group's free calls may take it off the bill.
    pub fn may_be_spared(&self, event: &Event) -> bool {
        matches!(&event.action, Action::Usage(record) if record.app.is_some())
            || matches!(self.usage.to, Destination::Group | Destination::Free)
    }

    pub fn kind(&self) -> LineKind {
        if self.usage.roaming.is_some() { LineKind::Roaming } else { SERVICES[self.service].line }
    }

    pub fn pass(&self) -> Option<&'a Pass> {
        self.rate?.pass.as_ref()
    }

    /// The plan's caps that it falls under.
    pub fn caps(&self, tariff: Tariff<'a>) -> impl Iterator<Item = &'a Cap> {
        tariff
            .rate_table()
            .caps
            .iter()
            .filter(|cap| cap.selector.covers(&self.usage, self.has_home_prices, self.at.day()))
    }

    pub fn source(&self, tariff: Tariff<'a>) -> Source<'a> {
        let (usage, entries) = (&self.usage, || tariff.plan.allowances.iter());
        let bucket = match (self.rate.map(|rate| &rate.draws), usage.service, usage.to) {
            (Some(Draws::Nothing), ..) => return Source::Nothing,
            (Some(Draws::Named(id)), ..) => {
                return entries()
                    .find(|it| it.key() == id)
                    .map_or(Source::Nothing, |it| Source::Other(Some(it)));
            }
            (Some(&Draws::Kind(bucket)), ..) => bucket,
            (_, Service::Data, _) if self.has_roaming_prices() => Bucket::RoamingData,
            (_, Service::Data, _) => Bucket::Data,
            _ if self.has_roaming_prices() => return Source::Nothing,
            (_, Service::Call, Destination::Group | Destination::OnNet) => Bucket::OnNetMinutes,
            (_, Service::Call, Destination::InternationalEea) if !self.has_home_prices => Bucket::EeaMinutes,
            (_, Service::Call, Destination::International) => Bucket::WorldMinutes,
            (_, Service::Call | Service::Sms, to)
                if to.is_national() || (self.has_home_prices && to == Destination::InternationalEea) =>
            {
                SERVICES[self.service].bucket
            }
            _ => return Source::Nothing,
        };
        match entries().find(|entry| entry.is_main(bucket)) {
            _ if bucket == SERVICES[self.service].bucket => Source::Main,
            None if bucket == Bucket::OnNetMinutes => Source::Main,
            None if bucket != Bucket::RoamingData || tariff.priced_options().next().is_none() => {
                Source::Nothing
            }
            entry => Source::Other(entry),
        }
    }

    /// The list's key. `None` for a short number, and for an MMS abroad.
    pub fn price(&self) -> Option<Price> {
        let Usage { service, to, roaming, .. } = self.usage;
        let to = if self.has_home_prices && to == Destination::InternationalEea {
            Destination::National
        } else {
            to
        };
        Some(match (service, to) {
            (Service::Mms, _) if roaming.is_some() => return None,
            (Service::Data, _) if roaming == Some(Roaming::Satellite) => Price::SatelliteDataMb,
            (Service::Data, _) if self.has_roaming_prices() => Price::RoamingDataMb,
            (Service::Call, _) if self.has_roaming_prices() => Price::RoamingOutMinute,
            (Service::Sms, _) if self.has_roaming_prices() => Price::RoamingSms,
            (Service::IncomingCall, _) => Price::RoamingInMinute,
            (Service::Data, _) => Price::DataMb,
            (_, Destination::Special) => return None,
            (Service::Sms | Service::Mms, Destination::Premium) => Price::PremiumSms,
            (Service::Mms, _) => Price::Mms,
            (Service::Sms, to) if to.is_national() => Price::Sms,
            (Service::Sms, _) => Price::InternationalSms,
            (_, Destination::Group) => Price::GroupMinute,
            (_, Destination::OnNet) => Price::OnNetMinute,
            (_, Destination::Premium) => Price::PremiumMinute,
            (_, Destination::InternationalEea) => Price::InternationalEeaMinute,
            (_, Destination::International) => Price::InternationalMinute,
            (_, Destination::National | Destination::Free) => Price::CallMinute,
        })
    }

    /// In seconds, messages or bytes.
    fn usual_unit(&self, tariff: Tariff<'_>) -> Option<u64> {
        let (rules, listed) = (&tariff.terms.usage, |price| tariff.count(price, self.at.day()));
        let seconds = |stated: &Option<SecondsRule>, price| {
            stated.as_ref().map(|unit| unit.seconds.into()).or_else(|| listed(price))
        };
        let bytes = |stated: &Option<KilobytesRule>, price| {
            let kb = stated.as_ref().map(|unit| unit.kb.into()).or_else(|| listed(price));
            Some(kb.map_or(1, |kb: u64| kb * tariff.readings.kilo()))
        };
        let roaming_call = match (self.usage.service, self.has_roaming_prices()) {
            (Service::Sms | Service::Mms, _) => return Some(1),
            (Service::Data, true) => return bytes(&rules.roaming_data_unit, Price::RoamingDataUnitKb),
            (Service::Data, false) => return bytes(&rules.data_unit, Price::DataUnitKb),
            (Service::Call, true) => seconds(&rules.roaming_out_unit, Price::RoamingOutUnitSeconds),
            (Service::Call, false) => None,
            (Service::IncomingCall, _) => seconds(&rules.roaming_in_unit, Price::RoamingInUnitSeconds),
        };
        roaming_call.or_else(|| seconds(&rules.call_unit, Price::CallUnitSeconds))
    }
}

/// Whether it was made in the EEA, once that is rated as at home.
pub fn is_in_eea(tariff: Tariff<'_>, day: Day, usage: &Usage) -> bool {
    usage.roaming == Some(Roaming::Eea) && tariff.market.roam_like_home_from.is_some_and(|from| from <= day)
}

pub fn cost(tariff: Tariff<'_>, service: usize, rate: Money, quantity: u64) -> Money {
    rate.share(Share::of(quantity, [60, 1, tariff.readings.mega()][service]))
}
