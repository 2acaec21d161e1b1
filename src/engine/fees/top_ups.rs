//! Top-ups of prepaid members' own accounts.

use super::minimum::count_toward_minimum;
use crate::domain::{LineKind, Money, RuleId};
use crate::engine::error::Billing;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, PrepaidAccount, Subscription};
use crate::spec::{AutomaticTopUp, BilledTopUp, Price, TopUpAmount, TopUpBilling, UnpaidBillCount};

pub fn change_prepaid_account(
    sub: &mut Subscription<'_>,
    line: usize,
    change: impl FnOnce(&mut PrepaidAccount),
) {
    sub.lines[line].prepaid.as_mut().map(change);
}

pub fn top_up_all_members<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
) -> Billing<()> {
    for line in 0..sub.lines.len() {
        if sub.lines[line].is_member() {
            top_up_member(account, sub, ledger, line)?;
        }
    }
    Ok(())
}

/// The month's own top-up, which a member gets once however often it joins.
pub fn top_up_member<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
) -> Billing<()> {
    let (Some(rules), Some(own)) = (&sub.terms().prepaid, &sub.lines[line].prepaid) else { return Ok(()) };
    // An automatic top-up goes by the calendar, whatever the cycle.
    let since = if rules.automatic_top_up.is_some() {
        account.today.year_month().first_day()
    } else {
        account.first_day
    };
    if own.last_top_up >= Some(since) {
        return Ok(());
    }
    change_prepaid_account(sub, line, |own| own.last_top_up = Some(account.today));
    if let Some(top_up) = &rules.billed_top_up {
        make_billed_top_up(account, sub, ledger, line, top_up);
    }
    rules
        .automatic_top_up
        .iter()
        .try_for_each(|top_up| make_automatic_top_up(account, sub, ledger, line, top_up))
}

fn make_billed_top_up<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    rules: &BilledTopUp,
) {
    let stated = sub.tariff.stated(rules.amount, account.first_day);
    let disputed =
        rules.disputed.as_ref().map_or(stated, |other| sub.tariff.stated(other.amount, account.first_day));
    let (billed, credited) = match sub.readings().top_up_amount {
        TopUpAmount::Stated => (stated, stated),
        TopUpAmount::Disputed => (disputed, disputed),
        TopUpAmount::PayDisputed => (disputed, stated),
    };
    ledger.decide(rules.rule);
    ledger.cite(rules.disputed.as_ref().map(|other| other.rule));
    bill_top_up(account, sub, ledger, line, billed, rules.billed_rule);
    change_prepaid_account(sub, line, |own| own.statement.credited += credited);
}

pub fn bill_top_up<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    amount: Money,
    rule: RuleId,
) {
    ledger.charge(sub, LineKind::TopUp, amount, rule, || {
        format!("{}, line {}", account.today, sub.lines[line].id)
    });
    change_prepaid_account(sub, line, |own| own.billed += amount);
}

fn make_automatic_top_up<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    rules: &AutomaticTopUp,
) -> Billing<()> {
    if ledger.decide(rules.validity_rule).is_some() {
        let next_first = account.today.year_month().next().first_day();
        change_prepaid_account(sub, line, |own| own.keep_valid(next_first));
    }
    if let Some(limit) = &rules.stops_at {
        let counts_all = sub.readings().unpaid_bill_count == UnpaidBillCount::AllIssued;
        let (_, unpaid) = sub.paid_and_unpaid(account);
        let stopped = unpaid.iter().filter(|bill| counts_all || bill.due() < account.today).count()
            >= limit.bills as usize;
        if !unpaid.is_empty() {
            ledger.decide_if(stopped, limit.rule);
        }
        if stopped {
            return Ok(());
        }
    }
    let amount = account.if_billed(account.price(sub.tariff, Price::PrepaidTopUp, account.today))?;
    ledger.decide(rules.rule);
    change_prepaid_account(sub, line, |own| own.statement.credited += amount);
    let billing = sub.readings().top_up_billing;
    if billing != TopUpBilling::InMemberFee {
        bill_top_up(account, sub, ledger, line, amount, rules.rule);
    }
    if billing == TopUpBilling::CountsToMinimum {
        count_toward_minimum(sub, ledger, amount);
    }
    Ok(())
}
