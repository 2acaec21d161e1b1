//! Reads a price list.

use std::collections::BTreeMap;
use std::fmt;

use super::price::{Measure, OptionPrice, Price, option_id};
use super::rates::{RateSheet, WrittenPrice};
use crate::document::{self, Node, parse};
use crate::domain::{Currency, Day, InputError, Location, Money, did_you_mean};

/// Figures by the day they start.
pub type Dated = BTreeMap<Day, Figure>;

#[derive(Clone, Copy, Debug)]
pub struct Figure {
    pub amount: Money,
    /// The one written beside it, which wins over its section's.
    pub currency: Option<Currency>,
    pub line: u64,
    pub is_illustrative: bool,
    /// It holds from the first period that starts on or after its day, as an indexation does.
    pub waits: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PriceKey {
    Plain(Price),
    Option(String, OptionPrice),
}

impl PriceKey {
    pub fn measure(&self) -> Measure {
        match self {
            PriceKey::Plain(price) => price.measure(),
            PriceKey::Option(_, part) => part.measure(),
        }
    }

    fn parse(key: &str) -> Result<PriceKey, String> {
        let lower = key.trim().to_lowercase();
        let Some(rest) = lower.strip_prefix("option_") else {
            let known = || Price::ALL.map(Price::name).into_iter().chain(["currency"]).chain(RateSheet::KEYS);
            let unknown = |_| format!("unknown price `{key}`{}", did_you_mean(key, known()));
            return key.parse().map(PriceKey::Plain).map_err(unknown);
        };
        let with_part = |part: OptionPrice| {
            let id = rest.strip_suffix(part.name())?.strip_suffix('_')?;
            Some(PriceKey::Option(option_id(id), part))
        };
        OptionPrice::ALL.into_iter().find_map(with_part).ok_or_else(|| {
            let parts = OptionPrice::ALL.map(OptionPrice::name).join(", ");
            format!("unknown price `{key}`; an option's key is option_ID_ and one of {parts}")
        })
    }
}

impl fmt::Display for PriceKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            PriceKey::Plain(price) => price.fmt(f),
            PriceKey::Option(id, part) => write!(f, "option_{id}_{part}"),
        }
    }
}

/// The prices under one terms or plan id.
#[derive(Clone, Debug)]
pub struct Section {
    pub source: Location,
    pub currency: Option<Currency>,
    pub prices: BTreeMap<PriceKey, Dated>,
    pub sheet: RateSheet,
}

#[derive(Clone, Debug, Default)]
pub struct PriceList {
    pub illustrative: bool,
    /// Whether a list that is not illustrative was laid over it.
    pub has_real_prices: bool,
    pub sections: BTreeMap<String, Section>,
}

impl PriceList {
    /// Reads what it can, and adds the rest to `errors`.
    pub fn read(file: &str, root: &Node, errors: &mut Vec<InputError>) -> PriceList {
        let mut reader = Reader { file, errors };
        let mut list = PriceList::default();
        for (key, value) in reader.entries(root, "a price list maps terms and plan ids to their prices") {
            match key.text().unwrap_or_default() {
                "version" => {}
                "illustrative" => list.illustrative = reader.decode(value).unwrap_or_default(),
                id => {
                    list.sections.insert(id.trim().to_lowercase(), reader.section(key, value));
                }
            }
        }
        list.labelled()
    }

    /// The `prices` of a terms file and of its plans, in that order.
    pub fn in_terms(file: &str, root: &Node, errors: &mut Vec<InputError>) -> Vec<PriceList> {
        let mut reader = Reader { file, errors };
        let illustrative = root.get("illustrative").and_then(|flag| reader.decode(flag)).unwrap_or_default();
        let plans =
            root.get("plans").and_then(Node::list).unwrap_or_default().iter().map(|plan| (plan, "id"));
        let list = |(owner, id_key): (&Node, &str)| {
            let (id, prices) = (owner.get(id_key)?.text()?, owner.get("prices").filter(|it| !it.is_null())?);
            let sections = BTreeMap::from([(id.to_owned(), reader.section(prices, prices))]);
            Some(PriceList { illustrative, has_real_prices: false, sections }.labelled())
        };
        [(root, "terms")].into_iter().chain(plans).filter_map(list).collect()
    }

    fn labelled(mut self) -> PriceList {
        for Section { prices, sheet, .. } in self.sections.values_mut() {
            prices
                .values_mut()
                .flat_map(Dated::values_mut)
                .for_each(|figure| figure.is_illustrative = self.illustrative);
            sheet.is_illustrative = self.illustrative && !(sheet.rates.is_empty() && sheet.caps.is_empty());
        }
        self
    }

