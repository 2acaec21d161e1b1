//! `tariffcheck specs`: what the terms and prices say, and whether they are well formed.

use std::io::Write;
use std::path::PathBuf;

use clap::{Subcommand, ValueHint};
use serde::Serialize;
use serde_json::json;

use super::flags::{CatalogArgs, FormatArg};
use super::underline::underlined;
use super::{Exit, Failure, finish, settings, terminal};
use crate::domain::{Day, InputError, InputErrors, did_you_mean};
use crate::import;
use crate::report::{PlanList, PlanSheet, ReadingList, Rulebook};
use crate::scenario;
use crate::spec::{self, Catalog};

const EXAMPLES: &str = "\
Examples:
  tariffcheck specs list                         The terms and their plans
  tariffcheck specs show PLAN --on 2023-01-01    A plan's allowances and prices on a day
  tariffcheck specs new my-tariff.yaml           A commented start for a tariff
  tariffcheck specs check --prices prices.yaml   Every error in a price list
  tariffcheck specs schema history               The JSON Schema of a history";

/// Show and check terms, prices and readings
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// List the terms and their plans
    List(Common),
    /// Show a plan's allowances, limits and prices on a day
    Show {
        plan: String,
        /// The day [default: today]
        #[arg(long, value_name = "DATE")]
        on: Option<Day>,
        #[command(flatten)]
        common: Common,
    },
    /// List the readings that --reading switches
    Readings {
        /// Also those that are fixed at their default
        #[arg(long)]
        all: bool,
        #[command(flatten)]
        common: Common,
    },
    /// List every rule and reading, as Markdown
    Rules(Common),
    /// Report every error in specs and price lists
    Check {
        /// Files or folders to check, besides --specs and --prices
        #[arg(value_name = "PATH", value_hint = ValueHint::AnyPath)]
        paths: Vec<PathBuf>,
        #[command(flatten)]
        common: Common,
    },
    /// Write a commented start for a tariff
    New {
        /// A file that does not exist yet [default: standard output]
        #[arg(value_name = "PATH", value_hint = ValueHint::FilePath)]
        path: Option<PathBuf>,
    },
    /// Print the JSON Schema of a kind of file, or list the kinds
    Schema { kind: Option<String> },
}

#[derive(clap::Args)]
struct Common {
    #[command(flatten)]
    catalog: CatalogArgs,
    #[command(flatten)]
    format: FormatArg,
}

impl Common {
    fn print<T: Serialize>(&self, value: &T, text: fn(&T) -> String) -> Result<(), Failure> {
        if self.format.is_json() { terminal::print_json(value) } else { terminal::print(&text(value)) }
    }
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    match args.command {
        Command::List(common) => common.print(&PlanList::of(&common.catalog.load()?), PlanList::text),
        Command::Show { plan, on, common } => {
            let catalog = common.catalog.load()?;
            let sheet = PlanSheet::of(catalog.plan(&plan)?, on.unwrap_or_else(finish::today));
            common.print(&sheet, PlanSheet::text)
        }
        Command::Readings { all, common } => {
            common.print(&ReadingList::of(&common.catalog.load()?, all), ReadingList::text)
        }
        Command::Rules(common) => common.print(&Rulebook::of(&common.catalog.load()?), Rulebook::text),
        Command::Check { paths, common } => check(paths, &common),
        Command::New { path } => new(path),
        Command::Schema { kind } => schema(kind.as_deref()),
    }?;
    Ok(Exit::Clean)
}

fn check(paths: Vec<PathBuf>, common: &Common) -> Result<(), Failure> {
    let mut sources = common.catalog.sources();
    sources.specs.extend(paths);
    let loaded = Catalog::load(&sources);
    if common.format.is_json() {
        let errors = loaded.as_ref().err().map(|InputErrors(errors)| errors.as_slice()).unwrap_or_default();
        let listed: Vec<_> =
            errors.iter().map(|one| json!({"source": one.location, "cause": one.cause})).collect();
        terminal::print_json(&json!({"valid": errors.is_empty(), "errors": listed}))?;
        return Ok(loaded.map(drop)?);
    }
    let catalog = loaded.map_err(underlined)?;
    let (files, plans, rules) = (catalog.digests().len(), catalog.tariffs().count(), catalog.rules().count());
    terminal::print(&format!("No errors in {files} files, with {plans} plans and {rules} rules.\n"))
}

fn new(path: Option<PathBuf>) -> Result<(), Failure> {
    const START: &str = include_str!("new-tariff.yaml");
    let Some(path) = path else { return terminal::print(START) };
    let written = std::fs::File::create_new(&path).and_then(|mut file| file.write_all(START.as_bytes()));
    written.map_err(|error| InputError::in_file(path.display(), error))?;
    terminal::note(&format!(
        "wrote {}; `tariffcheck specs check` and `tariffcheck verify --specs` take it",
        path.display()
    ));
    Ok(())
}

fn schema(kind: Option<&str>) -> Result<(), Failure> {
    let typed =
        spec::schemas().into_iter().chain(import::schemas()).chain([("scenario", scenario::schema())]);
    let mut schemas: Vec<_> = typed.map(|(name, schema)| (name, schema.to_value())).collect();
    schemas.extend(settings::schemas());
    let names = || schemas.iter().map(|(name, _)| *name);
    let Some(kind) = kind else {
        return terminal::print(&names().map(|name| format!("{name}\n")).collect::<String>());
    };
    match schemas.iter().find(|(name, _)| name.eq_ignore_ascii_case(kind)) {
        Some((_, schema)) => terminal::print_json(schema),
        None => Err(format!("unknown kind of file `{kind}`{}", did_you_mean(kind, names())).into()),
    }
}
