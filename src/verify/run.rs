//! A run, in rounds. The rounds are the same at any number of threads, and so are the findings.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use super::cases::{Cases, LeftOut};
use super::cause_check::CauseCheck;
use super::counterexample::Counterexample;
use super::extent::Extent;
use super::judge::{Checks, Judge};
use super::round::{Round, Sighting};
use super::saved::CaseFolder;
use super::symptom::Symptom;
use super::system_pool::SystemPool;
use super::totals::Totals;
use crate::causes::{Explainer, may_be_a_wrong_price};
use crate::domain::{Finding, InputError};
use crate::generate;
use crate::results::{self, Collector, Entry, Pipeline, Run, RunStats, Seen};
use crate::systems::{FailureKind, System};

/// Rounds double from the first size to the last. Failures are shrunk and saved after each.
const FIRST_ROUND: u64 = 2;
const LONGEST_ROUND: u64 = 4096;
const LONGEST_EXTERNAL_ROUND: u64 = 256;
/// Each costs a restart, so a system that fails on everything is not asked for ever.
const MOST_BREAKDOWNS: u64 = 100;

pub struct Verification<'a> {
    pub cases: &'a Cases<'a>,
    pub judge: &'a Judge<'a>,
    pub extent: Extent,
    pub jobs: usize,
    pub folder: &'a CaseFolder<'a>,
    pub interrupted: &'a AtomicBool,
    /// Called after each history.
    pub tick: &'a (dyn Fn() + Sync),
}

pub struct Verified {
    pub run: Run,
    pub left_out: LeftOut,
    /// The files of the findings.
    pub saved: BTreeSet<PathBuf>,
}

/// A sighting once it is shrunk, and its file.
type Settled = BTreeMap<Symptom, (Sighting, PathBuf)>;

