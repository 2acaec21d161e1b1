//! Bills, paired by period and compared at the finest level the other side gives.

use std::collections::BTreeMap;

use super::{CHECK, Differ, Omission};
use crate::domain::{Bill, Currency, Difference, Finding, LineKind, Money, RuleId, YearMonth};

impl Differ<'_> {
    pub(super) fn bills(&mut self, expected: &[Bill], actual: &[Bill]) {
        let mut periods: BTreeMap<YearMonth, (Option<&Bill>, Vec<&Bill>)> = BTreeMap::new();
        for bill in expected {
            periods.entry(bill.period).or_default().0 = Some(bill);
        }
        for bill in actual {
            periods.entry(bill.period).or_default().1.push(bill);
        }
        for (period, (due, mut issued)) in periods {
            drop_cancelled(&mut issued);
            match (due, issued.as_slice()) {
                (Some(due), []) => self.missing(due),
                (Some(due), [bill]) => self.pair(due, bill),
                (Some(due), _) => self.several(due, issued),
                (None, _) => {
                    let nearest = expected.iter().min_by_key(|bill| bill.period.months_since(period).abs());
                    for bill in issued {
                        self.unwanted(
                            bill,
                            nearest.and_then(|bill| bill.currency),
                            "no bill is due for this period",
                        );
                    }
                }
            }
        }
    }

    /// The total less the lines that are out of scope.
    fn in_scope(&self, bill: &Bill) -> Money {
        let outside = bill.lines.iter().flatten().filter(|line| !self.settings.covers(line.kind));
        bill.total - outside.map(|line| line.amount).sum()
    }

    /// A bill of nothing may be left out.
    fn missing(&mut self, due: &Bill) {
        let owed = self.in_scope(due);
        if !self.settings.allows(owed, Money::ZERO) {
            self.result.compared.bills += 1;
            let finding = Finding::new(CHECK, main_rule(due, None), self.account, "the bill is missing");
            self.report(with_money(finding, due.period, due.currency, owed, Money::ZERO));
        }
    }

    fn unwanted(&mut self, bill: &Bill, usual: Option<Currency>, message: &str) {
        let charged = self.in_scope(bill);
        if !self.settings.allows(Money::ZERO, charged) {
            self.result.compared.bills += 1;
            let finding = Finding::new(CHECK, None, self.account, message);
            self.report(with_money(finding, bill.period, bill.currency.or(usual), Money::ZERO, charged));
        }
    }

    /// Some systems split a period over several invoices. That is no fault if together they come
    /// nearer to what is due than any one alone; otherwise the rest are duplicates.
    fn several(&mut self, due: &Bill, mut issued: Vec<&Bill>) {
        let distance = |bill: &Bill| (self.in_scope(bill) - self.in_scope(due)).abs();
        issued.sort_by_cached_key(|bill| (distance(bill), bill.total, format!("{bill:?}")));
        let (mut parts, mut repeats) = (issued.clone(), Vec::new());
        parts.dedup_by(|later, earlier| {
            let same = later == earlier;
            repeats.extend(same.then_some(*later));
            same
        });
        let all = joined(&issued).filter(|bill| distance(bill) <= self.settings.tolerance);
        if let Some(all) = all.filter(|_| distance(issued[0]) > self.settings.tolerance) {
            return self.pair(due, &all);
        }
        match joined(&parts).filter(|bill| distance(bill) < distance(parts[0])) {
            Some(whole) => self.pair(due, &whole),
            None => {
                self.pair(due, parts[0]);
                repeats.extend(&parts[1..]);
            }
        }
        for bill in repeats {
            self.unwanted(bill, due.currency, "a duplicate bill: the period is billed more than once");
        }
    }

    fn pair(&mut self, due: &Bill, bill: &Bill) {
        self.result.compared.bills += 1;
        match (due.currency, bill.currency) {
            (Some(right), Some(wrong)) if right != wrong => {
                let message = format!("the bill is in {wrong}, not {right}");
                let pattern = Some("bills in another currency");
                let finding = Finding { pattern, ..Finding::new(CHECK, None, self.account, message) };
                return self.report(
                    finding.in_period(due.period).comparing(right, wrong).concerning(wrong, bill.total),
                );
            }
            (Some(_), None) => self.omit(Omission::Currency),
            _ => {}
        }
        if due.lines.is_some() && bill.lines.is_some() {
            self.lines(due, bill);
        } else {
            self.omit(Omission::Lines);
            self.bare_total(due, bill);
        }
        self.statements(due, bill);
    }

    fn bare_total(&mut self, due: &Bill, bill: &Bill) {
        for line in due.lines.iter().flatten().filter(|line| !line.amount.is_zero()) {
            if !self.settings.covers(line.kind) {
                self.omit(Omission::Kind(line.kind));
            }
        }
        let (owed, charged) = (self.in_scope(due), self.in_scope(bill));
        if !self.settings.allows(owed, charged) {
            let message = format!("the total is {charged}, not {owed}");
            let finding = Finding::new(CHECK, None, self.account, message);
            self.report(with_money(finding, due.period, due.currency, owed, charged));
        }
    }

    fn lines(&mut self, due: &Bill, bill: &Bill) {
        let (owed, charged) = (self.in_scope(due), self.in_scope(bill));
        let listed: Money = bill.lines.iter().flatten().map(|line| line.amount).sum();
        let adds_up = self.settings.allows(listed, bill.total);
        // The total is what the subscriber pays: a wrong line that never reached it cost nothing.
        let lines_cost_money = adds_up || !self.settings.allows(owed, charged);
        let mut in_lines = Money::ZERO;
        for kind in LineKind::ALL {
            let (right, given) = (due.sum(kind).unwrap_or_default(), bill.sum(kind).unwrap_or_default());
            if right.is_zero() && given.is_zero() {
                continue;
            }
            if !self.settings.covers(kind) {
                self.omit(Omission::Kind(kind));
                continue;
            }
            self.result.compared.lines += 1;
            if !self.settings.allows(right, given) {
                in_lines += given - right;
                let message = format!("`{kind}` comes to {given}, not {right}");
                let finding = Finding::new(CHECK, main_rule(due, Some(kind)), self.account, message);
                let finding = with_money(finding, due.period, due.currency, right, given);
                let difference = finding.difference.filter(|_| lines_cost_money);
                self.report(Finding { kind: Some(kind), difference, ..finding });
            }
        }
        if !adds_up && lines_cost_money && !self.settings.allows(owed + in_lines, charged) {
            let message = format!("the total is {}, but the lines come to {listed}", bill.total);
            let finding = Finding::new(CHECK, None, self.account, message);
            let right = bill.total - (charged - owed - in_lines);
            self.report(with_money(finding, due.period, due.currency, right, bill.total));
        }
    }
}

