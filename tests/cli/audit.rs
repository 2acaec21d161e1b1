//! `audit` on usage and bills. The amounts are worked from the illustrative prices of EXTRA priča XS:
//! 50.00 a month and 10.00 for access, 50 minutes included, then 0.99 a minute, and 0.25 to set up.

use serde_json::{Value, json};

use crate::workplace::Workplace;

const PLAN: [&str; 2] = ["--plan", "extra-prica-xs"];
const USAGE: [&str; 2] = ["--usage", "calls.csv"];
const HISTORY: [&str; 2] = ["--history", "history.yaml"];
const BILLS: [&str; 2] = ["--bills", "bills.json"];
const START: &str = "{at: 2016-03-01, type: activate, plan: extra-prica-xs}";

/// Rows of `id,time,seconds,cost`, the time being in March 2016.
fn with_calls(rows: &[&str]) -> Workplace {
    let row = |row: &&str| row.replacen(',', ",2016-03-", 1) + ",A1,call,national\n";
    let place = Workplace::new();
    place.write(
        "calls.csv",
        &format!("id,at,seconds,cost,account,type,to\n{}", String::from_iter(rows.iter().map(row))),
    );
    place
}

impl Workplace {
    fn history(&self, events: &[&str]) -> &Self {
        self.write("history.yaml", &format!("account: A1\nevents: [{}]", events.join(",\n")));
        self
    }

    /// Each bill is its period and its lines in cents.
    fn bills(&self, bills: &[(&str, &[(&str, i64)])]) -> &Self {
        let money = |cents: i64| format!("{}.{:02}", cents / 100, cents % 100);
        let bill = |(period, lines): &(&str, &[(&str, i64)])| {
            let total = money(lines.iter().map(|(_, cents)| cents).sum());
            let lines = Vec::from_iter(
                lines.iter().map(|(kind, cents)| json!({"kind": kind, "amount": money(*cents)})),
            );
            json!({"period": period, "total": total, "lines": lines})
        };
        self.write(
            "bills.json",
            &json!({"account": "A1", "bills": Vec::from_iter(bills.iter().map(bill))}).to_string(),
        );
        self
    }

    #[track_caller]
    fn audited(&self, flags: &[[&str; 2]], status: i32) -> Value {
        self.run(&[&["audit"], flags.as_flattened()].concat()).exits(status);
        self.result()
    }
}

/// Some fields of each difference from the reference, joined by spaces.
fn differences(result: &Value, fields: &[&str]) -> Vec<String> {
    let findings = result["findings"].as_array().unwrap().iter().filter(|finding| finding["check"] == "diff");
    let shown = |finding: &Value| {
        Vec::from_iter(fields.iter().map(|field| finding[field].as_str().unwrap_or("-"))).join(" ")
    };
    findings.map(shown).collect()
}

const FEES: [(&str, i64); 2] = [("monthly-fee", 5000), ("access-fee", 1000)];

#[test]
fn rows_are_rated_in_time_order_whatever_their_order_in_the_file() {
    let rows = ["c,03 10:00,61,2.23", "a,01 10:00,2880,0.25", "b,02 10:00,300,3.22"];
    let result = with_calls(&rows).audited(&[USAGE, PLAN], 0);
    assert_eq!((&result["records"], &result["compared"]["billed"]), (&json!(3), &json!({"HRK": "5.70"})));
    assert_eq!(result["coverage"]["extra.2.a"], 0, "no fee was seen, so its rule has not held");
}

#[test]
fn a_wrong_record_is_one_finding_with_its_whole_cost_and_its_place() {
    let place = with_calls(&["a,01 10:00,3000,0.25", "b,14 23:59:34,90,0.99", "c,15 10:00,60,1.31"]);
    let result = place.audited(&[USAGE, PLAN], 1);
    let found = differences(&result, &["record", "expected", "actual", "pattern"]);
    assert_eq!(found, ["b 2.23 0.99 calls across midnight", "c 1.24 1.31 -"]);
    assert_eq!(result["findings"][0]["source"], json!({"file": "calls.csv", "line": 3}));
    assert_eq!(
        (&result["undercharged"]["HRK"], &result["overcharged"]["HRK"]),
        (&json!("1.24"), &json!("0.07"))
    );
    assert_eq!(place.audited(&[USAGE, PLAN, ["--tolerance", "0.07"]], 1)["finding_count"], 1);
}

