//! `tariffcheck verify`: generates histories, and checks what a system makes of them.

use std::path::Path;
use std::time::Duration;

use super::finish::ReportArgs;
use super::flags::{CatalogArgs, JobsArg, SeedArg, tolerance};
use super::system_args::{ScopeArgs, SystemArgs, parse_duration};
use super::terminal::{self, Progress};
use super::{Exit, Failure, interrupt};
use crate::domain::Money;
use crate::report::shell_line;
use crate::results::Shard;
use crate::verify::{CaseFolder, Cases, Extent, Judge, Verification};

/// Enough to exercise every rule of the built-in terms many times.
const REFERENCE_CASES: u64 = 75_000;
/// Well over what it takes to catch every planted fault. It is the default of `generate` too.
pub const SYSTEM_CASES: u64 = 5000;

const EXAMPLES: &str = "\
Examples:
  tariffcheck verify                                      Check the built-in reference
  tariffcheck verify --plant FAULT                        See a fault caught (`selftest` lists them)
  tariffcheck verify --system 'python3 adapter.py'        Check your billing system
  tariffcheck verify --system CMD --core --duration 10m   For ten minutes, with the core events only";

/// Check a billing system on generated histories, and shrink those that it gets wrong
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// How many histories [default: 5000 with --system or --plant, else 75000; no limit with --duration]
    #[arg(long, value_name = "N", help_heading = "Histories")]
    cases: Option<u64>,
    #[command(flatten)]
    seed: SeedArg,
    /// Start no further history after this time, such as 10m
    #[arg(long, value_name = "TIME", value_parser = parse_duration, help_heading = "Histories")]
    duration: Option<Duration>,
    /// Check only part I of N of the histories; `merge` combines the parts
    #[arg(long, value_name = "I/N", help_heading = "Histories")]
    shard: Option<Shard>,
    #[command(flatten)]
    system: SystemArgs,
    /// The difference allowed on each bill line
    #[arg(long, value_name = "AMOUNT", default_value = "0", value_parser = tolerance)]
    tolerance: Money,
    /// Do not compare with the reference: judge by the invariants alone
    #[arg(long)]
    no_diff: bool,
    #[command(flatten)]
    scope: ScopeArgs,
    #[command(flatten)]
    catalog: CatalogArgs,
    #[command(flatten)]
    report: ReportArgs,
    #[command(flatten)]
    jobs: JobsArg,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let catalog = args.catalog.load()?;
    let (factory, scope) = (args.system.factory(&catalog)?, args.scope.scope_for(&args.system, &catalog)?);
    let cases = Cases::new(&catalog, &scope, args.seed.seed)?;
    let judge = Judge::new(&catalog, &factory, &scope, args.tolerance);
    let judge = if args.no_diff { judge.without_diff() } else { judge };
    let usual = if factory.is_reference() { REFERENCE_CASES } else { SYSTEM_CASES };
    let limit = args.cases.or(args.duration.is_none().then_some(usual));
    let extent = Extent { cases: limit.unwrap_or(u64::MAX), shard: args.shard, duration: args.duration };

    let reporter = args.report.prepare()?;
    let flags = [args.system.words(), args.scope.words_of_comparison(), args.catalog.words()].concat();
    let replay = |file: &Path| {
        let start = ["tariffcheck".to_owned(), "test".to_owned(), file.display().to_string()];
        shell_line(start.iter().chain(&flags))
    };
    let folder = CaseFolder { path: reporter.out().join("cases"), replay: &replay };
    let progress = Progress::counting("histories", limit.map(|_| extent.count()));
    let (jobs, interrupted, tick) = (args.jobs.start(), interrupt::flag(), &|| progress.add(1));
    let verified =
        Verification { cases: &cases, judge: &judge, extent, jobs, folder: &folder, interrupted, tick }
            .run()?;
    drop(progress);

    verified.left_out.missing_prices().inspect(|warning| terminal::warn(warning));
    let exit = reporter.finish(verified.run)?;
    folder.keep_only(&verified.saved)?;
    Ok(exit)
}
