use super::variant::{may_shift_charges, pick, total, unused_id, with_fixed_ids};
use crate::domain::{Action, Destination, Event, EventKind, Money, Service, Usage};
use crate::invariants::facts::Request;
use crate::invariants::{Case, Invariant, Judge, Rerun, Verdict, breach};
use crate::spec::Price;

pub const INVARIANT: Invariant = Invariant {
    name: "one-more-call",
    description: "One more call never lowers a bill.",
    why: "A price is never negative, whatever the allowances and minimums do.",
    judge: Judge::Relation(judge),
};

fn judge(case: &Case<'_>, rerun: &mut Rerun<'_>, verdict: &mut Verdict<'_>) {
    let is_open = |request: &&Request<'_>| {
        let (day, contract) = (request.day, &case.contract);
        request.postpaid > 0
            && contract.days_served(day, day) == 1
            && case.month(request.period).is_some_and(|month| {
                month.bill.is_some() && month.is_regular && !may_shift_charges(case, month)
            })
            && contract.pauses.iter().all(|&(_, resumed)| resumed != Some(day))
            && case.evidence.knows_usage(request.period, EventKind::Call)
            && contract.tariff_on(day).is_some_and(|it| it.count(Price::CallMinute, day).is_some())
    };
    let places: Vec<_> = case
        .contract
        .requests
        .iter()
        .filter(|it| it.stated.is_some() || it.index == 0)
        .filter(is_open)
        .collect();
    let Some(&after) = pick(case, &places) else { return };
    let mut history = with_fixed_ids(case.history);
    let call = Usage::at_home(Service::Call, Destination::National, 60);
    let event = Event { id: unused_id(&history), ..Event::new(after.event.at, Action::Usage(call.into())) };
    history.events.insert(after.index + 1, event);
    let Some(other) = rerun(&history) else { return };
    let period = after.period.name();
    let (without, with) = (total(case.outcome, period), total(&other, period));
    // The call and the shortfall that it reduces are rounded apart, and so is its set-up fee.
    verdict.require(with + Money::from_cents(2) + case.evidence.tolerance >= without, || {
        let message =
            format!("a national call of 60 s at {} lowers the bill from {without} to {with}", after.event.at);
        breach(after.tariff.terms.usage.overage_rule, message).in_period(period).comparing(without, with)
    });
}
