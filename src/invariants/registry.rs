//! The list of invariants, and the count of how often each judged something.

use super::{Case, Rerun, Verdict, bills, limits};

#[derive(Clone, Copy)]
pub struct Invariant {
    /// Permanent: waivers and baselines refer to it.
    pub name: &'static str,
    pub description: &'static str,
    /// Why it matters.
    pub why: &'static str,
    pub(super) judge: Judge,
}

#[derive(Clone, Copy)]
pub(super) enum Judge {
    Outcome(fn(&Case<'_>, &mut Verdict<'_>)),
    Relation(fn(&Case<'_>, &mut Rerun<'_>, &mut Verdict<'_>)),
}

impl Invariant {
    /// Whether it needs a live system, so that an audit cannot use it.
    pub fn is_relation(&self) -> bool {
        matches!(self.judge, Judge::Relation(_))
    }
}

pub const REGISTRY: &[Invariant] = &[limits::call_length::INVARIANT, bills::total_adds_up::INVARIANT];

/// The place of the one invariant that also judges single records.
pub(super) const CALL_LENGTH: usize = 0;

/// How often each invariant had something to judge.
#[derive(Clone, Debug)]
pub struct Tally([u64; REGISTRY.len()]);

impl Default for Tally {
    fn default() -> Self {
        Tally([0; REGISTRY.len()])
    }
}

impl Tally {
    pub fn merge(&mut self, other: &Tally) {
        self.0.iter_mut().zip(other.0).for_each(|(count, more)| *count += more);
    }

    /// Every invariant with its count, zeros included.
    pub fn iter(&self) -> impl Iterator<Item = (&'static Invariant, u64)> {
        REGISTRY.iter().zip(self.0)
    }

    pub(super) fn counts_mut(&mut self) -> &mut [u64] {
        &mut self.0
    }
}
