//! Which bills are issued, paid and overdue.

use super::contract::Contract;
use crate::domain::{Day, Payments, YearMonth};
use crate::spec::Tariff;

/// A bill is issued on the 1st and due on this day.
const DUE_DAY: u32 = 15;

pub struct Issued<'c> {
    pub period: YearMonth,
    /// The plan on which the period ended.
    pub tariff: Tariff<'c>,
}

impl Issued<'_> {
    pub fn due(&self) -> Day {
        self.period.next().day(DUE_DAY)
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
        self.month.period.months_since(day.period()) >= bills.cast_signed()
    }
}
