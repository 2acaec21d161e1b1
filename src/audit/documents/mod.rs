//! An account's invoices and credit notes → what was billed for each period, and what was paid back.

pub mod arithmetic;
mod cycle;
mod issued;
mod voiding;

use arithmetic::Stated;
pub use cycle::CycleBasis;
pub use issued::{Credit, IssuedBill, IssuedLine, Purpose};
pub use voiding::{Void, VoidReason};

use super::evidence::UsageKind;
use crate::domain::{Currency, Cycle, Day, Decision, Finding, InputError, Money, Notice, Outcome, Period};
use crate::import::{Gross, Invoice, Row, StatedPeriod};
use crate::results::Amounts;
use crate::spec::Market;

#[derive(Default)]
pub struct Documents {
    pub cycle: Cycle,
    pub cycle_basis: CycleBasis,
    /// By period. A period may have several.
    pub bills: Vec<IssuedBill>,
    pub credits: Vec<Credit>,
    /// Documents that charge nothing of their own.
    pub void: Vec<Void>,
    /// One for each check of an invoice's own figures, with what it found.
    pub arithmetic: Vec<Option<Finding>>,
    pub decisions: Option<Vec<Decision>>,
    pub notices: Option<Vec<Notice>>,
    /// How many documents were given, and their totals.
    pub count: u64,
    pub total: Amounts,
    pub has_net_lines: bool,
    /// Some invoice names no period, so its date gave one.
    pub has_undated: bool,
    pub has_turned_signs: bool,
}

/// What the rest of the files say of the account.
pub struct Holder<'a> {
    pub market: &'a Market,
    pub cycle: Option<Cycle>,
    pub service: (Day, Day),
}

impl Documents {
    pub fn of(
        invoices: &[Invoice],
        outcomes: &[(Outcome, Row)],
        holder: &Holder,
    ) -> Result<Documents, InputError> {
        let mut all = Documents::default();
        let has_decisions = outcomes.iter().any(|(outcome, _)| outcome.decisions.is_some());
        let of_outcomes = outcomes.iter().flat_map(|(outcome, _)| &outcome.bills).filter(|_| !has_decisions);
        let of_outcomes = of_outcomes
            .filter_map(|bill| Some(StatedPeriod::Days { first: bill.period_start?, last: bill.period_end }));
        let of_invoices =
            invoices.iter().filter(|invoice| !invoice.is_credit_note).filter_map(|invoice| invoice.period);
        (all.cycle, all.cycle_basis) =
            cycle::settle(holder.cycle, &Vec::from_iter(of_invoices.chain(of_outcomes)), holder.service);
        outcomes.iter().for_each(|(outcome, row)| all.add_outcome(outcome, row, holder.market));
        let stated = invoices.iter().map(|invoice| all.stated(invoice, holder.market));
        let mut stated = stated.collect::<Result<Vec<_>, _>>()?;
        stated.sort_by_key(|it| {
            (it.period, it.invoice.issued, it.invoice.number.clone(), !it.invoice.is_itemised)
        });
        all.drop_copies(&mut stated);
        all.arithmetic = arithmetic::check(&stated);
        if let Some(slip) = stated
            .iter()
            .filter(|it| holder.service.1 > it.period.last_day().plus_days(3))
            .find_map(|it| it.slipped_from(holder.cycle?))
        {
            all.arithmetic.push(Some(slip));
            all.cycle_basis = CycleBasis::Irregular;
        }
        all.drop_cancelled(&mut stated);
        for one in &stated {
            let has_others =
                || stated.iter().any(|other| other.period == one.period && !std::ptr::eq(other, one));
            if one.invoice.is_credit_note
                || (one.gross.total.amount < Money::ZERO && !one.invoice.combines && has_others())
            {
                let named = &one.invoice.corrects;
                let is_elsewhere = !named.is_empty() && invoices.iter().all(|it| it.number != *named);
                let purpose = |own| if is_elsewhere { Purpose::Elsewhere } else { own };
                all.credits.extend(
                    one.credits().into_iter().map(|it| Credit { purpose: purpose(it.purpose), ..it }),
                );
            } else {
                let (bills, credits) = one.split();
                all.bills.extend(bills);
                all.credits.extend(credits);
            }
        }
        all.bills.sort_by_key(|bill| (bill.period, bill.total.amount));
        Ok(all)
    }

    fn note(&mut self, currency: Currency, total: Money) {
        self.count += 1;
        self.total.add(currency, total);
    }

    fn add_outcome(&mut self, outcome: &Outcome, row: &Row, market: &Market) {
        for bill in &outcome.bills {
            let usual = market.currency_on(self.cycle.period(bill.period).first_day());
            let bill = IssuedBill::of_outcome(bill, self.cycle, usual, row);
            self.note(bill.currency, bill.total.amount);
            self.bills.push(bill);
        }
        // A file that is given twice repeats them.
        if let Some(more) = outcome.decisions.as_ref().filter(|_| self.decisions != outcome.decisions) {
            self.decisions.get_or_insert_default().extend_from_slice(more);
        }
        if let Some(more) = outcome.notices.as_ref().filter(|_| self.notices != outcome.notices) {
            self.notices.get_or_insert_default().extend_from_slice(more);
        }
    }

    fn stated<'a>(&mut self, invoice: &'a Invoice, market: &Market) -> Result<Stated<'a>, InputError> {
        let error = |cause| InputError::at(&invoice.row.file, invoice.row.line, cause);
        let period = invoice.stated_period().ok_or_else(|| error("this bill has no `period`".into()))?;
        self.has_undated |= matches!(period, StatedPeriod::Issued(_));
        let period = period.on(self.cycle);
        let vat_rate = market.vat_on(period.last_day());
        let gross = invoice.with_vat(vat_rate).map_err(error)?;
        let currency = invoice.currency.unwrap_or(market.currency_on(period.first_day()));
        self.note(currency, gross.total.amount);
        self.has_turned_signs |= invoice.has_turned_signs;
        self.has_net_lines |= gross.are_lines_net;
        Ok(Stated { invoice, gross, period, currency, vat_rate })
    }

    /// The periods that have a document, in order.
    pub fn periods(&self) -> Vec<Period> {
        let void = self.void.iter().map(|void| void.period);
        let mut periods = Vec::from_iter(self.bills.iter().map(|bill| bill.period).chain(void));
        periods.sort_unstable();
        periods.dedup();
        periods
    }

    /// What credits on documents of this period and later come to, in the order in which they add up.
    pub fn credited_since(&self, period: Period) -> impl Iterator<Item = Gross> {
        self.credits.iter().filter(move |credit| credit.period >= period).scan(
            Gross::default(),
            |sum, credit| {
                *sum += credit.gross;
                Some(*sum)
            },
        )
    }

    /// Those that some invoice charges for usage.
    pub fn numbers_with_usage(&self) -> impl Iterator<Item = &str> {
        let lines = self.bills.iter().flat_map(|bill| bill.lines.iter().flatten());
        lines
            .filter(|line| line.kind.and_then(UsageKind::billed_as).is_some())
            .filter_map(|line| line.number.as_deref())
    }

    pub fn of_period(&self, period: Period) -> &[IssuedBill] {
        let first = self.bills.partition_point(|bill| bill.period < period);
        &self.bills[first..self.bills.partition_point(|bill| bill.period <= period)]
    }
}
