//! Faults that strike only where two or three things meet. They were written from the terms, without
//! sight of the generator, so they measure whether it finds what it was not tuned for.

pub(super) mod changes;
pub(super) mod commitments;
pub(super) mod lines;
mod story;
pub(super) mod usage;

use super::Case;
use super::case::copy;
use crate::domain::{Decision, LineKind, Outcome, Period};

/// Refuses the requests at these indexes, and bills what follows as if they had not been made.
fn refuse(case: &Case, outcome: &mut Outcome, requests: &[usize]) {
    if requests.is_empty() {
        return;
    }
    let Some(mut other) = case.bill_without(|index, _| requests.contains(&index)) else { return };
    let rest = other.decisions.take().unwrap_or_default();
    let decisions = case.right.decisions.iter().flatten().filter_map(|right| {
        if requests.iter().any(|&index| case.history.event_id(index) == right.event.as_str()) {
            Some(Decision { accepted: false, rule: None, device_price: None, ..right.clone() })
        } else {
            rest.iter().find(|decision| decision.event == right.event).cloned()
        }
    });
    *outcome = Outcome { decisions: Some(decisions.collect()), ..other };
}

/// Takes one kind of line from another outcome, on this period's bill and all later ones.
fn copy_onward(case: &Case, outcome: &mut Outcome, from: Option<Outcome>, first: Period, kind: LineKind) {
    for bill in case.right.bills.iter().filter(|bill| bill.period >= first.name()) {
        copy(outcome, from.as_ref(), bill.period, &[kind]);
    }
}

/// Takes the bills from another outcome, and keeps the decisions and notices.
fn take_bills(outcome: &mut Outcome, from: Option<Outcome>) {
    if let Some(from) = from {
        outcome.bills = from.bills;
    }
}
