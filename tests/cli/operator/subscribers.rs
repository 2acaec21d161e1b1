//! Accounts and their subscriptions, as the operator knows them.

use super::calendar::{Day, Days, date};
use super::errors::{Error, Lasting, Oddity};
use super::tariff::Plan;

/// Records in 100 days, and what the calls are like.
#[derive(Clone, Copy, Debug)]
pub struct Habit {
    pub calls: i32,
    pub sms: i32,
    pub data: i32,
    pub longest_minutes: i32,
    pub unanswered_percent: i32,
}

pub const QUIET: Habit = Habit { calls: 28, sms: 8, data: 6, longest_minutes: 6, unanswered_percent: 10 };
pub const TALKER: Habit = Habit { calls: 75, longest_minutes: 40, ..QUIET };
pub const TEXTER: Habit = Habit { sms: 140, ..QUIET };

#[derive(Clone, Debug)]
pub struct Line {
    /// Without the country code or the leading zero.
    pub number: String,
    pub start: Day,
    /// The last day of service.
    pub end: Option<Day>,
    pub habit: Habit,
}

impl Line {
    pub fn days_in(&self, days: Days) -> Days {
        days.shared_with(Days { first: self.start, last: self.end.unwrap_or(date(2099, 1, 1)) })
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Commitment {
    pub days: Days,
    /// In cents.
    pub discount: i32,
}

impl Commitment {
    pub fn two_years(first: Day, discount: i32) -> Option<Commitment> {
        Some(Commitment { days: Days { first, last: first.months_later(24) - 1 }, discount })
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Change {
    pub requested: Day,
    pub effective: Day,
    pub to: Plan,
}

#[derive(Clone, Debug)]
pub struct Subscription {
    /// Before any change.
    pub plan: Plan,
    pub change: Option<Change>,
    pub commitment: Option<Commitment>,
    /// One, or a family with its lead first.
    pub lines: Vec<Line>,
}

impl Subscription {
    pub fn plan_on(&self, day: Day) -> Plan {
        self.change.filter(|change| change.effective <= day).map_or(self.plan, |change| change.to)
    }

    pub fn end_on(&mut self, day: Day) {
        self.lines.iter_mut().for_each(|line| line.end = Some(day));
    }
}

#[derive(Clone, Debug)]
pub struct Account {
    pub id: String,
    pub holder: String,
    pub cycle_day: i32,
    pub subscriptions: Vec<Subscription>,
    /// The period in which the error or the oddity happens.
    pub marked: Days,
    pub error: Option<(Error, Lasting)>,
    pub oddity: Option<Oddity>,
}

impl Account {
    pub fn error_in(&self, period: Days) -> Option<Error> {
        let (error, lasting) = self.error?;
        let applies = match lasting {
            Lasting::OnePeriod => period == self.marked,
            Lasting::Onwards => period.first >= self.marked.first,
            Lasting::Always => true,
        };
        applies.then_some(error)
    }
}
