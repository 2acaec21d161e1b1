//! Puts a line in a subscription, and takes it out.

use super::device_debts::hand_over_devices;
use super::options::end_options;
use crate::domain::Day;
use crate::engine::state::{AccountState, Days, Limits, Line, PrepaidAccount, Subscription};

/// Makes a line a member from today. One that comes back keeps its month so far.
pub fn admit<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, id: &str, prepaid: bool) -> usize {
    let returning = sub.find_line(id).filter(|&line| sub.lines[line].is_prepaid() == prepaid);
    let index = returning.unwrap_or_else(|| {
        sub.lines.push(Line {
            days: Days::NONE,
            prepaid: prepaid.then(PrepaidAccount::default),
            ..Line::new(id)
        });
        sub.lines.len() - 1
    });
    let line = &mut sub.lines[index];
    (line.left, line.onward, line.left_behind) = (None, None, false);
    line.limits = Limits::default();
    line.days = line.days | Days::from(account.today, account.period);
    index
}

/// Ends a line's membership with a day of the open period, or with the last of the one before.
pub fn end_membership<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    index: usize,
    last_day: Day,
) {
    let kept = Days::through(last_day, account.period);
    end_options(sub, index, kept);
    let line = &mut sub.lines[index];
    (line.left, line.days) = (Some(last_day), line.days & kept);
}

/// A line leaves for another account today. Its commitment and devices go with it.
pub fn release<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, index: usize) {
    end_membership(account, sub, index, account.today);
    hand_over_devices(account, sub, index);
    sub.lines[index].commitment = None;
}
