//! The JSON Schema of a scenario: a history's, with the keys that a scenario adds.

use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde_json::{Map, Value, json};

use super::expect::Section;
use super::probe::{BillField, PrepaidField};
use crate::domain::{Currency, Day, LineKind, Money, NoticeKind, YearMonth};
use crate::import;

pub fn schema() -> Schema {
    let history = import::schemas().into_iter().find(|(name, _)| *name == "history");
    let mut schema = history.map(|(_, schema)| schema).unwrap_or_default();
    let text = json!({"type": "string"});
    let own = json!({
        "name": text,
        "covers": {"description": "Rules that the reference must cite", "type": "array", "items": text},
        "idle": {"description": "Rules that the reference must not cite", "type": "array", "items": text},
        "readings": {"description": "Switches, by id", "type": "object", "additionalProperties": text},
        "prices": {"description": "Laid over the price list", "type": "object"},
        "expect": object(Section::ALL.map(|name| (name.name(), section(name)))),
    });
    let root = schema.ensure_object();
    root.insert("title".into(), "Scenario".into());
    root.insert("description".into(), "A history with the outcome it should have.".into());
    if let (Some(Value::Object(properties)), Value::Object(own)) = (root.get_mut("properties"), own) {
        properties.extend(own);
    }
    if let Value::Array(required) = root.entry("required").or_insert(json!([])) {
        required.push("expect".into());
    }
    schema
}

fn section(section: Section) -> Value {
    match section {
        Section::Bills => {
            let fields = BillField::ALL.map(|field| match field {
                BillField::Total | BillField::BudgetLeft => (field.name(), of::<Money>()),
                BillField::Currency => (field.name(), of::<Currency>()),
                BillField::BlockedBytes => (field.name(), of::<u64>()),
            });
            by_period(object(
                fields.into_iter().chain(LineKind::ALL.map(|kind| (kind.name(), of::<Money>()))),
            ))
        }
        Section::NoBills => json!({"type": "array", "items": of::<YearMonth>()}),
        Section::Notices => by_period(object(NoticeKind::ALL.map(|kind| (kind.name(), of::<u64>())))),
        Section::Accepted | Section::Refused => {
            json!({"type": "array", "items": {"type": ["string", "integer"]}})
        }
        Section::Prepaid => {
            let fields = PrepaidField::ALL.map(|field| match field {
                PrepaidField::Credited => (field.name(), of::<Money>()),
                PrepaidField::ValidUntil => (field.name(), of::<Day>()),
                PrepaidField::Seconds | PrepaidField::Sms | PrepaidField::Bytes => {
                    (field.name(), of::<u64>())
                }
            });
            by_period(json!({"type": "object", "additionalProperties": object(fields)}))
        }
        Section::DevicePrices => json!({"type": "object", "additionalProperties": of::<Money>()}),
    }
}

fn of<T: JsonSchema>() -> Value {
    T::json_schema(&mut SchemaGenerator::default()).to_value()
}

fn object(properties: impl IntoIterator<Item = (&'static str, Value)>) -> Value {
    let properties: Map<String, Value> =
        properties.into_iter().map(|(key, value)| (key.to_owned(), value)).collect();
    json!({"type": "object", "properties": properties, "additionalProperties": false})
}

fn by_period(value: Value) -> Value {
    json!({"type": "object", "propertyNames": of::<YearMonth>(), "additionalProperties": value})
}
