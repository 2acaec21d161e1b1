use crate::domain::{Action, Day, Offer, Payments, Period, RuleId};
use crate::invariants::answers::Answer;
use crate::invariants::facts::{Commitment, Request, is_lower};
use crate::invariants::{Case, Invariant, Judge, Verdict};
use crate::spec::NextLowerAmong;
use crate::spec::{CommittedChanges, DowngradeWait, Tariff};

pub const INVARIANT: Invariant = Invariant {
    name: "downgrade-waits",
    description: "In a commitment a move down comes once, by one step, after the months and paid bills that the terms ask for and no later, and a barred move never.",
    why: "The discount was given for the fees of the plan that was signed.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    judge_grants(case, verdict);
    judge_refusals(case, verdict);
    judge_departing_leads(case, verdict);
}

/// Whether some plan on sale lies between the two. Across terms, their plans all count.
fn has_step_between(case: &Case<'_>, lower: Tariff<'_>, upper: Tariff<'_>, day: Day) -> bool {
    // Indexation may have changed the order.
    let are_fixed = [lower, upper].iter().all(|plan| plan.terms.indexation.is_none());
    let looks_further =
        upper.readings.next_lower_among == NextLowerAmong::AllPlans && upper.plan.family.is_none();
    let crosses = are_fixed && (looks_further || !lower.shares_terms_with(upper));
    case.catalog.tariffs().any(|plan| {
        let terms = plan.terms;
        let is_known = terms.entry.window.is_none()
            && terms.indexation.is_none()
            && terms.edition.as_ref().is_some_and(|it| it.from <= day);
        let is_other = (plan.shares_terms_with(lower) || plan.shares_terms_with(upper) || is_known)
            && !terms.name_only
            && terms
                .entry
                .window
                .as_ref()
                .is_none_or(|it| it.from <= day && it.until.is_none_or(|last| day <= last))
            && plan.market.id == lower.market.id;
        ((plan.shares_terms_with(lower) && plan.plan.family == lower.plan.family) || (crosses && is_other))
            && plan.plan.closed.as_ref().is_none_or(|closed| day < closed.from)
            && is_lower(lower, plan, day)
            && is_lower(plan, upper, day)
    })
}

fn judge_departing_leads(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for pair in case.contract.requests.windows(2) {
        let [before, request] = pair else { continue };
        let (Action::RemoveMember(leaving), from) = (&request.event.action, request.tariff) else { continue };
        let rules = from.terms.group.as_ref().and_then(|group| group.leaving.as_ref());
        let to = leaving.plan.as_ref().and_then(|plan| case.catalog.plan(plan).ok());
        let is_granted =
            request.is_judged() && request.answer == Answer::Accepted && request.line == before.holder;
        let Some((rules, to)) = rules.zip(to).filter(|&(_, to)| {
            is_granted && to.terms.indexation.is_none() && is_lower(to, from, request.day)
        }) else {
            continue;
        };
        verdict.require(!has_step_between(case, to, from, request.day), || {
            case.wrongly_accepted(request, rules.lead_downward.rule, "the lead goes down more than one step")
        });
    }
}

fn judge_grants(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for request in
        case.contract.granted().filter(|request| matches!(request.event.action, Action::ChangePlan(_)))
    {
        let (from, day) = (request.tariff, request.day);
        let (Some(rules), Some(to), Some(commitment)) =
            (&from.terms.plan_change.in_commitment, request.target, request.commitment)
        else {
            continue;
        };
        if commitment.is_doubtful || commitment.is_on_trial(day) || commitment.may_return_to(to, from) {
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

/// A first move down, with nothing but the waits and the step to decide it, must be granted.
fn judge_refusals(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    // A payment may have gone to a bill that this contract's own history does not show.
    if case.contract.has_unknown_past || (case.is_one_of_several && case.history.payments == Payments::Listed)
    {
        return;
    }
    let changes_course = |request: &&Request<'_>| {
        request.answer != Answer::Refused
            && !matches!(
                request.event.action,
                Action::AddOption { .. } | Action::BuyDevice(_) | Action::Charge { .. }
            )
    };
    let first_change =
        case.contract.requests.iter().skip(1).find(changes_course).map_or(usize::MAX, |it| it.index);
    for request in case.contract.requests.iter().filter(|it| it.index <= first_change && it.stated.is_some())
    {
        let (from, day) = (request.tariff, request.day);
        let (Action::ChangePlan(change), Some(rules), Some(to), Some(commitment)) = (
            &request.event.action,
            &from.terms.plan_change.in_commitment,
            request.target,
            request.commitment,
        ) else {
            continue;
        };
        let is_plain = change.members.is_empty()
            && change.members_plan.is_none()
            && change.interim_plan.is_none()
            && change.offer == Offer::default()
            && Some(commitment.signed) == case.contract.start()
            && case.contract.tariff_on(commitment.signed) == Some(from);
        let is_open = to.shares_terms_with(from)
            && to.plan.closed.is_none()
            && to.plan.lines.as_ref().is_none_or(|limit| request.postpaid <= limit.postpaid)
            && rules.barred.iter().all(|barred| barred.plan != from.plan.id);
        // Only a later change on the same day can make this one look like a way back.
        if is_plain
            && is_open
            && !is_return(case, request, &commitment)
            && is_lower(to, from, day)
            && too_soon(case, request, rules, &commitment)
                .or_else(|| too_far(case, request, rules, to))
                .is_none()
        {
            verdict.require(request.answer == Answer::Accepted, || {
                case.wrongly_refused(
                    request,
                    rules.downgrade_bills.rule,
                    "it goes one step down, and the wait is over",
                )
            });
        }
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
    let counts = |tariff: Tariff<'_>| tariff == request.tariff || is_return(case, request, commitment);
    let is_unseen =
        |period: &Period| case.contract.has_unknown_past && Some(period.last_day()) < case.contract.start();
    let on_plan =
        |period: &_| is_unseen(period) || case.contract.plans_in(*period).any(|(tariff, ..)| counts(tariff));
    let paid = commitment.signed_in.through(unpaid.plus(-1)).filter(on_plan).count();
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
    let is_next_below = |upper| !has_step_between(case, to, upper, day);
    if is_return(case, request, &commitment) && is_next_below(commitment.signed_on) {
        return None;
    }
    // A move down that is still waiting is replaced by this one, not followed by it.
    let earlier = case.contract.accepted().take_while(|it| it.index < request.index);
    let replaces =
        earlier.filter(|it| it.target.is_some()).last().is_some_and(|it| it.period == request.period);
    if commitment.downgrades > u32::from(replaces) {
        return Some((rules.downgrade_once_rule, "the commitment has had its one move down".to_owned()));
    }
    let becomes_lead = to.terms.group.as_ref().is_some_and(|group| group.lead_entry.is_some())
        && !to.shares_terms_with(request.tariff);
    if !becomes_lead && !is_next_below(request.tariff) {
        return Some((rules.rule, "it goes down more than one step".to_owned()));
    }
    let leaves_family = to.shares_terms_with(request.tariff) && to.plan.family != request.tariff.plan.family;
    rules
        .same_family_rule
        .filter(|_| leaves_family)
        .map(|rule| (rule, "it goes down into another family".to_owned()))
}

fn is_return(case: &Case<'_>, request: &Request<'_>, commitment: &Commitment<'_>) -> bool {
    request.target.is_some_and(|to| commitment.may_go_below(to, request.tariff, request.day, &case.contract))
}
