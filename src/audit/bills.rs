//! Holds an account's bills against the reference and the invariants.

use std::collections::BTreeSet;

use super::account::AuditedAccount;
use super::comparable::{BLIND_TOTALS, Comparable, IMPLIED};
use super::coverage::UsageKind;
use super::records::Ratings;
use super::{Audit, Work};
use crate::causes::{Reach, may_be_a_wrong_price};
use crate::diff::{self, Comparison};
use crate::domain::{Event, Finding, History, InputError, LineKind, Location, Money, Outcome, YearMonth};
use crate::engine::Options;
use crate::import::SourcedOutcome;
use crate::invariants;
use crate::results::Details;
use crate::spec::Catalog;
use crate::systems::closest_choice;

/// The invariants and the search for a cause hold an account's usage in memory, up to this much.
const MOST_RECORDS_HELD: u64 = 200_000;
/// What rounding can put between a bill and the sum of its records: half a cent for each kind.
const ROUNDING_CENTS: i64 = 3;

pub struct BillCheck {
    findings: Vec<Finding>,
    /// The lawful indexations that only the bills show.
    indexations: Vec<Event>,
    /// The periods whose bills were compared, usage included.
    covered: BTreeSet<YearMonth>,
    /// Those of them in which the bill is not off by just what its records are.
    apart_from_records: BTreeSet<YearMonth>,
}

impl BillCheck {
    pub fn run(
        audit: &Audit,
        audited: &AuditedAccount,
        actual: &Outcome,
        ratings: &Ratings,
        work: &mut Work,
    ) -> Result<BillCheck, InputError> {
        let catalog = audit.request.catalog;
        let comparable = Comparable::new(audit, audited, actual);
        let settings = diff::Settings {
            tolerance: audited.bill_tolerance,
            kinds: None,
            cycle: audited.timeline.history.cycle,
        };
        let compare = |expected: Outcome| {
            let (expected, actual, _) = comparable.narrow(expected, actual);
            diff::outcomes(&expected, &actual, &settings)
        };
        let is_held = audited.timeline.records.count() <= MOST_RECORDS_HELD;
        let mut history = audited.timeline.merged(|number| is_held && !ratings.unrated.has(number))?;
        let evidence = comparable.evidence(actual, is_held);
        let broken = invariants::check_with(catalog, &history, actual, &evidence, None, &mut work.tally);
        let indexations = implied_indexations(catalog, audited, &history, &comparable, actual)?;
        let (billed, comparison) = closest_choice(|choices| {
            let billed = audited.bill(catalog, Options { choices, ..Options::default() }, &indexations)?;
            let comparison = compare(billed.outcome.clone());
            Ok::<_, InputError>((billed, comparison))
        })?;
        if comparison.compared.total() + ratings.compared > 0 {
            work.stats.coverage.merge(&billed.coverage);
        }
        let (_, narrowed, omitted) = comparable.narrow(billed.outcome, actual);
        if omitted.contains_key(BLIND_TOTALS) {
            let why = "some totals are above the fees, and the usage that would explain them was not given";
            work.stats.stopped = Some(why.to_owned());
        }
        omitted.into_iter().for_each(|(what, times)| work.stats.did_not_compare(what, times));
        count(&comparison, &narrowed, audited, work);

        let mut findings = comparison.findings;
        findings.extend(broken);
        if is_held && !findings.is_empty() {
            history.events.extend(indexations.iter().cloned());
            history.events.sort_by_key(|event| event.at);
            let differences = |expected| compare(expected).findings;
            audit.explainer.name_causes_by(&history, Reach::Anything, differences, &mut findings);
        }
        let differing = findings.iter().filter(|finding| finding.check == diff::CHECK);
        let lines = BTreeSet::from_iter(differing.map(|finding| (finding.period, finding.kind)));
        findings.retain(|finding| {
            !(may_be_a_wrong_price(finding) && lines.contains(&(finding.period, finding.kind)))
        });
        label_idle_totals(&mut findings, &comparable, actual);
        if !indexations.is_empty() {
            work.stats.notes.insert(
                "Some fees rose with no price-list entry behind them, and passed as lawful indexations."
                    .to_owned(),
            );
        }
        let periods = narrowed.bills.iter().map(|bill| bill.period);
        let covered = periods.filter(|&period| comparable.knows_any(period)).collect();
        // A wrong record that reached no bill has cost nothing.
        let counted = findings.iter().filter_map(|finding| finding.difference.and(finding.period));
        let apart_from_records = counted.filter(|&period| actual.bill(period).is_none()).collect();
        let mut check = BillCheck { findings, indexations, covered, apart_from_records };
        check.count_money_once(ratings);
        Ok(check)
    }

