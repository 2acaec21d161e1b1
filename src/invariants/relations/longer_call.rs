use super::variant::{may_shift_charges, pick, total, with_fixed_ids};
use crate::domain::{Action, Event, Money, Service, Usage};
use crate::invariants::{Case, Invariant, Judge, Rerun, Verdict, breach};

pub const INVARIANT: Invariant = Invariant {
    name: "longer-call",
    description: "Under a rate table, a longer call never lowers a bill.",
    why: "Increments, free seconds and bands each have an edge at which it could.",
    judge: Judge::Relation(judge),
};

fn judge(case: &Case<'_>, rerun: &mut Rerun<'_>, verdict: &mut Verdict<'_>) {
    if case.months.iter().all(|month| month.tariff.rate_table().rates.is_empty()) {
        return;
    }
    let is_rated = |&(_, event): &(usize, &Event)| {
        let month = case.month(case.contract.period_of(event.at.day()));
        event.usage().is_some_and(|it| {
            it.service == Service::Call
                && it.posted.is_none()
                && (1..Usage::LARGEST_QUANTITY / 2).contains(&it.quantity)
        }) && month.is_some_and(|it| {
            it.has_one_plan
                && it.bill.is_some()
                && !it.tariff.rate_table().rates.is_empty()
                && !may_shift_charges(case, it)
        })
    };
    let calls = Vec::from_iter(case.history.events.iter().enumerate().filter(is_rated));
    let Some(&(index, call)) = pick(case, &calls) else { return };
    let (mut history, added) = (with_fixed_ids(case.history), [1, 60][index % 2]);
    if let Action::Usage(record) = &mut history.events[index].action {
        record.usage.quantity += added;
    }
    let Some(other) = rerun(&history) else { return };
    let period = case.contract.period_of(call.at.day()).name();
    let (shorter, longer) = (total(case.outcome, period), total(&other, period));
    // The call and the shortfall that it reduces are rounded apart.
    verdict.require(longer + Money::from_cents(2) + case.evidence.tolerance >= shorter, || {
        let message =
            format!("{added} s more in the call at {} lower the bill from {shorter} to {longer}", call.at);
        breach(None, message).in_period(period).comparing(shorter, longer)
    });
}
