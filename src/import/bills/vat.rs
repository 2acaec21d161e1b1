//! An invoice's figures with VAT included, and how far rounding before VAT may have moved each.

use rust_decimal::Decimal;

use super::{Invoice, InvoiceLine, LineRole};
use crate::domain::{Money, Percent};

/// A net total is taken to be the sum of this many rounded lines when it comes without them.
const LINES_IN_A_TOTAL: u64 = 4;

/// An amount with VAT, not rounded. The true one lies within the leeway of it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Gross {
    pub amount: Money,
    pub leeway: Money,
}

impl Gross {
    pub fn admits(self, amount: Money) -> bool {
        (amount - self.amount).abs() <= self.leeway
    }
}

impl std::ops::AddAssign for Gross {
    fn add_assign(&mut self, other: Gross) {
        self.amount += other.amount;
        self.leeway += other.leeway;
    }
}

pub struct GrossInvoice<'a> {
    /// What the document itself charges, without any earlier balance.
    pub total: Gross,
    /// Its charges and credits. `None` if it gives only a total.
    pub lines: Option<Vec<(&'a InvoiceLine, Gross)>>,
    pub are_lines_net: bool,
}

impl Invoice {
    /// `rate` is the market's on the period's last day. The error says why it is needed.
    pub fn with_vat(&self, rate: Option<Percent>) -> Result<GrossInvoice<'_>, String> {
        let known = || rate.ok_or("its amounts are net of VAT, but its market has no rate for that day");
        let (is_total_net, are_lines_net) = self.what_is_net(rate);
        let mut lines = Vec::new();
        for line in self.lines.iter().filter(|line| self.is_itemised && line.is_charge()) {
            let mut gross = Gross { amount: line.amount, leeway: Money::ZERO };
            if are_lines_net && !line.amount.is_zero() {
                let rate = line.vat_percent.map_or_else(known, Ok)?;
                gross.amount = line.amount.raised_by(rate);
                gross.leeway = half_a_unit(line.amount).raised_by(rate);
            }
            lines.push((line, gross));
        }
        let (head, rounding) = (&self.head, self.rounding());
        let stated = head.with_vat.or(head.total.filter(|_| !is_total_net));
        let mut total = Gross::default();
        match (stated, head.net.or(head.total), head.amount_due) {
            (Some(stated), ..) => total.amount = stated,
            (None, Some(net), _) => {
                let vat =
                    head.vat.map_or_else(|| known().map(|rate| net.raised_by(rate).to_cents() - net), Ok);
                total.amount = net + vat? + rounding;
            }
            (None, None, Some(due)) => total.amount = due - head.brought_forward(),
            (None, None, None) => {
                let of_lines = || lines.iter().map(|(_, gross)| gross.amount).sum::<Money>().to_cents();
                let stated_vat = head.vat.filter(|_| are_lines_net);
                total.amount = stated_vat.map_or_else(of_lines, |vat| self.sum_of_charges() + vat) + rounding;
            }
        }
        if self.is_itemised {
            // Some totals count the earlier balance that the lines list.
            let off = total.amount - lines.iter().map(|(_, gross)| gross.amount).sum();
            let balance = self.sum_of(LineRole::Balance);
            total.amount -= if (off - balance).abs() < off.abs() { balance } else { Money::ZERO };
        } else if let Some(net) = head.net.or(head.total.filter(|_| is_total_net)) {
            let of_lines = half_a_unit(net).times(LINES_IN_A_TOTAL).raised_by(rate.unwrap_or_default());
            total.leeway = of_lines + half_a_unit(Money::ZERO);
        }
        Ok(GrossInvoice { total, lines: self.is_itemised.then_some(lines), are_lines_net })
    }

    /// Whether the total, and whether the lines, lack VAT. The invoice's own sums show it where it
    /// states its VAT, and otherwise the columns' names or the mapping say it.
    fn what_is_net(&self, rate: Option<Percent>) -> (bool, bool) {
        let (head, stated) = (&self.head, self.is_said_net);
        let (sum, has_lines) = (self.sum_of_charges(), !self.lines.is_empty());
        let total = head.with_vat.or(head.total);
        let is_nearer = |one: Money, other: Money| (sum - one).abs() < (sum - other).abs();
        if let Some(net) = head.net {
            let gross =
                total.unwrap_or(net + head.vat.unwrap_or(net.raised_by(rate.unwrap_or_default()) - net));
            return (false, self.has_net_lines || stated.unwrap_or(is_nearer(net, gross)));
        }
        let has_net_total = head.with_vat.is_none() && head.total.is_some();
        let Some(vat) = head.vat.filter(|vat| !vat.is_zero()) else {
            let is_net = stated == Some(true);
            return (is_net && has_net_total, has_lines && (is_net || self.has_net_lines));
        };
        let is_vat_on = |net: Money| {
            rate.is_some_and(|rate| (net.raised_by(rate) - net - vat).abs() <= Money::from_cents(2))
        };
        let (is_total_net, are_lines_net) = match total {
            Some(total) if has_lines && is_nearer(total - vat, total) => (false, true),
            Some(total) => {
                let is_net = has_net_total && stated.unwrap_or_else(|| is_vat_on(total));
                (is_net, has_lines && (is_net || stated == Some(true)))
            }
            None => (false, stated.unwrap_or_else(|| !is_vat_on(sum - vat))),
        };
        (is_total_net, are_lines_net || (self.has_net_lines && stated != Some(false)))
    }
}

/// The most that rounding to its last digit has changed an amount.
fn half_a_unit(amount: Money) -> Money {
    Money::from_decimal(Decimal::new(5, amount.decimal().normalize().scale().clamp(2, 20) + 1))
}
