//! Invoices and credit notes, with their VAT and their balances.

use rust_decimal::Decimal;

use super::billing::{Charge, Kind};
use super::calendar::{Day, Days};
use super::errors::{Error, Oddity};
use super::shape::{Layout, Shape};
use super::subscribers::Account;
use super::tariff::{cents, rounded, without_vat};

#[derive(Clone, Debug, Default)]
pub struct Figures {
    pub net: Decimal,
    pub vat: Decimal,
    pub rounding: Decimal,
    pub total: Decimal,
    pub prior_balance: Decimal,
    pub payments: Decimal,
    pub amount_due: Decimal,
}

#[derive(Clone, Debug)]
pub struct Document {
    pub number: String,
    /// A credit note's invoice.
    pub corrects: Option<String>,
    pub issued: Day,
    pub period: Days,
    pub lines: Vec<Charge>,
    pub figures: Figures,
}

impl Document {
    /// Net lines are rounded one by one, and a rounding line restores the sum with VAT.
    pub fn add_up(&mut self, net_lines: bool) {
        let total: Decimal = self.lines.iter().map(|line| line.gross).sum();
        let (net, vat) = if net_lines {
            let net: Decimal = self.lines.iter().map(|line| rounded(without_vat(line.gross))).sum();
            (net, rounded(net * cents(25)))
        } else {
            let net = rounded(without_vat(total));
            (net, total - net)
        };
        self.figures = Figures { net, vat, rounding: total - net - vat, total, ..Figures::default() };
    }
}

struct Issuer<'a> {
    account: &'a Account,
    shape: &'a Shape,
    documents: Vec<Document>,
}

impl Issuer<'_> {
    fn issue(
        &mut self,
        period: Days,
        days_after: i32,
        corrects: Option<String>,
        lines: Vec<Charge>,
    ) -> String {
        let series = if corrects.is_some() { "CN" } else { "IN" };
        let number = format!("{series}-{}{:02}", &self.account.id[1..], self.documents.len() + 1);
        let (issued, figures) = (period.last + days_after, Figures::default());
        let mut document = Document { number: number.clone(), corrects, issued, period, lines, figures };
        document.add_up(self.shape.net);
        self.documents.push(document);
        number
    }

    fn issue_with_error(&mut self, period: Days, lines: Vec<Charge>) {
        let error = self.account.error_in(period);
        if error == Some(Error::InvoiceMissing) {
            return;
        }
        self.issue(period, 1, None, lines.clone());
        let figures = &mut self.documents.last_mut().unwrap().figures;
        match error {
            Some(Error::TotalExceedsLines) => figures.total += cents(340),
            Some(Error::WrongStatedVat) => {
                let too_much = rounded(figures.net * cents(7));
                figures.vat += too_much;
                figures.total += too_much;
            }
            Some(Error::IssuedTwice) => drop(self.issue(period, 3, None, lines)),
            _ => {}
        }
    }

    /// Returns the line, if any, that the next invoice must carry.
    fn issue_with_oddity(
        &mut self,
        oddity: Oddity,
        period: Days,
        lines: Vec<Charge>,
        last: bool,
    ) -> Option<Charge> {
        let number = lines[0].number.clone();
        let line = |kind, amount| Charge::new(kind, &number, cents(amount));
        let with = |more| [lines.clone(), vec![more]].concat();
        let overcharged = with(line(Kind::Calls, 435));
        // Without lines, nothing would tell a refund or a gift on an invoice from an undercharge.
        let has_lines = self.shape.layout != Layout::TotalsOnly;
        match oddity {
            Oddity::CancelledAndReissued => {
                let reversed =
                    overcharged.iter().map(|line| Charge { gross: -line.gross, ..line.clone() }).collect();
                let wrong = self.issue(period, 1, None, overcharged);
                self.issue(period, 8, Some(wrong), reversed);
                self.issue(period, 8, None, lines);
            }
            Oddity::OverchargeRefundedOnNextBill if has_lines && !last => {
                let about = self.issue(period, 1, None, overcharged);
                return Some(Charge { about, ..line(Kind::Refund, -435) });
            }
            Oddity::OverchargeCredited | Oddity::OverchargeRefundedOnNextBill => {
                let wrong = self.issue(period, 1, None, overcharged);
                self.issue(period, 12, Some(wrong), vec![line(Kind::Calls, -435)]);
            }
            Oddity::GoodwillLine if has_lines => {
                drop(self.issue(period, 1, None, with(line(Kind::Goodwill, -300))))
            }
            Oddity::GoodwillCreditNote | Oddity::GoodwillLine => {
                let right = self.issue(period, 1, None, lines);
                self.issue(period, 6, Some(right), vec![line(Kind::Goodwill, -300)]);
            }
            Oddity::UnpaidBalance => drop(self.issue(period, 1, None, lines)),
        }
        None
    }
}

/// The account's documents for its periods' lines, in the order of issue.
pub fn issued(account: &Account, shape: &Shape, mut bills: Vec<(Days, Vec<Charge>)>) -> Vec<Document> {
    bills.retain(|(_, lines)| !lines.is_empty());
    let last = bills.last().map(|(period, _)| *period);
    let mut issuer = Issuer { account, shape, documents: Vec::new() };
    let mut refund = None;
    for (period, mut lines) in bills {
        lines.extend(refund.take());
        match account.oddity.filter(|_| period == account.marked) {
            Some(oddity) => refund = issuer.issue_with_oddity(oddity, period, lines, Some(period) == last),
            None => issuer.issue_with_error(period, lines),
        }
    }
    carry_balances(account, &mut issuer.documents);
    issuer.documents
}

/// Only a period's regular invoice shows the balance, but every document adds to it.
pub fn carry_balances(account: &Account, documents: &mut [Document]) {
    let Some(first) = documents.first() else { return };
    let oldest = &account.subscriptions[0];
    // What the invoice before the export's first had left to pay.
    let mut balance =
        cents(if oldest.lines[0].start < first.period.first { oldest.plan.fee + 217 } else { 0 });
    for Document { period, issued, figures, .. } in documents {
        if *issued == period.last + 1 {
            let unpaid = account.oddity == Some(Oddity::UnpaidBalance) && *period == account.marked;
            figures.prior_balance = balance;
            figures.payments = if unpaid { Decimal::ZERO } else { balance.max(Decimal::ZERO) };
        }
        balance += figures.total - figures.payments;
        let ignored = account.error_in(*period) == Some(Error::PaymentIgnored);
        let deducted = if ignored { Decimal::ZERO } else { figures.payments };
        figures.amount_due = figures.prior_balance - deducted + figures.total;
    }
}
