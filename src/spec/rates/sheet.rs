//! Zones, bands, rates and caps as a price list writes them.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::band::Hours;
use super::figures::{Increment, Volume, WrittenPrice};
use crate::document::{self, Node, Value, same_name};
use crate::domain::{Day, InputError, Location, Money, RuleId, Service, named_enum};

/// Of one terms or one plan. Each part knows where it was written.
#[derive(Clone, Debug, Default)]
pub struct RateSheet {
    pub zones: BTreeMap<String, Vec<(Member, Location)>>,
    pub bands: BTreeMap<String, Vec<Hours>>,
    pub rates: Vec<(RateRow, Location)>,
    pub caps: Vec<(CapRow, Location)>,
    pub is_illustrative: bool,
}

/// A name, a prefix or a country's code. A bare number keeps its digits.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(transparent)]
#[schemars(inline, extend("type" = ["string", "integer"]))]
pub struct Word(pub String);

/// A prefix or a country in a zone. One with no dates can be written bare.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Member {
    pub code: Word,
    pub from: Option<Day>,
    /// The last day.
    pub until: Option<Day>,
}

/// Of the rates that fit a record, the one with the longest prefix holds, and else the first.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RateRow {
    pub service: Vec<Service>,
    /// Classes of destination, `fixed`, `mobile`, zones or prefixes. Left out, any but free and short numbers.
    #[serde(default)]
    pub to: Vec<Word>,
    /// `home`, `abroad`, `anywhere`, `eea`, `world`, `satellite`, zones or countries. Left out, `home`.
    #[serde(default, rename = "in")]
    pub areas: Vec<Word>,
    pub band: Option<String>,
    pub from: Option<Day>,
    /// The last day.
    pub until: Option<Day>,
    /// Of a minute, a message or a megabyte. Left out, the list's own price, or none beside `per_call` or `pass`.
    pub price: Option<WrittenPrice>,
    /// The data that `price` is for, if not a megabyte.
    pub per: Option<Volume>,
    /// For each call, whatever its length.
    pub per_call: Option<WrittenPrice>,
    /// Such as `60/1` or `100 kB`. Left out, the plan's billing unit.
    pub increment: Option<Increment>,
    /// A call of up to so many seconds is free.
    #[serde(default)]
    pub free_up_to: u32,
    /// So many seconds of each call are not billed.
    #[serde(default)]
    pub free_first: u32,
    /// A kind of allowance, the `id` of one, or `none`. Left out, the usual one for such a record.
    pub allowance: Option<String>,
    pub pass: Option<PassRow>,
    pub rule: Option<RuleId>,
}

/// A price that the first record of a day brings.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PassRow {
    pub price: WrittenPrice,
    /// Rates that give the same name share one pass.
    pub name: Option<String>,
    /// From its first record. Left out, it ends with that calendar day at home.
    pub hours: Option<u32>,
    /// The data that it holds. The rest costs the rate's `price`.
    pub includes: Option<Volume>,
}

named_enum! {
    /// What becomes of usage once a cap is reached. It costs nothing either way.
    #[derive(Default)]
    AtCap("effect of a cap") { #[default] Free = "free", Block = "block" }
}

/// The most that some usage may cost a line in a period.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CapRow {
    pub amount: WrittenPrice,
    /// Left out, every service.
    #[serde(default)]
    pub service: Vec<Service>,
    /// As in a rate. Left out, any number.
    #[serde(default)]
    pub to: Vec<Word>,
    /// As in a rate. Left out, `anywhere`.
    #[serde(default, rename = "in")]
    pub areas: Vec<Word>,
    #[serde(default)]
    pub then: AtCap,
    /// A `cap-warning` is sent as the charges reach each of these.
    #[serde(default)]
    pub warn_at: Vec<Money>,
    pub rule: Option<RuleId>,
}

impl RateSheet {
    pub const KEYS: [&str; 4] = ["zones", "bands", "rates", "caps"];

    /// Reads one key of a price list's section. False if it is none of [`RateSheet::KEYS`].
    pub(in crate::spec) fn read(
        &mut self,
        file: &str,
        key: &str,
        node: &Node,
        errors: &mut Vec<InputError>,
    ) -> bool {
        let Some(key) = Self::KEYS.into_iter().find(|known| same_name(known, key)) else { return false };
        if matches!(key, "zones" | "bands") && node.entries().is_none() {
            errors.push(InputError::at(file, node.line, format!("`{key}` maps names to lists")));
        }
        let named = node.entries().unwrap_or_default().iter();
        let named = named.map(|(name, list)| (name.text().unwrap_or_default().trim().to_lowercase(), list));
        match key {
            "zones" => {
                self.zones = named.map(|(name, list)| (name, items(file, &dated(list), errors))).collect()
            }
            "bands" => {
                let hours = |list| items(file, list, errors).into_iter().map(|(hours, _)| hours).collect();
                self.bands =
                    named.clone().map(|(name, _)| name).zip(named.map(|(_, list)| list).map(hours)).collect();
            }
            "rates" => self.rates = items(file, node, errors),
            _ => self.caps = items(file, node, errors),
        }
        true
    }

    pub(in crate::spec) fn citations(&self) -> impl Iterator<Item = (RuleId, &Location)> {
        let of_rates = self.rates.iter().map(|(row, place)| (row.rule, place));
        of_rates
            .chain(self.caps.iter().map(|(row, place)| (row.rule, place)))
            .filter_map(|(rule, place)| Some((rule?, place)))
    }

    /// Zones and bands are replaced one by one, and the rates and the caps each as a whole.
    pub(in crate::spec) fn overlay(&mut self, other: RateSheet) {
        self.zones.extend(other.zones);
        self.bands.extend(other.bands);
        if !other.rates.is_empty() {
            (self.rates, self.is_illustrative) = (other.rates, other.is_illustrative);
        }
        if !other.caps.is_empty() {
            self.caps = other.caps;
            self.is_illustrative |= other.is_illustrative;
        }
    }

    pub(in crate::spec) fn properties(generator: &mut schemars::SchemaGenerator) -> serde_json::Value {
        let list = |item| serde_json::json!({"type": "array", "items": item});
        let named = |item| serde_json::json!({"type": "object", "additionalProperties": list(item)});
        let member = serde_json::json!({"anyOf": [generator.subschema_for::<Member>(), generator.subschema_for::<Word>()]});
        serde_json::json!({
            "zones": named(member),
            "bands": named(generator.subschema_for::<Hours>().to_value()),
            "rates": list(generator.subschema_for::<RateRow>().to_value()),
            "caps": list(generator.subschema_for::<CapRow>().to_value()),
        })
    }
}

/// A zone's list, with each bare code in the form that takes dates.
fn dated(list: &Node) -> Node {
    let with_key = |item: &Node| match item.text() {
        Some(_) => {
            Node { line: item.line, value: Value::Map(vec![(Node::scalar(item.line, "code"), item.clone())]) }
        }
        None => item.clone(),
    };
    let members = list.list().unwrap_or(std::slice::from_ref(list)).iter().map(with_key);
    Node { line: list.line, value: Value::List(members.collect()) }
}

/// A single item stands for a list of one.
fn items<T: DeserializeOwned>(file: &str, list: &Node, errors: &mut Vec<InputError>) -> Vec<(T, Location)> {
    let item = |node: &Node| {
        let item = document::decode(file, node).map_err(|found| errors.extend(found.0)).ok()?;
        Some((item, Location { file: file.to_owned(), line: Some(node.line) }))
    };
    list.list().unwrap_or(std::slice::from_ref(list)).iter().filter_map(item).collect()
}
