use super::*;
use crate::domain::LineKind::{Calls, ExitFee, MonthlyFee};
use crate::domain::{Bill, BillLine, Decision, Moment, Notice, NoticeKind, PrepaidStatement};

fn money(text: &str) -> Money {
    text.parse().unwrap()
}

fn bill(period: &str, lines: &[(LineKind, &str)]) -> Bill {
    let line = |&(kind, amount): &(LineKind, &str)| BillLine {
        line: None,
        kind,
        amount: money(amount),
        rule: format!("t.{kind}").parse().ok(),
    };
    let lines: Vec<BillLine> = lines.iter().map(line).collect();
    let bare = Bill::of_total(period.parse().unwrap(), lines.iter().map(|line| line.amount).sum());
    Bill { currency: "HRK".parse().ok(), lines: Some(lines), ..bare }
}

fn march() -> Bill {
    bill("2016-03", &[(MonthlyFee, "100"), (Calls, "9.90")])
}

fn outcome(bills: Vec<Bill>) -> Outcome {
    Outcome { account: "A".into(), bills, ..Outcome::default() }
}

fn stakes_under(settings: &Settings, actual: Vec<Bill>) -> Vec<String> {
    let findings = outcomes(&outcome(vec![march()]), &outcome(actual), settings).findings;
    findings.iter().map(|one| one.difference.map_or("-".into(), |money| money.amount.to_string())).collect()
}

fn stakes(actual: Vec<Bill>) -> Vec<String> {
    stakes_under(&Settings::default(), actual)
}

#[test]
fn lines_are_compared_on_each_kinds_sum() {
    let split = bill("2016-03", &[(Calls, "4.95"), (MonthlyFee, "100"), (Calls, "4.95"), (ExitFee, "0")]);
    let same = outcomes(&outcome(vec![march()]), &outcome(vec![split]), &Settings::default());
    assert_eq!((same.findings.len(), same.compared.bills, same.compared.lines), (0, 1, 2));

    let wrong = outcome(vec![bill("2016-03", &[(MonthlyFee, "100"), (Calls, "11")])]);
    let [finding] = &outcomes(&outcome(vec![march()]), &wrong, &Settings::default()).findings[..] else {
        panic!()
    };
    assert_eq!(finding.rule.unwrap().as_str(), "t.calls");
    assert_eq!((finding.expected.as_deref(), finding.actual.as_deref()), (Some("9.90"), Some("11.00")));
}

#[test]
fn the_money_in_the_findings_is_the_difference_in_the_total() {
    let dear = bill("2016-03", &[(MonthlyFee, "101"), (Calls, "9.90")]);
    assert_eq!(stakes(vec![dear.clone()]), ["1.00"]);
    assert_eq!(stakes(vec![Bill { total: money("115.90"), ..dear.clone() }]), ["1.00", "5.00"]);
    assert_eq!(stakes(vec![Bill { total: money("109.90"), ..dear }]), ["-"]);
    assert_eq!(stakes(vec![Bill { total: money("100"), ..march() }]), ["-9.90"]);
}

#[test]
fn a_bare_total_is_compared_and_the_rest_is_listed() {
    let bare = outcome(vec![Bill::of_total(march().period, money("110"))]);
    let result = outcomes(&outcome(vec![march()]), &bare, &Settings::default());
    assert_eq!(result.findings[0].difference.unwrap().amount, money("0.10"));
    assert_eq!(Vec::from_iter(result.not_compared), [Omission::Lines, Omission::Currency, Omission::Notices]);
}

#[test]
fn missing_extra_and_duplicate_bills_are_findings() {
    assert_eq!(stakes(vec![]), ["-109.90"]);
    assert_eq!(stakes(vec![march(), bill("2016-04", &[(MonthlyFee, "100")])]), ["100.00"]);
    assert_eq!(stakes(vec![march(), march()]), ["109.90"]);
    assert_eq!(stakes(vec![bill("2016-03", &[(Calls, "5")]), march()]), ["5.00"]);
    assert!(stakes(vec![march(), bill("2016-04", &[])]).is_empty());
}

#[test]
fn a_period_may_be_split_over_invoices() {
    let (fee, calls) = (bill("2016-03", &[(MonthlyFee, "100")]), bill("2016-03", &[(Calls, "9.90")]));
    assert!(stakes(vec![calls.clone(), fee.clone()]).is_empty());
    assert_eq!(stakes(vec![calls.clone(), fee, calls]), ["9.90"]);
}

#[test]
fn amounts_in_another_currency_are_not_subtracted() {
    assert_eq!(stakes(vec![Bill { currency: "EUR".parse().ok(), total: money("14.59"), ..march() }]), ["-"]);
}

