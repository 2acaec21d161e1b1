//! `tariffcheck test`: runs scenarios against the reference or a system.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::ValueHint;

use super::flags::{CatalogArgs, FormatArg, JobsArg};
use super::system_args::{ScopeArgs, SystemArgs};
use super::terminal::{self, Progress};
use super::{Exit, Failure, interrupt};
use crate::domain::InputError;
use crate::report;
use crate::scenario::{self, Runner, Status, TestResult};

const EXAMPLES: &str = "\
Examples:
  tariffcheck test                                     The built-in scenarios, against the reference
  tariffcheck test cases/ --prices prices.yaml         Your own, at your prices
  tariffcheck test reports/latest/cases --system CMD   Replay what `verify` found";

/// Run scenarios: histories with the outcome they should have
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Scenario files, or folders of them [default: the built-in scenarios]
    #[arg(value_name = "PATH", value_hint = ValueHint::AnyPath)]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    system: SystemArgs,
    #[command(flatten)]
    scope: ScopeArgs,
    #[command(flatten)]
    catalog: CatalogArgs,
    #[command(flatten)]
    format: FormatArg,
    /// Folder to write junit.xml to [default: nothing is written]
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath, help_heading = "Output")]
    out: Option<PathBuf>,
    #[command(flatten)]
    jobs: JobsArg,
}

pub fn run(mut args: Args) -> Result<Exit, Failure> {
    args.out.as_deref().inspect(|folder| report::Folder::withdraw_junit(folder));
    if args.paths.is_empty() && args.catalog.prices.take().is_some() {
        terminal::note("the built-in scenarios always use the built-in prices, not --prices");
    }
    if args.paths.is_empty() && !args.catalog.readings.is_empty() {
        terminal::note(
            "the built-in scenarios expect the default readings, so those that others change will fail",
        );
    }
    let catalog = args.catalog.load()?;
    let scenarios = match args.paths.as_slice() {
        [] => scenario::embedded(&catalog)?,
        paths => scenario::from_paths(&catalog, paths, args.catalog.prices.as_deref())?,
    };
    let (factory, scope) = (args.system.factory(&catalog)?, args.scope.scope_for(&args.system, &catalog)?);
    interrupt::watch();
    let (jobs, interrupted) = (args.jobs.start(), interrupt::flag());
    let runner = Runner { catalog: &catalog, factory: &factory, scope: &scope, jobs, interrupted };
    let progress = Progress::counting("scenarios", Some(scenarios.len() as u64));
    let result = runner.run(&scenarios, &|| progress.add(1))?;
    drop(progress);

    if args.format.is_json() {
        terminal::print_json(&result)?;
    } else {
        terminal::print(&report::scenarios_text(&result))?;
    }
    if let Some(folder) = &args.out {
        write_junit(folder, &result).map_err(|error| {
            InputError::in_file(folder.display(), format!("cannot write junit.xml: {error}"))
        })?;
    }
    match result.verdict {
        Status::Pass => Ok(Exit::Clean),
        Status::Fail => Ok(Exit::Findings),
        Status::Skipped | Status::Error => Err(why_unchecked(&result).into()),
    }
}

fn why_unchecked(result: &TestResult) -> String {
    match result.scenarios.iter().find(|scenario| scenario.status == Status::Error) {
        Some(first) => {
            let cause = first.message.as_deref().unwrap_or_default();
            format!("{}:{}: {cause}; scenarios not checked: {}", first.file, first.line, result.errors)
        }
        None => "nothing was compared: every scenario was skipped".to_owned(),
    }
}

fn write_junit(folder: &Path, result: &TestResult) -> io::Result<()> {
    let xml = report::scenarios_junit(result)?;
    fs::create_dir_all(folder)?;
    let mut staged = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    staged.write_all(xml.as_bytes())?;
    staged.as_file().sync_data()?;
    staged.persist(folder.join("junit.xml"))?;
    Ok(())
}
