//! Which allowance is in force, and how large it is.

use crate::domain::Day;
use crate::engine::error::{Billing, BillingError};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Days, Subscription};
use crate::spec::{Allowance, AllowanceChange, Bucket, PartMonthAllowance, Price, PromoWithTrial, Tariff};

pub const UNLIMITED: u64 = u64::MAX;

/// The day whose figures hold for today's usage.
#[inline(always)]
fn allowance_day<'c>(account: &AccountState<'c>, tariff: Tariff<'c>) -> Day {
    match tariff.readings.allowance_change {
        AllowanceChange::WholePeriod => account.last_day,
        AllowanceChange::FromDate => account.today,
        AllowanceChange::NextPeriod => account.first_day,
    }
}

fn is_new_to(sub: &Subscription<'_>, allowance: &Allowance) -> bool {
    !sub.existing_customer && allowance.from.is_some_and(|from| sub.start >= from)
}

#[inline(always)]
pub fn allowance_in_force<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    tariff: Tariff<'c>,
    bucket: Bucket,
) -> Option<&'c Allowance> {
    latest_in_force(account, sub, tariff, |allowance| allowance.is_main(bucket))
}

#[inline(always)]
pub fn latest_in_force<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    tariff: Tariff<'c>,
    is_wanted: impl Fn(&Allowance) -> bool,
) -> Option<&'c Allowance> {
    let in_force = |allowance: &&Allowance| {
        let day = if allowance.exact_dates { account.today } else { allowance_day(account, tariff) };
        let later = allowance.new_customers.as_ref().filter(|_| is_new_to(sub, allowance));
        let from = later.map(|later| later.from).or(allowance.from);
        from.is_none_or(|from| from <= day) && allowance.until.is_none_or(|until| day <= until)
    };
    let mut latest = None;
    for allowance in &tariff.plan.allowances {
        if is_wanted(allowance) && in_force(&allowance) {
            latest = Some(allowance);
        }
    }
    latest
}

#[inline(always)]
pub fn monthly_limit<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    tariff: Tariff<'c>,
    allowance: &Allowance,
) -> Billing<u64> {
    let whole = tariff
        .quantity(allowance.of, allowance.amount, allowance_day(account, tariff).max(sub.start))
        .map_err(|price| BillingError::no_price(price, tariff, account.today))?;
    if tariff.readings.part_month_allowance == PartMonthAllowance::Whole || whole == UNLIMITED {
        return Ok(whole);
    }
    let period = account.period;
    let days = (Days::all(period) & Days::from(sub.start, period)).count();
    let step = if matches!(allowance.of, Bucket::Sms | Bucket::Data | Bucket::RoamingData) { 1 } else { 60 };
    Ok((whole / step).saturating_mul(days.into()) / u64::from(period.days()) * step)
}

/// The meters start again with the month; this only credits the rule that says so.
pub fn let_allowances_lapse<'c>(account: &AccountState<'c>, sub: &Subscription<'c>, ledger: &mut Ledger) {
    let unused = |allowance: &Allowance| {
        let used = sub.group.pool.used[allowance.of as usize]
            .max(sub.lines[sub.holder].meter.used[allowance.of as usize]);
        monthly_limit(account, sub, sub.tariff, allowance).is_ok_and(|limit| used < limit)
    };
    let mut in_force =
        Bucket::ALL.into_iter().filter_map(|bucket| allowance_in_force(account, sub, sub.tariff, bucket));
    if sub.end.is_none() && account.period < account.until && in_force.any(unused) {
        ledger.cite(sub.terms().usage.no_carry_over_rule);
    }
}

/// The promotional seconds of the open period.
#[inline]
pub fn promotional_seconds<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
) -> Billing<u64> {
    let (Some(promotion), Some(commitment)) = (&sub.terms().promotion, &sub.commitment) else {
        return Ok(0);
    };
    if !commitment.signed.shares_terms_with(sub.tariff) {
        return Ok(0);
    }
    let (first, last, rule) =
        match (&commitment.trial, &promotion.after_trial, sub.readings().promo_with_trial) {
            (Some(trial), Some(after), PromoWithTrial::AfterTrial) => (
                account.period_of(trial.last_day).next(),
                account.period_of(trial.last_day.plus_months(after.months)),
                after.rule,
            ),
            // Ending the day before the anniversary makes a part month at the start an extra one.
            _ => (
                account.period_of(commitment.start),
                account.period_of(commitment.start.plus_months(promotion.months).plus_days(-1)),
                promotion.rule,
            ),
        };
    ledger.decide_if((first..=last).contains(&account.period), rule);
    if !(first..=last).contains(&account.period) {
        return Ok(0);
    }
    let minutes = sub.tariff.count(Price::PromoMinutes, account.today);
    Ok(minutes.ok_or_else(|| BillingError::no_price(Price::PromoMinutes, sub.tariff, account.today))? * 60)
}
