//! The reduction for paying by direct debit, and paying it back.

use crate::domain::{LineKind, Money, Offer, RuleId};
use crate::engine::error::{Check, Verdict};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Mandate, Subscription};
use crate::spec::{DirectDebit, Tariff};

/// The terms' reduction, if the offer takes it.
fn taken<'c>(tariff: Tariff<'c>, offer: &Offer) -> Option<&'c DirectDebit> {
    tariff.terms.direct_debit.as_ref().filter(|_| offer.direct_debit_discount)
}

pub fn check_direct_debit(
    account: &AccountState<'_>,
    ledger: &mut Ledger,
    tariff: Tariff<'_>,
    offer: &Offer,
) -> Check {
    let Some(rules) = taken(tariff, offer) else { return Ok(()) };
    ledger.require(!(account.direct_debit_cancelled || rules.needs_e_bill && offer.paper_bill), rules.rule)
}

pub fn check_device_reduction<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    tariff: Tariff<'c>,
    offer: &Offer,
) -> Check {
    let Some(rules) = taken(tariff, offer).filter(|rules| rules.needs_commitment) else { return Ok(()) };
    let bound = if line == sub.holder { &sub.commitment } else { &sub.lines[line].commitment };
    let signs =
        offer.commitment_months > 0 || bound.as_ref().is_some_and(|bound| bound.start == account.today);
    ledger.require(signs, rules.rule)
}

pub fn direct_debit_reduction<'c>(account: &AccountState<'c>, tariff: Tariff<'c>, offer: &Offer) -> Money {
    taken(tariff, offer).map_or(Money::ZERO, |rules| tariff.stated(rules.amount, account.first_day))
}

pub fn grant_direct_debit<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    member: Option<usize>,
    tariff: Tariff<'c>,
    offer: &Offer,
) {
    if let Some(rules) = taken(tariff, offer) {
        let stated = tariff.stated(rules.amount, account.first_day);
        let is_less = rules.as_granted && offer.discount.is_positive();
        let held = &mut sub.lines[member.unwrap_or(sub.holder)].mandates;
        // The signing and the purchase of one day tell of the same reduction.
        held.retain(|mandate| mandate.signed != account.today);
        held.push(Mandate {
            rules,
            tariff,
            with_plan: member.is_none(),
            signed: account.today,
            currency: account.currency,
            amount: if is_less { stated.min(offer.discount) } else { stated },
            cancelled: false,
            recovered: false,
            has_device: false,
        });
    }
}

/// Where clawbacks stack, a reduction is part of the benefit of the first device bought on its day.
pub fn stack_reduction_on_device<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    line: usize,
) -> Money {
    match sub.lines[line].mandates.last_mut() {
        Some(mandate) if mandate.stacks() && mandate.signed == account.today && !mandate.has_device => {
            mandate.has_device = true;
            mandate.amount
        }
        _ => Money::ZERO,
    }
}

/// Starts or cancels the direct debit. It pays the account's one bill, so every line is concerned.
pub fn change_direct_debit<'c>(
    account: &mut AccountState<'c>,
    subs: &mut [Subscription<'c>],
    ledger: &mut Ledger,
    cancels: bool,
) -> Verdict {
    let runs = |sub: &Subscription<'c>| (0..sub.lines.len()).any(|line| sub.is_under_contract(line));
    ledger.require(subs.iter().any(runs), None)?;
    account.direct_debit_cancelled = cancels;
    let mut rule = None;
    for sub in subs.iter_mut().filter(|_| cancels) {
        for (line, index) in places(sub, |line| sub.is_under_contract(line)) {
            let mandate = &mut sub.lines[line].mandates[index];
            if std::mem::replace(&mut mandate.cancelled, true) {
                continue;
            }
            let limit = &mandate.rules.cancelled_before;
            if mandate.can_be_claimed_on(account.today)
                && !account.has_issued_since(mandate.signed, limit.bills)
            {
                recover(account, sub, ledger, (line, index), limit.rule, "the direct debit ended");
            }
            rule = ledger.cite(limit.rule);
        }
    }
    Ok(rule)
}

/// Each reduction of the chosen lines: its line, and its place there.
fn places(sub: &Subscription<'_>, chosen: impl Fn(usize) -> bool) -> Vec<(usize, usize)> {
    let of_line = |line: usize| (0..sub.lines[line].mandates.len()).map(move |index| (line, index));
    (0..sub.lines.len()).filter(|&line| chosen(line)).flat_map(of_line).collect()
}

pub fn claw_back_on_exit<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    lines: &[usize],
) -> Option<RuleId> {
    let mut rule = None;
    for (line, index) in places(sub, |line| lines.contains(&line)) {
        let mandate = &sub.lines[line].mandates[index];
        let exit_rule = mandate.rules.exit_rule;
        if mandate.can_be_claimed_on(account.today) {
            recover(account, sub, ledger, (line, index), exit_rule, "the contract ended");
        }
        rule = ledger.cite(exit_rule);
    }
    rule
}

/// The claim is against the predecessor, so it does not outlive a transfer.
pub fn claw_back_on_transfer<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    keeps_direct_debit: bool,
) -> Option<RuleId> {
    let mut cited = None;
    let passed_on = places(sub, |line| !sub.has_gone_on(line, account.today));
    for &(line, index) in &passed_on {
        let mandate = &sub.lines[line].mandates[index];
        let Some(rule) = mandate.rules.transfer_rule else { continue };
        if !keeps_direct_debit && mandate.can_be_claimed_on(account.today) && ledger.operator_chooses() {
            recover(account, sub, ledger, (line, index), rule, "the contract was transferred");
        }
        cited = ledger.cite(rule);
    }
    passed_on.into_iter().for_each(|(line, _)| sub.lines[line].mandates.clear());
    cited
}

fn recover<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    (line, index): (usize, usize),
    rule: RuleId,
    why: &str,
) {
    sub.lines[line].mandates[index].recovered = true;
    let mandate = sub.lines[line].mandates[index].clone();
    let amount = mandate.amount_in(account.currency, Money::EXACT_PLACES);
    ledger.charge(sub, LineKind::Clawback, mandate.amount_in(account.currency, 2), rule, || {
        format!("the reduction granted on {}, since {why} on {}", mandate.signed, account.today)
    });
    let bound = if mandate.with_plan { &mut sub.commitment } else { &mut sub.lines[line].commitment };
    let granted_for = bound.as_mut().and_then(|held| held.part_mut(|part| part.start <= mandate.signed));
    if let Some(commitment) = granted_for.filter(|_| !mandate.stacks()) {
        commitment.discount = (commitment.discount - amount).max(Money::ZERO);
    }
}
