use super::Explainer;
use crate::diff::{self, Settings};
use crate::domain::{Finding, History, LineKind, Money, Outcome};
use crate::engine::{self, Options};
use crate::import;
use crate::spec::Catalog;
use crate::systems::{Factory, faults};

/// 50 minutes are included. Two calls of 24 min 1 s spend them by the unit, but not by the second.
const CALLS: &str = "
account: A
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 1441}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 1441}
  - {at: 2016-03-04T10:00:00, type: call, to: national, seconds: 60}
";

const EXIT: &str = "
account: A
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 500.00}
  - {at: 2016-08-31, type: terminate}
";

fn history(text: &str) -> History {
    import::histories(&Catalog::embedded(), "test", text).unwrap().remove(0).history
}

fn billed_with(history: &History, readings: &[&str]) -> Outcome {
    let readings = Vec::from_iter(readings.iter().map(|reading| reading.to_string()));
    engine::bill(&Catalog::embedded().with_readings(&readings).unwrap(), history, Options::default())
        .unwrap()
        .outcome
}

fn explained(history: &History, actual: Outcome) -> Vec<Finding> {
    let (actual, settings) = (Outcome { notices: None, ..actual }, Settings::default());
    let mut findings = diff::outcomes(&billed_with(history, &[]), &actual, &settings).findings;
    assert!(!findings.is_empty());
    Explainer::new(&Catalog::embedded()).name_causes(history, &actual, &settings, &mut findings);
    findings
}

#[test]
fn each_line_gets_the_reading_that_changed_it() {
    let history = history(CALLS);
    let actual = billed_with(&history, &["allowance-rounding=exact", "setup-fee-in-allowance=waived"]);
    let findings = explained(&history, actual);
    let causes =
        Vec::from_iter(findings.iter().map(|one| (one.kind.unwrap(), one.cause.as_deref().unwrap())));
    let expected = [
        (LineKind::Calls, "allowance-rounding=exact"),
        (LineKind::CallSetup, "setup-fee-in-allowance=waived"),
    ];
    assert_eq!(causes, expected);
}

#[test]
fn readings_that_explain_a_total_only_together_share_its_money() {
    let history = history(CALLS);
    let mut actual = billed_with(&history, &["allowance-rounding=exact", "setup-fee-in-allowance=waived"]);
    actual.bills[0].lines = None;
    let [finding] = &explained(&history, actual)[..] else { panic!() };
    assert_eq!(finding.cause.as_deref(), Some("allowance-rounding=exact + setup-fee-in-allowance=waived"));
    assert_eq!(finding.shares, [Money::from_cents(-99), Money::from_cents(-75)]);
}

#[test]
fn a_planted_fault_is_named() {
    let (catalog, history) = (Catalog::embedded(), history(CALLS));
    let faulty = Factory::planted(&catalog, faults::find("setup-overwrites-access-fee").unwrap());
    let findings = explained(&history, faulty.start().unwrap().bill(&history).unwrap());
    assert!(
        findings.iter().all(|one| one.cause.as_deref() == Some("setup-overwrites-access-fee")),
        "{findings:?}"
    );
}

#[test]
fn an_arbitrary_amount_has_no_cause() {
    let history = history(EXIT);
    let mut actual = billed_with(&history, &[]);
    let last = actual.bills.last_mut().unwrap();
    (last.total, last.lines) = (last.total + Money::from_cents(1234), None);
    assert_eq!(explained(&history, actual)[0].cause, None);
}

#[test]
fn a_reading_is_not_named_where_the_rest_of_the_outcome_refutes_it() {
    let april = "  - {at: 2016-04-04T10:00:00, type: call, to: national, seconds: 60}\n";
    let history = history(&format!("{CALLS}{april}"));
    let mut actual = billed_with(&history, &[]);
    actual.bills[1] = billed_with(&history, &["setup-fee-in-allowance=waived"]).bills.remove(1);
    assert_eq!(explained(&history, actual)[0].cause, None);
}
