//! Dialled numbers → destinations.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use crate::document::swar::is_digits;
use crate::domain::Destination;

const MOST_DIGITS: usize = 20;

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NumberPlan {
    pub country_code: String,
    /// The most digits that a national number has after the 0.
    pub longest_national: u8,
    /// Prefixes after the 0; the longest match wins. A ported number keeps its prefix, so
    /// `on-net` is only the likely network.
    pub prefixes: Prefixes,
    /// Short numbers that are free, such as emergency numbers.
    #[serde(default)]
    pub free_short_numbers: Vec<String>,
    /// The country codes of `international-eea`.
    #[serde(default)]
    pub eea_codes: Vec<String>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(from = "BTreeMap<Destination, Vec<String>>")]
pub struct Prefixes {
    /// For each three first digits, so that most lookups are one step.
    short: Vec<Option<Destination>>,
    /// Those of more digits, longest first.
    long: Vec<(String, Destination)>,
}

impl From<BTreeMap<Destination, Vec<String>>> for Prefixes {
    fn from(by_destination: BTreeMap<Destination, Vec<String>>) -> Self {
        let all = by_destination
            .into_iter()
            .flat_map(|(to, list)| list.into_iter().map(move |prefix| (prefix, to)));
        let mut long = Vec::from_iter(all);
        long.sort_by_key(|(prefix, _)| std::cmp::Reverse(prefix.len()));
        let longest_in =
            |start: String| long.iter().find(|(prefix, _)| start.starts_with(prefix)).map(|(_, to)| *to);
        let short = (0..1000).map(|start| longest_in(format!("{start:03}"))).collect();
        long.retain(|(prefix, _)| prefix.len() > 3);
        Prefixes { short, long }
    }
}

impl NumberPlan {
    /// Takes `+385 98…`, `0038598…`, `38598…`, `098…`, and `98…` as a spreadsheet leaves it.
    pub fn classify(&self, dialled: &str) -> Result<Destination, String> {
        let unknown = || format!("`{dialled}` is not a destination, or a number that the number plan knows");
        let (mut buffer, mut length) = ([0; MOST_DIGITS], 0);
        for (position, byte) in dialled.trim().bytes().enumerate() {
            match byte {
                b'0'..=b'9' if length < MOST_DIGITS => {
                    buffer[length] = byte;
                    length += 1;
                }
                b'+' if position <= 1 && length == 0 => length = 2,
                b' ' | b'-' | b'/' | b'(' | b')' | b'.' | 0xC2 | 0xA0 => {}
                _ => return Err(unknown()),
            }
        }
        // A plus left two empty places, which stand for the 00 that it replaces.
        match &buffer[..length] {
            [0, 0, abroad @ ..] => self.with_country_code(abroad),
            digits => self.as_dialled(digits),
        }
        .ok_or_else(unknown)
    }

    /// The same for digits alone, with or without a plus. `None` for any other text.
    #[inline(always)]
    pub fn classify_bare(&self, dialled: &str) -> Option<Destination> {
        let is_bare = |digits: &[u8]| digits.len() + 2 <= MOST_DIGITS && is_digits(digits);
        match dialled.as_bytes() {
            [b'+', abroad @ ..] if is_bare(abroad) => self.with_country_code(abroad),
            digits if is_bare(digits) => self.as_dialled(digits),
            _ => None,
        }
    }

    #[inline(always)]
    fn as_dialled(&self, digits: &[u8]) -> Option<Destination> {
        match digits {
            [b'0', b'0', abroad @ ..] => self.with_country_code(abroad),
            [b'0', national @ ..] => self.national(national),
            _ if digits.len() > usize::from(self.longest_national) => self.with_country_code(digits),
            _ if self.free_short_numbers.iter().any(|short| short.as_bytes() == digits) => {
                Some(Destination::Free)
            }
            _ => self.national(digits),
        }
    }

    #[inline(always)]
    fn with_country_code(&self, digits: &[u8]) -> Option<Destination> {
        if let Some((code, national)) = digits.split_at_checked(self.country_code.len())
            && code.iter().copied().eq(self.country_code.bytes())
        {
            return self.national(national.strip_prefix(b"0").unwrap_or(national));
        }
        let in_eea = self.eea_codes.iter().any(|code| digits.starts_with(code.as_bytes()));
        let destination = if in_eea { Destination::InternationalEea } else { Destination::International };
        (digits.len() >= 7 && digits[0] != b'0').then_some(destination)
    }

    #[inline(always)]
    fn national(&self, digits: &[u8]) -> Option<Destination> {
        // No number has fewer than six digits.
        let &[first, second, third, _, _, _] = digits.first_chunk()?;
        let start = usize::from(first & 15) * 100 + usize::from(second & 15) * 10 + usize::from(third & 15);
        let long = self.prefixes.long.iter().find(|(prefix, _)| digits.starts_with(prefix.as_bytes()));
        long.map(|(_, to)| *to).or(self.prefixes.short[start])
    }
}

#[cfg(test)]
mod tests {
    use crate::domain::Destination::{self, *};
    use crate::spec::Catalog;

    fn classify(market: &str, number: &str) -> Option<Destination> {
        Catalog::embedded().markets().find(|found| found.id == market).unwrap().classify(number).ok()
    }

    #[test]
    fn every_usual_form_of_a_number_is_one_destination() {
        for form in [
            "+385 91 123 4567",
            "00385911234567",
            "385911234567",
            "091/123-4567",
            "911234567",
            "+385 (0)91 1234567",
        ] {
            assert_eq!(classify("hr", form), Some(National), "{form}");
        }
    }

    #[test]
    fn a_prefix_means_what_it_means_in_its_own_country() {
        assert_eq!(classify("hr", "060123456"), Some(Premium));
        assert_eq!(classify("ba", "060123456"), Some(National));
        assert_eq!(classify("hr", "0981234567"), Some(OnNet));
        assert_eq!(classify("hr", "0975123456"), Some(National));
        assert_eq!(classify("hr", "08001234"), Some(Free));
        assert_eq!(classify("hr", "112"), Some(Free));
        assert_eq!(classify("hr", "+4930123456"), Some(InternationalEea));
        assert_eq!(classify("hr", "+38763123456"), Some(International));
        assert_eq!(classify("hr", "+442071234567"), Some(International));
    }

    #[test]
    fn what_is_no_number_is_refused() {
        for text in ["", "+", "0", "00", "nationl", "3,86E+11", "0301234567", "12", "+385", &"9".repeat(30)] {
            assert_eq!(classify("hr", text), None, "{text}");
        }
    }
}
