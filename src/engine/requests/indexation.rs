//! Monthly fees that follow inflation.

use crate::domain::Percent;
use crate::engine::error::{BillingError, Check, Halt, Verdict};
use crate::engine::fees::{
    NO_CHANGE, cut_deadline, dated, first_indexed_period, index_from_now, is_outside_band, last_indexed,
};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Adjustment, Subscription};
use crate::spec::{DeflationAmount, Indexation, IndexationYear};

pub fn index_prices<'c>(
    account: &mut AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    percent: Percent,
) -> Verdict {
    let rules = sub.terms().indexation.as_ref().ok_or(Halt::Refused(None))?;
    let (today, last_year) = (account.today, account.today.year() - 1);
    ledger.require(today >= rules.starts().from, rules.starts().rule)?;
    if dated(sub, today, first_indexed_period(account)).year() > today.year() {
        // The rate that next year's fees may follow is not yet published.
        ledger.require(false, rules.year_end_rule)?;
    }
    if account.own_cpi.is_none() && account.cpi().iter().all(|rate| rate.year < last_year) {
        return Err(BillingError::senseless(format!(
            "the inflation rate for {last_year} is not known; give it under `cpi`"
        ))
        .into());
    }
    let rate = account.cpi().iter().copied().find(|rate| rate.year == last_year && rate.published <= today);
    ledger.require(rate.is_some(), rules.year_end_rule)?;
    let rate = rate.ok_or(Halt::Refused(None))?;
    ledger.require(is_outside_band(sub, rate.percent, rules), rules.band().rule)?;
    let is_cut = rate.percent < NO_CHANGE;
    if let Some((deadline, rule)) = cut_deadline(&rate, rules).filter(|_| is_cut) {
        ledger.require(today <= deadline, rule)?;
    }
    let is_rolling = sub.readings().indexation_year == IndexationYear::Rolling && !is_cut;
    let has_waited = |last: &Adjustment<'c>| {
        dated(sub, last.made, last.from).year() < today.year()
            && (!is_rolling || today >= last.made.plus_months(12))
    };
    ledger.require(last_indexed(account, sub).is_none_or(has_waited), rules.once_a_year_rule)?;
    if is_cut {
        check_cut(sub, ledger, percent, rate.percent, rules)
    } else {
        check_rise(ledger, percent, rate.percent, rules)
    }?;

    Ok(index_from_now(
        account,
        sub,
        ledger,
        percent,
        Some(if is_cut { rules.deflation_rule } else { rules.rule }),
    ))
}

fn check_rise(ledger: &mut Ledger, percent: Percent, rate: Percent, rules: &Indexation) -> Check {
    let within_rate = ledger.require((NO_CHANGE..=rate).contains(&percent), rules.rate_rule);
    ledger.require(percent <= rules.cap().percent, rules.cap().rule).and(within_rate)
}

fn check_cut(
    sub: &Subscription<'_>,
    ledger: &mut Ledger,
    percent: Percent,
    rate: Percent,
    rules: &Indexation,
) -> Check {
    ledger.require(percent >= rate, rules.rate_rule)?;
    let is_enough = match sub.readings().deflation_amount {
        DeflationAmount::Full if rules.deflation_deadline.is_some() => percent == rate,
        _ => percent < NO_CHANGE,
    };
    ledger.require(is_enough, rules.deflation_rule)
}
