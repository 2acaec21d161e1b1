//! Invented inflation, and indexations that keep to it or just fail to.

use rust_decimal::Decimal;

use super::Move;
use crate::domain::{Action, CpiRate, Day, EventKind, Percent};
use crate::generate::draft::Draft;
use crate::spec::{Indexation, Rise};

fn tenths(count: i32) -> Decimal {
    Decimal::new(count.into(), 1)
}

fn days_to_cut(rules: &Indexation) -> u32 {
    rules.deflation_deadline.as_ref().map_or(60, |deadline| deadline.days)
}

/// A fee cannot fall by all of itself, and no history may raise it more than tenfold.
fn readable(percent: Decimal) -> Percent {
    Percent(percent.clamp(tenths(-999), Decimal::ONE_THOUSAND))
}

impl Draft<'_, '_> {
    /// Gives the history its own series, with one rate for each year that it may reach.
    pub fn invent_inflation(&mut self) {
        let terms = self.moving_to.unwrap_or(self.tariff()).terms;
        if let Some(rise) = terms.rises.iter().find(|rise| rise.inflation).filter(|_| self.random.percent(85))
        {
            // An opening's contract may have begun years before.
            let years = self.today().year() - 3..=self.limit.year();
            self.cpi = Some(years.filter_map(|year| self.invent_rate_for(rise, year)).collect());
            return;
        }
        let Some(rules) = &terms.indexation else { return };
        let chance = if self.mix.has(Move::Index) { 75 } else { 12 };
        if self.pool.allows(EventKind::IndexPrices) && self.random.percent(chance) {
            let years = self.today().year() - 1..=self.limit.year();
            self.cpi = Some(years.filter_map(|year| self.invent_rate(rules, year)).collect());
        }
    }

    fn invent_rate_for(&self, rise: &Rise, published_in: i32) -> Option<CpiRate> {
        let random = self.random;
        let edges = [
            rise.floor.map(|floor| floor.0),
            rise.at_most.map(|most| most.0 - rise.percent.unwrap_or_default().0),
        ];
        let near = random
            .among(edges.into_iter().flatten())
            .filter(|_| random.percent(50))
            .map(|edge| edge + tenths(random.signed(-15..=15)));
        let percent = readable(near.unwrap_or(tenths(random.signed(-30..=120))));
        Some(CpiRate { year: published_in - 1, percent, published: Day::new(published_in, 1, 16)? })
    }

    fn invent_rate(&self, rules: &Indexation, published_in: i32) -> Option<CpiRate> {
        let random = self.random;
        let (band, cap) = (rules.band().percent.0, rules.cap.map_or(tenths(200), |cap| cap.percent.0));
        let step = tenths(random.signed(-1..=1));
        let percent = random.weighted(&[
            (14, band + step),
            (14, step - band),
            (14, cap + step),
            (14, cap + tenths(random.signed(2..=150))),
            (20, band + tenths(random.signed(2..=70))),
            (18, -band - tenths(random.signed(2..=110))),
            (6, tenths(random.signed(-15..=15))),
        ]);
        // A deadline on the first day of a period decides which period the cut starts in.
        let first = Day::new(published_in, 1, 1)?;
        let deadline = days_to_cut(rules).min(300).cast_signed();
        let to_month_start = self.next_period(first.plus_days(deadline + 2)).plus_days(-deadline);
        let published = random.pick([
            first.plus_days(random.signed(1..=50)),
            first.plus_days(15),
            random.day_around(to_month_start),
        ]);
        Some(CpiRate { year: published_in - 1, percent: readable(percent), published })
    }

    pub(super) fn index_prices(&mut self) {
        let random = self.random;
        let Some(rules) = &self.tariff().terms.indexation else {
            self.drift();
            return self.emit(Action::IndexPrices { percent: Percent(tenths(random.signed(1..=100))) });
        };
        let year = self.today().year().max(rules.starts().from.year() - i32::from(random.percent(15)));
        let year = year + i32::from(random.percent(40));
        if let Some(rate) = self.rate_published_in(year) {
            let deadline = rate.published.plus_days(days_to_cut(rules).min(366).cast_signed());
            let last =
                if rate.percent.0.is_sign_negative() { Some(deadline) } else { Day::new(year + 1, 1, 1) };
            let between =
                last.map(|last| last.plus_days(-random.signed(0..=last.days_since(rate.published))));
            let on_a_first = between.map(|day| self.setting.cycle.period_of(day).first_day());
            self.aim([Some(rate.published), last, between, between, on_a_first]);
        }
        if let Some(rate) = self.rate_published_in(self.today().year()).filter(|_| random.percent(45)) {
            // Refused, so it leaves the year's one indexation to the requests that follow.
            let step = random.pick([tenths(1), Decimal::new(1, 2)]);
            self.emit(Action::IndexPrices {
                percent: readable(rate.percent.0.min(rules.cap().percent.0) + step),
            });
        }
        for _ in 0..random.pick([1, 1, 1, 2]) {
            self.emit(self.indexation());
            self.drift();
        }
    }

    /// One that is about what the year's rate allows.
    pub(super) fn indexation(&self) -> Action {
        let rules = self.tariff().terms.indexation.as_ref();
        Action::IndexPrices { percent: readable(rules.map_or(tenths(30), |rules| self.asked_percent(rules))) }
    }

    fn asked_percent(&self, rules: &Indexation) -> Decimal {
        let random = self.random;
        let rate = self.rate_published_in(self.today().year()).map_or(tenths(30), |rate| rate.percent.0);
        let (cap, step) = (rules.cap().percent.0, random.pick([tenths(1), Decimal::new(1, 2)]));
        let most = rate.min(cap);
        let smaller = (most * tenths(random.signed(1..=9))).round_dp(1);
        random.weighted(&[
            (45, most),
            (12, most + step),
            (8, most - step),
            (14, rate),
            (14, smaller),
            (4, cap),
            (3, -rate),
        ])
    }

    fn rate_published_in(&self, year: i32) -> Option<CpiRate> {
        let series = self.cpi.as_ref().unwrap_or(&self.tariff().market.cpi);
        series.iter().copied().find(|rate| rate.published.year() == year)
    }
}
