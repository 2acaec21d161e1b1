//! Holds an account's bills against the reference and the invariants.

mod accounting;
mod causes;
mod credits;
mod pairing;
mod reconciled;

use std::collections::BTreeSet;

pub use accounting::{set_aside_documents, set_aside_lines};
pub use credits::Refunds;
pub use reconciled::{Reconciled, Reconciler};

use super::account::AuditedAccount;
use super::assessment::Depth;
use super::evidence::{Bound, Extent, UsageKind};
use super::records::Ratings;
use super::{Audit, Work};
use crate::diff::{self, Comparison};
use crate::domain::{Difference, Finding, History, InputError, LineKind, Money, Outcome, Period, YearMonth};
use crate::engine::{Billed, Options};
use crate::invariants::{self, Tally};
use crate::systems::closest_choice;

/// The invariants and the search for a cause hold an account's usage in memory, up to this much.
const MOST_RECORDS_HELD: u64 = 200_000;
/// What rounding can put between a bill and the sum of its records: half a cent for each kind.
const ROUNDING_CENTS: i64 = 3;
pub const ADD_UP_WRONG_RECORDS: &str = "bills that add up wrong records";
pub const UNLESS_USAGE: &str = "totals that are too high unless there was usage; none was given";

pub struct BillCheck {
    pub findings: Vec<Finding>,
    pub reconciled: Reconciled,
    /// The history with the export's usage in it, unless that is too much to hold.
    pub whole_history: Option<History>,
    /// The reference's bills, before the evidence has widened any amount.
    reference: Outcome,
    /// The periods in which the bill is not off by just what its records are.
    apart_from_records: BTreeSet<YearMonth>,
}

impl Audit<'_> {
    pub(super) fn reconciler<'a>(
        &'a self,
        audited: &'a AuditedAccount<'a>,
        ratings: &'a Ratings,
    ) -> Reconciler<'a> {
        let (tolerance, totals_hold_unseen_usage) = (self.request.tolerance, self.totals_hold_unseen_usage);
        Reconciler { audited, ratings, rises: &self.rises, tolerance, totals_hold_unseen_usage }
    }

    pub(super) fn check_bills(
        &self,
        audited: &AuditedAccount,
        ratings: &Ratings,
        depth: Depth,
        work: &mut Work,
    ) -> Result<BillCheck, InputError> {
        let reconciler = self.reconciler(audited, ratings);
        let (billed, _) = closest_choice(|choices| {
            let billed = audited.bill(self.catalog, Options { choices, ..Options::default() })?;
            let has_choices = billed.choice_count > 0;
            let compare = || reconciler.compare(&reconciler.reconcile(billed.outcome.clone()));
            let comparison = has_choices.then(compare).unwrap_or_default();
            Ok::<(Billed, Comparison), InputError>((billed, comparison))
        })?;
        let reconciled = reconciler.reconcile(billed.outcome.clone());
        let comparison = reconciler.compare(&reconciled);
        if comparison.compared.total() + ratings.compared > 0 {
            work.stats.coverage.merge(&billed.coverage);
        }
        accounting::count_comparison(audited, &comparison, &reconciled, work);
        let is_held = audited.timeline.records.count() <= MOST_RECORDS_HELD;
        let history = audited.timeline.merged(|number| is_held && !ratings.unrated.has(number))?;
        let mut check = BillCheck {
            findings: comparison.findings,
            reconciled,
            whole_history: None,
            reference: billed.outcome,
            apart_from_records: BTreeSet::new(),
        };
        if depth == Depth::All
            || (depth == Depth::AllIfRight && check.findings.is_empty() && ratings.is_clean())
        {
            check.add_invariants(self, &reconciler, &history, is_held, &mut work.tally);
        }
        check.whole_history = is_held.then_some(history);
        check.findings.extend(self.rises.listed_findings(self, audited, &check)?);
        check.set_aside_inferred_rise(self, audited)?;
        check.label(audited);
        check.count_money_once(audited, ratings);
        Ok(check)
    }
}

