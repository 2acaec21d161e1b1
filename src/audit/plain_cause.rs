//! Causes that can be read off the amounts, with no theory of how the system works.

use crate::domain::Money;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlainCause {
    InvoiceMissing,
    InvoiceIssuedTwice,
    BilledAfterExit,
    OldPlanBilled,
    FamilyFeeOnEachLine,
    VatAddedTwice,
    RiseAboveInflation,
    ExitFeeTooHigh,
    TotalNotItsLines,
    WrongVat,
    PaymentIgnored,
    WrongAmountDue,
    WrongPriorBalance,
    RecordBilledTwice,
    UnansweredCallCharged,
    /// What the price is for, the price that was used, and the listed one.
    WrongPrice(&'static str, Money, Money),
}

use PlainCause::*;

const FIXED: [(PlainCause, &str, &str); 15] = [
    (
        InvoiceMissing,
        "invoice-missing",
        "No invoice was issued for a period in which the account was in service.",
    ),
    (
        InvoiceIssuedTwice,
        "invoice-issued-twice",
        "The same period was invoiced twice, and neither invoice was credited.",
    ),
    (
        BilledAfterExit,
        "billed-after-exit",
        "The subscriber was charged for days after the contract had ended.",
    ),
    (OldPlanBilled, "old-plan-billed", "The fee of the old plan was billed after the change to the new one."),
    (
        FamilyFeeOnEachLine,
        "family-fee-on-each-line",
        "A family's one monthly fee was billed on more than one of its lines.",
    ),
    (VatAddedTwice, "vat-added-twice", "VAT was added to a price that already includes it."),
    (
        RiseAboveInflation,
        "rise-above-inflation",
        "The monthly fee rose by more than the inflation clause allows.",
    ),
    (
        ExitFeeTooHigh,
        "exit-fee-not-the-lesser",
        "The exit fee is more than the lesser of the remaining fees and the discounts received.",
    ),
    (TotalNotItsLines, "total-not-its-lines", "An invoice's total is not the sum of its lines."),
    (WrongVat, "wrong-vat", "An invoice's VAT is not its net amount at the rate of VAT."),
    (
        PaymentIgnored,
        "payment-ignored",
        "The amount due does not take off a payment that the invoice itself shows.",
    ),
    (
        WrongAmountDue,
        "wrong-amount-due",
        "The amount due is not the prior balance, less payments, plus the total.",
    ),
    (
        WrongPriorBalance,
        "wrong-prior-balance",
        "An invoice brings forward more than the one before it left to pay.",
    ),
    (RecordBilledTwice, "record-billed-twice", "The same call or other use is in the export twice."),
    (UnansweredCallCharged, "unanswered-call-charged", "A call of zero seconds was charged."),
];

impl PlainCause {
    /// What a finding's `cause` holds. That of a price has both figures, so each price is a group of its own.
    pub fn name(self) -> String {
        match self {
            WrongPrice(what, used, listed) => format!("wrong-price ({what}: {used} for {listed})"),
            fixed => {
                FIXED.iter().find(|(cause, ..)| *cause == fixed).map_or("", |(_, name, _)| name).to_owned()
            }
        }
    }

    /// The cause of this name in words, if it is a plain one.
    pub fn describe(name: &str) -> Option<String> {
        let of_price = || {
            let (what, figures) = name.strip_prefix("wrong-price (")?.strip_suffix(')')?.split_once(": ")?;
            let (used, listed) = figures.split_once(" for ")?;
            Some(format!("The {what} was charged at {used}, where {listed} is due."))
        };
        FIXED
            .iter()
            .find(|(_, known, _)| *known == name)
            .map(|(.., words)| (*words).to_owned())
            .or_else(of_price)
    }
}
