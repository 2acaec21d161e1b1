//! Follows the monthly fee from bill to bill, and notes each indexation with what is wrong with it.

use rust_decimal::Decimal;

use super::clause::{Clause, Topic};
use super::inference::{Surprise, made, with};
use super::rise;
use super::schedule::{self, Source, Step, is_whole};
use crate::domain::{Action, CpiRate, Day, Finding, LineKind, Money, Percent};
use crate::invariants::case::Bounds;
use crate::invariants::facts::{Month, Request};
use crate::invariants::range::Range;
use crate::invariants::{Case, Verdict, breach};
use crate::spec::Tariff;

const ANY_RISE: std::ops::RangeInclusive<Percent> =
    Percent(Decimal::ZERO)..=Percent(Decimal::from_parts(u32::MAX, 0, 0, false, 0));

#[derive(Default)]
pub struct Fees<'a> {
    /// The fees that no indexation accounts for.
    pub billed: Vec<BilledFee>,
    pub(super) steps: Vec<Step<'a>>,
    pub(super) adjustments: Vec<Adjustment>,
    /// The cut that has fallen due and that no bill has shown yet.
    pub(super) owed: Option<Step<'a>>,
    /// The first day of the last month whose fee was seen.
    last_seen: Option<Day>,
    /// The same, of a month in which no small rise can have hidden in the rounding.
    last_clear: Option<Day>,
    /// The first day of the first such month.
    pub(super) first_clear: Option<Day>,
    /// The plan of that month.
    first_plan: Option<Tariff<'a>>,
}

pub struct BilledFee {
    /// Its place among the months.
    pub month: usize,
    pub amount: Money,
    pub broken_bound: Option<Money>,
}

/// An indexation that was made, or was due.
pub(super) struct Adjustment {
    /// The parts of the clause that it was held against.
    pub topics: std::ops::RangeInclusive<Topic>,
    /// A breach of the last of them.
    pub finding: Option<Finding>,
}

