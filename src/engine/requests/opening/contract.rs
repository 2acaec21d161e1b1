//! What an opening says of commitments, devices and plan changes.

use super::names::{line_or_holder, not_under, plan_or_own};
use crate::domain::{
    HeldBenefit, HeldCommitment, HeldDevice, HeldFeeDiscount, HeldReduction, Offer, Opening,
    WithdrawableChange,
};
use crate::engine::error::Billing;
use crate::engine::requests::budget::fund_for;
use crate::engine::requests::trial::trial_from;
use crate::engine::state::{
    AccountState, Benefit, ChosenApp, Commitment, Device, Fund, Limits, Mandate, Pending, RunningDiscount,
    RunningTrial, Subscription, Withdrawable,
};
use crate::spec::Tariff;

/// For a commitment whose start is not known, in a market with no limit.
const USUAL_COMMITMENT_MONTHS: u32 = 24;

pub fn restore_contract<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    opening: &Opening,
) -> Billing<()> {
    sub.commitment =
        opening.commitment.as_ref().map(|held| held_commitment(account, sub, held, false)).transpose()?;
    sub.fee_discount =
        opening.fee_discount.as_ref().map(|held| held_fee_discount(account, sub, held)).transpose()?;
    for (number, held) in opening.devices.iter().enumerate() {
        let (line, device) = (line_or_holder(sub, &held.line)?, held_device(account, sub, held, number)?);
        sub.lines[line].devices.push(device);
    }
    for held in &opening.direct_debit_reductions {
        let (line, mandate) = held_mandate(account, sub, held)?;
        sub.lines[line].mandates.push(mandate);
    }
    for held in &opening.apps {
        let line = line_or_holder(sub, &held.line)?;
        sub.lines[line].app =
            Some(ChosenApp { name: held.app.clone(), since: held.since, on: !held.switched_off });
    }
    for held in &opening.limits {
        let line = line_or_holder(sub, &held.line)?;
        sub.lines[line].limits = Limits { caps: held.caps.clone(), barred: held.barred.clone() };
    }
    if let Some(change) = &opening.waiting_change {
        let to = account.plan_in_market(&change.plan)?;
        sub.changes.pending =
            Some(Pending { to, is_downgrade: change.moves_down, members: change.members.clone() });
    }
    if let Some(change) = &opening.withdrawable_change {
        sub.changes.withdrawable = Some(Box::new(held_withdrawable(account, sub, change)?));
    }
    Ok(())
}

pub fn held_commitment<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    held: &HeldCommitment,
    of_member: bool,
) -> Billing<Commitment<'c>> {
    let (signed, after) = (plan_or_own(account, sub, &held.plan)?, held.until.plus_days(1));
    let length = held.months.or(account.market.longest_commitment_months).unwrap_or(USUAL_COMMITMENT_MONTHS);
    let earliest = after.year_month().plus(-length.cast_signed()).day_or_last(after.of_month());
    let start = held.from.unwrap_or(earliest.max(sub.start).min(account.today));
    let months = held.months.unwrap_or_else(|| Commitment::months_from(start, held.until));
    let offer = Offer { commitment_months: months, discount: held.discount, ..Offer::default() };
    let budget = fund_for(account, signed, &offer).map(|fund| Fund {
        left: held.budget_left.or(fund.left),
        used: held.budget_used.unwrap_or(fund.used),
        ..fund
    });
    let trial = held
        .trial
        .then(|| trial_from(signed, start).ok_or_else(|| not_under(signed, "a trial")))
        .transpose()?;
    let is_unsent = |&due: &i64| !held.trial_warned.unwrap_or(due < account.now.unix());
    Ok(Commitment {
        last_day: held.until,
        service_discount: held.service_discount,
        is_from_opening: true,
        as_member: held.as_member.unwrap_or(of_member),
        earlier: held
            .earlier
            .iter()
            .map(|older| flat_commitments(account, sub, older, of_member))
            .collect::<Billing<Vec<_>>>()?
            .concat(),
        iphone: held.iphone,
        changed: held.plan_changed.unwrap_or(signed != sub.tariff),
        downgraded: held.moved_down_in.map(|name| account.period.cycle().period(name)),
        trial: trial.map(|trial| RunningTrial { warning: trial.warning.filter(is_unsent), ..trial }),
        budget,
        ..Commitment::new(signed, start, months, held.discount)
    })
}

