//! Cuts a record off, rounds it to units and splits it at the end of the balance.

use super::classify::Route;
use super::pass::PassUse;
use crate::domain::{RuleId, Service, Usage, round_up_to_unit};
use crate::engine::allowances::{Balance, restriction_of};
use crate::engine::error::Billing;
use crate::engine::state::AccountState;
use crate::spec::{AllowanceRounding, DataAfterAllowance, Increment, Rate, Tariff};

/// A record measured against what its line has left. Making one changes nothing.
pub struct Measured<'c> {
    pub route: Route<'c>,
    pub balance: Option<Balance<'c>>,
    pub pass: Option<PassUse<'c>>,
    pub steps: Steps,
    pub unit_rule: Option<RuleId>,
    /// The record's quantity, after any cut-off and less any free seconds.
    pub quantity: u64,
    /// What it asks of the balance or the pass.
    pub wanted: u64,
    pub covered: u64,
    pub charged: u64,
}

/// The first billing unit and each further one, in seconds, messages or bytes.
#[derive(Clone, Copy)]
pub struct Steps {
    pub first: u64,
    pub next: u64,
}

impl Steps {
    #[inline(always)]
    pub fn round(self, quantity: u64) -> u64 {
        if quantity == 0 {
            return 0;
        }
        self.first.saturating_add(round_up_to_unit(quantity.saturating_sub(self.first), self.next))
    }
}

#[inline(always)]
fn steps_of(
    route: Route<'_>,
    service: Service,
    tariff: Tariff<'_>,
    account: &AccountState<'_>,
) -> Billing<(Steps, Option<RuleId>)> {
    let fits = |increment: &Increment| match increment {
        Increment::Seconds { .. } => service <= Service::IncomingCall,
        Increment::Data { .. } => service == Service::Data,
    };
    if let Some((first, next)) =
        route.rate.and_then(|rate| rate.increment).filter(fits).map(|it| it.steps(tariff.readings.kilo()))
    {
        return Ok((Steps { first, next }, None));
    }
    let needs_none = route.bucket.is_none() && route.rate.is_some_and(Rate::is_flat);
    let (unit, rule) = if needs_none { (1, None) } else { route.unit(service, tariff, account.today)? };
    Ok((Steps { first: unit, next: unit }, rule))
}

#[inline(always)]
pub fn measure<'c>(
    account: &AccountState<'c>,
    tariff: Tariff<'c>,
    usage: &Usage,
    route: Route<'c>,
    balance: Option<Balance<'c>>,
    pass: Option<PassUse<'c>>,
) -> Billing<Measured<'c>> {
    let (steps, unit_rule) = steps_of(route, usage.service, tariff, account)?;
    let is_call = usage.service <= Service::IncomingCall;
    let cap = tariff.terms.usage.call_cap.as_ref().filter(|_| is_call);
    let quantity = cap.map_or(usage.quantity, |cap| usage.quantity.min(cap.seconds.into()));
    let quantity = quantity.saturating_sub(route.rate.filter(|_| is_call).map_or(0, |rate| rate.free_first));
    let in_pass = pass.filter(|_| usage.service == Service::Data).and_then(|PassUse { pass, used }| {
        Some(pass.includes?.bytes(tariff.readings.kilo()).saturating_sub(used.unwrap_or(0)))
    });
    let left = balance.map(|balance| balance.total()).or(in_pass).unwrap_or(0);
    let (wanted, beyond) = match tariff.readings.allowance_rounding {
        AllowanceRounding::BillingUnits => {
            let rounded = steps.round(quantity);
            (rounded, rounded.saturating_sub(left))
        }
        AllowanceRounding::Exact => (quantity, steps.round(quantity.saturating_sub(left))),
    };
    let restricted = balance.is_some_and(|balance| restriction_of(account, &balance).is_some());
    let is_free = (restricted && tariff.readings.data_after_allowance == DataAfterAllowance::ThrottleOnly)
        || route.rate.is_some_and(Rate::is_flat);
    Ok(Measured {
        route,
        balance,
        pass,
        steps,
        unit_rule,
        quantity,
        wanted,
        covered: wanted.min(left),
        charged: if is_free { 0 } else { beyond },
    })
}
