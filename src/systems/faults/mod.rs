//! Billing faults that can be planted over the reference, to prove that the checks find them.
//!
//! A fault is a changed catalog, or a wrapper that alters the history going in or the outcome coming
//! out. It has no state and no random choice, so a history that shows it does so every time.

mod accounts;
mod allowances;
mod case;
mod changes;
mod clawbacks;
mod corners;
mod exits;
mod fees;
mod groups;
mod indexation;
mod notices;
mod parts;
mod planted;
mod records;

#[cfg(test)]
mod tests;

use case::Case;
pub(super) use planted::Planted;

use crate::domain::{History, Moment, Money, Outcome, Usage, did_you_mean};
use crate::spec::{Catalog, Price, RateTable, RuleKind, Tariff, Terms};

const TOPICS: [(&str, &[Fault]); 15] = [
    ("Usage records", records::FAULTS),
    ("Allowances", allowances::FAULTS),
    ("Fees and totals", fees::FAULTS),
    ("Exit fees", exits::FAULTS),
    ("Clawbacks and devices", clawbacks::FAULTS),
    ("Indexation", indexation::FAULTS),
    ("Plan changes and eligibility", changes::FAULTS),
    ("Members, top-ups and budgets", groups::FAULTS),
    ("Notices", notices::FAULTS),
    ("Cycles and several subscriptions", accounts::FAULTS),
    ("Corners of commitments and clawbacks", corners::commitments::FAULTS),
    ("Corners of plan changes", corners::changes::FAULTS),
    ("Corners of groups", corners::lines::FAULTS),
    ("Corners of usage", corners::usage::FAULTS),
    ("Rate tables, balances, caps and fees", parts::FAULTS),
];

/// Every fault, by topic.
pub fn all() -> impl Iterator<Item = &'static Fault> + Clone {
    TOPICS.into_iter().flat_map(|(_, faults)| faults)
}

/// Those that have something to act on.
pub fn possible_in(catalog: &Catalog) -> impl Iterator<Item = &'static Fault> {
    all().filter(|fault| fault.needs.is_none_or(|has_part| catalog.tariffs().any(has_part)))
}

pub fn find_in(catalog: &Catalog, name: &str) -> Result<&'static Fault, String> {
    let fault = find(name)?;
    possible_in(catalog).find(|it| it.name == fault.name).ok_or_else(|| {
        format!("no plan has the part that `{}` is a fault in; the example tariffs do: add --specs examples/tariffs", fault.name)
    })
}

pub fn find(name: &str) -> Result<&'static Fault, String> {
    let hint = || did_you_mean(name, all().map(|fault| fault.name));
    all()
        .find(|fault| fault.name.eq_ignore_ascii_case(name.trim()))
        .ok_or_else(|| format!("unknown fault `{name}`{}", hint()))
}

/// Alters one usage record, and may move it in time. A quantity of zero is a lost record.
pub type UsageRewrite = fn(Tariff, &mut Moment, &mut Usage);

#[derive(Debug)]
pub struct Fault {
    pub name: &'static str,
    /// What the faulty system does, in one sentence.
    pub description: &'static str,
    #[cfg_attr(not(test), expect(dead_code, reason = "a test writes it to the docs"))]
    pub breaks: RuleKind,
    /// A public report of a real system that did this.
    #[cfg_attr(not(test), expect(dead_code, reason = "a test writes it to the docs"))]
    pub reported_at: Option<&'static str>,
    /// The plans that it can show on, if it is a fault in a part that few have.
    pub needs: Option<fn(Tariff) -> bool>,
    plant: Plant,
}

#[derive(Clone, Copy, Debug)]
enum Plant {
    Terms(fn(&mut Terms)),
    Prices(fn(Price, Money) -> Money),
    Rates(fn(&mut RateTable)),
    /// `ID=NAME`, where the reported fault is also a reading that a user may accept.
    Reading(&'static str),
    Record(UsageRewrite),
    History(fn(&Case, &mut History)),
    /// Changes to the lines carry through to the total.
    Outcome(fn(&Case, &mut Outcome)),
}

impl Fault {
    /// The catalog that the faulty system bills with, if that is all there is to the fault.
    pub fn changed_catalog(&self, catalog: &Catalog) -> Option<Catalog> {
        match self.plant {
            Plant::Terms(change) => Some(catalog.with_terms_changed(change)),
            Plant::Prices(change) => Some(catalog.with_prices_changed(change)),
            Plant::Rates(change) => Some(catalog.with_rates_changed(change)),
            Plant::Reading(choice) => catalog.with_readings(&[choice.to_owned()]).ok(),
            Plant::Record(_) | Plant::History(_) | Plant::Outcome(_) => None,
        }
    }

    /// What the faulty system does to each record, if that is all there is to the fault.
    pub fn usage_rewrite(&self) -> Option<UsageRewrite> {
        match self.plant {
            Plant::Record(rewrite) => Some(rewrite),
            _ => None,
        }
    }

    /// Whether it is about measuring usage, or about what a plan includes.
    pub fn concerns_usage(&self) -> bool {
        let mut of_usage = records::FAULTS.iter().chain(allowances::FAULTS).chain(parts::FAULTS);
        self.usage_rewrite().is_some() || of_usage.any(|fault| fault.name == self.name)
    }

    /// Whether a cause is this fault, by its own name or as the reading that it is.
    pub fn goes_by(&self, cause: &str) -> bool {
        cause == self.name || matches!(self.plant, Plant::Reading(choice) if choice == cause)
    }

    pub fn changes_catalog(&self) -> bool {
        matches!(self.plant, Plant::Terms(_) | Plant::Prices(_) | Plant::Rates(_) | Plant::Reading(_))
    }

    const fn needing(self, has_part: fn(Tariff) -> bool) -> Fault {
        Fault { needs: Some(has_part), ..self }
    }

    const fn reported(self, url: &'static str) -> Fault {
        Fault { reported_at: Some(url), ..self }
    }
}

const fn fault(name: &'static str, breaks: RuleKind, description: &'static str, plant: Plant) -> Fault {
    Fault { name, description, breaks, reported_at: None, needs: None, plant }
}

/// Changes a part of the terms, where they have it.
fn edit<T>(part: &mut Option<T>, change: impl FnOnce(&mut T)) {
    if let Some(part) = part {
        change(part);
    }
}
