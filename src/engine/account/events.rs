//! Starts subscriptions, and puts requests to them.

use super::clock::Running;
use super::routing::is_held_elsewhere;
use crate::domain::{Action, Event, RuleId};
use crate::engine::error::{Billing, BillingError, Halt, Verdict};
use crate::engine::ledger::Ledger;
use crate::engine::requests::{
    activate, carry_out, change_direct_debit, decide, gather_debts, move_in, open,
};
use crate::engine::state::Subscription;

/// A request's verdict, with the rule to name if it has none of its own.
pub struct Answer {
    pub verdict: Verdict,
    pub general_rule: Option<RuleId>,
}

/// Starts a subscription. An opening is no request, so it gets no answer.
pub fn start_subscription(
    running: &mut Running<'_>,
    ledger: &mut Ledger,
    event: &Event,
    plan: &str,
) -> Billing<Option<Answer>> {
    let Running { state: account, subs, .. } = running;
    let (line, number, today) = (event.line.as_deref(), subs.len(), account.today);
    if number > 0 && line.is_none() {
        let cause = "the account is already activated; use `change-plan`, or name another `line`";
        return Err(BillingError::senseless(cause));
    }
    let mut sub = Subscription::new(number, account.plan_in_market(plan)?, today, line);
    ledger.hold(number + 1);
    let verdict = match &event.action {
        Action::Activate(request) => Some(activate(account, &mut sub, ledger, request, line.is_some())),
        Action::Opening(opening) => {
            open(account, &mut sub, ledger, opening, line.is_some()).map(|()| None)?
        }
        _ => None,
    };
    let is_taken = |id: &&str| {
        (verdict.is_some() || sub.serves(id, today)) && is_held_elsewhere(subs, number, id, today)
    };
    if let Some(id) = event.lines_brought().find(is_taken) {
        return Err(BillingError::senseless(format!("line `{id}` is already activated; use `change-plan`")));
    }
    let general_rule = sub.terms().general_rule;
    if verdict.as_ref().is_none_or(Result::is_ok) {
        subs.push(sub);
        gather_debts(account, subs);
    }
    ledger.hold(subs.len());
    Ok(verdict.map(|verdict| Answer { verdict, general_rule }))
}

/// A request that was carried out gets no answer.
pub fn put_request(
    running: &mut Running<'_>,
    ledger: &mut Ledger,
    event: &Event,
    index: usize,
) -> Billing<Option<Answer>> {
    let Running { state: account, subs, .. } = running;
    let general_rule = subs[index].terms().general_rule;
    if matches!(event.action, Action::CancelDirectDebit | Action::StartDirectDebit) && !event.carried_out {
        subs[index].known_line(event.line.as_deref())?;
        let verdict = change_direct_debit(account, subs, ledger, event.action == Action::CancelDirectDebit);
        return Ok(Some(Answer { verdict, general_rule }));
    }
    // The operator's records may move a line on its last day elsewhere.
    let free_on = account.today.plus_days(event.carried_out.into());
    let taken = event.lines_brought().find(|id| is_held_elsewhere(subs, index, id, free_on));
    let line = event.line.as_deref();
    let leads =
        |sub: &Subscription<'_>| sub.end.is_none() && Some(sub.lines[sub.holder].id.as_str()) == taken;
    let verdict = match (taken, event.carried_out) {
        (Some(id), true) => {
            return Err(BillingError::senseless(format!("line `{id}` is in another subscription")));
        }
        (None, true) => carry_out(account, &mut subs[index], ledger, line, &event.action).map(|()| None)?,
        (Some(_), false) => Some(match (&event.action, subs.iter().position(leads)) {
            (Action::AddMember(joining), Some(own)) => move_in(account, subs, ledger, (own, index), joining),
            _ => Err(Halt::Refused(None)),
        }),
        (None, false) => Some(decide(account, &mut subs[index], ledger, line, &event.action)),
    };
    if subs.len() > 1 {
        gather_debts(account, subs);
    }
    Ok(verdict.map(|verdict| Answer { verdict, general_rule: subs[index].terms().general_rule }))
}
