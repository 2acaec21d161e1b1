//! Histories in YAML, JSON and JSON Lines.

mod action;
pub(super) mod fields;
mod lines;
mod opening;
mod slices;
pub(super) mod timeline;

#[cfg(test)]
mod tests;

use std::collections::HashMap;

use action::ActionReader;
use fields::{AMOUNT_FIELDS, EventFields, HistoryFile, fields_of};
use lines::Lines;
pub use lines::follow_lines;
pub use slices::join_slices;

use super::check_version;
use crate::document::parse::{self, quoted};
use crate::document::{self, Node, Value, same_name};
use crate::domain::{
    Action, CpiRate, Cycle, Day, Event, EventKind, History, InputError, InputErrors, Location, Moment, Period,
};
use crate::spec::{Catalog, CycleStart, Market};

const LONGEST_SPAN_IN_YEARS: i32 = 50;
const MOST_ERRORS: usize = 100;

/// A history and where it was written.
#[derive(Clone, Debug)]
pub struct SourcedHistory {
    pub history: History,
    pub location: Location,
    /// The line of each event.
    pub event_lines: Vec<u64>,
    /// False when `until` is only the last event's month.
    pub until_given: bool,
}

pub(super) fn schema() -> schemars::Schema {
    schemars::schema_for!(HistoryFile)
}

/// Every history in a text: its documents, or the items of one that is a list. Scenarios count too.
pub fn histories(catalog: &Catalog, file: &str, text: &str) -> Result<Vec<SourcedHistory>, InputErrors> {
    histories_in(catalog, file, &document::documents(file, text)?)
}

pub fn histories_in(
    catalog: &Catalog,
    file: &str,
    documents: &[Node],
) -> Result<Vec<SourcedHistory>, InputErrors> {
    let nodes = documents.iter().flat_map(|node| node.list().unwrap_or(std::slice::from_ref(node)));
    all(nodes.map(|node| history(catalog, file, node, &["name", "expect", "covers"])))
}

/// One history. `extra_keys` are keys beside the history's own that the caller reads or ignores.
pub fn history(
    catalog: &Catalog,
    file: &str,
    node: &Node,
    extra_keys: &[&str],
) -> Result<SourcedHistory, InputErrors> {
    let at = |line: u64, cause: String| InputErrors::from(InputError::at(file, line, cause));
    let line_of = |key: &str| node.get(key).map_or(node.line, |value| value.line);
    // A newer format may have keys that this release would only call unknown.
    let version = node.get("version").map(|version| document::decode(file, version)).transpose()?;
    check_version(version.flatten()).map_err(|cause| at(line_of("version"), cause))?;
    let event_nodes = node.get("events").and_then(Node::list).unwrap_or_default();
    let header = header_of(node, extra_keys).map_err(|cause| at(node.line, cause))?;
    let header = document::decode::<HistoryFile>(file, &header);
    let cycle_day = header
        .as_ref()
        .ok()
        .and_then(|header| header.cycle_day)
        .or_else(|| day_of_activation(catalog, event_nodes))
        .unwrap_or(1);
    let cycle: Cycle = cycle_day
        .to_string()
        .parse()
        .map_err(|cause| at(line_of("cycle_day"), format!("cycle_day: {cause}")))?;
    let (header, (events, market)) =
        match (header, events(catalog, file, event_nodes, line_of("events"), cycle)) {
            (Ok(header), Ok(events)) => (header, events),
            (Err(errors), Err(_)) if event_nodes.is_empty() => return Err(errors),
            (Err(errors), Err(more)) => return Err(InputErrors([errors.0, more.0].concat())),
            (Err(errors), _) | (_, Err(errors)) => return Err(errors),
        };
    check_cpi(header.cpi.as_deref().unwrap_or_default()).map_err(|cause| at(line_of("cpi"), cause))?;
    let until_text = header.until.as_ref().map(|text| text.0.as_str());
    let until = until(until_text, &events, market, cycle).map_err(|cause| at(line_of("until"), cause))?;
    let from = header.from.map(|text| from(&text.0, until, market, cycle)).transpose();
    let from = from.map_err(|cause| at(line_of("from"), format!("from: {cause}")))?;
    if header.account.0.trim().is_empty() {
        return Err(at(line_of("account"), "account: the name is empty".into()));
    }
    let payments = header.payments.unwrap_or_default();
    Ok(SourcedHistory {
        history: History {
            from,
            cycle,
            payments,
            cpi: header.cpi,
            ..History::new(header.account.0, until, events)
        },
        location: Location { file: file.into(), line: Some(node.line) },
        event_lines: event_nodes.iter().map(|event| event.line).collect(),
        until_given: until_text.is_some(),
    })
}

