//! Leaves out of an opening what is its default.

use crate::domain::Span;
use crate::engine::state::{AccountState, Days, Subscription};
use crate::spec::Tariff;

#[derive(Clone, Copy)]
pub struct View<'a, 'c> {
    pub account: &'a AccountState<'c>,
    pub sub: &'a Subscription<'c>,
}

impl<'c> View<'_, 'c> {
    pub fn plan(self, tariff: Tariff<'c>) -> Option<String> {
        (tariff != self.sub.tariff).then(|| tariff.plan.id.clone())
    }

    pub fn line(self, line: usize) -> Option<String> {
        (line != self.sub.holder).then(|| self.sub.lines[line].id.clone())
    }

    pub fn days_unless(self, days: Days, usual: Days) -> Option<Vec<Span>> {
        let period = self.account.period;
        (days & Days::all(period) != usual & Days::all(period)).then(|| days.spans(period))
    }
}

pub fn unless<T: PartialEq>(value: T, usual: T) -> Option<T> {
    (value != usual).then_some(value)
}
