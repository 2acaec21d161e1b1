//! The one pass over the usage: how much of each allowance it must, and may, have drawn.

use super::allowance::Included;
use super::carried::carried_into;
use super::meter::Meter;
use super::record::{CALLS, DATA, MESSAGES, Record, SERVICES, Source, cost};
use super::{Costs, Month, ObservedContract};
use crate::domain::{Action, Day, Destination, Event, History, Service, ServiceGroup, UsageEvent};
use crate::invariants::Evidence;
use crate::invariants::range::Range;
use crate::spec::{AllowanceSharing, Bundle, Price, SetupFeeAbroad, Size, Tariff};

/// The arrays follow [`SERVICES`].
#[derive(Default)]
pub struct MonthUsage<'a> {
    pub meters: Vec<Meter<'a>>,
    /// What usage at home costs that the main allowances do not cover.
    pub outside: [Range; 3],
    /// Whether some price or unit is missing.
    pub unpriced: [bool; 3],
    pub lacks_unit: [bool; 3],
    /// Whether a cap may have cut what some record at home costs.
    pub is_capped: [bool; 3],
    /// The same of any record.
    pub has_capped_usage: bool,
    /// The part of `outside` that went to premium numbers.
    pub premium: Range,
    pub records: [u64; 3],
    pub has_overlong_call: bool,
    /// Whether some record drew on a limited allowance besides the main one.
    pub has_other_allowance: [bool; 3],
    pub has_data_beyond_eea: bool,
    /// Whether some roaming may be outside a minimum spend.
    pub has_special_roaming: bool,
}

/// A record, with all that comes before it.
#[derive(Clone, Copy)]
struct Situation<'r, 'a> {
    costs: Costs<'r, 'a>,
    line: &'a str,
    earlier_events: &'a [Event],
    earlier_months: &'r [Month<'a>],
    contract: &'r ObservedContract<'a>,
    evidence: &'r Evidence,
}

