use std::collections::BTreeSet;
use std::path::Path;
use std::sync::LazyLock;
use std::sync::atomic::AtomicBool;

use super::load::from_text;
use super::probe::Observed;
use super::*;
use crate::engine::{self, Options};
use crate::report::scenarios_text;
use crate::spec::{Catalog, Sources};
use crate::systems::{Factory, Scope, faults, scenario_yaml};

static CATALOG: LazyLock<Catalog> = LazyLock::new(Catalog::embedded);
static EMBEDDED: LazyLock<Vec<Scenario>> =
    LazyLock::new(|| embedded(&CATALOG).unwrap_or_else(|errors| panic!("{errors}")));

const ONE_CALL: &str = "\
name: One call
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs, id: start}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 3060}
";

fn run_with(catalog: &Catalog, factory: &Factory, scenarios: &[Scenario]) -> TestResult {
    let (scope, interrupted) = (&Scope::everything(), &AtomicBool::new(false));
    Runner { catalog, factory, scope, jobs: 2, interrupted }.run(scenarios, &|| ()).unwrap()
}

fn run(catalog: &Catalog, scenarios: &[Scenario]) -> TestResult {
    run_with(catalog, &Factory::reference(catalog), scenarios)
}

fn one_call(rest: &str) -> Result<Vec<Scenario>, String> {
    from_text(&CATALOG, "f", &format!("{ONE_CALL}{rest}")).map_err(|errors| errors.to_string())
}

#[test]
fn the_embedded_scenarios_pass() {
    let result = run(&CATALOG, &EMBEDDED);
    assert!(result.passed == EMBEDDED.len() && result.passed > 0, "{}", scenarios_text(&result));
}

#[test]
fn every_checkable_rule_has_a_scenario() {
    let covered: BTreeSet<_> =
        EMBEDDED.iter().flat_map(|scenario| &scenario.covers).map(|(rule, _)| *rule).collect();
    let left_out = CATALOG.rules().filter(|rule| rule.is_checkable() && !covered.contains(&rule.id));
    assert_eq!(left_out.map(|rule| rule.id).collect::<Vec<_>>(), []);
}

/// Whether the scenario passes with one switch set, whatever it asks for itself.
fn passes_under(scenario: &Scenario, id: &str, choice: &str) -> bool {
    let catalog = scenario.catalog(&CATALOG).unwrap().with_readings(&[format!("{id}={choice}")]).unwrap();
    engine::bill(&catalog, &scenario.history, Options::default())
        .is_ok_and(|billed| scenario.against_reference(&billed, &Scope::default()).status == Status::Pass)
}

#[test]
fn every_value_of_every_switch_has_a_scenario_that_tells_it_from_another() {
    let mut left_out = Vec::new();
    for switch in CATALOG.switches() {
        let stars =
            |terms: &&crate::spec::Terms| terms.readings.iter().any(|one| one.id == switch.id && one.switch);
        let starring: Vec<&str> = CATALOG.terms().filter(stars).map(|terms| terms.id.as_str()).collect();
        // A convention that no terms stars may be shown on any.
        for terms in if starring.is_empty() { vec![""] } else { starring } {
            let mut scenarios: Vec<_> =
                EMBEDDED.iter().filter(|scenario| scenario.file.contains(terms)).collect();
            scenarios.sort_by_key(|scenario| !scenario.readings.iter().any(|one| one.starts_with(switch.id)));
            for choice in &switch.choices {
                let tells = |scenario: &&Scenario| {
                    passes_under(scenario, switch.id, choice)
                        && switch.choices.iter().any(|other| !passes_under(scenario, switch.id, other))
                };
                if !scenarios.iter().any(tells) {
                    left_out.push(format!("{terms}: {}={choice}", switch.id));
                }
            }
        }
    }
    assert!(left_out.is_empty(), "{left_out:#?}");
}

#[test]
fn the_worked_cases_pass_at_their_own_prices() {
    let cases = Path::new("../shared/cases");
    if !cases.is_dir() {
        return eprintln!("skipped: {} is missing", cases.display());
    }
    let prices = cases.join("prices.yaml");
    let catalog = Catalog::load(&Sources { prices: Some(prices.clone()), ..Sources::default() }).unwrap();
    let result = run(
        &catalog,
        &from_paths(&catalog, &["worked.yaml", "cycles.yaml"].map(|file| cases.join(file)), Some(&prices))
            .unwrap(),
    );
    assert!(result.verdict == Status::Pass && result.skipped == 0, "{}", scenarios_text(&result));
}

#[test]
fn a_rule_that_is_cited_fails_a_scenario_that_calls_it_idle() {
    let failed = |rule| {
        run(&CATALOG, &one_call(&format!("idle: [{rule}]\nexpect: {{accepted: [start]}}")).unwrap()).failed
    };
    assert_eq!([failed("extra.5"), failed("extra.2.l")], [0, 1]);
}

