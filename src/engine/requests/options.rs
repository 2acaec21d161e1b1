//! Paid and included options.

use crate::domain::LineKind;
use crate::engine::allowances::{balance_of, grant_contents};
use crate::engine::error::{BillingError, Check, Halt, Verdict};
use crate::engine::fees::{inclusion, option_rule};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Days, HeldOption, Subscription};
use crate::spec::{Bucket, DataBlocks, OptionPrice, option_id};

pub fn add_option<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    name: &str,
) -> Verdict {
    let (id, tariff) = (option_id(name), sub.lines[line].plan_beside(sub.tariff));
    ledger.require(!sub.lines[line].is_prepaid(), None)?;
    if let Some(blocks) = tariff.terms.data_blocks.as_ref().filter(|blocks| blocks.option == id) {
        return add_data_block(account, sub, ledger, line, blocks);
    }
    let held = sub.lines[line].options.iter().position(|option| option.id == id);
    ledger.require(held.is_none_or(|held| !sub.lines[line].options[held].on), None)?;
    let included = inclusion(account, sub, line, &id, tariff);
    if included.is_none() {
        check_for_sale(sub, ledger, line, &id)?;
        let price = |part| tariff.option_price(&id, part, account.today, account.currency);
        let (once, monthly) = (price(OptionPrice::Once), price(OptionPrice::Fee));
        if once.or(monthly).is_none() {
            return Err(BillingError::no_price(format!("option_{id}_fee"), tariff, account.today).into());
        }
        if let Some(once) = once {
            ledger.charge(sub, LineKind::Option, once, option_rule(sub), || format!("{id}, once"));
        }
        if monthly.is_none() {
            grant_contents(account, sub, line, &id, tariff);
            return Ok(option_rule(sub));
        }
    }
    let days = Days::from(account.today, account.period);
    // One that comes back within the month has had its contents.
    if let Some(option) = held.map(|held| &mut sub.lines[line].options[held]) {
        (option.days, option.on, option.tariff) = (option.days | days, true, tariff);
    } else {
        grant_contents(account, sub, line, &id, tariff);
        sub.lines[line].options.push(HeldOption { id, tariff, days, on: true });
    }
    Ok(ledger.cite(included.map(|included| included.rule)).or(option_rule(sub)))
}

fn check_for_sale(sub: &Subscription<'_>, ledger: &mut Ledger, line: usize, id: &str) -> Check {
    let rules = &sub.terms().options;
    if let Some(elsewhere) = rules.included.iter().find(|included| included.option == id) {
        ledger.require(!elsewhere.not_for_sale, elsewhere.rule)?;
    }
    if let Some(forbidden) = rules.forbidden.as_ref().filter(|forbidden| forbidden.covers(id)) {
        ledger.require(false, forbidden.rule)?;
    }
    if let Some(only) = &rules.only {
        ledger.require(only.covers(id), only.rule)?;
    }
    if let Some(business) = rules.business_only.as_ref().filter(|business| business.covers(id)) {
        ledger.require(sub.business, business.rule)?;
    }
    ledger.require(!sub.lines[line].options_barred, rules.bar_rule)
}

pub fn remove_option<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    name: &str,
) -> Verdict {
    let (id, through_today) = (option_id(name), Days::through(account.today, account.period));
    let held = sub.lines[line].options.iter_mut().find(|option| option.on && option.id == id);
    let option = held.ok_or(Halt::Refused(None))?;
    (option.days, option.on) = (option.days & through_today, false);
    Ok(ledger.cite(sub.terms().options.rule))
}

pub fn bar_options<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    barred: bool,
) -> Verdict {
    let rule = sub.terms().options.bar_rule;
    ledger.require(rule.is_some(), rule)?;
    sub.lines[line].options_barred = barred;
    if barred {
        end_options(sub, line, Days::through(account.today, account.period));
    }
    Ok(rule)
}

/// Ends a line's options, which stay billed for the `kept` days. Says whether it had any.
pub fn end_options(sub: &mut Subscription<'_>, line: usize, kept: Days) -> bool {
    let running = sub.lines[line].options.iter_mut().filter(|option| option.on);
    running.map(|option| (option.days, option.on) = (option.days & kept, false)).count() > 0
}

fn add_data_block<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    rules: &'c DataBlocks,
) -> Verdict {
    let tariff = sub.lines[line].plan_beside(sub.tariff);
    ledger.require(rules.plans.contains(&tariff.plan.id), rules.rule)?;
    if let Some(abolished) = &rules.abolished {
        ledger.require(account.today < abolished.from, abolished.rule)?;
    }
    let balance = balance_of(account, sub, ledger, line, Bucket::Data, true)?;
    let is_repeat = sub.meter_mut(line, Bucket::Data).data_blocks > 0;
    let rule = rules.repeat_rule.filter(|_| is_repeat).unwrap_or(rules.rule);
    ledger.require(balance.total() == 0, rule)?;
    let bytes = tariff.quantity(Bucket::Data, rules.amount, account.today).unwrap_or_default();
    sub.meter_mut(line, Bucket::Data).grant_block(bytes);
    Ok(Some(rule))
}
