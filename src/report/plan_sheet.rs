//! One plan on one day: its allowances, limits and prices.

use std::collections::BTreeMap;

use serde::Serialize;

use super::columns::columns;
use super::plan_parts;
use super::wording::{ILLUSTRATIVE, name};
use crate::domain::{Currency, Day, RuleId};
use crate::spec::{Allowance, Bucket, Measure, OptionPrice, Price, SecondsRule, Size, Tariff};

#[derive(Serialize)]
pub struct PlanSheet<'c> {
    plan: &'c str,
    name: &'c str,
    terms: &'c str,
    on: Day,
    currency: Currency,
    allowances: Vec<Item>,
    conditions: Vec<Item>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    rates: Vec<Item>,
    prices: BTreeMap<String, String>,
    illustrative_prices: bool,
}

#[derive(Serialize)]
pub struct Item {
    of: String,
    value: String,
    /// A price list's rates may cite none.
    #[serde(skip_serializing_if = "Option::is_none")]
    rule: Option<RuleId>,
}

impl Item {
    pub fn new(of: &str, value: String, rule: impl Into<Option<RuleId>>) -> Item {
        Item { of: of.to_owned(), value, rule: rule.into() }
    }
}

impl<'c> PlanSheet<'c> {
    pub fn of(tariff: Tariff<'c>, on: Day) -> Self {
        let holds = |one: &&Allowance| {
            one.from.is_none_or(|from| from <= on) && one.until.is_none_or(|last| on <= last)
        };
        let in_force = tariff.plan.allowances.iter().filter(holds);
        let main =
            Bucket::ALL.into_iter().filter_map(|bucket| in_force.clone().rfind(|one| one.is_main(bucket)));
        let allowances = main.chain(in_force.clone().filter(|one| one.id.is_some()));
        PlanSheet {
            plan: &tariff.plan.id,
            name: &tariff.plan.name,
            terms: &tariff.terms.id,
            on,
            currency: tariff.market.currency_on(on),
            allowances: allowances
                .map(|one| Item::new(one.key(), describe(tariff, one, on), one.rule))
                .collect(),
            rates: plan_parts::rates(tariff, on),
            conditions: conditions(tariff, on),
            prices: prices(tariff, on),
            illustrative_prices: tariff.is_illustrative(),
        }
    }

    pub fn text(&self) -> String {
        let items = |items: &[Item]| {
            columns(items.iter().map(|one| {
                [
                    name(&one.of),
                    name(&one.value),
                    one.rule.map_or(String::new(), |rule| format!("[{}]", name(rule.as_str()))),
                ]
            }))
        };
        let sections = [
            ("Allowances a month".to_owned(), items(&self.allowances)),
            ("Conditions".to_owned(), items(&self.conditions)),
            (
                format!("Price list, in {}, before any indexation", self.currency),
                columns(self.prices.iter().map(|(key, figure)| [name(key), figure.clone()])),
            ),
        ];
        let (plan, terms) = (name(self.plan), name(self.terms));
        let mut text = format!("{} ({plan}, terms {terms}) on {}\n", name(self.name), self.on);
        for (heading, body) in sections {
            text += &format!("\n{heading}\n{}", if body.is_empty() { "  none\n" } else { &body });
        }
        if !self.rates.is_empty() {
            text += &format!("\nRates and caps\n{}", items(&self.rates));
        }
        if self.illustrative_prices {
            text += &format!("\n{ILLUSTRATIVE}\n");
        }
        text
    }
}

fn describe(tariff: Tariff<'_>, allowance: &Allowance, on: Day) -> String {
    let (listed, unit) = match allowance.of {
        Bucket::Sms => (Price::IncludedSms, ""),
        Bucket::Data | Bucket::RoamingData => (Price::IncludedMb, " MB"),
        _ => (Price::IncludedMinutes, ""),
    };
    let mut text = match (allowance.amount, tariff.count(listed, on)) {
        (Size::PriceList, Some(count)) => format!("{count}{unit}, from the price list"),
        (Size::PriceList, None) => format!("`{listed}`, which the price list lacks"),
        (size, _) => size.to_string(),
    };
    if let Some(later) = allowance.new_customers.as_ref().filter(|later| on < later.from) {
        text += &format!(", for new customers from {}", later.from);
    }
    text += &plan_parts::balance(tariff, allowance, on);
    let then = allowance
        .then
        .as_ref()
        .filter(|then| then.restricts() && then.starts.as_ref().is_none_or(|starts| starts.from <= on));
    match then.map(|then| (then.throttle_rule, then.block_rule, then.block_after_hours)) {
        Some((Some(_), Some(_), hours)) => text + &format!(", then slowed, and blocked after {hours} hours"),
        Some((Some(_), ..)) => text + ", then slowed",
        Some(_) => text + ", then blocked",
        None => text,
    }
}

fn conditions(tariff: Tariff<'_>, on: Day) -> Vec<Item> {
    let (plan, terms, usage) = (tariff.plan, tariff.terms, &tariff.terms.usage);
    let mut items = Vec::new();
    items
        .extend(terms.edition.iter().map(|one| Item::new("edition", format!("from {}", one.from), one.rule)));
    items.extend(plan.closed.iter().map(|closed| {
        let state = if on < closed.from { "closes on" } else { "closed since" };
        Item::new("sale", format!("{state} {}", closed.from), closed.rule)
    }));
    items.extend(plan.lines.iter().map(|lines| {
        Item::new(
            "lines",
            format!("at most {} postpaid and {} prepaid", lines.postpaid, lines.prepaid),
            lines.rule,
        )
    }));
    let seconds = |of, unit: &Option<SecondsRule>| {
        unit.as_ref().map(|one| Item::new(of, format!("{} s", one.seconds), one.rule))
    };
    items.extend(seconds("call unit", &usage.call_unit));
    items.extend(seconds("roaming call unit", &usage.roaming_out_unit));
    items.extend(seconds("incoming roaming call unit", &usage.roaming_in_unit));
    items.extend(seconds("longest call", &usage.call_cap));
    for (of, unit) in [("data unit", &usage.data_unit), ("roaming data unit", &usage.roaming_data_unit)] {
        items.extend(unit.iter().map(|unit| Item::new(of, format!("{} kB", unit.kb), unit.rule)));
    }
    items.extend(terms.indexation.iter().filter(|one| one.starts().from <= on).map(|one| match one.cap {
        Some(cap) => Item::new("indexation", format!("at most {}% a year", cap.percent), cap.rule),
        None => Item::new("indexation", "at most the year's inflation".to_owned(), one.rule),
    }));
    items.extend(plan_parts::fees(tariff, on));
    items
}

fn prices(tariff: Tariff<'_>, on: Day) -> BTreeMap<String, String> {
    let currency = tariff.market.currency_on(on);
    let plain = Price::ALL.into_iter().filter_map(|price| {
        let figure = match price.measure() {
            Measure::Count => tariff.count(price, on)?.to_string(),
            _ => tariff.price(price, on, currency)?.to_string(),
        };
        Some((price.name().to_owned(), figure))
    });
    let parts = tariff.priced_options().flat_map(|option| OptionPrice::ALL.map(|part| (option, part)));
    let options = parts.filter_map(|(option, part)| {
        let figure = match part.measure() {
            Measure::Count => tariff.option_count(option, part, on)?.to_string(),
            _ => tariff.option_price(option, part, on, currency)?.to_string(),
        };
        Some((format!("option_{option}_{part}"), figure))
    });
    plain.chain(options).collect()
}
