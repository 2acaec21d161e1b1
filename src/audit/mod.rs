//! What a system really produced → findings.
//!
//! Usage is dealt into partitions as it is read. Each account is then judged from its own history,
//! records and bills alone, so threads and shards change nothing.

mod account;
mod account_key;
mod bills;
mod cost;
mod dossier;
mod intake;
mod listed;
mod rater;
mod record_causes;
mod record_findings;
mod records;
mod store;
mod supplied;
mod timeline;
mod visible;

use std::io;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};

use rayon::prelude::*;

use crate::causes::Explainer;
use crate::diff;
use crate::domain::{InputError, InputErrors, Money};
use crate::import::Mapping;
use crate::invariants::Tally;
use crate::results::{Collector, Facts, Pipeline, Run, Shard};
use crate::spec::{Catalog, Market, RuleKind, Tariff};
use dossier::{Dossier, Dossiers};
use intake::Intake;
use store::{PARTITIONS, Records, Store};
use supplied::Supplied;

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
    supplied: Supplied,
    explainer: Explainer,
    findings: Collector,
}

/// What one thread has counted.
#[derive(Default)]
struct Work {
    facts: Facts,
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
    let dossiers = intake.read_all(&store)?;
    let Intake { market, supplied, facts, inputs, bytes, .. } = intake;
    let (explainer, findings) = (Explainer::new(request.catalog), Collector::default());
    let audit = Audit { request, market, supplied, explainer, findings };
    let judge = |(partition, dossiers)| {
        let work = audit.partition(&store, partition, dossiers);
        (request.progress)(bytes / PARTITIONS as u64);
        work
    };
    let parts: Vec<_> = dossiers.into_par_iter().enumerate().with_max_len(1).map(judge).collect();
    if let Some(first) = parts.iter().filter_map(|part| part.as_ref().err()).min() {
        return Err(first.clone().into());
    }
    let facts = audit.summed_up(Work { facts, ..Work::default() }, parts.into_iter().flatten());
    let mut run = Run::new(Pipeline::Audit, request.catalog, facts, audit.findings);
    (run.inputs, run.shard) = (inputs, request.shard);
    Ok(run)
}

impl Audit<'_> {
    fn partition(&self, store: &Store, partition: usize, mut dossiers: Dossiers) -> Result<Work, InputError> {
        let mut work = Work::default();
        store.drain(partition, |key, records| {
            let name = || records.spelling.as_deref().unwrap_or(key).to_owned();
            let dossier = dossiers.remove(key).unwrap_or_else(|| Dossier::named(name()));
            self.judge(dossier, records, &mut work)
        })?;
        for dossier in dossiers.into_values() {
            self.judge(dossier, &Records::none(store), &mut work)?;
        }
        Ok(work)
    }

    fn is_stopped(&self) -> bool {
        self.request.stop.load(Ordering::Relaxed)
    }

    fn summed_up(&self, mut all: Work, parts: impl Iterator<Item = Work>) -> Facts {
        for part in parts {
            all.facts.merge(part.facts);
            all.tally.merge(&part.tally);
            all.has_seen_notices |= part.has_seen_notices;
        }
        let Work { mut facts, tally, has_seen_notices } = all;
        facts.exercised(diff::CHECK, diff::DESCRIPTION, facts.compared.count());
        for (invariant, times) in tally.iter().filter(|(invariant, _)| !invariant.is_relation()) {
            facts.exercised(invariant.name, invariant.description, times);
        }
        if !has_seen_notices {
            // The reference sent them, but that says nothing about the system.
            let notices = self.request.catalog.rules().filter(|rule| rule.kind == RuleKind::Notice);
            notices.for_each(|rule| facts.coverage.forget(rule.id));
        }
        facts.causes = self.explainer.descriptions();
        facts
    }
}
