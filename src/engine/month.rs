//! The open bill.

use super::Working;
use super::allowance::Meter;
use super::contract::{Contract, shown};
use super::days::Days;
use super::precedent::Precedent;
use crate::domain::{
    Bill, BillLine, Currency, Day, LineKind, Money, Period, PrepaidStatement, Rounding, RuleId,
};
use crate::spec::{Readings, RoundingStage, Tariff};

pub struct OpenBill<'c> {
    pub period: Period,
    pub first_day: Day,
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
    pub period: Period,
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
    pub fn new(period: Period, tariff: Tariff<'c>) -> Self {
        OpenBill {
            period,
            first_day: period.first_day(),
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

    pub fn statement(&self) -> Statement {
        Statement {
            period: self.month.period,
            currency: self.month.currency,
            rounding: self.readings().rounding_mode,
            holder: self.lines[self.holder].id.clone(),
            sums: self.month.sums,
            prepaid: self.prepaid_statements().unwrap_or_default(),
            budget_left: self.budget_at_month_end(),
            blocked_bytes: self.month.blocked_bytes,
        }
    }
}

/// One subscription's part of a bill, not yet rounded.
pub struct Statement {
    pub period: Period,
    currency: Currency,
    rounding: Rounding,
    holder: String,
    sums: [Sum; LineKind::ALL.len()],
    prepaid: Vec<PrepaidStatement>,
    budget_left: Option<Money>,
    blocked_bytes: u64,
}

/// Rounds each kind once for the account, and adds the kinds up.
pub fn totalled(parts: &[Statement], names_lines: bool, mut workings: Option<&mut Vec<Working>>) -> Bill {
    let Statement { period, currency, rounding: mode, .. } = parts[0];
    let mut lines = Vec::new();
    for kind in LineKind::ALL {
        let (mut exact, mut amount) = (Money::ZERO, Money::ZERO);
        for part in parts {
            let sum = part.sums[kind as usize];
            exact += sum.exact;
            let own = exact.rounded(2, mode) - amount;
            amount += own;
            let line = names_lines.then(|| part.holder.clone());
            lines.extend((!own.is_zero()).then_some(BillLine { kind, amount: own, rule: sum.rule, line }));
        }
        if let Some(workings) = workings.as_mut().filter(|_| amount != exact) {
            let text = format!("{} rounds {mode} to {amount}", shown(exact));
            workings.push(Working { period: period.name(), kind, rule: None, text });
        }
    }
    let total = lines.iter().map(|line| line.amount).sum();
    let prepaid = Vec::from_iter(parts.iter().flat_map(|part| part.prepaid.iter().cloned()));
    let blocked_bytes = parts.iter().map(|part| part.blocked_bytes).fold(0, u64::saturating_add);
    Bill {
        period: period.name(),
        period_start: Some(period.first_day()),
        period_end: Some(period.last_day()),
        currency: Some(currency),
        total,
        lines: Some(lines),
        prepaid: Some(prepaid).filter(|members| !members.is_empty()),
        budget_left: parts.iter().filter_map(|part| part.budget_left).reduce(|sum, more| sum + more),
        blocked_bytes: Some(blocked_bytes).filter(|&bytes| bytes > 0),
    }
}
