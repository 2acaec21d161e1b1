//! A history and the outcome it should have, written as a scenario that `test` replays.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;

use serde::Serialize;

use super::Scope;
use crate::document::{self, Node, Value};
use crate::domain::{
    Bill, Cycle, FORMAT_VERSION, History, LineKind, NoticeKind, Outcome, PrepaidStatement, YearMonth,
};

/// `actual` is what the system under test answered. Whatever it has beyond `expected` is expected
/// to be zero, so that the replay fails for as long as the system does.
pub fn scenario_yaml(
    name: &str,
    history: &History,
    expected: &Outcome,
    actual: Option<&Outcome>,
    scope: &Scope,
) -> String {
    let actual = actual.unwrap_or(expected);
    let mut lines = vec![format!("version: {FORMAT_VERSION}"), format!("name: {}", scalar(name))];
    if expected.illustrative_prices {
        lines.insert(0, "# The amounts rest on illustrative prices.".to_owned());
    }
    lines.push(format!("account: {}", scalar(&history.account)));
    lines.extend(history.from.map(|from| format!("from: {from}")));
    lines.push(format!("until: {}", history.until));
    lines.extend((history.cycle != Cycle::CALENDAR).then(|| format!("cycle_day: {}", history.cycle)));
    lines.push(format!("payments: {}", history.payments));
    lines.extend(history.cpi.iter().map(|cpi| format!("cpi: {}", serialized(cpi))));
    lines.push("events:".to_owned());
    lines.extend(history.events.iter().map(|event| format!("  - {}", serialized(event))));
    lines.push("expect:".to_owned());
    if !scope.no_decisions {
        decisions(&mut lines, expected);
    }
    let figures = |bill: &Bill| (bill.period, bill_figures(bill, actual.bill(bill.period), scope));
    by_period(&mut lines, "bills", expected.bills.iter().map(figures));
    let next = expected
        .bills
        .last()
        .map_or(history.cycle.period_of(history.until).name(), |bill| bill.period.next());
    let others: BTreeSet<YearMonth> = actual.bills.iter().map(|bill| bill.period).chain([next]).collect();
    list(&mut lines, "no_bills", others.into_iter().filter(|&period| expected.bill(period).is_none()));
    let accounts = |bill: &Bill| (bill.period, prepaid_accounts(bill, actual.bill(bill.period)));
    by_period(&mut lines, "prepaid", expected.bills.iter().map(accounts));
    if !scope.no_notices {
        by_period(&mut lines, "notices", notice_counts(history.cycle, expected, actual));
    }
    lines.join("\n") + "\n"
}

fn decisions(lines: &mut Vec<String>, expected: &Outcome) {
    let decisions = expected.decisions.iter().flatten();
    for (key, accepted) in [("accepted", true), ("refused", false)] {
        let matching = decisions.clone().filter(|decision| decision.accepted == accepted);
        list(lines, key, matching.map(|decision| scalar(&decision.event)));
    }
    let prices: Vec<String> = decisions
        .filter_map(|decision| Some(entry(scalar(&decision.event), decision.device_price?)))
        .collect();
    if !prices.is_empty() {
        lines.push(format!("  device_prices: {{{}}}", prices.join(", ")));
    }
}

fn bill_figures(bill: &Bill, actual: Option<&Bill>, scope: &Scope) -> Vec<String> {
    let is_whole = scope.line_kinds.is_empty();
    let has = |bill: &Bill, kind| bill.sum(kind).is_some_and(|sum| !sum.is_zero());
    let is_named = |&kind: &LineKind| match is_whole {
        true => has(bill, kind) || actual.is_some_and(|actual| has(actual, kind)),
        false => scope.handles_line_kind(kind),
    };
    let kinds = LineKind::ALL.into_iter().filter(is_named);
    let mut figures: Vec<String> =
        kinds.map(|kind| entry(kind, bill.sum(kind).unwrap_or_default())).collect();
    figures.extend(is_whole.then(|| entry("total", bill.total)));
    figures.extend(bill.currency.map(|currency| entry("currency", currency)));
    figures.extend(bill.budget_left.map(|budget| entry("budget_left", budget)));
    if bill.blocked_bytes.or(actual.and_then(|actual| actual.blocked_bytes)).is_some() {
        figures.push(entry("blocked_bytes", bill.blocked_bytes.unwrap_or(0)));
    }
    figures
}

