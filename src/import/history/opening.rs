//! An `opening` event, whose fields are nested.

use super::action::{amount, months, plan_id, rate};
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

/// Its plans and lines are looked up when it is billed.
pub(super) fn checked(
    catalog: &Catalog,
    mut opening: Box<Opening>,
    day: Day,
) -> Result<Box<Opening>, String> {
    opening.plan = plan_id(catalog, &opening.plan)?;
    let lines = opening.members.iter().flatten().chain(&opening.holder_as_member);
    // A subscription that is given up on its first day ends the day before.
    let until = opening.until.filter(|until| Some(until.plus_days(1)) != opening.since);
    let spans = lines.clone().map(|line| (line.since, line.until)).chain([(opening.since, until)]);
    for (since, until) in spans.filter_map(|(since, until)| Some((since?, until))) {
        not_after("since", since, day, "the opening's own day")?;
        until.map_or(Ok(()), |until| not_after("since", since, until, "`until`"))?;
    }
    let earlier = opening.withdrawable_change.as_ref();
    let reductions = opening.direct_debit_reductions.iter().map(|held| ("granted", held.granted));
    let left = lines.clone().filter_map(|line| Some(("a member's `until`", line.until?)));
    let plans = opening.this_period.plans.iter().filter_map(|held| Some(("plans", held.from?)));
    let suspended = opening.suspended_since.map(|since| ("suspended_since", since));
    let requested = earlier.map(|change| ("requested", change.requested));
    for (name, past) in reductions.chain(left).chain(plans).chain(suspended).chain(requested) {
        not_after(name, past, day, "the opening's own day")?;
    }
    let of_lines = lines.filter_map(|line| line.commitment.as_ref());
    of_lines
        .chain(&opening.commitment)
        .chain(earlier.and_then(|change| change.commitment.as_ref()))
        .try_for_each(check_commitment)?;
    for device in &opening.devices {
        months("instalments_left", Some(device.instalments_left))?;
        amount("instalment", Some(device.instalment))?;
        amount("benefit", device.benefit.as_ref().map(|benefit| benefit.amount))?;
    }
    opening.direct_debit_reductions.iter().try_for_each(|held| amount("amount", held.amount).map(drop))?;
    opening.indexations.iter().try_for_each(|past| rate(past.percent).map(drop))?;
    months("bills", Some(opening.bills.iter().flatten().map(|run| run.count).fold(0, u32::saturating_add)))?;
    Ok(opening)
}

fn not_after(name: &str, day: Day, limit: Day, what: &str) -> Result<(), String> {
    if day > limit { Err(format!("{name}: {day} is after {what}, {limit}")) } else { Ok(()) }
}

fn check_commitment(held: &HeldCommitment) -> Result<(), String> {
    held.earlier.iter().try_for_each(check_commitment)?;
    held.from.map_or(Ok(()), |from| not_after("commitment: from", from, held.until, "`until`"))?;
    months("months", held.months)?;
    amount("service_discount", Some(held.service_discount))?;
    amount("discount", Some(held.discount)).map(drop)
}

/// The amounts, at any depth, that are in the currency of the opening's bill.
pub(super) fn amounts(node: &Node) -> Vec<&Node> {
    const OWN_CURRENCY: [&str; 2] = ["direct_debit_reductions", "late_roaming"];
    const NAMES: [&str; 12] = [
        "remainder",
        "discount",
        "service_discount",
        "budget_left",
        "instalment",
        "amount",
        "reduction",
        "fee_correction",
        "spent",
        "late_spend",
        "billed",
        "credited",
    ];
    let is_one_of = |key: &Node, names: &[&str]| {
        key.text().is_some_and(|key| names.iter().any(|name| same_name(key, name)))
    };
    let mut found = Vec::from_iter(node.list().unwrap_or_default().iter().flat_map(amounts));
    for (key, value) in node.entries().unwrap_or_default() {
        if is_one_of(key, &NAMES) {
            found.push(value);
        } else if is_one_of(key, &["benefit_on"]) {
            found.extend(value.entries().unwrap_or_default().iter().map(|(_, amount)| amount));
        } else if !is_one_of(key, &OWN_CURRENCY) {
            found.extend(amounts(value));
        }
    }
    found
}
