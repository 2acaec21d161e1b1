//! What a run has checked so far. Each thread keeps its own, and they merge in any order.

use std::collections::{BTreeMap, BTreeSet};

use super::cases::{Case, LeftOut};
use super::judge::{Examination, Judge};
use crate::diff::{self, Omission};
use crate::domain::{Coverage, Outcome, RuleId};
use crate::engine::Billed;
use crate::generate;
use crate::invariants::Tally;
use crate::results::{LEFT_TO_THE_DIFF, Limits, RunStats};
use crate::spec::{RuleKind, RunLimits};
use crate::systems::{FailureKind, Scope, SystemFailure};

#[derive(Default)]
pub struct Totals {
    pub stats: RunStats,
    pub tally: Tally,
    pub left_out: LeftOut,
    pub timeouts: u64,
    /// Crashes and nonsense.
    pub breakdowns: u64,
    diffed: u64,
    has_seen_notices: bool,
    omissions: BTreeMap<Omission, u64>,
    before_edition: BTreeSet<String>,
}

impl Totals {
    pub fn count_case(&mut self, case: &Case, has_failed: bool) {
        let (stats, events) = (&mut self.stats, &case.history.events);
        stats.histories += 1;
        stats.failed_histories += u64::from(has_failed);
        stats.events += events.len() as u64;
        stats.records += events.iter().filter(|event| event.usage().is_some()).count() as u64;
        for terms in &case.reference.before_edition {
            if !self.before_edition.contains(terms) {
                self.before_edition.insert(terms.clone());
            }
        }
    }

    pub fn count_failure(&mut self, failure: &SystemFailure) {
        match failure.kind {
            FailureKind::Timeout => self.timeouts += 1,
            _ => self.breakdowns += 1,
        }
    }

    pub fn count_examination(
        &mut self,
        judge: &Judge<'_>,
        reference: &Billed,
        examination: &Examination<'_>,
    ) {
        let actual = &*examination.actual;
        let counts = match &examination.comparison {
            Some(comparison) => {
                comparison
                    .not_compared
                    .iter()
                    .for_each(|&what| *self.omissions.entry(what).or_default() += 1);
                comparison.compared
            }
            None => diff::Compared {
                bills: actual.bills.len() as u64,
                decisions: actual.decisions.as_ref().map_or(0, Vec::len) as u64,
                notices: actual.notices.as_ref().map_or(0, Vec::len) as u64,
                lines: 0,
            },
        };
        if examination.comparison.is_none() {
            let due = reference.outcome.bills.iter().filter(|bill| !bill.total.is_zero());
            let missing = due.filter(|bill| actual.bill(bill.period).is_none()).count();
            self.stats.did_not_compare("bills that the system did not issue", missing as u64);
        }
        self.diffed += u64::from(examination.comparison.is_some() && counts.total() > 0);
        self.has_seen_notices |= actual.notices.is_some();
        let compared = &mut self.stats.compared;
        compared.bills += counts.bills;
        compared.decisions += counts.decisions;
        compared.notices += counts.notices;
        for bill in &actual.bills {
            if let Some(currency) = bill.currency.or_else(|| reference.outcome.bill(bill.period)?.currency) {
                compared.billed.add(currency, bill.total);
            }
        }
        // An invariant bounds only some of what a rule decides, so without the diff no rule has held.
        if judge.has_diff || judge.factory.is_reference() {
            cover(&mut self.stats.coverage, judge, reference, actual);
        }
    }

    pub fn merge(&mut self, other: Totals) {
        self.stats.merge(other.stats);
        self.tally.merge(&other.tally);
        self.left_out.merge(other.left_out);
        self.timeouts += other.timeouts;
        self.breakdowns += other.breakdowns;
        self.diffed += other.diffed;
        self.has_seen_notices |= other.has_seen_notices;
        for (what, times) in other.omissions {
            *self.omissions.entry(what).or_default() += times;
        }
        self.before_edition.extend(other.before_edition);
    }

