//! Everything that was loaded, ready to bill with.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::conventions::CONVENTIONS;
use super::price_list::{Figure, PriceKey, PriceList, Section};
use super::tariff::PlanPrices;
use super::{Market, Price, RateTable, Readings, Rule, Tariff, Terms, check, plan_names};
use crate::document::Node;
use crate::domain::{Coverage, Currency, Day, InputError, InputErrors, Money, RuleId, did_you_mean};

/// Terms, markets, prices and the readings in force. Cloning it is cheap.
#[derive(Clone)]
pub struct Catalog {
    terms: Arc<Vec<Terms>>,
    markets: Arc<Vec<Market>>,
    price_list: Arc<PriceList>,
    plans: Arc<Vec<PlanEntry>>,
    /// One for each terms.
    readings: Vec<Readings>,
    digests: Arc<Vec<(String, String)>>,
}

#[derive(Clone)]
struct PlanEntry {
    terms: usize,
    plan: usize,
    market: usize,
    prices: PlanPrices,
}

/// A reading that `--reading` can change.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Switch {
    pub id: &'static str,
    pub choices: Vec<&'static str>,
    /// The choice in force, for each terms id that the switch moves.
    pub in_force: BTreeMap<String, &'static str>,
}

impl Catalog {
    /// The parts must have passed `check`. The errors are those of the rate tables.
    pub(super) fn new(
        terms: Vec<Terms>,
        markets: Vec<Market>,
        price_list: PriceList,
        digests: Vec<(String, String)>,
    ) -> Result<Catalog, InputErrors> {
        let defaults = |terms: &Terms| {
            let mut readings = Readings::default();
            // Those that are no switch have their default built in.
            for reading in
                terms.readings.iter().filter(|reading| Readings::IDS.contains(&reading.id.as_str()))
            {
                let _ = readings.set(&reading.id, &reading.default);
            }
            readings
        };
        let readings = terms.iter().map(defaults).collect();
        let (terms, markets, price_list) = (Arc::new(terms), Arc::new(markets), Arc::new(price_list));
        Catalog { terms, markets, price_list, plans: Arc::default(), readings, digests: Arc::new(digests) }
            .checked()
    }

    fn checked(self) -> Result<Catalog, InputErrors> {
        let (catalog, mut errors) = self.resolved();
        let cited = catalog.price_list.sections.values().flat_map(|section| section.sheet.citations());
        for (id, place) in cited.filter(|&(id, _)| catalog.rule(id).is_none()) {
            errors.push(InputError { location: Some(place.clone()), cause: format!("unknown rule `{id}`") });
        }
        errors.sort();
        errors.dedup();
        if errors.is_empty() { Ok(catalog) } else { Err(InputErrors(errors)) }
    }

    fn priced(self) -> Catalog {
        self.resolved().0
    }

    fn resolved(mut self) -> (Catalog, Vec<InputError>) {
        let (mut plans, mut errors) = (Vec::new(), Vec::new());
        for (terms_index, terms) in self.terms.iter().enumerate() {
            let Some(market) = self.markets.iter().position(|market| market.id == terms.market) else {
                continue;
            };
            for (plan_index, plan) in terms.plans.iter().enumerate() {
                let prices =
                    PlanPrices::resolve(&self.price_list, plan, terms, &self.markets[market], &mut errors);
                plans.push(PlanEntry { terms: terms_index, plan: plan_index, market, prices });
            }
        }
        for entry in plans.iter().filter(|entry| !entry.prices.table.is_empty()) {
            let numbers = &mut Arc::make_mut(&mut self.markets)[entry.market].numbers;
            numbers.keeps_numbers |= entry.prices.table.needs_numbers();
            numbers.keeps_countries |= entry.prices.table.needs_countries();
        }
        self.plans = Arc::new(plans);
        (self, errors)
    }

