//! Lists of what a catalog holds: its plans, and its readings.

use std::collections::BTreeMap;

use serde::Serialize;

use super::columns::columns;
use super::wording::{counted, name, sentence};
use crate::domain::{Day, RuleId};
use crate::spec::{Catalog, Terms};

#[derive(Serialize)]
pub struct PlanList<'c> {
    terms: Vec<TermsEntry<'c>>,
}

#[derive(Serialize)]
struct TermsEntry<'c> {
    id: &'c str,
    name: &'c str,
    operator: &'c str,
    market: &'c str,
    edition: Option<Day>,
    name_only: bool,
    rules: usize,
    checkable_rules: usize,
    plans: Vec<PlanEntry<'c>>,
}

#[derive(Serialize)]
struct PlanEntry<'c> {
    id: &'c str,
    name: &'c str,
}

impl<'c> PlanList<'c> {
    pub fn of(catalog: &'c Catalog) -> Self {
        let entry = |terms: &'c Terms| TermsEntry {
            id: &terms.id,
            name: &terms.name,
            operator: &terms.operator,
            market: &terms.market,
            edition: terms.edition.as_ref().map(|edition| edition.from),
            name_only: terms.name_only,
            rules: terms.rules.len(),
            checkable_rules: terms.rules.iter().filter(|rule| rule.is_checkable()).count(),
            plans: terms.plans.iter().map(|plan| PlanEntry { id: &plan.id, name: &plan.name }).collect(),
        };
        let mut terms: Vec<_> = catalog.terms().map(entry).collect();
        terms.sort_by_key(|terms| terms.name_only);
        PlanList { terms }
    }

    pub fn text(&self) -> String {
        let section = |terms: &TermsEntry| {
            let edition = terms.edition.map(|day| format!(", edition of {day}")).unwrap_or_default();
            let rules = match terms.name_only {
                true => "known only by name and value".to_owned(),
                false => {
                    format!("{}, {} checkable", counted(terms.rules as u64, "rule"), terms.checkable_rules)
                }
            };
            let plans = columns(terms.plans.iter().map(|plan| [name(plan.id), name(plan.name)]));
            format!(
                "{}: {} ({}{edition}); {rules}\n{plans}",
                name(terms.id),
                name(terms.name),
                name(terms.operator)
            )
        };
        self.terms.iter().map(section).collect::<Vec<_>>().join("\n")
    }
}

#[derive(Serialize)]
pub struct ReadingList<'c> {
    pub(super) readings: Vec<ReadingEntry<'c>>,
}

#[derive(Serialize)]
pub(super) struct ReadingEntry<'c> {
    pub id: &'c str,
    /// Whether `--reading` can change it.
    pub switch: bool,
    pub rules: Vec<RuleId>,
    pub choices: Vec<Choice<'c>>,
}

#[derive(Serialize)]
pub(super) struct Choice<'c> {
    pub name: &'c str,
    pub text: &'c str,
    /// The terms in which it is the one in force.
    pub in_force: Vec<String>,
}

impl<'c> ReadingList<'c> {
    /// The switches, then with `all` the readings that are fixed at their default.
    pub fn of(catalog: &'c Catalog, all: bool) -> Self {
        let listed = |id: &'c str| {
            let readings =
                catalog.terms().flat_map(|terms| terms.readings.iter().map(move |one| (terms, one)));
            readings.filter(move |(_, reading)| reading.id == id)
        };
        let entry = |id: &'c str, switch, names: Vec<&'c str>, in_force: BTreeMap<String, &'c str>| {
            let choice = |name: &'c str| Choice {
                name,
                text: catalog.meaning(id, name).unwrap_or_default(),
                in_force: in_force
                    .iter()
                    .filter(|(_, one)| **one == name)
                    .map(|(terms, _)| terms.clone())
                    .collect(),
            };
            let rules = listed(id).flat_map(|(_, reading)| reading.rules.iter().copied()).collect();
            ReadingEntry { id, switch, rules, choices: names.into_iter().map(choice).collect() }
        };
        let switches = catalog.switches().into_iter();
        let mut readings: Vec<_> =
            switches.map(|one| entry(one.id, true, one.choices, one.in_force)).collect();
        for reading in catalog.terms().flat_map(|terms| &terms.readings).filter(|_| all) {
            if readings.iter().all(|known| known.id != reading.id) {
                let id = reading.id.as_str();
                let mut names: Vec<_> =
                    listed(id).flat_map(|(_, one)| one.choices.keys()).map(String::as_str).collect();
                names.sort_unstable();
                names.dedup();
                let defaults = listed(id).map(|(terms, one)| (terms.id.clone(), one.default.as_str()));
                readings.push(entry(id, false, names, defaults.collect()));
            }
        }
        ReadingList { readings }
    }

    pub fn text(&self) -> String {
        let section = |reading: &ReadingEntry| {
            let row = |choice: &Choice| match choice.in_force.as_slice() {
                [] => [format!("  {}", name(choice.name)), sentence(choice.text)],
                terms => [
                    format!("* {}", name(choice.name)),
                    sentence(&format!("{} [{}]", choice.text, terms.join(", "))),
                ],
            };
            let fixed = if reading.switch { "" } else { " (no switch)" };
            format!("{}{fixed}\n{}", name(reading.id), columns(reading.choices.iter().map(row)))
        };
        let sections: Vec<_> = self.readings.iter().map(section).collect();
        format!(
            "* is in force, in the terms named. Take another with --reading ID=NAME.\n\n{}",
            sections.join("\n")
        )
    }
}
