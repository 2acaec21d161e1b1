//! The days on which something changes for a plan.

use super::moves::Move;
use crate::domain::Day;
use crate::spec::Tariff;

/// Stands in for the edition of terms that name no date at all: 2024-01-01.
const UNDATED: i32 = 19_723;
/// Histories start between 1975 and 2190, so that all their dates can be written.
const STARTS: (i32, i32) = (1826, 80_354);

/// A dated change, and the move that shows it. `None` stands for any.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct BoundaryDate {
    pub day: Day,
    pub shown_by: Option<Move>,
}

/// The days on which an ordinary history of a plan starts.
#[derive(Clone, Copy, Debug)]
pub struct Era {
    pub first: Day,
    pub last: Day,
}

impl Era {
    pub fn of(tariff: Tariff<'_>) -> Era {
        let days = || of_terms(tariff).into_iter().map(|boundary_date| boundary_date.day);
        let undated = || tariff.price_changes().min().unwrap_or(Day::from_number(UNDATED));
        let mut first = days().min().unwrap_or_else(undated);
        let mut last = days().max().unwrap_or(first).max(first.plus_months(36));
        if let Some(closed) = &tariff.plan.closed {
            (first, last) = (first.min(closed.from.plus_days(-365)), closed.from.plus_days(-1));
        }
        if let Some(window) = &tariff.terms.entry.window {
            (first, last) = (window.from, window.until.unwrap_or(last).min(last));
        }
        if !is_priced(tariff, first) {
            first = tariff.price_changes().filter(|&day| is_priced(tariff, day)).min().unwrap_or(first);
            last = if last < first { first.plus_months(12) } else { last };
        }
        Era { first: writable(first), last: writable(last.max(first)) }
    }
}

pub fn writable(start: Day) -> Day {
    Day::from_number(start.number().clamp(STARTS.0, STARTS.1))
}

pub fn is_priced(tariff: Tariff<'_>, day: Day) -> bool {
    tariff.price_start(tariff.value_price(), day).is_some()
}

/// Whether a newcomer can have the plan on this day.
pub fn is_on_sale(tariff: Tariff<'_>, day: Day) -> bool {
    let window = tariff.terms.entry.window.as_ref();
    let in_window =
        window.is_none_or(|window| window.from <= day && window.until.is_none_or(|last| day <= last));
    in_window && tariff.plan.closed.as_ref().is_none_or(|closed| day < closed.from)
}

/// The days on which it changes whether a plan, or its trial, can be had.
pub fn sale_edges(tariff: Tariff<'_>) -> Vec<Day> {
    let (plan, terms, window) = (tariff.plan, tariff.terms, tariff.terms.entry.window.as_ref());
    let firsts = [
        window.map(|window| window.from),
        plan.closed.as_ref().map(|closed| closed.from),
        plan.earlier_edition.as_ref().map(|edition| edition.from),
    ];
    let lasts =
        [window.and_then(|window| window.until), terms.trial.as_ref().and_then(|trial| trial.offered_until)];
    firsts.into_iter().flatten().chain(lasts.into_iter().flatten().map(|last| last.plus_days(1))).collect()
}

/// In order of date.
pub fn boundary_dates(tariff: Tariff<'_>) -> Vec<BoundaryDate> {
    let (market, era) = (tariff.market, Era::of(tariff));
    let mut all = of_terms(tariff);
    let mut add = |day: Day, shown_by| all.push(BoundaryDate { day, shown_by });
    tariff.price_changes().for_each(|day| add(day, None));
    let is_near = |day: &Day| (era.first..=era.last.plus_months(120)).contains(day);
    market.changeover.iter().map(|changeover| changeover.from).filter(is_near).for_each(|day| add(day, None));
    market.roam_like_home_from.into_iter().filter(is_near).for_each(|day| add(day, Some(Move::Roam)));
    tariff.rate_table().changes().filter(is_near).for_each(|day| add(day, Some(Move::Rate)));
    let rises = tariff.terms.rises.iter().flat_map(|rise| rise.days(era.first, rise.on.unwrap_or(era.last)));
    rises.filter(is_near).for_each(|day| add(day, None));
    let leap_days = (era.first.year()..=era.last.year() + 2).filter_map(|year| Day::new(year, 2, 29));
    leap_days.filter(is_near).take(1).for_each(|day| add(day, None));
    all.sort();
    all.dedup();
    all
}

fn of_terms(tariff: Tariff<'_>) -> Vec<BoundaryDate> {
    let (plan, terms) = (tariff.plan, tariff.terms);
    let mut all = Vec::new();
    let mut add = |day: Option<Day>, shown_by| all.extend(day.map(|day| BoundaryDate { day, shown_by }));
    let after = |last: Option<Day>| last.map(|day| day.plus_days(1));
    for dated in [&terms.edition, &plan.earlier_edition] {
        add(dated.as_ref().map(|dated| dated.from), None);
    }
    add(plan.closed.as_ref().map(|closed| closed.from), Some(Move::ChangePlan));
    for allowance in &plan.allowances {
        let throttle = allowance.then.as_ref().and_then(|then| then.starts.as_ref());
        let dated = [allowance.new_customers.as_ref(), allowance.permanent.as_ref(), throttle];
        for day in dated
            .map(|rule| rule.map(|rule| rule.from))
            .into_iter()
            .chain([allowance.from, after(allowance.until)])
        {
            add(day, Some(Move::Exhaust(allowance.of)));
        }
    }
    if let Some(window) = &terms.entry.window {
        add(Some(window.from), None);
        add(after(window.until), Some(Move::ChangePlan));
    }
    add(after(terms.trial.as_ref().and_then(|trial| trial.offered_until)), None);
    for included in terms.options.included.iter().filter(|included| included.plans.contains(&plan.id)) {
        add(included.from, Some(Move::Options));
    }
    let free_app = terms.free_app.as_ref().filter(|app| app.plans.contains(&plan.id));
    add(free_app.and_then(|app| Some(app.closed.as_ref()?.from)), Some(Move::FreeApp));
    let blocks = terms.data_blocks.as_ref().filter(|blocks| blocks.plans.contains(&plan.id));
    add(blocks.and_then(|blocks| Some(blocks.abolished.as_ref()?.from)), Some(Move::DataBlocks));
    add(
        terms.indexation.as_ref().and_then(|indexation| Some(indexation.starts.as_ref()?.from)),
        Some(Move::Index),
    );
    add(after(terms.early_upgrade.as_ref().map(|upgrade| upgrade.signed_after)), Some(Move::EarlyUpgrade));
    all
}
