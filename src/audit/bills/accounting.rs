//! Counts each document and each unit of its money as agreed, wrong or not compared.

use std::collections::BTreeSet;

use super::pairing::BLIND_TOTALS;
use super::{BillCheck, Reconciled, Refunds};
use crate::audit::Work;
use crate::audit::account::AuditedAccount;
use crate::audit::documents::{Documents, VoidReason, arithmetic};
use crate::audit::evidence::Source;
use crate::diff::Comparison;
use crate::domain::{Currency, Money, YearMonth};
use crate::import::{Invoice, Row};
use crate::results::RunStats;

const NOT_GIVEN: &str = "bills of periods for which none were given";

fn set_aside(
    stats: &mut RunStats,
    reason: &str,
    (currency, amount): (Currency, Money),
    documents: u64,
    row: &Row,
) {
    stats.unchecked(reason).add(Some((currency, amount)), || Some(row.location()));
    stats.accounting.bills.not_compared += documents;
    stats.accounting.billed.not_compared.add(currency, amount);
}

fn count_compared(
    stats: &mut RunStats,
    is_wrong: bool,
    (currency, amount): (Currency, Money),
    documents: u64,
) {
    *stats.accounting.bills.compared(is_wrong) += documents;
    stats.accounting.billed.compared(is_wrong).add(currency, amount);
}

/// Those of an account that cannot be judged.
pub fn set_aside_documents(documents: &Documents, reason: &str, stats: &mut RunStats) {
    let reason = format!("bills ({reason})");
    let bills = documents.bills.iter().map(|it| ((it.currency, it.total.amount), it.documents, &it.row));
    let credits = documents.credits.iter().map(|it| ((it.currency, -it.gross.amount), it.documents, &it.row));
    let void = documents.void.iter().map(|it| ((it.currency, it.amount), it.documents, &it.row));
    bills
        .chain(credits)
        .chain(void)
        .for_each(|(money, count, row)| set_aside(stats, &reason, money, count, row));
}

/// Those of an invoice that belongs to no account.
pub fn set_aside_lines(lines: &Invoice, usual: Currency, stats: &mut RunStats) {
    let (currency, amount) = (lines.currency.unwrap_or(usual), lines.sum_of_charges());
    stats.accounting.bills.given += 1;
    stats.accounting.billed.given.add(currency, amount);
    set_aside(stats, "invoice lines whose header was not given", (currency, amount), 1, &lines.row);
}

pub(super) fn count_comparison(
    audited: &AuditedAccount,
    comparison: &Comparison,
    reconciled: &Reconciled,
    work: &mut Work,
) {
    let (stats, evidence) = (&mut work.stats, &audited.evidence);
    stats.compared.bills += comparison.compared.bills;
    stats.compared.decisions += comparison.compared.decisions;
    stats.compared.notices += comparison.compared.notices;
    work.has_seen_notices |= reconciled.actual.notices.is_some();
    comparison.not_compared.iter().for_each(|omission| stats.did_not_compare(omission.to_string(), 1));
    let first = audited.history().events.first().filter(|_| evidence.source == Source::History);
    let earlier = first.map_or(0, |event| evidence.span.0.periods_since(audited.period_of(event.at.day())));
    stats.did_not_compare(
        NOT_GIVEN,
        reconciled.not_given.len() as u64 + u64::from(earlier.max(0).unsigned_abs()),
    );
    let regrouped = reconciled.periods.iter().filter(|bills| bills.paired.is_regrouped).count();
    stats.did_not_compare(
        "how a right sum is divided among lines (they are grouped otherwise)",
        regrouped as u64,
    );
    let checks = audited.documents().arithmetic.len() as u64;
    stats.exercised(arithmetic::CHECK, arithmetic::DESCRIPTION, checks);
}

impl BillCheck {
    /// `wrong` are the periods whose bills have a finding.
    pub fn count_documents(
        &self,
        audited: &AuditedAccount,
        wrong: &BTreeSet<YearMonth>,
        refunds: &Refunds,
        stats: &mut RunStats,
    ) {
        let documents = audited.documents();
        for bills in &self.reconciled.periods {
            let (issued, paired) = (&bills.issued, &bills.paired);
            let mut compared = issued.total.amount;
            for (reason, amount, row) in &paired.set_aside {
                let count = if paired.is_blind { issued.documents } else { 0 };
                set_aside(stats, reason, (issued.currency, *amount), count, row);
                compared -= *amount;
                if reason == BLIND_TOTALS {
                    let why =
                        "some totals are above the fees, and the usage that would explain them was not given";
                    stats.stopped = Some(why.to_owned());
                }
            }
            let repeats = bills
                .repeats
                .iter()
                .map(|it| (!it.total.amount.is_zero(), it.currency, it.total.amount, it.documents));
            let own = (wrong.contains(&issued.period.name()), issued.currency, compared, issued.documents);
            for (is_wrong, currency, amount, count) in repeats.chain((!paired.is_blind).then_some(own)) {
                count_compared(stats, is_wrong, (currency, amount), count);
                stats.compared.billed.add(currency, amount);
            }
        }
        for bill in documents.bills.iter().filter(|bill| !audited.evidence.audits_bill(bill.period)) {
            let reason = format!("bills ({})", audited.left_out);
            set_aside(stats, &reason, (bill.currency, bill.total.amount), bill.documents, &bill.row);
        }
        for (credit, used) in documents.credits.iter().zip(&refunds.used) {
            let (left, is_used) = (credit.gross.amount - *used, !used.is_zero());
            count_compared(
                stats,
                false,
                (credit.currency, -*used),
                if is_used { credit.documents } else { 0 },
            );
            if !(is_used && left.is_zero()) {
                let count = if is_used { 0 } else { credit.documents };
                set_aside(
                    stats,
                    "credits that pay back no overcharge seen here, such as goodwill",
                    (credit.currency, -left),
                    count,
                    &credit.row,
                );
            }
        }
        for void in &documents.void {
            let money = (void.currency, void.amount);
            let reason = match void.reason {
                VoidReason::Copy => "second copies of an invoice",
                VoidReason::Status => "invoices whose status is cancelled or draft",
                VoidReason::Replaced => "invoices that a later one replaces",
                VoidReason::Credited if documents.of_period(void.period).is_empty() => {
                    "cancelled invoices that the files do not issue again"
                }
                VoidReason::Credited => {
                    count_compared(stats, false, money, void.documents);
                    continue;
                }
            };
            set_aside(stats, reason, money, void.documents, &void.row);
        }
    }
}
