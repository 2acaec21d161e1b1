//! Ending a subscription, or one line's contract.

use super::departure::dissolve_if_too_few;
use super::device_debts::settle_devices_on_exit;
use super::direct_debit::claw_back_on_exit;
use super::exit_fee::charge_exit_fee;
use super::members::end_membership;
use super::trial::open_trial;
use crate::domain::ExitReason;
use crate::engine::error::Verdict;
use crate::engine::fees::{bill_fee_discount, count_plan_discounts};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Subscription};

/// Ends the contracts of all the lines that are still in the subscription.
pub fn terminate<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    reason: Option<ExitReason>,
) -> Verdict {
    let lines = Vec::from_iter((0..sub.lines.len()).filter(|&line| !sub.has_gone_on(line, account.today)));
    sub.end = Some(account.today);
    settle(account, sub, ledger, &lines, reason)
}

/// Ends the contract of a further line, or of one that has gone on without the subscription.
pub fn terminate_line<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    reason: Option<ExitReason>,
) -> Verdict {
    let was_member = !sub.has_gone_on(line, account.today);
    let rule = settle(account, sub, ledger, &[line], reason)?;
    *sub.commitment_slot(line) = None;
    sub.lines[line].mandates.clear();
    sub.lines[line].devices.clear();
    if was_member {
        end_membership(account, sub, line, account.today);
        dissolve_if_too_few(account, sub, ledger);
    }
    Ok(rule)
}

/// Bills all that falls due when these lines' contracts end.
fn settle<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    lines: &[usize],
    reason: Option<ExitReason>,
) -> Verdict {
    let no_free_exit = sub.terms().commitment.no_free_exit.iter().find(|entry| Some(entry.reason) == reason);
    let reason_rule = ledger.cite(no_free_exit.map(|entry| entry.rule));
    let device_rule = settle_devices_on_exit(account, sub, ledger, lines);
    let (mut owing, mut trial_rule) = (Vec::new(), None);
    for &line in lines {
        let held = sub.commitment_slot(line);
        if let Some(trial) = open_trial(account, held.as_ref(), ledger) {
            trial_rule = ledger.decide(trial.free_exit_rule);
            *held = held.take().and_then(|held| held.into_earlier());
            owing.extend(held.is_some().then_some(line));
        } else {
            owing.push(line);
        }
    }
    let clawback_rule = claw_back_on_exit(account, sub, ledger, &owing);
    if owing.contains(&sub.holder) {
        bill_fee_discount(account, sub, ledger)?;
        count_plan_discounts(account, sub)?;
    }
    owing.sort_by_key(|&line| line == sub.holder);
    let mut exit_rule = None;
    for &line in &owing {
        let rule = account.if_billed(charge_exit_fee(account, sub, ledger, line))?;
        exit_rule = rule.filter(|_| line == sub.holder || lines.len() == 1);
    }
    if owing.contains(&sub.holder) {
        sub.fee_discount = None;
    }
    lines.iter().for_each(|&line| sub.lines[line].onward = None);
    Ok(exit_rule.or(trial_rule).or(reason_rule).or(device_rule).or(clawback_rule))
}
