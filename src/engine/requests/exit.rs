//! Ending the contract, and the exit fee.

use super::device_debts::settle_devices_on_exit;
use super::direct_debit::claw_back_on_exit;
use super::remaining::{exit_readings, over_remaining_months, remaining_fees, remaining_time};
use super::trial::leave_in_trial;
use crate::domain::{Day, ExitReason, LineKind, Money, RuleId, Share};
use crate::engine::error::{Billing, Verdict};
use crate::engine::fees::{bill_fee_discount, priced_on, value_on};
use crate::engine::ledger::{Ledger, shown};
use crate::engine::state::{AccountState, Commitment, Subscription};
use crate::spec::{ExitDiscountBasis, ExitFee, ExitFeePlan, Price};

pub fn terminate<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    reason: Option<ExitReason>,
) -> Verdict {
    sub.end = Some(account.today);
    let no_free_exit = sub.terms().commitment.no_free_exit.iter().find(|entry| Some(entry.reason) == reason);
    let reason_rule = ledger.cite(no_free_exit.map(|entry| entry.rule));
    let device_rule = settle_devices_on_exit(account, sub, ledger);
    if let Some(rule) = leave_in_trial(account, sub, ledger) {
        return Ok(Some(rule));
    }
    let clawback_rule = claw_back_on_exit(account, sub, ledger);
    bill_fee_discount(account, sub, ledger)?;
    let exit_rule = charge_exit_fees(account, sub, ledger);
    let exit_rule = account.if_billed(exit_rule)?;
    sub.fee_discount = None;
    Ok(exit_rule.or(reason_rule).or(device_rule).or(clawback_rule))
}

fn charge_exit_fees<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
) -> Billing<Option<RuleId>> {
    for line in 0..sub.lines.len() {
        let Some(commitment) = sub.lines[line].commitment.clone().filter(|it| it.start <= account.today)
        else {
            continue;
        };
        let own_fee = |period| member_fee_owed(account, sub, &commitment, priced_on(account, period));
        let remaining = over_remaining_months(account, sub, sub.last_day_of(account, &commitment), own_fee)?;
        charge_exit_fee(account, sub, ledger, &commitment, remaining)?;
    }
    let Some(commitment) = sub.commitment.clone().filter(|it| it.start <= account.today) else {
        return Ok(None);
    };
    if sub.suspended_since.is_some() {
        ledger.cite(sub.terms().commitment.suspension_rule);
    }
    let remaining = remaining_fees(account, sub, &commitment)?;
    charge_exit_fee(account, sub, ledger, &commitment, remaining)
}

/// A line that brought its commitment from other terms signed for that plan's fee.
fn member_fee_owed<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    commitment: &Commitment<'c>,
    day: Day,
) -> Billing<Money> {
    let current = account.price_or_zero(sub.tariff, Price::MemberFee, day);
    let was_member = commitment.signed.terms.group.as_ref().is_some_and(|group| !group.fee_per_line);
    let signed = match was_member {
        true => Ok(account.price_or_zero(commitment.signed, Price::MemberFee, day)),
        false => value_on(account, commitment.signed, day),
    };
    match exit_readings(sub, commitment).exit_fee_plan {
        ExitFeePlan::Current => Ok(current),
        ExitFeePlan::Signed => signed,
        ExitFeePlan::LowerOfBoth => Ok(signed.map_or(current, |signed| signed.min(current))),
    }
}

fn charge_exit_fee<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    commitment: &Commitment<'c>,
    remaining: Money,
) -> Billing<Option<RuleId>> {
    // A commitment that was carried to terms with no exit fee keeps that of its own terms.
    let rules = sub.terms().exit_fee.as_ref().or(commitment.signed.terms.exit_fee.as_ref());
    let Some(ExitFee { rule, lesser_of_rule }) = rules else { return Ok(None) };
    let Some(lesser_of_rule) = *lesser_of_rule else {
        let last_day = sub.last_day_of(account, commitment);
        ledger.charge(sub, LineKind::ExitFee, remaining, *rule, || {
            format!("all that remains for {}", remaining_time(account, sub, last_day))
        });
        return Ok(Some(*rule));
    };
    ledger.decide_if(remaining < commitment.discount, *rule);
    charge_lesser_of(account, sub, ledger, commitment, remaining, commitment.discount, lesser_of_rule)?;
    Ok(Some(lesser_of_rule))
}

pub fn charge_lesser_of<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    commitment: &Commitment<'c>,
    remaining: Money,
    received: Money,
    rule: RuleId,
) -> Billing<()> {
    let last_day = sub.last_day_of(account, commitment);
    let discount = match exit_readings(sub, commitment).exit_discount_basis {
        ExitDiscountBasis::Whole => received,
        ExitDiscountBasis::ProRated => {
            let unearned = over_remaining_months(account, sub, last_day, |_| Ok(received))?;
            unearned.share(Share::of(1u32, commitment.months)).min(received)
        }
    };
    ledger.charge(sub, LineKind::ExitFee, remaining.min(discount), rule, || {
        let (fees, time) = (shown(remaining), remaining_time(account, sub, last_day));
        format!("the lesser of {fees} in fees for {time} and {} in discounts", shown(discount))
    });
    Ok(())
}
