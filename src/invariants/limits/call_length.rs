use super::charges;
use crate::domain::{Cycle, Finding, LineKind, Moment, Service, Usage};
use crate::invariants::registry::CALL_LENGTH;
use crate::invariants::{Case, Invariant, Judge, Tally, Verdict, breach};
use crate::spec::Tariff;

pub const INVARIANT: Invariant = Invariant {
    name: "call-length",
    description: "No recorded call is longer than the terms allow, and no more than that is billed.",
    why: "A call that was never hung up must not run up a bill.",
    judge: Judge::Outcome(judge),
};

/// A long call in a history is an input, so only what is billed for it is judged.
fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for charge in charges::all(case).filter(|charge| charge.has_overlong_call) {
        let Some(cap) = &charge.month.tariff.terms.usage.call_cap else { continue };
        verdict.require(!charge.bounds.is_over(charge.billed), || {
            let (billed, most) = (charge.billed, charge.bounds.most);
            let message =
                format!("calls come to {billed}, but cut off at {} s they cost at most {most}", cap.seconds);
            breach(cap.rule, message).on_line(charge.month, LineKind::Calls, most, billed)
        });
    }
}

/// Judges one record of an export. The caller fills in its account, id and source.
#[inline]
pub fn record(
    tariff: Tariff<'_>,
    cycle: Cycle,
    at: Moment,
    usage: &Usage,
    tally: &mut Tally,
) -> Option<Finding> {
    let cap = tariff.terms.usage.call_cap.as_ref()?;
    if !matches!(usage.service, Service::Call | Service::IncomingCall) {
        return None;
    }
    tally.counts_mut()[CALL_LENGTH] += 1;
    (usage.quantity > u64::from(cap.seconds)).then(|| {
        let message = format!("a call of {} s was not cut off at {} s", usage.quantity, cap.seconds);
        Finding::new(INVARIANT.name, Some(cap.rule), "", message)
            .in_period(cycle.period_of(at.day()).name())
            .comparing(format_args!("{} s", cap.seconds), format_args!("{} s", usage.quantity))
    })
}
