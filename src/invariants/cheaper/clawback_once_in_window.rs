use super::repayments;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "clawback-once-in-window",
    description: "The direct-debit reduction is taken back when the terms say so, inside its window, and once.",
    why: "One reduction must not be paid back twice, or a year late.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    repayments::judge(false, case, verdict);
}
