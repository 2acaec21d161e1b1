//! `report.html`: one file that needs no network, of bounded size however many findings there are.

use std::collections::BTreeMap;

use minijinja::value::Serde;
use minijinja::{Environment, UndefinedBehavior, Value, context};
use serde_json::json;

use super::chart::charts;
use super::safe::{clipped, plain};
use super::wording::{self, ILLUSTRATIVE, name, number, sentence};
use crate::domain::RuleId;
use crate::results::{Clause, ClauseStatus, Entry, Group, RunResult};

const TEMPLATES: [(&str, &str); 3] = [
    ("report.html", include_str!("../../reports/templates/report.html")),
    ("report.css", include_str!("../../reports/templates/report.css")),
    ("report.js", include_str!("../../reports/templates/report.js")),
];

/// With the lists cut to `LINES_SHOWN`, these keep the page under 5 MB.
const ROW_BYTES: usize = 2_500_000;
const CAUSE_BYTES: usize = 600_000;
const LINES_SHOWN: usize = 200;
const RULES_SHOWN: usize = 6;
const WORKINGS_SHOWN: usize = 30;

/// The findings that the page can filter, as JSON that is safe inside a script element.
#[derive(Default)]
pub struct Rows {
    json: String,
    count: u64,
}

impl Rows {
    pub fn add(&mut self, entry: &Entry) {
        if self.json.len() >= ROW_BYTES {
            return;
        }
        let optional = |text: &Option<String>| name(text.as_deref().unwrap_or_default());
        let row = json!([
            name(&entry.account),
            entry.period,
            optional(&entry.record),
            entry.rule.map(|rule| name(rule.as_str())),
            optional(&entry.expected),
            optional(&entry.actual),
            entry.money().map(|(currency, amount)| format!("{} {currency}", wording::amount(amount))),
            clipped(entry.cause.as_ref().or(entry.pattern.as_ref()).unwrap_or(&entry.check), 300),
            clipped(&wording::message(entry), 300),
            wording::excuse(entry),
        ]);
        self.json += if self.count == 0 { "" } else { ",\n" };
        self.json += &row.to_string().replace('<', "\\u003c").replace('>', "\\u003e");
        self.count += 1;
    }
}

pub fn page(result: &RunResult, rows: &Rows) -> Result<String, minijinja::Error> {
    let mut templates = Environment::new();
    templates.set_undefined_behavior(UndefinedBehavior::SemiStrict);
    TEMPLATES.iter().try_for_each(|(name, text)| templates.add_template(name, text))?;
    templates.add_filter("number", number);
    templates.add_filter("text", |text: &str| sentence(text));
    let mut bytes = 0;
    let causes = result.groups.iter().map(|group| cause(group, result)).take_while(|cause| {
        bytes += cause.to_string().len();
        bytes < CAUSE_BYTES
    });
    templates.get_template("report.html")?.render(context! {
        summary => Serde(summary(result)),
        causes => Serde(causes.collect::<Vec<_>>()),
        cause_count => result.groups.len(),
        charts => Serde(charts(&result.by_month)),
        months => Serde(months(result)),
        matrix => Serde(matrix(result)),
        checks => Serde(&result.checks),
        readings => Serde(&result.readings),
        waivers => Serde(waivers(result)),
        gaps => Serde(gaps(result)),
        evidence => Serde(evidence(result)),
        rows => Value::from_safe_string(format!("[{}]", rows.json)),
        row_count => rows.count,
    })
}

fn summary(result: &RunResult) -> serde_json::Value {
    let rules = result.rule_counts();
    json!({
        "run": result.run,
        "verdict": result.verdict,
        "complete": result.complete,
        "headline": wording::headline(result),
        "reasons": first_lines(wording::reasons(result)),
        "illustrative": result.illustrative_prices.then_some(ILLUSTRATIVE),
        "terms": sentence(&Vec::from_iter(result.terms.iter().cloned()).join(", ")),
        "findings": result.finding_count,
        "overcharged": wording::amounts(&result.overcharged),
        "undercharged": wording::amounts(&result.undercharged),
        "by_count": result.error_rate.by_count.map(wording::percent),
        "by_value": result.error_rate.by_value.map(wording::percent),
        "compared": wording::compared(result),
        "billed": wording::amounts(&result.compared.billed),
        "rules": rules.to_string(),
        "has_other_rules": rules.exercised < rules.in_reach + rules.out_of_reach,
    })
}

