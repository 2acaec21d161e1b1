//! Bills that have been issued.

use crate::domain::{Day, Period};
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
