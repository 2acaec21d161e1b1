//! Numbers with either decimal mark, grouped thousands, and a unit or currency beside them.

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

use super::{ParseError, quoted, trimmed};
use crate::domain::{Currency, Money, Percent, named_enum};

named_enum! {
    DecimalMark("decimal mark") { Point = "point", Comma = "comma" }
}

impl DecimalMark {
    fn of(separator: char) -> DecimalMark {
        if separator == ',' { DecimalMark::Comma } else { DecimalMark::Point }
    }

    fn other(self) -> DecimalMark {
        if self == DecimalMark::Comma { DecimalMark::Point } else { DecimalMark::Comma }
    }

    fn symbol(self) -> char {
        if self == DecimalMark::Comma { ',' } else { '.' }
    }
}

/// An amount, and the currency that was written beside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Amount {
    pub money: Money,
    pub currency: Option<Currency>,
}

/// A number taken apart: `-1.234,5e2 kn` is negative, with digits `1.234,5`, exponent `e2` and a unit.
struct Parts<'a> {
    negative: bool,
    digits: &'a str,
    exponent: &'a str,
    unit: &'a str,
}

const MINUS: [char; 3] = ['-', '−', '–'];

fn is_grouping(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\'' | '’' | '_')
}

fn parts(text: &str) -> Option<Parts<'_>> {
    let text = trimmed(text);
    let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let text = bracketed.unwrap_or(text);
    let first_digit = text.find(|c: char| c.is_ascii_digit())?;
    let start = text[..first_digit].strip_suffix(['.', ',']).map_or(first_digit, str::len);
    let (before, rest) = text.split_at(start);
    let length = rest.find(|c: char| !(c.is_ascii_digit() || matches!(c, '.' | ',') || is_grouping(c)));
    let digits = rest[..length.unwrap_or(rest.len())].trim_end();
    let after = &rest[digits.len()..];
    let power = after.strip_prefix(['e', 'E']).map(|power| power.strip_prefix(['+', '-']).unwrap_or(power));
    let after_power = power
        .filter(|power| power.starts_with(|c: char| c.is_ascii_digit()))
        .map_or(after, |power| power.trim_start_matches(|c: char| c.is_ascii_digit()));
    let exponent = &after[..after.len() - after_power.len()];
    // `100,-` is a whole amount, and `100-` a negative one.
    let after =
        after_power.strip_prefix(MINUS).filter(|_| digits.ends_with([',', '.'])).unwrap_or(after_power);
    let minuses = before.matches(MINUS).count() + after.matches(MINUS).count() + bracketed.iter().len();
    let is_padding = |c: char| c.is_whitespace() || c == '+' || MINUS.contains(&c);
    let unit = match (before.trim_matches(is_padding), after.trim_matches(is_padding)) {
        (unit, "") | ("", unit) => unit,
        _ => return None,
    };
    (minuses <= 1).then_some(Parts { negative: minuses == 1, digits, exponent, unit })
}

/// The decimal mark that these digits can only be read with. `1.234` and `12` show none.
fn mark_in(digits: &str) -> Option<DecimalMark> {
    let at = digits.rfind(['.', ','])?;
    let separator = char::from(digits.as_bytes()[at]);
    let (whole, fraction) = (&digits[..at], &digits[at + 1..]);
    if whole.contains(separator) {
        return Some(DecimalMark::of(separator).other());
    }
    let may_group = fraction.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0');
    (!may_group).then(|| DecimalMark::of(separator))
}

/// The decimal mark that this text proves its file to use, if it is a number that proves one.
pub fn decimal_mark_shown(text: &str) -> Option<DecimalMark> {
    number(text, None).ok().and(mark_in(parts(text)?.digits))
}

fn value(parts: &Parts<'_>, mark: DecimalMark) -> Option<Decimal> {
    let (whole, fraction) = parts.digits.split_once(mark.symbol()).unwrap_or((parts.digits, ""));
    let mut groups = whole.split(|c| c == mark.other().symbol() || is_grouping(c));
    let mut plain = groups.next()?.to_owned();
    let may_group = (1..=3).contains(&plain.len());
    for group in groups {
        plain.push_str(Some(group).filter(|group| may_group && group.len() == 3)?);
    }
    if !plain.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit()) || parts.exponent.len() > 5 {
        return None;
    }
    let plain = format!("0{plain}{}{fraction}{}", if fraction.is_empty() { "" } else { "." }, parts.exponent);
    let value = match parts.exponent {
        "" => Decimal::from_str_exact(&plain).ok()?,
        _ => Decimal::from_scientific(&plain).ok()?,
    };
    Some(if parts.negative && !value.is_zero() { -value } else { value })
}

/// A number and the unit written before or after it. `mark` settles only what could be either.
pub fn number(text: &str, mark: Option<DecimalMark>) -> Result<(Decimal, &str), ParseError> {
    let invalid = || ParseError::is_not(text, "a number");
    let parts = parts(text).ok_or_else(invalid)?;
    let separator = parts.digits.chars().find(|c| matches!(c, '.' | ','));
    let mark = match (mark_in(parts.digits), separator, mark) {
        (Some(shown), ..) => shown,
        (None, None, _) => DecimalMark::Point,
        (None, Some(separator), _) if !parts.exponent.is_empty() => DecimalMark::of(separator),
        (None, Some(_), Some(known)) => known,
        (None, Some(separator), None) => {
            let (whole, fraction) = parts.digits.split_once(separator).unwrap_or_default();
            let cause = format!("{} could be {whole}{fraction}, or {whole} and a fraction", quoted(text));
            return Err(ParseError::AmbiguousNumber(cause));
        }
    };
    Ok((value(&parts, mark).ok_or_else(invalid)?, parts.unit))
}

