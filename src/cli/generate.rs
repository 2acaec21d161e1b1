//! `tariffcheck generate`: the histories of `verify`, for systems that bill in batches.

use std::io::{self, Write};

use rayon::prelude::*;

use super::flags::{CatalogArgs, FormatArg, JobsArg, SeedArg};
use super::system_args::ScopeArgs;
use super::verify::SYSTEM_CASES;
use super::{Exit, Failure, terminal};
use crate::domain::InputError;
use crate::report;
use crate::results::Shard;
use crate::verify::{Cases, Extent, LeftOut};

/// How many histories are held in memory at a time.
const BATCH: u64 = 1024;

const EXAMPLES: &str = "\
Examples:
  tariffcheck generate --cases 500 --seed 7 > histories.jsonl
  tariffcheck generate --core --event call,sms | tariffcheck bill - --format json

The output is JSON Lines in either format. The same flags give `verify --system` the same histories.";

/// Write generated histories, one a line, for systems that bill in batches
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// How many histories
    #[arg(long, value_name = "N", default_value_t = SYSTEM_CASES, help_heading = "Histories")]
    cases: u64,
    #[command(flatten)]
    seed: SeedArg,
    /// Write only part I of N of the histories
    #[arg(long, value_name = "I/N", help_heading = "Histories")]
    shard: Option<Shard>,
    #[command(flatten)]
    scope: ScopeArgs,
    #[command(flatten)]
    catalog: CatalogArgs,
    #[command(flatten)]
    format: FormatArg,
    #[command(flatten)]
    jobs: JobsArg,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let catalog = args.catalog.load()?;
    let cases = Cases::new(&catalog, &args.scope.scope(&catalog)?, args.seed.seed)?;
    let extent = Extent { cases: args.cases, shard: args.shard, duration: None };
    args.jobs.start();
    let line = |position| {
        let mut left_out = LeftOut::default();
        let case = cases.draw(extent.number(position), &mut left_out)?;
        Ok((report::json_line(&case.history).map_err(InputError::new)?, left_out))
    };
    let (mut out, mut left_out) = (io::BufWriter::new(io::stdout().lock()), LeftOut::default());
    for start in (0..extent.count()).step_by(BATCH as usize) {
        let batch = (start..extent.count().min(start.saturating_add(BATCH))).into_par_iter().map(line);
        for (line, more) in batch.collect::<Result<Vec<_>, InputError>>()? {
            out.write_all(line.as_bytes()).map_err(Failure::of_output)?;
            left_out.merge(more);
        }
    }
    out.flush().map_err(Failure::of_output)?;
    left_out.missing_prices().inspect(|warning| terminal::warn(warning));
    Ok(Exit::Clean)
}
