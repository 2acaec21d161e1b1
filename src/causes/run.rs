//! The causes of a whole run. Like differences are explained once, from a few accounts, and each
//! explanation is then tested against the accounts that are right.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicBool, Ordering};

use rayon::prelude::*;

use super::candidates::Kind;
use super::{CauseSet, Explainer, Fit};
use crate::domain::Finding;

/// A search is made again without each cause that other accounts refute, up to this often.
const MOST_SEARCHES: usize = 6;
/// A group is given up after this many accounts in which nothing fits.
const MOST_FRUITLESS: usize = 3;
/// Fixed, so that the number of threads changes no cause.
const MOST_AT_ONCE: usize = 8;
/// A few units too many could come from anything. A fault about usage must explain this many amounts.
const ENOUGH_AMOUNTS: usize = 3;

/// One account's records, or its bills, as a test of causes.
pub trait Trial: Send + Sync {
    /// Those that could matter to it.
    fn candidates(&self) -> &[usize];
    /// How it stands to the reference itself.
    fn plain(&self) -> Fit;
    fn fit(&self, cause_set: &CauseSet) -> Option<Fit>;
}

/// Some of the accounts that have differences of one sort.
pub struct Sample<'a> {
    pub trials: Vec<&'a dyn Trial>,
    /// How many such accounts there are in all.
    pub accounts: u64,
}

/// A cause that no account refutes.
#[derive(Clone, Debug, Default)]
pub struct Standing {
    /// Other faults that fit just as well.
    rivals: BTreeSet<usize>,
    /// It is a fault with rivals, or one that fits too little, and so is not stated as a fact.
    is_doubted: bool,
    pub alike: u64,
    pub contradicted: u64,
    explained: usize,
}

#[derive(Default)]
pub struct RunCauses(BTreeMap<usize, Standing>);

/// What the accounts say of a cause, on top of those that it was found with.
#[derive(Clone, Copy, Default)]
struct Test {
    explained: usize,
    /// Those of them in which it leaves no difference.
    cleared: usize,
    amounts: usize,
    contradicted: u64,
    by_right_accounts: u64,
}

impl Test {
    /// In an account that is wrong anyway, another fault may have undone it.
    fn is_refuted(&self) -> bool {
        self.by_right_accounts > 0 || 2 * self.contradicted > self.explained as u64
    }
}

struct Run<'a> {
    explainer: &'a Explainer,
    samples: &'a [Sample<'a>],
    right: &'a [&'a dyn Trial],
    stop: &'a AtomicBool,
}

/// What earlier samples have settled.
#[derive(Clone, Default)]
struct Known {
    found: BTreeMap<usize, Standing>,
    refuted: BTreeSet<usize>,
}

impl Explainer {
    /// `samples` have the most accounts first, and `right` are accounts with no difference.
    pub fn settle(&self, samples: &[Sample], right: &[&dyn Trial], stop: &AtomicBool) -> RunCauses {
        let run = Run { explainer: self, samples, right, stop };
        let (mut known, mut rest, mut at_once) = (Known::default(), samples, 1);
        // One cause makes many sorts of difference, so later samples start from what earlier ones found.
        while !rest.is_empty() {
            let (now, later) = rest.split_at(at_once.min(rest.len()));
            let explained: Vec<_> = now.par_iter().map(|sample| run.explain(sample, known.clone())).collect();
            for ((more, used), sample) in explained.into_iter().zip(now) {
                known.refuted.extend(more.refuted);
                for cause in used {
                    known.found.entry(cause).or_insert_with(|| more.found[&cause].clone()).alike +=
                        sample.accounts;
                }
            }
            (rest, at_once) = (later, (2 * at_once).min(MOST_AT_ONCE));
        }
        RunCauses(known.found)
    }
}

