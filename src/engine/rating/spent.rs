//! What a record would cost after earlier usage that nobody has seen.

use super::caps::caps_on;
use super::classify::{Place, Route};
use super::draw::balance_for;
use super::price::price_record;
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
    /// Earlier usage may also have made it cheaper, by reaching a cap or by leaving something over.
    pub may_be_less: bool,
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
    let usage = &tariff.rate_table().reclassified(usage, account.today);
    let place = Place::of(usage, tariff, account.today);
    let is_barred = sub.lines[line].limits.barred.iter().any(|service| service.covers(usage));
    let is_short = |route: &Route<'c>| {
        route
            .rate
            .is_some_and(|rate| usage.service <= Service::IncomingCall && usage.quantity <= rate.free_up_to)
    };
    let Some(route) =
        Route::of(usage, place, tariff, account.now).filter(|route| !is_barred && !is_short(route))
    else {
        return Some(SpentCost::default());
    };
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
    let allowance = balance.and_then(|balance| balance.allowance);
    if allowance.is_some_and(|allowance| allowance.blocks().is_some())
        || route.rate.is_some_and(|rate| rate.pass.is_some())
    {
        return None;
    }
    let measured = measure(account, tariff, usage, route, balance, None).ok()?;
    let (_, currency) = account.bill_of(usage);
    let priced = price_record(account, (sub, line), ledger, usage, &measured, currency).ok()?;
    let (readings, unit, (price, per), setup) =
        (tariff.readings, measured.steps.next, priced.price, priced.setup);
    let is_capped = !caps_on(account, sub, line, usage, place).is_empty();
    let limit = allowance.map_or(Ok(0), |allowance| monthly_limit(account, sub, tariff, allowance)).ok()?;
    let leaves_whole_units = readings.allowance_rounding == AllowanceRounding::Exact
        || (limit.is_multiple_of(unit)
            && sub.this_period.segments.len() == 1
            && (readings.bundle == Bundle::Separate || 60u64.is_multiple_of(unit)));
    let is_stepped = leaves_whole_units
        && !tariff.has_general_parts()
        && !is_capped
        && readings.rounding_stage == RoundingStage::PerKind
        && (setup.is_zero() || readings.setup_fee_in_allowance == SetupFeeInAllowance::Charged);
    let unit = price.share(Share::of(unit, per));
    Some(SpentCost {
        cost: as_recorded(priced.amount(), readings) + setup,
        may_be_less: is_capped || allowance.is_some_and(|allowance| tariff.rollover(allowance).is_some()),
        unit: if is_stepped { unit } else { Money::ZERO },
    })
}
