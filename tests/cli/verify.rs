//! `verify`, `generate` and `selftest` as a user runs them.

use serde_json::Value;

use crate::workplace::{PROGRAM, Ran, Workplace};

const PRICES: &str = "\
extra: {currency: HRK, access_fee: 10.00, call_setup: 0.25, call_minute: 0.99, sms: 0.39}
extra-prica-xs: {monthly_fee: 50.00}
";

fn run(place: &Workplace, line: &str) -> Ran {
    let words = shlex::split(&line.replace("BILL", &format!("{PROGRAM} bill - --format json"))).unwrap();
    place.run(&words.iter().map(String::as_str).collect::<Vec<_>>())
}

fn findings(place: &Workplace) -> Vec<Value> {
    place.result()["findings"].as_array().unwrap().clone()
}

fn events(holder: &Value) -> &Vec<Value> {
    holder["events"].as_array().unwrap()
}

fn histories(place: &Workplace, flags: &str) -> Vec<Value> {
    let output = run(place, &format!("generate {flags}")).exits(0).stdout;
    output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn the_reference_passes_alone_and_as_an_external_system() {
    let place = Workplace::new();
    let text = run(&place, "verify --cases 300").exits(0).stdout;
    assert!(text.contains("300 generated histories with") && text.contains("only the invariants"), "{text}");
    assert!(place.result()["checks"].get("diff").is_none());
    run(&place, "verify --cases 150 --system 'BILL'").exits(0);
    assert_eq!(place.result()["checks"]["diff"]["exercised"], 150);
}

#[test]
fn a_changed_price_is_shrunk_saved_and_replayed_until_it_is_fixed() {
    let place = Workplace::new();
    place.write("right.yaml", PRICES);
    place.write("theirs.yaml", &PRICES.replace("0.99", "1.00"));
    let verify =
        "verify --plan extra-prica-xs --cases 40 --prices right.yaml --system 'BILL --prices theirs.yaml'";
    run(&place, verify).exits(1);
    let found = findings(&place);
    assert!(found.iter().all(|finding| events(&finding["history"]).len() <= 3), "{found:?}");
    let calls =
        found.iter().find(|finding| finding["check"] == "diff" && finding["kind"] == "calls").unwrap();
    assert_eq!((&calls["rule"], &calls["cause"]), (&"extra.2.l".into(), &Value::Null));
    let replay = calls["replay"].as_str().unwrap().strip_prefix("tariffcheck ").unwrap();
    run(&place, replay).exits(1);

    place.write("theirs.yaml", PRICES);
    run(&place, replay).exits(0);
    place.write("reports/latest/cases/mine.yaml", "# Mine");
    run(&place, verify).exits(0);
    let left: Vec<_> = place.path("reports/latest/cases").read_dir().unwrap().flatten().collect();
    assert_eq!(Vec::from_iter(left.iter().map(|entry| entry.file_name())), ["mine.yaml"]);
}

#[test]
fn a_price_that_is_one_lipa_off_is_shown_in_kuna_where_one_call_will_do() {
    let place = Workplace::new();
    let prices = include_str!("../../specs/prices.yaml");
    place.write("theirs.yaml", &prices.replacen("call_setup: 0.25", "call_setup: 0.26", 1));
    run(&place, "verify --cases 10 --system 'BILL --prices theirs.yaml'").exits(1);
    let sizes = Vec::from_iter(findings(&place).iter().map(|finding| events(&finding["history"]).len()));
    assert_eq!(sizes, [2]);
}

#[test]
fn findings_name_their_cause_and_do_not_depend_on_threads() {
    let place = Workplace::new();
    let with_jobs = |jobs| {
        run(&place, &format!("verify --terms extra --cases 80 --plant exit-fee-uncapped --jobs {jobs}"))
            .exits(1);
        findings(&place)
    };
    let found = with_jobs(1);
    assert_eq!(found, with_jobs(3));
    let differences: Vec<_> = found.iter().filter(|finding| finding["check"] == "diff").collect();
    let [difference] = differences[..] else { panic!("one cause makes one difference: {differences:?}") };
    assert_eq!(
        (&difference["rule"], &difference["cause"]),
        (&"extra.9.b".into(), &"exit-fee-uncapped".into())
    );
    assert!(difference["seen"]["histories"].as_u64() > Some(1));
    assert_eq!(place.result()["histories"], 80);
}

#[test]
fn the_invariants_catch_a_fault_without_the_diff() {
    let place = Workplace::new();
    run(&place, "verify --terms extra --cases 60 --plant exit-fee-uncapped --no-diff").exits(1);
    assert!(findings(&place).iter().all(|finding| finding["check"] != "diff"));
    assert_eq!(place.result()["coverage"]["extra.6"], 0, "no invariant has judged the access fee");
}

#[test]
fn neither_a_baseline_nor_one_accounts_waiver_hides_a_failure_of_all() {
    let place = Workplace::new();
    place.write("right.yaml", PRICES);
    let verify = |access_fee: &str, flags: &str| {
        place.write("theirs.yaml", &PRICES.replace("10.00", access_fee));
        let scope = "--plan extra-prica-xs --event sms --cases 3 --prices right.yaml";
        run(&place, &format!("verify {scope} --system 'BILL --prices theirs.yaml' {flags}"))
    };
    verify("11.00", "--out old").exits(1);
    verify("11.00", "--baseline old").exits(0);
    verify("510.00", "--baseline old").exits(1);
    assert!(verify("11.00", "--baseline old --seed 2").exits(0).stderr.contains("other histories"));
    place.write("waivers.yaml", "[{account: A1, reason: known, owner: billing, expires: 2199-01-01}]");
    verify("11.00", "--waivers waivers.yaml").exits(1);
}

#[test]
fn a_fault_in_every_history_does_not_hide_another() {
    let place = Workplace::new();
    place.write("right.yaml", PRICES);
    place.write("theirs.yaml", &PRICES.replace("10.00", "10.01").replace("0.39", "0.49"));
    let verify =
        "verify --plan extra-prica-xs --cases 40 --prices right.yaml --system 'BILL --prices theirs.yaml'";
    let kinds = |flags: &str| {
        run(&place, &format!("{verify} {flags}")).exits(1);
        let found = findings(&place);
        ["access-fee", "sms"].map(|kind| found.iter().any(|finding| finding["kind"] == kind))
    };
    assert_eq!(kinds(""), [true, true]);
    assert_eq!(kinds("--tolerance 0.02"), [false, true]);
    assert_eq!(kinds("--line-kind access-fee"), [true, false]);
    assert_eq!(place.result()["coverage"]["extra.9.b"], 0, "an exit fee that was not compared has not held");
}

#[test]
fn another_reading_is_named_until_it_is_accepted() {
    let (place, reading) = (Workplace::new(), "setup-fee-in-allowance=waived");
    let verify = format!("verify --terms extra --cases 30 --system 'BILL --reading {reading}'");
    run(&place, &verify).exits(1);
    assert!(findings(&place).iter().any(|finding| finding["cause"] == reading));
    run(&place, &format!("{verify} --reading {reading}")).exits(0);
}

#[test]
fn a_missing_price_is_named() {
    let place = Workplace::new();
    place.write("prices.yaml", PRICES);
    let warning = run(&place, "verify --plan extra-prica-xs --cases 60 --prices prices.yaml").exits(0).stderr;
    assert!(warning.contains("data_mb") && place.result()["not_compared"].to_string().contains("data_mb"));
    run(&place, "verify --plan extra-prica-s --prices prices.yaml").complains("monthly_fee");
    place.write("prices.yaml", &PRICES.replace("call_minute: 0.99, ", ""));
    run(&place, "verify --plan extra-prica-xs --prices prices.yaml").complains("call_minute");
    run(&place, "generate --plan extra-prica-xs --prices prices.yaml").complains("call_minute");
}

#[test]
fn a_run_that_cannot_check_is_no_pass() {
    let place = Workplace::new();
    run(&place, "verify --cases 0").complains("nothing was compared");
    let nothing_in_scope = "--plan aha-25 --event sms --line-kind clawback --no-decisions --no-notices";
    run(&place, &format!("verify --cases 3 {nothing_in_scope} --system 'BILL'"))
        .complains("no rule was exercised");
    run(&place, "verify --system no-such-program").complains("would not start");
    run(&place, "verify --plant exit-fee-uncaped").complains("did you mean `exit-fee-uncapped`");
}

#[test]
fn generate_gives_the_same_bytes_for_a_seed() {
    let place = Workplace::new();
    let output = |flags: &str| run(&place, &format!("generate --cases 60 {flags}")).exits(0).stdout;
    let all = output("--seed 5 --jobs 1");
    assert_eq!(all, output("--seed 5 --jobs 3"));
    assert_ne!(all, output("--seed 6"));
    assert!(output("--seed 5 --shard 2/3").lines().eq(all.lines().skip(1).step_by(3)));
}

#[test]
fn generated_histories_keep_to_the_scope() {
    let place = Workplace::new();
    let types = |flags| {
        let all = histories(&place, flags);
        let types = all.iter().flat_map(events).map(|event| event["type"].as_str().unwrap().to_owned());
        std::collections::BTreeSet::from_iter(types)
    };
    assert!(types("--cases 80 --event sms,terminate").iter().eq(["activate", "sms", "terminate"]));
    let (all, core) = (types("--cases 300"), types("--cases 300 --core"));
    assert!(all.contains("early-upgrade") && !core.contains("early-upgrade") && core.contains("buy-device"));
    let refusals = |flags: &str| {
        place.write("all.jsonl", &run(&place, &format!("generate --cases 80 {flags}")).stdout);
        run(&place, "bill all.jsonl --format json").exits(0).stdout.contains("\"accepted\":false")
    };
    assert!(refusals("") && !refusals("--no-refusals"));
}

#[test]
fn selftest_fails_when_it_misses_a_fault() {
    let place = Workplace::new();
    let selftest = |flags: &str, code| -> Value {
        let output = run(&place, &format!("selftest --format json {flags}")).exits(code).stdout;
        serde_json::from_str::<Value>(&output).unwrap()["faults"][0].clone()
    };
    let trial = selftest("--plant exit-fee-uncapped --cases 100", 0);
    assert!(trial["diff_after"].is_u64() && trial["invariants_after"].is_u64(), "{trial}");
    assert!(trial["events"].as_u64().is_some_and(|events| events <= 3), "{trial}");
    assert!(selftest("--plant free-data-counted --cases 1", 1)["events"].is_null());
}

#[cfg(unix)]
mod scripts {
    use super::*;

    /// Answers as the reference does, unless `before` does something else with `$line`.
    fn script(before: &str) -> Workplace {
        let place = Workplace::new();
        let script = format!(
            "mkfifo in$$ out$$; '{PROGRAM}' bill - --format json <in$$ >out$$ & exec 3>in$$ 4<out$$\n\
             while read -r line; do {before}\nprintf '%s\\n' \"$line\" >&3; read -r answer <&4\n\
             printf '%s\\n' \"$answer\" | ${{FILTER:-cat}}; done"
        );
        place.write("system.sh", &script);
        place
    }

    #[test]
    fn verify_sends_the_histories_that_generate_writes() {
        let place = script("printf '%s\\n' \"$line\" >>sent.jsonl");
        run(&place, "verify --cases 12 --seed 9 --jobs 1 --system 'sh system.sh'").exits(0);
        let (sent, written) = (place.read("sent.jsonl"), run(&place, "generate --cases 12 --seed 9").stdout);
        assert_eq!(written.lines().filter(|line| sent.lines().any(|other| other == *line)).count(), 12);
    }

    #[test]
    fn a_crash_is_a_finding_with_a_shrunk_history_and_the_run_goes_on() {
        let place = script("case $line in *'\"sms\"'*) echo 'KeyError: sms' >&2; exit 3;; esac");
        run(&place, "verify --plan extra-prica-s --event sms --cases 4 --system 'sh system.sh'").exits(1);
        let [crash] = &findings(&place)[..] else { panic!("{}", place.result()) };
        assert_eq!((&crash["check"], events(&crash["history"]).len()), (&"system-crash".into(), 2));
        assert!(crash["message"].as_str().unwrap().contains("KeyError: sms"));
        assert_eq!(place.result()["histories"], 4);
    }

    #[test]
    fn a_system_that_always_hangs_or_talks_nonsense_is_not_asked_for_ever() {
        let place = Workplace::new();
        for (system, check) in
            [("'sleep 600' --timeout 20ms", "system-timeout"), ("'yes no'", "system-nonsense")]
        {
            run(&place, &format!("verify --plan extra-prica-s --system {system}")).exits(1);
            let result = place.result();
            assert!(findings(&place).iter().any(|finding| finding["check"] == check), "{result}");
            assert!(result["complete"] == false && result["histories"].as_u64() < Some(200), "{result}");
        }
    }

    #[test]
    fn bare_totals_may_hold_all_kinds_but_a_system_with_no_bills_never_passes() {
        let place = script("");
        let verify = |filter: &str, flags: &str| {
            place.write("filter.sh", filter);
            let system = "--system \"env FILTER='sh filter.sh' sh system.sh\"";
            run(&place, &format!("verify --plan extra-prica-s --event sms --cases 3 {system} {flags}"))
        };
        verify(r#"sed -E 's/,"lines":\[[^]]*\]//g'"#, "--line-kind monthly-fee").exits(0);
        assert_eq!(place.result()["not_compared"]["bill lines (only totals were given)"], 3);
        verify(r#"sed 's/.*/{"bills": []}/'"#, "--fail-on overcharge").complains("issued no bill");
    }

    #[test]
    fn a_system_that_knows_only_the_core_passes_with_core() {
        let place = script("case $line in *'\"channel\"'*|*'\"iphone\"'*|*'\"mms\"'*) exit 3;; esac");
        place.write("filter.sh", r#"sed -E 's/\{[^{}]*"trial-ending"[^{}]*\},?//; s/,\]/]/'"#);
        let system = "--terms aha --cases 25 --system \"env FILTER='sh filter.sh' sh system.sh\"";
        run(&place, &format!("verify {system} --core")).exits(0);
        assert_eq!(place.result()["coverage"]["aha.7.f"], 0);
        assert!(place.result()["coverage"]["aha.7.a"].as_u64() > Some(0));
    }
}

#[test]
fn a_system_gets_cycles_subscriptions_and_openings_only_when_it_asks() {
    let place = Workplace::new();
    let marks = ["cycle_day", r#""line":"S2""#, r#""opening""#, "carried_out", "group_of"];
    let sent = |flags: &str| {
        let system = "sh -c \"tee sent.jsonl | BILL\"";
        run(&place, &format!("verify --cases 120 --jobs 1 --system '{system}' {flags}")).exits(0);
        let sent = place.read("sent.jsonl");
        let generated = run(&place, &format!("generate --cases 120 {flags}")).exits(0).stdout;
        assert!(generated.lines().all(|line| sent.contains(line)), "{flags}");
        marks.map(|mark| sent.contains(mark))
    };
    assert_eq!(sent(""), [false; 5]);
    place.write("tariffcheck.toml", "cycles = true\nseveral-subscriptions = true");
    assert_eq!(sent("--openings"), [true; 5]);
    assert!(histories(&place, "--cases 20 --cycle-day 15").iter().all(|history| history["cycle_day"] == 15));
}

#[test]
fn a_case_on_a_cycle_is_replayed_with_its_scope_and_skipped_without() {
    let place = Workplace::new();
    let flags = "--terms extra --cycle-day 15 --event terminate --cases 20";
    run(&place, &format!("verify {flags} --plant part-period-by-calendar-month")).exits(1);
    let found = findings(&place);
    assert!(found.iter().all(|finding| finding["history"]["cycle_day"] == 15), "{found:?}");
    run(&place, found[0]["replay"].as_str().unwrap().strip_prefix("tariffcheck ").unwrap()).exits(1);
    run(&place, "test reports/latest/cases --system 'BILL'").complains("every scenario was skipped");
    run(&place, "test reports/latest/cases --system 'BILL' --cycles").exits(0);
}
