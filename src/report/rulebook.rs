//! Every rule and reading of a catalog, as a Markdown page and as JSON.

use serde::Serialize;

use super::catalog::{Choice, ReadingEntry, ReadingList};
use super::{markdown, safe::plain};
use crate::domain::RuleId;
use crate::spec::{Catalog, RuleKind};

const INTRODUCTION: &str = "\
# Rules and readings

`tariffcheck specs rules` generates this page from the specs. The texts are model-written paraphrases;
the operators' Croatian originals govern. A rule of kind `reference` or `no-effect` decides nothing.
";

#[derive(Serialize)]
pub struct Rulebook<'c> {
    rules: Vec<RuleEntry<'c>>,
    #[serde(flatten)]
    readings: ReadingList<'c>,
    #[serde(skip)]
    catalog: &'c Catalog,
}

#[derive(Serialize)]
struct RuleEntry<'c> {
    id: RuleId,
    terms: &'c str,
    kind: RuleKind,
    text: &'c str,
    not_checkable: Option<&'c str>,
}

impl<'c> Rulebook<'c> {
    pub fn of(catalog: &'c Catalog) -> Self {
        let rules = catalog.terms().flat_map(|terms| {
            terms.rules.iter().map(|rule| RuleEntry {
                id: rule.id,
                terms: &terms.id,
                kind: rule.kind,
                text: &rule.text,
                not_checkable: rule.not_checkable.as_deref(),
            })
        });
        Rulebook { rules: rules.collect(), readings: ReadingList::of(catalog, true), catalog }
    }

    pub fn text(&self) -> String {
        let mut page = INTRODUCTION.to_owned();
        for terms in self.catalog.terms().filter(|terms| !terms.rules.is_empty()) {
            let (name, operator) = (escaped(&terms.name), escaped(&terms.operator));
            page += &format!("\n## {name} ({operator})\n\n| Rule | Kind | Text |\n| --- | --- | --- |\n");
            for rule in self.rules.iter().filter(|rule| rule.terms == terms.id) {
                let why = rule.not_checkable.map(|why| format!(" **Not checkable:** {}", escaped(why)));
                let (id, text) = (escaped(rule.id.as_str()), escaped(rule.text));
                page += &format!("| {id} | {} | {text}{} |\n", rule.kind, why.unwrap_or_default());
            }
        }
        let parts = [
            (
                true,
                "Switches",
                "`--reading ID=NAME` takes another choice. The one in force is bold, with its terms.",
            ),
            (false, "Fixed readings", "These are always read as the bold choice says."),
        ];
        for (switch, heading, lead) in parts {
            page +=
                &format!("\n## {heading}\n\n{lead}\n\n| Reading | Rules | Choices |\n| --- | --- | --- |\n");
            page.extend(self.readings.readings.iter().filter(|reading| reading.switch == switch).map(row));
        }
        page
    }
}

fn row(reading: &ReadingEntry) -> String {
    let choice = |choice: &Choice| {
        let (name, text) = (escaped(choice.name), escaped(choice.text));
        match choice.in_force.as_slice() {
            [] => format!("{name}: {text}"),
            terms => format!("**{name}** ({}): {text}", escaped(&terms.join(", "))),
        }
    };
    let rules: Vec<_> = reading.rules.iter().map(|rule| escaped(rule.as_str())).collect();
    let choices: Vec<_> = reading.choices.iter().map(choice).collect();
    format!("| {} | {} | {} |\n", escaped(reading.id), rules.join(", "), choices.join("<br>"))
}

fn escaped(text: &str) -> String {
    markdown::escaped(&plain(text))
}
