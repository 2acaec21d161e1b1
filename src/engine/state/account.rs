//! What all of an account's subscriptions share: its settings, its clock and the indexed fees.

use crate::domain::{CpiRate, Currency, Day, History, Moment, Money, Payments, Percent, Period, Usage};
use crate::engine::error::{Billing, BillingError};
use crate::spec::{Catalog, Market, Price, Tariff};

pub struct AccountState<'c> {
    pub catalog: &'c Catalog,
    pub market: &'c Market,
    pub from: Option<Day>,
    pub usage_from: Option<Day>,
    pub until: Period,
    pub payments: Payments,
    /// The history's own series, in place of the market's.
    pub own_cpi: Option<Vec<CpiRate>>,

    pub now: Moment,
    pub today: Day,
    /// The open period. Its days and its currency are kept beside it, since every record needs them.
    pub period: Period,
    pub first_day: Day,
    pub last_day: Day,
    pub currency: Currency,
    pub adjustments: Vec<Adjustment<'c>>,
    pub direct_debit_cancelled: bool,
}

impl<'c> AccountState<'c> {
    pub fn new(catalog: &'c Catalog, market: &'c Market, settings: &History, now: Moment) -> Self {
        let period = settings.cycle.period_of(now.day());
        AccountState {
            catalog,
            market,
            from: settings.from,
            usage_from: settings.usage_from,
            until: settings.cycle.period_of(settings.until),
            payments: settings.payments,
            own_cpi: settings.cpi.clone(),
            now,
            today: now.day(),
            period,
            first_day: period.first_day(),
            last_day: period.last_day(),
            currency: market.currency_on(period.first_day()),
            adjustments: Vec::new(),
            direct_debit_cancelled: false,
        }
    }

    pub fn turn_period(&mut self) {
        self.period = self.period.next();
        (self.first_day, self.last_day) = (self.period.first_day(), self.period.last_day());
        self.currency = self.market.currency_on(self.first_day);
        (self.now, self.today) = (self.market.zone.start_of(self.first_day), self.first_day);
    }

    /// The instant at which a calendar month starts inside the open period, unless the two start together.
    pub fn month_turn(&self) -> Option<i64> {
        let first = self.period.name().next().first_day();
        (first <= self.last_day).then(|| self.market.zone.start_of(first).unix())
    }

    pub fn period_of(&self, day: Day) -> Period {
        self.period.cycle().period_of(day)
    }

    /// The currency of the bill that a day falls on.
    pub fn currency_on(&self, day: Day) -> Currency {
        self.market.currency_on(self.period_of(day).first_day())
    }

    /// The period and the currency of the bill that a record of today goes on.
    #[inline(always)]
    pub fn bill_of(&self, usage: &Usage) -> (Period, Currency) {
        match usage.posted_abroad().filter(|&posted| posted > self.last_day) {
            Some(posted) => (self.period_of(posted), self.currency_on(posted)),
            None => (self.period, self.currency),
        }
    }

    /// False while the open period ends before the history's `from`.
    pub fn is_billed(&self) -> bool {
        self.from.is_none_or(|from| from <= self.last_day)
    }

    /// For what only the open bill needs: a period that is not billed needs no price.
    pub fn if_billed<T: Default>(&self, result: Billing<T>) -> Billing<T> {
        match result {
            Err(error) if (error.missing_price.is_some() || error.lacks_fact) && !self.is_billed() => {
                Ok(T::default())
            }
            result => result,
        }
    }

    /// Whether this many bills were issued after a day.
    pub fn has_issued_since(&self, day: Day, bills: u32) -> bool {
        self.period.periods_since(self.period_of(day)) >= bills.cast_signed()
    }

    pub fn cpi(&self) -> &[CpiRate] {
        self.own_cpi.as_deref().unwrap_or(&self.market.cpi)
    }

    pub fn plan_named(&self, id: &str) -> Billing<Tariff<'c>> {
        self.catalog.plan(id).map_err(BillingError::senseless)
    }

    pub fn plan_if_named(&self, id: Option<&str>) -> Billing<Option<Tariff<'c>>> {
        id.map(|id| self.plan_named(id)).transpose()
    }

    /// For a plan that is simply held, so that there is no request to refuse.
    pub fn plan_in_market(&self, id: &str) -> Billing<Tariff<'c>> {
        let tariff = self.plan_named(id)?;
        if tariff.market.id != self.market.id {
            return Err(BillingError::senseless(format!("`{id}` is a plan of another market")));
        }
        Ok(tariff)
    }

    /// A price in the open bill's currency.
    pub fn price(&self, tariff: Tariff<'c>, price: Price, day: Day) -> Billing<Money> {
        tariff.price(price, day, self.currency).ok_or_else(|| BillingError::no_price(price, tariff, day))
    }

    /// A price that is zero unless the list has it.
    pub fn price_or_zero(&self, tariff: Tariff<'c>, price: Price, day: Day) -> Money {
        tariff.price(price, day, self.currency).unwrap_or_default()
    }
}

/// One indexation of all the plans of some terms.
#[derive(PartialEq)]
pub struct Adjustment<'c> {
    pub of: Tariff<'c>,
    pub made: Day,
    pub from: Period,
    pub percent: Percent,
}
