//! Users' text, made unable to act on a terminal, a shell or a spreadsheet.

use std::borrow::Cow;
use std::fmt::Write;

use serde::Serialize;

/// Control characters, the marks that reorder text, and the two that XML forbids.
fn is_active(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

/// One line, with every control character spelled out.
pub fn plain(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) || !text.contains(is_active) {
        return Cow::Borrowed(text);
    }
    let mut shown = String::with_capacity(text.len() + 8);
    for c in text.chars() {
        if is_active(c) { shown.extend(c.escape_default()) } else { shown.push(c) }
    }
    Cow::Owned(shown)
}

/// [`plain`], and at most so many characters.
pub(super) fn clipped(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", plain(&text[..end])),
        None => plain(text).into_owned(),
    }
}

/// A CSV cell that no spreadsheet takes for a formula. Signed numbers stay numbers.
pub(super) fn cell(text: &str) -> Cow<'_, str> {
    let text = plain(text);
    let is_number = |digits: &str| digits.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    let signed_number = text.strip_prefix(['-', '+']).is_some_and(|rest| !rest.is_empty() && is_number(rest));
    if text.trim_start().starts_with(['=', '+', '-', '@']) && !signed_number {
        return Cow::Owned(format!("'{text}"));
    }
    text
}

/// A command that a POSIX shell splits back into these words.
pub fn shell_line<S: AsRef<str>>(words: impl IntoIterator<Item = S>) -> String {
    let is_bare = |c: char| c.is_ascii_alphanumeric() || "-_./=:,+@%".contains(c);
    let quote = |word: &str| match word {
        _ if !word.is_empty() && word.chars().all(is_bare) => word.to_owned(),
        _ => format!("'{}'", word.replace('\'', r"'\''")),
    };
    let word = |word: S| match word.as_ref().split_once('=') {
        Some((flag, value)) if flag.starts_with("--") => format!("{}={}", quote(flag), quote(value)),
        _ => quote(word.as_ref()),
    };
    words.into_iter().map(word).collect::<Vec<_>>().join(" ")
}

/// Indented JSON and a newline. It also escapes the control characters that JSON lets stand.
pub fn json(value: &impl Serialize) -> serde_json::Result<String> {
    serde_json::to_string_pretty(value).map(escaped)
}

/// As [`json`], on one line.
pub fn json_line(value: &impl Serialize) -> serde_json::Result<String> {
    serde_json::to_string(value).map(escaped)
}

fn escaped(text: String) -> String {
    if text.bytes().all(|byte| byte <= b'~') {
        return text + "\n";
    }
    let mut safe = String::with_capacity(text.len() + 1);
    for c in text.chars() {
        if c > '~' && is_active(c) {
            let _ = write!(safe, "\\u{:04x}", c as u32);
        } else {
            safe.push(c);
        }
    }
    safe + "\n"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn control_characters_are_spelled_out_and_letters_are_kept() {
        assert_eq!(plain("Priča\u{1b}[2J\n\u{9b}\u{202e}"), r"Priča\u{1b}[2J\n\u{9b}\u{202e}");
        assert_eq!(json(&"č\u{1b}\u{9b}").unwrap(), "\"č\\u001b\\u009b\"\n");
    }

    #[test]
    fn a_formula_gets_an_apostrophe_and_a_number_does_not() {
        for formula in ["=1+1", "+1+1", "-1+1", "@SUM(A1)", " =1", "-"] {
            assert_eq!(cell(formula), format!("'{formula}"));
        }
        for harmless in ["-1.50", "+385981234567", "A=1", ""] {
            assert_eq!(cell(harmless), harmless);
        }
        assert_eq!(cell("\t=1"), r"\t=1");
    }

    #[test]
    fn a_shell_gets_the_words_back() {
        let words = ["run", "--system=sh -c 'a; b'", "$(x) `y`", "", "--flag=", "a=b c"];
        assert_eq!(shlex::split(&shell_line(words)).unwrap(), words);
    }
}