#[test]
fn two_readings_together_explain_an_export_and_accepting_them_clears_it() {
    // By the second, 2,941 s leave 59 s, which cover the second call.
    let place = with_calls(&["a,01 10:00,2941,0", "b,02 10:00,59,0", "c,03 10:00,60,1.24"]);
    let (exact, waived) = ("allowance-rounding=exact", "setup-fee-in-allowance=waived");
    let result = place.audited(&[USAGE, PLAN], 1);
    assert_eq!(differences(&result, &["cause"]), [waived.to_owned(), format!("{exact} + {waived}")]);
    assert_eq!(differences(&result, &["rule"]), ["extra.3", "extra.2.l"]);
    let stake = |group: &Value| (group["cause"].clone(), group["undercharged"]["HRK"].clone());
    let groups = Vec::from_iter(result["groups"].as_array().unwrap().iter().map(stake));
    assert_eq!(groups, [(json!(exact), json!("0.99")), (json!(waived), json!("0.50"))]);
    place.audited(&[USAGE, PLAN, ["--reading", exact], ["--reading", waived]], 0);
}

#[test]
fn a_known_fault_is_named_once_enough_records_show_it() {
    let rows = ["a,01 10:00,0,0.25", "b,02 10:00,60,0.25", "c,03 10:00,0,0.25", "d,04 10:00,0,0.25"];
    let result = with_calls(&rows[..2]).audited(&[USAGE, PLAN], 1);
    assert_eq!(differences(&result, &["record", "cause"]), ["a unanswered-call-charged"]);
    assert_eq!(result["findings"][0]["candidates"], json!(["failed-call-counted"]));
    assert_eq!(
        differences(&with_calls(&rows).audited(&[USAGE, PLAN], 1), &["cause"]),
        ["failed-call-counted"; 3]
    );
}

#[test]
fn a_resent_record_is_a_duplicate_and_draws_nothing() {
    let place = with_calls(&["a,01 10:00,2400,0.25", "a,01 10:00,2400,0.25", "b,02 10:00,600,0.25"]);
    assert_eq!(
        differences(&place.audited(&[USAGE, PLAN], 1), &["record", "expected", "pattern"]),
        ["a 0.00 duplicate records"]
    );
}

#[test]
fn records_are_matched_with_the_usage_that_a_history_lists() {
    let place = with_calls(&["a,02 10:00,60,0.25", "x,04 10:00,60,0.25"]);
    let call =
        |id, day| format!("{{at: 2016-03-0{day}T10:00:00, type: call, to: national, seconds: 60, id: {id}}}");
    let result = place.history(&[START, &call("a", 2), &call("b", 3)]).audited(&[USAGE, HISTORY], 1);
    assert_eq!(differences(&result, &["record", "pattern"]), ["b missing records", "x extra records"]);
}

#[test]
fn a_charge_outside_the_contract_is_found_and_a_free_record_there_is_not() {
    let place = with_calls(&["a,10 23:00,60,0.25", "b,11 00:00,60,0.25", "c,12 10:00,60,0"]);
    let result = place.history(&[START, "{at: 2016-03-10, type: terminate}"]).audited(&[USAGE, HISTORY], 1);
    assert_eq!(differences(&result, &["record", "pattern"]), ["b records outside the contract"]);
}

#[test]
fn a_wrong_record_and_the_bill_that_adds_it_up_count_their_money_once() {
    let place = with_calls(&["a,01 10:00,60,1.25"]);
    let billing = |calls| {
        place.bills(&[("2016-03", &[FEES[0], FEES[1], ("call-setup", 25), ("calls", calls)])]);
        place.audited(&[USAGE, BILLS, PLAN], 1)["overcharged"].clone()
    };
    assert_eq!(billing(100), json!({"HRK": "1.00"}));
    assert_eq!(billing(700), json!({"HRK": "7.00"}), "the bill is what the subscriber pays");
    assert_eq!(billing(0), json!({}), "the error never reached the bill");
}

