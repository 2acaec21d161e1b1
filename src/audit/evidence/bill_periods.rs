//! The periods that the bills cover, told from the bulk of the accounts.

use std::collections::BTreeMap;

use crate::domain::{Cycle, Day, Period};

/// Fewer accounts than this on a cycle do not show by themselves which of its periods were exported.
const ENOUGH_ACCOUNTS: u64 = 4;

/// What one account has: its days in service, and the periods of its bills in order.
pub struct BilledAccount {
    pub cycle: Cycle,
    pub service: (Day, Day),
    pub periods: Vec<Period>,
}

/// Of the accounts that have any bill, those in service and those of them that were billed.
#[derive(Clone, Copy, Debug, Default)]
struct Share {
    billed: u64,
    in_service: u64,
}

impl Share {
    fn is_most(self) -> bool {
        self.billed > 0 && 2 * self.billed >= self.in_service
    }

    fn is_stray(self) -> bool {
        self.billed == 0
            || 10 * self.billed < self.in_service
            || (self.billed == 1 && self.in_service >= ENOUGH_ACCOUNTS)
    }
}

/// Counts spans of days, and tells how many hold a day.
#[derive(Debug, Default)]
struct Spans {
    firsts: Vec<Day>,
    lasts: Vec<Day>,
}

impl Spans {
    fn of(spans: impl Iterator<Item = (Day, Day)>) -> Spans {
        let (mut firsts, mut lasts): (Vec<Day>, Vec<Day>) =
            spans.filter(|(first, last)| first <= last).unzip();
        firsts.sort_unstable();
        lasts.sort_unstable();
        Spans { firsts, lasts }
    }

    fn overlapping(&self, first: Day, last: Day) -> u64 {
        let started = self.firsts.partition_point(|&day| day <= last);
        (started - self.lasts.partition_point(|&day| day < first)) as u64
    }
}

#[derive(Debug, Default)]
pub struct BillPeriods {
    billed_periods: BTreeMap<Period, u64>,
    service_by_cycle: BTreeMap<Cycle, Spans>,
    billed_days: Spans,
    service: Spans,
    /// For each cycle, the first and last period that most of its accounts have a bill for.
    most: BTreeMap<Cycle, (Period, Period)>,
    /// For each cycle, the first and last period whose bills are no strays.
    bulk: BTreeMap<Cycle, (Period, Period)>,
    /// Whether an account with no bill at all is an exception, and not left out of a sample.
    has_nearly_all_accounts: bool,
}

impl BillPeriods {
    pub fn of(accounts: &[BilledAccount]) -> BillPeriods {
        let with_bills = || accounts.iter().filter(|account| !account.periods.is_empty());
        let served = |account: &BilledAccount, period: &Period| {
            (period.first_day().max(account.service.0), period.last_day().min(account.service.1))
        };
        let bills =
            || with_bills().flat_map(|it| it.periods.iter().map(move |period| (*period, served(it, period))));
        let mut all = BillPeriods {
            billed_days: Spans::of(bills().map(|(_, days)| days)),
            service: Spans::of(with_bills().map(|account| account.service)),
            ..BillPeriods::default()
        };
        for (period, _) in bills().filter(|(_, (first, last))| first <= last) {
            *all.billed_periods.entry(period).or_default() += 1;
        }
        for cycle in Cycle::all() {
            let on_cycle = with_bills().filter(|account| account.cycle == cycle);
            all.service_by_cycle.insert(cycle, Spans::of(on_cycle.map(|account| account.service)));
        }
        let widen = |spans: &mut BTreeMap<Cycle, (Period, Period)>, period: Period| {
            spans.entry(period.cycle()).or_insert((period, period)).1 = period;
        };
        let (mut most, mut bulk) = Default::default();
        for &period in all.billed_periods.keys() {
            if all.is_billed_for_most(period) {
                widen(&mut most, period);
            }
            if !all.is_stray(period) {
                widen(&mut bulk, period);
            }
        }
        (all.most, all.bulk) = (most, bulk);
        let unbilled = accounts.iter().filter(|account| account.periods.is_empty());
        let unbilled = Spans::of(unbilled.map(|account| account.service));
        let unbilled = all.span().map_or(0, |(first, last)| unbilled.overlapping(first, last));
        all.has_nearly_all_accounts = unbilled <= 1 || 9 * unbilled <= with_bills().count() as u64;
        all
    }

    fn on_cycle(&self, period: Period) -> Option<Share> {
        let in_service =
            self.service_by_cycle.get(&period.cycle())?.overlapping(period.first_day(), period.last_day());
        let billed = self.billed_periods.get(&period).copied().unwrap_or(0);
        (in_service >= ENOUGH_ACCOUNTS).then_some(Share { billed, in_service })
    }

    fn on_day(&self, day: Day) -> Share {
        Share {
            billed: self.billed_days.overlapping(day, day),
            in_service: self.service.overlapping(day, day),
        }
    }

    fn is_billed_for_most(&self, period: Period) -> bool {
        let by_days = || {
            // Nobody may be in service yet on its first day, or still on its last.
            let ends = [period.first_day(), period.last_day()].map(|day| self.on_day(day));
            let is_billed = self.billed_periods.contains_key(&period);
            ends.iter().all(|share| share.is_most() || (is_billed && share.in_service == 0))
        };
        self.on_cycle(period).map_or_else(by_days, Share::is_most)
    }

    /// Whether so few accounts have a bill for it that it is no part of the extract.
    pub fn is_stray(&self, period: Period) -> bool {
        let by_days = || {
            let days = [period.first_day(), period.last_day()].map(|day| self.on_day(day));
            days.iter().all(|share| share.is_stray() && share.in_service > 0)
        };
        self.on_cycle(period).map_or_else(by_days, Share::is_stray)
    }

    /// Whether the extract would hold this bill if it had been issued.
    pub fn holds(&self, period: Period, account_has_bills: bool) -> bool {
        let is_between =
            self.most.get(&period.cycle()).is_some_and(|&(first, last)| first < period && period < last);
        let is_small = self.service.overlapping(period.first_day(), period.last_day()) < ENOUGH_ACCOUNTS;
        (account_has_bills || self.has_nearly_all_accounts)
            && (self.is_billed_for_most(period) || (is_between && (is_small || !self.is_stray(period))))
    }

    /// The first and last period of the bulk of a cycle's bills.
    pub fn bulk(&self, cycle: Cycle) -> Option<(Period, Period)> {
        self.bulk.get(&cycle).copied()
    }

    /// The first and last day of the bulk of all bills.
    pub fn span(&self) -> Option<(Day, Day)> {
        let first = self.bulk.values().map(|(first, _)| first.first_day()).min();
        first.zip(self.bulk.values().map(|(_, last)| last.last_day()).max())
    }
}
