//! An XLSX workbook → each sheet as comma-separated text, a row a line.

use std::fmt::Write;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, ExcelDateTime, Reader, Xlsx};

use super::source::{ALWAYS_UNPACKED, LARGEST_EXPANSION};
use crate::document::LARGEST_DOCUMENT;
use crate::document::parse::quoted;

/// A sheet of a million rows unpacks to about half of this.
const LARGEST_UNPACKED: u64 = 1 << 30;
const MOST_ROWS: u32 = 1 << 20;
const MOST_COLUMNS: u32 = 1024;

pub struct Sheet {
    pub name: String,
    pub text: String,
}

pub fn sheets(bytes: &[u8]) -> Result<Vec<Sheet>, String> {
    check_archive(bytes)?;
    let damaged = |error| format!("is not a workbook that can be read: {error}");
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let is_worksheet = |sheet: &&calamine::Sheet| sheet.typ == calamine::SheetType::WorkSheet;
    let names: Vec<_> =
        workbook.sheets_metadata().iter().filter(is_worksheet).map(|it| it.name.clone()).collect();
    let (mut sheets, mut room) = (Vec::new(), LARGEST_DOCUMENT as usize);
    for name in names {
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        let mut rows = Rows::default();
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            rows.add(cell.get_position(), cell.get_value())
                .map_err(|cause| format!("sheet {} {cause}", quoted(&name)))?;
            if rows.text.len() > room {
                return Err(format!("holds more than the limit of {} MB of text", LARGEST_DOCUMENT >> 20));
            }
        }
        rows.end_row();
        room = room.saturating_sub(rows.text.len());
        sheets.push(Sheet { name, text: rows.text });
    }
    Ok(sheets)
}

/// Unpacks everything once, since the sizes that an archive declares may be false.
fn check_archive(bytes: &[u8]) -> Result<(), String> {
    let damaged =
        |error: &dyn std::fmt::Display| format!("is a zip archive that is cut short or damaged: {error}");
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(&error))?;
    if archive.index_for_name("[Content_Types].xml").is_none() {
        return Err("is a zip archive but no XLSX workbook; unpack it, or save it as XLSX or CSV".into());
    }
    let limit = (bytes.len() as u64 * LARGEST_EXPANSION).clamp(ALWAYS_UNPACKED, LARGEST_UNPACKED);
    let mut unpacked = 0;
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(|error| damaged(&error))?;
        unpacked += io::copy(&mut entry.take(limit + 1 - unpacked), &mut io::sink())
            .map_err(|error| damaged(&error))?;
        if unpacked > limit {
            return Err(format!(
                "unpacks to more than {} MB, the limit for a workbook of its size",
                limit >> 20
            ));
        }
    }
    Ok(())
}

#[derive(Default)]
struct Rows {
    text: String,
    row: u32,
    column: u32,
    width: u32,
}

impl Rows {
    /// A sheet does not store a row's empty last cells.
    fn end_row(&mut self) {
        self.width = self.width.max(self.column);
        self.text.extend(std::iter::repeat_n(',', (self.width - self.column) as usize));
        self.text.push('\n');
    }

    fn add(&mut self, (row, column): (u32, u32), value: &DataRef<'_>) -> Result<(), String> {
        if *value == DataRef::Empty {
            return Ok(());
        }
        if row >= MOST_ROWS || column >= MOST_COLUMNS {
            return Err(format!("is beyond the limit of {MOST_ROWS} rows and {MOST_COLUMNS} columns"));
        }
        if (row, column) <= (self.row, self.column) && !self.text.is_empty() {
            return Err("has its cells out of order".into());
        }
        if row > self.row {
            self.end_row();
            self.text.extend(std::iter::repeat_n('\n', (row - self.row - 1) as usize));
            self.column = 0;
        }
        self.text.extend(std::iter::repeat_n(',', (column - self.column) as usize));
        (self.row, self.column) = (row, column);
        let mut quote =
            |text: &str| write!(self.text, "\"{}\"", text.replace('"', "\"\"").replace(['\n', '\r'], " "));
        let written = match value {
            DataRef::SharedString(text) => quote(text),
            DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => quote(text),
            DataRef::Int(number) => write!(self.text, "{number}"),
            DataRef::Float(number) => self.text.write_str(&number_text(*number)),
            DataRef::Bool(flag) => write!(self.text, "{flag}"),
            DataRef::DateTime(time) => self.text.write_str(&time_text(time)),
            DataRef::Error(error) => write!(self.text, "{error}"),
            DataRef::Empty => Ok(()),
        };
        written.map_err(|error| error.to_string())
    }
}

/// The 15 digits that a spreadsheet keeps, so that 0.1 + 0.2 is 0.3.
fn number_text(number: f64) -> String {
    let scientific = format!("{number:.14e}");
    if number.abs() >= 1e15 {
        // Digits are lost, and in this form a phone number or an id is refused for it.
        return scientific.replace('e', "E+");
    }
    let text =
        if number.abs() < 1e-12 { "0".into() } else { scientific.parse().unwrap_or(number).to_string() };
    // A fourth decimal keeps 1.234 from looking like a thousand.
    if text.split_once('.').is_some_and(|(_, fraction)| fraction.len() == 3) { text + "0" } else { text }
}

fn time_text(time: &ExcelDateTime) -> String {
    const YEAR_10000: f64 = 2_958_466.0;
    if !(0.0..YEAR_10000).contains(&time.as_f64()) {
        return "#DATE!".into();
    }
    if time.is_duration() || time.as_f64() < 2.0 {
        let milliseconds = (time.as_f64() * 86_400_000.0).round() as u64;
        let seconds = milliseconds / 1000;
        return format!(
            "{}:{:02}:{:02}.{:03}",
            seconds / 3600,
            seconds / 60 % 60,
            seconds % 60,
            milliseconds % 1000
        );
    }
    match time.to_ymd_hms_milli() {
        (year, month, day, 0, 0, 0, 0) => format!("{year}-{month:02}-{day:02}"),
        (year, month, day, hour, minute, second, _) => {
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
        }
    }
}