/// The cycle day of a first plan whose periods start with the contract.
fn day_of_activation(catalog: &Catalog, events: &[Node]) -> Option<u32> {
    let first = events.first()?;
    let tariff = catalog
        .plan(first.get("plan")?.text()?)
        .ok()
        .filter(|tariff| tariff.terms.cycle == CycleStart::Activation)?;
    let began = first
        .get("since")
        .or(first.get("at").filter(|_| first.get("type").and_then(Node::text) != Some("opening")))?;
    Some(timeline::bounds(began.text()?, &tariff.market.zone).ok()?.0.day().of_month())
}

/// All the values, or else the errors of all that failed.
pub(super) fn all<T>(results: impl Iterator<Item = Result<T, InputErrors>>) -> Result<Vec<T>, InputErrors> {
    let (mut values, mut errors) = (Vec::with_capacity(results.size_hint().0), Vec::new());
    for result in results {
        match result {
            Ok(value) => values.push(value),
            Err(more) => errors.extend(more.0),
        }
        if errors.len() >= MOST_ERRORS {
            break;
        }
    }
    if errors.is_empty() { Ok(values) } else { Err(InputErrors(errors)) }
}

/// A copy without the caller's keys and without the events' content.
fn header_of(node: &Node, extra_keys: &[&str]) -> Result<Node, String> {
    let entries = node.entries().ok_or_else(|| format!("expected a history, found {}", node.describe()))?;
    let is = |key: &Node, name: &str| key.text().is_some_and(|key| same_name(key, name));
    let own = entries
        .iter()
        .filter(|(key, _)| !is(key, "$schema") && !extra_keys.iter().any(|extra| is(key, extra)));
    let emptied = |value: &Node| Node { line: value.line, value: Value::Null };
    let copies =
        own.map(|(key, value)| (key.clone(), if is(key, "events") { emptied(value) } else { value.clone() }));
    Ok(Node { line: node.line, value: Value::Map(copies.collect()) })
}

fn events<'a>(
    catalog: &'a Catalog,
    file: &str,
    nodes: &[Node],
    line: u64,
    cycle: Cycle,
) -> Result<(Vec<Event>, &'a Market), InputErrors> {
    let at = |index: usize, cause: String| InputErrors::from(InputError::at(file, nodes[index].line, cause));
    let fields = all(nodes.iter().map(|node| event_fields(file, node)))?;
    let Some(start) =
        fields.iter().position(|event| matches!(event.kind, EventKind::Activate | EventKind::Opening))
    else {
        return Err(InputError::at(
            file,
            line,
            "`events` must be a list that starts with an `activate` or an `opening`",
        )
        .into());
    };
    let market = market_of(catalog, fields[start].plan.as_deref()).map_err(|cause| at(start, cause))?;
    let bounds = all(fields.iter().enumerate().map(|(index, event)| {
        timeline::bounds(&event.at, &market.zone).map_err(|cause| at(index, format!("at: {cause}")))
    }))?;
    let moments = timeline::in_order(&bounds).map_err(|(index, cause)| at(index, format!("at: {cause}")))?;
    let mut lines = Lines::default();
    let mut events = all(fields.into_iter().zip(moments).enumerate().map(|(index, (fields, moment))| {
        let group = lines.beside(fields.line.as_ref().map(|line| line.0.as_str()));
        let reader = ActionReader { catalog, market, lines: group, at: moment, fields: &fields };
        let action = reader.action().map_err(|cause| at(index, cause))?;
        check_currencies(&nodes[index], &action, market, moment.day(), cycle)
            .map_err(|cause| at(index, cause))?;
        let (line, id) = (fields.line.map(|text| text.0), fields.id.map(|text| text.0));
        let carried_out = fields.carried_out == Some(true);
        let event = Event { line, id, carried_out, ..Event::new(moment, action) };
        lines.follow(catalog, &event);
        Ok(event)
    }))?;
    join_slices(events.iter_mut().map(|event| ("", event)));
    match repeated_id(&events) {
        Some((first, second, id)) => Err(at(
            second,
            format!("the event on line {} also has the id {}", nodes[first].line, quoted(&id)),
        )),
        None => Ok((events, market)),
    }
}

/// What one request outside any history does.
pub(super) fn request(catalog: &Catalog, market: &Market, at: Moment, node: &Node) -> Result<Action, String> {
    let fields = event_fields("", node).map_err(|mut errors| errors.0.remove(0).cause)?;
    ActionReader { catalog, market, lines: &[], at, fields: &fields }.action()
}

fn market_of<'a>(catalog: &'a Catalog, plan: Option<&str>) -> Result<&'a Market, String> {
    let id = action::plan_id(catalog, plan.ok_or("`activate` needs `plan`")?)?;
    Ok(catalog.plan(&id)?.market)
}

