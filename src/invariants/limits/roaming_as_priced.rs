use super::eea_as_at_home::{is_as_at_home, most_at_home};
use crate::domain::{Destination, Event, LineKind, Roaming, Service, Share, Usage, round_up_to_unit};
use crate::invariants::facts::Month;
use crate::invariants::range::Range;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};
use crate::spec::{Bucket, KilobytesRule, Price, SecondsRule, SetupFeeAbroad, Tariff};

pub const INVARIANT: Invariant = Invariant {
    name: "roaming-as-priced",
    description: "Usage abroad is billed in the period in which it is posted, in its own units and at the prices of its start.",
    why: "These are the dearest units, and they arrive late.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    judge_months(false, case, verdict);
}

/// Judges the months with some record that is rated as at home, or all the others.
pub(super) fn judge_months(at_home_prices: bool, case: &Case<'_>, verdict: &mut Verdict<'_>) {
    // A late record may come from any earlier period.
    if case.evidence.usage_periods.is_some() || case.evidence.usage_types.is_some() {
        return;
    }
    let abroad = |event| Some((event, Event::usage(event).filter(|usage| usage.roaming.is_some())?));
    let is_rated = |&(index, event): &(usize, &Event)| !case.contract.is_off_the_bill(index, event);
    let records: Vec<(&Event, &Usage)> = case
        .history
        .events
        .iter()
        .enumerate()
        .filter(is_rated)
        .filter_map(|(_, event)| abroad(event))
        .collect();
    for month in case.months.iter().filter(|month| case.contract.opened_within != Some(month.period)) {
        let is_posted = |(event, usage): &&(&Event, &Usage)| {
            (month.first_day..=month.last_day).contains(&usage.posted.unwrap_or(event.at.day()))
        };
        let posted = records.iter().filter(is_posted);
        let count = posted.clone().count() as u64;
        if posted.clone().any(|(event, usage)| is_as_at_home(month.tariff, event, usage)) != at_home_prices {
            continue;
        }
        let Some(billed) =
            case.billed(month, LineKind::Roaming).filter(|billed| count > 0 || !billed.is_zero())
        else {
            continue;
        };
        let Some(cost) = posted.map(|&(event, usage)| cost(case, month, event, usage)).sum() else {
            continue;
        };
        verdict.forbid(case.on_bill(month, cost, 2 * count).broken_by(billed), |bound| {
            let side = if billed > bound { "at most" } else { "at least" };
            let how = if at_home_prices { ", with those from the EEA at home prices" } else { "" };
            let message = format!(
                "roaming comes to {billed}, but the records posted in this period cost {side} {bound}{how}"
            );
            breach(month.tariff.terms.usage.other_rates_rule, message).on_line(
                month,
                LineKind::Roaming,
                bound,
                billed,
            )
        });
    }
}

/// What a record adds to a month's bill. `None` if its price is unknown.
fn cost(case: &Case<'_>, month: &Month<'_>, event: &Event, usage: &Usage) -> Option<Range> {
    let day = event.at.day();
    let tariff = case.month(case.contract.period_of(day)).filter(|started| started.has_one_plan)?.tariff;
    if is_as_at_home(tariff, event, usage) {
        return most_at_home(tariff, month, event, usage).map(Range::up_to);
    }
    let (price, unit, per) = measure(tariff, event, usage)?;
    let cap = tariff.terms.usage.call_cap.as_ref().filter(|_| per == 60);
    let quantity = cap.map_or(usage.quantity, |cap| usage.quantity.min(cap.seconds.into()));
    let full =
        tariff.price(price, day, month.currency)?.share(Share::of(round_up_to_unit(quantity, unit), per));
    let has_setup =
        usage.service == Service::Call && tariff.readings.setup_fee_abroad == SetupFeeAbroad::AllCalls;
    let setup = tariff.price(Price::CallSetup, day, month.currency).filter(|_| has_setup).unwrap_or_default();
    let may_be_prepaid =
        case.contract.lines.iter().any(|line| line.prepaid && event.line.as_deref() == Some(line.id));
    let may_be_included = usage.service == Service::Data
        && (tariff.priced_options().next().is_some()
            || tariff.plan.allowances.iter().any(|it| it.of == Bucket::RoamingData));
    let may_be_free = may_be_prepaid || may_be_included || usage.to == Destination::Free;
    Some(if may_be_free { Range::up_to(full + setup) } else { Range { least: full, most: full + setup } })
}

/// The price, the billing unit, and the quantity that the price is for.
fn measure(tariff: Tariff<'_>, event: &Event, usage: &Usage) -> Option<(Price, u64, u64)> {
    let rules = &tariff.terms.usage;
    let listed = |price| tariff.count(price, event.at.day());
    let seconds = |stated: &Option<SecondsRule>, price| {
        stated.as_ref().map(|unit| unit.seconds.into()).or_else(|| listed(price))
    };
    let at_home = || seconds(&rules.call_unit, Price::CallUnitSeconds);
    let kb = |stated: &Option<KilobytesRule>, price| {
        stated.as_ref().map(|unit| unit.kb.into()).or_else(|| listed(price))
    };
    Some(match usage.service {
        Service::Call => (
            Price::RoamingOutMinute,
            seconds(&rules.roaming_out_unit, Price::RoamingOutUnitSeconds).or_else(at_home)?,
            60,
        ),
        Service::IncomingCall => (
            Price::RoamingInMinute,
            seconds(&rules.roaming_in_unit, Price::RoamingInUnitSeconds).or_else(at_home)?,
            60,
        ),
        Service::Sms => (Price::RoamingSms, 1, 1),
        Service::Mms => return None,
        Service::Data => {
            let price = if usage.roaming == Some(Roaming::Satellite) {
                Price::SatelliteDataMb
            } else {
                Price::RoamingDataMb
            };
            let unit = kb(&rules.roaming_data_unit, Price::RoamingDataUnitKb)
                .or_else(|| kb(&rules.data_unit, Price::DataUnitKb));
            (price, unit.map_or(1, |kb| kb * tariff.readings.kilo()), tariff.readings.mega())
        }
    })
}
