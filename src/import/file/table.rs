//! Delimited text: finding its header, and telling records from titles, totals and footers.

use super::cells::Origin;
use super::chunks::{self, Chunk};
use super::delimited::{Row, Rows};
use super::layout::Layout;
use super::source::Source;
use super::{Cells, Job, RowSink, Tally, Worker};
use crate::document::parse::{self, DecimalMark};
use crate::domain::InputError;
use crate::import::fields::Holds;
use crate::import::quantity::{DataUnit, TimeUnit};
use crate::import::words::folded;

const DELIMITERS: [u8; 4] = *b",;\t|";
const MOST_TITLE_ROWS: usize = 100;
const MOST_COLUMNS: usize = 1024;

pub struct Table {
    pub delimiter: u8,
    pub layout: Layout,
    /// The header's line. Of a table that has none, the line before its first record.
    pub header_line: u64,
}

impl Table {
    /// The first row that is a whole header, or else the one that comes nearest.
    pub fn find(job: &Job<'_>, start: &str, delimiter: Option<u8>) -> Option<Table> {
        let declared =
            start.trim_start_matches('"').strip_prefix("sep=").and_then(|rest| rest.bytes().next());
        let stated = delimiter.or(declared.filter(|byte| byte.is_ascii() && !b"\"\r\n".contains(byte)));
        let mut tables = Vec::new();
        for delimiter in stated.map_or(DELIMITERS.to_vec(), |it| vec![it]) {
            let mut rows = Rows::new(start, delimiter, 1);
            let mut tried = 0;
            while let Some(Ok((row, _))) = rows.next_row().filter(|_| tried < MOST_TITLE_ROWS) {
                let filled = row.filled().count();
                tried += usize::from(filled > 0);
                if filled == 0 || (filled == 1 && !tables.is_empty()) || row.cells.len() > MOST_COLUMNS {
                    continue;
                }
                let table = Table::starting_at(job, &row, delimiter);
                let is_whole =
                    table.layout.fault().is_none() && (filled > 1 || job.section.header.is_empty());
                let found = if job.section.header.is_empty() { table.layout.fields_found() } else { 0 };
                if is_whole && found > 0 {
                    return Some(table);
                }
                tables.push(((is_whole, found, filled), table));
                if is_whole {
                    break;
                }
            }
        }
        tables.into_iter().rev().max_by_key(|(merit, _)| *merit).map(|(_, table)| table)
    }

    fn starting_at(job: &Job<'_>, row: &Row<'_>, delimiter: u8) -> Table {
        let layout = |header| Layout::new(header, job.kind, job.section, false);
        let own = layout(row.texts().map(str::to_owned).collect());
        if job.section.header.is_empty() || own.fault().is_none() {
            return Table { delimiter, layout: own, header_line: row.line };
        }
        Table { delimiter, layout: layout(job.section.header.clone()), header_line: row.line - 1 }
    }

