//! `reproduce` and `merge`.

use serde_json::Value;

use crate::workplace::Workplace;

#[test]
fn reproduce_says_whether_inputs_and_findings_are_the_same() {
    let place = Workplace::with_calls([("A1", "1.25"), ("A2", "0.25")]);
    place.write("tariffcheck.toml", "reading = 'gigabyte-size=decimal'");
    place.audit(&[]).exits(1);
    place.write("tariffcheck.toml", "reading = 'setup-fee-in-allowance=waived'");
    let original = place.read("reports/latest/result.json");
    let again = |code| {
        let printed = place.run(&["reproduce", "reports/latest", "--format", "json"]).exits(code).stdout;
        let answer: Value = serde_json::from_str(&printed).unwrap();
        [&answer["same_inputs"], &answer["same_findings"]].map(|same| same.as_bool().unwrap())
    };
    assert_eq!(again(0), [true, true]);
    assert_eq!(place.read("reports/latest/result.json"), original);
    let elsewhere = Workplace::new();
    elsewhere.run(&["reproduce", place.path("reports/latest").to_str().unwrap()]).exits(0);

    place.write(
        "reports/latest/result.json",
        &original.replace("\"actual\": \"1.25\"", "\"actual\": \"9.25\""),
    );
    assert_eq!(again(1), [true, false]);
    place.write("reports/latest/result.json", &original);
    place.write_calls([("A1", "1.25"), ("A3", "0.25")]);
    assert_eq!(again(1), [false, true]);
    place.write_calls([("A1", "0.25"), ("A2", "0.25")]);
    assert_eq!(again(1), [false, false]);
    std::fs::remove_file(place.path("calls.csv")).unwrap();
    place.run(&["reproduce", "reports/latest"]).complains("calls.csv");
}

#[test]
fn the_evidence_has_the_sha_256_of_each_input() {
    use sha2::{Digest, Sha256};
    let place = Workplace::with_calls([("A1", "0.25")]);
    place.audit(&[]).exits(0);
    let digest: String =
        Sha256::digest(place.read("calls.csv")).iter().map(|byte| format!("{byte:02x}")).collect();
    assert_eq!(place.result()["evidence"]["inputs"][0]["sha256"], digest);
    assert!(place.read("reports/latest/report.html").contains(&digest));
}

#[test]
fn a_run_by_the_clock_is_reproduced_by_its_count() {
    let place = Workplace::new();
    place.run(&["verify", "--terms", "extra", "--duration", "500ms", "--jobs", "2"]).exits(0);
    place.run(&["reproduce", "reports/latest/result.json"]).exits(0);
}

/// Without what must differ: the commands, and the folder that replays point into.
fn comparable(place: &Workplace, folder: &str) -> Value {
    let text = place.read(&format!("{folder}/result.json"));
    let lines: Vec<&str> = text.lines().filter(|line| !line.trim_start().starts_with("\"replay\"")).collect();
    let mut result: Value = serde_json::from_str(&lines.join("\n")).unwrap();
    let evidence = result["evidence"].as_object_mut().unwrap();
    evidence.retain(|name, _| !["command", "parts"].contains(&name.as_str()));
    result
}

#[track_caller]
fn assert_merges_like_one_run(place: &Workplace, run: &[&str]) {
    place.run(&[run, &["--out", "whole"]].concat()).exits(1);
    for part in ["1", "2", "3"] {
        place.run(&[run, &["--shard", &format!("{part}/3"), "--out", part]].concat());
    }
    place.run(&["merge", "3", "1/result.json", "2", "--out", "merged"]).exits(1);
    let (merged, whole) = (comparable(place, "merged"), comparable(place, "whole"));
    for (field, value) in whole.as_object().unwrap() {
        assert_eq!(merged[field], *value, "{field}");
    }
    for report in ["findings.csv", "summary.md"] {
        assert!(
            place.read(&format!("merged/{report}")) == place.read(&format!("whole/{report}")),
            "{report}"
        );
    }
}

#[test]
fn the_parts_of_an_audit_merge_into_the_result_of_one_run() {
    let calls = (0..3600).map(|n| (format!("A{}", n % 40), ["0.00", "1.25", "0.30"][n % 3]));
    assert_merges_like_one_run(&Workplace::with_calls(calls), &crate::workplace::AUDIT);
}

#[test]
fn the_parts_of_a_verify_merge_into_the_result_of_one_run() {
    let place = Workplace::new();
    let system = format!(
        "'{}' bill - --format json --reading setup-fee-in-allowance=waived",
        crate::workplace::PROGRAM
    );
    assert_merges_like_one_run(
        &place,
        &["verify", "--terms", "extra", "--cases", "24", "--seed", "3", "--system", &system],
    );
}

