//! The rules, readings and prices that a run was judged by.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::{Exercise, FileDigest, RunResult, RunStats};
use crate::domain::{Location, RuleId, named_enum};
use crate::spec::{Catalog, Proof, Rule, Switch, Terms};

named_enum! {
    ClauseStatus("status") {
        Held = "held",
        Broken = "broken",
        NotExercised = "not-exercised",
        /// It never decides anything alone.
        CitedOnly = "cited-only",
        NotCheckable = "not-checkable",
    }
}

/// A rule, and how it fared.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Clause {
    pub id: RuleId,
    pub terms: String,
    pub status: ClauseStatus,
    pub findings: u64,
    pub text: String,
    /// Why no history or bill could show it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub not_checkable: Option<String>,
    pub source: Location,
    /// The first release counted only citations, so its results have none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub exercise: Option<Exercise>,
}

/// The choice in force where the terms can be read in several ways.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Reading {
    pub id: String,
    pub name: String,
    pub default: bool,
    pub text: String,
    /// The terms in which it is in force.
    pub terms: Vec<String>,
}

impl Clause {
    fn of(rule: &Rule, terms: &str) -> Clause {
        Clause {
            id: rule.id,
            terms: terms.to_owned(),
            status: ClauseStatus::NotExercised,
            findings: 0,
            text: rule.text.clone(),
            not_checkable: rule.not_checkable.clone(),
            source: rule.source.clone(),
            exercise: None,
        }
    }

    pub fn is_in_reach(&self) -> bool {
        self.exercise.as_ref().is_none_or(|exercise| exercise.in_reach)
    }
}

/// As `--reading` takes it.
impl std::fmt::Display for Reading {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}={}", self.id, self.name)
    }
}

#[derive(Default)]
pub struct Basis {
    pub specs: Vec<FileDigest>,
    pub(super) illustrative_prices: bool,
    /// Every rule that has an effect.
    pub(super) rule_ids: Vec<RuleId>,
    pub(super) rules: BTreeMap<RuleId, Clause>,
    pub(super) readings: BTreeMap<String, Reading>,
    /// Each choice of each reading in words, by `ID=NAME`.
    pub(super) causes: BTreeMap<String, String>,
}

impl Basis {
    pub(super) fn of(catalog: &Catalog, stats: &RunStats) -> Basis {
        let digest = |(file, sha256): &(String, String)| FileDigest {
            role: "specs".to_owned(),
            file: file.clone(),
            sha256: Some(sha256.clone()),
        };
        let mut basis = Basis {
            specs: catalog.digests().iter().map(digest).collect(),
            rule_ids: catalog.rules().filter(|rule| rule.has_effect()).map(|rule| rule.id).collect(),
            ..Basis::default()
        };
        for terms in catalog.terms() {
            for rule in &terms.rules {
                let exercise = rule.is_checkable().then(|| Exercise::of(catalog, terms, rule, stats));
                basis.rules.insert(rule.id, Clause { exercise, ..Clause::of(rule, &terms.id) });
            }
        }
        for switch in catalog.switches() {
            for name in &switch.choices {
                let meaning = catalog.meaning(switch.id, name).map(str::to_owned);
                basis.causes.extend(meaning.map(|text| (format!("{}={name}", switch.id), text)));
            }
            for terms in catalog.terms() {
                basis.add_reading(&switch, terms);
            }
        }
        basis
    }

    fn add_reading(&mut self, switch: &Switch, terms: &Terms) {
        let Some(&name) = switch.in_force.get(&terms.id) else { return };
        let listed = terms.readings.iter().find(|reading| reading.id == switch.id);
        let choice = format!("{}={name}", switch.id);
        let text = self.causes.get(&choice).cloned().unwrap_or_default();
        let (id, name) = (switch.id.to_owned(), name.to_owned());
        let default = name == listed.map_or(switch.choices[0], |reading| &reading.default);
        let new = Reading { id, name, default, text, terms: Vec::new() };
        let reading = self.readings.entry(choice).or_insert(new);
        reading.default &= default;
        reading.terms.push(terms.id.clone());
    }

    pub(super) fn of_parts<'a>(first: &RunResult, parts: impl Iterator<Item = &'a RunResult>) -> Basis {
        let mut basis = Basis {
            specs: first.evidence.specs.clone(),
            rule_ids: first.coverage.keys().copied().collect(),
            ..Basis::default()
        };
        for part in parts {
            basis.illustrative_prices |= part.illustrative_prices;
            for rule in &part.rules {
                let known = basis.rules.entry(rule.id).or_insert_with(|| rule.clone());
                match (&mut known.exercise, &rule.exercise) {
                    (Some(known), Some(more)) => known.merge(more),
                    (known @ None, more) => known.clone_from(more),
                    _ => {}
                }
            }
            basis.readings.extend(part.readings.iter().map(|reading| (reading.to_string(), reading.clone())));
        }
        basis
    }

    pub(super) fn terms_in_scope(&self, stats: &RunStats) -> BTreeSet<String> {
        if !stats.terms.is_empty() {
            return stats.terms.clone();
        }
        let cited = self.rules.values().filter(|rule| stats.coverage.count(rule.id) > 0);
        cited.map(|rule| rule.terms.clone()).collect()
    }

    pub(super) fn clauses(&self, result: &RunResult, broken: &BTreeMap<RuleId, u64>) -> Vec<Clause> {
        let judged = |rule: &Clause| {
            let findings = broken.get(&rule.id).copied().unwrap_or_default();
            let status = match (result.coverage.get(&rule.id), &rule.exercise) {
                _ if findings > 0 => ClauseStatus::Broken,
                _ if !result.terms.contains(&rule.terms) => return None,
                _ if rule.not_checkable.is_some() => ClauseStatus::NotCheckable,
                (None, _) => return None,
                (_, Some(exercise)) if exercise.needs == Proof::None => ClauseStatus::CitedOnly,
                (_, Some(exercise)) if exercise.is_done() => ClauseStatus::Held,
                (Some(1..), None) => ClauseStatus::Held,
                _ => ClauseStatus::NotExercised,
            };
            Some(Clause { status, findings, ..rule.clone() })
        };
        self.rules.values().filter_map(judged).collect()
    }

    /// The readings that bear on these terms, and any that the user switched.
    pub(super) fn readings_for(&self, terms: &BTreeSet<String>) -> Vec<Reading> {
        let bears =
            |reading: &&Reading| !reading.default || reading.terms.iter().any(|id| terms.contains(id));
        self.readings.values().filter(bears).cloned().collect()
    }
}
