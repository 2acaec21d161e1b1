//! JSON and JSON Lines → nodes. Values are taken as raw text, so no number passes through a float.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::{DEEPEST_NESTING, Node, SyntaxError, Value, check_keys_differ};

pub(super) fn may_be_json(text: &str) -> bool {
    let text = text.trim_start();
    text.starts_with(['{', '[']) || text.starts_with("//") || text.starts_with("/*")
}

pub(super) fn parse(text: &str, first_line: u64) -> Result<Vec<Node>, SyntaxError> {
    let mut builder = Builder { text, counted: 0, line: first_line };
    let mut documents = Vec::new();
    for raw in serde_json::Deserializer::from_str(text).into_iter::<&RawValue>() {
        let raw = raw.map_err(|error| invalid(first_line, &error))?;
        documents.push(builder.node(raw.get(), 0)?);
    }
    Ok(documents)
}

/// The items of a text that is one list in strict JSON.
pub(super) fn items(text: &str) -> Option<impl Iterator<Item = Result<Node, SyntaxError>> + use<'_>> {
    let items: Vec<&RawValue> = serde_json::from_str(text).ok()?;
    let mut builder = Builder { text, counted: 0, line: 1 };
    Some(items.into_iter().map(move |item| builder.node(item.get(), 1)))
}

fn invalid(first_line: u64, error: &serde_json::Error) -> SyntaxError {
    let message = error.to_string();
    let cause = message.split(" at line ").next().unwrap_or_default();
    let line = first_line + (error.line() as u64).saturating_sub(1);
    SyntaxError::new(line, format!("not valid JSON: {cause} (column {})", error.column()))
}

struct Builder<'a> {
    text: &'a str,
    /// Values are met in order, so each line break is counted once.
    counted: usize,
    line: u64,
}

impl<'a> Builder<'a> {
    fn node(&mut self, raw: &'a str, depth: usize) -> Result<Node, SyntaxError> {
        let start = raw.as_ptr().addr() - self.text.as_ptr().addr();
        let passed = &self.text.as_bytes()[self.counted..start];
        self.line += passed.iter().filter(|&&byte| byte == b'\n').count() as u64;
        self.counted = start;
        let line = self.line;
        let invalid = |error| invalid(line, &error);
        let value = match raw.as_bytes()[0] {
            b'{' | b'[' if depth >= DEEPEST_NESTING => return Err(SyntaxError::too_deep(line)),
            b'{' => {
                let RawEntries(raw_entries) = serde_json::from_str(raw).map_err(invalid)?;
                let mut entries = Vec::with_capacity(raw_entries.len());
                for (key, value) in raw_entries {
                    entries.push((self.node(key.get(), depth)?, self.node(value.get(), depth + 1)?));
                }
                check_keys_differ(&entries)?;
                Value::Map(entries)
            }
            b'[' => {
                let items: Vec<&RawValue> = serde_json::from_str(raw).map_err(invalid)?;
                let nodes = items.iter().map(|item| self.node(item.get(), depth + 1));
                Value::List(nodes.collect::<Result<_, _>>()?)
            }
            b'"' if raw.contains('\\') => Value::Scalar(serde_json::from_str(raw).map_err(invalid)?),
            b'"' => Value::Scalar(raw[1..raw.len() - 1].to_owned()),
            b'n' => Value::Null,
            _ => Value::Scalar(raw.to_owned()),
        };
        Ok(Node { line, value })
    }
}

/// An object's entries in order, repeats included.
struct RawEntries<'a>(Vec<(&'a RawValue, &'a RawValue)>);

impl<'de> Deserialize<'de> for RawEntries<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(RawEntries(Vec::with_capacity(8)))
    }
}

impl<'de> Visitor<'de> for RawEntries<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(entry) = map.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}

/// Drops `//` and `/* */` comments outside strings, and keeps every line where it was.
pub(super) fn without_comments(text: &str) -> String {
    let mut kept = String::with_capacity(text.len());
    let (mut rest, mut quote, mut escaped) = (text, None, false);
    while let Some(next) = rest.chars().next() {
        let comment_length = match quote {
            None if rest.starts_with("//") && !kept.ends_with(':') => rest.find('\n').or(Some(rest.len())),
            None if rest.starts_with("/*") => rest[2..].find("*/").map(|end| end + 4).or(Some(rest.len())),
            _ => None,
        };
        if let Some(length) = comment_length {
            kept.extend(rest[..length].matches('\n'));
            rest = &rest[length..];
            continue;
        }
        match quote {
            Some(open) if next == '\n' || (next == open && !escaped) => quote = None,
            None if matches!(next, '"' | '\'') => quote = Some(next),
            _ => {}
        }
        escaped = next == '\\' && !escaped;
        kept.push(next);
        rest = &rest[next.len_utf8()..];
    }
    kept
}
