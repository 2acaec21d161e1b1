//! Reads plain causes off the amounts of an account's bills.

use super::reconciled::DUPLICATE;
use super::{ADD_UP_WRONG_RECORDS, BillCheck, UNLESS_USAGE};
use crate::audit::account::AuditedAccount;
use crate::audit::indexation;
use crate::audit::plain_cause::PlainCause;
use crate::audit::snapshot::families::is_family_plan;
use crate::audit::{Audit, documents};
use crate::diff;
use crate::domain::{Currency, Day, Finding, LineKind, Money, Period, Share};
use crate::spec::{Price, Tariff};

/// One line of a bill, or a bare total, that differs from the reference's.
struct Line<'a> {
    audit: &'a Audit<'a>,
    audited: &'a AuditedAccount<'a>,
    period: Period,
    currency: Currency,
    kind: Option<LineKind>,
    /// For a total, these two are what it leaves for the monthly fee.
    right: Money,
    given: Money,
    slack: Money,
}

pub(super) fn amounts(finding: &Finding) -> Option<(Money, Money)> {
    Some((finding.expected.as_ref()?.parse().ok()?, finding.actual.as_ref()?.parse().ok()?))
}

impl BillCheck {
    /// Fills in those that have none. An invariant's finding gets the cause of the difference on its line.
    pub fn name_plain_causes(&mut self, audit: &Audit, audited: &AuditedAccount) {
        for at in 0..self.findings.len() {
            let finding = &self.findings[at];
            let is_open = finding.cause.is_none()
                && finding.pattern != Some(ADD_UP_WRONG_RECORDS)
                && audited.refusal.is_none();
            if let Some((cause, more)) =
                self.plain_cause(audit, audited, finding).filter(|_| is_open && finding.check == diff::CHECK)
            {
                self.findings[at].cause = Some(cause.name());
                self.findings[at].message += &more;
            }
        }
        crate::causes::share_with_invariants(&mut self.findings);
        for at in 0..self.findings.len() {
            let finding = &self.findings[at];
            let is_gap = |other: &&Finding| {
                other.check == diff::CHECK && (other.period, other.kind) == (finding.period, None)
            };
            if finding.check == crate::invariants::TOTAL_ADDS_UP
                && let Some(gap) = self.findings.iter().find(is_gap)
            {
                self.findings[at].cause = gap.cause.clone();
            }
        }
    }

    /// The cause, and what the finding's message should add.
    fn plain_cause(
        &self,
        audit: &Audit,
        audited: &AuditedAccount,
        finding: &Finding,
    ) -> Option<(PlainCause, String)> {
        let period = audited.history().cycle.period(finding.period.filter(|_| finding.record.is_none())?);
        let (right, given) = amounts(finding)?;
        let plain = |cause| Some((cause, String::new()));
        let Some(bills) = self.reconciled.periods.iter().find(|bills| bills.issued.period == period) else {
            return plain(PlainCause::InvoiceMissing)
                .filter(|_| given.is_zero() && finding.difference.is_some());
        };
        let is_bare = bills.paired.actual.lines.is_none();
        if finding.message == DUPLICATE {
            return plain(PlainCause::InvoiceIssuedTwice);
        } else if bills.paired.expected.is_none() {
            return plain(PlainCause::BilledAfterExit)
                .filter(|_| audited.evidence.service.1 < period.first_day());
        } else if finding.kind.is_none() && (!is_bare && given - right == bills.issued.gap) {
            let is_vat =
                |it: &&Finding| it.period == finding.period && it.cause == Some(PlainCause::WrongVat.name());
            let has_wrong_vat = audited.documents().arithmetic.iter().flatten().any(|it| is_vat(&it));
            return plain(if has_wrong_vat { PlainCause::WrongVat } else { PlainCause::TotalNotItsLines });
        } else if finding.kind.is_none() && (!is_bare || finding.difference.is_none()) {
            return None;
        }
        let own = audited
            .documents()
            .arithmetic
            .iter()
            .flatten()
            .find(|it| it.period == finding.period && it.difference.is_none());
        if let Some(own) = own.filter(|own| is_bare && own.check == documents::arithmetic::CHECK) {
            return [PlainCause::WrongVat, PlainCause::TotalNotItsLines]
                .into_iter()
                .find(|it| own.cause == Some(it.name()))
                .and_then(plain);
        }
        let others =
            if is_bare { right - self.due(period.name(), Some(LineKind::MonthlyFee))? } else { Money::ZERO };
        let slack = if is_bare {
            bills.issued.total.leeway
        } else {
            Money::from_cents(i64::from(audited.documents().has_net_lines))
        };
        let (currency, kind) = (bills.issued.currency, finding.kind);
        let line = Line {
            audit,
            audited,
            period,
            currency,
            kind,
            right: right - others,
            given: given - others,
            slack,
        };
        let is_over_the_lesser =
            |it: &Finding| it.check == crate::invariants::EXIT_FEE_LESSER_OF && it.period == finding.period;
        match kind {
            Some(LineKind::ExitFee) | None if self.findings.iter().any(is_over_the_lesser) => {
                plain(PlainCause::ExitFeeTooHigh)
            }
            None if finding.pattern == Some(UNLESS_USAGE) => None,
            Some(LineKind::MonthlyFee) | None => line.of_monthly_fee(),
            Some(LineKind::AccessFee) => {
                let fees = bills.issued.lines.iter().flatten().filter(|it| it.kind == kind);
                let fees = std::collections::BTreeSet::from_iter(fees.map(|it| it.gross.amount));
                let is_one_price =
                    |cause: &PlainCause| fees.len() < 2 || !matches!(cause, PlainCause::WrongPrice(..));
                line.of_access_fee().filter(is_one_price).and_then(plain)
            }
            Some(kind) => line
                .has_vat_twice()
                .then_some(PlainCause::VatAddedTwice)
                .filter(|_| kind == LineKind::ExitFee)
                .or_else(|| self.of_usage(&line, kind))
                .and_then(plain),
        }
    }

