//! The fees that the rest of a commitment would have carried.

use super::eligibility::takes_lines;
use crate::domain::{Day, Money, Period, Share};
use crate::engine::error::Billing;
use crate::engine::fees::{fee_discount_in, fee_on, member_fee_on, plan_discount_in, priced_on};
use crate::engine::state::{AccountState, Commitment, Days, Subscription};
use crate::spec::{ExitFee, ExitFeeBase, ExitFeePlan, Readings, Tariff, TerminationMonth};

/// A commitment that was carried to terms with no exit fee keeps that of its own terms.
pub fn exit_rules<'c>(sub: &Subscription<'c>, commitment: &Commitment<'c>) -> Option<&'c ExitFee> {
    sub.terms().exit_fee.as_ref().or(commitment.signed.terms.exit_fee.as_ref())
}

/// Those of the terms whose exit fee applies.
pub fn exit_readings<'c>(sub: &Subscription<'c>, commitment: &Commitment<'c>) -> &'c Readings {
    if sub.terms().exit_fee.is_some() { sub.readings() } else { commitment.signed.readings }
}

/// The monthly fees that the rest of a line's commitment would have carried. `pays_plan` is for the
/// holder's, which rests on the plan's fee.
pub fn remaining_fees<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    line: usize,
    pays_plan: bool,
    commitment: &Commitment<'c>,
) -> Billing<Money> {
    let readings = exit_readings(sub, commitment);
    let at_present_fee = exit_rules(sub, commitment).is_some_and(|rules| rules.at_present_fee);
    let day_for = |period| if at_present_fee { account.today } else { priced_on(account, period) };
    let fee = |tariff: Tariff<'c>, as_member: bool, period: Period| -> Billing<Money> {
        let day = day_for(period);
        if as_member && tariff.terms.group.as_ref().is_some_and(|group| !group.fee_per_line) {
            return member_fee_on(account, sub, tariff, day);
        }
        let mut fee = fee_on(account, sub, tariff, day)?;
        if readings.exit_fee_base == ExitFeeBase::Discounted && !at_present_fee {
            fee -= plan_discount_in(account, sub, tariff, period, day)?;
            fee -= if pays_plan { fee_discount_in(account, sub, tariff, period) } else { Money::ZERO };
        }
        Ok(fee.max(Money::ZERO))
    };
    let coming = sub
        .changes
        .pending
        .as_ref()
        .map(|pending| pending.to)
        .filter(|&to| (pays_plan || takes_lines(to)) && !at_present_fee);
    let held = sub.lines[line].plan_beside(coming.unwrap_or(sub.tariff));
    let current = |period| match held.terms.group {
        None if !pays_plan => member_fee_on(account, sub, held, day_for(period)),
        _ => fee(held, !pays_plan, period),
    };
    let signed = |period| fee(commitment.signed, commitment.as_member, period);
    // Of a line that has left, only the plan that it signed for is known.
    let has_left =
        !sub.lines[line].is_member() || (line != sub.holder && sub.has_gone_on(line, account.today));
    let basis = if has_left { ExitFeePlan::Signed } else { readings.exit_fee_plan };
    over_remaining_months(account, sub, sub.last_day_of(account, commitment), |period| match basis {
        ExitFeePlan::Current => current(period),
        ExitFeePlan::Signed => signed(period),
        ExitFeePlan::LowerOfBoth if !pays_plan => {
            let current = current(period)?;
            Ok(signed(period).map_or(current, |signed| signed.min(current)))
        }
        ExitFeePlan::LowerOfBoth => Ok(current(period)?.min(signed(period)?)),
    })
}

/// The same at the list value of the plan held today.
pub fn remaining_at_present_plan<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    commitment: &Commitment<'c>,
) -> Billing<Money> {
    let fee = |period| fee_on(account, sub, sub.tariff, priced_on(account, period));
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
