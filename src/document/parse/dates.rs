//! Dates, times of day and months: ISO, Croatian, with slashes, with month names, or run together.

use super::{ParseError, quoted, trimmed};
use crate::domain::{Day, LocalTimeError, Moment, YearMonth, Zone, named_enum};

named_enum! {
    DateOrder("date order") { DayFirst = "day-first", MonthFirst = "month-first" }
}

/// A date with as much of a time as was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clock {
    pub day: Day,
    /// Since 00:00. Fractions of a second are dropped.
    pub second: Option<u32>,
    /// Seconds east of UTC.
    pub offset: Option<i32>,
}

impl Clock {
    /// The instant, seen in `zone`, which is also where a time without an offset is local.
    #[inline]
    pub fn in_zone(self, zone: &Zone) -> Result<Moment, LocalTimeError> {
        match (self.second, self.offset) {
            (None, _) => Ok(zone.start_of(self.day)),
            (Some(second), None) => zone.local(self.day, second),
            (Some(second), Some(offset)) => {
                Ok(zone.at(i64::from(self.day.number()) * 86_400 + i64::from(second) - i64::from(offset)))
            }
        }
    }
}

/// How each month's name starts, in English and Croatian.
const MONTHS: [&[&str]; 12] = [
    &["jan", "sij"],
    &["feb", "velj"],
    &["mar", "ožu", "ozu"],
    &["apr", "tra"],
    &["may", "svi", "maj"],
    &["jun", "lip"],
    &["jul", "srp"],
    &["aug", "kol"],
    &["sep", "ruj"],
    &["oct", "lis", "okt"],
    &["nov", "stu"],
    &["dec", "pro"],
];

/// Words beside a date that say nothing more: weekdays, ordinals, "at".
const FILLERS: [&str; 23] = [
    "mon", "tue", "wed", "thu", "fri", "sat", "sun", "pon", "uto", "sri", "čet", "pet", "sub", "ned", "st",
    "nd", "rd", "th", "t", "u", "at", "g", "god",
];

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The numbers in a date, and the month if it is named.
fn numbers_and_month(text: &str) -> Option<(Vec<&str>, Option<u32>)> {
    let mut month = None;
    for word in text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()) {
        let word = word.to_lowercase();
        let is_filler = |filler: &&str| word == *filler || (filler.len() >= 3 && word.starts_with(filler));
        match MONTHS.iter().position(|names| names.iter().any(|name| word.starts_with(name))) {
            Some(index) if month.is_none() => month = Some(index as u32 + 1),
            None if FILLERS.iter().any(is_filler) => {}
            _ => return None,
        }
    }
    let is_known = |c: char| c.is_alphanumeric() || c.is_whitespace() || "-–./,".contains(c);
    let numbers = text.split(|c: char| !c.is_ascii_digit()).filter(|number| !number.is_empty());
    text.chars().all(is_known).then(|| (numbers.collect(), month))
}

fn year(digits: &str) -> Option<i32> {
    match (digits.len(), digits.parse().ok()?) {
        (2, short @ 70..) => Some(1900 + short),
        (2, short) => Some(2000 + short),
        (4, full) => Some(full),
        _ => None,
    }
}

/// The day that a text names when read day first, and when read month first.
fn readings(text: &str) -> Option<[Option<Day>; 2]> {
    let day = |y: &str, month: u32, d: &str| Day::new(year(y)?, month, d.parse().ok()?);
    let numeric = |y: &str, m: &str, d: &str| day(y, m.parse().ok()?, d);
    let (numbers, month) = numbers_and_month(text)?;
    let only = match (numbers.as_slice(), month) {
        (&[all], None) if all.len() == 8 => numeric(&all[..4], &all[4..6], &all[6..]),
        (&[y, m, d], None) if y.len() == 4 => numeric(y, m, d),
        (&[d, m, y], None) if text.contains('.') => numeric(y, m, d),
        // `16-03-01` could also be year first.
        (&[_, _, y], None) if y.len() == 2 && !text.contains('/') => None,
        (&[a, b, y], None) => return Some([numeric(y, b, a), numeric(y, a, b)]),
        (&[y, d], Some(month)) if y.len() == 4 => day(y, month, d),
        (&[d, y], Some(month)) => day(y, month, d),
        _ => None,
    };
    Some([only, only])
}

