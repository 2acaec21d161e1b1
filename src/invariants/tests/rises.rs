//! Single rises, and bills whose history holds every indexation. The real rates are 10.8% for 2022,
//! 8.0% for 2023 and 3.0% for 2024.

use super::{CATALOG, history, node};
use crate::domain::{Bill, BillLine, CpiRate, LineKind, Outcome};
use crate::invariants::{Evidence, InflationClause, Rise, RiseVerdict, Tally, check_with};

fn verdict(from: &str, old: &str, new: &str, earlier: &[&str]) -> String {
    let clause = InflationClause::new(CATALOG.plan("s").unwrap(), None).unwrap();
    let rise = Rise::new(from.parse().unwrap(), old.parse().unwrap(), new.parse().unwrap());
    let earlier = Vec::from_iter(earlier.iter().map(|day| (day.parse().unwrap(), "1".parse().unwrap())));
    match clause.judge_rise(rise, &earlier) {
        RiseVerdict::Lawful { decided, percent, .. } => format!("{}% on {decided}", percent.0.normalize()),
        RiseVerdict::Unlawful { check, ceiling, .. } => format!("{check}, at most {}", ceiling.fee),
        RiseVerdict::Unknown { year } => format!("no rate for {year}"),
    }
}

#[test]
fn a_rise_may_reach_the_rate_as_rounded_to_the_cent() {
    // 12.65 + 3% = 13.0295
    assert_eq!(verdict("2025-05-01", "12.65", "13.03", &[]), "3% on 2025-05-01");
    assert_eq!(verdict("2025-05-01", "12.65", "13.04", &[]), "index-within-rate, at most 13.03");
    assert_eq!(verdict("2025-05-01", "12.65", "12.90", &[]), "2% on 2025-05-01");
    assert_eq!(verdict("2025-05-01", "12.65", "12.90", &["2025-02-01"]), "index-once-a-year, at most 12.65");
    assert_eq!(verdict("2022-05-01", "100", "101", &[]), "index-not-before-start, at most 100.00");
}

#[test]
fn a_rise_in_january_may_have_been_decided_in_december() {
    assert_eq!(verdict("2025-01-15", "20.00", "21.60", &[]), "8% on 2024-12-31");
    assert_eq!(verdict("2025-02-15", "20.00", "21.60", &[]), "index-within-rate, at most 20.60");
}

#[test]
fn without_a_rate_only_the_cap_is_known() {
    assert_eq!(verdict("2040-05-01", "20.00", "22.00", &[]), "no rate for 2039");
    assert_eq!(verdict("2040-05-01", "20.00", "22.01", &[]), "index-within-rate, at most 22.00");
}

#[test]
fn a_cut_is_due_within_ninety_days() {
    let series =
        [CpiRate { year: 2025, percent: "-3".parse().unwrap(), published: "2026-01-15".parse().unwrap() }];
    let clause = InflationClause::new(CATALOG.plan("s").unwrap(), Some(&series)).unwrap();
    assert_eq!(clause.duty(2026).unwrap().1.to_string(), "2026-04-15");
    assert_eq!(clause.duty(2025), None);
}

#[test]
fn where_indexations_are_known_none_is_read_from_the_bills() {
    let text = "account: A1\nuntil: 2025-06-30\nevents: [{at: 2025-04-01, type: activate, plan: s}]";
    let history = history(&node(text), &[]);
    let checks = |later: &str| {
        let bill = |(period, fee): (&str, &str)| {
            let fee = fee.parse().unwrap();
            let lines = Some(vec![BillLine::new(LineKind::MonthlyFee, fee, None)]);
            Bill { lines, ..Bill::of_total(period.parse().unwrap(), fee) }
        };
        let bills = [("2025-04", "18.00"), ("2025-05", later), ("2025-06", later)].map(bill).to_vec();
        let evidence = Evidence { indexations_known: true, ..Evidence::default() };
        let outcome = Outcome { bills, ..Outcome::default() };
        let findings = check_with(&CATALOG, &history, &outcome, &evidence, None, &mut Tally::default());
        Vec::from_iter(findings.into_iter().map(|it| format!("{} {}", it.check, it.expected.unwrap())))
    };
    assert_eq!(checks("18.54"), ["fee-as-listed 18.00", "fee-as-listed 18.00"]);
    assert_eq!(checks("18.55"), ["index-within-rate 18.54", "fee-as-listed 18.00", "fee-as-listed 18.00"]);
}
