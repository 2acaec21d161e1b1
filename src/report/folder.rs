//! The report folder. A new set of reports replaces the old one whole, or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use super::refunds::Refunds;
use super::table::Table;
use super::withdrawn::{could_pass, replace_or_remove, withdrawn};
use super::{html, junit, markdown, safe, sarif};
use crate::domain::InputError;
use crate::results::{Evidence, Gate, PART_FINDINGS, Run, RunResult};

const HTML: &str = "report.html";
const REFUNDS: &str = "refunds.xlsx";
const TABLE: &str = "findings.csv";
const JUNIT: &str = "junit.xml";
const SARIF: &str = "result.sarif";
const SUMMARY: &str = "summary.md";

/// Each report, with words near its start by which an earlier one of ours is known. The result is
/// last, so that whoever sees a new result finds all its reports.
const REPORTS: [(&str, &str); 8] = [
    (HTML, "content=\"tariffcheck"),
    (REFUNDS, "PK"),
    (TABLE, "check,rule,account,period,record"),
    (PART_FINDINGS, "{\"check\":"),
    (JUNIT, "<testsuites name=\"tariffcheck\""),
    (SARIF, "\"tariffcheck/"),
    (SUMMARY, markdown::OPENING),
    (RunResult::FILE, "\"verdict\""),
];

const STAGING: &str = ".tariffcheck-staging";

pub struct Folder(PathBuf);

impl Folder {
    /// Makes sure that reports can be written there, and that they will replace nothing but reports.
    pub fn claim<'a>(path: &Path, inputs: impl Iterator<Item = &'a Path>) -> Result<Folder, InputError> {
        let folder = Folder(path.to_owned());
        let writable = fs::create_dir_all(path).and_then(|()| tempfile::NamedTempFile::new_in(path));
        writable.map_err(|error| folder.cannot_write(&error))?;
        let inputs: Vec<PathBuf> = inputs.filter_map(|input| input.canonicalize().ok()).collect();
        for (name, _) in REPORTS {
            let report = path.join(name);
            if report.canonicalize().is_ok_and(|report| inputs.contains(&report)) {
                let cause = "this is an input, and the report would replace it; choose another --out";
                return Err(InputError::in_file(report.display(), cause));
            }
        }
        folder.holds_only_our_reports().map(|()| folder)
    }

    /// Marks an earlier pass as incomplete, so that it does not stand if this run fails or is killed.
    /// A report that the run is going to read stays as it is.
    pub fn withdraw_pass<'a>(path: &Path, inputs: impl Iterator<Item = &'a Path>) {
        let (folder, file) = (Folder(path.to_owned()), path.join(RunResult::FILE));
        let is_input = |input: &Path| {
            let input = RunResult::locate(input).canonicalize().ok();
            input.is_some() && REPORTS.iter().any(|(name, _)| path.join(name).canonicalize().ok() == input)
        };
        if !file.is_file() || inputs.into_iter().any(is_input) {
            return;
        }
        let _turn = File::open(path).inspect(|folder| drop(folder.lock()));
        let Some(result) = RunResult::read(&file).ok().filter(could_pass).map(withdrawn) else { return };
        if folder.holds_only_our_reports().is_ok() {
            let _ = [HTML, SARIF].map(|name| fs::remove_file(path.join(name)));
            replace_or_remove(&path.join(JUNIT), junit::junit(&result));
            replace_or_remove(&path.join(SUMMARY), Ok(markdown::summary(&result)));
        }
        replace_or_remove(&file, safe::json(&result).map_err(io::Error::from));
    }

    /// For a run that writes nothing else there.
    pub fn withdraw_junit(path: &Path) {
        if REPORTS.iter().any(|&(name, mark)| name == JUNIT && has_mark(&path.join(name), mark)) {
            let _ = fs::remove_file(path.join(JUNIT));
        }
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    fn holds_only_our_reports(&self) -> Result<(), InputError> {
        let marked = |&(name, mark): &(&str, &str)| has_mark(&self.0.join(name), mark);
        for report in REPORTS.iter().filter(|(name, _)| self.0.join(name).symlink_metadata().is_ok()) {
            let path = self.0.join(report.0);
            let is_ours = match report.0 {
                // A workbook is compressed, so it is known by the company it keeps.
                REFUNDS => REPORTS.iter().filter(|other| other.0 != REFUNDS).any(marked),
                RunResult::FILE => marked(report) || (path.is_file() && RunResult::read(&path).is_ok()),
                _ => marked(report),
            };
            if !is_ours && !path.metadata().is_ok_and(|file| file.is_file() && file.len() == 0) {
                let cause =
                    "this is not a tariffcheck report, and it is in the way; move it or choose another --out";
                return Err(InputError::in_file(path.display(), cause));
            }
        }
        Ok(())
    }

    fn cannot_write(&self, error: &io::Error) -> InputError {
        InputError::in_file(self.0.display(), format!("cannot write the reports: {error}"))
    }

    /// Concludes the run and writes all its reports. `complete` adds what only the caller knows.
    pub fn publish(
        &self,
        run: Run,
        gate: Gate,
        complete: impl FnOnce(&mut Evidence),
    ) -> Result<RunResult, InputError> {
        // Runs that share a folder take turns. Where folders cannot be locked they go ahead.
        let _turn = File::open(&self.0).inspect(|folder| drop(folder.lock()));
        self.holds_only_our_reports()?;
        let staged = Staging::new(&self.0).and_then(|staging| {
            let result = staging.write(run, gate, complete)?;
            staging.replace_reports_in(&self.0).map(|()| result)
        });
        staged.map_err(|error| self.cannot_write(&error))
    }
}

