//! Lines that join this subscription, and its line joining another group.

use super::budget::settle_old_commitment;
use super::commitment::bind_further_lines;
use super::eligibility::{check_open_to, check_room};
use super::members::admit;
use crate::domain::{Joining, PlanChange, RuleId};
use crate::engine::error::{BillingError, Halt, Verdict};
use crate::engine::fees::{top_up_member, value_on};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Commitment, Days, Onward, Subscription};
use crate::spec::{Group, LegacySettlement, MovingIn, PlanClass, Price, Tariff};

pub fn add_member<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    id: Option<&str>,
    joining: &Joining,
) -> Verdict {
    let id = id.ok_or_else(|| BillingError::senseless("`add-member` needs a `line`"))?;
    let old_plan = account.plan_if_named(joining.from_plan.as_deref())?;
    let is_awaited =
        sub.changes.pending.as_ref().is_some_and(|pending| pending.members.iter().any(|member| member == id));
    ledger.require(sub.end.is_none() && !sub.is_member(id) && !is_awaited, None)?;
    ledger.require(old_plan.is_none_or(|old_plan| old_plan.market.id == sub.tariff.market.id), None)?;
    let (postpaid, prepaid) = sub.head_count();
    check_room(sub, ledger, postpaid + u32::from(!joining.prepaid), prepaid + u32::from(joining.prepaid))?;
    let Some(group) = &sub.terms().group else {
        let line = admit(account, sub, id, joining.prepaid);
        bring_commitment(account, sub, line, joining, old_plan);
        return Ok(None);
    };
    let rule = if joining.prepaid {
        add_prepaid(account, sub, ledger, id, joining)?
    } else {
        add_postpaid(account, sub, ledger, id, joining, old_plan, group)?
    };
    ledger.cite(group.free_changes_rule);
    Ok(ledger.cite(group.rule).and(rule).or(Some(group.rule)))
}

fn add_prepaid<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    id: &str,
    joining: &Joining,
) -> Verdict {
    let rules = sub.terms().prepaid.as_ref().ok_or(Halt::Refused(None))?;
    ledger.require_under(rules.registration_rule, !joining.unregistered)?;
    if rules.fee_rule.is_some() {
        account.if_billed(account.price(sub.tariff, Price::PrepaidMemberFee, account.today))?;
    }
    let line = admit(account, sub, id, true);
    top_up_member(account, sub, ledger, line)?;
    ledger.cite(rules.free_changes_rule);
    Ok(ledger.cite(rules.rule))
}

fn add_postpaid<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    id: &str,
    joining: &Joining,
    old_plan: Option<Tariff<'c>>,
    group: &'c Group,
) -> Verdict {
    if group.forming.is_some() {
        let old_plan = old_plan.ok_or(Halt::Refused(Some(group.rule)))?;
        if !old_plan.shares_terms_with(sub.tariff) {
            check_open_to(account, sub, ledger, sub.tariff, false)?;
        }
        account.if_billed(value_on(account, old_plan, account.today))?;
        let line = admit_on_old_plan(account, sub, ledger, id, old_plan, sub.tariff);
        bring_commitment(account, sub, line, joining, Some(old_plan));
        if !old_plan.shares_terms_with(sub.tariff) && joining.commitment_months == 0 {
            bind_further_lines(account, sub, sub.tariff, &Default::default(), &[line]);
        }
        return Ok(None);
    }
    let mut rule = None;
    if let Some(old_plan) = old_plan {
        rule = check_member_wait(ledger, group, old_plan, joining.paid_bills as usize)?;
    }
    let is_bound = joining.commitment_months > 0;
    if let Some(rules) = sub.terms().plan_change.moving_in.as_ref().filter(|_| is_bound) {
        rule = settle_joining_line(account, sub, ledger, joining, old_plan, rules)?;
    }
    let has_days = sub.find_line(id).is_some_and(|line| sub.lines[line].days != Days::NONE);
    let line = admit(account, sub, id, false);
    // One that comes back within the period keeps the plan that it had.
    if group.fee_per_line
        && !has_days
        && let Some(old_plan) = old_plan
    {
        sub.lines[line].own_plan = Some(old_plan).filter(|own| own.shares_terms_with(sub.tariff));
    }
    if is_bound && !is_settled_on_joining(sub, joining, old_plan) {
        ledger.decide(group.committed_member_rule);
        bring_commitment(account, sub, line, joining, old_plan);
    }
    Ok(rule)
}

/// What is left of a joining line's commitment. One that the account already knows of stands instead.
fn bring_commitment<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    line: usize,
    joining: &Joining,
    old_plan: Option<Tariff<'c>>,
) {
    if joining.commitment_months > 0 && !joining.prepaid && sub.running_commitment_of(account, line).is_none()
    {
        let signed = old_plan.unwrap_or(sub.tariff);
        let brought = Commitment::new(signed, account.today, joining.commitment_months, joining.discount);
        sub.lines[line].commitment = Some(Commitment { as_member: true, ..brought });
    }
}

