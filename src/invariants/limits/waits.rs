use crate::domain::Action;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "waits-for-bills",
    description: "A line joins a group, or upgrades early, only after the number of bills that the terms ask for.",
    why: "The wait is the price of the offer that the line took.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for request in case.contract.granted() {
        let terms = request.tariff.terms;
        let (rule, needed, had) = match (&request.event.action, &terms.early_upgrade, request.commitment) {
            (Action::AddMember(joining), ..)
                if !joining.prepaid && !case.contract.moves_in.contains(&request.index) =>
            {
                let mut waits = terms.group.iter().flat_map(|group| &group.member_waits);
                let from = joining.from_plan.as_ref();
                let Some(wait) = waits.find(|wait| from.is_some_and(|plan| wait.plans.contains(plan))) else {
                    continue;
                };
                (wait.rule, wait.bills, joining.paid_bills)
            }
            (Action::EarlyUpgrade { .. }, Some(rules), Some(commitment)) if !commitment.may_be_older => {
                let issued = request.period.periods_since(commitment.signed_in);
                (rules.wait.rule, rules.wait.bills, issued.unsigned_abs())
            }
            _ => continue,
        };
        verdict.require(had >= needed, || {
            case.wrongly_accepted(
                request,
                rule,
                &format!("it needs {needed} bills, and the line has had {had}"),
            )
        });
    }
}
