//! Prices that rise on a set day.

use super::value::value_on;
use crate::domain::{Currency, Day, LineKind, Money, Percent, Rounding};
use crate::engine::error::{Billing, BillingError};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Subscription};
use crate::spec::{IndexationRounding, Price, Rise, Tariff};

/// A price of one kind of line as it is listed, with the day from which it is.
#[derive(Clone, Copy)]
pub struct Listed<'c> {
    pub tariff: Tariff<'c>,
    pub kind: LineKind,
    pub amount: Money,
    pub currency: Currency,
    pub since: Day,
}

impl<'c> Listed<'c> {
    /// The rises that it has had in the period of `day`, as far as they are made by today.
    fn rises(
        self,
        account: &AccountState<'c>,
        sub: &Subscription<'c>,
        day: Day,
    ) -> impl Iterator<Item = (Day, &'c Rise)> + use<'c> {
        let through = account.period_of(day).first_day().min(account.today);
        let rises = self
            .tariff
            .terms
            .rises
            .iter()
            .filter(move |rise| rise.of.contains(&self.kind) && !self.amount.is_zero());
        let (all, began) = (rises.clone(), if sub.start_is_assumed { Day::EARLIEST } else { sub.start });
        let next = move |&after: &Day| all.clone().flat_map(|rise| rise.days(after, through)).min();
        std::iter::successors(next(&began.max(self.since)), next).flat_map(move |day| {
            rises
                .clone()
                .filter(move |rise| rise.days(day.plus_days(-1), day).next().is_some())
                .map(move |rise| (day, rise))
        })
    }

    #[inline(always)]
    pub fn risen(self, account: &AccountState<'c>, sub: &Subscription<'c>, day: Day) -> Billing<Money> {
        if self.tariff.terms.rises.is_empty() {
            return Ok(self.amount);
        }
        self.rises(account, sub, day)
            .try_fold(self.amount, |price, rise| self.after(account, sub, price, rise))
    }

    fn after(
        self,
        account: &AccountState<'c>,
        sub: &Subscription<'c>,
        price: Money,
        (day, rise): (Day, &Rise),
    ) -> Billing<Money> {
        sub.known_start(self.tariff)?;
        let places = if Rise::OF_FEES.contains(&self.kind) { 2 } else { 4 };
        let rounding = match self.tariff.readings.indexation_rounding {
            IndexationRounding::HalfUp => Rounding::HalfUp,
            IndexationRounding::Down => Rounding::Down,
        };
        let amount = self.tariff.market.convert(
            rise.amount.unwrap_or_default(),
            self.tariff.terms.currency,
            self.currency,
            places,
        );
        Ok((price.raised_by(percent_of(account, rise, day)?) + amount)
            .rounded(places, rounding)
            .max(Money::ZERO))
    }

    /// Cites the rises behind today's price, and shows their arithmetic.
    #[inline(always)]
    pub fn cite_rises(self, account: &AccountState<'c>, sub: &Subscription<'c>, ledger: &mut Ledger) {
        if self.tariff.terms.rises.is_empty() {
            return;
        }
        let mut price = self.amount;
        for (day, rise) in self.rises(account, sub, account.today) {
            let (before, Ok(after)) = (price, self.after(account, sub, price, (day, rise))) else { return };
            price = after;
            let rule = ledger.decide_if(before != after, rise.rule);
            ledger.explain(account.period, self.kind, rule, || {
                let percent = percent_of(account, rise, day).unwrap_or_default();
                let amount = rise.amount.map(|amount| format!(" and {amount}")).unwrap_or_default();
                format!("on {day} the price rose by {percent}%{amount}, from {before} to {after}")
            });
        }
    }
}

fn percent_of(account: &AccountState<'_>, rise: &Rise, day: Day) -> Billing<Percent> {
    let (margin, year) = (rise.percent.unwrap_or_default(), day.year() - 1);
    if !rise.inflation {
        return Ok(margin);
    }
    let unknown = || {
        BillingError::unknown_fact(format!("the inflation rate for {year} is not known; give it under `cpi`"))
    };
    let rate = account.cpi().iter().find(|rate| rate.year == year).ok_or_else(unknown)?.percent;
    let sum = Percent(rise.floor.map_or(rate, |floor| rate.max(floor)).0 + margin.0);
    Ok(rise.at_most.map_or(sum, |most| sum.min(most)))
}

/// A recurring fee of the list. `amount` is its figure on `day`.
pub fn listed_fee<'c>(
    account: &AccountState<'c>,
    tariff: Tariff<'c>,
    price: Price,
    amount: Money,
    day: Day,
) -> Listed<'c> {
    let kind = match price {
        Price::MinimumSpend => LineKind::MinimumSpend,
        Price::AccessFee => LineKind::AccessFee,
        Price::PrepaidMemberFee => LineKind::PrepaidMemberFee,
        _ => LineKind::MonthlyFee,
    };
    Listed {
        tariff,
        kind,
        amount,
        currency: account.currency,
        since: tariff.price_start(price, day).unwrap_or(day),
    }
}

/// What this subscription pays a month for a plan, before discounts.
pub fn fee_on<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    tariff: Tariff<'c>,
    day: Day,
) -> Billing<Money> {
    listed_fee(account, tariff, tariff.value_price(), value_on(account, tariff, day)?, day)
        .risen(account, sub, day)
}

/// What it pays for a further line that shares the plan's fee.
pub fn member_fee_on<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    tariff: Tariff<'c>,
    day: Day,
) -> Billing<Money> {
    let amount = account.price_or_zero(tariff, Price::MemberFee, day);
    listed_fee(account, tariff, Price::MemberFee, amount, day).risen(account, sub, day)
}

/// Cites the rises of a fee that is billed for the open period.
pub fn cite_fee_rises<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    tariff: Tariff<'c>,
    price: Price,
) {
    let amount = account.price_or_zero(tariff, price, account.first_day);
    listed_fee(account, tariff, price, amount, account.first_day).cite_rises(account, sub, ledger);
}
