//! Dialled numbers → destinations.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use super::eea;
use crate::document::swar::is_digits;
use crate::domain::{Day, Destination, Dialled, Network, PhoneNumber};

const MOST_DIGITS: usize = 20;
const SHORT_DIGITS: std::ops::RangeInclusive<usize> = 3..=6;
/// With three more digits it is a helpline, which is free throughout Europe.
const HELPLINES: &[u8] = b"116";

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
    /// The national prefixes of mobile networks, and of fixed ones.
    #[serde(default)]
    pub mobile: Vec<String>,
    #[serde(default)]
    pub fixed: Vec<String>,
    /// Calls to a country are `international-eea` while it is in the EEA.
    #[serde(default)]
    pub eea_members: bool,
    /// Further country codes of `international-eea`, on any day.
    #[serde(default)]
    pub eea_codes: Vec<String>,
    /// Whether some price goes by a number's digits or network.
    #[serde(skip)]
    pub(super) keeps_numbers: bool,
    /// Whether some price goes by the country that a line is in.
    #[serde(skip)]
    pub keeps_countries: bool,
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

/// A number's digits, once it is known how it was dialled.
enum Form<'d> {
    /// Without the 0.
    National(&'d [u8]),
    /// With the country code.
    Abroad(&'d [u8]),
    Short(&'d [u8]),
}

impl NumberPlan {
    /// Takes `+385 98…`, `0038598…`, `38598…`, `098…`, and `98…` as a spreadsheet leaves it.
    pub fn classify(&self, dialled: &str, day: Day) -> Result<Dialled, String> {
        let unknown = || format!("`{dialled}` is not a destination or a phone number");
        let text = dialled.trim();
        if text.starts_with(['*', '#']) && text.bytes().all(|byte| b"*#0123456789".contains(&byte)) {
            return Ok(Destination::Special.into());
        }
        self.classify_digits(&digits_of(text).ok_or_else(unknown)?, || day).ok_or_else(unknown)
    }

    /// The same for digits alone, with or without a plus. `None` for any other text.
    #[inline(always)]
    pub fn classify_bare(&self, dialled: &str, day: impl Fn() -> Day) -> Option<Dialled> {
        let is_bare = |digits: &[u8]| digits.len() + 2 <= MOST_DIGITS && is_digits(digits);
        match dialled.as_bytes() {
            [b'+', abroad @ ..] if is_bare(abroad) => self.of_form(self.with_country_code(abroad), day),
            digits if is_bare(digits) => self.classify_digits(digits, day),
            _ => None,
        }
    }

    /// The first digits of numbers, as a price list writes them: `+1876`, `01` or `118`.
    pub fn prefix(&self, text: &str) -> Option<PhoneNumber> {
        match &digits_of(text.trim())?[..] {
            [b'0', b'0', abroad @ ..] => {
                matches!(abroad, [b'1'..=b'9', ..]).then(|| PhoneNumber::international(abroad))
            }
            [b'0', national @ ..] => Some(self.at_home(national)),
            short => (1..=*SHORT_DIGITS.end()).contains(&short.len()).then(|| PhoneNumber::short(short)),
        }
    }

    fn at_home(&self, national: &[u8]) -> PhoneNumber {
        PhoneNumber::international(self.country_code.as_bytes().iter().chain(national))
    }

    #[inline(always)]
    fn classify_digits(&self, digits: &[u8], day: impl Fn() -> Day) -> Option<Dialled> {
        let form = match digits {
            [b'0', b'0', abroad @ ..] => self.with_country_code(abroad),
            [b'0', national @ ..] => self.without_zero(national),
            _ if digits.len() > usize::from(self.longest_national) => self.with_country_code(digits),
            // A switch may put the country code before a short number too.
            _ => match self.with_country_code(digits) {
                Form::Short(short)
                    if digits.len() > *SHORT_DIGITS.end() && self.national(digits).is_none() =>
                {
                    Form::Short(short)
                }
                _ => self.without_zero(digits),
            },
        };
        self.of_form(form, day)
    }

    #[inline(always)]
    fn with_country_code<'d>(&self, digits: &'d [u8]) -> Form<'d> {
        match digits.split_at_checked(self.country_code.len()) {
            Some((code, national)) if code.iter().copied().eq(self.country_code.bytes()) => {
                self.without_zero(national.strip_prefix(b"0").unwrap_or(national))
            }
            _ => Form::Abroad(digits),
        }
    }

    /// Only premium and freephone numbers are as short as the longest short ones.
    #[inline(always)]
    fn without_zero<'d>(&self, digits: &'d [u8]) -> Form<'d> {
        let is_short =
            digits.len() <= *SHORT_DIGITS.end() && self.national(digits).is_none_or(Destination::is_national);
        if is_short { Form::Short(digits) } else { Form::National(digits) }
    }

    #[inline(always)]
    fn of_form(&self, form: Form<'_>, day: impl Fn() -> Day) -> Option<Dialled> {
        let to = match form {
            Form::National(digits) => self.national(digits).unwrap_or(Destination::Special),
            _ => self.rare_class(&form, day)?,
        };
        Some(if self.keeps_numbers || to == Destination::Special {
            self.in_full(&form, to)
        } else {
            to.into()
        })
    }

    fn rare_class(&self, form: &Form<'_>, day: impl Fn() -> Day) -> Option<Destination> {
        match *form {
            Form::Short(digits) if SHORT_DIGITS.contains(&digits.len()) && digits[0] != b'0' => {
                let is_free = (digits.len() == 6 && digits.starts_with(HELPLINES))
                    || self.free_short_numbers.iter().any(|free| free.as_bytes() == digits);
                Some(if is_free { Destination::Free } else { Destination::Special })
            }
            Form::Abroad(digits) if digits.len() >= 7 && digits[0] != b'0' => {
                let in_eea = self.eea_codes.iter().any(|code| digits.starts_with(code.as_bytes()))
                    || (self.eea_members && eea::has_number(digits, day));
                Some(if in_eea { Destination::InternationalEea } else { Destination::International })
            }
            _ => None,
        }
    }

    fn in_full(&self, form: &Form<'_>, to: Destination) -> Dialled {
        let (number, network) = match *form {
            Form::Short(digits) => (PhoneNumber::short(digits), None),
            Form::Abroad(digits) => (PhoneNumber::international(digits), None),
            Form::National(digits) => {
                let has = |network: &Network| {
                    self.prefixes_of(*network).iter().any(|it| digits.starts_with(it.as_bytes()))
                };
                (self.at_home(digits), Network::ALL.into_iter().find(has).filter(|_| to.is_national()))
            }
        };
        Dialled { to, number: Some(number), network }
    }

    pub fn prefixes_of(&self, network: Network) -> &[String] {
        match network {
            Network::Fixed => &self.fixed,
            Network::Mobile => &self.mobile,
        }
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

/// Without spaces and punctuation, and with `00` for a plus.
fn digits_of(text: &str) -> Option<Vec<u8>> {
    let mut digits = Vec::with_capacity(MOST_DIGITS);
    for (position, byte) in text.bytes().enumerate() {
        match byte {
            b'0'..=b'9' if digits.len() < MOST_DIGITS => digits.push(byte),
            b'+' if position <= 1 && digits.is_empty() => digits.extend(b"00"),
            b' ' | b'-' | b'/' | b'(' | b')' | b'.' | 0xC2 | 0xA0 => {}
            _ => return None,
        }
    }
    Some(digits)
}

#[cfg(test)]
mod tests {
    use crate::domain::Destination::{self, *};
    use crate::spec::Catalog;

    fn classify_on(market: &str, number: &str, day: &str) -> Option<Destination> {
        let catalog = Catalog::embedded();
        let market = catalog.markets().find(|found| found.id == market).unwrap();
        market.numbers.classify(number, day.parse().unwrap()).ok().map(|dialled| dialled.to)
    }

    fn classify(market: &str, number: &str) -> Option<Destination> {
        classify_on(market, number, "2025-01-01")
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
        assert_eq!(classify("hr", "+4930123456"), Some(InternationalEea));
        assert_eq!(classify("hr", "+38763123456"), Some(International));
    }

    #[test]
    fn a_short_number_is_free_or_special_in_any_form() {
        for free in ["112", "116111", "116 000", "+385116111", "+385112"] {
            assert_eq!(classify("hr", free), Some(Free), "{free}");
        }
        for special in ["11888", "18981", "1987", "+38511888", "38511888", "118000", "*100#", "0301234567"] {
            assert_eq!(classify("hr", special), Some(Special), "{special}");
        }
        assert_eq!(classify("hr", "060 1234"), Some(Premium));
        assert_eq!(
            ["122", "116111", "1182"].map(|it| classify("ba", it)),
            [Some(Free), Some(Free), Some(Special)]
        );
    }

    #[test]
    fn a_country_is_in_the_eea_only_while_it_is_a_member() {
        let london = ["2020-12-31", "2021-01-01"].map(|day| classify_on("hr", "+442071234567", day));
        assert_eq!(london, [Some(InternationalEea), Some(International)]);
        let zagreb = ["2013-06-30", "2013-07-01"].map(|day| classify_on("ba", "+38514912345", day));
        assert_eq!(zagreb, [Some(International), Some(InternationalEea)]);
    }

    #[test]
    fn what_is_no_number_is_refused() {
        for text in ["", "+", "0", "00", "nationl", "3,86E+11", "12", "+385", &"9".repeat(30)] {
            assert_eq!(classify("hr", text), None, "{text}");
        }
    }
}
