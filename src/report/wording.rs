//! The phrases that all formats share. What comes out is [`plain`] text of bounded length.

use serde::Serialize;

use super::safe::{clipped, plain, shell_line};
use crate::document::{self, Node, Value};
use crate::domain::{Money, Percent};
use crate::results::{Amounts, Entry, Group, Pipeline, RunResult, Stake, Status, Support, brief};
use crate::systems::SystemFailure;

pub const ILLUSTRATIVE: &str =
    "Prices are illustrative: they are invented, not an operator's. Give the real price list with --prices.";

const NAME: usize = 120;
const SENTENCE: usize = 1500;

pub fn name(text: &str) -> String {
    clipped(text, NAME)
}

pub fn sentence(text: &str) -> String {
    clipped(text, SENTENCE)
}

/// With thousands separated.
pub fn number(count: u64) -> String {
    thousands(&count.to_string())
}

fn thousands(digits: &str) -> String {
    let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    groups.collect::<Vec<_>>().join(",")
}

pub fn amount(money: Money) -> String {
    let text = money.abs().to_string();
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, "00"));
    format!("{}{}.{fraction}", if money < Money::ZERO { "-" } else { "" }, thousands(whole))
}

pub fn amounts(amounts: &Amounts) -> String {
    let each: Vec<_> =
        amounts.0.iter().map(|(currency, &sum)| format!("{} {currency}", amount(sum))).collect();
    if each.is_empty() { amount(Money::ZERO) } else { each.join(" + ") }
}

pub fn counted(count: u64, noun: &str) -> String {
    match (count, noun.strip_suffix('y')) {
        (1, _) => format!("1 {noun}"),
        (_, Some(stem)) => format!("{} {stem}ies", number(count)),
        _ => format!("{} {noun}s", number(count)),
    }
}

pub fn percent(rate: Percent) -> String {
    format!("{}%", brief(rate))
}

/// What the run looked at.
pub fn scope(result: &RunResult) -> String {
    let unit = if result.run == Pipeline::Verify { "generated history" } else { "account" };
    let part = result.shard.map(|shard| format!(" (part {shard})")).unwrap_or_default();
    let (count, noun) =
        if result.events > 0 { (result.events, "event") } else { (result.records, "usage record") };
    let records = (count > 0).then(|| format!(" with {}", counted(count, noun)));
    format!("{}{}{part}", counted(result.histories, unit), records.unwrap_or_default())
}

pub fn headline(result: &RunResult) -> String {
    let found = match (result.finding_count, &result.accounting) {
        (0, _) => format!("No findings in {}", scope(result)),
        (count, Some(all)) => format!(
            "{} in {} of {}",
            counted(count, "finding"),
            number(all.accounts.wrong.max(1)),
            scope(result)
        ),
        (count, None) => format!("{} in {}", counted(count, "finding"), scope(result)),
    };
    let checked = result.accounting.as_ref().and_then(|all| {
        let what = if all.bills.given > 0 { "billed" } else { "rated" };
        Some(format!("; {}% of the {what} money was checked", all.money().share_compared()?))
    });
    found + &checked.unwrap_or_default()
}

/// What the verdict does not vouch for. That which was in the files comes first, with its money and a place.
pub fn not_compared(result: &RunResult) -> Vec<String> {
    let given = result.unchecked.iter().map(|it| {
        let money = (!it.amount.is_empty()).then(|| format!(", {}", amounts(&it.amount)));
        let place = it.examples.first().map(|place| format!(", first at {}", name(&place.to_string())));
        format!(
            "{} ({}×{}{})",
            sentence(&it.reason),
            number(it.count),
            money.unwrap_or_default(),
            place.unwrap_or_default()
        )
    });
    given
        .chain(result.not_given().map(|(what, times)| format!("{} ({}×)", sentence(what), number(times))))
        .collect()
}

/// What the run took from the files, since nobody said it.
pub fn inferred(result: &RunResult) -> Vec<String> {
    result.inferred.iter().chain(&result.assumptions).map(|what| sentence(what)).collect()
}

pub fn paid_back(result: &RunResult) -> Vec<String> {
    result
        .paid_back
        .iter()
        .map(|it| format!("account {}, {}: {}", name(&it.account), it.period, amount(it.amount)))
        .collect()
}

/// How many accounts bear a group's cause out, if it was tested against others.
fn support(group: &Group, result: &RunResult) -> Option<String> {
    let &Support { explained, alike, contradicted, .. } =
        result.support.get(group.cause.as_ref()?).filter(|it| it.alike > 0)?;
    let against = if contradicted == 0 { "none".to_owned() } else { number(contradicted) };
    Some(format!(
        "It explains {} of {} with such differences, contradicted by {against}.",
        number(explained),
        counted(alike, "account")
    ))
}

