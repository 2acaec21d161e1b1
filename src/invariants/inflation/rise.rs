//! One rise of one fee, held against the clause without any history.

use rust_decimal::{Decimal, RoundingStrategy};

use super::clause::{Clause, Topic};
use super::fees::Adjustment;
use super::inference::{Surprise, made};
use super::schedule::{self, Step, is_whole};
use super::{deflation_cut, not_before_start, once_a_year, outside_band, within_rate};
use crate::domain::{Day, LineKind, Money, Percent, Period, RuleId, Share, YearMonth};
use crate::invariants::breach;

/// Both fees are those of one line for a whole period, in one currency.
#[derive(Clone, Copy, Debug)]
pub struct Rise {
    pub old_fee: Money,
    pub new_fee: Money,
    pub applies_from: Day,
    /// The first day on which it can have been decided.
    pub decided_from: Day,
}

impl Rise {
    /// A rise applies from the first period that starts at or after its decision, so it was decided
    /// in the month up to `applies_from`.
    pub fn new(applies_from: Day, old_fee: Money, new_fee: Money) -> Rise {
        let month_before = applies_from.year_month().plus(-1).day_or_last(applies_from.of_month());
        Rise { old_fee, new_fee, applies_from, decided_from: month_before.plus_days(1) }
    }

    fn percent(&self) -> Percent {
        let ratio = (self.new_fee - self.old_fee).decimal().checked_div(self.old_fee.decimal());
        Percent(ratio.and_then(|it| it.checked_mul(Decimal::ONE_HUNDRED)).unwrap_or(Decimal::ONE_HUNDRED))
    }
}

/// The greatest rise that the clause allowed, and the fee that it gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ceiling {
    pub percent: Percent,
    pub fee: Money,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RiseVerdict {
    /// `decided` is the last day that makes it so, and `percent` the plainest that gives the new fee.
    Lawful {
        decided: Day,
        percent: Percent,
        ceiling: Ceiling,
    },
    Unlawful {
        check: &'static str,
        rule: RuleId,
        why: String,
        ceiling: Ceiling,
    },
    /// It is within the cap, and the series has no rate for this year.
    Unknown {
        year: i32,
    },
}

impl Clause<'_> {
    /// `earlier` are the days and percentages of the indexations before this one.
    pub fn judge_rise(&self, rise: Rise, earlier: &[(Day, Percent)]) -> RiseVerdict {
        let zero = Percent::default();
        let objection = |day, percent| self.objection(day, percent, earlier.iter().copied());
        let ceiling = |day: Day| {
            let limit = self.limit(day.year());
            let percent = if limit > zero && objection(day, limit).is_none() { limit } else { zero };
            Ceiling { percent, fee: self.indexed(rise.old_fee, percent) }
        };
        // Within a year, whatever is lawful on one day is lawful on a later one.
        let year_ends = (rise.decided_from.year()..rise.applies_from.year()).rev();
        let year_ends = year_ends.filter_map(|year| Some(YearMonth::new(year, 12)?.last_day()));
        let days: Vec<Day> = [rise.applies_from].into_iter().chain(year_ends).collect();
        let mut allowing = days.iter().copied().filter(|&day| rise.new_fee <= ceiling(day).fee);
        if let Some(decided) = allowing.clone().find(|day| self.knows_rate_for(day.year())) {
            let ceiling = ceiling(decided);
            return RiseVerdict::Lawful { decided, percent: self.plainest(rise, ceiling.percent), ceiling };
        }
        if let Some(day) = allowing.next() {
            return RiseVerdict::Unknown { year: day.year() - 1 };
        }
        let day = days.into_iter().rev().max_by_key(|&day| ceiling(day).fee).unwrap_or(rise.applies_from);
        let (topic, rule, why) = match objection(day, rise.percent()) {
            Some(objection) => (objection.topic, objection.rule, objection.why),
            None => (Topic::Rate, self.rules.rate_rule, format!("the most is {}%", ceiling(day).percent)),
        };
        RiseVerdict::Unlawful { check: check_of(topic), rule, why, ceiling: ceiling(day) }
    }

    fn plainest(&self, rise: Rise, limit: Percent) -> Percent {
        let exact = rise.percent();
        let ways = [RoundingStrategy::MidpointAwayFromZero, RoundingStrategy::ToPositiveInfinity];
        let rounded =
            (0..=6).flat_map(|places| ways.map(|way| Percent(exact.0.round_dp_with_strategy(places, way))));
        let gives_fee =
            |&percent: &Percent| percent <= limit && self.indexed(rise.old_fee, percent) == rise.new_fee;
        [limit].into_iter().chain(rounded).find(gives_fee).unwrap_or(exact.min(limit))
    }
}

const CHECKS: [(Topic, &str); 5] = [
    (Topic::Start, not_before_start::INVARIANT.name),
    (Topic::Band, outside_band::INVARIANT.name),
    (Topic::Frequency, once_a_year::INVARIANT.name),
    (Topic::Rate, within_rate::INVARIANT.name),
    (Topic::Deflation, deflation_cut::INVARIANT.name),
];

fn check_of(topic: Topic) -> &'static str {
    CHECKS[topic as usize].1
}

/// The breach in a fee that rose from the bill before by more than any indexation could have raised it.
pub(super) fn since_last_bill(surprise: &Surprise<'_, '_>, steps: &[Step<'_>]) -> Option<Adjustment> {
    let (case, month) = (surprise.case, &surprise.months[0]);
    let before = case.month(month.period.plus(-1))?;
    let lines = |period: Period| {
        let postpaid = case.contract.lines.iter().filter(|line| !line.prepaid);
        postpaid.filter(|line| line.days_within(period.first_day(), period.last_day()).is_some()).count()
            as u64
    };
    let count = lines(month.period);
    let is_alike =
        (before.tariff, before.currency, lines(before.period)) == (month.tariff, month.currency, count);
    if !(is_alike && is_whole(case, before) && is_whole(case, month)) {
        return None;
    }
    let earlier = &steps[..steps.partition_point(|step| step.from <= before.period)];
    // A bill that was too low is no base for the next.
    let old = schedule::billed(case, before)?.max(schedule::bounds(case, before, earlier)?.most);
    let each = |fee: Money| fee.share(Share::of(1u32, count.max(1))).to_cents();
    let rise = Rise {
        decided_from: before.first_day.plus_days(1),
        ..Rise::new(month.first_day, each(old), each(surprise.billed))
    };
    let RiseVerdict::Unlawful { check, rule, why, ceiling } =
        surprise.clause.judge_rise(rise, &Vec::from_iter(made(earlier)))
    else {
        return None;
    };
    let (billed, most) = (surprise.billed, ceiling.fee.times(count));
    let message = format!(
        "the fee rises by {}% from {old} to {billed}, but {why}: the most is {most} ({}%)",
        rise.percent().0.round_dp(2).normalize(),
        ceiling.percent
    );
    let topic = CHECKS.iter().find(|(_, name)| *name == check)?.0;
    let finding = Some(breach(rule, message).on_line(month, LineKind::MonthlyFee, most, billed));
    Some(Adjustment { topics: Topic::Start..=topic, finding })
}
