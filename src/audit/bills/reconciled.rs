//! An account's bills and the reference's, period by period, as far as the evidence covers them.

use super::pairing::{Paired, Pairing};
use crate::audit::account::AuditedAccount;
use crate::audit::documents::IssuedBill;
use crate::audit::evidence::{Bound, Extent, Source, UsageKind};
use crate::audit::indexation::Rises;
use crate::audit::records::Ratings;
use crate::diff::{self, Comparison};
use crate::domain::{Bill, Difference, EventKind, Finding, LineKind, Money, Outcome, Period};
use crate::invariants::Evidence;

pub const DUPLICATE: &str = "a duplicate bill: the period is billed more than once";

/// What a period's documents come to.
pub struct PeriodBills {
    pub issued: IssuedBill,
    pub paired: Paired,
    /// Further bills for the period, which it did not need.
    pub repeats: Vec<IssuedBill>,
}

pub struct Reconciled {
    pub expected: Outcome,
    pub actual: Outcome,
    pub periods: Vec<PeriodBills>,
    /// The periods that have a bill due, of which the files would hold none.
    pub not_given: Vec<Period>,
}

#[derive(Clone, Copy)]
pub struct Reconciler<'a> {
    pub audited: &'a AuditedAccount<'a>,
    pub ratings: &'a Ratings,
    pub rises: &'a Rises,
    pub tolerance: Money,
    pub totals_hold_unseen_usage: bool,
}

