//! What a system billed, decided and announced. `None` means that it did not say.

use serde::Serialize;

use super::request::is_default;
use super::{Currency, Day, Moment, Money, RuleId, YearMonth, named_enum};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Outcome {
    pub account: String,
    pub bills: Vec<Bill>,
    #[serde(skip_serializing_if = "is_default")]
    pub decisions: Option<Vec<Decision>>,
    #[serde(skip_serializing_if = "is_default")]
    pub notices: Option<Vec<Notice>>,
    #[serde(skip_serializing_if = "is_default")]
    pub illustrative_prices: bool,
}

impl Outcome {
    pub fn bill(&self, period: YearMonth) -> Option<&Bill> {
        self.bills.iter().find(|bill| bill.period == period)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Bill {
    pub period: YearMonth,
    /// The period's first and last day.
    #[serde(skip_serializing_if = "is_default")]
    pub period_start: Option<Day>,
    #[serde(skip_serializing_if = "is_default")]
    pub period_end: Option<Day>,
    #[serde(skip_serializing_if = "is_default")]
    pub currency: Option<Currency>,
    pub total: Money,
    #[serde(skip_serializing_if = "is_default")]
    pub lines: Option<Vec<BillLine>>,
    /// The reference leaves the last three out when there is nothing to report.
    #[serde(skip_serializing_if = "is_default")]
    pub prepaid: Option<Vec<PrepaidStatement>>,
    #[serde(skip_serializing_if = "is_default")]
    pub budget_left: Option<Money>,
    #[serde(skip_serializing_if = "is_default")]
    pub blocked_bytes: Option<u64>,
}

impl Bill {
    /// A bill that gives nothing but its total.
    pub fn of_total(period: YearMonth, total: Money) -> Bill {
        Bill {
            period,
            period_start: None,
            period_end: None,
            currency: None,
            total,
            lines: None,
            prepaid: None,
            budget_left: None,
            blocked_bytes: None,
        }
    }

    /// The sum of one kind's lines, if the bill has lines at all.
    pub fn sum(&self, kind: LineKind) -> Option<Money> {
        let lines = self.lines.as_ref()?;
        Some(lines.iter().filter(|line| line.kind == kind).map(|line| line.amount).sum())
    }
}

named_enum! {
    LineKind("line kind") {
        MonthlyFee = "monthly-fee",
        AccessFee = "access-fee",
        Calls = "calls",
        CallSetup = "call-setup",
        Sms = "sms",
        Data = "data",
        Roaming = "roaming",
        MinimumSpend = "minimum-spend",
        TopUp = "top-up",
        PrepaidMemberFee = "prepaid-member-fee",
        Option = "option",
        Discount = "discount",
        Instalment = "instalment",
        ExitFee = "exit-fee",
        Clawback = "clawback",
        Other = "other",
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct BillLine {
    pub kind: LineKind,
    pub amount: Money,
    #[serde(skip_serializing_if = "is_default")]
    pub rule: Option<RuleId>,
    /// A line of the subscription that is charged. The reference names it only where there are several.
    #[serde(skip_serializing_if = "is_default")]
    pub line: Option<String>,
}

impl BillLine {
    pub fn new(kind: LineKind, amount: Money, rule: Option<RuleId>) -> BillLine {
        BillLine { kind, amount, rule, line: None }
    }
}

/// What reached one prepaid member's own account in a period.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct PrepaidStatement {
    pub line: String,
    pub credited: Money,
    pub seconds: u64,
    pub sms: u64,
    pub bytes: u64,
    #[serde(skip_serializing_if = "is_default")]
    pub valid_until: Option<Day>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Decision {
    pub event: String,
    pub accepted: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub rule: Option<RuleId>,
    #[serde(skip_serializing_if = "is_default")]
    pub device_price: Option<Money>,
}

named_enum! {
    NoticeKind("notice kind") {
        MinutesUsed = "minutes-used",
        SmsUsed = "sms-used",
        DataUsed = "data-used",
        Throttled = "throttled",
        Blocked = "blocked",
        Confirmation = "confirmation",
        TrialEnding = "trial-ending",
        CapWarning = "cap-warning",
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Notice {
    pub at: Moment,
    pub kind: NoticeKind,
    /// `None` is the holder's line. The reference always names it.
    #[serde(skip_serializing_if = "is_default")]
    pub line: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub rule: Option<RuleId>,
}

impl Serialize for Moment {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
