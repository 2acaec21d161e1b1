//! One figure of an outcome that a scenario can name, and how it is read off.

use std::fmt;

use crate::diff::Omission;
use crate::domain::{
    Bill, Cycle, LineKind, Money, NoticeKind, Outcome, PrepaidStatement, YearMonth, named_enum,
};
use crate::systems::Scope;

pub(super) const NO_BILL: &str = "no bill";
const NONE: &str = "none";

named_enum! {
    BillField("bill figure") {
        Total = "total",
        Currency = "currency",
        BudgetLeft = "budget_left",
        BlockedBytes = "blocked_bytes",
    }
}

named_enum! {
    PrepaidField("prepaid figure") {
        Credited = "credited",
        Seconds = "seconds",
        Sms = "sms",
        Bytes = "bytes",
        ValidUntil = "valid_until",
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Probe {
    Bill(YearMonth, BillField),
    Lines(YearMonth, LineKind),
    WhetherBilled(YearMonth),
    Notices(YearMonth, NoticeKind),
    Prepaid(YearMonth, String, PrepaidField),
    Decision(String),
    DevicePrice(String),
}

impl fmt::Display for Probe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Probe::Bill(period, field) => write!(f, "{period} {field}"),
            Probe::Lines(period, kind) => write!(f, "{period} {kind}"),
            Probe::WhetherBilled(period) => write!(f, "{period}"),
            Probe::Notices(period, kind) => write!(f, "{period} {kind} notices"),
            Probe::Prepaid(period, line, field) => write!(f, "{period} prepaid {line} {field}"),
            Probe::Decision(event) => write!(f, "event {event}"),
            Probe::DevicePrice(event) => write!(f, "device price of event {event}"),
        }
    }
}

/// An outcome, and whose it is. The reference's silence means "nothing"; another system's means
/// that it did not say, and it may leave out a bill of nothing.
pub(super) struct Observed<'a> {
    pub outcome: &'a Outcome,
    pub cycle: Cycle,
    pub scope: &'a Scope,
    pub is_reference: bool,
}

impl Observed<'_> {
    /// The figure as a scenario would spell it, or why it cannot be compared.
    pub fn read(&self, probe: &Probe) -> Result<String, String> {
        match probe {
            Probe::Lines(_, kind) if !self.scope.handles_line_kind(*kind) => {
                Err(Omission::Kind(*kind).to_string())
            }
            Probe::Lines(period, kind) => self.sum(*period, |bill| bill.sum(*kind)),
            Probe::Bill(period, field) => self.bill_field(*period, *field),
            Probe::WhetherBilled(period) => {
                let mut issued =
                    self.bills(*period).filter(|bill| self.is_reference || !bill.total.is_zero());
                Ok(issued.next().map_or(NO_BILL.to_owned(), |bill| format!("a bill of {}", bill.total)))
            }
            Probe::Notices(period, kind) => {
                let given = self.outcome.notices.as_ref().filter(|_| !self.scope.no_notices);
                let notices = given.ok_or_else(|| Omission::Notices.to_string())?.iter();
                Ok(notices
                    .filter(|notice| {
                        (self.cycle.period_of(notice.at.day()).name(), notice.kind) == (*period, *kind)
                    })
                    .count()
                    .to_string())
            }
            Probe::Prepaid(period, line, field) => self.prepaid_field(*period, line, *field),
            Probe::Decision(event) | Probe::DevicePrice(event) => {
                let given =
                    self.outcome.decisions.as_ref().filter(|all| !all.is_empty() && !self.scope.no_decisions);
                let decisions = given.ok_or_else(|| Omission::Decisions.to_string())?;
                match (probe, decisions.iter().find(|decision| decision.event == *event)) {
                    (_, None) => Ok("no decision".to_owned()),
                    (_, Some(decision)) if !decision.accepted => Ok("refused".to_owned()),
                    (Probe::Decision(_), Some(_)) => Ok("accepted".to_owned()),
                    (_, Some(decision)) => self.stated(decision.device_price, NONE, Omission::DevicePrices),
                }
            }
        }
    }

    /// A period may be split over several invoices.
    fn bills(&self, period: YearMonth) -> impl Iterator<Item = &Bill> {
        self.outcome.bills.iter().filter(move |bill| bill.period == period)
    }

    fn sum(&self, period: YearMonth, amount: impl Fn(&Bill) -> Option<Money>) -> Result<String, String> {
        if self.is_reference && self.bills(period).next().is_none() {
            return Ok(NO_BILL.to_owned());
        }
        let sum: Option<Money> = self.bills(period).map(amount).sum();
        sum.map(|sum| sum.to_string()).ok_or_else(|| Omission::Lines.to_string())
    }

    fn stated(
        &self,
        value: Option<impl ToString>,
        silence: &str,
        omission: Omission,
    ) -> Result<String, String> {
        match value {
            Some(value) => Ok(value.to_string()),
            None if self.is_reference => Ok(silence.to_owned()),
            None => Err(omission.to_string()),
        }
    }

    fn bill_field(&self, period: YearMonth, field: BillField) -> Result<String, String> {
        let mut bills = self.bills(period).peekable();
        match field {
            BillField::Total if !self.scope.line_kinds.is_empty() => {
                Err("totals (only some line kinds are in scope)".to_owned())
            }
            BillField::Total => self.sum(period, |bill| Some(bill.total)),
            _ if self.is_reference && bills.peek().is_none() => Ok(NO_BILL.to_owned()),
            BillField::Currency => {
                self.stated(bills.find_map(|bill| bill.currency), NONE, Omission::Currency)
            }
            BillField::BudgetLeft => {
                self.stated(bills.find_map(|bill| bill.budget_left), NONE, Omission::Budget)
            }
            BillField::BlockedBytes => {
                self.stated(bills.find_map(|bill| bill.blocked_bytes), "0", Omission::BlockedBytes)
            }
        }
    }

    fn prepaid_field(&self, period: YearMonth, line: &str, field: PrepaidField) -> Result<String, String> {
        let omission = Omission::PrepaidAccounts;
        let accounts = match self.bills(period).find_map(|bill| bill.prepaid.as_deref()) {
            Some(accounts) => accounts,
            None if !self.is_reference => return Err(omission.to_string()),
            None if self.bills(period).next().is_none() => return Ok(NO_BILL.to_owned()),
            None => &[],
        };
        let nothing = PrepaidStatement::default();
        let account = accounts.iter().find(|account| account.line == line).unwrap_or(&nothing);
        Ok(match field {
            PrepaidField::Credited => account.credited.to_string(),
            PrepaidField::Seconds => account.seconds.to_string(),
            PrepaidField::Sms => account.sms.to_string(),
            PrepaidField::Bytes => account.bytes.to_string(),
            PrepaidField::ValidUntil => self.stated(account.valid_until, NONE, omission)?,
        })
    }
}