#[test]
fn the_tolerance_holds_for_each_line() {
    let cent = Settings { tolerance: money("0.01"), ..Settings::default() };
    assert!(
        stakes_under(&cent, vec![bill("2016-03", &[(MonthlyFee, "100.01"), (Calls, "9.91")])]).is_empty()
    );
    assert_eq!(
        stakes_under(&cent, vec![bill("2016-03", &[(MonthlyFee, "100.02"), (Calls, "9.91")])]),
        ["0.02"]
    );
}

#[test]
fn only_kinds_in_scope_count() {
    let fees = Settings { kinds: Some(vec![MonthlyFee]), ..Settings::default() };
    assert!(stakes_under(&fees, vec![bill("2016-03", &[(MonthlyFee, "100"), (Calls, "77")])]).is_empty());
    assert!(stakes_under(&fees, vec![Bill::of_total(march().period, money("100"))]).is_empty());
    assert_eq!(stakes_under(&fees, vec![bill("2016-03", &[(MonthlyFee, "90")])]), ["-10.00"]);
}

#[test]
fn decisions_are_paired_by_event() {
    let decided = |answers: &[(&str, bool)]| {
        let decision = |&(event, accepted): &(&str, bool)| Decision {
            event: event.into(),
            accepted,
            rule: None,
            device_price: None,
        };
        Outcome { decisions: Some(answers.iter().map(decision).collect()), ..Outcome::default() }
    };
    let right = decided(&[("1", true), ("2", false)]);
    let wrong = |answers: &[(&str, bool)]| -> Vec<String> {
        let findings = outcomes(&right, &decided(answers), &Settings::default()).findings;
        findings.into_iter().map(|one| format!("{} {}", one.record.unwrap(), one.actual.unwrap())).collect()
    };
    assert!(wrong(&[("2", false), ("1", true)]).is_empty());
    assert_eq!(wrong(&[("1", true), ("2", true)]), ["2 accepted"]);
    assert_eq!(wrong(&[("1", true)]), ["2 none"]);
}

#[test]
fn notices_are_counted_by_period_kind_and_line() {
    let sent = |notices: &[(i64, Option<&str>)]| {
        let notice = |&(day, line): &(i64, Option<&str>)| Notice {
            at: Moment::with_offset(day * 86_400, 0),
            kind: NoticeKind::MinutesUsed,
            line: line.map(str::to_owned),
            rule: None,
        };
        Outcome { notices: Some(notices.iter().map(notice).collect()), ..Outcome::default() }
    };
    let count = |notices: &[(i64, Option<&str>)]| {
        outcomes(&sent(&[(3, Some("L1"))]), &sent(notices), &Settings::default()).findings.len()
    };
    assert_eq!((count(&[(20, Some("L1"))]), count(&[(20, None)])), (0, 0));
    assert_eq!((count(&[]), count(&[(3, None), (4, None)])), (1, 1));
    assert_eq!((count(&[(40, Some("L1"))]), count(&[(3, Some("L2"))])), (2, 2));
}

#[test]
fn credit_that_never_arrived_is_owed() {
    let credited = |amount| {
        let statement = PrepaidStatement { line: "P".into(), credited: money(amount), ..Default::default() };
        outcome(vec![Bill { prepaid: Some(vec![statement]), ..march() }])
    };
    let lost = outcomes(&credited("50"), &credited("0"), &Settings::default());
    assert_eq!(lost.findings[0].difference.unwrap().amount, money("50"));
    let silent = outcomes(&credited("50"), &outcome(vec![march()]), &Settings::default());
    assert!(silent.findings.is_empty() && silent.not_compared.contains(&Omission::PrepaidAccounts));
}

#[test]
fn an_invoice_that_a_credit_note_cancels_is_not_owed() {
    let [wrong, credit] = ["150", "-150"].map(|fee| bill("2016-03", &[(MonthlyFee, fee)]));
    assert_eq!(stakes(vec![wrong.clone(), credit.clone(), march()]), [""; 0]);
    assert_eq!(stakes(vec![wrong.clone(), wrong.clone(), credit.clone(), march()]), ["150.00"]);
    assert_eq!(stakes(vec![wrong, credit]), ["-109.90"]);
}

#[test]
fn a_request_cannot_be_both_refused_and_accepted() {
    let deciding = |answers: &[bool]| {
        let decision = |&accepted| Decision { event: "1".into(), accepted, rule: None, device_price: None };
        Outcome { decisions: Some(answers.iter().map(decision).collect()), ..outcome(vec![march()]) }
    };
    let count =
        |answers| outcomes(&deciding(&[false]), &deciding(answers), &Settings::default()).findings.len();
    assert_eq!([count(&[false, false]), count(&[false, true]), count(&[true, false])], [0, 1, 1]);
}
