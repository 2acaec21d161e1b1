//! One usage record, measured as its plan measures it.

use crate::domain::{
    Day, Destination, EventKind, LineKind, Moment, Money, NoticeKind, Service, Share, Usage, round_up_to_unit,
};
use crate::spec::{Allowance, Bucket, Price, Tariff};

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
    pub usage: &'a Usage,
    /// Its place in [`SERVICES`].
    pub service: usize,
    /// No more than a call may last.
    pub quantity: u64,
    /// `None` if the price list lacks it.
    pub unit: Option<u64>,
    /// The quantity in whole units.
    pub units: u64,
    /// Whether it may be the traffic of a free app.
    pub may_be_free: bool,
}

impl<'a> Record<'a> {
    /// `None` for what can neither draw on an allowance nor cost anything at home.
    pub fn measure(at: Moment, usage: &'a Usage, may_be_free: bool, tariff: Tariff<'_>) -> Option<Self> {
        let service = match usage.service {
            _ if usage.quantity == 0 || usage.to == Destination::Free => return None,
            Service::IncomingCall => return None,
            Service::Call => CALLS,
            Service::Sms | Service::Mms => MESSAGES,
            Service::Data => DATA,
        };
        let cap = tariff.terms.usage.call_cap.as_ref().filter(|_| service == CALLS);
        let quantity = cap.map_or(usage.quantity, |cap| usage.quantity.min(cap.seconds.into()));
        let unit = unit(tariff, service, at.day());
        Some(Record {
            at,
            usage,
            service,
            quantity,
            unit,
            units: round_up_to_unit(quantity, unit.unwrap_or(1)),
            may_be_free,
        })
    }

    /// The allowance that a call has apart from the plan's national minutes.
    pub fn own_allowance<'c>(&self, tariff: Tariff<'c>) -> Option<&'c Allowance> {
        let bucket = match (self.service, self.usage.to) {
            (CALLS, Destination::Group | Destination::OnNet) => Bucket::OnNetMinutes,
            (CALLS, Destination::InternationalEea) if self.usage.roaming.is_none() => Bucket::EeaMinutes,
            (CALLS, Destination::International) => Bucket::WorldMinutes,
            _ => return None,
        };
        tariff.plan.allowances.iter().find(|entry| entry.of == bucket)
    }

    pub fn price(&self) -> Price {
        match (self.usage.service, self.usage.to) {
            (Service::Data, _) => Price::DataMb,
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
        }
    }
}

pub fn cost(tariff: Tariff<'_>, service: usize, rate: Money, quantity: u64) -> Money {
    rate.share(Share::of(quantity, [60, 1, tariff.readings.mega()][service]))
}

/// In seconds, messages or bytes.
fn unit(tariff: Tariff<'_>, service: usize, day: Day) -> Option<u64> {
    let rules = &tariff.terms.usage;
    match service {
        CALLS => rules
            .call_unit
            .as_ref()
            .map(|unit| unit.seconds.into())
            .or_else(|| tariff.count(Price::CallUnitSeconds, day)),
        DATA => {
            let kb = rules
                .data_unit
                .as_ref()
                .map(|unit| unit.kb.into())
                .or_else(|| tariff.count(Price::DataUnitKb, day));
            Some(kb.map_or(1, |kb| kb * tariff.readings.kilo()))
        }
        _ => Some(1),
    }
}
