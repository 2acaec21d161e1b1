//! `tariffcheck.toml`. Its keys are the commands' long flags, so the two cannot drift apart.

mod schema;
mod toml_tree;

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, Command};

use super::invocation::{is_given, is_path};

use crate::document::{self, Node, Value, same_name};
use crate::domain::{FORMAT_VERSION, InputError, InputErrors, did_you_mean};
use crate::report::shell_line;

pub use schema::schemas;

pub const FILE: &str = "tariffcheck.toml";

/// The commands that read no settings.
const UNSET: [&str; 5] = ["init", "completions", "reproduce", "mapping", "help"];
const NOT_SETTINGS: [&str; 4] = ["config", "no-config", "help", "version"];
const WAIVERS: &str = "waivers";

pub struct Settings {
    path: PathBuf,
    root: Node,
}

impl Settings {
    pub fn apply_to(command: &str) -> bool {
        !UNSET.contains(&command)
    }

    /// The file in this folder or the nearest above it, within one repository.
    pub fn nearest() -> Option<PathBuf> {
        let here = std::env::current_dir().ok()?;
        let root = here.ancestors().position(|folder| folder.join(".git").exists()).unwrap_or(0);
        (0..=root).map(|up| PathBuf::from("../".repeat(up)).join(FILE)).find(|path| path.is_file())
    }

    /// Reads the file and checks all of it, also the parts that are for other commands.
    pub fn read(path: &Path, cli: &Command) -> Result<Settings, InputErrors> {
        let settings = Settings { path: path.to_owned(), root: toml_tree::read(path)? };
        let everywhere: Vec<&Arg> = commands(cli).flat_map(flags_of).collect();
        let mut errors = Vec::new();
        for (key, value) in entries(&settings.root) {
            match commands(cli).find(|command| command.get_name() == key && value.entries().is_some()) {
                _ if key == "version" => errors.extend(settings.check_version(value)),
                Some(command) => {
                    let flags = flags_of(command);
                    errors.extend(
                        entries(value).filter_map(|(key, value)| settings.check(key, value, &flags, cli)),
                    );
                }
                None => errors.extend(settings.check(key, value, &everywhere, cli)),
            }
        }
        if errors.is_empty() { Ok(settings) } else { Err(InputErrors(errors)) }
    }

    fn check_version(&self, value: &Node) -> Option<InputError> {
        let known = value
            .text()
            .and_then(|text| text.parse().ok())
            .is_some_and(|n| (1..=FORMAT_VERSION).contains(&n));
        let cause =
            format!("this is version {}; this release reads up to {FORMAT_VERSION}", value.describe());
        (!known).then(|| InputError::at(self.path.display(), value.line, cause))
    }

    fn check(&self, key: &str, value: &Node, flags: &[&Arg], cli: &Command) -> Option<InputError> {
        let named: Vec<&Arg> = flags.iter().copied().filter(|flag| is_key_of(key, flag)).collect();
        let cause = if named.is_empty() {
            let mut known: Vec<&str> = flags.iter().filter_map(|flag| flag.get_long()).collect();
            known.extend(commands(cli).filter(|_| value.entries().is_some()).map(Command::get_name));
            format!("unknown setting `{key}`{}", did_you_mean(key, known))
        } else {
            let flaws: Option<Vec<String>> = named.iter().map(|flag| self.flaw(flag, value)).collect();
            format!("`{key}`: {}", flaws?.swap_remove(0))
        };
        Some(InputError::at(self.path.display(), value.line, cause))
    }

    /// What the flag's own parser has against the value.
    fn flaw(&self, flag: &Arg, value: &Node) -> Option<String> {
        let words = match self.words(flag, value) {
            Ok(words) => words,
            Err(flaw) => return Some(flaw),
        };
        let alone = Arg::new("value").long("value").value_parser(flag.get_value_parser().clone());
        let alone = alone.ignore_case(true).value_delimiter(flag.get_value_delimiter());
        words.iter().find_map(|word| {
            let text = word.split_once('=')?.1;
            let parser = Command::new("").no_binary_name(true).arg(alone.clone());
            let error = parser.try_get_matches_from([format!("--value={text}")]).err()?;
            let choices: Vec<_> = flag.get_possible_values();
            let hint = did_you_mean(text, choices.iter().map(|choice| choice.get_name()));
            let cause = std::error::Error::source(&error).map(|cause| format!(": {cause}"));
            Some(format!("invalid value `{text}`{}", cause.unwrap_or(hint)))
        })
    }

    /// The flags that the file adds to a command line. Its section wins over the top of the file,
    /// and what the user typed wins over both.
    pub fn flags(&self, section: &str, command: &Command, typed: &ArgMatches) -> Vec<OsString> {
        let section = self.root.get(section).filter(|section| section.entries().is_some());
        let mut chosen: Vec<&Arg> = command.get_arguments().filter(|flag| is_given(flag, typed)).collect();
        let mut words = Vec::new();
        for table in section.into_iter().chain([&self.root]) {
            let earlier = chosen.clone();
            let mut more = Vec::new();
            for (key, value) in entries(table) {
                let Some(flag) = command.get_arguments().find(|flag| is_key_of(key, flag)) else { continue };
                let clash = |a: &Arg, b: &Arg| command.get_arg_conflicts_with(a).contains(&b);
                let overrides = |&other: &&Arg| other == flag || clash(other, flag) || clash(flag, other);
                if adds_up(flag) || !earlier.iter().any(overrides) {
                    more.extend(self.words(flag, value).unwrap_or_default());
                    chosen.push(flag);
                }
            }
            words.splice(0..0, more);
        }
        without_overridden_readings(words, command, typed).into_iter().map(OsString::from).collect()
    }

