use super::exit_fees::Ground;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "early-upgrade-lesser-of",
    description: "The fee for an early upgrade is at most the lesser of the remaining fees and the handset benefit.",
    why: "Unlike an exit fee, it may not take back discounts on services.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    case.exit_fees.judge(Ground::EarlyUpgrade, case, verdict);
}
