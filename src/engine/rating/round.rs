//! Cuts a record off, rounds it to units and splits it at the end of the balance.

use super::classify::Route;
use crate::domain::{RuleId, Service, Usage, round_up_to_unit};
use crate::engine::allowances::{Balance, restriction_of};
use crate::engine::error::Billing;
use crate::engine::state::AccountState;
use crate::spec::{AllowanceRounding, DataAfterAllowance, Tariff};

/// A record measured against what its line has left. Making one changes nothing.
pub struct Measured<'c> {
    pub route: Route,
    pub balance: Option<Balance<'c>>,
    pub unit: u64,
    pub unit_rule: Option<RuleId>,
    /// The record's quantity, after any cut-off.
    pub quantity: u64,
    /// What it asks of the balance.
    pub wanted: u64,
    pub covered: u64,
    pub charged: u64,
}

#[inline(always)]
pub fn measure<'c>(
    account: &AccountState<'c>,
    tariff: Tariff<'c>,
    usage: &Usage,
    route: Route,
    balance: Option<Balance<'c>>,
) -> Billing<Measured<'c>> {
    let (unit, unit_rule) = route.unit(usage.service, tariff, account.today)?;
    let cap = tariff.terms.usage.call_cap.as_ref().filter(|_| usage.service <= Service::IncomingCall);
    let quantity = cap.map_or(usage.quantity, |cap| usage.quantity.min(cap.seconds.into()));
    let left = balance.map_or(0, |balance| balance.total());
    let (wanted, beyond) = match tariff.readings.allowance_rounding {
        AllowanceRounding::BillingUnits => {
            let rounded = round_up_to_unit(quantity, unit);
            (rounded, rounded.saturating_sub(left))
        }
        AllowanceRounding::Exact => (quantity, round_up_to_unit(quantity.saturating_sub(left), unit)),
    };
    let restricted = balance.is_some_and(|balance| restriction_of(account, &balance).is_some());
    let is_free = restricted && tariff.readings.data_after_allowance == DataAfterAllowance::ThrottleOnly;
    Ok(Measured {
        route,
        balance,
        unit,
        unit_rule,
        quantity,
        wanted,
        covered: wanted.min(left),
        charged: if is_free { 0 } else { beyond },
    })
}
