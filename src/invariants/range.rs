//! What is known of an amount: the least and the most that it may be.

use std::iter::Sum;
use std::ops::{Add, AddAssign};

use crate::domain::Money;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Range {
    pub least: Money,
    pub most: Money,
}

impl Range {
    pub fn exactly(amount: Money) -> Range {
        Range { least: amount, most: amount }
    }

    pub fn up_to(most: Money) -> Range {
        Range { least: Money::ZERO, most }
    }

    /// Either this or the other.
    pub fn or(self, other: Range) -> Range {
        Range { least: self.least.min(other.least), most: self.most.max(other.most) }
    }

    pub fn lesser(self, other: Range) -> Range {
        Range { least: self.least.min(other.least), most: self.most.min(other.most) }
    }

    /// `change` must keep amounts in order.
    pub fn map(self, change: impl Fn(Money) -> Money) -> Range {
        let least = change(self.least);
        Range { least, most: if self.least == self.most { least } else { change(self.most) } }
    }

    /// What is left after the other is taken off, and never less than nothing.
    pub fn less(self, other: Range) -> Range {
        Range { least: self.least - other.most, most: self.most - other.least }
            .map(|rest| rest.max(Money::ZERO))
    }
}

impl Add for Range {
    type Output = Range;
    fn add(self, other: Range) -> Range {
        Range { least: self.least + other.least, most: self.most + other.most }
    }
}

impl AddAssign for Range {
    fn add_assign(&mut self, other: Range) {
        *self = *self + other;
    }
}

impl Sum for Range {
    fn sum<I: Iterator<Item = Range>>(ranges: I) -> Range {
        ranges.fold(Range::default(), Add::add)
    }
}
