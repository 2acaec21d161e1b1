//! What some histories showed. The parts that threads gather merge in any order.

use std::collections::{BTreeMap, btree_map};

use super::counterexample::Counterexample;
use super::symptom::Symptom;
use super::totals::Totals;

/// The first history with a symptom, and how many have it.
pub struct Sighting {
    pub case: u64,
    pub histories: u64,
    pub counterexample: Counterexample,
}

#[derive(Default)]
pub struct Round {
    pub totals: Totals,
    pub sightings: BTreeMap<Symptom, Sighting>,
}

impl Round {
    pub fn merge(mut self, other: Round) -> Round {
        self.totals.merge(other.totals);
        for (symptom, mut sighting) in other.sightings {
            if let Some(known) = self.sightings.remove(&symptom) {
                let histories = sighting.histories + known.histories;
                sighting =
                    Sighting { histories, ..if known.case < sighting.case { known } else { sighting } };
            }
            self.sightings.insert(symptom, sighting);
        }
        self
    }

    pub fn see(&mut self, symptom: Symptom, case: u64, counterexample: impl FnOnce() -> Counterexample) {
        match self.sightings.entry(symptom) {
            btree_map::Entry::Occupied(known) => known.into_mut().histories += 1,
            btree_map::Entry::Vacant(new) => {
                new.insert(Sighting { case, histories: 1, counterexample: counterexample() });
            }
        }
    }
}
