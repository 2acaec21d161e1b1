//! What is judged, and what is not, where a history or a bill leaves something unknown.

use super::{CATALOG, Sketch, history, node};
use crate::document;
use crate::domain::{BillLine, LineKind, Outcome};
use crate::invariants::{Evidence, Tally, check_with};
use crate::spec::Catalog;

/// Each breach with its bound, and then the number of bills that were skipped.
fn judged(
    catalog: &Catalog,
    evidence: &Evidence,
    text: &str,
    bills: &str,
    edit: impl Fn(&mut Outcome),
) -> Vec<String> {
    let history = history(&node(&format!("account: A1\n{text}")), &[]);
    let sketch: Sketch = document::decode("", &node(&format!("bills: {bills}"))).unwrap();
    let (mut outcome, mut tally) = (sketch.outcome(&history), Tally::default());
    edit(&mut outcome);
    let findings = check_with(catalog, &history, &outcome, evidence, None, &mut tally);
    let breaches = findings.into_iter().map(|it| format!("{} {}", it.check, it.expected.unwrap()));
    breaches.chain(tally.skipped().map(|(_, bills)| format!("{bills} skipped"))).collect()
}

fn plain(text: &str, bills: &str) -> Vec<String> {
    judged(&CATALOG, &Evidence::default(), text, bills, |_| {})
}

const NONE: [&str; 0] = [];

#[test]
fn a_part_period_goes_by_the_days_of_its_own_cycle() {
    // From 2016-02-15 to 2016-03-14 is 29 days, and 10 of them are served.
    let text = "cycle_day: 15\nevents: [{at: 2016-03-05, type: activate, plan: extra-prica-s}]";
    assert_eq!(plain(text, "{2016-02: {monthly-fee: 34.48, access-fee: 3.45}}"), NONE);
    assert_eq!(plain(text, "{2016-02: {monthly-fee: 32.26, access-fee: 3.45}}"), ["fee-as-listed 34.48"]);
}

#[test]
fn an_opening_bounds_the_exit_fee_by_what_it_states() {
    let with = |commitment: &str, fee: &str| {
        let text = format!(
            "events:\n- {{at: 2016-03-01, type: opening, plan: extra-prica-s, members: [], commitment: {commitment}}}\n\
             - {{at: 2016-03-31, type: terminate}}"
        );
        plain(&text, &format!("{{2016-03: {{monthly-fee: 100, access-fee: 10, exit-fee: {fee}}}}}"))
    };
    assert_eq!(with("{until: 2016-08-31, discount: 300}", "300"), NONE);
    assert_eq!(with("{until: 2016-08-31, discount: 300}", "301"), ["exit-fee-lesser-of 300.00"]);
    assert_eq!(with("{until: 2016-08-31}", "500"), NONE);
    assert_eq!(with("{until: 2016-08-31}", "501"), ["exit-fee-lesser-of 500.00"]);
}

#[test]
fn rises_before_an_opening_do_not_use_up_the_years_indexation() {
    let text = "until: 2025-05-31\nevents: [{at: 2025-03-01, type: opening, plan: s, members: []}]";
    let bills = |last| {
        format!(
            "{{2025-03: {{monthly-fee: 21}}, 2025-04: {{monthly-fee: 21}}, 2025-05: {{monthly-fee: {last}}}}}"
        )
    };
    assert_eq!(plain(text, &bills("21.63")), NONE);
    assert_eq!(plain(text, &bills("22.00")), ["index-within-rate 21.63"]);
}

#[test]
fn a_carried_out_move_down_is_not_judged_and_holds_from_its_day() {
    let text = "events:\n- {at: 2016-04-01, type: activate, plan: extra-prica-s, commitment_months: 24}\n\
                - {at: 2016-04-16, type: change-plan, plan: extra-prica-xs, carried_out: true}";
    assert_eq!(plain(text, "{2016-04: {monthly-fee: 75, access-fee: 10}}"), NONE);
    assert_eq!(plain(text, "{2016-04: {monthly-fee: 100, access-fee: 10}}"), ["fee-as-listed 75.00"]);
}

#[test]
fn several_subscriptions_are_judged_where_the_lines_name_them() {
    let text = "events:\n- {at: 2016-04-01, type: activate, plan: extra-prica-s}\n\
                - {at: 2016-04-01, type: activate, plan: extra-prica-xs, line: B}";
    let with = |first: &str, second: &str, is_named: bool| {
        let evidence = Evidence { kinds: Some(vec![LineKind::MonthlyFee]), ..Evidence::default() };
        judged(&CATALOG, &evidence, text, "{2016-04: {total: 150}}", |outcome| {
            let line = |(amount, line): (&str, &str)| BillLine {
                line: is_named.then(|| line.to_owned()),
                ..BillLine::new(LineKind::MonthlyFee, amount.parse().unwrap(), None)
            };
            outcome.bills[0].lines = Some([(first, "L1"), (second, "B")].map(line).to_vec());
        })
    };
    assert_eq!(with("100", "50", true), NONE);
    assert_eq!(with("90", "60", true), ["fee-as-listed 100.00", "fee-as-listed 50.00"]);
    assert_eq!(with("90", "60", false), ["1 skipped"]);
    assert_eq!(with("100", "60", false), ["fee-as-listed 150.00", "1 skipped"]);
}

#[test]
fn the_remaining_fees_are_bounded_on_terms_that_can_be_indexed() {
    let clause = CATALOG.plan("s").unwrap().terms.indexation.clone();
    let catalog = CATALOG.with_terms_changed(|terms| terms.indexation.clone_from(&clause));
    let text = "events:\n- {at: 2016-04-01, type: activate, plan: extra-prica-s, commitment_months: 12, discount: 9000}\n\
                - {at: 2017-01-31, type: terminate}";
    let with = |fee| {
        let bills = format!("{{2017-01: {{monthly-fee: 100, access-fee: 10, exit-fee: {fee}}}}}");
        judged(&catalog, &Evidence::default(), text, &bills, |_| {})
    };
    assert_eq!(with("200"), NONE);
    assert!(with("2000")[0].starts_with("exit-fee-lesser-of"));
}

#[test]
fn an_itemised_bill_must_reach_the_minimum_even_where_its_usage_is_unknown() {
    let tariff = CATALOG.tariffs().find(|it| it.terms.minimum_spend.is_some()).unwrap();
    let text = format!("events: [{{at: 2014-03-01, type: opening, plan: {}, members: []}}]", tariff.plan.id);
    let kinds = Some(vec![LineKind::MinimumSpend]);
    let evidence = Evidence { kinds, usage_periods: Some(Vec::new()), ..Evidence::default() };
    let found = judged(&CATALOG, &evidence, &text, "{2014-03: {calls: 1}}", |_| {});
    assert!(found[0].starts_with("minimum-spend"), "{found:?}");
}
