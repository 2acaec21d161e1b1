//! The one pass over the usage: how much of each allowance it must, and may, have drawn.

use super::allowance::Included;
use super::{Contract, Month};
use crate::domain::{
    Action, Day, Destination, EventKind, History, LineKind, Moment, Money, NoticeKind, Roaming, Service,
    Share, Usage, UsageEvent, round_up_to_unit,
};
use crate::invariants::Evidence;
use crate::invariants::range::Range;
use crate::spec::{AllowanceRounding, AllowanceSharing, Bucket, Bundle, Price, Tariff};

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
const CALLS: usize = 0;
const MESSAGES: usize = 1;
const DATA: usize = 2;

/// The arrays follow [`SERVICES`].
#[derive(Default)]
pub struct MonthUsage<'a> {
    pub meters: Vec<Meter<'a>>,
    /// What usage at home costs that the main allowances do not cover.
    pub outside: [Range; 3],
    /// Whether some price or unit is missing.
    pub unpriced: [bool; 3],
    /// The part of `outside` that went to premium numbers.
    pub premium: Range,
    pub records: [u64; 3],
    pub has_overlong_call: bool,
    /// Whether some call drew on a limited allowance besides the main one.
    pub has_other_minutes: bool,
    pub has_data_beyond_eea: bool,
    /// Whether some roaming may be outside a minimum spend.
    pub has_special_roaming: bool,
}

/// The usage that draws on one allowance.
pub struct Meter<'a> {
    /// Its place in [`SERVICES`].
    pub service: usize,
    /// `None` if the lines share it.
    pub line: Option<&'a str>,
    pub included: Included<'a>,
    /// What is sure to draw on it, and what may.
    pub least: u64,
    pub most: u64,
    /// The part of `least` that was used abroad, and is charged as roaming.
    pub abroad: u64,
    /// What was used at home, and in all, in whole units.
    pub units_at_home: u64,
    pub units: u64,
    pub unit: u64,
    /// The price of a minute, message or megabyte beyond it.
    pub rate: Option<Range>,
    /// The earliest and the latest moment at which it can have run out.
    pub may_end: Option<Moment>,
    pub has_ended: Option<Moment>,
}

struct Record<'a, 'e> {
    at: Moment,
    line: &'a str,
    usage: &'e Usage,
    may_be_free: bool,
}

