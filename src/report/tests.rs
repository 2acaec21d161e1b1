use std::fs;
use std::path::Path;

use calamine::{Data, Reader, Xlsx};
use serde_json::Value;
use tempfile::TempDir;

use super::{Folder, text};
use crate::domain::{Finding, InputError};
use crate::results::tests::{audit, waiving, wrong_call};
use crate::results::{Baseline, Gate, Run, RunResult, Shard, merge};

fn publish_in(folder: &Path, run: Run, gate: Gate) -> Result<RunResult, InputError> {
    Folder::claim(folder, [].into_iter())?.publish(run, gate, |_| ())
}

fn published(run: Run) -> TempDir {
    let folder = TempDir::new().unwrap();
    publish_in(folder.path(), run, Gate::default()).unwrap();
    folder
}

fn read(folder: &TempDir, name: &str) -> String {
    fs::read_to_string(folder.path().join(name)).unwrap()
}

#[test]
fn refunds_are_summed_by_account_and_period_in_number_cells() {
    let april = wrong_call("00385", 4, 7).in_period("2016-04".parse().unwrap());
    let findings =
        [wrong_call("00385", 1, 110), wrong_call("00385", 2, 220), wrong_call("00385", 3, -30), april];
    let folder = published(audit(findings));
    let mut workbook: Xlsx<_> = calamine::open_workbook(folder.path().join("refunds.xlsx")).unwrap();
    let sheet = workbook.worksheet_range("Refunds").unwrap();
    let rows: Vec<&[Data]> = sheet.rows().skip(1).map(|row| &row[..7]).collect();
    let row = |period: &str, numbers: [f64; 4]| {
        let texts = ["00385", period, "HRK"].map(|text| Data::String(text.into()));
        [&texts[..], &numbers.map(Data::Float)].concat()
    };
    assert_eq!(rows, [row("2016-03", [3.3, 0.3, 3.0, 3.0]), row("2016-04", [0.07, 0.0, 0.07, 1.0])]);
}

#[test]
fn junit_has_a_case_for_each_check_and_is_never_green_without_a_pass() {
    let junit = read(&published(audit([wrong_call("A1", 1, 5)])), "junit.xml");
    let case =
        |name: &str| junit.split("<testcase ").find(|case| case.starts_with(&format!("name=\"{name}\"")));
    assert!(case("diff").unwrap().contains("<failure"));
    assert!(case("exit-fee").unwrap().contains("<skipped"));
    assert!(!["<failure", "<skipped"].iter().any(|tag| case("call-length").unwrap().contains(tag)));

    let mut stopped = audit([]);
    stopped.stats.stopped = Some("the run was interrupted".into());
    assert!(read(&published(stopped), "junit.xml").contains("<error"));
}

#[test]
fn sarif_points_at_the_input_or_else_at_the_rule() {
    let in_file =
        Finding { source: InputError::at("my calls.csv", 7, "").location, ..wrong_call("A1", 1, 5) };
    let folder = TempDir::new().unwrap();
    let gate = waiving("- {account: A2, reason: r, owner: o, expires: 2030-01-31}", "2030-01-01");
    publish_in(folder.path(), audit([in_file, wrong_call("A2", 1, 5)]), gate).unwrap();
    let sarif: Value = serde_json::from_str(&read(&folder, "result.sarif")).unwrap();
    let results = &sarif["runs"][0]["results"];
    let place = |index: usize| {
        let place = &results[index]["locations"][0]["physicalLocation"];
        (place["artifactLocation"]["uri"].as_str().unwrap(), place["region"]["startLine"].as_u64().unwrap())
    };
    assert_eq!(place(0), ("my%20calls.csv", 7));
    let (spec, line) = place(1);
    assert!(
        fs::read_to_string(spec).unwrap().lines().nth(line as usize - 1).unwrap().contains("id: extra.3,")
    );
    assert_eq!([&results[0]["level"], &results[1]["level"]], ["error", "note"]);
    assert_eq!(results[1]["suppressions"][0]["kind"], "external");
}

