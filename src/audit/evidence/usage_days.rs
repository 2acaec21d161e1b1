//! The days that the usage files cover, told from the bulk of their records.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{Extent, UsageKind};
use crate::domain::{Cycle, Day, Period, Usage, Zone};

const SECONDS_IN_DAY: u32 = 86_400;
/// An export that is cut in UTC, or by the ends of calls, spills this far into its neighbours.
const SPILL_SECONDS: u32 = 2 * 3600;
/// Fewer records than this do not show where a file was cut.
const ENOUGH_RECORDS: u64 = 10;
/// A day with less than this part of a usual day's records has only strays.
const STRAY_PART: u64 = 10;
/// With this many records a day, the time of the first one shows whether a day was cut.
const BUSY_DAY: u64 = 20;
/// A pause in which this many records were to be expected is a hole in the files.
const RECORDS_MISSED: u64 = 50;
/// So is any day without records, if four in five of this many others have this many.
const STEADY_DAYS: usize = 14;
const STEADY_DAY: u64 = 3;

#[derive(Clone, Copy, Debug)]
struct DayCount {
    records: u64,
    earliest: u32,
    latest: u32,
}

impl DayCount {
    const NONE: DayCount = DayCount { records: 0, earliest: u32::MAX, latest: 0 };

    #[inline(always)]
    fn add(&mut self, other: DayCount) {
        self.records += other.records;
        (self.earliest, self.latest) = (self.earliest.min(other.earliest), self.latest.max(other.latest));
    }
}

/// The records of one usage file, or of a thread's share of it, by day.
#[derive(Clone, Debug, Default)]
pub struct FileDays {
    first: i32,
    /// With the records of each kind.
    days: Vec<(DayCount, [u32; UsageKind::ALL.len()])>,
    /// The days on which late roaming arrived.
    posted: BTreeMap<Day, DayCount>,
    /// Two, since rows in no order may lie on both sides of a change of the clocks.
    offsets: [(Range<i64>, i32); 2],
}

impl FileDays {
    #[inline(always)]
    pub fn note(&mut self, zone: &Zone, unix: i64, usage: &Usage) {
        if let Some(posted) = usage.posted_abroad() {
            let noon = SECONDS_IN_DAY / 2;
            let one = DayCount { records: 1, earliest: noon, latest: noon };
            return self.posted.entry(posted).or_insert(DayCount::NONE).add(one);
        }
        let is_second = !self.offsets[0].0.is_empty() && !self.offsets[0].0.contains(&unix);
        let at = zone.at_next(unix, &mut self.offsets[usize::from(is_second)]);
        let (day, second) = (at.day().number(), at.second_of_day());
        let one = DayCount { records: 1, earliest: second, latest: second };
        let mut place = (day - self.first) as usize;
        if place >= self.days.len() {
            place = self.widen(day);
        }
        let (count, kinds) = &mut self.days[place];
        count.add(one);
        let of_kind = &mut kinds[UsageKind::of(usage) as usize];
        *of_kind = of_kind.saturating_add(1);
    }

    #[cold]
    fn widen(&mut self, day: i32) -> usize {
        let none = (DayCount::NONE, Default::default());
        if self.days.is_empty() {
            self.first = day;
        }
        let earlier = (self.first - day).max(0) as usize;
        self.days.splice(..0, std::iter::repeat_n(none, earlier));
        self.first = self.first.min(day);
        let place = (day - self.first) as usize;
        self.days.resize(self.days.len().max(place + 1), none);
        place
    }

    /// Each day's records, and how many of them are of one kind.
    fn by_day(&self, kind: UsageKind) -> impl Iterator<Item = (Day, DayCount, u64)> {
        let days = (self.first..).map(Day::from_number).zip(&self.days).filter(|(_, it)| it.0.records > 0);
        let posted = self.posted.iter().filter(move |_| kind == UsageKind::Roaming);
        days.map(move |(day, (count, kinds))| (day, *count, u64::from(kinds[kind as usize])))
            .chain(posted.map(|(&day, &count)| (day, count, count.records)))
    }
}

/// For each kind of usage, the days of all the files that hold that kind.
#[derive(Debug, Default)]
pub struct UsageDays([BTreeMap<Day, DayCount>; UsageKind::ALL.len()]);

impl UsageDays {
    /// `shares` are the threads' counts of one file.
    pub fn add_file(&mut self, shares: &[FileDays]) {
        /// A home service with less than this part of a file's rows has strayed into it.
        const RAREST_KIND: u64 = 5000;
        /// A kind with this many records on a usual day shows by itself on which days it was exported.
        const OWN_DAY: u64 = 10;
        let of_kind = |kind| {
            let mut days = BTreeMap::<Day, (DayCount, u64)>::new();
            for (day, count, own) in shares.iter().flat_map(|share| share.by_day(kind)) {
                let sums = days.entry(day).or_insert((DayCount::NONE, 0));
                sums.0.add(count);
                sums.1 += own;
            }
            days
        };
        for kind in UsageKind::ALL {
            let (days, is_roaming) = (of_kind(kind), kind == UsageKind::Roaming);
            let (all, own) = days.values().fold((0, 0), |sum, it| (sum.0 + it.0.records, sum.1 + it.1));
            if own == 0 || (!is_roaming && own * RAREST_KIND < all) {
                continue;
            }
            let usual = own / days.values().filter(|it| it.1 > 0).count() as u64;
            let least = if is_roaming || usual < OWN_DAY { 0 } else { usual / STRAY_PART };
            for (day, (count, _)) in days.into_iter().filter(|(_, it)| it.1 >= least) {
                self.0[kind as usize].entry(day).or_insert(DayCount::NONE).add(count);
            }
        }
    }

