use super::clause::Topic;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "deflation-cut",
    description: "After deflation, fees are cut by the rate within the deadline.",
    why: "A rise is a right, but a cut is a duty.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    case.fees.judge(Topic::Deflation, verdict);
}
