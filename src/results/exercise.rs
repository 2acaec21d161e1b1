//! Which rules a run exercised, out of those that it could have.

use std::collections::BTreeSet;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Clause, ClauseStatus, RunResult, RunStats};
use crate::domain::Effect;
use crate::spec::{Catalog, Proof, Rule, RunLimits, Terms};

#[derive(Clone, Debug, Default)]
pub struct Limits {
    /// What the scope, or an audit's kinds of file, allow.
    pub reach: RunLimits,
    /// The same, less what the system did not give.
    pub compared: RunLimits,
}

impl Limits {
    pub fn same(limits: RunLimits) -> Limits {
        Limits { reach: limits.clone(), compared: limits }
    }
}

/// What a run had to see of one rule, and what it saw.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Exercise {
    pub in_reach: bool,
    pub needs: Proof,
    pub seen: BTreeSet<Effect>,
}

impl Exercise {
    pub(super) fn of(catalog: &Catalog, terms: &Terms, rule: &Rule, stats: &RunStats) -> Exercise {
        let Limits { reach, compared } = &stats.limits;
        let is_shown = compared.shows(rule);
        let is_seen = |&effect: &Effect| {
            is_shown
                && stats.coverage.has_seen(rule.id, effect)
                && (effect == Effect::Decided || !compared.no_decisions)
        };
        let mut exercise = Exercise {
            in_reach: reach.reaches(catalog, terms, rule),
            needs: reach.proof_of(catalog, terms, rule),
            seen: Effect::ALL.into_iter().filter(is_seen).collect(),
        };
        // Under a key that is new to the table of keys, a condition is known by having been put.
        if exercise.needs == Proof::Decided && !RunLimits::knows(rule) && exercise.was_put() {
            exercise.needs = Proof::MetAndUnmet;
        }
        exercise.in_reach |= exercise.is_done();
        exercise
    }

    fn was_put(&self) -> bool {
        self.seen.contains(&Effect::Met) || self.seen.contains(&Effect::Unmet)
    }

    pub(super) fn is_done(&self) -> bool {
        match self.needs {
            Proof::Decided => self.seen.contains(&Effect::Decided),
            Proof::MetAndUnmet => self.seen.contains(&Effect::Met) && self.seen.contains(&Effect::Unmet),
            Proof::None => false,
        }
    }

    pub(super) fn merge(&mut self, other: &Exercise) {
        self.seen.extend(&other.seen);
        self.needs = self.needs.max(other.needs);
        self.in_reach |= other.in_reach || self.is_done();
    }
}

impl Clause {
    /// Why it was not exercised, where that is more than "it never came up".
    pub fn lacks(&self) -> Option<&'static str> {
        let exercise = self.exercise.as_ref().filter(|_| self.status == ClauseStatus::NotExercised)?;
        match exercise.needs {
            _ if !exercise.in_reach => Some("It is out of this run's reach."),
            Proof::MetAndUnmet if exercise.seen.contains(&Effect::Met) => {
                Some("Its condition was always met.")
            }
            Proof::MetAndUnmet if exercise.was_put() => Some("Its condition was never met."),
            _ => None,
        }
    }
}

/// The checkable rules of the terms that a run concerns.
#[derive(Default)]
pub struct RuleCounts {
    pub exercised: u64,
    pub in_reach: u64,
    pub out_of_reach: u64,
    pub cited_only: u64,
}

impl RunResult {
    /// A finding may also cite a rule that has no effect of its own, or one of other terms; those do not count.
    fn checkable_rules(&self) -> impl Iterator<Item = &Clause> {
        let rules = self.rules.iter().filter(|rule| rule.not_checkable.is_none());
        rules.filter(|rule| self.coverage.contains_key(&rule.id) && self.terms.contains(&rule.terms))
    }

    pub fn rule_counts(&self) -> RuleCounts {
        let mut counts = RuleCounts::default();
        for rule in self.checkable_rules() {
            match rule.status {
                ClauseStatus::CitedOnly => counts.cited_only += 1,
                ClauseStatus::NotExercised if !rule.is_in_reach() => counts.out_of_reach += 1,
                status => {
                    counts.in_reach += 1;
                    counts.exercised += u64::from(status != ClauseStatus::NotExercised);
                }
            }
        }
        counts
    }

    pub(super) fn counts_citations(&self) -> bool {
        self.checkable_rules().any(|rule| rule.exercise.is_none())
    }
}

impl fmt::Display for RuleCounts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} of {} within reach exercised", self.exercised, self.in_reach)?;
        let others = [(self.out_of_reach, "out of reach"), (self.cited_only, "cited only")];
        others
            .iter()
            .filter(|(count, _)| *count > 0)
            .try_for_each(|(count, what)| write!(f, "; {count} {what}"))
    }
}
