//! What falls due early on a device: its instalments, and the benefit not yet earned.

use crate::domain::{LineKind, Money, RuleId, Share};
use crate::engine::error::Verdict;
use crate::engine::ledger::{Ledger, shown};
use crate::engine::state::{AccountState, Benefit, Device, Subscription};
use crate::spec::{HandsetBenefitBasis, InstalmentRemainder, TerminationMonth};

/// Bills at once every instalment that is left on the devices that `chosen` picks, by line and device.
pub fn call_in_instalments<'c>(
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    rule: Option<RuleId>,
    chosen: impl Fn(usize, &Device<'c>) -> bool,
) {
    for (line, index) in sub.devices_in_order() {
        let device = &mut sub.lines[line].devices[index];
        if device.has_instalments() && chosen(line, device) {
            let (sum, each, count) = (device.outstanding(), device.instalment, device.instalments_left);
            (device.instalments_left, device.remainder) = (0, Money::ZERO);
            ledger.charge(sub, LineKind::Instalment, sum, rule, || {
                format!("the {count} remaining instalments of {}", shown(each))
            });
        }
    }
}

pub fn pay_off_device(sub: &mut Subscription<'_>, ledger: &mut Ledger, line: usize) -> Verdict {
    let rule = sub.terms().devices.benefit.as_ref().and_then(|rules| rules.pay_off_rule);
    ledger.require(sub.lines[line].devices.iter().any(Device::has_instalments), rule)?;
    call_in_instalments(sub, ledger, rule, |owner, _| owner == line);
    Ok(rule)
}

/// A line that moves to another account takes its devices along after this period's instalment.
pub fn hand_over_devices<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, line: usize) {
    for device in &mut sub.lines[line].devices {
        let kept = device.instalments_left.min(u32::from(device.first_period <= account.period));
        if kept == 0
            || (kept < device.instalments_left
                && sub.tariff.readings.instalment_remainder != InstalmentRemainder::First)
        {
            device.remainder = Money::ZERO;
        }
        device.instalments_left = kept;
        device.benefit = None;
    }
}

pub fn settle_devices_on_exit<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    lines: &[usize],
) -> Option<RuleId> {
    let mut rule = None;
    for (line, index) in sub.devices_in_order().into_iter().filter(|(line, _)| lines.contains(line)) {
        if let Some(benefit) = &sub.lines[line].devices[index].benefit {
            claw_back_benefit(account, sub, ledger, benefit, benefit.rules.clawback_rule);
            rule = Some(benefit.rules.clawback_rule);
        }
    }
    let due_rule = sub.terms().devices.benefit.as_ref().map(|rules| rules.instalments_due_rule);
    call_in_instalments(sub, ledger, due_rule, |line, _| lines.contains(&line));
    rule
}

/// A new device ends the benefit of the line's old one.
pub fn settle_replaced_device<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
) -> Option<RuleId> {
    let is_replaced = |device: &Device<'c>| device.benefit_in(account.period).is_some();
    let index = sub.lines[line].devices.iter().position(is_replaced)?;
    let benefit = sub.lines[line].devices[index].benefit.as_ref()?;
    let rules = benefit.rules;
    claw_back_benefit(account, sub, ledger, benefit, rules.new_device_charge_rule);
    call_in_instalments(sub, ledger, Some(rules.new_device_charge_rule), |owner, device| {
        owner == line && is_replaced(device)
    });
    sub.lines[line].devices[index].benefit = None;
    ledger.cite(rules.new_device_rule)
}

fn claw_back_benefit<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    benefit: &Benefit<'c>,
    rule: RuleId,
) {
    let period = account.period;
    let (rules, outright, later) = (benefit.rules, benefit.outright, benefit.months_after(period));
    let granted = benefit.amount + benefit.stacked;
    let this_month = match benefit.tariff.readings.termination_month {
        TerminationMonth::Excluded => 0,
        TerminationMonth::Counted => period.days(),
        TerminationMonth::ByDays => account.last_day.days_since(account.today).unsigned_abs(),
    };
    // In days of this month, so that the division comes last.
    let unserved = later.map_or(0, |later| later * period.days() + this_month);
    let amount = match benefit.tariff.readings.handset_benefit_basis {
        HandsetBenefitBasis::Whole if unserved > 0 => granted,
        _ => granted.share(Share::of(unserved, rules.months * period.days())),
    };
    ledger.decide_if(!amount.is_zero(), rules.outright_rule.filter(|_| outright));
    ledger.charge(sub, LineKind::Clawback, amount, rule, || {
        format!(
            "a benefit of {} with {} of {} months to come",
            shown(granted),
            later.unwrap_or(0),
            rules.months
        )
    });
}
