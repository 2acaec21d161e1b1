//! Who may have a plan, and with how many lines.

use crate::domain::{Action, Offer};
use crate::engine::error::{Billing, BillingError, Check};
use crate::engine::fees::is_on_sale;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Subscription};
use crate::spec::{PlanClass, Tariff};

pub fn check_on_sale<'c>(account: &AccountState<'c>, ledger: &mut Ledger, tariff: Tariff<'c>) -> Check {
    ledger.require(is_on_sale(account, tariff), tariff.plan.closed.as_ref().map(|closed| closed.rule))
}

/// `already_held` is for a plan that the customer had before the history starts.
pub fn check_entry<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    tariff: Tariff<'c>,
    offer: &Offer,
    already_held: bool,
) -> Check {
    check_open_to(account, sub, ledger, tariff, already_held)?;
    match &tariff.terms.entry.required_commitment {
        Some(required) => ledger.require(offer.commitment_months == required.months, required.rule),
        None => Ok(()),
    }
}

/// Whether this customer may come to the plan's terms today.
pub fn check_open_to<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    tariff: Tariff<'c>,
    already_held: bool,
) -> Check {
    let (entry, today) = (&tariff.terms.entry, account.today);
    if let Some(window) = &entry.window {
        match &tariff.plan.earlier_edition {
            Some(earlier) if already_held && today < window.from => {
                ledger.require(today >= earlier.from, earlier.rule)?
            }
            _ => ledger.require(
                today >= window.from && window.until.is_none_or(|last| today <= last),
                window.rule,
            )?,
        }
    }
    ledger.require_under(entry.private_only_rule, !sub.business)
}

/// Whether a plan can hold more than one line.
pub fn takes_lines(tariff: Tariff<'_>) -> bool {
    tariff.terms.group.is_some() || (tariff.terms.name_only && tariff.plan.class == PlanClass::Group)
}

/// Whether a change takes the holder to a plan for one line, under terms that let every line leave.
pub fn splits_group(sub: &Subscription<'_>, to: Tariff<'_>) -> bool {
    !takes_lines(to) && sub.terms().group.as_ref().is_some_and(|group| group.leaving.is_some())
}

/// Whether a plan can hold this many lines.
pub fn check_size(ledger: &mut Ledger, tariff: Tariff<'_>, postpaid: u32, prepaid: u32) -> Check {
    let Some(group) = &tariff.terms.group else {
        return ledger.require(takes_lines(tariff) || postpaid + prepaid == 1, None);
    };
    ledger.require(prepaid == 0 || tariff.terms.prepaid.is_some(), None)?;
    if let Some(limit) = &tariff.plan.lines {
        if postpaid > limit.postpaid || prepaid > limit.prepaid {
            ledger.cite(group.overflow_rule);
        }
        ledger.require(postpaid <= limit.postpaid, limit.rule)?;
        if prepaid > 0 {
            ledger.require(prepaid <= limit.prepaid, limit.prepaid_rule.unwrap_or(limit.rule))?;
        }
    }
    if prepaid > 0 {
        ledger.require_under(group.prepaid_ratio_rule, prepaid <= postpaid)?;
    }
    match &group.minimum {
        Some(minimum) => ledger.require(postpaid >= minimum.postpaid, minimum.rule),
        None => Ok(()),
    }
}

/// Notes when terms are applied before their one known edition took effect.
pub fn note_edition<'c>(account: &AccountState<'c>, ledger: &mut Ledger, tariff: Tariff<'c>) {
    let Some(edition) = &tariff.terms.edition else { return };
    ledger.cite(edition.rule);
    if account.today < edition.from && !ledger.before_edition.contains(&tariff.terms.id) {
        ledger.before_edition.push(tariff.terms.id.clone());
    }
}

/// Taking one line's request for the whole account's would bill all the others wrongly.
pub fn check_asked_by_holder(sub: &Subscription<'_>, line: usize, action: &Action) -> Billing<()> {
    let is_for_all =
        matches!(action, Action::ChangePlan(_) | Action::Suspend | Action::Resume | Action::Terminate { .. });
    if is_for_all && line != sub.holder {
        let (kind, id) = (action.kind(), &sub.lines[line].id);
        return Err(BillingError::senseless(format!(
            "`{kind}` is for the whole account, and `{id}` is not the holder's line; \
             leave `line` out, or use `remove-member`"
        )));
    }
    Ok(())
}

/// The lines must fit the present plan, and one that is waiting too.
pub fn check_room(sub: &Subscription<'_>, ledger: &mut Ledger, postpaid: u32, prepaid: u32) -> Check {
    check_size(ledger, sub.tariff, postpaid, prepaid)?;
    match sub.changes.pending.as_ref().map(|pending| (pending.to, pending.members.len() as u32)) {
        Some((to, arriving)) if !splits_group(sub, to) => {
            check_size(ledger, to, postpaid + arriving, prepaid)
        }
        _ => Ok(()),
    }
}

pub fn check_business_plan<'c>(
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
    is_business: bool,
) -> Check {
    let rule = sub.terms().group.as_ref().and_then(|group| group.business_plan_rule);
    ledger.require_under(rule.filter(|_| to.plan.class == PlanClass::Business), is_business)
}
