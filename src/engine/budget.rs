//! The handset budget that comes with a commitment.

use super::BillingError;
use super::contract::Contract;
use super::verdict::{Billing, Halt};
use crate::domain::{DevicePurchase, LineKind, Money, Offer, RuleId, Share};
use crate::spec::{BudgetUpgrade, Price, Tariff};

#[derive(Clone)]
pub struct Fund {
    /// `None` if the price list has no budget: an error only once it is needed.
    pub left: Option<Money>,
    pub used: bool,
    price: Price,
}

fn budget_price(commitment_months: u32) -> Option<Price> {
    match commitment_months {
        12 => Some(Price::TeamBudget12),
        24 => Some(Price::TeamBudget24),
        _ => None,
    }
}

impl<'c> Contract<'c> {
    pub fn fund_for(&self, tariff: Tariff<'c>, offer: &Offer) -> Option<Fund> {
        let price = budget_price(offer.commitment_months).filter(|_| tariff.terms.budget.is_some())?;
        let whole = tariff.price(price, self.today, self.month.currency);
        Some(Fund {
            left: whole.map(|whole| (whole - offer.discount).max(Money::ZERO)),
            used: offer.discount.is_positive(),
            price,
        })
    }

    /// The budget of a commitment that is being signed. What is left of the last one lapses.
    pub fn open_budget(&mut self, tariff: Tariff<'c>, offer: &Offer) -> Option<Fund> {
        let rules = tariff.terms.budget.as_ref()?;
        let fund = self.fund_for(tariff, offer)?;
        self.cite(rules.rule);
        if self.commitment.as_ref().is_some_and(|old| old.budget.is_some()) {
            self.cite(rules.no_carry_over_rule);
        }
        Some(fund)
    }

    fn running_fund(&self) -> Option<&Fund> {
        self.running_commitment()?.budget.as_ref()
    }

    fn available(&self, fund: &Fund) -> Billing<Money> {
        fund.left.ok_or_else(|| BillingError::no_price(fund.price, self.tariff, self.today))
    }

    /// A purchase's benefit, which under terms with a budget must come out of it. `drawn` already has.
    pub fn benefit_within_budget(&mut self, purchase: &DevicePurchase, drawn: Money) -> Result<Money, Halt> {
        let Some(rules) = &self.terms().budget else { return Ok(purchase.benefit) };
        if purchase.benefit.is_zero() && !purchase.use_budget {
            return Ok(Money::ZERO);
        }
        let fund = match purchase.offer.commitment_months {
            0 => self.running_fund().cloned(),
            _ => self.fund_for(self.tariff, &purchase.offer),
        };
        self.require(fund.is_some(), rules.in_commitment_rule)?;
        let available = self.available(&fund.ok_or(Halt::Refused(None))?)? + drawn;
        let asked = if purchase.use_budget { available } else { purchase.benefit };
        let most = (purchase.price - self.tariff.stated(rules.lowest_price.amount, self.month.first_day))
            .max(Money::ZERO);
        if asked >= most {
            self.cite(rules.lowest_price.rule);
        }
        self.require(asked.min(most) <= available, rules.rule)?;
        Ok(asked.min(most))
    }

    pub fn spend_budget(&mut self, amount: Money) {
        if let Some(fund) = self.running_commitment_mut().and_then(|commitment| commitment.budget.as_mut()) {
            fund.left = fund.left.map(|left| left - amount);
            fund.used |= amount.is_positive();
        }
    }

    /// Pays off another plan's commitment from the budget, and bills what that does not cover.
    pub fn settle_old_commitment(
        &mut self,
        remaining: Money,
        in_cash: bool,
        budget_rule: RuleId,
        cash_rule: RuleId,
    ) -> Billing<()> {
        let fund = self.running_fund().filter(|_| !in_cash);
        let from_budget =
            fund.map_or(Ok(Money::ZERO), |fund| self.available(fund))?.min(remaining.to_cents());
        self.spend_budget(from_budget);
        self.cite(budget_rule);
        if remaining.to_cents() > from_budget {
            self.charge(LineKind::ExitFee, remaining - from_budget, cash_rule, |_| {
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
    pub fn move_budget(&mut self, to: Tariff<'c>) -> Billing<()> {
        let Some((commitment, fund)) = self.running_commitment().zip(self.running_fund()) else {
            return Ok(());
        };
        let budget_of = |tariff: Tariff<'c>| tariff.price(fund.price, self.today, self.month.currency);
        let rules = to.terms.budget.as_ref().filter(|_| to.shares_terms_with(self.tariff));
        let (last_day, start) = (self.last_day_of(commitment), commitment.start);
        let days = match to.readings.budget_upgrade {
            BudgetUpgrade::RemainingDays => last_day.days_since(self.today) + 1,
            BudgetUpgrade::ElapsedDays => self.today.days_since(start),
        };
        let share = Share::of(days.unsigned_abs(), last_day.days_since(start).unsigned_abs() + 1);
        let is_up = self.is_lower(self.tariff, to)?;
        let left = match (fund.left, budget_of(self.tariff), budget_of(to)) {
            _ if rules.is_none() => Some(Money::ZERO),
            (Some(left), Some(old), Some(new)) if is_up => {
                Some(left + (new - old).max(Money::ZERO).share(share).to_cents())
            }
            (Some(left), _, Some(new)) if !is_up => Some(left.min(new)),
            _ => None,
        };
        self.cite(rules.filter(|_| is_up).map(|rules| rules.upgrade_rule));
        self.commitment
            .iter_mut()
            .flat_map(|commitment| &mut commitment.budget)
            .for_each(|fund| fund.left = left);
        Ok(())
    }

    pub fn budget_at_month_end(&self) -> Option<Money> {
        let runs_on = self.end.is_none() && self.terms().budget.is_some();
        self.running_fund().filter(|_| runs_on)?.left.map(Money::to_cents)
    }
}
