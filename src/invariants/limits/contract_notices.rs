use crate::domain::{Action, Channel, Day, NoticeKind};
use crate::invariants::facts::Request;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};

pub const INVARIANT: Invariant = Invariant {
    name: "contract-notices",
    description: "A change of plan by phone is confirmed in writing, and the end of a trial is announced in time.",
    why: "Both start a deadline that the subscriber must know of.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    let (Some(notices), Some(last)) = (&case.outcome.notices, case.months.last()) else { return };
    let is_sent = |kind, days: std::ops::RangeInclusive<Day>| {
        notices.iter().any(|it| it.kind == kind && days.contains(&it.at.day()))
    };
    let last_day = case.contract.end.map_or(last.last_day, |end| end.min(last.last_day));
    for request in case.contract.accepted().filter(|request| request.stated.is_some() && !request.withdrawn) {
        let Some(terms) = request.target.map(|tariff| tariff.terms) else { continue };
        if case.history.from > Some(request.period.last_day()) {
            continue;
        }
        if let (Action::ChangePlan(change), Some(phone)) = (&request.event.action, &terms.plan_change.phone)
            && change.channel == Some(Channel::Phone)
            && !request.keeps_plan()
            && change.confirmed.unwrap_or(request.day) <= last_day
        {
            verdict.require(is_sent(NoticeKind::Confirmation, request.day..=last.last_day), || {
                breach(
                    phone.confirmation_rule,
                    format!("the change asked for by phone on {} is never confirmed", request.day),
                )
                .in_period(request.period.name())
                .comparing(1, 0)
            });
        }
        if let (Some(notice), Some(ends)) =
            (terms.trial.as_ref().and_then(|trial| trial.notice.as_ref()), request.starts_trial)
        {
            let due = ends.plus_days(-notice.days.cast_signed());
            if due < last_day && !is_cut_short(case, request, due) {
                verdict.require(is_sent(NoticeKind::TrialEnding, request.day..=due), || {
                    breach(notice.rule, format!("the trial ends on {ends}, and no warning is sent by {due}"))
                        .in_period(case.contract.period_of(due).name())
                        .comparing(1, 0)
                });
            }
        }
    }
}

/// Whether some request up to that day may have ended the trial.
fn is_cut_short(case: &Case<'_>, start: &Request<'_>, day: Day) -> bool {
    case.contract.accepted().filter(|later| later.index > start.index && later.day <= day).any(|later| {
        matches!(
            later.event.action,
            Action::ChangePlan(_) | Action::BuyDevice(_) | Action::Commit(_) | Action::JoinGroup { .. }
        ) || (matches!(later.event.action, Action::RemoveMember(_)) && later.line == start.line)
    })
}
