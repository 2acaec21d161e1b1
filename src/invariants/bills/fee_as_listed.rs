use crate::domain::{Bill, Finding, LineKind};
use crate::invariants::case::Bounds;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};

pub const INVARIANT: Invariant = Invariant {
    name: "fee-as-listed",
    description: "The monthly fee is that of the plans in force, for the days served.",
    why: "Nobody owes a fee after leaving, while suspended, or for a plan that has not started.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for fee in &case.fees.billed {
        verdict.forbid(fee.broken_bound, |bound| {
            let month = &case.months[fee.month];
            let side = if fee.amount > bound { "at most" } else { "at least" };
            let message = format!(
                "the monthly fee is {}, but the plans and days served come to {side} {bound}",
                fee.amount
            );
            let terms = month.tariff.terms;
            breach(terms.fees.rule.or(terms.general_rule), message).on_line(
                month,
                LineKind::MonthlyFee,
                bound,
                fee.amount,
            )
        });
    }
}

/// Holds the fees on a bill that names no subscription against the sum of their bounds.
pub fn judge_sum(subscriptions: &[Case<'_>], bill: &Bill, verdict: &mut Verdict<'_>) {
    let kind = LineKind::MonthlyFee;
    let is_itemised = bill.lines.as_ref().is_some_and(|lines| !lines.is_empty());
    let billed = bill.sum(kind).filter(|_| is_itemised && subscriptions[0].evidence.covers(kind));
    let due = subscriptions.iter().try_fold(Bounds::ZERO, |sum, case| Some(sum.plus(fee_of(case, bill)?)));
    let Some((billed, due)) = billed.zip(due) else { return };
    verdict.forbid(due.broken_by(billed), |bound| {
        let side = if billed > bound { "at most" } else { "at least" };
        let message = format!(
            "the monthly fees are {billed}, but the subscriptions' plans and days come to {side} {bound}"
        );
        Finding { kind: Some(kind), ..breach(None, message) }.in_period(bill.period).comparing(bound, billed)
    });
}

/// `None` unless the subscription's course is known without a look at its bills.
fn fee_of(case: &Case<'_>, bill: &Bill) -> Option<Bounds> {
    let period = case.history.cycle.period(bill.period);
    let is_decided = case.outcome.decisions.is_some()
        && case.contract.requests.iter().all(|request| request.stated.is_some() || !request.is_judged());
    let is_known = is_decided || !case.history.events.iter().any(|event| event.is_decided());
    if !is_known
        || case.history.until < period.first_day()
        || case.contract.has_unknown_members
        || case.unjudged_from.is_some_and(|first| first <= period)
    {
        return None;
    }
    let Some(month) = case.month(period) else { return Some(Bounds::ZERO) };
    let is_usable =
        month.is_regular && month.is_billed && bill.currency.is_none_or(|given| given == month.currency);
    case.fees.bounds(case, month).filter(|_| is_usable)
}
