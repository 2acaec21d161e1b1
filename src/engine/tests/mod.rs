//! What a scenario cannot state: errors, and the arithmetic in words. The prices are illustrative.

mod accounts;
mod opening_law;

use super::{Account, Billed, BillingError, Options, bill};
use crate::domain::{Action, History, Leaving, LineKind, PlanChange};
use crate::import;
use crate::spec::Catalog;

const EXTRA: &str = "{at: 2016-03-01, type: activate, plan: extra-prica-xs}";
const FAMILY: &str = "{at: 2025-05-01, type: activate, plan: xs, members: [L2]}";

fn history(events: &[&str]) -> History {
    let text = format!("account: A1\nevents: [{}]", events.join(", "));
    import::histories(&Catalog::embedded(), "history", &text).unwrap().remove(0).history
}

fn billed(events: &[&str]) -> Result<Billed, BillingError> {
    bill(&Catalog::embedded(), &history(events), Options { explain: true, ..Options::default() })
}

/// The last bill's arithmetic for one kind of line, without each record's description.
fn words(events: &[&str], kind: LineKind) -> Vec<String> {
    let billed = billed(events).unwrap();
    let period = billed.outcome.bills.last().map(|bill| bill.period);
    let steps = billed.workings_of(period, Some(kind)).into_iter();
    steps.map(|step| step.text.rsplit(": ").next().unwrap().to_owned()).collect()
}

#[test]
fn a_call_is_explained_by_its_cap_unit_allowance_and_price() {
    let call = |seconds| format!("{{at: 2016-03-02, type: call, to: national, seconds: {seconds}}}");
    let expected = [
        "2940 from the allowance, leaving 60 = 0.00",
        "counts as 120 s in units of 60; 60 from the allowance, leaving 0; 60 s at 0.99 a minute = 0.99",
        "cut off at 5400 s; the allowance is used; 5400 s at 0.99 a minute = 89.10",
    ];
    assert_eq!(words(&[EXTRA, &call(2940), &call(61), &call(6000)], LineKind::Calls), expected);
}

#[test]
fn data_is_explained_as_unlimited_restricted_or_charged() {
    let data = |plan, day, bytes: u64| {
        let start = format!("{{at: {day}, type: activate, plan: {plan}}}");
        words(&[&start, &format!("{{at: {day}, type: data, bytes: {bytes}}}")], LineKind::Data)
    };
    assert_eq!(data("unlimited-gb", "2026-05-01", 10_240), ["the allowance is unlimited = 0.00"]);
    let slowed = "16106127360 from the allowance, leaving 0; the rest is restricted, not charged = 0.00";
    assert_eq!(data("xs", "2026-05-01", 20 << 30), [slowed]);
    assert_eq!(data("extra-prica-s", "2016-03-01", 10 << 20), ["10485760 bytes at 1.00 a MB = 10.00"]);
}

#[test]
fn an_exit_fee_is_explained_by_the_months_that_remain() {
    let start = "{at: 2016-01-11, type: activate, plan: extra-prica-s, commitment_months: 12, discount: 900}";
    let expected = "the lesser of 232.258064… in fees for 2 + 10/31 months (to 2017-01-10) and 900.00 in discounts = 232.258064…";
    let found = words(&[start, "{at: 2016-10-20, type: terminate}"], LineKind::ExitFee);
    assert_eq!(found, [expected, "232.258064… rounds half-up to 232.26"]);
}

#[test]
fn what_makes_no_sense_is_an_error_at_its_event() {
    let cases = [
        ("{at: 2025-05-02, type: suspend, line: L2}", "is for the whole account"),
        ("{at: 2025-05-02, type: change-plan, plan: s, line: L2}", "is for the whole account"),
        ("{at: 2025-05-02, type: sms, to: national, line: L3}", "unknown line `L3`"),
    ];
    for (event, cause) in cases {
        let error = billed(&[FAMILY, event]).unwrap_err();
        assert!(
            error.event == Some(1) && error.cause.contains(cause) && !error.is_outside_contract,
            "{error}"
        );
    }
    assert!(billed(&[FAMILY, "{at: 2025-05-02, type: terminate, line: L1}"]).is_ok());
    let late =
        billed(&[EXTRA, "{at: 2016-03-02, type: terminate}", "{at: 2016-03-03, type: sms, to: national}"]);
    assert!(late.is_err_and(|error| error.is_outside_contract && error.to_string().starts_with("event 3: ")));
}

#[test]
fn an_account_knows_whether_it_was_refused_and_which_terms_it_used_before_their_edition() {
    let catalog = Catalog::embedded();
    let opened = |event| {
        let history = history(&[event]);
        let mut account = Account::new(&catalog, &history, Options::default());
        account.apply(&history.events[0]).unwrap();
        (account.is_refused(), account.before_edition().join(" "))
    };
    assert_eq!(opened(EXTRA), (false, String::new()));
    assert_eq!(opened(FAMILY), (false, "xs-unlimited".to_owned()));
    assert!(opened("{at: 2011-04-01, type: activate, plan: aha-50, commitment_months: 24}").0);
}

