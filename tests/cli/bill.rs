//! `bill`, for people and as a system.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use serde_json::Value;

use crate::workplace::{PROGRAM, Ran, Workplace};

/// 51 minutes on a plan with 50. At the illustrative prices: 50.00 + 10.00 + 0.99 + 0.25.
const HISTORY: &str = "account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 3001}
";

fn bill(history: &str, more: &[&str]) -> Ran {
    let place = Workplace::new();
    place.write("history.yaml", history);
    place.write("prices.yaml", "extra: {monthly_fee: 1, access_fee: 1, call_setup: 1}");
    place.run(&[&["bill", "history.yaml"], more].concat())
}

#[test]
fn an_explained_bill_shows_the_event_allowance_rate_and_rule() {
    let text = bill(HISTORY, &["--explain"]).exits(0).stdout;
    let steps =
        ["call of 3001 s", "counts as 3060 s", "3000 from the allowance", "60 s at 0.99 a minute = 0.99"];
    for part in steps.into_iter().chain(["61.24", "extra.2.l: ", "Prices are illustrative"]) {
        assert!(text.contains(part), "{part}\n{text}");
    }
    assert!(!bill(HISTORY, &[]).exits(0).stdout.contains("3060"));
}

#[test]
fn each_line_is_answered_before_the_next_is_sent() {
    let place = Workplace::new();
    let mut command = place.command(PROGRAM);
    command.args(["bill", "-", "--format", "json"]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let (mut input, mut answers) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (plan, total) in [("extra-prica-xs", "60.00"), ("extra-prica-s", "110.00")] {
        let event = format!(r#"{{"at": "2016-03-01", "type": "activate", "plan": "{plan}"}}"#);
        writeln!(input, "{{\"account\": \"A\", \"events\": [{event}]}}\n").unwrap();
        let outcome: Value = serde_json::from_str(&answers.next().unwrap().unwrap()).unwrap();
        assert_eq!(outcome["bills"][0]["total"], total);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn standard_input_may_also_be_one_document() {
    let ran: Ran =
        assert_cmd::Command::new(PROGRAM).args(["bill", "-"]).write_stdin(HISTORY).output().unwrap().into();
    assert!(ran.exits(0).stdout.contains("61.24"));
}

#[test]
fn what_cannot_be_billed_is_named_with_its_line() {
    bill(HISTORY, &["--prices", "prices.yaml"])
        .complains("history.yaml:4: the price list has no `call_minute`");
    bill(&HISTORY.replace("prica-xs", "prica-x"), &[]).complains("history.yaml:3: ");
    bill(&HISTORY.replace("03-02", "02-02"), &[]).complains("history.yaml:4: ");
    bill("# nothing\n", &[]).complains("history.yaml: holds no history");
}

#[test]
fn events_beyond_the_last_bill_are_not_dropped_silently() {
    let history = format!("until: 2016-03-31\n{}", HISTORY.replace("03-02", "04-02"));
    assert!(bill(&history, &[]).exits(0).stderr.contains("after `until`: 1"));
}

#[test]
fn an_escape_in_an_account_name_stays_text() {
    for format in ["text", "json"] {
        let text = bill(&HISTORY.replace("A1", r#""A\e[2J\u009b""#), &["--format", format]).exits(0).stdout;
        assert!(text.contains("[2J") && !text.contains(['\u{1b}', '\u{9b}']), "{text}");
    }
}

#[test]
fn a_history_from_an_opening_gives_the_later_bills() {
    let place = Workplace::new();
    let history = "account: A\ncycle_day: 15\nuntil: 2016-05-01\nevents:\n\
                   - {at: 2016-01-15, type: activate, plan: extra-prica-s}\n\
                   - {at: 2016-01-20, type: buy-device, price: 90, instalments: 3}\n";
    std::fs::write(place.path("whole.yaml"), history).unwrap();
    let rest = place.run(&["bill", "whole.yaml", "--opening", "2016-04-01"]).exits(0).stdout;
    std::fs::write(place.path("rest.json"), rest).unwrap();
    let text = place.run(&["bill", "rest.json"]).exits(0).stdout;
    let totals =
        Vec::from_iter(text.lines().filter_map(|line| line.trim().strip_prefix("Total")).map(str::trim));
    assert_eq!(totals, ["140.00", "110.00"]);
    assert!(text.contains("Bill for 2016-03 (2016-03-15 to 2016-04-14), in HRK"), "{text}");
    place.run(&["bill", "whole.yaml", "--opening", "2016-05-15"]).exits(2);
}

#[test]
fn the_usage_of_a_line_that_was_refused_is_left_out_with_a_warning() {
    let history = "account: A\nevents:\n\
                   - {at: 2016-01-01, type: activate, plan: extra-prica-s}\n\
                   - {at: 2016-01-02, type: add-member, line: L2}\n\
                   - {at: 2016-01-03, type: call, line: L2, to: premium, seconds: 60}\n";
    let ran = bill(history, &["--format", "json"]).exits(0);
    assert!(ran.stderr.contains(":5: event 3 is left out"), "{}", ran.stderr);
    assert!(ran.stdout.contains(r#""total":"110.00""#), "{}", ran.stdout);
    bill(&history.replace("call, line: L2", "call, line: L3"), &[]).complains("unknown line `L3`");
}