fn cause(group: &Group, result: &RunResult) -> serde_json::Value {
    let example = |entry: &Entry| {
        json!({
            "place": wording::capitalised(&wording::place(entry)),
            "message": wording::message(entry),
            "stderr": wording::standard_error(entry),
            "expected": entry.expected.as_deref().map(name),
            "actual": entry.actual.as_deref().map(name),
            "difference": entry.money().map(|(currency, amount)| {
                let way = if amount.is_positive() { "overcharged" } else { "undercharged" };
                format!("{} {currency} {way}", wording::amount(amount.abs()))
            }),
            "workings": Vec::from_iter(entry.workings.iter().take(WORKINGS_SHOWN).map(|line| sentence(line))),
            "more_workings": entry.workings.len().saturating_sub(WORKINGS_SHOWN),
            "timeline": wording::timeline(entry),
            "replay": entry.replay.as_deref().map(sentence),
        })
    };
    let clauses = group.rules.iter().filter_map(|&rule| result.clause(rule)).take(RULES_SHOWN);
    json!({
        "title": wording::title(group),
        "description": wording::description(group, result),
        "size": wording::capitalised(&wording::size(group, result)),
        "count": group.stake.count,
        "accounts": group.accounts,
        "open": group.open,
        "overcharged": wording::amounts(&group.stake.overcharged),
        "undercharged": wording::amounts(&group.stake.undercharged),
        "shared": wording::shared(group),
        "accept": wording::accepting_flags(group),
        "clauses": Vec::from_iter(clauses),
        "more_clauses": group.rules.len().saturating_sub(RULES_SHOWN),
        "examples": Vec::from_iter(group.examples.iter().map(example)),
    })
}

fn months(result: &RunResult) -> Vec<[String; 4]> {
    let rows = result.by_month.iter().map(|(month, stake)| {
        [
            month.to_string(),
            number(stake.count),
            wording::amounts(&stake.overcharged),
            wording::amounts(&stake.undercharged),
        ]
    });
    rows.collect()
}

/// The rules of each set of terms.
fn matrix(result: &RunResult) -> Vec<serde_json::Value> {
    let mut by_terms = BTreeMap::<&str, Vec<&Clause>>::new();
    result.rules.iter().for_each(|clause| by_terms.entry(&clause.terms).or_default().push(clause));
    let times = |rule: RuleId| result.coverage.get(&rule).copied().unwrap_or_default();
    let section = |(terms, clauses): (&str, Vec<&Clause>)| {
        let count = |status| (status, clauses.iter().filter(|clause| clause.status == status).count());
        let cell = |clause: &&Clause| {
            let short = clause.id.as_str().strip_prefix(terms).and_then(|rest| rest.strip_prefix('.'));
            json!({"rule": clause, "short": short.unwrap_or(clause.id.as_str()), "times": times(clause.id), "lacks": clause.lacks()})
        };
        json!({"terms": terms, "counts": ClauseStatus::ALL.map(count), "cells": Vec::from_iter(clauses.iter().map(cell))})
    };
    by_terms.into_iter().map(section).collect()
}

fn waivers(result: &RunResult) -> Vec<serde_json::Value> {
    let uses = result.gate.waivers.iter().take(LINES_SHOWN);
    uses.map(|used| json!({"scope": used.waiver.scope(), "use": used})).collect()
}

fn gaps(result: &RunResult) -> serde_json::Value {
    json!({
        "not_compared": first_lines(wording::not_compared(result).iter().map(|line| wording::capitalised(line))),
        "inferred": first_lines(wording::inferred(result)),
        "paid_back": first_lines(wording::paid_back(result)),
        "skipped": first_lines(result.skipped_rows.iter().map(ToString::to_string)),
        "skipped_count": result.skipped_row_count,
        "notes": first_lines(result.notes.iter().cloned()),
        "warnings": first_lines(result.gate.warnings.iter().cloned()),
    })
}

fn first_lines(lines: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut lines = lines.into_iter();
    let mut first: Vec<String> = lines.by_ref().take(LINES_SHOWN).map(|line| clipped(&line, 600)).collect();
    first.extend(lines.next().map(|_| "… and more, in result.json".to_owned()));
    first
}

fn evidence(result: &RunResult) -> serde_json::Value {
    let evidence = &result.evidence;
    json!({
        "version": evidence.version,
        "command": clipped(&wording::command(&evidence.command), 20_000),
        "parts": first_lines(evidence.parts.iter().map(|part| wording::command(part))),
        "folder": plain(&evidence.folder),
        "date": evidence.date,
        "seed": evidence.seed.map(|seed| seed.to_string()),
        "readings": evidence.readings.join(", "),
        "inputs": Vec::from_iter(evidence.inputs.iter().take(5 * LINES_SHOWN)),
        "more_inputs": evidence.inputs.len().saturating_sub(5 * LINES_SHOWN),
        "specs": evidence.specs,
        "findings_sha256": evidence.findings_sha256,
    })
}
