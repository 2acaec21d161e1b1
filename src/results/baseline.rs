//! The findings of an earlier result, which do not fail the gate again.

use std::collections::BTreeMap;
use std::path::Path;

use super::{Entry, RunResult};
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
}

/// The seed, and how many histories and events it gave.
type Sample = (u64, u64, u64);
/// How many histories failed, and the money at stake in the shrunk one.
type Extent = (u64, Money);

fn sample_of(result: &RunResult) -> Option<Sample> {
    Some((result.evidence.seed?, result.histories, result.events))
}

fn extent_of(entry: &Entry) -> Option<Extent> {
    Some((entry.seen.as_ref()?.histories, entry.amount().unwrap_or_default().abs()))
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
        Baseline { fingerprints, used, sample, extents: extents.collect() }
    }

    /// Extents can be compared only on the same histories. Gives a warning if these are others.
    pub(super) fn face(&mut self, run: &RunResult) -> Option<String> {
        (self.sample != sample_of(run) && !std::mem::take(&mut self.extents).is_empty()).then(|| {
            "the baseline was made on other histories, so a known failure that has grown is not seen as new".into()
        })
    }

    pub(super) fn excuses(&mut self, entry: &Entry, fingerprint: u64) -> bool {
        let extents = extent_of(entry).zip(self.extents.get(&fingerprint));
        let has_grown = extents.is_some_and(|(now, then)| now.0 > then.0 || now.1 > then.1);
        let first = self.fingerprints.partition_point(|&known| known < fingerprint);
        let end = self.fingerprints.partition_point(|&known| known <= fingerprint);
        let same = &mut self.used[first..end];
        let unused = same.partition_point(|&used| used);
        same.get_mut(unused).map(|used| *used = true).is_some() && !has_grown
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
