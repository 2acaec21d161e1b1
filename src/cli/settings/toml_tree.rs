//! TOML as the same tree that YAML is read into, so that its errors have lines too.

use std::path::Path;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::document::{self, Node, Value};
use crate::domain::InputError;

pub fn read(path: &Path) -> Result<Node, InputError> {
    let text = document::read_text(path)?;
    let line_ends: Vec<usize> = memchr::memchr_iter(b'\n', text.as_bytes()).collect();
    let line_of = |offset: usize| line_ends.partition_point(|&end| end < offset) as u64 + 1;
    let table = DeTable::parse(&text).map_err(|error| {
        InputError::at(path.display(), line_of(error.span().unwrap_or_default().start), error.message())
    })?;
    Ok(Node { line: 1, value: map(table.get_ref(), &line_of) })
}

fn map(table: &DeTable, line_of: &impl Fn(usize) -> u64) -> Value {
    let mut entries: Vec<(Node, Node)> = table
        .iter()
        .map(|(key, value)| (Node::scalar(line_of(key.span().start), &**key.get_ref()), node(value, line_of)))
        .collect();
    entries.sort_by_key(|(key, _)| key.line);
    Value::Map(entries)
}

fn node(spanned: &Spanned<DeValue>, line_of: &impl Fn(usize) -> u64) -> Node {
    let value = match spanned.get_ref() {
        DeValue::String(text) => Value::Scalar(text.to_string()),
        DeValue::Integer(integer) => Value::Scalar(
            i128::from_str_radix(integer.as_str(), integer.radix())
                .map_or_else(|_| integer.to_string(), |number| number.to_string()),
        ),
        DeValue::Float(digits) => Value::Scalar(digits.as_str().to_owned()),
        DeValue::Boolean(truth) => Value::Scalar(truth.to_string()),
        DeValue::Datetime(date) => Value::Scalar(date.to_string()),
        DeValue::Array(items) => Value::List(items.iter().map(|item| node(item, line_of)).collect()),
        DeValue::Table(table) => map(table, line_of),
    };
    Node { line: line_of(spanned.span().start), value }
}
