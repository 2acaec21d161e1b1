//! Fees above the price list's. The clause allows 8% in 2024.

use super::{LINES, ON_M, audit, audit_lines};

const TWO_ON_M: &str = "A1,385985550001,M,2020-01-10,,1;A2,385985550002,M,2020-01-10,,1";

/// Both accounts' fees for February and March.
fn fees(february: &str, march: &str) -> String {
    ["A1", "A2"]
        .map(|it| format!("{it},2024-02,monthly-fee,{february};{it},2024-03,monthly-fee,{march}"))
        .join(";")
}

#[test]
fn one_bill_makes_no_indexation() {
    audit_lines(ON_M, "A1,2024-03,monthly-fee,25").overcharges("1");
    audit_lines(ON_M, "A1,2024-02,monthly-fee,24;A1,2024-03,monthly-fee,34").overcharges("10");
}

#[test]
fn a_rise_of_all_accounts_is_lawful_as_far_as_the_clause_goes() {
    audit_lines(TWO_ON_M, &fees("24", "25.20")).passes().leaves_out("the price list lacks");
    // 24.00 and 8% is 25.92.
    audit_lines(TWO_ON_M, &fees("24", "27")).overcharges("2.16").blames("rise-above-inflation");
    // A price without a date has had one rise at most, and the largest is 10%, to 26.40.
    audit_lines(TWO_ON_M, &fees("28", "28")).overcharges("6.40");
}

#[test]
fn vat_that_is_added_twice_is_no_rise() {
    audit_lines(TWO_ON_M, &fees("30", "30")).overcharges("24").blames("vat-added-twice");
}

#[test]
fn a_part_period_before_the_first_whole_one_may_have_either_fee() {
    let subscriptions =
        format!("{TWO_ON_M};A3,385985550003,M,2024-02-20,,1").replace("2020-01-10", "2024-03-01");
    let with = |february: &str| {
        let march = ["A1", "A2", "A3"].map(|it| format!("{it},2024-03,monthly-fee,25.20")).join(";");
        audit_lines(&subscriptions, &format!("A3,2024-02,monthly-fee,{february};{march}"))
    };
    // Ten days of 29 are 8.28 at the old fee, and 8.69 at the new one.
    with("8.28").passes();
    with("8.69").passes().leaves_out("whether it applies");
    with("9.28").overcharges("1");
}

#[test]
fn a_rise_shows_in_each_subscription_of_an_account() {
    let bills = "account,msisdn,period,kind,amount;\
        A1,385985550001,2024-02,monthly-fee,24;A1,385985550002,2024-02,monthly-fee,18;\
        A1,385985550001,2024-03,monthly-fee,25.20;A1,385985550002,2024-03,monthly-fee,18.90";
    audit(&format!("{ON_M};A1,385985550002,S,2020-01-10,,1"), &[("bills", bills)]).passes();
}

#[test]
fn a_sister_plan_with_no_whole_period_may_have_risen_too() {
    let subscriptions = format!("{TWO_ON_M};A3,385985550003,S,2020-01-10,,1");
    let log = "msisdn,requested_on,effective_on,old_plan,new_plan;385985550003,2024-03-16,2024-03-16,M,S";
    // 15 days at 25.20 and 16 at 18.90.
    let bills =
        format!("{LINES};{};A3,2024-02,monthly-fee,24;A3,2024-03,monthly-fee,21.95", fees("24", "25.20"));
    audit(&subscriptions, &[("changes", log), ("bills", &bills)]).passes().leaves_out("whether it applies");
}
