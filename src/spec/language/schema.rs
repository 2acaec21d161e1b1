//! The schema of terms in full, and that of what an author may write.

use std::sync::LazyLock;

use serde_json::{Map, Value, json};

use crate::spec::Terms;
use crate::spec::check::names_rules;

pub(super) static IN_FULL: LazyLock<Value> = LazyLock::new(|| schemars::schema_for!(Terms).to_value());

/// The keys that a map takes.
#[derive(Clone, Copy)]
pub(super) struct Section {
    schema: &'static Value,
}

impl Section {
    /// Through references, and past the `null` that an optional key may also be.
    pub fn of(schema: &'static Value) -> Option<Section> {
        let named = schema["$ref"].as_str().and_then(|name| IN_FULL.pointer(name.strip_prefix('#')?));
        match named.or(schema["anyOf"].get(0)) {
            Some(inner) => Section::of(inner),
            None => schema["properties"].is_object().then_some(Section { schema }),
        }
    }

    pub fn keys(self) -> impl Iterator<Item = (&'static str, &'static Value)> + Clone {
        self.schema["properties"]
            .as_object()
            .into_iter()
            .flatten()
            .map(|(key, schema)| (key.as_str(), schema))
    }

    pub fn required(self) -> impl Iterator<Item = &'static str> + Clone {
        self.schema["required"].as_array().into_iter().flatten().filter_map(Value::as_str)
    }

    /// The keys that an author must write.
    pub fn needed(self) -> impl Iterator<Item = &'static str> + Clone {
        self.required().filter(|key| !names_rules(key))
    }

    /// The key whose value can stand for the whole map.
    pub fn only_figure(self) -> Option<&'static str> {
        let mut needed = self.needed();
        needed.next().filter(|_| needed.next().is_none() && self.required().any(|key| key == "rule"))
    }

    pub fn description(self) -> Option<&'static str> {
        self.schema["description"].as_str()
    }
}

/// What an author writes for a key that turns a behaviour on.
pub(super) fn switch_name<'k>(key: &'k str, schema: &Value) -> Option<&'k str> {
    key.strip_suffix("_rule").filter(|_| schema["x-switch"] == true)
}

/// Whether a key only names a rule, so that no outcome depends on it. `schema` is that of the map which holds it.
pub fn is_citation(key: &str, schema: &Value) -> bool {
    let turns_on = key.strip_suffix("_rule").is_some_and(|name| schema["properties"].get(name).is_some());
    names_rules(key) && !turns_on
}

pub fn terms_schema() -> schemars::Schema {
    let mut whole = IN_FULL.clone();
    for (name, full) in IN_FULL["$defs"].as_object().into_iter().flatten() {
        if let Some(section) =
            Section::of(full).filter(|_| !matches!(name.as_str(), "Reading" | "Rule" | "Prices"))
        {
            whole["$defs"][name] = as_written(section);
        }
    }
    let chosen = json!({"type": "object", "additionalProperties": {"type": "string"}});
    whole["properties"]["readings"] = json!({
        "description": "The choice of each switch, or a list that also gives their rules and wording.",
        "anyOf": [IN_FULL["properties"]["readings"], chosen],
    });
    whole.try_into().expect("it is an object")
}

fn as_written(section: Section) -> Value {
    let (mut map, mut keys) = (section.schema.clone(), Map::new());
    let cited = json!({"type": "object", "properties": {"rule": {"$ref": "#/$defs/RuleId"}}, "additionalProperties": false});
    for (key, schema) in section.keys() {
        let mut schema = schema.clone();
        if let Some(name) = switch_name(key, &schema) {
            keys.insert(
                name.into(),
                json!({"description": schema["description"], "anyOf": [cited, {"type": "boolean"}]}),
            );
            schema = json!({"description": format!("`{name}`, as version 1 has it."), "deprecated": true, "type": "string"});
        }
        keys.insert(key.into(), schema);
    }
    (map["properties"], map["required"]) = (keys.into(), section.needed().collect());
    match section.only_figure() {
        Some(key) => json!({"anyOf": [map, section.schema["properties"][key]]}),
        None if section.needed().next().is_none() => {
            map["type"] = json!(["object", "boolean"]);
            map
        }
        None => map,
    }
}
