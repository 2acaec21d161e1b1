use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;
use serde_json::{Value, json};

use super::*;
use crate::domain::{Difference, Effect, Finding, InputError, LineKind, Money, RuleId};
use crate::spec::Catalog;

static CATALOG: LazyLock<Catalog> = LazyLock::new(Catalog::embedded);

/// A call that should cost 1.00 HRK and is off by so many lipa.
pub fn wrong_call(account: &str, record: u64, lipa: i64) -> Finding {
    let amount = Money::from_cents(lipa);
    Finding {
        record: Some(record.to_string()),
        kind: Some(LineKind::Calls),
        difference: Some(Difference { currency: "HRK".parse().unwrap(), amount }),
        ..Finding::new("diff", "extra.3".parse().ok(), account, "the call costs the wrong amount")
            .in_period("2016-03".parse().unwrap())
            .comparing("1.00", Money::from_cents(100) + amount)
    }
}

/// An audit of 1,000 records that were billed 2,000.00 HRK.
pub fn audit(findings: impl IntoIterator<Item = Finding>) -> Run {
    let mut stats = RunStats { histories: 10, records: 1000, ..RunStats::default() };
    stats.compared.records = 1000;
    stats.compared.billed.add("HRK".parse().unwrap(), Money::from_cents(200_000));
    stats.coverage.cite_times("extra.3".parse().unwrap(), 1000);
    stats.coverage.cite_times("extra.4.a".parse().unwrap(), 1000);
    let effects = [
        ("extra.3", Effect::Decided),
        ("extra.4.a", Effect::Decided),
        ("extra.11", Effect::Met),
        ("extra.8", Effect::Decided),
    ];
    effects.iter().for_each(|(rule, effect)| stats.coverage.see(rule.parse::<RuleId>().ok(), *effect));
    stats.coverage.cite_times("extra.5".parse().unwrap(), 1000);
    stats.exercised("diff", "Agrees with the reference.", 1000);
    stats.exercised("call-length", "No call is too long.", 1000);
    stats.exercised("exit-fee", "The exit fee is lawful.", 0);
    let collector = Collector::default();
    findings.into_iter().for_each(|finding| collector.add(finding));
    Run::new(Pipeline::Audit, &CATALOG, stats, collector)
}

fn judged(run: Run, gate: Gate) -> RunResult {
    run.conclude(gate, |_, _| Ok(())).unwrap()
}

fn as_json(result: &RunResult) -> Value {
    serde_json::from_str(&serde_json::to_string(result).unwrap()).unwrap()
}

pub fn waiving(yaml: &str, today: &str) -> Gate {
    let node = crate::document::documents("waivers.yaml", yaml).unwrap().remove(0);
    let waivers = WaiverFile::read("waivers.yaml", &node, today.parse().unwrap()).unwrap();
    Gate { waivers, ..Gate::default() }
}

#[test]
fn the_json_has_the_published_names_and_counts_money_once() {
    let seen_again = Finding { check: "call-length".into(), difference: None, ..wrong_call("A1", 1, 250) };
    let result = as_json(&audit([wrong_call("A1", 1, 250), seen_again, wrong_call("A1", 2, -50)]).result());
    assert_eq!(result["verdict"], "fail");
    assert_eq!([&result["histories"], &result["records"], &result["finding_count"]], [10, 1000, 3]);
    assert_eq!(result["overcharged"], json!({"HRK": "2.50"}));
    assert_eq!(result["undercharged"], json!({"HRK": "0.50"}));
    let expected = json!({"check": "diff", "rule": "extra.3", "account": "A1", "period": "2016-03", "record": "1",
        "expected": "1.00", "actual": "3.50", "cause": null, "message": "the call costs the wrong amount"});
    for (name, value) in expected.as_object().unwrap() {
        assert_eq!(result["findings"][1].get(name), Some(value), "{name}");
    }
    // Two records of 1,000, and 3.00 of 2,000.00.
    assert_eq!(result["error_rate"], json!({"by_count": "0.2", "by_value": "0.15", "of_records": "0.2"}));
    assert_eq!([&result["coverage"]["extra.3"], &result["coverage"]["aha.14"]], [1000, 0]);
    assert!(result["coverage"].get("extra.1").is_none(), "a rule without effect has no coverage");
    assert_eq!(result["not_exercised"]["checks"], json!(["exit-fee"]));
}