#[test]
fn an_exit_fee_above_the_lesser_amount_is_found_from_bills_alone() {
    let place = Workplace::new();
    let start =
        "{at: 2016-03-01, type: activate, plan: extra-prica-xs, commitment_months: 24, discount: 500}";
    place.history(&[start, "{at: 2016-08-31, type: terminate}"]);
    place.bills(&[("2016-08", &[FEES[0], FEES[1], ("exit-fee", 50_000), ("calls", 99)])]);
    let result = place.audited(&[HISTORY, BILLS], 0);
    assert_eq!(result["not_compared"]["bills of periods for which none were given"], 5);
    assert_eq!(result["not_compared"]["`calls` lines (their usage was not given)"], 1);
    let result = place
        .bills(&[("2016-08", &[FEES[0], FEES[1], ("exit-fee", 18 * 5000)])])
        .audited(&[HISTORY, BILLS], 1);
    assert_eq!(result["overcharged"], json!({"HRK": "400.00"}));
    assert_eq!(result["checks"]["exit-fee-lesser-of"]["findings"], 1);
}

#[test]
fn missing_duplicate_and_extra_bills_are_found() {
    let place = Workplace::new();
    place.history(&[START, "{at: 2016-05-31, type: terminate}"]);
    place.bills(&["2016-03", "2016-05", "2016-05", "2016-06"].map(|period| (period, &FEES[..])));
    let result = place.audited(&[HISTORY, BILLS], 1);
    let found = differences(&result, &["period", "expected", "actual"]);
    assert_eq!(found, ["2016-04 60.00 0.00", "2016-05 0.00 60.00", "2016-06 0.00 60.00"]);
}

#[test]
fn a_total_that_unknown_usage_may_explain_is_neither_passed_nor_accused() {
    let place = Workplace::new();
    for (total, status) in [("60.00", 0), ("59.99", 1), ("75.00", 2)] {
        place.write(
            "bills.json",
            &json!({"account": "A1", "bills": [{"period": "2016-03", "total": total}]}).to_string(),
        );
        place.audited(&[BILLS, PLAN], status);
    }
    let result = place.history(&[START]).audited(&[BILLS, HISTORY], 1);
    assert_eq!(
        differences(&result, &["pattern"]),
        ["totals that are too high unless there was usage; none was given"]
    );
}

#[test]
fn a_fee_that_rises_in_the_bills_passes_only_as_a_lawful_indexation() {
    // Inflation in 2023 was 8.0%, so a fee of 18.00 may rise to 19.44.
    let place = Workplace::new();
    place.write("prices.yaml", "xs-unlimited: {currency: EUR, access_fee: 0}\ns: {monthly_fee: 18.00}");
    place.history(&["{at: 2024-01-01, type: activate, plan: s, existing_customer: true}"]);
    for (fee, status) in [(1944, 0), (1980, 1)] {
        place.bills(&[("2024-04", &[("monthly-fee", 1800)]), ("2024-05", &[("monthly-fee", fee)])]);
        place.audited(&[HISTORY, BILLS, ["--prices", "prices.yaml"]], status);
    }
}

#[test]
fn a_dialled_member_is_in_the_group_and_lines_may_be_written_either_way() {
    let place = Workplace::new();
    place.history(&[
        "{at: 2016-03-01, type: activate, plan: plusfamily-40, line: '063111222', members: ['063333444']}",
    ]);
    let calls =
        "account,at,type,line,to,seconds,cost\nA1,2016-03-02 10:00,call,38763111222,+387 63 333 444,60,";
    place.write("prices.yaml", "plusfamily: {call_unit_seconds: 60, call_minute: 0.20, group_minute: 0.05}");
    for (cost, status) in [("0.05", 0), ("0.20", 1)] {
        place.write("calls.csv", &format!("{calls}{cost}\n"));
        place.audited(&[HISTORY, USAGE, ["--prices", "prices.yaml"]], status);
    }
}

#[test]
fn what_cannot_be_checked_never_passes() {
    let place = with_calls(&["a,01 10:00,60,"]);
    assert_eq!(place.audited(&[USAGE, PLAN], 2)["not_compared"]["costs of records (not given)"], 1);
    place.run(&["audit", USAGE[0], USAGE[1]]).complains("--plan");
    place.run(&["audit", PLAN[0], PLAN[1]]).complains("nothing to compare");
    place.write("history.yaml", &format!("account: other\nevents: [{START}]"));
    assert_eq!(place.audited(&[USAGE, HISTORY], 2)["finding_count"], 0);
    place.write("prices.yaml", "extra: {call_minute: 0.99}");
    place
        .run(&[&["audit", "--prices", "prices.yaml"], [USAGE, PLAN].as_flattened()].concat())
        .complains("calls.csv:2");
}

