//! When a row's event happens, also in the hour that comes twice as the clocks go back.

use std::collections::BTreeMap;

use crate::document::parse::{self, Clock, ParseError};
use crate::domain::{InputError, LocalTimeError};
use crate::import::fields::usage::{AT, TIME};
use crate::import::file::{Cells, Job, Tally, setting};
use crate::import::history::timeline;
use crate::import::mapping::RepeatedHour;

/// Unix times. They differ only in a repeated hour.
#[derive(Clone, Copy)]
pub struct Start {
    pub first: i64,
    pub second: i64,
}

impl Start {
    #[inline]
    pub fn of(cells: &Cells<'_>) -> Result<Start, String> {
        let mut clock = cells.read(AT, |text| cells.clock_in(AT, text))?.ok_or_else(|| cells.missing(AT))?;
        if clock.second.unwrap_or(0) == 0 {
            clock = cells.read(TIME, |time| with_time(cells, clock, time))?.unwrap_or(clock);
        }
        let (first, second) = match (clock.second, clock.offset) {
            (Some(second), Some(offset)) => {
                let unix = i64::from(clock.day.number()) * 86_400 + i64::from(second) - i64::from(offset);
                (unix, unix)
            }
            _ => match clock.in_zone(cells.zone_of(clock)) {
                Ok(moment) => (moment.unix(), moment.unix()),
                Err(LocalTimeError::Repeated { first, second }) => match cells.job.settings.repeated_hour {
                    Some(RepeatedHour::First) => (first.unix(), first.unix()),
                    Some(RepeatedHour::Second) => (second.unix(), second.unix()),
                    None => (first.unix(), second.unix()),
                },
                Err(LocalTimeError::Skipped) => {
                    let skipped = timeline::skipped(cells.text(AT), cells.zone_of(clock));
                    return Err(format!(
                        "at: {skipped}; if the times are in another zone, set `zone` in the mapping"
                    ));
                }
            },
        };
        Ok(Start { first, second })
    }

    pub fn is_repeated(self) -> bool {
        self.first != self.second
    }
}

fn with_time(cells: &Cells<'_>, date: Clock, time: &str) -> Result<Clock, ParseError> {
    let clock = parse::clock(&format!("{}T{time}", date.day), None).or_else(|_| cells.clock_in(TIME, time));
    let clock = clock.map_err(|_| ParseError::is_not(time, "a time of day, such as 14:05:00"))?;
    Ok(Clock { offset: clock.offset.or(date.offset).or(cells.unit(TIME).is_utc.then_some(0)), ..clock })
}

/// Whether a file lists each account's rows in time order, judged by neighbouring rows.
#[derive(Default)]
pub struct Order {
    previous: Option<i64>,
    account: String,
    steps: u64,
    within_accounts: u64,
    back_within_accounts: u64,
    back_between_accounts: u64,
}

impl Order {
    #[inline(always)]
    pub fn follow(&mut self, account: &str, unix: i64) {
        if self.back_within_accounts > 0 {
            return;
        }
        if let Some(previous) = self.previous {
            let (is_within, is_back) = (self.account == account, unix < previous);
            self.steps += 1;
            self.within_accounts += u64::from(is_within);
            self.back_within_accounts += u64::from(is_within && is_back);
            self.back_between_accounts += u64::from(!is_within && is_back);
        }
        self.previous = Some(unix);
        self.account.clear();
        self.account.push_str(account);
    }

    pub fn break_off(&mut self) {
        self.previous = None;
    }

    /// Sorted by time, or grouped by account and sorted within each.
    pub fn is_chronological<'a>(threads: impl Iterator<Item = &'a Order> + Clone) -> bool {
        let sum = |count: fn(&Order) -> u64| threads.clone().map(count).sum::<u64>();
        let is_grouped = 2 * sum(|it| it.within_accounts) > sum(|it| it.steps);
        sum(|it| it.steps) > 0
            && sum(|it| it.back_within_accounts) == 0
            && (is_grouped || sum(|it| it.back_between_accounts) == 0)
    }
}

/// A row whose time came twice.
pub struct Doubtful<T> {
    pub account: String,
    pub line: u64,
    pub start: Start,
    pub row: T,
}

/// Each row with its instant. Only an account's order matters, so its one row in such an hour may be
/// in either. Several are put in the file's order, if the file keeps to time order elsewhere.
pub fn settle<T>(
    job: &Job<'_>,
    mut rows: Vec<Doubtful<T>>,
    is_chronological: bool,
    tally: &mut Tally,
) -> Result<Vec<(Doubtful<T>, i64)>, InputError> {
    let hour = |row: &Doubtful<T>| (row.account.clone(), row.start.first.div_euclid(3600));
    rows.sort_by_key(|row| row.line);
    let mut latest = BTreeMap::new();
    let mut settled = Vec::new();
    for row in rows {
        let Start { first, second } = row.start;
        let day = |unix| job.market.zone.at(unix).day();
        let unix = match latest.get(&hour(&row)) {
            None => Some(first),
            Some(&previous) => [first, second].into_iter().find(|&unix| is_chronological && unix >= previous),
        };
        if let Some(unix) = unix.filter(|_| day(first) == day(second)) {
            tally.note(
                row.line,
                "this time came twice as the clocks went back; it is read in the file's order",
            );
            latest.insert(hour(&row), unix);
            settled.push((row, unix));
            continue;
        }
        let [first, second] = [first, second].map(|unix| job.market.zone.at(unix));
        let advice = setting("repeated_hour", "first", "second");
        let cause = format!(
            "at: the clocks went back, so this could be {first} or {second}, and the rest of the file does not settle it; {advice}"
        );
        job.refuse(InputError::at(job.name, row.line, cause), tally)?;
    }
    Ok(settled)
}
