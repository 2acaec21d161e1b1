//! Bill cycles, and the billing periods that they cut the calendar into.

use std::fmt;
use std::str::FromStr;

use super::{Day, YearMonth};

/// The day of the month on which an account's periods start. A month that lacks it uses its last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize)]
pub struct Cycle(u8);

impl Cycle {
    pub const CALENDAR: Cycle = Cycle(1);

    /// `None` unless the day is from 1 to 31.
    pub fn new(day: u32) -> Option<Cycle> {
        (1..=31).contains(&day).then_some(Cycle(day as u8))
    }

    pub fn all() -> impl DoubleEndedIterator<Item = Cycle> + Clone {
        (1..=31).map(Cycle)
    }

    pub fn day(self) -> u32 {
        self.0.into()
    }

    /// The period that starts in this month.
    pub fn period(self, name: YearMonth) -> Period {
        Period { name, cycle: self }
    }

    pub fn period_of(self, day: Day) -> Period {
        let period = self.period(day.year_month());
        if self == Cycle::CALENDAR || period.first_day() <= day { period } else { period.plus(-1) }
    }
}

impl Default for Cycle {
    fn default() -> Self {
        Cycle::CALENDAR
    }
}

impl fmt::Display for Cycle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Cycle {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let day = text.trim().trim_end_matches('.').parse().ok();
        day.and_then(Cycle::new).ok_or_else(|| format!("`{text}` is not a cycle day (1 to 31)"))
    }
}

/// One billing period. It displays as its name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Period {
    name: YearMonth,
    cycle: Cycle,
}

impl Period {
    /// The month in which it starts. Bills and findings go by this.
    pub fn name(self) -> YearMonth {
        self.name
    }

    pub fn cycle(self) -> Cycle {
        self.cycle
    }

    #[inline]
    pub fn first_day(self) -> Day {
        self.name.day_or_last(self.cycle.day())
    }

    pub fn last_day(self) -> Day {
        self.next().first_day().plus_days(-1)
    }

    /// From 28 to 31.
    pub fn days(self) -> u32 {
        self.next().first_day().days_since(self.first_day()).unsigned_abs()
    }

    pub fn contains(self, day: Day) -> bool {
        self.first_day() <= day && day <= self.last_day()
    }

    pub fn plus(self, periods: i32) -> Period {
        Period { name: self.name.plus(periods), ..self }
    }

    pub fn next(self) -> Period {
        self.plus(1)
    }

    pub fn periods_since(self, earlier: Period) -> i32 {
        self.name.months_since(earlier.name)
    }

    /// This period and each later one up to and including `last`.
    pub fn through(self, last: Period) -> impl DoubleEndedIterator<Item = Period> + Clone {
        self.name.through(last.name).map(move |name| self.cycle.period(name))
    }
}

impl fmt::Display for Period {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name.fmt(f)
    }
}

impl fmt::Debug for Period {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}..={}", self.first_day(), self.last_day())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cycle_from_the_31st_returns_to_it_after_february() {
        let period_of = |day: &str| format!("{:?}", Cycle(31).period_of(day.parse().unwrap()));
        assert_eq!(period_of("2016-02-28"), "2016-01-31..=2016-02-28");
        assert_eq!(period_of("2016-02-29"), "2016-02-29..=2016-03-30");
        assert_eq!(period_of("2016-03-31"), "2016-03-31..=2016-04-29");
    }

    #[test]
    fn every_day_lies_in_one_period_of_every_cycle() {
        let first = Day::new(2015, 1, 1).unwrap();
        for (cycle, day) in Cycle::all().flat_map(|cycle| (0..800).map(move |n| (cycle, first.plus_days(n))))
        {
            let period = cycle.period_of(day);
            assert!(period.contains(day) && !period.next().contains(day) && !period.plus(-1).contains(day));
            assert!((28..=31).contains(&period.days()) && period.first_day().year_month() == period.name());
        }
    }
}
