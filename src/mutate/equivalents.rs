//! The mutants that are known to change no outcome, each with its reason.

use serde::Deserialize;

use crate::document;
use crate::domain::{InputError, InputErrors, Location};
use crate::spec::{Document, EQUIVALENTS_KEY};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[expect(dead_code, reason = "the loader reads it from the tree")]
    version: Option<u32>,
    equivalent_mutants: Vec<Group>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Group {
    reason: String,
    mutants: Vec<String>,
}

pub struct Equivalent {
    pub pattern: String,
    pub reason: String,
    pub source: Location,
    pub is_embedded: bool,
}

impl Equivalent {
    pub fn read(file: &Document<'_>) -> Result<Vec<Equivalent>, InputErrors> {
        let groups = document::decode::<File>(file.name, file.root)?.equivalent_mutants;
        let nodes = file.root.get(EQUIVALENTS_KEY).and_then(|list| list.list()).unwrap_or_default();
        let mut entries = Vec::new();
        for (Group { reason, mutants }, node) in groups.into_iter().zip(nodes) {
            if reason.trim().is_empty() {
                return Err(InputError::at(file.name, node.line, "equivalent mutants need a `reason`").into());
            }
            let items = node.get("mutants").and_then(|list| list.list()).unwrap_or_default();
            entries.extend(mutants.into_iter().enumerate().map(|(index, pattern)| Equivalent {
                pattern,
                reason: reason.trim().to_owned(),
                source: Location {
                    file: file.name.to_owned(),
                    line: Some(items.get(index).unwrap_or(node).line),
                },
                is_embedded: file.is_embedded,
            }));
        }
        Ok(entries)
    }

    /// The built-in reasons that name their terms rest on the built-in figures, so they do not hold for a user's copy.
    pub fn covers(&self, mutant: &str, of_embedded_terms: bool) -> bool {
        (of_embedded_terms || !self.is_embedded || self.pattern.starts_with('*'))
            && matches(&self.pattern, mutant)
    }
}

/// `*` stands for any text.
pub fn matches(pattern: &str, name: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else { return pattern == name };
    let Some(mut tail) = name.strip_prefix(start) else { return false };
    let (middle, end) = rest.rsplit_once('*').unwrap_or(("", rest));
    for part in middle.split('*') {
        let Some((_, after)) = tail.split_once(part) else { return false };
        tail = after;
    }
    tail.ends_with(end)
}