    /// Usage that is off by one ratio on several bills was charged at another price.
    fn of_usage(&self, line: &Line, kind: LineKind) -> Option<PlainCause> {
        let (price, what) = match kind {
            LineKind::Calls => (Price::CallMinute, "minute"),
            LineKind::CallSetup => (Price::CallSetup, "set-up fee"),
            LineKind::Sms => (Price::Sms, "message"),
            _ => return None,
        };
        let listed =
            line.plans().find_map(|plan| line.price(plan, price)).filter(|listed| listed.is_positive())?;
        let ratio = line.given.decimal().checked_div(line.right.decimal())?;
        let used = Money::from_decimal((listed.decimal() * ratio).round_dp(listed.decimal().scale().max(2)));
        let due = self
            .reconciled
            .expected
            .bills
            .iter()
            .filter_map(|bill| Some((bill.period, bill.sum(kind).filter(|it| it.is_positive())?)));
        let mut seen = std::collections::BTreeSet::new();
        for (period, right) in due {
            let given = self.reconciled.actual.bill(period)?.sum(kind)?;
            let at_that_price = Money::from_decimal(right.decimal() * used.decimal() / listed.decimal());
            ((given - at_that_price).abs() <= Money::from_cents(1) + line.slack).then_some(())?;
            seen.insert(right);
        }
        (seen.len() > 1 && used != listed && used.is_positive())
            .then_some(PlainCause::WrongPrice(what, used, listed))
    }

    /// Without a log of changes, the first day after the bills that another plan would explain.
    pub fn day_after_another_plan(&self, audit: &Audit, audited: &AuditedAccount) -> Option<Day> {
        let mut after = None;
        for bills in self.reconciled.periods.iter().filter(|bills| !bills.paired.is_blind) {
            let (period, currency) = (bills.issued.period, bills.issued.currency);
            let is_fee = |it: &&Finding| {
                it.check == diff::CHECK
                    && it.period == Some(period.name())
                    && it.kind.is_none_or(|kind| kind == LineKind::MonthlyFee)
            };
            let Some((right, given)) = self.findings.iter().find(is_fee).and_then(amounts) else { break };
            let slack = bills.issued.total.leeway.max(Money::from_cents(1));
            let line = Line { audit, audited, period, currency, kind: None, right, given, slack };
            let may_be_family = audited.inputs.subscriptions.len() > 1;
            let plans = audit.catalog.tariffs().filter(|&plan| {
                plan.market.id == audited.signed.market.id && (may_be_family || !is_family_plan(plan))
            });
            let steps = Vec::from_iter(
                line.plans().flat_map(|own| plans.clone().map(move |other| (own, other))).filter_map(
                    |(own, other)| {
                        Some((
                            line.price(other, Price::MonthlyFee)? - line.price(own, Price::MonthlyFee)?,
                            own.shares_terms_with(other),
                        ))
                    },
                ),
            );
            let is_whole = steps.iter().any(|&(step, _)| line.is(given - right, step));
            let by_days = |step: Money| {
                let is_near = |part: Money| {
                    (given - right - part).abs() <= bills.issued.total.leeway + Money::from_cents(1)
                };
                !step.is_zero()
                    && (1..period.days()).any(|days| is_near(step.share(Share::of(days, period.days()))))
            };
            if is_whole
                || steps.iter().any(|&(step, is_sibling)| (is_sibling || after.is_some()) && by_days(step))
            {
                after = Some(period.next().first_day());
            }
            if !is_whole {
                break;
            }
        }
        after
    }
}

