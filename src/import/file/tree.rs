//! JSON, YAML and XML records → rows, whose columns are named by their paths.

use std::collections::HashMap;
use std::ops::Range;

use super::cells::Origin;
use super::delimited::Row;
use super::layout::Layout;
use super::{Cells, Job, RowSink, Tally};
use crate::document::{Node, Value, same_name};
use crate::domain::InputError;

/// Records with ever new keys must not fill the memory with layouts.
const MOST_LAYOUTS: usize = 64;
/// What a record takes from the object that it lies in.
const INHERITED: [&str; 2] = ["account", "currency"];

pub struct Records<'a, S> {
    job: &'a Job<'a>,
    sink: &'a mut S,
    tally: &'a mut Tally,
    layouts: HashMap<Vec<String>, Layout>,
}

impl<'a, S: RowSink> Records<'a, S> {
    pub fn new(job: &'a Job<'a>, sink: &'a mut S, tally: &'a mut Tally) -> Self {
        Records { job, sink, tally, layouts: HashMap::new() }
    }

    /// Reads every record in a node, however it is wrapped.
    pub fn read(&mut self, node: &Node, wrapper: Option<&Node>) -> Result<(), InputError> {
        let job = self.job;
        if let Some(items) = node.list() {
            return items.iter().try_for_each(|item| self.read(item, wrapper));
        }
        if node.entries().is_none() {
            let cause = format!("expected a record, found {}", node.describe());
            return job.refuse(InputError::at(job.name, node.line, cause), self.tally);
        }
        if let Some(result) = self.sink.take_own(job, node) {
            self.tally.rows += u64::from(result.is_ok());
            return result.or_else(|error| job.refuse(error, self.tally));
        }
        // One name may be a list of records in a bare wrapper, and of lines in a record with fields of its own.
        let has_fields =
            || node.entries().unwrap_or_default().iter().any(|(_, value)| value.text().is_some());
        let mut paths =
            job.section.records.iter().filter(|path| !(job.section.lines.contains(path) && has_fields()));
        let named = paths.find_map(|path| at_path(node, path).filter(|it| it.text().is_none()));
        if let Some(records) = named {
            return self.read(records, Some(node));
        }
        let flat = Flat::of(node, wrapper, &job.section.lines, None);
        // An item of a wrapper's list is a record, unless it is an account with records of its own.
        let is_item = wrapper.and_then(wrapped).is_some_and(|(_, inner)| inner.list().is_some());
        let inner = wrapped(node).filter(|_| !is_item || node.get("account").is_some()).filter(|(key, _)| {
            let is_lines = job.section.lines.iter().any(|list| same_name(list, key));
            match layout(&mut self.layouts, job, &flat.header).lacks() {
                Some(field) => !is_lines || field.name == "account",
                None => false,
            }
        });
        if let Some((_, records)) = inner {
            return self.read(records, Some(node));
        }
        self.record(node, wrapper, &flat)
    }

    pub fn refuse(&mut self, error: InputError) -> Result<(), InputError> {
        self.job.refuse(error, self.tally)
    }

    fn record(&mut self, node: &Node, wrapper: Option<&Node>, flat: &Flat) -> Result<(), InputError> {
        let paths = &self.job.section.lines;
        if !self.take(flat, node.line, Origin::Record)? {
            return Ok(());
        }
        for (path, lines) in paths.iter().filter_map(|path| Some((path, at_path(node, path)?))) {
            for line in lines.list().unwrap_or(std::slice::from_ref(lines)) {
                self.take(&Flat::of(node, wrapper, paths, Some((path, line))), line.line, Origin::Line)?;
            }
        }
        Ok(())
    }

    /// Whether the row was read, and neither left out nor skipped as bad.
    fn take(&mut self, flat: &Flat, line: u64, origin: Origin) -> Result<bool, InputError> {
        let (job, known, rows) = (self.job, self.layouts.len(), self.tally.rows);
        let is_new = known < MOST_LAYOUTS / 4 && !self.layouts.contains_key(&flat.header);
        let layout = layout(&mut self.layouts, job, &flat.header);
        if is_new {
            layout.explain(job.section, true, self.tally);
        }
        let cells = Cells { row: Row { text: &flat.text, cells: &flat.cells, line }, layout, job, origin };
        if let Err(cause) = job.take(&cells, self.sink, self.tally) {
            job.refuse(InputError::at(job.name, line, cause), self.tally)?;
        }
        Ok(self.tally.rows > rows)
    }
}

fn layout<'a>(known: &'a mut HashMap<Vec<String>, Layout>, job: &Job<'_>, header: &[String]) -> &'a Layout {
    if !known.contains_key(header) {
        if known.len() == MOST_LAYOUTS {
            known.clear();
        }
        known.insert(header.to_vec(), Layout::new(header.to_vec(), job.kind, job.section, true));
    }
    &known[header]
}

/// What may be the records inside a wrapper: its one list of objects, or else all that it holds.
fn wrapped(node: &Node) -> Option<(&str, &Node)> {
    let entries = node.entries()?.iter().filter_map(|(key, value)| Some((key.text()?, value)));
    let entries = entries.filter(|(key, _)| !key.starts_with('@'));
    let lists = entries.clone().filter(|(_, value)| value.list().is_some_and(starts_with_object));
    only(lists).or_else(|| only(entries).filter(|(_, value)| !value.is_null() && value.text().is_none()))
}

pub fn starts_with_object(list: &[Node]) -> bool {
    list.first().is_some_and(|first| first.entries().is_some())
}

fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}

fn at_path<'a>(node: &'a Node, path: &str) -> Option<&'a Node> {
    path.split('.').try_fold(node, Node::get).filter(|found| !found.is_null())
}

/// A record's values and their paths.
#[derive(Default)]
pub struct Flat {
    pub header: Vec<String>,
    text: String,
    cells: Vec<Range<usize>>,
}

impl Flat {
    /// Of the lists of lines it has only `line`, under that list's path.
    pub fn of(
        record: &Node,
        wrapper: Option<&Node>,
        lists: &[String],
        line: Option<(&String, &Node)>,
    ) -> Flat {
        let mut flat = Flat::default();
        flat.add("", record, lists);
        if let Some((path, line)) = line {
            flat.add(path, line, &[]);
        }
        for key in INHERITED.into_iter().filter(|key| record.get(key).is_none()) {
            if let Some(text) = wrapper.and_then(|wrapper| wrapper.get(key)?.text()) {
                flat.push(key, text);
            }
        }
        flat
    }

    fn push(&mut self, path: &str, text: &str) {
        self.header.push(path.to_owned());
        self.cells.push(self.text.len()..self.text.len() + text.len());
        self.text.push_str(text);
    }

    /// A list of values is one value, and a list of objects is seen through its first.
    fn add(&mut self, path: &str, node: &Node, left_out: &[String]) {
        match &node.value {
            _ if left_out.iter().any(|list| same_name(list, path)) => {}
            Value::Null => self.push(path, ""),
            Value::Scalar(text) => self.push(path, text),
            Value::List(items) => match items.first() {
                Some(first) if first.text().is_none() => self.add(path, first, left_out),
                _ => self.push(path, &items.iter().filter_map(Node::text).collect::<Vec<_>>().join(",")),
            },
            Value::Map(entries) => {
                for (key, value) in entries {
                    match key.text().unwrap_or_default() {
                        "#text" => self.add(path, value, left_out),
                        key if path.is_empty() => self.add(key, value, left_out),
                        key => self.add(&format!("{path}.{key}"), value, left_out),
                    }
                }
            }
        }
    }
}
