//! `tariffcheck selftest`: proves that `verify` catches the planted faults, and small changes to the specs.

use std::path::PathBuf;

use super::flags::{CatalogArgs, FormatArg, JobsArg, SeedArg};
use super::terminal::{self, Progress};
use super::verify::SYSTEM_CASES;
use super::{Exit, Failure, cause_test};
use crate::mutate::{Detectors, Mutants, Mutation};
use crate::report;
use crate::scenario;
use crate::spec::SpecDocuments;
use crate::systems::{Scope, faults};
use crate::verify::selftest::{Batch, Selftest};

/// All the histories are held in memory, so that each is drawn once.
const MOST_CASES: u64 = 200_000;
const FAULT_CASES: u64 = 2000;
const NOTHING_TRIED: &str = "no valid mutant was found, so nothing was tried";

const EXAMPLES: &str = "\
Examples:
  tariffcheck selftest
  tariffcheck selftest --seed 7 --format json
  tariffcheck selftest --mutate
  tariffcheck selftest --mutate --specs my-specs --scenarios my-cases

Exit status: 0 every fault was caught, 1 one was missed or put down to a wrong cause, or the reference raised a false alarm.
With --mutate: 1 a mutant survived, or a list of equivalent mutants is wrong.";

/// Plant each known fault, and show how soon the diff and the invariants catch it
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Only these faults (repeated or comma-separated) [default: all]
    #[arg(long, value_name = "FAULT", value_delimiter = ',')]
    plant: Vec<String>,
    /// Change each figure, date, choice and behaviour of the specs instead, and show which changes are noticed
    #[arg(long, conflicts_with = "plant", help_heading = "Mutation")]
    mutate: bool,
    /// Only the mutants with such a name, in which * is any text (repeatable)
    #[arg(long, value_name = "PATTERN", requires = "mutate", help_heading = "Mutation")]
    only: Vec<String>,
    /// Scenario files or folders, besides the built-in ones (repeatable)
    #[arg(long, value_name = "PATH", requires = "mutate", help_heading = "Mutation")]
    scenarios: Vec<PathBuf>,
    /// How many histories each fault or mutant is given [default: 2000; 5000 with --mutate]
    #[arg(long, value_name = "N", help_heading = "Histories")]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=MOST_CASES))]
    cases: Option<u64>,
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
    if args.mutate {
        return mutate(&args);
    }
    let catalog = args.catalog.load()?;
    let planted = match args.plant.as_slice() {
        [] => faults::possible_in(&catalog).collect(),
        names => names.iter().map(|name| faults::find_in(&catalog, name)).collect::<Result<Vec<_>, _>>()?,
    };
    let batches = Batch::all(&catalog, args.seed.seed, &planted)?;
    args.jobs.start();
    let progress = Progress::counting("faults", Some(2 * planted.len() as u64));
    let histories = args.cases.unwrap_or(FAULT_CASES);
    let result = Selftest::run(&catalog, (args.seed.seed, histories), &batches, &|| progress.add(1))?;
    let causes = cause_test::run(&catalog, &batches, histories, &|| progress.add(1))?;
    drop(progress);
    if args.format.is_json() {
        terminal::print_json(&cause_test::WithCauses { result: &result, causes: &causes })?;
    } else {
        terminal::print(&(causes.text() + &report::selftest_text(&result)))?;
    }
    Ok(if result.has_passed() && causes.wrongly_named == 0 { Exit::Clean } else { Exit::Findings })
}

fn mutate(args: &Args) -> Result<Exit, Failure> {
    let (documents, catalog) = SpecDocuments::load(&args.catalog.sources())?;
    let mutants = Mutants::new(&documents, &catalog, &args.only)?;
    if mutants.count() == 0 {
        return Err(NOTHING_TRIED.to_owned().into());
    }
    let mut scenarios = scenario::embedded(&catalog).unwrap_or_else(|_| {
        terminal::note(
            "the built-in scenarios name plans or rules that these specs lack, so they are left out",
        );
        Vec::new()
    });
    if !args.scenarios.is_empty() {
        scenarios.extend(scenario::from_paths(&catalog, &args.scenarios, args.catalog.prices.as_deref())?);
    }
    let own =
        Scope { plans: mutants.plans().into_iter().map(str::to_owned).collect(), ..Scope::everything() };
    // A user's price list need not cover the other terms, and a user's plans would be few among them.
    let scopes = match (args.catalog.prices.is_some(), args.catalog.sources().specs.is_empty()) {
        (true, _) => vec![own],
        (false, true) => vec![Scope::everything()],
        (false, false) => vec![own.clone(), own.clone(), own.clone(), own, Scope::everything()],
    };
    let (seed, histories) = (args.seed.seed, args.cases.unwrap_or(SYSTEM_CASES));
    args.jobs.start();
    let progress = Progress::counting("mutants", Some(mutants.count() as u64));
    let detectors = Detectors::new(&catalog, &scopes, (seed, histories), &scenarios)?;
    let result = Mutation {
        seed,
        histories,
        scenarios: detectors.scenario_count(),
        scenarios_left_out: scenarios.len() - detectors.scenario_count(),
        illustrative_prices: catalog.is_illustrative(),
        ..Mutation::of(mutants.try_all(&detectors, &|| progress.add(1)))
    };
    drop(progress);
    if result.counts.tried == 0 {
        return Err(NOTHING_TRIED.to_owned().into());
    }
    if args.format.is_json() {
        terminal::print_json(&result)?;
    } else {
        terminal::print(&report::mutation_text(&result))?;
    }
    Ok(if result.has_passed() { Exit::Clean } else { Exit::Findings })
}
