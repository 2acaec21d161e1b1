use super::exit_fees::Ground;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "trial-exit-free",
    description: "Leaving in a trial costs no exit fee.",
    why: "A trial that costs money to leave is no trial.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    case.exit_fees.judge(Ground::Trial, case, verdict);
}
