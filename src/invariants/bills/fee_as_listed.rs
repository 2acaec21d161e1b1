use crate::domain::LineKind;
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
