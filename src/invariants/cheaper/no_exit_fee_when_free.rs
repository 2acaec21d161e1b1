use crate::domain::{Action, LineKind};
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};

pub const INVARIANT: Invariant = Invariant {
    name: "no-exit-fee-when-free",
    description: "No exit fee is billed after the commitment, without one, or in a month in which nobody left it.",
    why: "A commitment must not renew itself or outlive its term.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for month in case.months.iter().filter(|month| {
        !case.contract.has_unknown_commitments
            && case.contract.opened_within != Some(month.period)
            && !case.exit_fees.arise_in(month.period)
    }) {
        let Some(fee) = case.billed(month, LineKind::ExitFee) else { continue };
        let leaves = || {
            let mut requests = case.contract.accepted().filter(|request| request.period == month.period);
            requests.any(|request| {
                matches!(request.event.action, Action::Terminate { .. } | Action::ChangePlan(_))
            })
        };
        if fee.is_zero() && !leaves() {
            continue;
        }
        verdict.require(fee <= case.evidence.tolerance, || {
            let terms = month.tariff.terms;
            let rule = terms.exit_fee.as_ref().map(|fee| fee.rule).or(terms.general_rule);
            breach(rule, format!("an exit fee of {fee} is billed, but no running commitment was ended"))
                .on_line(month, LineKind::ExitFee, Default::default(), fee)
        });
    }
}