    /// What the file gives a command's flag that takes one value.
    pub fn value(&self, section: &str, flag: &Arg) -> Option<String> {
        let mut tables = self.root.get(section).into_iter().chain([&self.root]);
        let (_, value) = tables.find_map(|table| entries(table).find(|(key, _)| is_key_of(key, flag)))?;
        Some(self.located(flag, value.text()?))
    }

    fn words(&self, flag: &Arg, value: &Node) -> Result<Vec<String>, String> {
        let long = flag.get_long().unwrap_or_default();
        let word = |text: &str| format!("--{long}={}", self.located(flag, text));
        let single = |item: &Node| {
            item.text().map(str::to_owned).ok_or(format!("expected a value, found {}", item.describe()))
        };
        match &value.value {
            _ if !flag.get_action().takes_values() => match value.text() {
                Some("true") => Ok(vec![format!("--{long}")]),
                Some("false") => Ok(Vec::new()),
                _ => Err(format!("expected true or false, found {}", value.describe())),
            },
            Value::List(items) if long == WAIVERS && items.iter().any(|item| item.entries().is_some()) => {
                Ok(vec![format!("--{long}={}", self.path.display())])
            }
            Value::Map(_) if long == "reading" => {
                entries(value).map(|(id, name)| Ok(word(&format!("{id}={}", single(name)?)))).collect()
            }
            Value::List(items) if matches!(flag.get_action(), ArgAction::Append) => {
                items.iter().map(|item| Ok(word(&single(item)?))).collect()
            }
            _ => Ok(vec![word(&single(value)?)]),
        }
    }

    /// Paths start from the file's folder. Where a value may or may not be a path, it is one if it exists.
    fn located(&self, flag: &Arg, text: &str) -> String {
        let folder = self.path.parent().unwrap_or(Path::new(""));
        let moved = |text: &str| folder.join(text).display().to_string();
        let if_file = |text: &str| if folder.join(text).is_file() { moved(text) } else { text.to_owned() };
        match flag.get_long() {
            _ if folder.as_os_str().is_empty() || text == "-" => text.to_owned(),
            Some("mapping") => if_file(text),
            Some("system") => shlex::split(text)
                .map_or(text.to_owned(), |words| shell_line(words.iter().map(|word| if_file(word)))),
            _ if is_path(flag) => moved(text),
            _ => text.to_owned(),
        }
    }
}

/// Readings and waivers from several places add up; any other flag replaces its setting.
fn adds_up(flag: &Arg) -> bool {
    matches!(flag.get_long(), Some("reading" | WAIVERS))
}

fn without_overridden_readings(mut words: Vec<String>, command: &Command, typed: &ArgMatches) -> Vec<String> {
    let id_of = |reading: &str| reading.split('=').next().unwrap_or_default().trim().to_owned();
    let flag = command.get_arguments().find(|flag| flag.get_long() == Some("reading"));
    let given = flag.and_then(|flag| typed.get_raw(flag.get_id().as_str())).into_iter().flatten();
    let mut taken: std::collections::BTreeSet<String> =
        given.map(|reading| id_of(&reading.to_string_lossy())).collect();
    words.reverse();
    words.retain(|word| word.strip_prefix("--reading=").is_none_or(|reading| taken.insert(id_of(reading))));
    words.reverse();
    words
}

fn entries(table: &Node) -> impl Iterator<Item = (&str, &Node)> {
    table.entries().unwrap_or_default().iter().map(|(key, value)| (key.text().unwrap_or_default(), value))
}

fn commands(cli: &Command) -> impl Iterator<Item = &Command> {
    cli.get_subcommands().filter(|command| Settings::apply_to(command.get_name()))
}

/// With those of its subcommands.
fn flags_of(command: &Command) -> Vec<&Arg> {
    let own = command
        .get_arguments()
        .filter(|flag| flag.get_long().is_some_and(|long| !NOT_SETTINGS.contains(&long)));
    own.chain(command.get_subcommands().flat_map(flags_of)).collect()
}

/// A flag that can be repeated may also be written in the plural.
fn is_key_of(key: &str, flag: &Arg) -> bool {
    let Some(long) = flag.get_long().filter(|long| !NOT_SETTINGS.contains(long)) else { return false };
    same_name(key, long)
        || (matches!(flag.get_action(), ArgAction::Append) && same_name(key, &format!("{long}s")))
}

/// The waivers of a waiver file, or those that a settings file holds itself.
pub fn waivers(path: &Path) -> Result<Node, InputError> {
    if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml")) {
        let root = toml_tree::read(path)?;
        let missing = || InputError::in_file(path.display(), "it has no [[waivers]] at its top level");
        return root.get(WAIVERS).cloned().ok_or_else(missing);
    }
    let file = path.display().to_string();
    let mut documents = document::documents(&file, &document::read_text(path)?)?;
    match documents.get(1) {
        Some(second) => Err(InputError::at(file, second.line, "a waiver file holds one document")),
        None => Ok(documents.pop().unwrap_or(Node { line: 1, value: Value::List(Vec::new()) })),
    }
}
