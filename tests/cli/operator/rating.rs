//! What each record costs.

use super::errors::Error;
use super::subscribers::Subscription;
use super::tariff::cents;
use super::usage::{Record, Service};

/// Rates one subscription's records of one period, which are in time order.
pub fn rated(subscription: &Subscription, records: &[Record], error: Option<Error>) -> Vec<Record> {
    let extra_if = |planted, amount| if error == Some(planted) { amount } else { 0 };
    let mut records = records.to_vec();
    let (mut minutes_used, mut sms_used) = (0, 0);
    for record in &mut records {
        let plan = subscription.plan_on(record.day);
        let prices = plan.terms;
        match record.service {
            Service::Call { seconds: 0 } => {
                record.setup = cents(extra_if(Error::UnansweredCharged, prices.setup))
            }
            Service::Call { seconds } => {
                record.setup = cents(prices.setup - extra_if(Error::SetupNotCharged, prices.setup));
                let on_net = record.to.starts_with("98") || record.to.starts_with("99");
                if !(on_net && plan.on_net_is_unlimited()) {
                    let minutes = (seconds + 59) / 60;
                    minutes_used += minutes;
                    let beyond = (minutes_used - plan.minutes).clamp(0, minutes);
                    record.charge = cents(beyond * (prices.minute + extra_if(Error::WrongMinutePrice, 3)));
                }
            }
            Service::Sms => {
                sms_used += 1;
                if sms_used > plan.sms {
                    record.charge = cents(prices.sms + extra_if(Error::WrongSmsPrice, 4));
                }
            }
            // Nobody uses up a data allowance.
            Service::Data { .. } => {}
        }
    }
    records.extend(wrongly_added(subscription, &records, error));
    records
}

fn wrongly_added(subscription: &Subscription, rated: &[Record], error: Option<Error>) -> Vec<Record> {
    match error {
        Some(Error::RatedTwice) => {
            let charged = |record: &&Record| record.service != Service::Sms && !record.charge.is_zero();
            // The first charged call may be partly inside the allowance.
            rated.iter().filter(charged).skip(1).take(3).cloned().collect()
        }
        Some(Error::RecordAfterExit) => {
            let (line, prices) = (&subscription.lines[0], subscription.plan.terms);
            let call = Service::Call { seconds: 11 * 60 };
            let record = Record::new(&line.number, line.end.unwrap() + 3, 40_000, call, "915556001");
            vec![Record { setup: cents(prices.setup), charge: cents(11 * prices.minute), ..record }]
        }
        _ => Vec::new(),
    }
}
