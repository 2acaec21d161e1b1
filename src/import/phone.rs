//! Phone numbers: one number in its national and international forms, and what spreadsheets do to them.

use crate::document::parse::{self, ParseError, quoted, trimmed};
use crate::domain::{Day, Destination, Dialled, did_you_mean};
use crate::spec::Market;

/// Refuses a long number that a spreadsheet has rounded to `3,86E+11`.
pub fn check_undamaged(text: &str) -> Result<(), ParseError> {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    match text.split_once("E+").or_else(|| text.split_once("e+")) {
        Some((mantissa, power)) if is_digits(power) && mantissa.split(['.', ',']).all(is_digits) => {
            let advice = "export the file again, with this column as text";
            Err(format!("{} is a number whose digits a spreadsheet has dropped; {advice}", quoted(text))
                .into())
        }
        _ => Ok(()),
    }
}

/// The digits of a whole number that a spreadsheet has shown as `1001.0`, `1.001` or `1.001E+03`.
#[inline]
pub fn digits_of_number(text: &str) -> Option<String> {
    match text.as_bytes() {
        [b'1'..=b'9', .., b'.' | b',', b'0'] | [b'1'..=b'9', .., b'.' | b',', b'0', b'0'] => {}
        [b'1'..=b'9', .., b'.' | b',' | b' ' | 0xa0 | 0xaf, _, _, _] => {}
        [b'1'..=b'9', b'.' | b',', decimals @ .., b'E' | b'e', b'+', _, _] => {
            text[text.len() - 2..]
                .parse()
                .ok()
                .filter(|&power: &usize| power <= decimals.len() && power < 15)?;
        }
        _ => return None,
    }
    parse::integer(text, None).ok().map(|number| number.to_string())
}

/// Without a URI's scheme and host, or the `.0` of a number that was held as a float.
fn bare(text: &str) -> &str {
    let text = trimmed(text);
    let text = text.strip_prefix("tel:").or_else(|| text.strip_prefix("sip:")).unwrap_or(text);
    let text = text.split('@').next().unwrap_or(text).trim_start_matches('\'');
    text.strip_suffix(".0").or_else(|| text.strip_suffix(",0")).unwrap_or(text)
}

pub fn classify(market: &Market, dialled: &str, day: Day) -> Result<Dialled, ParseError> {
    let digits = digits_of_number(dialled);
    let dialled = digits.as_deref().unwrap_or(dialled);
    check_undamaged(dialled)?;
    market.numbers.classify(bare(dialled), day).map_err(|_| {
        let hint = did_you_mean(dialled, Destination::ALL.map(Destination::name));
        if dialled.contains(|c: char| c.is_ascii_digit()) {
            format!("{} is not a number that the number plan `{}` knows", quoted(dialled), market.id).into()
        } else {
            format!("unknown destination {}{hint}", quoted(dialled)).into()
        }
    })
}

/// A phone number with its country code, whichever form it is written in. `None` for other text.
pub fn international_number(market: &Market, text: &str) -> Option<u64> {
    const FEWEST_DIGITS: usize = 7;
    const MOST_DIGITS: usize = 15;
    let text = bare(text).replace("(0)", "");
    if !text.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || "+-/().".contains(c)) {
        return None;
    }
    let digits: String = text.chars().filter(char::is_ascii_digit).collect();
    let significant = digits.trim_start_matches('0');
    let is_national = !text.contains('+')
        && !digits.starts_with("00")
        && (digits.starts_with('0') || digits.len() <= usize::from(market.numbers.longest_national));
    let country = if is_national { market.numbers.country_code.as_str() } else { "" };
    let whole = format!("{country}{significant}");
    (significant.len() >= FEWEST_DIGITS && whole.len() <= MOST_DIGITS).then(|| whole.parse().ok())?
}

/// Whether two texts name one line: they are equal, or two forms of one phone number.
pub fn same_number(market: &Market, a: &str, b: &str) -> bool {
    a == b || international_number(market, a).is_some_and(|a| international_number(market, b) == Some(a))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spec::Catalog;

    #[test]
    fn every_form_of_a_number_is_the_same_number() {
        let catalog = Catalog::embedded();
        let market = catalog.markets().find(|market| market.id == "hr").unwrap();
        for form in ["+385 (0)98 123 456", "0038598123456", "098/123-456", "98123456", "tel:+38598123456"] {
            assert_eq!(international_number(market, form), Some(38_598_123_456), "{form}");
        }
        assert!(!same_number(market, "098123456", "+38798123456"));
        assert!(!same_number(market, "01", "1"));
        assert!(
            classify(market, "3,86E+11", Day::EARLIEST).unwrap_err().to_string().contains("a spreadsheet")
        );
    }
}
