use super::charges;
use crate::invariants::facts::SERVICES;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};

pub const INVARIANT: Invariant = Invariant {
    name: "no-carry-over",
    description: "Usage beyond the month's own allowance is charged, whatever was left of the last.",
    why: "Unused allowances lapse.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    judge_charges(false, case, verdict);
}

/// Judges the charges beyond allowances that roll over, or all the others.
pub(super) fn judge_charges(rolls_over: bool, case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for charge in charges::all(case).filter(|charge| charge.bounds.least.is_positive()) {
        let rollover = charge.allowance().and_then(|entry| charge.month.tariff.rollover(entry));
        if rollover.is_some() != rolls_over {
            continue;
        }
        verdict.require(!charge.bounds.is_under(charge.billed), || {
            let (month, kind, least) = (charge.month, SERVICES[charge.service].line, charge.bounds.least);
            let message = format!(
                "`{kind}` come to {}, but usage beyond this month's allowance{} costs at least {least}",
                charge.billed,
                if rolls_over { " and what can be left of earlier ones" } else { "" }
            );
            let rules = &month.tariff.terms.usage;
            let lapses = rules.no_carry_over_rule.filter(|_| charge.allowance().is_some());
            breach(rollover.map(|it| it.rule).or(lapses).or(rules.overage_rule), message).on_line(
                month,
                kind,
                least,
                charge.billed,
            )
        });
    }
}
