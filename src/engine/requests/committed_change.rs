//! What a commitment allows in a plan change, and what the change then costs.

use super::remaining::remaining_at_present_plan;
use super::trial::open_trial;
use crate::domain::{Money, PlanChange, RuleId};
use crate::engine::error::{Check, Halt};
use crate::engine::fees::{is_lower, is_next_lower};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Commitment, Subscription};
use crate::spec::{
    CommittedChanges, DowngradePenalty, DowngradeWait, InitialTermDowngrade, LeadEntry, LegacySettlement,
    MovingIn, PlanClass, ReturnToSignedPlan, Tariff, UpgradeWait,
};

/// An allowed move, with the rule that allows it.
pub struct Judged<'c> {
    pub kind: Move<'c>,
    pub rule: Option<RuleId>,
}

pub enum Move<'c> {
    /// The commitment, if any, goes along.
    Plain,
    /// The commitment's one step down.
    Downgrade,
    /// In a trial: the commitment ends.
    Release,
    /// The remaining fees are due as a penalty.
    Penalty(Money),
    /// The old plan's remaining fees are settled.
    Settlement(Money, &'c MovingIn),
}

fn allowed<'c>(
    ledger: &mut Ledger,
    kind: Move<'c>,
    rule: impl Into<Option<RuleId>>,
) -> Result<Judged<'c>, Halt> {
    Ok(Judged { kind, rule: ledger.cite(rule) })
}

pub fn judge_move<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
    request: &PlanChange,
) -> Result<Judged<'c>, Halt> {
    let (terms, moves_in) = (sub.terms(), !to.shares_terms_with(sub.tariff));
    if let Some(groups) =
        terms.joining_groups.as_ref().filter(|groups| groups.group_plans.contains(&to.plan.id))
    {
        ledger.cite(groups.lead_rule);
    }
    let commitment = sub.running_commitment(account).cloned();
    if let Some(rules) = &terms.plan_change.downgrade_penalty {
        return judge_with_penalty(account, sub, ledger, to, commitment.as_ref(), rules);
    }
    if let Some(rules) = to.terms.plan_change.moving_in.as_ref().filter(|_| moves_in) {
        return judge_moving_in(account, sub, ledger, to, commitment.as_ref(), rules, request);
    }
    let lead_entry = to.terms.group.as_ref().and_then(|group| group.lead_entry.as_ref()).filter(|_| moves_in);
    if let Some(exempt) =
        lead_entry.and_then(|rules| rules.exempt.as_ref()).filter(|exempt| exempt.covers(sub.tariff.plan))
    {
        ledger.decide_if(commitment.is_some(), exempt.rule);
    }
    let Some(commitment) = commitment else { return allowed(ledger, Move::Plain, None) };
    if let Some(trial) = open_trial(account, sub.commitment.as_ref(), ledger) {
        return allowed(ledger, Move::Release, trial.free_change_rule);
    }
    match (lead_entry, &terms.plan_change.in_commitment) {
        (Some(rules), _) => judge_lead_entry(account, sub, ledger, to, &commitment, rules),
        (None, Some(rules)) => judge_in_commitment(account, sub, ledger, to, &commitment, rules),
        (None, None) => allowed(ledger, Move::Plain, None),
    }
}

fn judge_in_commitment<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
    commitment: &Commitment<'c>,
    rules: &CommittedChanges,
) -> Result<Judged<'c>, Halt> {
    let (from, signed) = (sub.tariff, commitment.signed);
    ledger.cite(rules.rule);
    for barred in rules.barred.iter().filter(|barred| barred.plan == from.plan.id) {
        ledger.require(!barred.to_plans.contains(&to.plan.id), barred.rule)?;
    }
    let return_rule = rules.return_rule.filter(|_| commitment.changed);
    let returns_freely =
        return_rule.is_some() && sub.readings().return_to_signed_plan == ReturnToSignedPlan::AlwaysFree;
    if to == signed && (returns_freely || (return_rule.is_some() && !is_lower(account, to, from)?)) {
        return allowed(ledger, Move::Plain, return_rule);
    }
    if !is_lower(account, to, from)? {
        if commitment.downgraded.is_some() && is_lower(account, from, to)? {
            let has_waited = commitment.downgraded < Some(account.period);
            ledger.require_under(
                rules.upgrade_wait_rule,
                has_waited || sub.readings().upgrade_wait == UpgradeWait::ForChange,
            )?;
        }
        return allowed(ledger, Move::Plain, rules.upgrade_rule);
    }
    let in_family_of = |other: Tariff<'c>| to.shares_terms_with(other) && to.plan.family == other.plan.family;
    let is_below_signed =
        (in_family_of(signed) || rules.same_family_rule.is_none()) && is_next_lower(account, to, signed)?;
    if to == signed || is_below_signed {
        ledger.cite(return_rule);
    }
    if !(returns_freely && is_below_signed) {
        ledger.require(commitment.downgraded.is_none(), rules.downgrade_once_rule)?;
        ledger.require_under(rules.same_family_rule, in_family_of(from))?;
        let is_one_step = is_next_lower(account, to, from)?;
        ledger.coverage.see((!is_one_step).then_some(rules.rule), crate::domain::Effect::Decided);
        ledger.require(is_one_step, rules.same_family_rule.unwrap_or(rules.rule))?;
    }
    // Once the move down has been earned, the way back to that plan needs no new bills.
    let is_way_back = returns_freely && is_below_signed && commitment.downgraded.is_some();
    check_downgrade_wait(account, sub, ledger, commitment, rules, is_way_back)?;
    allowed(ledger, Move::Downgrade, rules.downgrade_timing_rule.unwrap_or(rules.rule))
}