    pub fn read<S: RowSink>(
        &self,
        job: &Job<'_>,
        source: Source<'_>,
        workers: &mut [Worker<'_, S>],
    ) -> Result<(), InputError> {
        if let Some(cause) = self.layout.fault().filter(|_| !S::TAKES_ANY_HEADER) {
            return Err(InputError::at(job.name, self.header_line.max(1), cause));
        }
        self.layout.explain(job.section, false, &mut workers[0].tally);
        let read =
            |chunk: &Chunk<'_>, sink: &mut S, tally: &mut Tally| self.read_chunk(job, chunk, sink, tally);
        chunks::read_in_parallel(job, source, Some(self.delimiter), workers, read)
    }

    fn read_chunk<S: RowSink>(
        &self,
        job: &Job<'_>,
        chunk: &Chunk<'_>,
        sink: &mut S,
        tally: &mut Tally,
    ) -> Result<(), InputError> {
        let mut rows = Rows::new(chunk.text, self.delimiter, chunk.first_line);
        let mut has_ended = false;
        while let Some(next) = rows.next_row() {
            let (row, after) = match next {
                Ok(row) => row,
                Err(bad) => {
                    job.refuse(InputError::at(job.name, bad.line, bad.cause), tally)?;
                    continue;
                }
            };
            if row.filled().next().is_none() {
                has_ended = true;
                continue;
            }
            if row.line <= self.header_line {
                let is_header = row.line == self.header_line && row.cells.len() > 1;
                if !is_header && !row.cell(0).starts_with("sep=") {
                    tally.note(row.line, "not read, as it lies above the header");
                }
                continue;
            }
            let cells = Cells { row, layout: &self.layout, job, origin: Origin::Table };
            match self.check_width(&cells).and_then(|()| job.take(&cells, sink, tally)) {
                Ok(()) => has_ended = false,
                Err(cause) => match self.remark(&cells, chunk.is_last.then_some(after), has_ended) {
                    Some(what) => {
                        has_ended = true;
                        tally.note(row.line, what);
                    }
                    None => job.refuse(InputError::at(job.name, row.line, cause), tally)?,
                },
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn check_width(&self, cells: &Cells<'_>) -> Result<(), String> {
        let (width, length) = (self.layout.header.len(), cells.row.cells.len());
        if length == width {
            return Ok(());
        }
        // Some writers leave out a row's empty last cells, but a lost amount must not pass for none.
        let mut amounts = cells.job.kind.fields().iter().filter(|field| field.holds == Holds::Amount);
        let lacks_amount = cells.job.kind.has_amounts_to_compare()
            && amounts.any(|field| {
                self.layout.bindings[field.index].columns.iter().any(|&column| column >= length)
            });
        if lacks_amount {
            Err(format!("this row has only {length} of the table's {width} columns"))
        } else if cells.row.texts().skip(width).any(|text| !text.is_empty()) {
            let delimiter = char::from(self.delimiter);
            Err(format!(
                "this row has {length} cells and the table {width} columns; a value that holds {delimiter:?} needs quotes"
            ))
        } else {
            Ok(())
        }
    }

    /// What a row that is no record is instead, if it is something that tables usually have.
    /// `after` is the rest of the file, when its end is near.
    fn remark(&self, cells: &Cells<'_>, after: Option<&str>, has_ended: bool) -> Option<&'static str> {
        let (row, first) = (cells.row, cells.row.filled().next()?);
        let is_header = row.texts().zip(&self.layout.header).all(|(text, name)| folded(text) == folded(name));
        let is_blank = |text: &str| {
            text.bytes().all(|it| it.is_ascii_whitespace() || it == self.delimiter || it == b'"')
        };
        let mut needed = cells.job.kind.needs().iter().take(2).copied().flatten();
        let is_bare_sum = after.is_some_and(is_blank)
            && needed.all(|&field| cells.text(field).is_empty())
            && row.filled().all(|text| parse::number(text, Some(DecimalMark::Point)).is_ok());
        let is_dated =
            || row.filled().any(|text| parse::clock(text, None).is_ok_and(|it| it.second.is_some()));
        let is_row_count =
            first.starts_with('(') && (first.ends_with("rows)") || first.ends_with("rows affected)"));
        let is_footer =
            has_ended && after.is_some() && row.filled().count() <= 2 && first.contains([' ', ':']);
        if is_header && row.cells.len() > 1 {
            Some("not read, as it repeats the header")
        } else if (row.filled().take(2).any(is_total) && !is_dated()) || is_bare_sum {
            Some("not read, as it is a row of totals")
        } else if row.line == self.header_line + 1 && row.filled().all(is_default_unit) {
            Some("not read, as it is a row of units")
        } else if first.starts_with('#') || is_row_count || is_footer || row.filled().all(is_rule) {
            Some("not read, as it is a comment or a footer")
        } else {
            None
        }
    }
}

/// Whether a cell labels a row of totals.
pub fn is_total(text: &str) -> bool {
    let words = ["total", "totals", "subtotal", "sum", "ukupno", "sveukupno", "zbroj", "suma"];
    text.split([' ', ':']).any(|word| words.iter().any(|total| total.eq_ignore_ascii_case(word)))
}

/// Any other unit would change what its column means.
fn is_default_unit(text: &str) -> bool {
    let word = text.trim_matches(['(', ')', '[', ']']);
    ["-", "kom"].contains(&word)
        || TimeUnit::spelled(word) == Some(TimeUnit::Seconds)
        || DataUnit::spelled(word) == Some(DataUnit::Bytes)
        || parse::currency_beside(&word.to_lowercase()).is_some()
}

fn is_rule(text: &str) -> bool {
    text.len() > 1 && text.bytes().all(|byte| b"-=+ ".contains(&byte))
}
