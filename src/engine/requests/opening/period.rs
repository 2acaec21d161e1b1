//! What an opening says of its own period.

use super::names::{line_or_holder, plan_or_own};
use crate::domain::{LateRoaming, Opening, PlanSoFar, Restriction, Span, UsageSoFar};
use crate::engine::allowances::grant_contents;
use crate::engine::error::{Billing, BillingError};
use crate::engine::ledger::{LateCharge, Ledger};
use crate::engine::state::{
    AccountState, Days, HeldOption, Meter, OpenPeriod, Speed, Subscription, by_bucket,
};
use crate::spec::{Bucket, Terms, option_id};

pub fn restore_period<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    opening: &Opening,
) -> Billing<()> {
    let (so_far, period) = (&opening.this_period, account.period);
    restore_plans(account, sub, &so_far.plans)?;
    let running =
        Vec::from_iter(opening.suspended_since.map(|since| Span { from: Some(since), until: None }));
    sub.this_period.suspended = Days::of_spans(so_far.suspended.as_ref().unwrap_or(&running), period);
    (sub.this_period.late_spend, sub.this_period.blocked_bytes) = (so_far.late_spend, so_far.blocked_bytes);
    sub.changes.requested_in = so_far.plan_change_requested.then_some(period);
    sub.changes.lead_left_in = so_far.holder_moved_up.then_some(period);
    for former in &so_far.former_holders {
        let line = sub.known_line(Some(&former.line))?;
        sub.group.former_holders.push((line, former.until));
    }
    so_far.usage.iter().try_for_each(|usage| restore_usage(account, sub, usage))?;
    restore_options(account, sub, opening)?;

    let charges = ledger.charges_mut(sub.number);
    for charge in &so_far.charges {
        charges.add(charge.kind, charge.amount, charge.rule, sub.readings());
    }
    for &LateRoaming { period: name, amount, rule, counts_toward_minimum } in &opening.late_roaming {
        if name <= period.name() {
            return Err(BillingError::senseless(format!(
                "late_roaming: {name} is not after the opening's period"
            )));
        }
        charges.late.push(LateCharge {
            period: period.cycle().period(name),
            amount,
            rule,
            counts_toward_minimum,
        });
    }
    Ok(())
}

fn restore_plans<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    plans: &[PlanSoFar],
) -> Billing<()> {
    for (index, held) in plans.iter().enumerate() {
        let tariff = account.plan_in_market(&held.plan)?;
        if index == 0 {
            sub.this_period = OpenPeriod::on(tariff);
        } else {
            sub.this_period.switch_to(account.period, tariff, held.from.unwrap_or(account.first_day));
        }
        sub.this_period.segments[index].spent = held.spent;
    }
    if sub.this_period.segments.last().is_some_and(|last| last.tariff != sub.tariff) {
        return Err(BillingError::senseless("the last of `plans` must be the opening's plan"));
    }
    Ok(())
}

fn restore_options<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    opening: &Opening,
) -> Billing<()> {
    for held in &opening.options {
        let (line, tariff) = (line_or_holder(sub, &held.line)?, plan_or_own(account, sub, &held.plan)?);
        let (id, on) = (option_id(&held.option), !held.switched_off);
        let is_named = |rules: &Terms| rules.options.included.iter().any(|included| included.option == id);
        let is_known =
            tariff.priced_options().any(|priced| priced == id) || account.catalog.terms().any(is_named);
        if !is_known && !held.granted {
            return Err(BillingError::no_price(format!("option_{id}_fee"), tariff, account.today));
        }
        if !held.granted {
            grant_contents(account, sub, line, &id, tariff);
        }
        let days = held.days.as_ref().map_or(Days::EVERY, |spans| Days::of_spans(spans, account.period));
        sub.lines[line].options.push(HeldOption { id, tariff, days, on });
    }
    for id in &opening.options_barred {
        let line = sub.known_line(Some(id))?;
        sub.lines[line].options_barred = true;
    }
    Ok(())
}

fn restore_usage<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    usage: &UsageSoFar,
) -> Billing<()> {
    let line = line_or_holder(sub, &usage.line)?;
    let (data, roaming_data) =
        (held_speed(sub, line, &usage.data)?, held_speed(sub, line, &usage.roaming_data)?);
    let (used, bonus) = (by_bucket(&usage.used), by_bucket(&usage.bonus));
    for bucket in Bucket::ALL {
        let is_shared = usage.shared.unwrap_or(sub.is_shared(bucket));
        let meter = if is_shared { &mut sub.group.pool } else { &mut sub.lines[line].meter };
        let add = |sum: &mut u64, more: u64| *sum = sum.saturating_add(more);
        add(&mut meter.used[bucket as usize], used[bucket as usize]);
        meter.grant(bucket, bonus[bucket as usize]);
        match bucket {
            Bucket::Minutes => add(&mut meter.promotional_used, usage.promotional_seconds),
            Bucket::RoamingData => meter.roaming_speed = roaming_data.unwrap_or(meter.roaming_speed),
            Bucket::Data => {
                add(&mut meter.eea_bytes, usage.eea_bytes);
                add(&mut meter.slowed_bytes, usage.slowed_bytes);
                if let Some(bytes) = usage.block_bytes {
                    (meter.data_blocks, meter.block_bytes) = (1, bytes.min(usage.bonus.bytes));
                }
                meter.speed = data.unwrap_or(meter.speed);
            }
            _ => {}
        }
    }
    let own = &mut sub.lines[line].meter;
    own.capped.extend(usage.capped.clone());
    own.passes.extend(usage.passes.iter().cloned());
    for (id, &used) in &usage.named {
        meter_of(account, sub, (line, usage), id)?.named.insert(id.clone(), used);
    }
    for (key, so_far) in &usage.blocks {
        meter_of(account, sub, (line, usage), key)?.blocks.insert(key.clone(), so_far.clone());
    }
    for part in usage.carried_over.iter().filter(|part| part.until >= account.period.name()) {
        meter_of(account, sub, (line, usage), &part.of)?.carried_over.push(part.clone());
    }
    Ok(())
}

/// The meter of the allowance that an opening names by its id or its kind.
fn meter_of<'s, 'c>(
    account: &AccountState<'c>,
    sub: &'s mut Subscription<'c>,
    (line, usage): (usize, &UsageSoFar),
    key: &str,
) -> Billing<&'s mut Meter> {
    let mut known = account.catalog.tariffs().flat_map(|tariff| &tariff.plan.allowances);
    let bucket = key
        .parse()
        .ok()
        .or_else(|| known.find(|allowance| allowance.key() == key).map(|allowance| allowance.of));
    let bucket = bucket
        .ok_or_else(|| BillingError::senseless(format!("the opening names an unknown allowance, `{key}`")))?;
    Ok(if usage.shared.unwrap_or(sub.is_shared(bucket)) {
        &mut sub.group.pool
    } else {
        &mut sub.lines[line].meter
    })
}

fn held_speed(sub: &mut Subscription<'_>, line: usize, held: &Option<Restriction>) -> Billing<Option<Speed>> {
    let Some(held) = held else { return Ok(None) };
    let told = held.line.as_deref().map_or(Ok(line), |id| sub.known_line(Some(id)))?;
    Ok(Some(if held.blocked {
        Speed::Blocked
    } else {
        Speed::Throttled(held.blocked_at.map(|at| (at.0, told)))
    }))
}
