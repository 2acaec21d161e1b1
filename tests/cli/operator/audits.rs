//! An audit accuses exactly the accounts that were billed wrongly.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use rust_decimal::Decimal;

use super::example;
use super::export::Export;
use super::run::Audit;
use super::shape::Shape;
use super::tariff::cents;

#[track_caller]
fn assert_clean(export: &Export, audit: &Audit) {
    let said = format!("{}\n{}\n{:#}", export.label(), audit.ran.stdout, audit.result["findings"][0]);
    assert_eq!(audit.result["finding_count"], 0, "{said}");
    assert_eq!(audit.ran.code, 0, "{said}");

    // At the least, whatever lies in a wholly covered period can be compared.
    let (mut records, mut bills) = (0, 0);
    for (account, documents) in &export.accounts {
        let periods = export.shape.window.periods(account.cycle_day).into_iter();
        for period in periods.filter(|period| export.shape.certain_days().covers(*period)) {
            bills += usize::from(documents.iter().any(|document| document.period == period));
            for line in account.subscriptions.iter().flat_map(|subscription| &subscription.lines) {
                let days = line.days_in(period);
                records +=
                    export.records.iter().filter(|r| days.holds(r.day) && r.number == line.number).count();
            }
        }
    }
    assert!(audit.compared("records") >= records.max(1), "fewer than {records} records compared: {said}");
    assert!(audit.compared("bills") >= bills, "fewer than {bills} bills compared: {said}");
}

fn correct_export_passes(seed: u64, shape: Shape) {
    let export = Export::new(seed, shape);
    let audit = export.audit();
    assert_clean(&export, &audit);
    assert!(audit.compared("records") > 1000 && audit.compared("bills") > 40, "{}", audit.ran.stdout);
}

fn errors_are_found(seed: u64, shape: Shape) {
    let export = Export::new(seed, Shape { faulty: true, ..shape });
    let audit = export.audit();
    let mut found = audit.money_by_account();
    let mut wrong = Vec::new();
    for periods in export.truth.chunk_by(|a, b| a.account == b.account) {
        let all: Decimal = periods.iter().map(|truth| truth.overcharge).sum();
        let shown: Decimal = periods.iter().filter(|truth| truth.shown).map(|truth| truth.overcharge).sum();
        // An error has one sign throughout. Where all is shown, the two bounds meet.
        let right = shown.min(all) - cents(5)..=shown.max(all) + cents(5);
        let (account, error) = (&periods[0].account, periods[0].error);
        match found.remove(account) {
            Some(money) if right.contains(&money) => {}
            money => wrong.push(format!("{account} {error:?}: found {money:?} of {all}, with {shown} shown")),
        }
    }
    wrong.extend(found.iter().map(|(account, money)| format!("{account} has no error: found {money}")));
    assert!(wrong.is_empty(), "{}\n{}\n{}", export.label(), wrong.join("\n"), audit.ran.stdout);
    assert_eq!(audit.ran.code, 1);
}

#[test]
fn a_correct_export_across_a_new_year_passes() {
    correct_export_passes(1, Shape::winter());
}

#[test]
fn a_correct_croatian_export_in_gross_amounts_passes() {
    correct_export_passes(2, Shape::autumn());
}

#[test]
fn a_lawful_rise_that_the_list_lacks_passes() {
    correct_export_passes(3, Shape::spring());
}

#[test]
fn correct_totals_without_lines_pass() {
    correct_export_passes(4, Shape::summer());
}

#[test]
fn errors_are_found_across_a_new_year() {
    errors_are_found(5, Shape::winter());
}

#[test]
fn errors_are_found_in_a_croatian_export_in_gross_amounts() {
    errors_are_found(6, Shape::autumn());
}

#[test]
fn errors_are_found_beside_a_rise_that_the_list_lacks() {
    errors_are_found(7, Shape::spring());
}

#[test]
fn errors_are_found_in_totals_without_lines() {
    errors_are_found(8, Shape::summer());
}

#[test]
fn correct_exports_of_any_shape_and_window_have_no_finding() {
    for seed in 100..116 {
        let export = Export::new(seed, Shape::drawn(seed));
        assert_clean(&export, &export.audit());
    }
}

#[test]
fn correct_exports_have_no_finding_in_merged_shards() {
    // No shard alone holds all the evidence for the rise that the list lacks.
    let shapes = (200..204).map(|seed| (seed, Shape::drawn(seed))).chain([(204, Shape::spring())]);
    for (seed, shape) in shapes {
        let export = Export::new(seed, shape);
        assert_clean(&export, &export.audit_in_shards(2 + seed as usize % 2));
    }
}

#[test]
fn the_example_files_are_this_operators() {
    for (name, text) in example::export().files() {
        assert_eq!(fs::read_to_string(format!("examples/operator/{name}")).unwrap(), text, "{name}");
    }
}

fn errors_of_the_example() -> BTreeMap<String, Decimal> {
    let errors = [
        // Left in October 2025. November to June is 8 fees of 24.50, but the discount was only 120.00.
        ("K4102", 8 * 2450 - 12_000),
        // 144 minutes from 15 September to 14 October, 50 of them included. The rest cost 0.19, not 0.16.
        ("K4104", (144 - 50) * (19 - 16)),
        // October was billed at the fee of EXTRA total M after the change to EXTRA total S.
        ("K4106", 2450 - 1899),
        // The family's one fee was billed on the member's line too.
        ("K4107", 3690),
    ];
    errors.into_iter().map(|(account, money)| (account.to_owned(), cents(money))).collect()
}

#[test]
fn the_example_has_four_errors_and_a_credit_note() {
    let export = example::export();
    let planted: BTreeMap<_, _> =
        export.truth.iter().map(|truth| (truth.account.clone(), truth.overcharge)).collect();
    assert_eq!((export.truth.len(), planted), (4, errors_of_the_example()));
    assert_eq!(export.documents().filter(|document| document.corrects.is_some()).count(), 1);
}

#[test]
fn an_audit_of_the_example_finds_its_four_errors() {
    let (mut export, errors) = (example::export(), errors_of_the_example());
    for window_stated in [false, true] {
        export.shape.window_stated = window_stated;
        let audit = export.audit();
        let found = audit.money_by_account();
        let said = format!("{found:?}\n{}", audit.ran.stdout);
        assert_eq!(found.keys().collect::<BTreeSet<_>>(), errors.keys().collect(), "{said}");
        assert!(errors.iter().all(|(account, money)| (found[account] - money).abs() <= cents(5)), "{said}");
        assert_eq!(audit.ran.code, 1);
    }
}
