use crate::domain::{LineKind, Money, Period};
use crate::invariants::case::Bounds;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};

pub const INVARIANT: Invariant = Invariant {
    name: "withdrawal-refunded",
    description: "The monthly fees from a change of plan to its withdrawal add up to those of the old plan.",
    why: "A withdrawn change was never made, so its fees are paid back.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for &(first, last) in case.contract.withdrawn.iter().filter(|_| !case.contract.has_unknown_members) {
        let (Some(month), Some((billed, due))) = (case.month(last), fees(case, first, last)) else {
            continue;
        };
        verdict.forbid(due.broken_by(billed), |bound| {
            let terms = month.tariff.terms;
            let right = terms.plan_change.phone.as_ref().and_then(|phone| phone.withdrawal.as_ref());
            let message = format!(
                "the fees from {first} to {last} come to {billed}, and to {bound} without the withdrawn change"
            );
            breach(right.map(|right| right.rule).or(terms.general_rule), message).on_line(month, LineKind::MonthlyFee, bound, billed)
        });
    }
}

/// What some periods were billed and may be, if the withdrawal is all that is irregular in them.
fn fees(case: &Case<'_>, first: Period, last: Period) -> Option<(Money, Bounds)> {
    let (mut billed, mut due) = (Money::ZERO, Bounds::ZERO);
    for period in first.through(last) {
        let reasons = case.contract.irregular.iter().filter(|&&other| other == period).count();
        let month = case.month(period).filter(|_| reasons == 1)?;
        // The fee, and its correction on a later bill, are rounded apart.
        let own = case.fees.bounds(case, month)?.widened(2 * case.contract.lines.len() as u64);
        billed += case.billed(month, LineKind::MonthlyFee)?;
        due = due.plus(own);
    }
    (case.month(first)?.currency == case.month(last)?.currency).then_some((billed, due))
}
