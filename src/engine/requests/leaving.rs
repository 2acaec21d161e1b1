//! Lines that leave a group, and a group that falls apart.

use super::committed_change::check_downgrade_wait;
use super::departure::{break_up, depart, dissolve_if_too_few, pass_lead};
use super::eligibility::{
    check_business_plan, check_entry, check_on_sale, check_room, check_size, takes_lines,
};
use super::fee_discount::leave_fee_discount_with_group;

use super::switch::switch_plan;
use crate::domain::Leaving;
use crate::engine::error::{Check, Halt, Verdict};
use crate::engine::fees::{is_lower, is_next_lower, value_on};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Onward, Subscription};
use crate::spec::{DepartedLineBill, Group, LeavingRules, MinimumLines, PlanClass, Tariff};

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
        let onward = check_onward(account, sub, ledger, line, leaving)?;
        depart(account, sub, ledger, line, account.today, onward);
        dissolve_if_too_few(account, sub, ledger);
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
    let onward = check_onward(account, sub, ledger, line, leaving)?;
    let (postpaid, prepaid) = sub.head_count();
    let rule = if sub.lines[line].is_prepaid() {
        ledger.cite(sub.terms().prepaid.as_ref().and_then(|rules| rules.free_changes_rule));
        ledger.cite(group.leaving.as_ref().map(|rules| rules.prepaid_rule))
    } else if let Some(minimum) = group.minimum.as_ref().filter(|minimum| postpaid <= minimum.postpaid) {
        return dissolve(account, sub, ledger, line, leaving, (destination, onward), (group, minimum));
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
    depart(account, sub, ledger, line, account.today, onward);
    Ok(rule.or(Some(group.rule)))
}

/// Where the leaving line goes on. A plan that is to be billed here must be one that it can have.
fn check_onward<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    leaving: &Leaving,
) -> Result<Onward<'c>, Halt> {
    let is_own = |to: &Tariff<'c>| {
        let is_others_group = to.plan.class == PlanClass::Group && takes_lines(*to);
        !(sub.lines[line].is_prepaid() || leaving.to_company || is_others_group)
    };
    let Some(to) = account.plan_if_named(leaving.plan.as_deref())?.filter(is_own) else {
        return Ok(Onward::Elsewhere);
    };
    if sub.readings().departed_line_bill == DepartedLineBill::SameAccount {
        ledger.require(to.market.id == sub.tariff.market.id, None)?;
        check_single_plan(account, sub, ledger, to)?;
        check_committed_leaver(account, sub, ledger, line, to)?;
    }
    Ok(Onward::Plan(to))
}

fn check_single_plan<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
) -> Check {
    check_on_sale(account, ledger, to)?;
    if !to.shares_terms_with(sub.tariff) {
        check_entry(account, sub, ledger, to, &Default::default(), false)?;
    }
    check_size(ledger, to, 1, 0)?;
    account.if_billed(value_on(account, to, account.today))?;
    Ok(())
}

/// A line that pays a plan's fee itself does not escape the limits on moving down by leaving the group bill.
fn check_committed_leaver<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    to: Tariff<'c>,
) -> Check {
    let pays_own_fee = sub.terms().group.as_ref().is_some_and(|group| group.fee_per_line);
    let rules = sub.terms().plan_change.in_commitment.as_ref().filter(|_| pays_own_fee);
    let Some((rules, commitment)) = rules.zip(sub.running_commitment_of(account, line)) else {
        return Ok(());
    };
    let from = sub.lines[line].plan_beside(sub.tariff);
    if commitment.is_on_trial(account.today) || !is_lower(account, to, from)? {
        return Ok(());
    }
    ledger.require(is_next_lower(account, to, from)?, rules.rule)?;
    check_downgrade_wait(account, sub, ledger, commitment, rules, false)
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
    pass_lead(account, sub, successor.unwrap_or(sub.holder));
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
        return check_lead_moving_down(account, sub, ledger, to, rules)
            .map(|()| Some(rules.lead_downward.rule));
    }
    ledger.require(sub.changes.lead_left_in != Some(account.period), rules.lead_upward_rule)?;
    sub.changes.lead_left_in = Some(account.period);
    Ok(Some(rules.lead_upward_rule))
}

pub fn check_lead_moving_down<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
    rules: &LeavingRules,
) -> Check {
    let allowed = sub.has_paid(account, rules.lead_downward.bills) && is_next_lower(account, to, sub.tariff)?;
    ledger.require(allowed, rules.lead_downward.rule)
}

/// Too few lines remain: the subscription ends today, or goes on with one line on another plan.
fn dissolve<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    leaving: &Leaving,
    (destination, onward): (Option<Tariff<'c>>, Onward<'c>),
    (group, minimum): (&Group, &MinimumLines),
) -> Verdict {
    let remaining_plan = account.plan_if_named(leaving.remaining_plan.as_deref())?;
    let stays =
        |&other: &usize| other != line && sub.lines[other].is_member() && !sub.lines[other].is_prepaid();
    let survivor = [sub.holder].into_iter().chain(0..sub.lines.len()).find(stays);
    if let Some(to) = remaining_plan {
        ledger.require(survivor.is_some() && to.market.id == sub.tariff.market.id, None)?;
        check_single_plan(account, sub, ledger, to)?;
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
        if line != sub.holder {
            depart(account, sub, ledger, line, account.today, onward);
        }
        break_up(account, sub);
        if line == sub.holder && onward != Onward::Elsewhere {
            let stays = sub.readings().departed_line_bill == DepartedLineBill::SameAccount;
            sub.lines[line].onward = stays.then_some(onward);
            ledger.wake_at(account.now.unix());
        }
        return Ok(ledger.cite(minimum.dissolution_rule));
    };
    if survivor != sub.holder {
        leave_fee_discount_with_group(account, sub, ledger);
        pass_lead(account, sub, survivor);
    }
    for other in (0..sub.lines.len()).filter(|&other| other != survivor) {
        if sub.lines[other].is_member() {
            depart(
                account,
                sub,
                ledger,
                other,
                account.today,
                if other == line { onward } else { Onward::Elsewhere },
            );
        }
    }
    switch_plan(account, sub, ledger, to, account.today.plus_days(1));
    Ok(ledger.cite(minimum.dissolution_rule))
}
