//! Histories and tables of contract events.

use std::path::Path;

use super::SourcedHistory;
use super::fields::FileKind;
use super::file::{self, Cells, FileRead, Job, ReadOptions, RowSink, Tally};
use crate::document::Node;
use crate::domain::{Day, Event, InputError, InputErrors, Payments};

pub struct Histories {
    pub file: FileRead,
    pub histories: Vec<SourcedHistory>,
    /// The rows of an event table, in the file's order.
    pub events: Vec<SourcedEvent>,
}

#[derive(Clone, Debug)]
pub struct SourcedEvent {
    pub account: String,
    pub event: Event,
    pub line: u64,
    /// What this row says of the account's whole history.
    pub until: Option<Day>,
    pub payments: Option<Payments>,
}

pub fn read_histories(path: &Path, options: &ReadOptions<'_>) -> Result<Histories, InputError> {
    let mut reader = [Reader::default()];
    let (file, ()) = file::read(path, FileKind::Events, options, &mut reader, |_, _, _| Ok(()))?;
    let [Reader { histories }] = reader;
    Ok(Histories { file, histories, events: Vec::new() })
}

#[derive(Default)]
struct Reader {
    histories: Vec<SourcedHistory>,
}

impl RowSink for Reader {
    fn take(&mut self, _: &Cells<'_>, _: &mut Tally) -> Result<(), String> {
        Err("expected a history".into())
    }

    fn take_own(&mut self, job: &Job<'_>, node: &Node) -> Option<Result<(), InputError>> {
        let histories = super::histories_in(job.catalog, job.name, std::slice::from_ref(node));
        Some(histories.map(|read| self.histories.extend(read)).map_err(InputErrors::into_one))
    }
}
