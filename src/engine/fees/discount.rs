//! What a fee discount comes to.

use super::by_days::{Holding, by_days, charge_by_days, holdings_of};
use super::value::priced_on;
use crate::domain::{LineKind, Money, Period};
use crate::engine::error::Billing;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Days, Subscription};
use crate::spec::{Price, Tariff};

/// What a plan's fee would be reduced by in a period that is yet to be billed.
pub fn fee_discount_in<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    tariff: Tariff<'c>,
    period: Period,
) -> Money {
    let day = priced_on(account, period);
    let runs = sub
        .fee_discount
        .as_ref()
        .is_some_and(|discount| (discount.first_day..=discount.last_day).contains(&day));
    if runs { account.price_or_zero(tariff, Price::FeeDiscount, day) } else { Money::ZERO }
}

/// What the open period's discount has come to by the end of today.
pub fn fee_discount_so_far<'c>(account: &AccountState<'c>, sub: &Subscription<'c>) -> Money {
    let Some(discount) = &sub.fee_discount else { return Money::ZERO };
    let days = discount.days_in(account.period) & Days::through(account.today, account.period);
    let received = |holding: Holding<'c>| {
        let price = |day| Ok(account.price_or_zero(holding.tariff, Price::FeeDiscount, day));
        by_days(account, sub, Holding { days: holding.days & days, ..holding }, price).unwrap_or_default()
    };
    holdings_of(account, sub, Days::EVERY).into_iter().map(received).sum()
}

/// Bills the open period's discount once, and counts it as received for the commitment.
pub fn bill_fee_discount<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
) -> Billing<()> {
    let period = account.period;
    let Some(mut discount) = sub.fee_discount.clone().filter(|discount| discount.billed != Some(period))
    else {
        return Ok(());
    };
    let rules = sub.terms().fee_discount.as_ref().or(discount.signed.terms.fee_discount.as_ref());
    let mut received = Money::ZERO;
    for mut holding in holdings_of(account, sub, Days::EVERY) {
        holding.days = holding.days & discount.days_in(period);
        let (tariff, Some(day)) = (holding.tariff, holding.days.first(period)) else { continue };
        let has_one = account.price_or_zero(tariff, Price::FeeDiscount, day).is_positive();
        let rule = rules.map(|rules| match (has_one, discount.lapsed) {
            (false, _) => rules.stops_rule,
            (true, true) => rules.resumes_rule,
            (true, false) if tariff != discount.signed => rules.destination_rule,
            (true, false) => rules.rule,
        });
        ledger.coverage.see(rule.filter(|_| !has_one), crate::domain::Effect::Decided);
        discount.lapsed |= !has_one;
        let price = |day| Ok(-account.price_or_zero(tariff, Price::FeeDiscount, day));
        received -= charge_by_days(
            account,
            sub,
            ledger,
            (LineKind::Discount, rule),
            holding,
            || tariff.plan.name.clone(),
            price,
        )?;
    }
    // A new lead's own commitment did not earn it.
    if let Some(commitment) = sub.commitment.as_mut().filter(|commitment| !commitment.as_member) {
        commitment.discount += received;
        commitment.service_discount += received;
    }
    discount.billed = Some(period);
    sub.fee_discount = Some(discount);
    Ok(())
}
