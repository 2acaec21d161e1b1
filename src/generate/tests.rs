use proptest::test_runner::{Config, RngAlgorithm, TestCaseError, TestError, TestRng, TestRunner};

use super::{Generator, Limits, MOST_MONTHS, Shapes};
use crate::domain::{Action, Event, EventKind, History};
use crate::spec::Catalog;

fn generator(catalog: &Catalog) -> Generator<'_> {
    let plans =
        catalog.tariffs().filter(|tariff| !tariff.terms.name_only).map(|tariff| tariff.plan.id.clone());
    let events = EventKind::ALL.to_vec();
    let limits = Limits {
        plans: plans.collect(),
        name_only_plans: true,
        names_own_limits: true,
        events,
        roaming: true,
        core: false,
        shapes: Shapes::all(),
    };
    Generator::new(catalog, limits).unwrap()
}

#[test]
fn histories_are_in_order_and_reach_every_plan_event_type_and_calendar_edge() {
    let catalog = Catalog::embedded();
    let generator = generator(&catalog);
    let histories: Vec<History> = (1..=2000).map(|case| generator.history(1, case, 0)).collect();
    for history in &histories {
        let months = history
            .cycle
            .period_of(history.until)
            .periods_since(history.cycle.period_of(history.events[0].at.day()));
        assert!(history.events.is_sorted_by_key(|event| event.at), "{history:?}");
        assert!(months < MOST_MONTHS.cast_signed(), "{history:?}");
    }
    let has =
        |wanted: &dyn Fn(&Event) -> bool| histories.iter().flat_map(|history| &history.events).any(wanted);
    for kind in EventKind::ALL {
        assert!(has(&|event| event.action.kind() == kind), "no `{kind}`");
    }
    for tariff in catalog.tariffs().filter(|tariff| !tariff.terms.name_only) {
        let opens =
            |event: &Event| matches!(&event.action, Action::Activate(it) if it.plan == tariff.plan.id);
        assert!(has(&opens), "no account on {tariff:?}");
    }
    for time in [
        "-02-29T",
        "-31T23:59:59",
        "-01T00:00:00",
        "2022-12-31T",
        "2023-01-01T",
        "T03:00:00+02:00",
        "T02:00:00+01:00",
    ] {
        assert!(
            has(&|event| event.usage().is_some() && event.at.to_string().contains(time)),
            "no usage at {time}"
        );
    }
}

#[test]
fn proptest_shrinks_a_history_to_the_event_that_matters() {
    let catalog = Catalog::embedded();
    let config = Config { failure_persistence: None, max_shrink_iters: 5000, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let has_no_suspension =
        |history: History| match history.events.iter().any(|event| event.action == Action::Suspend) {
            true => Err(TestCaseError::fail("suspended")),
            false => Ok(()),
        };
    let Err(TestError::Fail(_, history)) = runner.run(&generator(&catalog), has_no_suspension) else {
        panic!("no history has a suspension")
    };
    let kinds: Vec<EventKind> = history.events.iter().map(|event| event.action.kind()).collect();
    assert_eq!(kinds, [EventKind::Activate, EventKind::Suspend]);
    assert_eq!(history.until.year_month(), history.events[0].at.day().year_month());
    assert_eq!(Shapes::default().excludes(&history), None);
}
