//! What is left of an allowance at a period's end.

use super::balance::{balance_in, counter_key};
use super::size::{UNLIMITED, latest_in_force};
use crate::domain::CarriedOver;
use crate::engine::error::{Billing, BillingError};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Subscription};
use crate::spec::{Allowance, Rollover};

/// Keeps what the plan of the period's last day lets each line carry on. The rest lapses.
pub fn carry_over<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
) -> Billing<()> {
    let (mut kept, is_known) = (Vec::new(), account.usage_from <= Some(account.first_day));
    for line in (0..sub.lines.len())
        .filter(|&line| is_known && sub.lines[line].is_member() && !sub.lines[line].is_prepaid())
    {
        let tariff = sub.tariff_of(line);
        for allowance in &tariff.plan.allowances {
            let Some(rollover) = tariff.rollover(allowance) else { continue };
            let in_force = latest_in_force(account, sub, tariff, |other| other.key() == allowance.key());
            let is_own = counter_key(tariff, allowance) == allowance.key()
                && (line == sub.holder || !sub.is_shared(allowance.of));
            if is_own && in_force.is_some_and(|it| std::ptr::eq(it, allowance)) {
                ledger.cite(rollover.rule);
                kept.push((line, allowance.of, left_over(account, sub, line, allowance, rollover)?));
            }
        }
    }
    sub.group.pool.carried_over.clear();
    sub.lines.iter_mut().for_each(|line| line.meter.carried_over.clear());
    kept.into_iter().for_each(|(line, bucket, left)| sub.meter_mut(line, bucket).carried_over.extend(left));
    Ok(())
}

fn left_over<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    line: usize,
    allowance: &'c Allowance,
    rollover: Rollover,
) -> Billing<Vec<CarriedOver>> {
    let (tariff, period, of) = (sub.tariff_of(line), account.period.name(), allowance.key());
    let unused = balance_in(account, sub, line, allowance.of, Some(allowance))?.in_plan;
    let mut left =
        Vec::from_iter(sub.meter(line, allowance.of).carried_over.iter().filter(|it| it.of == of).cloned());
    left.push(CarriedOver {
        of: of.to_owned(),
        left: unused,
        until: period.plus(rollover.periods.min(Rollover::FOR_GOOD).cast_signed()),
    });
    let ceiling =
        rollover.ceiling.map_or(Ok(UNLIMITED), |size| tariff.quantity(allowance.of, size, account.today));
    let mut room = ceiling.map_err(|price| BillingError::no_price(price, tariff, account.today))?;
    left.retain(|part| part.until > period && unused != UNLIMITED);
    for part in left.iter_mut().rev() {
        part.left = part.left.min(room);
        room -= part.left;
    }
    left.retain(|part| part.left > 0);
    Ok(left)
}
