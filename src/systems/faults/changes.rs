//! Faults in which requests are granted, and in when a new plan starts.

use super::case::{billed, change, copy};
use super::{Case, Fault, Plant, edit, fault};
use crate::domain::{Action, EventKind, LineKind, Money, Outcome, Share};
use crate::spec::{CommittedChanges, RuleKind, Terms, When};

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "both-plans-bill",
        RuleKind::Money,
        "Bills the last month's excess on the old plan again on the new one.",
        Plant::Outcome(|case, outcome| {
            for (first_day, _) in
                case.plans().into_iter().skip(1).filter(|(day, _)| *day == case.period_of(*day).first_day())
            {
                for kind in [LineKind::Calls, LineKind::Sms] {
                    let excess = billed(case.right, case.bill_of(first_day).plus(-1), kind);
                    change(outcome, case.bill_of(first_day), kind, |sum| sum + excess);
                }
            }
        }),
    )
    .reported("https://github.com/dimagi/commcare-hq/pull/37930"),
    fault(
        "change-not-prorated",
        RuleKind::Money,
        "Bills the new plan in full for the month of a change, on top of the old plan's days.",
        Plant::Outcome(change_not_prorated),
    )
    .reported("https://github.com/getlago/lago-api/pull/1481"),
    fault(
        "change-at-once",
        RuleKind::Transition,
        "Starts a new plan on the day of the request where it must wait for the period's end.",
        Plant::Terms(|terms| edit(&mut terms.plan_change.timing, |timing| timing.when = When::AtOnce)),
    ),
    fault(
        "change-twice-a-period",
        RuleKind::Limit,
        "Accepts a second plan change in one period.",
        Plant::Terms(|terms| terms.plan_change.once_a_period_rule = None),
    ),
    fault(
        "downgrade-one-bill-early",
        RuleKind::Transition,
        "Allows a downgrade one month and one paid bill too soon.",
        Plant::Terms(|terms| {
            committed(terms, |rules| {
                rules.downgrade_after.months = rules.downgrade_after.months.saturating_sub(1);
                rules.downgrade_bills.bills = rules.downgrade_bills.bills.saturating_sub(1);
            });
        }),
    ),
    fault(
        "downgrade-one-bill-late",
        RuleKind::Transition,
        "Refuses a lawful downgrade until one more bill is paid.",
        Plant::Terms(|terms| committed(terms, |rules| rules.downgrade_bills.bills += 1)),
    ),
    fault(
        "commitment-not-checked",
        RuleKind::Transition,
        "Lets a committed subscriber move to any plan at any time.",
        Plant::Terms(|terms| terms.plan_change.in_commitment = None),
    ),
    fault(
        "barred-move-allowed",
        RuleKind::Transition,
        "Accepts the moves that the terms bar by name.",
        Plant::Terms(|terms| committed(terms, |rules| rules.barred.clear())),
    ),
    fault(
        "withdrawal-calendar-days",
        RuleKind::Transition,
        "Counts weekends and holidays in the working days allowed for a withdrawal.",
        Plant::Terms(|terms| {
            edit(&mut terms.plan_change.phone, |phone| {
                edit(&mut phone.withdrawal, |time| time.working_days = false)
            });
        }),
    ),
    fault(
        "withdrawal-not-refunded",
        RuleKind::Money,
        "Restores the old plan on a withdrawal, and keeps the new plan's fee for that period.",
        Plant::Outcome(|case, outcome| {
            for event in case.accepted(EventKind::Withdraw) {
                let kept = case.bill_without(|_, other| other == event);
                copy(outcome, kept.as_ref(), case.bill_of(event.at.day()), &[LineKind::MonthlyFee]);
            }
        }),
    ),
    fault(
        "refused-change-charged",
        RuleKind::Money,
        "Bills a handling fee of 1.00 for a plan change that it refused.",
        Plant::Outcome(|case, outcome| {
            for (_, event) in
                case.requests(false).filter(|(_, event)| event.action.kind() == EventKind::ChangePlan)
            {
                change(outcome, case.bill_of(event.at.day()), LineKind::Other, |sum| {
                    sum + Money::from_cents(100)
                });
            }
        }),
    ),
    fault(
        "closed-plan-sold",
        RuleKind::Eligibility,
        "Goes on selling plans after their last day on sale.",
        Plant::Terms(|terms| {
            terms.plans.iter_mut().for_each(|plan| plan.closed = None);
            edit(&mut terms.entry.window, |window| window.until = None);
        }),
    ),
    fault(
        "business-option-for-all",
        RuleKind::Eligibility,
        "Sells an option for businesses to private customers.",
        Plant::Terms(|terms| terms.options.business_only = None),
    ),
    fault(
        "option-bar-ignored",
        RuleKind::Eligibility,
        "Confirms a bar on a line's options, and goes on selling them.",
        Plant::History(|_, history| {
            for event in &mut history.events {
                if let Action::BarOptions { barred } = &mut event.action {
                    *barred = false;
                }
            }
        }),
    ),
];

fn committed(terms: &mut Terms, change: fn(&mut CommittedChanges)) {
    edit(&mut terms.plan_change.in_commitment, change);
}

fn change_not_prorated(case: &Case, outcome: &mut Outcome) {
    for (day, tariff) in case.plans().into_iter().skip(1) {
        let period = case.period_of(day);
        let days_before = Share::of(day.days_since(period.first_day()).unsigned_abs(), period.days());
        let extra = case.value_on(day).unwrap_or_default().share(days_before);
        let kind =
            if tariff.terms.minimum_spend.is_some() { LineKind::MinimumSpend } else { LineKind::MonthlyFee };
        change(outcome, case.bill_of(day), kind, |sum| sum + extra);
    }
}