impl<'a> Fees<'a> {
    pub fn follow(case: &Case<'a>) -> Fees<'a> {
        let mut fees = Fees::default();
        let events: Vec<_> =
            case.contract.accepted().filter_map(|request| Some((request, announced(request)?))).collect();
        let mut events = events.as_slice();
        for (place, month) in case.months.iter().enumerate() {
            while let [(request, step), later @ ..] = events
                && step.from <= month.period
            {
                fees.take_event(case, request, *step);
                events = later;
            }
            let to_come: Vec<Step<'a>> = events.iter().map(|&(_, step)| step).collect();
            if let Some(clause) = Clause::of(month.tariff, case.history) {
                fees.note_duty(case, clause, month, &to_come);
            }
            if let Some(billed) = schedule::billed(case, month) {
                fees.take_bill(case, place, billed, &to_come);
            }
        }
        events.iter().for_each(|(request, step)| fees.take_event(case, request, *step));
        fees
    }

    /// Whether indexations that the history does not show may have moved the first fee.
    pub(super) fn inherits_fee(&self, case: &Case<'_>) -> bool {
        let contract = &case.contract;
        // A cut needs no event, and may have come in another subscription's time.
        let is_earlier_cut =
            |rate: &CpiRate| rate.percent < Percent::default() && Some(rate.published) < contract.start();
        (contract.has_unknown_past && !case.evidence.indexations_known)
            || contract.missed_indexation
            || (case.is_one_of_several && case.rises.series.iter().any(is_earlier_cut))
    }

    /// The most that indexations can have made of a listed fee by some day. `None` if nothing bounds it.
    pub fn highest(&self, case: &Case<'_>, tariff: Tariff<'_>, listed: Money, day: Day) -> Option<Money> {
        let Some(clause) = Clause::of(tariff, case.history) else { return Some(listed) };
        // Only a monthly fee shows what was inherited.
        if self.inherits_fee(case) && (self.first_clear.is_none() || tariff.terms.minimum_spend.is_some()) {
            return None;
        }
        let steps = self.steps.iter().filter(|step| step.tariff.shares_terms_with(tariff));
        let shown = steps.map(|step| step.percent.max(Percent::default()));
        // Since the last fee that was seen, each year may hide one more rise.
        let seen = self.last_seen.or(case.contract.start())?.min(day);
        let hidden = (seen.year()..=day.year()).filter(|_| !case.evidence.indexations_known);
        let rises = shown.chain(hidden.map(|year| clause.limit(year).max(Percent::default())));
        Some(rises.fold(listed, |fee, percent| fee.raised_by(percent) + Money::from_cents(1)))
    }

    /// What indexations can have made of a listed amount that no bill shows.
    pub fn indexed(&self, case: &Case<'_>, tariff: Tariff<'_>, listed: Range, day: Day) -> Option<Range> {
        let Some(clause) = Clause::of(tariff, case.history) else { return Some(listed) };
        // Another subscription's time may have brought the account earlier cuts.
        let first_day = if case.is_one_of_several { Day::EARLIEST } else { case.contract.start()? };
        let years = first_day.year() - 1..=day.year();
        let steps = self.steps.iter().map(|step| step.percent);
        let cuts = steps
            .chain(years.filter_map(|year| Some(clause.rate_for(year)?.percent)))
            .filter(|&percent| percent < Percent::default());
        let least = cuts.fold(listed.least, |fee, percent| fee.raised_by(percent) - Money::from_cents(1));
        Some(Range { least: least.max(Money::ZERO), most: self.highest(case, tariff, listed.most, day)? })
    }

    /// What a month's bill may show as its fee, unless an indexation that no event tells of may lie in it.
    pub fn bounds(&self, case: &Case<'_>, month: &Month<'_>) -> Option<Bounds> {
        let is_indexable = clause_in(case, month).is_some();
        let is_told = case.evidence.indexations_known || case.outcome.decisions.is_some();
        let is_sure =
            is_told && !self.inherits_fee(case) && self.steps.iter().all(|it| it.source == Source::Known);
        let bounds = schedule::bounds(case, month, &self.steps).filter(|_| is_sure || !is_indexable)?;
        Some(if is_indexable { Bounds { least: Money::ZERO, ..bounds } } else { bounds })
    }

    /// How many indexations were read from the bills.
    pub fn inferred(&self) -> usize {
        self.steps.iter().filter(|step| step.source != Source::Known).count()
    }

    pub(super) fn judge(&self, topic: Topic, verdict: &mut Verdict<'_>) {
        for adjustment in self.adjustments.iter().filter(|adjustment| adjustment.topics.contains(&topic)) {
            verdict.forbid(
                adjustment.finding.as_ref().filter(|_| *adjustment.topics.end() == topic),
                Finding::clone,
            );
        }
    }

    fn take_event(&mut self, case: &Case<'a>, request: &Request<'a>, step: Step<'a>) {
        let Some(clause) = Clause::of(step.tariff, case.history) else { return };
        if !request.is_judged() {
            return self.steps = with(&self.steps, step);
        }
        let objection = clause
            .objection_to_year(step.day, step.from)
            .or_else(|| clause.objection(step.day, step.percent, made(&self.steps)));
        let last = if step.percent > Percent::default() { Topic::Rate } else { Topic::Deflation };
        self.adjustments.push(Adjustment {
            topics: Topic::Start..=objection.as_ref().map_or(last, |objection| objection.topic),
            finding: objection.map(|it| {
                case.wrongly_accepted(
                    request,
                    it.rule,
                    &format!("it is by {}%, and {}", step.percent, it.why),
                )
            }),
        });
        self.steps = with(&self.steps, step);
    }

    fn take_bill(&mut self, case: &Case<'a>, place: usize, billed: Money, to_come: &[Step<'a>]) {
        let month = &case.months[place];
        let Some(mut bounds) = schedule::bounds(case, month, &self.steps) else { return };
        bounds.slack += schedule::doubt(billed, self.unsure_steps(case, month));
        let mut broken_bound = bounds.broken_by(billed);
        if let Some(clause) = clause_in(case, month) {
            // The operator may pass on less than it could.
            broken_bound = broken_bound.filter(|_| bounds.is_over(billed));
            let since = first_chance(case, clause, self.last_seen);
            let surprise = Surprise { case, clause, months: &case.months[place..], billed, since };
            if self.explain(&surprise, bounds, to_come) {
                broken_bound = None;
            }
            if bounds.most.is_positive() {
                self.last_seen = Some(month.first_day);
            }
            if bounds.least == bounds.most
                && case.contract.days_served(month.first_day, month.last_day) == month.period.days()
            {
                self.last_clear = Some(month.first_day);
                self.first_clear.get_or_insert(month.first_day);
                self.first_plan.get_or_insert(month.tariff);
            }
        }
        let knows_lines = !case.contract.has_unknown_members
            || (case.evidence.indexations_known && month.tariff.terms.group.is_none());
        if knows_lines
            && month.sum(LineKind::MonthlyFee).is_some()
            && !(billed.is_zero() && bounds.most.is_zero())
        {
            self.billed.push(BilledFee { month: place, amount: billed, broken_bound });
        }
    }