    pub fn windows(&self, from: Option<Day>, until: Option<Day>) -> [Window; UsageKind::ALL.len()] {
        self.0.each_ref().map(|days| Window::of(days).stated(from, until))
    }
}

/// Days in a row for which the files are whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    first: Day,
    last: Day,
    /// The longest pause between its records. As long a one at either end shows no cut.
    pause: i32,
}

impl Run {
    /// Whether it looks like an extract of whole periods of this cycle.
    fn fits(&self, cycle: Cycle) -> bool {
        let (first, last) = (cycle.period_of(self.first), cycle.period_of(self.last.plus_days(-1)));

        self.first.days_since(first.first_day()) <= self.pause
            && last.last_day().days_since(self.last) <= self.pause
    }

    /// Whether it looks like an extract of calendar months, which cuts the periods of this cycle.
    fn is_of_months(&self, cycle: Cycle) -> bool {
        cycle != Cycle::CALENDAR && self.first.of_month() == 1
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Window {
    Runs(Vec<Run>),
    /// Too few records to show a cut: each period that has one is taken to be whole. With each day
    /// are the seconds of its first record and its last.
    PeriodsOf(Vec<(Day, u32, u32)>),
}

impl Window {
    fn of(days: &BTreeMap<Day, DayCount>) -> Window {
        let records: u64 = days.values().map(|count| count.records).sum();
        if records < ENOUGH_RECORDS {
            return Window::PeriodsOf(days.iter().map(|(&day, it)| (day, it.earliest, it.latest)).collect());
        }
        let usual = usual_count(days, records);
        let busy = days.iter().filter(|(_, count)| count.records * STRAY_PART >= usual);
        let busy = Vec::from_iter(busy.map(|(&day, &count)| (day, count)));
        let pause = |pair: &[(Day, DayCount)]| pair[1].0.days_since(pair[0].0) - 1;
        let mut pauses = Vec::from_iter(busy.windows(2).map(pause));
        pauses.sort_unstable();
        let at = |percent: usize| pauses.get((pauses.len().max(1) - 1) * percent / 100).copied().unwrap_or(0);
        let (median, long) = (at(50), at(90));
        let thin_days = busy.iter().filter(|(_, count)| count.records < STEADY_DAY).count();
        let is_steady = long == 0 && busy.len() >= STEADY_DAYS && 5 * thin_days <= busy.len();
        let is_hole = |days: i32| {
            let missed = usual * u64::from(days.unsigned_abs()) / u64::from(median.unsigned_abs() + 1);
            days > 3 * long + 3 || missed > RECORDS_MISSED || (is_steady && days > 0)
        };
        let runs = busy.chunk_by(|one, next| !is_hole(next.0.days_since(one.0) - 1));
        let is_bulk = |run: &&[(Day, DayCount)]| run.iter().map(|(_, count)| count.records).sum::<u64>() >= 3;
        let whole = |run: &[(Day, DayCount)]| {
            let run = if usual >= BUSY_DAY { without_cut_days(run) } else { run };
            let pause = run.windows(2).map(pause).max().unwrap_or(0);
            Some(Run { first: run.first()?.0, last: run.last()?.0, pause })
        };
        Window::Runs(runs.filter(is_bulk).filter_map(whole).collect())
    }

    /// What the user says replaces what the records show, for a kind of which there are any.
    fn stated(self, from: Option<Day>, until: Option<Day>) -> Window {
        let Some((first, last)) = self.span().filter(|_| from.or(until).is_some()) else { return self };
        let (first, last) = match self {
            Window::Runs(_) => (first, last),
            Window::PeriodsOf(_) => (first.year_month().first_day(), last.year_month().last_day()),
        };
        Window::Runs(vec![Run { first: from.unwrap_or(first), last: until.unwrap_or(last), pause: 0 }])
    }

    /// The first and last day with its records.
    pub fn span(&self) -> Option<(Day, Day)> {
        match self {
            Window::Runs(runs) => Some((runs.first()?.first, runs.last()?.last)),
            Window::PeriodsOf(days) => Some((days.first()?.0, days.last()?.0)),
        }
    }

    /// How much of some days of a period it covers.
    pub fn extent(&self, period: Period, first: Day, last: Day) -> Extent {
        match self {
            Window::Runs(runs) => {
                let covers = |run: &Run| {
                    // A few quiet days hardly use up an allowance, but any of them can add to a bill.
                    let is_for_bill = last == period.last_day();
                    let is_cut =
                        run.is_of_months(period.cycle()) || (is_for_bill && !run.fits(period.cycle()));
                    let slack = if is_cut { 0 } else { run.pause };
                    run.first.plus_days(-slack) <= first && last <= run.last.plus_days(slack)
                };
                if runs.iter().any(covers) {
                    Extent::Whole
                } else if runs.iter().any(|run| run.first <= last && first <= run.last) {
                    Extent::Partial
                } else {
                    Extent::Absent
                }
            }
            Window::PeriodsOf(days) => {
                let is_spill = |&(day, earliest, latest): &(Day, u32, u32)| {
                    (day == period.first_day() && latest < SPILL_SECONDS)
                        || (day == period.last_day() && earliest >= SECONDS_IN_DAY - SPILL_SECONDS)
                };
                let is_inside =
                    |it: &(Day, u32, u32)| period.contains(it.0) && (days.len() == 1 || !is_spill(it));
                if days.iter().any(is_inside) { Extent::Whole } else { Extent::Absent }
            }
        }
    }

    /// Completes "the records are taken to be whole".
    pub fn in_words(&self) -> Option<String> {
        self.span()?;
        Some(match self {
            Window::Runs(runs) => {
                const MOST_LISTED: usize = 4;
                let each =
                    runs.iter().take(MOST_LISTED).map(|run| format!("from {} to {}", run.first, run.last));
                let more = if runs.len() > MOST_LISTED { " and on later days" } else { "" };
                Vec::from_iter(each).join(", ") + more
            }
            Window::PeriodsOf(_) => "for each period that has one, as they are too few to show a cut".into(),
        })
    }
}

/// The count of the day that the middle record lies on, so that many thin days do not pull it down.
fn usual_count(days: &BTreeMap<Day, DayCount>, records: u64) -> u64 {
    let mut counts = Vec::from_iter(days.values().map(|count| count.records));
    counts.sort_unstable();
    let mut seen = 0;
    let is_middle = |&count: &u64| {
        seen += count;
        2 * seen >= records
    };
    counts.into_iter().find(is_middle).unwrap_or(0)
}

/// Leaves out a first day whose records start far later than on the others, and the like at the end.
fn without_cut_days(run: &[(Day, DayCount)]) -> &[(Day, DayCount)] {
    const ENOUGH_DAYS: usize = 5;
    const MINUTE: u32 = 60;
    let [(_, first), inner @ .., (_, last)] = run else { return run };
    if inner.len() < ENOUGH_DAYS {
        return run;
    }
    let stands_out = |count: &DayCount, idle: fn(&DayCount) -> u32| {
        let others = inner.iter().map(|(_, count)| idle(count));
        let (least, most) = (others.clone().min().unwrap_or(0), others.max().unwrap_or(0));
        idle(count) > most + (most - least) + MINUTE
    };
    let start = usize::from(stands_out(first, |count| count.earliest));
    let end = usize::from(stands_out(last, |count| SECONDS_IN_DAY - count.latest));
    &run[start..run.len() - end]
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each part is a first day of 2024, counted from 0, a number of days, and the records on each.
    fn window(parts: &[(i32, i32, u64)]) -> Option<String> {
        let day = |number| Day::new(2024, 1, 1).unwrap().plus_days(number);
        let days = parts.iter().flat_map(|&(first, length, records)| {
            (first..first + length).map(move |n| (day(n), DayCount { records, earliest: 10, latest: 86_000 }))
        });
        Window::of(&days.collect()).in_words()
    }

    #[test]
    fn stray_rows_never_widen_a_window() {
        let bulk = Some("from 2024-01-15 to 2024-02-13".to_owned());
        assert_eq!(window(&[(14, 30, 800)]), bulk);
        assert_eq!(window(&[(-400, 1, 1), (11, 3, 9), (14, 30, 800), (44, 1, 2)]), bulk);
        assert_eq!(window(&[(0, 1, 1), (14, 30, 1), (90, 1, 1)]), bulk);
    }

    #[test]
    fn a_missing_daily_file_is_a_hole_and_a_quiet_day_is_not() {
        let holed = window(&[(0, 10, 800), (11, 10, 800)]).unwrap();
        assert_eq!(holed, "from 2024-01-01 to 2024-01-10, from 2024-01-12 to 2024-01-21");
        assert_eq!(window(&[(0, 10, 3), (11, 10, 3)]).unwrap(), holed);
        assert_eq!(window(&[(0, 10, 2), (12, 10, 2)]).unwrap(), "from 2024-01-01 to 2024-01-22");
    }

    #[test]
    fn a_day_that_was_cut_at_some_hour_is_not_whole() {
        let day = |n: i32| {
            let earliest = if n == 0 { 3600 } else { n.unsigned_abs() };
            (Day::new(2024, 1, 1).unwrap().plus_days(n), DayCount { records: 900, earliest, latest: 86_399 })
        };
        let words = Window::of(&(0..10).map(day).collect()).in_words();
        assert_eq!(words.unwrap(), "from 2024-01-02 to 2024-01-10");
    }
}
