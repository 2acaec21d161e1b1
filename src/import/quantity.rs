//! Durations, data volumes and counts in their usual spellings.

use rust_decimal::prelude::ToPrimitive;
use rust_decimal::{Decimal, RoundingStrategy};

use crate::document::parse::{self, DecimalMark, ParseError, quoted, trimmed};
use crate::domain::{Usage, named_enum};

named_enum! {
    #[derive(Default)]
    TimeUnit("unit of time") {
        Nanoseconds = "nanoseconds",
        Microseconds = "microseconds",
        Milliseconds = "milliseconds",
        #[default]
        Seconds = "seconds",
        Minutes = "minutes",
        Hours = "hours",
        Days = "days",
    }
}

impl TimeUnit {
    pub fn spelled(word: &str) -> Option<TimeUnit> {
        Some(match word.trim_end_matches('.').to_lowercase().as_str() {
            "ns" | "nanoseconds" => Self::Nanoseconds,
            "us" | "µs" | "μs" | "microseconds" => Self::Microseconds,
            "ms" | "msec" | "millis" | "milliseconds" => Self::Milliseconds,
            "s" | "sec" | "secs" | "second" | "seconds" | "sek" | "sekunda" | "sekunde" | "sekundi"
            | "\"" | "″" => Self::Seconds,
            "m" | "min" | "mins" | "minute" | "minutes" | "minuta" | "'" | "′" => Self::Minutes,
            "h" | "hr" | "hrs" | "hour" | "hours" | "sat" | "sata" | "sati" => Self::Hours,
            _ => return None,
        })
    }

    fn to_seconds(self, value: Decimal) -> Option<Decimal> {
        // 1.02 minutes is a rounded 61 seconds, not a call that ran into its 62nd.
        let whole =
            |seconds: Decimal| seconds.round_dp_with_strategy(0, RoundingStrategy::MidpointAwayFromZero);
        match self {
            Self::Nanoseconds => value.checked_mul(Decimal::new(1, 9)),
            Self::Microseconds => value.checked_mul(Decimal::new(1, 6)),
            Self::Milliseconds => value.checked_mul(Decimal::new(1, 3)),
            Self::Seconds => Some(value),
            Self::Minutes => value.checked_mul(60.into()).map(whole),
            Self::Hours => value.checked_mul(3600.into()).map(whole),
            Self::Days => value.checked_mul(86_400.into()).map(whole),
        }
    }
}

