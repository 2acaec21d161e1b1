//! The small changes that can be made to a spec document. They follow from the tree and the format's schema,
//! so a new key needs nothing here.

use rust_decimal::Decimal;
use serde_json::Value as Schema;

use crate::document::{Node, Value, decode, same_name};
use crate::domain::{Day, named_enum};
use crate::spec::{Readings, is_citation};

/// They name or describe the terms, and no outcome reads them.
const DESCRIPTIVE_KEYS: [&str; 7] =
    ["version", "illustrative", "terms", "rules_of", "id", "name", "operator"];

named_enum! {
    ChangeKind("kind of change") { Figure = "figure", Date = "date", Choice = "choice", Removal = "removal" }
}

pub struct Change {
    pub kind: ChangeKind,
    /// Such as `plans[xs].allowances[2].amount`. An item goes by its id or value, or else by its place from 1.
    pub path: String,
    pub line: u64,
    /// The place in each map or list on the way from the root.
    steps: Vec<usize>,
    /// The old and the new text. `None` takes the node out.
    texts: Option<(String, String)>,
}

impl Change {
    pub fn name(&self) -> String {
        match &self.texts {
            Some((old, new)) => format!("{} {old} -> {new}", self.path),
            None => format!("{} removed", self.path),
        }
    }

    pub fn applied_to(&self, root: &Node) -> Node {
        let mut changed = root.clone();
        self.apply(&mut changed, &self.steps);
        changed
    }

    fn apply(&self, node: &mut Node, steps: &[usize]) {
        match (&mut node.value, steps, &self.texts) {
            (Value::List(items), &[last], None) => drop(items.remove(last)),
            (Value::Map(entries), &[last], None) => drop(entries.remove(last)),
            (Value::List(items), [step, rest @ ..], _) => self.apply(&mut items[*step], rest),
            (Value::Map(entries), [step, rest @ ..], _) => self.apply(&mut entries[*step].1, rest),
            (Value::Scalar(text), [], Some((_, new))) => text.clone_from(new),
            _ => unreachable!("the steps were taken from this tree"),
        }
    }
}

/// Of a terms file or its wording. `schema` is that of a terms file.
pub fn changes_of(root: &Node, schema: &Schema) -> Vec<Change> {
    let mut walk = Walk { whole: schema, steps: Vec::new(), found: Vec::new() };
    walk.children(root, "", schema);
    walk.found
}

struct Walk<'s> {
    whole: &'s Schema,
    steps: Vec<usize>,
    found: Vec<Change>,
}

impl<'s> Walk<'s> {
    fn children(&mut self, node: &Node, path: &str, schema: &'s Schema) {
        for (step, item) in node.list().unwrap_or_default().iter().enumerate() {
            let label = item.get("id").unwrap_or(item).text().map_or((step + 1).to_string(), str::to_owned);
            self.steps.push(step);
            self.visit(item, item.line, &format!("{path}[{label}]"), &schema["items"]);
            self.steps.pop();
        }
        for (step, (key, value)) in node.entries().unwrap_or_default().iter().enumerate() {
            let name = key.text().unwrap_or_default();
            let mut properties = schema["properties"].as_object().into_iter().flatten();
            let (name, inner) = properties
                .find(|(known, _)| same_name(known, name))
                .map_or((name, &schema["additionalProperties"]), |(known, inner)| (known, inner));
            self.steps.push(step);
            match (path, name) {
                ("", "rules") => {}
                ("", "readings") => self.readings(value),
                _ if DESCRIPTIVE_KEYS.contains(&name) || is_citation(name, schema) || value.is_null() => {}
                ("", _) => self.visit(value, key.line, name, inner),
                _ => self.visit(value, key.line, &format!("{path}.{name}"), inner),
            }
            self.steps.pop();
        }
    }

    fn visit(&mut self, node: &Node, line: u64, path: &str, schema: &'s Schema) {
        let schema = self.resolved(schema, node);
        self.add(ChangeKind::Removal, path, line, None);
        let Some(text) = node.text() else { return self.children(node, path, schema) };
        let (kind, others) = alternatives(text, schema);
        others.into_iter().for_each(|other| self.add(kind, path, line, Some((text.to_owned(), other))));
    }

    /// Only the default of a switch moves the reference. The rest of a reading is prose.
    fn readings(&mut self, list: &Node) {
        for (step, reading) in list.list().unwrap_or_default().iter().enumerate() {
            let (id, entries) =
                (reading.get("id").and_then(Node::text), reading.entries().unwrap_or_default());
            let Some(id) = id.filter(|id| Readings::IDS.contains(id)) else { continue };
            let is_default =
                |(key, _): &(Node, Node)| key.text().is_some_and(|key| same_name(key, "default"));
            let Some(place) = entries.iter().position(is_default) else { continue };
            let (old, line) = (entries[place].1.text().unwrap_or_default(), entries[place].1.line);
            self.steps.extend([step, place]);
            let choices = reading.get("choices").and_then(Node::entries).unwrap_or_default();
            for new in choices.iter().filter_map(|(name, _)| name.text()).filter(|&name| name != old) {
                let texts = Some((old.to_owned(), new.to_owned()));
                self.add(ChangeKind::Choice, &format!("readings[{id}].default"), line, texts);
            }
            self.steps.truncate(self.steps.len() - 2);
        }
    }

