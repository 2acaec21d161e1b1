//! A top-up that is asked for.

use crate::domain::Money;
use crate::engine::error::{Halt, Verdict};
use crate::engine::fees::{bill_top_up, change_prepaid_account};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Subscription};
use crate::spec::{BilledTopUp, TopUpCapScope};

pub fn top_up<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    amount: Money,
    valid_days: Option<u32>,
) -> Verdict {
    let rules =
        sub.terms().prepaid.as_ref().filter(|_| sub.lines[line].is_prepaid()).ok_or(Halt::Refused(None))?;
    let rule = if let Some(BilledTopUp { cap, .. }) = &rules.billed_top_up {
        let whole_group = sub.readings().top_up_cap_scope == TopUpCapScope::PerGroup;
        let capped = sub.lines.iter().enumerate().filter(|&(other, _)| whole_group || other == line);
        let so_far: Money = capped.filter_map(|(_, line)| line.prepaid.as_ref()).map(|own| own.billed).sum();
        ledger.require(so_far + amount <= sub.tariff.stated(cap.amount, account.first_day), cap.rule)?;
        bill_top_up(account, sub, ledger, line, amount, cap.rule);
        Some(cap.rule)
    } else {
        let rule = rules.automatic_top_up.as_ref().and_then(|top_up| top_up.voucher_rule);
        ledger.require(rule.is_some(), rule)?;
        let until = valid_days.map(|days| account.today.plus_days(days.cast_signed()));
        change_prepaid_account(sub, line, |own| until.into_iter().for_each(|until| own.keep_valid(until)));
        rule
    };
    change_prepaid_account(sub, line, |own| own.statement.credited += amount);
    Ok(rule)
}
