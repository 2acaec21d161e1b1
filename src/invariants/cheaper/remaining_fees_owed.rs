use super::exit_fees::Ground;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "remaining-fees-owed",
    description: "Where the terms have no lesser-of rule, leaving or moving down costs all the remaining fees or minimums, and no more.",
    why: "A cap borrowed from other terms loses the operator what it is owed.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    case.exit_fees.judge(Ground::RemainingFees, case, verdict);
}
