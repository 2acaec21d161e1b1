//! A request to change plan: whether it is allowed, and when it takes effect.

use super::commitment::{bind_further_lines, check_offer, sign};
use super::committed_change::{Move, judge_move};
use super::eligibility::{check_business_plan, check_entry, check_on_sale, check_size, splits_group};
use super::joining::{admit_on_old_plan, check_group_forming};
use super::leaving::check_lead_moving_down;
use super::settlement::settle_move;
use super::switch::make_pending_change;
use super::trial::end_trials;
use super::withdrawal::as_withdrawable;
use crate::domain::{Channel, LineKind, NoticeKind, PlanChange, RuleId};
use crate::engine::error::{Billing, Check, Verdict};
use crate::engine::fees::{is_lower, value_on};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Pending, Subscription};
use crate::spec::{Direction, PhoneChangeDate, PhoneRequests, Tariff, When};

pub fn change_plan<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    request: &PlanChange,
) -> Verdict {
    let (from, to) = (sub.tariff, account.plan_named(&request.plan)?);
    check_channel_and_frequency(account, sub, ledger, to, request)?;
    if to == from {
        ledger.require(sub.changes.pending.is_some() && request.members.is_empty(), None)?;
        check_offer(account, ledger, to, &request.offer)?;
        let (postpaid, prepaid) = sub.head_count();
        check_size(ledger, to, postpaid, prepaid)?;
        sub.changes.pending = None;
        end_trials(account, sub);
        sign(account, sub, ledger, to, &request.offer);
        return Ok(ledger.cite(from.terms.plan_change.timing.as_ref().map(|timing| timing.rule)));
    }
    check_destination(account, sub, ledger, to, request)?;
    let interim = check_group_forming(account, sub, ledger, to, request)?;
    account.if_billed(value_on(account, to, account.today))?;
    let judged = judge_move(account, sub, ledger, to, request)?;
    let leaving = from.terms.group.as_ref().and_then(|group| group.leaving.as_ref());
    if let Some(rules) = leaving.filter(|_| splits_group(sub, to))
        && is_lower(account, to, from)?
    {
        check_lead_moving_down(account, sub, ledger, to, rules)?;
    }

    let direction = direction_of(account, from, to)?;
    let phone = phone_rules(sub, to).filter(|_| request.channel != Some(Channel::Written));
    sub.changes.withdrawable = phone.and_then(|phone| as_withdrawable(account, sub, phone, request));
    if let Some(phone) = phone.filter(|_| request.channel == Some(Channel::Phone)) {
        ledger.notify(account.now, NoticeKind::Confirmation, &sub.lines[sub.holder], phone.confirmation_rule);
    }
    if let Some(&Direction { fee: Some(fee), rule, .. }) = direction {
        let fee = from.stated_in(fee, account.currency);
        ledger.charge(sub, LineKind::Other, fee, rule, || format!("the change to {}", to.plan.name));
        sub.changes.withdrawable.iter_mut().for_each(|request| request.change_fee = fee);
    }
    sub.changes.requested_in = Some(account.period);
    settle_move(account, sub, ledger, to, &judged, request)?;
    let mut change = Pending {
        to,
        is_downgrade: matches!(judged.kind, Move::Downgrade),
        members: request.members.clone(),
    };
    let is_further =
        |&line: &usize| line != sub.holder && sub.lines[line].is_member() && !sub.lines[line].is_prepaid();
    let mut arriving =
        Vec::from_iter((0..sub.lines.len()).filter(is_further).filter(|_| !to.shares_terms_with(from)));
    if let Some(old_plan) = interim {
        for member in std::mem::take(&mut change.members) {
            let line = admit_on_old_plan(account, sub, ledger, &member, old_plan, to);
            arriving.extend((!old_plan.shares_terms_with(to)).then_some(line));
        }
    }
    bind_further_lines(account, sub, to, &request.offer, &arriving);
    let (at_once, timing_rule) = timing_of(sub, ledger, to, phone, direction);
    sub.changes.pending = Some(change);
    if at_once {
        make_pending_change(account, sub, ledger)?;
    }
    Ok(judged.rule.or(timing_rule))
}

