//! Sends a request to the rule that decides it.

use super::app::choose_app;
use super::commitment::{commit, transfer};
use super::device_debts::pay_off_device;
use super::devices::buy_device;

use super::early_upgrade::upgrade_early;
use super::eligibility::check_asked_by_holder;
use super::exit::{terminate, terminate_line};
use super::indexation::index_prices;
use super::joining::{add_member, join_group};
use super::leaving::remove_member;
use super::limits::{bar_service, set_cap};
use super::options::{add_option, bar_options, remove_option};
use super::plan_change::change_plan;
use super::suspension::{resume, suspend};
use super::top_up::top_up;
use super::withdrawal::withdraw;
use crate::domain::{Action, LineKind};
use crate::engine::error::{Billing, BillingError, Verdict};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Subscription};

pub fn decide<'c>(
    account: &mut AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: Option<&str>,
    action: &Action,
) -> Verdict {
    sub.this_period.precedents.clear();
    if let Action::AddMember(joining) = action {
        return add_member(account, sub, ledger, line, joining);
    }
    let line = sub.known_line(line)?;
    check_plans_exist(account, action)?;
    let has_gone_on = sub.has_gone_on(line, account.today);
    let is_in_service =
        sub.lines[line].is_member() && (sub.end.is_none() || sub.is_joining_group(account.today));
    match *action {
        Action::Terminate { reason } if has_gone_on || line != sub.holder => {
            ledger.require(has_gone_on || is_in_service, None)?;
            return terminate_line(account, sub, ledger, line, reason);
        }
        Action::PayOffDevice if has_gone_on => return pay_off_device(sub, ledger, line),
        _ if has_gone_on => {}
        _ => check_asked_by_holder(sub, line, action)?,
    }
    // A move into a group that is waiting leaves no room for another change.
    let changes_plan = matches!(
        action,
        Action::ChangePlan(_) | Action::JoinGroup { .. } | Action::EarlyUpgrade { .. } | Action::Withdraw
    );
    ledger.require(is_in_service && !(changes_plan && sub.end.is_some()), None)?;
    match action {
        Action::ChangePlan(request) => change_plan(account, sub, ledger, request),
        Action::Withdraw => withdraw(account, sub, ledger),
        Action::Commit(offer) => commit(account, sub, ledger, line, offer),
        Action::JoinGroup { plan } => join_group(account, sub, ledger, plan),
        Action::RemoveMember(leaving) => remove_member(account, sub, ledger, line, leaving),
        Action::TopUp { amount, valid_days } => top_up(account, sub, ledger, line, *amount, *valid_days),
        Action::AddOption { option } => add_option(account, sub, ledger, line, option),
        Action::RemoveOption { option } => remove_option(account, sub, ledger, line, option),
        Action::BarOptions { barred } => bar_options(account, sub, ledger, line, *barred),
        Action::SetCap(cap) => set_cap(&mut sub.lines[line], ledger, *cap),
        Action::BarService { service, barred } => {
            bar_service(&mut sub.lines[line], ledger, *service, *barred)
        }
        Action::ChooseApp { app } => choose_app(account, sub, ledger, line, app.as_deref()),
        Action::BuyDevice(purchase) => buy_device(account, sub, ledger, line, purchase),
        Action::EarlyUpgrade { device, plan } => {
            upgrade_early(account, sub, ledger, line, device, plan.as_deref())
        }
        Action::PayOffDevice => pay_off_device(sub, ledger, line),

        Action::Transfer { keeps_direct_debit } => transfer(account, sub, ledger, *keeps_direct_debit),
        Action::Charge { amount } => {
            let rule = sub.terms().minimum_spend.as_ref().and_then(|minimum| minimum.excluded_rule);
            ledger.charge(sub, LineKind::Other, *amount, rule, || "a one-off charge".into());
            Ok(rule)
        }
        Action::Suspend => suspend(account, sub, ledger),
        Action::Resume => resume(account, sub, ledger),
        Action::Terminate { reason } => terminate(account, sub, ledger, *reason),
        Action::IndexPrices { percent } => index_prices(account, sub, ledger, *percent),
        Action::CancelDirectDebit
        | Action::StartDirectDebit
        | Action::Activate(_)
        | Action::Opening(_)
        | Action::AddMember(_)
        | Action::Usage(_)
        | Action::Pay => {
            Err(BillingError::senseless("the line is already activated; use `change-plan`").into())
        }
    }
}

/// An unknown plan is an error even in a request that would be refused for another reason.
fn check_plans_exist(account: &AccountState<'_>, action: &Action) -> Billing<()> {
    let named = match action {
        Action::ChangePlan(change) => {
            [Some(&change.plan), change.members_plan.as_ref(), change.interim_plan.as_ref()]
        }
        Action::JoinGroup { plan } => [Some(plan), None, None],
        Action::RemoveMember(leaving) => [leaving.plan.as_ref(), leaving.remaining_plan.as_ref(), None],
        Action::EarlyUpgrade { plan, .. } => [plan.as_ref(), None, None],
        _ => return Ok(()),
    };
    named.into_iter().flatten().try_for_each(|id| account.plan_named(id).map(drop))
}
