//! Bills paid early, on the day, late or never, where a history lists its payments.

use super::clock::time_on;
use super::draft::Draft;
use super::random::Random;
use crate::domain::{Action, Cycle, Day, Event, Moment, Period, Zone};

/// A bill is due this many days after its issue.
const DAYS_TO_PAY: i32 = 14;

/// When the nth bill since `from` is issued.
pub fn nth_bill_issued(cycle: Cycle, from: Day, bills: u32) -> Day {
    cycle.period_of(from).plus(bills.min(1200).cast_signed()).first_day()
}

/// When the nth bill since `from` is paid, if it is paid on time.
pub fn nth_bill_due(cycle: Cycle, from: Day, bills: u32) -> Day {
    nth_bill_issued(cycle, from, bills).plus_days(DAYS_TO_PAY)
}

pub struct Payer {
    /// The chance, in percent, that a bill is paid a month or more late.
    lateness: u64,
    /// The period of the oldest unpaid bill.
    owed: Period,
    next: Moment,
}

impl Payer {
    pub fn new(random: &Random, zone: &Zone, start: Moment, cycle: Cycle) -> Payer {
        let mut payer =
            Payer { lateness: random.pick([0, 10, 30, 70]), owed: cycle.period_of(start.day()), next: start };
        payer.plan_next(random, zone);
        payer
    }

    fn plan_next(&mut self, random: &Random, zone: &Zone) {
        let issued = self.owed.next();
        let day = if random.percent(self.lateness) {
            let month = issued.plus(random.weighted(&[(8, 1), (8, 2), (3, 3), (1, 100)]));
            month.first_day().plus_days(random.pick([0, 0, 1, DAYS_TO_PAY, month.days().cast_signed() - 1]))
        } else {
            let (early, last) = (random.signed(1..=DAYS_TO_PAY - 1), issued.days().cast_signed() - 1);
            issued.first_day().plus_days(random.pick([
                0,
                early,
                DAYS_TO_PAY,
                DAYS_TO_PAY,
                DAYS_TO_PAY + 1,
                last,
            ]))
        };
        self.next = self.next.max(time_on(random, zone, day));
    }
}

impl Draft<'_, '_> {
    pub fn pay_bills_before(&mut self, moment: Moment) {
        let Some(payer) = self.payer.as_mut().filter(|_| !self.estimate.is_over) else { return };
        while payer.next <= moment {
            self.events.push(Event::new(payer.next.max(self.now), Action::Pay));
            payer.owed = payer.owed.next();
            payer.plan_next(self.random, self.zone);
        }
    }
}
