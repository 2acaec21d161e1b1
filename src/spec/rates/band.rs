//! Time bands, by the clock of the market's zone.

use std::fmt;
use std::str::FromStr;

use schemars::JsonSchema;
use serde::Deserialize;

use crate::domain::{Day, Moment, named_enum, text_serde};
use crate::spec::Market;

const SECONDS_IN_DAY: u32 = 86_400;

named_enum! {
    DayKind("kind of day") {
        Monday = "monday",
        Tuesday = "tuesday",
        Wednesday = "wednesday",
        Thursday = "thursday",
        Friday = "friday",
        Saturday = "saturday",
        Sunday = "sunday",
        /// Monday to Friday, holidays too.
        Weekdays = "weekdays",
        /// Monday to Friday, less public holidays.
        WorkingDays = "working-days",
        Weekends = "weekends",
        Holidays = "holidays",
    }
}

impl DayKind {
    pub fn has(self, day: Day, market: &Market) -> bool {
        match self {
            DayKind::Weekdays => day.weekday() <= 5,
            DayKind::WorkingDays => market.is_working_day(day),
            DayKind::Weekends => day.weekday() > 5,
            DayKind::Holidays => market.is_holiday(day),
            weekday => weekday as u32 + 1 == day.weekday(),
        }
    }
}

/// Seconds since 00:00.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct TimeOfDay(u32);

impl fmt::Display for TimeOfDay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.0 / 3600, self.0 / 60 % 60)
    }
}

impl FromStr for TimeOfDay {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let read = || {
            let (hour, minute) = text.trim().split_once(':')?;
            let (hour, minute) = (hour.parse::<u8>().ok()?, minute.parse::<u8>().ok().filter(|&it| it < 60)?);
            Some(u32::from(hour) * 3600 + u32::from(minute) * 60).filter(|&second| second <= SECONDS_IN_DAY)
        };
        read()
            .map(|second| TimeOfDay(second % SECONDS_IN_DAY))
            .ok_or_else(|| format!("`{text}` is not a time, such as 19:00"))
    }
}

text_serde!(TimeOfDay, {"type": ["string"], "pattern": "^[0-9]{1,2}:[0-9]{2}$"});

/// Some hours of some days.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Hours {
    /// Left out, every day.
    pub days: Vec<DayKind>,
    /// Left out, from 00:00.
    from: TimeOfDay,
    /// The first moment outside. One before `from` gives each of the days its morning and its evening.
    until: TimeOfDay,
}

#[derive(Clone, Debug)]
pub struct Band {
    pub name: String,
    pub hours: Vec<Hours>,
}

impl Band {
    #[inline]
    pub fn contains(&self, at: Moment, market: &Market) -> bool {
        let (day, time) = (at.day(), TimeOfDay(at.second_of_day()));
        self.hours.iter().any(|&Hours { ref days, from, until }| {
            let is_open =
                if from < until { from <= time && time < until } else { from <= time || time < until };
            is_open && (days.is_empty() || days.iter().any(|kind| kind.has(day, market)))
        })
    }

    /// The seconds of a day at which it may start or stop.
    pub fn edges(&self) -> impl Iterator<Item = u32> + Clone {
        self.hours.iter().flat_map(|hours| [hours.from.0, hours.until.0])
    }
}

impl fmt::Display for Hours {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let days = Vec::from_iter(self.days.iter().map(|kind| kind.name())).join(" and ");
        f.write_str(if days.is_empty() { "every day" } else { &days })?;
        if self.from == self.until { Ok(()) } else { write!(f, " from {} to {}", self.from, self.until) }
    }
}
