//! An invoice against its own figures: VAT, total, and the amount due.

use crate::audit::plain_cause::PlainCause;
use crate::domain::{Currency, Cycle, Day, Difference, Finding, LineKind, Money, Percent, Period};
use crate::import::{GrossInvoice, Invoice, InvoiceLine, StatedPeriod};

pub const CHECK: &str = "invoice-adds-up";
pub const DESCRIPTION: &str =
    "An invoice's VAT, total, prior balance and amount due follow from its other figures.";

/// One invoice, with what its account and market add to it.
pub struct Stated<'a> {
    pub invoice: &'a Invoice,
    pub gross: GrossInvoice<'a>,
    pub period: Period,
    pub currency: Currency,
    pub vat_rate: Option<Percent>,
}

/// Each check that had figures to judge, and what it found.
pub fn check(all: &[Stated]) -> Vec<Option<Finding>> {
    let of_one = |stated: &Stated| {
        [stated.vat(), stated.total(), stated.net(), stated.amount_due(), stated.prior_balance(all)]
    };
    all.iter().flat_map(of_one).flatten().collect()
}

/// `None` if there was nothing to judge.
type Judged = Option<Option<Finding>>;

impl Stated<'_> {
    fn finding(&self, cause: PlainCause, right: Money, given: Money, message: String) -> Finding {
        let Invoice { account, number, row, .. } = self.invoice;
        let message = if number.is_empty() { message } else { format!("on invoice {number}, {message}") };
        let finding = Finding::new(CHECK, None, account, message).in_period(self.period.name());
        Finding { source: Some(row.location()), cause: Some(cause.name()), ..finding.comparing(right, given) }
    }

    /// A cycle that had to start early in a short month must go back to its day.
    pub fn slipped_from(&self, cycle: Cycle) -> Option<Finding> {
        let Some(StatedPeriod::Days { first, last: Some(last) }) = self.invoice.period else { return None };
        let (period, row) = (cycle.period_of(first), &self.invoice.row);
        let has_slipped = first == period.first_day()
            && last < period.last_day()
            && last == first.plus_months(1).plus_days(-1);
        has_slipped.then(|| {
            let message = format!(
                "the period from {first} ends on {last}, but on cycle day {} it ends on {}",
                cycle.day(),
                period.last_day()
            );
            let finding = Finding::new(crate::invariants::PERIOD_DATES, None, &self.invoice.account, message);
            Finding {
                source: Some(row.location()),
                ..finding.in_period(period.name()).comparing(period.last_day(), last)
            }
        })
    }

    fn date(&self) -> Day {
        self.invoice.issued.unwrap_or(self.period.last_day())
    }

    /// The subscriber is asked for this much more than the invoice's total.
    fn asking(&self, finding: Finding, amount: Money) -> Finding {
        Finding { difference: Some(Difference { currency: self.currency, amount }), ..finding }
    }

    /// The money of a wrong VAT is in the total, which is compared with the reference's.
    fn vat(&self) -> Judged {
        let (head, rate) = (&self.invoice.head, self.vat_rate?);
        let (vat, lines) = (head.vat?, self.gross.lines.as_deref().unwrap_or_default());
        let net = match head.net {
            _ if self.gross.are_lines_net && !lines.is_empty() => self.invoice.sum_of_charges(),
            Some(net) => net,
            None => self.gross.total.amount - vat - self.invoice.rounding(),
        };
        let right = match self.gross.are_lines_net && !lines.is_empty() {
            // A line may be exempt, but none bears more than the market's rate.
            true => {
                let lawful =
                    |line: &InvoiceLine| line.amount.raised_by(line.vat_percent.unwrap_or(rate).min(rate));
                lines.iter().map(|(line, _)| lawful(line)).sum::<Money>() - net
            }
            false => net.raised_by(rate) - net,
        };
        let slack = Money::from_cents(1).times(lines.len().max(4) as u64);
        // A line without a rate of its own may be exempt, and a gross one does not show its rate's part.
        let is_service = |kind| {
            !matches!(
                kind,
                LineKind::Instalment
                    | LineKind::TopUp
                    | LineKind::Other
                    | LineKind::ExitFee
                    | LineKind::Clawback
            )
        };
        let has_known_rates = !lines.is_empty()
            && lines.iter().all(|(line, _)| match line.vat_percent {
                Some(own) => self.gross.are_lines_net || own == rate,
                None => line.kind().is_some_and(is_service),
            });
        let off = if right < Money::ZERO { right - vat } else { vat - right };
        let is_wrong = off > slack || (has_known_rates && -off > slack && !vat.is_zero());
        let right = right.to_cents();
        Some(is_wrong.then(|| {
            self.finding(PlainCause::WrongVat, right, vat, format!("the VAT on {net} is {vat}, not {right}"))
        }))
    }

    fn total(&self) -> Judged {
        let head = &self.invoice.head;
        let (net, vat, total) = (head.net?, head.vat?, head.with_vat.or(head.total)?);
        let right = net + vat + self.invoice.rounding();
        // Some systems count the rounding in the net amount, or leave it to the amount due.
        let is_right = [right, net + vat].iter().any(|&sum| (total - sum).abs() <= Money::from_cents(1));
        Some((!is_right).then(|| {
            let message = format!("the total is {total}, but {net} and VAT of {vat} come to {right}");
            self.finding(PlainCause::TotalNotItsLines, right, total, message)
        }))
    }

    fn net(&self) -> Judged {
        let (net, sum) = (self.invoice.head.net?, self.invoice.sum_of_charges());
        let lines = self.gross.lines.as_ref().filter(|_| self.gross.are_lines_net)?;
        let slack = Money::from_cents(1).times(lines.len().div_ceil(2) as u64);
        let is_right = [sum, sum + self.invoice.rounding()].iter().any(|&sum| (net - sum).abs() <= slack);
        Some((!is_right).then(|| {
            let message = format!("the net amount is {net}, but the lines come to {sum}");
            self.finding(PlainCause::TotalNotItsLines, sum, net, message)
        }))
    }

    fn amount_due(&self) -> Judged {
        let head = &self.invoice.head;
        head.with_vat.or(head.total).or(head.net)?;
        let (due, prior, total) = (head.amount_due?, head.prior_balance?, self.gross.total.amount);
        let (paid, right) = (head.payments.unwrap_or_default().abs(), head.brought_forward() + total);
        // With no column of payments, a lower amount may be all that is left to pay.
        let is_right = due == right
            || due == right + self.invoice.rounding()
            || (due.is_zero() && right < Money::ZERO)
            || (head.payments.is_none() && due < right);
        Some((!is_right).then(|| {
            let cause = if due - right == paid { PlainCause::PaymentIgnored } else { PlainCause::WrongAmountDue };
            let message = format!(
                "the amount due is {due}, but a prior balance of {prior}, less payments of {paid}, plus {total} is {right}"
            );
            self.asking(self.finding(cause, right, due, message), due - right)
        }))
    }

    /// Payments that no file shows can only lower a balance, so only one that is too high is certain.
    fn prior_balance(&self, all: &[Stated]) -> Judged {
        let (prior, issued) = (self.invoice.head.prior_balance?, self.date());
        let is_earlier = |other: &&Stated| other.date() < issued;
        let before = all.iter().filter(is_earlier).filter(|other| other.period.next() == self.period);
        let before = before.min_by_key(|other| other.date())?;
        let is_between = |other: &&Stated| {
            ![self, before].iter().any(|end| std::ptr::eq(*end, *other))
                && (before.date()..=issued).contains(&other.date())
        };
        let charged = all.iter().filter(is_between).map(|other| other.gross.total.amount.max(Money::ZERO));
        let asked = before.invoice.head.amount_due.filter(|_| before.invoice.head.prior_balance.is_some())?;
        let owed = before.invoice.head.brought_forward() + before.gross.total.amount;
        let most = asked.max(owed).max(Money::ZERO) + charged.sum();
        Some((prior > most).then(|| {
            let message = format!("the prior balance is {prior}, but no more than {most} was due before");
            let finding = self.finding(PlainCause::WrongPriorBalance, most, prior, message);
            // Its money counts only as far as it reached the amount due.
            let unpaid = self.invoice.head.amount_due.map_or(prior, |due| due - self.gross.total.amount);
            let is_consistent = self.amount_due().flatten().is_none() && unpaid.is_positive();
            if is_consistent { self.asking(finding, (prior - most).min(unpaid)) } else { finding }
        }))
    }
}
