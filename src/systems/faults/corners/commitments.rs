//! Corners of what it costs to leave, and of what is paid back.

use super::story::{Signing, exit_day, granted, holder, line_of, moves, offer, offer_mut, signing_before};
use super::{copy_onward, take_bills};
use crate::domain::{Action, EventKind, LineKind, Money, Outcome, Share};
use crate::spec::RuleKind;
use crate::systems::faults::case::{change, copy};
use crate::systems::faults::{Case, Fault, Plant, fault};

pub(in crate::systems::faults) const FAULTS: &[Fault] = &[
    fault(
        "trial-last-day-charged",
        RuleKind::Money,
        "Ends a trial as its last day begins, and charges the exit fee for leaving on that day.",
        Plant::Outcome(trial_last_day_charged),
    ),
    fault(
        "trial-added-to-commitment",
        RuleKind::Limit,
        "Starts the commitment when the trial ends, so that leaving near its end costs the trial's months too.",
        Plant::Outcome(trial_added_to_commitment),
    ),
    fault(
        "second-suspension-not-added",
        RuleKind::Limit,
        "Extends a commitment by the first suspension only.",
        Plant::Outcome(second_suspension_not_added),
    ),
    fault(
        "early-upgrade-counts-service-discount",
        RuleKind::Money,
        "Counts discounts on services in the fee for an early upgrade, as it would in an exit fee.",
        Plant::Outcome(early_upgrade_counts_service_discount),
    ),
    fault(
        "restarted-debit-cancels-clawback",
        RuleKind::Money,
        "Looks at the direct debit only when it bills, and so misses one that was cancelled and set up again.",
        Plant::Outcome(restarted_debit_cancels_clawback),
    ),
    fault(
        "pay-off-ends-clawback",
        RuleKind::Money,
        "Forgets the benefit of a handset that was paid off early, and takes none of it back on leaving.",
        Plant::Outcome(pay_off_ends_clawback),
    ),
];

/// The holder's latest commitment and its trial's months, if it had a trial and the plan never changed since.
fn trial<'a>(case: &Case<'a>) -> Option<(Signing<'a>, u32)> {
    let signing = signing_before(case, case.history.events.len()).filter(|signing| signing.offer.trial)?;
    let months = case.tariff_on(case.period_of(signing.day).next().first_day())?.terms.trial.as_ref()?.months;
    moves(case).iter().all(|moved| moved.index <= signing.index).then_some((signing, months))
}

fn trial_last_day_charged(case: &Case, outcome: &mut Outcome) {
    let (Some(exit), Some((signing, months))) = (exit_day(case), trial(case)) else { return };
    if exit.plus_days(1) == signing.day.plus_months(months) {
        let no_trial = case.bill_altered(|history| {
            history.events.iter_mut().filter_map(offer_mut).for_each(|offer| offer.trial = false);
        });
        copy(outcome, no_trial.as_ref(), case.bill_of(exit), &[LineKind::ExitFee]);
    }
}

fn trial_added_to_commitment(case: &Case, outcome: &mut Outcome) {
    let (Some(exit), Some((signing, months))) = (exit_day(case), trial(case)) else { return };
    let Some(fee) = case.value_on(exit).filter(|_| exit >= signing.day.plus_months(months)) else { return };
    let length = signing.offer.commitment_months;
    let first = signing.day.plus_months(length).max(case.period_of(exit).next().first_day());
    let added_days = 0..signing.day.plus_months(length + months).days_since(first);
    let added: Money = added_days
        .map(|days| fee.share(Share::of(1_u32, case.period_of(first.plus_days(days)).days())))
        .sum();
    change(outcome, case.bill_of(exit), LineKind::ExitFee, |right| {
        (right + added).min(signing.offer.discount).max(right)
    });
}

fn second_suspension_not_added(case: &Case, outcome: &mut Outcome) {
    let Some(&(second, event)) = granted(case, EventKind::Suspend).get(1) else { return };
    let day = event.at.day();
    if case.tariff_on(day).is_some_and(|tariff| tariff.terms.commitment.suspension_rule.is_some()) {
        let suspended_once = case.bill_without(|index, event| {
            index >= second && matches!(event.action, Action::Suspend | Action::Resume)
        });
        copy_onward(case, outcome, suspended_once, case.period_of(day), LineKind::ExitFee);
    }
}

fn early_upgrade_counts_service_discount(case: &Case, outcome: &mut Outcome) {
    let Some(upgrade) = case.accepted(EventKind::EarlyUpgrade).next() else { return };
    if case.history.events.iter().filter_map(offer).any(|offer| offer.service_discount.is_positive()) {
        let all_for_handsets = case.bill_altered(|history| {
            let offers = history.events.iter_mut().filter_map(offer_mut);
            offers.for_each(|offer| offer.service_discount = Money::ZERO);
        });
        copy_onward(case, outcome, all_for_handsets, case.period_of(upgrade.at.day()), LineKind::ExitFee);
    }
}

fn restarted_debit_cancels_clawback(case: &Case, outcome: &mut Outcome) {
    let restarts = granted(case, EventKind::StartDirectDebit);
    let mut unseen = Vec::new();
    for (cancelled, event) in granted(case, EventKind::CancelDirectDebit) {
        let period = case.period_of(event.at.day());
        if restarts.iter().any(|(index, restart)| *index > cancelled && period.contains(restart.at.day())) {
            unseen.push(cancelled);
        }
    }
    if !unseen.is_empty() {
        take_bills(outcome, case.bill_without(|index, _| unseen.contains(&index)));
    }
}

fn pay_off_ends_clawback(case: &Case, outcome: &mut Outcome) {
    let Some(exit) = exit_day(case) else { return };
    let mut pay_offs = granted(case, EventKind::PayOffDevice).into_iter();
    let Some((paid_off, _)) = pay_offs.rfind(|(_, event)| line_of(case, event) == holder(case)) else {
        return;
    };
    if case.tariff_on(exit).is_some_and(|tariff| tariff.terms.devices.benefit.is_some()) {
        let no_benefit = case.bill_altered(|history| {
            for event in &mut history.events[..paid_off] {
                let is_holders = line_of(case, event) == holder(case);
                if let (Action::BuyDevice(device), true) = (&mut event.action, is_holders) {
                    device.benefit = Money::ZERO;
                }
            }
        });
        copy(outcome, no_benefit.as_ref(), case.bill_of(exit), &[LineKind::Clawback]);
    }
}
