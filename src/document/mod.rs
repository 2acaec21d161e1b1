//! Text in any usual encoding → a YAML or JSON tree with lines → typed values.

mod decode;
mod encoding;
mod json;
mod node;
mod node_deserializer;
pub mod parse;
pub mod swar;
mod xml;
mod yaml;

#[cfg(test)]
mod tests;

use std::borrow::Cow;

pub use decode::decode;
pub use encoding::{
    LARGEST_DOCUMENT, decode_bytes, decode_stream, read_bounded, read_text, utf8_or, utf16_encoding,
};
pub use node::{Node, Value, same_name};

use crate::domain::InputError;

/// How many lists and maps may lie inside one another.
const DEEPEST_NESTING: usize = 64;

/// Reads YAML documents, JSON or JSON Lines: a node for each document that is not empty.
pub fn documents(file: &str, text: &str) -> Result<Vec<Node>, InputError> {
    parse_from_line(file, text, 1)
}

/// As `documents`, for a piece of a file that starts at this line.
pub fn parse_from_line(file: &str, text: &str, first_line: u64) -> Result<Vec<Node>, InputError> {
    let text = text.trim_start_matches('\u{feff}');
    let parsed = if json::may_be_json(text) {
        json::parse(text, first_line).or_else(|strict| {
            parse_typed_json(text, first_line).map_err(|lenient| {
                if text.trim_start().starts_with("{\"") || strict.line > lenient.line {
                    strict
                } else {
                    lenient
                }
            })
        })
    } else {
        yaml::parse(text, first_line)
    };
    parsed.map_err(|error| InputError::at(file, error.line, error.cause))
}

/// Reads XML too. The items of a JSON list come one by one, so that a long list never is a tree.
pub fn for_each_record(
    file: &str,
    text: &str,
    mut take: impl FnMut(Node) -> Result<(), InputError>,
) -> Result<(), InputError> {
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    let text = if text.contains('\n') { Cow::Borrowed(text) } else { text.replace('\r', "\n").into() };
    let located = |error: SyntaxError| InputError::at(file, error.line, error.cause);
    if text.trim_start().starts_with('<') {
        return take(xml::parse(&text).map_err(located)?);
    }
    match json::items(&text) {
        Some(mut items) => items.try_for_each(|item| take(item.map_err(located)?)),
        None => documents(file, &text)?.into_iter().try_for_each(take),
    }
}

/// JSON with comments, trailing commas, single quotes or bare keys, which is flow-style YAML.
fn parse_typed_json(text: &str, first_line: u64) -> Result<Vec<Node>, SyntaxError> {
    let text = json::without_comments(text);
    yaml::parse(&text, first_line).or_else(|whole| {
        let lines = text.lines().zip(first_line..).map(|(line, number)| match line.trim() {
            line if line.is_empty() || line.starts_with(['{', '#']) => yaml::parse(line, number).ok(),
            _ => None,
        });
        lines.collect::<Option<Vec<_>>>().map(|documents| documents.concat()).ok_or(whole)
    })
}

struct SyntaxError {
    line: u64,
    cause: String,
}

impl SyntaxError {
    fn new(line: u64, cause: impl ToString) -> Self {
        Self { line, cause: cause.to_string() }
    }

    fn too_deep(line: u64) -> Self {
        Self::new(line, format!("lists and maps are nested more than {DEEPEST_NESTING} deep"))
    }
}

/// Refuses a map that gives one key twice, since one of the values would be lost.
fn check_keys_differ(entries: &[(Node, Node)]) -> Result<(), SyntaxError> {
    const FEW: usize = 16;
    let repeat = if entries.len() <= FEW {
        (1..entries.len()).find(|&i| entries[..i].iter().any(|(key, _)| key.value == entries[i].0.value))
    } else {
        let mut seen = std::collections::HashSet::new();
        entries.iter().position(|(key, _)| !seen.insert(key.text()))
    };
    repeat.map_or(Ok(()), |index| {
        let key = &entries[index].0;
        Err(SyntaxError::new(key.line, format!("`{}` is given twice", key.text().unwrap_or_default())))
    })
}
