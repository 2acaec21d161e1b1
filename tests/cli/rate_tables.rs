//! The general parts of a tariff, through `test` and `audit`. Every amount is worked from the example's figures.

use crate::workplace::{Ran, Workplace};

const EXAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/tariffs");
const SCENARIOS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/tariff-scenarios.yaml");

fn audit(place: &Workplace, plan: &str, rows: &[&str]) -> Ran {
    place.write("calls.csv", &format!("id,account,at,type,to,seconds,cost\n{}\n", rows.join("\n")));
    place.run(&["audit", "--usage", "calls.csv", "--plan", plan, "--specs", EXAMPLES])
}

#[test]
fn the_examples_bill_as_their_scenarios_say() {
    let ran = Workplace::new().run(&["test", SCENARIOS, "--specs", EXAMPLES]).exits(0);
    assert!(ran.stdout.contains("12 passed"), "{}", ran.stdout);
}

#[test]
fn records_are_priced_by_band_and_longest_prefix() {
    let place = Workplace::new();
    let rows = [
        "peak,A,2025-03-05T18:59:59,call,0911234567,61,0.61",
        "evening,A,2025-03-05T19:00:00,call,0911234567,90,0.45",
        "holiday,A,2025-05-01T12:00:00,call,014912345,60,0.30",
        "boston,A,2025-03-06T10:00:00,call,+16175550100,61,0.20",
        "kingston,A,2025-03-06T11:00:00,call,0018765550100,61,0.20",
        "enquiries,A,2025-03-06T12:00:00,call,11888,300,1.00",
    ];
    audit(&place, "clock", &rows).exits(1);
    let result = place.result();
    assert_eq!(result["finding_count"], 1);
    let finding = place.read("reports/latest/findings.csv");
    assert!(finding.contains("kingston") && finding.contains("1.80"), "{finding}");
}

#[test]
fn slices_of_one_call_are_one_call() {
    let place = Workplace::new();
    let first = "c1,A,2025-03-05T10:00:00,call,0911234567,30,0.60";
    // 70 s at 60/1. Two calls would cost 1.20.
    audit(&place, "clock", &[first, "c1,A,2025-03-05T10:00:30,call,0911234567,40,0.10"]).exits(0);
    audit(&place, "clock", &[first, "c1,A,2025-03-05T10:00:30,call,0911234567,40,0.60"]).exits(1);
}

#[test]
fn a_number_with_no_price_is_listed_with_its_money_and_stops_nothing() {
    let place = Workplace::new();
    let rows =
        ["a,A,2025-03-05T10:00:00,call,0911234567,60,0.60", "b,A,2025-03-05T11:00:00,call,18981,60,7.77"];
    let shown = audit(&place, "clock", &rows).exits(0).stdout;
    assert!(shown.contains("no price for their numbers") && shown.contains("7.77"), "{shown}");
}

#[test]
fn usage_before_the_first_billed_period_needs_no_price() {
    let place = Workplace::new();
    place.write(
        "h.yaml",
        "account: A\nfrom: 2025-02-01\nuntil: 2025-02-28\nevents:
  - {at: 2025-01-01, type: activate, plan: clock}
  - {at: 2025-01-05, type: data, bytes: 1000}\n",
    );
    place.write("bills.csv", "account,period,total\nA,2025-02,10.00\n");
    place.run(&["audit", "--history", "h.yaml", "--bills", "bills.csv", "--specs", EXAMPLES]).exits(0);
}

#[test]
fn the_reference_s_own_bills_for_the_examples_pass_an_audit() {
    let place = Workplace::new();
    let plans = "clock,saver,capped,riser,mixer-s,mixer-l";
    let histories =
        place.run(&["generate", "--plan", plans, "--cases", "150", "--cycles", "--specs", EXAMPLES]);
    place.write("h.jsonl", &histories.exits(0).stdout);
    place.write(
        "b.jsonl",
        &place.run(&["bill", "h.jsonl", "--format=json", "--specs", EXAMPLES]).exits(0).stdout,
    );
    place.run(&["audit", "--history", "h.jsonl", "--bills", "b.jsonl", "--specs", EXAMPLES]).exits(0);
}

#[test]
fn a_fault_in_a_part_needs_a_plan_with_that_part() {
    let place = Workplace::new();
    let plant = ["verify", "--plant", "cap-ignored", "--cases", "300"];
    place.run(&plant).complains("no plan has the part");
    place.run(&[&plant[..], &["--specs", EXAMPLES, "--terms", "capped"]].concat()).exits(1);
}
