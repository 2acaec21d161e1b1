//! What a subscription has been through in the open period.

use super::days::Days;
use super::precedent::Precedent;
use crate::domain::{Day, Money, Period};
use crate::spec::Tariff;

pub struct OpenPeriod<'c> {
    /// The plans held, in order.
    pub segments: Vec<Segment<'c>>,
    pub suspended: Days,
    pub blocked_bytes: u64,
    /// The period before ended below its minimum spend.
    pub follows_shortfall: bool,
    /// A plan that has been left, but still rates the usage of this day.
    pub outgoing: Option<(Tariff<'c>, Day)>,
    /// Late roaming on this bill that counts toward a minimum spend.
    pub late_spend: Money,
    pub precedents: Vec<Precedent<'c>>,
}

impl<'c> OpenPeriod<'c> {
    pub fn on(tariff: Tariff<'c>) -> Self {
        OpenPeriod {
            segments: vec![Segment { tariff, days: Days::EVERY, spent: Money::ZERO }],
            suspended: Days::NONE,
            blocked_bytes: 0,
            follows_shortfall: false,
            outgoing: None,
            late_spend: Money::ZERO,
            precedents: Vec::new(),
        }
    }

    /// Gives the days from `day` on to another plan.
    pub fn switch_to(&mut self, period: Period, tariff: Tariff<'c>, day: Day) {
        let days = Days::from(day, period);
        for segment in &mut self.segments {
            segment.days = segment.days & !days;
        }
        self.segments.push(Segment { tariff, days, spent: Money::ZERO });
    }
}

#[derive(Clone, Copy)]
pub struct Segment<'c> {
    pub tariff: Tariff<'c>,
    pub days: Days,
    /// What counts toward a minimum spend.
    pub spent: Money,
}
