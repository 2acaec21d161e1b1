//! The open bill.

use super::allowance::Meter;
use super::contract::{Contract, shown};
use super::days::Days;
use super::precedent::Precedent;
use crate::domain::{Bill, BillLine, Currency, Day, LineKind, Money, RuleId, YearMonth};
use crate::spec::{Readings, RoundingStage, Tariff};

pub struct OpenBill<'c> {
    pub period: YearMonth,
    pub last_day: Day,
    pub currency: Currency,
    /// The plans held this month, in order.
    pub segments: Vec<Segment<'c>>,
    pub suspended: Days,
    /// What the lines share.
    pub pool: Meter,
    pub blocked_bytes: u64,
    /// The month before ended below its minimum spend.
    pub follows_shortfall: bool,
    /// The lines that were the holder earlier this month, each with its last day as such.
    pub former_holders: Vec<(usize, Day)>,
    /// A plan that has been left, but still rates the usage of this day.
    pub outgoing: Option<(Tariff<'c>, Day)>,
    /// Late roaming on this bill that counts toward a minimum spend.
    pub late_spend: Money,
    pub precedents: Vec<Precedent<'c>>,
    sums: [Sum; LineKind::ALL.len()],
}

#[derive(Clone, Copy)]
pub struct Segment<'c> {
    pub tariff: Tariff<'c>,
    pub days: Days,
    /// What counts toward a minimum spend.
    pub spent: Money,
}

#[derive(Clone, Copy, Default)]
struct Sum {
    exact: Money,
    /// That of the first charge.
    rule: Option<RuleId>,
}

/// Roaming that waits for a later bill.
pub struct LateCharge {
    pub period: YearMonth,
    pub amount: Money,
    pub rule: Option<RuleId>,
    pub counts_toward_minimum: bool,
}

/// A charge as it enters the sums.
#[inline(always)]
pub fn as_recorded(amount: Money, readings: &Readings) -> Money {
    match readings.rounding_stage {
        RoundingStage::PerKind => amount,
        RoundingStage::PerRecord => amount.rounded(2, readings.rounding_mode),
    }
}

impl<'c> OpenBill<'c> {
    pub fn new(period: YearMonth, tariff: Tariff<'c>) -> Self {
        OpenBill {
            period,
            last_day: period.last_day(),
            currency: tariff.market.currency_on(period.first_day()),
            segments: vec![Segment { tariff, days: Days::EVERY, spent: Money::ZERO }],
            suspended: Days::NONE,
            pool: Meter::default(),
            blocked_bytes: 0,
            follows_shortfall: false,
            former_holders: Vec::new(),
            outgoing: None,
            late_spend: Money::ZERO,
            precedents: Vec::new(),
            sums: Default::default(),
        }
    }

    /// Returns the amount as it was added.
    #[inline(always)]
    pub fn add(&mut self, kind: LineKind, amount: Money, rule: Option<RuleId>, readings: &Readings) -> Money {
        if amount.is_zero() {
            return amount;
        }
        let (amount, sum) = (as_recorded(amount, readings), &mut self.sums[kind as usize]);
        sum.exact += amount;
        sum.rule = sum.rule.or(rule);
        amount
    }

    /// Gives the days from `day` on to another plan.
    pub fn switch_to(&mut self, tariff: Tariff<'c>, day: Day) {
        let days = Days::from(day, self.period);
        for segment in &mut self.segments {
            segment.days = segment.days & !days;
        }
        self.segments.push(Segment { tariff, days, spent: Money::ZERO });
    }

    /// The days on which a line was the holder, given the line that is now.
    pub fn days_as_holder(&self, line: usize, holder: usize) -> Days {
        let (mut rest, mut days) = (Days::EVERY, Days::NONE);
        for &(former, last_day) in &self.former_holders {
            let led = rest & Days::through(last_day, self.period);
            days = if former == line { days | led } else { days };
            rest = rest & !led;
        }
        if line == holder { days | rest } else { days }
    }

    pub fn is_blank(&self) -> bool {
        self.sums.iter().all(|sum| sum.exact.is_zero())
    }
}

impl Contract<'_> {
    /// The days of the open month on which the contract runs.
    pub fn contract_days(&self) -> Days {
        let period = self.month.period;
        let until_end = self.end.map_or(Days::EVERY, |end| Days::through(end, period));
        Days::all(period) & Days::from(self.start, period) & until_end
    }

    /// Rounds each kind once, and adds the kinds up.
    pub fn totalled(&mut self) -> Bill {
        let (period, mode) = (self.month.period, self.readings().rounding_mode);
        let mut lines = Vec::new();
        for kind in LineKind::ALL {
            let Sum { exact, rule } = self.month.sums[kind as usize];
            if exact.is_zero() {
                continue;
            }
            let amount = exact.rounded(2, mode);
            if amount != exact {
                self.explain(period, kind, None, |_| format!("{} rounds {mode} to {amount}", shown(exact)));
            }
            lines.extend((!amount.is_zero()).then_some(BillLine::new(kind, amount, rule)));
        }
        let total = lines.iter().map(|line| line.amount).sum();
        Bill {
            currency: Some(self.month.currency),
            lines: Some(lines),
            prepaid: self.prepaid_statements(),
            budget_left: self.budget_at_month_end(),
            blocked_bytes: Some(self.month.blocked_bytes).filter(|&bytes| bytes > 0),
            ..Bill::of_total(period, total)
        }
    }
}
