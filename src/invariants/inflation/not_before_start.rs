use super::clause::Topic;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "index-not-before-start",
    description: "Fees are not indexed before the clause takes effect.",
    why: "The subscriber had not agreed to it.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    case.fees.judge(Topic::Start, verdict);
}
