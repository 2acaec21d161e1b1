//! A new handset and commitment before the old commitment ends.

use super::commitment::sign;
use super::device_debts::{call_in_instalments, settle_replaced_device};
use super::devices::{check_purchase, take_device};
use super::eligibility::check_size;
use super::exit_fee::charge_early_upgrade_fee;
use super::fee_discount::{discount_is_by_instalments, stop_fee_discount_after};

use crate::domain::{DevicePurchase, Money};
use crate::engine::error::{Check, Halt, Verdict};
use crate::engine::fees::{is_lower, is_next_lower};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Commitment, Device, Pending, Subscription};
use crate::spec::{EarlyUpgrade, Tariff};

pub fn upgrade_early<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    purchase: &DevicePurchase,
    plan: Option<&str>,
) -> Verdict {
    let rules =
        sub.terms().early_upgrade.as_ref().filter(|_| line == sub.holder).ok_or(Halt::Refused(None))?;
    let to = account.plan_if_named(plan)?.unwrap_or(sub.tariff);
    let commitment = sub.running_commitment(account).cloned();
    ledger.require(
        commitment.as_ref().is_some_and(|commitment| is_open_to(sub, commitment, rules)),
        rules.open_to.rule,
    )?;
    let commitment = commitment.ok_or(Halt::Refused(None))?;
    ledger.require(account.has_issued_since(commitment.start, rules.wait.bills), rules.wait.rule)?;
    ledger.require(
        rules.commitment_months.contains(&purchase.offer.commitment_months),
        rules.new_commitment_rule,
    )?;
    check_upgrade_destination(account, sub, ledger, to, rules)?;
    check_purchase(account, sub, ledger, line, purchase, to)?;

    let handset_benefit = |part: &Commitment<'c>| (part.discount - part.service_discount).max(Money::ZERO);
    if let Some(held) = &sub.commitment {
        charge_early_upgrade_fee(account, sub, ledger, held, handset_benefit, rules.fee_rule)?;
    }
    sub.commitment = None;

    if sub.devices().any(Device::has_instalments) {
        ledger.cite(rules.instalments_rule);
        let stays = Vec::from_iter(sub.lines.iter().map(|line| line.onward.is_none()));
        call_in_instalments(sub, ledger, Some(rules.instalments_due_rule), |line, _| stays[line]);
    }
    match discount_is_by_instalments(account, sub) {
        Some(true) => {
            ledger.decide(rules.loses_discount_rule);
            stop_fee_discount_after(sub, account.last_day);
        }
        Some(false) => drop(ledger.cite(rules.keeps_discount_rule)),
        None => {}
    }
    sub.changes.pending = (to != sub.tariff).then(|| Pending::to(to));
    sign(account, sub, ledger, to, &purchase.offer);
    settle_replaced_device(account, sub, ledger, line);
    take_device(account, sub, ledger, line, purchase, purchase.benefit, to)?;
    Ok(Some(rules.fee_rule))
}

fn is_open_to<'c>(sub: &Subscription<'c>, commitment: &Commitment<'c>, rules: &EarlyUpgrade) -> bool {
    rules.open_to.covers(sub.tariff.plan)
        && rules.commitment_months.contains(&commitment.months)
        && commitment.start > rules.signed_after
}

fn check_upgrade_destination<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
    rules: &EarlyUpgrade,
) -> Check {
    ledger.require(rules.open_to.covers(to.plan), rules.destination_rule)?;
    ledger.require(
        !is_lower(account, to, sub.tariff)? || is_next_lower(account, to, sub.tariff)?,
        rules.step_rule,
    )?;
    let (postpaid, prepaid) = sub.head_count();
    check_size(ledger, to, postpaid, prepaid)
}
