//! What a subscription has because it may hold several lines.

use super::balances::Meter;
use super::days::Days;
use crate::domain::{Day, Period};

#[derive(Default)]
pub struct GroupState {
    /// The open period's use of the allowances that the lines share.
    pub pool: Meter,
    /// The lines that were the holder earlier in the open period, each with its last day as such.
    pub former_holders: Vec<(usize, Day)>,
    /// The members are not known, so any line that turns up is one.
    pub admits_any_line: bool,
    /// Nor is the holder's line: it is the first that is named.
    pub holder_unnamed: bool,
}

impl GroupState {
    /// The days on which a line was the holder, given the line that is now.
    pub fn days_as_holder(&self, line: usize, holder: usize, period: Period) -> Days {
        let (mut rest, mut days) = (Days::EVERY, Days::NONE);
        for &(former, last_day) in &self.former_holders {
            let led = rest & Days::through(last_day, period);
            days = if former == line { days | led } else { days };
            rest = rest & !led;
        }
        if line == holder { days | rest } else { days }
    }
}
