//! Judges one account, its records and then its bills, and reports what that found.

use std::collections::BTreeSet;

use super::account::{AuditedAccount, NO_CONTRACT};
use super::bills::{self, BillCheck, Refunds};
use super::documents::CycleBasis;
use super::evidence::Source;
use super::inputs::AccountInputs;
use super::plain_cause::PlainCause;
use super::records::Ratings;
use super::snapshot::Doubt;
use super::store::Records;
use super::{Audit, Work};
use crate::causes::Reach;
use crate::domain::{Finding, InputError, Money, Outcome};
use crate::results::Details;

/// An account's differences, before any has a cause.
pub struct Assessment<'a> {
    pub audited: AuditedAccount<'a>,
    pub ratings: Ratings,
    pub bills: Option<BillCheck>,
    work: Work,
}

/// The invariants cost most, and are wanted only where their findings will be reported.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Depth {
    DiffOnly,
    AllIfRight,
    All,
}

impl Assessment<'_> {
    pub fn is_clean(&self) -> bool {
        self.ratings.is_clean() && self.bills.as_ref().is_none_or(|bills| bills.findings.is_empty())
    }
}

impl Audit<'_> {
    /// An account that cannot be judged is counted in `work` at once.
    pub(super) fn assess<'a>(
        &'a self,
        inputs: &'a AccountInputs,
        records: &'a Records<'a>,
        depth: Depth,
        work: &mut Work,
    ) -> Result<Option<Assessment<'a>>, InputError> {
        let mut assessed = self.assess_within(inputs, records, depth, None);
        if let Ok(Ok(Assessment { audited, bills: Some(bills), .. })) = &assessed
            && matches!(audited.evidence.source, Source::Snapshot(_))
            && self.request.changes.is_empty()
            && let Some(day) = bills.day_after_another_plan(self, audited)
        {
            let doubt =
                Doubt::before(day, "their fee is another plan's, and no log of plan changes was given");
            assessed = self.assess_within(inputs, records, depth, Some(doubt));
        }
        let reason = match assessed {
            Ok(Ok(assessment)) => return Ok(Some(assessment)),
            Ok(Err(reason)) => reason,
            Err(error) if self.request.skip_bad_rows && error.location.is_some() => {
                work.stats.skipped(error);
                "their account's events cannot be billed"
            }
            Err(error) => return Err(error),
        };
        self.set_aside_account(inputs, records, reason, work)?;
        Ok(None)
    }

    fn assess_within<'a>(
        &'a self,
        inputs: &'a AccountInputs,
        records: &'a Records<'a>,
        depth: Depth,
        doubt: Option<Doubt>,
    ) -> Result<Result<Assessment<'a>, &'static str>, InputError> {
        let mut audited = match self.prepare(inputs, records, doubt)? {
            Ok(audited) => audited,
            Err(reason) => return Ok(Err(reason)),
        };
        let mut work = Work::default();
        let ratings = self.rate_records(&audited, &mut work)?;
        audited.evidence.unrated.clone_from(&ratings.gaps);
        audited.evidence.vague.clone_from(&ratings.vague);
        let has_bills = !self.request.bills.is_empty() && !self.request.is_stopped();
        let bills = has_bills.then(|| self.check_bills(&audited, &ratings, depth, &mut work)).transpose()?;
        Ok(Ok(Assessment { audited, ratings, bills, work }))
    }

    fn set_aside_account(
        &self,
        inputs: &AccountInputs,
        records: &Records,
        reason: &str,
        work: &mut Work,
    ) -> std::io::Result<()> {
        work.stats.accounting.accounts.not_compared += 1;
        bills::set_aside_documents(&inputs.documents, reason, &mut work.stats);
        if reason == NO_CONTRACT && self.request.subscriptions.is_empty() {
            let why = "some accounts have records or bills, and no history; give them one, or give --plan";
            work.stats.stopped = Some(why.to_owned());
        }
        // An invoice's own figures need no contract.
        inputs
            .documents
            .arithmetic
            .iter()
            .flatten()
            .for_each(|finding| self.add(finding.clone(), Vec::new(), Vec::new, work));
        let (market, reason) =
            (inputs.market(self.catalog).unwrap_or(self.market), format!("records ({reason})"));
        records.visit(|record| {
            self.set_aside(record, market.currency_on(market.zone.at(record.unix).day()), &reason, work);
            Ok(!self.request.is_stopped())
        })
    }

    fn add(
        &self,
        finding: Finding,
        traits: Vec<String>,
        workings: impl FnOnce() -> Vec<String>,
        work: &mut Work,
    ) {
        for cause in finding.causes() {
            if !work.stats.causes.contains_key(cause)
                && let Some(words) = PlainCause::describe(cause)
            {
                work.stats.causes.insert(cause.to_owned(), words);
            }
            if !work.causes_in_account.contains(cause) {
                work.causes_in_account.insert(cause.to_owned());
            }
        }
        self.findings.add_with(finding, Details { traits, ..Details::default() }, workings);
    }

    /// How an account's bills differ from some expected ones.
    pub(super) fn differences<'a>(
        &'a self,
        audited: &'a AuditedAccount<'a>,
        ratings: &'a Ratings,
    ) -> impl Fn(Outcome) -> Vec<Finding> + Send + Sync + use<'a> {
        let reconciler = self.reconciler(audited, ratings);
        move |expected| reconciler.compare(&reconciler.reconcile(expected)).findings
    }

    fn name_causes(&self, audited: &AuditedAccount, ratings: &Ratings, bills: &mut BillCheck) {
        let is_own = |it: &Finding| {
            it.pattern != Some(bills::ADD_UP_WRONG_RECORDS) && !BillCheck::is_of_a_bound(audited, it)
        };
        if let Some(history) = bills
            .whole_history
            .as_ref()
            .filter(|_| !self.causes.is_empty() && bills.findings.iter().any(is_own))
        {
            let (mut own, folded): (Vec<_>, Vec<_>) =
                std::mem::take(&mut bills.findings).into_iter().partition(is_own);
            let candidates = self.causes.among(&self.explainer.candidates(history, Reach::Anything));
            self.explainer.name_among(&candidates, history, self.differences(audited, ratings), &mut own);
            own.iter_mut().for_each(|finding| self.causes.qualify(&self.explainer, finding));
            bills.findings = own.into_iter().chain(folded).collect();
        }
        bills.name_plain_causes(self, audited);
    }

    pub(super) fn report(&self, assessment: Assessment, total: &mut Work) -> Result<(), InputError> {
        let Assessment { audited, ratings, mut bills, mut work } = assessment;
        bills.iter_mut().for_each(|bills| self.name_causes(&audited, &ratings, bills));
        let mut refunds =
            bills.as_ref().map(|bills| Refunds::of(&audited, &ratings, bills)).unwrap_or_default();
        for (period, amount) in refunds.settled() {
            work.stats.paid_back(audited.name(), period, amount.to_cents());
        }
        let (mut wrong_bills, mut is_wrong) = (BTreeSet::new(), false);
        let of_bills = bills.as_mut().map(|bills| std::mem::take(&mut bills.findings)).unwrap_or_default();
        let of_invoices = audited.documents().arithmetic.iter().flatten().cloned();
        let of_invoices = of_invoices.filter_map(|it| Some(bills.as_ref()?.with_own_money(it)));
        for mut finding in Vec::from_iter(
            of_bills.into_iter().filter_map(|finding| refunds.applied_to(finding)).chain(of_invoices),
        ) {
            let Some(bills) = &bills else { break };
            bills.place(&audited, &mut finding);
            wrong_bills.extend(finding.period);
            let mut traits = vec![format!("all started on {}", audited.signed.plan.id)];
            traits.extend(finding.period.map(|period| format!("all are in {period}")));
            traits.extend(
                finding.difference.map(|off| format!("all are off by {} {}", off.amount, off.currency)),
            );
            let line =
                (finding.period, finding.kind, finding.expected.as_ref().and_then(|it| it.parse().ok()));
            self.add(finding, traits, || bills.workings(self, &audited, line), &mut work);
            is_wrong = true;
        }
        is_wrong |= !ratings.findings.is_empty();
        ratings
            .findings
            .iter()
            .for_each(|finding| self.add(finding.clone(), Vec::new(), Vec::new, &mut work));
        self.record_findings(&audited, &ratings, |(mut finding, traits, step)| {
            if bills.as_ref().zip(finding.period).is_some_and(|(bills, period)| bills.counts_money_of(period))
            {
                finding.difference = None;
                finding.shares.fill(Money::ZERO);
            }
            if let Some(finding) = refunds.applied_to(finding) {
                let is_exact = ratings.range(step).is_none();
                self.add(
                    finding,
                    traits,
                    || if is_exact { audited.workings(self.catalog, step) } else { Vec::new() },
                    &mut work,
                );
                is_wrong = true;
            }
        })?;
        bills
            .iter()
            .for_each(|bills| bills.count_documents(&audited, &wrong_bills, &refunds, &mut work.stats));
        self.count(&audited, &ratings, bills.as_ref(), is_wrong, &mut work);
        total.merge(work);
        Ok(())
    }

    fn count(
        &self,
        audited: &AuditedAccount,
        ratings: &Ratings,
        bills: Option<&BillCheck>,
        is_wrong: bool,
        work: &mut Work,
    ) {
        let (stats, documents) = (&mut work.stats, audited.documents());
        let accounts = &mut stats.accounting.accounts;
        *if is_wrong || stats.compared.count() > 0 {
            accounts.compared(is_wrong)
        } else {
            &mut accounts.not_compared
        } += 1;
        // A bill that was compared holds its records' value already.
        for charged in ratings
            .charged
            .iter()
            .filter(|it| bills.is_none_or(|bills| bills.reconciled.actual.bill(it.period.name()).is_none()))
        {
            stats.compared.billed.add(charged.currency, charged.amount);
        }
        for cause in std::mem::take(&mut work.causes_in_account) {
            stats.support.entry(cause).or_default().explained += 1;
        }
        for place in &audited.mistimed_changes {
            let reason = "the day of plan changes that took effect on another day than the terms give";
            stats.unchecked(reason).add(None, || Some(place.clone()));
        }
        if let Some(bills) =
            bills.filter(|bills| documents.count == 0 && !bills.reconciled.not_given.is_empty())
        {
            let periods = &bills.reconciled.not_given;
            let is_amid_others = periods.iter().any(|&period| self.evidence.has_bills_of(period));
            if is_amid_others {
                stats
                    .unchecked("accounts for which no bill was given")
                    .add(None, || audited.places.first().cloned());
            }
        }
        for words in audited.plans().flat_map(|plan| self.rises.listed_in_words(plan)) {
            stats.notes.insert(words.clone());
        }
        let assumptions = [
            (
                documents.has_turned_signs,
                "Some discounts or credits are written without a minus. They are taken off.",
            ),
            (
                documents.has_undated,
                "Some invoices name no period. Each is taken for the period before its date, or for the one at whose end it is dated.",
            ),
            (
                matches!(audited.evidence.source, Source::Snapshot(_))
                    && documents.cycle_basis == CycleBasis::Unstated,
                "Some subscriptions have no cycle day, and no invoice shows one. Their periods are taken to be calendar months.",
            ),
        ];
        stats.assumptions.extend(
            assumptions.into_iter().filter(|(is_made, _)| *is_made).map(|(_, words)| words.to_owned()),
        );
        if documents.has_net_lines {
            stats.notes.insert(
                "Some invoice lines are net of VAT. It is added, and each line is allowed its own rounding."
                    .to_owned(),
            );
        }
    }
}
