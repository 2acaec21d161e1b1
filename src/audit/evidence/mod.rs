//! What the evidence covers. An auditor gets an extract, and what it leaves out is neither a fault
//! nor a pass. Every check asks here before it compares.

mod account;
mod bill_periods;
mod links;
mod usage_days;

pub use account::{AccountEvidence, Bound, Source, Unknowns};
pub use bill_periods::{BillPeriods, BilledAccount};
pub use links::Links;
pub use usage_days::{FileDays, UsageDays};

use crate::domain::{Day, LineKind, Service, Usage};
use usage_days::Window;

/// The kinds of usage that tend to come in exports of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UsageKind {
    Calls,
    Messages,
    Data,
    Roaming,
}

impl UsageKind {
    pub const ALL: [UsageKind; 4] =
        [UsageKind::Calls, UsageKind::Messages, UsageKind::Data, UsageKind::Roaming];
    pub const AT_HOME: [UsageKind; 3] = [UsageKind::Calls, UsageKind::Messages, UsageKind::Data];

    #[inline]
    pub fn of(usage: &Usage) -> UsageKind {
        match usage.service {
            _ if usage.roaming.is_some() => UsageKind::Roaming,
            Service::Call | Service::IncomingCall => UsageKind::Calls,
            Service::Sms | Service::Mms => UsageKind::Messages,
            Service::Data => UsageKind::Data,
        }
    }

    /// The usage that a kind of bill line charges for, if any.
    pub fn billed_as(kind: LineKind) -> Option<UsageKind> {
        match kind {
            LineKind::Calls | LineKind::CallSetup => Some(UsageKind::Calls),
            LineKind::Sms => Some(UsageKind::Messages),
            LineKind::Data => Some(UsageKind::Data),
            LineKind::Roaming => Some(UsageKind::Roaming),
            _ => None,
        }
    }
}

/// How much of some days the files hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Extent {
    Absent,
    Partial,
    Whole,
}

/// Gathered from all accounts, also those of other shards, so that every shard judges alike.
pub struct RunEvidence {
    /// `--from` and `--until`.
    pub from: Option<Day>,
    pub until: Option<Day>,
    usage: [Window; UsageKind::ALL.len()],
    bills: BillPeriods,
    has_export: bool,
    has_usage_in_histories: bool,
}

impl RunEvidence {
    pub fn new(
        (from, until): (Option<Day>, Option<Day>),
        usage: Option<&UsageDays>,
        bills: BillPeriods,
        has_usage_in_histories: bool,
    ) -> RunEvidence {
        let (has_export, usage) =
            (usage.is_some(), usage.unwrap_or(&UsageDays::default()).windows(from, until));
        RunEvidence { from, until, usage, bills, has_export, has_usage_in_histories }
    }

    fn is_stated(&self) -> bool {
        self.from.is_some() && self.until.is_some()
    }

    /// The first and last day of the bulk of the records.
    fn usage_span(&self) -> Option<(Day, Day)> {
        let spans = self.usage.iter().filter_map(Window::span);
        spans
            .reduce(|(first, last), (other_first, other_last)| (first.min(other_first), last.max(other_last)))
    }

    /// What was told from the files, since the user did not say it.
    pub fn inferences(&self) -> Vec<String> {
        const ADVICE: &str = "If that is not so, give --from and --until.";
        let mut said: Vec<(Vec<&str>, String)> = Vec::new();
        for (name, window) in ["calls", "messages", "data", "roaming"].into_iter().zip(&self.usage) {
            let Some(days) = window.in_words() else { continue };
            match said.iter_mut().find(|(_, same)| *same == days) {
                Some((names, _)) => names.push(name),
                None => said.push((vec![name], days)),
            }
        }
        let of_usage = said.into_iter().map(|(names, days)| {
            format!("The records ({}) are taken to be whole {days}. {ADVICE}", names.join(", "))
        });
        let of_bills = self.bills.span().map(|(first, last)| {
            format!("The bills are taken to be those of periods between {first} and {last}. {ADVICE}")
        });
        of_usage.chain(of_bills).filter(|_| !self.is_stated()).collect()
    }
}
