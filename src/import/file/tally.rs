//! What one thread has counted, refused and assumed.

use crate::domain::InputError;

const MOST_BAD_ROWS_LISTED: usize = 10_000;

#[derive(Default)]
pub struct Tally {
    pub rows: u64,
    /// Rows that were counted, and found to be bad only at the end.
    pub taken_back: u64,
    pub is_net: bool,
    pub bad_row_count: u64,
    pub bad_rows: Vec<InputError>,
    notes: Vec<Note>,
}

struct Note {
    text: String,
    /// The first line that it is about; `None` for the whole file.
    line: Option<u64>,
    times: u64,
}

impl Tally {
    /// Something that holds for the whole file.
    pub fn remark(&mut self, text: &str) {
        self.add(text, None, 1);
    }

    /// Something done to the row on this line. Rows with the same text are counted together.
    pub fn note(&mut self, line: u64, text: &str) {
        self.add(text, Some(line), 1);
    }

    fn add(&mut self, text: &str, line: Option<u64>, times: u64) {
        match self.notes.iter_mut().find(|note| note.text == text) {
            Some(note) => (note.line, note.times) = (note.line.min(line), note.times + times),
            None => self.notes.push(Note { text: text.to_owned(), line, times }),
        }
    }

    pub fn list_bad_row(&mut self, error: InputError) {
        self.bad_row_count += 1;
        if self.bad_rows.len() < MOST_BAD_ROWS_LISTED {
            self.bad_rows.push(error);
        }
    }

    pub fn absorb(&mut self, other: Tally) {
        self.rows += other.rows;
        self.is_net |= other.is_net;
        self.bad_row_count += other.bad_row_count;
        self.bad_rows.extend(other.bad_rows);
        self.bad_rows.sort();
        self.bad_rows.truncate(MOST_BAD_ROWS_LISTED);
        for note in other.notes {
            self.add(&note.text, note.line, note.times);
        }
    }

    /// Each note as a sentence that starts with the file's name.
    pub fn notes(&self, file: &str) -> Vec<String> {
        let mut notes: Vec<_> = self.notes.iter().collect();
        notes.sort_by_key(|note| (note.line, &note.text));
        let sentence = |Note { text, line, times }: &Note| match (line, times) {
            (None, _) => format!("{file}: {text}"),
            (Some(line), 1) => format!("{file}:{line}: {text}"),
            (Some(line), _) => format!("{file}:{line} and {} more: {text}", times - 1),
        };
        notes.into_iter().map(sentence).collect()
    }
}

/// Names for a message: the first few, and how many more there are.
pub fn listed<T: AsRef<str>>(names: impl IntoIterator<Item = T>) -> String {
    const MOST: usize = 12;
    let mut names = names.into_iter();
    let shown: Vec<_> =
        names.by_ref().take(MOST).map(|name| crate::document::parse::quoted(name.as_ref())).collect();
    match names.count() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}
