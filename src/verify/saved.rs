//! The folder in which each failure is saved as a scenario.

use std::collections::BTreeSet;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::counterexample::Counterexample;
use super::judge::Judge;
use crate::domain::{History, InputError, Outcome};
use crate::systems::scenario_yaml;

/// A saved file's first line, by which the next run knows it.
const MARK: &str =
    "# Saved by `tariffcheck verify`. The next run deletes it: to keep it, move it or this line.\n";

pub struct CaseFolder<'a> {
    pub path: PathBuf,
    /// The command that replays a file.
    pub replay: &'a (dyn Fn(&Path) -> String + Sync),
}

impl CaseFolder<'_> {
    pub(super) fn save(
        &self,
        name: &str,
        counterexample: &Counterexample,
        judge: &Judge<'_>,
    ) -> Result<PathBuf, InputError> {
        let further = counterexample.reruns.iter().zip(2..).map(|((history, actual), number)| {
            scenario(&format!("{name}, run {number}"), history, Some(actual), judge)
        });
        let first = scenario(name, &counterexample.history, counterexample.actual.as_ref(), judge);
        let scenarios: Vec<String> = std::iter::once(first).chain(further).flatten().collect();
        let stem = name.replace(|c: char| !c.is_ascii_alphanumeric() && c != '.', "-");
        let paths = (1..).map(|copy| match copy {
            1 => self.path.join(format!("{stem}.yaml")),
            _ => self.path.join(format!("{stem}-{copy}.yaml")),
        });
        let path = paths.into_iter().find(|path| !path.exists() || is_ours(path)).unwrap_or_default();
        match self.write(&path, &format!("{MARK}{}", scenarios.join("---\n"))) {
            Ok(()) => Ok(path),
            Err(error) => Err(InputError::in_file(path.display(), format!("cannot save the case: {error}"))),
        }
    }

    fn write(&self, path: &Path, text: &str) -> io::Result<()> {
        fs::create_dir_all(&self.path)?;
        let mut staged = tempfile::Builder::new().make_in(&self.path, |path| fs::File::create_new(path))?;
        staged.write_all(text.as_bytes())?;
        staged.persist(path)?;
        Ok(())
    }

    /// Deletes the cases of earlier runs, and those that a smaller one has replaced.
    pub fn keep_only(&self, kept: &BTreeSet<PathBuf>) -> Result<(), InputError> {
        let paths = fs::read_dir(&self.path).into_iter().flatten().flatten().map(|entry| entry.path());
        for path in paths.filter(|path| !kept.contains(path) && is_ours(path)) {
            fs::remove_file(&path).map_err(|error| {
                InputError::in_file(path.display(), format!("cannot delete this old case: {error}"))
            })?;
        }
        Ok(())
    }
}

fn is_ours(path: &Path) -> bool {
    path.is_file() && fs::read(path).is_ok_and(|bytes| bytes.starts_with(MARK.as_bytes()))
}

fn scenario(name: &str, history: &History, actual: Option<&Outcome>, judge: &Judge<'_>) -> Option<String> {
    let mut expected = judge.reference(history)?.outcome;
    judge.scope.drop_excused_notices(&mut expected);
    Some(scenario_yaml(name, history, &expected, actual, judge.scope))
}
