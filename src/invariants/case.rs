//! What every invariant looks at.

use super::Evidence;
use crate::domain::{History, Outcome};
use crate::spec::Catalog;

pub struct Case<'a> {
    pub catalog: &'a Catalog,
    pub history: &'a History,
    pub outcome: &'a Outcome,
    pub evidence: &'a Evidence,
}

impl<'a> Case<'a> {
    pub fn new(
        catalog: &'a Catalog,
        history: &'a History,
        outcome: &'a Outcome,
        evidence: &'a Evidence,
    ) -> Self {
        Case { catalog, history, outcome, evidence }
    }
}
