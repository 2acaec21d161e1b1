//! Faults in what leaving a commitment early costs.

use super::case::{billed, change, copy};
use super::{Case, Fault, Plant, edit, fault};
use crate::domain::{Action, Day, EventKind, History, LineKind, Money, Offer, Outcome, Share};
use crate::spec::RuleKind;

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "exit-at-list-price",
        RuleKind::Money,
        "Bases the exit fee on the monthly fee before its discount.",
        Plant::Reading("exit-fee-base=list"),
    )
    .reported(
        "http://www.mobilenewscwp.co.uk/2018/11/19/ee-and-virgin-media-fined-13m-for-overcharging-customers/",
    ),
    fault(
        "exit-fee-uncapped",
        RuleKind::Money,
        "Charges all remaining fees, even when the discounts received are less.",
        Plant::Terms(|terms| edit(&mut terms.exit_fee, |fee| fee.lesser_of_rule = None)),
    ),
    fault(
        "exit-fee-whole-discount",
        RuleKind::Money,
        "Takes back the whole discount, even when the remaining fees are less.",
        Plant::Outcome(|case, outcome| {
            if let Some((offer, _, end)) = first_commitment(case) {
                let at_least = |fee: Money| if fee.is_positive() { fee.max(offer.discount) } else { fee };
                change(outcome, case.bill_of(end), LineKind::ExitFee, at_least);
            }
        }),
    ),
    fault(
        "exit-fee-by-months-served",
        RuleKind::Money,
        "Scales the exit fee by the months served, so that it rises as the commitment runs down.",
        Plant::Outcome(|case, outcome| {
            if let Some((offer, start, end)) = first_commitment(case) {
                let served = case.bill_of(end).months_since(case.bill_of(start)).unsigned_abs() + 1;
                let share = Share::of(served.min(offer.commitment_months), offer.commitment_months);
                change(outcome, case.bill_of(end), LineKind::ExitFee, |fee| fee.share(share));
            }
        }),
    ),
    fault(
        "exit-fee-after-commitment",
        RuleKind::Money,
        "Renews a commitment unasked, and charges a month's fee for leaving after its end.",
        Plant::Outcome(|case, outcome| {
            if let Some((offer, start, end)) = first_commitment(case)
                && end >= start.plus_months(offer.commitment_months)
            {
                change(outcome, case.bill_of(end), LineKind::ExitFee, |fee| {
                    fee.max(case.value_on(end).unwrap_or(fee))
                });
            }
        }),
    ),
    fault(
        "exit-fee-in-trial",
        RuleKind::Money,
        "Charges the exit fee in a trial.",
        Plant::Outcome(exit_fee_in_trial),
    ),
    fault(
        "remaining-minimums-capped",
        RuleKind::Money,
        "Caps the exit fee at the discounts where the terms claim all that remains.",
        Plant::Terms(|terms| {
            edit(&mut terms.exit_fee, |fee| fee.lesser_of_rule = fee.lesser_of_rule.or(Some(fee.rule)))
        }),
    ),
    fault(
        "early-upgrade-fee-uncapped",
        RuleKind::Money,
        "Charges all remaining fees for an early upgrade, even when the handset benefit is less.",
        Plant::Outcome(early_upgrade_uncapped),
    ),
    fault(
        "early-upgrade-too-soon",
        RuleKind::Eligibility,
        "Allows an early upgrade one bill too soon.",
        Plant::Terms(|terms| {
            edit(&mut terms.early_upgrade, |upgrade| {
                upgrade.wait.bills = upgrade.wait.bills.saturating_sub(1)
            })
        }),
    ),
    fault(
        "downgrade-penalty-missing",
        RuleKind::Money,
        "Lets a family that has used its budget move down for nothing.",
        Plant::Outcome(|case, outcome| {
            let last = case.end().map(|end| case.bill_of(end.at.day()));
            for day in case.accepted(EventKind::ChangePlan).map(|event| event.at.day()) {
                let old = case.tariff_on(day.plus_days(-1));
                if Some(case.bill_of(day)) != last
                    && old.is_some_and(|old| old.terms.plan_change.downgrade_penalty.is_some())
                {
                    change(outcome, case.bill_of(day), LineKind::ExitFee, |_| Money::ZERO);
                }
            }
        }),
    ),
];

/// The commitment that came with the activation, its first day, and the day the contract ended.
fn first_commitment<'a>(case: &Case<'a>) -> Option<(&'a Offer, Day, Day)> {
    let (start, end) = (case.start()?, case.end()?);
    let Action::Activate(activation) = &start.action else { return None };
    let binds = !case.tariff_on(start.at.day())?.terms.commitment.none;
    (binds && activation.offer.commitment_months > 0)
        .then(|| (&activation.offer, start.at.day(), end.at.day()))
}

fn offers(history: &mut History) -> impl Iterator<Item = &mut Offer> {
    history.events.iter_mut().filter_map(|event| match &mut event.action {
        Action::Activate(activation) => Some(&mut activation.offer),
        Action::ChangePlan(change) => Some(&mut change.offer),
        Action::Commit(offer) => Some(offer),
        Action::BuyDevice(device) => Some(&mut device.offer),
        _ => None,
    })
}

fn exit_fee_in_trial(case: &Case, outcome: &mut Outcome) {
    if let Some(last) = case.end().map(|end| case.bill_of(end.at.day()))
        && let Some(bound) =
            case.bill_altered(|history| offers(history).for_each(|offer| offer.trial = false))
    {
        change(outcome, last, LineKind::ExitFee, |_| billed(&bound, last, LineKind::ExitFee));
    }
}

fn early_upgrade_uncapped(case: &Case, outcome: &mut Outcome) {
    let Some(period) =
        case.accepted(EventKind::EarlyUpgrade).next().map(|event| case.bill_of(event.at.day()))
    else {
        return;
    };
    let beyond_any_fees = Money::from_cents(100_000_000);
    let generous = case.bill_altered(|history| {
        offers(history)
            .filter(|offer| offer.commitment_months > 0)
            .for_each(|offer| offer.discount += beyond_any_fees);
    });
    copy(outcome, generous.as_ref(), period, &[LineKind::ExitFee]);
}
