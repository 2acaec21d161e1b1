//! `init`: a commented settings file.

use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::PathBuf;

use clap::ValueHint;

use super::{Exit, Failure, settings, terminal};
use crate::domain::InputError;
use crate::report::plain;

const TEMPLATE: &str = include_str!("../../reports/templates/tariffcheck.toml");

/// Write a commented tariffcheck.toml
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  tariffcheck init\n  tariffcheck init billing/")]
pub struct Args {
    /// Where to write it [default: here]
    #[arg(value_name = "DIR", value_hint = ValueHint::DirPath)]
    folder: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let folder = args.folder.unwrap_or_default();
    let path = folder.join(settings::FILE);
    std::fs::create_dir_all(&folder).map_err(|error| InputError::in_file(folder.display(), error))?;
    let mut file = File::create_new(&path).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => {
            InputError::in_file(path.display(), "it already exists, and is left as it is")
        }
        _ => InputError::in_file(path.display(), error),
    })?;
    file.write_all(TEMPLATE.as_bytes()).map_err(|error| {
        let _ = std::fs::remove_file(&path);
        InputError::in_file(path.display(), error)
    })?;
    terminal::print(&format!("Wrote {}\n", plain(&path.to_string_lossy())))?;
    Ok(Exit::Clean)
}