    /// Lays another list over this one, price by price.
    pub fn overlay(&mut self, other: PriceList) {
        self.illustrative |= other.illustrative;
        self.has_real_prices |= !other.illustrative;
        for (id, section) in other.sections {
            match self.sections.get_mut(&id) {
                Some(old) => {
                    old.source = section.source;
                    old.currency = section.currency.or(old.currency);
                    old.prices.extend(section.prices);
                    old.sheet.overlay(section.sheet);
                }
                None => drop(self.sections.insert(id, section)),
            }
        }
    }

    pub fn schema() -> schemars::Schema {
        /// Prices by the id of some terms or a plan.
        #[derive(schemars::JsonSchema)]
        #[schemars(title = "Price list")]
        #[expect(dead_code, reason = "it only describes the format")]
        struct Written {
            version: Option<u32>,
            illustrative: Option<bool>,
            #[schemars(flatten)]
            sections: BTreeMap<String, OwnPrices>,
        }
        schemars::schema_for!(Written)
    }
}

/// Stands for one section where another file holds it. [`PriceList::in_terms`] reads that.
#[derive(Clone, Debug, serde::Deserialize)]
#[serde(transparent)]
pub struct OwnPrices(serde::de::IgnoredAny);

impl schemars::JsonSchema for OwnPrices {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        "Prices".into()
    }

    fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
        let (value, mut keys) =
            (generator.subschema_for::<WrittenPrice>().to_value(), RateSheet::properties(generator));
        Price::ALL.iter().for_each(|price| keys[price.name()] = value.clone());
        keys["currency"] = serde_json::json!({"type": "string"});
        let option = format!("^option_.+_({})$", OptionPrice::ALL.map(OptionPrice::name).join("|"));
        schemars::json_schema!({
            "type": "object",
            "properties": keys,
            "patternProperties": {option: value},
            "additionalProperties": false,
        })
    }
}

struct Reader<'a> {
    file: &'a str,
    errors: &'a mut Vec<InputError>,
}

impl Reader<'_> {
    fn fail(&mut self, node: &Node, cause: impl fmt::Display) {
        self.errors.push(InputError::at(self.file, node.line, cause));
    }

    fn decode<T: serde::de::DeserializeOwned>(&mut self, node: &Node) -> Option<T> {
        document::decode(self.file, node).map_err(|errors| self.errors.extend(errors.0)).ok()
    }

    fn entries<'n>(&mut self, node: &'n Node, expectation: &str) -> &'n [(Node, Node)] {
        node.entries().unwrap_or_else(|| {
            self.fail(node, expectation);
            &[]
        })
    }

    fn section(&mut self, id: &Node, node: &Node) -> Section {
        let source = Location { file: self.file.to_owned(), line: Some(id.line) };
        let mut section =
            Section { source, currency: None, prices: BTreeMap::new(), sheet: RateSheet::default() };
        for (key, value) in self.entries(node, "expected a map of prices, such as {monthly_fee: 10.00}") {
            let name = key.text().unwrap_or_default();
            if name.trim().eq_ignore_ascii_case("currency") {
                section.currency = self.decode(value);
                continue;
            }
            if section.sheet.read(self.file, name, value, self.errors) {
                continue;
            }
            match PriceKey::parse(name) {
                Ok(price) => {
                    let dated = self.dated(&price, value);
                    if section.prices.insert(price, dated).is_some() {
                        self.fail(key, format!("`{name}` is given twice"));
                    }
                }
                Err(cause) => self.fail(key, cause),
            }
        }
        section
    }

    fn dated(&mut self, price: &PriceKey, node: &Node) -> Dated {
        let Some(entries) = node.entries() else {
            return self.figure(price, node).map(|figure| (Day::EARLIEST, figure)).into_iter().collect();
        };
        let mut dated = Dated::new();
        for (day, figure) in entries {
            if let (Some(from), Some(figure)) = (self.decode::<Day>(day), self.figure(price, figure))
                && dated.insert(from, figure).is_some()
            {
                self.fail(day, format!("`{price}` has two figures for {from}"));
            }
        }
        dated
    }

    fn figure(&mut self, price: &PriceKey, node: &Node) -> Option<Figure> {
        if price.measure() == Measure::Count {
            let count: u32 = self.decode(node)?;
            if count == 0 && matches!(price, PriceKey::Plain(unit) if *unit >= Price::CallUnitSeconds) {
                self.fail(node, format!("`{price}` is a billing unit, and cannot be zero"));
            }
            return Some(Figure {
                waits: false,
                is_illustrative: false,
                amount: Money::from_decimal(count.into()),
                currency: None,
                line: node.line,
            });
        }
        let amount: Money = self.decode(node)?;
        if amount < Money::ZERO {
            self.fail(node, format!("`{price}` cannot be negative"));
        }
        let currency = node.text().and_then(|text| parse::typed_amount(text).ok()?.currency);
        Some(Figure { is_illustrative: false, waits: false, amount, currency, line: node.line })
    }
}
