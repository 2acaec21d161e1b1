use crate::domain::Action;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "one-change-a-period",
    description: "At most one change of plan is accepted in a period, where the terms say so.",
    why: "Hopping between plans would let a subscriber pick each day's best price.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    let mut last_change = None;
    for request in
        case.contract.granted().filter(|request| matches!(request.event.action, Action::ChangePlan(_)))
    {
        let period = Some(request.period);
        if let Some(rule) = request.tariff.terms.plan_change.once_a_period_rule {
            verdict.require(last_change != period, || {
                case.wrongly_accepted(request, rule, "the plan had already been changed in that period")
            });
        }
        if !request.withdrawn {
            last_change = period;
        }
    }
}
