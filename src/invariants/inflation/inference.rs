//! Reads indexations from the fees that were billed.

use rust_decimal::Decimal;
use rust_decimal::RoundingStrategy::{MidpointAwayFromZero, ToPositiveInfinity};

use super::clause::Clause;
use super::schedule::{self, Source, Step};
use crate::domain::{Day, Money, Percent, YearMonth};
use crate::invariants::Case;
use crate::invariants::facts::Month;

/// A percentage is sought to this many decimals.
const PLACES: u32 = 6;
/// This many later bills help to choose between percentages that give the same fee.
const LOOKAHEAD: usize = 36;

/// A fee that is not what the indexations so far make it.
#[derive(Clone, Copy)]
pub struct Surprise<'c, 'a> {
    pub case: &'c Case<'a>,
    pub clause: Clause<'a>,
    /// This month and those after it.
    pub months: &'c [Month<'a>],
    pub billed: Money,
    /// The first day on which an indexation could have been made without an earlier bill showing it.
    pub since: Day,
}

impl<'a> Surprise<'_, 'a> {
    pub fn step(&self, day: Day, percent: Percent, source: Source) -> Step<'a> {
        let from = self.case.contract.period_of(day.plus_days(-1)).next();
        Step { day, from, percent, tariff: self.clause.tariff, source }
    }

    /// Adds the lawful rises that come nearest to the fee, and says whether they reach it.
    pub fn add_lawful_rises(&self, steps: &mut Vec<Step<'a>>, announced: &[Step<'a>]) -> bool {
        let month = &self.months[0];
        for year in self.since.year()..=month.first_day.year() {
            let Some(window) =
                self.lawful_days(year, steps).filter(|_| announced.iter().all(|it| it.day.year() != year))
            else {
                continue;
            };
            let source = if self.clause.knows_rate_for(year) { Source::Implied } else { Source::Observed };
            let greatest = self.step(self.most_lenient_day(window), self.clause.limit(year), source);
            if !self.exceeds(&with(steps, greatest)) {
                *steps = with(steps, self.fit(steps, greatest, Percent::default()..=greatest.percent));
                return true;
            }
            *steps = with(steps, greatest);
        }
        false
    }

    /// The first and last day of a year on which some rise was lawful and could have led to this bill.
    pub fn lawful_days(&self, year: i32, steps: &[Step<'a>]) -> Option<(Day, Day)> {
        let (clause, limit) = (&self.clause, self.clause.limit(year));
        let last = YearMonth::new(year, 12)?.last_day().min(self.months[0].first_day);
        let opens = clause.rate_for(year).map_or(YearMonth::new(year, 1)?.first_day(), |rate| rate.published);
        let rises =
            steps.iter().filter(|step| step.percent > Percent::default() && step.source != Source::Inherited);
        let first = rises.map(|step| clause.next_rise_after(step.day)).chain([opens, self.since]).max()?;
        let is_lawful = first <= last
            && limit > Percent::default()
            && !clause.has_listed_rise(year)
            && clause.objection(last, limit, made(steps)).is_none();
        is_lawful.then_some((first, last))
    }

    /// The last day, unless the first lets the next rise come sooner.
    pub fn most_lenient_day(&self, (first, last): (Day, Day)) -> Day {
        if self.clause.next_rise_after(first) == self.clause.next_rise_after(last) { last } else { first }
    }

    pub fn exceeds(&self, steps: &[Step<'a>]) -> bool {
        schedule::bounds(self.case, &self.months[0], steps).is_some_and(|bounds| bounds.is_over(self.billed))
    }

    /// For how many bills in a row, from this one, the steps give the billed fee.
    pub fn bills_explained(&self, steps: &[Step<'a>]) -> usize {
        let agrees = |&(month, billed): &(&Month<'a>, Money)| {
            schedule::bounds(self.case, month, steps).is_some_and(|bounds| bounds.broken_by(billed).is_none())
        };
        self.bills().take_while(agrees).count()
    }

    /// The step with the plainest percentage in a range that explains the most bills.
    pub fn fit(
        &self,
        steps: &[Step<'a>],
        step: Step<'a>,
        range: std::ops::RangeInclusive<Percent>,
    ) -> Step<'a> {
        let ratio = |(month, billed): (&Month<'a>, Money)| {
            let before = schedule::bounds(self.case, month, steps)?.most.decimal();
            (billed.decimal() - before).checked_div(before)?.checked_mul(Decimal::ONE_HUNDRED)
        };
        let mut fees: Vec<_> = self.bills().collect();
        fees.dedup_by_key(|(_, billed)| *billed);
        // Two plans may agree only on a percentage near the edge of what rounds to each fee.
        let edges = [0, -4, 4].map(|mills| Money::from_decimal(Decimal::new(mills, 3)));
        let near = edges
            .into_iter()
            .flat_map(|edge| fees.iter().map(move |&(month, billed)| (month, billed + edge)));
        let ratios: Vec<Decimal> = near.filter_map(ratio).collect();
        // A fee that was rounded down needs a percentage that is rounded up.
        let both_ways = |ratio: &Decimal, places| {
            [MidpointAwayFromZero, ToPositiveInfinity]
                .map(|way| Percent(ratio.round_dp_with_strategy(places, way)))
        };
        let rounded =
            (0..=PLACES).flat_map(|places| ratios.iter().flat_map(move |ratio| both_ways(ratio, places)));
        let candidates = [step.percent].into_iter().chain(rounded).filter(|percent| range.contains(percent));
        let scored = candidates
            .map(|percent| Step { percent, ..step })
            .map(|it| (self.bills_explained(&with(steps, it)), it));
        let nearest = ratios
            .first()
            .map_or(step.percent, |it| Percent(it.round_dp(PLACES)).clamp(*range.start(), *range.end()));
        let unexplained = (0, Step { percent: nearest, ..step });
        scored.fold(unexplained, |best, next| if next.0 > best.0 { next } else { best }).1
    }

    /// Whether the next bill is back where it was, so that this one was a slip and no indexation.
    pub fn is_one_off(&self, before: &[Step<'a>], after: &[Step<'a>]) -> bool {
        self.bills().nth(1).is_some_and(|(month, billed)| {
            let [before, after] = [before, after].map(|steps| schedule::bounds(self.case, month, steps));
            // A lower fee may be a cut for deflation, but hardly one to the very cent.
            let may_be_cut = self.clause.duty(month.first_day.year()).is_some();
            before.is_some_and(|bounds| !(bounds.is_over(billed) || (may_be_cut && bounds.is_under(billed))))
                && after.is_some_and(|bounds| bounds.is_under(billed))
        })
    }

    fn bills(&self) -> impl Iterator<Item = (&Month<'a>, Money)> {
        self.months
            .iter()
            .take(LOOKAHEAD)
            .filter_map(|month| Some((month, schedule::billed(self.case, month)?)))
    }
}

/// The steps and one more, in order.
pub fn with<'a>(steps: &[Step<'a>], step: Step<'a>) -> Vec<Step<'a>> {
    let mut all = steps.to_vec();
    all.insert(steps.partition_point(|earlier| earlier.day <= step.day), step);
    all
}

pub fn made(steps: &[Step<'_>]) -> impl Iterator<Item = (Day, Percent)> {
    steps.iter().filter(|step| step.source != Source::Inherited).map(|step| (step.day, step.percent))
}
