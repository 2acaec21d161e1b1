//! Usage files with holes, copies and reversals.

use super::{Audited, LINES, ON_M, audit};

const RECORDS: &str = "cdr_id,calling_number,call_start,service,called_number,duration,amount";

fn call(id: &str, day: u32, hour: u32, cost: &str) -> String {
    format!("{id},385985550001,2024-02-{day:02} {hour}:00:07,VOICE,0915550100,60,{cost}")
}

/// Three calls on each of these days of February.
fn calls(days: impl Iterator<Item = u32>) -> String {
    let of_day = |day| [10, 14, 18].map(|hour| call(&format!("c{day}-{hour}"), day, hour, "0.05"));
    format!("{RECORDS};{}", Vec::from_iter(days.flat_map(of_day)).join(";"))
}

/// All 87 calls of February cost 4.35.
fn audit_february(usage: &[&str], set_up: &str) -> Audited {
    let bills = format!("{LINES};A1,2024-02,monthly-fee,24;A1,2024-02,call-setup,{set_up}");
    let files = usage.iter().map(|&text| ("usage", text)).chain([("bills", &*bills)]);
    audit(ON_M, &Vec::from_iter(files))
}

#[test]
fn a_bill_is_held_to_its_records_only_if_no_day_is_missing() {
    audit_february(&[&calls(1..=29)], "4.50").overcharges("0.15");
    audit_february(&[&calls((1..=29).filter(|&day| day != 14))], "4.35").passes().leaves_out("only part");
    audit_february(&[&calls(3..=29)], "4.35").passes().leaves_out("only part");
}

#[test]
fn a_record_in_two_files_is_a_copy_and_twice_in_one_a_duplicate() {
    audit_february(&[&calls(1..=29), &calls(20..=29)], "4.35").passes().leaves_out("second copies");
    audit_february(&[&calls(1..=29), &calls(29..=29)], "4.50").overcharges("0.15");
    audit_february(&[&calls((1..=29).chain([29]))], "4.50").overcharges("0.15");
}

#[test]
fn a_record_that_was_reversed_and_rated_again_counts_once() {
    let with = |more: &[String]| format!("{};{}", calls(1..=29), more.join(";"));
    let (reversal, again) = (call("z", 5, 10, "-0.05"), call("a", 5, 10, "0.05"));
    audit_february(&[&with(&[reversal, again.clone()])], "4.35").passes().leaves_out("reversals");
    audit_february(&[&with(&[again])], "4.40").overcharges("0.05");
}

#[test]
fn a_service_whose_records_start_later_has_its_own_window() {
    let text =
        |day, minute| format!("s{day}-{minute},385985550001,2024-02-{day} 09:{minute}:00,SMS,0915550100,,0");
    let texts = Vec::from_iter((20..=29).flat_map(|day| (10..22).map(move |minute| text(day, minute))));
    let usage = format!("{};{}", calls(1..=29), texts.join(";"));
    let words = audit_february(&[&usage], "4.35").passes().result["assumptions"].to_string();
    assert!(words.contains("(messages) are taken to be whole from 2024-02-20"), "{words}");
}
