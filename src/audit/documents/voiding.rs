//! The invoices that do not count: copies, and those that were cancelled or replaced.

use super::Documents;
use super::arithmetic::Stated;
use crate::domain::{Currency, LineKind, Money, Period};
use crate::import::Row;

pub struct Void {
    pub period: Period,
    pub currency: Currency,
    /// Nothing where a credit note cancels it.
    pub amount: Money,
    pub documents: u64,
    pub row: Row,
    pub reason: VoidReason,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum VoidReason {
    Copy,
    Credited,
    Status,
    Replaced,
}

impl Documents {
    fn add_void(&mut self, of: &Stated, amount: Money, reason: VoidReason) {
        let (period, currency, row) = (of.period, of.currency, of.invoice.row.clone());
        self.void.push(Void {
            period,
            currency,
            amount,
            documents: if reason == VoidReason::Credited { 2 } else { 1 },
            row,
            reason,
        });
    }

    /// An invoice that two extracts both hold was issued once.
    pub(super) fn drop_copies(&mut self, stated: &mut Vec<Stated>) {
        stated.dedup_by(|later, earlier| {
            let key = |it: &Stated| (it.invoice.number.clone(), it.period, it.gross.total.amount);
            let is_copy = !later.invoice.number.is_empty() && key(later) == key(earlier);
            if is_copy {
                self.add_void(later, later.gross.total.amount, VoidReason::Copy);
            }
            is_copy
        });
    }

    /// An invoice and the credit note that cancels it leave nothing to pay.
    pub(super) fn drop_cancelled(&mut self, stated: &mut Vec<Stated>) {
        let cancels = |note: &Stated, invoice: &Stated| {
            let is_named =
                note.invoice.corrects.is_empty() || note.invoice.corrects == invoice.invoice.number;
            is_named
                && invoice.gross.total.amount.is_positive()
                && (note.period, note.currency) == (invoice.period, invoice.currency)
                && note.gross.total.amount == -invoice.gross.total.amount
        };
        let pair = |stated: &[Stated]| {
            let mut notes = stated.iter().enumerate().filter(|(_, it)| it.gross.total.amount < Money::ZERO);
            notes.find_map(|(at, note)| Some((at, stated.iter().position(|invoice| cancels(note, invoice))?)))
        };
        while let Some((note, invoice)) = pair(stated) {
            self.add_void(&stated[invoice], Money::ZERO, VoidReason::Credited);
            stated.remove(note.max(invoice));
            stated.remove(note.min(invoice));
        }
        for void in stated.extract_if(.., |it| it.invoice.is_void) {
            self.add_void(&void, void.gross.total.amount, VoidReason::Status);
        }
        while let Some(at) = stated.iter().position(|it| stated.iter().any(|later| replaces(later, it))) {
            let void = stated.remove(at);
            self.add_void(&void, void.gross.total.amount, VoidReason::Replaced);
        }
    }
}

/// An invoice that names an earlier one may also add to it. One that charges the period anew does not.
fn replaces(later: &Stated, earlier: &Stated) -> bool {
    let Stated { invoice, gross, .. } = later;
    let is_whole =
        !invoice.is_itemised || invoice.lines.iter().any(|it| it.kind() == Some(LineKind::MonthlyFee));
    !(invoice.is_credit_note || invoice.corrects.is_empty() || invoice.number == invoice.corrects)
        && (&invoice.corrects, later.period) == (&earlier.invoice.number, earlier.period)
        && is_whole
        && gross.total.amount.times(3) >= earlier.gross.total.amount
}