pub fn check_downgrade_wait<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    commitment: &Commitment<'c>,
    rules: &CommittedChanges,
    on_any_plan: bool,
) -> Check {
    let (paid, _) = sub.paid_and_unpaid(account);
    let bills = paid
        .iter()
        .filter(|bill| {
            bill.period >= account.period_of(commitment.start) && (on_any_plan || bill.tariff == sub.tariff)
        })
        .count();
    let reading = sub.readings().downgrade_wait;
    let has_waited = account.today >= commitment.start.plus_months(rules.downgrade_after.months);
    let has_paid = bills >= rules.downgrade_bills.bills as usize;
    let months =
        ledger.require(has_waited || reading == DowngradeWait::BillsOnly, rules.downgrade_after.rule);
    let bills = ledger.require(has_paid || reading == DowngradeWait::MonthsOnly, rules.downgrade_bills.rule);
    months.and(bills)
}

fn judge_lead_entry<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
    commitment: &Commitment<'c>,
    rules: &LeadEntry,
) -> Result<Judged<'c>, Halt> {
    ledger.cite(rules.rule);
    let is_lower = is_lower(account, to, sub.tariff)?;
    if is_lower {
        if let Some(own) = &sub.terms().plan_change.in_commitment {
            ledger.require(commitment.downgraded.is_none(), rules.rule)?;
            check_downgrade_wait(account, sub, ledger, commitment, own, false)?;
        }
        if !rules.exempt.as_ref().is_some_and(|exempt| exempt.covers(sub.tariff.plan)) {
            ledger.require(sub.has_paid(account, rules.downward.bills), rules.downward.rule)?;
        }
    }
    ledger.cite(rules.commitment_continues_rule);
    if is_lower {
        allowed(ledger, Move::Downgrade, rules.rule)
    } else {
        allowed(ledger, Move::Plain, rules.upward_rule)
    }
}

fn judge_with_penalty<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
    commitment: Option<&Commitment<'c>>,
    rules: &DowngradePenalty,
) -> Result<Judged<'c>, Halt> {
    let stays = to.shares_terms_with(sub.tariff);
    let always_binds = sub.readings().initial_term_downgrade == InitialTermDowngrade::Charged;
    let binds = |commitment: &&Commitment<'c>| {
        always_binds || commitment.budget.as_ref().is_some_and(|fund| fund.used)
    };
    match commitment.filter(binds) {
        None => allowed(ledger, Move::Plain, if stays { rules.free_rule } else { rules.leaving_free_rule }),
        Some(commitment) if is_lower(account, to, sub.tariff)? => {
            let penalty =
                Move::Penalty(account.if_billed(remaining_at_present_plan(account, sub, commitment))?);
            allowed(ledger, penalty, if stays { rules.rule } else { rules.leaving_rule })
        }
        Some(_) => allowed(ledger, Move::Plain, (!stays).then_some(rules.leaving_up_rule)),
    }
}

fn judge_moving_in<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
    commitment: Option<&Commitment<'c>>,
    rules: &'c MovingIn,
    request: &PlanChange,
) -> Result<Judged<'c>, Halt> {
    let carries_over =
        to.readings.legacy_settlement == LegacySettlement::CarriedOver && !request.settle_in_cash;
    match (sub.tariff.plan.class, commitment) {
        (PlanClass::Prepaid, _) => allowed(ledger, Move::Plain, rules.from_prepaid_rule),
        (PlanClass::Legacy, None) => allowed(ledger, Move::Plain, rules.uncommitted_legacy_rule),
        (PlanClass::Legacy, Some(commitment)) if !carries_over => {
            let settlement = Move::Settlement(remaining_at_present_plan(account, sub, commitment)?, rules);
            allowed(ledger, settlement, rules.committed_legacy_rule)
        }
        (_, Some(_)) => allowed(ledger, Move::Plain, rules.carried_over_rule),
        (_, None) => allowed(ledger, Move::Plain, None),
    }
}
