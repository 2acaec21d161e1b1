//! Seeded outgoing usage at home.

use rust_decimal::Decimal;

use super::calendar::{Day, Days};
use super::random::Random;
use super::subscribers::{Line, Subscription};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Service {
    Call { seconds: i32 },
    Sms,
    Data { kilobytes: i32 },
}

#[derive(Clone, Debug)]
pub struct Record {
    pub number: String,
    pub day: Day,
    /// Of the day, on the clock in Zagreb.
    pub second: i32,
    pub service: Service,
    /// Empty for data.
    pub to: String,
    /// With VAT, like `charge`. Both are zero until the record is rated.
    pub setup: Decimal,
    pub charge: Decimal,
}

impl Record {
    pub fn new(number: &str, day: Day, second: i32, service: Service, to: &str) -> Record {
        let (number, to) = (number.to_owned(), to.to_owned());
        Record { number, day, second, service, to, setup: Decimal::ZERO, charge: Decimal::ZERO }
    }

    pub fn cost(&self) -> Decimal {
        self.setup + self.charge
    }
}

fn called(random: &mut Random, subscription: &Subscription, from: &Line, day: Day) -> String {
    let lead = &subscription.lines[0];
    if from.number != lead.number && random.chance(20) {
        return lead.number.clone();
    }
    // A fixed number does not show its network, so it is called only where that makes no difference.
    let prefixes = ["98", "99", "91", "92", "95", "1"];
    let known = if subscription.plan_on(day).on_net_is_unlimited() { 5 } else { 6 };
    format!("{}555{}", random.pick(&prefixes[..known]), random.between(6000, 9999))
}

fn seconds(random: &mut Random, line: &Line) -> i32 {
    if random.chance(line.habit.unanswered_percent) {
        0
    } else if random.chance(15) {
        random.pick(&[1, 59, 60, 61, 120, 121])
    } else {
        random.between(2, line.habit.longest_minutes * 60)
    }
}

/// The subscription's records of one period, in time order. No two start in the same second.
pub fn drawn(random: &mut Random, subscription: &Subscription, period: Days) -> Vec<Record> {
    let mut records = Vec::new();
    for (place, line) in (0..).zip(&subscription.lines) {
        let Line { habit, number, .. } = line;
        for day in line.days_in(period).each() {
            // The hour from 02:00 is missing or repeated when the clocks change.
            for hour in (0..24).filter(|hour| *hour != 2) {
                let service = match random.between(1, 2300) {
                    draw if draw <= habit.calls => Service::Call { seconds: seconds(random, line) },
                    draw if draw <= habit.calls + habit.sms => Service::Sms,
                    draw if draw > 2300 - habit.data && subscription.plan_on(day).has_data() => {
                        Service::Data { kilobytes: random.between(1, 9000) }
                    }
                    _ => continue,
                };
                let to = match service {
                    Service::Data { .. } => String::new(),
                    _ => called(random, subscription, line, day),
                };
                let second = hour * 3600 + random.between(0, 280) * 4 + place;
                records.push(Record::new(number, day, second, service, &to));
            }
        }
    }
    records.sort_by_key(|record| (record.day, record.second));
    records
}