/// The gate's reasons, less the one that only repeats the headline.
pub fn reasons(result: &RunResult) -> Vec<String> {
    let repeats = |reason: &str| reason.trim_end_matches('s') == format!("{} finding", result.finding_count);
    let reasons = result.gate.reasons.iter().filter(|reason| !repeats(reason));
    reasons.map(|reason| capitalised(&sentence(reason)) + ".").collect()
}

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

pub fn compared(result: &RunResult) -> String {
    let compared = &result.compared;
    let kinds = [
        (compared.records, "usage record"),
        (compared.bills, "bill"),
        (compared.decisions, "decision"),
        (compared.notices, "notice"),
    ];
    let some: Vec<_> =
        kinds.iter().filter(|kind| kind.0 > 0).map(|&(count, noun)| counted(count, noun)).collect();
    if some.is_empty() { "nothing".to_owned() } else { some.join(", ") }
}

pub fn error_rate(result: &RunResult) -> Option<String> {
    let by_count = percent(result.error_rate.by_count?);
    Some(match (result.run, result.error_rate.by_value) {
        (Pipeline::Verify, _) => format!("{by_count} of the histories"),
        (_, Some(by_value)) => format!("{by_count} by count, {} by value", percent(by_value)),
        (_, None) => format!("{by_count} by count"),
    })
}

/// The summary as labelled values.
pub fn figures(result: &RunResult) -> Vec<(&'static str, String)> {
    let mut figures = Vec::new();
    if result.finding_count > 0 {
        let shrunk = if result.run == Pipeline::Verify { " (in the shrunk histories)" } else { "" };
        figures.push(("Overcharged", amounts(&result.overcharged) + shrunk));
        figures.push(("Undercharged", amounts(&result.undercharged) + shrunk));
        figures.extend(error_rate(result).map(|rate| ("Error rate", rate)));
    }
    figures.push(("Compared", compared(result)));
    figures.push(("Rules", result.rule_counts().to_string()));
    let checks = result.checks.len();
    figures.push(("Checks", format!("{} of {checks} exercised", checks - result.not_exercised.checks.len())));
    figures.extend(result.evidence.seed.map(|seed| ("Seed", seed.to_string())));
    if !result.evidence.readings.is_empty() {
        figures.push(("Readings", sentence(&result.evidence.readings.join(", "))));
    }
    figures
}

pub fn money(stake: &Stake) -> Vec<String> {
    let directions = [(&stake.overcharged, "overcharged"), (&stake.undercharged, "undercharged")];
    directions
        .iter()
        .filter(|(sum, _)| !sum.is_empty())
        .map(|(sum, way)| format!("{} {way}", amounts(sum)))
        .collect()
}

/// The cause, or else the check and what it concerns.
pub fn title(group: &Group) -> String {
    let Some(example) = group.examples.first() else { return String::new() };
    let rule = example.rule.map(|rule| format!(" ({rule})")).unwrap_or_default();
    let named = group.cause.clone().or_else(|| group.pattern.as_deref().map(capitalised));
    sentence(&match (named, example.kind) {
        (Some(name), _) => name,
        (None, _) if example.check != crate::diff::CHECK => format!("{}{rule}", example.check),
        (None, Some(kind)) => format!("Unexplained difference in {kind}{rule}"),
        (None, None) => format!("Unexplained difference{rule}"),
    })
}

/// What the title means.
pub fn description(group: &Group, result: &RunResult) -> Option<String> {
    let invariant =
        group.checks.first().filter(|check| group.cause.is_none() && *check != crate::diff::CHECK);
    let of_check = || Some(&result.checks.get(invariant?)?.description);
    let meaning = group
        .description
        .as_ref()
        .or_else(of_check)
        .filter(|text| !text.is_empty())
        .map(|text| sentence(text));
    Some(Vec::from_iter(meaning.into_iter().chain(support(group, result))).join(" "))
        .filter(|text| !text.is_empty())
}

/// The flags that would accept a group, if other readings are all that explains it.
pub fn accepting_flags(group: &Group) -> Option<String> {
    let causes: Vec<&str> = group.cause.as_ref()?.split(" + ").collect();
    let flags = causes.iter().flat_map(|&reading| ["--reading", reading]);
    causes.iter().all(|cause| cause.contains('=')).then(|| sentence(&shell_line(flags)))
}

