//! Days and billing periods.

use std::ops::{Add, Sub};

/// Days since 2000-01-01.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Day(i32);

/// Both days count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Days {
    pub first: Day,
    pub last: Day,
}

fn month_length(year: i32, month: i32) -> i32 {
    match month {
        2 => 28 + i32::from(year % 4 == 0),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

fn year_start(year: i32) -> i32 {
    (year - 2000) * 365 + (year - 1997) / 4
}

/// The month may lie outside 1 to 12. A month that lacks the day gives its last.
pub fn date(year: i32, month: i32, day: i32) -> Day {
    let (year, month) = (year + (month - 1).div_euclid(12), (month - 1).rem_euclid(12) + 1);
    let before: i32 = (1..month).map(|earlier| month_length(year, earlier)).sum();
    Day(year_start(year) + before + day.min(month_length(year, month)) - 1)
}

impl Day {
    pub fn parts(self) -> (i32, i32, i32) {
        let guess = 2000 + self.0 / 365;
        let year = if year_start(guess) > self.0 { guess - 1 } else { guess };
        let (mut month, mut rest) = (1, self.0 - year_start(year));
        while rest >= month_length(year, month) {
            rest -= month_length(year, month);
            month += 1;
        }
        (year, month, rest + 1)
    }

    pub fn iso(self) -> String {
        let (year, month, day) = self.parts();
        format!("{year}-{month:02}-{day:02}")
    }

    pub fn months_later(self, months: i32) -> Day {
        let (year, month, day) = self.parts();
        date(year, month + months, day)
    }

    /// The billing period that holds this day.
    pub fn period(self, cycle_day: i32) -> Days {
        let (year, month, _) = self.parts();
        let month = if date(year, month, cycle_day) > self { month - 1 } else { month };
        Days { first: date(year, month, cycle_day), last: date(year, month + 1, cycle_day) - 1 }
    }
}

impl Add<i32> for Day {
    type Output = Day;
    fn add(self, days: i32) -> Day {
        Day(self.0 + days)
    }
}

impl Sub<i32> for Day {
    type Output = Day;
    fn sub(self, days: i32) -> Day {
        Day(self.0 - days)
    }
}

impl Days {
    pub fn count(self) -> i32 {
        (self.last.0 - self.first.0 + 1).max(0)
    }

    pub fn each(self) -> impl Iterator<Item = Day> {
        (self.first.0..=self.last.0).map(Day)
    }

    pub fn holds(self, day: Day) -> bool {
        self.first <= day && day <= self.last
    }

    pub fn covers(self, other: Days) -> bool {
        self.holds(other.first) && self.holds(other.last)
    }

    pub fn shared_with(self, other: Days) -> Days {
        Days { first: self.first.max(other.first), last: self.last.min(other.last) }
    }

    pub fn widened(self, days: i32) -> Days {
        Days { first: self.first - days, last: self.last + days }
    }

    /// The billing periods that overlap these days.
    pub fn periods(self, cycle_day: i32) -> Vec<Days> {
        let next = |period: &Days| Some((period.last + 1).period(cycle_day));
        let all = std::iter::successors(Some(self.first.period(cycle_day)), next);
        all.take_while(|period| period.first <= self.last).collect()
    }
}
