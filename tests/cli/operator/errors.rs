//! What can be wrong with an account, and what only looks wrong.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Error {
    ExitFeeNotLesser,
    OldPlanStillBilled,
    BilledAfterExit,
    IndexedAboveInflation,
    /// Within inflation, but on one account only.
    LoneRise,
    FamilyFeePerLine,
    VatTwice,
    WrongAccessFee,
    PartPeriodBilledWhole,
    RatedTwice,
    UnansweredCharged,
    WrongMinutePrice,
    WrongSmsPrice,
    SetupNotCharged,
    RecordAfterExit,
    IssuedTwice,
    InvoiceMissing,
    TotalExceedsLines,
    WrongStatedVat,
    PaymentIgnored,
}

/// How long an error goes on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lasting {
    OnePeriod,
    Onwards,
    Always,
}

pub const PLANTED: [(Error, Lasting); 22] = [
    (Error::ExitFeeNotLesser, Lasting::OnePeriod),
    (Error::OldPlanStillBilled, Lasting::OnePeriod),
    (Error::BilledAfterExit, Lasting::OnePeriod),
    (Error::IndexedAboveInflation, Lasting::Onwards),
    (Error::LoneRise, Lasting::Onwards),
    (Error::FamilyFeePerLine, Lasting::OnePeriod),
    (Error::VatTwice, Lasting::OnePeriod),
    (Error::WrongAccessFee, Lasting::Always),
    (Error::PartPeriodBilledWhole, Lasting::OnePeriod),
    (Error::RatedTwice, Lasting::OnePeriod),
    (Error::UnansweredCharged, Lasting::OnePeriod),
    (Error::UnansweredCharged, Lasting::Always),
    (Error::WrongMinutePrice, Lasting::OnePeriod),
    (Error::WrongMinutePrice, Lasting::Always),
    (Error::WrongSmsPrice, Lasting::OnePeriod),
    (Error::SetupNotCharged, Lasting::OnePeriod),
    (Error::RecordAfterExit, Lasting::OnePeriod),
    (Error::IssuedTwice, Lasting::OnePeriod),
    (Error::InvoiceMissing, Lasting::OnePeriod),
    (Error::TotalExceedsLines, Lasting::OnePeriod),
    (Error::WrongStatedVat, Lasting::OnePeriod),
    (Error::PaymentIgnored, Lasting::OnePeriod),
];

impl Error {
    /// Whether an invoice's lines show all of it, with no need for the period's records.
    pub fn is_in_a_recurring_fee(self) -> bool {
        matches!(self, Error::IndexedAboveInflation | Error::LoneRise | Error::WrongAccessFee)
    }
}

/// Nothing is owed for any of these.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Oddity {
    CancelledAndReissued,
    OverchargeCredited,
    OverchargeRefundedOnNextBill,
    GoodwillCreditNote,
    GoodwillLine,
    UnpaidBalance,
}

pub const ODDITIES: [Oddity; 6] = [
    Oddity::CancelledAndReissued,
    Oddity::OverchargeCredited,
    Oddity::OverchargeRefundedOnNextBill,
    Oddity::GoodwillCreditNote,
    Oddity::GoodwillLine,
    Oddity::UnpaidBalance,
];
