//! Commitments: signing and transfer.

use super::budget::open_budget;
use super::direct_debit::{
    check_direct_debit, claw_back_on_transfer, direct_debit_reduction, grant_direct_debit,
};
use super::fee_discount::{start_fee_discount, stop_fee_discount_on_transfer};
use super::trial::{check_trial_offer, start_trial, trial_from};
use crate::domain::{Money, Offer, Rounding, Share};
use crate::engine::error::{Check, Verdict};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Commitment, RunningTrial, Subscription};
use crate::spec::Tariff;

pub fn check_offer<'c>(
    account: &AccountState<'c>,
    ledger: &mut Ledger,
    tariff: Tariff<'c>,
    offer: &Offer,
) -> Check {
    let (rules, months) = (&tariff.terms.commitment, offer.commitment_months);
    if months > 0 && !rules.none {
        ledger
            .require(tariff.market.longest_commitment_months.is_none_or(|longest| months <= longest), None)?;
        let is_initial = rules.new_customers.as_ref().is_some_and(|initial| initial.months == months);
        if let Some(lengths) = rules.lengths.as_ref().filter(|_| !is_initial) {
            ledger.require(lengths.months.contains(&months), lengths.rule)?;
        }
    }
    check_trial_offer(account, ledger, tariff, offer)?;
    check_direct_debit(account, ledger, tariff, offer)
}

/// Starts what an offer holds for the holder's line, on the plan it is signed for.
pub fn sign<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    tariff: Tariff<'c>,
    offer: &Offer,
) {
    grant_direct_debit(account, sub, None, tariff, offer);
    if offer.fee_discount_months > 0 {
        start_fee_discount(account, sub, ledger, tariff, offer.fee_discount_months, false);
    }
    if offer.commitment_months == 0 || tariff.terms.commitment.none {
        return;
    }
    let mut commitment = commitment_of(account, tariff, offer);
    commitment.trial = offer.trial.then(|| start_trial(account, sub, ledger, tariff)).flatten();
    commitment.budget = open_budget(account, sub, ledger, tariff, offer);
    // Terms with a budget have one term, which a shorter one does not cut short.
    if tariff.terms.budget.is_some() && sub.running_commitment(account).is_some() {
        let old = sub.commitment.take();
        commitment.last_day = old
            .iter()
            .flat_map(Commitment::parts)
            .map(|old| old.last_day)
            .fold(commitment.last_day, Ord::max);
    }
    bind(account, sub, sub.holder, commitment);
}

/// Gives a line a commitment. Those that it has already run on beside it.
pub fn bind<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    line: usize,
    mut new: Commitment<'c>,
) {
    let today = account.today;
    let is_on_trial = |old: &Commitment<'c>| old.is_on_trial(today);
    let mut older = sub.commitment_slot(line).take();
    if let Some(old) = older.take_if(|old| old.start == today || is_on_trial(old)) {
        if !is_on_trial(&old) {
            // The requests of one day tell of one signing, and may each state its discount.
            (new.last_day, new.months) = (new.last_day.max(old.last_day), new.months.max(old.months));
            new.discount = new.discount.max(old.discount);
            new.service_discount = new.service_discount.max(old.service_discount);
            new.unclaimed = new.unclaimed.max(old.unclaimed);
        }
        older = old.into_earlier();
    }
    new = new.beside(older);
    new.earlier.retain(|old| (old.start..=sub.last_day_of(account, old)).contains(&today));
    *sub.commitment_slot(line) = Some(new);
}

/// Where a plan cannot be had without a commitment and each line is a contract of its own, the further
/// lines that come to it are bound as the holder is. The offer's discount is shared equally.
pub fn bind_further_lines<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    tariff: Tariff<'c>,
    offer: &Offer,
    lines: &[usize],
) {
    let is_per_line = tariff.terms.group.as_ref().is_some_and(|group| group.fee_per_line);
    let Some(required) = tariff.terms.entry.required_commitment.as_ref().filter(|_| is_per_line) else {
        return;
    };
    let share = offer.discount.share(Share::of(1u32, lines.len() as u32 + 1)).rounded(2, Rounding::Down);
    let share = if offer.commitment_months > 0 { share } else { Money::ZERO };
    let trial = trial_from(tariff, account.today).filter(|_| offer.trial && offer.commitment_months > 0);
    for &line in lines {
        let own = Commitment {
            as_member: true,
            trial: trial.clone().map(|trial| RunningTrial { warning: None, ..trial }),
            ..Commitment::new(tariff, account.today, required.months, share)
        };
        bind(account, sub, line, own);
        sub.commitment.iter_mut().for_each(|commitment| commitment.discount -= share);
    }
}

fn commitment_of<'c>(account: &AccountState<'c>, tariff: Tariff<'c>, offer: &Offer) -> Commitment<'c> {
    let for_handsets =
        offer.discount - offer.service_discount - direct_debit_reduction(account, tariff, offer);
    Commitment {
        service_discount: offer.service_discount,
        unclaimed: for_handsets.max(Money::ZERO),
        iphone: offer.iphone,
        ..Commitment::new(tariff, account.today, offer.commitment_months, offer.discount)
    }
}

pub fn bind_new_customer<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, ledger: &mut Ledger) {
    let rules = &sub.terms().commitment;
    let Some(initial) = &rules.new_customers else { return };
    if sub.existing_customer {
        ledger.decide_if(sub.commitment.is_none(), rules.existing_customer_rule);
        return;
    }
    ledger.decide_if(sub.commitment.is_none(), initial.rule);
    if sub.commitment.is_none() {
        sub.commitment = Some(Commitment::new(sub.tariff, account.today, initial.months, Money::ZERO));
    }
}

pub fn commit<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    offer: &Offer,
) -> Verdict {
    ledger.require(offer.commitment_months > 0 && !sub.terms().commitment.none, None)?;
    check_offer(account, ledger, sub.tariff, offer)?;
    if line != sub.holder {
        let own = sub.lines[line].commitment.iter().flat_map(Commitment::parts);
        ledger.require(own.into_iter().all(|own| account.today > sub.last_day_of(account, own)), None)?;
        return commit_member(account, sub, ledger, line, offer);
    }
    ledger.require(sub.running_commitment(account).is_none(), None)?;
    sign(account, sub, ledger, sub.tariff, offer);
    Ok(sub.terms().commitment.lengths.as_ref().map(|lengths| lengths.rule))
}

/// Binds a further line, where the terms allow that.
pub fn commit_member<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    offer: &Offer,
) -> Verdict {
    let rule = sub.terms().group.as_ref().and_then(|group| group.member_commitment_rule);
    ledger.require(rule.is_some() && !sub.lines[line].is_prepaid(), rule)?;
    bind(account, sub, line, Commitment { as_member: true, ..commitment_of(account, sub.tariff, offer) });
    grant_direct_debit(account, sub, Some(line), sub.tariff, offer);
    Ok(rule)
}

pub fn transfer<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    keeps_direct_debit: bool,
) -> Verdict {
    let clawback_rule = claw_back_on_transfer(account, sub, ledger, keeps_direct_debit);
    let discount_rule = stop_fee_discount_on_transfer(account, sub, ledger);
    Ok(ledger.cite(sub.terms().commitment.transfer_rule).or(clawback_rule).or(discount_rule))
}
