//! How a record was rated, in words.

use super::round::Measured;
use crate::domain::{Money, Service, Usage};
use crate::engine::ledger::shown;
use crate::engine::state::{AccountState, Subscription};

pub fn describe<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    line: usize,
    usage: &Usage,
) -> String {
    format!("{} {}, {usage}", account.now.to_string().replacen('T', " ", 1), sub.lines[line].id)
}

pub fn working<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    line: usize,
    usage: &Usage,
    measured: &Measured<'c>,
    [price, surcharge, amount]: [Money; 3],
) -> String {
    let (measure, per) = match usage.service {
        Service::Call | Service::IncomingCall => ("s", "minute"),
        Service::Sms | Service::Mms => ("messages", "message"),
        Service::Data => ("bytes", "MB"),
    };
    let Measured { unit, quantity, wanted, covered, charged, .. } = *measured;
    let mut steps = Vec::new();
    if quantity != usage.quantity {
        steps.push(format!("cut off at {quantity} {measure}"));
    }
    if wanted != quantity {
        steps.push(format!("counts as {wanted} {measure} in units of {unit}"));
    }
    match measured.balance {
        Some(balance) if balance.is_unlimited() => steps.push("the allowance is unlimited".into()),
        Some(balance) if covered > 0 => {
            steps.push(format!("{covered} from the allowance, leaving {}", balance.total() - covered))
        }
        Some(balance) if balance.allowance.is_some() => steps.push("the allowance is used".into()),
        _ => {}
    }
    if charged > 0 {
        steps.push(format!("{charged} {measure} at {price} a {per}"));
    } else if covered < wanted {
        steps.push("the rest is restricted, not charged".into());
    }
    if !surcharge.is_zero() {
        steps.push(format!("{} for data beyond fair use", shown(surcharge)));
    }
    format!("{}: {} = {}", describe(account, sub, line, usage), steps.join("; "), shown(amount))
}