/// An invoice and the credit note that cancels it leave nothing to pay.
fn drop_cancelled(issued: &mut Vec<&Bill>) {
    for credit in Vec::from_iter(issued.iter().copied().filter(|bill| (-bill.total).is_positive())) {
        let is_cancelled = |bill: &&Bill| bill.total == -credit.total && bill.currency == credit.currency;
        if let Some(place) = issued.iter().position(is_cancelled) {
            issued.remove(place);
            issued.retain(|bill| !std::ptr::eq(*bill, credit));
        }
    }
}

/// The rule behind the largest line, of one kind or of any.
fn main_rule(bill: &Bill, kind: Option<LineKind>) -> Option<RuleId> {
    let lines = bill.lines.iter().flatten().filter(|line| kind.is_none_or(|kind| line.kind == kind));
    lines.filter(|line| line.rule.is_some()).max_by_key(|line| line.amount.abs())?.rule
}

fn with_money(
    finding: Finding,
    period: YearMonth,
    currency: Option<Currency>,
    right: Money,
    given: Money,
) -> Finding {
    let difference = currency.map(|currency| Difference { currency, amount: given - right });
    Finding { difference, ..finding.in_period(period).comparing(right, given) }
}

/// The parts of a period as one bill, unless their currencies differ.
fn joined(parts: &[&Bill]) -> Option<Bill> {
    let mut whole = parts[0].clone();
    for part in &parts[1..] {
        if part.currency != whole.currency {
            return None;
        }
        whole.total += part.total;
        whole.lines = whole.lines.zip(part.lines.clone()).map(|(first, more)| [first, more].concat());
    }
    Some(whole)
}
