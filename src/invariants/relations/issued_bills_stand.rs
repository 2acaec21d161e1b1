use super::variant::{first_difference, pick, with_fixed_ids};
use crate::domain::{Action, Day, Event, Period, Roaming, Service};
use crate::invariants::{Case, Invariant, Judge, Rerun, Verdict, breach};

pub const INVARIANT: Invariant = Invariant {
    name: "issued-bills-stand",
    description: "Later events never change a bill that has been issued.",
    why: "The subscriber has already paid it.",
    judge: Judge::Relation(judge),
};

fn judge(case: &Case<'_>, rerun: &mut Rerun<'_>, verdict: &mut Verdict<'_>) {
    let known_in = |event: &Event| case.contract.period_of(known_on(case, event));
    let Some(last) = case.history.events.iter().map(known_in).max() else { return };
    let cuts: Vec<Period> = case
        .months
        .iter()
        .filter(|month| month.is_billed)
        .map(|month| month.period)
        .filter(|&period| period < last)
        .collect();
    // Just before something happens, a bill is most at risk.
    let cuts: Vec<Period> = cuts
        .into_iter()
        .filter(|cut| case.history.events.iter().any(|it| known_in(it) == cut.next()))
        .collect();
    let Some(&cut) = pick(case, &cuts) else { return };
    // A cut for deflation that is still to come in time spares the bills before it.
    let is_cut = |event: &Event| matches!(event.action, Action::IndexPrices { percent } if percent.0.is_sign_negative());
    if case.history.events.iter().any(|event| cut.next().contains(event.at.day()) && is_cut(event)) {
        return;
    }
    let mut history = with_fixed_ids(case.history);
    history.events.retain(|event| known_in(event) <= cut);
    history.until = cut.last_day();
    let Some(other) = rerun(&history) else { return };
    verdict.forbid(first_difference(case, &other, cut), |(period, then, now)| {
        let terms = case.month(cut).map(|month| month.tariff.terms);
        breach(
            terms.and_then(|terms| terms.general_rule),
            format!("the bill is {then} until the events after {cut} make it {now}"),
        )
        .in_period(period)
        .comparing(then, now)
    });
}

/// A day of the first period whose bill an event may touch. A late record that can draw on an allowance
/// does so where it starts.
fn known_on(case: &Case<'_>, event: &Event) -> Day {
    // So does one that counts toward a cap or starts a pass.
    let is_plain = !case.contract.has_own_limits
        && case.contract.plans.iter().all(|(_, tariff)| tariff.rate_table().is_empty());
    let draws_nothing = event
        .usage()
        .filter(|it| is_plain && it.service != Service::Data && it.roaming != Some(Roaming::Eea));
    draws_nothing.and_then(|usage| usage.posted_abroad()).unwrap_or(event.at.day())
}
