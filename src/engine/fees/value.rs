//! A plan's value, and how plans rank by it.

use crate::domain::{Day, Money, Period, Rounding};
use crate::engine::error::Billing;
use crate::engine::state::{AccountState, Adjustment};
use crate::spec::NextLowerAmong;
use crate::spec::{IndexationRounding, Tariff};

pub fn is_on_sale<'c>(account: &AccountState<'c>, tariff: Tariff<'c>) -> bool {
    tariff.plan.closed.as_ref().is_none_or(|closed| account.today < closed.from)
}

pub fn is_lower<'c>(account: &AccountState<'c>, tariff: Tariff<'c>, than: Tariff<'c>) -> Billing<bool> {
    Ok(value_on(account, tariff, account.today)? < value_on(account, than, account.today)?)
}

/// Whether it is lower, with no plan in between that the move could have gone to.
pub fn is_next_lower<'c>(account: &AccountState<'c>, tariff: Tariff<'c>, than: Tariff<'c>) -> Billing<bool> {
    let is_sibling =
        |other: Tariff<'c>| other.shares_terms_with(tariff) && other.plan.family == tariff.plan.family;
    // Terms list their plans by size, so one with no price matters only if it is listed between the two.
    let mut is_between = false;
    for other in
        account.catalog.tariffs().filter(|&other| is_sibling(other) || is_step(account, other, tariff, than))
    {
        is_between ^= other == tariff || other == than;
        let needs_price = is_sibling(other) && (is_between || !is_sibling(than));
        if !is_on_sale(account, other) || (!needs_price && value_on(account, other, account.today).is_err()) {
            continue;
        }
        if is_lower(account, tariff, other)? && is_lower(account, other, than)? {
            return Ok(false);
        }
    }
    is_lower(account, tariff, than)
}

/// Whether a plan outside the destination's family counts as a step. Nothing says when a plan that is
/// known only by name was sold, or one of third terms before their edition.
fn is_step<'c>(account: &AccountState<'c>, plan: Tariff<'c>, to: Tariff<'c>, from: Tariff<'c>) -> bool {
    let (terms, today) = (plan.terms, account.today);
    let keeps_family =
        from.terms.plan_change.in_commitment.as_ref().is_some_and(|it| it.same_family_rule.is_some());
    if terms.name_only || plan.market.id != to.market.id || (keeps_family && to.shares_terms_with(from)) {
        return false;
    }
    let looks_further =
        !to.shares_terms_with(from) || from.readings.next_lower_among == NextLowerAmong::AllPlans;
    let is_sold = match &terms.entry.window {
        Some(window) => window.from <= today && window.until.is_none_or(|last| today <= last),
        None => terms.edition.as_ref().is_none_or(|edition| edition.from <= today),
    };
    plan.shares_terms_with(to) || plan.shares_terms_with(from) || (looks_further && is_sold)
}

/// The day whose prices stand for a period that is yet to be billed.
pub fn priced_on(account: &AccountState<'_>, period: Period) -> Day {
    period.first_day().max(account.today)
}

/// A plan's monthly fee or minimum spend on a day, in the open bill's currency.
pub fn value_on<'c>(account: &AccountState<'c>, tariff: Tariff<'c>, day: Day) -> Billing<Money> {
    let price = tariff.value_price();
    let listed = account.price(tariff, price, day)?;
    let rounding = match tariff.readings.indexation_rounding {
        IndexationRounding::HalfUp => Rounding::HalfUp,
        IndexationRounding::Down => Rounding::Down,
    };
    let applies = |adjustment: &&Adjustment<'c>| {
        let first_day = adjustment.from.first_day();
        adjustment.of.shares_terms_with(tariff)
            && first_day <= day
            && tariff.price_start(price, day) <= Some(first_day)
    };
    Ok(account
        .adjustments
        .iter()
        .filter(applies)
        .fold(listed, |fee, adjustment| fee.raised_by(adjustment.percent).rounded(2, rounding)))
}
