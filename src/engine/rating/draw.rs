//! Takes a record out of its balance.

use super::classify::{Place, Route};
use super::pass::use_pass;
use super::round::Measured;
use crate::domain::{Roaming, RuleId, Service, Usage};
use crate::engine::allowances::{
    Balance, allowance_in_force, balance_in, balance_of, draw, latest_in_force, restrict,
};
use crate::engine::error::Billing;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Subscription};
use crate::spec::{Bucket, Draws};

/// What the line has left for this record. A prepaid member has no allowance.
#[inline(always)]
pub fn balance_for<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    usage: &Usage,
    route: Route<'c>,
) -> Billing<Option<Balance<'c>>> {
    let bucket = route.bucket.filter(|_| !sub.lines[line].is_prepaid());
    if let (Some(bucket), Some(Draws::Named(id))) = (bucket, route.rate.map(|rate| &rate.draws)) {
        let allowance = latest_in_force(account, sub, sub.tariff_of(line), |allowance| allowance.key() == id);
        let allowance = allowance.filter(|allowance| !(usage.unlisted_country && allowance.listed_countries));
        return allowance
            .map(|allowance| balance_in(account, sub, line, bucket, Some(allowance)))
            .transpose();
    }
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
        measured.steps.next == 1 || !measured.quantity.is_multiple_of(measured.steps.next),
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
    if let Some(pass) = measured.pass {
        use_pass(account, &mut sub.lines[line], pass, measured.covered);
    }
    let rate_rule = ledger.decide(route.rate.and_then(|rate| rate.rule));
    if usage.service == Service::Data && route.place != Place::LikeHome {
        ledger.cite(rules.home_data_rule);
    }
    let allowance_rule =
        measured.balance.and_then(|balance| balance.allowance).map(|allowance| allowance.rule);
    let charge_rule = match (usage.service, route.place) {
        _ if measured.charged == 0 => {
            let bought = measured.balance.and_then(|balance| balance.blocks_for(measured.covered));
            return bought
                .map(|(blocks, _)| blocks.rule)
                .or(allowance_rule)
                .or(rate_rule)
                .or(rules.overage_rule);
        }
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
    rate_rule.or(ledger.decide(charge_rule)).or(tariff.terms.general_rule)
}
