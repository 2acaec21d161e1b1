//! Takes a record out of its balance.

use super::classify::{Place, Route};
use super::round::Measured;
use crate::domain::{Roaming, RuleId, Service, Usage};
use crate::engine::allowances::{Balance, allowance_in_force, balance_of, draw, restrict};
use crate::engine::error::Billing;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Subscription};
use crate::spec::Bucket;

/// What the line has left for this record. A prepaid member has no allowance.
#[inline(always)]
pub fn balance_for<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    usage: &Usage,
    route: Route,
) -> Billing<Option<Balance<'c>>> {
    let bucket = route.bucket.filter(|_| !sub.lines[line].is_prepaid());
    bucket.map(|bucket| balance_of(account, sub, ledger, line, bucket, !usage.unlisted_country)).transpose()
}

/// Draws on the balance and cites what decided the record. Returns the rule behind its cost.
#[inline(always)]
pub fn consume<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    usage: &Usage,
    measured: &Measured<'c>,
) -> Option<RuleId> {
    let tariff = sub.tariff_of(line);
    let (rules, route) = (&tariff.terms.usage, measured.route);
    ledger.decide_if(
        measured.unit == 1 || !measured.quantity.is_multiple_of(measured.unit),
        measured.unit_rule,
    );
    if let Some(cap) = &rules.call_cap
        && usage.service <= Service::IncomingCall
        && usage.quantity >= cap.seconds.into()
    {
        ledger.decide_if(usage.quantity > cap.seconds.into(), cap.rule);
    }
    if let Some(balance) = measured.balance {
        draw(account, sub, ledger, balance, measured.covered);
        if usage.service == Service::Data {
            restrict(account, sub, ledger, &balance, measured.wanted);
        }
    }
    if usage.service == Service::Data && route.place != Place::LikeHome {
        ledger.cite(rules.home_data_rule);
    }
    let allowance_rule =
        measured.balance.and_then(|balance| balance.allowance).map(|allowance| allowance.rule);
    let charge_rule = match (usage.service, route.place) {
        _ if measured.charged == 0 => return allowance_rule.or(rules.overage_rule),
        (Service::Data, Place::Abroad) => {
            if usage.roaming == Some(Roaming::Satellite) {
                ledger.decide(
                    allowance_in_force(account, sub, tariff, Bucket::RoamingData)
                        .and_then(|allowance| allowance.satellite_rule),
                );
            }
            rules.roaming_data_rule.or(rules.other_rates_rule)
        }
        (_, Place::Abroad) => rules.other_rates_rule,
        _ => rules.overage_rule,
    };
    ledger.decide(charge_rule).or(tariff.terms.general_rule)
}