/// Splits a text into its date and its time, which may be empty.
fn date_and_time(text: &str) -> (&str, &str) {
    let run = text.bytes().take_while(u8::is_ascii_digit).count();
    if run == 12 || run == 14 {
        return text.split_at(8);
    }
    let after_t = text.as_bytes().windows(3).position(|around| {
        around[0].is_ascii_digit() && around[1].eq_ignore_ascii_case(&b't') && around[2].is_ascii_digit()
    });
    let before_colon =
        || text.find(':').map(|colon| text[..colon].trim_end_matches(|c: char| c.is_ascii_digit()).len());
    text.split_at(after_t.map(|at| at + 2).or_else(before_colon).unwrap_or(text.len()))
}

fn offset(zone: &str) -> Option<i32> {
    let signed = zone.trim_start_matches("utc").trim_start_matches("gmt").trim_start();
    let (sign, rest) = match zone {
        "z" | "utc" | "gmt" => return Some(0),
        "cet" => return Some(3600),
        "cest" => return Some(7200),
        _ if signed.starts_with('+') => (1, &signed[1..]),
        _ => (-1, signed.strip_prefix(['-', '−'])?),
    };
    // A zone's name may follow, as Go and Java print it.
    let digits = rest.split([' ', '[']).next()?.replace(':', "");
    if !is_digits(&digits) || digits.len() > 4 {
        return None;
    }
    let number: i32 = digits.parse().ok()?;
    let (hours, minutes) = if digits.len() <= 2 { (number, 0) } else { (number / 100, number % 100) };
    (hours <= 14 && minutes < 60).then_some(sign * (hours * 3600 + minutes * 60))
}

/// The second of the day, and the offset if there is one.
fn time_of_day(text: &str) -> Option<(u32, Option<i32>)> {
    let length = text.find(|c: char| !c.is_ascii_digit() && c != ':').unwrap_or(text.len());
    let (digits, mut rest) = text.split_at(length);
    let fields: Vec<&str> = match digits.len() {
        _ if digits.contains(':') => digits.split(':').collect(),
        4 | 6 => (0..digits.len()).step_by(2).map(|at| &digits[at..at + 2]).collect(),
        _ => return None,
    };
    let numbers: Vec<u32> = fields.iter().map(|field| field.parse().ok()).collect::<Option<_>>()?;
    let (hour, minute, second) = match numbers[..] {
        [hour, minute] => (hour, minute, 0),
        [hour, minute, second] => {
            let fraction = rest.strip_prefix(['.', ',']);
            rest = fraction.map_or(rest, |digits| digits.trim_start_matches(|c: char| c.is_ascii_digit()));
            (hour, minute, second)
        }
        _ => return None,
    };
    let rest = rest.trim().to_lowercase().replace('.', "");
    let (hour, zone) = match rest.split_at_checked(2) {
        Some(("am", zone)) if hour <= 12 => (hour % 12, zone.trim()),
        Some(("pm", zone)) if hour <= 12 => (hour % 12 + 12, zone.trim()),
        _ if rest == "h" || rest == "sati" => (hour, ""),
        _ => (hour, rest.as_str()),
    };
    let offset = if zone.is_empty() { None } else { Some(offset(zone)?) };
    (hour < 24 && minute < 60 && second < 60).then(|| (hour * 3600 + minute * 60 + second, offset))
}

/// A date, with or without a time and an offset. `order` says how to read `01/02/2016`.
pub fn clock(text: &str, order: Option<DateOrder>) -> Result<Clock, ParseError> {
    let invalid = || ParseError::is_not(text, "a date from 1970 to 2199, such as 2016-06-13 or 13.6.2016.");
    let (date, time) = date_and_time(trimmed(text));
    let day = match (readings(date).ok_or_else(invalid)?, order) {
        ([day, _], Some(DateOrder::DayFirst)) | ([_, day], Some(DateOrder::MonthFirst)) => day,
        ([Some(one), Some(other)], None) if one != other => {
            return Err(ParseError::AmbiguousDate(format!("{} could be {one} or {other}", quoted(text))));
        }
        ([one, other], None) => one.or(other),
    };
    let day = day.ok_or_else(invalid)?;
    if time.is_empty() {
        return Ok(Clock { day, second: None, offset: None });
    }
    let (second, offset) =
        time_of_day(time).ok_or_else(|| ParseError::is_not(text, "a valid date and time"))?;
    Ok(Clock { day, second: Some(second), offset })
}

