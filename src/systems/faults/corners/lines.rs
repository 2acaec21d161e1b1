//! Corners that concern one particular line of a group.

use std::collections::BTreeSet;

use super::story::{granted, line_of};
use super::{refuse, take_bills};
use crate::domain::{Action, Event, EventKind, LineKind, Money, Outcome, Service};
use crate::spec::RuleKind;
use crate::systems::faults::case::{change, change_sum};
use crate::systems::faults::{Case, Fault, Plant, fault};

pub(in crate::systems::faults) const FAULTS: &[Fault] = &[
    fault(
        "leaver-top-ups-unbilled",
        RuleKind::Money,
        "Bills no further top-ups for a prepaid member that leaves before the period ends.",
        Plant::Outcome(leaver_top_ups_unbilled),
    ),
    fault(
        "discount-leaves-with-lead",
        RuleKind::Money,
        "Stops a family's fee discount when its lead line leaves and another takes over.",
        Plant::Outcome(discount_leaves_with_lead),
    ),
    fault(
        "option-bar-hits-all-lines",
        RuleKind::Eligibility,
        "Refuses options to every line while one line's options are barred.",
        Plant::Outcome(option_bar_hits_all_lines),
    ),
    fault(
        "prepaid-roaming-all-on-bill",
        RuleKind::Money,
        "Puts a prepaid member's roaming messages and data on the family's bill, where only its calls belong.",
        Plant::Outcome(prepaid_roaming_all_on_bill),
    ),
];

fn leaver_top_ups_unbilled(case: &Case, outcome: &mut Outcome) {
    let leavers = granted(case, EventKind::RemoveMember);
    for (topped_up, event) in case.requests(true) {
        let Action::TopUp { amount, .. } = event.action else { continue };
        let period = case.period_of(event.at.day());
        let leaves = leavers.iter().any(|(index, leaving)| {
            *index > topped_up && leaving.line == event.line && period.contains(leaving.at.day())
        });
        if leaves {
            // A voucher was never on the bill.
            change(outcome, period.name(), LineKind::TopUp, |sum| (sum - amount).max(Money::ZERO));
        }
    }
}

fn discount_leaves_with_lead(case: &Case, outcome: &mut Outcome) {
    let handover = case
        .accepted(EventKind::RemoveMember)
        .find(|event| matches!(&event.action, Action::RemoveMember(leaving) if leaving.new_lead.is_some()));
    let Some(day) = handover.map(|event| event.at.day()) else { return };
    if case.tariff_on(day).is_some_and(|tariff| tariff.terms.fee_discount.is_some()) {
        for bill in outcome.bills.iter_mut().filter(|bill| bill.period > case.bill_of(day)) {
            change_sum(bill, LineKind::Discount, |_| Money::ZERO);
        }
    }
}

fn option_bar_hits_all_lines(case: &Case, outcome: &mut Outcome) {
    let mut barred = BTreeSet::new();
    let mut refused = Vec::new();
    for (index, event) in case.requests(true) {
        match event.action {
            Action::BarOptions { barred: true } => {
                barred.insert(line_of(case, event));
            }
            Action::BarOptions { barred: false } | Action::RemoveMember(_) => {
                barred.remove(line_of(case, event));
            }
            Action::AddOption { .. } if !barred.is_empty() => refused.push(index),
            _ => {}
        }
    }
    refuse(case, outcome, &refused);
}

fn prepaid_roaming_all_on_bill(case: &Case, outcome: &mut Outcome) {
    let prepaid: Vec<&str> = case
        .accepted(EventKind::AddMember)
        .filter(|event| matches!(&event.action, Action::AddMember(joining) if joining.prepaid))
        .filter_map(|event| event.line.as_deref())
        .collect();
    let is_misplaced = |event: &Event| {
        event.usage().is_some_and(|usage| {
            usage.roaming.is_some() && matches!(usage.service, Service::Sms | Service::Mms | Service::Data)
        }) && event.line.as_deref().is_some_and(|line| prepaid.contains(&line))
            && case
                .tariff_on(event.at.day())
                .and_then(|tariff| tariff.terms.prepaid.as_ref())
                .is_some_and(|rules| rules.roaming_calls_rule.is_some())
    };
    if case.history.events.iter().any(is_misplaced) {
        let as_holders = case.bill_altered(|history| {
            history.events.iter_mut().filter(|event| is_misplaced(event)).for_each(|event| event.line = None);
        });
        take_bills(outcome, as_holders);
    }
}
