//! Invoices, credit notes and the contracts behind them.

use super::{ON_M, audit, audit_lines};

const TOTALS: &str = "invoice_no,account_no,period,document_type,status,ref_invoice,total";
const FEES: &str = "invoice_no,account_no,period,document_type,status,ref_invoice,kind,amount";
const HEADERS: &str = "invoice_no,account_no,period,net,vat,total,prior_balance,payments,amount_due";
const FEBRUARY: &str = "R1,A1,2024-02,19.20,4.80,24.00,0,0,24.00";

fn audit_table(header: &str, rows: &str) -> super::Audited {
    audit(ON_M, &[("bills", &format!("{header};{rows}"))])
}

fn audit_with_lines(header: &str, lines: &str) -> super::Audited {
    audit(ON_M, &[("bills", &format!("{HEADERS};{header}")), ("bills", lines)])
}

#[test]
fn an_invoice_that_was_cancelled_or_replaced_is_no_duplicate() {
    let right = "R2,A1,2024-02,invoice,paid";
    audit_table(TOTALS, &format!("R1,A1,2024-02,invoice,CANCELLED,,30;{right},,24"))
        .passes()
        .leaves_out("cancelled");
    audit_table(TOTALS, &format!("R1,A1,2024-02,invoice,,,30;{right},R1,24")).passes().leaves_out("replaces");
    audit_table(TOTALS, &format!("R1,A1,2024-02,invoice,,,24;{right},,24"))
        .overcharges("24")
        .blames("invoice-issued-twice");
}

#[test]
fn a_credit_pays_back_only_the_invoice_that_it_is_for() {
    let wrong = "R1,A1,2024-02,invoice,,,monthly-fee,34;C1,A1,2024-02,credit note,";
    audit_table(FEES, &format!("{wrong},R1,monthly-fee,-10")).passes();
    audit_table(FEES, &format!("{wrong},R1,monthly-fee,-4")).overcharges("6");
    audit_table(FEES, &format!("{wrong},R0,monthly-fee,-10")).overcharges("10");
    audit_table(
        TOTALS,
        "R1,A1,2024-02,invoice,,,34;C1,A1,2024-02,credit note,,R1,4;C2,A1,2024-02,credit note,,R1,6",
    )
    .passes();
}

#[test]
fn a_negative_line_on_the_next_bill_pays_an_overcharge_back() {
    let bills = "A1,2024-02,monthly-fee,34;A1,2024-03,monthly-fee,24";
    audit_lines(ON_M, bills).overcharges("10");
    for text in ["Refund", "Adjustment", "Korekcija", "monthly-fee"] {
        let paid = audit_lines(ON_M, &format!("{bills};A1,2024-03,{text},-10")).passes();
        assert!(paid.result["paid_back"].to_string().contains("10.00"), "{text}");
    }
    audit_lines(ON_M, &format!("{bills};A1,2024-03,Correction,10"))
        .overcharges("10")
        .leaves_out("no known kind");
}

#[test]
fn an_invoice_is_held_to_its_own_figures_and_to_the_one_before() {
    audit_table(HEADERS, &format!("{FEBRUARY};R2,A1,2024-03,19.20,4.80,24.00,24,24,24")).passes();
    audit_table(HEADERS, &format!("{FEBRUARY};R2,A1,2024-03,19.20,4.80,24.00,44,24,44")).overcharges("20");
    audit_table(HEADERS, "R1,A1,2024-02,19.20,4.80,29.00,0,0,29.00").overcharges("5");
}

#[test]
fn lines_join_their_header_however_they_write_their_vat() {
    audit_with_lines(
        FEBRUARY,
        "invoice_no,description,amount;R1,Monthly fee,19.20;R1,PDV 25%,4.80;R1,Ukupno,24.00",
    )
    .passes();
    let net = "invoice_no,description,net,vat_rate;R1,Mjesec\u{30c}na naknada,19.20";
    let as_fraction = audit_with_lines(FEBRUARY, &format!("{net},0.25")).passes();
    assert_eq!(as_fraction.result["accounting"]["billed"]["agreed"]["EUR"], "24.00");
    audit_with_lines(FEBRUARY, &format!("{net},25;R9,Monthly fee,19.20,25"))
        .passes()
        .leaves_out("header was not given");
    audit_with_lines("R1,A1,2024-02,19.20,5.76,24.96,0,0,24.96", &format!("{net},30")).overcharges("0.96");
}

#[test]
fn a_bill_from_before_the_contract_or_after_it_is_not_due() {
    let bills = "A1,2024-02,monthly-fee,24;A1,2024-03,monthly-fee,24";
    audit_lines("A1,385985550001,M,2024-03-01,,1", bills).overcharges("24");
    audit_lines("A1,385985550001,M,2020-01-10,2024-02-29,1", bills)
        .overcharges("24")
        .blames("billed-after-exit");
}

#[test]
fn a_cycle_goes_back_to_its_day_after_february() {
    let on_31st = |last: &str| {
        let bills = format!(
            "account,period_start,period_end,total;A1,2024-01-31,2024-02-28,24;A1,2024-02-29,{last},24"
        );
        let other = "A2,2024-01-31,2024-02-28,24;A2,2024-02-29,2024-03-30,24";
        let subscriptions = "A1,385985550001,M,2020-01-10,,31;A2,385985550002,M,2020-01-10,,31";
        audit(subscriptions, &[("bills", &format!("{bills};{other}"))])
    };
    on_31st("2024-03-30").passes();
    assert_eq!(on_31st("2024-03-28").overcharges("0").result["findings"][0]["check"], "period-dates");
}

#[test]
fn an_account_is_the_same_without_its_leading_zeros() {
    audit_lines("00123,385985550001,M,2020-01-10,,1", "123,2024-02,monthly-fee,25").overcharges("1");
}

#[test]
fn an_unknown_plan_that_ended_long_ago_is_not_needed() {
    let subscriptions = format!("A1,385985550009,Old Gold,2015-01-01,2019-05-31,1;{ON_M}");
    audit_lines(&subscriptions, "A1,2024-02,monthly-fee,24").passes();
}
