//! Puts a record's cost on its bill.

use super::words::describe;
use crate::domain::{LineKind, ServiceGroup, Usage};
use crate::engine::billed::Rated;
use crate::engine::fees::count_toward_minimum;
use crate::engine::ledger::{LateCharge, Ledger};
use crate::engine::state::{AccountState, Subscription};
use crate::spec::PrepaidRoaming;

/// Puts a record's cost on its bill.
#[inline(always)]
pub fn post<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    usage: &Usage,
    rated: &Rated<'c>,
) {
    let (terms, readings) = (rated.tariff.terms, rated.tariff.readings);
    let is_premium = ServiceGroup::Premium.covers(usage);
    let on_top = sub.lines[line].is_prepaid() && readings.prepaid_roaming == PrepaidRoaming::OnTop;
    let counts_toward_minimum = terms.minimum_spend.is_some() && !is_premium && !on_top;
    if rated.period != account.period {
        let rule = ledger.decide(terms.usage.late_roaming_rule).or(rated.rule);
        return ledger.charges_mut(sub.number).late.push(LateCharge {
            period: rated.period,
            amount: rated.cost,
            rule,
            counts_toward_minimum,
        });
    }
    ledger.charges_mut(sub.number).add(rated.kind, rated.cost - rated.setup, rated.rule, readings);
    if !rated.setup.is_zero() {
        let kind = if rated.kind == LineKind::Roaming { rated.kind } else { LineKind::CallSetup };
        let rule = terms.usage.setup_fee_rule.or(terms.usage.overage_rule);
        ledger.charges_mut(sub.number).add(kind, rated.setup, rule, readings);
        ledger.explain(rated.period, kind, rule, || {
            format!("{}: set-up = {}", describe(account, sub, line, usage), rated.setup)
        });
    }
    if counts_toward_minimum {
        count_toward_minimum(sub, ledger, rated.cost);
    } else if is_premium {
        ledger.decide(terms.minimum_spend.as_ref().and_then(|minimum| minimum.excluded_rule));
    }
}
