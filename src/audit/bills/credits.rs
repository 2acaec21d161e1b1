//! Sets credits against the overcharges that they pay back.

use std::collections::BTreeMap;

use super::BillCheck;
use crate::audit::account::AuditedAccount;
use crate::audit::documents::{Credit, Purpose};
use crate::audit::evidence::UsageKind;
use crate::audit::records::Ratings;
use crate::domain::{Currency, Finding, LineKind, Money, YearMonth};

/// What a period's bill charged too much.
#[derive(Default)]
struct Overcharge {
    left: Money,
    /// The kinds of line. `None` is a total or a whole bill.
    kinds: Vec<Option<LineKind>>,
    paid_back: Money,
}

#[derive(Default)]
pub struct Refunds {
    periods: BTreeMap<YearMonth, Overcharge>,
    /// For each of the account's credits, how much of it paid an overcharge back.
    pub used: Vec<Money>,
    /// The periods and kinds of line that are too low because a negative line pays an overcharge back.
    negative_lines: Vec<(YearMonth, Option<LineKind>)>,
}

fn currency_of(audited: &AuditedAccount, period: YearMonth) -> Currency {
    let period = audited.history().cycle.period(period);
    let issued = audited.documents().of_period(period).first().map(|bill| bill.currency);
    issued.unwrap_or(audited.signed.market.currency_on(period.first_day()))
}

impl Refunds {
    pub fn of(audited: &AuditedAccount, ratings: &Ratings, bills: &BillCheck) -> Refunds {
        let (credits, mut refunds) = (&audited.documents().credits, Refunds::default());

        let of_bills =
            bills.findings.iter().filter_map(|it| Some((it.period?, it.kind, it.difference?.amount)));
        let of_records =
            ratings.charged.iter().filter(|charged| !bills.counts_money_of(charged.period.name()));
        let of_records =
            of_records.map(|charged| (charged.period.name(), Some(LineKind::Calls), charged.excess));
        for (period, kind, amount) in of_bills.chain(of_records).filter(|(.., amount)| amount.is_positive()) {
            let overcharge = refunds.periods.entry(period).or_default();
            overcharge.left += amount;
            overcharge.kinds.push(kind);
        }
        // Each amount of a net bill has been rounded, in the bill and again in the credit.
        let slack = Money::from_cents(
            if audited.documents().has_net_lines || credits.iter().any(|it| !it.gross.leeway.is_zero()) {
                2
            } else {
                0
            },
        );
        let take = |credit: &Credit| {
            let slack = slack + credit.gross.leeway;
            refunds
                .take_converted(audited, credit, slack)
                .unwrap_or_else(|| refunds.take(audited, credit, slack))
        };
        refunds.used = credits.iter().map(take).collect();
        refunds.take_negative_lines(audited, bills, slack);
        refunds
    }

    /// An overcharge from before a change of currency is paid back in the new one.
    fn take_converted(&mut self, audited: &AuditedAccount, credit: &Credit, slack: Money) -> Option<Money> {
        let (_, overcharge) = self.periods.range_mut(..=credit.period.name()).find(|(period, it)| {
            let currency = currency_of(audited, **period);
            let left = audited.signed.market.convert(it.left, currency, credit.currency, 2);
            currency != credit.currency
                && it.left.is_positive()
                && (left - credit.gross.amount).abs() <= slack
        })?;
        overcharge.paid_back += std::mem::take(&mut overcharge.left);
        Some(credit.gross.amount)
    }

    /// A refund may be booked as a negative line of the kind that was charged too much.
    fn take_negative_lines(&mut self, audited: &AuditedAccount, bills: &BillCheck, slack: Money) {
        for finding in bills.findings.iter().filter(|it| it.kind.is_some()) {
            let Some((period, off)) = finding.period.zip(finding.difference) else { continue };
            let issued = audited.documents().of_period(audited.history().cycle.period(period));
            let mut lines = issued.iter().flat_map(|bill| bill.lines.iter().flatten());
            let is_off = |amount: Money| amount < Money::ZERO && (amount - off.amount).abs() <= slack;
            let mut earlier = self.periods.range_mut(..period).map(|(_, overcharge)| overcharge);
            if lines.any(|line| line.kind == finding.kind && is_off(line.gross.amount))
                && let Some(overcharge) = earlier.find(|it| is_off(-it.left))
            {
                overcharge.paid_back += std::mem::take(&mut overcharge.left);
                self.negative_lines.push((period, finding.kind));
            }
        }
    }

    /// Goodwill pays an overcharge back only if it is just that amount: any other would hide a fault.
    fn take(&mut self, audited: &AuditedAccount, credit: &Credit, slack: Money) -> Money {
        let (amount, own) = (credit.gross.amount, credit.period.name());
        let mut open = Vec::from_iter(self.periods.range_mut(..=own).rev().filter(|(period, it)| {
            it.left.is_positive()
                && credit.purpose != Purpose::Elsewhere
                && currency_of(audited, **period) == credit.currency
        }));
        let is_amount = |sum: Money| (sum - amount).abs() <= slack;
        let is_usage = |kind: LineKind| UsageKind::billed_as(kind).is_some();
        let is_alike = |one: Option<LineKind>, other: Option<LineKind>| {
            one.zip(other).is_none_or(|(one, other)| one == other || (is_usage(one) && is_usage(other)))
        };
        if let Some(exact) = open.iter().position(|(_, it)| is_amount(it.left)) {
            open = vec![open.swap_remove(exact)];
        } else if !is_amount(open.iter().map(|(_, it)| it.left).sum()) {
            open.retain(|(period, it)| match credit.purpose {
                Purpose::Correction(kind) => {
                    **period == own && it.kinds.iter().any(|&other| is_alike(kind, other))
                }
                Purpose::Refund => true,
                Purpose::Goodwill | Purpose::Elsewhere => false,
            });
        }
        let mut rest = amount;
        for (_, overcharge) in open.into_iter().rev() {
            let paid = if overcharge.left <= rest + slack { overcharge.left } else { rest.max(Money::ZERO) };
            (overcharge.left, overcharge.paid_back, rest) =
                (overcharge.left - paid, overcharge.paid_back + paid, rest - paid);
        }
        if rest != amount && rest <= slack { amount } else { (amount - rest).to_cents() }
    }

    /// The periods whose overcharge has been paid back in full, with its amount.
    pub fn settled(&self) -> impl Iterator<Item = (YearMonth, Money)> {
        self.periods.iter().filter(|(_, it)| it.left.is_zero()).map(|(&period, it)| (period, it.paid_back))
    }

    /// The finding with what is still owed, unless its period has been made good.
    pub fn applied_to(&mut self, mut finding: Finding) -> Option<Finding> {
        if finding.period.is_some_and(|period| self.negative_lines.contains(&(period, finding.kind))) {
            return None;
        }
        let Some(overcharge) = finding.period.and_then(|period| self.periods.get_mut(&period)) else {
            return Some(finding);
        };
        match &mut finding.difference {
            Some(difference) if !difference.amount.is_positive() => {}
            _ if overcharge.left.is_zero() => return None,
            Some(difference) if overcharge.paid_back.is_positive() => {
                let paid = difference.amount.min(overcharge.paid_back);
                (difference.amount, overcharge.paid_back) =
                    (difference.amount - paid, overcharge.paid_back - paid);
                finding.message += &format!("; {} of the difference has been credited", paid.to_cents());
                finding.shares.clear();
            }
            _ => {}
        }
        Some(finding)
    }
}