#[test]
fn each_rule_of_the_terms_concerned_has_one_of_five_states() {
    let result = audit([wrong_call("A1", 1, 1)]).result();
    let status = |id: &str| result.clause(id.parse().unwrap()).map(|clause| clause.status);
    assert_eq!(status("extra.3"), Some(ClauseStatus::Broken));
    assert_eq!(status("extra.4.a"), Some(ClauseStatus::Held));
    assert_eq!(status("extra.9.b"), Some(ClauseStatus::NotExercised));
    assert_eq!(status("extra.5"), Some(ClauseStatus::NotExercised), "it was only cited");
    assert_eq!(status("extra.11"), Some(ClauseStatus::NotExercised), "its condition was never unmet");
    assert_eq!(status("extra.8"), Some(ClauseStatus::CitedOnly));
    assert_eq!(status("extra.23"), Some(ClauseStatus::NotCheckable));
    assert_eq!(status("aha.14"), None);
}

#[test]
fn the_result_is_the_same_in_any_order_and_from_any_threads() {
    let finding = |n: u64| wrong_call(&format!("A{}", n % 12), n, n as i64 - 700);
    let explained = AtomicUsize::new(0);
    let add = |run: &Run, n: u64| {
        let traits = ["national", if n == 999 { "short" } else { "long" }].map(String::from).to_vec();
        run.findings.add_with(finding(n), Details { traits, ..Details::default() }, || {
            explained.fetch_add(1, Ordering::Relaxed);
            vec![format!("working {n}")]
        });
    };
    let (serial, parallel) = (audit([]), audit([]));
    (0..1500).for_each(|n| add(&serial, n));
    assert!(explained.load(Ordering::Relaxed) < 10, "workings are built for likely examples only");
    (0..1500u32).into_par_iter().rev().for_each(|n| add(&parallel, n.into()));
    let result = serial.result();
    assert_eq!(as_json(&result), as_json(&parallel.result()));
    assert_eq!((result.finding_count, result.findings.len()), (1500, 1000));
    assert_eq!(result.findings[250].account, "A2", "A2 comes before A10");
    let workings: Vec<&str> = result.groups[0].examples.iter().map(|one| &*one.workings[0]).collect();
    assert_eq!(workings, ["working 0", "working 12", "working 24"]);
    assert_eq!(result.groups[0].shared, ["national"]);
}

#[test]
fn every_field_survives_the_temporary_file() {
    let finding = Finding {
        cause: Some("a + b".into()),
        shares: vec![Money::from_cents(i64::MAX), Money::from_cents(1)],
        pattern: Some("pattern"),
        candidates: vec!["c".into()],
        source: InputError::at("calls.csv", 7, "").location,
        ..wrong_call("A\0\u{1}č", 1, i64::MAX)
    };
    let mut reach = Reach::default();
    reach.add(&wrong_call("A1", 1, 5));
    reach.add(&Finding { difference: None, ..wrong_call("A1", 1, 7) });
    let seen = Some(Seen { signature: "s".into(), first_case: 1, histories: 2, all: Some(reach) });
    let history = Some(serde_json::value::to_raw_value(&json!({"account": "A"})).unwrap());
    let entry = Entry { replay: Some("replay".into()), seen, history, ..finding.into() };
    assert_eq!(format!("{:?}", Entry::unpack(&entry.pack()).unwrap()), format!("{entry:?}"));
}

#[test]
fn a_finding_with_two_causes_gives_each_its_share() {
    let both = Finding {
        cause: Some("setup-fee-in-allowance=waived + a-fault".into()),
        shares: vec![Money::from_cents(-25), Money::from_cents(100)],
        ..wrong_call("A1", 1, 75)
    };
    let one = Finding { cause: Some("a-fault".into()), ..wrong_call("A2", 2, 30) };
    let neither = Finding { pattern: Some("calls across midnight"), ..wrong_call("A2", 3, -10) };
    let result = audit([both, one, neither]).result();
    let line = |group: &Group| {
        let name = group.cause.clone().or(group.pattern.clone()).unwrap();
        format!("{name}: {} +{} -{}", group.stake.count, group.stake.overcharged, group.stake.undercharged)
    };
    let expected = [
        "a-fault: 2 +1.30 HRK -0.00",
        "setup-fee-in-allowance=waived: 1 +0.00 -0.25 HRK",
        "calls across midnight: 1 +0.00 -0.10 HRK",
    ];
    assert_eq!(result.groups.iter().map(line).collect::<Vec<_>>(), expected);
    assert!(result.groups[1].description.is_some(), "a reading is described from the specs");
    assert_eq!((result.finding_count, result.overcharged.to_string()), (3, "1.05 HRK".to_owned()));
}