fn has_mark(path: &Path, mark: &str) -> bool {
    let mut start = Vec::new();
    let is_read =
        path.is_file() && File::open(path).and_then(|file| file.take(1024).read_to_end(&mut start)).is_ok();
    is_read && String::from_utf8_lossy(&start).contains(mark)
}

/// Where reports are written before they count. It is removed when dropped.
struct Staging(PathBuf);

impl Staging {
    fn new(folder: &Path) -> io::Result<Staging> {
        let path = folder.join(STAGING);
        // One that exists was left by a run that was killed.
        let _ = fs::remove_dir_all(&path);
        fs::create_dir(&path).map(|()| Staging(path))
    }

    fn create(&self, name: &str) -> io::Result<File> {
        File::create(self.0.join(name))
    }

    fn write(&self, run: Run, gate: Gate, complete: impl FnOnce(&mut Evidence)) -> io::Result<RunResult> {
        let mut table = Table::new(self.create(TABLE)?)?;
        let mut part = run.shard.map(|_| self.create(PART_FINDINGS)).transpose()?.map(BufWriter::new);
        let (mut refunds, mut rows) = (Refunds::new()?, html::Rows::default());
        let mut result = run.conclude(gate, |entry, fingerprint| {
            if let Some(part) = &mut part {
                serde_json::to_writer(&mut *part, entry)?;
                part.write_all(b"\n")?;
            }
            rows.add(entry);
            refunds.add(entry)?;
            table.add(entry, fingerprint)
        })?;
        complete(&mut result.evidence);
        table.finish()?;
        part.as_mut().map_or(Ok(()), Write::flush)?;
        let files = [
            (REFUNDS, refunds.finish(&result)?),
            (HTML, html::page(&result, &rows).map_err(io::Error::other)?.into()),
            (JUNIT, junit::junit(&result)?.into()),
            (SARIF, safe::json(&sarif::sarif(&result))?.into()),
            (SUMMARY, markdown::summary(&result).into()),
            (RunResult::FILE, safe::json(&result)?.into()),
        ];
        files.iter().try_for_each(|(name, bytes)| fs::write(self.0.join(name), bytes))?;
        // Some file systems admit to being full only now.
        for file in fs::read_dir(&self.0)? {
            File::options().write(true).open(file?.path())?.sync_data()?;
        }
        Ok(result)
    }

    /// Renames need no space. Should one fail all the same, those before it are undone.
    fn replace_reports_in(&self, folder: &Path) -> io::Result<()> {
        let mut moves = Vec::new();
        for (name, _) in REPORTS.iter().rev().filter(|(name, _)| folder.join(name).symlink_metadata().is_ok())
        {
            moves.push((folder.join(name), self.0.join(format!("old-{name}"))));
        }
        for (name, _) in REPORTS.iter().filter(|(name, _)| self.0.join(name).exists()) {
            moves.push((self.0.join(name), folder.join(name)));
        }
        for (done, (from, to)) in moves.iter().enumerate() {
            fs::rename(from, to).inspect_err(|_| {
                moves[..done].iter().rev().for_each(|(from, to)| drop(fs::rename(to, from)));
            })?;
        }
        Ok(())
    }
}

impl Drop for Staging {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}
