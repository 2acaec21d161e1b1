//! Nodes → typed values, with every error in one pass.
//!
//! Serde stops at its first error. So the node at fault is noted and left out, and decoding starts
//! again, until it succeeds or the root itself fails.

use std::fmt;

use serde::de::{self, DeserializeOwned};

use super::node_deserializer::NodeDeserializer;
use super::parse::quoted;
use super::{Node, same_name};
use crate::domain::{InputError, InputErrors, did_you_mean};

const MOST_ERRORS: usize = 100;

pub fn decode<T: DeserializeOwned>(file: &str, root: &Node) -> Result<T, InputErrors> {
    let mut left_out = LeftOut::default();
    let mut errors = Vec::new();
    loop {
        let deserializer = NodeDeserializer { node: root, left_out: &left_out };
        let error = match T::deserialize(deserializer) {
            Ok(value) if errors.is_empty() => return Ok(value),
            Ok(_) => break,
            Err(error) => deserializer.blame(error, None),
        };
        let Some(culprit) = error.culprit else { break };
        if !culprit.follows_from_another {
            errors.push(InputError::at(file, culprit.line, error.cause));
        }
        if culprit.address == address(root) || errors.len() == MOST_ERRORS {
            break;
        }
        left_out.0.push(culprit.address);
    }
    errors.sort_by(|a, b| a.location.cmp(&b.location));
    errors.dedup();
    Err(InputErrors(errors))
}

fn address(node: &Node) -> usize {
    std::ptr::from_ref(node).addr()
}

/// The keys and values that have failed so far.
#[derive(Default)]
pub(super) struct LeftOut(Vec<usize>);

impl LeftOut {
    pub(super) fn has(&self, node: &Node) -> bool {
        self.0.contains(&address(node))
    }

    fn has_any_inside(&self, node: &Node) -> bool {
        let entries = node.entries().unwrap_or_default().iter().flat_map(|(key, value)| [key, value]);
        let mut children = node.list().unwrap_or_default().iter().chain(entries);
        !self.0.is_empty() && children.any(|child| self.has(child) || self.has_any_inside(child))
    }

    /// Whether a map lacks this field only because it was left out, or misspelled.
    fn explains_missing(&self, map: &Node, field: &str) -> bool {
        map.entries().unwrap_or_default().iter().any(|(key, value)| {
            let name = key.text().unwrap_or_default();
            let misspelled = self.has(key) && did_you_mean(name, [field]).ends_with('?');
            misspelled || (self.has(value) && same_name(name, field))
        })
    }
}

#[derive(Debug)]
pub(super) struct DecodeError {
    cause: String,
    missing_field: Option<&'static str>,
    /// Set by the innermost node that the error passes.
    culprit: Option<Culprit>,
}

#[derive(Debug)]
struct Culprit {
    address: usize,
    line: u64,
    follows_from_another: bool,
}

impl NodeDeserializer<'_> {
    /// Pins an error that has no place yet on this node, which is the value of `key`.
    pub(super) fn blame(self, mut error: DecodeError, key: Option<&Node>) -> DecodeError {
        if error.culprit.is_none() {
            let follows_from_another = match error.missing_field {
                Some(field) => self.left_out.explains_missing(self.node, field),
                None => self.left_out.has_any_inside(self.node),
            };
            if let Some(name) = key.and_then(Node::text) {
                error.cause = format!("{name}: {}", error.cause);
            }
            let line = key.map_or(self.node.line, |key| key.line);
            error.culprit = Some(Culprit { address: address(self.node), line, follows_from_another });
        }
        error
    }
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.cause)
    }
}

impl std::error::Error for DecodeError {}

impl de::Error for DecodeError {
    fn custom<T: fmt::Display>(cause: T) -> Self {
        DecodeError { cause: cause.to_string(), missing_field: None, culprit: None }
    }

    fn missing_field(field: &'static str) -> Self {
        DecodeError { missing_field: Some(field), ..Self::custom(format!("`{field}` is missing")) }
    }

    fn duplicate_field(field: &'static str) -> Self {
        Self::custom(format!("`{field}` is given twice"))
    }

    fn unknown_field(key: &str, known: &'static [&'static str]) -> Self {
        Self::custom(format!("unknown key {}{}", quoted(key), did_you_mean(key, known.iter().copied())))
    }

    fn unknown_variant(name: &str, known: &'static [&'static str]) -> Self {
        Self::custom(format!("unknown value {}{}", quoted(name), did_you_mean(name, known.iter().copied())))
    }
}
