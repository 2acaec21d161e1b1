//! The findings of an earlier result, which do not fail the gate again.

use std::path::Path;

use super::RunResult;
use crate::domain::InputError;

#[derive(Debug)]
pub struct Baseline {
    /// Sorted.
    fingerprints: Vec<u64>,
    /// Each earlier finding excuses one finding, so a repeat of it is new.
    used: Vec<bool>,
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
            Some(fingerprints) => Ok(Baseline::of(fingerprints)),
            None => Err(InputError::in_file(
                path.display(),
                format!(
                    "a baseline of {} findings needs the findings.csv of the same run beside it",
                    result.finding_count
                ),
            )),
        }
    }

    pub(super) fn of(mut fingerprints: Vec<u64>) -> Baseline {
        fingerprints.sort_unstable();
        Baseline { used: vec![false; fingerprints.len()], fingerprints }
    }

    pub(super) fn excuses(&mut self, fingerprint: u64) -> bool {
        let first = self.fingerprints.partition_point(|&known| known < fingerprint);
        let end = self.fingerprints.partition_point(|&known| known <= fingerprint);
        let same = &mut self.used[first..end];
        let unused = same.partition_point(|&used| used);
        same.get_mut(unused).map(|used| *used = true).is_some()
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
