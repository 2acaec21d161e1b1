//! Mappings: how to read one system's files.

mod draft;
mod format;
pub(super) mod pattern;

use std::path::Path;

pub use draft::draft;
pub(super) use format::{AmountUnit, MappingFile, RepeatedHour, Section};

use super::bills::LineRole;
use super::check_version;
use super::fields::FileKind;
use crate::document::parse::quoted;
use crate::document::{self, Node, Value, same_name};
use crate::domain::{InputError, InputErrors, did_you_mean};
use crate::spec::embedded_files;

#[derive(Clone, Debug)]
pub struct Mapping {
    name: String,
    text: String,
    file: MappingFile,
}

pub(super) fn schema() -> schemars::Schema {
    schemars::schema_for!(MappingFile)
}

impl Mapping {
    /// A built-in mapping's name, a file, or one setting written as `key=value`.
    pub fn load(name_or_path: &str) -> Result<Mapping, InputError> {
        let path = Path::new(name_or_path);
        if let Some((name, text)) = builtin_texts().find(|(name, _)| same_name(name, name_or_path)) {
            return Mapping::parse(name, text.to_owned());
        }
        if path.exists() {
            return Mapping::parse(name_or_path, document::read_text(path)?);
        }
        if let Some((key, value)) = name_or_path.split_once('=') {
            let [key, value] = [key, value].map(serde_json::Value::from);
            let setting = Mapping::parse(name_or_path, format!("{{{key}: {value}}}"));
            return setting.map_err(|error| InputError::new(format!("--mapping: {}", error.cause)));
        }
        let hint = did_you_mean(name_or_path, builtin_texts().map(|(name, _)| name));
        Err(InputError::new(format!(
            "{} is neither a file nor a built-in mapping{hint}",
            quoted(name_or_path)
        )))
    }

    pub fn builtins() -> Result<Vec<Mapping>, InputError> {
        builtin_texts().map(|(name, text)| Mapping::parse(name, text.to_owned())).collect()
    }

    pub(super) fn parse(name: &str, text: String) -> Result<Mapping, InputError> {
        let mut documents = document::documents(name, &text)?;
        let [root] = documents.as_mut_slice() else {
            return Err(InputError::in_file(
                name,
                format!("expected one mapping, found {}", documents.len()),
            ));
        };
        if let Value::Map(entries) = &mut root.value {
            entries.retain(|(key, _)| key.text() != Some("$schema"));
        }
        let file = decode(name, root).map_err(InputErrors::into_one)?;
        Ok(Mapping { name: name.to_owned(), text, file })
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn description(&self) -> &str {
        self.file.description.as_deref().unwrap_or_default()
    }

    /// The kinds of file that it has a section for.
    pub fn kinds(&self) -> impl Iterator<Item = FileKind> {
        FileKind::ALL.into_iter().filter(|&kind| section(&self.file, kind).is_some())
    }
}

fn builtin_texts() -> impl Iterator<Item = (&'static str, &'static str)> {
    embedded_files().iter().filter_map(|(path, text)| {
        Some((path.strip_prefix("specs/mappings/")?.strip_suffix(".yaml")?, *text))
    })
}

fn section(file: &MappingFile, kind: FileKind) -> Option<&Section> {
    match kind {
        FileKind::Usage => file.usage.as_ref(),
        FileKind::Bills => file.bills.as_ref(),
        FileKind::Events => file.events.as_ref(),
        FileKind::Subscriptions => file.subscriptions.as_ref(),
        FileKind::Changes => file.changes.as_ref(),
    }
}

/// The settings and the section for one kind of file. Mappings with no section at all lie over the
/// first that has one for this kind.
pub(super) fn in_force(mappings: &[Mapping], kind: FileKind) -> (MappingFile, Option<&Section>) {
    let chosen = mappings.iter().find(|mapping| section(&mapping.file, kind).is_some());
    let general = mappings.iter().filter(|mapping| mapping.kinds().next().is_none());
    let settings = general.chain(chosen).fold(MappingFile::default(), |upper, under| upper.over(&under.file));
    (settings, chosen.and_then(|mapping| section(&mapping.file, kind)))
}

fn decode(name: &str, root: &Node) -> Result<MappingFile, InputErrors> {
    let at = |path: &[&str], cause: String| {
        let node = path.iter().fold(root, |node, key| node.get(key).unwrap_or(node));
        InputError::at(name, node.line, cause)
    };
    // A newer format may have keys that this release would only call unknown.
    let version = root.get("version").map(|version| document::decode(name, version)).transpose()?;
    check_version(version.flatten()).map_err(|cause| at(&["version"], cause))?;
    let file: MappingFile = document::decode(name, root)?;
    let mut errors = Vec::new();
    errors.extend(file.delimiter().err().map(|cause| at(&["delimiter"], cause)));
    errors.extend(file.code_page().err().map(|cause| at(&["encoding"], cause)));
    for (text, role) in &file.kinds {
        errors.extend(role.parse::<LineRole>().err().map(|cause| at(&["kinds", text], cause)));
    }
    for (kind, section) in FileKind::ALL.into_iter().filter_map(|kind| Some((kind, section(&file, kind)?))) {
        let keys = (section.columns.keys().map(|field| ("columns", field)))
            .chain(section.defaults.keys().map(|field| ("defaults", field)))
            .chain(section.values.keys().map(|field| ("values", field)));
        let names = || kind.fields().iter().map(|field| field.name);
        for (key, field) in keys.filter(|(_, field)| !names().any(|name| same_name(name, field))) {
            let cause = format!("{kind} have no field {}{}", quoted(field), did_you_mean(field, names()));
            errors.push(at(&[kind.name(), key, field], cause.replace("usage have", "usage has")));
        }
    }
    if errors.is_empty() { Ok(file) } else { Err(InputErrors(errors)) }
}