fn flat_commitments<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    held: &HeldCommitment,
    of_member: bool,
) -> Billing<Vec<Commitment<'c>>> {
    let mut latest = held_commitment(account, sub, held, of_member)?;
    let mut all = std::mem::take(&mut latest.earlier);
    all.push(latest);
    Ok(all)
}

fn held_fee_discount<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    held: &HeldFeeDiscount,
) -> Billing<RunningDiscount<'c>> {
    let granted_in = held.granted_in.map(|name| account.period.cycle().period(name));
    Ok(RunningDiscount {
        signed: plan_or_own(account, sub, &held.plan)?,
        granted_in: granted_in.unwrap_or(account.period_of(held.from).plus(-1)),
        first_day: held.from,
        last_day: held.until,
        by_instalments: held.by_instalments,
        lapsed: held.lapsed,
        billed: None,
    })
}

fn held_device<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    held: &HeldDevice,
    number: usize,
) -> Billing<Device<'c>> {
    let benefit = held.benefit.as_ref().map(|held| held_benefit(account, sub, held)).transpose()?;
    Ok(Device {
        number,
        instalment: held.instalment,
        remainder: held.remainder,
        instalments_left: held.instalments_left,
        first_period: account.period.plus(held.starts_next_period.into()),
        rule: held.rule.or(benefit.as_ref().map(|benefit| benefit.rules.rule)),
        benefit,
    })
}

fn held_benefit<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    held: &HeldBenefit,
) -> Billing<Benefit<'c>> {
    let tariff = plan_or_own(account, sub, &held.plan)?;
    let elsewhere = held.benefit_on.iter().map(|(id, &amount)| Ok((account.plan_named(id)?, amount)));
    Ok(Benefit {
        rules: tariff
            .terms
            .devices
            .benefit
            .as_ref()
            .ok_or_else(|| not_under(tariff, "a benefit that is earned by the month"))?,
        tariff,
        amount: held.amount,
        stacked: held.reduction,
        bought: account.period.cycle().period(held.bought),
        outright: held.paid_at_once,
        elsewhere: elsewhere.collect::<Billing<_>>()?,
    })
}

fn held_mandate<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    held: &HeldReduction,
) -> Billing<(usize, Mandate<'c>)> {
    let (line, tariff) = (line_or_holder(sub, &held.line)?, plan_or_own(account, sub, &held.plan)?);
    let rules =
        tariff.terms.direct_debit.as_ref().ok_or_else(|| not_under(tariff, "a direct-debit reduction"))?;
    let mandate = Mandate {
        rules,
        tariff,
        with_plan: !held.as_member.unwrap_or(line != sub.holder),
        signed: held.granted,
        currency: account.currency_on(held.granted),
        amount: held
            .amount
            .unwrap_or(tariff.stated(rules.amount, account.period_of(held.granted).first_day())),
        cancelled: held.cancelled,
        recovered: held.paid_back,
        has_device: false,
    };
    Ok((line, mandate))
}

fn held_withdrawable<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    held: &WithdrawableChange,
) -> Billing<Withdrawable<'c>> {
    let tariff = plan_or_own(account, sub, &held.plan)?;
    let rule_of =
        |tariff: Tariff<'c>| Some(tariff.terms.plan_change.phone.as_ref()?.withdrawal.as_ref()?.rule);
    let mandates = held
        .direct_debit_reductions
        .iter()
        .map(|held| held_mandate(account, sub, held))
        .collect::<Billing<_>>()?;
    let mut freed = Vec::new();
    for (id, commitment) in &held.freed {
        freed.push((sub.known_line(Some(id))?, held_commitment(account, sub, commitment, true)?));
    }
    Ok(Withdrawable {
        freed,
        rule: held
            .rule
            .or(rule_of(sub.tariff))
            .or(rule_of(tariff))
            .ok_or_else(|| not_under(tariff, "a right to withdraw"))?,
        last_day: held.until,
        requested_on: held.requested,
        tariff,
        requested_in: held.after_another.then_some(account.period),
        commitment: held
            .commitment
            .as_ref()
            .map(|held| held_commitment(account, sub, held, false))
            .transpose()?,
        signs: held.signed,
        mandates,
        fee_discount: held
            .fee_discount
            .as_ref()
            .map(|held| held_fee_discount(account, sub, held))
            .transpose()?,
        members: held.members.clone(),
        fee_correction: held.fee_correction,
        change_fee: held.change_fee,
        unpriced: None,
    })
}
