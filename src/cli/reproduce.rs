//! `reproduce`: run a result's command again, and say whether inputs and findings are the same.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde::Serialize;

use super::flags::FormatArg;
use super::invocation::INCIDENTAL;
use super::{Exit, Failure, interrupt, terminal};
use crate::domain::InputError;
use crate::report::{BAD, GOOD, plain, shell_line};
use crate::results::{FileDigest, RunResult};

/// Run a result's command again, and say whether inputs and findings are the same
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tariffcheck reproduce reports/latest/result.json
  tariffcheck reproduce result.json --dir received/ --out reports/again

A result of `verify --system` runs that system again. Read its command before you reproduce it.
Exit status: 0 the same, 1 inputs or findings differ, 2 could not run again.")]
pub struct Args {
    /// A result.json, or its folder
    #[arg(value_name = "RESULT")]
    result: PathBuf,
    /// The folder that the command's paths start from [default: here if the inputs are, else where it ran]
    #[arg(long, value_name = "DIR")]
    dir: Option<PathBuf>,
    /// Keep the new run's reports in this folder
    #[arg(long, value_name = "DIR", help_heading = "Output")]
    out: Option<PathBuf>,
    #[command(flatten)]
    format: FormatArg,
}

#[derive(Serialize)]
struct Comparison {
    version: u32,
    reproduced: bool,
    same_inputs: bool,
    same_findings: bool,
    finding_count: u64,
    differences: Vec<String>,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let path = RunResult::locate(&args.result);
    let before = RunResult::read(&path)?;
    let words = command_of(&before).map_err(|cause| InputError::in_file(path.display(), cause))?;
    let folder = args.dir.unwrap_or_else(|| folder_of(&before, &path));
    let out = args.out.map(std::path::absolute).transpose().map_err(|error| error.to_string())?;
    let replaced = out.as_ref().and_then(|out| out.join(RunResult::FILE).canonicalize().ok());
    if replaced.is_some() && replaced == path.canonicalize().ok() {
        return Err("--out would replace the result that is being reproduced".to_owned().into());
    }
    terminal::note(&format!("running: tariffcheck {}", plain(&shell_line(&words))));
    if words.iter().any(|word| word.starts_with("--system")) && !may_start_system() {
        return Err("not reproduced, as you chose".to_owned().into());
    }
    let comparison = compare(&before, &run_again(&words, &folder, out)?);
    if args.format.is_json() {
        terminal::print_json(&comparison)?;
    } else {
        terminal::print(&describe(&comparison))?;
    }
    Ok(if comparison.reproduced { Exit::Clean } else { Exit::Findings })
}

/// The recorded command, with all that it left to chance or to the clock made definite.
fn command_of(result: &RunResult) -> Result<Vec<String>, String> {
    let mut words = result.evidence.command.clone();
    let flag_of =
        |word: &String| word.strip_prefix("--").and_then(|rest| rest.split('=').next()).map(str::to_owned);
    let has = |words: &[String], flag: &str| words.iter().any(|word| flag_of(word).as_deref() == Some(flag));
    if !words.first().is_some_and(|name| [result.run.name(), "merge"].contains(&name.as_str()))
        || INCIDENTAL.iter().any(|flag| has(&words, flag))
    {
        return Err("its evidence has no command that this program would have recorded".to_owned());
    }
    if let Some(why) = &result.stopped {
        return Err(format!("it cannot be reproduced, because {why}"));
    }
    if let Some(pipe) = result.evidence.inputs.iter().find(|input| input.file == "-" && words[0] != "merge") {
        return Err(format!("it cannot be reproduced, because --{} was read from standard input", pipe.role));
    }
    let mut definite = Vec::from_iter(result.evidence.date.map(|day| ("today", day.to_string())));
    definite
        .extend(result.evidence.seed.filter(|_| words[0] != "merge").map(|seed| ("seed", seed.to_string())));
    if has(&words, "duration") {
        words.retain(|word| !matches!(flag_of(word).as_deref(), Some("duration" | "cases")));
        let parts = result.shard.map_or(1, |shard| shard.count);
        definite.push(("cases", result.histories.saturating_mul(parts).to_string()));
    }
    definite.retain(|(flag, _)| !has(&words, flag));
    words.extend(definite.iter().map(|(flag, value)| format!("--{flag}={value}")));
    Ok(words)
}

/// The first of here, where it ran and beside the result that has all the inputs.
fn folder_of(result: &RunResult, path: &Path) -> PathBuf {
    let evidence = &result.evidence;
    let (here, there) = (Path::new("."), Path::new(&evidence.folder));
    let named =
        |file: &&FileDigest| evidence.command.iter().any(|word| word.ends_with(&format!("={}", file.file)));
    let files: Vec<&FileDigest> = evidence.inputs.iter().chain(&evidence.specs).filter(named).collect();
    let has_inputs =
        |folder: &&Path| !files.is_empty() && files.iter().all(|file| folder.join(&file.file).exists());
    let found = [here, there].into_iter().chain(path.ancestors().skip(1)).find(has_inputs);
    let folder = found.unwrap_or(if there.is_dir() { there } else { here });
    here.join(folder)
}

