use crate::domain::{Action, Offer};
use crate::invariants::answers::Answer;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "reduction-needs-direct-debit",
    description: "No reduction for direct debit is granted between a cancellation and the start of a new direct debit.",
    why: "The reduction pays for a way of paying that the subscriber no longer uses.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    let mut is_cancelled = false;
    for request in &case.contract.requests {
        let is_accepted = request.answer == Answer::Accepted;
        match request.event.action {
            _ if !is_accepted => {}
            Action::CancelDirectDebit => is_cancelled = true,
            Action::StartDirectDebit => is_cancelled = false,
            _ => {}
        }
        let asks =
            request.is_judged() && offer(&request.event.action).is_some_and(|it| it.direct_debit_discount);
        if let Some(rules) =
            request.target.unwrap_or(request.tariff).terms.direct_debit.as_ref().filter(|_| asks)
        {
            verdict.require(!(is_cancelled && is_accepted), || {
                case.wrongly_accepted(request, rules.rule, "the direct debit had been cancelled")
            });
        }
    }
}

fn offer(action: &Action) -> Option<&Offer> {
    match action {
        Action::Commit(offer) => Some(offer),
        Action::ChangePlan(change) => Some(&change.offer),
        Action::BuyDevice(device) | Action::EarlyUpgrade { device, .. } => Some(&device.offer),
        _ => None,
    }
}
