//! Delimited text → rows of cells. The `csv` crate cannot say where to cut a file for threads, and
//! miscounts lines after blank ones, so this is ours.

use std::ops::Range;

use memchr::{memchr, memchr_iter, memchr2, memrchr};
use wide::u8x32;

use crate::document::parse::trimmed;

/// One record's cells, as places in a text.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub text: &'a str,
    pub cells: &'a [Range<usize>],
    pub line: u64,
}

impl<'a> Row<'a> {
    #[inline(always)]
    pub fn raw(&self, column: usize) -> &'a str {
        let Some(place) = self.cells.get(column) else { return "" };
        &self.text[place.start..place.end]
    }

    /// The same, without the check that it is whole characters.
    #[inline(always)]
    pub fn bytes(&self, column: usize) -> &'a [u8] {
        let Some(place) = self.cells.get(column) else { return &[] };
        &self.text.as_bytes()[place.start..place.end]
    }

    /// Without padding, or the apostrophe or `="…"` that keeps a spreadsheet from making it a number.
    #[inline(always)]
    pub fn cell(&self, column: usize) -> &'a str {
        let text = self.raw(column);
        let is_plain = |byte: &u8| (b'('..=b'~').contains(byte);
        match text.as_bytes() {
            [first, .., last] if is_plain(first) && is_plain(last) => text,
            [] => text,
            _ => bare(text),
        }
    }

    pub fn texts(&self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.cells.len()).map(|column| self.cell(column))
    }

    pub fn filled(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.texts().filter(|text| !text.is_empty())
    }
}

fn bare(text: &str) -> &str {
    let text = trimmed(text);
    let between = |open: &str, close: char| text.strip_prefix(open)?.strip_suffix(close);
    let as_text =
        || text.strip_prefix('\'').filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit() || c == '+'));
    between("=\"", '"').or_else(|| between("'", '\'')).or_else(as_text).unwrap_or(text)
}

/// Whether the quote at this place opens a cell. Any other quote is ordinary text.
fn opens_cell(bytes: &[u8], quote: usize, delimiter: u8) -> bool {
    let before = bytes[..quote].iter().rposition(|&byte| byte != b' ' || byte == delimiter);
    before.is_none_or(|at| [delimiter, b'\n'].contains(&bytes[at]) || bytes[..=at].ends_with(b"\xef\xbb\xbf"))
}

fn closing_quote(bytes: &[u8], opening: usize) -> Option<usize> {
    let mut from = opening + 1;
    loop {
        let quote = from + memchr(b'"', &bytes[from..])?;
        if bytes.get(quote + 1) != Some(&b'"') {
            return Some(quote);
        }
        from = quote + 2;
    }
}

/// The last line break outside quotes, in bytes that start where a row starts.
pub fn last_row_end(bytes: &[u8], delimiter: u8) -> Option<usize> {
    let (mut from, mut last) = (0, None);
    loop {
        let opening = memchr_iter(b'"', &bytes[from..])
            .map(|at| from + at)
            .find(|&at| opens_cell(bytes, at, delimiter));
        last = memrchr(b'\n', &bytes[from..opening.unwrap_or(bytes.len())]).map(|at| from + at).or(last);
        match opening.and_then(|opening| closing_quote(bytes, opening)) {
            Some(closing) => from = closing + 1,
            None => return last,
        }
    }
}

pub struct Rows<'a> {
    text: &'a str,
    delimiter: u8,
    at: usize,
    line: u64,
    cells: Vec<Range<usize>>,
    unquoted: String,
}

/// A row whose quotes are wrong.
pub struct BadQuotes {
    pub line: u64,
    pub cause: String,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, delimiter: u8, first_line: u64) -> Self {
        Rows { text, delimiter, at: 0, line: first_line, cells: Vec::new(), unquoted: String::new() }
    }

    /// The next row, and the text after it.
    #[inline(always)]
    pub fn next_row(&mut self) -> Option<Result<(Row<'_>, &'a str), BadQuotes>> {
        if self.at >= self.text.len() {
            return None;
        }
        let line = self.line;
        let text = if self.split_plain() {
            self.text
        } else if let Err(cause) = self.split_quoted() {
            return Some(Err(BadQuotes { line, cause }));
        } else {
            &self.unquoted
        };
        Some(Ok((Row { text, cells: &self.cells, line }, self.text.get(self.at..).unwrap_or_default())))
    }

    /// Splits a row that has no quote, looking at 32 bytes at a time.
    #[inline(always)]
    fn split_plain(&mut self) -> bool {
        let bytes = self.text.as_bytes();
        let (mut start, mut offset) = (self.at, self.at);
        self.cells.clear();
        while let Some(block) = bytes[offset..].first_chunk().copied().map(u8x32::new) {
            let equal = |byte: u8| block.simd_eq(u8x32::splat(byte));
            let stops = (equal(b'\n') | equal(b'"')).to_bitmask();
            let mut marks = equal(self.delimiter).to_bitmask() & stops.wrapping_sub(1) & !stops;
            while marks != 0 {
                let at = offset.wrapping_add(marks.trailing_zeros() as usize);
                self.cells.push(start..at);
                (start, marks) = (at.wrapping_add(1), marks & (marks - 1));
            }
            if stops != 0 {
                let at = offset + stops.trailing_zeros() as usize;
                if bytes[at] == b'"' {
                    return false;
                }
                self.cells.push(start..at - usize::from(at > start && bytes[at - 1] == b'\r'));
                (self.at, self.line) = (at + 1, self.line + 1);
                return true;
            }
            offset += 32;
        }
        false
    }

    fn split_quoted(&mut self) -> Result<(), String> {
        let (bytes, first_line) = (self.text.as_bytes(), self.line);
        let mut has_stray_text = false;
        self.cells.clear();
        self.unquoted.clear();
        loop {
            let start = self.unquoted.len();
            let padding =
                bytes[self.at..].iter().take_while(|&&it| it == b' ' && it != self.delimiter).count();
            let is_quoted = bytes.get(self.at + padding) == Some(&b'"');
            if is_quoted {
                self.unquote(self.at + padding)?;
            }
            let end =
                memchr2(self.delimiter, b'\n', &bytes[self.at..]).map_or(bytes.len(), |at| self.at + at);
            let rest = &self.text[self.at..end];
            has_stray_text |= is_quoted && !rest.trim_ascii().is_empty();
            self.unquoted.push_str(rest.trim_ascii_end());
            self.cells.push(start..self.unquoted.len());
            self.at = end + 1;
            if bytes.get(end) != Some(&self.delimiter) {
                break;
            }
        }
        self.line += 1;
        // On one line it is a quote that its writer did not double. Across lines it has swallowed rows.
        if has_stray_text && self.line > first_line + 1 {
            return Err(format!("a quote opens here and takes in the lines up to {}", self.line - 1));
        }
        Ok(())
    }

    fn unquote(&mut self, opening: usize) -> Result<(), String> {
        let Some(closing) = closing_quote(self.text.as_bytes(), opening) else {
            self.at = self.text.len();
            return Err("a quote opens here and is never closed, so the rest of the file is not read".into());
        };
        let mut inside = &self.text[opening + 1..closing];
        self.line += memchr_iter(b'\n', inside.as_bytes()).count() as u64;
        while let Some(quote) = memchr(b'"', inside.as_bytes()) {
            self.unquoted.push_str(&inside[..=quote]);
            inside = &inside[quote + 2..];
        }
        self.unquoted.push_str(inside);
        self.at = closing + 1;
        Ok(())
    }
}
