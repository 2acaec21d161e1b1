//! `mapping`: list, show and draft the mappings that `audit` reads other systems' files with.

use std::path::PathBuf;

use clap::{Subcommand, ValueHint};

use super::{Exit, Failure, terminal};
use crate::domain::InputError;
use crate::import::{self, FileKind, Mapping};
use crate::spec::{Catalog, Sources};

const EXAMPLES: &str = "\
Examples:
  tariffcheck mapping list
  tariffcheck mapping show cgrates > mine.yaml
  tariffcheck mapping init export.csv > mine.yaml";

/// List, show or draft the mappings that read other systems' files
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// List the built-in mappings
    List,
    /// Check a mapping and print it
    Show {
        /// A built-in mapping or a file
        #[arg(value_name = "NAME|FILE")]
        name: String,
    },
    /// Print a draft mapping for a sample file
    Init {
        #[arg(value_hint = ValueHint::FilePath)]
        file: PathBuf,
        /// usage, bills, events, subscriptions or changes [default: whichever fits best]
        #[arg(long)]
        kind: Option<FileKind>,
    },
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let text = match args.command {
        Command::List => Mapping::builtins()?.iter().map(summary).collect(),
        Command::Show { name } => Mapping::load(&name)?.text().to_owned(),
        Command::Init { file, .. } if file.as_os_str() == "-" => {
            return Err(InputError::new("a sample is read several times, so it must be a file").into());
        }
        Command::Init { file, kind } => import::draft(&Catalog::load(&Sources::default())?, &file, kind)?,
    };
    terminal::print(&text)?;
    Ok(Exit::Clean)
}

fn summary(mapping: &Mapping) -> String {
    let kinds: Vec<_> = mapping.kinds().map(FileKind::name).collect();
    format!("{:<10} {:<6} {}\n", mapping.name(), kinds.join(","), mapping.description())
}