/// Whether a bound line pays off its commitment when it joins, and does not bring it along.
pub fn is_settled_on_joining(
    sub: &Subscription<'_>,
    joining: &Joining,
    old_plan: Option<Tariff<'_>>,
) -> bool {
    let is_legacy = old_plan.is_some_and(|old_plan| old_plan.plan.class == PlanClass::Legacy);
    let is_carried =
        sub.readings().legacy_settlement == LegacySettlement::CarriedOver && !joining.settle_in_cash;
    sub.terms().plan_change.moving_in.is_some() && (joining.new_owner || (is_legacy && !is_carried))
}

fn check_member_wait(ledger: &mut Ledger, group: &Group, old_plan: Tariff<'_>, paid_bills: usize) -> Verdict {
    match group.member_waits.iter().find(|wait| wait.plans.contains(&old_plan.plan.id)) {
        Some(wait) => ledger.require(paid_bills >= wait.bills as usize, wait.rule).map(|()| Some(wait.rule)),
        None => Ok(ledger.cite(group.no_wait_rule)),
    }
}

/// Settles what a bound line still owes on its old plan.
fn settle_joining_line<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    joining: &Joining,
    old_plan: Option<Tariff<'c>>,
    rules: &MovingIn,
) -> Verdict {
    let reading = sub.readings().legacy_settlement;
    let (in_cash, budget_rule, cash_rule): (bool, RuleId, RuleId) = if joining.new_owner {
        ledger.require(joining.takes_over, rules.new_owner_rule)?;
        (joining.settle_in_cash, rules.from_budget_rule, rules.shortfall_rule)
    } else if is_settled_on_joining(sub, joining, old_plan) {
        (
            joining.settle_in_cash || reading == LegacySettlement::Cash,
            rules.committed_legacy_rule,
            rules.committed_legacy_rule,
        )
    } else {
        return Ok(ledger.cite(rules.carried_over_rule));
    };
    let old_plan = old_plan
        .ok_or_else(|| BillingError::senseless("a bound line needs `from_plan`, to price what it owes"))?;
    let remaining = value_on(account, old_plan, account.today)?.times(joining.commitment_months.into());
    settle_old_commitment(account, sub, ledger, remaining, in_cash, budget_rule, cash_rule)?;
    Ok(Some(budget_rule))
}

/// If a change forms a group bill at once, the plan that its other lines keep meanwhile.
pub fn check_group_forming<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
    request: &PlanChange,
) -> Result<Option<Tariff<'c>>, Halt> {
    let forming = to.terms.group.as_ref().and_then(|group| group.forming.as_ref());
    let Some(forming) = forming.filter(|_| !request.members.is_empty()) else { return Ok(None) };
    let old_plan = account.plan_if_named(request.members_plan.as_deref())?.unwrap_or(sub.tariff);
    let interim = account.plan_if_named(request.interim_plan.as_deref())?;
    ledger.require(old_plan.market.id == to.market.id, None)?;
    ledger.require(
        interim.is_none_or(|interim| interim == old_plan || interim == sub.tariff),
        forming.interim_plan_rule,
    )?;
    account.if_billed(value_on(account, old_plan, account.today))?;
    Ok(Some(old_plan))
}

/// Puts a line on the bill at once, on its own plan until the period ends.
pub fn admit_on_old_plan<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    id: &str,
    old_plan: Tariff<'c>,
    group_plan: Tariff<'c>,
) -> usize {
    let line = admit(account, sub, id, false);
    sub.lines[line].old_plan = Some(old_plan);
    if let Some(Group { rule, forming: Some(forming), .. }) = &group_plan.terms.group {
        [*rule, forming.interim_plan_rule, forming.change_rule]
            .into_iter()
            .for_each(|rule| _ = ledger.decide(rule));
    }
    line
}

pub fn join_group<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    plan: &str,
) -> Verdict {
    let (from, to) = (sub.tariff, account.plan_named(plan)?);
    let takes_members = to.terms.group.is_some() || to.plan.class == PlanClass::Group;
    ledger.require(takes_members && to.market.id == from.market.id && sub.head_count() == (1, 0), None)?;
    if !from.shares_terms_with(to) {
        check_open_to(account, sub, ledger, to, false)?;
    }
    if sub.changes.requested_in == Some(account.period) {
        ledger.require_under(from.terms.plan_change.once_a_period_rule, false)?;
    }
    let mut rule = None;
    if let Some(rules) =
        from.terms.joining_groups.as_ref().filter(|rules| rules.group_plans.contains(&to.plan.id))
    {
        let waits = rules.wait.plans.contains(&from.plan.id);
        let has_iphone = sub.commitment.as_ref().is_some_and(|commitment| commitment.iphone);
        let (bills, wait_rule) = match rules.with_iphone.as_ref().filter(|_| waits && has_iphone) {
            Some(longer) => (longer.bills, longer.rule),
            None => (rules.wait.bills, rules.wait.rule),
        };
        ledger.require(!waits || sub.has_paid(account, bills), wait_rule)?;
        rule = Some(wait_rule);
    }
    if let Some(group) = &to.terms.group {
        rule = check_member_wait(ledger, group, from, sub.paid_and_unpaid(account).0.len())?
            .or(Some(group.rule));
        if sub.running_commitment(account).is_some() {
            ledger.cite(group.committed_member_rule);
        }
    }
    (sub.end, sub.changes.pending) = (Some(account.last_day), None);
    sub.lines[sub.holder].onward = Some(Onward::Group);
    Ok(rule)
}
