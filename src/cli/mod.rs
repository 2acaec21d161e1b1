//! Arguments, progress and exit status. Each command has a file of its own.

mod audit;
mod bill;
mod cause_test;
mod completions;
mod exit;
mod finish;
mod flags;
mod generate;
mod init;
mod interrupt;
mod invocation;
mod mapping;
mod merge;
mod reproduce;
mod selftest;
mod settings;
mod specs;
mod system_args;
mod terminal;
mod test;
mod underline;
mod verify;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use exit::{Exit, Failure};

const AFTER_HELP: &str = "\
Examples:
  tariffcheck verify                                  Check the built-in reference
  tariffcheck verify --system 'python3 adapter.py'    Check your billing system
  tariffcheck audit --usage calls.csv --plan PLAN     Re-rate an export
  tariffcheck bill history.yaml --explain             Show a bill with its arithmetic

Exit status: 0 checked and clean, 1 findings, 2 could not check.";

/// Checks mobile billing systems and their exports against published tariff terms
#[derive(Parser)]
#[command(name = "tariffcheck", version, after_help = AFTER_HELP, max_term_width = 110)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Settings file [default: the nearest tariffcheck.toml]
    #[arg(long, global = true, value_name = "FILE", help_heading = "Settings")]
    config: Option<PathBuf>,
    /// Read no settings file
    #[arg(long, global = true, conflicts_with = "config", help_heading = "Settings")]
    no_config: bool,
}

#[derive(Subcommand)]
enum Command {
    Verify(verify::Args),
    Audit(audit::Args),
    Bill(bill::Args),
    Generate(generate::Args),
    Test(test::Args),
    Selftest(selftest::Args),
    Specs(specs::Args),
    Mapping(mapping::Args),
    Merge(merge::Args),
    Reproduce(reproduce::Args),
    Init(init::Args),
    Completions(completions::Args),
}

fn dispatch(command: Command) -> Result<Exit, Failure> {
    match command {
        Command::Audit(args) => audit::run(args),
        Command::Bill(args) => bill::run(args),
        Command::Generate(args) => generate::run(args),
        Command::Test(args) => test::run(args),
        Command::Selftest(args) => selftest::run(args),
        Command::Verify(args) => verify::run(args),
        Command::Specs(args) => specs::run(args),
        Command::Mapping(args) => mapping::run(args),
        Command::Merge(args) => merge::run(args),
        Command::Reproduce(args) => reproduce::run(args),
        Command::Init(args) => init::run(args),
        Command::Completions(args) => completions::run(args),
    }
}

/// Runs the command line that the process was started with.
pub fn run() -> ExitCode {
    exit::guarded(|| {
        let cli = invocation::parse(std::env::args_os().collect());
        finish::withdraw_earlier_pass();
        dispatch(cli?.command)
    })
}
