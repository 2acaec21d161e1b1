//! Starts a subscription at a customer's request.

use super::commitment::{bind_further_lines, bind_new_customer, check_offer, sign};
use super::eligibility::{check_entry, check_on_sale, check_size, note_edition};
use super::members::admit;
use super::opening::open;
use crate::domain::{Activation, Opening};
use crate::engine::error::{BillingError, Verdict};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Pending, Subscription};
use crate::spec::CycleStart;

pub fn activate<'c>(
    account: &mut AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    request: &Activation,
    names_holder: bool,
) -> Verdict {
    (sub.business, sub.existing_customer) = (request.business, request.existing_customer);
    let tariff = sub.tariff;
    let old_plan = account.plan_if_named(request.from_plan.as_deref())?;
    if let Some(twice) = sub.first_repeated(&request.members) {
        return Err(BillingError::senseless(format!("line `{twice}` is named twice")).into());
    }
    if tariff.terms.cycle == CycleStart::Activation && account.today != account.first_day && !request.assumed
    {
        let (plan, day) = (&tariff.plan.id, account.today.of_month());
        let cause = format!(
            "the periods of `{plan}` start on the day of activation, so the account's `cycle_day` must be {day}"
        );
        return Err(BillingError::senseless(cause).into());
    }
    if request.assumed {
        sub.start_is_assumed = true;
        open(account, sub, ledger, &Opening::assumed(request, account.today), names_holder)?;
    } else {
        if !sub.existing_customer {
            check_on_sale(account, ledger, tariff)?;
        }
        check_entry(account, sub, ledger, tariff, &request.offer, sub.existing_customer)?;
        check_offer(account, ledger, tariff, &request.offer)?;
        check_size(ledger, tariff, request.members.len() as u32 + 1, 0)?;
    }
    let split = tariff.terms.entry.from_group_bill.as_ref();
    if let Some(old_plan) = old_plan {
        ledger.require(
            split.is_some() && old_plan.market.id == tariff.market.id,
            split.map(|split| split.rule),
        )?;
    }

    for member in &request.members {
        admit(account, sub, member, false);
        ledger.cite(tariff.terms.group.as_ref().map(|group| group.rule));
    }
    sign(account, sub, ledger, tariff, &request.offer);
    if !request.assumed {
        bind_further_lines(account, sub, tariff, &request.offer, &Vec::from_iter(1..sub.lines.len()));
        bind_new_customer(account, sub, ledger);
        note_edition(account, ledger, tariff);
    }
    if let (Some(old_plan), Some(split)) = (old_plan, split) {
        ledger.decide(split.old_plan_rule);
        ledger.coverage.see(split.rule, crate::domain::Effect::Decided);
        sub.tariff = old_plan;
        sub.this_period.switch_to(account.period, old_plan, account.today);
        sub.changes.pending = Some(Pending::to(tariff));
    }
    let entry = &tariff.terms.entry;
    Ok(entry.window.as_ref().map(|window| window.rule).or(tariff
        .terms
        .edition
        .as_ref()
        .map(|edition| edition.rule)))
}
