//! Random choices. They use only the raw stream, which no library update changes.

use std::cell::RefCell;
use std::ops::RangeInclusive;

use proptest::prelude::Rng;
use proptest::test_runner::TestRng;

use crate::domain::{Day, Money, Share};

/// Its methods take `&self`, so that one choice can be an argument of another.
pub struct Random(RefCell<TestRng>);

impl Random {
    pub fn new(rng: TestRng) -> Random {
        Random(RefCell::new(rng))
    }

    /// Zero if the bound is.
    pub fn below(&self, bound: u64) -> u64 {
        ((u128::from(self.0.borrow_mut().next_u64()) * u128::from(bound)) >> 64) as u64
    }

    pub fn within(&self, range: RangeInclusive<u32>) -> u32 {
        range.start() + self.below(u64::from(range.end().saturating_sub(*range.start())) + 1) as u32
    }

    pub fn signed(&self, range: RangeInclusive<i32>) -> i32 {
        range.start() + self.within(0..=range.end().abs_diff(*range.start())).cast_signed()
    }

    pub fn percent(&self, chance: u64) -> bool {
        self.below(100) < chance
    }

    pub fn pick<T: Copy, const N: usize>(&self, items: [T; N]) -> T {
        items[self.below(N as u64) as usize]
    }

    pub fn among<I: IntoIterator<IntoIter: Clone>>(&self, items: I) -> Option<I::Item> {
        let mut items = items.into_iter();
        let count = items.clone().count();
        items.nth(self.below(count as u64) as usize)
    }

    /// The first item if all weights are zero.
    pub fn weighted<T: Copy>(&self, items: &[(u32, T)]) -> T {
        let mut roll = self.below(items.iter().map(|&(weight, _)| u64::from(weight)).sum());
        for &(weight, item) in items {
            match roll.checked_sub(weight.into()) {
                Some(rest) => roll = rest,
                None => return item,
            }
        }
        items[0].1
    }

    /// At an edge, just under it or just over it.
    pub fn around(&self, edge: u64, step: u64) -> u64 {
        self.pick([edge.saturating_sub(step), edge, edge.saturating_add(step)])
    }

    pub fn count_around(&self, edge: u32) -> u32 {
        self.pick([edge.saturating_sub(1), edge, edge.saturating_add(1)])
    }

    pub fn day_around(&self, edge: Day) -> Day {
        edge.plus_days(self.pick([-1, -1, -1, -1, 0, 0, 0, 1]))
    }

    /// From 1 up to a bound, with each order of magnitude as likely as the next.
    pub fn magnitude(&self, bound: u64) -> u64 {
        let bits = self.within(0..=bound.max(1).ilog2());
        ((1 << bits) + self.below(1 << bits)).min(bound.max(1))
    }

    /// Some tenths of an amount; half the time with odd cents, which make rounding matter.
    pub fn tenths_of(&self, amount: Money, tenths: RangeInclusive<u32>) -> Money {
        let cents = if self.percent(50) { self.within(1..=99) } else { 0 };
        amount.share(Share::of(self.within(tenths), 10u32)).to_cents() + Money::from_cents(cents.into())
    }
}
