//! What users stored with release f41cf95 still opens, and its histories are billed as they were.
//!
//! The archive holds that release's specs, mappings, examples and results, and its outcomes for
//! `generate --cases 3000 --seed 1`. They guard against change; they are not expected values.

use std::collections::BTreeSet;
use std::fs::{self, File};

use serde_json::Value;

use crate::workplace::Workplace;

const AUDIT: &str =
    "audit --history examples/contracts.csv --usage examples/calls.csv --bills examples/bills.csv";

fn unpacked() -> Workplace {
    let place = Workplace::new();
    let mut archive = zip::ZipArchive::new(File::open("tests/released/f41cf95.zip").unwrap()).unwrap();
    archive.extract(place.path("")).unwrap();
    place
}

fn words(command: &str) -> Vec<&str> {
    command.split(' ').collect()
}

/// Whether all that was said then is said now. Objects may have gained fields.
fn still_holds(then: &Value, now: &Value) -> bool {
    match (then, now) {
        (Value::Object(then), _) => then.iter().all(|(key, value)| still_holds(value, &now[key])),
        (Value::Array(then), Value::Array(now)) => {
            then.len() == now.len() && then.iter().zip(now).all(|(then, now)| still_holds(then, now))
        }
        _ => then == now,
    }
}

fn changed_accounts(place: &Workplace, command: &str, left_out: &BTreeSet<String>) -> BTreeSet<String> {
    let parsed = |line: &str| serde_json::from_str::<Value>(line).unwrap();
    let kept = |file| {
        let is_kept = |line: &&str| !left_out.contains(parsed(line)["account"].as_str().unwrap());
        Vec::from_iter(place.read(file).lines().filter(is_kept)).join("\n")
    };
    fs::write(place.path("kept.jsonl"), kept("histories.jsonl")).unwrap();
    let (then, now) = (kept("outcomes.jsonl"), place.run(&words(command)).exits(0).stdout);
    let now: Vec<Value> = serde_json::Deserializer::from_str(&now).into_iter().map(Result::unwrap).collect();
    assert_eq!(now.len(), 3000 - left_out.len());
    let changed = then.lines().map(parsed).zip(now).filter(|(then, now)| !still_holds(then, now));
    changed.map(|(then, _)| then["account"].as_str().unwrap().to_owned()).collect()
}

fn listed_accounts(has_reason: impl Fn(&str) -> bool) -> BTreeSet<String> {
    let text = fs::read_to_string("tests/released/corrections.txt").unwrap();
    let lists = text.lines().filter(|line| !line.starts_with('#') && has_reason(line));
    lists.flat_map(|line| line.rsplit_once(':').unwrap().1.split_whitespace()).map(str::to_owned).collect()
}

fn corrected_accounts() -> BTreeSet<String> {
    listed_accounts(|_| true)
}

#[test]
fn only_the_listed_corrections_change_a_released_outcome() {
    assert_eq!(
        changed_accounts(&unpacked(), "bill kept.jsonl --format json", &BTreeSet::new()),
        corrected_accounts()
    );
}

#[test]
fn the_released_specs_bill_as_they_did_but_for_those_corrections() {
    let command = "bill kept.jsonl --format json --specs specs --prices specs/prices.yaml";
    let unpriced = listed_accounts(|reason| reason.contains("the released price list lacks"));
    let changed = changed_accounts(&unpacked(), command, &unpriced);
    assert!(changed.is_subset(&corrected_accounts()), "{changed:?}");
}

#[test]
fn released_results_serve_as_baselines_and_merge() {
    let place = unpacked();
    place.run(&words(AUDIT)).exits(1);
    place.run(&words(&format!("{AUDIT} --baseline audit-result.json"))).exits(0);
    place.run(&words("merge shard-1 shard-2")).exits(1);
    assert_eq!(place.result()["overcharged"]["HRK"], "551.00");
    place.run(&words("verify --cases 50 --baseline verify-result.json")).exits(0);
}

#[test]
fn released_cases_and_mappings_open() {
    let place = unpacked();
    place.run(&words("test saved-cases")).exits(0);
    for mapping in fs::read_dir(place.path("mappings")).unwrap() {
        place.run(&["mapping", "show", mapping.unwrap().path().to_str().unwrap()]).exits(0);
    }
}