impl<'a> MonthUsage<'a> {
    pub fn gather(history: &'a History, contract: &Contract<'a>, months: &mut [Month<'a>]) {
        let Some(first) = months.first().map(|month| month.period) else { return };
        let place = |day: Day| usize::try_from(day.period().months_since(first)).unwrap_or(usize::MAX);
        let mut requests = contract.requests.iter().peekable();
        let (mut holder, mut has_free_app) = ("", false);
        for (index, event) in history.events.iter().enumerate() {
            if let Some(request) = requests.next_if(|request| request.index == index) {
                holder = request.holder;
                has_free_app |= matches!(event.action, Action::ChooseApp { .. });
            }
            let Action::Usage(UsageEvent { usage, app }) = &event.action else { continue };
            let line = event.line.as_deref().unwrap_or(holder);
            let member = contract.lines.iter().rfind(|known| known.id == line && known.joined_at < index);
            let is_prepaid = member.is_some_and(|member| member.prepaid);
            if let Some(month) = months.get_mut(place(usage.posted.unwrap_or(event.at.day()))) {
                month.has_usage = true;
                if usage.roaming.is_some() && (is_prepaid || usage.to == Destination::Premium) {
                    month.usage.get_or_insert_default().has_special_roaming = true;
                }
            }
            if let Some(month) =
                months.get_mut(place(event.at.day())).filter(|it| it.has_one_plan && !is_prepaid)
            {
                let mut tally = month.usage.take().unwrap_or_default();
                let record = Record { at: event.at, line, usage, may_be_free: has_free_app && app.is_some() };
                tally.add(&record, month, contract);
                month.usage = Some(tally);
            }
        }
    }

    fn add(&mut self, record: &Record<'a, '_>, month: &Month<'a>, contract: &Contract<'a>) {
        let (usage, tariff, day) = (record.usage, month.tariff, record.at.day());
        let service = match usage.service {
            Service::IncomingCall => return,
            Service::Call => CALLS,
            Service::Sms | Service::Mms => MESSAGES,
            Service::Data => DATA,
        };
        let as_at_home = tariff.market.roam_like_home_from.is_some_and(|from| from <= day);
        if usage.roaming.is_some() && !(as_at_home && usage.roaming == Some(Roaming::Eea)) {
            self.has_data_beyond_eea |= service == DATA;
            return;
        }
        if usage.quantity == 0 || usage.to == Destination::Free {
            return;
        }
        self.records[service] += 1;
        let cap = tariff.terms.usage.call_cap.as_ref().filter(|_| service == CALLS);
        let quantity = cap.map_or(usage.quantity, |cap| usage.quantity.min(cap.seconds.into()));
        self.has_overlong_call |= quantity < usage.quantity;
        let unit = unit(tariff, service, day);
        self.unpriced[service] |= unit.is_none();
        let (unit, is_abroad) = (unit.unwrap_or(1), usage.roaming.is_some());
        let units = round_up_to_unit(quantity, unit);
        let price = price_of(usage);
        let is_national = usage.to.is_national() || (is_abroad && usage.to == Destination::InternationalEea);
        let has = |bucket| tariff.plan.allowances.iter().find(|entry| entry.of == bucket);
        let is_free = match (service, usage.to) {
            (CALLS, Destination::Group) => {
                tariff.terms.group.as_ref().is_some_and(|it| it.free_calls_rule.is_some())
            }
            _ => false,
        };
        let own_allowance = match (service, usage.to) {
            (CALLS, Destination::Group | Destination::OnNet) => has(Bucket::OnNetMinutes),
            (CALLS, Destination::InternationalEea) if !is_abroad => has(Bucket::EeaMinutes),
            (CALLS, Destination::International) => has(Bucket::WorldMinutes),
            _ => None,
        };
        if is_free || own_allowance.is_some_and(|entry| entry.amount == crate::spec::Size::Unlimited) {
            return;
        }
        self.has_other_minutes |= own_allowance.is_some();
        if is_national && own_allowance.is_none() && usage.service != Service::Mms {
            let rate = month.listed(tariff, price);
            let exact = tariff.readings.allowance_rounding == AllowanceRounding::Exact;
            let drawn = if exact { quantity } else { units };
            self.meter(service, record.line, month, contract).draw(
                record,
                (quantity, drawn, units),
                unit,
                rate,
            );
        } else if !is_abroad {
            let Some(rate) = month.listed(tariff, price) else { return self.unpriced[service] = true };
            // The list does not say whether a picture message to a premium number is priced as one or as the other.
            let as_mms = month.listed(tariff, Price::Mms).filter(|_| usage.service == Service::Mms);
            let cost = as_mms.map_or(rate, |mms| mms.or(rate)).map(|rate| cost(tariff, service, rate, units));
            self.outside[service] += if own_allowance.is_some() { Range::up_to(cost.most) } else { cost };
            if usage.to == Destination::Premium {
                self.premium += if as_mms.is_some() { Range::up_to(cost.most) } else { cost };
            }
        }
    }

    fn meter(
        &mut self,
        service: usize,
        line: &'a str,
        month: &Month<'a>,
        contract: &Contract<'a>,
    ) -> &mut Meter<'a> {
        let tariff = month.tariff;
        let is_shared = match &tariff.terms.group {
            Some(group) if group.sharing_rule.is_some() => match tariff.readings.allowance_sharing {
                AllowanceSharing::DataPerMember => service != DATA,
                AllowanceSharing::AllPerMember => false,
                AllowanceSharing::AllPooled => true,
            },
            _ => false,
        };
        let line = (!is_shared).then_some(line);
        let known = self.meters.iter().position(|meter| meter.service == service && meter.line == line);
        let place = known.unwrap_or_else(|| {
            let included = Included::of(SERVICES[service].bucket, month, contract);
            self.meters.push(Meter::new(service, line, included));
            self.meters.len() - 1
        });
        &mut self.meters[place]
    }