fn prepaid_accounts(bill: &Bill, actual: Option<&Bill>) -> Vec<String> {
    let nothing = PrepaidStatement::default();
    let given = actual.and_then(|actual| actual.prepaid.as_deref()).unwrap_or_default();
    let due = bill.prepaid.iter().flatten().map(|account| (&account.line, account));
    let accounts: BTreeMap<_, _> = given.iter().map(|account| (&account.line, &nothing)).chain(due).collect();
    let describe = |(line, account): (&String, &PrepaidStatement)| {
        let PrepaidStatement { credited, seconds, sms, bytes, valid_until, .. } = account;
        let validity = valid_until.map(|day| format!(", valid_until: {day}")).unwrap_or_default();
        entry(
            scalar(line),
            format!("{{credited: {credited}, seconds: {seconds}, sms: {sms}, bytes: {bytes}{validity}}}"),
        )
    };
    accounts.into_iter().map(describe).collect()
}

fn notice_counts(
    cycle: Cycle,
    expected: &Outcome,
    actual: &Outcome,
) -> impl Iterator<Item = (YearMonth, Vec<String>)> {
    let mut counts: BTreeMap<YearMonth, BTreeMap<NoticeKind, u32>> = BTreeMap::new();
    for (outcome, weight) in [(expected, 1), (actual, 0)] {
        for notice in outcome.notices.iter().flatten() {
            *counts
                .entry(cycle.period_of(notice.at.day()).name())
                .or_default()
                .entry(notice.kind)
                .or_default() += weight;
        }
    }
    counts
        .into_iter()
        .map(|(period, kinds)| (period, kinds.iter().map(|(kind, count)| entry(kind, count)).collect()))
}

fn entry(key: impl Display, value: impl Display) -> String {
    format!("{key}: {value}")
}

fn list(lines: &mut Vec<String>, key: &str, items: impl Iterator<Item = impl Display>) {
    let items: Vec<String> = items.map(|item| item.to_string()).collect();
    if !items.is_empty() {
        lines.push(format!("  {key}: [{}]", items.join(", ")));
    }
}

fn by_period(lines: &mut Vec<String>, key: &str, periods: impl Iterator<Item = (YearMonth, Vec<String>)>) {
    let mut periods = periods.filter(|(_, entries)| !entries.is_empty()).peekable();
    if periods.peek().is_some() {
        lines.push(format!("  {key}:"));
    }
    lines.extend(periods.map(|(period, entries)| format!("    {period}: {{{}}}", entries.join(", "))));
}

/// JSON is YAML already; the round trip only takes the needless quotes off.
fn serialized(value: &impl Serialize) -> String {
    let json = serde_json::to_string(value).unwrap_or_default();
    document::documents("", &json).ok().and_then(|nodes| nodes.first().map(flow)).unwrap_or(json)
}

fn flow(node: &Node) -> String {
    match &node.value {
        Value::Null => "null".to_owned(),
        Value::Scalar(text) => scalar(text),
        Value::List(items) => format!("[{}]", items.iter().map(flow).collect::<Vec<_>>().join(", ")),
        Value::Map(entries) => {
            let entries: Vec<String> =
                entries.iter().map(|(key, value)| entry(flow(key), flow(value))).collect();
            format!("{{{}}}", entries.join(", "))
        }
    }
}

fn scalar(text: &str) -> String {
    let is_bare = text.chars().all(|c| c.is_ascii_alphanumeric() || "-_.:+".contains(c))
        && text.trim_start_matches('-').starts_with(|c: char| c.is_ascii_alphanumeric())
        && !text.ends_with(':')
        && !text.eq_ignore_ascii_case("null");
    if is_bare {
        return text.to_owned();
    }
    let escaped = text.chars().map(|c| match c {
        '"' | '\\' => format!("\\{c}"),
        _ if c.is_control() => format!("\\u{:04x}", u32::from(c)),
        _ => c.to_string(),
    });
    format!("\"{}\"", escaped.collect::<String>())
}
