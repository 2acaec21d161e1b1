//! What one document charges for one period.

use std::collections::BTreeMap;

use super::arithmetic::Stated;
use crate::domain::{Bill, Currency, Cycle, LineKind, Money, Period, Share};
use crate::import::{Gross, InvoiceLine, LineRole, Row, StatedPeriod};

#[derive(Clone, Debug)]
pub struct IssuedBill {
    pub period: Period,
    pub currency: Currency,
    /// The invoice's number, or nothing.
    pub number: String,
    pub row: Row,
    /// All but its amounts: what the diff reads of an outcome's bill.
    pub rest: Bill,
    /// What it charges, before any credit on it.
    pub total: Gross,
    pub lines: Option<Vec<IssuedLine>>,
    /// What the total has beyond the lines and their rounding.
    pub gap: Money,
    /// How many documents it stands for: none if it is a further period of one, several once joined.
    pub documents: u64,
    /// It adds to the other bills of its period, and so is no duplicate of them.
    pub combines: bool,
}

#[derive(Clone, Debug)]
pub struct IssuedLine {
    /// `None` when its text says nothing known.
    pub kind: Option<LineKind>,
    pub gross: Gross,
    pub number: Option<Box<str>>,
    pub row: Row,
}

/// Money that went back to the subscriber, as a positive amount.
#[derive(Clone, Debug)]
pub struct Credit {
    /// That of the document that has it.
    pub period: Period,
    pub currency: Currency,
    pub gross: Gross,
    pub purpose: Purpose,
    pub row: Row,
    pub documents: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// A credit note for its period, with the kind of line that it takes back if it says one.
    Correction(Option<LineKind>),
    Refund,
    Goodwill,
    /// It names an invoice that the files lack.
    Elsewhere,
}

impl IssuedBill {
    pub fn of_outcome(bill: &Bill, cycle: Cycle, usual: Currency, row: &Row) -> IssuedBill {
        let exact = |amount: Money| Gross { amount: amount.without_float_noise(), leeway: Money::ZERO };
        let lines = bill.lines.as_ref().map(|lines| {
            let line = |line: &crate::domain::BillLine| IssuedLine {
                kind: Some(line.kind),
                gross: exact(line.amount),
                number: line.line.as_deref().map(Into::into),
                row: row.clone(),
            };
            Vec::from_iter(lines.iter().map(line))
        });
        let total = exact(bill.total);
        let gap = lines.as_ref().map(|lines| total.amount - lines.iter().map(|line| line.gross.amount).sum());
        IssuedBill {
            period: cycle.period(bill.period),
            currency: bill.currency.unwrap_or(usual),
            number: String::new(),
            row: row.clone(),
            rest: Bill { lines: None, ..bill.clone() },
            total,
            lines,
            gap: gap.unwrap_or_default(),
            documents: 1,
            combines: false,
        }
    }

    /// Adds another part of the same period.
    pub fn join(&mut self, other: &IssuedBill) {
        self.total += other.total;
        self.gap += other.gap;
        self.documents += other.documents;
        self.lines = self.lines.take().zip(other.lines.clone()).map(|(first, more)| [first, more].concat());
        if self.lines.is_none() {
            self.gap = Money::ZERO;
        }
    }

    /// Whether it charges the same lines, or the same total if either has none.
    pub fn repeats(&self, other: &IssuedBill) -> bool {
        let content = |line: &IssuedLine| (line.kind, line.gross.amount, line.number.clone());
        let same_lines = |(own, others): (&Vec<IssuedLine>, &Vec<IssuedLine>)| {
            own.iter().map(content).eq(others.iter().map(content))
        };
        (self.period, self.currency, self.total.amount) == (other.period, other.currency, other.total.amount)
            && self.lines.as_ref().zip(other.lines.as_ref()).is_none_or(same_lines)
    }

    /// The row of its largest line of a kind, or else its own.
    pub fn row_of(&self, kind: Option<LineKind>) -> &Row {
        let lines = self.lines.iter().flatten().filter(|line| kind.is_some() && line.kind == kind);
        lines.max_by_key(|line| line.gross.amount.abs()).map_or(&self.row, |line| &line.row)
    }
}

