//! The command line, completed from the settings file and remembered as evidence.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use clap::parser::ValueSource;
use clap::{Arg, ArgMatches, CommandFactory, FromArgMatches, ValueHint};

use super::settings::Settings;
use super::{Cli, Failure};

/// Flags that change where and how a result is shown, but never the result.
pub const INCIDENTAL: [&str; 6] = ["out", "format", "jobs", "config", "no-config", "memory"];

static CURRENT: OnceLock<Invocation> = OnceLock::new();

#[derive(Default)]
pub struct Invocation {
    command: Vec<String>,
    arguments: Vec<Argument>,
    /// Of a command that has a gate.
    report_folder: Option<PathBuf>,
    settings_file: Option<PathBuf>,
}

struct Argument {
    /// Without its dashes. `None` for a positional argument.
    flag: Option<String>,
    value: Option<OsString>,
    is_path: bool,
}

pub fn current() -> &'static Invocation {
    CURRENT.get_or_init(Invocation::default)
}

pub fn definition() -> clap::Command {
    let mut definition = Cli::command();
    definition.build();
    definition
}

pub fn parse(words: Vec<OsString>) -> Result<Cli, Failure> {
    let definition = definition();
    let typed = definition.clone().try_get_matches_from(&words)?;
    let given = Cli::from_arg_matches(&typed)?;
    let settings_file = given.config.or_else(Settings::nearest).filter(|_| !given.no_config);
    let completed = with_settings(&definition, &typed, words, settings_file.as_deref());
    let matches = completed.as_ref().unwrap_or(&typed);
    CURRENT.get_or_init(|| Invocation { settings_file, ..Invocation::of(&definition, matches) });
    Ok(Cli::from_arg_matches(&completed?)?)
}

fn with_settings(
    definition: &clap::Command,
    typed: &ArgMatches,
    mut words: Vec<OsString>,
    file: Option<&Path>,
) -> Result<ArgMatches, Failure> {
    let (names, command, arguments) = innermost(definition, typed);
    let Some(path) = file.filter(|_| Settings::apply_to(&names[0])) else { return Ok(typed.clone()) };
    let more = Settings::read(path, definition)?.flags(&names[0], command, arguments);
    // Straight after the command's name they come before any `--`, and before the user's readings.
    let place = place_after(&names, &words);
    words.splice(place..place, more);
    Ok(definition.clone().try_get_matches_from(&words)?)
}

fn place_after(names: &[String], words: &[OsString]) -> usize {
    names.iter().fold(1, |from, name| {
        let is_name = |&index: &usize| words[index] == **name && words[index - 1] != "--config";
        (from..words.len()).find(is_name).map_or(words.len(), |index| index + 1)
    })
}

pub fn innermost<'a>(
    mut command: &'a clap::Command,
    mut matches: &'a ArgMatches,
) -> (Vec<String>, &'a clap::Command, &'a ArgMatches) {
    let mut names = Vec::new();
    while let Some((name, inner)) = matches.subcommand() {
        names.push(name.to_owned());
        (command, matches) = (command.find_subcommand(name).unwrap_or(command), inner);
    }
    (names, command, matches)
}

pub fn is_given(arg: &Arg, matches: &ArgMatches) -> bool {
    matches.value_source(arg.get_id().as_str()) == Some(ValueSource::CommandLine)
}

pub fn is_path(arg: &Arg) -> bool {
    matches!(arg.get_value_hint(), ValueHint::AnyPath | ValueHint::FilePath | ValueHint::DirPath)
}

impl Invocation {
    fn of(definition: &clap::Command, matches: &ArgMatches) -> Invocation {
        let (names, command, matches) = innermost(definition, matches);
        let mut arguments = Vec::new();
        for arg in command.get_arguments().filter(|arg| is_given(arg, matches)) {
            if arg.get_long().is_some_and(|flag| INCIDENTAL.contains(&flag)) {
                continue;
            }
            for value in matches.get_raw(arg.get_id().as_str()).into_iter().flatten() {
                arguments.push(Argument {
                    flag: arg.get_long().map(str::to_owned),
                    value: arg.get_action().takes_values().then(|| value.to_owned()),
                    is_path: is_path(arg) || arg.get_long() == Some("mapping"),
                });
            }
        }
        let has_gate = command.get_arguments().any(|arg| arg.get_long() == Some("fail-on"));
        let report_folder =
            matches.try_get_one::<PathBuf>("out").ok().flatten().filter(|_| has_gate).cloned();
        Invocation { command: names, arguments, report_folder, settings_file: None }
    }

    pub fn report_folder(&self) -> Option<&Path> {
        self.report_folder.as_deref()
    }

    pub fn settings_file(&self) -> Option<&Path> {
        self.settings_file.as_deref()
    }

    /// Every path that it reads but the baseline, which may be the result that it replaces.
    pub fn data_paths(&self) -> impl Iterator<Item = &Path> {
        let paths = self.arguments.iter().filter(|it| it.is_path && it.flag.as_deref() != Some("baseline"));
        paths.filter_map(|argument| argument.value.as_ref().map(Path::new))
    }

    /// The arguments in one fixed order and spelling, each flag with its value as one word.
    pub fn words(&self) -> Vec<String> {
        let word = |argument: &Argument| {
            let flag = argument.flag.iter().map(|flag| format!("--{flag}"));
            let value = argument.value.iter().map(|value| value.to_string_lossy().into_owned());
            flag.chain(value).collect::<Vec<_>>().join("=")
        };
        self.command.iter().cloned().chain(self.arguments.iter().map(word)).collect()
    }

    /// The paths that flags name, each with its flag.
    pub fn files(&self) -> impl Iterator<Item = (&str, &Path)> {
        let paths = self.arguments.iter().filter(|argument| argument.is_path);
        paths.filter_map(|argument| Some((argument.flag.as_deref()?, Path::new(argument.value.as_ref()?))))
    }
}
