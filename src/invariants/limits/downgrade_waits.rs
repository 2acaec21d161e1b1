use crate::domain::{Action, RuleId};
use crate::invariants::facts::{Commitment, Request, is_lower};
use crate::invariants::{Case, Invariant, Judge, Verdict};
use crate::spec::{CommittedChanges, DowngradeWait, Tariff};

pub const INVARIANT: Invariant = Invariant {
    name: "downgrade-waits",
    description: "In a commitment a move down comes once, by one step, after the months and paid bills that the terms ask for, and a barred move never.",
    why: "The discount was given for the fees of the plan that was signed.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for request in
        case.contract.accepted().filter(|request| matches!(request.event.action, Action::ChangePlan(_)))
    {
        let (from, day) = (request.tariff, request.day);
        let (Some(rules), Some(to), Some(commitment)) =
            (&from.terms.plan_change.in_commitment, request.target, request.commitment)
        else {
            continue;
        };
        if commitment.is_on_trial(day) || commitment.may_return_to(to, from) {
            continue;
        }
        let barred =
            rules.barred.iter().find(|it| it.plan == from.plan.id && it.to_plans.contains(&to.plan.id));
        let objection = match barred {
            Some(barred) => Some((barred.rule, "that move is barred in a commitment".to_owned())),
            None if is_lower(to, from, day) => {
                too_soon(case, request, rules, &commitment).or_else(|| too_far(case, request, rules, to))
            }
            None => continue,
        };
        verdict.forbid(objection, |(rule, why)| case.wrongly_accepted(request, rule, &why));
    }
}

fn too_soon(
    case: &Case<'_>,
    request: &Request<'_>,
    rules: &CommittedChanges,
    commitment: &Commitment<'_>,
) -> Option<(RuleId, String)> {
    let (wait, months, bills) =
        (request.tariff.readings.downgrade_wait, &rules.downgrade_after, &rules.downgrade_bills);
    if wait != DowngradeWait::BillsOnly && request.day < commitment.signed.plus_months(months.months) {
        return Some((months.rule, format!("{} months of the commitment have not passed", months.months)));
    }
    let unpaid = case.contract.first_unpaid(case.history, request.day, request.index);
    // On the way back below the signed plan, bills on that plan may count as well.
    let counts = |tariff: Tariff<'_>| tariff == request.tariff || is_return(request, commitment);
    let on_plan = |period: &_| case.contract.plans_in(*period).any(|(tariff, ..)| counts(tariff));
    let paid = commitment.signed.period().through(unpaid.plus(-1)).filter(on_plan).count();
    (wait != DowngradeWait::MonthsOnly && paid < bills.bills as usize)
        .then(|| (bills.rule, format!("{paid} bills on the plan are paid, and it needs {}", bills.bills)))
}

fn too_far(
    case: &Case<'_>,
    request: &Request<'_>,
    rules: &CommittedChanges,
    to: Tariff<'_>,
) -> Option<(RuleId, String)> {
    let (commitment, day) = (request.commitment?, request.day);
    let is_next_below = |upper: Tariff<'_>| {
        !case.catalog.tariffs().any(|plan| {
            plan.shares_terms_with(to)
                && plan.plan.family == to.plan.family
                && plan.plan.closed.as_ref().is_none_or(|closed| day < closed.from)
                && is_lower(to, plan, day)
                && is_lower(plan, upper, day)
        })
    };
    if is_return(request, &commitment) && is_next_below(commitment.signed_on) {
        return None;
    }
    if commitment.downgrades > 0 {
        return Some((rules.downgrade_once_rule, "the commitment has had its one move down".to_owned()));
    }
    if !is_next_below(request.tariff) {
        return Some((rules.rule, "it goes down more than one step".to_owned()));
    }
    let leaves_family = to.shares_terms_with(request.tariff) && to.plan.family != request.tariff.plan.family;
    rules
        .same_family_rule
        .filter(|_| leaves_family)
        .map(|rule| (rule, "it goes down into another family".to_owned()))
}

/// Whether it asks, after some change, for a plan below the signed one.
fn is_return(request: &Request<'_>, commitment: &Commitment<'_>) -> bool {
    commitment.has_free_return(request.tariff)
        && request.tariff != commitment.signed_on
        && request.target.is_some_and(|to| is_lower(to, commitment.signed_on, request.day))
}
