//! `selftest --mutate`, on a small tariff of a user's own.

use serde_json::Value;

use crate::workplace::{Ran, Workplace};

/// With calls billed by the minute, no generated history can tell a cap of 600 seconds from one of 599.
const TERMS: &str = "\
terms: mini
name: Mini
operator: Nobody
market: hr
currency: EUR
rules:
  - {id: mini.1, kind: limit, text: Ten minutes are included.}
  - {id: mini.2, kind: limit, text: A call ends after ten minutes.}
plans:
  - id: mini-s
    name: Mini S
    allowances: [{of: minutes, amount: 10, rule: mini.1}]
usage:
  call_cap: {seconds: 600, rule: mini.2}
";
const PRICES: &str = "mini: {currency: EUR, monthly_fee: 5.00, call_unit_seconds: 60, call_minute: 0.60, sms: 0.10, data_mb: 0.10}";
const SURVIVOR: &str = "mini usage.call_cap.seconds 600 -> 599";

fn mini() -> Workplace {
    let place = Workplace::new();
    place.write("specs/mini.yaml", TERMS);
    place.write("prices.yaml", PRICES);
    place
}

fn mutate(place: &Workplace, more: &[&str]) -> Ran {
    place.run(
        &[&["selftest", "--mutate", "--specs", "specs", "--prices", "prices.yaml", "--cases", "150"], more]
            .concat(),
    )
}

fn list(place: &Workplace, mutant: &str) {
    place.write(
        "specs/same.yaml",
        &format!("equivalent_mutants:\n- reason: Whole minutes.\n  mutants: ['{mutant}']"),
    );
}

#[test]
fn an_untested_figure_survives_until_a_scenario_tests_it() {
    let place = mini();
    let result: Value = serde_json::from_str(&mutate(&place, &["--format", "json"]).exits(1).stdout).unwrap();
    let named = |fate: &str| {
        let mutants = result["mutants"].as_array().unwrap().iter().filter(|mutant| mutant["fate"] == fate);
        mutants.map(|mutant| mutant["name"].as_str().unwrap()).collect::<Vec<_>>()
    };
    assert_eq!(named("survived"), [SURVIVOR]);
    for caught in ["mini plans[mini-s].allowances[1].amount 10 -> 11", "mini usage.call_cap removed"] {
        assert!(named("caught").contains(&caught), "{caught}");
    }
    assert!(named("refused").contains(&"mini usage.call_cap.seconds removed"));

    let only = ["--only", "* usage.call_cap.seconds *"];
    assert!(mutate(&place, &only).exits(1).stdout.contains(&format!("mini.yaml:14: {SURVIVOR}")));
    place.write(
        "case.yaml",
        "account: A1\nprices: {mini: {call_unit_seconds: 1}}\nevents:
- {at: 2024-01-01, type: activate, plan: mini-s}
- {at: 2024-01-02, type: call, to: national, seconds: 600}
- {at: 2024-01-03, type: call, to: national, seconds: 700}
expect: {bills: {2024-01: {calls: 6.00}}}",
    );
    mutate(&place, &[&only[..], &["--scenarios", "case.yaml"]].concat()).exits(0);
}

#[test]
fn a_list_of_equivalent_mutants_explains_a_survivor_and_is_itself_checked() {
    let (place, only) = (mini(), ["--only", "* usage.call_cap.seconds *"]);
    list(&place, SURVIVOR);
    assert!(
        mutate(&place, &only).exits(0).stdout.contains("1 of 2 mutants caught, 1 equivalent, 0 survived")
    );
    list(&place, "mini usage.call_cap.seconds *");
    assert!(mutate(&place, &only).exits(1).stdout.contains("600 -> 601`, which changes an outcome"));
    list(&place, "mini usage.call_cap.seconds 900 -> 899");
    let stale = mutate(&place, &["--only", "*601"]).exits(1).stdout;
    assert!(stale.contains("same.yaml:3") && stale.contains("matches no mutant"), "{stale}");
    mutate(&place, &["--only", "nothing"]).complains("nothing was tried");
}