    /// How many indexations rest on a rounded fee that does not give this month's to the cent.
    fn unsure_steps(&self, case: &Case<'_>, month: &Month<'_>) -> u64 {
        let is_elsewhere = |step: &Step<'_>| {
            step.tariff != month.tariff
                || !month.has_one_plan
                || case.month(step.from).is_some_and(|it| !it.has_one_plan)
        };
        let read = self.steps.iter().enumerate().filter(|(place, step)| match step.source {
            Source::Known => false,
            Source::Inherited => is_elsewhere(step) || place + 1 < self.steps.len(),
            Source::Implied | Source::Observed => is_elsewhere(step),
        });
        // Earlier indexations may have all but cancelled out in the first fee that was seen.
        let may_hide = self.inherits_fee(case)
            && self.steps.iter().all(|step| step.source != Source::Inherited)
            && self.first_plan.is_some_and(|plan| plan != month.tariff);
        read.count() as u64 + u64::from(may_hide)
    }

    /// Whether an indexation, lawful or not, answers for a fee that is too high.
    fn explain(&mut self, surprise: &Surprise<'_, 'a>, bounds: Bounds, to_come: &[Step<'a>]) -> bool {
        if let Some(cut) = self.owed.take() {
            return self.take_cut(surprise, bounds, cut, to_come);
        }
        let may_infer = !surprise.case.evidence.indexations_known;
        // A low fee may show no more than a cut from another subscription's time.
        let may_be_older = surprise.case.is_one_of_several && self.inherits_fee(surprise.case);
        if may_infer && !may_be_older && bounds.is_under(surprise.billed) {
            self.take_early_cut(surprise, to_come);
        }
        bounds.is_over(surprise.billed)
            && (self.lacks_announced_cut(surprise) || self.take_rise(surprise, to_come))
    }

    fn take_rise(&mut self, surprise: &Surprise<'_, 'a>, to_come: &[Step<'a>]) -> bool {
        let (case, month, billed) = (surprise.case, &surprise.months[0], surprise.billed);
        if self.inherits_fee(case) && self.last_clear.is_none() {
            // What the account paid before its first bill is unknown.
            let step = surprise.step(month.first_day, Percent::default(), Source::Inherited);
            self.steps = with(&self.steps, surprise.fit(&self.steps, step, ANY_RISE));
            return true;
        }
        if case.evidence.indexations_known {
            self.adjustments.extend(rise::since_last_bill(surprise, &self.steps));
            return false;
        }
        let sooner = Surprise { since: first_chance(case, surprise.clause, self.last_clear), ..*surprise };
        let mut lawful = Vec::new();
        let is_lawful = [surprise, &sooner].into_iter().any(|surprise| {
            lawful.clone_from(&self.steps);
            surprise.add_lawful_rises(&mut lawful, to_come)
        });
        if is_lawful {
            if surprise.is_one_off(&self.steps, &lawful) {
                return false;
            }
            self.adjustments.push(Adjustment { topics: Topic::Start..=Topic::Rate, finding: None });
            self.steps = lawful;
            return true;
        }
        let years = surprise.since.year()..=month.first_day.year();
        let day = years
            .rev()
            .find_map(|year| surprise.lawful_days(year, &self.steps))
            .map_or(month.first_day, |days| surprise.most_lenient_day(days));
        let step = surprise.step(day, Percent::default(), Source::Observed);
        let step = surprise.fit(&self.steps, step, ANY_RISE);
        let steps = with(&self.steps, step);
        if surprise.since > month.first_day
            || !is_whole(case, month)
            || surprise.is_one_off(&self.steps, &steps)
        {
            return false;
        }
        let Some(objection) = surprise.clause.objection(day, step.percent, made(&self.steps)) else {
            return false;
        };
        let most = schedule::bounds(case, month, &lawful).map_or(Money::ZERO, |bounds| bounds.most);
        let percent = step.percent.0.round_dp(2).normalize();
        let message = format!(
            "the fee rises by {percent}% to {billed} with no price-list entry behind it, and {}",
            objection.why
        );
        let finding =
            Some(breach(objection.rule, message).on_line(month, LineKind::MonthlyFee, most, billed));
        self.adjustments.push(Adjustment { topics: Topic::Start..=objection.topic, finding });
        self.steps = steps;
        true
    }
}

/// That of the month's last plan which has one.
fn clause_in<'a>(case: &Case<'a>, month: &Month<'a>) -> Option<Clause<'a>> {
    case.contract.plans_in(month.period).filter_map(|(tariff, ..)| Clause::of(tariff, case.history)).last()
}

fn announced<'a>(request: &Request<'a>) -> Option<Step<'a>> {
    let Action::IndexPrices { percent } = request.event.action else { return None };
    let (day, period) = (request.day, request.period);
    let from = if day == period.first_day() && request.event.at.second_of_day() == 0 {
        period
    } else {
        period.next()
    };
    Some(Step { day, from, percent, tariff: request.tariff, source: Source::Known })
}

/// The first day on which the account could be indexed after a month whose fee was seen.
fn first_chance(case: &Case<'_>, clause: Clause<'_>, seen: Option<Day>) -> Day {
    let entered = case.contract.plans.iter().find(|(_, plan)| plan.shares_terms_with(clause.tariff));
    seen.max(entered.map(|&(day, _)| day)).unwrap_or(Day::EARLIEST).plus_days(1)
}
