//! What a requested indexation and an owed cut have in common.

use crate::domain::{CpiRate, Day, LineKind, Percent, Period, RuleId};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Adjustment, Subscription};
use crate::spec::IndexationDatedBy;
use crate::spec::{Indexation, InflationBandEdge};

pub const NO_CHANGE: Percent = Percent(rust_decimal::Decimal::ZERO);

/// `None` where the terms owe no cut.
pub fn cut_deadline(rate: &CpiRate, rules: &Indexation) -> Option<(Day, RuleId)> {
    rules.deflation_deadline.as_ref().map(|it| (rate.published.plus_days(it.days.cast_signed()), it.rule))
}

pub fn is_outside_band(sub: &Subscription<'_>, rate: Percent, rules: &Indexation) -> bool {
    let edge_is_outside = match sub.readings().inflation_band_edge {
        InflationBandEdge::Inclusive => false,
        InflationBandEdge::Exclusive => true,
        InflationBandEdge::ConsumerSide => rate < NO_CHANGE,
    };
    let (size, band) = (rate.0.abs(), rules.band().percent.0);
    size > band || (size == band && edge_is_outside)
}

/// The latest indexation of these terms.
pub fn last_indexed<'a, 'c>(
    account: &'a AccountState<'c>,
    sub: &Subscription<'c>,
) -> Option<&'a Adjustment<'c>> {
    account.adjustments.iter().rev().find(|adjustment| adjustment.of.shares_terms_with(sub.tariff))
}

pub fn index_from_now<'c>(
    account: &mut AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    percent: Percent,
    rule: Option<RuleId>,
) -> Option<RuleId> {
    adjust(account, sub, ledger, first_indexed_period(account), account.today, percent, rule)
}

pub fn adjust<'c>(
    account: &mut AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    from: Period,
    made: Day,
    percent: Percent,
    rule: Option<RuleId>,
) -> Option<RuleId> {
    account.adjustments.push(Adjustment { of: sub.tariff, made, from, percent });
    ledger.explain(from, LineKind::MonthlyFee, rule, || {
        format!("fees are indexed by {percent}% from this month")
    });
    ledger.decide(rule)
}

/// The first period that starts now or later.
pub fn first_indexed_period(account: &AccountState<'_>) -> Period {
    let starts_now = account.now == account.market.zone.start_of(account.first_day);
    if starts_now { account.period } else { account.period.next() }
}

/// The day that gives an indexation its year.
pub fn dated(sub: &Subscription<'_>, made: Day, from: Period) -> Day {
    match sub.readings().indexation_dated_by {
        IndexationDatedBy::Decision => made,
        IndexationDatedBy::FirstBill => from.first_day().max(made),
    }
}