#[test]
fn threads_memory_and_shards_change_no_finding() {
    let calls = (0..600).map(|n| (format!("A{}", n % 40), if n % 7 == 0 { "0.31" } else { "0.25" }));
    let place = Workplace::with_calls(calls);
    let digest =
        |result: Value| (result["finding_count"].clone(), result["evidence"]["findings_sha256"].clone());
    let whole = digest(place.audited(&[USAGE, PLAN], 1));
    assert_eq!(whole.0, 86);
    assert_eq!(digest(place.audited(&[USAGE, PLAN, ["--jobs", "5"], ["--memory", "16MB"]], 1)), whole);
    for part in ["1/2", "2/2"] {
        place
            .run(&[&["audit", "--shard", part, "--out", &part[..1]], [USAGE, PLAN].as_flattened()].concat())
            .exits(1);
    }
    place.run(&["merge", "2", "1"]).exits(1);
    assert_eq!(digest(place.result()), whole);
}

#[test]
fn the_references_own_bills_pass_at_every_level_of_detail() {
    let place = Workplace::new();
    place
        .write("histories.jsonl", &place.run(&["generate", "--cases", "120", "--seed", "3"]).exits(0).stdout);
    let outcomes = place.run(&["bill", "histories.jsonl", "--format", "json"]).exits(0).stdout;
    for left_out in [&[][..], &["decisions", "notices"], &["decisions", "notices", "lines"]] {
        let thinned = |line| {
            let mut outcome: Value = serde_json::from_str(line).unwrap();
            let strip =
                |part: &mut Value| part.as_object_mut().unwrap().retain(|key, _| !left_out.contains(&&**key));
            outcome["bills"].as_array_mut().unwrap().iter_mut().for_each(strip);
            strip(&mut outcome);
            format!("{outcome}\n")
        };
        place.write("bills.json", &String::from_iter(outcomes.lines().map(thinned)));
        assert_eq!(place.audited(&[["--history", "histories.jsonl"], BILLS], 0)["histories"], 120);
    }
}

#[test]
fn a_wrong_unit_price_is_not_blamed_on_the_allowance() {
    let place = Workplace::new();
    let checks = |seconds: u32| {
        place.history(&[START, &format!("{{at: 2016-03-02, type: call, to: national, seconds: {seconds}}}")]);
        place.bills(&[("2016-03", &[FEES[0], FEES[1], ("call-setup", 25), ("calls", 137)])]);
        place.audited(&[HISTORY, BILLS], 1)["checks"]["free-inside-allowance"]["findings"].clone()
    };
    assert_eq!([checks(3060), checks(600)], [0, 1]);
}

#[test]
fn every_form_of_a_phone_number_is_one_account_under_the_name_that_its_history_gives() {
    let place = Workplace::new();
    let rows =
        "098 123 4567,2016-03-01,3000,0.25\n+385981234567,2016-03-02,60,1.24\n981234567,2016-03-03,60,9";
    place.write(
        "calls.csv",
        &format!("account,at,seconds,cost,to\n{}", (rows.to_owned() + "\n").replace('\n', ",national\n")),
    );
    assert_eq!(
        differences(&place.audited(&[USAGE, PLAN], 1), &["account", "expected"]),
        ["098 123 4567 1.24"]
    );
    place.write("history.yaml", &format!("account: '0038598/123-4567'\nevents: [{START}]"));
    let result = place.audited(&[USAGE, HISTORY], 1);
    assert_eq!(differences(&result, &["account", "expected"]), ["0038598/123-4567 1.24"]);
    assert_eq!(result["not_compared"]["whether a record is a duplicate (it has no id)"], 3);
}

#[test]
fn records_of_one_moment_may_draw_on_the_allowance_in_any_order() {
    // One minute is left, and the system gave it to `c`.
    let place = with_calls(&["a,01 10:00,2940,0.25", "b,02 10:00,60,1.24", "c,02 10:00,120,1.24"]);
    place.audited(&[USAGE, PLAN], 0);
    let place = with_calls(&["a,01 10:00,2940,0.25", "b,02 10:00,60,1.24", "c,02 10:01,120,1.24"]);
    assert_eq!(place.audited(&[USAGE, PLAN], 1)["finding_count"], 2);
}

