use super::exit_fees::Ground;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "exit-fee-lesser-of",
    description: "An exit fee is at most the lesser of the remaining fees and the discounts received.",
    why: "The subscriber is promised whichever is cheaper.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    case.exit_fees.judge(Ground::LesserOf, case, verdict);
}
