//! A result may come from anyone, so a program that it names starts only if the user says so.

use std::io::IsTerminal;
use std::path::Path;

use crate::cli::settings::Settings;
use crate::cli::{Failure, invocation, terminal};
use crate::report::plain;

/// The flags whose value is a command.
const STARTING: [&str; 2] = ["system", "against"];

/// The commands that these arguments would start, read just as the run will read them.
pub fn commands_in(words: &[String]) -> Result<Vec<String>, String> {
    let definition = invocation::definition();
    let all = ["tariffcheck"].into_iter().chain(words.iter().map(String::as_str));
    let matches = definition.clone().try_get_matches_from(all).map_err(|error| {
        let cause = error.to_string();
        format!(
            "this release cannot run its command: {}",
            cause.lines().next().unwrap_or_default().trim_start_matches("error: ")
        )
    })?;
    let (_, command, matches) = invocation::innermost(&definition, &matches);
    let flags = command.get_arguments().filter(|arg| arg.get_long().is_some_and(|it| STARTING.contains(&it)));
    let values = flags.filter_map(|arg| matches.get_raw(arg.get_id().as_str())).flatten();
    Ok(values.map(|value| value.to_string_lossy().into_owned()).collect())
}

/// Whether the user's own settings file names each of these commands.
pub fn are_in_settings(commands: &[String], section: &str) -> Result<bool, Failure> {
    let Some(path) = invocation::current().settings_file() else { return Ok(false) };
    let definition = invocation::definition();
    let settings = Settings::read(path, &definition)?;
    let flags = definition.find_subcommand(section).into_iter().flat_map(clap::Command::get_arguments);
    let starting = flags.filter(|arg| arg.get_long().is_some_and(|it| STARTING.contains(&it)));
    let own: Vec<_> = starting.filter_map(|flag| shlex::split(&settings.value(section, flag)?)).collect();
    Ok(commands.iter().all(|command| shlex::split(command).is_some_and(|words| own.contains(&words))))
}

/// With no terminal to ask on, the answer is no.
pub fn ask(commands: &[String], folder: &Path) -> Result<(), Failure> {
    let named: Vec<String> = commands.iter().map(|command| format!("`{}`", plain(command))).collect();
    let what =
        format!("this result starts {} in {}", named.join(" and "), plain(&folder.display().to_string()));
    if std::io::stdin().is_terminal() && std::io::stderr().is_terminal() {
        terminal::warn(&format!("{what}. Go on? [y/N]"));
        let answer = std::io::stdin().lines().next().and_then(Result::ok).unwrap_or_default();
        if matches!(answer.trim().to_lowercase().as_str(), "y" | "yes") {
            return Ok(());
        }
    }
    Err(format!("not reproduced: {what}. If you trust that, add --allow-system").into())
}
