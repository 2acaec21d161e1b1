//! One price over time, converted ahead into both of a market's currencies.

use super::Market;
use super::price_list::{Dated, Figure};
use crate::domain::{Currency, Day, Money};

#[derive(Clone, Debug, Default)]
pub struct Series(Vec<Step>);

#[derive(Clone, Debug)]
pub struct Step {
    pub from: Day,
    currency: Currency,
    stated: Money,
    /// In the market's other currency.
    converted: Money,
    pub(super) count: u64,
    pub(super) is_illustrative: bool,
    pub(super) waits: bool,
}

impl Series {
    /// `usual` is the currency of a figure that names none.
    pub(super) fn of(dated: &Dated, usual: Currency, market: &Market, places: u32) -> Series {
        let step = |(&from, figure): (&Day, &Figure)| {
            let (stated, currency) = (figure.amount, figure.currency.unwrap_or(usual));
            let other = match &market.changeover {
                Some(changeover) if currency == market.currency => changeover.currency,
                _ => market.currency,
            };
            Step {
                from,
                currency,
                stated,
                converted: market.convert(stated, currency, other, places),
                count: u64::try_from(stated.decimal()).unwrap_or_default(),
                is_illustrative: figure.is_illustrative,
                waits: figure.waits,
            }
        };
        Series(dated.iter().map(step).collect())
    }

    #[inline(always)]
    pub fn on(&self, day: Day) -> Option<&Step> {
        self.0.iter().rev().find(|step| step.from <= day)
    }

    pub fn steps(&self) -> &[Step] {
        &self.0
    }
}

impl Step {
    pub fn amount(&self, currency: Currency) -> Money {
        if currency == self.currency { self.stated } else { self.converted }
    }
}
