//! Values with wildcards: `*` is any text and `?` any one character. Letter case does not count.

use std::cmp::Reverse;

pub fn matches(pattern: &str, text: &str) -> bool {
    if pattern == text {
        return true;
    }
    let same = |a: char, b: char| {
        if a.is_ascii() { a.eq_ignore_ascii_case(&b) } else { a.to_lowercase().eq(b.to_lowercase()) }
    };
    let (mut wanted, mut rest) = (pattern.chars(), text.chars());
    let mut after_star = None;
    loop {
        let before = rest.clone();
        match (wanted.next(), rest.next()) {
            (None, None) => return true,
            (Some('*'), _) => {
                rest = before;
                after_star = Some((wanted.clone(), rest.clone()));
            }
            (Some(a), Some(b)) if a == '?' || same(a, b) => {}
            _ => {
                let Some((resume, from)) = &mut after_star else { return false };
                if from.next().is_none() {
                    return false;
                }
                (wanted, rest) = (resume.clone(), from.clone());
            }
        }
    }
}

/// Patterns with their meanings. Of several that match, the one that spells out most wins.
#[derive(Clone, Debug)]
pub struct Patterns<T>(Vec<(String, T)>);

impl<T> Patterns<T> {
    pub fn get(&self, text: &str) -> Option<&T> {
        self.0.iter().find(|(pattern, _)| matches(pattern, text)).map(|(_, meaning)| meaning)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl<T> FromIterator<(String, T)> for Patterns<T> {
    fn from_iter<I: IntoIterator<Item = (String, T)>>(entries: I) -> Self {
        let mut entries: Vec<_> = entries.into_iter().collect();
        entries.sort_by_key(|(pattern, _)| {
            (Reverse(pattern.chars().filter(|c| !"*?".contains(*c)).count()), pattern.matches('*').count())
        });
        Patterns(entries)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_most_specific_pattern_wins() {
        let entries = [("*", 0), ("*poziv*", 1), ("*uspostava poziva*", 2), ("???", 3), ("MJESEČNA*", 4)];
        let patterns: Patterns<u8> = entries.into_iter().map(|(text, n)| (text.to_owned(), n)).collect();
        let found = ["Pozivi", "Naknada: uspostava poziva", "112", "mjesečna naknada", "", "pozi"];
        assert_eq!(found.map(|text| *patterns.get(text).unwrap()), [1, 2, 3, 4, 0, 0]);
    }
}
