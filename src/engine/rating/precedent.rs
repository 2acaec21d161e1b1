//! Rates a call or message by an earlier one that the same rules decided.
//!
//! Most of a month's records differ only in length. A precedent holds what the full rating looked up
//! for one of them, and serves until a request, a dated change or the allowance's end comes between.

use super::post::post;
use super::price::priced_per;
use super::round::Measured;
use crate::domain::{Effect, Money, Service, Share, Usage, round_up_to_unit};
use crate::engine::billed::Rated;
use crate::engine::ledger::{Ledger, as_recorded};
use crate::engine::state::{AccountState, Basis, Precedent, Subscription};
use crate::spec::{AllowanceRounding, Bundle};

fn is_plain(usage: &Usage) -> bool {
    usage.roaming.is_none() && !usage.unlisted_country && usage.quantity > 0
}

/// `None` if the record needs the full rating. An explanation always does.
#[inline(always)]
pub fn rate_by_precedent<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    usage: &Usage,
) -> Option<Rated<'c>> {
    let subject = (line, usage.service, usage.to);
    let place = sub.this_period.precedents.iter().position(|precedent| precedent.subject == subject)?;
    let Precedent { last_day, too_long, unit, basis, mut rated, .. } = sub.this_period.precedents[place];
    if !is_plain(usage) | (usage.quantity >= too_long) | (account.today > last_day) | ledger.explains {
        return None;
    }
    let quantity = round_up_to_unit(usage.quantity, unit);
    let amount = match basis {
        Basis::Included(bucket, size) => {
            sub.meter_mut(line, bucket).draw_short_of(size, bucket, quantity).then_some(Money::ZERO)?
        }
        Basis::Charged(price, per) => {
            as_recorded(price.share(Share::of(quantity, per)), rated.tariff.readings)
        }
    };
    rated.cost = amount + rated.setup;
    ledger.coverage.cite_again(&sub.this_period.precedents[place].citations);
    post(account, sub, ledger, line, usage, &rated);
    Some(rated)
}

/// Follows a full rating, before its cost is put on the bill.
pub fn set_precedent<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    usage: &Usage,
    (measured, price): (&Measured<'c>, Money),
    rated: &Rated<'c>,
) {
    let (tariff, subject) = (rated.tariff, (line, usage.service, usage.to));
    let too_long = tariff.terms.usage.call_cap.as_ref().map_or(u64::MAX, |cap| cap.seconds.into());
    let is_settled = sub.end.or(sub.lines[line].left).is_none() && sub.this_period.outgoing.is_none();
    let is_simple = usage.service != Service::Data && tariff.readings.bundle == Bundle::Separate;
    let goes_by_more = || tariff.has_general_parts() || !sub.lines[line].limits.is_empty();
    if !(is_settled && is_simple && is_plain(usage) && usage.quantity < too_long) || goes_by_more() {
        return;
    }
    // A record that needs no rounding must not stand for those that show the unit at work.
    if measured.unit_rule.is_some_and(|rule| !ledger.coverage.has_seen(rule, Effect::Decided)) {
        return;
    }
    let is_exact = tariff.readings.allowance_rounding == AllowanceRounding::Exact;
    let (basis, unit) = match measured.balance {
        Some(balance) if measured.wanted < balance.in_plan => {
            let used = sub.meter_mut(line, balance.bucket).used(balance.bucket);
            let size = (balance.in_plan - measured.wanted).saturating_add(used);
            (Basis::Included(balance.bucket, size), if is_exact { 1 } else { measured.steps.next })
        }
        _ if measured.covered > 0 => return,
        _ => (Basis::Charged(price, priced_per(usage.service, tariff)), measured.steps.next),
    };
    let Some(citations) = ledger.coverage.since_mark() else { return };
    let changes = tariff.price_changes().chain(tariff.plan.allowance_changes());
    let next_change = changes.filter(|&day| day > account.today).min();
    let last_day = next_change.map_or(account.last_day, |day| day.plus_days(-1));
    sub.this_period.precedents.retain(|precedent| precedent.subject != subject);
    sub.this_period.precedents.push(Precedent {
        subject,
        last_day,
        too_long,
        unit,
        basis,
        rated: *rated,
        citations,
    });
}
