//! Instants, and the zones that place them on a day.

use std::cmp::Ordering;
use std::fmt;
use std::ops::Range;
use std::str::FromStr;
use std::sync::Arc;

use jiff::Timestamp;
use jiff::tz::TimeZoneDatabase;

use super::{Day, text_serde};

const SECONDS_IN_DAY: i64 = 86_400;
/// 2200-01-01, the end of the dates that are accepted.
const END_OF_TIME: i64 = 7_258_118_400;

/// An instant to the second, with the UTC offset it is seen in. Compares by the instant alone.
#[derive(Clone, Copy)]
pub struct Moment {
    unix: i64,
    offset: i32,
}

impl Moment {
    /// Seconds since 1970-01-01T00:00:00Z.
    pub fn unix(self) -> i64 {
        self.unix
    }

    /// Seconds east of UTC.
    pub fn offset(self) -> i32 {
        self.offset
    }

    pub fn with_offset(unix: i64, offset: i32) -> Moment {
        Moment { unix, offset }
    }

    pub fn day(self) -> Day {
        Day::from_number((self.unix + i64::from(self.offset)).div_euclid(SECONDS_IN_DAY) as i32)
    }

    /// What the local clock shows, in seconds since 00:00.
    pub fn second_of_day(self) -> u32 {
        (self.unix + i64::from(self.offset)).rem_euclid(SECONDS_IN_DAY) as u32
    }
}

impl PartialEq for Moment {
    fn eq(&self, other: &Self) -> bool {
        self.unix == other.unix
    }
}

impl Eq for Moment {}

impl PartialOrd for Moment {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Moment {
    fn cmp(&self, other: &Self) -> Ordering {
        self.unix.cmp(&other.unix)
    }
}

/// RFC 3339.
impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (clock, east) = (self.second_of_day(), self.offset.unsigned_abs() / 60);
        let sign = if self.offset < 0 { '-' } else { '+' };
        write!(f, "{}T{:02}:{:02}:{:02}", self.day(), clock / 3600, clock / 60 % 60, clock % 60)?;
        write!(f, "{sign}{:02}:{:02}", east / 60, east % 60)
    }
}

impl fmt::Debug for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Why a clock reading names no single instant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LocalTimeError {
    /// The clocks jumped over it.
    Skipped,
    /// The clocks went back, so it happened twice.
    Repeated { first: Moment, second: Moment },
}

/// An IANA zone from the bundled database, so that results do not depend on the host.
#[derive(Clone)]
pub struct Zone {
    name: Arc<str>,
    /// Each offset with the instant it starts, in order. The first starts at the dawn of time.
    offsets: Arc<[(i64, i32)]>,
}

impl Zone {
    pub fn at(&self, unix: i64) -> Moment {
        let later = self.offsets.partition_point(|&(start, _)| start <= unix);
        Moment { unix, offset: self.offsets[later - 1].1 }
    }

    /// The same, and quicker for instants in order: `known` keeps the last offset and its span.
    #[inline(always)]
    pub fn at_next(&self, unix: i64, known: &mut (Range<i64>, i32)) -> Moment {
        if !known.0.contains(&unix) {
            let later = self.offsets.partition_point(|&(start, _)| start <= unix);
            let (start, offset) = self.offsets[later - 1];
            *known = (start..self.offsets.get(later).map_or(i64::MAX, |&(end, _)| end), offset);
        }
        Moment { unix, offset: known.1 }
    }

    pub fn local(&self, day: Day, second_of_day: u32) -> Result<Moment, LocalTimeError> {
        let clock = i64::from(day.number()) * SECONDS_IN_DAY + i64::from(second_of_day);
        let mut known = Default::default();
        let before = self.at_next(clock - SECONDS_IN_DAY, &mut known).offset;
        if known.0.contains(&(clock + SECONDS_IN_DAY)) {
            return Ok(Moment { unix: clock - i64::from(before), offset: before });
        }
        let seen_from = |nearby: i64| {
            let offset = self.at(nearby).offset;
            Some(self.at(clock - i64::from(offset))).filter(|moment| moment.offset == offset)
        };
        match (seen_from(clock - SECONDS_IN_DAY), seen_from(clock + SECONDS_IN_DAY)) {
            (Some(first), Some(second)) if first != second => Err(LocalTimeError::Repeated { first, second }),
            (Some(moment), _) | (_, Some(moment)) => Ok(moment),
            (None, None) => Err(LocalTimeError::Skipped),
        }
    }

    /// The first instant of a day.
    pub fn start_of(&self, day: Day) -> Moment {
        match self.local(day, 0) {
            Ok(moment) | Err(LocalTimeError::Repeated { first: moment, .. }) => moment,
            Err(LocalTimeError::Skipped) => {
                let clock = i64::from(day.number()) * SECONDS_IN_DAY;
                self.at(clock - i64::from(self.at(clock - SECONDS_IN_DAY).offset))
            }
        }
    }

    /// The instants at which the clocks change.
    pub fn clock_changes(&self) -> impl Iterator<Item = Moment> + '_ {
        self.offsets[1..].iter().map(|&(unix, offset)| Moment { unix, offset })
    }
}

impl fmt::Display for Zone {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

impl fmt::Debug for Zone {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromStr for Zone {
    type Err = String;
    fn from_str(name: &str) -> Result<Self, String> {
        let zone = TimeZoneDatabase::bundled()
            .get(name.trim())
            .map_err(|_| format!("`{name}` is not a time zone, such as Europe/Zagreb or UTC"))?;
        let first = (i64::MIN, zone.to_offset(Timestamp::UNIX_EPOCH).seconds());
        let changes = zone
            .following(Timestamp::UNIX_EPOCH)
            .map(|change| (change.timestamp().as_second(), change.offset().seconds()))
            .take_while(|&(start, _)| start < END_OF_TIME);
        Ok(Zone { name: name.trim().into(), offsets: std::iter::once(first).chain(changes).collect() })
    }
}

text_serde!(Zone, {"type": "string", "description": "An IANA time zone"});