impl Verification<'_> {
    pub fn run(&self) -> Result<Verified, InputError> {
        let (factory, count) = (self.judge.factory, self.extent.count());
        let mut pool = SystemPool::start(factory, self.jobs.min(count.try_into().unwrap_or(usize::MAX)))?;
        let start = Instant::now();
        let may_go_on = || self.is_wanted() && self.extent.duration.is_none_or(|time| start.elapsed() < time);
        let longest = if factory.is_external() { LONGEST_EXTERNAL_ROUND } else { LONGEST_ROUND };
        let (mut totals, mut settled, explainer) = (Totals::default(), Settled::new(), OnceLock::new());
        let mut done = 0;
        while done < count && may_go_on() {
            if let Some(why) = self.reason_to_give_up(&totals) {
                totals.stats.stopped = Some(why);
                break;
            }
            let size = done.clamp(FIRST_ROUND, longest).min(count - done);
            let parts = pool.share(size, may_go_on, |system, index, round| {
                self.check(system, self.extent.number(done + index), round)
            })?;
            let round = parts.into_iter().fold(Round::default(), Round::merge);
            totals.merge(round.totals);
            self.settle(round.sightings, &mut pool, &explainer, &mut settled)?;
            done += size;
        }
        let left_out = totals.left_out.clone();
        let mut stats = totals.into_facts(self.judge);
        stats.terms = self.cases.terms();
        stats.causes = explainer.get().map(Explainer::descriptions).unwrap_or_default();
        let (run, saved) = self.conclude(stats, settled);
        Ok(Verified { run, left_out, saved })
    }

    fn is_wanted(&self) -> bool {
        !self.interrupted.load(Ordering::Relaxed)
    }

    fn reason_to_give_up(&self, totals: &Totals) -> Option<String> {
        let Totals { timeouts, breakdowns, .. } = *totals;
        if timeouts >= self.judge.factory.patience() {
            return Some(format!("the run stopped after the system had timed out {timeouts} times"));
        }
        let why = || {
            format!("the run stopped after the system had crashed or answered nonsense {breakdowns} times")
        };
        (breakdowns >= MOST_BREAKDOWNS).then(why)
    }

    fn check(&self, system: &mut dyn System, number: u64, round: &mut Round) -> Result<(), InputError> {
        let case = self.cases.draw(number, &mut round.totals.left_out)?;
        let (catalog, history, checks) = (self.judge.catalog, &case.history, Checks::for_case(number));
        let mut seen = BTreeSet::new();
        let breakdown =
            match self.judge.examine(system, history, &case.reference, checks, &mut round.totals.tally) {
                Ok(examination) => {
                    round.totals.count_examination(self.judge, &case.reference, &examination);
                    for finding in &examination.findings {
                        let symptom = Symptom::of(catalog, history, finding);
                        let is_first = seen.insert(symptom.clone());
                        round.see(symptom, number, finding, is_first, || {
                            Counterexample::of(history, finding, &examination)
                        });
                    }
                    examination.failed_rerun.filter(|(_, failure)| failure.kind != FailureKind::Interrupted)
                }
                Err(failure) if failure.kind == FailureKind::Interrupted => return Ok(()),
                Err(failure) if failure.kind == FailureKind::WouldNotStart => {
                    return Err(InputError::new(failure));
                }
                Err(failure) => Some((history.clone(), failure)),
            };
        round.totals.count_case(&case, breakdown.is_some() || !seen.is_empty());
        if let Some((history, failure)) = breakdown {
            round.totals.count_failure(&failure);
            let counterexample = Counterexample::of_failure(&history, &failure);
            let finding = counterexample.finding.clone();
            round.see(Symptom::of(catalog, &history, &finding), number, &finding, true, || counterexample);
        }
        (self.tick)();
        Ok(())
    }

    /// Shrinks, explains and saves what is new. After an interrupt it is saved as it stands.
    fn settle(
        &self,
        sightings: BTreeMap<Symptom, Sighting>,
        pool: &mut SystemPool<'_>,
        explainer: &OnceLock<Explainer>,
        settled: &mut Settled,
    ) -> Result<(), InputError> {
        let mut new = Vec::new();
        for (symptom, sighting) in sightings {
            match settled.get_mut(&symptom) {
                Some((known, _)) => {
                    known.histories += sighting.histories;
                    known.reach.merge(&sighting.reach);
                }
                None => new.push((symptom, sighting)),
            }
        }
        let settle_one = |system: &mut dyn System, index, done: &mut Settled| {
            let (symptom, Sighting { case, histories, reach, counterexample: original }) =
                &new[index as usize];
            let mut counterexample = original.shrunk(self.cases, self.judge, system, || self.is_wanted());
            if self.is_wanted() {
                let explainer = explainer.get_or_init(|| Explainer::new(self.judge.catalog));
                CauseCheck { cases: self.cases, judge: self.judge, explainer }.explain(
                    &mut counterexample,
                    original,
                    system,
                );
            }
            let file = self.folder.save(
                &format!("{} {symptom}", counterexample.history.account),
                &counterexample,
                self.judge,
            )?;
            done.insert(
                symptom.clone(),
                (Sighting { case: *case, histories: *histories, reach: reach.clone(), counterexample }, file),
            );
            Ok(())
        };
        settled.extend(pool.share(new.len() as u64, || true, settle_one)?.into_iter().flatten());
        Ok(())
    }

    fn conclude(&self, mut stats: RunStats, settled: Settled) -> (Run, BTreeSet<PathBuf>) {
        let mut entries = Vec::new();
        for (symptom, (Sighting { case, histories, reach, counterexample }, file)) in &settled {
            if self.judge.has_diff && may_be_a_wrong_price(&counterexample.finding) {
                continue;
            }
            let finding = Finding {
                history: Some(Box::new(counterexample.history.clone())),
                ..counterexample.finding.clone()
            };
            let seen = Some(Seen {
                signature: symptom.to_string(),
                first_case: *case,
                histories: *histories,
                all: Some(reach.clone()),
            });
            entries.push((
                Entry { seen, replay: Some((self.folder.replay)(file)), ..finding.into() },
                (counterexample, file),
            ));
            if counterexample.actual.is_none()
                && !self.judge.scope.core
                && !generate::is_core(&counterexample.history)
            {
                let hint =
                    "The system failed on more than the core event types and fields; --core keeps to those.";
                stats.notes.insert(hint.to_owned());
            }
        }
        // A shard keeps every symptom, so that `merge` can choose as one process would have.
        if self.extent.shard.is_none() {
            entries = results::distinct(entries, stats.failed_histories);
        }
        let (collector, mut saved) = (Collector::default(), BTreeSet::new());
        for (entry, (counterexample, file)) in entries {
            let workings = || counterexample.workings(self.judge).into_iter().map(|step| step.text).collect();
            collector.add_entry(&entry, |_| &[], workings);
            saved.insert(file.clone());
        }
        let mut run = Run::new(Pipeline::Verify, self.judge.catalog, stats, collector);
        (run.seed, run.shard) = (Some(self.cases.seed), self.extent.shard);
        run.system_is_reference = self.judge.factory.is_reference();
        (run, saved)
    }
}
