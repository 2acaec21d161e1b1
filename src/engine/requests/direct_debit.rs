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

pub fn check_direct_debit(ledger: &mut Ledger, tariff: Tariff<'_>, offer: &Offer) -> Check {
    taken(tariff, offer)
        .map_or(Ok(()), |rules| ledger.require(!(rules.needs_e_bill && offer.paper_bill), rules.rule))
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
        // A subscription has one reduction at a time.
        sub.lines.iter_mut().for_each(|line| line.mandate = None);
        sub.lines[member.unwrap_or(sub.holder)].mandate = Some(Mandate {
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

/// A further line becomes the holder of what is left, and only its own reduction is still owed.
pub fn keep_mandate_of(sub: &mut Subscription<'_>, line: usize) {
    let own = sub.lines[line].mandate.take().filter(|mandate| !mandate.with_plan);
    sub.lines.iter_mut().for_each(|line| line.mandate = None);
    sub.lines[line].mandate = own.map(|mandate| Mandate { with_plan: true, ..mandate });
}

/// Where clawbacks stack, a reduction is part of the benefit of the first device bought on its day.
pub fn stack_reduction_on_device<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>) -> Money {
    match sub.lines.iter_mut().find_map(|line| line.mandate.as_mut()) {
        Some(mandate) if mandate.stacks() && mandate.signed == account.today && !mandate.has_device => {
            mandate.has_device = true;
            mandate.amount
        }
        _ => Money::ZERO,
    }
}

pub fn cancel_direct_debit<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
) -> Verdict {
    let mut rule = None;
    for (line, mandate) in sub.mandates().into_iter().filter(|(_, mandate)| !mandate.cancelled) {
        let limit = &mandate.rules.cancelled_before;
        if mandate.can_be_claimed_on(account.today) && !account.has_issued_since(mandate.signed, limit.bills)
        {
            recover(account, sub, ledger, line, &mandate, limit.rule, "the direct debit ended");
        }
        sub.lines[line].mandate.iter_mut().for_each(|mandate| mandate.cancelled = true);
        rule = ledger.cite(limit.rule);
    }
    Ok(rule)
}

pub fn claw_back_on_exit<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
) -> Option<RuleId> {
    let mut rule = None;
    for (line, mandate) in sub.mandates() {
        if mandate.can_be_claimed_on(account.today) {
            recover(account, sub, ledger, line, &mandate, mandate.rules.exit_rule, "the contract ended");
        }
        rule = ledger.cite(mandate.rules.exit_rule);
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
    for (line, mandate) in sub.mandates() {
        sub.lines[line].mandate = None;
        let Some(rule) = mandate.rules.transfer_rule else { continue };
        if !keeps_direct_debit && mandate.can_be_claimed_on(account.today) && ledger.operator_chooses() {
            recover(account, sub, ledger, line, &mandate, rule, "the contract was transferred");
        }
        cited = ledger.cite(rule);
    }
    cited
}

fn recover<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    mandate: &Mandate<'c>,
    rule: RuleId,
    why: &str,
) {
    let amount = mandate.amount_in(account.currency, Money::EXACT_PLACES);
    ledger.charge(sub, LineKind::Clawback, mandate.amount_in(account.currency, 2), rule, || {
        format!("the reduction granted on {}, since {why} on {}", mandate.signed, account.today)
    });
    sub.lines[line].mandate.iter_mut().for_each(|mandate| mandate.recovered = true);
    let bound = if mandate.with_plan { &mut sub.commitment } else { &mut sub.lines[line].commitment };
    if let Some(commitment) = bound.as_mut().filter(|it| it.start <= mandate.signed && !mandate.stacks()) {
        commitment.discount = (commitment.discount - amount).max(Money::ZERO);
    }
}
