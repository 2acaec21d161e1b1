//! How time passes in a draft: only forward, and by preference to an edge.

use super::dice::Dice;
use super::draft::Draft;
use super::landmarks::next_month;
use crate::domain::{Day, Moment, Zone};

const HOUR: u32 = 3600;

/// Often the day's first or last second, or an hour that is on another day in UTC.
pub fn time_on(dice: &Dice, zone: &Zone, day: Day) -> Moment {
    let start = zone.start_of(day).unix();
    let end = || zone.start_of(day.plus_days(1)).unix();
    let within = |range| i64::from(dice.within(range));
    zone.at(match dice.below(100) {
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
            self.belief.reach(moment.day());
        }
        is_in_reach
    }

    pub fn wait(&mut self, seconds: u64) {
        self.go_to(self.zone.at(self.now.unix().saturating_add_unsigned(seconds.min(u32::MAX.into()))));
    }

    /// Whether the clock now shows that day.
    pub fn visit(&mut self, day: Day) -> bool {
        self.go_to(time_on(self.dice, self.zone, day));
        self.today() == day
    }

    /// Goes to a landmark, or earlier in its month, and holds the next move there.
    pub fn stand_at(&mut self, landmark: Day) -> bool {
        let earlier = landmark.plus_days(-self.dice.signed(2..=12));
        self.pinned = if self.dice.percent(85) { self.approach(landmark) } else { self.visit(earlier) };
        self.pinned
    }

    /// Mostly goes to one of the days on which a rule flips, or next to it. Otherwise drifts.
    pub fn aim(&mut self, edges: impl IntoIterator<Item = Option<Day>, IntoIter: Clone>) {
        let reach = self.today()..=self.limit;
        let edge = self.dice.among(edges.into_iter().flatten().filter(|day| reach.contains(day)));
        let edge = edge.filter(|_| !self.pinned && self.dice.percent(75));
        if !edge.is_some_and(|edge| self.approach(edge)) {
            self.drift();
        }
    }

    /// A refused request changes nothing, so one history can often try both sides of an edge.
    fn approach(&mut self, edge: Day) -> bool {
        let day = self.dice.day_around(edge);
        let has_arrived = self.visit(day);
        self.again_on = (has_arrived && day < edge && self.dice.percent(70)).then_some(edge);
        has_arrived
    }

    /// Lets some time pass, at the history's own pace.
    pub fn drift(&mut self) {
        if std::mem::take(&mut self.pinned) {
            return;
        }
        let (dice, today) = (self.dice, self.today());
        match dice.below(100) {
            0..4 => {}
            4..20 => self.wait(dice.magnitude(u64::from(6 * HOUR))),
            20..38 => self.month_edge(),
            38..42 => self.clock_change(),
            42..48 => {
                let soon = today..=today.plus_days((8 * self.pace).cast_signed());
                let deadline = dice.among(self.belief.deadlines().filter(|day| soon.contains(day)));
                self.visit(dice.day_around(deadline.unwrap_or(today.plus_days(2))));
            }
            _ => drop(self.visit(today.plus_days(dice.within(1..=self.pace).cast_signed()))),
        }
    }

    /// Goes on by a little, as between the events of one move.
    pub fn pause(&mut self) {
        match self.dice.below(10) {
            0 => {}
            1..7 => self.wait(self.dice.magnitude(HOUR.into())),
            _ => self.wait(self.dice.below(u64::from(72 * HOUR))),
        }
    }

    /// The last day of this period or the first of the next.
    pub fn month_edge(&mut self) {
        self.visit(next_month(self.today()).plus_days(self.dice.pick([-1, 0])));
    }

    fn clock_change(&mut self) {
        let change = self.zone.clock_changes().find(|&change| change > self.now);
        if let Some(change) = change.filter(|change| change.day() <= self.today().plus_months(5)) {
            let hour = i64::from(HOUR);
            let step = self.dice.pick([-1, 0, -60, -hour / 2, hour / 2, -hour, -12 * hour, 21 * hour - 1]);
            self.go_to(self.zone.at(change.unix() + step));
        }
    }
}
