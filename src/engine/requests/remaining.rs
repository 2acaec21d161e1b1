//! The fees that the rest of a commitment would have carried.

use crate::domain::{Day, Money, Period, Share};
use crate::engine::error::Billing;
use crate::engine::fees::{fee_discount_in, priced_on, value_on};
use crate::engine::state::{AccountState, Commitment, Days, Subscription};
use crate::spec::{ExitFeeBase, ExitFeePlan, Readings, Tariff, TerminationMonth};

/// Those of the terms whose exit fee applies.
pub fn exit_readings<'c>(sub: &Subscription<'c>, commitment: &Commitment<'c>) -> &'c Readings {
    if sub.terms().exit_fee.is_some() { sub.readings() } else { commitment.signed.readings }
}

/// The monthly fees that the rest of the holder's commitment would have carried.
pub fn remaining_fees<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    commitment: &Commitment<'c>,
) -> Billing<Money> {
    let current = sub.changes.pending.as_ref().map_or(sub.tariff, |pending| pending.to);
    let fee = |tariff: Tariff<'c>, period: Period| -> Billing<Money> {
        let list = value_on(account, tariff, priced_on(account, period))?;
        Ok(match exit_readings(sub, commitment).exit_fee_base {
            ExitFeeBase::List => list,
            ExitFeeBase::Discounted => {
                (list - fee_discount_in(account, sub, tariff, period)).max(Money::ZERO)
            }
        })
    };
    over_remaining_months(account, sub, sub.last_day_of(account, commitment), |period| {
        match exit_readings(sub, commitment).exit_fee_plan {
            ExitFeePlan::Current => fee(current, period),
            ExitFeePlan::Signed => fee(commitment.signed, period),
            ExitFeePlan::LowerOfBoth => Ok(fee(current, period)?.min(fee(commitment.signed, period)?)),
        }
    })
}

/// The same at the list value of the plan held today.
pub fn remaining_at_present_plan<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    commitment: &Commitment<'c>,
) -> Billing<Money> {
    let fee = |period| value_on(account, sub.tariff, priced_on(account, period));
    over_remaining_months(account, sub, sub.last_day_of(account, commitment), fee)
}

/// Sums a monthly amount over what is left up to `last_day`, a part month by days.
pub fn over_remaining_months<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    last_day: Day,
    monthly: impl Fn(Period) -> Billing<Money>,
) -> Billing<Money> {
    let part = |(period, days): (Period, u32)| Ok(monthly(period)?.share(Share::of(days, period.days())));
    remaining_months(account, sub, last_day).map(part).sum()
}

/// Each period that is left, with the number of its days that count.
fn remaining_months<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    last_day: Day,
) -> impl Iterator<Item = (Period, u32)> {
    let this_month = account.period;
    let first_day = match sub.readings().termination_month {
        TerminationMonth::Excluded => this_month.next().first_day(),
        TerminationMonth::Counted => this_month.first_day(),
        TerminationMonth::ByDays => account.today.plus_days(1),
    };
    let days =
        move |period| Days::all(period) & Days::from(first_day, period) & Days::through(last_day, period);
    let periods = account
        .period_of(first_day)
        .through(account.period_of(last_day))
        .take_while(move |_| account.today < last_day);
    periods.map(move |period| (period, days(period).count()))
}

pub fn remaining_time<'c>(account: &AccountState<'c>, sub: &Subscription<'c>, last_day: Day) -> String {
    let (whole, parts): (Vec<_>, Vec<_>) =
        remaining_months(account, sub, last_day).partition(|(period, days)| *days == period.days());
    let parts = parts
        .iter()
        .filter(|(_, days)| *days > 0)
        .map(|(period, days)| format!(" + {days}/{}", period.days()));
    format!("{}{} months (to {last_day})", whole.len(), String::from_iter(parts))
}
