//! A period's instalments.

use crate::domain::{LineKind, Share};
use crate::engine::ledger::{Ledger, shown};
use crate::engine::state::{AccountState, Benefit, Subscription};

pub fn bill_instalments<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, ledger: &mut Ledger) {
    let period = account.period;
    for (line, index) in sub.devices_in_order() {
        let device = &mut sub.lines[line].devices[index];
        if device.has_instalments() && device.first_period <= period {
            device.instalments_left -= 1;
            let (amount, left, rule) = (device.instalment, device.instalments_left, device.rule);
            ledger.charge(sub, LineKind::Instalment, amount, rule, || {
                format!("an instalment, with {left} to follow")
            });
        }
        if let Some(benefit) = sub.lines[line].devices[index].benefit_in(period) {
            bill_plan_difference(sub, ledger, benefit);
        }
    }
    for line in &mut sub.lines {
        line.devices.retain(|device| device.has_instalments() || device.benefit_in(period).is_some());
    }
}

fn bill_plan_difference<'c>(sub: &Subscription<'c>, ledger: &mut Ledger, benefit: &Benefit<'c>) {
    let here = benefit.elsewhere.iter().find(|(plan, _)| *plan == sub.tariff);
    let (Some(&(_, here)), Some(rule)) = (here, benefit.rules.plan_change_rule) else { return };
    let (granted, months) = (benefit.amount, benefit.rules.months);
    let kind = if here > granted { LineKind::Discount } else { LineKind::Instalment };
    ledger.charge(sub, kind, (granted - here).share(Share::of(1u32, months)), rule, || {
        format!("a benefit of {} less {} on this plan, over {months} months", shown(granted), shown(here))
    });
}