/// The order that this text proves its file to use, if it is a date that proves one.
pub fn date_order_shown(text: &str) -> Option<DateOrder> {
    match readings(date_and_time(trimmed(text)).0)? {
        [Some(_), None] => Some(DateOrder::DayFirst),
        [None, Some(_)] => Some(DateOrder::MonthFirst),
        _ => None,
    }
}

/// The day as written; a time after it is ignored.
pub fn date(text: &str, order: Option<DateOrder>) -> Result<Day, ParseError> {
    clock(text, order).map(|clock| clock.day)
}

/// A month, or any date in it.
pub fn period(text: &str, order: Option<DateOrder>) -> Result<YearMonth, ParseError> {
    let numeric = |y: &str, m: &str| YearMonth::new(year(y)?, m.parse().ok()?);
    let month = numbers_and_month(trimmed(text)).and_then(|(numbers, month)| match (&numbers[..], month) {
        (&[all], None) if all.len() == 6 => numeric(&all[..4], &all[4..]),
        (&[y, m], None) if y.len() == 4 => numeric(y, m),
        (&[m, y], None) if y.len() == 4 => numeric(y, m),
        (&[y], Some(month)) => YearMonth::new(year(y)?, month),
        _ => None,
    });
    month.map_or_else(|| date(text, order).map(Day::year_month), Ok).map_err(|error| match error {
        ParseError::Invalid(_) => ParseError::is_not(text, "a month from 1970 to 2199, such as 2016-06"),
        ambiguous => ambiguous,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_and_times_are_read_in_every_usual_spelling() {
        let day = Day::new(2016, 6, 13).unwrap();
        for text in ["2016-06-13", "13.6.2016.", "13. 06. 2016", "13.06.16", "13/06/2016", "6/13/2016"]
            .into_iter()
            .chain(["20160613", "2016/6/13", "13-Jun-16", "June 13th, 2016", "13. lipnja 2016. godine"])
        {
            assert_eq!(clock(text, None), Ok(Clock { day, second: None, offset: None }), "{text}");
        }
        for (text, offset) in [
            ("13.6.2016. 14:05", None),
            ("13.6.2016. u 14:05 h", None),
            ("6/13/2016 2:05:00 PM", None),
            ("20160613140500", None),
            ("2016-06-13t14:05:00.999z", Some(0)),
            ("2016-06-13 14:05:00+02", Some(7200)),
            ("2016-06-13 14:05:00 +0200 CEST", Some(7200)),
            ("20160613T140500-0330", Some(-12600)),
            ("Mon, 13 Jun 2016 14:05:00 GMT", Some(0)),
        ] {
            assert_eq!(clock(text, None), Ok(Clock { day, second: Some(50_700), offset }), "{text}");
        }
    }

    #[test]
    fn impossible_dates_are_refused_and_doubtful_ones_need_the_order() {
        for text in
            ["", "2016-02-30", "2016-06-13 25:00", "13.6.", "0001-01-01", "2016-06-13 soon", "16-03-01"]
        {
            assert!(matches!(clock(text, None), Err(ParseError::Invalid(_))), "{text}");
        }
        assert!(matches!(date("01/02/2016", None), Err(ParseError::AmbiguousDate(_))));
        assert_eq!(date("01/02/2016", Some(DateOrder::MonthFirst)).unwrap().to_string(), "2016-01-02");
        assert_eq!(date_order_shown("13/06/2016 10:00"), Some(DateOrder::DayFirst));
    }

    #[test]
    fn a_month_may_be_named_or_given_by_one_of_its_days() {
        for text in ["2016-03", "3/2016", "03.2016.", "201603", "Mar-16", "ožujak 2016.", "31.3.2016."] {
            assert_eq!(period(text, None).ok(), YearMonth::new(2016, 3), "{text}");
        }
    }
}
