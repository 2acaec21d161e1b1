//! `merge`: the parts of a sharded run as one result.

use std::path::{Path, PathBuf};

use super::finish::ReportArgs;
use super::{Exit, Failure};
use crate::domain::InputError;
use crate::results::{self, RunResult};

/// Combine the parts of a run made with --shard I/N into one set of reports
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tariffcheck verify --seed 7 --shard 1/2 --out parts/1
  tariffcheck verify --seed 7 --shard 2/2 --out parts/2
  tariffcheck merge parts/1 parts/2")]
pub struct Args {
    /// Each part's report folder, or its result.json
    #[arg(value_name = "PART", required = true)]
    parts: Vec<PathBuf>,
    #[command(flatten)]
    report: ReportArgs,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let reporter = args.report.prepare()?;
    let result_in = |path: &Path| RunResult::locate(path).canonicalize().ok();
    let replaced = result_in(reporter.out());
    if let Some(part) = args.parts.iter().find(|part| replaced.is_some() && result_in(part) == replaced) {
        let cause = "this is a part, and the merged report would replace it; choose another --out";
        return Err(InputError::in_file(part.display(), cause).into());
    }
    reporter.finish(results::merge(&args.parts)?)
}
