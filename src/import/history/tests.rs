use std::sync::LazyLock;

use super::*;
use crate::domain::Destination;

static CATALOG: LazyLock<Catalog> = LazyLock::new(Catalog::embedded);

const START: &str = "account: A\nevents:\n- {at: 2016-03-01, type: activate, plan: extra-prica-s}\n";

fn read(events: &[&str]) -> Result<History, String> {
    let text: String = events.iter().map(|event| format!("- {{{event}}}\n")).collect();
    let found = histories(&CATALOG, "f", &format!("{START}{text}")).map_err(|errors| errors.to_string())?;
    Ok(found[0].history.clone())
}

#[test]
fn every_field_of_every_event_survives_a_round_trip() {
    let value = |field: &str| match field {
        "at" => r#""2016-03-01T10:00:00+01:00""#,
        "since" => r#""2016-02-02""#,
        "posted" | "confirmed" => r#""2016-04-02""#,
        "to" => r#""premium""#,
        "direction" => r#""in""#,
        "roaming" => r#""world""#,
        "service" => r#""data""#,
        "channel" => r#""phone""#,
        "reason" => r#""app-change""#,
        "percent" => r#""-1.5""#,
        "members" => r#"["007"]"#,
        "benefit_on" => r#"{"extra-prica-m": "1.00"}"#,
        "line" | "group_of" | "new_lead" | "app" | "option" => r#""007""#,
        "e_bill" | "registered" | "barred" => "false",
        "seconds" | "count" | "bytes" | "instalments" | "valid_days" | "paid_bills" => "12",
        _ if field.ends_with("months") => "24",
        _ if field.ends_with("plan") => r#""extra-prica-s""#,
        _ if AMOUNT_FIELDS.contains(&field) || field == "warn_at" => r#""1.125""#,
        _ => "true",
    };
    let events = EventKind::ALL.map(|kind| {
        let fields = fields_of(kind).map(|field| match field {
            "type" | "id" => format!(r#""{field}": "{kind}""#),
            "members" if kind == EventKind::Opening => r#""members": [{"line": "008"}]"#.to_owned(),
            _ => format!(r#""{field}": {}"#, value(field)),
        });
        format!("{{{}}}", fields.collect::<Vec<_>>().join(","))
    });
    let text = format!(
        r#"{{"account": "01", "until": "2016-05-02", "from": "2016-03-20", "cycle_day": 15, "payments": "listed", "events": [{}],
            "cpi": [{{"year": 2022, "percent": "10.8", "published": "2023-01-17"}}]}}"#,
        events.join(",")
    );
    let history = &histories(&CATALOG, "f", &text).unwrap()[0].history;
    assert_eq!(serde_json::to_value(history).unwrap(), text.parse::<serde_json::Value>().unwrap());
}

#[test]
fn times_are_seen_in_the_market_and_until_defaults_to_the_last_month() {
    let history = read(&["at: 2016-03-31T22:30:00Z, type: call, direction: in, seconds: 1:01"]).unwrap();
    assert_eq!(history.events[1].at.to_string(), "2016-04-01T00:30:00+02:00");
    assert_eq!(history.events[1].usage().unwrap().quantity, 61);
    assert_eq!(history.until.to_string(), "2016-04-30");
}

#[test]
fn the_order_of_events_settles_a_repeated_hour_where_it_can() {
    let history = read(&["at: 2016-10-30 02:40, type: pay", "at: 2016-10-30 02:10, type: pay"]).unwrap();
    assert_eq!(history.events[1].at.to_string(), "2016-10-30T02:40:00+02:00");
    assert_eq!(history.events[2].at.to_string(), "2016-10-30T02:10:00+01:00");
    assert!(read(&["at: 2016-10-30 02:40, type: pay"]).unwrap_err().contains("came twice"));
}

#[test]
fn a_number_is_in_the_group_while_it_is_a_line() {
    let call = "at: 2016-03-02, type: call, to: +385 91 123 4567, seconds: 1";
    let member = |kind: &str| format!("at: 2016-03-02, type: {kind}-member, line: 0911234567");
    let history = read(&[call, &member("add"), call, &member("remove"), call]).unwrap();
    let destinations: Vec<_> = history.events.iter().filter_map(|event| Some(event.usage()?.to)).collect();
    assert_eq!(destinations, [Destination::National, Destination::Group, Destination::National]);
}

#[test]
fn what_makes_no_sense_is_refused_at_its_line() {
    for (event, cause) in [
        ("at: 2016-03-02, type: pay, seconds: 1", "`pay` has no field `seconds`"),
        ("at: 2016-03-02, type: call, to: national, secnds: 1", "did you mean `seconds`?"),
        ("at: 2016-03-02, type: call, seconds: 1", "`call` needs `to`"),
        ("at: 2016-03-02, type: data, bytes: 1e18", "too large"),
        ("at: 2016-03-02, type: data, bytes: 1, posted: 2016-03-01", "before the record's own day"),
        ("at: 2016-03-02, type: charge, amount: -1", "is negative"),
        ("at: 2016-03-02, type: charge, amount: 5 EUR", "is not in HRK"),
        ("at: 2016-03-02, type: buy-device, price: 1, benefit: 2", "more than the price"),
        ("at: 2016-03-02, type: commit, commitment_months: 4000000000", "more than the limit"),
        ("at: 2016-03-02, type: change-plan, plan: extra-prica-z", "extra-prica-z"),
        ("at: 2016-03-02, type: suspend, id: 1", "line 3 also has the id `1`"),
        ("at: 2016-02-29, type: pay", "time order"),
        ("at: 2016-03-27 02:30, type: pay", "the clocks went forward"),
    ] {
        let error = read(&[event]).unwrap_err();
        assert!(error.starts_with("f:4: ") && error.contains(cause), "{error}");
    }
    assert!(read(&["at: 2199-01-01, type: pay"]).unwrap_err().contains("the limit is 50 years"));
    let newer = histories(&CATALOG, "f", "version: 2\nnovelty: 1").unwrap_err();
    assert_eq!(newer.to_string(), "f:1: this release reads format version 1, not 2");
}

#[test]
fn a_number_of_another_subscription_is_not_in_the_group() {
    let family = "at: 2016-03-02, type: activate, plan: obitelj-l, line: 0911234567, members: [0917654321]";
    let call = |line: &str| format!("at: 2016-03-03, type: call, line: {line}, to: 0911234567, seconds: 1");
    let history = read(&[family, &call("L1"), &call("0917654321")]).unwrap();
    let destinations: Vec<_> = history.events.iter().filter_map(|event| Some(event.usage()?.to)).collect();
    assert_eq!(destinations, [Destination::National, Destination::Group]);
}

#[test]
fn an_opening_with_impossible_dates_or_amounts_is_refused() {
    let cases = [
        ("since: 2016-03-03", "since: 2016-03-03 is after the opening's own day"),
        ("commitment: {from: 2016-02-01, until: 2016-01-01}", "is after `until`"),
        ("commitment: {until: 2017-01-01, discount: 50 EUR}", "is not in HRK"),
        ("devices: [{instalment: -1}]", "instalment: -1.00 is negative"),
        ("bills: [{count: 4000000000}, {count: 4000000000}]", "more than the limit"),
        ("comitment: {}", "did you mean `commitment`"),
    ];
    for (fields, cause) in cases {
        let error =
            read(&[&format!("at: 2016-03-02, type: opening, line: B, plan: xs, {fields}")]).unwrap_err();
        assert!(error.starts_with("f:4: ") && error.contains(cause), "{error}");
    }
}
