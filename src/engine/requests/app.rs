//! Choosing the app whose traffic draws no data.

use crate::engine::allowances::app_offer;
use crate::engine::error::{Halt, Verdict};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, ChosenApp, Subscription};

pub fn choose_app<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    app: Option<&str>,
) -> Verdict {
    let rules = sub.terms().free_app.as_ref().ok_or(Halt::Refused(None))?;
    let Some(name) = app else {
        ledger.require(sub.lines[line].app.as_ref().is_some_and(|chosen| chosen.on), rules.request_rule)?;
        sub.lines[line].app.iter_mut().for_each(|chosen| chosen.on = false);
        return Ok(rules.request_rule);
    };
    ledger.require(app_offer(sub, line).is_some() && !sub.lines[line].is_prepaid(), rules.rule)?;
    if let Some(closed) = &rules.closed {
        ledger.require(account.today < closed.from, closed.rule)?;
    }
    if let Some(since) = sub.lines[line].app.as_ref().map(|chosen| chosen.since) {
        ledger.require(account.today >= since.plus_months(rules.swap_after.months), rules.swap_after.rule)?;
    }
    ledger.cite(rules.request_rule);
    sub.lines[line].app = Some(ChosenApp { name: name.to_owned(), since: account.today, on: true });
    Ok(Some(rules.rule))
}
