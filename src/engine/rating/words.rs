//! How a record was rated, in words.

use super::price::Priced;
use super::round::Measured;
use crate::domain::{Money, Service, Usage};
use crate::engine::ledger::shown;
use crate::engine::state::{AccountState, Subscription};

pub fn describe<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    line: usize,
    usage: &Usage,
) -> String {
    format!("{} {}, {usage}", account.now.to_string().replacen('T', " ", 1), sub.lines[line].id)
}

pub fn working<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    line: usize,
    usage: &Usage,
    (measured, priced): (&Measured<'c>, &Priced),
    [surcharge, amount]: [Money; 2],
) -> String {
    let (measure, per) = match usage.service {
        Service::Call | Service::IncomingCall => ("s", "minute"),
        Service::Sms | Service::Mms => ("messages", "message"),
        Service::Data => ("bytes", "MB"),
    };
    let Measured { route, steps: units, quantity, wanted, covered, charged, .. } = *measured;
    let mut steps = Vec::new();
    if let Some(rate) = route.rate {
        let band = rate.band.as_ref().map(|band| format!(", {}", band.name)).unwrap_or_default();
        steps.push(format!("the rate is that of {}{band}", rate.selector.words));
    }
    match route.rate.map_or(0, |rate| rate.free_first) {
        _ if quantity == usage.quantity => {}
        0 => steps.push(format!("cut off at {quantity} {measure}")),
        free => steps.push(format!("{quantity} s follow the {free} free ones")),
    }
    if wanted != quantity {
        let first =
            if units.first == units.next { String::new() } else { format!("{} and then ", units.first) };
        steps.push(format!("counts as {wanted} {measure} in units of {first}{}", units.next));
    }
    match measured.balance {
        Some(balance) if balance.is_unlimited() => steps.push("the allowance is unlimited".into()),
        Some(balance) if covered.min(balance.held()) > 0 => {
            let (drawn, left) = (covered.min(balance.held()), balance.held().saturating_sub(covered));
            let carried = if balance.carried > 0 {
                format!(" with {} carried over", balance.carried)
            } else {
                String::new()
            };
            steps.push(format!("{drawn} from the allowance{carried}, leaving {left}"))
        }
        Some(balance) if balance.allowance.is_some() => steps.push("the allowance is used".into()),
        _ => {}
    }
    if let Some((_, count)) = measured.balance.and_then(|balance| balance.blocks_for(covered)) {
        steps.push(format!(
            "{} for {count} automatic {}",
            priced.blocks,
            if count == 1 { "block" } else { "blocks" }
        ));
    }
    if let Some(pass) = measured.pass {
        steps.push(
            pass.used.map_or(format!("it starts a pass for {}", priced.pass), |_| "a pass is running".into()),
        );
        steps.extend((covered > 0).then(|| format!("{covered} {measure} from the pass")));
    }
    if !priced.per_call.is_zero() {
        steps.push(format!("{} for the call", priced.per_call));
    }
    let per = route
        .rate
        .and_then(|rate| rate.per)
        .filter(|_| usage.service == Service::Data)
        .map_or(format!("a {per}"), |per| format!("for {per}"));
    if priced.bands.len() > 1 {
        steps.extend(priced.bands.iter().map(|(seconds, price)| format!("{seconds} s at {price} {per}")));
    } else if charged > 0 {
        steps.push(format!("{charged} {measure} at {} {per}", priced.price.0));
    } else if covered < wanted && !route.rate.is_some_and(|rate| rate.is_flat()) {
        steps.push("the rest is restricted, not charged".into());
    }
    if !surcharge.is_zero() {
        steps.push(format!("{} for data beyond fair use", shown(surcharge)));
    }
    format!("{}: {} = {}", describe(account, sub, line, usage), steps.join("; "), shown(amount))
}
