//! An invoice as its file has it → a bill for each period that it covers, with VAT included.

use std::collections::BTreeMap;

use rust_decimal::Decimal;

use crate::domain::{Bill, BillLine, Currency, Day, LineKind, Money, Percent, YearMonth};
use crate::import::file::{Job, Tally};
use crate::import::usage::vat_on;

/// A net total is taken to be the sum of this many rounded lines when it comes without them.
const LINES_IN_A_TOTAL: u64 = 4;
/// An invoice dated this late in a month is for that month, and any other for the month before.
const MONTH_END: u32 = 28;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Head {
    pub total: Option<Money>,
    pub with_vat: Option<Money>,
    pub vat: Option<Money>,
}

impl Head {
    pub fn has_total(self) -> bool {
        self.total.or(self.with_vat).is_some()
    }
}

#[derive(Clone, Copy)]
pub struct Line {
    /// `None` when its name says nothing known.
    pub kind: Option<LineKind>,
    pub amount: Money,
    pub period: Option<YearMonth>,
    pub vat_percent: Option<Percent>,
}

#[derive(Default)]
pub struct Invoice {
    pub account: String,
    pub id: String,
    pub line: u64,
    pub period: Option<YearMonth>,
    pub issued: Option<Day>,
    pub currency: Option<Currency>,
    pub head: Head,
    pub lines: Vec<Line>,
    /// Whether `lines` is all of them.
    pub is_itemised: bool,
    /// Whether a line has shown that its VAT comes on top.
    pub has_net_lines: bool,
}

/// One period's sum of one kind.
struct Group {
    period: YearMonth,
    kind: Option<LineKind>,
    exact: Money,
    amount: Money,
}

impl Invoice {
    /// The bills, and how far a correct one may be off because its lines were rounded before VAT.
    pub fn bills(mut self, job: &Job<'_>, tally: &mut Tally) -> Result<(Vec<Bill>, Money), String> {
        let period = self.own_period(tally)?;
        self.lines.retain(|line| self.is_itemised && !line.amount.is_zero());
        if !self.is_itemised && !self.head.has_total() {
            return Err("this bill has neither a total nor lines; see the mapping's `bills.columns`".into());
        }
        if self.turn_discounts() {
            tally.note(self.line, "a discount written without a minus is taken off");
        }
        let rate = vat_on(job, period.last_day());
        let (is_total_net, are_lines_net) = self.what_is_net(job.settings.net, rate.as_ref().ok().copied());
        let mut leeway = Money::ZERO;
        let mut total = self.head.with_vat.or(self.head.total);
        if let (true, Some(net)) = (is_total_net, total) {
            let exact = net.raised_by(rate.clone()?);
            total = Some(self.head.vat.map_or(exact.to_cents(), |vat| net + vat));
            if self.lines.is_empty() {
                let lines = half_a_unit(net).times(LINES_IN_A_TOTAL).raised_by(rate.clone()?);
                leeway = lines + (exact - exact.to_cents()).abs();
            }
        }
        let mut sums: BTreeMap<_, Money> = BTreeMap::new();
        for line in &self.lines {
            let period = self.period.or(line.period).unwrap_or(period);
            let mut amount = line.amount;
            if are_lines_net {
                let rate = line.vat_percent.map_or_else(|| vat_on(job, period.last_day()), Ok)?;
                (amount, leeway) = (amount.raised_by(rate), leeway + half_a_unit(amount).raised_by(rate));
            }
            *sums.entry((period, line.kind)).or_default() += amount;
        }
        let group = |((period, kind), exact)| Group { period, kind, exact, amount: exact };
        let mut groups: Vec<Group> = sums.into_iter().map(group).collect();
        if are_lines_net {
            total = total.or_else(|| Some(self.sum() + self.head.vat?));
            leeway += round_to(&mut groups, total, self.lines.len());
        }
        if is_total_net || are_lines_net {
            tally.note(
                self.line,
                "amounts are net of VAT, which is added; a cent or so is allowed for rounding",
            );
        }
        Ok((self.by_period(&groups, total, period), leeway))
    }

    fn own_period(&self, tally: &mut Tally) -> Result<YearMonth, String> {
        if let Some(period) = self.period.or_else(|| self.lines.iter().find_map(|line| line.period)) {
            return Ok(period);
        }
        let issued = self.issued.ok_or("this bill has no `period`, and no `issued` date to tell it from")?;
        if issued.of_month() >= MONTH_END {
            tally.note(
                self.line,
                "this bill names no period, so it is taken for the month at whose end it is dated",
            );
            return Ok(issued.period());
        }
        tally.note(self.line, "this bill names no period, so it is taken for the month before its date");
        Ok(issued.period().plus(-1))
    }

    fn sum(&self) -> Money {
        self.lines.iter().map(|line| line.amount).sum()
    }

