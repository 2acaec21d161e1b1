//! The one pass over the usage: how much of each allowance it must, and may, have drawn.

use super::allowance::Included;
use super::meter::Meter;
use super::record::{CALLS, DATA, MESSAGES, Record, SERVICES, cost};
use super::{Month, ObservedContract};
use crate::domain::{Action, Day, Destination, History, Roaming, Service, UsageEvent};
use crate::invariants::Evidence;
use crate::invariants::range::Range;
use crate::spec::{AllowanceSharing, Bundle, Price, Size, Tariff};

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

impl<'a> MonthUsage<'a> {
    pub fn gather(history: &'a History, contract: &ObservedContract<'a>, months: &mut [Month<'a>]) {
        let Some(first) = months.first().map(|month| month.period) else { return };
        let place =
            |day: Day| usize::try_from(contract.period_of(day).periods_since(first)).unwrap_or(usize::MAX);
        let mut requests = contract.requests.iter().peekable();
        let (mut holder, mut has_free_app) = ("", contract.has_unknown_past);
        for (index, event) in history.events.iter().enumerate() {
            if let Some(request) = requests.next_if(|request| request.index == index) {
                holder = request.holder;
                has_free_app |= matches!(event.action, Action::ChooseApp { .. });
            }
            let Action::Usage(UsageEvent { usage, app }) = &event.action else { continue };
            if contract.is_off_the_bill(index, event) {
                continue;
            }
            let line = event.line.as_deref().unwrap_or(holder);
            let is_prepaid = contract.is_prepaid(line, index);
            if let Some(month) = months.get_mut(place(usage.posted_abroad().unwrap_or(event.at.day()))) {
                month.has_usage = true;
                if usage.roaming.is_some() && (is_prepaid || usage.to == Destination::Premium) {
                    month.usage.get_or_insert_default().has_special_roaming = true;
                }
            }
            if let Some(month) = months
                .get_mut(place(event.at.day()))
                .filter(|it| it.has_one_plan && it.is_billed && !is_prepaid)
            {
                let is_free = app.is_some()
                    && usage.roaming.is_none()
                    && app.as_deref() == contract.free_app(line, index);
                let mut tally = month.usage.take().unwrap_or_default();
                if let Some(record) =
                    Record::measure(event.at, usage, has_free_app && app.is_some(), month.tariff)
                        .filter(|_| !is_free)
                {
                    tally.add(&record, line, month, contract);
                }
                month.usage = Some(tally);
            }
        }
    }

    fn add(
        &mut self,
        record: &Record<'_>,
        line: &'a str,
        month: &Month<'a>,
        contract: &ObservedContract<'a>,
    ) {
        let (usage, tariff, service) = (record.usage, month.tariff, record.service);
        let is_abroad = usage.roaming.is_some();
        let as_at_home = tariff.market.roam_like_home_from.is_some_and(|from| from <= record.at.day());
        if is_abroad && !(as_at_home && usage.roaming == Some(Roaming::Eea)) {
            self.has_data_beyond_eea |= service == DATA;
            return;
        }
        self.records[service] += 1;
        self.has_overlong_call |= record.quantity < usage.quantity;
        self.unpriced[service] |= record.unit.is_none();
        let own_allowance = record.own_allowance(tariff);
        let is_free_in_group = (service, usage.to) == (CALLS, Destination::Group)
            && tariff.terms.group.as_ref().is_some_and(|group| group.free_calls_rule.is_some());
        if is_free_in_group || own_allowance.is_some_and(|entry| entry.amount == Size::Unlimited) {
            return;
        }
        self.has_other_minutes |= own_allowance.is_some();
        let is_national = usage.to.is_national() || (is_abroad && usage.to == Destination::InternationalEea);
        if is_national && own_allowance.is_none() && usage.service != Service::Mms {
            self.meter(service, line, month, contract).draw(record, month);
        } else if !is_abroad {
            self.add_outside(record, own_allowance.is_some(), month);
        }
    }

    fn add_outside(&mut self, record: &Record<'_>, may_be_included: bool, month: &Month<'_>) {
        let (tariff, service) = (month.tariff, record.service);
        let Some(rate) = month.listed(tariff, record.price()) else { return self.unpriced[service] = true };
        // The list does not say whether an MMS to a premium number is priced as the one or the other.
        let as_mms = month.listed(tariff, Price::Mms).filter(|_| record.usage.service == Service::Mms);
        let cost =
            as_mms.map_or(rate, |mms| mms.or(rate)).map(|rate| cost(tariff, service, rate, record.units));
        self.outside[service] += if may_be_included { Range::up_to(cost.most) } else { cost };
        if record.usage.to == Destination::Premium {
            self.premium += if as_mms.is_some() { Range::up_to(cost.most) } else { cost };
        }
    }

    fn meter(
        &mut self,
        service: usize,
        line: &'a str,
        month: &Month<'a>,
        contract: &ObservedContract<'a>,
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
