use crate::domain::Money;
use crate::invariants::registry::{Invariant, Judge};
use crate::invariants::verdict::breach;
use crate::invariants::{Case, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "total-adds-up",
    description: "A bill's total is the sum of its lines.",
    why: "The subscriber pays the total, and can check only the lines.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for bill in &case.outcome.bills {
        let Some(lines) = &bill.lines else { continue };
        let sum: Money = lines.iter().map(|line| line.amount).sum();
        verdict.require((bill.total - sum).abs() <= case.evidence.tolerance, || {
            breach(None, format!("the lines add up to {sum}, but the total is {}", bill.total))
                .in_period(bill.period)
                .comparing(sum, bill.total)
        });
    }
}
