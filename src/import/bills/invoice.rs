//! An invoice or a credit note, with its figures as its files have them.

use std::sync::Arc;

use super::LineRole;
use crate::domain::{Currency, Cycle, Day, LineKind, Location, Money, Percent, Period, YearMonth};

/// On calendar months, an invoice dated this late in a month is for that month.
const MONTH_END: u32 = 28;

/// A row of a file. Rows share the file's name, since there are many.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Row {
    pub file: Arc<str>,
    pub line: u64,
}

impl Row {
    pub fn location(&self) -> Location {
        Location { file: self.file.to_string(), line: Some(self.line) }
    }
}

/// What a file says of a period. Which period that is depends on the account's cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StatedPeriod {
    Month(YearMonth),
    /// A date that stands for the period, and is most likely its first day.
    DayIn(Day),
    Days {
        first: Day,
        last: Option<Day>,
    },
    /// Only the invoice's date.
    Issued(Day),
}

impl StatedPeriod {
    pub fn on(self, cycle: Cycle) -> Period {
        match self {
            StatedPeriod::Month(name) => cycle.period(name),
            StatedPeriod::DayIn(day) | StatedPeriod::Days { first: day, .. } => cycle.period_of(day),
            StatedPeriod::Issued(day) => {
                let period = cycle.period_of(day);
                let is_at_end =
                    day == period.last_day() || (cycle == Cycle::CALENDAR && day.of_month() >= MONTH_END);
                if is_at_end { period } else { period.plus(-1) }
            }
        }
    }
}

/// The figures that are about the whole invoice.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Head {
    /// With or without VAT.
    pub total: Option<Money>,
    pub with_vat: Option<Money>,
    pub net: Option<Money>,
    pub vat: Option<Money>,
    pub rounding: Option<Money>,
    pub prior_balance: Option<Money>,
    pub payments: Option<Money>,
    pub amount_due: Option<Money>,
}

impl Head {
    pub fn has_total(&self) -> bool {
        self.total.or(self.with_vat).or(self.net).or(self.amount_due).is_some()
    }

    /// The earlier debt that is left. Payments are written with either sign.
    pub fn brought_forward(&self) -> Money {
        self.prior_balance.unwrap_or_default() - self.payments.unwrap_or_default().abs()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InvoiceLine {
    /// `None` when its text says nothing known.
    pub role: Option<LineRole>,
    pub amount: Money,
    pub period: Option<StatedPeriod>,
    pub vat_percent: Option<Percent>,
    /// The phone number that it charges.
    pub number: Option<Box<str>>,
    pub row: Row,
}

impl InvoiceLine {
    pub fn kind(&self) -> Option<LineKind> {
        if let Some(LineRole::Kind(kind)) = self.role { Some(kind) } else { None }
    }

    /// Whether it is part of the invoice's own charges and credits, and so bears VAT.
    pub fn is_charge(&self) -> bool {
        !matches!(self.role, Some(LineRole::Rounding | LineRole::Balance))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Invoice {
    pub account: String,
    /// Empty if it has none.
    pub number: String,
    pub row: Row,
    pub is_credit_note: bool,
    /// Its status says that it was cancelled, or never issued.
    pub is_void: bool,
    /// A discount or credit on it was written without a minus, and has been given one.
    pub has_turned_signs: bool,
    /// The number of the invoice that it corrects, or nothing.
    pub corrects: String,
    pub period: Option<StatedPeriod>,
    pub issued: Option<Day>,
    pub currency: Option<Currency>,
    pub head: Head,
    pub lines: Vec<InvoiceLine>,
    /// Whether `lines` is all of them.
    pub is_itemised: bool,
    /// Whether its lines' column, or their own VAT, has shown that VAT comes on top.
    pub has_net_lines: bool,
    /// The mapping's `net`.
    pub is_said_net: Option<bool>,
    /// The mapping's `combine`: it adds to other invoices of its period.
    pub combines: bool,
}

impl Invoice {
    /// Its own period, or else that of its first line that has one, or else its date.
    pub fn stated_period(&self) -> Option<StatedPeriod> {
        let of_lines = || self.lines.iter().find_map(|line| line.period);
        self.period.or_else(of_lines).or(self.issued.map(StatedPeriod::Issued))
    }

    pub fn sum_of_charges(&self) -> Money {
        self.lines.iter().filter(|line| line.is_charge()).map(|line| line.amount).sum()
    }

    pub fn sum_of(&self, role: LineRole) -> Money {
        self.lines.iter().filter(|line| line.role == Some(role)).map(|line| line.amount).sum()
    }

    /// A rounding line repeats the header's figure where there are both.
    pub fn rounding(&self) -> Money {
        self.head.rounding.unwrap_or_else(|| self.sum_of(LineRole::Rounding))
    }

    /// Whether the lines give the total as they are written, with or without VAT on top.
    pub(super) fn adds_up(&self) -> bool {
        let (sum, Head { total, with_vat, net, vat, amount_due, .. }) = (self.sum_of_charges(), self.head);
        let sums = [sum, sum + self.rounding(), sum + self.rounding() + vat.unwrap_or_default()];
        let own = amount_due.map(|due| due - self.head.brought_forward());
        [total, with_vat, net, own].into_iter().flatten().any(|total| sums.contains(&total))
    }

    /// Makes discounts and credits negative, unless the bill really added them. Says whether any was
    /// turned.
    pub(super) fn turn_reductions(&mut self) -> bool {
        // A correction may go either way, and only a total can show which.
        let has_total = self.head.has_total();
        let reduces = |line: &InvoiceLine| match line.role {
            Some(LineRole::Kind(LineKind::Discount) | LineRole::Goodwill) => !line.amount.is_zero(),
            Some(LineRole::Refund) => has_total && !line.amount.is_zero(),
            _ => false,
        };
        let mut reductions = self.lines.iter().filter(|line| reduces(line)).peekable();
        if reductions.peek().is_none() || !reductions.all(|line| line.amount.is_positive()) || self.adds_up()
        {
            return false;
        }
        self.lines.iter_mut().filter(|line| reduces(line)).for_each(|line| line.amount = -line.amount);
        true
    }

    /// A credit note may be written with or without minus signs.
    pub(super) fn turn_credit_note(&mut self) {
        let Head { total, with_vat, net, amount_due, .. } = self.head;
        if with_vat.or(total).or(net).or(amount_due).is_some_and(Money::is_positive) {
            // Beside a total, it is not known which way the amount due counts it.
            self.head.amount_due = amount_due.filter(|_| total.or(with_vat).or(net).is_none());
            let Head { total, with_vat, net, vat, rounding, amount_due, .. } = &mut self.head;
            let figures = [total, with_vat, net, vat, rounding, amount_due];
            figures.into_iter().flatten().for_each(|figure| *figure = -*figure);
        }
        if self.sum_of_charges().is_positive() {
            self.lines.iter_mut().for_each(|line| line.amount = -line.amount);
        }
    }
}
