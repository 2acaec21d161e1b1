use super::clause::Topic;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "index-once-a-year",
    description: "Fees are indexed at most once a year.",
    why: "Two rises, each within the rate, together exceed it.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    case.fees.judge(Topic::Frequency, verdict);
}
