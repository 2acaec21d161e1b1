//! What some histories showed. The parts that threads gather merge in any order.

use std::collections::BTreeMap;

use super::counterexample::Counterexample;
use super::symptom::Symptom;
use super::totals::Totals;
use crate::domain::Finding;
use crate::results::Reach;

/// The first history with a symptom, and how many have it.
pub struct Sighting {
    pub case: u64,
    pub histories: u64,
    pub reach: Reach,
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
                let mut reach = known.reach.clone();
                reach.merge(&sighting.reach);
                sighting = Sighting {
                    histories,
                    reach,
                    ..if known.case < sighting.case { known } else { sighting }
                };
            }
            self.sightings.insert(symptom, sighting);
        }
        self
    }

    /// `is_first` is whether it is this history's first finding with the symptom.
    pub fn see(
        &mut self,
        symptom: Symptom,
        case: u64,
        finding: &Finding,
        is_first: bool,
        counterexample: impl FnOnce() -> Counterexample,
    ) {
        let new =
            || Sighting { case, histories: 0, reach: Reach::default(), counterexample: counterexample() };
        let sighting = self.sightings.entry(symptom).or_insert_with(new);
        sighting.histories += u64::from(is_first);
        sighting.reach.add(finding);
    }
}
