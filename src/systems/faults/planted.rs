//! The reference with one fault planted over it.

use super::case::{Case, bill_leniently};
use super::{Fault, Plant, UsageRewrite};
use crate::domain::{Action, History, Outcome};
use crate::spec::Catalog;
use crate::systems::{System, SystemFailure};

pub struct Planted {
    pub fault: &'static Fault,
    right: Catalog,
    changed: Option<Catalog>,
}

impl Planted {
    pub fn new(catalog: &Catalog, fault: &'static Fault) -> Planted {
        Planted { fault, right: catalog.clone(), changed: fault.changed_catalog(catalog) }
    }
}

impl System for &Planted {
    /// Where the fault leaves nothing that can be billed, it does not strike.
    fn bill(&mut self, history: &History) -> Result<Outcome, SystemFailure> {
        if let Some(outcome) = self.changed.as_ref().and_then(|changed| bill_leniently(changed, history)) {
            return Ok(outcome);
        }
        let right = (&self.right).bill(history)?;
        let case = Case { catalog: &self.right, history, right: &right };
        let faulty = match self.fault.plant {
            Plant::Record(rewrite) => case.bill_altered(|history| rewrite_records(&case, history, rewrite)),
            Plant::History(alter) => case.bill_altered(|history| alter(&case, history)),
            Plant::Outcome(alter) => {
                let mut outcome = right.clone();
                alter(&case, &mut outcome);
                Some(outcome)
            }
            Plant::Terms(_) | Plant::Prices(_) | Plant::Rates(_) | Plant::Reading(_) => None,
        };
        Ok(faulty.unwrap_or(right))
    }
}

fn rewrite_records(case: &Case, history: &mut History, rewrite: UsageRewrite) {
    let plans = case.plans();
    for event in &mut history.events {
        let tariff = plans.iter().rev().find(|(from, _)| *from <= event.at.day());
        if let (Action::Usage(record), Some(&(_, tariff))) = (&mut event.action, tariff) {
            rewrite(tariff, &mut event.at, &mut record.usage);
        }
    }
}