impl<'a> MonthUsage<'a> {
    pub fn gather(
        history: &'a History,
        contract: &ObservedContract<'a>,
        evidence: &Evidence,
        months: &mut [Month<'a>],
    ) {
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
                if usage.roaming.is_some() && (is_prepaid || contract.is_premium(event, usage)) {
                    month.usage.get_or_insert_default().has_special_roaming = true;
                }
            }
            let own = place(event.at.day());
            let Some(month) = months.get_mut(own).filter(|it| it.has_one_plan && it.is_billed && !is_prepaid)
            else {
                continue;
            };
            let mut tally = month.usage.take().unwrap_or_default();
            let (earlier_months, month) = (&months[..own], &months[own]);
            if let Some(record) =
                Record::measure(event.at, usage, has_free_app && app.is_some(), month.tariff)
            {
                let costs = Costs { record: &record, month, currency: month.currency };
                let situation = Situation {
                    costs,
                    line,
                    earlier_events: &history.events[..index],
                    earlier_months,
                    contract,
                    evidence,
                };
                let is_chosen = app.is_some()
                    && usage.roaming.is_none()
                    && app.as_deref() == contract.free_app(line, index);
                if !(is_chosen && tally.keeps_app_free(situation)) {
                    let is_capped = record.caps(month.tariff).next().is_some()
                        || contract
                            .own_limits(index, event)
                            .caps
                            .iter()
                            .any(|(cap, _)| cap.service.covers(&record.usage));
                    tally.add(situation, is_capped);
                }
            }
            months[own].usage = Some(tally);
        }
    }

    /// An app's traffic is free while data is left, and after that wherever data is only slowed.
    fn keeps_app_free(&mut self, situation: Situation<'_, 'a>) -> bool {
        let Costs { record, month, .. } = situation.costs;
        let meter = self.meter(situation);
        meter.most < meter.included.least || !(record.rate.is_some() || meter.is_charged_beyond(month).1)
    }

    fn add(&mut self, situation: Situation<'_, 'a>, is_capped: bool) {
        let (costs, Costs { record, month, .. }) = (situation.costs, situation.costs);
        let (usage, tariff, service) = (&record.usage, month.tariff, record.service);
        let (source, is_at_home) = (record.source(tariff), usage.roaming.is_none());
        self.has_capped_usage |= is_capped;
        if record.has_roaming_prices() {
            self.has_data_beyond_eea |= service == DATA;
            self.has_other_allowance[service] |= matches!(source, Source::Other(_));
            if !matches!(source, Source::Main) {
                return;
            }
        }
        self.records[service] += 1;
        self.has_overlong_call |= record.is_cut_off;
        self.lacks_unit[service] |= record.unit.is_none();
        self.unpriced[service] |= record.unit.is_none();
        self.is_capped[service] |= is_capped && is_at_home;
        let is_free_in_group = (usage.service, usage.to) == (Service::Call, Destination::Group)
            && !record.has_roaming_prices()
            && tariff.terms.group.as_ref().is_some_and(|group| group.free_calls_rule.is_some());
        if is_free_in_group {
            return;
        }
        let length = match source {
            Source::Main => {
                self.meter(situation).draw(costs);
                // What it costs is in no meter's share of the minimum.
                self.unpriced[service] |=
                    is_at_home && tariff.terms.minimum_spend.is_some() && ServiceGroup::Premium.covers(usage);
                Some(Range::default())
            }
            Source::Other(Some(entry))
                if entry.amount == Size::Unlimited
                    && entry.from.or(entry.until).is_none()
                    && !usage.unlisted_country =>
            {
                Some(Range::default())
            }
            Source::Other(_) => {
                self.has_other_allowance[service] = true;
                costs
                    .length()
                    .zip(costs.most_in_blocks())
                    .map(|(length, blocks)| Range::up_to(length.most + blocks))
            }
            Source::Nothing => costs.length(),
        };
        if is_at_home {
            let extras = costs.extras(situation.earlier_events, situation.line, situation.contract);
            self.add_outside(costs, length.zip(extras).map(|(length, extras)| length + extras), is_capped);
        }
    }

    fn add_outside(&mut self, costs: Costs<'_, 'a>, due: Option<Range>, is_capped: bool) {
        let Costs { record, month, .. } = costs;
        let Some(due) = due else { return self.unpriced[record.service] = true };
        // The list does not say whether an MMS to a premium number is priced as the one or the other.
        let is_listed_mms = record.usage.service == Service::Mms
            && record.rate.is_none_or(|rate| rate.price.is_none() && !rate.is_flat());
        let as_mms = month.listed(month.tariff, Price::Mms).filter(|_| is_listed_mms);
        let due = as_mms.map_or(due, |mms| due.or(mms.map(|price| price.times(record.units))));
        let is_unsure = record.may_be_free || is_capped;
        self.outside[record.service] += if is_unsure { Range::up_to(due.most) } else { due };
        if ServiceGroup::Premium.covers(&record.usage) {
            let has_setup = month.tariff.readings.setup_fee_abroad == SetupFeeAbroad::AllCalls;
            self.premium += if is_unsure || as_mms.is_some() { Range::up_to(due.most) } else { due };
            self.premium.most += if has_setup { costs.most_in_setup() } else { Default::default() };
        }
    }

    fn meter(&mut self, situation: Situation<'_, 'a>) -> &mut Meter<'a> {
        let Situation { costs: Costs { record, month, .. }, line, contract, .. } = situation;
        let (tariff, service) = (month.tariff, record.service);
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
            let mut included = Included::of(SERVICES[service].bucket, month, contract);
            if tariff.carries_over() {
                let (least, most) =
                    carried_into(situation.earlier_months, (service, line), contract, situation.evidence);
                let is_same_plan = situation.earlier_months.last().is_some_and(|last| last.tariff == tariff);
                let is_drawn = included.entry.is_some_and(|entry| tariff.rollover(entry).is_some());
                included.least =
                    included.least.saturating_add(if is_drawn && is_same_plan { least } else { 0 });
                // Another plan may have kept it on another meter.
                let most = if is_same_plan || situation.earlier_months.is_empty() { most } else { u64::MAX };
                let is_bundled = tariff.readings.bundle == Bundle::Shared && service != DATA;
                included.most = included.most.saturating_add(if is_drawn || is_bundled { most } else { 0 });
            }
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
            sum.most += meter.blocks_for(meter.most.saturating_sub(included));
            let included = included.saturating_add(meter.included.in_blocks);
            if meter.most > included && ever && meter.units_at_home > 0 {
                // The record that crosses the limit may be rounded up once more.
                let is_even =
                    meter.most == meter.units && meter.abroad == 0 && included.is_multiple_of(meter.unit);
                let beyond =
                    meter.units.saturating_sub(included).saturating_add(if is_even { 0 } else { meter.unit });
                sum.most += cost(month.tariff, service, meter.rate?.most, beyond.min(meter.units_at_home));
            }
            let beyond = (meter.least - meter.abroad).saturating_sub(meter.included.most);
            if meter.units == meter.units_at_home {
                sum.least += meter.blocks_for(beyond);
            }
            let beyond = beyond.saturating_sub(meter.included.in_blocks);
            if beyond > 0 && always {
                sum.least += cost(month.tariff, service, meter.rate?.least, beyond);
            }
        }
        (!self.unpriced[service]).then_some(if self.is_capped[service] {
            Range::up_to(sum.most)
        } else {
            sum
        })
    }
}
