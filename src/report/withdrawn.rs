//! Keeps an earlier pass from looking like the result of a run that never finished.

use std::fs;
use std::io;
use std::path::Path;

use crate::results::{RunResult, Verdict};

const WHY: &str =
    "a later run into this folder has not finished, and these are the figures of the run before it";

/// Whether a pipeline could take it for good news: `merge` may pass a part that failed.
pub fn could_pass(result: &RunResult) -> bool {
    result.stopped.is_none() && (result.verdict == Verdict::Pass || result.shard.is_some())
}

/// It keeps its findings, so it still serves as a baseline.
pub fn withdrawn(mut result: RunResult) -> RunResult {
    (result.verdict, result.complete, result.stopped) = (Verdict::Incomplete, false, Some(WHY.to_owned()));
    result.gate.reasons = vec![WHY.to_owned()];
    result
}

/// Where even that cannot be written, no file is better than the old one.
pub fn replace_or_remove(path: &Path, text: io::Result<String>) {
    let staged = path.with_file_name(".tariffcheck-withdrawn");
    if text.and_then(|text| fs::write(&staged, text)).and_then(|()| fs::rename(&staged, path)).is_err() {
        let _ = (fs::remove_file(staged), fs::remove_file(path));
    }
}