/// A result may come from anyone, so a person at a terminal is asked before it starts a program.
fn may_start_system() -> bool {
    if !(std::io::stdin().is_terminal() && std::io::stderr().is_terminal()) {
        return true;
    }
    terminal::warn("this starts the program after --system on your machine. Go on? [y/N]");
    let answer = std::io::stdin().lines().next().and_then(Result::ok).unwrap_or_default();
    matches!(answer.trim().to_lowercase().as_str(), "y" | "yes")
}

fn run_again(words: &[String], folder: &Path, out: Option<PathBuf>) -> Result<RunResult, Failure> {
    let failed = |error: std::io::Error| format!("cannot run it again in {}: {error}", folder.display());
    let scratch = tempfile::tempdir().map_err(failed)?;
    let mut command = Command::new(std::env::current_exe().map_err(failed)?);
    command.args(words).args(["--no-config", "--format=json", "--out"]);
    command.arg(out.as_deref().unwrap_or(scratch.path())).current_dir(folder);
    interrupt::watch();
    let output = command.stdin(Stdio::null()).stderr(Stdio::inherit()).output().map_err(failed)?;
    let result = serde_json::from_slice::<RunResult>(&output.stdout).ok();
    Ok(result.filter(|result| result.stopped.is_none()).ok_or("the new run did not finish".to_owned())?)
}

fn compare(before: &RunResult, after: &RunResult) -> Comparison {
    let mut differences = Vec::new();
    // The gate's files change no finding, and a baseline has often been replaced since.
    let files = |result: &RunResult| -> BTreeSet<FileDigest> {
        result.evidence.data_files().chain(&result.evidence.specs).cloned().collect()
    };
    let (old, new) = (files(before), files(after));
    for name in old.symmetric_difference(&new).map(|file| &file.file).collect::<BTreeSet<_>>() {
        let digest = |files: &BTreeSet<FileDigest>| {
            files
                .iter()
                .find(|file| file.file == *name)
                .and_then(|file| file.sha256.clone())
                .unwrap_or("none".to_owned())
        };
        differences.push(format!(
            "{name} has changed: its SHA-256 was {} and is {}",
            digest(&old),
            digest(&new)
        ));
    }
    let same_inputs = differences.is_empty();
    let figures = |result: &RunResult| {
        let listed: Vec<_> = result
            .findings
            .iter()
            .map(|entry| (entry.fingerprint(), &entry.expected, &entry.actual, &entry.cause))
            .collect();
        [
            ("the number of findings", result.finding_count.to_string()),
            ("the sum overcharged", result.overcharged.to_string()),
            ("the sum undercharged", result.undercharged.to_string()),
            ("the number of histories", result.histories.to_string()),
            ("the number of records", result.records.to_string()),
            ("the findings' SHA-256", result.evidence.findings_sha256.clone()),
            ("", format!("{listed:?}")),
        ]
    };
    let changed: Vec<_> =
        figures(before).into_iter().zip(figures(after)).filter(|(old, new)| old != new).collect();
    differences.extend(changed.iter().map(|((what, old), (_, new))| match *what {
        "" => "the listed findings differ".to_owned(),
        _ => format!("{what} was {old} and is {new}"),
    }));
    let same_gate = before.evidence.inputs == after.evidence.inputs;
    let other_verdict = before.verdict != after.verdict;
    differences.extend(
        other_verdict.then(|| format!("the verdict was {} and is {}", before.verdict, after.verdict)),
    );
    let (old, new) = (&before.evidence.version, &after.evidence.version);
    differences.extend((old != new).then(|| format!("the result is from release {old}, and this is {new}")));
    Comparison {
        version: crate::domain::FORMAT_VERSION,
        reproduced: same_inputs && changed.is_empty() && !(other_verdict && same_gate),
        same_inputs,
        same_findings: changed.is_empty(),
        finding_count: after.finding_count,
        differences,
    }
}

fn describe(comparison: &Comparison) -> String {
    let word = |same: bool| if same { "the same" } else { "different" };
    let (style, title) = if comparison.reproduced { (GOOD, "REPRODUCED") } else { (BAD, "NOT REPRODUCED") };
    let (inputs, findings) = (word(comparison.same_inputs), word(comparison.same_findings));
    let count = comparison.finding_count;
    let mut text =
        format!("{style}{title}{style:#}  The inputs are {inputs}. The findings ({count}) are {findings}.\n");
    for difference in &comparison.differences {
        let _ = writeln!(text, "  {}", plain(difference));
    }
    text
}
