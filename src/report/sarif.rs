//! `result.sarif` (SARIF 2.1.0). A result points at the input's line, or else at the spec's rule.

use std::fmt::Write;
use std::path::Path;

use serde_json::{Value, json};

use super::safe::plain;
use super::wording::{self, sentence};
use crate::domain::Location;
use crate::results::{Entry, RunResult, Status, Verdict};

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

pub fn sarif(result: &RunResult) -> Value {
    // Every cause shows, also one whose findings all come after the first thousand.
    let listed: std::collections::BTreeSet<u64> = result.findings.iter().map(Entry::fingerprint).collect();
    let examples = result.groups.iter().flat_map(|group| &group.examples);
    let unlisted = examples.filter(|example| !listed.contains(&example.fingerprint()));
    let (mut ids, mut rules, mut results) = (Vec::new(), Vec::new(), Vec::new());
    for entry in result.findings.iter().chain(unlisted) {
        let id = entry.rule.map_or(entry.check.as_str(), |rule| rule.as_str());
        let index = ids.iter().position(|&known| known == id).unwrap_or_else(|| {
            ids.push(id);
            rules.push(rule(id, entry, result));
            ids.len() - 1
        });
        results.push(finding(id, index, entry, result));
    }
    let mut notes = wording::reasons(result);
    if (results.len() as u64) < result.finding_count {
        notes.push(format!(
            "{} of {} findings are listed; findings.csv has all.",
            results.len(),
            result.finding_count
        ));
    }
    notes.extend(result.illustrative_prices.then(|| wording::ILLUSTRATIVE.to_owned()));
    let level = if result.complete { "note" } else { "error" };
    let notes: Vec<Value> =
        notes.iter().map(|note| json!({"level": level, "message": message(note)})).collect();
    json!({
        "$schema": SCHEMA,
        "version": "2.1.0",
        "runs": [{
            "automationDetails": {"id": format!("tariffcheck/{}/", result.run)},
            "tool": {"driver": {"name": "tariffcheck", "version": result.evidence.version, "rules": rules}},
            "invocations": [{
                "commandLine": wording::command(&result.evidence.command),
                "executionSuccessful": result.complete,
                "toolExecutionNotifications": notes,
            }],
            "results": results,
            "properties": {"verdict": result.verdict, "illustrativePrices": result.illustrative_prices},
        }],
    })
}

fn rule(id: &str, entry: &Entry, result: &RunResult) -> Value {
    let clause = entry.rule.and_then(|rule| result.clause(rule)).map(|clause| &clause.text);
    let text = clause.or(result.checks.get(&entry.check).map(|check| &check.description));
    let text = json!({"text": sentence(text.filter(|text| !text.is_empty()).map_or(id, String::as_str))});
    json!({"id": plain(id), "shortDescription": text, "fullDescription": text, "help": text})
}

fn finding(id: &str, rule_index: usize, entry: &Entry, result: &RunResult) -> Value {
    let clause = entry.rule.and_then(|rule| result.clause(rule)).map(|clause| &clause.source);
    // Code scanning drops a result that has no place, so the last resort is the run's first file.
    let first_file = result.evidence.inputs.iter().chain(&result.evidence.specs).next();
    let last_resort = first_file.map(|file| Location { file: file.file.clone(), line: None });
    let place = entry.source.as_ref().or(clause).or(last_resort.as_ref());
    let cause = entry.cause.as_ref().map(|cause| format!(" Cause: {}", sentence(cause))).unwrap_or_default();
    let fails =
        result.verdict == Verdict::Fail && result.gate.failing > 0 && result.gate.fail_on.counts(entry);
    let mut finding = json!({
        "ruleId": plain(id),
        "ruleIndex": rule_index,
        "level": if fails { "error" } else { "note" },
        "message": message(&format!("{}: {}{cause}", wording::place(entry), wording::account_of(entry))),
        "locations": Vec::from_iter(place.map(|place| location(place, &result.evidence.folder))),
        "partialFingerprints": {"tariffcheck/v1": format!("{:016x}", entry.fingerprint())},
        "suppressions": [],
        "properties": {"check": plain(&entry.check)},
    });
    if entry.status != Status::Open {
        finding["suppressions"] = json!([{"kind": "external", "justification": wording::excuse(entry)}]);
    }
    finding
}

/// In a message, brackets make links and braces placeholders.
fn message(text: &str) -> Value {
    json!({"text": text.replace('[', "\\[").replace(']', "\\]").replace('{', "{{").replace('}', "}}")})
}

fn location(place: &Location, folder: &str) -> Value {
    let path = Path::new(&place.file);
    let path = path.strip_prefix(folder).or(path.strip_prefix(".")).unwrap_or(path);
    let mut uri = String::from(if path.has_root() { "file://" } else { "" });
    for byte in path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/").bytes() {
        if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
            uri.push(byte.into());
        } else {
            let _ = write!(uri, "%{byte:02X}");
        }
    }
    let region = json!({"startLine": place.line.unwrap_or(1).max(1)});
    json!({"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}})
}
