//! Puts another plan into effect.

use super::budget::fund_for;
use super::departure::depart;
use super::eligibility::{note_edition, splits_group};
use super::fee_discount::stop_fee_discount_on_moving_in;
use super::members::admit;
use super::options::end_options;
use crate::domain::{Day, Offer};
use crate::engine::allowances::review_speeds;
use crate::engine::error::Billing;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Days, Device, Onward, Pending, Subscription};
use crate::spec::Tariff;

/// Puts the waiting change into effect from today.
pub fn make_pending_change<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
) -> Billing<()> {
    let Some(change) = sub.changes.pending.take() else { return Ok(()) };
    make_change(account, sub, ledger, splits_group(sub, change.to), change)
}

/// With `is_split`, the holder moves alone and the other lines leave.
pub fn make_change<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    is_split: bool,
    Pending { to, is_downgrade, members }: Pending<'c>,
) -> Billing<()> {
    let period = account.period;
    if let Some(commitment) = &mut sub.commitment {
        commitment.for_each_part(|part| {
            part.changed |= to != part.signed;
            part.downgraded = is_downgrade.then_some(period).or(part.downgraded);
        });
    }
    if is_split {
        for line in 0..sub.lines.len() {
            if line != sub.holder && sub.lines[line].is_member() {
                depart(account, sub, ledger, line, account.today.plus_days(-1), Onward::Elsewhere);
                sub.lines[line].left_behind = true;
            }
        }
    }
    switch_plan(account, sub, ledger, to, account.today);
    for member in members {
        admit(account, sub, &member, false);
    }
    review_speeds(account, sub, ledger)
}

/// Bills the days from `first_day` on another plan, and ends what does not go along.
pub fn switch_plan<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
    first_day: Day,
) {
    let from = std::mem::replace(&mut sub.tariff, to);
    sub.this_period.switch_to(account.period, to, first_day);
    sign_coming_commitment_for(account, sub, to, account.today.plus_days(1));
    sub.this_period.outgoing = (first_day > account.today).then_some((from, account.today));
    let benefits_lost_rule = ledger.decide(to.terms.plan_change.benefits_lost_rule);
    if benefits_lost_rule.is_some() || !to.shares_terms_with(from) {
        for line in 0..sub.lines.len() {
            end_options(sub, line, !Days::from(first_day, account.period));
        }
    }
    if sub.devices().any(Device::has_instalments) {
        ledger.cite(from.terms.devices.unchanged_rule.or(to.terms.devices.unchanged_rule));
    }
    if !to.shares_terms_with(from) {
        stop_fee_discount_on_moving_in(account, sub, ledger, from, first_day);
        note_edition(account, ledger, to);
    }
}

/// An opening's commitment that starts on `day` or later is signed for the plan that is held by then.
pub fn sign_coming_commitment_for<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    to: Tariff<'c>,
    day: Day,
) {
    if let Some(coming) = sub.commitment.as_mut().filter(|it| it.is_from_opening && it.start >= day) {
        let offer = Offer { commitment_months: coming.months, discount: coming.discount, ..Offer::default() };
        (coming.signed, coming.trial, coming.budget) = (to, None, fund_for(account, to, &offer));
    }
}
