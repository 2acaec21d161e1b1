use super::clause::Topic;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "index-outside-band",
    description: "Fees are not indexed while the rate is inside the band.",
    why: "Low inflation gives neither the right nor the duty.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    case.fees.judge(Topic::Band, verdict);
}
