//! Billing from the opening taken at any day equals the tail of billing the whole history.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::domain::{Action, Day, EventKind, History, Opening, Outcome};
use crate::engine::{Options, bill, opening_at};
use crate::generate::{Generator, Limits, Shapes};
use crate::import;
use crate::spec::Catalog;

const SEED: u64 = 7;
const HISTORIES: u64 = 600;
const DAYS_OF_EACH: usize = 4;

/// The history without the events that cannot be billed, and its outcome.
fn billable(catalog: &Catalog, mut history: History) -> Option<(History, Outcome)> {
    loop {
        match bill(catalog, &history, Options::default()) {
            Ok(billed) => return Some((history, billed.outcome)),
            Err(error) => drop(history.events.remove(error.event.filter(|&index| index > 0)?)),
        }
    }
}

/// Some of the days on which an event or its aftermath is in the way.
fn days_to_try(history: &History, case: u64) -> Vec<Day> {
    let around = |day: Day| [day, day.plus_days(1), history.cycle.period_of(day).next().first_day()];
    let days = BTreeSet::from_iter(history.events.iter().flat_map(|event| around(event.at.day())));
    let days = Vec::from_iter(
        days.into_iter().filter(|&day| history.events[0].at.day() < day && day <= history.until),
    );
    let step = days.len().div_ceil(DAYS_OF_EACH).max(1);
    days.into_iter().skip(case as usize % step).step_by(step).collect()
}

fn tail(history: &History, mut outcome: Outcome, day: Day) -> Outcome {
    let earlier = history.events.iter().filter(|event| event.at.day() < day && event.is_decided()).count();
    outcome.bills.retain(|bill| bill.period_end >= Some(day));
    outcome.decisions.iter_mut().for_each(|decisions| drop(decisions.drain(..earlier)));
    outcome.notices.iter_mut().for_each(|notices| notices.retain(|notice| notice.at.day() >= day));
    outcome
}

fn note_keys(value: &Value, keys: &mut BTreeSet<String>) {
    value.as_array().into_iter().flatten().for_each(|item| note_keys(item, keys));
    for (key, value) in value.as_object().into_iter().flatten() {
        keys.insert(key.clone());
        note_keys(value, keys);
    }
}

#[test]
fn billing_from_an_opening_at_any_day_equals_the_tail_of_the_whole() {
    let usual = Catalog::with_examples();
    let others = [
        "allowance-sharing=all-pooled",
        "mandate-clawback-stacking=stacked",
        "phone-change-date=at-call",
        "split-month-minimum=per-segment",
        "rounding-stage=per-record",
    ];
    let catalogs = [usual.with_readings(&others.map(String::from)).unwrap(), usual];
    let plans =
        catalogs[0].tariffs().filter(|tariff| !tariff.terms.name_only).map(|tariff| tariff.plan.id.clone());
    let limits = Limits {
        plans: plans.collect(),
        name_only_plans: true,
        names_own_limits: false,
        events: EventKind::ALL.to_vec(),
        roaming: true,
        core: false,
        shapes: Shapes::all(),
    };
    let generator = Generator::new(&catalogs[0], limits).unwrap();
    let (mut keys, mut on_cycles, mut of_several) = (BTreeSet::new(), 0, 0);
    let scenarios =
        crate::scenario::embedded(&catalogs[1]).unwrap().into_iter().map(|scenario| scenario.history);
    let generated = (0..HISTORIES).map(|case| generator.history(SEED, case, 0));
    let second_thoughts = super::history(&[
        "{at: 2025-03-01, type: opening, plan: obitelj-l, this_period: {plan_change_requested: true}}",
        "{at: 2025-03-02, type: change-plan, plan: s}",
        "{at: 2025-03-03, type: withdraw}",
    ]);
    let paid_change = super::history(&[
        "{at: 2025-03-01, type: opening, plan: m, withdrawable_change: {requested: 2025-02-27, until: 2025-03-10, plan: s, change_fee: 4.00}}",
        "{at: 2025-03-03, type: withdraw}",
    ]);
    for (case, history) in
        (0..).zip([second_thoughts, paid_change].into_iter().chain(generated).chain(scenarios))
    {
        let catalog = &catalogs[usize::from(case % 3 > 0)];
        let Some((history, whole)) = billable(catalog, history) else { continue };
        for day in days_to_try(&history, case).into_iter().filter(|_| !whole.bills.is_empty()) {
            let written = serde_json::to_string(&opening_at(catalog, &history, day).unwrap()).unwrap();
            let context = || format!("on {day}\n{}\n{written}", serde_json::to_string(&history).unwrap());
            let read = import::histories(catalog, "opening", &written);
            let rest = read.unwrap_or_else(|errors| panic!("{errors} {}", context())).remove(0).history;
            let billed = bill(catalog, &rest, Options::default())
                .unwrap_or_else(|error| panic!("{error} {}", context()));
            assert_eq!(billed.outcome, tail(&history, whole.clone(), day), "{}", context());

            let openings = rest.events.iter().filter(|event| matches!(event.action, Action::Opening(_)));
            of_several += u32::from(openings.clone().count() > 1);
            on_cycles += u32::from(history.cycle.day() > 1);
            openings.for_each(|event| note_keys(&serde_json::to_value(event).unwrap(), &mut keys));
        }
    }
    assert!(on_cycles > 100 && of_several > 100, "{on_cycles} on cycles, {of_several} of several");
    let schema = schemars::schema_for!(Opening).to_value();
    let parts = schema["$defs"].as_object().unwrap().values().chain([&schema]);
    let fields = parts.filter_map(|part| part["properties"].as_object()).flat_map(|fields| fields.keys());
    assert_eq!(Vec::from_iter(fields.filter(|field| !keys.contains(*field))), [""; 0], "never written");
}

#[test]
fn an_opening_knows_whether_it_says_more_than_plan_lines_and_commitments() {
    let says_more = |fields: &str| {
        let history = super::history(&[&format!("{{at: 2025-05-01, type: opening, plan: xs, {fields}}}")]);
        matches!(&history.events[0].action, Action::Opening(opening) if opening.has_further_state())
    };
    assert!(!says_more("since: 2024-01-01, members: [L2], commitment: {until: 2025-12-31, discount: 5}"));
    assert!(says_more("members: [{line: L2, prepaid: true}]") && says_more("suspended_since: 2025-04-01"));
    assert!(says_more("commitment: {until: 2025-12-31, plan: s}"));
}
