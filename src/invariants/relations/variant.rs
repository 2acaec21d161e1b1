//! Tools for making a second history from the first, and comparing their bills.

use crate::domain::{History, Money, Outcome, Period, Service, YearMonth};
use crate::invariants::Case;
use crate::invariants::facts::Month;

/// A copy whose events keep their ids when others come or go. All are stated, since a position
/// could meet another event's id.
pub fn with_fixed_ids(history: &History) -> History {
    let mut copy = history.clone();
    for (index, event) in copy.events.iter_mut().enumerate() {
        event.id = Some(history.event_id(index).into_owned());
    }
    copy
}

/// An id that no event of a history with fixed ids has.
pub fn unused_id(history: &History) -> Option<String> {
    let is_unused = |id: &String| history.events.iter().all(|event| event.id.as_ref() != Some(id));
    (history.events.len() + 1..).map(|number| number.to_string()).find(is_unused)
}

/// One of several ways to vary a history. It depends on the history alone, so a finding repeats.
pub fn pick<'w, T>(case: &Case<'_>, ways: &'w [T]) -> Option<&'w T> {
    let start = case.contract.start()?.number().unsigned_abs() as usize;
    ways.get(start.checked_rem(ways.len())?)
}

/// Whether more usage can lawfully lower a month's bill, by moving a charge under a cap or into a minimum.
pub fn may_shift_charges(case: &Case<'_>, month: &Month<'_>) -> bool {
    case.contract.plans_in(month.period).any(|(tariff, ..)| {
        let (table, has_minimum) = (tariff.rate_table(), tariff.terms.minimum_spend.is_some());
        let caps = table.caps.len() + 2 * usize::from(case.contract.has_own_limits);
        let has_blocks = tariff
            .plan
            .allowances
            .iter()
            .any(|entry| entry.blocks().is_some() && !entry.of.measures(Service::Data));
        table.rates.iter().any(|rate| rate.pass.is_some() && rate.selector.services.contains(&Service::Call))
            || caps + usize::from(has_minimum) > 1
            || (caps > 0 && !month.has_one_plan)
            || (has_blocks
                && (caps > 0 || has_minimum || !tariff.terms.rises.is_empty() || !month.has_one_plan))
    })
}

/// A period may have several bills, and one of nothing may be left out.
pub fn total(outcome: &Outcome, period: YearMonth) -> Money {
    outcome.bills.iter().filter(|bill| bill.period == period).map(|bill| bill.total).sum()
}

/// The first period through `last` whose totals differ, with the other run's and then this one's.
pub fn first_difference(case: &Case<'_>, other: &Outcome, last: Period) -> Option<(YearMonth, Money, Money)> {
    let is_shown = |&period: &YearMonth| {
        !case.evidence.some_bills || [other, case.outcome].iter().all(|it| it.bill(period).is_some())
    };
    let periods =
        case.contract.period_of(case.contract.start()?).through(last).map(Period::name).filter(is_shown);
    let mut totals = periods.map(|period| (period, total(other, period), total(case.outcome, period)));
    totals.find(|&(_, there, here)| (there - here).abs() > case.evidence.tolerance)
}
