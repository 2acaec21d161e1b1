use super::clause::Topic;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "index-within-rate",
    description: "A rise is at most the lesser of last year's inflation and the cap, and comes in the year in which that rate is published.",
    why: "Indexation passes inflation on, and no more.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    case.fees.judge(Topic::Rate, verdict);
}
