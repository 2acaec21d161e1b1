//! `specs`, and tariffs and price lists that users write.

use std::fs;

use serde_json::{Value, json};

use crate::workplace::Workplace;

/// A folder with a tariff in version 1 of the language.
fn sixth_tariff() -> Workplace {
    let place = Workplace::new();
    for name in ["galeb/terms.yaml", "galeb/prices.yaml"] {
        place.write(name, &fs::read_to_string(format!("tests/released/{name}")).unwrap());
    }
    place
}

#[test]
fn the_example_on_the_page_for_tariff_authors_runs() {
    let (place, page) = (Workplace::new(), fs::read_to_string("docs/tariffs.md").unwrap());
    let blocks =
        |language: &'static str| page.split("```").filter_map(move |block| block.strip_prefix(language));
    for block in blocks("yaml\n# ") {
        let (name, text) = block.split_once('\n').unwrap();
        place.write(name, text);
    }
    let commands = Vec::from_iter(blocks("sh\n").flat_map(str::lines));
    assert_eq!(commands.len(), 4);
    for command in commands {
        place.run(&Vec::from_iter(command.split(' ').skip(1))).exits(0);
    }
}

#[test]
fn a_new_spec_is_sound_with_or_without_its_commented_parts() {
    let place = Workplace::new();
    let start = place.run(&["specs", "new"]).exits(0).stdout;
    let is_prose = |line: &&str| line.trim_start().strip_prefix("# ").is_some_and(|it| it.ends_with('.'));
    let whole = Vec::from_iter(start.lines().filter(|line| !is_prose(line)).map(|line| {
        match line.trim_start().starts_with('#') {
            true => line.replacen("# ", "", 1),
            false => line.to_owned(),
        }
    }));
    for text in [&start, &whole.join("\n")] {
        place.write("mine/terms.yaml", text);
        place.run(&["verify", "--specs", "mine", "--terms", "my-tariff", "--cases", "100"]).exits(0);
    }
    assert!(place.result()["coverage"]["my-tariff.rises.1"].as_u64() > Some(0));
}

#[test]
fn what_is_not_supported_is_refused_in_its_own_words() {
    let place = Workplace::new();
    for (key, cause) in
        [("cycle: 28 days", "periods of 28 days"), ("payment: prepaid", "stand-alone prepaid")]
    {
        place.write(
            "t.yaml",
            &format!("version: 2\nterms: t\nmarket: hr\ncurrency: EUR\n{key}\nplans: [{{id: p}}]\n"),
        );
        place.run(&["specs", "check", "t.yaml"]).complains(&format!("t.yaml:5: {cause}"));
    }
}

#[test]
fn a_sixth_tariff_is_verified_with_every_rule_exercised() {
    let place = sixth_tariff();
    place.run(&["verify", "--specs", "galeb", "--terms", "galeb", "--cases", "500"]).exits(0);
    let result = place.result();
    let coverage = result["coverage"].as_object().unwrap();
    let exercised = coverage.iter().filter(|(rule, count)| rule.starts_with("galeb.") && **count != 0);
    assert_eq!(exercised.count(), 11);
}

#[test]
fn a_sixth_tariff_bills_as_its_terms_say() {
    let place = sixth_tariff();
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
    let place = sixth_tariff();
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
    assert_eq!(listed["errors"].as_array().unwrap().len(), ran.stderr.matches("error: ").count());
    assert!(ran.stderr.contains("^^^"), "{}", ran.stderr);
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