#[test]
fn hostile_text_in_any_field_stays_text_in_every_format() {
    let hostile = "=1+1 </script><img src=x> \u{1b}[2J\u{9b}\u{ffff}\n| [a](b)";
    let some = || Some(hostile.to_owned());
    let finding = Finding {
        check: hostile.into(),
        record: some(),
        expected: some(),
        actual: some(),
        cause: some(),
        message: hostile.into(),
        source: InputError::at(hostile, 1, "").location,
        ..wrong_call(hostile, 1, 5)
    };
    let mut run = audit([]);
    let details = crate::results::Details { traits: vec![hostile.into()], replay: some(), seen: None };
    run.findings.add_with(finding, details, || vec![hostile.into()]);
    run.stats.notes.insert(hostile.into());
    run.stats.causes.insert(hostile.into(), hostile.into());
    run.stats.did_not_compare(hostile, 1);
    run.stats.skipped(InputError::at(hostile, 1, hostile));
    let folder = published(run);
    let result = RunResult::read(&folder.path().join("result.json")).unwrap();
    assert_eq!(result.findings[0].account, hostile);
    assert!(!text(&result, Path::new(hostile)).contains("\u{1b}[2J"));
    for name in ["report.html", "result.json", "findings.csv", "junit.xml", "result.sarif", "summary.md"] {
        assert!(!read(&folder, name).contains(['\u{1b}', '\u{9b}', '\u{ffff}']), "{name}");
    }
    for name in ["report.html", "junit.xml", "summary.md"] {
        assert!(!read(&folder, name).contains("<img"), "{name}");
    }
    assert!(!read(&folder, "summary.md").contains("[a](b)"));
    let row = csv::Reader::from_path(folder.path().join("findings.csv")).unwrap().into_records().next();
    assert!(row.unwrap().unwrap().iter().all(|cell| !cell.starts_with('=')));
}

#[test]
fn the_page_stops_growing_and_a_large_baseline_is_read_from_the_table() {
    let findings = || (0..100_001).map(|n| wrong_call(&format!("A{}", n / 100), n, 5));
    let folder = published(audit(findings()));
    let page = read(&folder, "report.html");
    assert!(page.len() < 3_000_000 && page.contains("of the 100,001 findings"));
    assert_eq!(read(&folder, "findings.csv").lines().count(), 100_002);
    let gate = Gate { baseline: Some(Baseline::read(folder.path()).unwrap()), ..Gate::default() };
    let result =
        audit(findings().skip(100_000).chain([wrong_call("new", 1, 5)])).conclude(gate, |_, _| Ok(()));
    assert_eq!(result.map(|result| (result.gate.known, result.gate.failing)).unwrap(), (1, 1));
    fs::remove_file(folder.path().join("findings.csv")).unwrap();
    assert!(Baseline::read(folder.path()).unwrap_err().cause.contains("findings.csv"));
}

#[test]
fn only_our_own_reports_are_ever_replaced() {
    let folder = published(as_only_part(audit([wrong_call("A1", 1, 5)])));
    fs::write(folder.path().join("notes.txt"), "mine").unwrap();
    publish_in(folder.path(), audit([]), Gate::default()).unwrap();
    assert!(read(&folder, "summary.md").contains("PASS") && read(&folder, "notes.txt") == "mine");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 8, "seven reports and the notes");

    let input = folder.path().join("findings.csv");
    assert!(Folder::claim(folder.path(), [input.as_path()].into_iter()).is_err());
    for name in ["summary.md", "refunds.xlsx", "result.json", "junit.xml"] {
        let folder = TempDir::new().unwrap();
        fs::write(folder.path().join(name), "PK mine").unwrap();
        assert!(publish_in(folder.path(), audit([]), Gate::default()).is_err());
        assert_eq!(read(&folder, name), "PK mine");
    }
}

#[test]
fn a_part_whose_findings_were_cut_short_is_refused() {
    let folder = published(as_only_part(audit((0..1100).map(|n| wrong_call("A1", n, 5)))));
    let parts = [folder.path().to_owned()];
    assert_eq!(merge(&parts).unwrap().result().overcharged.to_string(), "55.00 HRK");
    let lines = read(&folder, "findings.jsonl");
    fs::write(folder.path().join("findings.jsonl"), lines.split_once('\n').unwrap().1).unwrap();
    assert!(merge(&parts).err().unwrap().to_string().contains("cut short"));
}

fn as_only_part(mut run: Run) -> Run {
    run.shard = Some(Shard { index: 1, count: 1 });
    run
}
