//! The cut in fees that is owed after deflation.

use crate::domain::CpiRate;
use crate::engine::fees::{NO_CHANGE, adjust, cut_deadline, is_outside_band, last_indexed};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Subscription};

/// At a month's close, makes a cut whose deadline fell in that month and that nobody made.
pub fn cut_for_deflation<'c>(account: &mut AccountState<'c>, sub: &Subscription<'c>, ledger: &mut Ledger) {
    let Some(rules) = &sub.terms().indexation else { return };
    let period = account.period;
    let is_due = |rate: &&CpiRate| {
        let deadline = cut_deadline(rate, rules);
        rate.percent < NO_CHANGE && period.contains(deadline) && sub.start <= deadline
    };
    let Some(&rate) = account.cpi().iter().find(is_due) else { return };
    let is_made = last_indexed(account, sub).is_some_and(|last| last.made >= rate.published);
    ledger.cite(rules.starts.rule);
    ledger.cite(rules.band.rule);
    if rate.year + 1 >= rules.starts.from.year() && is_outside_band(sub, rate.percent, rules) && !is_made {
        ledger.cite(rules.deflation_deadline.rule);
        adjust(
            account,
            sub,
            ledger,
            period,
            cut_deadline(&rate, rules),
            rate.percent,
            Some(rules.deflation_rule),
        );
    }
}
