//! What a record would cost after earlier usage that nobody has seen.

use super::classify::{Place, Route};
use super::draw::balance_for;
use super::price::{Priced, price_record, priced_per};
use super::round::measure;
use crate::domain::{Money, Service, Share, Usage};
use crate::engine::allowances::{Balance, monthly_limit};
use crate::engine::ledger::{Ledger, as_recorded};
use crate::engine::state::{AccountState, Subscription};
use crate::spec::{AllowanceRounding, Bundle, Price, RoundingStage, SetupFeeInAllowance};

/// What a record would cost if every limited allowance had been used up before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SpentCost {
    /// The set-up fee included.
    pub cost: Money,
    /// The price of one billing unit. Zero if any smaller amount is possible.
    pub unit: Money,
}

/// The ledger only takes what is cited on the way.
pub fn cost_if_spent<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    usage: &Usage,
) -> Option<SpentCost> {
    let next = sub.take_up_rating_plan(account.today);
    let cost = rate_as_spent(account, sub, ledger, line, usage);
    sub.tariff = next;
    cost
}

/// An app's traffic is free only while data is left, so it is rated like any other.
fn rate_as_spent<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    usage: &Usage,
) -> Option<SpentCost> {
    let tariff = sub.tariff_of(line);
    let place = Place::of(usage, tariff, account.today);
    let Some(route) = Route::of(usage, place) else { return Some(SpentCost::default()) };
    let has_fair_use = tariff.count(Price::EeaFairUseMb, account.today).is_some();
    if sub.lines[line].is_prepaid()
        || (place == Place::LikeHome && usage.service == Service::Data && has_fair_use)
    {
        return None;
    }
    if place.is_group_call(usage)
        && sub.terms().group.as_ref().is_some_and(|group| group.free_calls_rule.is_some())
    {
        return Some(SpentCost::default());
    }
    let balance = balance_for(account, sub, ledger, line, usage, route).ok()?.map(Balance::spent);
    let measured = measure(account, tariff, usage, route, balance).ok()?;
    let (_, currency) = account.bill_of(usage);
    let Priced { price, charge, setup } =
        price_record(account, ledger, tariff, usage, &measured, currency).ok()?;

    let (readings, unit) = (tariff.readings, measured.unit);
    let allowance = balance.and_then(|balance| balance.allowance);
    let limit = allowance.map_or(Ok(0), |allowance| monthly_limit(account, sub, tariff, allowance)).ok()?;
    let leaves_whole_units = readings.allowance_rounding == AllowanceRounding::Exact
        || (limit.is_multiple_of(unit)
            && sub.this_period.segments.len() == 1
            && (readings.bundle == Bundle::Separate || 60u64.is_multiple_of(unit)));
    let is_stepped = leaves_whole_units
        && readings.rounding_stage == RoundingStage::PerKind
        && (setup.is_zero() || readings.setup_fee_in_allowance == SetupFeeInAllowance::Charged);
    let unit = price.share(Share::of(unit, priced_per(usage.service, tariff)));
    Some(SpentCost {
        cost: as_recorded(charge, readings) + setup,
        unit: if is_stepped { unit } else { Money::ZERO },
    })
}
