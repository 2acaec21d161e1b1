//! An error with its line of the file, and the place in it underlined.

use std::path::Path;

use crate::document;
use crate::domain::{InputError, InputErrors};

/// A longer line is cut to the part around the place.
const WIDEST: usize = 100;

pub fn underlined(InputErrors(errors): InputErrors) -> InputErrors {
    let with_line = |error: InputError| InputError {
        cause: error.cause.clone() + &excerpt(&error).unwrap_or_default(),
        ..error
    };
    InputErrors(errors.into_iter().map(with_line).collect())
}

fn excerpt(error: &InputError) -> Option<String> {
    let place = error.location.as_ref().filter(|place| Path::new(&place.file).is_file())?;
    let (number, text) = (place.line?, document::read_text(Path::new(&place.file)).ok()?);
    let line = text.lines().nth(usize::try_from(number).ok()?.checked_sub(1)?)?.replace('\t', " ");
    Some(marked(number, line.trim_end(), &error.cause))
}

/// Underlines the first thing that the cause quotes, or else the whole line.
fn marked(number: u64, line: &str, cause: &str) -> String {
    let mut quoted = cause.split('`').skip(1).step_by(2).filter(|word| !word.is_empty());
    let (start, word) = quoted
        .find_map(|word| Some((line.find(word)?, word)))
        .unwrap_or((line.len() - line.trim_start().len(), line.trim_start()));
    let column = line[..start].chars().count();
    let skipped = if line.chars().count() > WIDEST { column.saturating_sub(WIDEST / 2) } else { 0 };
    let shown = String::from_iter(line.chars().skip(skipped).take(WIDEST));
    let (gutter, indent) = (" ".repeat(number.to_string().len()), column - skipped);
    let marks = "^".repeat(word.chars().count().clamp(1, WIDEST.saturating_sub(indent).max(1)));
    format!("\n  {number} | {shown}\n  {gutter} | {}{marks}", " ".repeat(indent))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quoted_word_is_underlined_or_else_the_line() {
        assert_eq!(
            marked(12, "  - {of: minuts}", "unknown kind `minuts`"),
            "\n  12 |   - {of: minuts}\n     |          ^^^^^^"
        );
        assert_eq!(marked(3, "  čap: 1", "`amount` is missing"), "\n  3 |   čap: 1\n    |   ^^^^^^");
    }
}