    pub fn into_facts(self, judge: &Judge<'_>) -> RunStats {
        let mut stats = self.stats;
        stats.limits = limits(judge.scope, &self.omissions, &stats, self.has_seen_notices);
        if judge.has_diff {
            stats.exercised(diff::CHECK, diff::DESCRIPTION, self.diffed);
        } else if judge.factory.is_reference() {
            stats
                .notes
                .insert("The system is the built-in reference, so only the invariants judge it.".to_owned());
        } else {
            stats.notes.insert(
                "The diff is off: the invariants only bound the amounts, so no rule counts as exercised."
                    .to_owned(),
            );
        }
        for (invariant, times) in
            self.tally.iter().filter(|&(it, times)| times > 0 || it.has_subject_in(judge.catalog))
        {
            stats.exercised(invariant.name, invariant.description, times);
        }
        self.omissions.into_iter().for_each(|(what, times)| stats.did_not_compare(what.to_string(), times));
        let suffix = if judge.has_diff { LEFT_TO_THE_DIFF } else { "" };
        self.tally
            .skipped()
            .for_each(|(what, bills)| stats.did_not_compare(format!("{what}{suffix}"), bills));
        self.left_out.reasons().for_each(|(what, times)| stats.did_not_compare(what, times));
        stats.notes.extend(self.left_out.note());
        self.before_edition.iter().for_each(|terms| stats.note_earlier_dates(terms));
        stats
    }
}

/// What a system leaves out without saying so stays within reach, and is not exercised.
fn limits(scope: &Scope, omissions: &BTreeMap<Omission, u64>, stats: &RunStats, has_notices: bool) -> Limits {
    let core_events = generate::CORE_EVENTS.into_iter().filter(|&kind| scope.handles_event(kind));
    let reach = RunLimits {
        plans: scope.plans.clone(),
        events: if scope.core { core_events.collect() } else { scope.events.clone() },
        line_kinds: scope.line_kinds.clone(),
        excused_rules: scope.excused_rules.clone(),
        core: scope.core,
        no_refusals: scope.no_refusals,
        no_decisions: scope.no_decisions,
        no_notices: scope.no_notices,
        no_statements: scope.core || !scope.line_kinds.is_empty(),
    };
    let statements = [Omission::PrepaidAccounts, Omission::Budget, Omission::BlockedBytes];
    let compared = RunLimits {
        no_decisions: stats.compared.decisions == 0,
        no_notices: !has_notices,
        no_statements: statements.iter().any(|what| omissions.contains_key(what)),
        ..reach.clone()
    };
    Limits { reach, compared }
}

/// A citation counts only if what the rule decided could be seen in the system's outcome.
fn cover(coverage: &mut Coverage, judge: &Judge<'_>, reference: &Billed, actual: &Outcome) {
    let scope = judge.scope;
    let has_decisions = actual.decisions.as_ref().is_some_and(|decisions| !decisions.is_empty());
    let has_notices = actual.notices.is_some();
    if has_decisions && has_notices && scope.line_kinds.is_empty() && scope.excused_rules.is_empty() {
        return coverage.merge(&reference.coverage);
    }
    coverage.merge_effects(&reference.coverage);
    let expected = &reference.outcome;
    let is_on_a_line = |rule: RuleId| {
        let mut lines = expected.bills.iter().flat_map(|bill| bill.lines.iter().flatten());
        lines.any(|line| line.rule == Some(rule) && scope.handles_line_kind(line.kind))
    };
    let is_in_a_decision = |rule: RuleId| {
        has_decisions && expected.decisions.iter().flatten().any(|decision| decision.rule == Some(rule))
    };
    for rule in judge.catalog.rules().filter(|rule| reference.coverage.count(rule.id) > 0) {
        let is_seen = match rule.kind {
            _ if scope.excused_rules.contains(&rule.id) => false,
            RuleKind::Notice => has_notices,
            RuleKind::Eligibility => has_decisions,
            _ if scope.line_kinds.is_empty() || is_on_a_line(rule.id) => true,
            RuleKind::Money => false,
            _ => is_in_a_decision(rule.id),
        };
        if is_seen {
            coverage.cite_times(rule.id, reference.coverage.count(rule.id));
        }
    }
}
