//! Two outcomes → findings. The expected side is the reference's.

mod bills;
mod decisions;
mod notices;
mod statements;

#[cfg(test)]
mod tests;

use std::collections::BTreeSet;
use std::fmt;

use crate::domain::{Cycle, Finding, LineKind, Money, Outcome};

/// The `check` of every difference from the reference.
pub const CHECK: &str = "diff";
pub const DESCRIPTION: &str = "What the system did equals what the reference does.";

#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// The difference allowed on each line, or on the total of a bill without lines.
    pub tolerance: Money,
    /// The line kinds in scope; `None` is all. A bare total is taken to hold only these.
    pub kinds: Option<Vec<LineKind>>,
    /// The account's: notices are compared period by period.
    pub cycle: Cycle,
}

impl Settings {
    fn covers(&self, kind: LineKind) -> bool {
        self.kinds.as_ref().is_none_or(|kinds| kinds.contains(&kind))
    }

    fn allows(&self, expected: Money, actual: Money) -> bool {
        (actual - expected).abs() <= self.tolerance
    }
}

#[derive(Clone, Debug, Default)]
pub struct Comparison {
    /// No two of them count the same money.
    pub findings: Vec<Finding>,
    pub compared: Compared,
    pub not_compared: BTreeSet<Omission>,
}

/// How many of each thing were held against the reference, whether or not they agreed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Compared {
    pub bills: u64,
    pub lines: u64,
    pub decisions: u64,
    pub notices: u64,
}

impl Compared {
    pub fn total(self) -> u64 {
        self.bills + self.lines + self.decisions + self.notices
    }
}

/// Something the reference knows and the other side did not say, or that is out of scope.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Omission {
    Lines,
    Kind(LineKind),
    Currency,
    Decisions,
    Notices,
    PrepaidAccounts,
    Budget,
    BlockedBytes,
    DevicePrices,
}

impl fmt::Display for Omission {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Omission::Kind(kind) => return write!(f, "`{kind}` lines (out of scope)"),
            Omission::Lines => "bill lines (only totals were given)",
            Omission::Currency => "currency (not given)",
            Omission::Decisions => "decisions (not given)",
            Omission::Notices => "notices (not given)",
            Omission::PrepaidAccounts => "prepaid members' accounts (not given)",
            Omission::Budget => "handset budgets (not given)",
            Omission::BlockedBytes => "blocked data (not given)",
            Omission::DevicePrices => "device prices (not given)",
        })
    }
}

/// Compares what a system produced with what the reference did.
pub fn outcomes(expected: &Outcome, actual: &Outcome, settings: &Settings) -> Comparison {
    let mut differ = Differ { account: &expected.account, settings, result: Comparison::default() };
    differ.bills(&expected.bills, &actual.bills);
    differ.decisions(expected.decisions.as_deref().unwrap_or_default(), actual.decisions.as_deref());
    differ.notices(expected.notices.as_deref().unwrap_or_default(), actual.notices.as_deref());
    differ.result
}

struct Differ<'a> {
    account: &'a str,
    settings: &'a Settings,
    result: Comparison,
}

impl Differ<'_> {
    fn report(&mut self, finding: Finding) {
        self.result.findings.push(finding);
    }

    fn omit(&mut self, omission: Omission) {
        self.result.not_compared.insert(omission);
    }
}
