//! Numbers, amounts and dates as people and spreadsheets write them.
//!
//! Text that has one sensible reading gets it. Text that has two is an error, unless the caller
//! knows the file's decimal mark or date order.

mod dates;
mod numbers;

use std::fmt;

pub use dates::{Clock, DateOrder, clock, date, date_order_shown, period};
pub use numbers::{
    Amount, DecimalMark, amount, currency, currency_beside, decimal_mark_shown, integer, number, percent,
    typed_amount,
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ParseError {
    Invalid(String),
    /// Knowing the decimal mark would settle it.
    AmbiguousNumber(String),
    /// Knowing the date order would settle it.
    AmbiguousDate(String),
}

impl ParseError {
    pub fn is_not(text: &str, what: &str) -> Self {
        Self::Invalid(format!("{} is not {what}", quoted(text)))
    }
}

impl From<String> for ParseError {
    fn from(cause: String) -> Self {
        Self::Invalid(cause)
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self::Invalid(cause) | Self::AmbiguousNumber(cause) | Self::AmbiguousDate(cause)) = self;
        f.write_str(cause)
    }
}

/// A user's text for a message: in backticks, cut short, with control characters made visible.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 80;
    let mut shown = String::from("`");
    for (index, c) in text.chars().enumerate() {
        match c {
            _ if index == LONGEST => return shown + "…`",
            _ if c.is_control() => shown.extend(c.escape_default()),
            _ => shown.push(c),
        }
    }
    shown + "`"
}

/// Without the spaces and invisible characters that copying and pasting leave at the ends.
pub fn trimmed(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200b}'..='\u{200f}' | '\u{feff}'))
}

/// Lower case, without accents, and with nothing but letters and digits: `Tip_poziva ` → `tippoziva`.
pub fn folded(text: &str) -> String {
    let unaccented = |c: char| match c {
        'č' | 'ć' => 'c',
        'š' => 's',
        'ž' => 'z',
        'đ' => 'd',
        other => other,
    };
    text.chars().flat_map(char::to_lowercase).filter(|c| c.is_alphanumeric()).map(unaccented).collect()
}

pub fn boolean(text: &str) -> Result<bool, ParseError> {
    let is_any = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(trimmed(text)));
    if is_any(&["true", "yes", "y", "t", "on", "1", "da", "x"]) {
        Ok(true)
    } else if is_any(&["false", "no", "n", "f", "off", "0", "ne"]) {
        Ok(false)
    } else {
        Err(ParseError::is_not(text, "true or false"))
    }
}