named_enum! {
    /// Each is 1,024 of the one before.
    #[derive(Default)]
    DataUnit("unit of data") { #[default] Bytes = "bytes", Kb = "kb", Mb = "mb", Gb = "gb", Tb = "tb" }
}

impl DataUnit {
    pub fn spelled(word: &str) -> Option<DataUnit> {
        Some(match word.to_lowercase().as_str() {
            "b" | "byte" | "bytes" | "octets" | "bajt" | "bajta" | "bajtova" => Self::Bytes,
            "kb" | "kib" | "kbytes" | "kilobytes" => Self::Kb,
            "mb" | "mib" | "mbytes" | "megabytes" => Self::Mb,
            "gb" | "gib" | "gbytes" | "gigabytes" => Self::Gb,
            "tb" | "tib" => Self::Tb,
            _ => return None,
        })
    }
}

fn bounded(text: &str, value: Option<Decimal>) -> Result<u64, ParseError> {
    if value.is_some_and(|value| value < Decimal::ZERO) {
        return Err(format!("{} is negative", quoted(text)).into());
    }
    let too_large =
        || format!("{} is too large; the limit is {}", quoted(text), Usage::LARGEST_QUANTITY).into();
    value
        .and_then(|value| value.to_u64())
        .filter(|&whole| whole <= Usage::LARGEST_QUANTITY)
        .ok_or_else(too_large)
}

/// A duration in whole seconds; a second that has begun counts. `unit` is that of a bare number.
pub fn seconds(text: &str, unit: TimeUnit, mark: Option<DecimalMark>) -> Result<u64, ParseError> {
    let text = trimmed(text);
    let invalid = || ParseError::is_not(text, "a duration, such as 125, 2m5s or 0:02:05");
    let seconds = if let Ok(plain) = text.parse::<i64>() {
        unit.to_seconds(plain.into())
    } else if text.contains(':') {
        Some(clock_duration(text).ok_or_else(invalid)?)
    } else {
        match parse::number(text, mark) {
            Ok((value, "")) if unit == TimeUnit::Seconds && is_part_of_day(value) => {
                let advice = "if so, set `duration_unit` to `days` in the mapping";
                return Err(
                    format!("{} looks like a spreadsheet's part of a day; {advice}", quoted(text)).into()
                );
            }
            Ok((value, "")) => unit.to_seconds(value),
            Err(ambiguous @ ParseError::AmbiguousNumber(_)) if !is_compact(text) => return Err(ambiguous),
            _ => Some(sum_of_parts(text, mark).ok_or_else(invalid)?),
        }
    };
    bounded(text, seconds.map(|seconds| seconds.round_dp_with_strategy(0, RoundingStrategy::AwayFromZero)))
}

/// Go and ISO 8601 write the unit against the number, and never group thousands.
fn is_compact(text: &str) -> bool {
    !text.contains(char::is_whitespace) && text.ends_with(char::is_alphabetic)
}

/// The exact seconds in the likes of `1m2.5s`.
pub fn compact_duration(text: &str) -> Option<Decimal> {
    (is_compact(text) && text.ends_with('s')).then(|| sum_of_parts(text, None))?
}

/// A spreadsheet holds a duration as a part of a day, and shows it so when its format is lost.
fn is_part_of_day(value: Decimal) -> bool {
    let seconds = value.saturating_mul(86_400.into());
    (Decimal::new(1, 5)..Decimal::new(1, 1)).contains(&value)
        && value.normalize().scale() >= 7
        && (seconds - seconds.round()).abs() < Decimal::new(1, 3)
}

/// `h:mm:ss` or `m:ss`, with any fraction of a second; `1:30 h`; and `12:01:05 AM`, which is how an
/// American spreadsheet shows 65 seconds.
fn clock_duration(text: &str) -> Option<Decimal> {
    let (digits, word) = text.split_at(text.trim_end_matches(char::is_alphabetic).len());
    let (digits, is_short) = (digits.trim_end().replace(',', "."), digits.matches(':').count() == 1);
    let text = match (word.to_lowercase().as_str(), TimeUnit::spelled(word)) {
        ("am", _) if !is_short => {
            digits.strip_prefix("12:").map_or(digits.clone(), |rest| format!("0:{rest}"))
        }
        (_, Some(TimeUnit::Hours)) if is_short => digits + ":00",
        ("", _) | (_, Some(_)) => digits,
        _ => return None,
    };
    let (minutes, seconds) = text.rsplit_once(':')?;
    let minutes = match minutes.split_once(':') {
        Some((hours, minutes)) => {
            u64::from(hours.parse::<u32>().ok()?) * 60 + minutes.parse::<u64>().ok().filter(|&m| m < 60)?
        }
        None => minutes.parse::<u32>().ok()?.into(),
    };
    let seconds = Decimal::from_str_exact(seconds).ok().filter(|s| (Decimal::ZERO..60.into()).contains(s))?;
    Some(Decimal::from(minutes * 60) + seconds)
}

/// `1h30m0s`, `2 min 5 s` or `PT2M5S`.
fn sum_of_parts(text: &str, mark: Option<DecimalMark>) -> Option<Decimal> {
    let mark = if is_compact(text) && text.contains('.') { Some(DecimalMark::Point) } else { mark };
    let iso = ["PT", "pt", "P0DT"].into_iter().find_map(|prefix| text.strip_prefix(prefix));
    let mut rest = Some(iso.unwrap_or(text)).filter(|rest| !rest.is_empty())?;
    let (mut total, mut previous) = (Decimal::ZERO, None);
    while !rest.is_empty() {
        let word_start = rest.find(|c: char| c.is_alphabetic() || "'\"′″".contains(c))?;
        let (digits, after) = rest.split_at(word_start);
        let (word, next) = after.split_at(after.find(|c: char| c.is_ascii_digit()).unwrap_or(after.len()));
        let unit = TimeUnit::spelled(word.split([' ', ',', '\u{a0}']).next()?)?;
        let (value, _) = parse::number(digits, mark).ok().filter(|(_, beside)| beside.is_empty())?;
        if previous.is_some_and(|previous| previous <= unit) || (value < Decimal::ZERO && !next.is_empty()) {
            return None;
        }
        total = total.checked_add(unit.to_seconds(value)?)?;
        (rest, previous) = (next, Some(unit));
    }
    Some(total)
}

/// A volume to the nearest byte. `unit` is that of a bare number.
pub fn bytes(text: &str, unit: DataUnit, mark: Option<DecimalMark>) -> Result<u64, ParseError> {
    if unit == DataUnit::Bytes
        && let Ok(whole) = parse::integer(text, mark)
    {
        return bounded(text, Some(whole.into()));
    }
    let (value, word) = parse::number(text, mark)?;
    let unit = if word.is_empty() { Some(unit) } else { DataUnit::spelled(word) };
    let unit = unit.filter(|&unit| unit != DataUnit::Bytes || value.is_integer());
    let unit = unit.ok_or_else(|| ParseError::is_not(text, "a data volume, such as 1024 or 1.5 MB"))?;
    bounded(text, value.checked_mul((1u64 << (10 * unit as u32)).into()).map(|bytes| bytes.round()))
}

/// A number of messages.
pub fn count(text: &str, mark: Option<DecimalMark>) -> Result<u64, ParseError> {
    const WORDS: [&str; 10] =
        ["", "sms", "mms", "msg", "message", "messages", "poruka", "poruke", "kom", "pcs"];
    let digits = trimmed(text).trim_end_matches(char::is_alphabetic);
    let is_counted = WORDS.iter().any(|word| word.eq_ignore_ascii_case(&trimmed(text)[digits.len()..]));
    match parse::integer(digits, mark) {
        Ok(whole) if is_counted => bounded(text, Some(whole.into())),
        _ => Err(ParseError::is_not(text, "a number of messages")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn durations_are_read_in_every_usual_spelling() {
        let spellings =
            ["125", "125.0", "125 s", "125sec", "2m5s", "2 min 5 s", "2:05", "00:02:05", "PT2M5S"];
        for text in spellings.into_iter().chain(["2m4.001s", "124,2", "125000ms", "2'5\"", "0:02:04.5"]) {
            assert_eq!(seconds(text, TimeUnit::Seconds, None), Ok(125), "{text}");
        }
        for text in ["1h30m0s", "1:30 h", "90:00 min", "1:30:00 AM"] {
            assert_eq!(seconds(text, TimeUnit::Seconds, None), Ok(5400), "{text}");
        }
        assert_eq!(seconds("12:01:05 AM", TimeUnit::Seconds, None), Ok(65));
        assert_eq!(seconds("0,000706019", TimeUnit::Days, None), Ok(61));
        assert!(seconds("0,000706019", TimeUnit::Seconds, None).is_err());
        assert_eq!(seconds("1.234s", TimeUnit::Seconds, None), Ok(2));
        assert_eq!(seconds("1,02", TimeUnit::Minutes, None), Ok(61));
        assert_eq!(seconds("1.234", TimeUnit::Seconds, Some(DecimalMark::Comma)), Ok(1234));
    }

    #[test]
    fn other_durations_are_refused() {
        for text in
            ["", "-1", "-0.5", "-1m5s", "5 kn", "1:75", "5s2m", "PT", "1e20", "1.234", "1.234 s", "2m5"]
        {
            assert!(seconds(text, TimeUnit::Seconds, None).is_err(), "{text}");
        }
    }

    #[test]
    fn volumes_go_by_1024() {
        for text in ["1572864", "1.572.864", "1,5 MB", "1536kB", "1572864 B"] {
            assert_eq!(bytes(text, DataUnit::Bytes, None), Ok(1_572_864), "{text}");
        }
        assert_eq!(bytes("1.5", DataUnit::Mb, None), Ok(1_572_864));
        assert!(bytes("1.5", DataUnit::Bytes, None).is_err());
    }
}
