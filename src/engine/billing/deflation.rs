//! The cut in fees that is owed after deflation.

use crate::engine::fees::{NO_CHANGE, adjust, cut_deadline, is_outside_band, last_indexed};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Subscription};

/// At a month's close, makes a cut whose deadline fell in that month and that nobody made.
pub fn cut_for_deflation<'c>(account: &mut AccountState<'c>, sub: &Subscription<'c>, ledger: &mut Ledger) {
    let Some(rules) = &sub.terms().indexation else { return };
    let period = account.period;
    let owed = account
        .cpi()
        .iter()
        .filter(|rate| rate.percent < NO_CHANGE)
        .filter_map(|&rate| Some((rate, cut_deadline(&rate, rules)?)));
    let Some((rate, (deadline, rule))) =
        { owed }.find(|&(_, (deadline, _))| period.contains(deadline) && sub.start <= deadline)
    else {
        return;
    };
    let is_made = last_indexed(account, sub).is_some_and(|last| last.made >= rate.published);
    ledger.cite(rules.starts().rule);
    ledger.cite(rules.band().rule);
    if rate.year + 1 >= rules.starts().from.year() && is_outside_band(sub, rate.percent, rules) && !is_made {
        ledger.cite(rule);
        adjust(account, sub, ledger, period, deadline, rate.percent, Some(rules.deflation_rule));
    }
}
