//! Any table or tree of records → rows with named fields. What a file is, its content says.

mod cells;
mod chunks;
mod delimited;
mod habits;
mod layout;
pub(super) mod quick;
mod sample;
mod source;
mod table;
mod tally;
mod tree;
mod workbook;

use std::borrow::Cow;
use std::io::{Cursor, Read};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

pub(super) use cells::{Cells, Origin, blame, setting};
use habits::Habits;
pub(super) use sample::{Sample, sample};
use source::{Meter, Source};
use table::Table;
pub(super) use table::is_total;
pub(super) use tally::{Tally, listed};
use tree::Records;

use super::fields::FileKind;
use super::mapping::{self, Mapping, MappingFile, Section};
use crate::document::spelling::quoted;
use crate::document::{self, Node, same_name};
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
    habits: &'a Habits<'a>,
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
    let (habits, no_section) = (&Habits::of(path, &source), Section::unmapped(kind));
    let section = section.unwrap_or(&no_section);
    let job =
        Job { name: &name, kind, catalog, market, settings: &settings, section, skip_bad_rows, stop, habits };
    let mut workers: Vec<_> = sinks.iter_mut().map(|sink| Worker { sink, tally: Tally::default() }).collect();
    job.read(source, &mut workers)?;
    let (mut tally, mut last) = (Tally::default(), Tally::default());
    workers.into_iter().for_each(|worker| tally.absorb(worker.tally));
    let finished = finish(&job, sinks, &mut last)?;
    tally.absorb(last);
    if stop.load(Relaxed) {
        tally.remark("reading was interrupted");
    }
    let (notes, Tally { rows, bad_row_count, bad_rows, .. }) = (tally.notes(&name), tally);
    Ok((
        FileRead { sha256: meter.sha256(), bytes: meter.bytes(), rows, bad_row_count, bad_rows, notes },
        finished,
    ))
}

