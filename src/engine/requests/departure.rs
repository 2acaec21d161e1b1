//! What becomes of a line, and of what it owes, when its time in a group ends.

use super::members::{end_membership, release};
use crate::domain::Day;
use crate::engine::fees::fee_discount_so_far;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Onward, Subscription};
use crate::spec::{DepartedLineBill, Tariff};

/// A further line leaves, and a postpaid one keeps its contract.
pub fn depart<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    last_day: Day,
    onward: Onward<'c>,
) {
    if matches!(onward, Onward::Plan(_)) && sub.readings().departed_line_bill == DepartedLineBill::OwnAccount
    {
        sub.lines[line].mandates.clear();
        return release(account, sub, line);
    }
    end_membership(account, sub, line, last_day);
    if !sub.lines[line].is_prepaid() {
        sub.lines[line].onward = Some(onward);
        if matches!(onward, Onward::Plan(_)) {
            ledger.wake_at(account.now.unix());
        }
    }
}

/// Another line becomes the holder after today. Each of the two keeps its own commitment.
pub fn pass_lead<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, successor: usize) {
    let received = fee_discount_so_far(account, sub);
    for commitment in sub.commitment.iter_mut().filter(|commitment| !commitment.as_member) {
        commitment.discount += received;
        commitment.service_discount += received;
    }
    let former = std::mem::replace(&mut sub.holder, successor);
    sub.group.former_holders.push((former, account.today));
    let own = sub.lines[former].commitment.take();
    sub.lines[former].commitment = match sub.commitment.take() {
        Some(of_plan) => Some(of_plan.beside(own)),
        None => own,
    };
    sub.commitment = sub.lines[successor].commitment.take();
    for (index, line) in sub.lines.iter_mut().enumerate() {
        line.mandates.iter_mut().for_each(|mandate| mandate.with_plan = index == successor);
    }
    // The change that it could have withdrawn was the former holder's.
    sub.changes.withdrawable = None;
}

/// Ends the subscription with today. Its postpaid lines keep their contracts.
pub fn break_up<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>) {
    (sub.end, sub.changes.pending) = (Some(account.today), None);
    for line in sub.lines.iter_mut().filter(|line| line.is_member() && !line.is_prepaid()) {
        line.onward.get_or_insert(Onward::Elsewhere);
    }
}

/// After a line has gone, the others may be too few for the plan, or for one that is waiting.
pub fn dissolve_if_too_few<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, ledger: &mut Ledger) {
    let postpaid = sub.head_count().0;
    let unmet = |plan: Tariff<'c>, lines: u32| {
        plan.terms.group.as_ref()?.minimum.as_ref().filter(|it| lines < it.postpaid)
    };
    sub.changes.pending.take_if(|change| unmet(change.to, postpaid + change.members.len() as u32).is_some());
    if let Some(minimum) = unmet(sub.tariff, postpaid) {
        break_up(account, sub);
        ledger.decide(minimum.dissolution_rule);
    }
}
