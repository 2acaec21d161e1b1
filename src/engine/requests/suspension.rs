//! Suspending a subscription, and resuming it.

use crate::engine::error::Verdict;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Days, Subscription};

pub fn suspend<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, ledger: &mut Ledger) -> Verdict {
    ledger.require(sub.suspended_since.is_none(), None)?;
    sub.suspended_since = Some(account.today);
    sub.this_period.suspended = sub.this_period.suspended | Days::from(account.today, account.period);
    Ok(sub.terms().commitment.suspension_rule)
}

pub fn resume<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, ledger: &mut Ledger) -> Verdict {
    ledger.require(sub.suspended_since.is_some(), None)?;
    let rule = sub.terms().commitment.suspension_rule;
    if sub.running_commitment(account).is_some() {
        ledger.cite(rule);
    }
    let since = sub.suspended_since.take().unwrap_or(account.today);
    let of_members = sub.lines.iter_mut().filter_map(|line| line.commitment.as_mut());
    for commitment in of_members.chain(&mut sub.commitment) {
        commitment.for_each_part(|part| part.last_day = part.extended(sub.tariff, since, account.today));
    }
    sub.this_period.suspended = sub.this_period.suspended & !Days::from(account.today, account.period);
    Ok(rule)
}
