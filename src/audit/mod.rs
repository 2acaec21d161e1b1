//! What a system really produced → findings.
//!
//! Usage is dealt into partitions as it is read. Each account is then judged from its own history,
//! records and bills alone, so threads and shards change nothing.

mod account;
mod account_key;
mod bills;
mod comparable;
mod cost;
mod coverage;
mod inputs;
mod intake;
mod listed;
mod rater;
mod record_causes;
mod record_findings;
mod records;
mod store;
mod timeline;

use std::io;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};

use rayon::prelude::*;

use crate::causes::Explainer;
use crate::diff;
use crate::domain::{InputError, InputErrors, Money};
use crate::import::Mapping;
use crate::invariants::Tally;
use crate::results::{Collector, Pipeline, Run, RunStats, Shard};
use crate::spec::{Catalog, Market, RuleKind, Tariff};
use coverage::ExportCoverage;
use inputs::{AccountInputs, InputsByAccount};
use intake::Intake;
use store::{PARTITIONS, Records, Store};

pub struct Request<'a> {
    pub catalog: &'a Catalog,
    pub histories: &'a [PathBuf],
    pub bills: &'a [PathBuf],
    pub usage: &'a [PathBuf],
    pub mappings: &'a [Mapping],
    /// For the accounts that have no history.
    pub plan: Option<Tariff<'a>>,
    pub tolerance: Money,
    pub skip_bad_rows: bool,
    pub memory_bytes: usize,
    pub shard: Option<Shard>,
    pub stop: &'a AtomicBool,
    /// Told of each further amount of work. The whole is twice the size of the files.
    pub progress: &'a (dyn Fn(u64) + Sync),
}

/// What all accounts of a run have in common.
struct Audit<'a> {
    request: &'a Request<'a>,
    /// The market whose number plan classified the dialled numbers.
    market: &'a Market,
    coverage: ExportCoverage,
    explainer: Explainer,
    findings: Collector,
}

/// What one thread has counted.
#[derive(Default)]
struct Work {
    stats: RunStats,
    tally: Tally,
    has_seen_notices: bool,
}

impl From<io::Error> for InputError {
    fn from(error: io::Error) -> InputError {
        InputError::new(error)
    }
}

pub fn run(request: &Request) -> Result<Run, InputErrors> {
    let store = Store::new(request.memory_bytes, rayon::current_num_threads());
    let mut intake = Intake::new(request);
    let accounts = intake.read_all(&store)?;
    let Intake { market, coverage, stats, inputs, handovers, bytes, .. } = intake;
    let (explainer, findings) = (Explainer::new(request.catalog), Collector::default());
    let audit = Audit { request, market, coverage, explainer, findings };
    let judge = |(partition, accounts)| {
        let work = audit.partition(&store, partition, accounts);
        (request.progress)(bytes / PARTITIONS as u64);
        work
    };
    let parts: Vec<_> = accounts.into_par_iter().enumerate().with_max_len(1).map(judge).collect();
    if let Some(first) = parts.iter().filter_map(|part| part.as_ref().err()).min() {
        return Err(first.clone().into());
    }
    let stats = audit.summed_up(Work { stats, ..Work::default() }, parts.into_iter().flatten());
    let mut run = Run::new(Pipeline::Audit, request.catalog, stats, audit.findings);
    (run.inputs, run.shard, run.handovers) = (inputs, request.shard, handovers);
    Ok(run)
}

impl Audit<'_> {
    fn partition(
        &self,
        store: &Store,
        partition: usize,
        mut accounts: InputsByAccount,
    ) -> Result<Work, InputError> {
        let mut work = Work::default();
        store.drain(partition, |key, records| {
            let name = || records.spelling.as_deref().unwrap_or(key).to_owned();
            let inputs = accounts.remove(key).unwrap_or_else(|| AccountInputs::named(name()));
            self.judge(inputs, records, &mut work)
        })?;
        for inputs in accounts.into_values() {
            self.judge(inputs, &Records::none(store), &mut work)?;
        }
        Ok(work)
    }

    fn is_stopped(&self) -> bool {
        self.request.stop.load(Ordering::Relaxed)
    }

    fn summed_up(&self, mut all: Work, parts: impl Iterator<Item = Work>) -> RunStats {
        for part in parts {
            all.stats.merge(part.stats);
            all.tally.merge(&part.tally);
            all.has_seen_notices |= part.has_seen_notices;
        }
        let Work { mut stats, tally, has_seen_notices } = all;
        stats.exercised(diff::CHECK, diff::DESCRIPTION, stats.compared.count());
        for (invariant, times) in tally.iter().filter(|(invariant, _)| !invariant.is_relation()) {
            stats.exercised(invariant.name, invariant.description, times);
        }
        if !has_seen_notices {
            // The reference sent them, but that says nothing about the system.
            let notices = self.request.catalog.rules().filter(|rule| rule.kind == RuleKind::Notice);
            notices.for_each(|rule| stats.coverage.forget(rule.id));
        }
        stats.causes = self.explainer.descriptions();
        stats
    }
}
