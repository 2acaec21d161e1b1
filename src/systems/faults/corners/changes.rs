//! Corners in which a plan change meets something else.

use super::story::{exit_day, granted, moves, signing_before, value};
use super::{copy_onward, refuse};
use crate::domain::{EventKind, LineKind, Money, Outcome};
use crate::spec::RuleKind;
use crate::systems::faults::case::change;
use crate::systems::faults::{Case, Fault, Plant, fault};

pub(in crate::systems::faults) const FAULTS: &[Fault] = &[
    fault(
        "promotion-lost-on-change",
        RuleKind::Limit,
        "Drops the promotional minutes when the plan changes while they run.",
        Plant::Outcome(promotion_lost_on_change),
    ),
    fault(
        "downgrade-spent-after-renewal",
        RuleKind::Transition,
        "Refuses the one downgrade of a new commitment because an earlier commitment had one.",
        Plant::Outcome(downgrade_spent_after_renewal),
    ),
    fault(
        "withdrawn-change-still-counts",
        RuleKind::Limit,
        "Counts a withdrawn request as the period's one plan change, and refuses the next.",
        Plant::Outcome(withdrawn_change_still_counts),
    ),
    fault(
        "waiting-plan-billed-on-exit",
        RuleKind::Money,
        "Puts a month of the new plan on the final bill when the contract ends while a change is waiting.",
        Plant::Outcome(waiting_plan_billed_on_exit),
    ),
    fault(
        "penalty-at-signed-plan",
        RuleKind::Money,
        "Bases the penalty for moving down on the plan that was signed, though the family has since moved up.",
        Plant::Outcome(penalty_at_signed_plan),
    ),
    fault(
        "index-lost-on-change",
        RuleKind::Money,
        "Bills the new plan at its fee from before an indexation, from the period after a change.",
        Plant::Outcome(index_lost_on_change),
    ),
];

fn promotion_lost_on_change(case: &Case, outcome: &mut Outcome) {
    let in_promotion = moves(case).into_iter().find(|moved| {
        let Some(promotion) = &moved.from.terms.promotion else { return false };
        moved.from.shares_terms_with(moved.to)
            && signing_before(case, moved.index)
                .is_some_and(|signing| moved.day < signing.day.plus_months(promotion.months))
    });
    if let Some(moved) = in_promotion {
        let without = case.bill_under(|terms| terms.promotion = None);
        copy_onward(case, outcome, without, case.period_of(moved.day).next(), LineKind::Calls);
    }
}

fn downgrade_spent_after_renewal(case: &Case, outcome: &mut Outcome) {
    // Each move down in a commitment, and the request that signed that commitment.
    let downgrades: Vec<(usize, usize)> = moves(case)
        .iter()
        .filter(|moved| moved.from.terms.plan_change.in_commitment.is_some() && moved.is_down())
        .filter_map(|moved| {
            let signing = signing_before(case, moved.index)?;
            let is_bound = moved.day < signing.day.plus_months(signing.offer.commitment_months);
            is_bound.then_some((moved.index, signing.index))
        })
        .collect();
    let Some(&(first, _)) = downgrades.first() else { return };
    let renewed: Vec<usize> =
        downgrades.iter().filter(|(_, signed)| *signed > first).map(|(index, _)| *index).collect();
    refuse(case, outcome, &renewed);
}

fn withdrawn_change_still_counts(case: &Case, outcome: &mut Outcome) {
    let changes = granted(case, EventKind::ChangePlan);
    let mut refused = Vec::new();
    for (withdrawal, _) in granted(case, EventKind::Withdraw) {
        let Some((_, withdrawn)) = changes.iter().rfind(|(index, _)| *index < withdrawal) else { continue };
        let day = withdrawn.at.day();
        if case.tariff_on(day).is_some_and(|tariff| tariff.terms.plan_change.once_a_period_rule.is_some()) {
            let again = changes.iter().filter(|(index, event)| {
                *index > withdrawal
                    && event.line == withdrawn.line
                    && case.period_of(day).contains(event.at.day())
            });
            refused.extend(again.map(|(index, _)| *index));
        }
    }
    refuse(case, outcome, &refused);
}

fn waiting_plan_billed_on_exit(case: &Case, outcome: &mut Outcome) {
    let (Some(exit), Some(last)) = (exit_day(case), moves(case).pop()) else { return };
    if case.period_of(exit).contains(last.day) && case.tariff_on(exit) != Some(last.to) {
        let fee = value(last.to, exit).unwrap_or_default();
        change(outcome, case.bill_of(exit), LineKind::MonthlyFee, |sum| sum + fee);
    }
}

fn penalty_at_signed_plan(case: &Case, outcome: &mut Outcome) {
    for moved in moves(case) {
        if moved.from.terms.plan_change.downgrade_penalty.is_none() || !moved.is_down() {
            continue;
        }
        let signed = signing_before(case, moved.index)
            .and_then(|signing| case.tariff_on(signing.day))
            .filter(|signed| signed.shares_terms_with(moved.from))
            .and_then(|signed| value(signed, moved.day));
        if let Some((signed, held)) =
            signed.zip(value(moved.from, moved.day)).filter(|(signed, held)| signed < held)
        {
            change(outcome, case.bill_of(moved.day), LineKind::ExitFee, |penalty| {
                Money::from_decimal(penalty.decimal() / held.decimal() * signed.decimal())
            });
        }
    }
}

fn index_lost_on_change(case: &Case, outcome: &mut Outcome) {
    let Some(&(indexed, _)) = granted(case, EventKind::IndexPrices).first() else { return };
    let Some(moved) = moves(case).into_iter().find(|moved| moved.index > indexed) else { return };
    let unindexed = case
        .bill_without(|index, event| index < moved.index && event.action.kind() == EventKind::IndexPrices);
    copy_onward(case, outcome, unindexed, case.period_of(moved.day).next(), LineKind::MonthlyFee);
}
