//! Requests that the operator's records show as done. Nothing is judged, and nothing waits.

use super::budget::move_budget;
use super::commitment::sign;
use super::eligibility::check_asked_by_holder;
use super::exit::terminate;
use super::members::{admit, release};
use super::suspension::{resume, suspend};
use super::switch::{make_change, sign_coming_commitment_for, switch_plan};
use crate::domain::{Action, Joining, Leaving, PlanChange};
use crate::engine::error::{Billing, BillingError, Halt};
use crate::engine::fees::{index_from_now, is_lower, top_up_member};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Commitment, Pending, Subscription};

pub fn carry_out<'c>(
    account: &mut AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    id: Option<&str>,
    action: &Action,
) -> Billing<()> {
    sub.this_period.precedents.clear();
    if let Some(end) = sub.end.filter(|&end| end < account.today) {
        let cause = format!("`{}` is carried out after the contract's last day, {end}", action.kind());
        return Err(BillingError::outside_contract(cause));
    }
    if let Action::AddMember(joining) = action {
        return take_in(account, sub, ledger, id, joining);
    }
    let line = sub.known_line(id)?;
    check_asked_by_holder(sub, line, action)?;
    let done = match action {
        Action::ChangePlan(change) => return move_now(account, sub, ledger, change),
        Action::RemoveMember(leaving) => return let_go(account, sub, ledger, line, leaving),
        Action::Terminate { .. } if sub.end.is_some() && !sub.is_joining_group(account.today) => Ok(None),
        Action::Terminate { reason } => terminate(account, sub, ledger, *reason),
        Action::Suspend => suspend(account, sub, ledger),
        Action::Resume => resume(account, sub, ledger),
        Action::IndexPrices { percent } => Ok(index_from_now(
            account,
            sub,
            ledger,
            *percent,
            sub.terms().indexation.as_ref().map(|rules| rules.rule),
        )),
        _ => return Err(BillingError::senseless(format!("`{}` cannot be `carried_out`", action.kind()))),
    };
    match done {
        Err(Halt::Error(error)) => Err(error),
        _ => Ok(()),
    }
}

fn move_now<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    change: &PlanChange,
) -> Billing<()> {
    let to = account.plan_in_market(&change.plan)?;
    (sub.changes.pending, sub.changes.withdrawable) = (None, None);
    if to != sub.tariff {
        let is_downgrade = sub.running_commitment(account).is_some_and(|it| it.start < account.today)
            && is_lower(account, to, sub.tariff).unwrap_or(false);
        let moved = move_budget(account, sub, ledger, to);
        account.if_billed(moved)?;
        sign_coming_commitment_for(account, sub, to, account.today);
        let made = make_change(account, sub, ledger, false, Pending { is_downgrade, ..Pending::to(to) });
        account.if_billed(made)?;
    }
    sign(account, sub, ledger, to, &change.offer);
    for member in &change.members {
        take_in(account, sub, ledger, Some(member), &Joining::default())?;
    }
    Ok(())
}

fn take_in<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    id: Option<&str>,
    joining: &Joining,
) -> Billing<()> {
    let id = id.ok_or_else(|| BillingError::senseless("`add-member` needs a `line`"))?;
    let signed = account.plan_if_named(joining.from_plan.as_deref())?.unwrap_or(sub.tariff);
    if sub.is_member(id) {
        return Ok(());
    }
    let line = admit(account, sub, id, joining.prepaid);
    if joining.commitment_months > 0 {
        let commitment = Commitment::new(signed, account.today, joining.commitment_months, joining.discount);
        sub.lines[line].commitment = Some(Commitment { as_member: true, ..commitment });
    }
    top_up_member(account, sub, ledger, line)
}

fn let_go<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    leaving: &Leaving,
) -> Billing<()> {
    let remaining_plan =
        leaving.remaining_plan.as_deref().map(|id| account.plan_in_market(id)).transpose()?;
    if !sub.lines[line].is_member() {
        return Ok(());
    }
    if line == sub.holder {
        let named = leaving.new_lead.as_deref().map(|id| sub.known_line(Some(id))).transpose()?;
        let stays =
            |&other: &usize| other != line && sub.lines[other].is_member() && !sub.lines[other].is_prepaid();
        let Some(successor) = named.into_iter().chain(0..sub.lines.len()).find(stays) else {
            sub.end = Some(account.today);
            return Ok(());
        };
        sub.group.former_holders.push((sub.holder, account.today));
        sub.holder = successor;
        let (held, own) = (sub.tariff, sub.lines[successor].plan_beside(sub.tariff));
        if own != held {
            // The subscription takes the new holder's plan, and the others keep theirs.
            sub.lines.iter_mut().for_each(|line| line.own_plan = Some(line.plan_beside(held)));
            switch_plan(account, sub, ledger, own, account.today.plus_days(1));
        }
    }
    release(account, sub, line);
    if let Some(to) = remaining_plan.filter(|&to| to != sub.tariff) {
        switch_plan(account, sub, ledger, to, account.today.plus_days(1));
    }
    Ok(())
}
