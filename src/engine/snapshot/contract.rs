//! Commitments, devices and plan changes, as an opening has them.

use super::view::{View, unless};
use crate::domain::{
    HeldApp, HeldBenefit, HeldCommitment, HeldDevice, HeldFeeDiscount, HeldLimits, HeldReduction, Period,
    WithdrawableChange,
};
use crate::engine::state::{Commitment, Line, Mandate, RunningDiscount, Withdrawable};

pub fn written_commitment<'c>(
    view: View<'_, 'c>,
    commitment: &Commitment<'c>,
    of_member: bool,
) -> HeldCommitment {
    let (trial, budget) = (commitment.trial.as_ref(), commitment.budget.as_ref());
    HeldCommitment {
        from: Some(commitment.start),
        until: commitment.last_day,
        discount: commitment.discount,
        service_discount: commitment.service_discount,
        months: unless(commitment.months, Commitment::months_from(commitment.start, commitment.last_day)),
        plan: view.plan(commitment.signed),
        iphone: commitment.iphone,
        plan_changed: unless(commitment.changed, commitment.signed != view.sub.tariff),
        moved_down_in: commitment.downgraded.map(Period::name),
        trial: trial.is_some(),
        trial_warned: trial.map(|trial| trial.warning.is_none()),
        budget_left: budget.and_then(|fund| fund.left),
        budget_used: budget.map(|fund| fund.used),
        as_member: unless(commitment.as_member, of_member),
        earlier: commitment.earlier.iter().map(|older| written_commitment(view, older, of_member)).collect(),
    }
}

pub fn written_fee_discount<'c>(view: View<'_, 'c>, discount: &RunningDiscount<'c>) -> HeldFeeDiscount {
    HeldFeeDiscount {
        from: discount.first_day,
        until: discount.last_day,
        plan: view.plan(discount.signed),
        granted_in: unless(discount.granted_in, view.account.period_of(discount.first_day).plus(-1))
            .map(Period::name),
        by_instalments: discount.by_instalments,
        lapsed: discount.lapsed,
    }
}

pub fn written_devices(view: View<'_, '_>) -> Vec<HeldDevice> {
    let written = |(line, index): (usize, usize)| {
        let device = &view.sub.lines[line].devices[index];
        HeldDevice {
            line: view.line(line),
            instalment: device.instalment,
            remainder: device.remainder,
            instalments_left: device.instalments_left,
            starts_next_period: device.first_period > view.account.period,
            rule: device.rule,
            benefit: device.benefit.as_ref().map(|benefit| HeldBenefit {
                amount: benefit.amount,
                bought: benefit.bought.name(),
                plan: view.plan(benefit.tariff),
                reduction: benefit.stacked,
                paid_at_once: benefit.outright,
                benefit_on: benefit
                    .elsewhere
                    .iter()
                    .map(|(tariff, amount)| (tariff.plan.id.clone(), *amount))
                    .collect(),
            }),
        }
    };
    view.sub.devices_in_order().into_iter().map(written).collect()
}

pub fn written_mandates<'c>(view: View<'_, 'c>, mandates: &[(usize, Mandate<'c>)]) -> Vec<HeldReduction> {
    let written = |(line, mandate): &(usize, Mandate<'c>)| HeldReduction {
        granted: mandate.signed,
        line: view.line(*line),
        as_member: unless(!mandate.with_plan, *line != view.sub.holder),
        plan: view.plan(mandate.tariff),
        amount: Some(mandate.amount),
        cancelled: mandate.cancelled,
        paid_back: mandate.recovered,
    };
    mandates.iter().map(written).collect()
}

pub fn written_apps(view: View<'_, '_>) -> Vec<HeldApp> {
    let written = |(index, line): (usize, &Line<'_>)| {
        let app = line.app.as_ref()?;
        Some(HeldApp {
            app: app.name.clone(),
            since: app.since,
            line: view.line(index),
            switched_off: !app.on,
        })
    };
    view.sub.lines.iter().enumerate().filter_map(written).collect()
}

pub fn written_limits(view: View<'_, '_>) -> Vec<HeldLimits> {
    let limited =
        view.sub.lines.iter().enumerate().filter(|(_, line)| line.is_member() && !line.limits.is_empty());
    limited
        .map(|(index, Line { limits, .. })| HeldLimits {
            line: view.line(index),
            caps: limits.caps.clone(),
            barred: limits.barred.clone(),
        })
        .collect()
}

pub fn written_withdrawable<'c>(view: View<'_, 'c>, change: &Withdrawable<'c>) -> WithdrawableChange {
    WithdrawableChange {
        requested: change.requested_on,
        until: change.last_day,
        plan: view.plan(change.tariff),
        rule: Some(change.rule),
        after_another: change.requested_in == Some(view.account.period),
        members: change.members.clone(),
        signed: change.signs,
        freed: change
            .freed
            .iter()
            .map(|(line, held)| (view.sub.lines[*line].id.clone(), written_commitment(view, held, true)))
            .collect(),
        commitment: change.commitment.as_ref().map(|commitment| written_commitment(view, commitment, false)),
        direct_debit_reductions: written_mandates(view, &change.mandates),
        fee_discount: change.fee_discount.as_ref().map(|discount| written_fee_discount(view, discount)),
        fee_correction: change.fee_correction,
        change_fee: change.change_fee,
    }
}
