//! `tariffcheck selftest`: proves that `verify` catches the planted faults.

use super::flags::{CatalogArgs, FormatArg, JobsArg, SeedArg};
use super::terminal::{self, Progress};
use super::{Exit, Failure};
use crate::report;
use crate::systems::{Scope, faults};
use crate::verify::Cases;
use crate::verify::selftest::Selftest;

/// All the histories are held in memory, so that each is drawn once.
const MOST_CASES: u64 = 200_000;

const EXAMPLES: &str = "\
Examples:
  tariffcheck selftest
  tariffcheck selftest --seed 7 --format json

Exit status: 0 every fault was caught, 1 one was missed or the reference raised a false alarm.";

/// Plant each known fault, and show how soon the diff and the invariants catch it
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Only these faults (repeated or comma-separated) [default: all]
    #[arg(long, value_name = "FAULT", value_delimiter = ',')]
    plant: Vec<String>,
    /// How many histories each fault is given
    #[arg(long, value_name = "N", default_value_t = 2000, help_heading = "Histories")]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=MOST_CASES))]
    cases: u64,
    #[command(flatten)]
    seed: SeedArg,
    #[command(flatten)]
    catalog: CatalogArgs,
    #[command(flatten)]
    format: FormatArg,
    #[command(flatten)]
    jobs: JobsArg,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let catalog = args.catalog.load()?;
    let planted = match args.plant.as_slice() {
        [] => faults::all().collect(),
        names => names.iter().map(|name| faults::find(name)).collect::<Result<Vec<_>, _>>()?,
    };
    let cases = Cases::new(&catalog, &Scope::everything(), args.seed.seed)?;
    args.jobs.start();
    let progress = Progress::counting("faults", Some(planted.len() as u64));
    let result = Selftest::run(&cases, args.cases, &planted, &|| progress.add(1))?;
    drop(progress);
    if args.format.is_json() {
        terminal::print_json(&result)?;
    } else {
        terminal::print(&report::selftest_text(&result))?;
    }
    Ok(if result.has_passed() { Exit::Clean } else { Exit::Findings })
}