    /// Where a bill is off by just what its records are, they count the money, since they say more.
    /// Otherwise the bill does, since that is what the subscriber pays.
    fn count_money_once(&mut self, ratings: &Ratings) {
        for charged in ratings
            .charged
            .iter()
            .filter(|charged| self.covered.contains(&charged.period) && !charged.excess.is_zero())
        {
            let may_be_usage =
                |kind: LineKind| UsageKind::billed_as(kind).is_some() || kind == LineKind::MinimumSpend;
            let about_usage = |finding: &&mut Finding| {
                finding.period == Some(charged.period) && finding.kind.is_none_or(may_be_usage)
            };
            let findings = Vec::from_iter(self.findings.iter_mut().filter(about_usage));
            let excess: Money = findings.iter().filter_map(|finding| Some(finding.difference?.amount)).sum();
            if excess.is_zero() || (excess - charged.excess).abs() > Money::from_cents(ROUNDING_CENTS) {
                self.apart_from_records.insert(charged.period);
                continue;
            }
            for finding in
                findings.into_iter().filter(|finding| finding.difference.is_some() || finding.kind.is_some())
            {
                (finding.difference, finding.cause, finding.shares) = Default::default();
                finding.pattern = Some("bills that add up wrong records");
            }
        }
    }

    pub fn covers(&self, period: YearMonth) -> bool {
        self.covered.contains(&period)
    }

    /// Whether the bill's findings, and not the records', count the money of a period's usage.
    pub fn counts_money_of(&self, period: YearMonth) -> bool {
        self.apart_from_records.contains(&period)
    }

    pub fn report(self, audit: &Audit, audited: &AuditedAccount, outcomes: &[(SourcedOutcome, Location)]) {
        for finding in self.findings {
            let (period, kind) = (finding.period, finding.kind);
            let has_bill = |(sourced, _): &&(SourcedOutcome, Location)| {
                period.is_some_and(|period| sourced.outcome.bill(period).is_some())
            };
            let place = outcomes.iter().rfind(has_bill).or(outcomes.first()).map(|(_, place)| place);
            let source = place.or(audited.places.first()).cloned();
            let mut traits = vec![format!("all started on {}", audited.signed.plan.id)];
            traits.extend(period.map(|period| format!("all are in {period}")));
            traits.extend(
                finding.difference.map(|off| format!("all are off by {} {}", off.amount, off.currency)),
            );
            let workings = || {
                let options =
                    Options { explain: audited.timeline.records.count() <= MOST_RECORDS_HELD, choices: 0 };
                let billed =
                    audited.bill(audit.request.catalog, options, &self.indexations).unwrap_or_default();
                billed.workings_of(period, kind).into_iter().map(|step| step.text).collect()
            };
            audit.findings.add_with(
                Finding { source, ..finding },
                Details { traits, ..Details::default() },
                workings,
            );
        }
    }
}

fn implied_indexations(
    catalog: &Catalog,
    audited: &AuditedAccount,
    history: &History,
    comparable: &Comparable,
    actual: &Outcome,
) -> Result<Vec<Event>, InputError> {
    let has_bare_totals = actual.bills.iter().filter(|bill| bill.lines.is_none()).count() > 1;
    let reference = match has_bare_totals && audited.signed.terms.indexation.is_some() {
        true => audited.bill(catalog, Options::default(), &[])?.outcome,
        false => Outcome::default(),
    };
    let events =
        invariants::indexations_in_bills(catalog, history, &comparable.with_known_fees(actual, &reference));
    Ok(events.into_iter().map(|event| Event { id: Some(IMPLIED.to_owned()), ..event }).collect())
}

/// Such a finding stands only if the history is whole, and the report must say so.
fn label_idle_totals(findings: &mut [Finding], comparable: &Comparable, actual: &Outcome) {
    for finding in findings.iter_mut().filter(|finding| finding.cause.is_none()) {
        let bill = finding.period.and_then(|period| actual.bill(period));
        if finding.difference.is_some_and(|off| off.amount.is_positive())
            && finding.pattern.is_none()
            && bill.is_some_and(|bill| comparable.takes_for_idle(bill))
        {
            finding.pattern = Some("totals that are too high unless there was usage; none was given");
        }
    }
}

fn count(comparison: &Comparison, actual: &Outcome, audited: &AuditedAccount, work: &mut Work) {
    let compared = &mut work.stats.compared;
    compared.bills += comparison.compared.bills;
    compared.decisions += comparison.compared.decisions;
    compared.notices += comparison.compared.notices;
    for bill in &actual.bills {
        let usual = audited.signed.market.currency_on(bill.period.last_day());
        compared.billed.add(bill.currency.unwrap_or(usual), bill.total);
    }
    work.has_seen_notices |= actual.notices.is_some();
    comparison.not_compared.iter().for_each(|omission| work.stats.did_not_compare(omission.to_string(), 1));
}