    /// The least that is left of an allowance for its own service, where two share one.
    pub fn least_included(&self, meter: &Meter<'_>, tariff: Tariff<'_>) -> u64 {
        if tariff.readings.bundle == Bundle::Separate || meter.service == DATA {
            return meter.included.least;
        }
        let other = self
            .meters
            .iter()
            .find(|it| it.line == meter.line && it.service == CALLS + MESSAGES - meter.service);
        let used = other.map_or(0, |other| other.units);
        meter.included.least.saturating_sub(if meter.service == CALLS {
            used.saturating_mul(60)
        } else {
            used.div_ceil(60)
        })
    }

    /// What one service's usage at home may cost, if every price is known.
    pub fn cost(&self, service: usize, month: &Month<'_>, evidence: &Evidence) -> Option<Range> {
        if month.tariff.readings.bundle == Bundle::Shared && !evidence.knows_all_usage(month.period) {
            return None;
        }
        let mut sum = self.outside[service];
        for meter in self.meters.iter().filter(|meter| meter.service == service) {
            let included = self.least_included(meter, month.tariff);
            let (always, ever) = meter.is_charged_beyond(month);
            if meter.most > included && ever {
                // The record that crosses the limit may be rounded up once more.
                let is_even =
                    meter.most == meter.units && meter.abroad == 0 && included.is_multiple_of(meter.unit);
                let beyond =
                    meter.units.saturating_sub(included).saturating_add(if is_even { 0 } else { meter.unit });
                sum.most += cost(month.tariff, service, meter.rate?.most, beyond.min(meter.units_at_home));
            }
            let beyond = (meter.least - meter.abroad).saturating_sub(meter.included.most);
            if beyond > 0 && always {
                sum.least += cost(month.tariff, service, meter.rate?.least, beyond);
            }
        }
        (!self.unpriced[service]).then_some(sum)
    }
}

impl<'a> Meter<'a> {
    fn new(service: usize, line: Option<&'a str>, included: Included<'a>) -> Self {
        let (least, most, abroad, units_at_home, units, unit) = (0, 0, 0, 0, 0, 1);
        Meter {
            service,
            line,
            included,
            least,
            most,
            abroad,
            units_at_home,
            units,
            unit,
            rate: None,
            may_end: None,
            has_ended: None,
        }
    }

    fn draw(
        &mut self,
        record: &Record<'_, '_>,
        (quantity, drawn, units): (u64, u64, u64),
        unit: u64,
        rate: Option<Range>,
    ) {
        let add = |sum: &mut u64, more: u64| *sum = sum.saturating_add(more);
        let is_abroad = record.usage.roaming.is_some();
        if !record.may_be_free {
            add(&mut self.least, drawn.max(quantity));
            add(&mut self.abroad, if is_abroad { drawn } else { 0 });
        }
        if !is_abroad {
            self.rate = if self.units_at_home == 0 {
                rate
            } else {
                self.rate.zip(rate).map(|(old, new)| old.or(new))
            };
            add(&mut self.units_at_home, units);
        }
        add(&mut self.most, drawn);
        add(&mut self.units, units);
        self.unit = self.unit.max(unit);
        if self.most >= self.included.least {
            self.may_end.get_or_insert(record.at);
        }
        if self.least >= self.included.most {
            self.has_ended.get_or_insert(record.at);
        }
    }

    /// Whether usage beyond the allowance is charged all month, and whether it is at any time.
    pub fn is_charged_beyond(&self, month: &Month<'_>) -> (bool, bool) {
        let Some(then) = self.included.entry.and_then(|entry| entry.then.as_ref()) else {
            let was_slowed =
                self.service == DATA && month.tariff.plan.allowances.iter().any(|it| it.then.is_some());
            return (
                !was_slowed,
                !was_slowed || self.included.entry.is_none_or(|it| it.from < Some(month.first_day)),
            );
        };
        let also_charged =
            month.tariff.readings.data_after_allowance == crate::spec::DataAfterAllowance::ThrottleAndCharge;
        let starts = then.starts.as_ref().map_or(Day::EARLIEST, |starts| starts.from);
        (starts > month.last_day, also_charged || starts > month.first_day)
    }
}

fn cost(tariff: Tariff<'_>, service: usize, rate: Money, quantity: u64) -> Money {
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

fn price_of(usage: &Usage) -> Price {
    match (usage.service, usage.to) {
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
