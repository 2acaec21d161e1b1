//! An `opening` event, whose fields are nested.

use super::action::{amount, plan_id};
use super::fields::{EVERY_EVENT, EventFields};
use crate::document::{self, Node, Value, same_name};
use crate::domain::{Day, HeldCommitment, InputErrors, Opening};
use crate::spec::Catalog;

pub(super) fn fields(file: &str, node: &Node) -> Result<EventFields, InputErrors> {
    let is = |key: &Node, name: &str| key.text().is_some_and(|key| same_name(key, name));
    let entries = node.entries().unwrap_or_default().iter().cloned();
    let (common, mut own): (Vec<_>, Vec<_>) =
        entries.partition(|(key, _)| EVERY_EVENT.iter().any(|name| is(key, name)));
    own.retain(|(_, value)| !value.is_null());
    for (_, members) in own.iter_mut().filter(|(key, _)| is(key, "members")) {
        let items = members.list().unwrap_or(std::slice::from_ref(members));
        members.value = Value::List(items.iter().flat_map(as_members).collect());
    }
    let map = |entries| Node { line: node.line, value: Value::Map(entries) };
    let opening: Box<Opening> = document::decode(file, &map(own))?;
    let plan = Some(opening.plan.clone());
    Ok(EventFields { plan, opening: Some(opening), ..document::decode(file, &map(common))? })
}

/// A member may be written as its line alone.
fn as_members(item: &Node) -> Vec<Node> {
    let Some(text) = item.text() else { return vec![item.clone()] };
    let entry = |id| vec![(Node::scalar(item.line, "line"), Node::scalar(item.line, id))];
    let ids = text.split([',', ';', '|']).map(str::trim).filter(|id| !id.is_empty());
    ids.map(|id| Node { line: item.line, value: Value::Map(entry(id)) }).collect()
}

pub(super) fn checked(
    catalog: &Catalog,
    mut opening: Box<Opening>,
    day: Day,
) -> Result<Box<Opening>, String> {
    opening.plan = plan_id(catalog, &opening.plan)?;
    let members = opening.members.iter().flatten();
    let starts = members.clone().map(|member| member.since).chain([opening.since]);
    if let Some(since) = starts.flatten().find(|&since| since > day) {
        return Err(format!("since: {since} is after the opening's own day, {day}"));
    }
    members
        .filter_map(|member| member.commitment.as_ref())
        .chain(&opening.commitment)
        .try_for_each(check_commitment)?;
    Ok(opening)
}

fn check_commitment(held: &HeldCommitment) -> Result<(), String> {
    match held.from.filter(|&from| from > held.until) {
        Some(from) => Err(format!("commitment: it starts on {from}, after its last day, {}", held.until)),
        None => amount("discount", Some(held.discount)).map(drop),
    }
}