impl BillCheck {
    fn add_invariants(
        &mut self,
        audit: &Audit,
        reconciler: &Reconciler,
        history: &History,
        has_usage: bool,
        tally: &mut Tally,
    ) {
        let actual = &self.reconciled.actual;
        let evidence = reconciler.evidence(actual, has_usage);
        let judge = |outcome: &Outcome| {
            let mut tally = Tally::default();
            (invariants::check_with(audit.catalog, history, outcome, &evidence, None, &mut tally), tally)
        };
        let differs = |finding: &Finding| {
            let is_same = |other: &Finding| {
                other.period == finding.period && (other.kind == finding.kind || other.kind.is_none())
            };
            finding.kind.is_none() || self.findings.iter().any(is_same)
        };
        let (mut broken, mut judged) = judge(actual);
        if actual.decisions.is_none() && !broken.iter().all(differs) {
            // They had to guess what the system decided, and the bills bear the reference out.
            (broken, judged) =
                judge(&Outcome { decisions: self.reference.decisions.clone(), ..actual.clone() });
            broken.retain(differs);
        }
        tally.merge(&judged);
        let lines = BTreeSet::from_iter(self.findings.iter().map(|finding| (finding.period, finding.kind)));
        broken
            .retain(|it| !(crate::causes::may_be_a_wrong_price(it) && lines.contains(&(it.period, it.kind))));
        self.findings.extend(broken);
    }

    /// No price list vouches for what an inferred rise adds to a fee.
    fn set_aside_inferred_rise(&mut self, audit: &Audit, audited: &AuditedAccount) -> Result<(), InputError> {
        if !audited.plans().any(|plan| audit.rises.is_inferred_for(plan)) {
            return Ok(());
        }
        let as_listed = audited.bill(audit.request.catalog, Options::default())?.outcome;
        for bills in self.reconciled.periods.iter_mut().filter(|bills| !bills.paired.is_blind) {
            let fee = |outcome: &Outcome| outcome.bill(bills.issued.period.name())?.sum(LineKind::MonthlyFee);
            let rise = fee(&self.reference).zip(fee(&as_listed)).map(|(indexed, listed)| indexed - listed);
            let is_billed = !self.findings.iter().any(|it| {
                it.period == Some(bills.issued.period.name())
                    && it.difference.is_some_and(|off| !off.amount.is_positive())
            });
            if let Some(rise) = rise.filter(|rise| rise.is_positive() && is_billed) {
                let reason = "rises of the monthly fee that the price list lacks (they are within the inflation clause)";
                bills.paired.set_aside.push((
                    reason.to_owned(),
                    rise,
                    bills.issued.row_of(Some(LineKind::MonthlyFee)).clone(),
                ));
            }
        }
        Ok(())
    }

    /// Says what a finding rests on, where that is not plain from its amounts.
    fn label(&mut self, audited: &AuditedAccount) {
        for finding in self.findings.iter_mut().filter(|finding| finding.check == diff::CHECK) {
            let Some(period) = finding.period.map(|name| audited.history().cycle.period(name)) else {
                continue;
            };
            let is_bare = self.reconciled.actual.bill(period.name()).is_some_and(|bill| bill.lines.is_none());
            let is_due = self.reference.bill(period.name()).is_some();
            let is_over =
                finding.difference.is_some_and(|off| off.amount.is_positive()) && finding.source.is_none();
            if is_bare && is_due && is_over && audited.evidence.lacks_a_kind(period) {
                finding.pattern = finding.pattern.or(Some(UNLESS_USAGE));
            }
            if let Some(rule) = audited.refusal {
                let rule = rule.map(|rule| format!(" under {rule}")).unwrap_or_default();
                finding.message += &format!(
                    ", as the reference refused the activation{rule}; write an `opening` for a contract that was signed otherwise"
                );
                finding.pattern = Some("bills after an activation that the terms refuse");
            }
        }
    }

    /// Where a bill is off by just what its records are, they count the money, since they say more.
    /// Otherwise the bill does, since that is what the subscriber pays.
    fn count_money_once(&mut self, audited: &AuditedAccount, ratings: &Ratings) {
        // A wrong record that reached no bill has cost nothing.
        let counted = self.findings.iter().filter_map(|finding| finding.difference.and(finding.period));
        self.apart_from_records =
            counted.filter(|&period| self.reconciled.actual.bill(period).is_none()).collect();
        let is_net = audited.documents().has_net_lines;
        let slack = Money::from_cents(ROUNDING_CENTS + i64::from(is_net));
        for charged in ratings.charged.iter().filter(|charged| !charged.excess.is_zero()) {
            if !self.covers(audited, charged.period) {
                continue;
            }
            let may_be_usage =
                |kind: LineKind| UsageKind::billed_as(kind).is_some() || kind == LineKind::MinimumSpend;
            let about_usage = |finding: &&mut Finding| {
                finding.period == Some(charged.period.name())
                    && finding.kind.is_none_or(may_be_usage)
                    && finding.source.is_none()
            };
            let findings = Vec::from_iter(self.findings.iter_mut().filter(about_usage));
            let excess: Money = findings.iter().filter_map(|finding| Some(finding.difference?.amount)).sum();
            if (excess.is_zero() && !is_net) || (excess - charged.excess).abs() > slack {
                self.apart_from_records.insert(charged.period.name());
                continue;
            }
            for finding in
                findings.into_iter().filter(|finding| finding.difference.is_some() || finding.kind.is_some())
            {
                (finding.difference, finding.pattern) = (None, Some(ADD_UP_WRONG_RECORDS));
            }
        }
    }

