//! Flags that several commands share.

use std::num::NonZeroU16;
use std::path::PathBuf;

use clap::{Args, ValueEnum, ValueHint};

use super::Failure;
use crate::domain::Money;
use crate::spec::{Catalog, Sources};

#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Terms and prices")]
pub struct CatalogArgs {
    /// Price list [default: the built-in illustrative one]
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub prices: Option<PathBuf>,
    /// Folder of specs that add to or replace the built-in ones
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub specs: Option<PathBuf>,
    /// Take another reading of an ambiguous rule (repeatable; see `specs readings`)
    #[arg(long = "reading", value_name = "ID=NAME")]
    pub readings: Vec<String>,
}

impl CatalogArgs {
    pub fn load(&self) -> Result<Catalog, Failure> {
        Ok(Catalog::load(&self.sources())?)
    }

    pub fn sources(&self) -> Sources {
        let CatalogArgs { prices, specs, readings } = self.clone();
        Sources { specs: specs.into_iter().collect(), prices, readings }
    }

    /// The same flags again, for a command that replays something.
    pub fn words(&self) -> Vec<String> {
        let paths = [("--specs", &self.specs), ("--prices", &self.prices)];
        let paths =
            paths.into_iter().filter_map(|(flag, path)| Some((flag, path.as_ref()?.display().to_string())));
        let readings = self.readings.iter().map(|reading| ("--reading", reading.clone()));
        paths.chain(readings).flat_map(|(flag, value)| [flag.to_owned(), value]).collect()
    }
}

pub fn tolerance(text: &str) -> Result<Money, String> {
    let amount: Money = text.replace(',', ".").parse()?;
    if amount < Money::ZERO { Err("a tolerance cannot be negative".to_owned()) } else { Ok(amount) }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Format {
    Text,
    Json,
}

#[derive(Args, Clone, Copy, Debug)]
pub struct FormatArg {
    /// What goes to standard output
    #[arg(long, value_enum, default_value = "text", ignore_case = true, help_heading = "Output")]
    format: Format,
}

impl FormatArg {
    pub fn is_json(self) -> bool {
        self.format == Format::Json
    }
}

#[derive(Args, Clone, Copy, Debug)]
pub struct JobsArg {
    /// Threads to use [default: one for each core]
    #[arg(long, short, value_name = "N", help_heading = "Settings")]
    jobs: Option<NonZeroU16>,
}

impl JobsArg {
    /// Sizes the shared thread pool, and says how many threads it has.
    pub fn start(self) -> usize {
        if let Some(jobs) = self.jobs {
            // A pool that is already running keeps its size.
            let _ = rayon::ThreadPoolBuilder::new().num_threads(jobs.get().into()).build_global();
        }
        rayon::current_num_threads()
    }
}

#[derive(Args, Clone, Copy, Debug)]
pub struct SeedArg {
    /// The same seed gives the same histories
    #[arg(long, value_name = "N", default_value_t = 1, help_heading = "Histories")]
    pub seed: u64,
}
