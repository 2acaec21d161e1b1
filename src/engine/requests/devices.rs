//! Buying a device.

use super::budget::{benefit_within_budget, spend_budget};
use super::commitment::{check_offer, commit_member, sign};
use super::device_debts::settle_replaced_device;
use super::direct_debit::{
    check_device_reduction, direct_debit_reduction, grant_direct_debit, stack_reduction_on_device,
};
use super::fee_discount::earn_fee_discount;
use crate::domain::{DevicePurchase, Money, Offer, RuleId, Share};
use crate::engine::error::{Billing, Check, Verdict};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Benefit, Commitment, Device, Subscription};
use crate::spec::{InstalmentRemainder, Tariff};

pub fn buy_device<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    purchase: &DevicePurchase,
) -> Verdict {
    check_purchase(account, sub, ledger, line, purchase, sub.tariff)?;
    let budget_rule = sub.terms().budget.as_ref().map(|budget| budget.rule);
    let stated = stated_at_signing(account, sub, line, purchase);
    let benefit = benefit_within_budget(account, sub, ledger, purchase, stated)?;
    let stated = stated.min(benefit);
    let binds_member =
        line != sub.holder && purchase.offer.commitment_months > 0 && !sub.terms().commitment.none;
    if binds_member && budget_rule.is_none() {
        commit_member(account, sub, ledger, line, &purchase.offer)?;
    } else if line != sub.holder && budget_rule.is_none() {
        grant_direct_debit(account, sub, Some(line), sub.tariff, &purchase.offer);
        sign(
            account,
            sub,
            ledger,
            sub.tariff,
            &Offer { direct_debit_discount: false, ..purchase.offer.clone() },
        );
    } else {
        sign(account, sub, ledger, sub.tariff, &purchase.offer);
    }
    if budget_rule.is_some() {
        spend_budget(account, sub, benefit - stated);
    }
    let replaced_rule = settle_replaced_device(account, sub, ledger, line);
    let rule =
        take_device(account, sub, ledger, line, purchase, benefit, sub.lines[line].plan_beside(sub.tariff))?;
    if let Some(commitment) = commitment_behind(account, sub, line) {
        commitment.unclaimed = (commitment.unclaimed - stated).max(Money::ZERO);
        commitment.discount -= stated;
    }
    Ok(replaced_rule.or(rule).or(budget_rule))
}

/// The commitment that a line's purchases come under. A shared budget binds the holder.
fn commitment_behind<'s, 'c>(
    account: &AccountState<'c>,
    sub: &'s mut Subscription<'c>,
    line: usize,
) -> Option<&'s mut Commitment<'c>> {
    if line == sub.holder || sub.terms().budget.is_some() {
        sub.running_commitment_mut(account)
    } else {
        sub.lines[line].commitment.as_mut()?.part_mut(|part| part.start <= account.today)
    }
}

/// A `discount` is all the benefit received for committing, so it already holds that of a handset
/// bought on the same day. This is how much of it.
fn stated_at_signing<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    line: usize,
    purchase: &DevicePurchase,
) -> Money {
    let (today, has_budget) = (account.today, sub.terms().budget.is_some());
    let signed = commitment_behind(account, sub, line).filter(|commitment| commitment.start == today);
    let signed = signed
        .filter(|signed| purchase.offer.commitment_months == 0 || !(has_budget || signed.is_on_trial(today)));
    signed.map_or(Money::ZERO, |commitment| commitment.unclaimed.min(purchase.benefit))
}

pub fn check_purchase<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    purchase: &DevicePurchase,
    tariff: Tariff<'c>,
) -> Check {
    purchase.benefit_on.keys().try_for_each(|id| account.plan_named(id).map(drop))?;
    ledger.require(!sub.lines[line].is_prepaid(), None)?;
    check_offer(account, ledger, tariff, &purchase.offer)?;
    check_device_reduction(account, sub, ledger, line, tariff, &purchase.offer)
}

/// Hands over a device whose offer is signed.
pub fn take_device<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    purchase: &DevicePurchase,
    benefit: Money,
    tariff: Tariff<'c>,
) -> Billing<Option<RuleId>> {
    let (rules, period) = (&tariff.terms.devices, account.period);
    let reduction = direct_debit_reduction(account, tariff, &purchase.offer).min(purchase.price - benefit);
    let price = purchase.price - benefit - reduction;
    ledger.device_price = Some(price);
    if let Some(commitment) = commitment_behind(account, sub, line) {
        commitment.discount += benefit + reduction;
    }

    let elsewhere = purchase.benefit_on.iter().map(|(id, &amount)| Ok((account.plan_named(id)?, amount)));
    let elsewhere = elsewhere
        .filter(|entry| !matches!(entry, Ok((plan, _)) if *plan == tariff))
        .collect::<Billing<_>>()?;
    let earned = rules.benefit.as_ref().filter(|_| benefit.is_positive());
    let benefit_rule = ledger.cite(earned.map(|rules| rules.rule));
    let is_deferred = purchase.instalments > 0 && ledger.decide(rules.next_month_rule).is_some();
    let stacked = stack_reduction_on_device(account, sub, line);
    let number = sub.devices().map(|device| device.number + 1).max().unwrap_or(0);
    ledger.decide(earned.and_then(|rules| rules.invoice_rule));
    let mut device = Device {
        number,
        remainder: Money::ZERO,
        instalment: price.share(Share::of(1u32, purchase.instalments)),
        instalments_left: purchase.instalments,
        first_period: if is_deferred { period.next() } else { period },
        rule: rules.next_month_rule.or(benefit_rule),
        benefit: earned.map(|rules| Benefit {
            rules,
            tariff,
            amount: benefit,
            stacked,
            bought: period,
            outright: purchase.instalments == 0,
            elsewhere,
        }),
    };
    if tariff.readings.instalment_remainder != InstalmentRemainder::Equal {
        device.add_up_to(price);
    }
    sub.lines[line].devices.push(device);
    let earns_discount = purchase.instalments > 0 && line == sub.holder;
    Ok(earns_discount.then(|| earn_fee_discount(account, sub, ledger, tariff)).flatten().or(benefit_rule))
}
