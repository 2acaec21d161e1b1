//! Days and months as plain integers, so that the rating path only compares numbers.

use std::fmt;
use std::str::FromStr;

use super::text_serde;

/// Dates outside these years are refused on input.
const YEARS: std::ops::RangeInclusive<i32> = 1970..=2199;
const DAYS_IN_400_YEARS: i32 = 146_097;
/// From 0000-03-01, where the leap-year cycle starts, to 1970-01-01.
const EPOCH_SHIFT: i32 = 719_468;

/// A calendar day, counted from 1970-01-01.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Day(i32);

impl Day {
    pub const EARLIEST: Day = Day(0);
    /// 2199-12-31.
    pub const LATEST: Day = Day(84_005);

    /// `None` for a date that does not exist or lies outside 1970 to 2199.
    #[inline(always)]
    pub fn new(year: i32, month: u32, day: u32) -> Option<Day> {
        let period = YearMonth::new(year, month)?;
        (1..=period.days()).contains(&day).then(|| period.day(day))
    }

    pub fn from_number(days_since_1970: i32) -> Day {
        Day(days_since_1970)
    }

    pub fn number(self) -> i32 {
        self.0
    }

    pub fn year_month(self) -> YearMonth {
        let shifted = self.0 + EPOCH_SHIFT;
        let era = shifted.div_euclid(DAYS_IN_400_YEARS);
        let in_era = shifted.rem_euclid(DAYS_IN_400_YEARS);
        let year = (in_era - in_era / 1460 + in_era / 36_524 - in_era / 146_096) / 365;
        let since_march = in_era - (365 * year + year / 4 - year / 100);
        YearMonth((era * 400 + year) * 12 + (5 * since_march + 2) / 153 + 2)
    }

    pub fn year(self) -> i32 {
        self.year_month().year()
    }

    /// The day of the month, from 1.
    pub fn of_month(self) -> u32 {
        self.days_since(self.year_month().first_day()).unsigned_abs() + 1
    }

    /// Monday is 1 and Sunday 7.
    pub fn weekday(self) -> u32 {
        (self.0 + 3).rem_euclid(7).unsigned_abs() + 1
    }

    pub fn plus_days(self, days: i32) -> Day {
        Day(self.0 + days)
    }

    /// The same date some months on, or that month's last day if it has no such date.
    pub fn plus_months(self, months: u32) -> Day {
        self.year_month().plus(months.cast_signed()).day_or_last(self.of_month())
    }

    pub fn days_since(self, earlier: Day) -> i32 {
        self.0 - earlier.0
    }
}

impl fmt::Display for Day {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{:02}", self.year_month(), self.of_month())
    }
}

impl fmt::Debug for Day {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromStr for Day {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let parse = || {
            let (period, day) = text.trim().rsplit_once('-')?;
            let period: YearMonth = period.parse().ok()?;
            Day::new(period.year(), period.month(), day.parse().ok()?)
        };
        parse().ok_or_else(|| format!("`{text}` is not a date (YYYY-MM-DD, 1970 to 2199)"))
    }
}

text_serde!(Day, {"type": "string", "format": "date"});

/// A calendar month. It is also the name of the billing period that starts in it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct YearMonth(i32);

impl YearMonth {
    pub fn new(year: i32, month: u32) -> Option<YearMonth> {
        (YEARS.contains(&year) && (1..=12).contains(&month))
            .then(|| YearMonth(year * 12 + month.cast_signed() - 1))
    }

    pub fn year(self) -> i32 {
        self.0.div_euclid(12)
    }

    pub fn month(self) -> u32 {
        self.0.rem_euclid(12).unsigned_abs() + 1
    }

    pub fn plus(self, months: i32) -> YearMonth {
        YearMonth(self.0 + months)
    }

    pub fn next(self) -> YearMonth {
        self.plus(1)
    }

    pub fn months_since(self, earlier: YearMonth) -> i32 {
        self.0 - earlier.0
    }

    /// This month and each later one up to and including `last`.
    pub fn through(self, last: YearMonth) -> impl DoubleEndedIterator<Item = YearMonth> + Clone {
        (self.0..=last.0).map(YearMonth)
    }

    #[inline(always)]
    pub fn first_day(self) -> Day {
        let months = (self.0 - 2).unsigned_abs();
        let (year, since_march) = (months / 12, months % 12);
        let days = year * 365 + year / 4 - year / 100 + year / 400 + (153 * since_march + 2) / 5;
        Day(days.cast_signed() - EPOCH_SHIFT)
    }

    pub fn last_day(self) -> Day {
        self.next().first_day().plus_days(-1)
    }

    /// The day with this number in the month, from 1.
    #[inline(always)]
    pub fn day(self, of_month: u32) -> Day {
        self.first_day().plus_days(of_month.cast_signed() - 1)
    }

    /// The day with this number, or the last if the month is too short for it.
    pub fn day_or_last(self, of_month: u32) -> Day {
        self.day(of_month.min(self.days()))
    }

    #[inline(always)]
    pub fn days(self) -> u32 {
        const USUAL: [u32; 12] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
        let (year, month) = (self.year(), self.month());
        USUAL[month as usize - 1]
            + u32::from(month == 2 && year % 4 == 0 && (year % 100 != 0 || year % 400 == 0))
    }
}

impl fmt::Display for YearMonth {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}", self.year(), self.month())
    }
}

impl fmt::Debug for YearMonth {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromStr for YearMonth {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let parse = || {
            let (year, month) = text.trim().split_once('-')?;
            YearMonth::new(year.parse().ok()?, month.parse().ok()?)
        };
        parse().ok_or_else(|| format!("`{text}` is not a billing period (YYYY-MM, 1970 to 2199)"))
    }
}

text_serde!(YearMonth, {"type": "string", "pattern": "^[0-9]{4}-[0-9]{2}$"});