impl Stated<'_> {
    /// A bill for each period that an invoice charges, and its credits. Together they come to its total.
    pub fn split(&self) -> (Vec<IssuedBill>, Vec<Credit>) {
        let (invoice, cycle) = (self.invoice, self.period.cycle());
        let (mut credits, mut periods) = (Vec::new(), BTreeMap::<Period, Vec<IssuedLine>>::new());
        let lines = self.gross.lines.as_deref().unwrap_or_default();
        for &(line, gross) in lines.iter().filter(|(_, gross)| !gross.amount.is_zero()) {
            if matches!(line.role, Some(LineRole::Refund | LineRole::Goodwill)) && gross.amount < Money::ZERO
            {
                credits.push(self.credit(Some(line), gross));
            } else {
                let period = invoice.period.or(line.period).map_or(self.period, |period| period.on(cycle));
                let issued = IssuedLine {
                    kind: line.kind(),
                    gross,
                    number: line.number.clone(),
                    row: line.row.clone(),
                };
                periods.entry(period).or_default().push(issued);
            }
        }
        if periods.is_empty() {
            periods.insert(self.period, Vec::new());
        }
        let mut left = self.gross.total.amount + credits.iter().map(|credit| credit.gross.amount).sum();
        let (count, mut bills) = (periods.len(), Vec::new());
        for (place, (period, lines)) in (1..).zip(periods) {
            // What the total has beyond the lines stays with the last period, to be found there.
            let own = || lines.iter().map(|line| line.gross.amount).sum::<Money>().to_cents();
            let amount = if place == count { left } else { own() };
            left -= amount;
            let stated = invoice.period.filter(|_| count == 1);
            let last = if let Some(StatedPeriod::Days { last, .. }) = stated { last } else { None };
            bills.push(IssuedBill {
                period,
                currency: self.currency,
                number: invoice.number.clone(),
                row: invoice.row.clone(),
                rest: Bill {
                    currency: invoice.currency,
                    period_end: last.filter(|&last| last == period.last_day()),
                    ..Bill::of_total(period.name(), amount)
                },
                total: Gross { amount, leeway: self.leeway() },
                lines: self.gross.lines.is_some().then_some(lines),
                gap: if place == count { self.gap() } else { Money::ZERO },
                documents: u64::from(place == 1),
                combines: invoice.combines,
            });
        }
        (bills, credits)
    }

    /// All of a credit note: a credit for each line if they come to its total, or else one.
    pub fn credits(&self) -> Vec<Credit> {
        let lines = self.gross.lines.as_deref().unwrap_or_default();
        let mut credits = Vec::from_iter(lines.iter().map(|&(line, gross)| self.credit(Some(line), gross)));
        if credits.is_empty()
            || !self.gap().is_zero()
            || credits.iter().any(|it| it.gross.amount < Money::ZERO)
        {
            credits = vec![self.credit(None, Gross { leeway: self.leeway(), ..self.gross.total })];
        }
        let rounding = -self.gross.total.amount - credits.iter().map(|credit| credit.gross.amount).sum();
        credits[0].gross += Gross { amount: rounding, leeway: rounding.abs() };
        credits[0].documents = 1;
        credits
    }

    fn credit(&self, line: Option<&InvoiceLine>, gross: Gross) -> Credit {
        let purpose = match line.and_then(|line| line.role) {
            Some(LineRole::Refund) => Purpose::Refund,
            Some(LineRole::Goodwill) => Purpose::Goodwill,
            _ => Purpose::Correction(line.and_then(InvoiceLine::kind)),
        };
        let row = line.map_or(&self.invoice.row, |line| &line.row).clone();
        let amount = -gross.amount.to_cents();
        let gross = Gross { amount, leeway: gross.leeway + (amount + gross.amount).abs() };
        Credit { period: self.period, currency: self.currency, gross, purpose, row, documents: 0 }
    }

    /// How far rounding may have moved the total from the sum of the true amounts.
    fn leeway(&self) -> Money {
        let lines = self.gross.lines.as_deref().unwrap_or_default();
        let of_lines: Money = lines.iter().map(|(_, gross)| gross.leeway).sum();
        // VAT is rounded for each line, or for each rate.
        let roundings = if self.gross.are_lines_net { lines.len() as u64 + 1 } else { 0 };
        let of_vat = Money::from_cents(1).share(Share::of(roundings, 2u32));
        self.gross.total.leeway + of_lines + of_vat + self.lawful_rounding().abs()
    }

    /// A rounding line may restore a few cents, or round the total to a whole coin.
    fn lawful_rounding(&self) -> Money {
        let (rounding, total) = (self.invoice.rounding(), self.gross.total.amount);
        let is_whole = |cents: i64| (total.decimal() % Money::from_cents(cents).decimal()).is_zero();
        let most = [100, 50, 10].into_iter().find(|&cents| is_whole(cents)).unwrap_or(5);
        if rounding.abs() < Money::from_cents(most) { rounding } else { Money::ZERO }
    }

    fn gap(&self) -> Money {
        let Some(lines) = &self.gross.lines else { return Money::ZERO };
        let gap = self.gross.total.amount - lines.iter().map(|(_, gross)| gross.amount).sum();
        if gap.abs() <= self.leeway() { Money::ZERO } else { (gap - self.lawful_rounding()).to_cents() }
    }
}
