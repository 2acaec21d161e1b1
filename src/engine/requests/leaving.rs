//! Lines that leave a group, and a group that falls apart.

use super::direct_debit::keep_mandate_of;
use super::eligibility::{check_business_plan, check_entry, check_on_sale, check_room, check_size};
use super::fee_discount::leave_fee_discount_with_group;
use super::members::release;
use super::switch::switch_plan;
use crate::domain::Leaving;
use crate::engine::error::Verdict;
use crate::engine::fees::{is_lower, is_next_lower, value_on};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Subscription};
use crate::spec::{Group, LeavingRules, MinimumLines, Tariff};

pub fn remove_member<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    leaving: &Leaving,
) -> Verdict {
    let destination = account.plan_if_named(leaving.plan.as_deref())?;
    let Some(group) = &sub.terms().group else {
        ledger.require(line != sub.holder, None)?;
        release(account, sub, line);
        return Ok(None);
    };
    if let Some(destination) = destination {
        ledger.require(destination.market.id == sub.tariff.market.id, None)?;
        check_business_plan(sub, ledger, destination, leaving.to_company)?;
        if leaving.to_company {
            ledger.require_under(
                group.business_plan_rule,
                destination.terms.entry.private_only_rule.is_none(),
            )?;
        }
    }
    let (postpaid, prepaid) = sub.head_count();
    let rule = if sub.lines[line].is_prepaid() {
        ledger.cite(sub.terms().prepaid.as_ref().and_then(|rules| rules.free_changes_rule));
        ledger.cite(group.leaving.as_ref().map(|rules| rules.prepaid_rule))
    } else if let Some(minimum) = group.minimum.as_ref().filter(|minimum| postpaid <= minimum.postpaid) {
        return dissolve(account, sub, ledger, line, leaving, destination, (group, minimum));
    } else if line == sub.holder {
        hand_over_lead(account, sub, ledger, leaving, destination, group, (postpaid - 1, prepaid))?
    } else {
        check_room(sub, ledger, postpaid - 1, prepaid)?;
        let to_company_rule = ledger.cite(group.to_company_rule.filter(|_| leaving.to_company));
        let member_rule = ledger.cite(group.leaving.as_ref().map(|rules| rules.member_rule));
        to_company_rule.or(member_rule).or(ledger.cite(group.holder_stays_rule))
    };
    ledger.cite(group.leaving.as_ref().map(|rules| rules.rule));
    ledger.cite(group.free_changes_rule);
    release(account, sub, line);
    Ok(rule.or(Some(group.rule)))
}

fn hand_over_lead<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    leaving: &Leaving,
    destination: Option<Tariff<'c>>,
    group: &Group,
    (postpaid, prepaid): (u32, u32),
) -> Verdict {
    let Some(rules) = &group.leaving else {
        return ledger.require(false, group.holder_stays_rule).map(|()| None);
    };
    let named = leaving.new_lead.as_deref().map(|id| sub.known_line(Some(id))).transpose()?;
    let successor = named
        .filter(|&line| line != sub.holder && sub.lines[line].is_member() && !sub.lines[line].is_prepaid());
    ledger.require(successor.is_some(), rules.new_lead_rule)?;
    check_room(sub, ledger, postpaid, prepaid)?;
    let rule = check_lead_destination(account, sub, ledger, destination, rules)?;
    leave_fee_discount_with_group(account, sub, ledger);
    sub.group.former_holders.push((sub.holder, account.today));
    sub.holder = successor.unwrap_or(sub.holder);
    Ok(rule.or(Some(rules.new_lead_rule)))
}

/// The last check of its request, since passing it uses the period's one move.
fn check_lead_destination<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    destination: Option<Tariff<'c>>,
    rules: &LeavingRules,
) -> Verdict {
    let Some(to) = destination else { return Ok(None) };
    if is_lower(account, to, sub.tariff)? {
        let allowed =
            sub.has_paid(account, rules.lead_downward.bills) && is_next_lower(account, to, sub.tariff)?;
        return ledger.require(allowed, rules.lead_downward.rule).map(|()| Some(rules.lead_downward.rule));
    }
    ledger.require(sub.changes.lead_left_in != Some(account.period), rules.lead_upward_rule)?;
    sub.changes.lead_left_in = Some(account.period);
    Ok(Some(rules.lead_upward_rule))
}

/// Too few lines remain: the account ends today, or goes on with one line on another plan.
fn dissolve<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    leaving: &Leaving,
    destination: Option<Tariff<'c>>,
    (group, minimum): (&Group, &MinimumLines),
) -> Verdict {
    let remaining_plan = account.plan_if_named(leaving.remaining_plan.as_deref())?;
    let stays =
        |&other: &usize| other != line && sub.lines[other].is_member() && !sub.lines[other].is_prepaid();
    let survivor = [sub.holder].into_iter().chain(0..sub.lines.len()).find(stays);
    if let Some(to) = remaining_plan {
        ledger.require(survivor.is_some() && to.market.id == sub.tariff.market.id, None)?;
        check_on_sale(account, ledger, to)?;
        check_entry(account, sub, ledger, to, &Default::default(), false)?;
        check_size(ledger, to, 1, 0)?;
        account.if_billed(value_on(account, to, account.today))?;
    }
    if let Some(rules) = &group.leaving {
        check_lead_destination(
            account,
            sub,
            ledger,
            if line == sub.holder { destination } else { remaining_plan },
            rules,
        )?;
        ledger.cite(rules.rule);
        if line != sub.holder || remaining_plan.is_some() {
            ledger.cite(rules.member_rule);
        }
    }
    ledger.cite(minimum.rule);
    ledger.cite(minimum.moving_on_rule);
    sub.changes.pending = None;
    let (Some(to), Some(survivor)) = (remaining_plan, survivor) else {
        sub.end = Some(account.today);
        return Ok(ledger.cite(minimum.dissolution_rule));
    };
    // Commitments follow their lines.
    let own_commitment = sub.lines[survivor].commitment.take();
    if survivor != sub.holder {
        leave_fee_discount_with_group(account, sub, ledger);
        sub.commitment = own_commitment;
        keep_mandate_of(sub, survivor);
        sub.group.former_holders.push((sub.holder, account.today));
        sub.holder = survivor;
    }
    for other in (0..sub.lines.len()).filter(|&other| other != survivor) {
        if sub.lines[other].is_member() {
            release(account, sub, other);
        }
    }
    switch_plan(account, sub, ledger, to, account.today.plus_days(1));
    Ok(ledger.cite(minimum.dissolution_rule))
}
