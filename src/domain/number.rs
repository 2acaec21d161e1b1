//! Dialled numbers and countries, small enough to sit in every record.

use std::fmt;
use std::num::NonZeroU64;
use std::str::FromStr;

use super::{named_enum, text_serde};

/// A number with its country code, a short number, or the first digits of either.
///
/// Each digit plus one takes four bits, from the left, so a prefix is a mask away.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PhoneNumber(NonZeroU64);

const WITH_COUNTRY_CODE: NonZeroU64 = NonZeroU64::new(1 << 60).unwrap();
const SHORT: NonZeroU64 = NonZeroU64::new(2 << 60).unwrap();

impl PhoneNumber {
    /// As in E.164. Further digits are dropped, since no price goes by them.
    pub const MOST_DIGITS: u32 = 15;

    /// From ASCII digits, the country code first.
    pub fn international<'d>(digits: impl IntoIterator<Item = &'d u8>) -> PhoneNumber {
        PhoneNumber::of(WITH_COUNTRY_CODE, digits)
    }

    pub fn short(digits: &[u8]) -> PhoneNumber {
        PhoneNumber::of(SHORT, digits)
    }

    fn of<'d>(kind: NonZeroU64, digits: impl IntoIterator<Item = &'d u8>) -> PhoneNumber {
        let places = digits.into_iter().zip((0..Self::MOST_DIGITS).rev());
        PhoneNumber(
            places.fold(kind, |bits, (digit, place)| bits | (u64::from(digit & 15) + 1) << (4 * place)),
        )
    }

    pub fn is_short(self) -> bool {
        self.0.get() & SHORT.get() != 0
    }

    pub fn length(self) -> u32 {
        Self::MOST_DIGITS - self.0.trailing_zeros() / 4
    }

    /// Its first digits.
    #[inline]
    pub fn prefix(self, length: u32) -> PhoneNumber {
        let mask = u64::MAX << (4 * Self::MOST_DIGITS.saturating_sub(length));
        NonZeroU64::new(self.0.get() & mask).map_or(self, PhoneNumber)
    }

    pub fn starts_with(self, prefix: PhoneNumber) -> bool {
        self.prefix(prefix.length()) == prefix
    }

    pub fn bits(self) -> u64 {
        self.0.get()
    }

    pub fn from_bits(bits: u64) -> Option<PhoneNumber> {
        NonZeroU64::new(bits).map(PhoneNumber)
    }
}

impl fmt::Display for PhoneNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.is_short() { "" } else { "+" })?;
        let places = (0..Self::MOST_DIGITS).rev().take(self.length() as usize);
        places.into_iter().try_for_each(|place| write!(f, "{}", (self.bits() >> (4 * place) & 15) - 1))
    }
}

impl fmt::Debug for PhoneNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

named_enum! {
    Network("kind of network") { Fixed = "fixed", Mobile = "mobile" }
}

/// An ISO 3166 code of two letters.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Country(pub [u8; 2]);

/// With `XK`, which the mobile industry uses for Kosovo.
const COUNTRIES: &str = "\
    AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS BT BV BW BY BZ \
    CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG EH ER ES ET FI FJ FK FM FO \
    FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE \
    JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO \
    MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW \
    PY QA RE RO RS RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM \
    TN TO TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS XK YE YT ZA ZM ZW";

impl FromStr for Country {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let code = match text.trim().to_ascii_uppercase() {
            code if code == "UK" => "GB".to_owned(),
            // For a column in which `NO` could be a word.
            code if code == "NOR" => "NO".to_owned(),
            code => code,
        };
        let known = COUNTRIES
            .split(' ')
            .find(|known| *known == code)
            .and_then(|known| known.as_bytes().try_into().ok());
        known.map(Country).ok_or_else(|| format!("`{text}` is not a country's code of two letters"))
    }
}

impl fmt::Display for Country {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&String::from_utf8_lossy(&self.0))
    }
}

impl fmt::Debug for Country {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

text_serde!(Country, {"type": "string", "pattern": "^[A-Za-z]{2}$"});

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_keeps_its_digits_and_knows_its_prefixes() {
        let (number, short) = (PhoneNumber::international(b"18765550100"), PhoneNumber::short(b"11888"));
        assert_eq!([number, short].map(|it| it.to_string()), ["+18765550100", "11888"]);
        assert!(number.starts_with(PhoneNumber::international(b"1876")));
        assert!(!number.starts_with(PhoneNumber::international(b"1877")));
        assert!(!short.starts_with(PhoneNumber::international(b"1")));
        assert!(!PhoneNumber::short(b"118").starts_with(short));
        assert_eq!(PhoneNumber::international(&[b'7'; 20]).length(), 15);
    }
}
