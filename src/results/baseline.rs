//! The findings of an earlier result, which do not fail the gate again.

use std::collections::BTreeMap;
use std::path::Path;

use super::{Entry, Reach, RunResult};
use crate::domain::{InputError, Money};

#[derive(Debug)]
pub struct Baseline {
    /// Sorted.
    fingerprints: Vec<u64>,
    /// Each earlier finding excuses one finding, so a repeat of it is new.
    used: Vec<bool>,
    /// Of `verify`: which histories it drew, and how bad each failure was on them.
    sample: Option<Sample>,
    extents: BTreeMap<u64, Extent>,
    is_same_sample: bool,
    grown: u64,
}

/// The seed, and how many histories and events it gave.
type Sample = (u64, u64, u64);

#[derive(Debug)]
struct Extent {
    histories: u64,
    all: Option<Reach>,
    /// The money of the shrunk history, which is all that the first release kept.
    example: Money,
}

impl Extent {
    fn has_outgrown(&self, then: &Extent, is_same_sample: bool) -> bool {
        match (self.all.as_ref().zip(then.all.as_ref()), is_same_sample) {
            (Some((now, before)), true) => self.histories > then.histories || now.has_outgrown(before),
            (Some((now, before)), false) => now.dwarfs(before),
            (None, true) => self.histories > then.histories || self.example > then.example,
            (None, false) => false,
        }
    }
}

fn sample_of(result: &RunResult) -> Option<Sample> {
    Some((result.evidence.seed?, result.histories, result.events))
}

fn extent_of(entry: &Entry) -> Option<Extent> {
    let (seen, example) = (entry.seen.as_ref()?, entry.amount().unwrap_or_default().abs());
    Some(Extent { histories: seen.histories, all: seen.all.clone(), example })
}

impl Baseline {
    pub fn read(path: &Path) -> Result<Baseline, InputError> {
        let path = RunResult::locate(path);
        let result = RunResult::read(&path)?;
        let fingerprints = match &result.fingerprints {
            Some(digits) => digits.as_bytes().chunks(16).map(from_hex).collect(),
            None => from_table(&path.with_file_name("findings.csv")),
        };
        match fingerprints.filter(|all: &Vec<u64>| all.len() as u64 == result.finding_count) {
            Some(fingerprints) => Ok(Baseline::of(&result, fingerprints)),
            None => Err(InputError::in_file(
                path.display(),
                format!(
                    "a baseline of {} findings needs the findings.csv of the same run beside it",
                    result.finding_count
                ),
            )),
        }
    }

    fn of(result: &RunResult, mut fingerprints: Vec<u64>) -> Baseline {
        fingerprints.sort_unstable();
        let extents =
            result.findings.iter().filter_map(|entry| Some((entry.fingerprint(), extent_of(entry)?)));
        let (used, sample) = (vec![false; fingerprints.len()], sample_of(result));
        Baseline { fingerprints, used, sample, extents: extents.collect(), is_same_sample: true, grown: 0 }
    }

    /// Gives a warning if it cannot show all growth in this run.
    pub(super) fn face(&mut self, run: &RunResult) -> Option<String> {
        self.is_same_sample = self.sample == sample_of(run);
        let flaw = if self.extents.values().any(|extent| extent.all.is_none()) {
            "holds only the money of its shrunk histories"
        } else if !self.is_same_sample && !self.extents.is_empty() {
            "was made on other histories"
        } else {
            return None;
        };
        Some(format!("the baseline {flaw}, so a known failure may have grown unseen; make it anew"))
    }

    pub(super) fn excuses(&mut self, entry: &Entry, fingerprint: u64) -> bool {
        let is_known =
            self.take(fingerprint) || entry.unweighted_fingerprint().is_some_and(|it| self.take(it));
        let extents = extent_of(entry).zip(self.extents.get(&fingerprint));
        let has_grown = extents.is_some_and(|(now, then)| now.has_outgrown(then, self.is_same_sample));
        self.grown += u64::from(has_grown);
        is_known && !has_grown
    }

    /// Uses up one earlier finding, if one is left.
    fn take(&mut self, fingerprint: u64) -> bool {
        let first = self.fingerprints.partition_point(|&known| known < fingerprint);
        let end = self.fingerprints.partition_point(|&known| known <= fingerprint);
        let same = &mut self.used[first..end];
        let unused = same.partition_point(|&used| used);
        same.get_mut(unused).map(|used| *used = true).is_some()
    }

    pub(super) fn grown(&self) -> u64 {
        self.grown
    }

    /// How many of its findings did not come back.
    pub(super) fn gone(&self) -> u64 {
        self.used.iter().filter(|&&used| !used).count() as u64
    }
}

fn from_hex(digits: &[u8]) -> Option<u64> {
    u64::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()
}

fn from_table(path: &Path) -> Option<Vec<u64>> {
    let mut table = csv::Reader::from_path(path).ok()?;
    let column = table.headers().ok()?.iter().position(|name| name == "fingerprint")?;
    table.byte_records().map(|row| from_hex(row.ok()?.get(column)?)).collect()
}
