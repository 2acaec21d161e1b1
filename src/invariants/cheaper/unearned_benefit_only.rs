use super::repayments;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "unearned-benefit-only",
    description: "Of a handset benefit, the part for the months still to come is taken back, and no other.",
    why: "The benefit is earned month by month.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    repayments::judge(true, case, verdict);
}
