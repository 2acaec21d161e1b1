use crate::domain::{Event, EventKind};
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};

pub const INVARIANT: Invariant = Invariant {
    name: "period-dates",
    description: "A bill that states its first and last day covers one period of the account's cycle.",
    why: "A period that slips bills some days twice, or renews the allowances late.",
    judge: Judge::Account(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for bill in case.outcome.bills.iter().filter(|bill| bill.period_start.or(bill.period_end).is_some()) {
        let period = case.history.cycle.period(bill.period);
        // The bill of a part period may give the days of service instead.
        let mut events = case.history.events.iter().filter(|it| period.contains(it.at.day()));
        let starts_service = |day| {
            let starts = |it: &Event| it.at.day() == day && it.action.starting_plan().is_some();
            events.clone().any(starts)
        };
        let wrong_start = bill.period_start.filter(|&day| day != period.first_day() && !starts_service(day));
        let wrong_end = bill.period_end.filter(|&day| {
            day != period.last_day()
                && !events.any(|it| it.at.day() == day && may_end_service(it.action.kind()))
        });
        let wrong_start = wrong_start.map(|day| ("starts", period.first_day(), day));
        let wrong = wrong_start.or(wrong_end.map(|day| ("ends", period.last_day(), day)));
        verdict.forbid(wrong, |(edge, due, given)| {
            let cycle = case.history.cycle;
            breach(
                None,
                format!("the bill {edge} on {given}, but with cycle day {cycle} its period {edge} on {due}"),
            )
            .in_period(bill.period)
            .comparing(due, given)
        });
    }
}

fn may_end_service(kind: EventKind) -> bool {
    matches!(kind, EventKind::Terminate | EventKind::RemoveMember)
}
