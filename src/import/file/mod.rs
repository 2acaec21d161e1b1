//! Any table or tree of records → rows with named fields. What a file is, its content says.

mod cells;
mod chunks;
mod delimited;
mod format;
mod layout;
mod locale;
pub(super) mod quick;
mod sample;
mod source;
mod table;
mod tally;
mod tree;
mod unit;
mod usage_columns;
mod workbook;

use std::borrow::Cow;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

pub(super) use cells::{Cells, Origin, blame, setting};
use locale::InferredLocale;
pub(super) use sample::{Sample, sample};
use source::{Meter, Source};
pub(super) use table::is_total;
pub(super) use tally::{Tally, listed};

use super::fields::FileKind;
use super::mapping::{self, Mapping, MappingFile, Section};
use crate::document::{self, Node};
use crate::domain::InputError;
use crate::spec::{Catalog, Market};

#[derive(Clone, Copy)]
pub struct ReadOptions<'a> {
    pub catalog: &'a Catalog,
    /// Gives the zone of local times, the number plan and the rate of VAT.
    pub market: &'a Market,
    /// The first with a section for the kind of file applies, under those that have no section.
    pub mappings: &'a [Mapping],
    pub skip_bad_rows: bool,
    /// Once it is set, reading ends early with what it has.
    pub stop: &'a AtomicBool,
    /// Told of each further number of raw bytes.
    pub progress: &'a (dyn Fn(u64) + Sync),
}

#[derive(Clone, Debug)]
pub struct FileRead {
    /// Of the file's raw bytes.
    pub sha256: [u8; 32],
    pub bytes: u64,
    pub rows: u64,
    /// Whether its records' costs were net, and VAT was added.
    pub is_net: bool,
    pub bad_row_count: u64,
    /// The first 10,000, in line order.
    pub bad_rows: Vec<InputError>,
    /// Whatever was assumed or left out. Each starts with the file's name.
    pub notes: Vec<String>,
}

pub(super) trait RowSink: Send {
    /// Whether it is given a table's rows even if the header lacks what such a file needs.
    const TAKES_ANY_HEADER: bool = false;

    fn take(&mut self, cells: &Cells<'_>, tally: &mut Tally) -> Result<(), String>;

    /// The rows that come next do not follow the last one.
    fn begin_chunk(&mut self) {}

    /// Takes a node whole if it is in a format of our own.
    fn take_own(&mut self, _: &Job<'_>, _: &Node) -> Option<Result<(), InputError>> {
        None
    }
}

struct Worker<'a, S> {
    sink: &'a mut S,
    tally: Tally,
}

/// What holds while one file is read.
#[derive(Clone, Copy)]
pub(super) struct Job<'a> {
    pub name: &'a str,
    pub kind: FileKind,
    pub catalog: &'a Catalog,
    pub market: &'a Market,
    pub settings: &'a MappingFile,
    pub section: &'a Section,
    skip_bad_rows: bool,
    stop: &'a AtomicBool,
    locale: &'a InferredLocale<'a>,
}

/// Reads a file into the sinks, one a thread, and then lets the caller finish what they hold.
pub(super) fn read<S: RowSink, T>(
    path: &Path,
    kind: FileKind,
    options: &ReadOptions<'_>,
    sinks: &mut [S],
    finish: impl FnOnce(&Job<'_>, &mut [S], &mut Tally) -> Result<T, InputError>,
) -> Result<(FileRead, T), InputError> {
    assert!(!sinks.is_empty(), "a file is read into at least one sink");
    let name = if path == Path::new("-") { "standard input".into() } else { path.display().to_string() };
    let (settings, section) = mapping::in_force(options.mappings, kind);
    let meter = Meter::default();
    let source = source::open(path).and_then(|raw| Source::new(raw, &meter, options.progress));
    let source = source.map_err(|error| InputError::in_file(&name, format!("cannot be read: {error}")))?;
    let ReadOptions { catalog, market, skip_bad_rows, stop, .. } = *options;
    let (locale, no_section) = (&InferredLocale::of(path, &source), Section::unmapped(kind));
    let section = section.unwrap_or(&no_section);
    let job =
        Job { name: &name, kind, catalog, market, settings: &settings, section, skip_bad_rows, stop, locale };
    let mut workers: Vec<_> = sinks.iter_mut().map(|sink| Worker { sink, tally: Tally::default() }).collect();
    job.read(source, &mut workers)?;
    let (mut tally, mut last) = (Tally::default(), Tally::default());
    workers.into_iter().for_each(|worker| tally.absorb(worker.tally));
    let finished = finish(&job, sinks, &mut last)?;
    tally.rows -= last.taken_back;
    tally.absorb(last);
    if stop.load(Relaxed) {
        tally.remark("reading was interrupted");
    } else if tally.rows == 0 {
        tally.remark("it has no record that is read");
    }
    let (notes, Tally { rows, is_net, bad_row_count, bad_rows, .. }) = (tally.notes(&name), tally);
    Ok((
        FileRead {
            sha256: meter.sha256(),
            bytes: meter.bytes(),
            rows,
            is_net,
            bad_row_count,
            bad_rows,
            notes,
        },
        finished,
    ))
}

impl<'a> Job<'a> {
    /// For the rows of an account in this market.
    pub fn in_market(&self, market: &'a Market) -> Job<'a> {
        Job { market, ..*self }
    }

    /// Stops the reading at a bad row, or lists it.
    pub fn refuse(&self, error: InputError, tally: &mut Tally) -> Result<(), InputError> {
        if !self.skip_bad_rows {
            return Err(error);
        }
        tally.list_bad_row(error);
        Ok(())
    }

    /// Whether a node is one account with its list under this key, and not a list of any accounts' records.
    pub fn is_own_format(&self, node: &Node, list: &str) -> bool {
        let first = node.get(list).map(|list| list.list().and_then(<[Node]>::first));
        let is_unmapped = self.section.columns.is_empty();
        first.is_some_and(|first| {
            node.get("account").is_some()
                || (is_unmapped && first.is_none_or(|it| it.get("account").is_none()))
        })
    }

    fn error(&self, cause: impl std::fmt::Display) -> InputError {
        InputError::in_file(self.name, cause)
    }

    #[inline(always)]
    fn take<S: RowSink>(&self, cells: &Cells<'_>, sink: &mut S, tally: &mut Tally) -> Result<(), String> {
        match cells.layout.filters.iter().find(|filter| filter.drops(&cells.row)) {
            Some(filter) => tally.note(cells.row.line, &filter.note),
            None => {
                sink.take(cells, tally)?;
                tally.rows += 1;
            }
        }
        Ok(())
    }

    fn decode<'b>(&self, bytes: &'b [u8], tally: &mut Tally) -> Cow<'b, str> {
        let code_page = self.settings.code_page().unwrap_or(encoding_rs::WINDOWS_1250);
        let text = document::utf8_or(bytes, code_page);
        if matches!(text, Cow::Owned(_)) && self.settings.encoding.is_none() {
            tally.remark(
                "it is not UTF-8, so it is read as Windows-1250; the mapping's `encoding` names another",
            );
        }
        text
    }
}