pub fn size(group: &Group, result: &RunResult) -> String {
    let mut parts = vec![match (result.run, &group.examples[..]) {
        (Pipeline::Audit, _) => {
            format!("{} in {}", counted(group.stake.count, "finding"), counted(group.accounts, "account"))
        }
        (_, [Entry { seen: Some(seen), .. }]) => format!("seen in {}", counted(seen.histories, "history")),
        _ => counted(group.stake.count, "finding"),
    }];
    parts.extend(money(&group.stake));
    match group.stake.count - group.open {
        0 => {}
        _ if group.open == 0 => parts.push("all waived or in the baseline".to_owned()),
        excused => parts.push(format!("{} waived or in the baseline", number(excused))),
    }
    parts.join(", ")
}

pub fn shared(group: &Group) -> Option<String> {
    (group.stake.count > 1 && !group.shared.is_empty()).then(|| sentence(&group.shared.join("; ")))
}

/// Where a finding is: account, period, record and place in the file.
pub fn place(entry: &Entry) -> String {
    let mut parts = vec![format!("account {}", name(&entry.account))];
    parts.extend(entry.period.map(|period| period.to_string()));
    parts.extend(entry.record.as_ref().map(|record| format!("record {}", name(record))));
    parts.extend(entry.source.as_ref().map(|source| sentence(&source.to_string())));
    parts.extend(excuse(entry).map(str::to_owned));
    parts.join(", ")
}

pub fn excuse(entry: &Entry) -> Option<&'static str> {
    match entry.status {
        Status::Open => None,
        Status::Waived => Some("waived"),
        Status::Known => Some("in the baseline"),
    }
}

/// The message, without a failed system's standard error.
pub fn message(entry: &Entry) -> String {
    sentence(entry.message.split(SystemFailure::BEFORE_STDERR).next().unwrap_or_default())
}

/// The last lines that a failed system wrote there.
pub fn standard_error(entry: &Entry) -> Vec<String> {
    let (_, written) = entry.message.split_once(SystemFailure::BEFORE_STDERR).unwrap_or_default();
    written.lines().map(|line| sentence(&line.replace('\t', "    "))).collect()
}

/// The message, with the two values unless it already gives them.
pub fn account_of(entry: &Entry) -> String {
    let message = message(entry);
    let compared = match entry.expected.as_ref().zip(entry.actual.as_ref()) {
        Some((expected, actual)) if !(message.contains(expected) && message.contains(actual)) => {
            format!("{message} (expected {}, actual {})", name(expected), name(actual))
        }
        _ => message,
    };
    match &entry.candidates[..] {
        [] => compared,
        all => format!(
            "{compared}; {} would give the same, and the files do not tell",
            sentence(&all.join(" or "))
        ),
    }
}

pub fn command(words: &[String]) -> String {
    plain(&format!("tariffcheck {}", shell_line(words))).into_owned()
}

/// One line of a history.
#[derive(Serialize)]
pub struct Step {
    pub at: String,
    pub kind: String,
    pub details: String,
}

pub fn timeline(entry: &Entry) -> Vec<Step> {
    const LONGEST: usize = 40;
    let parsed =
        entry.history.as_ref().and_then(|history| document::documents("history", history.get()).ok());
    let Some(history) = parsed.as_ref().and_then(|documents| documents.first()) else { return Vec::new() };
    let field = |node: &Node, key| node.get(key).map(flat).unwrap_or_default();
    let step = |event: &Node| Step {
        at: field(event, "at").replacen('T', " ", 1),
        kind: field(event, "type"),
        details: sentence(&fields(event, &["at", "type"])),
    };
    let events = history.get("events").and_then(Node::list).unwrap_or_default();
    let mut steps: Vec<Step> = events.iter().take(LONGEST).map(step).collect();
    if events.len() > LONGEST {
        let details = format!("{} more, in result.json", events.len() - LONGEST);
        steps.push(Step { at: String::new(), kind: "…".to_owned(), details });
    }
    let details = sentence(&fields(history, &["account", "until", "events"]));
    steps.push(Step { at: field(history, "until"), kind: "(billed up to here)".to_owned(), details });
    steps
}

fn fields(node: &Node, but: &[&str]) -> String {
    let Value::Map(entries) = &node.value else { return String::new() };
    let pairs = entries.iter().map(|(key, value)| (flat(key), value));
    let shown = pairs.filter(|(key, _)| !but.contains(&key.as_str()));
    shown.map(|(key, value)| format!("{key}: {}", flat(value))).collect::<Vec<_>>().join(", ")
}

fn flat(node: &Node) -> String {
    match &node.value {
        Value::Null => "null".to_owned(),
        Value::Scalar(text) => name(text),
        Value::List(items) => format!("[{}]", items.iter().map(flat).collect::<Vec<_>>().join(", ")),
        Value::Map(_) => format!("{{{}}}", fields(node, &[])),
    }
}
