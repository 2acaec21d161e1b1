use crate::domain::{LineKind, Money};
use crate::invariants::facts::Month;
use crate::invariants::range::Range;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};
use crate::spec::{Price, Readings, SplitMonthMinimum, TopUpBilling};

pub const INVARIANT: Invariant = Invariant {
    name: "minimum-spend",
    description: "The usage that counts and the shortfall together reach the minimum for the days served, and a shortfall never takes them past it.",
    why: "The minimum is a floor, not a fee on top.",
    judge: Judge::Outcome(judge),
};

const USAGE: [LineKind; 5] =
    [LineKind::Calls, LineKind::CallSetup, LineKind::Sms, LineKind::Data, LineKind::Roaming];

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    if !case.contract.plans.iter().any(|(_, tariff)| tariff.terms.minimum_spend.is_some()) {
        return;
    }
    for month in case.months.iter().filter(|month| month.is_regular) {
        let rules = case
            .contract
            .plans_in(month.period)
            .find_map(|(tariff, ..)| Some((tariff.terms.minimum_spend.as_ref()?, tariff.readings)));
        let (Some((rules, readings)), Some(bill), Some(minimum)) = (rules, month.bill, minimum(case, month))
        else {
            continue;
        };
        if let Some(shortfall) = case.billed(month, LineKind::MinimumSpend) {
            let owed = counted(case, month, readings)
                .map_or(Range::up_to(minimum.most), |counted| minimum.less(counted));
            // Each kind of usage was rounded on its own.
            let rounded = if month.has_usage || !case.evidence.knows_all_usage(month.period) {
                USAGE.len() as u64
            } else {
                0
            };
            let bounds =
                case.on_bill(month, owed, 2).widened(rounded * (1 + u64::from(case.is_one_of_several)));
            verdict.forbid(bounds.broken_by(shortfall), |bound| {
                let side = if shortfall > bound { "at most" } else { "at least" };
                let message = format!(
                    "a shortfall of {shortfall} is billed, but the usage leaves {side} {bound} of the minimum"
                );
                breach(rules.rule, message).on_line(month, LineKind::MinimumSpend, bound, shortfall)
            });
        } else if case.evidence.kinds.is_none() {
            let bounds = case.on_bill(month, minimum, 2).widened(USAGE.len() as u64);
            verdict.require(!bounds.is_under(bill.total), || {
                breach(
                    rules.rule,
                    format!("the total of {} is below the minimum of {}", bill.total, bounds.least),
                )
                .in_period(month.period.name())
                .comparing(bounds.least, bill.total)
            });
        }
    }
}

fn minimum(case: &Case<'_>, month: &Month<'_>) -> Option<Range> {
    let plans = case
        .contract
        .plans_in(month.period)
        .filter(|(tariff, first, last)| tariff.terms.minimum_spend.is_some() && first <= last);
    let part = |(tariff, first, last)| {
        let minimum =
            case.fees.indexed(case, tariff, month.listed(tariff, Price::MinimumSpend)?, month.last_day)?;
        Some(month.part(&case.contract, minimum, first, last))
    };
    plans.map(part).sum()
}

/// How much of the billed usage counts toward the minimum.
fn counted(case: &Case<'_>, month: &Month<'_>, readings: &Readings) -> Option<Range> {
    // Where the usage is not known, the bill's own lines still say what it has charged.
    let is_unknown = !case.evidence.knows_all_usage(month.period);
    let shown = |kind| if is_unknown { month.sum(kind) } else { case.billed(month, kind) };
    let mut usage: Money = USAGE.into_iter().map(shown).sum::<Option<Money>>()?;

    let top_ups = if readings.top_up_billing == TopUpBilling::CountsToMinimum {
        shown(LineKind::TopUp)?
    } else {
        Money::ZERO
    };
    let most = usage + top_ups;
    // A move in on the 1st leaves the old plan no day, but may follow usage on it.
    let moved_in = case
        .contract
        .accepted()
        .any(|request| request.day == month.first_day && !request.tariff.shares_terms_with(month.tariff));
    let is_pooled = readings.split_month_minimum == SplitMonthMinimum::Pooled
        && !moved_in
        && case.contract.plans_in(month.period).all(|(tariff, ..)| tariff.shares_terms_with(month.tariff));
    if is_unknown || !(month.has_one_plan || is_pooled && !has_premium(case, month)) {
        return Some(Range::up_to(most));
    }
    if let Some(tally) = &month.usage {
        if tally.unpriced.contains(&true) {
            return Some(Range::up_to(most));
        }
        if tally.has_special_roaming {
            usage -= case.billed(month, LineKind::Roaming)?;
        }
        return Some(Range { least: usage + top_ups, most }.less(tally.premium));
    }
    Some(Range::exactly(most))
}

fn has_premium(case: &Case<'_>, month: &Month<'_>) -> bool {
    let events = case.history.events.iter().filter(|event| month.period.contains(event.at.day()));
    events.into_iter().any(|event| event.usage().is_some_and(|usage| case.contract.is_premium(event, usage)))
}