/// Two months of calls and messages on two lines, from a seed, with a request in between.
fn busy(start: &str, request: &str) -> History {
    let mut seed = 1u64;
    let mut roll = |sides: u64| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (seed >> 33) % sides
    };
    let first = history(&[start]).events[0].at.day();
    let mut events = vec![start.to_owned()];
    for number in 0..360 {
        let at = first.plus_days(number / 6);
        let to = ["national", "national", "on-net", "on-net", "international", "premium"][roll(6) as usize];
        let line = if start.contains("L2") && roll(2) == 0 { "L2" } else { "L1" };
        let more = ["", "", "", "", "", ", roaming: world", ", unlisted_country: true"][roll(7) as usize];
        let seconds =
            [0, 1, 60, 60, 61, 300, 5399, 5400, 9000][roll(if number < 180 { 6 } else { 9 }) as usize];
        events.push(match roll(4) {
            0 => format!("{{at: {at}, type: sms, line: {line}, to: national, count: {}}}", 1 + roll(4)),
            _ => format!("{{at: {at}, type: call, line: {line}, to: {to}, seconds: {seconds}{more}}}"),
        });
        events.extend((number == 270).then(|| format!("{{at: {at}, {request}}}")));
    }
    history(&Vec::from_iter(events.iter().map(String::as_str)))
}

#[test]
fn a_record_rated_by_precedent_comes_out_as_if_rated_in_full() {
    let histories = [
        busy(EXTRA, "type: add-option, option: poruke"),
        busy(
            "{at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}",
            "type: add-member, line: P, prepaid: true",
        ),
        busy("{at: 2011-02-01, type: activate, plan: aha-25, commitment_months: 24}", "type: pay"),
        busy(
            "{at: 2025-02-15, type: activate, plan: unlimited-gb, members: [L2]}",
            "type: change-plan, plan: xs",
        ),
        busy(
            "{at: 2015-01-01, type: activate, plan: plusfamily-120, members: [L2]}",
            "type: change-plan, plan: plusfamily-40",
        ),
    ];
    let prices = "extra: {call_minute: {2016-01-01: 0.995, 2016-04-25: 1.50}}";
    let prices = crate::document::documents("prices", prices).unwrap().remove(0);
    let usual = Catalog::embedded().with_prices_over("prices", &prices).unwrap();
    let readings = ["allowance-rounding=exact", "setup-fee-in-allowance=waived", "rounding-stage=per-record"];
    let others = ["mid-period-allowance-change=from-date", "allowance-sharing=all-per-member"];
    for readings in [&[][..], &readings, &others, &["minutes-sms-bundle=shared"]] {
        let catalog = usual.with_readings(&Vec::from_iter(readings.iter().map(ToString::to_string))).unwrap();
        for history in &histories {
            let [quick, full] = [false, true].map(|explain| {
                let billed = bill(&catalog, history, Options { explain, ..Options::default() }).unwrap();
                (billed.outcome, Vec::from_iter(catalog.rules().map(|rule| billed.coverage.count(rule.id))))
            });
            assert!(quick == full, "{:?} under {readings:?}", history.signed_plan());
        }
    }
}

#[test]
fn after_a_transfer_the_operator_may_take_the_reduction_back_or_not() {
    let start = "{at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, direct_debit_discount: true}";
    let history = history(&[start, "{at: 2016-01-20, type: transfer}"]);
    let totals = [0, 1].map(|choices| {
        let billed = bill(&Catalog::embedded(), &history, Options { choices, ..Options::default() }).unwrap();
        (billed.choice_count, billed.outcome.bills[0].total.to_string())
    });
    assert_eq!(totals, [(1, "110.00".to_owned()), (1, "310.00".to_owned())]);
}

#[test]
fn a_member_meets_the_rule_on_overflow_only_beyond_the_limit() {
    let overflows = |members: usize, prepaid: bool| {
        let joining = (0..members)
            .map(|line| format!("{{at: 2015-01-02, type: add-member, line: M{line}, prepaid: {prepaid}}}"));
        let start = "{at: 2015-01-01, type: activate, plan: plusfamily-40}";
        let coverage = billed(&[start, &Vec::from_iter(joining).join(", ")]).unwrap().coverage;
        coverage.count("plusfamily.15.f".parse().unwrap())
    };
    assert_eq!([overflows(2, true), overflows(3, true)], [0, 1]);
    // The holder is one of the two postpaid lines.
    assert_eq!([overflows(1, false), overflows(2, false)], [0, 1]);
}

#[test]
fn the_rule_on_sharing_is_exercised_only_by_usage_from_a_pooled_allowance() {
    let exercises = |usage: &str| {
        let start = "{at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}";
        let count = |events| billed(events).unwrap().coverage.count("obitelj.2.a".parse().unwrap());
        let events = [start, &format!("{{at: 2017-01-02, {usage}}}")];
        count(&events[..]) > count(&events[..1])
    };
    assert!(exercises("type: call, to: national, seconds: 60"));
    assert!(!exercises("type: data, bytes: 1024"));
}

#[test]
fn an_unknown_plan_is_an_error_even_in_a_request_that_would_be_refused() {
    let unknown = || "nowhere".to_owned();
    // Built here, since the history reader refuses the name itself.
    let requests = [
        Action::ChangePlan(Box::new(PlanChange { plan: unknown(), ..PlanChange::default() })),
        Action::JoinGroup { plan: unknown() },
        Action::RemoveMember(Box::new(Leaving { plan: Some(unknown()), ..Leaving::default() })),
        Action::RemoveMember(Box::new(Leaving { remaining_plan: Some(unknown()), ..Leaving::default() })),
        Action::EarlyUpgrade { device: Box::default(), plan: Some(unknown()) },
    ];
    let mut ended = history(&[FAMILY, "{at: 2025-05-02, type: terminate}", "{at: 2025-05-02, type: pay}"]);
    for request in requests {
        ended.events[2].action = request;
        let error = bill(&Catalog::embedded(), &ended, Options::default()).unwrap_err();
        assert!(error.event == Some(2) && error.cause.contains("unknown plan `nowhere`"), "{error}");
    }
}
