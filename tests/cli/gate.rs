//! The gate's flags and the settings file.

use crate::workplace::{PROGRAM, Ran, Workplace};

#[test]
fn the_gate_flags_decide_the_exit_status() {
    // One call of 100 is 0.05 short: 1% by count, and 0.2% by value.
    let place = Workplace::with_calls((0..100).map(|n| ("A1", if n == 0 { "0.20" } else { "0.25" })));
    place.audit(&[]).exits(1);
    place.audit(&["--fail-on", "overcharge"]).exits(0);
    place.audit(&["--max-error-rate", "1%"]).exits(0);
    place.audit(&["--max-error-rate", "0.5"]).exits(1);
    place.audit(&["--fail-on", "overcharge", "--min-coverage", "90"]).exits(1);
    place.audit(&["--min-coverage", "101"]).complains("0 to 100");
}

#[test]
fn a_baseline_lets_old_findings_through_and_may_be_the_last_result() {
    let place = Workplace::with_calls([("A1", "1.25")]);
    place.audit(&[]).exits(1);
    let baseline = ["--baseline", "reports/latest/result.json"];
    place.audit(&baseline).exits(0);
    place.write_calls([("A1", "1.25"), ("A2", "1.25")]);
    assert!(place.audit(&baseline).exits(1).stdout.contains("1 new finding"));
    place.audit(&["--baseline", "calls.csv"]).complains("not a result");
}

#[test]
fn the_example_report_holds_all_that_an_audit_of_the_example_finds() {
    let stored = |path: String| format!("{}/{path}", env!("CARGO_MANIFEST_DIR"));
    let [subscriptions, changes, usage, headers, lines, prices] = [
        "subscriptions.csv",
        "plan_changes.csv",
        "cdrs.csv",
        "invoices.csv",
        "invoice_lines.csv",
        "prices.yaml",
    ]
    .map(|name| stored(format!("examples/operator/{name}")));
    let tables = [
        "--subscriptions",
        &subscriptions,
        "--changes",
        &changes,
        "--usage",
        &usage,
        "--bills",
        &headers,
        &lines,
    ];
    let (place, baseline) = (Workplace::new(), stored("reports/example/result.json".into()));
    place.run(&[&["audit", "--prices", &prices, "--baseline", &baseline], &tables[..]].concat()).exits(0);
    assert_eq!(place.result()["overcharged"]["EUR"], "121.23");
    assert_eq!(place.result()["gate"]["known"], place.json(&baseline)["finding_count"]);
}

#[test]
fn waivers_come_from_the_settings_or_a_file_of_their_own() {
    let place = Workplace::with_calls([("007", "1.25"), ("A2", "1.25")]);
    let waiver =
        "[[waivers]]\naccount = '007'\nreason = 'refunded'\nowner = 'billing'\nexpires = 2030-01-31\n";
    place.write("tariffcheck.toml", waiver);
    place.write("more.yaml", "waivers: [{account: A2, reason: disputed, owner: legal, expires: 2031-01-01}]");
    let on = |day| place.audit(&["--waivers", "more.yaml", "--today", day]);
    place.audit(&["--today", "2030-01-31"]).exits(1);
    on("2030-01-31").exits(0);
    assert_eq!(place.result()["finding_count"], 2);
    assert!(place.read("reports/latest/report.html").contains("disputed"));
    assert!(on("2030-02-01").exits(1).stdout.contains("expired on 2030-01-31"));
    place.write_calls([("007", "1.25"), ("A2", "0.25")]);
    assert!(on("2030-01-31").exits(0).stderr.contains("unused"));
    place.write("tariffcheck.toml", &waiver.replace("owner = 'billing'\n", ""));
    on("2030-01-31").complains("tariffcheck.toml:1");
}

#[test]
fn flags_override_a_section_and_a_section_the_top_of_the_file() {
    let place = Workplace::with_calls([("A1", "0.20")]);
    let settings = "fail_on = 'any'\nout = 'out'\n[audit]\nusage = 'calls.csv'\nplan = 'extra-prica-s'\n";
    place.write("tariffcheck.toml", settings);
    place.run(&["audit"]).exits(1);
    place.write("tariffcheck.toml", &format!("{settings}fail-on = 'overcharge'\n"));
    place.run(&["audit"]).exits(0);
    place.run(&["audit", "--fail-on", "any"]).exits(1);
    assert_eq!(place.json("out/result.json")["verdict"], "fail");
    place.audit(&["--no-config"]).exits(1);

    place.write("below/.keep", "");
    let from_below = |args: &[&str]| {
        Ran::from(place.command(PROGRAM).args(args).current_dir(place.path("below")).output().unwrap())
    };
    from_below(&["--config", "../tariffcheck.toml", "audit"]).exits(0);
    assert_eq!(place.json("out/result.json")["verdict"], "pass", "paths start from the file");
    from_below(&["audit"]).exits(2);
    place.write(".git/HEAD", "");
    from_below(&["audit"]).exits(0);
}

#[test]
fn a_reading_on_the_command_line_replaces_only_the_same_reading() {
    let place = Workplace::with_calls([("A1", "0.00")]);
    place.write("tariffcheck.toml", "[readings]\nsetup-fee-in-allowance = 'waived'\n");
    place.audit(&[]).exits(0);
    place.audit(&["--reading", "gigabyte-size=decimal"]).exits(0);
    place.audit(&["--reading", "setup-fee-in-allowance=charged"]).exits(1);
}

#[test]
fn every_mistake_in_the_settings_is_named_with_its_line() {
    let place = Workplace::with_calls([("A1", "0.25")]);
    place.write(
        "tariffcheck.toml",
        "version = 2\npricse = 'p'\nfail-on = 'some'\n[verify]\ncases = 'many'\nusage = 'u'\n",
    );
    let errors = place.audit(&[]).exits(2).stderr;
    let expected = [
        ":1: this is version",
        ":2: unknown setting `pricse`; did you mean `prices`?",
        ":3: `fail-on`",
        ":5: `cases`",
        ":6: unknown",
    ];
    assert!(expected.iter().all(|error| errors.contains(error)), "{errors}");
    place.write("tariffcheck.toml", "\nprices = \n");
    place.audit(&[]).complains("tariffcheck.toml:2");
}

#[test]
fn init_writes_settings_that_are_valid_with_every_line_switched_on() {
    let place = Workplace::with_calls([("A1", "0.25")]);
    place.run(&["init"]).exits(0);
    place.audit(&[]).exits(0);
    let written = place.read("tariffcheck.toml");
    place.run(&["init"]).complains("already exists");
    let switch_on = |line| match str::strip_prefix(line, "# ") {
        Some(setting) if setting.contains(" = ") || setting.starts_with("[[") => setting,
        _ => line,
    };
    place.write("tariffcheck.toml", &written.lines().map(switch_on).collect::<Vec<_>>().join("\n"));
    // The settings are accepted, and only then is the first file that they name found missing.
    place.audit(&[]).complains("prices.yaml: cannot be read");
}
