use super::eea_as_at_home::most_at_home;
use crate::domain::{Destination, Event, LineKind, Money, Usage};
use crate::invariants::facts::{Costs, Month, Record, Source, is_in_eea};
use crate::invariants::range::Range;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};
use crate::spec::SetupFeeAbroad;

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
    let events = case.history.events.iter().enumerate();
    let abroad = events.filter_map(|(index, event)| {
        Some((index, event, event.usage().filter(|usage| usage.roaming.is_some())?))
    });
    let records =
        Vec::from_iter(abroad.filter(|&(index, event, _)| !case.contract.is_off_the_bill(index, event)));
    for month in case.months.iter().filter(|month| case.contract.opened_within != Some(month.period)) {
        let is_posted = |(_, event, usage): &&(usize, &Event, &Usage)| {
            (month.first_day..=month.last_day).contains(&usage.posted.unwrap_or(event.at.day()))
        };
        let posted = records.iter().filter(is_posted);
        let count = posted.clone().count() as u64;
        if posted.clone().any(|(_, event, usage)| is_in_eea(month.tariff, event.at.day(), usage))
            != at_home_prices
        {
            continue;
        }
        let Some(billed) =
            case.billed(month, LineKind::Roaming).filter(|billed| count > 0 || !billed.is_zero())
        else {
            continue;
        };
        let Some(cost) = posted.map(|&record| cost(case, month, record)).sum() else {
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
fn cost(case: &Case<'_>, month: &Month<'_>, (index, event, usage): (usize, &Event, &Usage)) -> Option<Range> {
    let (day, contract) = (event.at.day(), &case.contract);
    let started = case.month(contract.period_of(day)).filter(|started| started.has_one_plan)?;
    let tariff = started.tariff;
    let Some(record) = Record::measure(event.at, usage, false, tariff) else { return Some(Range::default()) };
    let (costs, line) =
        (Costs { record: &record, month: started, currency: month.currency }, contract.line_of(index, event));
    let extras = record.unit.and(costs.extras(&case.history.events[..index], line, contract))?;
    if record.has_home_prices {
        return Some(Range::up_to(most_at_home(costs)? + extras.most));
    }
    // The law does not say what a call from the EEA to the rest of the world costs.
    if is_in_eea(tariff, day, usage) && record.rate.is_none_or(|rate| rate.price.is_none()) {
        return None;
    }
    let full = costs.length()? + extras;
    let has_setup = tariff.readings.setup_fee_abroad == SetupFeeAbroad::AllCalls;
    let most = full.most + if has_setup { costs.most_in_setup() } else { Money::ZERO };
    let is_capped = record.caps(tariff).next().is_some()
        || contract.own_limits(index, event).caps.iter().any(|(cap, _)| cap.service.covers(&record.usage));
    let may_be_prepaid = contract.lines.iter().any(|it| it.prepaid && it.id == line);
    Some(match record.source(tariff) {
        Source::Nothing if !(is_capped || may_be_prepaid || record.usage.to == Destination::Free) => {
            Range { least: full.least, most }
        }
        Source::Nothing => Range::up_to(most),
        _ => Range::up_to(most + costs.most_in_blocks()?),
    })
}
