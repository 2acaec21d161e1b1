//! The handset budget that comes with a commitment.

use crate::domain::{DevicePurchase, LineKind, Money, Offer, RuleId, Share};
use crate::engine::error::{Billing, BillingError, Halt};
use crate::engine::fees::is_lower;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Fund, Subscription};
use crate::spec::{BudgetUpgrade, Price, Tariff};

fn budget_price(commitment_months: u32) -> Option<Price> {
    match commitment_months {
        12 => Some(Price::TeamBudget12),
        24 => Some(Price::TeamBudget24),
        _ => None,
    }
}

pub fn fund_for<'c>(account: &AccountState<'c>, tariff: Tariff<'c>, offer: &Offer) -> Option<Fund> {
    let price = budget_price(offer.commitment_months).filter(|_| tariff.terms.budget.is_some())?;
    let whole = tariff.price(price, account.today, account.currency);
    Some(Fund {
        left: whole.map(|whole| (whole - offer.discount).max(Money::ZERO)),
        used: offer.discount.is_positive(),
        price,
    })
}

/// The budget of a commitment that is being signed. What is left of the last one lapses.
pub fn open_budget<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    tariff: Tariff<'c>,
    offer: &Offer,
) -> Option<Fund> {
    let rules = tariff.terms.budget.as_ref()?;
    let fund = fund_for(account, tariff, offer)?;
    ledger.decide(rules.rule);
    if sub.commitment.as_ref().is_some_and(|old| old.budget.is_some()) {
        ledger.cite(rules.no_carry_over_rule);
    }
    Some(fund)
}

fn running_fund<'s, 'c>(account: &AccountState<'c>, sub: &'s Subscription<'c>) -> Option<&'s Fund> {
    sub.running_commitment(account)?.budget.as_ref()
}

fn available_in<'c>(account: &AccountState<'c>, sub: &Subscription<'c>, fund: &Fund) -> Billing<Money> {
    fund.left.ok_or_else(|| BillingError::no_price(fund.price, sub.tariff, account.today))
}

/// A purchase's benefit, which under terms with a budget must come out of it. `drawn` already has.
pub fn benefit_within_budget<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    purchase: &DevicePurchase,
    drawn: Money,
) -> Result<Money, Halt> {
    let Some(rules) = &sub.terms().budget else { return Ok(purchase.benefit) };
    if purchase.benefit.is_zero() && !purchase.use_budget {
        return Ok(Money::ZERO);
    }
    let fund = match purchase.offer.commitment_months {
        0 => running_fund(account, sub).cloned(),
        _ => fund_for(account, sub.tariff, &purchase.offer),
    };
    ledger.require(fund.is_some(), rules.in_commitment_rule)?;
    let available = available_in(account, sub, &fund.ok_or(Halt::Refused(None))?)? + drawn;
    let asked = if purchase.use_budget { available } else { purchase.benefit };
    let most =
        (purchase.price - sub.tariff.stated(rules.lowest_price.amount, account.first_day)).max(Money::ZERO);
    if asked >= most {
        ledger.decide_if(asked > most, rules.lowest_price.rule);
    }
    ledger.require(asked.min(most) <= available, rules.rule)?;
    Ok(asked.min(most))
}

pub fn spend_budget<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, amount: Money) {
    if let Some(fund) = sub.running_commitment_mut(account).and_then(|commitment| commitment.budget.as_mut())
    {
        fund.left = fund.left.map(|left| left - amount);
        fund.used |= amount.is_positive();
    }
}

/// Pays off another plan's commitment from the budget, and bills what that does not cover.
pub fn settle_old_commitment<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    remaining: Money,
    in_cash: bool,
    budget_rule: RuleId,
    cash_rule: RuleId,
) -> Billing<()> {
    let fund = running_fund(account, sub).filter(|_| !in_cash);
    let from_budget =
        fund.map_or(Ok(Money::ZERO), |fund| available_in(account, sub, fund))?.min(remaining.to_cents());
    spend_budget(account, sub, from_budget);
    ledger.cite(budget_rule);
    if remaining.to_cents() > from_budget {
        ledger.charge(sub, LineKind::ExitFee, remaining - from_budget, cash_rule, || {
            format!(
                "{} left of the old commitment, less {} from the budget",
                remaining.to_cents(),
                from_budget.to_cents()
            )
        });
    }
    Ok(())
}

/// A move up adds to the budget, a move down caps it, and a move to other terms ends it.
pub fn move_budget<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
) -> Billing<()> {
    let Some((commitment, fund)) = sub.running_commitment(account).zip(running_fund(account, sub)) else {
        return Ok(());
    };
    let budget_of = |tariff: Tariff<'c>| tariff.price(fund.price, account.today, account.currency);
    let rules = to.terms.budget.as_ref().filter(|_| to.shares_terms_with(sub.tariff));
    let (last_day, start) = (sub.last_day_of(account, commitment), commitment.start);
    let days = match to.readings.budget_upgrade {
        BudgetUpgrade::RemainingDays => last_day.days_since(account.today) + 1,
        BudgetUpgrade::ElapsedDays => account.today.days_since(start),
    };
    let share = Share::of(days.unsigned_abs(), last_day.days_since(start).unsigned_abs() + 1);
    let is_up = is_lower(account, sub.tariff, to)?;
    let left = match (fund.left, budget_of(sub.tariff), budget_of(to)) {
        _ if rules.is_none() => Some(Money::ZERO),
        (Some(left), Some(old), Some(new)) if is_up => {
            Some(left + (new - old).max(Money::ZERO).share(share).to_cents())
        }
        (Some(left), _, Some(new)) if !is_up => Some(left.min(new)),
        _ => None,
    };
    ledger.decide(rules.filter(|_| is_up).map(|rules| rules.upgrade_rule));
    sub.commitment.iter_mut().flat_map(|commitment| &mut commitment.budget).for_each(|fund| fund.left = left);
    Ok(())
}
