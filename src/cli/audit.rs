//! `audit`: the checks, on what a system really produced.

use std::path::PathBuf;

use clap::ValueHint;

use super::finish::ReportArgs;
use super::flags::{CatalogArgs, JobsArg};
use super::terminal::Progress;
use super::{Exit, Failure, interrupt};
use crate::audit::{self, Request};
use crate::document::parse;
use crate::domain::{Day, Money};
use crate::import::Mapping;
use crate::results::Shard;

const LEAST_MEMORY: u64 = 16_000_000;

/// Check a system's usage exports and bills against the terms
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tariffcheck audit --subscriptions crm.csv --changes changes.csv --usage cdrs.csv --bills invoices.csv lines.csv
  tariffcheck audit --usage calls.csv --plan PLAN --prices prices.yaml
  tariffcheck audit --usage export.csv.gz --mapping cgrates --plan PLAN
  tariffcheck audit --history contracts.xlsx --usage calls.csv --bills bills.csv")]
pub struct Args {
    /// A row for each subscription, as it stands on some day (repeatable)
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, num_args = 1..)]
    subscriptions: Vec<PathBuf>,
    /// A log of plan changes, for those subscriptions (repeatable)
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, num_args = 1.., requires = "subscriptions")]
    changes: Vec<PathBuf>,
    /// Histories, or a table of contract events (repeatable)
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, num_args = 1..)]
    history: Vec<PathBuf>,
    /// Invoices, their headers and lines in any files, or outcomes (repeatable)
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, num_args = 1..)]
    bills: Vec<PathBuf>,
    /// Rated usage records, in any order; `-` is standard input (repeatable)
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, num_args = 1..)]
    usage: Vec<PathBuf>,
    /// How to read another system's files: a name from `mapping list`, or a file (repeatable)
    #[arg(long, value_name = "NAME|FILE")]
    mapping: Vec<String>,
    /// The plan of every account that has no history
    #[arg(long, value_name = "ID")]
    plan: Option<String>,
    /// The files are whole from this day [default: told from the bulk of the rows]
    #[arg(long, value_name = "DATE", value_parser = day)]
    from: Option<Day>,
    /// The files are whole up to and including this day
    #[arg(long, value_name = "DATE", value_parser = day)]
    until: Option<Day>,
    /// The difference allowed on each record and bill line [default: none]
    #[arg(long, value_name = "AMOUNT", value_parser = super::flags::tolerance)]
    tolerance: Option<Money>,
    /// List the rows that cannot be read and go on; the result is then incomplete
    #[arg(long)]
    skip_bad_rows: bool,
    /// Check only this part of the accounts, for `merge`
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Beyond this, usage records go to a temporary file
    #[arg(long, value_name = "SIZE", default_value = "1GB", value_parser = memory, help_heading = "Settings")]
    memory: usize,
    #[command(flatten)]
    jobs: JobsArg,
    #[command(flatten)]
    catalog: CatalogArgs,
    #[command(flatten)]
    report: ReportArgs,
}

fn day(text: &str) -> Result<Day, String> {
    parse::date(text, None).map_err(|cause| cause.to_string())
}

fn memory(text: &str) -> Result<usize, String> {
    let size = bytesize(text).ok_or("write a size such as 256MB or 4GB")?;
    if size < LEAST_MEMORY {
        return Err("an audit needs at least 16MB".to_owned());
    }
    Ok(usize::try_from(size).unwrap_or(usize::MAX))
}

fn bytesize(text: &str) -> Option<u64> {
    let text = text.trim().to_ascii_lowercase().replace(',', ".");
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let power =
        ["", "k", "m", "g", "t"].iter().position(|prefix| unit.trim_end_matches(['b', 'i']) == *prefix)?;
    let each = if unit.contains('i') { 1024u64 } else { 1000 }.pow(power as u32);
    number.trim().parse::<rust_decimal::Decimal>().ok()?.checked_mul(each.into())?.try_into().ok()
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    if args.usage.is_empty() && args.bills.is_empty() {
        return Err("there is nothing to compare: give --usage, --bills or both".to_owned().into());
    }
    if args.history.is_empty() && args.subscriptions.is_empty() && args.plan.is_none() {
        return Err(
            "the accounts' plans are unknown: give --subscriptions, --history, or --plan (see `specs list`)"
                .to_owned()
                .into(),
        );
    }
    if let Some((from, until)) = args.from.zip(args.until).filter(|(from, until)| until < from) {
        return Err(format!("--until {until} is before --from {from}").into());
    }
    let catalog = args.catalog.load()?;
    let plan = args.plan.as_deref().map(|id| catalog.plan(id)).transpose()?;
    let mappings = args.mapping.iter().map(|name| Mapping::load(name)).collect::<Result<Vec<_>, _>>()?;
    let reporter = args.report.prepare()?;
    args.jobs.start();
    let files =
        [&args.history, &args.subscriptions, &args.changes, &args.bills, &args.usage].into_iter().flatten();
    let bytes: u64 = files.filter_map(|path| Some(path.metadata().ok()?.len())).sum();
    let progress = Progress::of_work("auditing", bytes * 2);
    let run = audit::run(&Request {
        catalog: &catalog,
        histories: &args.history,
        subscriptions: &args.subscriptions,
        changes: &args.changes,
        from: args.from,
        until: args.until,
        bills: &args.bills,
        usage: &args.usage,
        mappings: &mappings,
        plan,
        tolerance: args.tolerance.unwrap_or_default(),
        skip_bad_rows: args.skip_bad_rows,
        memory_bytes: args.memory,
        shard: args.shard,
        stop: interrupt::flag(),
        progress: &|work| progress.add(work),
    })?;
    drop(progress);
    reporter.finish(run)
}

#[cfg(test)]
mod tests {
    use super::memory;

    #[test]
    fn a_size_is_read_in_its_usual_spellings() {
        for text in ["1500MB", "1.5gb", "1,5 G", "1500000000"] {
            assert_eq!(memory(text), Ok(1_500_000_000), "{text}");
        }
        assert_eq!(memory("256MiB"), Ok(256 << 20));
        assert!(["256", "-1GB", "lots", ""].iter().all(|text| memory(text).is_err()));
    }
}