fn check_channel_and_frequency<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
    request: &PlanChange,
) -> Check {
    let (source, destination) = (&sub.terms().plan_change, &to.terms.plan_change);
    ledger.require(to.market.id == sub.tariff.market.id, None)?;
    ledger.require_under(
        source.in_writing_rule.or(destination.in_writing_rule),
        request.channel != Some(Channel::Phone),
    )?;
    let once_rule =
        source.once_a_period_rule.or(destination.once_a_period_rule.filter(|_| sub.terms().name_only));
    ledger.require_under(once_rule, sub.changes.requested_in != Some(account.period))
}

fn check_destination<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
    request: &PlanChange,
) -> Check {
    let may_return =
        sub.terms().plan_change.in_commitment.as_ref().is_some_and(|rules| rules.return_rule.is_some());
    if !(may_return && sub.running_commitment(account).is_some_and(|commitment| commitment.signed == to)) {
        check_on_sale(account, ledger, to)?;
    }
    let (postpaid, prepaid) = sub.head_count();
    if !to.shares_terms_with(sub.tariff) {
        let holder_stays_rule = sub.terms().group.as_ref().and_then(|group| group.holder_stays_rule);
        ledger.require_under(holder_stays_rule, postpaid + prepaid == 1)?;
        check_entry(account, sub, ledger, to, &request.offer, false)?;
    }
    check_business_plan(sub, ledger, to, sub.business)?;
    check_offer(account, ledger, to, &request.offer)?;
    ledger.require(sub.first_repeated(&request.members).is_none(), None)?;
    let (postpaid, prepaid) = if splits_group(sub, to) { (1, 0) } else { (postpaid, prepaid) };
    check_size(ledger, to, postpaid + request.members.len() as u32, prepaid)
}

/// A move into a plan follows that plan's rules for calls, and a move out the old plan's.
fn phone_rules<'c>(sub: &Subscription<'c>, to: Tariff<'c>) -> Option<&'c PhoneRequests> {
    let governing = if to.terms.name_only { sub.terms() } else { to.terms };
    governing.plan_change.phone.as_ref()
}

/// What the present terms say of a move up, or of one down. A plan of the same value is up.
fn direction_of<'c>(
    account: &AccountState<'c>,
    from: Tariff<'c>,
    to: Tariff<'c>,
) -> Billing<Option<&'c Direction>> {
    let rules = &from.terms.plan_change;
    let is_down = rules.goes_by_direction() && account.if_billed(is_lower(account, to, from))?;
    Ok(if is_down { &rules.down } else { &rules.up }.as_ref())
}

/// Whether a change takes effect at once, and the rule that says so.
fn timing_of<'c>(
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
    phone: Option<&'c PhoneRequests>,
    direction: Option<&'c Direction>,
) -> (bool, Option<RuleId>) {
    if let Some(exception) =
        to.terms.plan_change.at_once_from.as_ref().filter(|from| from.covers(sub.tariff.plan))
    {
        return (true, ledger.decide(exception.rule));
    }
    if let Some(&Direction { when: Some(when), rule, .. }) = direction {
        return (when == When::AtOnce, ledger.decide(rule));
    }
    ledger.cite(phone.and_then(|phone| phone.binding_rule));
    let (mut at_once, mut rule) = (None, None);
    for side in [to, sub.tariff] {
        let rules = &side.terms.plan_change;
        let Some(timing) = &rules.timing else { continue };
        let binds_at_call = rules.phone.as_ref().is_some_and(|phone| phone.binding_rule.is_some());
        // Terms that defer nothing treat every channel like a call.
        let here = if binds_at_call && (phone.is_some() || timing.when == When::AtOnce) {
            side.readings.phone_change_date == PhoneChangeDate::AtCall
        } else {
            timing.when == When::AtOnce
        };
        if at_once.is_none_or(|so_far| so_far && !here) {
            (at_once, rule) = (Some(here), Some(timing.rule));
        }
    }
    (at_once.unwrap_or(false), ledger.decide(rule))
}
