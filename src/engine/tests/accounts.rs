//! Openings, several subscriptions, `from`, and usage that nobody has seen.

use super::*;

/// What a record on the second day costs with all allowances spent.
fn spent(start: &str, record: &str, readings: &[&str]) -> Option<[String; 2]> {
    let readings = Vec::from_iter(readings.iter().map(ToString::to_string));
    let catalog = Catalog::embedded().with_readings(&readings).unwrap();
    let day = history(&[start]).events[0].at.day().plus_days(1);
    let history = history(&[start, &format!("{{at: {day}, {record}}}")]);
    let mut account = Account::new(&catalog, &history, Options::default());
    account.apply(&history.events[0]).unwrap();
    let (at, usage) = (history.events[1].at, history.events[1].usage().unwrap());
    account.rate(at, None, usage, None).unwrap();
    let cost = account.cost_if_spent(at, None, usage, None);
    let (asked, plain) = (account.finish().unwrap(), bill(&catalog, &history, Options::default()).unwrap());
    assert!(
        asked.outcome == plain.outcome
            && catalog.rules().all(|rule| asked.coverage.count(rule.id) == plain.coverage.count(rule.id))
    );
    cost.map(|spent| [spent.cost, spent.unit].map(|amount| amount.to_string()))
}

#[test]
fn a_record_after_unknown_usage_costs_at_most_its_units_and_its_set_up_fee() {
    let is = |cost: &str, unit: &str| Some([cost.to_owned(), unit.to_owned()]);
    let call = "type: call, to: national, seconds: 121";
    // 3 x 0.99 + 0.25
    assert_eq!(spent(EXTRA, call, &[]), is("3.22", "0.99"));
    assert_eq!(spent(EXTRA, call, &["setup-fee-in-allowance=waived"]), is("3.22", "0.00"));
    assert_eq!(spent(EXTRA, "type: call, to: national, seconds: 0", &[]), is("0.00", "0.00"));
    let unlimited = "{at: 2026-05-01, type: activate, plan: unlimited-gb}";
    assert_eq!(spent(unlimited, "type: data, bytes: 1000000", &[]), is("0.00", "0.00"));
    // Beyond its allowance XS is slowed, not charged. In the EEA a surcharge may have set in.
    assert_eq!(spent(FAMILY, "type: data, bytes: 1000000", &[]), is("0.00", "0.00"));
    assert_eq!(spent(FAMILY, "type: data, bytes: 1000000, roaming: eea", &[]), None);
}

#[test]
fn a_period_before_from_needs_no_price_unless_a_later_amount_does() {
    let prices = "extra: {call_minute: {2016-04-01: 1}, roaming_sms: {2016-04-01: 1}}\n\
                  extra-prica-xs: {monthly_fee: {2016-04-01: 50}}";
    let prices = crate::document::documents("prices", prices).unwrap().remove(0);
    let catalog = Catalog::embedded().with_prices_over("prices", &prices).unwrap();
    let totals = |from: &str, record: &str| {
        let history = history(&[EXTRA, record, "{at: 2016-04-20, type: pay}"]);
        let billed = bill(&catalog, &History { from: from.parse().ok(), ..history }, Options::default());
        let billed = billed.map_err(|error| error.missing_price.unwrap().key)?;
        assert_eq!(billed.outcome.notices, Some(Vec::new()));
        Ok(Vec::from_iter(billed.outcome.bills.iter().map(|bill| format!("{} {}", bill.period, bill.total))))
    };
    let call = "{at: 2016-03-02, type: call, to: national, seconds: 3060}";
    assert_eq!(totals("2016-04-01", call), Ok(vec!["2016-04 60.00".to_owned()]));
    assert_eq!(totals("2016-03-31", call), Err("call_minute".to_owned()));
    let late = "{at: 2016-03-30, type: sms, to: national, roaming: world, posted: 2016-04-03}";
    assert_eq!(totals("2016-04-01", late), Err("roaming_sms".to_owned()));
}

#[test]
fn usage_between_a_number_s_subscriptions_is_outside_the_contract() {
    let second = |day| format!("{{at: {day}, type: activate, line: B, plan: extra-prica-s}}");
    let (end, sms) = ("{at: 2016-03-10, type: terminate, line: B}", |day| {
        format!("{{at: {day}, type: sms, to: national, line: B}}")
    });
    let is_outside = |events: &[&str]| billed(events).unwrap_err().is_outside_contract;
    assert!(is_outside(&[EXTRA, &sms("2016-03-02"), &second("2016-03-03")]));
    assert!(is_outside(&[EXTRA, &second("2016-03-03"), end, &sms("2016-03-11"), &second("2016-03-12")]));
    let same_day = billed(&[EXTRA, &second("2016-03-03"), end, &second("2016-03-10")]).unwrap_err();
    assert_eq!(same_day.to_string(), "event 4: line `B` is already activated; use `change-plan`");
}

#[test]
fn with_several_subscriptions_each_bill_line_names_its_own_and_they_add_up() {
    let start = |line| format!("{{at: 2016-03-31, type: activate, line: {line}, plan: extra-prica-s}}");
    let lines = |events: &[&str]| {
        let lines = billed(events).unwrap().outcome.bills.remove(0).lines.unwrap().into_iter();
        let fees = lines.filter(|line| line.kind == LineKind::MonthlyFee);
        Vec::from_iter(fees.map(|line| format!("{} {}", line.line.unwrap_or_default(), line.amount)))
    };
    // 100 / 31 = 3.2258, and twice that is 6.4516.
    assert_eq!(lines(&[&start("A"), &start("B")]), ["A 3.23", "B 3.22"]);
    assert_eq!(lines(&[&start("A")]), [" 3.23"]);
}

#[test]
fn an_opening_that_contradicts_itself_or_its_terms_is_an_error() {
    let cases = [
        ("members: [L2, L2]", "`L2` is named twice"),
        ("members: [], devices: [{line: L9}]", "unknown line `L9`"),
        ("commitment: {until: 2016-12-31, trial: true}", "a trial, which the terms"),
        ("waiting_change: {plan: plusfamily-40}", "another market"),
        ("since: 2016-01-01, unpaid_bills: 3", "only 2 bills"),
        ("this_period: {plans: [{plan: extra-prica-m}]}", "must be the opening's plan"),
        ("late_roaming: [{period: 2016-03, amount: 1}]", "not after the opening's period"),
        ("options: [{option: nothing}]", "no `option_nothing_fee`"),
    ];
    for (fields, cause) in cases {
        let error = billed(&[&format!("{{at: 2016-03-01, type: opening, plan: extra-prica-s, {fields}}}")])
            .unwrap_err();
        assert!(error.event == Some(0) && error.cause.contains(cause), "{error}");
    }
}
