//! Taking back a plan change that was asked for by phone.

use super::departure::depart;
use super::eligibility::check_size;
use super::switch::switch_plan;
use crate::domain::{Day, LineKind, Money, PlanChange};
use crate::engine::allowances::review_speeds;
use crate::engine::error::{Halt, Verdict};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Commitment, Onward, Subscription, Withdrawable};
use crate::spec::{PhoneRequests, Withdrawal};

pub fn as_withdrawable<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    phone: &PhoneRequests,
    request: &PlanChange,
) -> Option<Box<Withdrawable<'c>>> {
    let withdrawal = phone.withdrawal.as_ref()?;
    Some(Box::new(Withdrawable {
        rule: withdrawal.rule,
        last_day: last_day_to_withdraw(
            sub,
            withdrawal,
            request.confirmed.unwrap_or(account.today).max(account.today),
        ),
        requested_on: account.today,
        tariff: sub.tariff,
        requested_in: sub.changes.requested_in,
        commitment: sub.commitment.clone(),
        signs: request.offer != Default::default(),
        freed: sub
            .lines
            .iter()
            .enumerate()
            .filter(|(_, line)| line.is_member())
            .filter_map(|(index, line)| {
                Some((
                    index,
                    line.commitment
                        .clone()
                        .filter(|it| it.parts().any(|part| part.is_on_trial(account.today)))?,
                ))
            })
            .collect(),
        mandates: sub.mandates(),
        fee_discount: sub.fee_discount.clone(),
        members: request.members.clone(),
        fee_correction: Money::ZERO,
        change_fee: Money::ZERO,
        unpriced: None,
    }))
}

fn last_day_to_withdraw(sub: &Subscription<'_>, withdrawal: &Withdrawal, confirmed: Day) -> Day {
    let counts = |day: &Day| !withdrawal.working_days || sub.tariff.market.is_working_day(*day);
    let later_days = (1..=i32::from(i16::MAX)).map(|days| confirmed.plus_days(days));
    later_days.filter(counts).take(withdrawal.days as usize).last().unwrap_or(confirmed)
}

pub fn withdraw<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, ledger: &mut Ledger) -> Verdict {
    let Some((last_day, rule, old)) =
        sub.changes.withdrawable.as_ref().map(|open| (open.last_day, open.rule, open.tariff))
    else {
        let withdrawal = sub.terms().plan_change.phone.as_ref().and_then(|phone| phone.withdrawal.as_ref());
        return Err(Halt::Refused(ledger.cite(withdrawal.map(|withdrawal| withdrawal.rule))));
    };
    ledger.require(account.today <= last_day, rule)?;
    let brought =
        sub.changes.withdrawable.iter().flat_map(|open| &open.members).filter(|id| sub.is_member(id)).count();
    let (postpaid, prepaid) = sub.head_count();
    check_size(ledger, old, postpaid.saturating_sub(brought as u32), prepaid)?;

    let request = *sub.changes.withdrawable.take().ok_or(Halt::Refused(None))?;
    request.unpriced.map_or(Ok(()), |error| account.if_billed(Err(error)))?;
    sub.changes.pending = None;
    sub.changes.requested_in = request.requested_in;
    if sub.tariff != old {
        switch_plan(account, sub, ledger, old, request.requested_on);
        review_speeds(account, sub, ledger)?;
    }
    for member in request.members.iter().filter_map(|id| sub.find_line(id)).collect::<Vec<_>>() {
        if sub.lines[member].is_member() && member != sub.holder {
            depart(account, sub, ledger, member, account.today, Onward::Elsewhere);
        }
    }
    // The commitments that the change gave to further lines end with it.
    for line in &mut sub.lines {
        let was_brought = request.members.contains(&line.id);
        let is_of_change = |held: &mut Commitment<'c>| {
            held.start == request.requested_on
                && held.signed.terms.entry.required_commitment.is_some()
                && (was_brought || !held.signed.shares_terms_with(old))
        };
        if let Some(held) = line.commitment.take_if(is_of_change) {
            line.commitment = held.into_earlier();
        }
    }
    for (line, commitment) in request.freed {
        if sub.lines[line].is_member() {
            sub.lines[line].commitment = Some(commitment);
        }
    }
    if !request.fee_correction.is_zero() {
        ledger.charge(sub, LineKind::MonthlyFee, request.fee_correction, rule, || {
            "the withdrawn change, on earlier bills".into()
        });
    }
    if !request.change_fee.is_zero() {
        ledger.charge(sub, LineKind::Other, -request.change_fee, rule, || {
            "the fee of the withdrawn change".into()
        });
    }
    match (&mut sub.commitment, request.commitment) {
        (Some(running), Some(before)) if !request.signs && running.start == before.start => {
            (running.changed, running.downgraded) = (before.changed, before.downgraded);
        }
        (Some(running), before)
            if !request.signs && before.as_ref().is_none_or(|it| it.start < running.start) => {}
        (running, before) => {
            *running = before;
            sub.fee_discount = request.fee_discount;
            let holder = sub.holder;
            let before = request.mandates.into_iter().filter(|&(line, _)| line == holder);
            sub.lines[holder].mandates = before.map(|(_, mandate)| mandate).collect();
            ledger.wake_at(account.now.unix());
        }
    }
    Ok(Some(rule))
}