#[test]
fn a_month_that_an_export_only_touches_is_not_held_against_its_bill() {
    let head = "id,account,at,type,to,seconds,cost,roaming,posted\nm,A1,2016-03-10,call,national,60,0.25,,\n";
    let march = [FEES[0], FEES[1], ("call-setup", 25)];
    let place = Workplace::new();
    place.history(&[START]);
    let status_with = |row: &str, april: &[(&str, i64)], status| {
        place.write("calls.csv", &format!("{head}{row}\n"));
        place.bills(&[("2016-03", &march), ("2016-04", &[&FEES, april].concat())]);
        place.audited(&[HISTORY, USAGE, BILLS], status);
    };
    let spilled = "s,A1,2016-04-01 00:30,call,national,60,0.25,,";
    status_with(spilled, &[("call-setup", 500)], 0);
    status_with(spilled, &[], 1);
    status_with("s,A1,2016-04-01 09:30,call,national,60,0.25,,", &[("call-setup", 500)], 1);
    let late = "r,A1,2016-03-30,call,national,60,6.00,world,2016-04-04";
    status_with(late, &[("roaming", 600), ("call-setup", 500)], 0);
    status_with(late, &[("roaming", 700)], 1);

    place.write("sms.csv", "account,at,type,to,cost\nA1,2016-03-10,sms,national,0\n");
    status_with("s,A1,2016-04-09,call,national,60,0.25,,", &[("call-setup", 25), ("sms", 390)], 0);
    place.audited(&[HISTORY, USAGE, ["--usage", "sms.csv"], BILLS], 0);
}

#[test]
fn a_wrong_record_whose_bill_is_missing_has_cost_nothing() {
    let place = with_calls(&["a,10 10:00,60,5.25"]);
    place.history(&[&START.replace("03-01", "02-01")]).bills(&[("2016-02", &FEES), ("2016-04", &FEES)]);
    let result = place.audited(&[HISTORY, USAGE, BILLS], 1);
    assert_eq!((&result["overcharged"], &result["undercharged"]), (&json!({}), &json!({"HRK": "60.25"})));
}

#[test]
fn a_line_that_comes_with_a_plan_change_is_not_taken_for_the_holder() {
    let place = Workplace::new();
    let change = "{at: 2016-03-10, type: change-plan, plan: obitelj-l, members: [L2]}";
    place.history(&[START, change]);
    // Each line has a gigabyte of its own, so neither is slowed.
    let rows = ["L2", ""].map(|line| format!("A1,{line},2016-04-05,data,{}\n", 600 << 20));
    place.write("calls.csv", &format!("account,line,at,type,bytes\n{}", rows.concat()));
    let outcome =
        json!({"account": "A1", "bills": [{"period": "2016-04", "total": "270.00"}], "notices": []});
    place.write("bills.json", &outcome.to_string());
    place.audited(&[HISTORY, USAGE, BILLS], 0);
}

#[test]
fn an_indexation_is_read_from_bare_totals_with_usage_only_if_it_lasts() {
    let place = Workplace::new();
    let prices = "xs-unlimited: {currency: EUR, access_fee: 0, call_unit_seconds: 60, premium_minute: 2}";
    place.write("prices.yaml", &format!("{prices}\ns: {{monthly_fee: 18.00}}"));
    place.history(&["{at: 2024-04-01, type: activate, plan: s, existing_customer: true}"]);
    let calls = (4..=6).map(|month| format!("A1,2024-0{month}-10,call,premium,{}\n", month * 60));
    place.write("calls.csv", &format!("account,at,type,to,seconds\n{}", String::from_iter(calls)));
    // The calls cost 8.00, 10.00 and 12.00. A rise of 5% makes the fee 18.90, and 8% is the limit.
    for (may, june, status) in [("28.90", "30.90", 0), ("28.00", "30.90", 1), ("29.80", "31.80", 1)] {
        place.write(
            "bills.csv",
            &format!("account,period,total\nA1,2024-04,26\nA1,2024-05,{may}\nA1,2024-06,{june}"),
        );
        place.audited(&[HISTORY, USAGE, ["--bills", "bills.csv"], ["--prices", "prices.yaml"]], status);
    }
}

#[test]
fn no_system_is_asked_to_decide_an_indexation_that_only_its_bills_show() {
    let place = Workplace::new();
    place.history(&["{at: 2024-04-01, type: activate, plan: s, existing_customer: true}"]);
    let bills = [("2024-04", "18.00"), ("2024-05", "18.90")]
        .map(|(period, total)| json!({"period": period, "total": total}));
    let outcome = json!({"account": "A1", "bills": bills, "decisions": [{"event": "1", "accepted": true}]});
    place.write("bills.json", &outcome.to_string());
    place.audited(&[HISTORY, BILLS], 0);
}