impl Run<'_> {
    /// What is known afterwards, and the causes that are at work in this sample.
    fn explain(&self, sample: &Sample, Known { mut found, mut refuted }: Known) -> (Known, BTreeSet<usize>) {
        let (mut used, mut fruitless) = (BTreeSet::new(), 0);
        for &trial in &sample.trials {
            let search = |is_tried: &dyn Fn(&usize) -> bool| {
                let candidates = Vec::from_iter(trial.candidates().iter().copied().filter(is_tried));
                self.explainer.search(&candidates, trial.plain(), |set| trial.fit(set))
            };
            let known = search(&|cause| found.contains_key(cause));
            used.extend(&known);
            if fruitless >= MOST_FRUITLESS || self.stop.load(Ordering::Relaxed) {
                break;
            } else if !known.is_empty() && trial.fit(&known).is_some_and(|fit| fit.left == 0) {
                continue;
            }
            let before = found.len();
            for _ in 0..MOST_SEARCHES {
                let set = search(&|cause| !refuted.contains(cause));
                let new = set.iter().copied().filter(|cause| !found.contains_key(cause));
                let tests = Vec::from_iter(new.map(|cause| (cause, self.test(cause, &without(&set, cause)))));
                let fallen = Vec::from_iter(
                    tests.iter().filter(|(_, test)| test.is_refuted()).map(|(cause, _)| *cause),
                );
                if fallen.is_empty() {
                    let standings =
                        tests.into_iter().map(|(cause, test)| self.best_of_rivals(trial, &set, cause, test));
                    for (cause, standing) in Vec::from_iter(standings) {
                        found.entry(cause).or_insert(standing);
                        used.insert(cause);
                    }
                    break;
                }
                refuted.extend(fallen);
            }
            fruitless += usize::from(found.len() == before);
        }
        (Known { found, refuted }, used)
    }

    fn test(&self, cause: usize, beside: &CauseSet) -> Test {
        let mut with = [beside, &[cause]].concat();
        with.sort_unstable();
        let wrong = self.samples.iter().flat_map(|sample| &sample.trials).map(|trial| (trial, false));
        let mut test = Test::default();
        for (trial, is_right) in self.right.iter().map(|trial| (trial, true)).chain(wrong) {
            if !trial.candidates().contains(&cause) || self.stop.load(Ordering::Relaxed) {
                continue;
            }
            let before = if beside.is_empty() { Some(trial.plain()) } else { trial.fit(beside) };
            let Some((before, after)) = before.zip(trial.fit(&with)) else { continue };
            let (gained, is_broken) = (before.left.saturating_sub(after.left), after.broken > before.broken);
            (test.explained, test.amounts) =
                (test.explained + usize::from(gained > 0), test.amounts + gained);
            test.cleared += usize::from(gained > 0 && after.left == 0);
            test.contradicted += u64::from(is_broken);
            test.by_right_accounts += u64::from(is_broken && is_right);
            if test.by_right_accounts > 0 {
                break;
            }
        }
        test
    }

    /// Of the causes that could take one's place in an account, that which explains most others.
    fn best_of_rivals(
        &self,
        trial: &dyn Trial,
        set: &CauseSet,
        cause: usize,
        test: Test,
    ) -> (usize, Standing) {
        let (beside, misses) = (without(set, cause), trial.fit(set).map_or(0, Fit::misses));
        let fits_too = |&&rival: &&usize| {
            let mut with = [&beside[..], &[rival]].concat();
            with.sort_unstable();
            !set.contains(&rival) && trial.fit(&with).is_some_and(|fit| fit.misses() <= misses)
        };
        let rivals =
            trial.candidates().iter().filter(fits_too).map(|&rival| (rival, self.test(rival, &beside)));
        let mut all = Vec::from_iter(rivals.filter(|(_, test)| !test.is_refuted()).chain([(cause, test)]));
        // Readings come first among the candidates: of two that fit, the innocent one is preferred.
        all.sort_by_key(|(cause, test)| (std::cmp::Reverse(test.amounts), *cause));
        let (best, Test { explained, cleared, amounts, contradicted, .. }) = all[0];
        let equals = all[1..].iter().filter(|(_, test)| test.amounts == amounts).map(|(cause, _)| *cause);
        let name = &self.explainer.candidates[best].name;
        let is_other = |&rival: &usize| matches!(self.explainer.candidates[rival].kind, Kind::Fault(fault) if !fault.goes_by(name));
        let rivals = BTreeSet::from_iter(equals.filter(is_other));
        let is_doubted = match self.explainer.candidates[best].kind {
            Kind::Reading { .. } => false,
            Kind::Fault(fault) => {
                // Among many wrong records, some fit a fault by chance.
                let is_weak = amounts < ENOUGH_AMOUNTS || 2 * cleared < explained;
                !rivals.is_empty() || (fault.concerns_usage() && is_weak)
            }
        };
        (best, Standing { rivals, is_doubted, alike: 0, contradicted, explained })
    }
}

fn without(set: &CauseSet, cause: usize) -> Vec<usize> {
    set.iter().copied().filter(|&other| other != cause).collect()
}

impl RunCauses {
    /// Those that could matter to an account, the best supported first.
    pub fn among(&self, candidates: &[usize]) -> Vec<usize> {
        let mut all = Vec::from_iter(self.0.iter().filter(|(cause, _)| candidates.contains(cause)));
        all.sort_by_key(|(cause, it)| (it.is_doubted, std::cmp::Reverse(it.explained), **cause));
        all.into_iter().map(|(&cause, _)| cause).collect()
    }

    pub fn is_doubted(&self, cause: usize) -> bool {
        self.0.get(&cause).is_some_and(|standing| standing.is_doubted)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Each that is stated as a fact, by its name.
    pub fn stated<'a>(&'a self, explainer: &'a Explainer) -> impl Iterator<Item = (&'a str, &'a Standing)> {
        let stated = self.0.iter().filter(|(_, standing)| !standing.is_doubted);
        stated.map(|(&cause, standing)| (explainer.candidates[cause].name.as_str(), standing))
    }

    /// Lists what fits as well as a finding's cause, and makes a doubted cause one more such candidate.
    pub fn qualify(&self, explainer: &Explainer, finding: &mut Finding) {
        let name = |cause: &usize| &explainer.candidates[*cause].name;
        let named =
            Vec::from_iter(self.0.iter().filter(|(cause, _)| finding.causes().any(|it| it == name(cause))));
        let is_doubted = named.iter().any(|(_, standing)| standing.is_doubted);
        let fitting = named
            .into_iter()
            .flat_map(|(cause, standing)| is_doubted.then_some(cause).into_iter().chain(&standing.rivals));
        finding.candidates = fitting.map(name).cloned().collect();
        if is_doubted {
            (finding.cause, finding.shares) = Default::default();
        }
    }
}

impl Standing {
    pub fn rivals(&self, explainer: &Explainer) -> BTreeSet<String> {
        self.rivals.iter().map(|&rival| explainer.candidates[rival].name.clone()).collect()
    }
}
