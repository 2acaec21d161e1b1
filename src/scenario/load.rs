//! Finding scenario files, and reading them.

use std::collections::BTreeSet;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use super::expect::{self, Expectation, items};
use crate::document::{self, Node};
use crate::domain::{History, InputError, InputErrors, RuleId, did_you_mean};
use crate::import;
use crate::spec::{Catalog, RateSheet};

const EMBEDDED: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/scenarios.rs"));
const EXTENSIONS: [&str; 4] = ["yaml", "yml", "json", "jsonl"];
/// What a scenario has besides a history's keys.
const OWN_KEYS: [&str; 6] = ["name", "covers", "idle", "readings", "prices", "expect"];

#[derive(Clone, Debug)]
pub struct Scenario {
    pub name: String,
    pub(super) file: String,
    pub(super) line: u64,
    pub history: History,
    pub(super) event_lines: Vec<u64>,
    /// Each rule with the line that names it.
    pub(super) covers: Vec<(RuleId, u64)>,
    /// Likewise, those that must decide nothing.
    pub(super) idle: Vec<(RuleId, u64)>,
    /// As `ID=NAME`.
    pub(super) readings: Vec<String>,
    pub(super) prices: Option<Node>,
    pub(super) expectations: Vec<Expectation>,
}

/// The scenarios that are built in. They rest on the built-in prices.
pub fn embedded(catalog: &Catalog) -> Result<Vec<Scenario>, InputErrors> {
    flatten(EMBEDDED.iter().map(|(file, text)| from_text(catalog, file, text)))
}

/// Files, and the YAML and JSON files in folders. A folder may also hold the price list.
pub fn from_paths(
    catalog: &Catalog,
    paths: &[PathBuf],
    prices: Option<&Path>,
) -> Result<Vec<Scenario>, InputErrors> {
    let mut seen: BTreeSet<PathBuf> = prices.and_then(|path| path.canonicalize().ok()).into_iter().collect();
    let mut files = Vec::new();
    for path in paths {
        find_files(path, &mut seen, &mut files)?;
    }
    let read = |path: &PathBuf| from_text(catalog, &path.display().to_string(), &document::read_text(path)?);
    let scenarios = flatten(files.iter().map(read))?;
    if scenarios.is_empty() {
        let paths: Vec<String> = paths.iter().map(|path| path.display().to_string()).collect();
        return Err(InputError::new(format!("no scenario found in {}", paths.join(", "))).into());
    }
    Ok(scenarios)
}

fn find_files(path: &Path, seen: &mut BTreeSet<PathBuf>, files: &mut Vec<PathBuf>) -> Result<(), InputError> {
    if path.canonicalize().is_ok_and(|real| !seen.insert(real)) {
        return Ok(());
    }
    if !path.is_dir() {
        files.push(path.to_owned());
        return Ok(());
    }
    let listed = fs::read_dir(path)
        .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect::<io::Result<_>>());
    let entries: BTreeSet<PathBuf> = listed.map_err(|error| InputError::in_file(path.display(), error))?;
    for entry in entries {
        let is_hidden = entry.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
        let extension = entry.extension().unwrap_or_default();
        if !is_hidden
            && (entry.is_dir() || EXTENSIONS.iter().any(|known| extension.eq_ignore_ascii_case(known)))
        {
            find_files(&entry, seen, files)?;
        }
    }
    Ok(())
}

pub(super) fn from_text(catalog: &Catalog, file: &str, text: &str) -> Result<Vec<Scenario>, InputErrors> {
    let documents = document::documents(file, text)?;
    if documents.is_empty() {
        return Err(InputError::in_file(file, "the file holds no scenario").into());
    }
    flatten(documents.iter().flat_map(items).map(|node| Ok(vec![from_node(catalog, file, node)?])))
}

fn from_node(catalog: &Catalog, file: &str, node: &Node) -> Result<Scenario, InputErrors> {
    let given = |key: &str| node.get(key).filter(|value| !value.is_null());
    // Its own rates decide which numbers and countries its records keep.
    let has_table = |prices: &&Node| {
        prices
            .entries()
            .unwrap_or_default()
            .iter()
            .any(|(_, own)| RateSheet::KEYS.iter().any(|key| own.get(key).is_some()))
    };
    let priced =
        given("prices").filter(has_table).map(|prices| catalog.with_prices_over(file, prices)).transpose()?;
    let history = import::history(priced.as_ref().unwrap_or(catalog), file, node, &OWN_KEYS)?;
    let no_expect =
        || InputError::at(file, node.line, "the scenario has no `expect`, so it could never fail");
    let expectations = expect::read(file, given("expect").ok_or_else(no_expect)?, &history.history)?;
    let rules = |key| {
        let ids = given(key).map_or(&[][..], items).iter();
        flatten(ids.map(|id| Ok(vec![(known_rule(catalog, file, id)?, id.line)])))
    };
    Ok(Scenario {
        name: given("name")
            .map_or(Ok(history.history.account.clone()), |name| document::decode(file, name))?,
        file: file.to_owned(),
        line: node.line,
        history: history.history,
        event_lines: history.event_lines,
        covers: rules("covers")?,
        idle: rules("idle")?,
        readings: given("readings").map_or(Ok(Vec::new()), |readings| read_readings(file, readings))?,
        prices: given("prices").cloned(),
        expectations,
    })
}

fn known_rule(catalog: &Catalog, file: &str, node: &Node) -> Result<RuleId, InputErrors> {
    let id: RuleId = document::decode(file, node)?;
    if catalog.rule(id).is_none() {
        let hint = did_you_mean(id.as_str(), catalog.rules().map(|rule| rule.id.as_str()));
        return Err(InputError::at(file, node.line, format!("unknown rule `{id}`{hint}")).into());
    }
    Ok(id)
}

fn read_readings(file: &str, node: &Node) -> Result<Vec<String>, InputErrors> {
    let readings: std::collections::BTreeMap<String, String> = document::decode(file, node)?;
    Ok(readings.iter().map(|(id, name)| format!("{id}={name}")).collect())
}

/// Everything that was read, or every error.
fn flatten<T>(parts: impl Iterator<Item = Result<Vec<T>, InputErrors>>) -> Result<Vec<T>, InputErrors> {
    let (mut all, mut errors) = (Vec::new(), Vec::new());
    for part in parts {
        match part {
            Ok(more) => all.extend(more),
            Err(more) => errors.extend(more.0),
        }
    }
    if errors.is_empty() { Ok(all) } else { Err(InputErrors(errors)) }
}