    fn add(&mut self, kind: ChangeKind, path: &str, line: u64, texts: Option<(String, String)>) {
        self.found.push(Change { kind, path: path.to_owned(), line, steps: self.steps.clone(), texts });
    }

    /// Through references and short forms, to the form in which the node is written.
    fn resolved(&self, schema: &'s Schema, node: &Node) -> &'s Schema {
        let named = schema["$ref"].as_str().and_then(|name| self.whole.pointer(name.strip_prefix('#')?));
        let only_item = schema.get("items").filter(|_| node.list().is_none());
        let mut forms =
            schema["anyOf"].as_array().into_iter().flatten().map(|form| self.resolved(form, node));
        let is_map = |form: &Schema| form.get("properties").or(form.get("additionalProperties")).is_some();
        let (first, fitting) = (
            forms.clone().next(),
            forms.find(|form| is_map(form) == node.entries().is_some() && form["type"] != "null"),
        );
        named.or(only_item).map_or(fitting.or(first).unwrap_or(schema), |inner| self.resolved(inner, node))
    }
}

/// A flag's opposite, a choice's successor, or a date or figure one step either way.
fn alternatives(text: &str, schema: &Schema) -> (ChangeKind, Vec<String>) {
    if let Some(choices) = schema["enum"].as_array() {
        let choices: Vec<&str> = choices.iter().filter_map(Schema::as_str).collect();
        let next =
            choices.iter().position(|choice| same_name(choice, text)).map(|at| (at + 1) % choices.len());
        return (ChangeKind::Choice, next.map(|next| choices[next].to_owned()).into_iter().collect());
    }
    if schema["type"] == "boolean"
        || schema["type"].as_array().is_some_and(|types| types.contains(&"boolean".into()))
    {
        let is_set = decode("", &Node::scalar(1, text)).unwrap_or(false);
        return (ChangeKind::Choice, vec![(!is_set).to_string()]);
    }
    if let ("date", Ok(day)) =
        (schema["format"].as_str().unwrap_or_default(), decode::<Day>("", &Node::scalar(1, text)))
    {
        return (ChangeKind::Date, [-1, 1].map(|days| day.plus_days(days).to_string()).into());
    }
    // A plan or an option may be called `5g`.
    let is_name = schema["type"] == "string" || schema["type"][0] == "string" && schema["type"][1] == "null";
    let digits = text.find(|letter: char| !letter.is_ascii_digit() && !".,-".contains(letter));
    let (number, unit) = text.split_at(digits.unwrap_or(text.len()));
    let nudged = number.replace(',', ".").parse::<Decimal>().ok().filter(|_| !is_name).map(|figure| {
        let step = Decimal::new(1, figure.scale());
        [figure.saturating_sub(step), figure.saturating_add(step)].map(|figure| format!("{figure}{unit}"))
    });
    (ChangeKind::Figure, nudged.into_iter().flatten().collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_and_dates_move_both_ways_flags_and_choices_flip_and_names_stay() {
        let text = "terms: t\nplans:\n- id: '25'\n  allowances: [{of: data, amount: 3 GB, from: 2020-03-01, \
                    exact_dates: true}]\ndirect_debit: {amount: 27.00}\nindexation: {cap: {percent: 10}}\n\
                    options: {only: {options: [5g]}}";
        let root = crate::document::documents("t.yaml", text).unwrap().remove(0);
        let changes = changes_of(&root, schemars::schema_for!(crate::spec::Terms).as_value());
        let names = |is_removal| {
            let chosen = changes.iter().filter(|change| (change.kind == ChangeKind::Removal) == is_removal);
            chosen.map(Change::name).collect::<Vec<_>>()
        };
        let expected = [
            "plans[25].allowances[1].of data -> roaming-data",
            "plans[25].allowances[1].amount 3 GB -> 2 GB",
            "plans[25].allowances[1].amount 3 GB -> 4 GB",
            "plans[25].allowances[1].from 2020-03-01 -> 2020-02-29",
            "plans[25].allowances[1].from 2020-03-01 -> 2020-03-02",
            "plans[25].allowances[1].exact_dates true -> false",
            "direct_debit.amount 27.00 -> 26.99",
            "direct_debit.amount 27.00 -> 27.01",
            "indexation.cap.percent 10 -> 9",
            "indexation.cap.percent 10 -> 11",
        ];
        assert_eq!(names(false), expected);
        assert_eq!(names(true).len(), 17);
        let last = changes.last().unwrap();
        assert_eq!(last.name(), "options.only.options[5g] removed");
        let changed = last.applied_to(&root);
        assert_eq!(
            changed.get("options").unwrap().get("only").unwrap().get("options").unwrap().list(),
            Some(&[][..])
        );
    }
}
