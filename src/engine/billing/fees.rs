//! Recurring fees, by the day.

use crate::domain::{LineKind, Money, RuleId};
use crate::engine::error::Billing;
use crate::engine::fees::{
    Holding, bill_plan_discounts, charge_by_days, cite_fee_rises, fee_on, holdings_of, inclusion, listed_fee,
    option_rule,
};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Days, HeldOption, Segment, Subscription};
use crate::spec::{OptionPrice, Price, Tariff};

pub fn bill_fees<'c>(account: &AccountState<'c>, sub: &Subscription<'c>, ledger: &mut Ledger) -> Billing<()> {
    for holding in holdings_of(account, sub, Days::EVERY) {
        let Tariff { terms, plan, market, .. } = holding.tariff;
        if let Some(closed) = plan.closed.as_ref().filter(|closed| closed.from <= account.today) {
            ledger.cite(closed.staying_rule);
        }
        if market
            .changeover
            .as_ref()
            .is_some_and(|changeover| changeover.from <= account.today || terms.currency != account.currency)
        {
            ledger.cite(terms.fees.currency_rule);
        }
        charge_plan_fee(account, sub, ledger, holding)?;
    }
    for line in 0..sub.lines.len() {
        let mut holdings = holdings_of(account, sub, sub.lines[line].days);
        if let (Some(tariff), Some(&Holding { of, .. })) = (sub.lines[line].old_plan, holdings.first()) {
            holdings = vec![Holding { tariff, days: of, of }];
        }
        for holding in holdings {
            let tariff = sub.lines[line].old_plan.unwrap_or(sub.lines[line].plan_beside(holding.tariff));
            charge_line_fees(account, sub, ledger, line, Holding { tariff, ..holding })?;
        }
    }
    Ok(())
}

fn charge_plan_fee<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    holding: Holding<'c>,
) -> Billing<()> {
    let tariff = holding.tariff;
    if tariff.terms.minimum_spend.is_none() {
        let fee = |day| fee_on(account, sub, tariff, day);
        cite_fee_rises(account, sub, ledger, tariff, Price::MonthlyFee);
        charge_by_days(
            account,
            sub,
            ledger,
            (LineKind::MonthlyFee, tariff.terms.fees.rule),
            holding,
            || tariff.plan.name.clone(),
            fee,
        )?;
        bill_plan_discounts(account, sub, ledger, holding)?;
    }
    Ok(())
}

/// Those of the plan on which the subscription began the period.
pub fn bill_one_offs<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
) -> Billing<()> {
    let days = sub.contract_days(account);
    let Some(&Segment { tariff, .. }) =
        sub.this_period.segments.iter().find(|it| it.days & days != Days::NONE)
    else {
        return Ok(());
    };
    for one_off in &tariff.plan.one_off {
        if one_off.period == sub.number_of(account.period, tariff)? {
            let amount = tariff.stated_in(one_off.amount, account.currency);
            ledger.charge(sub, one_off.kind(), amount, one_off.rule, || {
                format!("{}: once, on bill {}", tariff.plan.name, one_off.period)
            });
        }
    }
    Ok(())
}

fn charge_line_fees<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    holding: Holding<'c>,
) -> Billing<()> {
    let (tariff, terms) = (holding.tariff, holding.tariff.terms);
    let name = || format!("line {}", sub.lines[line].id);
    // A price that a rule calls for must be listed; any other is zero unless it is.
    let listed = |price: Price, rule: Option<RuleId>| {
        move |day| {
            let amount = if rule.is_some() {
                account.price(tariff, price, day)?
            } else {
                account.price_or_zero(tariff, price, day)
            };
            listed_fee(account, tariff, price, amount, day).risen(account, sub, day)
        }
    };
    if sub.lines[line].is_prepaid() {
        let Some(rules) = terms.prepaid.as_ref().filter(|rules| rules.fee_rule.is_some()) else {
            return Ok(());
        };
        ledger.cite(rules.fee_on_top_rule);
        ledger.cite(terms.minimum_spend.as_ref().and_then(|minimum| minimum.excluded_rule));
        cite_fee_rises(account, sub, ledger, tariff, Price::PrepaidMemberFee);
        let fee = listed(Price::PrepaidMemberFee, rules.fee_rule);
        return charge_by_days(
            account,
            sub,
            ledger,
            (LineKind::PrepaidMemberFee, rules.fee_rule),
            holding,
            name,
            fee,
        )
        .map(drop);
    }
    let access_rule = terms.fees.access_rule;
    cite_fee_rises(account, sub, ledger, tariff, Price::AccessFee);
    charge_by_days(
        account,
        sub,
        ledger,
        (LineKind::AccessFee, access_rule),
        holding,
        name,
        listed(Price::AccessFee, access_rule),
    )?;
    let further = Holding {
        days: holding.days & !sub.group.days_as_holder(line, sub.holder, account.period),
        ..holding
    };
    if further.days == Days::NONE {
        Ok(())
    } else if sub.lines[line].old_plan.is_some()
        || terms.group.as_ref().is_some_and(|group| group.fee_per_line)
    {
        charge_plan_fee(account, sub, ledger, further)
    } else {
        charge_by_days(
            account,
            sub,
            ledger,
            (LineKind::MonthlyFee, None),
            further,
            name,
            listed(Price::MemberFee, None),
        )
        .map(drop)
    }
}

pub fn bill_options<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
) -> Billing<()> {
    for line in 0..sub.lines.len() {
        let options = std::mem::take(&mut sub.lines[line].options);
        for HeldOption { id, tariff, days, .. } in &options {
            let (tariff, days) = (*tariff, *days & sub.contract_days(account));
            if days == Days::NONE || inclusion(account, sub, line, id, tariff).is_some() {
                continue;
            }
            let fee = |day| -> Billing<Money> {
                Ok(tariff.option_price(id, OptionPrice::Fee, day, account.currency).unwrap_or_default())
            };
            ledger.cite(tariff.terms.minimum_spend.as_ref().and_then(|minimum| minimum.excluded_rule));
            charge_by_days(
                account,
                sub,
                ledger,
                (LineKind::Option, option_rule(sub)),
                Holding { tariff, days, of: days },
                || id.clone(),
                fee,
            )?;
        }
        sub.lines[line].options = options;
    }
    Ok(())
}
