//! Records that are free, or are a prepaid member's own affair.

use super::classify::{Place, Route};
use crate::domain::{RuleId, Service, Usage};
use crate::engine::allowances::{app_offer, balance_of, is_blocked};
use crate::engine::error::Billing;
use crate::engine::fees::change_prepaid_account;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, PrepaidAccount, Subscription};
use crate::spec::Bucket;

/// The rule that makes this app's traffic free, if it is.
fn use_app<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    app: &str,
) -> Billing<Option<RuleId>> {
    let is_chosen =
        sub.lines[line].app.as_ref().is_some_and(|chosen| chosen.on && chosen.name.eq_ignore_ascii_case(app));
    let Some(rules) = app_offer(sub, line).filter(|_| is_chosen) else { return Ok(None) };
    let balance = balance_of(account, sub, ledger, line, Bucket::Data, true)?;
    if is_blocked(sub, &balance) {
        ledger.decide(rules.blocked_rule);
    }
    Ok(ledger.decide_if(balance.total() > 0, rules.free_rule).filter(|_| balance.total() > 0))
}

/// `Some`, with its rule, unless the record goes on the group's bill.
fn pass_to_prepaid_account(
    sub: &mut Subscription<'_>,
    ledger: &mut Ledger,
    line: usize,
    usage: &Usage,
    is_group_call: bool,
) -> Option<Option<RuleId>> {
    let rules = sub.terms().prepaid.as_ref();
    if let Some(rules) = rules.filter(|rules| is_group_call && rules.free_group_calls_rule.is_some()) {
        ledger.cite(rules.own_minutes_rule);
        return Some(ledger.decide(rules.free_group_calls_rule));
    }
    let (is_call, is_roaming) = (usage.service <= Service::IncomingCall, usage.roaming.is_some());
    if is_call && is_roaming && ledger.decide(rules.and_then(|rules| rules.roaming_calls_rule)).is_some() {
        return None;
    }
    change_prepaid_account(sub, line, |PrepaidAccount { statement, .. }| {
        let sum = match usage.service {
            Service::Call | Service::IncomingCall => &mut statement.seconds,
            Service::Sms | Service::Mms => &mut statement.sms,
            Service::Data => &mut statement.bytes,
        };
        *sum = sum.saturating_add(usage.quantity);
    });
    Some(ledger.decide(
        rules.and_then(|rules| if is_roaming { rules.own_roaming_rule } else { rules.own_account_rule }),
    ))
}

/// `Some`, with its rule, if the record is free or barred, or is a prepaid member's own affair.
#[inline(always)]
pub fn off_the_bill<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    usage: &Usage,
    route: Route<'c>,
    app: Option<&str>,
) -> Billing<Option<Option<RuleId>>> {
    let (place, is_group_call) = (route.place, route.place.is_group_call(usage));
    if sub.lines[line].is_prepaid() {
        return Ok(pass_to_prepaid_account(sub, ledger, line, usage, is_group_call));
    }
    if sub.lines[line].limits.barred.iter().any(|service| service.covers(usage)) {
        return Ok(Some(None));
    }
    if let Some(rate) =
        route.rate.filter(|rate| usage.service <= Service::IncomingCall && usage.quantity <= rate.free_up_to)
    {
        return Ok(Some(ledger.decide(rate.rule)));
    }
    if let Some(group) = sub.terms().group.as_ref().filter(|_| is_group_call) {
        ledger.cite(group.ordinary_calls_rule);
        return Ok(ledger.decide(group.free_calls_rule).map(Some));
    }
    match app {
        Some(app) if usage.service == Service::Data && place == Place::Home => {
            Ok(use_app(account, sub, ledger, line, app)?.map(Some))
        }
        _ => Ok(None),
    }
}
