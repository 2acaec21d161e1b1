//! The end of every checking command: apply the gate, write the reports, print the result.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueHint};
use rust_decimal::Decimal;

use super::flags::FormatArg;
use super::{Exit, Failure, interrupt, invocation, settings, terminal};
use crate::domain::{Day, Percent};
use crate::report::{self, Folder};
use crate::results::{Baseline, FailOn, FileDigest, Gate, Run, RunResult, WaiverFile};

#[derive(Args, Clone, Debug)]
pub struct ReportArgs {
    #[command(flatten)]
    format: FormatArg,
    /// Folder for the reports
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath, default_value = "reports/latest")]
    #[arg(help_heading = "Output")]
    out: PathBuf,
    #[command(flatten)]
    gate: GateArgs,
}

#[derive(Args, Clone, Debug)]
#[command(next_help_heading = "Gate")]
struct GateArgs {
    /// Findings that fail the run; `overcharge` lets undercharges through [default: any]
    #[arg(long, value_name = "KIND", ignore_case = true, value_parser = fail_on())]
    fail_on: Option<FailOn>,
    /// Pass while the error rates of bills, of records and by value are at most this, such as 0.01%
    #[arg(long, value_name = "PERCENT", value_parser = percent)]
    max_error_rate: Option<Percent>,
    /// Fail unless this share of the rules within the run's reach was exercised, such as 90%
    #[arg(long, value_name = "PERCENT", value_parser = percent)]
    min_coverage: Option<Percent>,
    /// Exit 2 if anything was not compared or only inferred, the prices are illustrative or there is no system
    #[arg(long)]
    strict: bool,
    /// An earlier result.json; fail only on findings that it does not have
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// YAML or TOML file of waivers, each with a reason, an owner and an expiry date (repeatable)
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    waivers: Vec<PathBuf>,
    /// The day on which waivers are judged [default: today, in UTC]
    #[arg(long, value_name = "DATE")]
    today: Option<Day>,
}

fn fail_on() -> impl TypedValueParser<Value = FailOn> {
    PossibleValuesParser::new(FailOn::ALL.map(FailOn::name)).try_map(|name| name.parse::<FailOn>())
}

fn percent(text: &str) -> Result<Percent, String> {
    match text.replace(',', ".").parse::<Percent>()? {
        percent if (Decimal::ZERO..=Decimal::ONE_HUNDRED).contains(&percent.0) => Ok(percent),
        _ => Err("a percentage runs from 0 to 100".to_owned()),
    }
}

/// Holds all that the end of a run needs, so that a mistake in it shows before the work starts.
pub struct Reporter {
    format: FormatArg,
    folder: Folder,
    gate: Gate,
    today: Day,
    /// Taken early, since a baseline may be the very result that this run replaces.
    gate_files: Vec<FileDigest>,
}

impl ReportArgs {
    pub fn prepare(&self) -> Result<Reporter, Failure> {
        let GateArgs { fail_on, max_error_rate, min_coverage, strict, .. } = self.gate;
        let today = self.gate.today.unwrap_or_else(today);
        let mut gate = Gate {
            fail_on: fail_on.unwrap_or_default(),
            max_error_rate,
            min_coverage,
            strict,
            ..Gate::default()
        };
        let mut gate_files = Vec::new();
        for path in &self.gate.waivers {
            gate.waivers.extend(WaiverFile::read(
                &path.display().to_string(),
                &settings::waivers(path)?,
                today,
            )?);
            gate_files.push(FileDigest::of("waivers", path)?);
        }
        if let Some(path) = &self.gate.baseline {
            gate.baseline = Some(Baseline::read(path)?);
            gate_files.push(FileDigest::of("baseline", &RunResult::locate(path))?);
        }
        let inputs = invocation::current().files().filter(|(flag, _)| *flag != "baseline");
        let folder = Folder::claim(&self.out, inputs.map(|(_, path)| path))?;
        interrupt::watch();
        Ok(Reporter { format: self.format, folder, gate, today, gate_files })
    }
}

/// The first thing that a run does, whatever becomes of it.
pub fn withdraw_earlier_pass() {
    let invocation = invocation::current();
    invocation.report_folder().inspect(|folder| Folder::withdraw_pass(folder, invocation.data_paths()));
}

pub fn today() -> Day {
    Day::from_number(jiff::Timestamp::now().as_second().div_euclid(86_400) as i32)
}

impl Reporter {
    pub fn out(&self) -> &Path {
        self.folder.path()
    }

    pub fn finish(self, mut run: Run) -> Result<Exit, Failure> {
        let invocation = invocation::current();
        if interrupt::happened() {
            run.stats.stopped = Some("the run was interrupted".to_owned());
        }
        run.inputs.extend(self.gate_files);
        for (flag, path) in invocation.files() {
            let known = |input: &FileDigest| Path::new(&input.file) == path;
            if !run.inputs.iter().chain(&run.basis.specs).any(known) && path.is_file() {
                run.inputs.push(FileDigest::of(flag, path)?);
            }
        }
        run.inputs.sort();
        run.inputs.dedup();
        let result = self.folder.publish(run, self.gate, |evidence| {
            evidence.command = invocation.words();
            evidence.folder = std::env::current_dir().unwrap_or_default().display().to_string();
            evidence.date = Some(self.today);
        })?;
        result.gate.warnings.iter().for_each(|warning| terminal::warn(warning));
        if self.format.is_json() {
            terminal::print_json(&result)?;
        } else {
            terminal::print(&report::text(&result, self.folder.path()))?;
        }
        if Exit::from(result.verdict) == Exit::CouldNotCheck {
            terminal::error(&format!("the check is incomplete: {}", result.gate.reasons.join("; ")));
        }
        Ok(result.verdict.into())
    }
}
