//! One plan with everything that is needed to bill it.

use std::collections::{BTreeMap, BTreeSet};

use super::price_list::{Figure, PriceKey, PriceList, Section};
use super::readings::ListedFeeChange;
use super::{Bucket, Market, Measure, OptionPrice, Plan, Price, Readings, Size, Terms};
use crate::domain::{Currency, Day, Money};

/// A plan with its terms, market, readings and prices.
#[derive(Clone, Copy)]
pub struct Tariff<'c> {
    pub plan: &'c Plan,
    pub terms: &'c Terms,
    pub market: &'c Market,
    pub readings: &'c Readings,
    pub(super) prices: &'c PlanPrices,
}

impl Tariff<'_> {
    /// Whether any of its prices is invented.
    pub fn is_illustrative(self) -> bool {
        self.prices.is_illustrative
    }
}

impl PartialEq for Tariff<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.plan, other.plan)
    }
}

impl std::fmt::Debug for Tariff<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.plan.id)
    }
}

impl<'c> Tariff<'c> {
    pub fn shares_terms_with(&self, other: Tariff<'_>) -> bool {
        std::ptr::eq(self.terms, other.terms)
    }

    /// The list's figure on a day, in the currency of the bill that it goes on.
    #[inline(always)]
    pub fn price(&self, price: Price, day: Day, currency: Currency) -> Option<Money> {
        self.prices.plain[price as usize].on(day).map(|step| step.amount(currency))
    }

    /// The day on which the figure in force on `day` started.
    pub fn price_start(&self, price: Price, day: Day) -> Option<Day> {
        self.prices.plain[price as usize].on(day).map(|step| step.from)
    }

    /// The day whose fees hold on `day`, in a period that starts on `first`.
    pub fn fees_dated(&self, day: Day, first: Day) -> Day {
        let fees = &self.prices.plain[self.value_price() as usize];
        let waits = self.readings.listed_fee_change == ListedFeeChange::NextPeriod
            || fees.on(day).is_some_and(|step| step.waits && step.from > first);
        if waits && fees.on(first).is_some() { first } else { day }
    }

    /// Every day on which the list gives this plan a new figure, in order.
    pub fn price_changes(&self) -> impl Iterator<Item = Day> + use<'c> {
        self.prices.changes.iter().copied()
    }

    /// A figure that is a number of minutes, messages, megabytes or seconds.
    pub fn count(&self, price: Price, day: Day) -> Option<u64> {
        self.prices.plain[price as usize].on(day).map(|step| step.count)
    }

    /// The price that ranks the plan: its minimum spend, or its monthly fee.
    pub fn value_price(&self) -> Price {
        if self.terms.minimum_spend.is_some() { Price::MinimumSpend } else { Price::MonthlyFee }
    }

    /// The ids of the options that the price list has for this plan.
    pub fn priced_options(&self) -> impl Iterator<Item = &'c str> + use<'c> {
        self.prices.options.keys().map(String::as_str)
    }

    pub fn option_price(
        &self,
        option: &str,
        part: OptionPrice,
        day: Day,
        currency: Currency,
    ) -> Option<Money> {
        self.prices.options.get(option)?[part as usize].on(day).map(|step| step.amount(currency))
    }

    pub fn option_count(&self, option: &str, part: OptionPrice, day: Day) -> Option<u64> {
        self.prices.options.get(option)?[part as usize].on(day).map(|step| step.count)
    }

    /// A size in seconds, messages or bytes; `u64::MAX` if unlimited. The error is the price
    /// that the list lacks.
    #[inline(always)]
    pub fn quantity(&self, of: Bucket, size: Size, day: Day) -> Result<u64, Price> {
        let (listed, each) = match of {
            Bucket::Sms => (Price::IncludedSms, 1),
            Bucket::Data | Bucket::RoamingData => (Price::IncludedMb, self.readings.mega()),
            _ => (Price::IncludedMinutes, 60),
        };
        Ok(match size {
            Size::Count(count) | Size::Megabytes(count) => count.saturating_mul(each),
            Size::Gigabytes(count) => count.saturating_mul(each * self.readings.kilo()),
            Size::Unlimited => u64::MAX,
            Size::PriceList => self.count(listed, day).ok_or(listed)?.saturating_mul(each),
        })
    }

    /// An amount that the terms state, in a day's currency.
    pub fn stated(&self, amount: Money, day: Day) -> Money {
        self.market.convert(amount, self.terms.currency, self.market.currency_on(day), 2)
    }
}

/// A plan's prices, converted and indexed ahead so that a lookup is an array access.
#[derive(Clone, Debug)]
pub(super) struct PlanPrices {
    plain: [Series; Price::ALL.len()],
    options: BTreeMap<String, [Series; OptionPrice::ALL.len()]>,
    changes: BTreeSet<Day>,
    pub is_illustrative: bool,
}

#[derive(Clone, Debug, Default)]
struct Series(Vec<Step>);

#[derive(Clone, Debug)]
struct Step {
    from: Day,
    currency: Currency,
    stated: Money,
    /// In the market's other currency.
    converted: Money,
    count: u64,
    is_illustrative: bool,
    waits: bool,
}

impl Series {
    #[inline(always)]
    fn on(&self, day: Day) -> Option<&Step> {
        self.0.iter().rev().find(|step| step.from <= day)
    }
}

impl Step {
    fn amount(&self, currency: Currency) -> Money {
        if currency == self.currency { self.stated } else { self.converted }
    }
}

impl PlanPrices {
    pub(super) fn resolve(list: &PriceList, plan: &Plan, terms: &Terms, market: &Market) -> PlanPrices {
        let of_terms = list.sections.get(&terms.id);
        let sections: Vec<&Section> = list.sections.get(&plan.id).into_iter().chain(of_terms).collect();
        let series = |key: PriceKey| {
            let (section, dated) =
                sections.iter().find_map(|section| Some((section, section.prices.get(&key)?)))?;
            let usual = section.currency.or(of_terms.and_then(|all| all.currency)).unwrap_or(terms.currency);
            let places = if key.measure() == Measure::Fee { 2 } else { 4 };
            let step = |(&from, figure): (&Day, &Figure)| {
                let (stated, currency) = (figure.amount, figure.currency.unwrap_or(usual));
                let other = match &market.changeover {
                    Some(changeover) if currency == market.currency => changeover.currency,
                    _ => market.currency,
                };
                let converted = market.convert(stated, currency, other, places);
                let count = u64::try_from(stated.decimal()).unwrap_or_default();
                Step {
                    from,
                    currency,
                    stated,
                    converted,
                    count,
                    is_illustrative: figure.is_illustrative,
                    waits: figure.waits,
                }
            };
            Some(Series(dated.iter().map(step).collect()))
        };
        let plain = Price::ALL.map(|price| {
            let mut candidates = std::iter::successors(Some(price), |price| price.general());
            candidates.find_map(|price| series(PriceKey::Plain(price))).unwrap_or_default()
        });
        let mut options = BTreeMap::new();
        for key in sections.iter().flat_map(|section| section.prices.keys()) {
            if let PriceKey::Option(id, _) = key {
                let part = |part| series(PriceKey::Option(id.clone(), part)).unwrap_or_default();
                options.entry(id.clone()).or_insert_with(|| OptionPrice::ALL.map(part));
            }
        }
        let steps = plain.iter().chain(options.values().flatten()).flat_map(|series| &series.0);
        let is_illustrative = steps.clone().any(|step| step.is_illustrative);
        let changes = steps.map(|step| step.from).filter(|&day| day > Day::EARLIEST).collect();
        PlanPrices { plain, options, changes, is_illustrative }
    }
}
