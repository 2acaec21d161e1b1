//! The list of invariants, and the count of how often each judged something.

use super::{Case, Rerun, Verdict, bills, cheaper, inflation, limits, relations};
use crate::spec::{Catalog, Tariff};

#[derive(Clone, Copy)]
pub struct Invariant {
    /// Permanent: waivers and baselines refer to it.
    pub name: &'static str,
    pub description: &'static str,
    /// Why it matters.
    #[cfg_attr(not(test), expect(dead_code, reason = "a test writes it to the docs"))]
    pub why: &'static str,
    pub(super) judge: Judge,
}

#[derive(Clone, Copy)]
pub(super) enum Judge {
    /// Judges one subscription.
    Outcome(fn(&Case<'_>, &mut Verdict<'_>)),
    /// Judges whole bills, however many subscriptions they are for.
    Account(fn(&Case<'_>, &mut Verdict<'_>)),
    Relation(fn(&Case<'_>, &mut Rerun<'_>, &mut Verdict<'_>)),
}

impl Invariant {
    /// Whether it needs a live system, so that an audit cannot use it.
    pub fn is_relation(&self) -> bool {
        matches!(self.judge, Judge::Relation(_))
    }

    /// False if it is about a part that no loaded tariff has.
    pub fn has_subject_in(&self, catalog: &Catalog) -> bool {
        ABOUT_PARTS.iter().all(|&(name, has_part)| name != self.name || catalog.tariffs().any(has_part))
    }
}

type HasPart = fn(Tariff<'_>) -> bool;

const ABOUT_PARTS: [(&str, HasPart); 4] = [
    (limits::rollover_never_grows::INVARIANT.name, |tariff| tariff.carries_over()),
    (limits::cap_not_exceeded::INVARIANT.name, |tariff| !tariff.rate_table().is_empty()),
    (bills::discounts_and_one_offs::INVARIANT.name, bills::discounts_and_one_offs::applies_to),
    (relations::longer_call::INVARIANT.name, |tariff| !tariff.rate_table().rates.is_empty()),
];

pub const REGISTRY: &[Invariant] = &[
    limits::call_length::INVARIANT,
    limits::free_inside_allowance::INVARIANT,
    limits::no_carry_over::INVARIANT,
    limits::rollover_never_grows::INVARIANT,
    limits::cap_not_exceeded::INVARIANT,
    limits::roaming_as_priced::INVARIANT,
    limits::eea_as_at_home::INVARIANT,
    limits::throttle_and_block::INVARIANT,
    limits::allowance_notices::INVARIANT,
    limits::contract_notices::INVARIANT,
    limits::members::INVARIANT,
    limits::waits::INVARIANT,
    limits::on_sale::INVARIANT,
    limits::top_up_cap::INVARIANT,
    limits::top_up_credited::INVARIANT,
    limits::one_change_a_period::INVARIANT,
    limits::downgrade_waits::INVARIANT,
    limits::withdrawal_deadline::INVARIANT,
    limits::minimum_spend::INVARIANT,
    limits::budget_floor::INVARIANT,
    limits::handset_invoice::INVARIANT,
    limits::direct_debit_needed::INVARIANT,
    cheaper::exit_fee_lesser_of::INVARIANT,
    cheaper::early_upgrade_lesser_of::INVARIANT,
    cheaper::remaining_fees_owed::INVARIANT,
    cheaper::trial_exit_free::INVARIANT,
    cheaper::no_exit_fee_when_free::INVARIANT,
    cheaper::clawback_once_in_window::INVARIANT,
    cheaper::unearned_benefit_only::INVARIANT,
    cheaper::instalments_within_price::INVARIANT,
    cheaper::instalments_add_up::INVARIANT,
    cheaper::no_free_way_out::INVARIANT,
    inflation::within_rate::INVARIANT,
    inflation::outside_band::INVARIANT,
    inflation::once_a_year::INVARIANT,
    inflation::not_before_start::INVARIANT,
    inflation::deflation_cut::INVARIANT,
    bills::total_adds_up::INVARIANT,
    bills::fee_as_listed::INVARIANT,
    bills::access_fee::INVARIANT,
    bills::discounts_and_one_offs::INVARIANT,
    bills::withdrawal_refunded::INVARIANT,
    bills::currency_of_period::INVARIANT,
    bills::period_dates::INVARIANT,
    relations::one_more_call::INVARIANT,
    relations::longer_call::INVARIANT,
    relations::issued_bills_stand::INVARIANT,
    relations::refusal_changes_nothing::INVARIANT,
    relations::exit_fee_runs_down::INVARIANT,
];

/// The place of the one invariant that also judges single records.
pub(super) const CALL_LENGTH: usize = 0;

/// Why the amounts of a bill were not held against the invariants.
#[derive(Clone, Copy, Debug)]
pub(super) enum Skipped {
    Shared,
    CourseUnknown,
    Irregular,
    Unusable,
    Opened,
}

const SKIPPED: [&str; 5] = [
    "most invariants on bills that do not say which of several subscriptions each charge is for",
    "invariants on bills after a point from which the contract's course is unknown",
    "invariants on fees and usage in periods that the plans and lines in force do not settle",
    "invariants on bills that share their period with another, or are in the wrong currency",
    "most invariants on bills after an opening that holds more than a plan, lines and commitments",
];

/// How often each invariant had something to judge, and how many bills they had to skip.
#[derive(Clone, Debug)]
pub struct Tally {
    judged: [u64; REGISTRY.len()],
    skipped: [u64; SKIPPED.len()],
}

impl Default for Tally {
    fn default() -> Self {
        Tally { judged: [0; REGISTRY.len()], skipped: [0; SKIPPED.len()] }
    }
}

impl Tally {
    pub fn merge(&mut self, other: &Tally) {
        self.judged.iter_mut().zip(other.judged).for_each(|(count, more)| *count += more);
        self.skipped.iter_mut().zip(other.skipped).for_each(|(count, more)| *count += more);
    }

    /// Every invariant with its count, zeros included.
    pub fn iter(&self) -> impl Iterator<Item = (&'static Invariant, u64)> {
        REGISTRY.iter().zip(self.judged)
    }

    /// What was not judged, in words, with the number of bills.
    pub fn skipped(&self) -> impl Iterator<Item = (&'static str, u64)> {
        SKIPPED.into_iter().zip(self.skipped).filter(|&(_, bills)| bills > 0)
    }

    pub(super) fn skip(&mut self, why: Skipped) {
        self.skipped[why as usize] += 1;
    }

    pub(super) fn count_of(&mut self, name: &str) -> &mut u64 {
        let place = REGISTRY.iter().position(|invariant| invariant.name == name);
        &mut self.judged[place.expect("every invariant is registered")]
    }

    pub(super) fn counts_mut(&mut self) -> &mut [u64] {
        &mut self.judged
    }
}
