//! A monthly price for some of the days of a period.

use crate::domain::{Day, LineKind, Money, RuleId, Share};
use crate::engine::error::Billing;
use crate::engine::ledger::{Ledger, shown};
use crate::engine::state::{AccountState, Days, Segment, Subscription};
use crate::spec::{Proration, Tariff};

/// The days on which something was held under one plan, out of all the days it was held.
#[derive(Clone, Copy)]
pub struct Holding<'c> {
    pub tariff: Tariff<'c>,
    pub days: Days,
    pub of: Days,
}

/// The days of `held` under each of the month's plans.
pub fn holdings_of<'c>(account: &AccountState<'c>, sub: &Subscription<'c>, held: Days) -> Vec<Holding<'c>> {
    let of = held & sub.contract_days(account);
    let holding = |segment: &Segment<'c>| Holding { tariff: segment.tariff, days: segment.days & of, of };
    sub.this_period.segments.iter().map(holding).filter(|holding| holding.days != Days::NONE).collect()
}

/// The part of a month that a holding pays for.
fn share_of_month<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    holding: Holding<'c>,
    days: Days,
) -> Share {
    let whole = match holding.tariff.readings.proration {
        Proration::ByDays => account.period.days(),
        Proration::FullFee => holding.of.count(),
    };
    Share::of((days & !sub.this_period.suspended).count(), whole)
}

/// The runs of a holding's days between changes of price, each with the day of its price and its share.
fn stretches<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    holding: Holding<'c>,
) -> impl Iterator<Item = (Day, Share)> {
    let (period, mut rest) = (account.period, holding.days);
    std::iter::from_fn(move || {
        let day = rest.first(period)?;
        let next_change = holding.tariff.price_changes().find(|&change| change > day);
        let later = next_change.map_or(Days::NONE, |change| Days::from(change, period));
        let share = share_of_month(account, sub, holding, rest & !later);
        rest = rest & later;
        Some((holding.tariff.fees_dated(day, period.first_day()), share))
    })
}

/// A monthly price for the days of a holding, each day at its own price.
pub fn by_days<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    holding: Holding<'c>,
    price: impl Fn(Day) -> Billing<Money>,
) -> Billing<Money> {
    stretches(account, sub, holding).map(|(day, share)| Ok(price(day)?.share(share))).sum()
}

/// Bills a monthly price for the days of a holding, and returns the amount.
pub fn charge_by_days<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    (kind, rule): (LineKind, Option<RuleId>),
    holding: Holding<'c>,
    what: impl FnOnce() -> String,
    price: impl Fn(Day) -> Billing<Money>,
) -> Billing<Money> {
    let amount = by_days(account, sub, holding, &price)?;
    if amount.is_zero() && rule.is_none() {
        return Ok(amount);
    }
    ledger.charge(sub, kind, amount, rule, || {
        let words =
            |(day, share)| format!("{} a month for {share} days", shown(price(day).unwrap_or_default()));
        format!("{}: {}", what(), Vec::from_iter(stretches(account, sub, holding).map(words)).join(", then "))
    });
    Ok(amount)
}
