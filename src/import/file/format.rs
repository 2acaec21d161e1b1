//! Tells a file's format from its content, and reads it as that.

use std::io::Cursor;
use std::sync::atomic::Ordering::Relaxed;

use super::source::Source;
use super::table::Table;
use super::tree::Records;
use super::workbook::{self, Sheet};
use super::{Job, RowSink, Tally, Worker, chunks, listed};
use crate::document::parse::quoted;
use crate::document::{self, same_name};
use crate::domain::InputError;
use crate::import::fields::FileKind;

impl Job<'_> {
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

    pub(super) fn read<S: RowSink>(
        &self,
        source: Source<'_>,
        workers: &mut [Worker<'_, S>],
    ) -> Result<(), InputError> {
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
        let delimiter = self.settings.delimiter().ok().flatten();
        let table = if first.starts_with('{') { None } else { Table::find(self, &start, delimiter) };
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
        document::for_each_record(self.name, &text, |node| {
            if self.stop.load(Relaxed) { Ok(()) } else { records.read(&node, None) }
        })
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
        let tables = self.tables_in(&sheets);
        if tables.is_empty() {
            let names = listed(sheets.iter().map(|sheet| &sheet.name));
            return Err(self.error(format!("has no sheet to read among {names}; see the mapping's `sheet`")));
        }
        for sheet in sheets.iter().filter(|sheet| !sheet.text.trim().is_empty()) {
            let Some((_, table)) = tables.iter().find(|(read, _)| read.name == sheet.name) else {
                let remark = format!("sheet {} is not read; see the mapping's `sheet`", quoted(&sheet.name));
                workers[0].tally.remark(&remark);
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

    /// The sheet that fits best and those with its columns. Usage may also have a sheet for each service.
    fn tables_in<'b>(&self, sheets: &'b [Sheet]) -> Vec<(&'b Sheet, Table)> {
        let is_wanted =
            |sheet: &&Sheet| self.settings.sheet.as_ref().is_none_or(|name| same_name(name, &sheet.name));
        let wanted = sheets.iter().filter(is_wanted);
        let mut tables: Vec<_> =
            wanted.filter_map(|sheet| Some((sheet, Table::find(self, &sheet.text, Some(b','))?))).collect();
        let best = tables.iter().rev().map(|(_, table)| &table.layout).max_by_key(|layout| layout.fit());
        let header = best.map(|layout| layout.header.clone()).unwrap_or_default();
        tables.retain(|(_, Table { layout, .. })| {
            layout.header == header
                || (self.kind == FileKind::Usage && matches!(layout.fit(), (true, true, _)))
        });
        tables
    }
}