    /// An invoice's own error counts its money where its total was not compared.
    pub fn with_own_money(&self, finding: Finding) -> Finding {
        let is_its = |bills: &&reconciled::PeriodBills| Some(bills.issued.period.name()) == finding.period;
        let blind = self.reconciled.periods.iter().find(is_its).filter(|bills| bills.paired.is_blind);
        match blind.zip(causes::amounts(&finding)).filter(|_| finding.difference.is_none()) {
            Some((bills, (right, given))) => {
                let difference = Some(Difference { currency: bills.issued.currency, amount: given - right });
                Finding { difference, ..finding }
            }
            None => finding,
        }
    }

    /// Whether a finding's amount is only a bound, which any cause that moves it far enough would fit.
    pub fn is_of_a_bound(audited: &AuditedAccount, finding: &Finding) -> bool {
        let (evidence, cycle) = (&audited.evidence, audited.history().cycle);
        finding.check == diff::CHECK
            && finding.period.filter(|_| finding.record.is_none()).is_some_and(|name| {
                let period = cycle.period(name);
                finding.kind.is_none_or(|kind| UsageKind::billed_as(kind).is_some())
                    && finding.difference.is_some_and(|off| !off.amount.is_positive())
                    && evidence.usage_behind_total(period) == Extent::Partial
            })
    }

    /// Whether a period's bill was compared, usage included.
    pub fn covers(&self, audited: &AuditedAccount, period: Period) -> bool {
        self.reconciled.actual.bill(period.name()).is_some()
            && audited.evidence.usage_behind_total(period) == Extent::Whole
    }

    /// Whether the bill's findings, and not the records', count the money of a period's usage.
    pub fn counts_money_of(&self, period: YearMonth) -> bool {
        self.apart_from_records.contains(&period)
    }

    /// What the reference bills in a period, of one kind or in all.
    pub fn due(&self, period: YearMonth, kind: Option<LineKind>) -> Option<Money> {
        let bill = self.reference.bill(period)?;
        kind.map_or(Some(bill.total), |kind| bill.sum(kind))
    }

    /// Points a finding at the user's own row: that of its invoice line, its invoice or its contract.
    pub fn place(&self, audited: &AuditedAccount, finding: &mut Finding) {
        let bills =
            self.reconciled.periods.iter().find(|bills| Some(bills.issued.period.name()) == finding.period);
        let of_event = || {
            let history = audited.history();
            let at = (0..history.events.len())
                .position(|at| Some(&*history.event_id(at)) == finding.record.as_deref());
            audited.places.get(at.unwrap_or(0)).cloned()
        };
        let own = bills.map(|bills| bills.issued.row_of(finding.kind).location());
        let any = || audited.documents().bills.first().map(|bill| bill.row.location());
        finding.source = finding.source.take().or(own).or_else(of_event).or_else(any);
    }

    /// The reference's arithmetic, if it leads to the amount that a finding expects.
    pub fn workings(
        &self,
        audit: &Audit,
        audited: &AuditedAccount,
        (period, kind, expected): (Option<YearMonth>, Option<LineKind>, Option<Money>),
    ) -> Vec<String> {
        let Some(due) = period.and_then(|period| self.due(period, kind)).filter(|&due| Some(due) == expected)
        else {
            return Vec::new();
        };
        let is_exact = |name| {
            audited.evidence.bound(audited.history().cycle.period(name), LineKind::ExitFee) == Bound::Exact
        };
        if kind.is_none_or(|kind| kind == LineKind::ExitFee) && !period.is_some_and(is_exact) {
            // They would show what stands in for an unknown discount.
            return Vec::new();
        }
        let options = Options { explain: self.whole_history.is_some(), ..Options::default() };
        let billed = audited.bill(audit.catalog, options).unwrap_or_default();
        let mut steps = Vec::from_iter(billed.workings_of(period, kind).into_iter().map(|step| step.text));
        if steps.len() > 1 && !steps.last().is_some_and(|last| last.ends_with(&format!(" {due}"))) {
            steps.push(format!("together {due}"));
        }
        steps
    }
}