impl Line<'_> {
    fn is(&self, one: Money, other: Money) -> bool {
        !other.is_zero() && (one - other.to_cents()).abs() <= self.slack
    }

    fn price(&self, plan: Tariff, price: Price) -> Option<Money> {
        plan.price(price, self.period.first_day(), self.currency)
    }

    /// The account's plans, the latest first.
    fn plans(&self) -> impl Iterator<Item = Tariff<'_>> {
        let named = Vec::from_iter(self.audited.plans());
        named.into_iter().rev().filter_map(|plan| self.audit.catalog.plan(plan).ok())
    }

    fn with_vat(&self, amount: Money) -> Money {
        amount.raised_by(self.audited.signed.market.vat_on(self.period.last_day()).unwrap_or_default())
    }

    fn has_vat_twice(&self) -> bool {
        self.is(self.given, self.with_vat(self.right))
    }

    fn has_exit_in_period(&self) -> bool {
        self.period.contains(self.audited.evidence.service.1)
    }

    fn of_monthly_fee(&self) -> Option<(PlainCause, String)> {
        let (more, fee) = (self.given - self.right, |plan| self.price(plan, Price::MonthlyFee));
        let any_fee = |fits: &dyn Fn(Tariff, Money) -> bool| {
            self.plans().any(|plan| fee(plan).is_some_and(|fee| fits(plan, fee)))
        };
        let is_old_plan = |(day, old, new): &(Day, String, String)| {
            let [old, new] = [old, new].map(|plan| self.audit.catalog.plan(plan).ok().and_then(fee));
            *day <= self.period.last_day()
                && old.zip(new).is_some_and(|(old, new)| self.is(self.given, old) || self.is(more, old - new))
        };
        let cause = if self.audited.changes_of_plan().iter().any(is_old_plan) {
            PlainCause::OldPlanBilled
        } else if any_fee(&|plan, fee| {
            is_family_plan(plan)
                && (1..self.audited.line_count()).any(|lines| self.is(more, fee.times(lines)))
        }) {
            PlainCause::FamilyFeeOnEachLine
        } else if self.has_vat_twice() || any_fee(&|_, fee| self.is(more, self.with_vat(fee) - fee)) {
            PlainCause::VatAddedTwice
        } else if self.has_exit_in_period()
            && more.is_positive()
            && any_fee(&|_, fee| self.is(self.given, fee))
        {
            PlainCause::BilledAfterExit
        } else {
            let plan = self.plans().find(|&plan| fee(plan) == Some(self.right))?;
            let since = self.audited.evidence.service.0;
            return match indexation::above_inflation(
                plan,
                self.period.first_day(),
                since,
                self.given - self.slack,
                self.currency,
            ) {
                // The note on an inferred rise has its ceiling.
                Some(_) if self.kind.is_some() && self.audit.rises.is_inferred_for(&plan.plan.id) => {
                    Some((PlainCause::RiseAboveInflation, String::new()))
                }
                Some(ceiling) if self.kind.is_some() => {
                    Some((PlainCause::RiseAboveInflation, format!("; {ceiling}")))
                }
                // A bare total does not show which of its parts is wrong.
                _ if self.kind.is_none() || !self.given.is_positive() => None,
                _ => Some((PlainCause::WrongPrice("monthly fee", self.given, self.right), String::new())),
            };
        };
        Some((cause, String::new()))
    }

    fn of_access_fee(&self) -> Option<PlainCause> {
        let listed = self.plans().find_map(|plan| self.price(plan, Price::AccessFee))?;
        if self.has_vat_twice() {
            return Some(PlainCause::VatAddedTwice);
        } else if self.has_exit_in_period()
            && self.given > self.right
            && self.is(self.given, listed.times(self.audited.line_count()))
        {
            return Some(PlainCause::BilledAfterExit);
        }
        let lines = (1..=self.audited.line_count()).rev().find(|&lines| listed.times(lines) == self.right)?;
        let used = self.given.share(Share::of(1u32, lines));
        (used == used.to_cents() && used.is_positive()).then_some(PlainCause::WrongPrice(
            "access fee",
            used,
            listed,
        ))
    }
}
