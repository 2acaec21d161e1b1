//! Rates one record. Nothing here allocates for each record, unless it is asked to explain.

use super::caps::hold_to_caps;
use super::classify::{Place, Route};
use super::draw::{balance_for, consume};
use super::pass::pass_for;
use super::post::post;
use super::precedent::{rate_by_precedent, set_precedent};
use super::price::{fair_use_surcharge, price_record};
use super::round::measure;
use super::uncharged::off_the_bill;
use super::words::{describe, working};
use crate::domain::{LineKind, Money, Usage};
use crate::engine::billed::Rated;
use crate::engine::error::{Billing, BillingError};
use crate::engine::ledger::{Ledger, as_recorded};
use crate::engine::state::{AccountState, Subscription};
use crate::spec::UsageInSuspension;

#[inline(always)]
pub fn rate_usage<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: Option<&str>,
    usage: &Usage,
    app: Option<&str>,
) -> Billing<Rated<'c>> {
    let line = sub.known_line(line)?;
    match rate_by_precedent(account, sub, ledger, line, usage) {
        Some(rated) => Ok(rated),
        None => rate_in_full(account, sub, ledger, line, usage, app),
    }
}

fn rate_in_full<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    usage: &Usage,
    app: Option<&str>,
) -> Billing<Rated<'c>> {
    let next = sub.take_up_rating_plan(account.today);
    let rated = rate_record(account, sub, ledger, line, usage, app);
    sub.tariff = next;
    rated
}

fn rate_record<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    usage: &Usage,
    app: Option<&str>,
) -> Billing<Rated<'c>> {
    ledger.coverage.mark();
    if let Some(last_day) = sub.end.into_iter().chain(sub.lines[line].left).find(|&last| account.today > last)
    {
        let id = &sub.lines[line].id;
        let error = BillingError::outside_contract(format!(
            "line `{id}` has usage on {}, after its last day, {last_day}",
            account.today
        ));
        return Err(BillingError { is_for_another_bill: sub.lines[line].left_behind, ..error });
    }
    let tariff = sub.tariff_of(line);
    let (period, currency) = account.bill_of(usage);
    let usage = &tariff.rate_table().reclassified(usage, account.today);
    let place = Place::of(usage, tariff, account.today);
    let route = Route::of(usage, place, tariff, account.now);
    let mut rated = Rated {
        cost: Money::ZERO,
        setup: Money::ZERO,
        currency,
        rule: tariff.terms.usage.overage_rule,
        kind: route.map_or(LineKind::Calls, |route| route.kind),
        period,
        tariff,
    };
    let Some(route) = route else { return Ok(rated) };
    let is_waived =
        sub.suspended_since.is_some() && tariff.readings.usage_in_suspension == UsageInSuspension::NotCharged;
    let uncharged =
        if is_waived { Some(None) } else { off_the_bill(account, sub, ledger, line, usage, route, app)? };
    if let Some(rule) = uncharged {
        rated.rule = rule.or(rated.rule);
        ledger.explain(rated.period, route.kind, rule, || {
            format!("{}: not charged", describe(account, sub, line, usage))
        });
        return Ok(rated);
    }
    let balance = balance_for(account, sub, ledger, line, usage, route)?;
    let measured =
        measure(account, tariff, usage, route, balance, pass_for(account, &sub.lines[line], route))?;
    let priced = match price_record(account, (sub, line), ledger, usage, &measured, currency) {
        Ok(priced) => priced,
        Err(error) => {
            // A late record of this period may go on a bill, and needs the balance to be right.
            if !account.is_billed() {
                consume(account, sub, ledger, line, usage, &measured);
            }
            return Err(error);
        }
    };
    let surcharge = fair_use_surcharge(account, sub, line, &measured, currency);
    let amount = as_recorded(priced.amount() + surcharge, tariff.readings);
    (rated.setup, rated.cost) = (priced.setup, amount + priced.setup);
    rated.rule = consume(account, sub, ledger, line, usage, &measured);
    set_precedent(account, sub, ledger, line, usage, (&measured, priced.price.0), &rated);
    ledger.explain(rated.period, route.kind, rated.rule, || {
        working(account, sub, line, usage, (&measured, &priced), [surcharge, amount])
    });
    if !(tariff.rate_table().caps.is_empty() && sub.lines[line].limits.caps.is_empty()) {
        hold_to_caps(account, sub, ledger, (line, usage, place), &mut rated);
    }
    post(account, sub, ledger, line, usage, &rated);
    Ok(rated)
}
