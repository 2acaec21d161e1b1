//! Which bills are issued, paid and overdue.

use super::contract::Contract;
use crate::domain::{Day, Payments, Period};
use crate::spec::Tariff;

/// A bill is issued on the first day of the next period.
const DAYS_TO_PAY: i32 = 14;

pub struct Issued<'c> {
    pub period: Period,
    /// The plan on which the period ended.
    pub tariff: Tariff<'c>,
}

impl Issued<'_> {
    pub fn due(&self) -> Day {
        self.period.next().first_day().plus_days(DAYS_TO_PAY)
    }
}

impl<'c> Contract<'c> {
    pub fn pay(&mut self) {
        self.payments_listed = self.issued.len().min(self.payments_listed + 1);
    }

    /// The paid bills and the unpaid ones, oldest first.
    pub fn paid_and_unpaid(&self) -> (&[Issued<'c>], &[Issued<'c>]) {
        self.issued.split_at(match self.setting.payments {
            Payments::OnTime => self.issued.partition_point(|bill| bill.due() <= self.today),
            Payments::Listed => self.payments_listed,
        })
    }

    pub fn has_paid(&self, bills: u32) -> bool {
        self.paid_and_unpaid().0.len() >= bills as usize
    }

    /// Whether this many bills were issued after a day.
    pub fn has_issued_since(&self, day: Day, bills: u32) -> bool {
        self.month.period.periods_since(self.period_of(day)) >= bills.cast_signed()
    }
}
