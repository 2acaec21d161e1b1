//! Which rules count as exercised, and out of which.

use serde_json::{Value, json};

use crate::workplace::Workplace;

fn verify(place: &Workplace, flags: &str) -> crate::workplace::Ran {
    place.run(&Vec::from_iter(["verify"].into_iter().chain(flags.split(' '))))
}

fn rule(result: &Value, id: &str) -> Value {
    result["rules"].as_array().unwrap().iter().find(|rule| rule["id"] == id).unwrap().clone()
}

#[test]
fn a_narrow_scope_is_measured_against_what_it_can_reach() {
    let place = Workplace::new();
    let scope = "--plan extra-prica-s --event terminate --line-kind monthly-fee --no-refusals --no-decisions";
    let ran = verify(&place, &format!("{scope} --cases 30 --min-coverage 100")).exits(0);
    assert!(ran.stdout.contains("1 of 1 within reach exercised"), "{}", ran.stdout);
    let result = place.result();
    assert_eq!(rule(&result, "extra.2.a")["status"], "held");
    let exit_fee = rule(&result, "extra.9.b");
    assert_eq!(
        (&exit_fee["status"], &exit_fee["exercise"]["in_reach"]),
        (&json!("not-exercised"), &json!(false))
    );
    assert_eq!(rule(&result, "extra.24")["status"], "cited-only");
}

#[test]
fn a_condition_counts_once_it_has_gone_both_ways_in_any_parts() {
    let place = Workplace::new();
    let scope = "--terms aha --event terminate --cases 60";
    verify(&place, &format!("{scope} --no-refusals")).exits(0);
    let always_met = rule(&place.result(), "aha.2.b");
    assert_ne!(always_met["status"], "held");

    verify(&place, scope).exits(0);
    let whole = place.result();
    assert_eq!(rule(&whole, "aha.2.b")["status"], "held");
    // Each part is made to have seen one side only.
    for (part, side) in [("1", "met"), ("2", "unmet")] {
        verify(&place, &format!("{scope} --shard {part}/2 --out {part}")).exits(0);
        let mut result = place.json(&format!("{part}/result.json"));
        let rules = result["rules"].as_array_mut().unwrap();
        rules.iter_mut().find(|rule| rule["id"] == "aha.2.b").unwrap()["exercise"]["seen"] = json!([side]);
        place.write(&format!("{part}/result.json"), &result.to_string());
    }
    place.run(&["merge", "1", "2"]).exits(0);
    let merged = place.result();
    assert_eq!(rule(&merged, "aha.2.b")["status"], "held");
    assert_eq!(merged["gate"]["coverage"], whole["gate"]["coverage"]);
}

#[test]
fn a_usage_export_reaches_only_the_rules_of_rating() {
    let place = Workplace::with_calls([("A1", "0.00")]);
    place.audit(&[]);
    let in_reach = |id| rule(&place.result(), id)["exercise"]["in_reach"] == true;
    assert!(in_reach("extra.4.a"));
    assert!(!["extra.6", "extra.9.b", "extra.11", "extra.2.k"].into_iter().any(in_reach));
}

#[test]
fn a_right_system_passes_a_wide_strict_run_at_real_prices() {
    let place = Workplace::new();
    let prices = std::fs::read_to_string("specs/prices.yaml").unwrap();
    place.write("prices.yaml", &prices.replace("illustrative: true", ""));
    let system = format!("'{}' bill - --format json --prices prices.yaml", env!("CARGO_BIN_EXE_tariffcheck"));
    let flags = ["--terms", "extra,obitelj", "--cases", "300", "--prices", "prices.yaml", "--strict"];
    place.run(&[&["verify", "--system", &system], &flags[..]].concat()).exits(0);
    let result = place.result();
    assert!(result["notes"].to_string().contains("cannot bill"));
    assert!(result["not_compared"].to_string().contains("only the diff judged"));
}
