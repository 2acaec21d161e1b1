//! A pass means what it says: the gate sees growth, and nothing goes unchecked in silence.

use crate::workplace::{PROGRAM, Workplace};

const CONTRACT: &str = "account,at,type,plan\nA,2016-01-01,activate,extra-prica-s\n";
const PRICES: &str = "\
extra: {currency: HRK, access_fee: 10, call_setup: 0.25, call_minute: 0.99, sms: 0.39}
extra-prica-s: {monthly_fee: 100}
extra-prica-m: {monthly_fee: 150}";

fn words(command: &str) -> Vec<&str> {
    command.split(' ').collect()
}

/// The reference, with this price list.
fn system_with(prices: &str) -> String {
    format!("'{PROGRAM}' bill - --format json --prices {prices}")
}

#[test]
fn a_baseline_and_a_waiver_hold_the_money_of_every_history() {
    let place = Workplace::new();
    let with_fee = |fee: &str| PRICES.replace("monthly_fee: 100", &format!("monthly_fee: {fee}"));
    let verify = |fee: &str, more: &str| {
        place.write("theirs.yaml", &with_fee(fee));
        let scope =
            "verify --prices ours.yaml --plan extra-prica-s --core --event terminate --no-refusals -j 1";
        let system = system_with("theirs.yaml");
        place.run(&[words(scope), words(more), vec!["--system", &system]].concat())
    };
    place.write("ours.yaml", PRICES);
    verify("100.01", "--cases 12 --out old").exits(1);
    verify("100.01", "--cases 12 --baseline old").exits(0);
    verify("100.01", "--cases 8 --seed 5 --baseline old").exits(0);
    verify("600", "--cases 8 --seed 5 --baseline old").exits(1);

    // The example stays as it was, and only the other histories grow.
    let mut old = place.json("old/result.json");
    let findings = old["findings"].as_array_mut().unwrap();
    let fee = findings.iter_mut().find(|it| it["check"] == "diff" && it["kind"] == "monthly-fee").unwrap();
    assert_eq!(fee["difference"], "0.01");
    assert!(fee["seen"]["all"]["count"].as_u64() > fee["seen"]["histories"].as_u64());
    fee["seen"]["all"]["overcharged"]["HRK"] = "0.02".into();
    place.write("smaller.json", &old.to_string());
    assert!(verify("100.01", "--cases 12 --baseline smaller.json").exits(1).stderr.contains("have grown"));

    let waived_up_to = |limit: &str| {
        let waiver =
            format!("- {{check: diff, max_difference: {limit}, reason: r, owner: o, expires: 2199-01-01}}");
        place.write("waivers.yaml", &waiver);
        verify("100.01", "--cases 12 --waivers waivers.yaml");
        place.result()["checks"]["diff"]["failing"] == 0
    };
    assert_eq!([waived_up_to("0.02"), waived_up_to("100")], [false, true]);
}

#[test]
fn a_waivers_limits_leave_larger_and_further_findings_open() {
    // They are 1.00, 1.00 and 5.00 too high.
    let place = Workplace::with_calls([("A1", "1.25"), ("A2", "1.25"), ("A3", "5.25")]);
    let failing = |limit: &str| {
        place.write(
            "w.yaml",
            &format!("- {{check: diff, {limit}, reason: r, owner: o, expires: 2199-01-01}}"),
        );
        place.audit(&["--waivers", "w.yaml"]);
        place.result()["gate"]["failing"].as_u64().unwrap()
    };
    let limits =
        ["max_difference: 5", "max_difference: 4.99", "max_total: 7", "max_total: 1.99", "max_count: 2"];
    assert_eq!(limits.map(failing), [0, 1, 0, 2, 1]);
}

#[test]
fn right_records_do_not_hide_wrong_bills() {
    let place = Workplace::with_calls((0..120).map(|_| ("A", "0.25")));
    place.write("contracts.csv", CONTRACT);
    let audit = |bill: &str, code| {
        place.write("bills.csv", &format!("account,period,total,currency\nA,2016-03,{bill}\n"));
        let command = "audit --history contracts.csv --usage calls.csv --bills bills.csv --max-error-rate 1% --until 2016-03-31";
        place.run(&words(command)).exits(code);
        place.result()["error_rate"].clone()
    };
    // The fees are 110.00, and 120 set-up fees 30.00.
    audit("140.00,HRK", 0);
    let rate = audit("140.01,HRK", 1);
    assert_eq!([&rate["of_bills"], &rate["of_records"], &rate["by_count"]], ["100", "0", "100"]);
    assert_eq!(audit("140.00,EUR", 1)["by_value"], "100");
}

#[test]
fn no_limit_or_baseline_lets_an_account_without_a_history_through() {
    let calls = |strangers: usize| (0..100 + strangers).map(|n| (if n < 100 { "A" } else { "X" }, "0.25"));
    let place = Workplace::with_calls(calls(20));
    place.write("contracts.csv", CONTRACT);
    let audit =
        |more: &str| place.run(&words(&format!("audit --history contracts.csv --usage calls.csv {more}")));
    audit("--max-error-rate 5% --out old").exits(2);
    assert_eq!(place.json("old/result.json")["accounting"]["records"]["not_compared"], 20);
    audit("--baseline old").exits(2);
}

