//! One pass over the sorted findings that turns a run into its result.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::io;

use super::error_rate::Errors;
use super::evidence::FindingsDigest;
use super::external_sort::lock;
use super::groups::Grouping;
use super::result::NotExercised;
use super::{
    Basis, ClauseStatus, Collector, Entry, Evidence, FileDigest, Gate, Handover, Pipeline, RunResult,
    RunStats, Shard, Status, Verdict,
};
use crate::domain::{FORMAT_VERSION, Money, RuleId};
use crate::spec::Catalog;

pub(super) const FINDINGS_LISTED: usize = 1000;
const FINGERPRINTS_LISTED: u64 = 100_000;

/// What a pipeline hands over when it is done.
pub struct Run {
    pub pipeline: Pipeline,
    pub basis: Basis,
    pub stats: RunStats,
    pub findings: Collector,
    pub seed: Option<u64>,
    pub system_is_reference: bool,
    pub shard: Option<Shard>,
    pub handovers: Vec<Handover>,
    /// The user's files, apart from specs and price lists.
    pub inputs: Vec<FileDigest>,
    pub(super) parts: Vec<Vec<String>>,
}

impl Run {
    pub fn new(pipeline: Pipeline, catalog: &Catalog, stats: RunStats, findings: Collector) -> Run {
        let mut basis = Basis::of(catalog, &stats);
        basis.illustrative_prices = catalog.is_illustrative_for(&stats.coverage, &stats.terms);
        Run::on(pipeline, basis, stats, findings)
    }

    pub(super) fn on(pipeline: Pipeline, basis: Basis, stats: RunStats, findings: Collector) -> Run {
        let (inputs, parts, handovers) = Default::default();
        Run {
            pipeline,
            basis,
            stats,
            findings,
            seed: None,
            system_is_reference: false,
            shard: None,
            handovers,
            inputs,
            parts,
        }
    }

    /// The result under the default gate, which any finding fails.
    #[cfg(test)]
    pub fn result(self) -> RunResult {
        self.conclude(Gate::default(), |_, _| Ok(())).unwrap()
    }

    /// Shows `visit` every finding with its fingerprint, in their final order.
    pub fn conclude(
        self,
        mut gate: Gate,
        mut visit: impl FnMut(&Entry, u64) -> io::Result<()>,
    ) -> io::Result<RunResult> {
        let mut result = self.without_findings();
        let warning = gate.baseline.as_mut().and_then(|baseline| baseline.face(&result));
        result.gate.warnings.extend(warning);
        let mut grouping = Grouping::new(std::mem::take(&mut lock(&self.findings.notes)));
        let (mut all, mut counted) = (Errors::of(&result), Errors::of(&result));
        let (mut broken, mut digest) = (BTreeMap::<RuleId, u64>::new(), FindingsDigest::default());
        self.findings.sorted.drain(|packed| {
            let mut entry = Entry::unpack(packed)?;
            let fingerprint = entry.fingerprint();
            entry.status = gate.status(&entry, fingerprint);
            all.add(&entry);
            let counts = gate.fail_on.counts(&entry);
            if counts {
                counted.add(&entry);
            }
            if let Some(rule) = entry.rule {
                *broken.entry(rule).or_default() += 1;
            }
            grouping.add(&entry, packed);
            digest.add(&entry, fingerprint);
            visit(&entry, fingerprint)?;
            result.take(entry, fingerprint, counts);
            Ok(())
        })?;
        let mut descriptions = self.basis.causes.clone();
        descriptions.extend(self.stats.causes.clone());
        result.groups = grouping.finish(&descriptions);
        result.rules = self.basis.clauses(&result, &broken);
        result.readings = self.basis.readings_for(&result.terms);
        result.not_exercised = not_exercised(&result);
        result.error_rate = all.rate(&result);
        (result.overcharged, result.undercharged) = (all.stake.overcharged, all.stake.undercharged);
        result.evidence.findings_sha256 = digest.finish();
        gate.judge(&counted, &mut result);
        Ok(result)
    }

    fn without_findings(&self) -> RunResult {
        let Run { basis, stats, .. } = self;
        let switched = basis.readings.values().filter(|reading| !reading.default);
        let mut unchecked = Vec::from_iter(stats.unchecked.values().cloned());
        unchecked
            .sort_by_key(|it| std::cmp::Reverse(it.amount.0.values().map(|sum| sum.abs()).sum::<Money>()));
        RunResult {
            version: FORMAT_VERSION,
            run: self.pipeline,
            verdict: Verdict::Incomplete,
            complete: false,
            stopped: stats.stopped.clone(),
            illustrative_prices: basis.illustrative_prices,
            system_is_reference: self.system_is_reference,
            shard: self.shard,
            handovers: self.handovers.clone(),
            terms: basis.terms_in_scope(stats),
            histories: stats.histories,
            failed_histories: stats.failed_histories,
            events: stats.events,
            records: stats.records,
            finding_count: 0,
            overcharged: Default::default(),
            undercharged: Default::default(),
            compared: stats.compared.clone(),
            error_rate: Default::default(),
            gate: Default::default(),
            groups: Vec::new(),
            findings: Vec::new(),
            by_month: BTreeMap::new(),
            not_compared: stats.all_not_compared(),
            unchecked,
            accounting: Some(stats.accounting.clone()).filter(|it| it.accounts.given > 0),
            paid_back: stats.paid_back.iter().cloned().collect(),
            support: stats.support.clone(),
            skipped_row_count: stats.skipped_row_count,
            skipped_rows: stats.skipped_rows.iter().cloned().collect(),
            notes: stats.notes.iter().cloned().collect(),
            assumptions: stats.assumptions.iter().cloned().collect(),
            inferred: stats.inferred.iter().cloned().collect(),
            checks: stats.checks.clone(),
            not_exercised: Default::default(),
            coverage: basis.rule_ids.iter().map(|&rule| (rule, stats.coverage.count(rule))).collect(),
            rules: Vec::new(),
            readings: Vec::new(),
            evidence: Evidence {
                version: env!("CARGO_PKG_VERSION").to_owned(),
                seed: self.seed,
                readings: switched.map(ToString::to_string).collect(),
                inputs: self.inputs.clone(),
                specs: basis.specs.clone(),
                parts: self.parts.clone(),
                ..Evidence::default()
            },
            fingerprints: Some(String::new()),
        }
    }
}

impl RunResult {
    fn take(&mut self, entry: Entry, fingerprint: u64, counts: bool) {
        self.finding_count += 1;
        self.gate.waived += u64::from(entry.status == Status::Waived);
        self.gate.known += u64::from(entry.status == Status::Known);
        let check = self.checks.entry(entry.check.clone()).or_default();
        check.findings += 1;
        check.failing += u64::from(counts);
        if let Some(period) = entry.period {
            self.by_month.entry(period).or_default().add(entry.money());
        }
        if self.finding_count > FINGERPRINTS_LISTED {
            self.fingerprints = None;
        } else if let Some(digits) = &mut self.fingerprints {
            let _ = write!(digits, "{fingerprint:016x}");
        }
        if self.findings.len() < FINDINGS_LISTED {
            self.findings.push(entry);
        }
    }
}

fn not_exercised(result: &RunResult) -> NotExercised {
    let rules = result.rules.iter().filter(|rule| rule.status == ClauseStatus::NotExercised);
    let checks = result.checks.iter().filter(|(_, check)| check.exercised + check.findings == 0);
    NotExercised {
        rules: rules.map(|rule| rule.id).collect(),
        checks: checks.map(|(name, _)| name.clone()).collect(),
    }
}
