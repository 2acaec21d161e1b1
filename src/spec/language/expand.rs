//! Writes out the short forms, and gives each rule that the author did not name an id.

use std::collections::BTreeMap;

use serde_json::Value as Schema;

use super::schema::{IN_FULL, Section, switch_name};
use crate::document::{Node, Value, parse, same_name};
use crate::domain::{InputError, did_you_mean};
use crate::spec::check::names_rules;
use crate::spec::rule_reach::RuleUse;

type Entries = Vec<(Node, Node)>;

/// Every tariff bills a fee and usage, so these have a rule even where the author writes nothing of them.
const ALWAYS_CITED: [(&str, &str); 2] = [("fees", "rule"), ("usage", "overage_rule")];

pub fn in_full(file: &str, written: &Node, errors: &mut Vec<InputError>) -> Node {
    let (mut root, version) = (written.clone(), super::version(written));
    let terms = written.get("terms").and_then(Node::text).unwrap_or_default();
    let has_no_ids = version > 1 && !cites(written) && written.get("name_only").is_none();
    let mut writer = Writer { file, version, has_no_ids, rules: BTreeMap::new(), errors };
    let (Value::Map(entries), Some(section)) = (&mut root.value, Section::of(&IN_FULL)) else { return root };
    for (key, _) in ALWAYS_CITED.into_iter().filter(|(key, _)| has_no_ids && written.get(key).is_none()) {
        entries.push(entry(written.line, key, Value::Map(Vec::new())));
    }
    entries.iter_mut().filter(|(key, _)| is(key, "readings")).for_each(|(_, chosen)| list_readings(chosen));
    let place =
        Place { keys: String::new(), id: terms.to_owned(), name: None, line: written.line, cited: None };
    writer.section(entries, section, &place);
    if !writer.rules.is_empty() {
        let own = take(entries, "rules").map(|(_, list)| list.list().unwrap_or_default().to_vec());
        let all = own.into_iter().flatten().chain(writer.rules.into_values());
        entries.push(entry(written.line, "rules", Value::List(all.collect())));
    }
    root
}

struct Writer<'a> {
    file: &'a str,
    version: u32,
    has_no_ids: bool,
    /// Those that were made up, by id.
    rules: BTreeMap<String, Node>,
    errors: &'a mut Vec<InputError>,
}

/// Where a map stands.
struct Place<'a> {
    /// The keys that lead there, joined by dots.
    keys: String,
    /// The id of a rule that is made up for it.
    id: String,
    /// Its key, unless it is an item of a list.
    name: Option<&'a str>,
    line: u64,
    /// The nearest rule that the author named.
    cited: Option<String>,
}

