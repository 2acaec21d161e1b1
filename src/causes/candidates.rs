//! Everything that may be behind a difference, and which of it could matter to an account.

use super::Explainer;
use crate::domain::{Action, History};
use crate::spec::Catalog;
use crate::systems::faults::{self, Fault, UsageRewrite};

/// The switches that can change a record's price while the contract stays as it is.
const RATING_SWITCHES: [&str; 16] = [
    "time-band",
    "unused-minutes",
    "rounding-stage",
    "rounding-mode",
    "part-month-allowance",
    "allowance-rounding",
    "gigabyte-size",
    "setup-fee-in-allowance",
    "setup-fee-abroad",
    "data-after-allowance",
    "allowance-sharing",
    "minutes-sms-bundle",
    "mid-period-allowance-change",
    "trial-length",
    "promo-minutes-with-trial",
    "prepaid-roaming-in-minimum",
];

pub(super) struct CandidateCause {
    /// `ID=NAME`, or the fault's name.
    pub name: String,
    pub kind: Kind,
    /// Whether it can change a record's price in an account with no request but its activation.
    rates: bool,
}

pub(super) enum Kind {
    /// `terms` are those in which another choice is in force.
    Reading {
        switch: &'static str,
        terms: Vec<String>,
    },
    Fault(&'static Fault),
}

/// Readings come first, since of two explanations that fit, the innocent one is to be preferred.
pub(super) fn all(catalog: &Catalog) -> Vec<CandidateCause> {
    let mut candidates = Vec::new();
    let has_bands =
        catalog.tariffs().any(|tariff| tariff.rate_table().rates.iter().any(|rate| rate.band.is_some()));
    for switch in catalog.switches().into_iter().filter(|switch| has_bands || switch.id != "time-band") {
        for choice in &switch.choices {
            let others = switch.in_force.iter().filter(|(_, in_force)| *in_force != choice);
            let terms: Vec<String> = others.map(|(terms, _)| terms.clone()).collect();
            if !terms.is_empty() {
                let (name, rates) = (format!("{}={choice}", switch.id), RATING_SWITCHES.contains(&switch.id));
                candidates.push(CandidateCause {
                    name,
                    kind: Kind::Reading { switch: switch.id, terms },
                    rates,
                });
            }
        }
    }
    candidates.extend(faults::possible_in(catalog).map(|fault| CandidateCause {
        name: fault.name.to_owned(),
        kind: Kind::Fault(fault),
        rates: fault.concerns_usage(),
    }));
    candidates
}

impl CandidateCause {
    pub fn switch(&self) -> Option<&'static str> {
        match self.kind {
            Kind::Reading { switch, .. } => Some(switch),
            Kind::Fault(_) => None,
        }
    }
}

/// What the differences are about.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// The costs of single records.
    Records,
    Anything,
}

impl Explainer {
    /// The candidates that are worth a trial, by number.
    pub fn candidates(&self, history: &History, reach: Reach) -> Vec<usize> {
        let mut requests = history
            .events
            .iter()
            .map(|event| &event.action)
            .filter(|action| action.is_request() || action.starting_plan().is_some());
        let signed = match requests.next() {
            Some(Action::Activate(activation)) if activation.from_plan.is_some() => None,
            start => start.and_then(|start| self.catalog.plan(start.starting_plan()?).ok()),
        };
        let is_settled = requests.clone().next().is_none();
        let may_move = requests.any(|action| {
            action.starting_plan().is_some()
                || matches!(
                    action,
                    Action::ChangePlan(_)
                        | Action::RemoveMember(_)
                        | Action::JoinGroup { .. }
                        | Action::AddMember(_)
                )
        });
        let only_terms = signed.filter(|_| !may_move).map(|tariff| &tariff.terms.id);
        let could_matter = |candidate: &CandidateCause| match (&candidate.kind, reach) {
            (_, Reach::Records) if is_settled && !candidate.rates => false,
            (Kind::Reading { terms, .. }, _) => only_terms.is_none_or(|id| terms.contains(id)),
            (Kind::Fault(fault), Reach::Records) => {
                fault.changes_catalog() || fault.usage_rewrite().is_some()
            }
            (Kind::Fault(_), Reach::Anything) => true,
        };
        (0..self.candidates.len()).filter(|&number| could_matter(&self.candidates[number])).collect()
    }

    /// What a candidate does to each record, if that is all it does.
    pub fn rewrite_of(&self, candidate: usize) -> Option<UsageRewrite> {
        match self.candidates[candidate].kind {
            Kind::Fault(fault) => fault.usage_rewrite(),
            Kind::Reading { .. } => None,
        }
    }
}

/// The reference with other readings in force and faults planted.
pub struct Variant {
    pub catalog: Catalog,
    /// The faults that no catalog can hold.
    pub wrappers: Vec<&'static Fault>,
}

impl Variant {
    pub(super) fn of<'a>(catalog: &Catalog, cause_set: impl Iterator<Item = &'a CandidateCause>) -> Variant {
        let mut variant = Variant { catalog: catalog.clone(), wrappers: Vec::new() };
        for candidate in cause_set {
            let changed = match candidate.kind {
                Kind::Reading { .. } => {
                    variant.catalog.with_readings(std::slice::from_ref(&candidate.name)).ok()
                }
                Kind::Fault(fault) => fault.changed_catalog(&variant.catalog),
            };
            match (changed, &candidate.kind) {
                (Some(catalog), _) => variant.catalog = catalog,
                (None, Kind::Fault(fault)) => variant.wrappers.push(fault),
                (None, Kind::Reading { .. }) => {}
            }
        }
        variant
    }
}
