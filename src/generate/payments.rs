//! Bills paid early, on the day, late or never, where a history lists its payments.

use super::clock::time_on;
use super::draft::Draft;
use super::random::Random;
use crate::domain::{Action, Day, Event, Moment, YearMonth, Zone};

/// The day of the month on which a bill is due.
const DUE_DAY: u32 = 15;

/// When the nth bill since `from` is issued.
pub fn nth_bill_issued(from: Day, bills: u32) -> Day {
    from.period().plus(bills.min(1200).cast_signed()).first_day()
}

/// When the nth bill since `from` is paid, if it is paid on time.
pub fn nth_bill_due(from: Day, bills: u32) -> Day {
    nth_bill_issued(from, bills).period().day(DUE_DAY)
}

pub struct Payer {
    /// The chance, in percent, that a bill is paid a month or more late.
    lateness: u64,
    /// The period of the oldest unpaid bill.
    owed: YearMonth,
    next: Moment,
}

impl Payer {
    pub fn new(random: &Random, zone: &Zone, start: Moment) -> Payer {
        let mut payer = Payer { lateness: random.pick([0, 10, 30, 70]), owed: start.period(), next: start };
        payer.plan_next(random, zone);
        payer
    }

    fn plan_next(&mut self, random: &Random, zone: &Zone) {
        let issued = self.owed.next();
        let day = if random.percent(self.lateness) {
            let month = issued.plus(random.weighted(&[(8, 1), (8, 2), (3, 3), (1, 100)]));
            month.day(random.pick([1, 1, 2, DUE_DAY, month.days()]))
        } else {
            issued.day(random.pick([1, random.within(2..=14), DUE_DAY, DUE_DAY, DUE_DAY + 1, issued.days()]))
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
