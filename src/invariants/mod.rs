//! The second judge: bounds on, and relations between, anyone's outcomes. It shares no rule code
//! with the engine.

mod answers;
mod bills;
mod case;
mod cheaper;
mod evidence;
mod facts;
mod inflation;
mod limits;
mod range;
mod registry;
mod relations;
mod subscriptions;
mod verdict;

#[cfg(test)]
mod tests;

pub use evidence::Evidence;
pub use inflation::{Clause as InflationClause, Rise, RiseVerdict};
pub use limits::call_length::record;
pub use registry::{Invariant, REGISTRY, Tally};

use crate::domain::{Action, Event, Finding, History, Money, Outcome};
use crate::spec::Catalog;
use answers::Answers;
use case::Case;
use registry::{Judge, Skipped};
use subscriptions::Subscriptions;
use verdict::{Verdict, breach};

pub const TOTAL_ADDS_UP: &str = bills::total_adds_up::INVARIANT.name;
pub const EXIT_FEE_LESSER_OF: &str = cheaper::exit_fee_lesser_of::INVARIANT.name;
pub const PERIOD_DATES: &str = bills::period_dates::INVARIANT.name;

/// Bills another history on the judged system. `None` if it could not.
pub type Rerun<'a> = dyn FnMut(&History) -> Option<Outcome> + 'a;

/// Judges as far as the evidence goes. With `rerun`, the relations between runs are judged too,
/// on an account with one subscription.
pub fn check_with(
    catalog: &Catalog,
    history: &History,
    outcome: &Outcome,
    evidence: &Evidence,
    rerun: Option<&mut Rerun<'_>>,
    tally: &mut Tally,
) -> Vec<Finding> {
    let history = &*history.without_resent();
    let says_more = |event: &Event| matches!(&event.action, Action::Opening(it) if it.has_further_state());
    if history.events.iter().any(says_more) {
        outcome.bills.iter().for_each(|_| tally.skip(Skipped::Opened));
        let mut findings = Vec::new();
        let case = Case::new(catalog, history, outcome, evidence, &Answers::read(history, outcome), None);
        judge_account(&case, tally, &mut findings);
        return findings;
    }
    if let Some(several) = Subscriptions::of(catalog, history, outcome) {
        return check_each(catalog, history, outcome, &several, evidence, tally);
    }
    let Judged { case, mut findings, tally: own } =
        best_interpretation(catalog, history, outcome, evidence, None);
    tally.merge(&own);
    judge_account(&case, tally, &mut findings);
    if let Some(rerun) = rerun {
        for (invariant, judged) in REGISTRY.iter().zip(tally.counts_mut()) {
            if let Judge::Relation(judge) = invariant.judge {
                judge(
                    &case,
                    rerun,
                    &mut Verdict::new(invariant.name, &history.account, judged, &mut findings),
                );
            }
        }
    }
    findings
}

/// Judges each subscription on its own part of the bills, and the bills as a whole.
fn check_each(
    catalog: &Catalog,
    history: &History,
    outcome: &Outcome,
    several: &Subscriptions<'_>,
    evidence: &Evidence,
    tally: &mut Tally,
) -> Vec<Finding> {
    let (parts, shared_bills) = several.split(outcome);
    shared_bills.iter().for_each(|_| tally.skip(Skipped::Shared));
    // Each kind is rounded once for the account, so one subscription may carry the others' odd cents.
    let tolerance = evidence.tolerance + Money::from_cents(1).times(parts.len() as u64 - 1);
    let own_evidence = Evidence { tolerance, some_bills: true, ..evidence.clone() };
    let (mut findings, mut cases) = (Vec::new(), Vec::new());
    for (part, moves) in parts.iter().zip(several.moves_of(&parts)) {
        let judged = best_interpretation(catalog, &part.history, &part.outcome, &own_evidence, Some(&moves));
        tally.merge(&judged.tally);
        cases.push(judged.case);
        for mut finding in judged.findings {
            if finding.record.is_none() {
                finding.message = format!("line {}: {}", part.holder, finding.message);
            }
            // Every subscription sees the account's indexations.
            if !findings.contains(&finding) {
                findings.push(finding);
            }
        }
    }
    let name = bills::fee_as_listed::INVARIANT.name;
    let mut verdict = Verdict::new(name, &history.account, tally.count_of(name), &mut findings);
    for bill in shared_bills
        .into_iter()
        .filter(|bill| outcome.bills.iter().filter(|it| it.period == bill.period).count() == 1)
    {
        bills::fee_as_listed::judge_sum(&cases, bill, &mut verdict);
    }
    let first = &parts[0].history;
    let case = Case::new(catalog, first, outcome, evidence, &Answers::read(first, outcome), Some(&[]));
    judge_account(&Case { history, ..case }, tally, &mut findings);
    findings
}

fn judge_account(case: &Case<'_>, tally: &mut Tally, findings: &mut Vec<Finding>) {
    for (invariant, judged) in REGISTRY.iter().zip(tally.counts_mut()) {
        if let Judge::Account(judge) = invariant.judge {
            judge(case, &mut Verdict::new(invariant.name, &case.history.account, judged, findings));
        }
    }
}

struct Judged<'a> {
    case: Case<'a>,
    findings: Vec<Finding>,
    tally: Tally,
}

impl Judged<'_> {
    /// Of two accounts with as many breaches, the kinder holds fewer against requests that are only supposed.
    /// After that, it needs fewer indexations that no event tells of.
    fn blame(&self) -> (usize, usize, usize) {
        (
            self.findings.len(),
            self.findings.iter().filter(|finding| finding.record.is_some()).count(),
            self.case.fees.inferred(),
        )
    }
}

/// Where decisions are left out, the outcome is judged on those that explain it best.
fn best_interpretation<'a>(
    catalog: &'a Catalog,
    history: &'a History,
    outcome: &'a Outcome,
    evidence: &'a Evidence,
    moves: Option<&[facts::LineMove<'a>]>,
) -> Judged<'a> {
    let mut answers = Answers::read(history, outcome);
    let mut best = judge(Case::new(catalog, history, outcome, evidence, &answers, moves));
    if best.blame() > (0, 0, 0) {
        for refusals in answers.suppositions().into_iter().skip(1) {
            answers.suppose(refusals);
            let other = judge(Case::new(catalog, history, outcome, evidence, &answers, moves));
            if other.blame() < best.blame() {
                best = other;
            }
            if best.blame() == (0, 0, 0) {
                break;
            }
        }
    }
    best
}

fn judge(case: Case<'_>) -> Judged<'_> {
    let (mut findings, mut tally) = (Vec::new(), Tally::default());
    for (invariant, judged) in REGISTRY.iter().zip(tally.counts_mut()) {
        if let Judge::Outcome(judge) = invariant.judge {
            judge(&case, &mut Verdict::new(invariant.name, &case.history.account, judged, &mut findings));
        }
    }
    case.outcome.bills.iter().filter_map(|bill| case.skips(bill)).for_each(|why| tally.skip(why));
    Judged { case, findings, tally }
}