fn event_fields(file: &str, node: &Node) -> Result<EventFields, InputErrors> {
    if node.get("type").and_then(Node::text).is_some_and(|kind| kind.parse() == Ok(EventKind::Opening)) {
        return opening::fields(file, node);
    }
    let fields: EventFields = document::decode(file, node)?;
    let allowed = fields_of(fields.kind);
    for (key, value) in node.entries().unwrap_or_default() {
        let name = key.text().unwrap_or_default();
        if !value.is_null() && !allowed.clone().any(|field| same_name(field, name)) {
            let all = allowed.collect::<Vec<_>>().join(", ");
            let cause = format!("`{}` has no field {}; its fields are {all}", fields.kind, quoted(name));
            return Err(InputError::at(file, key.line, cause).into());
        }
    }
    Ok(fields)
}

/// An amount is in its day's currency, so another one written beside it would be misread.
fn check_currencies(
    node: &Node,
    action: &Action,
    market: &Market,
    day: Day,
    cycle: Cycle,
) -> Result<(), String> {
    let amounts = match action {
        Action::Opening(_) => opening::amounts(node),
        Action::Usage(_) => return Ok(()),
        _ => {
            let elsewhere = node.get("benefit_on").and_then(Node::entries).unwrap_or_default();
            AMOUNT_FIELDS
                .iter()
                .filter_map(|name| node.get(name))
                .chain(elsewhere.iter().map(|(_, value)| value))
                .collect()
        }
    };
    let expected = market.currency_on(cycle.period_of(day).first_day());
    for text in amounts.into_iter().filter_map(Node::text) {
        if parse::typed_amount(text).is_ok_and(|amount| amount.currency.is_some_and(|it| it != expected)) {
            return Err(format!("{} is not in {expected}, the bill currency on {day}", quoted(text)));
        }
    }
    Ok(())
}

/// Two events with one id. A request without an id has its position for one.
fn repeated_id(events: &[Event]) -> Option<(usize, usize, String)> {
    let mut seen = HashMap::new();
    events.iter().enumerate().filter(|&(index, _)| !History::is_resent(events, index)).find_map(
        |(index, event)| {
            let id = event.id.clone().or_else(|| event.is_decided().then(|| (index + 1).to_string()))?;
            seen.insert(id.clone(), index).map(|first| (first, index, id))
        },
    )
}

fn check_cpi(rates: &[CpiRate]) -> Result<(), String> {
    let mut years = std::collections::HashSet::new();
    for rate in rates {
        action::rate(rate.percent)?;
        if !(1969..rate.published.year()).contains(&rate.year) {
            return Err(format!("cpi: the rate of {} cannot be published on {}", rate.year, rate.published));
        }
        if !years.insert(rate.year) {
            return Err(format!("cpi: {} is given twice", rate.year));
        }
    }
    Ok(())
}

/// A day, or else the period of that name as `edge` picks a day of it.
fn day_or_period(text: &str, market: &Market, cycle: Cycle, edge: fn(Period) -> Day) -> Result<Day, String> {
    match parse::clock(text, None) {
        Ok(clock) => Ok(clock.in_zone(&market.zone).map_or(clock.day, |moment| moment.day())),
        Err(cause) => {
            parse::period(text, None).map(|name| edge(cycle.period(name))).map_err(|_| cause.to_string())
        }
    }
}

fn from(text: &str, until: Day, market: &Market, cycle: Cycle) -> Result<Day, String> {
    match day_or_period(text, market, cycle, Period::first_day)? {
        from if from > cycle.period_of(until).last_day() => Err(format!("{from} is after the last period")),
        from => Ok(from),
    }
}

fn until(text: Option<&str>, events: &[Event], market: &Market, cycle: Cycle) -> Result<Day, String> {
    let (first, last) = (events[0].at.day(), events[events.len() - 1].at.day());
    let until = match text {
        None => cycle.period_of(last).last_day(),
        Some(text) => {
            day_or_period(text, market, cycle, Period::last_day).map_err(|cause| format!("until: {cause}"))?
        }
    };
    let latest = events.iter().filter_map(|event| event.usage()?.posted).fold(last.max(until), Day::max);
    if cycle.period_of(until) < cycle.period_of(first) {
        Err(format!("until: {until} is before the first event, on {first}"))
    } else if latest.year_month().months_since(first.year_month()) > 12 * LONGEST_SPAN_IN_YEARS {
        Err(format!("the history runs from {first} to {latest}; the limit is {LONGEST_SPAN_IN_YEARS} years"))
    } else {
        Ok(until)
    }
}
