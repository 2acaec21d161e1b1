//! `specs`, and tariffs and price lists that users write.

use std::fs;

use serde_json::{Value, json};

use crate::workplace::Workplace;

/// A folder with the files that the page on writing a tariff shows, and that page's commands.
fn sixth_tariff() -> (Workplace, Vec<Vec<String>>) {
    let (place, page) = (Workplace::new(), fs::read_to_string("docs/tariffs.md").unwrap());
    let blocks =
        |language: &'static str| page.split("```").filter_map(move |block| block.strip_prefix(language));
    for block in blocks("yaml\n# ") {
        let (name, text) = block.split_once('\n').unwrap();
        place.write(name, text);
    }
    let words = |line: &str| line.split(' ').skip(1).map(str::to_owned).collect();
    (place, blocks("sh\n").flat_map(str::lines).map(words).collect())
}

#[test]
fn a_sixth_tariff_is_checked_shown_and_verified_with_every_rule_exercised() {
    let (place, commands) = sixth_tariff();
    assert_eq!(commands.len(), 3);
    for command in &commands {
        place.run(&command.iter().map(String::as_str).collect::<Vec<_>>()).exits(0);
    }
    let result = place.result();
    let coverage = result["coverage"].as_object().unwrap();
    let exercised = coverage.iter().filter(|(rule, count)| rule.starts_with("galeb.") && **count != 0);
    assert_eq!(exercised.count(), 11);
}

#[test]
fn a_sixth_tariff_bills_as_its_terms_say() {
    let (place, _) = sixth_tariff();
    place.write(
        "case.yaml",
        "name: Over the allowance, then out\naccount: A1\nevents:
  - {at: 2024-03-01, type: activate, plan: galeb-mali, commitment_months: 12, discount: 100}
  - {at: 2024-03-02T10:00:00, type: call, to: national, seconds: 6001}
  - {at: 2024-03-31, type: terminate}
expect:
  bills: {2024-03: {calls: 0.06, exit-fee: 88.00, total: 96.06}}  # half a minute; 11 × 8.00
  notices: {2024-03: {minutes-used: 1}}\n",
    );
    place.run(&["test", "case.yaml", "--specs", "galeb"]).exits(0);
}

#[test]
fn check_reports_every_error_with_its_line_and_a_hint() {
    let (place, _) = sixth_tariff();
    let broken = place
        .read("galeb/terms.yaml")
        .replace("overage_rule", "overage_rul")
        .replace("2 GB, rule: galeb.3", "2 GB, rule: galeb.33");
    let line_of = |text: &str| broken.lines().position(|line| line.contains(text)).unwrap() + 1;
    place.write("galeb/terms.yaml", &broken);
    place.write("galeb/prices.yaml", "galeb:\n  call_minut: 1\n  sms: -1\n");
    let ran = place.run(&["specs", "check", "galeb"]).exits(2);
    for (place, cause) in [
        (format!("terms.yaml:{}:", line_of("overage_rul")), "did you mean `overage_rule`?"),
        (format!("terms.yaml:{}:", line_of("galeb.33")), "did you mean `galeb.3`?"),
        ("prices.yaml:2:".to_owned(), "did you mean `call_minute`?"),
        ("prices.yaml:3:".to_owned(), "cannot be negative"),
    ] {
        assert!(
            ran.stderr.lines().any(|line| line.contains(&place) && line.contains(cause)),
            "{}",
            ran.stderr
        );
    }
    let listed: Value =
        serde_json::from_str(&place.run(&["specs", "check", "galeb", "--format=json"]).exits(2).stdout)
            .unwrap();
    assert_eq!(listed["errors"].as_array().unwrap().len(), ran.stderr.lines().count());
}

#[test]
fn a_price_list_that_another_displaces_is_still_checked() {
    let place = Workplace::new();
    place.write("used.yaml", "extra: {sms: 1}");
    place.write("other.yaml", "extr: {sms: 1}");
    place
        .run(&["specs", "check", "other.yaml", "--prices", "used.yaml"])
        .complains("other.yaml:1: unknown terms");
}

fn shown(place: &Workplace, plan: &str, day: &str, more: &[&str]) -> Value {
    let ran = place.run(&[&["specs", "show", plan, "--on", day, "--format=json"], more].concat());
    serde_json::from_str(&ran.exits(0).stdout).unwrap()
}

#[test]
fn show_gives_the_allowance_of_the_day() {
    let data = |day| {
        shown(&Workplace::new(), "s", day, &[])["allowances"][2]["value"].as_str().unwrap()[..5].to_owned()
    };
    assert_eq!([data("2023-11-30"), data("2023-12-01")], ["10 GB", "20 GB"]);
}

#[test]
fn a_currency_beside_a_price_is_honoured() {
    let place = Workplace::new();
    place.write("prices.yaml", "extra:\n  monthly_fee: {2016-01-01: 10 EUR, 2020-01-01: 100 kn}");
    let fee = |day| shown(&place, "extra-prica-s", day, &["--prices=prices.yaml"])["prices"].clone();
    assert_eq!(fee("2016-01-01"), json!({"monthly_fee": "75.35"}));
    assert_eq!(fee("2020-01-01"), json!({"monthly_fee": "100.00"}));
    assert_eq!(fee("2023-01-01"), json!({"monthly_fee": "13.27"}));
    place.write("prices.yaml", "extra:\n  monthly_fee: 10 KM");
    place
        .run(&["specs", "check", "prices.yaml"])
        .complains("prices.yaml:2: `extra` is billed in market `hr`");
}

#[test]
fn readings_marks_the_choice_in_force() {
    let run = |more: &[&str]| Workplace::new().run(&[&["specs", "readings"], more].concat());
    assert!(run(&[]).exits(0).stdout.contains("* binary"));
    assert!(run(&["--reading", "gigabyte-size=decimal"]).exits(0).stdout.contains("* decimal"));
    run(&["--reading", "gigabyte-sise=decimal"]).complains("did you mean `gigabyte-size`?");
}