impl Writer<'_> {
    fn section(&mut self, entries: &mut Entries, section: Section, place: &Place) {
        let own =
            entries.iter().find(|(key, _)| is(key, "rule")).and_then(|(_, id)| id.text().map(str::to_owned));
        let cited = own.or(place.cited.clone());
        self.name_missing(entries, section, place);
        for (key, schema) in section.keys() {
            let keys = if place.keys.is_empty() { key.to_owned() } else { format!("{}.{key}", place.keys) };
            let id = |name: &str| format!("{}.{}", place.id, name.replace('_', "-"));
            if let Some(name) = switch_name(key, schema) {
                let place =
                    Place { keys, id: id(name), name: Some(name), line: place.line, cited: cited.clone() };
                self.switch(entries, key, schema, &place);
            } else if names_rules(key) {
                let is_due = section.required().any(|it| it == key)
                    || (self.has_no_ids && ALWAYS_CITED.contains(&(place.keys.as_str(), key)));
                if is_due && !entries.iter().any(|(name, _)| is(name, key)) {
                    let text = section.description().or(schema["description"].as_str());
                    let id = cited.clone().unwrap_or_else(|| self.made_up(place, &keys, text));
                    entries.push(entry(place.line, key, Value::Scalar(id)));
                }
            } else if let Some(at) = entries.iter().position(|(name, _)| is(name, key))
                && !matches!(key, "readings" | "prices")
            {
                let place = Place {
                    keys,
                    id: id(key),
                    name: Some(key),
                    line: entries[at].0.line,
                    cited: cited.clone(),
                };
                if !self.value(&mut entries[at].1, schema, &place) {
                    entries.remove(at);
                }
            }
        }
    }

    /// False for a section that is turned off.
    fn value(&mut self, node: &mut Node, schema: &'static Schema, place: &Place) -> bool {
        if Section::of(&schema["items"]).is_some() {
            if node.entries().is_some() || node.text().is_some() {
                node.value = Value::List(vec![node.clone()]);
            }
            let Value::List(items) = &mut node.value else { return true };
            for (number, item) in (1..).zip(items) {
                let label = item
                    .get("id")
                    .or(item.get("of").filter(|_| place.name == Some("allowances")))
                    .and_then(Node::text);
                let id = match (place.name, label) {
                    (Some("plans"), Some(plan)) => plan.to_owned(),
                    (_, Some(label)) => format!("{}.{label}", place.id),
                    _ => format!("{}.{number}", place.id),
                };
                let place = Place {
                    keys: place.keys.clone(),
                    id,
                    name: None,
                    line: item.line,
                    cited: place.cited.clone(),
                };
                self.value(item, &schema["items"], &place);
            }
            return true;
        }
        let Some(section) = Section::of(schema) else { return true };
        match (section.only_figure(), flag(node), &node.value) {
            (_, _, Value::Map(_) | Value::Null) => {}
            (_, Some(false), _) if place.name.is_some() => return false,
            (_, Some(true), _) => node.value = Value::Map(Vec::new()),
            (Some(key), ..) => node.value = Value::Map(vec![entry(node.line, key, node.value.clone())]),
            _ => {}
        }
        if let Value::Map(entries) = &mut node.value {
            self.section(entries, section, place);
        }
        true
    }

    fn switch(&mut self, entries: &mut Entries, key: &str, schema: &Schema, place: &Place) {
        let name = place.name.unwrap_or_default();
        if let Some((old, id)) = entries.iter().find(|(it, _)| self.version > 1 && is(it, key)) {
            let id = id.text().unwrap_or("ID");
            self.fail(
                old.line,
                format!(
                    "`{key}` is version 1; write `{name}: true`, or `{name}: {{rule: {id}}}` to cite the rule"
                ),
            );
        }
        let Some((written, value)) = take(entries, name) else { return };
        let is_cited = value.entries().is_some_and(|keys| keys.iter().all(|(it, _)| is(it, "rule")));
        if flag(&value) == Some(false) || value.is_null() {
            return;
        } else if flag(&value).is_none() && !is_cited {
            return self.fail(
                written.line,
                format!("{name}: expected `true`, `false` or {{rule: ID}}, found {}", value.describe()),
            );
        }
        let here =
            Place { keys: String::new(), id: place.id.clone(), name: None, line: written.line, cited: None };
        let named = value.get("rule").and_then(Node::text).map(str::to_owned).or(place.cited.clone());
        let id = named.unwrap_or_else(|| self.made_up(&here, &place.keys, schema["description"].as_str()));
        entries.push(entry(written.line, key, Value::Scalar(id)));
    }

    /// The decoder would stop at the first. The words are its own, so that one is not said twice.
    fn name_missing(&mut self, entries: &Entries, section: Section, place: &Place) {
        let may_be = |needed: &str, (key, _): &(Node, Node)| {
            let key = key.text().unwrap_or_default();
            let is_known = section.keys().any(|(known, _)| same_name(known, key));
            same_name(key, needed) || (!is_known && did_you_mean(key, [needed]).ends_with('?'))
        };
        for needed in section.needed().filter(|needed| !entries.iter().any(|entry| may_be(needed, entry))) {
            let name = place.name.map(|name| format!("{name}: ")).unwrap_or_default();
            self.fail(place.line, format!("{name}`{needed}` is missing"));
        }
    }

    fn made_up(&mut self, place: &Place, keys: &str, description: Option<&str>) -> String {
        let text = description.map_or_else(
            || format!("What the terms say under `{}`.", place.keys),
            |it| it.replace('\n', " "),
        );
        let kind = RuleUse::kind_under(keys).to_string();
        let fields = [("id", place.id.clone()), ("kind", kind), ("text", text)];
        let fields = fields.map(|(key, text)| entry(place.line, key, Value::Scalar(text)));
        self.rules
            .entry(place.id.clone())
            .or_insert(Node { line: place.line, value: Value::Map(fields.into()) });
        place.id.clone()
    }

    fn fail(&mut self, line: u64, cause: String) {
        self.errors.push(InputError::at(self.file, line, cause));
    }
}

/// `{gigabyte-size: decimal}` as a list of readings.
fn list_readings(chosen: &mut Node) {
    let reading = |(id, choice): &(Node, Node)| {
        let choices = vec![(choice.clone(), Node::scalar(choice.line, ""))];
        let fields = [
            ("id", id.value.clone()),
            ("default", choice.value.clone()),
            ("rules", Value::List(Vec::new())),
            ("choices", Value::Map(choices)),
        ];
        Node {
            line: id.line,
            value: Value::Map(fields.map(|(key, value)| entry(id.line, key, value)).into()),
        }
    };
    if let Some(entries) = chosen.entries() {
        chosen.value = Value::List(entries.iter().map(reading).collect());
    }
}

/// Whether it names a rule anywhere.
fn cites(node: &Node) -> bool {
    let has_id = |(key, value): &(Node, Node)| key.text().is_some_and(names_rules) || cites(value);
    node.entries().unwrap_or_default().iter().any(has_id) || node.list().unwrap_or_default().iter().any(cites)
}

/// A figure such as `1` is no flag here.
fn flag(node: &Node) -> Option<bool> {
    parse::boolean(node.text().filter(|text| text.parse::<u32>().is_err())?).ok()
}

fn is(key: &Node, name: &str) -> bool {
    key.text().is_some_and(|key| same_name(key, name))
}

fn entry(line: u64, key: &str, value: Value) -> (Node, Node) {
    (Node::scalar(line, key), Node { line, value })
}

fn take(entries: &mut Entries, name: &str) -> Option<(Node, Node)> {
    entries.iter().position(|(key, _)| is(key, name)).map(|at| entries.remove(at))
}
