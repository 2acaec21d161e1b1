//! The columns of a file that may not be readable yet, with some of their values.

use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::layout::Layout;
use super::tree::starts_with_object;
use super::{Cells, Job, ReadOptions, RowSink, Tally};
use crate::document::Node;
use crate::domain::InputError;
use crate::import::fields::FileKind;
use crate::import::mapping::Section;

const MOST_VALUES: usize = 20;

pub struct Sample {
    pub kind: FileKind,
    pub layout: Layout,
    /// For each column, its first few different values.
    pub values: Vec<Vec<String>>,
    /// The key of a record's list of objects.
    pub lines: Option<String>,
}

struct Sampler<'a> {
    columns: Vec<(String, Vec<String>)>,
    lines: Option<String>,
    stop: &'a AtomicBool,
}

impl RowSink for Sampler<'_> {
    const TAKES_ANY_HEADER: bool = true;

    fn take(&mut self, cells: &Cells<'_>, _: &mut Tally) -> Result<(), String> {
        self.stop.store(true, Relaxed);
        let is_first = self.columns.is_empty();
        for (index, (name, text)) in cells.layout.header.iter().zip(cells.row.texts()).enumerate() {
            let is_same = |place: &usize| self.columns.get(*place).is_some_and(|(known, _)| known == name);
            let known = [index].into_iter().chain(0..self.columns.len()).find(is_same).filter(|_| !is_first);
            let place = known.unwrap_or_else(|| {
                self.columns.push((name.clone(), Vec::new()));
                self.columns.len() - 1
            });
            let values = &mut self.columns[place].1;
            if !text.is_empty() && values.len() < MOST_VALUES && !values.iter().any(|value| value == text) {
                values.push(text.to_owned());
            }
        }
        Ok(())
    }

    fn take_own(&mut self, _: &Job<'_>, node: &Node) -> Option<Result<(), InputError>> {
        let list = node.entries()?.iter().find(|(_, value)| value.list().is_some_and(starts_with_object));
        self.lines = list.and_then(|(key, _)| key.text()).map(str::to_owned);
        None
    }
}

pub fn sample(path: &Path, kind: FileKind, options: &ReadOptions<'_>) -> Result<Sample, InputError> {
    let stop = AtomicBool::new(false);
    let mut sampler = [Sampler { columns: Vec::new(), lines: None, stop: &stop }];
    super::read(path, kind, &ReadOptions { stop: &stop, ..*options }, &mut sampler, |_, _, _| Ok(()))?;
    let [Sampler { columns, lines, .. }] = sampler;
    if columns.is_empty() {
        return Err(InputError::in_file(path.display(), "has no record to draft a mapping from"));
    }
    let (header, values) = columns.into_iter().unzip();
    Ok(Sample { kind, layout: Layout::new(header, kind, &Section::default(), false), values, lines })
}
