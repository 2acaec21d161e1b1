//! Lines that move from one of the account's subscriptions to another, with all that they owe.

use super::eligibility::note_edition;
use super::joining::{add_member, is_settled_on_joining};
use crate::domain::Joining;
use crate::engine::error::Verdict;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Device, Mandate, Onward, Subscription};

/// Gives each line that has left for a named plan its subscription, once its last day in the group is over.
pub fn start_own_subscriptions<'c>(
    account: &AccountState<'c>,
    subs: &mut Vec<Subscription<'c>>,
    ledger: &mut Ledger,
) {
    for from in 0..subs.len() {
        for index in 0..subs[from].lines.len() {
            let (group, line) = (&subs[from], &subs[from].lines[index]);
            let (Some(Onward::Plan(plan)), Some(last_day)) = (line.onward, line.left.or(group.end)) else {
                continue;
            };
            let start = last_day.plus_days(1);
            if account.today < start {
                ledger.wake_at(account.market.zone.start_of(start).unix());
                continue;
            }
            let own = Subscription::new(subs.len(), plan, start, Some(&line.id));
            subs.push(Subscription { business: group.business, existing_customer: true, ..own });
            ledger.hold(subs.len());
            note_edition(account, ledger, plan);
            let to = subs.len() - 1;
            move_debts(account, subs, (from, index), (to, 0));
        }
    }
}

/// A line that had gone on elsewhere and is back in service brings what it owes.
pub fn gather_debts<'c>(account: &AccountState<'c>, subs: &mut [Subscription<'c>]) {
    for from in 0..subs.len() {
        for index in 0..subs[from].lines.len() {
            if !subs[from].has_gone_on(index, account.today) {
                continue;
            }
            let id = &subs[from].lines[index].id;
            let running =
                subs.iter().filter(|sub| sub.number != from && sub.end.is_none() && sub.is_member(id));
            let place = running.filter_map(|sub| Some((sub.number, sub.find_line(id)?))).next_back();
            if let Some(to) = place.filter(|&(to, line)| !subs[to].lines[line].is_prepaid()) {
                move_debts(account, subs, (from, index), to);
            }
        }
    }
}

/// The one line of a subscription joins a group of the same account. Its own subscription ends the day before.
pub fn move_in<'c>(
    account: &AccountState<'c>,
    subs: &mut [Subscription<'c>],
    ledger: &mut Ledger,
    (from, to): (usize, usize),
    joining: &Joining,
) -> Verdict {
    let own = &subs[from];
    let (holder, id) = (own.holder, own.lines[own.holder].id.clone());
    ledger.require(own.end.is_none() && own.head_count() == (1, 0) && !joining.prepaid, None)?;
    let mut joining = Joining {
        from_plan: Some(own.tariff.plan.id.clone()),
        paid_bills: own.paid_and_unpaid(account).0.len() as u32,
        commitment_months: 0,
        ..joining.clone()
    };
    let is_settled = is_settled_on_joining(&subs[to], &joining, Some(own.tariff));
    if let Some(running) = own.running_commitment(account).filter(|_| is_settled) {
        let last_period = account.period_of(own.last_day_of(account, running));
        joining.commitment_months = last_period.periods_since(account.period).unsigned_abs();
    }
    subs[to].this_period.precedents.clear();
    let rule = add_member(account, &mut subs[to], ledger, Some(&id), &joining)?;
    let own = &mut subs[from];
    own.this_period.precedents.clear();
    (own.end, own.changes.pending) = (Some(account.today.plus_days(-1)), None);
    own.commitment.take_if(|_| is_settled);
    if let Some(line) = subs[to].find_line(&id) {
        move_debts(account, subs, (from, holder), (to, line));
    }
    Ok(rule)
}

/// Each place is a subscription and a line of it.
fn move_debts<'c>(
    account: &AccountState<'c>,
    subs: &mut [Subscription<'c>],
    (from, old): (usize, usize),
    (to, new): (usize, usize),
) {
    let giver = &mut subs[from];
    let mut commitment = giver.commitment_slot(old).take();
    if let Some((held, since)) = commitment.as_mut().zip(giver.suspended_since) {
        held.for_each_part(|part| part.last_day = part.extended(giver.tariff, since, account.today));
    }
    let line = &mut giver.lines[old];
    let (devices, mandates) = (std::mem::take(&mut line.devices), std::mem::take(&mut line.mandates));
    line.onward = None;

    let taker = &mut subs[to];
    let slot = taker.commitment_slot(new);
    *slot = match slot.take() {
        Some(newer) => Some(newer.beside(commitment)),
        None => commitment,
    };
    let (first, with_plan) =
        (taker.devices().map(|device| device.number + 1).max().unwrap_or(0), new == taker.holder);
    let line = &mut taker.lines[new];
    line.devices.extend(devices.into_iter().zip(first..).map(|(device, number)| Device { number, ..device }));
    line.mandates.splice(..0, mandates.into_iter().map(|mandate| Mandate { with_plan, ..mandate }));
}
