//! What a run did, apart from its findings.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::{Accounting, Amounts, Limits, Support, Unchecked};
use crate::domain::{Coverage, InputError, Location, Money, YearMonth};

/// A result lists this many skipped rows, and counts the rest.
const SKIPPED_ROWS_LISTED: usize = 10_000;

/// Each thread may keep its own and merge them at the end, in any order.
#[derive(Clone, Debug, Default)]
pub struct RunStats {
    /// Generated histories, or audited accounts.
    pub histories: u64,
    /// The events of generated histories.
    pub events: u64,
    /// Usage records.
    pub records: u64,
    /// Generated histories with a finding. It gives `verify` its error rate.
    pub failed_histories: u64,
    pub compared: Compared,
    pub coverage: Coverage,
    /// Set once, on the merged whole.
    pub limits: Limits,
    /// The terms whose rules the run should reach. If empty, those of which it cited a rule.
    pub terms: BTreeSet<String>,
    /// Every check that was switched on, `diff` among them, also if it never applied.
    pub checks: BTreeMap<String, Check>,
    /// What could not be compared, in words, and how often.
    pub not_compared: BTreeMap<String, u64>,
    /// Those of them that were in the files, with their money and places.
    pub unchecked: BTreeMap<String, Unchecked>,
    pub accounting: Accounting,
    /// The overcharges that a credit has paid back in full.
    pub paid_back: BTreeSet<PaidBack>,
    pub skipped_rows: BTreeSet<SkippedRow>,
    pub skipped_row_count: u64,
    pub notes: BTreeSet<String>,
    /// A sentence for each rise of a fee that only the bills show.
    pub inferred: BTreeSet<String>,
    /// What the files are taken to cover, and the like.
    pub assumptions: BTreeSet<String>,
    /// A sentence for each known fault that a finding names as its cause.
    pub causes: BTreeMap<String, String>,
    pub support: BTreeMap<String, Support>,
    /// Why the run stopped before its end, if it did.
    pub stopped: Option<String>,
}

/// The denominators of the error rates.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Compared {
    pub records: u64,
    pub bills: u64,
    pub decisions: u64,
    pub notices: u64,
    /// What the system charged for them, with nothing counted twice.
    pub billed: Amounts,
}

impl Compared {
    pub fn count(&self) -> u64 {
        self.records + self.bills + self.decisions + self.notices
    }

    pub fn merge(&mut self, other: &Compared) {
        self.records += other.records;
        self.bills += other.bills;
        self.decisions += other.decisions;
        self.notices += other.notices;
        self.billed.merge(&other.billed);
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Check {
    pub description: String,
    /// How often it had something to judge.
    pub exercised: u64,
    /// This and the next are counted when the run is concluded.
    pub findings: u64,
    /// Those of its findings that fail the gate.
    pub failing: u64,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct SkippedRow {
    pub source: Option<Location>,
    pub cause: String,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct PaidBack {
    pub account: String,
    pub period: YearMonth,
    pub amount: Money,
}

impl RunStats {
    /// Everything that was not compared, whether or not it was in the files.
    pub fn all_not_compared(&self) -> BTreeMap<String, u64> {
        let given = self.unchecked.values().map(|it| (it.reason.clone(), it.count));
        self.not_compared.clone().into_iter().chain(given).collect()
    }

    /// Declares a check, and adds to the times it was exercised.
    pub fn exercised(&mut self, check: &str, description: &str, times: u64) {
        let new = || Check { description: description.to_owned(), ..Check::default() };
        self.checks.entry(check.to_owned()).or_insert_with(new).exercised += times;
    }

    pub fn did_not_compare(&mut self, what: impl Into<String>, times: u64) {
        if times > 0 {
            *self.not_compared.entry(what.into()).or_default() += times;
        }
    }

    /// Where to add something that was given and is not compared.
    pub fn unchecked(&mut self, reason: &str) -> &mut Unchecked {
        if !self.unchecked.contains_key(reason) {
            self.unchecked
                .insert(reason.to_owned(), Unchecked { reason: reason.to_owned(), ..Unchecked::default() });
        }
        self.unchecked.get_mut(reason).expect("it has just been added")
    }

    pub fn paid_back(&mut self, account: &str, period: YearMonth, amount: Money) {
        self.paid_back.insert(PaidBack { account: account.to_owned(), period, amount });
    }

    pub fn note_earlier_dates(&mut self, terms: &str) {
        let note =
            format!("The one known edition of `{terms}` was also applied to dates before it took effect.");
        self.notes.insert(note);
    }

    pub fn skipped(&mut self, row: InputError) {
        self.skipped_row_count += 1;
        self.list_skipped(SkippedRow { source: row.location, cause: row.cause });
    }

    fn list_skipped(&mut self, row: SkippedRow) {
        self.skipped_rows.insert(row);
        if self.skipped_rows.len() > SKIPPED_ROWS_LISTED {
            self.skipped_rows.pop_last();
        }
    }

    pub fn merge(&mut self, other: RunStats) {
        self.histories += other.histories;
        self.events += other.events;
        self.records += other.records;
        self.failed_histories += other.failed_histories;
        self.compared.merge(&other.compared);
        self.coverage.merge(&other.coverage);
        self.terms.extend(other.terms);
        for (name, check) in other.checks {
            self.exercised(&name, &check.description, check.exercised);
        }
        for (what, times) in other.not_compared {
            self.did_not_compare(what, times);
        }
        for (reason, more) in other.unchecked {
            self.unchecked(&reason).merge(more);
        }
        for (cause, more) in other.support {
            self.support.entry(cause).or_default().merge(more);
        }
        self.accounting.merge(&other.accounting);
        self.paid_back.extend(other.paid_back);
        self.skipped_row_count += other.skipped_row_count;
        other.skipped_rows.into_iter().for_each(|row| self.list_skipped(row));
        self.notes.extend(other.notes);
        self.inferred.extend(other.inferred);
        self.assumptions.extend(other.assumptions);
        self.causes.extend(other.causes);
        self.stopped = self.stopped.take().or(other.stopped);
    }
}

impl std::fmt::Display for SkippedRow {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        InputError { location: self.source.clone(), cause: self.cause.clone() }.fmt(f)
    }
}
