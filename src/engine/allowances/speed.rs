//! Slowing and blocking data once it is used.

use super::balance::{Balance, balance_of};
use crate::domain::NoticeKind;
use crate::engine::error::Billing;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Speed, Subscription};
use crate::spec::{Bucket, WhenUsed};

/// What the terms do today, other than charge, once this balance is gone.
pub fn restriction_of<'c>(account: &AccountState<'c>, balance: &Balance<'c>) -> Option<&'c WhenUsed> {
    let then = balance.allowance?.then.as_ref().filter(|then| then.restricts())?;
    then.starts.as_ref().is_none_or(|starts| starts.from <= account.today).then_some(then)
}

fn speed_of<'s, 'c>(sub: &'s mut Subscription<'c>, balance: &Balance<'c>) -> &'s mut Speed {
    let meter = sub.meter_mut(balance.line, balance.bucket);
    if balance.bucket == Bucket::RoamingData { &mut meter.roaming_speed } else { &mut meter.speed }
}

pub fn is_blocked<'c>(sub: &mut Subscription<'c>, balance: &Balance<'c>) -> bool {
    balance.total() == 0 && *speed_of(sub, balance) == Speed::Blocked
}

/// Follows up a record that asked a balance for `wanted` bytes.
pub fn restrict<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    balance: &Balance<'c>,
    wanted: u64,
) {
    if balance.allowance.is_some_and(|allowance| allowance.id.is_some()) {
        return;
    }
    let starts = balance.allowance.and_then(|allowance| allowance.then.as_ref()?.starts.as_ref());
    if balance.total() > 0 {
        *speed_of(sub, balance) = Speed::Full;
    }
    if wanted < balance.total() {
        return;
    }
    ledger.decide_if(restriction_of(account, balance).is_none(), starts.map(|starts| starts.rule));
    let Some(then) = restriction_of(account, balance) else { return };
    if *speed_of(sub, balance) == Speed::Full {
        start_restriction(account, sub, ledger, balance, then);
    }
    let beyond = wanted - balance.total();
    if *speed_of(sub, balance) == Speed::Blocked {
        ledger.cite(then.block_rule);
        sub.this_period.blocked_bytes = sub.this_period.blocked_bytes.saturating_add(beyond);
    } else if balance.bucket == Bucket::Data {
        let meter = sub.meter_mut(balance.line, balance.bucket);
        meter.slowed_bytes = meter.slowed_bytes.saturating_add(beyond);
    }
}

fn start_restriction<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    balance: &Balance<'c>,
    then: &WhenUsed,
) {
    *speed_of(sub, balance) = match (then.throttle_rule, then.block_rule) {
        (Some(rule), block_rule) => {
            ledger.notify(account.now, NoticeKind::Throttled, &sub.lines[balance.line], rule);
            let block_at = block_rule.map(|_| account.now.unix() + i64::from(then.block_after_hours) * 3600);
            block_at.into_iter().for_each(|due| ledger.wake_at(due));
            Speed::Throttled(block_at.map(|due| (due, balance.line)))
        }
        (None, Some(rule)) => {
            ledger.notify(account.now, NoticeKind::Blocked, &sub.lines[balance.line], rule);
            Speed::Blocked
        }
        (None, None) => Speed::Full,
    };
}

pub fn block_where_due<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
) -> Billing<()> {
    let meters = sub.lines.iter().map(|line| &line.meter).chain([&sub.group.pool]);
    let speeds =
        meters.flat_map(|meter| [(Bucket::Data, meter.speed), (Bucket::RoamingData, meter.roaming_speed)]);
    for (bucket, speed) in speeds.collect::<Vec<_>>() {
        let Speed::Throttled(Some((due, line))) = speed else { continue };
        if due > account.now.unix() {
            ledger.wake_at(due);
            continue;
        }
        let balance = balance_of(account, sub, ledger, line, bucket, true)?;
        let applies = balance.total() == 0 && sub.lines[line].left.is_none_or(|left| account.today <= left);
        let rule = restriction_of(account, &balance).and_then(|then| then.block_rule).filter(|_| applies);
        *speed_of(sub, &balance) = if rule.is_some() { Speed::Blocked } else { Speed::Full };
        rule.into_iter()
            .for_each(|rule| ledger.notify(account.now, NoticeKind::Blocked, &sub.lines[line], rule));
    }
    Ok(())
}

/// A new plan's allowance may already be used, or may lift a restriction.
pub fn review_speeds<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
) -> Billing<()> {
    for line in 0..sub.lines.len() {
        if sub.lines[line].is_member() && sub.meter_mut(line, Bucket::Data).used(Bucket::Data) > 0 {
            sub.meter_mut(line, Bucket::Data).carry_to_new_plan();
            let balance = balance_of(account, sub, ledger, line, Bucket::Data, true)?;
            restrict(account, sub, ledger, &balance, 0);
        }
    }
    Ok(())
}
