//! The geometry of the chart of differences by month: overcharges up, undercharges down.

use std::collections::{BTreeMap, BTreeSet};

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;
use serde::Serialize;

use super::wording::{amount, number};
use crate::domain::{Currency, Money, YearMonth};
use crate::results::Stake;

/// The plot's size in the drawing's own units.
const WIDTH: u32 = 840;
const HEIGHT: u32 = 170;
const WIDEST_SLOT: u32 = 120;
const MOST_LABELS: u32 = 12;
/// Beyond this many months, only those with findings get a place.
const LONGEST_SPAN: i32 = 120;

#[derive(Serialize)]
pub struct Chart {
    /// The currency, or `None` for a chart of counts.
    currency: Option<Currency>,
    /// How far down the zero line is.
    axis: u32,
    highest: Option<String>,
    lowest: Option<String>,
    bars: Vec<Bar>,
}

#[derive(Serialize)]
struct Bar {
    month: YearMonth,
    labelled: bool,
    middle: f32,
    width: f32,
    up: u32,
    down: u32,
    over: String,
    under: String,
}

/// One for each currency, or else one of the counts.
pub fn charts(by_month: &BTreeMap<YearMonth, Stake>) -> Vec<Chart> {
    let currencies: BTreeSet<Currency> =
        by_month.values().flat_map(|stake| stake.gross().0.into_keys()).collect();
    if currencies.is_empty() {
        let counts = by_month.iter().map(|(&month, stake)| (month, (stake.count.into(), Decimal::ZERO)));
        return Vec::from_iter(chart(None, &counts.collect()));
    }
    let in_currency = |currency| {
        let sums = |stake: &Stake| {
            (stake.overcharged.get(currency).decimal(), stake.undercharged.get(currency).decimal())
        };
        let months = by_month.iter().filter(|(_, stake)| !stake.gross().get(currency).is_zero());
        chart(Some(currency), &months.map(|(&month, stake)| (month, sums(stake))).collect())
    };
    currencies.into_iter().filter_map(in_currency).collect()
}

fn chart(currency: Option<Currency>, values: &BTreeMap<YearMonth, (Decimal, Decimal)>) -> Option<Chart> {
    let (&first, &last) = values.keys().next().zip(values.keys().next_back())?;
    let is_long = last.months_since(first) >= LONGEST_SPAN;
    let months: Vec<YearMonth> =
        first.through(last).filter(|month| !is_long || values.contains_key(month)).collect();
    let highest = values.values().map(|value| value.0).max()?;
    let lowest = values.values().map(|value| value.1).max()?;
    let height = |value: Decimal| {
        let share = value.checked_div(highest + lowest).unwrap_or_default();
        (share * Decimal::from(HEIGHT)).ceil().to_u32().unwrap_or_default()
    };
    let shown = |value: Decimal| match currency {
        Some(_) => amount(Money::from_decimal(value)),
        None => number(value.to_u64().unwrap_or_default()),
    };
    let slot = (WIDTH as f32 / months.len() as f32).min(WIDEST_SLOT as f32);
    let every = (months.len() as u32).div_ceil(MOST_LABELS);
    let bar = |(&month, index): (&YearMonth, u32)| {
        let (over, under) = values.get(&month).copied().unwrap_or_default();
        Bar {
            month,
            labelled: index % every == 0,
            middle: slot * (index as f32 + 0.5),
            width: slot * 0.6,
            up: height(over),
            down: height(under),
            over: shown(over),
            under: shown(under),
        }
    };
    Some(Chart {
        currency,
        axis: height(highest),
        highest: (!highest.is_zero()).then(|| shown(highest)),
        lowest: (!lowest.is_zero()).then(|| shown(lowest)),
        bars: months.iter().zip(0..).map(bar).collect(),
    })
}
