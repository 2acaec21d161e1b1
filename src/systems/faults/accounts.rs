//! Faults that need a bill cycle other than the calendar month, or several subscriptions.

use super::case::{change, change_sum};
use super::{Case, Fault, Plant, fault};
use crate::domain::{Action, Cycle, Event, EventKind, History, LineKind, Money, Outcome, Share};
use crate::generate::further_starts;
use crate::spec::RuleKind;

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "cycle-slips-after-february",
        RuleKind::Money,
        "Starts each period a month after the last, so that a cycle from the 31st stays on the 28th after February.",
        Plant::Outcome(slips_after_february),
    ),
    fault(
        "allowances-renew-on-first",
        RuleKind::Limit,
        "Renews the allowances on the 1st, whatever day the period starts on.",
        Plant::Outcome(renews_on_first),
    ),
    fault(
        "part-period-by-calendar-month",
        RuleKind::Money,
        "Divides a first part period by the days of the calendar month of the activation.",
        Plant::Outcome(|case, outcome| {
            let Some(day) = case.start().map(|start| start.at.day()) else { return };
            let period = case.period_of(day);
            let share = Share::of(period.days(), day.year_month().days());
            if day > period.first_day() {
                change(outcome, period.name(), LineKind::MonthlyFee, |fee| fee.share(share));
            }
        }),
    ),
    fault(
        "usage-on-first-subscription",
        RuleKind::Money,
        "Rates the usage of a further subscription on the account's first.",
        Plant::History(|case, history| {
            for event in history.events.iter_mut().filter(|event| event.usage().is_some()) {
                if further_starts(case.history).any(|(_, start)| start.line == event.line) {
                    event.line = None;
                }
            }
        }),
    ),
    fault(
        "reissued-number-keeps-plan",
        RuleKind::Money,
        "Puts a number that is given out again on the plan that it had before.",
        Plant::History(keeps_plan),
    ),
];

fn slips_after_february(case: &Case, outcome: &mut Outcome) {
    let mut later_bills = case.right.bills.iter().skip(1);
    let Some(february) = later_bills.find(|bill| bill.period.month() == 2).map(|bill| bill.period) else {
        return;
    };
    let Some(cycle) = Cycle::new(february.days()).filter(|&cycle| cycle < case.history.cycle) else { return };
    if let Some(slipped) = case.bill_altered(|history| history.cycle = cycle) {
        outcome.bills.retain(|bill| bill.period < february);
        outcome.bills.extend(slipped.bills.into_iter().filter(|bill| bill.period >= february));
    }
}

/// Each bill gets what its own records add when they are rated on calendar months.
fn renews_on_first(case: &Case, outcome: &mut Outcome) {
    const KINDS: [LineKind; 3] = [LineKind::Calls, LineKind::Sms, LineKind::Data];
    let (cycle, mut before) = (case.history.cycle, [Money::ZERO; 3]);
    let has_usage = |period| case.usage_in(period).next().is_some();
    for bill in outcome.bills.iter_mut().filter(|bill| cycle != Cycle::CALENDAR && has_usage(bill.period)) {
        let last_day = cycle.period(bill.period).last_day();
        let Some(so_far) = case.bill_altered(|history| {
            history.events.retain(|event| event.at.day() <= last_day);
            (history.cycle, history.until) = (Cycle::CALENDAR, last_day);
        }) else {
            return;
        };
        for (kind, before) in KINDS.into_iter().zip(&mut before) {
            let sum: Money = so_far.bills.iter().filter_map(|bill| bill.sum(kind)).sum();
            change_sum(bill, kind, |_| sum - std::mem::replace(before, sum));
        }
    }
}

fn keeps_plan(case: &Case, history: &mut History) {
    let (Some(first), Some(end)) = (case.start(), case.accepted(EventKind::Terminate).next()) else { return };
    let holder = first.line.as_deref().unwrap_or(crate::domain::DEFAULT_LINE);
    let is_reissue = |event: &&mut Event| event.at > end.at && event.line.as_deref() == Some(holder);
    for event in history.events.iter_mut().filter(is_reissue) {
        if let (Action::Activate(activation), Some(plan)) = (&mut event.action, first.action.starting_plan())
        {
            plan.clone_into(&mut activation.plan);
        }
    }
}
