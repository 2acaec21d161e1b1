//! Errors in what a user gave us.

use std::fmt;

use serde::{Deserialize, Serialize};

/// A place in an input. Lines count from 1.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Location {
    pub file: String,
    pub line: Option<u64>,
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}:{line}", self.file),
            None => f.write_str(&self.file),
        }
    }
}

/// Why something could not be checked, and where, if it has a place.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct InputError {
    pub location: Option<Location>,
    pub cause: String,
}

impl InputError {
    pub fn new(cause: impl fmt::Display) -> Self {
        Self { location: None, cause: cause.to_string() }
    }

    pub fn in_file(file: impl fmt::Display, cause: impl fmt::Display) -> Self {
        let location = Location { file: file.to_string(), line: None };
        Self { location: Some(location), cause: cause.to_string() }
    }

    pub fn at(file: impl fmt::Display, line: u64, cause: impl fmt::Display) -> Self {
        let location = Location { file: file.to_string(), line: Some(line) };
        Self { location: Some(location), cause: cause.to_string() }
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.location {
            Some(location) => write!(f, "{location}: {}", self.cause),
            None => f.write_str(&self.cause),
        }
    }
}

impl std::error::Error for InputError {}

/// Every error that one pass found; never empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputErrors(pub Vec<InputError>);

impl InputErrors {
    /// The first error, with the others on further lines of its cause.
    pub fn into_one(mut self) -> InputError {
        let first = self.0.remove(0);
        let cause = self.0.iter().fold(first.cause, |cause, next| format!("{cause}\n{next}"));
        InputError { location: first.location, cause }
    }
}

impl From<InputError> for InputErrors {
    fn from(error: InputError) -> Self {
        Self(vec![error])
    }
}

impl fmt::Display for InputErrors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.0.iter().map(InputError::to_string).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for InputErrors {}

/// A hint to append to an "unknown name" message: the closest name, or a short list of them all.
pub fn did_you_mean<'a>(unknown: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    const LONGEST_LIST: usize = 12;
    const LONGEST_TYPO: usize = 64;
    let known: Vec<&str> = known.into_iter().collect();
    let unknown: String = unknown.to_lowercase().chars().take(LONGEST_TYPO).collect();
    let distance = |name: &str| strsim::damerau_levenshtein(&unknown, &name.to_lowercase());
    match known.iter().min_by_key(|name| distance(name)) {
        Some(name) if distance(name) <= name.len().div_ceil(3) => format!("; did you mean `{name}`?"),
        Some(_) if known.len() <= LONGEST_LIST => format!("; expected one of {}", known.join(", ")),
        _ => String::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::did_you_mean;

    #[test]
    fn a_near_miss_gets_the_name_and_a_far_one_the_list() {
        let known = ["monthly_fee", "sms"];
        assert_eq!(did_you_mean("montly_fee", known), "; did you mean `monthly_fee`?");
        assert_eq!(did_you_mean("colour", known), "; expected one of monthly_fee, sms");
    }
}