impl Job<'_> {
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

    #[inline]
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
        let text = chunks::decoded(bytes, code_page);
        if matches!(text, Cow::Owned(_)) && self.settings.encoding.is_none() {
            tally.remark(
                "it is not UTF-8, so it is read as Windows-1250; the mapping's `encoding` names another",
            );
        }
        text
    }

    /// The whole lines at the start of a text file.
    fn start_of(&self, source: &Source<'_>) -> Result<String, InputError> {
        let last_break = memchr::memrchr2(b'\n', b'\r', &source.start).filter(|_| !source.is_all_in_view());
        let text =
            self.decode(&source.start[..last_break.unwrap_or(source.start.len())], &mut Tally::default());
        let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
        match source.start[..] {
            [0xd0, 0xcf, 0x11, 0xe0, ..] => {
                Err(self.error("is an old or a password-protected Excel file; save it as XLSX or CSV"))
            }
            _ if text.starts_with("%PDF") || text.bytes().take(4096).any(|byte| byte == 0) => {
                Err(self.error("is not CSV, XLSX, JSON, YAML or XML"))
            }
            _ if text.trim().is_empty() => Err(self.error("is empty")),
            _ if chunks::ends_lines_with_cr(&source.start) => Ok(text.replace('\r', "\n")),
            _ => Ok(text.to_owned()),
        }
    }

    fn read<S: RowSink>(&self, source: Source<'_>, workers: &mut [Worker<'_, S>]) -> Result<(), InputError> {
        if source.start.starts_with(b"PK\x03\x04") {
            return self.read_workbook(source, workers);
        }
        let start = self.start_of(&source)?;
        let mut lines =
            start.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
        let (first, second) = (lines.next().unwrap_or_default(), lines.next().unwrap_or_default());
        let is_json =
            |line: &str| line.starts_with('{') && serde_json::from_str::<serde::de::IgnoredAny>(line).is_ok();
        if (is_json(first) && second.len() > 1) || (first.starts_with("{\"") && is_json(second)) {
            return self.read_json_lines(source, workers);
        }
        let is_marked_up =
            first.starts_with(['{', '[', '<']) || first.starts_with("//") || first.starts_with("/*");
        let is_yaml = ["---", "- ", "%YAML"].iter().any(|mark| first.starts_with(mark))
            || first.split_once(':').is_some_and(|(key, _)| !key.contains([',', ';', '\t', '|']));
        let table = if first.starts_with('{') { None } else { Table::find(self, &start) };
        match table {
            Some(table) if table.layout.fault().is_none() && !is_marked_up => {
                table.read(self, source, workers)
            }
            Some(table) if table.layout.fields_found() > 1 && self.section.header.is_empty() => {
                table.read(self, source, workers)
            }
            Some(table) if !is_marked_up && !is_yaml => table.read(self, source, workers),
            _ => self.read_document(source, &mut workers[0]),
        }
    }

    fn whole(&self, source: Source<'_>) -> Result<Vec<u8>, InputError> {
        document::read_bounded(self.name, source.into_stream())
    }

    fn read_document<S: RowSink>(
        &self,
        source: Source<'_>,
        worker: &mut Worker<'_, S>,
    ) -> Result<(), InputError> {
        let bytes = self.whole(source)?;
        let text = self.decode(&bytes, &mut worker.tally);
        let mut records = Records::new(self, worker.sink, &mut worker.tally);
        document::for_each_record(self.name, &text, |node| records.read(&node, None))
    }

    fn read_json_lines<S: RowSink>(
        &self,
        source: Source<'_>,
        workers: &mut [Worker<'_, S>],
    ) -> Result<(), InputError> {
        chunks::read_in_parallel(self, source, None, workers, |chunk, sink, tally| {
            let mut records = Records::new(self, sink, tally);
            for (text, line) in chunk.text.lines().zip(chunk.first_line..) {
                match document::parse_from_line(self.name, text.trim_end().trim_end_matches(','), line) {
                    Ok(nodes) => nodes.iter().try_for_each(|node| records.read(node, None))?,
                    Err(error) => records.refuse(error)?,
                }
            }
            Ok(())
        })
    }

    fn read_workbook<S: RowSink>(
        &self,
        source: Source<'_>,
        workers: &mut [Worker<'_, S>],
    ) -> Result<(), InputError> {
        let sheets = workbook::sheets(&self.whole(source)?).map_err(|cause| self.error(cause))?;
        let is_wanted =
            |name: &str| self.settings.sheet.as_ref().is_none_or(|wanted| same_name(wanted, name));
        let wanted = sheets.iter().filter(|sheet| is_wanted(&sheet.name));
        let mut tables: Vec<_> =
            wanted.filter_map(|sheet| Some((sheet, Table::find(self, &sheet.text)?))).collect();
        let names = listed(sheets.iter().map(|sheet| &sheet.name));
        let nearest = tables.iter().map(|(_, table)| table.layout.fields_found()).max();
        let nearest = nearest.ok_or_else(|| {
            self.error(format!("has no sheet to read among {names}; see the mapping's `sheet`"))
        })?;
        // Beside the fullest table, only those with its columns are more of the same.
        let fullest = tables.iter().find(|(_, table)| table.layout.fields_found() == nearest);
        let header = fullest.map(|(_, table)| table.layout.header.clone());
        tables.retain(|(_, table)| Some(&table.layout.header) == header.as_ref());
        for sheet in sheets.iter().filter(|sheet| !sheet.text.trim().is_empty()) {
            let Some((_, table)) = tables.iter().find(|(read, _)| read.name == sheet.name) else {
                workers[0]
                    .tally
                    .remark(&format!("sheet {} is not read; see the mapping's `sheet`", quoted(&sheet.name)));
                continue;
            };
            let name =
                if tables.len() > 1 { format!("{}[{}]", self.name, sheet.name) } else { self.name.into() };
            let source =
                Source::peek(Box::new(Cursor::new(&sheet.text))).map_err(|error| self.error(error))?;
            table.read(&Job { name: &name, ..*self }, source, workers)?;
        }
        Ok(())
    }
}
