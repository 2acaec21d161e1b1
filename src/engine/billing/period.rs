//! Closes a subscription's period, and starts its next.

use super::bill::Statement;
use super::fees::{bill_fees, bill_one_offs, bill_options};
use super::instalments::bill_instalments;
use super::minimum::bill_minimum;
use crate::domain::{Currency, LineKind, Money, PrepaidStatement};
use crate::engine::allowances::{carry_over, let_allowances_lapse};
use crate::engine::error::Billing;
use crate::engine::fees::{
    Holding, bill_fee_discount, by_days, count_plan_discounts, fee_on, holdings_of, member_fee_on,
};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Days, Issued, OpenPeriod, PrepaidAccount, Subscription};
use crate::spec::Tariff;

fn budget_at_period_end<'c>(account: &AccountState<'c>, sub: &Subscription<'c>) -> Option<Money> {
    let runs_on = sub.end.is_none() && sub.terms().budget.is_some();
    sub.running_commitment(account).filter(|_| runs_on)?.budget.as_ref()?.left.map(Money::to_cents)
}

/// Bills what the open period brings by itself. `None` if the subscription has no part in its bill.
pub fn close_period<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
) -> Billing<Option<Statement>> {
    if sub.contract_days(account) != Days::NONE {
        if account.is_billed() {
            bill_fees(account, sub, ledger)?;
            bill_one_offs(account, sub, ledger)?;
            bill_options(account, sub, ledger)?;
        }
        bill_fee_discount(account, sub, ledger)?;
        count_plan_discounts(account, sub)?;
        bill_instalments(account, sub, ledger);
        if account.is_billed() {
            bill_minimum(account, sub, ledger)?;
        }
        note_withdrawable_fees(account, sub)?;
        let_allowances_lapse(account, sub, ledger);
        carry_over(account, sub, ledger)?;
        let outgoing = sub.this_period.outgoing.filter(|&(_, last_day)| last_day == account.last_day);
        sub.issued.push(Issued {
            period: account.period,
            tariff: outgoing.map_or(sub.tariff, |(tariff, _)| tariff),
        });
    } else {
        if sub.lines.iter().any(|line| line.onward.is_some()) {
            bill_instalments(account, sub, ledger);
        }
        if ledger.charges(sub.number).is_blank() {
            return Ok(None);
        }
    }
    Ok(Some(Statement {
        rounding: sub.readings().rounding_mode,
        holder: sub.lines[sub.holder].id.clone(),
        sums: ledger.charges(sub.number).sums,
        prepaid: prepaid_statements(account, sub).unwrap_or_default(),
        budget_left: budget_at_period_end(account, sub),
        blocked_bytes: sub.this_period.blocked_bytes,
    }))
}

/// Forgets what belonged to the period before.
pub fn start_period<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, old_currency: Currency) {
    sub.this_period =
        OpenPeriod { follows_shortfall: sub.this_period.follows_shortfall, ..OpenPeriod::on(sub.tariff) };
    sub.group.pool.start_period();
    sub.group.former_holders.clear();
    if sub.suspended_since.is_some() {
        sub.this_period.suspended = Days::EVERY;
    }
    if old_currency != account.currency {
        change_currency(account, sub, old_currency);
    }
    for line in &mut sub.lines {
        line.days = if line.is_member() { Days::EVERY } else { Days::NONE };
        line.old_plan = None;
        line.meter.start_period();
        line.prepaid.iter_mut().for_each(PrepaidAccount::start_period);
    }
    sub.lines[sub.holder].own_plan = None;
    drop_lapsed_options(sub);
}

pub fn post_late_charges<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, ledger: &mut Ledger) {
    let charges = ledger.charges_mut(sub.number);
    let due: Vec<_> = charges.late.extract_if(.., |charge| charge.period == account.period).collect();
    for charge in due {
        charges.add(LineKind::Roaming, charge.amount, charge.rule, sub.tariff.readings);
        if charge.counts_toward_minimum {
            sub.this_period.late_spend += charge.amount;
        }
    }
}

/// Restates every amount that outlives a period. What is no fee stays exact until it is billed.
fn change_currency<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, old: Currency) {
    let convert = |amount: &mut Money| {
        *amount = account.market.convert(*amount, old, account.currency, Money::EXACT_PLACES)
    };
    for line in &mut sub.lines {
        line.commitment.iter_mut().for_each(|commitment| commitment.restate(&convert));
        for amount in
            line.limits.caps.iter_mut().flat_map(|cap| [&mut cap.amount, &mut cap.warn_at]).flatten()
        {
            *amount = account.market.convert(*amount, old, account.currency, 2);
        }
        line.devices
            .iter_mut()
            .for_each(|device| device.restate(&convert, sub.tariff.readings.instalment_remainder));
    }
    sub.commitment.iter_mut().for_each(|commitment| commitment.restate(&convert));
    sub.changes.withdrawable.iter_mut().for_each(|request| request.restate(&convert));
}

fn drop_lapsed_options(sub: &mut Subscription<'_>) {
    for line in &mut sub.lines {
        line.options.retain(|option| option.on);
        line.options.iter_mut().for_each(|option| option.days = Days::EVERY);
    }
}

fn prepaid_statements<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
) -> Option<Vec<PrepaidStatement>> {
    let members = sub.lines.iter().filter(|line| line.days & sub.contract_days(account) != Days::NONE);
    let statements: Vec<_> = members
        .filter_map(|line| {
            Some(PrepaidStatement { line: line.id.clone(), ..line.prepaid.as_ref()?.statement.clone() })
        })
        .collect();
    (!statements.is_empty()).then_some(statements)
}

/// At a month's close, notes what a withdrawal would have to put right on a later bill.
fn note_withdrawable_fees<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>) -> Billing<()> {
    let Some(mut request) = sub.changes.withdrawable.take() else { return Ok(()) };
    let since = Days::from(request.requested_on, account.period);
    let pays_fee = |&line: &usize| !sub.lines[line].is_prepaid();
    for line in (0..sub.lines.len()).filter(pays_fee).filter(|_| account.today < request.last_day) {
        for billed in holdings_of(account, sub, sub.lines[line].days) {
            let billed = Holding { days: billed.days & since, ..billed };
            let fee = |tariff: Tariff<'c>| {
                let tariff = sub.lines[line].plan_beside(tariff);
                let has_fee_per_line = tariff.terms.group.as_ref().is_some_and(|group| group.fee_per_line);
                by_days(account, sub, Holding { tariff, ..billed }, |day| {
                    match line == sub.holder || has_fee_per_line {
                        true => fee_on(account, sub, tariff, day),
                        false => member_fee_on(account, sub, tariff, day),
                    }
                })
            };
            match fee(request.tariff).and_then(|old| Ok(old - fee(billed.tariff)?)) {
                Ok(difference) => request.fee_correction += difference,
                Err(error) if account.is_billed() => return Err(error),
                Err(error) => request.unpriced = Some(error),
            }
        }
    }
    sub.changes.withdrawable = Some(request);
    Ok(())
}
