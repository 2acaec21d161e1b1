//! What histories may hold, worked out once for a run.

use super::boundary_dates::{BoundaryDate, Era, boundary_dates};
use super::random::Random;
use super::shapes::Shapes;
use crate::domain::EventKind;
use crate::spec::{Catalog, Tariff, Terms};

/// What the system under test can be given.
#[derive(Clone, Debug)]
pub struct Limits {
    /// The plans to verify.
    pub plans: Vec<String>,
    /// Whether lines may come from, and go to, plans that are known only by name.
    pub name_only_plans: bool,
    /// Besides `activate`.
    pub events: Vec<EventKind>,
    /// Whether caps and bars are asked for by name. Otherwise only plans with a rate table get them.
    pub names_own_limits: bool,
    pub roaming: bool,
    /// Only the core event types and fields.
    pub core: bool,
    pub shapes: Shapes,
}

pub struct PlanPool<'c> {
    pub catalog: &'c Catalog,
    pub limits: Limits,
    /// The plans to verify, by terms.
    groups: Vec<Vec<Subject<'c>>>,
    /// Every plan that a history may name.
    cast: Vec<Tariff<'c>>,
}

pub struct Subject<'c> {
    pub tariff: Tariff<'c>,
    pub era: Era,
    pub boundary_dates: Vec<BoundaryDate>,
}

impl<'c> PlanPool<'c> {
    pub fn new(catalog: &'c Catalog, mut limits: Limits) -> Option<Self> {
        if limits.core {
            limits.events.retain(|kind| super::core_fields::EVENTS.contains(kind));
            limits.name_only_plans = false;
        }
        let is_subject = |tariff: &Tariff| limits.plans.contains(&tariff.plan.id);
        let subjects: Vec<Tariff> = catalog.tariffs().filter(is_subject).collect();
        let describe = |&tariff: &Tariff<'c>| Subject {
            tariff,
            era: Era::of(tariff),
            boundary_dates: boundary_dates(tariff),
        };
        let by_terms = subjects.chunk_by(|a, b| a.shares_terms_with(*b));
        let groups: Vec<Vec<Subject>> = by_terms.map(|plans| plans.iter().map(describe).collect()).collect();
        let may_name =
            |tariff: &Tariff| is_subject(tariff) || (limits.name_only_plans && tariff.terms.name_only);
        let cast = catalog.tariffs().filter(may_name).collect();
        (!groups.is_empty()).then_some(PlanPool { catalog, limits, groups, cast })
    }

    pub fn allows(&self, kind: EventKind) -> bool {
        matches!(kind, EventKind::Activate | EventKind::Opening) || self.limits.events.contains(&kind)
    }

    pub fn subjects(&self) -> impl Iterator<Item = Tariff<'c>> + '_ {
        self.groups.iter().flatten().map(|subject| subject.tariff)
    }

    /// Terms get histories for their rules, and some more for each plan's own figures.
    pub fn pick_subject(&self, random: &Random) -> &Subject<'c> {
        const LEAST_WEIGHT: usize = 30;
        const FOR_A_PLAN: usize = 3;
        let weight = |plans: &[Subject]| {
            (plans[0].tariff.terms.rules.len().max(LEAST_WEIGHT) + FOR_A_PLAN * plans.len()) as u32
        };
        let groups: Vec<_> = self.groups.iter().map(|plans| (weight(plans), plans)).collect();
        let plans = random.weighted(&groups);
        &plans[random.below(plans.len() as u64) as usize]
    }

    pub fn boundary_dates_of(&self, tariff: Tariff<'c>) -> &[BoundaryDate] {
        let subject = self.groups.iter().flatten().find(|subject| subject.tariff == tariff);
        subject.map_or(&[], |subject| &subject.boundary_dates)
    }

    pub fn named(&self, id: &str) -> Option<Tariff<'c>> {
        self.cast.iter().copied().find(|tariff| tariff.plan.id == id)
    }

    pub fn pick_named(&self, random: &Random, ids: &[String]) -> Option<Tariff<'c>> {
        random.among(self.cast.iter().copied().filter(|tariff| ids.contains(&tariff.plan.id)))
    }

    /// The plans of the same terms, this one among them.
    pub fn siblings(&self, of: Tariff<'c>) -> impl Iterator<Item = Tariff<'c>> + Clone + '_ {
        self.cast.iter().copied().filter(move |tariff| tariff.shares_terms_with(of))
    }

    /// The plans of the market's other terms. Those known only by name matter only to terms that
    /// have a rule about other plans.
    pub fn neighbours(&self, of: Tariff<'c>) -> impl Iterator<Item = Tariff<'c>> + Clone + '_ {
        let with_name_only = speaks_of_other_plans(of.terms);
        self.cast.iter().copied().filter(move |tariff| {
            let is_near = std::ptr::eq(tariff.market, of.market) && !tariff.shares_terms_with(of);
            is_near && (with_name_only || !tariff.terms.name_only)
        })
    }
}

pub fn speaks_of_other_plans(terms: &Terms) -> bool {
    let changes = &terms.plan_change;
    let in_group = terms.group.as_ref().is_some_and(|group| {
        let on_entry =
            group.lead_entry.is_some() || group.forming.is_some() || !group.member_waits.is_empty();
        on_entry || group.leaving.is_some() || group.business_plan_rule.is_some()
    });
    let in_changes = changes.at_once_from.is_some() || changes.moving_in.is_some();
    let on_entry = terms.entry.from_group_bill.is_some() || terms.trial.is_some();
    in_group || in_changes || on_entry || changes.downgrade_penalty.is_some() || terms.fee_discount.is_some()
}