#[test]
fn merge_refuses_a_missing_repeated_or_mismatched_part() {
    let place = Workplace::with_calls((0..20).map(|n| (format!("A{n}"), "0.25")));
    let part = |out, more: &[&str]| place.audit(&[&["--out", out], more].concat());
    part("1", &["--shard", "1/2"]).exits(0);
    part("2", &["--shard", "2/2", "--jobs", "1", "--fail-on", "overcharge"]).exits(0);
    place.run(&["merge", "1", "2"]).exits(0);
    place.run(&["merge", "1"]).complains("part 2/2 is missing");
    place.run(&["merge", "1", "2", "2"]).complains("repeated");
    place.run(&["merge", "1", "2", "--out", "2"]).complains("would replace it");
    let others: [(&[&str], &str); 4] = [
        (&[], "without --shard"),
        (&["--shard", "2/3"], "number of parts"),
        (&["--shard", "2/2", "--reading", "gigabyte-size=decimal"], "readings"),
        (&["--shard", "2/2", "--tolerance", "0.01"], "settings"),
    ];
    for (flags, complaint) in others {
        part("other", flags);
        place.run(&["merge", "1", "other"]).complains(complaint);
    }
    place.write("prices.yaml", "extra: {currency: HRK, access_fee: 10, call_setup: 0.25, call_minute: 1}\nextra-prica-s: {monthly_fee: 99}");
    part("other", &["--shard", "2/2", "--prices", "prices.yaml"]).exits(0);
    place.run(&["merge", "1", "other"]).complains("prices");
    place.write_calls((0..21).map(|n| (format!("A{n}"), "0.25")));
    part("other", &["--shard", "2/2"]);
    place.run(&["merge", "1", "other"]).complains("mismatched input");
}

#[test]
fn merge_refuses_parts_between_which_accounts_or_files_fell() {
    // By their CRC-32, A4 and A5 belong to the first of two parts, and A0 and A1 to the second.
    let place = Workplace::new();
    let part = |index: &str, accounts: [&str; 2], more: &[&str]| {
        place.write_calls(accounts.map(|account| (account, "0.25")));
        let file = format!("calls-{index}.csv");
        place.write(&file, &place.read("calls.csv"));
        let shard = format!("{index}/2");
        let audit = ["audit", "--plan", "extra-prica-s", "--usage", &file, "--shard", &shard, "--out", index];
        place.run(&[&audit, more].concat()).exits(0);
    };
    part("1", ["A4", "A0"], &[]);
    part("2", ["A5", "A1"], &[]);
    place.run(&["merge", "1", "2"]).complains("accounts fell between the parts: calls-1.csv");
    part("1", ["A4", "A5"], &[]);
    part("2", ["A0", "A1"], &[]);
    place.run(&["merge", "1", "2"]).exits(0);
    assert_eq!(place.result()["histories"], 4);
    place.write("bills.csv", "account,period,total\nA0,2016-03,110.25\nA1,2016-03,110.25");
    part("2", ["A0", "A1"], &["--bills", "bills.csv"]);
    place.run(&["merge", "1", "2"]).complains("mismatched kinds of file");
}

#[test]
fn reproduce_names_any_figure_that_was_edited() {
    let place = Workplace::with_calls([("A1", "1.25")]);
    place.audit(&[]).exits(1);
    let edits: [(&str, Value, &str); 6] = [
        (
            "/findings/0/difference",
            "999.00".into(),
            "`findings[0].difference` was \"999.00\" and is \"1.00\"",
        ),
        ("/findings/0/difference", Value::Null, "`findings[0].difference` was absent"),
        ("/groups/0/overcharged", serde_json::json!({}), "`groups[0].overcharged.HRK`"),
        ("/illustrative_prices", false.into(), "`illustrative_prices`"),
        ("/compared/records", 2.into(), "`compared.records`"),
        ("/verdict", "pass".into(), "`verdict`"),
    ];
    for (pointer, value, named) in edits {
        let mut result = place.result();
        *result.pointer_mut(pointer).unwrap() = value;
        place.write("edited.json", &result.to_string());
        let said = place.run(&["reproduce", "edited.json"]).exits(1).stdout;
        assert!(said.contains(named), "{said}");
    }
}

#[cfg(unix)]
#[test]
fn reproduce_starts_a_stored_command_only_with_consent() {
    let place = Workplace::new();
    place.write(
        "system.sh",
        &format!("touch started; exec '{}' bill - --format json", crate::workplace::PROGRAM),
    );
    place.run(&["verify", "--terms", "extra", "--cases", "2", "--system", "sh system.sh"]).exits(0);
    let starts = |from: &Workplace, more: &[&str]| {
        let _ = std::fs::remove_file(place.path("started"));
        let ran = from.run(&[&["reproduce", place.path("reports/latest").to_str().unwrap()], more].concat());
        (ran.code, ran.stderr.contains("add --allow-system"), place.path("started").exists())
    };
    assert_eq!(starts(&place, &[]), (2, true, false));
    assert_eq!(starts(&place, &["--allow-system"]), (0, false, true));
    place.write("tariffcheck.toml", "[verify]\nsystem = 'sh other.sh'");
    assert_eq!(starts(&place, &[]), (2, true, false));
    place.write("tariffcheck.toml", "[verify]\nsystem = 'sh  system.sh'");
    assert_eq!(starts(&place, &[]), (0, false, true));
    assert_eq!(starts(&place, &["--no-config"]), (2, true, false));
    // The same words in someone else's settings mean their script, not the one beside the result.
    let elsewhere = Workplace::new();
    elsewhere.write("tariffcheck.toml", "system = 'sh system.sh'");
    assert!(!starts(&elsewhere, &[]).2);
}
