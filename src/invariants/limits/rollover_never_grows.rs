use super::no_carry_over::judge_charges;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "rollover-never-grows",
    description: "What is carried over is no more than was left unused, stays under its ceiling, and lapses on time.",
    why: "Minutes that are counted twice, or kept for good, are given away.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    judge_charges(true, case, verdict);
}