impl Reconciler<'_> {
    pub fn reconcile(&self, mut reference: Outcome) -> Reconciled {
        let (audited, documents) = (self.audited, self.audited.documents());
        let due_bills = std::mem::take(&mut reference.bills);
        let mut periods = documents.periods();
        periods.extend(due_bills.iter().map(|bill| documents.cycle.period(bill.period)));
        periods.sort_unstable();
        periods.dedup();
        let (decisions, notices) = (documents.decisions.clone(), documents.notices.clone());
        let actual = Outcome { account: audited.name().to_owned(), decisions, notices, ..Outcome::default() };
        let mut all = Reconciled { expected: reference, actual, periods: Vec::new(), not_given: Vec::new() };
        for period in periods.into_iter().filter(|&period| audited.evidence.audits_bill(period)) {
            let due = due_bills
                .binary_search_by_key(&period.name(), |bill| bill.period)
                .ok()
                .map(|at| &due_bills[at]);
            let is_cancelled = || documents.void.iter().any(|void| void.period == period);
            match self.of_period(period, due) {
                Some(bills) => {
                    if !bills.paired.is_blind {
                        all.expected.bills.extend(bills.paired.expected.clone());
                        all.actual.bills.push(bills.paired.actual.clone());
                    }
                    all.periods.push(bills);
                }
                None if is_cancelled() => {}
                None if audited.evidence.expects_bill(period) => all.expected.bills.extend(due.cloned()),
                None => all.not_given.push(period),
            }
        }
        let is_usage_known = |period| audited.evidence.usage_behind_total(period) == Extent::Whole;
        if !documents
            .periods()
            .into_iter()
            .all(|period| audited.evidence.audits_bill(period) && is_usage_known(period))
        {
            all.actual.notices = None;
        }
        if audited.evidence.source != Source::History {
            (all.expected.decisions, all.actual.decisions) = (None, None);
        }
        all
    }

    /// Some systems split a period over several invoices. That is no fault if together they come as
    /// near to what is due as any one alone; otherwise the rest are duplicates.
    fn of_period(&self, period: Period, due: Option<&Bill>) -> Option<PeriodBills> {
        /// Beyond this, each bill is not tried alone.
        const MOST_TRIED: usize = 12;
        let (audited, totals_hold_unseen_usage) = (self.audited, self.totals_hold_unseen_usage);
        let possible_rise = self.rises.possible(audited.plans(), period);
        let pairing = Pairing {
            audited,
            charged: self.ratings.of_period(period),
            totals_hold_unseen_usage,
            possible_rise,
        };
        let issued = audited.documents().of_period(period);
        let choose = |is_taken: &dyn Fn(usize) -> bool| {
            let (mut whole, mut repeats) = (None::<IssuedBill>, Vec::new());
            for (at, bill) in issued.iter().enumerate() {
                match &mut whole {
                    None if is_taken(at) => whole = Some(bill.clone()),
                    Some(whole) if is_taken(at) && whole.currency == bill.currency => whole.join(bill),
                    _ => repeats.push(bill.clone()),
                }
            }
            whole.map(|issued| PeriodBills { paired: pairing.pair(due, &issued), issued, repeats })
        };
        if issued.len() < 2 || issued.iter().all(|bill| bill.combines && !bill.number.is_empty()) {
            return choose(&|_| true);
        }
        let is_new = |at: usize| !issued[..at].iter().any(|earlier| earlier.repeats(&issued[at]));
        let alone = (0..issued.len().min(MOST_TRIED)).map(|only| choose(&|at| at == only));
        let choices = [choose(&is_new), choose(&|_| true)].into_iter().chain(alone);
        choices.flatten().min_by_key(|bills| bills.paired.distance())
    }

    pub fn compare(&self, reconciled: &Reconciled) -> Comparison {
        let settings =
            diff::Settings { tolerance: self.tolerance, kinds: None, cycle: self.audited.history().cycle };
        let mut comparison = diff::outcomes(&reconciled.expected, &reconciled.actual, &settings);
        for bills in comparison.findings.chunk_by_mut(|one, other| one.period == other.period) {
            net_out(bills);
        }
        for repeat in reconciled.periods.iter().flat_map(|bills| &bills.repeats) {
            let amount = repeat.total.amount;
            if amount.abs() > self.tolerance {
                let finding = Finding::new(diff::CHECK, None, self.audited.name(), DUPLICATE)
                    .in_period(repeat.period.name());
                let (difference, source) =
                    (Some(Difference { currency: repeat.currency, amount }), Some(repeat.row.location()));
                comparison.findings.push(Finding {
                    difference,
                    source,
                    ..finding.comparing(Money::ZERO, amount)
                });
                comparison.compared.bills += 1;
            }
        }
        comparison
    }

    /// What the invariants may rely on. `has_usage` is whether their history holds the export's.
    pub fn evidence(&self, actual: &Outcome, has_usage: bool) -> Evidence {
        let (evidence, documents) = (&self.audited.evidence, self.audited.documents());
        let periods = || actual.bills.iter().map(|bill| (bill, documents.cycle.period(bill.period)));
        let is_whole = |&(_, period): &(&Bill, Period)| {
            has_usage && evidence.usage_behind_total(period) == Extent::Whole
        };
        let types = [
            (UsageKind::Calls, EventKind::Call),
            (UsageKind::Messages, EventKind::Sms),
            (UsageKind::Data, EventKind::Data),
        ];
        let is_known = |&(kind, _): &(UsageKind, EventKind)| {
            periods().filter(is_whole).all(|(_, period)| evidence.usage(period, kind) == Extent::Whole)
        };
        let is_hidden = |&kind: &LineKind| {
            periods().any(|it @ (bill, period)| match evidence.bound(period, kind) {
                Bound::Exact => false,
                Bound::AtLeast(_) if kind != LineKind::Roaming && !is_whole(&it) => false,
                Bound::AtMost(_) => true,
                Bound::Open(_) if kind == LineKind::ExitFee => true,
                _ => bill.sum(kind).is_some_and(|sum| !sum.is_zero()),
            })
        };
        let is_partial = !(evidence.is_whole_outcome && has_usage);
        // Lines that were rounded apart, or before VAT, have been moved to the reference's cent.
        let rounding = if self.audited.timeline.has_several_subscriptions && documents.decisions.is_none() {
            2
        } else {
            0
        };
        Evidence {
            tolerance: self.tolerance + Money::from_cents(rounding),
            kinds: LineKind::ALL
                .iter()
                .any(is_hidden)
                .then(|| LineKind::ALL.into_iter().filter(|kind| !is_hidden(kind)).collect()),
            some_bills: !evidence.is_whole_outcome,
            usage_periods: is_partial
                .then(|| periods().filter(is_whole).map(|(bill, _)| bill.period).collect()),
            usage_types: is_partial
                .then(|| types.into_iter().filter(is_known).map(|(_, kind)| kind).collect()),
            indexations_known: true,
        }
    }
}

/// A subscriber pays one total. Lines that err in opposite directions owe only what is left between them.
fn net_out(findings: &mut [Finding]) {
    let mut left: Money = findings.iter().filter_map(|finding| Some(finding.difference?.amount)).sum();
    for finding in findings {
        let Some(difference) = &mut finding.difference else { continue };
        difference.amount = difference.amount.clamp(left.min(Money::ZERO), left.max(Money::ZERO));
        left -= difference.amount;
        finding.difference = finding.difference.filter(|difference| !difference.amount.is_zero());
    }
}
