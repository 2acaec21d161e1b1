//! How time passes in a draft: only forward, and by preference to an edge.

use super::draft::Draft;
use super::random::Random;
use crate::domain::{Day, Moment, Zone};

const HOUR: u32 = 3600;

/// Often the day's first or last second, or an hour that is on another day in UTC.
pub fn time_on(random: &Random, zone: &Zone, day: Day) -> Moment {
    let start = zone.start_of(day).unix();
    let end = || zone.start_of(day.plus_days(1)).unix();
    let within = |range| i64::from(random.within(range));
    zone.at(match random.below(100) {
        0..22 => start,
        22..25 => start + 1,
        25..35 => start + within(2..=2 * HOUR),
        35..45 => end() - 1,
        45..53 => end() - within(2..=300),
        53..57 => end() - within(300..=2 * HOUR),
        _ => start + within(7 * HOUR..=21 * HOUR),
    })
}

impl Draft<'_, '_> {
    /// Goes nowhere if the moment is past, or beyond the history's limit.
    pub fn go_to(&mut self, moment: Moment) -> bool {
        let is_in_reach = moment >= self.now && moment.day() <= self.limit;
        if is_in_reach {
            self.pay_bills_before(moment);
            self.now = moment;
            self.estimate.reach(moment.day());
        }
        is_in_reach
    }

    pub fn wait(&mut self, seconds: u64) {
        self.go_to(self.zone.at(self.now.unix().saturating_add_unsigned(seconds.min(u32::MAX.into()))));
    }

    /// Whether the clock now shows that day.
    pub fn visit(&mut self, day: Day) -> bool {
        self.go_to(time_on(self.random, self.zone, day));
        self.today() == day
    }

    /// Goes to a boundary date, or earlier in its month, and holds the next move there.
    pub fn stand_at(&mut self, boundary_date: Day) -> bool {
        let earlier = boundary_date.plus_days(-self.random.signed(2..=12));
        self.pinned =
            if self.random.percent(85) { self.approach(boundary_date) } else { self.visit(earlier) };
        self.pinned
    }

    /// Mostly goes to one of the days on which a rule flips, or next to it. Otherwise drifts.
    pub fn aim(&mut self, edges: impl IntoIterator<Item = Option<Day>, IntoIter: Clone>) {
        let reach = self.today()..=self.limit;
        let edge = self.random.among(edges.into_iter().flatten().filter(|day| reach.contains(day)));
        let edge = edge.filter(|_| !self.pinned && self.random.percent(75));
        if !edge.is_some_and(|edge| self.approach(edge)) {
            self.drift();
        }
    }

    /// A refused request changes nothing, so one history can often try both sides of an edge.
    fn approach(&mut self, edge: Day) -> bool {
        let day = self.random.day_around(edge);
        let has_arrived = self.visit(day);
        self.again_on = (has_arrived && day < edge && self.random.percent(70)).then_some(edge);
        has_arrived
    }

    /// Lets some time pass, at the history's own pace.
    pub fn drift(&mut self) {
        if std::mem::take(&mut self.pinned) {
            return;
        }
        let (random, today) = (self.random, self.today());
        match random.below(100) {
            0..4 => {}
            4..20 => self.wait(random.magnitude(u64::from(6 * HOUR))),
            20..38 => self.month_edge(),
            38..42 => self.clock_change(),
            42..48 => {
                let soon = today..=today.plus_days((8 * self.pace).cast_signed());
                let deadline = random.among(self.estimate.deadlines().filter(|day| soon.contains(day)));
                self.visit(random.day_around(deadline.unwrap_or(today.plus_days(2))));
            }
            _ => drop(self.visit(today.plus_days(random.within(1..=self.pace).cast_signed()))),
        }
    }

    /// Goes on by a little, as between the events of one move.
    pub fn pause(&mut self) {
        match self.random.below(10) {
            0 => {}
            1..7 => self.wait(self.random.magnitude(HOUR.into())),
            _ => self.wait(self.random.below(u64::from(72 * HOUR))),
        }
    }

    /// The last day of this period or the first of the next; now and then, those of the calendar month.
    pub fn month_edge(&mut self) {
        let next_month = self.today().year_month().next().first_day();
        let edge = if self.random.percent(80) { self.next_period(self.today()) } else { next_month };
        self.visit(edge.plus_days(self.random.pick([-1, 0])));
    }

    fn clock_change(&mut self) {
        let change = self.zone.clock_changes().find(|&change| change > self.now);
        if let Some(change) = change.filter(|change| change.day() <= self.today().plus_months(5)) {
            let hour = i64::from(HOUR);
            let step = self.random.pick([-1, 0, -60, -hour / 2, hour / 2, -hour, -12 * hour, 21 * hour - 1]);
            self.go_to(self.zone.at(change.unix() + step));
        }
    }
}
