//! Terms, markets, prices and readings: loaded, checked, and ready to bill with.

mod catalog;
mod check;
mod combinations;
mod conventions;
mod documents;
mod eea;
mod language;
mod load;
mod market;
mod numbers;
mod plan_names;
mod price;
mod price_list;
mod rates;
mod readings;
mod rule_reach;
mod series;
mod tariff;
mod terms;
mod wording;

pub use catalog::{Catalog, Switch};
pub use documents::{Document, EQUIVALENTS_KEY, SpecDocuments};
pub use language::{is_citation, terms_schema};
pub use load::{Sources, embedded_files};
pub use market::Market;
pub use numbers::NumberPlan;
pub use price::{Measure, OptionPrice, Price, option_id};
pub use rates::*;
pub use readings::*;
pub use rule_reach::{Proof, RunLimits};
pub use series::Series;
pub use tariff::Tariff;
pub use terms::*;
pub use wording::{Reading, Rule, RuleKind, WordingFile};

/// The JSON Schemas of the files that this module reads, by name.
pub fn schemas() -> Vec<(&'static str, schemars::Schema)> {
    vec![
        ("terms", terms_schema()),
        ("rules", schemars::schema_for!(WordingFile)),
        ("market", schemars::schema_for!(Market)),
        ("prices", price_list::PriceList::schema()),
    ]
}