    /// Every plan, those known only by name too.
    pub fn tariffs(&self) -> impl Iterator<Item = Tariff<'_>> + Clone {
        self.plans.iter().map(|entry| self.tariff(entry))
    }

    fn tariff<'c>(&'c self, entry: &'c PlanEntry) -> Tariff<'c> {
        Tariff {
            plan: &self.terms[entry.terms].plans[entry.plan],
            terms: &self.terms[entry.terms],
            market: &self.markets[entry.market],
            readings: &self.readings[entry.terms],
            prices: &entry.prices,
        }
    }

    /// By its id, or else by its marketed name.
    pub fn plan(&self, name: &str) -> Result<Tariff<'_>, String> {
        let has_id =
            |entry: &&PlanEntry| self.terms[entry.terms].plans[entry.plan].id.eq_ignore_ascii_case(name);
        match self.plans.iter().find(has_id) {
            Some(entry) => Ok(self.tariff(entry)),
            None => plan_names::find(self.tariffs(), name),
        }
    }

    /// Every set of terms, those that only name plans too.
    pub fn terms(&self) -> impl Iterator<Item = &Terms> + Clone {
        self.terms.iter()
    }

    pub fn terms_named(&self, id: &str) -> Result<&Terms, String> {
        self.terms().find(|terms| terms.id.eq_ignore_ascii_case(id)).ok_or_else(|| {
            format!("unknown terms `{id}`{}", did_you_mean(id, self.terms().map(|terms| terms.id.as_str())))
        })
    }

    pub fn markets(&self) -> impl Iterator<Item = &Market> + Clone {
        self.markets.iter()
    }

    pub fn rules(&self) -> impl Iterator<Item = &Rule> + Clone {
        self.terms().flat_map(|terms| &terms.rules)
    }

    pub fn rule(&self, id: RuleId) -> Option<&Rule> {
        self.rules().find(|rule| rule.id == id)
    }

    /// Whether the prices are invented.
    pub fn is_illustrative(&self) -> bool {
        self.price_list.illustrative
    }

    /// Whether an invented price may be behind what cited these rules, or is among those of these terms.
    pub fn is_illustrative_for(&self, cited: &Coverage, terms: &BTreeSet<String>) -> bool {
        if !(self.price_list.illustrative && self.price_list.has_real_prices) {
            return self.price_list.illustrative;
        }
        let is_used =
            |it: &Terms| terms.contains(&it.id) || it.rules.iter().any(|rule| cited.count(rule.id) > 0);
        let mut used = self.tariffs().filter(|tariff| is_used(tariff.terms)).peekable();
        used.peek().is_none() || used.any(|tariff| tariff.is_illustrative())
    }

    /// The name and SHA-256 of each spec and price list.
    pub fn digests(&self) -> &[(String, String)] {
        &self.digests
    }

    pub fn switches(&self) -> Vec<Switch> {
        let switch = |&id: &&'static str| {
            let moved =
                self.terms().zip(&self.readings).filter(|(terms, _)| !terms.name_only && moves(id, terms));
            let in_force = moved.filter_map(|(terms, readings)| Some((terms.id.clone(), readings.get(id)?)));
            Some(Switch { id, choices: Readings::choices(id)?, in_force: in_force.collect() })
        };
        Readings::IDS.iter().filter_map(switch).filter(|switch| !switch.in_force.is_empty()).collect()
    }

    /// What one choice of a reading means, in words.
    pub fn meaning(&self, id: &str, choice: &str) -> Option<&str> {
        let of_convention =
            CONVENTIONS.iter().filter(|(known, _)| *known == id).flat_map(|(_, choices)| *choices);
        let listed = self.terms().flat_map(|terms| &terms.readings).filter(|reading| reading.id == id);
        let listed =
            listed.flat_map(|reading| &reading.choices).map(|(name, text)| (name.as_str(), text.as_str()));
        of_convention
            .copied()
            .chain(listed)
            .find(|(name, text)| *name == choice && !text.is_empty())
            .map(|(_, text)| text)
    }

    /// With each `ID=NAME` in force, in every terms that the switch moves.
    pub fn with_readings(&self, choices: &[String]) -> Result<Catalog, InputError> {
        let mut catalog = self.clone();
        for choice in choices {
            let malformed = || InputError::new(format!("a reading is written ID=NAME, not `{choice}`"));
            let (id, name) = choice.split_once('=').ok_or_else(malformed)?;
            catalog.switch(id.trim(), name.trim()).map_err(InputError::new)?;
        }
        Ok(catalog)
    }

    fn switch(&mut self, id: &str, name: &str) -> Result<(), String> {
        let listed = self.terms.iter().flat_map(|terms| &terms.readings).find(|reading| reading.id == id);
        if let (None, Some(reading)) = (Readings::choices(id), listed) {
            let fixed = format!("`{id}` is not a switch: it is always read as `{}`", reading.default);
            return if reading.default == name { Ok(()) } else { Err(fixed) };
        }
        Readings::default().set(id, name)?;
        for (terms, readings) in self.terms.iter().zip(&mut self.readings) {
            if moves(id, terms) {
                readings.set(id, name)?;
            }
        }
        Ok(())
    }

    /// With further prices laid over the list.
    pub fn with_prices_over(&self, file: &str, prices: &Node) -> Result<Catalog, InputErrors> {
        let mut errors = Vec::new();
        let over = PriceList::read(file, prices, &mut errors);
        check::price_list(&over, &self.terms, &self.markets, &mut errors);
        if !errors.is_empty() {
            return Err(InputErrors(errors));
        }
        let mut catalog = self.clone();
        Arc::make_mut(&mut catalog.price_list).overlay(over);
        catalog.checked()
    }

    /// With a plan's monthly fee set from a day on. One that `waits` holds from the next period.
    pub fn with_monthly_fee(
        &self,
        plan: &str,
        from: Day,
        (amount, currency): (Money, Currency),
        waits: bool,
    ) -> Catalog {
        let (mut catalog, key) = (self.clone(), PriceKey::Plain(Price::MonthlyFee));
        let sections = &mut Arc::make_mut(&mut catalog.price_list).sections;
        let terms = self.plan(plan).map_or("", |tariff| &tariff.terms.id);
        let listed = [plan, terms]
            .into_iter()
            .find_map(|id| sections.get(id).filter(|it| it.prices.contains_key(&key)));
        let Some(listed) = listed.cloned() else { return catalog };
        let own = sections.entry(plan.to_owned()).or_insert_with(|| Section {
            prices: Default::default(),
            sheet: Default::default(),
            ..listed.clone()
        });
        let fees = own.prices.entry(key.clone()).or_insert_with(|| listed.prices[&key].clone());
        if let Some(&like) = fees.values().next() {
            fees.insert(from, Figure { amount, currency: Some(currency), waits, ..like });
        }
        catalog.priced()
    }

    /// With each set of terms changed. Nothing is checked: this is how a fault is planted.
    pub fn with_terms_changed(&self, change: impl FnMut(&mut Terms)) -> Catalog {
        let mut catalog = self.clone();
        Arc::make_mut(&mut catalog.terms).iter_mut().for_each(change);
        catalog.priced()
    }

    /// With each plan's rate table changed. This is how a fault is planted.
    pub fn with_rates_changed(&self, mut change: impl FnMut(&mut RateTable)) -> Catalog {
        let mut catalog = self.clone();
        for entry in
            Arc::make_mut(&mut catalog.plans).iter_mut().filter(|entry| !entry.prices.table.is_empty())
        {
            change(&mut entry.prices.table);
            entry.prices.table.index();
        }
        catalog
    }

    /// With each figure of the price list changed, options apart.
    pub fn with_prices_changed(&self, mut change: impl FnMut(Price, Money) -> Money) -> Catalog {
        let mut catalog = self.clone();
        let sections = Arc::make_mut(&mut catalog.price_list).sections.values_mut();
        for (key, dated) in sections.flat_map(|section| &mut section.prices) {
            if let PriceKey::Plain(price) = key {
                dated.values_mut().for_each(|figure| figure.amount = change(*price, figure.amount));
            }
        }
        catalog.priced()
    }
}

fn moves(switch: &str, terms: &Terms) -> bool {
    terms.follows_all_switches
        || CONVENTIONS.iter().any(|(id, _)| *id == switch)
        || terms.readings.iter().any(|reading| reading.id == switch)
}