#[test]
fn each_mismatch_has_its_own_line() {
    let scenarios = one_call(
        "covers: [extra.9.a]\nexpect:\n  refused: [start]\n  bills:\n    2016-03: {calls: 0.99, total: 61}\n    \
         2016-04: {sms: 0}\n  no_bills: [2016-03]\n  notices: {2016-03: {sms-used: 1, minutes-used: 1}}\n",
    );
    let result = run(&CATALOG, &scenarios.unwrap());
    let shown = |one: &Mismatch| format!("{} {}: {} / {}", one.line, one.what, one.expected, one.actual);
    let expected = [
        "8 event start: refused / accepted",
        "10 2016-03 total: 61.00 / 61.24",
        "11 2016-04 sms: 0.00 / no bill",
        "12 2016-03: no bill / a bill of 61.24",
        "13 2016-03 sms-used notices: 1 / 0",
        "6 rule extra.9.a: cited by the reference / not cited",
    ];
    assert_eq!(result.scenarios[0].mismatches.iter().map(shown).collect::<Vec<_>>(), expected);
    assert_eq!(result.verdict, Status::Fail);
}

#[test]
fn a_scenario_that_could_not_fail_or_is_misspelt_is_refused() {
    let cases = [
        ("", "f:1: the scenario has no `expect`"),
        ("expect: {bills: {2016-03: {}}, accepted: []}", "f:6: the scenario expects nothing"),
        ("expect: {bill: {}}", "did you mean `bills`?"),
        ("expect: {bills: {2016-03: {totl: 1}}}", "did you mean `total`?"),
        ("expect: {bills: {2016-03: {total: }}}", "f:6:"),
        ("expect: {bills: [1]}", "expected a map, found a list"),
        ("expect: {accepted: [2]}", "no request has the id `2`"),
        ("expect: {prepaid: {2016-03: {P9: {sms: 0}}}}", "no event names the line `P9`"),
        ("covers: [extra.99]\nexpect: {accepted: [start]}", "f:6: unknown rule `extra.99`"),
    ];
    for (rest, message) in cases {
        let error = one_call(rest).unwrap_err();
        assert!(error.contains(message), "{rest}: {error}");
    }
}

#[test]
fn what_a_system_leaves_out_is_not_compared() {
    let scenario =
        &one_call("expect: {accepted: [start], bills: {2016-03: {calls: 0.99, total: 61.24}}}").unwrap()[0];
    let bill = crate::domain::Bill::of_total("2016-03".parse().unwrap(), "61.24".parse().unwrap());
    let outcome = crate::domain::Outcome { bills: vec![bill], ..Default::default() };
    let observed = Observed {
        outcome: &outcome,
        cycle: Default::default(),
        scope: &Scope::default(),
        is_reference: false,
    };
    let read: Vec<_> = scenario.expectations.iter().map(|one| observed.read(&one.probe).ok()).collect();
    assert_eq!(read, [None, None, Some("61.24".to_owned())]);
}

/// The embedded histories, saved as `verify` would save them.
fn saved(scenario: &Scenario, actual: Option<&crate::domain::Outcome>) -> Option<Scenario> {
    let expected = engine::bill(&CATALOG, &scenario.history, Options::default()).ok()?.outcome;
    let name = "a \"name\": with # all\nsorts \u{1b}\u{85} č";
    let text = scenario_yaml(name, &scenario.history, &expected, actual, &Scope::default());
    let read =
        from_text(&CATALOG, "saved", &text).unwrap_or_else(|errors| panic!("{errors}\n{text}")).remove(0);
    assert_eq!((read.name.as_str(), &read.history), (name, &scenario.history));
    Some(read)
}

#[test]
fn a_saved_case_reads_back_and_passes() {
    let scenarios: Vec<Scenario> = EMBEDDED.iter().filter_map(|scenario| saved(scenario, None)).collect();
    let result = run(&CATALOG, &scenarios);
    assert!(result.passed == scenarios.len() && result.passed > 100, "{}", scenarios_text(&result));
}

#[test]
fn a_saved_case_fails_on_a_notice_that_was_never_due() {
    let factory = Factory::planted(&CATALOG, faults::find("failed-call-counted").unwrap());
    let call = |seconds| format!("  - {{at: 2016-03-02, type: call, to: national, seconds: {seconds}}}\n");
    let text = format!(
        "{}{}{}expect: {{accepted: [start]}}",
        ONE_CALL.split("  - {at: 2016-03-02").next().unwrap(),
        call(2940),
        call(0)
    );
    let scenario = from_text(&CATALOG, "f", &text).unwrap().remove(0);
    let actual = factory.start().unwrap().bill(&scenario.history).unwrap();
    let result = run_with(&CATALOG, &factory, &[saved(&scenario, Some(&actual)).unwrap()]);
    let wrong: Vec<&str> = result.scenarios[0].mismatches.iter().map(|one| one.what.as_str()).collect();
    assert_eq!(wrong, ["2016-03 call-setup", "2016-03 total", "2016-03 minutes-used notices"]);
}

#[test]
fn the_schema_has_a_historys_keys_and_its_own() {
    let schema = schema();
    for key in ["events", "name", "covers", "readings", "prices", "expect/properties/device_prices"] {
        assert!(schema.pointer(&format!("/properties/{key}")).is_some(), "{key}");
    }
}
