//! The discounts that a plan itself gives, for some of a subscription's periods.

use super::by_days::{Holding, by_days, charge_by_days, holdings_of};
use super::rises::fee_on;
use crate::domain::{Day, LineKind, Money, Period};
use crate::engine::error::Billing;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Days, Subscription};
use crate::spec::{Discount, Tariff};

/// What these discounts take off a month's fee, which is never more than the fee.
fn taken_off<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    (tariff, discounts): (Tariff<'c>, &[Discount]),
    period: Period,
    day: Day,
) -> Billing<Money> {
    if discounts.is_empty() {
        return Ok(Money::ZERO);
    }
    let (fee, mut sum) = (fee_on(account, sub, tariff, day)?, Money::ZERO);
    for discount in discounts {
        let is_lasting = discount.after == 0 && discount.periods.is_none();
        if is_lasting || discount.holds_in(sub.number_of(period, tariff)?) {
            sum += discount.percent.map_or(Money::ZERO, |percent| fee.raised_by(percent) - fee);
            sum += tariff.stated_in(discount.amount.unwrap_or_default(), account.currency);
        }
    }
    Ok(sum.min(fee))
}

/// For a whole period, at the fee of `day`.
pub fn plan_discount_in<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    tariff: Tariff<'c>,
    period: Period,
    day: Day,
) -> Billing<Money> {
    taken_off(account, sub, (tariff, &tariff.plan.discounts), period, day)
}

/// Goes with each charge of the plan's fee.
pub fn bill_plan_discounts<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    holding: Holding<'c>,
) -> Billing<()> {
    let (tariff, all) = (holding.tariff, &holding.tariff.plan.discounts);
    for (place, discount) in all.iter().enumerate() {
        let first = |count: usize, day| taken_off(account, sub, (tariff, &all[..count]), account.period, day);
        let price = |day| Ok(first(place, day)? - first(place + 1, day)?);
        if !by_days(account, sub, holding, price)?.is_zero() {
            let what = || {
                discount.percent.map_or(tariff.plan.name.clone(), |percent| format!("{percent}% of the fee"))
            };
            charge_by_days(
                account,
                sub,
                ledger,
                (LineKind::Discount, Some(discount.rule)),
                holding,
                what,
                price,
            )?;
        }
    }
    Ok(())
}

/// Counts the open period's discounts as received for the holder's commitment.
pub fn count_plan_discounts<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>) -> Billing<()> {
    let has_some = sub.this_period.segments.iter().any(|segment| !segment.tariff.plan.discounts.is_empty());
    let Some(commitment) = sub.commitment.as_ref().filter(|it| has_some && !it.as_member) else {
        return Ok(());
    };
    let mut received = Money::ZERO;
    for holding in holdings_of(account, sub, Days::EVERY) {
        let holding =
            Holding { days: holding.days & Days::from(commitment.start, account.period), ..holding };
        received += by_days(account, sub, holding, |day| {
            plan_discount_in(account, sub, holding.tariff, account.period, day)
        })?;
    }
    for commitment in sub.commitment.iter_mut() {
        commitment.discount += received;
        commitment.service_discount += received;
    }
    Ok(())
}
