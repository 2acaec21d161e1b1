//! Sets of days within one period.

use std::ops::{BitAnd, BitOr, Not};

use crate::domain::{Day, Period, Span};

/// Bit 0 is the period's first day. Sets may reach past the period's end until they meet `Days::all`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Days(u32);

impl Days {
    pub const NONE: Days = Days(0);
    pub const EVERY: Days = Days(u32::MAX);

    pub fn all(period: Period) -> Days {
        Days((1 << period.days()) - 1)
    }

    /// The days of a period from `day` on, which may lie outside it.
    pub fn from(day: Day, period: Period) -> Days {
        let skipped = day.days_since(period.first_day()).max(0).unsigned_abs();
        Days(u32::MAX.checked_shl(skipped).unwrap_or(0))
    }

    /// The days of a period up to and including `day`.
    pub fn through(day: Day, period: Period) -> Days {
        !Days::from(day.plus_days(1), period)
    }

    pub fn of_spans(spans: &[Span], period: Period) -> Days {
        let days = |span: &Span| {
            span.from.map_or(Days::EVERY, |day| Days::from(day, period))
                & span.until.map_or(Days::EVERY, |day| Days::through(day, period))
        };
        spans.iter().map(days).fold(Days::NONE, Days::bitor)
    }

    pub fn spans(self, period: Period) -> Vec<Span> {
        let (mut rest, mut spans) = (self & Days::all(period), Vec::new());
        while let Some(from) = rest.first(period) {
            let gap = (!rest & Days::from(from, period) & Days::all(period)).first(period);
            spans.push(Span { from: Some(from), until: gap.map(|day| day.plus_days(-1)) });
            rest = gap.map_or(Days::NONE, |day| rest & Days::from(day, period));
        }
        spans
    }

    pub fn count(self) -> u32 {
        self.0.count_ones()
    }

    pub fn first(self, period: Period) -> Option<Day> {
        (self.0 != 0).then(|| period.first_day().plus_days(self.0.trailing_zeros().cast_signed()))
    }
}

impl BitAnd for Days {
    type Output = Days;
    fn bitand(self, other: Days) -> Days {
        Days(self.0 & other.0)
    }
}

impl BitOr for Days {
    type Output = Days;
    fn bitor(self, other: Days) -> Days {
        Days(self.0 | other.0)
    }
}

impl Not for Days {
    type Output = Days;
    fn not(self) -> Days {
        Days(!self.0)
    }
}
