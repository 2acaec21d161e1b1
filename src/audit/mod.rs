//! What a system really produced → findings.
//!
//! Usage is dealt into partitions as it is read, and each account is then judged on its own. Three
//! things are settled for the whole run: what the files cover, which fees rose, and the causes.

mod account;
mod account_key;
mod assessment;
mod bills;
mod cost;
mod directory;
mod documents;
mod evidence;
mod indexation;
mod inputs;
mod intake;
mod listed;
mod marks;
mod passes;
mod plain_cause;
mod planted;
mod rater;
mod record_causes;
mod record_findings;
mod record_prices;
mod records;
mod reversals;
mod samples;
mod sink;
mod snapshot;
mod store;
mod timeline;

use std::collections::BTreeSet;
use std::io;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};

pub use passes::run;
pub use planted::{CauseTrial, try_causes};

use crate::causes::{Explainer, RunCauses};
use crate::domain::{Day, InputError, Money};
use crate::import::Mapping;
use crate::invariants::Tally;
use crate::results::{Collector, RunStats, Shard};
use crate::spec::{Catalog, Market, Tariff};
use evidence::RunEvidence;
use indexation::Rises;

pub struct Request<'a> {
    pub catalog: &'a Catalog,
    pub histories: &'a [PathBuf],
    pub subscriptions: &'a [PathBuf],
    pub changes: &'a [PathBuf],
    pub bills: &'a [PathBuf],
    pub usage: &'a [PathBuf],
    pub mappings: &'a [Mapping],
    /// For the accounts that have no history.
    pub plan: Option<Tariff<'a>>,
    /// The files are whole for these days.
    pub from: Option<Day>,
    pub until: Option<Day>,
    pub tolerance: Money,
    pub skip_bad_rows: bool,
    pub memory_bytes: usize,
    pub shard: Option<Shard>,
    pub stop: &'a AtomicBool,
    /// Told of each further amount of work. The whole is twice the size of the files.
    pub progress: &'a (dyn Fn(u64) + Sync),
}

impl Request<'_> {
    /// What its kinds of file can show. Only outcomes hold decisions, notices and statements.
    fn limits(&self, has_decisions: bool, has_notices: bool) -> crate::spec::RunLimits {
        use crate::domain::{EventKind, LineKind};
        let is_possible = |kind: &EventKind| match kind {
            EventKind::Call | EventKind::Sms | EventKind::Data => !self.usage.is_empty(),
            EventKind::ChangePlan => !self.changes.is_empty() || !self.histories.is_empty(),
            EventKind::Activate | EventKind::Terminate => true,
            _ => !self.histories.is_empty(),
        };
        let of_records =
            [LineKind::Calls, LineKind::CallSetup, LineKind::Sms, LineKind::Data, LineKind::Roaming];
        crate::spec::RunLimits {
            events: EventKind::ALL.into_iter().filter(is_possible).collect(),
            line_kinds: if self.bills.is_empty() { of_records.to_vec() } else { Vec::new() },
            no_decisions: !has_decisions,
            no_notices: !has_notices,
            no_statements: !has_decisions,
            ..Default::default()
        }
    }

    fn is_stopped(&self) -> bool {
        self.stop.load(Ordering::Relaxed)
    }
}

/// What all accounts of a run have in common.
struct Audit<'a> {
    request: &'a Request<'a>,
    /// The request's, with the rises that only the bills show.
    catalog: &'a Catalog,
    /// The market whose number plan classified the dialled numbers.
    market: &'a Market,
    evidence: &'a RunEvidence,
    /// For each usage file, whether VAT was added to its costs.
    net_files: &'a [bool],
    /// Some invoices show cycles that no contract states, so an account without one may be on any.
    has_unstated_cycles: bool,
    /// The totals differ by so many amounts that they must hold usage which the files lack.
    totals_hold_unseen_usage: bool,
    rises: Rises,
    explainer: Explainer,
    causes: RunCauses,
    findings: Collector,
}

/// What has been counted of some accounts.
#[derive(Default)]
struct Work {
    stats: RunStats,
    tally: Tally,
    has_seen_notices: bool,
    /// Those of the findings of the account in hand.
    causes_in_account: BTreeSet<String>,
}

impl Work {
    fn merge(&mut self, other: Work) {
        self.stats.merge(other.stats);
        self.tally.merge(&other.tally);
        self.has_seen_notices |= other.has_seen_notices;
    }
}

impl From<io::Error> for InputError {
    fn from(error: io::Error) -> InputError {
        InputError::new(error)
    }
}
