//! Indexation as an auditor meets it: in the bills, with no event behind it.

use super::{CATALOG, history, node};
use crate::domain::{Bill, BillLine, LineKind, Outcome, YearMonth};
use crate::invariants::{Evidence, Tally, check_with};

/// The checks that fail, for fees on a plan that lists at 18.00.
/// Each fee holds from its period to the next; `-` is a gap in the bills.
fn judged(readings: &[&str], rest: &str, fees: &[(&str, &str)], until: &str, has_lines: bool) -> Vec<String> {
    let text = format!(
        "account: A1\nuntil: {until}-01\nevents:\n  - {{at: {}-01, type: activate, plan: s}}\n{rest}",
        fees[0].0
    );
    let history = history(&node(&text), &[]);
    let bill = |period: YearMonth| {
        let amount =
            fees.iter().rfind(|(from, _)| from.parse::<YearMonth>().unwrap() <= period)?.1.parse().ok()?;
        let lines = has_lines.then(|| vec![BillLine::new(LineKind::MonthlyFee, amount, None)]);
        Some(Bill { lines, ..Bill::of_total(period, amount) })
    };
    let periods = history.events[0].at.day().year_month().through(history.until.year_month());
    let outcome = Outcome { bills: periods.filter_map(bill).collect(), ..Outcome::default() };
    let catalog =
        CATALOG.with_readings(&readings.iter().map(|it| it.to_string()).collect::<Vec<_>>()).unwrap();
    let findings =
        check_with(&catalog, &history, &outcome, &Evidence::default(), None, &mut Tally::default());
    findings.iter().map(|it| format!("{} in {}", it.check, it.period.unwrap())).collect()
}

/// The same, from lines and from bare totals alike.
#[track_caller]
fn shows(rest: &str, fees: &[(&str, &str)], until: &str, expected: &[&str]) {
    assert_eq!(judged(&[], rest, fees, until, true), expected);
    assert_eq!(judged(&[], rest, fees, until, false), expected, "from totals");
}

const DEFLATION: &str = "cpi: [{year: 2025, percent: -3.0, published: 2026-01-15}]";

#[test]
fn lawful_rises_pass() {
    let fees = [("2023-01", "18.00"), ("2023-05", "19.80"), ("2024-02", "20.79")];
    shows("", &fees, "2024-06", &[]);
}

#[test]
fn a_rise_on_a_january_bill_was_made_on_the_old_years_rate() {
    shows("", &[("2023-01", "18.00"), ("2024-01", "19.80")], "2024-03", &[]);
}

#[test]
fn an_unlawful_rise_is_found_once() {
    shows("", &[("2025-01", "18.00"), ("2025-05", "18.90")], "2025-12", &["index-within-rate in 2025-05"]);
    shows(
        "",
        &[("2022-01", "135.62"), ("2022-05", "139.00")],
        "2022-12",
        &["index-not-before-start in 2022-05"],
    );
    let low = "cpi: [{year: 2024, percent: 2.0, published: 2025-01-15}]";
    shows(low, &[("2025-01", "18.00"), ("2025-05", "18.18")], "2025-12", &["index-outside-band in 2025-05"]);
}

#[test]
fn a_second_rise_is_found_after_an_event_too() {
    let event = "  - {at: 2023-03-01, type: index-prices, percent: 5}";
    let fees = [("2023-01", "18.00"), ("2023-03", "18.90"), ("2023-09", "19.50")];
    shows(event, &fees, "2023-12", &["index-once-a-year in 2023-09"]);
}

#[test]
fn twelve_months_must_pass_where_the_year_rolls() {
    let rolling = |second| {
        let fees = [("2023-01", "18.00"), ("2023-06", "18.90"), (second, "19.85")];
        judged(&["indexation-year=rolling-12-months"], "", &fees, "2024-12", true)
    };
    assert_eq!(rolling("2024-05"), ["index-once-a-year in 2024-05"]);
    assert_eq!(rolling("2024-06"), [""; 0]);
}

#[test]
fn a_lawful_rise_passes_under_each_rounding() {
    let fees = [("2023-01", "18.00"), ("2023-05", "19.79")];
    assert_eq!(judged(&[], "", &fees, "2023-07", true), [""; 0]); // 19.7892
    assert_eq!(judged(&["indexation-rounding=down"], "", &fees, "2023-07", true), [""; 0]); // 19.791
    assert_eq!(judged(&["rounding-stage=per-record"], "", &fees, "2023-07", true), [""; 0]);
}

#[test]
fn a_gap_in_the_bills_may_hide_one_rise_a_year_and_no_more() {
    let after_gap = |fee| [("2023-01", "18.00"), ("2023-02", "-"), ("2024-06", fee)];
    shows("", &after_gap("21.38"), "2024-07", &[]);
    shows("", &after_gap("21.39"), "2024-07", &["index-within-rate in 2024-06"]);
}

#[test]
fn one_wrong_bill_is_no_indexation() {
    let fees = [("2023-01", "18.00"), ("2023-05", "18.90"), ("2023-06", "18.00")];
    assert_eq!(judged(&[], "", &fees, "2023-12", true), ["fee-as-listed in 2023-05"]);
    shows("", &[("2025-01", "18.00"), ("2025-05", "9.00"), ("2025-06", "18.00")], "2025-12", &[]);
}

#[test]
fn a_cut_may_come_early_but_not_late_or_short() {
    shows(DEFLATION, &[("2026-01", "18.00"), ("2026-02", "17.46")], "2026-06", &[]);
    shows(DEFLATION, &[("2026-01", "18.00"), ("2026-04", "17.46")], "2026-06", &[]);
    shows(DEFLATION, &[("2026-01", "18.00"), ("2026-05", "17.46")], "2026-06", &["deflation-cut in 2026-04"]);
    let short = [("2026-01", "18.00"), ("2026-04", "17.82")];
    shows(DEFLATION, &short, "2026-06", &["deflation-cut in 2026-04"]);
    assert_eq!(judged(&["deflation-amount=any-cut"], DEFLATION, &short, "2026-06", true), [""; 0]);
}

#[test]
fn a_cut_that_was_announced_must_show() {
    let announced = format!("  - {{at: 2026-02-01, type: index-prices, percent: -3}}\n{DEFLATION}");
    shows(&announced, &[("2026-01", "18.00"), ("2026-02", "17.46")], "2026-06", &[]);
    shows(&announced, &[("2026-01", "18.00")], "2026-04", &["deflation-cut in 2026-04"]);
}

#[test]
fn a_change_of_plan_without_a_decision_is_no_rise() {
    let change = "  - {at: 2025-05-01, type: change-plan, plan: l}";
    shows(change, &[("2025-01", "18.00"), ("2025-05", "32.00")], "2025-12", &[]);
    shows(change, &[("2025-01", "18.00")], "2025-12", &[]);
}

#[test]
fn a_year_that_the_real_series_does_not_reach_is_held_to_the_cap_alone() {
    shows("", &[("2040-01", "18.00"), ("2040-05", "19.80")], "2040-12", &[]);
    shows("", &[("2040-01", "18.00"), ("2040-05", "19.81")], "2040-12", &["index-within-rate in 2040-05"]);
}