#[test]
fn only_a_whole_run_that_compared_something_passes() {
    let verdict = |findings: Vec<Finding>, change: fn(&mut RunStats)| {
        let mut run = audit(findings);
        change(&mut run.stats);
        let result = run.result();
        (result.verdict, result.complete)
    };
    assert_eq!(verdict(vec![], |_| ()), (Verdict::Pass, true));
    let gaps: [fn(&mut RunStats); 3] = [
        |stats| stats.compared = Compared::default(),
        |stats| stats.stopped = Some("interrupted".into()),
        |stats| stats.skipped(InputError::at("calls.csv", 2, "no date")),
    ];
    for gap in gaps {
        assert_eq!(verdict(vec![], gap), (Verdict::Incomplete, false));
        assert_eq!(verdict(vec![wrong_call("A1", 1, 1)], gap), (Verdict::Fail, false));
    }
}

#[test]
fn strict_refuses_what_was_only_inferred() {
    let verdict = |strict, inferred: Option<&str>| {
        let mut run = audit([]);
        run.basis.illustrative_prices = false;
        run.stats.inferred.extend(inferred.map(str::to_owned));
        judged(run, Gate { strict, ..Gate::default() }).verdict
    };
    assert_eq!([verdict(true, None), verdict(false, Some("A rise."))], [Verdict::Pass; 2]);
    assert_eq!(verdict(true, Some("A rise.")), Verdict::Incomplete);
}

#[test]
fn fail_on_overcharge_lets_only_undercharges_through() {
    let verdict =
        |finding| judged(audit([finding]), Gate { fail_on: FailOn::Overcharge, ..Gate::default() }).verdict;
    assert_eq!(verdict(wrong_call("A1", 1, -1)), Verdict::Pass);
    assert_eq!(verdict(Finding { difference: None, ..wrong_call("A1", 1, -1) }), Verdict::Pass);
    assert_eq!(verdict(wrong_call("A1", 1, 1)), Verdict::Fail);
    assert_eq!(verdict(Finding::new("system-crash", None, "A1", "it crashed")), Verdict::Fail);
}

#[test]
fn both_error_rates_must_be_within_the_limit() {
    let verdict = |lipa, limit: &str| {
        let gate = Gate { max_error_rate: limit.parse().ok(), ..Gate::default() };
        judged(audit([wrong_call("A1", 1, lipa)]), gate).verdict
    };
    // One record is 0.1% by count, and 2.00 HRK is 0.1% by value.
    assert_eq!(verdict(200, "0.1"), Verdict::Pass);
    assert_eq!(verdict(201, "0.1"), Verdict::Fail);
    assert_eq!(verdict(1, "0.099"), Verdict::Fail);
}

#[test]
fn too_little_coverage_fails_a_clean_run() {
    let verdict =
        |least: &str| judged(audit([]), Gate { min_coverage: least.parse().ok(), ..Gate::default() }).verdict;
    // Two of some fifty rules.
    assert_eq!([verdict("2"), verdict("5")], [Verdict::Pass, Verdict::Fail]);
}

#[test]
fn a_waiver_holds_through_its_last_day_and_keeps_its_findings_visible() {
    let waiver = "- {account: A1, rule: extra, reason: refunded, owner: billing, expires: 2030-01-31}";
    let result = judged(audit([wrong_call("A1", 1, 5)]), waiving(waiver, "2030-01-31"));
    assert_eq!((result.verdict, result.findings[0].status), (Verdict::Pass, Status::Waived));
    assert_eq!(result.overcharged.to_string(), "0.05 HRK");

    let other =
        judged(audit([wrong_call("A1", 1, 5), wrong_call("A2", 1, 5)]), waiving(waiver, "2030-01-31"));
    assert_eq!((other.verdict, other.gate.failing), (Verdict::Fail, 1));
    assert_eq!(other.groups[0].examples[0].account, "A2", "what fails the gate is shown first");

    let unused = judged(audit([]), waiving(waiver, "2030-01-31"));
    assert_eq!((unused.verdict, unused.gate.warnings.len()), (Verdict::Pass, 1));
    let expired = judged(audit([]), waiving(waiver, "2030-02-01"));
    assert_eq!(expired.verdict, Verdict::Fail);
    assert!(expired.gate.reasons[0].contains("expired on 2030-01-31"));
}

