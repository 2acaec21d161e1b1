//! The results of a run's shards → the run that one process would have made.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};

use super::evidence::FindingsDigest;
use super::groups::GroupKey;
use super::{Basis, Collector, Entry, Group, Run, RunResult, RunStats, distinct, parts};
use crate::domain::{InputError, InputErrors};

/// Every finding of a shard, one a line. It lies beside the shard's result.
pub const PART_FINDINGS: &str = "findings.jsonl";

pub(super) struct Part {
    pub path: PathBuf,
    pub result: RunResult,
}

/// Each path is a result file or its folder.
pub fn merge(paths: &[PathBuf]) -> Result<Run, InputErrors> {
    let read = |path: &PathBuf| {
        let path = RunResult::locate(path);
        RunResult::read(&path).map(|result| Part { path, result })
    };
    let mut parts = paths.iter().map(read).collect::<Result<Vec<Part>, InputError>>()?;
    parts.sort_by_key(|part| part.result.shard.map(|shard| shard.index));
    parts::belong_together(&parts)?;
    let results = || parts.iter().map(|part| &part.result);
    let mut stats = RunStats::default();
    results().for_each(|result| stats.merge(facts_of(result)));
    let first = &parts[0].result;
    let findings = findings_of(&parts, stats.failed_histories)?;
    let mut run = Run::on(first.run, Basis::of_parts(first, results()), stats, findings);
    run.system_is_reference = first.ran_no_system();
    run.stats.not_compared.extend(parts::unproven(&parts).map(|what| (what, 1)));
    if results().any(RunResult::counts_citations) {
        let note = "A part is from a release that counted a rule as exercised whenever it was cited.";
        run.stats.notes.insert(note.to_owned());
    }
    run.seed = first.evidence.seed;
    let inputs: BTreeSet<_> = results().flat_map(|result| result.evidence.data_files()).collect();
    run.inputs = inputs.into_iter().cloned().collect();
    run.parts = results().map(|result| result.evidence.command.clone()).collect();
    Ok(run)
}

fn facts_of(result: &RunResult) -> RunStats {
    let described = |group: &Group| group.cause.clone().zip(group.description.clone());
    let in_part = |why| format!("in part {}, {why}", result.shard.map_or(0, |shard| shard.index));
    let mut stats = RunStats {
        histories: result.histories,
        events: result.events,
        records: result.records,
        failed_histories: result.failed_histories,
        compared: result.compared.clone(),
        coverage: Default::default(),
        limits: Default::default(),
        terms: result.terms.clone(),
        checks: result.checks.clone(),
        not_compared: result.not_given().map(|(what, times)| (what.clone(), times)).collect(),
        unchecked: result.unchecked.iter().map(|it| (it.reason.clone(), it.clone())).collect(),
        accounting: result.accounting.clone().unwrap_or_default(),
        paid_back: result.paid_back.iter().cloned().collect(),
        support: result.support.clone(),
        skipped_rows: result.skipped_rows.iter().cloned().collect(),
        skipped_row_count: result.skipped_row_count,
        notes: result.notes.iter().cloned().collect(),
        assumptions: result.assumptions.iter().cloned().collect(),
        inferred: result.inferred.iter().cloned().collect(),
        causes: result.groups.iter().filter_map(described).collect(),
        stopped: result.stopped.as_ref().map(in_part),
    };
    result.coverage.iter().for_each(|(&rule, &times)| stats.coverage.cite_times(rule, times));
    stats
}

type Groups<'a> = BTreeMap<GroupKey, &'a Group>;

fn findings_of(parts: &[Part], failed_histories: u64) -> Result<Collector, InputError> {
    let collector = Collector::default();
    let groups: Vec<Groups> = parts.iter().map(Part::groups).collect();
    // For each symptom of generated histories: the earliest finding, with the count of all parts.
    let mut symptoms = BTreeMap::<String, (Entry, &Groups)>::new();
    for (part, groups) in parts.iter().zip(&groups) {
        part.each_finding(|entry| {
            let Some(seen) = entry.seen.clone() else { return add(&collector, &entry, groups) };
            let mut kept = (entry, groups);
            if let Some(known) = symptoms.remove(&seen.signature) {
                let is_earlier = known.0.seen.as_ref().is_some_and(|it| it.first_case < seen.first_case);
                let later = if is_earlier { std::mem::replace(&mut kept, known) } else { known };
                kept.0.seen.iter_mut().zip(&later.0.seen).for_each(|(all, more)| all.absorb(more));
            }
            symptoms.insert(seen.signature, kept);
        })?;
    }
    for (entry, groups) in distinct(symptoms.into_values().collect(), failed_histories) {
        add(&collector, &entry, groups);
    }
    Ok(collector)
}

/// What a part's groups share and show stands in for the details that its findings once had.
fn add(collector: &Collector, entry: &Entry, groups: &Groups) {
    let shared = |key: &GroupKey| groups.get(key).map(|group| &*group.shared).unwrap_or_default();
    collector.add_entry(entry, shared, || {
        let is_same = |example: &Entry| match entry.seen {
            Some(_) => example.replay == entry.replay,
            None => example.fingerprint() == entry.fingerprint(),
        };
        let mut examples = groups.values().flat_map(|group| &group.examples);
        let same = examples.find(|example| !example.workings.is_empty() && is_same(example));
        same.map(|example| example.workings.clone()).unwrap_or_default()
    });
}

impl Part {
    fn groups(&self) -> Groups<'_> {
        self.result.groups.iter().filter_map(|group| Some((group.key()?, group))).collect()
    }

    fn each_finding(&self, mut visit: impl FnMut(Entry)) -> Result<(), InputError> {
        let mut digest = FindingsDigest::default();
        let mut take = |entry: Entry| {
            digest.add(&entry, entry.fingerprint());
            visit(entry);
        };
        let listed = self.result.findings.len() as u64 == self.result.finding_count;
        let path = if listed { self.path.clone() } else { self.path.with_file_name(PART_FINDINGS) };
        if listed {
            self.result.findings.iter().cloned().for_each(take);
        } else {
            read_lines(&path, &mut take)?;
        }
        if digest.finish() != self.result.evidence.findings_sha256 {
            let cause =
                "these are not the findings that the part's run wrote: the file is cut short or changed";
            return Err(InputError::in_file(path.display(), cause));
        }
        Ok(())
    }
}

fn read_lines(path: &Path, visit: &mut impl FnMut(Entry)) -> Result<(), InputError> {
    let file = File::open(path).map_err(|error| {
        let cause = format!("{error}; a part with more findings than its result lists needs this file");
        InputError::in_file(path.display(), cause)
    })?;
    for (line, number) in BufReader::new(file).lines().zip(1..) {
        let entry = line.and_then(|line| Ok(serde_json::from_str(&line)?));
        visit(entry.map_err(|error| InputError::at(path.display(), number, error))?);
    }
    Ok(())
}