#[cfg(unix)]
#[test]
fn a_system_that_never_bills_does_not_pass_without_the_diff() {
    let place = Workplace::new();
    let answer = r#"s/"bills":\[.*\],"decisions"/"bills":[],"decisions"/"#;
    let each = format!("echo \"$line\" | '{PROGRAM}' bill - --format json | sed '{answer}'");
    place.write("system.sh", &format!("while read -r line; do {each}; done"));
    let scope =
        words("verify --no-diff --plan extra-prica-s --core --event terminate --no-refusals --cases 2 -j 1");
    let ran = place.run(&[scope, vec!["--system", "sh system.sh"]].concat());
    assert!(ran.code != 0 && place.result()["gate"]["reasons"].to_string().contains("issued no bill"));
}

#[test]
fn strict_lets_nothing_pass_that_was_not_checked() {
    let place = Workplace::new();
    place.write("prices.yaml", PRICES);
    place.write("contracts.csv", CONTRACT);
    place.write(
        "calls.csv",
        "id,account,at,type,to,seconds,cost\nr1,A,2016-03-01 10:00,call,national,60,0.25",
    );
    let audit = "audit --history contracts.csv --usage calls.csv --strict";
    place.run(&words(audit)).complains("illustrative");
    place.run(&words(&format!("{audit} --prices prices.yaml"))).exits(0);

    place.write("bills.csv", "account,period,kind,amount\nA,2016-03,monthly-fee,100\nA,2016-03,access-fee,10\nA,2016-03,call-setup,0.25\nA,2016-03,sms,2");
    let totals = "audit --history contracts.csv --usage calls.csv --bills bills.csv --prices prices.yaml";
    place.run(&words(&format!("{totals} --shard 1/1 --out part"))).exits(0);
    place.run(&words(&format!("{totals} --strict"))).complains("not compared");
    place.run(&words("merge part")).exits(0);
    place.run(&words("merge part --strict")).complains("not compared");

    let verify =
        "verify --prices prices.yaml --plan extra-prica-s --core --event terminate --no-refusals --cases 3";
    place.run(&words(&format!("{verify} --strict"))).complains("no system");
    assert!(place.read("reports/latest/junit.xml").contains("the system was the built-in reference"));
    let system = system_with("prices.yaml");
    place.run(&[words(verify), vec!["--strict", "--system", &system]].concat()).exits(0);
    assert!(!place.read("reports/latest/junit.xml").contains("built-in reference"));
}

#[test]
fn a_run_that_fails_leaves_no_earlier_pass_standing() {
    let place = Workplace::with_calls([("A1", "0.25")]);
    for mistake in [["--prices", "lost.yaml"], ["--bills", "lost.csv"], ["--config", "lost.toml"]] {
        place.audit(&[]).exits(0);
        place.audit(&mistake).complains("lost.");
        assert_eq!(place.result()["verdict"], "incomplete");
        assert!(place.read("reports/latest/junit.xml").contains("<error"));
        assert!(!place.read("reports/latest/summary.md").contains("PASS"));
        assert!(!place.path("reports/latest/report.html").exists());
    }
    place.audit(&["--baseline", "reports/latest"]).exits(0);
}

#[cfg(unix)]
#[test]
fn a_signal_ends_a_run_that_is_waiting_for_its_input() {
    use std::io::{BufRead, BufReader, Write};
    use std::process::Stdio;
    let place = Workplace::new();
    let mut command = place.command(PROGRAM);
    command.args(words("audit --usage - --plan extra-prica-s")).stdin(Stdio::piped()).stderr(Stdio::piped());
    let mut run = command.stdout(Stdio::null()).spawn().unwrap();
    // More than a pipe holds, so it is reading by the time this returns. The pipe stays open.
    let mut input = run.stdin.take().unwrap();
    input
        .write_all(format!("account,at,type,to\n{}", "A,2016-03-01,sms,national\n".repeat(4000)).as_bytes())
        .unwrap();
    place.command("sh").args(["-c", &format!("kill -TERM {}", run.id())]).status().unwrap();
    assert!(
        BufReader::new(run.stderr.as_mut().unwrap())
            .lines()
            .any(|line| line.unwrap().contains("interrupted"))
    );
    assert_eq!(run.wait().unwrap().code(), Some(2));
}

#[test]
fn prices_are_called_illustrative_only_where_an_invented_one_may_be_used() {
    let place = Workplace::new();
    let terms = "{terms: demo, name: Demo, operator: Invented, market: hr, currency: EUR,
        edition: {from: 2024-01-01, rule: demo.1}, rules: [{id: demo.1, kind: money, text: There is a fee.}],
        plans: [{id: demo-s, name: Demo S}], fees: {rule: demo.1}, usage: {overage_rule: demo.1}}";
    place.write("own/terms.yaml", terms);
    place.write("own/prices.yaml", "demo-s: {monthly_fee: 10}");
    place.write("bills.csv", "account,period,total\nA,2024-01,10.00");
    for (plan, is_invented) in [("demo-s", false), ("m", true)] {
        place.write(
            "h.yaml",
            &format!("{{account: A, events: [{{at: 2024-01-01, type: activate, plan: {plan}}}]}}"),
        );
        let bill = place.run(&words("bill h.yaml --specs own")).exits(0).stdout;
        assert_eq!(bill.to_lowercase().contains("illustrative"), is_invented, "{bill}");
        place.run(&words("audit --history h.yaml --bills bills.csv --specs own"));
        assert_eq!(place.result()["illustrative_prices"], is_invented);
    }
}

#[test]
fn a_change_between_two_priced_plans_needs_no_other_plans_fee() {
    let place = Workplace::new();
    place.write("prices.yaml", PRICES);
    let scope = "--plan extra-prica-s,extra-prica-m --core --event change-plan --no-refusals --cases 30";
    let ran = place.run(&words(&format!("verify --prices prices.yaml {scope}"))).exits(0);
    assert!(!(ran.stdout + &ran.stderr).contains("monthly_fee"));
}
