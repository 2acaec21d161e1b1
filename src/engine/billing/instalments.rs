//! A period's instalments.

use crate::domain::{LineKind, Share};
use crate::engine::ledger::{Ledger, shown};
use crate::engine::state::{AccountState, Benefit, Days, Subscription};

pub fn bill_instalments<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, ledger: &mut Ledger) {
    let period = account.period;
    let (reading, runs) = (sub.readings().instalment_remainder, sub.contract_days(account) != Days::NONE);
    for (line, index) in sub.devices_in_order() {
        if !runs && sub.lines[line].onward.is_none() {
            continue;
        }
        let device = &mut sub.lines[line].devices[index];
        if device.has_instalments() && device.first_period <= period {
            let (amount, left, rule) =
                (device.take_instalment(reading), device.instalments_left, device.rule);
            ledger.charge(sub, LineKind::Instalment, amount, rule, || {
                format!("an instalment, with {left} to follow")
            });
        }
        let is_plan_known = runs && sub.lines[line].is_member();
        if let Some(benefit) = sub.lines[line].devices[index].benefit_in(period).filter(|_| is_plan_known) {
            bill_plan_difference(sub, ledger, line, benefit);
        }
    }
    for line in &mut sub.lines {
        line.devices.retain(|device| device.has_instalments() || device.benefit_in(period).is_some());
    }
}

fn bill_plan_difference<'c>(sub: &Subscription<'c>, ledger: &mut Ledger, line: usize, benefit: &Benefit<'c>) {
    let here = benefit.elsewhere.iter().find(|(plan, _)| *plan == sub.lines[line].plan_beside(sub.tariff));
    let (Some(&(_, here)), Some(rule)) = (here, benefit.rules.plan_change_rule) else { return };
    let (granted, months) = (benefit.amount, benefit.rules.months);
    let kind = if here > granted { LineKind::Discount } else { LineKind::Instalment };
    ledger.charge(sub, kind, (granted - here).share(Share::of(1u32, months)), rule, || {
        format!("a benefit of {} less {} on this plan, over {months} months", shown(granted), shown(here))
    });
}
