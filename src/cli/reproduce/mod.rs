//! `reproduce`: run a result's command again, and say whether inputs and findings are the same.

mod comparison;
mod consent;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use comparison::{Stored, compare, describe};

use super::flags::FormatArg;
use super::invocation::INCIDENTAL;
use super::{Exit, Failure, interrupt, terminal};
use crate::domain::InputError;
use crate::report::{plain, shell_line};
use crate::results::{FileDigest, RunResult};

/// Run a result's command again, and say whether inputs and findings are the same
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tariffcheck reproduce reports/latest/result.json
  tariffcheck reproduce result.json --dir received/ --out reports/again

A result of `verify --system` runs that system again. You are asked first; in a script, give --allow-system.
Exit status: 0 the same, 1 inputs or findings differ, 2 could not run again.")]
pub struct Args {
    /// A result.json, or its folder
    #[arg(value_name = "RESULT")]
    result: PathBuf,
    /// The folder that the command's paths start from [default: here if the inputs are, else where it ran]
    #[arg(long, value_name = "DIR")]
    dir: Option<PathBuf>,
    /// Start the system's command that the result names, without asking
    #[arg(long)]
    allow_system: bool,
    /// Keep the new run's reports in this folder
    #[arg(long, value_name = "DIR", help_heading = "Output")]
    out: Option<PathBuf>,
    #[command(flatten)]
    format: FormatArg,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let path = RunResult::locate(&args.result);
    let before = read(&path)?;
    let unusable = |cause| InputError::in_file(path.display(), cause);
    let words = command_of(&before.result).map_err(unusable)?;
    let commands = consent::commands_in(&words).map_err(unusable)?;
    let needs_consent = !commands.is_empty() && !args.allow_system;
    let is_own = needs_consent && consent::are_in_settings(&commands, &words[0])?;
    // In a folder of the result's choosing, the user's own command could start another program.
    let folder =
        args.dir.unwrap_or_else(|| if is_own { ".".into() } else { folder_of(&before.result, &path) });
    let out = args.out.map(std::path::absolute).transpose().map_err(|error| error.to_string())?;
    let replaced = out.as_ref().and_then(|out| out.join(RunResult::FILE).canonicalize().ok());
    if replaced.is_some() && replaced == path.canonicalize().ok() {
        return Err("--out would replace the result that is being reproduced".to_owned().into());
    }
    terminal::note(&format!("running: tariffcheck {}", plain(&shell_line(&words))));
    if needs_consent && !is_own {
        consent::ask(&commands, &folder)?;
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

fn run_again(words: &[String], folder: &Path, out: Option<PathBuf>) -> Result<Stored, Failure> {
    let failed = |error: std::io::Error| format!("cannot run it again in {}: {error}", folder.display());
    let scratch = tempfile::tempdir().map_err(failed)?;
    let printed = scratch.path().join("printed.json");
    let mut command = Command::new(std::env::current_exe().map_err(failed)?);
    // These come first, so that no stored word can change their meaning.
    command.arg(&words[0]).args(["--no-config", "--format=json", "--out"]);
    command.arg(out.as_deref().unwrap_or(scratch.path())).args(&words[1..]).current_dir(folder);
    command.stdin(Stdio::null()).stdout(std::fs::File::create(&printed).map_err(failed)?);
    interrupt::watch();
    command.spawn().and_then(interrupt::wait_for).map_err(failed)?;
    let finished = read(&printed).ok().filter(|new| new.result.stopped.is_none());
    Ok(finished.ok_or("the new run did not finish".to_owned())?)
}

fn read(path: &Path) -> Result<Stored, InputError> {
    let text = crate::document::read_text(path)?;
    let result = RunResult::parse(path, &text)?;
    let json = serde_json::from_str(&text).map_err(|error| InputError::in_file(path.display(), error))?;
    Ok(Stored { result, json })
}
