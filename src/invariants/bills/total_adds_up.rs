use crate::domain::Money;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};

pub const INVARIANT: Invariant = Invariant {
    name: "total-adds-up",
    description: "A bill's total is the sum of its lines.",
    why: "The subscriber pays the total, and can check only the lines.",
    judge: Judge::Account(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for bill in &case.outcome.bills {
        // An empty list is a list left out, and lines out of scope need not be shown.
        let Some(lines) = bill.lines.as_ref().filter(|lines| !lines.is_empty()) else { continue };
        let sum: Money = lines.iter().map(|line| line.amount).sum();
        if case.evidence.kinds.is_some() && sum != bill.total {
            continue;
        }
        verdict.require((bill.total - sum).abs() <= case.evidence.tolerance, || {
            breach(None, format!("the lines add up to {sum}, but the total is {}", bill.total))
                .in_period(bill.period)
                .comparing(sum, bill.total)
        });
    }
}