    /// Whether the lines give the total as they are written, with or without VAT on top.
    pub fn adds_up(&self) -> bool {
        let sums = [self.sum(), self.sum() + self.head.vat.unwrap_or_default()];
        [self.head.total, self.head.with_vat].into_iter().flatten().any(|total| sums.contains(&total))
    }

    /// Makes the discounts negative, unless the bill really added them. Says whether any was turned.
    pub fn turn_discounts(&mut self) -> bool {
        let is_discount = |line: &Line| line.kind == Some(LineKind::Discount) && !line.amount.is_zero();
        let mut discounts = self.lines.iter().filter(|line| is_discount(line)).peekable();
        if discounts.peek().is_none() || !discounts.all(|line| line.amount.is_positive()) || self.adds_up() {
            return false;
        }
        self.lines.iter_mut().filter(|line| is_discount(line)).for_each(|line| line.amount = -line.amount);
        true
    }

    /// Whether the total, and whether the lines, lack VAT. The invoice's own sums show it where it
    /// states its VAT, and otherwise the mapping says it.
    fn what_is_net(&self, stated: Option<bool>, rate: Option<Percent>) -> (bool, bool) {
        let has_net_total = self.head.with_vat.is_none() && self.head.total.is_some();
        let (sum, has_lines) = (self.sum(), !self.lines.is_empty());
        let Some(vat) = self.head.vat.filter(|vat| !vat.is_zero()) else {
            return (stated == Some(true) && has_net_total, stated == Some(true) && has_lines);
        };
        let is_vat_on = |net: Money| {
            rate.is_some_and(|rate| (net.raised_by(rate) - net - vat).abs() <= Money::from_cents(2))
        };
        match self.head.with_vat.or(self.head.total) {
            Some(total) if has_lines && (total - sum - vat).abs() < (total - sum).abs() => (false, true),
            Some(total) => {
                let is_net = has_net_total && stated.unwrap_or_else(|| is_vat_on(total));
                (is_net, has_lines && (is_net || stated == Some(true)))
            }
            None => (false, stated.unwrap_or_else(|| self.has_net_lines || !is_vat_on(sum - vat))),
        }
    }

    /// What the total has beyond the lines stays in the last period's total, to be found there.
    fn by_period(&self, groups: &[Group], total: Option<Money>, period: YearMonth) -> Vec<Bill> {
        let is_classified = self.is_itemised && groups.iter().all(|group| group.kind.is_some());
        let bill = |period: YearMonth, groups: &[Group]| {
            let line = |group: &Group| Some(BillLine::new(group.kind?, group.amount, None));
            Bill {
                currency: self.currency,
                lines: is_classified.then(|| groups.iter().filter_map(line).collect()),
                ..Bill::of_total(period, groups.iter().map(|group| group.amount).sum())
            }
        };
        let mut bills: Vec<Bill> =
            groups.chunk_by(|a, b| a.period == b.period).map(|it| bill(it[0].period, it)).collect();
        if bills.is_empty() {
            bills.push(bill(period, &[]));
        }
        let of_lines: Money = bills.iter().map(|bill| bill.total).sum();
        if let (Some(last), Some(total)) = (bills.last_mut(), total) {
            last.total += total - of_lines;
        }
        bills
    }
}

/// The most that rounding to its last digit has changed an amount.
fn half_a_unit(amount: Money) -> Money {
    Money::from_decimal(Decimal::new(5, amount.decimal().normalize().scale().clamp(2, 20) + 1))
}

/// Rounds to cents that add up to the total, if rounding explains the gap. Gives the most that this
/// has moved any sum.
fn round_to(groups: &mut [Group], total: Option<Money>, lines: usize) -> Money {
    let exact: Money = groups.iter().map(|group| group.exact).sum();
    let explained = half_a_unit(Money::ZERO).times(lines as u64 + 1);
    let total = total.filter(|&total| (total - exact).abs() <= explained).unwrap_or(exact).to_cents();
    groups.iter_mut().for_each(|group| group.amount = group.exact.to_cents());
    let mut gap = total - groups.iter().map(|group| group.amount).sum();
    while !gap.is_zero() {
        let cent = Money::from_cents(if gap.is_positive() { 1 } else { -1 });
        let Some(group) = groups.iter_mut().min_by_key(|group| (group.amount + cent - group.exact).abs())
        else {
            break;
        };
        (group.amount, gap) = (group.amount + cent, gap - cent);
    }
    let periods = groups.chunk_by(|a, b| a.period == b.period);
    let totals = periods.map(|groups| groups.iter().map(|group| group.amount - group.exact).sum());
    groups
        .iter()
        .map(|group| group.amount - group.exact)
        .chain(totals)
        .map(Money::abs)
        .max()
        .unwrap_or_default()
}