#[test]
fn a_finding_with_two_causes_needs_both_waived() {
    let verdict = |causes: &[&str]| {
        let waiver = |cause| format!("- {{cause: {cause}, reason: r, owner: o, expires: 2030-01-31}}\n");
        let gate = waiving(&causes.iter().map(waiver).collect::<String>(), "2030-01-01");
        judged(audit([Finding { cause: Some("a + b".into()), ..wrong_call("A1", 1, 5) }]), gate).verdict
    };
    assert_eq!([verdict(&["a"]), verdict(&["a", "c"])], [Verdict::Fail; 2]);
    assert_eq!([verdict(&["a", "b"]), verdict(&["a + b"])], [Verdict::Pass; 2]);
}

#[test]
fn a_waiver_must_say_what_why_who_and_until_when() {
    for (yaml, complaint) in [
        ("- {account: A1, owner: o, expires: 2030-01-31}", "reason"),
        ("- {account: A1, reason: r, owner: ' ', expires: 2030-01-31}", "owner"),
        ("- {account: A1, reason: r, owner: o}", "expires"),
        ("waivers: [{reason: r, owner: o, expires: 2030-01-31}]", "to match"),
        ("{version: 2, waivers: []}", "version 2"),
    ] {
        let node = crate::document::documents("w", yaml).unwrap().remove(0);
        let errors = WaiverFile::read("w", &node, "2030-01-01".parse().unwrap()).unwrap_err();
        assert!(errors.to_string().contains(complaint), "{errors}");
    }
}

fn saved(folder: &Path, name: &str, result: &RunResult) -> PathBuf {
    std::fs::write(folder.join(name), serde_json::to_string(result).unwrap()).unwrap();
    folder.join(name)
}

#[test]
fn a_result_alone_is_a_baseline_for_more_findings_than_it_lists() {
    let folder = tempfile::tempdir().unwrap();
    let old = || (0..1200).map(|n| wrong_call("A1", n, 5));
    let path = saved(folder.path(), "baseline.json", &audit(old()).result());
    let failing = |more: Option<Finding>| {
        let gate = Gate { baseline: Some(Baseline::read(&path).unwrap()), ..Gate::default() };
        let result = judged(audit(old().chain(more)), gate);
        assert_eq!(result.gate.known, 1200);
        result.gate.failing
    };
    assert_eq!(failing(None), 0);
    assert_eq!(failing(Some(wrong_call("A1", 5000, 5))), 1);
    assert_eq!(failing(Some(wrong_call("A1", 1100, 6))), 1, "another amount is another finding");
    assert_eq!(failing(Some(wrong_call("A1", 1100, 5))), 1, "a repeat is new");
}

#[test]
fn merging_keeps_the_earliest_history_of_each_failure() {
    let folder = tempfile::tempdir().unwrap();
    let part = |index: u64, first_case, histories| {
        let mut run = Run { pipeline: Pipeline::Verify, shard: Some(Shard { index, count: 2 }), ..audit([]) };
        run.stats.failed_histories = histories;
        let seen = Some(Seen { signature: "set-up fee".into(), first_case, histories, all: None });
        let finding = wrong_call(&format!("case-{first_case}"), 1, 25);
        run.findings
            .add_with(finding, Details { seen, ..Details::default() }, || vec![first_case.to_string()]);
        saved(folder.path(), &index.to_string(), &run.result())
    };
    let result = merge(&[part(1, 8, 3), part(2, 5, 4)]).unwrap().result();
    assert_eq!((result.finding_count, result.overcharged.to_string()), (1, "0.25 HRK".to_owned()));
    let example = &result.groups[0].examples[0];
    assert_eq!((&*example.account, &*example.workings[0]), ("case-5", "5"));
    assert_eq!(example.seen.as_ref().unwrap().histories, 7);
    assert_eq!(result.error_rate.by_count, "35".parse().ok(), "7 of 20 histories");
}
