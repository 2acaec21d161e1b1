//! The reference, billed as a black box, gives no invariant anything to object to.

use std::collections::BTreeSet;

use super::CATALOG;
use crate::domain::{Action, EventKind, History, Outcome};
use crate::generate::{Generator, Limits, Shapes};
use crate::invariants::{Evidence, Rerun, Tally, check_with};
use crate::scenario;
use crate::spec::Catalog;
use crate::systems::System;

/// The ways in which another system, or an auditor's files, may say less.
const OMISSIONS: [fn(&mut History, &mut Outcome, &mut Evidence); 7] = [
    |_, outcome, _| outcome.decisions = None,
    |_, outcome, _| outcome.notices = None,
    |_, outcome, _| outcome.bills.iter_mut().for_each(|bill| bill.lines = None),
    |_, outcome, evidence| {
        outcome.bills.retain(|bill| bill.period.month() % 3 == 0);
        evidence.some_bills = true;
    },
    |history, _, evidence| {
        forget(history, |action| matches!(action, Action::Usage(_)));
        evidence.usage_periods = Some(Vec::new());
    },
    |history, _, evidence| {
        forget(history, |action| action.kind() == EventKind::Sms);
        evidence.usage_types = Some(vec![EventKind::Call, EventKind::Data]);
    },
    |_, outcome, _| {
        outcome
            .bills
            .iter_mut()
            .flat_map(|bill| bill.lines.iter_mut().flatten())
            .for_each(|it| it.line = None)
    },
];

fn forget(history: &mut History, is_forgotten: fn(&Action) -> bool) {
    for index in 0..history.events.len() {
        history.events[index].id = Some(history.event_id(index).into_owned());
    }
    history.events.retain(|event| !is_forgotten(&event.action));
}

/// Judges the reference's outcome with the omissions whose bits are set.
pub fn assert_clean(
    mut catalog: &Catalog,
    history: &History,
    omissions: usize,
    name: &str,
    tally: &mut Tally,
) {
    let Ok(mut outcome) = catalog.bill(history) else { return };
    let (mut history, mut evidence, mut system) = (history.clone(), Evidence::default(), catalog);
    for (_, omit) in OMISSIONS.iter().enumerate().filter(|(bit, _)| omissions >> bit & 1 == 1) {
        omit(&mut history, &mut outcome, &mut evidence);
    }
    let rerun: &mut Rerun<'_> = &mut |other| {
        let ids = (0..other.events.len()).map(|index| other.event_id(index));
        let has_repeats = BTreeSet::from_iter(ids).len() < other.events.len();
        assert!(!has_repeats, "{name}: two events of a variant share an id");
        system.bill(other).ok()
    };
    let findings =
        check_with(catalog, &history, &outcome, &evidence, (omissions == 0).then_some(rerun), tally);
    assert!(
        findings.is_empty(),
        "{name}, omissions {omissions:07b}: {findings:#?}\n{}",
        serde_json::json!(history)
    );
}

/// Each reading that is not the default, as `ID=NAME`.
fn other_readings() -> Vec<String> {
    let choices = |switch: crate::spec::Switch| {
        let is_default = |choice: &&str| switch.in_force.values().all(|in_force| in_force == choice);
        switch
            .choices
            .iter()
            .filter(|it| !is_default(it))
            .map(|it| format!("{}={it}", switch.id))
            .collect::<Vec<_>>()
    };
    CATALOG.switches().into_iter().flat_map(choices).collect()
}

pub fn judgements(tally: &Tally) -> u64 {
    tally.iter().map(|(_, count)| count).sum()
}

#[test]
fn no_scenario_has_a_finding_under_any_reading_or_omission() {
    let (readings, mut tally) = (other_readings(), Tally::default());
    for scenario in scenario::embedded(&CATALOG).unwrap() {
        let catalog = scenario.catalog(&CATALOG).unwrap();
        for omissions in [0, 1, 2, 4, 7, 9, 16, 32] {
            assert_clean(&catalog, &scenario.history, omissions, &scenario.name, &mut tally);
        }
        let plain = catalog.as_ref().bill(&scenario.history).ok();
        for reading in &readings {
            let catalog = catalog.with_readings(std::slice::from_ref(reading)).unwrap();
            // A reading that leaves the outcome alone is tried on generated histories instead.
            if (&catalog).bill(&scenario.history).ok() != plain {
                let name = format!("{} under {reading}", scenario.name);
                [0, 1, 7]
                    .into_iter()
                    .for_each(|bits| assert_clean(&catalog, &scenario.history, bits, &name, &mut tally));
            }
        }
    }
    assert!(judgements(&tally) > 50_000);
}

#[test]
fn no_hard_history_has_a_finding() {
    let (text, mut tally) = (include_str!("../../../tests/hard-histories.yaml"), Tally::default());
    for node in crate::document::documents("hard-histories.yaml", text).unwrap() {
        let history = super::history(&node, &[]);
        assert!((&*CATALOG).bill(&history).is_ok(), "{}", history.account);
        assert_clean(&CATALOG, &history, 0, &history.account, &mut tally);
    }
    assert!(judgements(&tally) > 100);
}

#[test]
fn no_generated_history_has_a_finding_under_any_reading_or_omission() {
    let (readings, mut tally) = (other_readings(), Tally::default());
    for (seed, reading) in (0..).zip(&readings) {
        let catalog = CATALOG.with_readings(std::slice::from_ref(reading)).unwrap();
        let plans = catalog.tariffs().filter(|it| !it.terms.name_only).map(|it| it.plan.id.clone()).collect();
        let limits = Limits {
            plans,
            name_only_plans: true,
            names_own_limits: false,
            events: EventKind::ALL.to_vec(),
            roaming: true,
            core: false,
            shapes: Shapes::all(),
        };
        let generator = Generator::new(&catalog, limits).unwrap();
        for omissions in 0..1 << OMISSIONS.len() {
            assert_clean(
                &catalog,
                &generator.history(seed, omissions as u64, 0),
                omissions,
                reading,
                &mut tally,
            );
        }
    }
    assert!(judgements(&tally) > 10_000);
}
