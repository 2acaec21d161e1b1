//! Faults in what a plan includes, and in what follows when that is used.

use super::case::{billed, change, copy};
use super::{Case, Fault, Plant, edit, fault};
use crate::domain::{Action, EventKind, History, LineKind, NoticeKind, Outcome, Service, Share};
use crate::spec::{Allowance, Bucket, Price, RuleKind, Size, Terms};

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "bundle-straddle",
        RuleKind::Money,
        "Charges the whole of a call that outruns the included minutes.",
        Plant::Outcome(bundle_straddle),
    )
    .reported("https://github.com/Star2Billing/a2billing/issues/26"),
    fault(
        "option-starts-late",
        RuleKind::Money,
        "Starts an option only after the line's next usage record.",
        Plant::History(option_starts_late),
    )
    .reported("https://choose.co.uk/news/2019/giffgaff-fined-1-4-million-goodybags-ofcom"),
    fault(
        "stale-terms",
        RuleKind::Limit,
        "Keeps the allowances of the day of signing for ever.",
        Plant::Outcome(stale_terms),
    )
    .reported("https://github.com/killbill/killbill/issues/1060"),
    fault(
        "free-data-counted",
        RuleKind::Limit,
        "Counts the free app's traffic against the allowance.",
        Plant::History(|_, history| {
            for event in &mut history.events {
                if let Action::Usage(record) = &mut event.action {
                    record.app = None;
                }
            }
        }),
    )
    .reported("https://www.lexology.com/library/detail.aspx?g=6c2a83b0-2f72-444e-9753-09a05319042e"),
    fault(
        "allowance-one-short",
        RuleKind::Limit,
        "Charges the last included minute and the last included message.",
        Plant::Terms(|terms| resize(terms, |count| count.saturating_sub(1))),
    ),
    fault(
        "allowance-carried-over",
        RuleKind::Limit,
        "Adds an idle month's minutes and messages to the next month's.",
        Plant::Outcome(carried_over),
    ),
    fault(
        "on-net-not-included",
        RuleKind::Limit,
        "Draws unlimited on-net calls from the minutes to other networks.",
        Plant::Terms(|terms| {
            for plan in &mut terms.plans {
                plan.allowances.retain(|allowance| allowance.of != Bucket::OnNetMinutes);
            }
        }),
    ),
    fault(
        "slowed-data-charged",
        RuleKind::Money,
        "Charges data beyond the allowance where it must only be slowed.",
        Plant::Terms(|terms| {
            allowances(terms)
                .filter(|allowance| allowance.of == Bucket::Data)
                .for_each(|data| data.then = None);
        }),
    ),
    fault(
        "block-too-early",
        RuleKind::Limit,
        "Blocks data halfway through the time for which it may only be slowed.",
        Plant::Terms(|terms| {
            allowances(terms).for_each(|data| edit(&mut data.then, |then| then.block_after_hours /= 2))
        }),
    ),
    fault(
        "block-missing",
        RuleKind::Limit,
        "Slows data for the rest of the month and never blocks it.",
        Plant::Terms(|terms| {
            let data = allowances(terms).filter(|allowance| allowance.of == Bucket::Data);
            data.for_each(|data| edit(&mut data.then, |then| then.block_rule = None));
        }),
    ),
];

fn allowances(terms: &mut Terms) -> impl Iterator<Item = &mut Allowance> {
    terms.plans.iter_mut().flat_map(|plan| &mut plan.allowances)
}

/// Changes the numbers of minutes and messages that the terms state.
fn resize(terms: &mut Terms, change: fn(u64) -> u64) {
    for allowance in allowances(terms) {
        if let Size::Count(count) = &mut allowance.amount {
            *count = change(*count);
        }
    }
}

fn bundle_straddle(case: &Case, outcome: &mut Outcome) {
    for notice in case.right.notices.iter().flatten().filter(|notice| notice.kind == NoticeKind::MinutesUsed)
    {
        let (day, period) = (notice.at.day(), case.bill_of(notice.at.day()));
        let straddle = || {
            let (index, call) = case.history.events.iter().enumerate().find_map(|(index, event)| {
                let is_it = |service| service == Service::Call && event.at == notice.at;
                Some((index, event.usage().filter(|usage| is_it(usage.service))?))
            })?;
            let calls_before = |end: usize| {
                Some(billed(&case.bill_without(|later, _| later >= end)?, period, LineKind::Calls))
            };
            let charged = calls_before(index + 1)? - calls_before(index)?;
            let tariff = case.tariff_on(day)?;
            let cap = tariff.terms.usage.call_cap.as_ref().map_or(u64::MAX, |cap| cap.seconds.into());
            let minute = tariff.price(Price::CallMinute, day, tariff.market.currency_on(day))?;
            let whole = minute.share(Share::of(call.quantity.min(cap).next_multiple_of(60), 60u8));
            charged.is_positive().then(|| whole - charged)
        };
        if let Some(included_part) = straddle() {
            change(outcome, period, LineKind::Calls, |sum| sum + included_part);
        }
    }
}

fn option_starts_late(case: &Case, history: &mut History) {
    let events = &mut history.events;
    for index in (0..events.len()).rev() {
        if events[index].action.kind() != EventKind::AddOption {
            continue;
        }
        let option = &events[index];
        let mut month = events[index..]
            .iter()
            .take_while(|event| case.bill_of(event.at.day()) == case.bill_of(option.at.day()));
        if let Some(distance) = month.position(|event| event.usage().is_some() && event.line == option.line) {
            events[index].at = events[index + distance].at;
            events[index..=index + distance].rotate_left(1);
        }
    }
}

fn stale_terms(case: &Case, outcome: &mut Outcome) {
    let Some(signed) = case.start().map(|start| start.at.day()) else { return };
    let is_new = |allowance: &Allowance| allowance.from.is_some_and(|from| from > signed);
    let has_new = case.plans().iter().any(|(_, tariff)| tariff.plan.allowances.iter().any(is_new));
    let frozen = |terms: &mut Terms| {
        terms.plans.iter_mut().for_each(|plan| plan.allowances.retain(|old| !is_new(old)))
    };
    if has_new && let Some(stale) = case.bill_under(frozen) {
        *outcome = stale;
    }
}

fn carried_over(case: &Case, outcome: &mut Outcome) {
    const OVERAGE: [LineKind; 2] = [LineKind::Calls, LineKind::Sms];
    let mut doubled = None;
    for pair in case.right.bills.windows(2) {
        let (before, period) = (pair[0].period, pair[1].period);
        let has_overage = OVERAGE.iter().any(|&kind| billed(case.right, period, kind).is_positive());
        if has_overage && case.usage_in(before).next().is_none() {
            let doubled =
                doubled.get_or_insert_with(|| case.bill_under(|terms| resize(terms, |count| count * 2)));
            copy(outcome, doubled.as_ref(), period, &OVERAGE);
        }
    }
}
