use super::charges;
use crate::invariants::facts::SERVICES;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};

pub const INVARIANT: Invariant = Invariant {
    name: "free-inside-allowance",
    description: "Nothing is charged inside an allowance, or for data that may only be slowed, and what lies beyond costs no more than its price.",
    why: "The monthly fee has already paid for it.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for charge in charges::all(case).filter(|charge| !charge.has_overlong_call) {
        verdict.require(!charge.bounds.is_over(charge.billed), || {
            let (month, service, most) = (charge.month, &SERVICES[charge.service], charge.bounds.most);
            let message = format!(
                "`{}` come to {}, but usage beyond the allowance costs at most {most}",
                service.line, charge.billed
            );
            let entry = charge.allowance();
            let slowed = entry.and_then(|entry| entry.then.as_ref()?.throttle_rule);
            let rule = slowed.or(entry.map(|entry| entry.rule)).or(month.tariff.terms.usage.overage_rule);
            breach(rule, message).on_line(month, service.line, most, charge.billed)
        });
    }
}