pub fn amount(text: &str, mark: Option<DecimalMark>) -> Result<Amount, ParseError> {
    let invalid = || ParseError::is_not(text, "an amount");
    let (value, unit) = number(text, mark).map_err(|error| match error {
        ParseError::Invalid(_) => invalid(),
        ambiguous => ambiguous,
    })?;
    let currency = if unit.is_empty() { None } else { Some(currency_beside(unit).ok_or_else(invalid)?) };
    // `Money` knows how large an input may be.
    Ok(Amount { money: value.to_string().parse()?, currency })
}

/// An amount in YAML or JSON, where a bare `1.250` is a decimal by the format's own rules.
pub fn typed_amount(text: &str) -> Result<Amount, ParseError> {
    match text.parse() {
        Ok(money) if !text.contains(['e', 'E']) => Ok(Amount { money, currency: None }),
        _ => amount(text, None),
    }
}

/// A currency by its sign or everyday name, or by its code in capitals.
pub fn currency_beside(unit: &str) -> Option<Currency> {
    let code = match unit.trim_end_matches('.').to_lowercase().as_str() {
        "hrk" | "kn" | "kuna" | "kune" => "HRK",
        "eur" | "€" | "euro" | "eura" | "euros" => "EUR",
        "bam" | "km" => "BAM",
        "usd" | "$" => "USD",
        "gbp" | "£" => "GBP",
        _ if unit.bytes().all(|byte| byte.is_ascii_uppercase()) => unit,
        _ => return None,
    };
    code.parse().ok()
}

/// A currency by its code, sign or everyday name.
pub fn currency(text: &str) -> Result<Currency, ParseError> {
    currency_beside(trimmed(text)).map_or_else(|| Ok(text.parse()?), Ok)
}

pub fn percent(text: &str) -> Result<Percent, ParseError> {
    let mark = if text.contains(',') { DecimalMark::Comma } else { DecimalMark::Point };
    match number(text, Some(mark)) {
        Ok((value, "" | "%")) => Ok(value.to_string().parse()?),
        _ => Err(ParseError::is_not(text, "a percentage")),
    }
}

/// A whole number. With no known mark `1,000` and `1.000` are a thousand: nobody counts in fractions.
pub fn integer(text: &str, mark: Option<DecimalMark>) -> Result<i64, ParseError> {
    if let Ok(plain) = text.parse() {
        return Ok(plain);
    }
    let grouped = if text.contains(',') { DecimalMark::Point } else { DecimalMark::Comma };
    let whole =
        |mark| number(text, Some(mark)).ok().filter(|(value, unit)| value.is_integer() && unit.is_empty());
    let (value, _) = mark
        .and_then(whole)
        .or_else(|| whole(grouped))
        .ok_or_else(|| ParseError::is_not(text, "a whole number"))?;
    value.to_i64().ok_or_else(|| format!("{} is too large", quoted(text)).into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn amounts_are_read_in_every_usual_spelling() {
        for (expected, spellings) in [
            (
                "1234.50",
                &["1234.5", "1234,50", "1.234,50", "1,234.50", "1 234,50 kn", "€1,234.50", "1'234.5"][..],
            ),
            ("-0.25", &["-0.25", "−0,25", "(0.25)", "0,25-", "-€0.25", "HRK -0,250", "-.25", "-2.5E-1"]),
            ("1000000.00", &["1.000.000", "1,000,000", "1e6", "1\u{a0}000\u{a0}000", "1000000,-"]),
        ] {
            for text in spellings {
                assert_eq!(amount(text, None).map(|it| it.money.to_string()), Ok(expected.into()), "{text}");
            }
        }
        assert_eq!(amount("5 KM", None).unwrap().currency, "BAM".parse().ok());
    }

    #[test]
    fn what_is_not_an_amount_is_refused() {
        for text in ["", "kn", "1.2.3", "12,34,56", "1 2", "--1", "5 min", "1e400", "1-2", "NaN", "1.5k"] {
            assert!(matches!(amount(text, None), Err(ParseError::Invalid(_))), "{text}");
        }
    }

    #[test]
    fn three_digits_after_one_separator_need_the_mark() {
        assert!(matches!(amount("1.234", None), Err(ParseError::AmbiguousNumber(_))));
        assert_eq!(amount("1.234", Some(DecimalMark::Comma)).unwrap().money.to_string(), "1234.00");
        assert_eq!(amount("1,234", Some(DecimalMark::Comma)).unwrap().money.to_string(), "1.234");
        assert_eq!(typed_amount("1.234").unwrap().money.to_string(), "1.234");
        assert!(typed_amount("1.234 kn").is_err());
    }

    #[test]
    fn whole_numbers_may_be_grouped_but_not_fractional() {
        for text in ["1024", "1,024", "1.024", "1 024", "1024.0", " 1024 "] {
            assert_eq!(integer(text, None), Ok(1024), "{text}");
        }
        assert_eq!(integer("2.000", Some(DecimalMark::Point)), Ok(2));
        assert!(integer("1.5", None).is_err());
    }
}
