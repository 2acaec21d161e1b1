//! One plan with everything that is needed to bill it.

use std::collections::{BTreeMap, BTreeSet};

use super::price_list::{PriceKey, PriceList, Section};
use super::rates::RateTable;
use super::readings::{ListedFeeChange, UnusedMinutes};
use super::series::Series;
use super::{Allowance, Bucket, Market, Measure, OptionPrice, Plan, Price, Readings, Rollover, Size, Terms};
use crate::domain::{Currency, Day, InputError, Money};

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

    #[inline(always)]
    pub fn rate_table(&self) -> &'c RateTable {
        &self.prices.table
    }

    /// How the unused part of an allowance is kept, if it is.
    #[inline(always)]
    pub fn rollover(&self, allowance: &Allowance) -> Option<Rollover> {
        let by_reading =
            self.readings.unused_minutes == UnusedMinutes::CarryOver && allowance.is_main(Bucket::Minutes);
        allowance.rollover.or(by_reading.then(|| Rollover::for_one_period(allowance.rule)))
    }

    /// Whether a record's cost can depend on the usage of earlier periods.
    pub fn carries_over(&self) -> bool {
        self.plan.allowances.iter().any(|allowance| self.rollover(allowance).is_some())
    }

    /// Whether it uses a rate table, a balance beyond a plain allowance, or a charge that goes by the contract's age.
    pub fn has_general_parts(&self) -> bool {
        let (plan, terms) = (self.plan, self.terms);
        !(self.rate_table().is_empty() && terms.rises.is_empty())
            || plan.counts_periods()
            || self.carries_over()
            || plan.allowances.iter().any(|allowance| allowance.blocks().is_some())
            || terms.plan_change.goes_by_direction()
            || terms.exit_fee.as_ref().is_some_and(|fee| fee.percent.is_some())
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
            Size::Count(count) => count.saturating_mul(each),
            Size::Volume(volume) => volume.bytes(self.readings.kilo()),
            Size::Unlimited => u64::MAX,
            Size::PriceList => self.count(listed, day).ok_or(listed)?.saturating_mul(each),
        })
    }

    /// An amount that the terms state, in a day's currency.
    pub fn stated(&self, amount: Money, day: Day) -> Money {
        self.stated_in(amount, self.market.currency_on(day))
    }

    pub fn stated_in(&self, amount: Money, currency: Currency) -> Money {
        self.market.convert(amount, self.terms.currency, currency, 2)
    }
}

/// A plan's prices, converted and indexed ahead so that a lookup is an array access.
#[derive(Clone, Debug)]
pub(super) struct PlanPrices {
    plain: [Series; Price::ALL.len()],

    pub table: RateTable,
    options: BTreeMap<String, [Series; OptionPrice::ALL.len()]>,
    changes: BTreeSet<Day>,
    pub is_illustrative: bool,
}

impl PlanPrices {
    /// `errors` takes what is wrong with the rate table.
    pub(super) fn resolve(
        list: &PriceList,
        plan: &Plan,
        terms: &Terms,
        market: &Market,
        errors: &mut Vec<InputError>,
    ) -> PlanPrices {
        let of_terms = list.sections.get(&terms.id);
        let own = list.sections.get(&plan.id).filter(|_| plan.id != terms.id);
        let sections: Vec<&Section> = own.into_iter().chain(of_terms).collect();
        let currency_of = |section: &Section| {
            section.currency.or(of_terms.and_then(|all| all.currency)).unwrap_or(terms.currency)
        };
        let series = |key: PriceKey| {
            let (section, dated) =
                sections.iter().find_map(|section| Some((section, section.prices.get(&key)?)))?;
            let places = if key.measure() == Measure::Fee { 2 } else { 4 };
            Some(Series::of(dated, currency_of(section), market, places))
        };
        let keys = Price::ALL.map(|price| {
            let is_listed =
                |key: &Price| sections.iter().any(|it| it.prices.contains_key(&PriceKey::Plain(*key)));
            std::iter::successors(Some(price), |price| price.general()).find(is_listed).unwrap_or(price)
        });
        let plain = keys.map(|key| series(PriceKey::Plain(key)).unwrap_or_default());
        let sheets = Vec::from_iter(sections.iter().map(|section| (&section.sheet, currency_of(section))));
        let table = RateTable::resolve(&sheets, terms, market, errors);
        let mut options = BTreeMap::new();
        for key in sections.iter().flat_map(|section| section.prices.keys()) {
            if let PriceKey::Option(id, _) = key {
                let part = |part| series(PriceKey::Option(id.clone(), part)).unwrap_or_default();
                options.entry(id.clone()).or_insert_with(|| OptionPrice::ALL.map(part));
            }
        }
        let steps = plain.iter().chain(options.values().flatten()).flat_map(Series::steps);
        let is_illustrative = steps.clone().any(|step| step.is_illustrative)
            || sheets.iter().any(|(sheet, _)| sheet.is_illustrative);
        let changes = steps.map(|step| step.from).filter(|&day| day > Day::EARLIEST).collect();
        PlanPrices { plain, table, options, changes, is_illustrative }
    }
}
