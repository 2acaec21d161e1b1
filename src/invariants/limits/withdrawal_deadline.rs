use crate::domain::{Action, Channel, Day};
use crate::invariants::answers::Answer;
use crate::invariants::{Case, Invariant, Judge, Verdict};
use crate::spec::{Market, Withdrawal};

pub const INVARIANT: Invariant = Invariant {
    name: "withdrawal-deadline",
    description: "A change of plan can be withdrawn up to the deadline, and not after it.",
    why: "It is the subscriber's only way back from a phone call.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for pair in case.contract.requests.windows(2) {
        // With another request in between, more than the deadline decides.
        let [asked, request] = pair else { continue };
        let (Action::ChangePlan(change), Action::Withdraw) = (&asked.event.action, &request.event.action)
        else {
            continue;
        };
        let Some(to) = asked.target.filter(|to| to.shares_terms_with(asked.tariff)) else { continue };
        let Some(right) = to.terms.plan_change.phone.as_ref().and_then(|phone| phone.withdrawal.as_ref())
        else {
            continue;
        };
        let is_stated = asked.stated.is_some() && request.stated.is_some();
        let is_made = asked.answer == Answer::Accepted && !asked.keeps_plan();
        if !is_stated || !is_made || change.channel == Some(Channel::Written) {
            continue;
        }
        let last = last_day(right, to.market, change.confirmed.unwrap_or(asked.day));
        let in_time = request.day <= last;
        verdict.require(in_time == (request.answer == Answer::Accepted), || {
            let why = format!("the last day for it was {last}");
            if in_time {
                case.wrongly_refused(request, right.rule, &why)
            } else {
                case.wrongly_accepted(request, right.rule, &why)
            }
        });
    }
}

fn last_day(right: &Withdrawal, market: &Market, confirmed: Day) -> Day {
    let later = (1..).map(|days| confirmed.plus_days(days));
    let counted = later.filter(|&day| !right.working_days || market.is_working_day(day));
    counted.take(right.days as usize).last().unwrap_or(confirmed)
}
