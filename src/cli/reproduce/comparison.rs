//! Everything that differs between a stored result and the same run made again.

use std::collections::BTreeSet;
use std::fmt::Write;

use serde::Serialize;
use serde_json::Value;

use crate::report::{BAD, GOOD, plain};
use crate::results::{FileDigest, RunResult, Verdict};

const DIFFERENCES_LISTED: usize = 100;
const LONGEST_VALUE: usize = 80;

/// They say where and how the run was made, or are compared as files. `[]` is any item of a list.
const NO_FIGURES: [&str; 8] = [
    "evidence.command",
    "evidence.folder",
    "evidence.version",
    "evidence.inputs",
    "evidence.specs",
    "findings[].replay",
    "groups[].examples[].replay",
    "fingerprints",
];

#[derive(Serialize)]
pub struct Comparison {
    version: u32,
    pub reproduced: bool,
    same_inputs: bool,
    same_findings: bool,
    finding_count: u64,
    differences: Vec<String>,
}

/// A result, and all that its file says.
pub struct Stored {
    pub result: RunResult,
    pub json: Value,
}

pub fn compare(before: &Stored, after: &Stored) -> Comparison {
    let (old, new) = (&before.result, &after.result);
    let mut differences = changed_files(old, new, |result| {
        result.evidence.data_files().chain(&result.evidence.specs).cloned().collect()
    });
    let same_inputs = differences.is_empty();
    // The gate's files change no finding, and a baseline has often been replaced since.
    let other_gate = changed_files(old, new, |result| result.evidence.gate_files().cloned().collect());
    let mut walk = Walk {
        is_older: before.json.get("system_is_reference").is_none(),
        skips_gate: !other_gate.is_empty(),
        found: Vec::new(),
    };
    walk.compare("", "", &before.json, &after.json);
    if old.fingerprints != new.fingerprints {
        walk.found.push("the findings' fingerprints differ".to_owned());
    }
    let (same_findings, more) = (walk.found.is_empty(), walk.found.len().saturating_sub(DIFFERENCES_LISTED));
    differences.extend(walk.found.into_iter().take(DIFFERENCES_LISTED));
    differences.extend((more > 0).then(|| format!("{more} more figures differ")));
    if walk.skips_gate {
        differences.extend(other_gate);
        let verdicts = format!("the verdict was {} and is {}", old.verdict, new.verdict);
        differences.push(format!("so the gate's figures are not confirmed: {verdicts}"));
    }
    let is_pass_lost = old.verdict == Verdict::Pass && new.verdict != Verdict::Pass;
    let (then, now) = (&old.evidence.version, &new.evidence.version);
    differences
        .extend((then != now).then(|| format!("the result is from release {then}, and this is {now}")));
    Comparison {
        version: crate::domain::FORMAT_VERSION,
        reproduced: same_inputs && same_findings && !is_pass_lost,
        same_inputs,
        same_findings,
        finding_count: new.finding_count,
        differences,
    }
}

fn changed_files(
    before: &RunResult,
    after: &RunResult,
    files: impl Fn(&RunResult) -> BTreeSet<FileDigest>,
) -> Vec<String> {
    let (old, new) = (files(before), files(after));
    let names: BTreeSet<_> = old.symmetric_difference(&new).map(|file| &file.file).collect();
    let describe = |name: &String| {
        let [then, now] = [&old, &new].map(|files| {
            files
                .iter()
                .find(|file| file.file == *name)
                .and_then(|file| file.sha256.as_deref())
                .unwrap_or("none")
        });
        format!("{name} has changed: its SHA-256 was {then} and is {now}")
    };
    names.into_iter().map(describe).collect()
}

struct Walk {
    /// An earlier release wrote fewer fields.
    is_older: bool,
    skips_gate: bool,
    found: Vec<String>,
}

impl Walk {
    /// `shape` is the path without its indexes.
    fn compare(&mut self, path: &str, shape: &str, old: &Value, new: &Value) {
        if old == new || NO_FIGURES.contains(&shape) || (self.skips_gate && is_of_gate(shape)) {
            return;
        }
        match (old, new) {
            (Value::Object(then), Value::Object(now)) => {
                let is_field = |key: &str| key.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_');
                let added = now.keys().filter(|key| !(self.is_older && is_field(key)));
                let dot = if path.is_empty() { "" } else { "." };
                for key in then.keys().chain(added).collect::<BTreeSet<_>>() {
                    self.compare(
                        &format!("{path}{dot}{key}"),
                        &format!("{shape}{dot}{key}"),
                        &old[key],
                        &new[key],
                    );
                }
            }
            (Value::Array(then), Value::Array(now)) if then.len() == now.len() => {
                for (index, (old, new)) in then.iter().zip(now).enumerate() {
                    self.compare(&format!("{path}[{index}]"), &format!("{shape}[]"), old, new);
                }
            }
            (Value::Array(then), Value::Array(now)) => {
                self.found.push(format!("`{path}` had {} items and has {}", then.len(), now.len()));
            }
            _ => self.found.push(format!("`{path}` was {} and is {}", shown(old), shown(new))),
        }
    }
}

/// Whether waivers or a baseline can change it. A group shows its open findings first.
fn is_of_gate(shape: &str) -> bool {
    ["verdict", "gate", "findings[].status", "groups[].open", "groups[].examples"].contains(&shape)
        || (shape.starts_with("checks.") && shape.ends_with(".failing"))
}

fn shown(value: &Value) -> String {
    let text = if value.is_null() { "absent".to_owned() } else { value.to_string() };
    match text.char_indices().nth(LONGEST_VALUE) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}

pub fn describe(comparison: &Comparison) -> String {
    let word = |same: bool| if same { "the same" } else { "different" };
    let (style, title) = if comparison.reproduced { (GOOD, "REPRODUCED") } else { (BAD, "NOT REPRODUCED") };
    let (inputs, findings) = (word(comparison.same_inputs), word(comparison.same_findings));
    let count = comparison.finding_count;
    let mut text =
        format!("{style}{title}{style:#}  The inputs are {inputs}. The findings ({count}) are {findings}.\n");
    for difference in &comparison.differences {
        let _ = writeln!(text, "  {}", plain(difference));
    }
    text
}
