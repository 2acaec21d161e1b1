//! How much a finding stands for. A gate that knew only its example would let it grow unseen.

use serde::{Deserialize, Serialize};

use super::entry::Computed;
use super::{Amounts, Entry, Stake};
use crate::domain::{Finding, Money};

/// A known failure on other histories has grown if its findings average this many times its largest.
const GROWTH_ON_OTHER_HISTORIES: i64 = 10;

/// The findings of all the generated histories that failed in one way, before any was shrunk.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reach {
    #[serde(flatten)]
    pub stake: Stake,
    /// The distance from `expected` to `actual` of those that count no money themselves, at face value.
    pub uncounted: Computed,
    /// The largest amount of any one.
    pub largest: Computed,
}

/// The distance between two values, if both are amounts.
fn distance(expected: Option<&str>, actual: Option<&str>) -> Option<Money> {
    Some((actual?.parse::<Money>().ok()? - expected?.parse().ok()?).abs())
}

impl Reach {
    pub fn add(&mut self, finding: &Finding) {
        let counted = finding.difference.map(|it| (it.currency, Computed::from(it.amount).0));
        let size = counted.map(|(_, amount)| amount.abs()).unwrap_or_else(|| {
            let stated = distance(finding.expected.as_deref(), finding.actual.as_deref());
            let size = stated.or(finding.billed.map(|it| it.amount.abs())).unwrap_or_default();
            self.uncounted.0 += size;
            size
        });
        self.stake.add(counted);
        self.largest.0 = self.largest.0.max(size);
    }

    pub fn merge(&mut self, other: &Reach) {
        self.stake.count += other.stake.count;
        self.stake.overcharged.merge(&other.stake.overcharged);
        self.stake.undercharged.merge(&other.stake.undercharged);
        self.uncounted.0 += other.uncounted.0;
        self.largest.0 = self.largest.0.max(other.largest.0);
    }

    /// All its money in either direction, with currencies at face value.
    fn size(&self) -> Money {
        self.stake.gross().0.into_values().sum::<Money>() + self.uncounted.0
    }

    /// On the same histories.
    pub(super) fn has_outgrown(&self, then: &Reach) -> bool {
        let exceeds = |now: &Amounts, then: &Amounts| now.0.iter().any(|(&it, &sum)| sum > then.get(it));
        self.stake.count > then.stake.count
            || exceeds(&self.stake.overcharged, &then.stake.overcharged)
            || exceeds(&self.stake.undercharged, &then.stake.undercharged)
            || self.uncounted.0 > then.uncounted.0
            || self.largest.0 > then.largest.0
    }

    /// On other histories, where counts and sums differ by chance.
    pub(super) fn dwarfs(&self, then: &Reach) -> bool {
        let times = rust_decimal::Decimal::from(self.stake.count)
            * rust_decimal::Decimal::from(GROWTH_ON_OTHER_HISTORIES);
        self.size().decimal() > then.largest.0.decimal().saturating_mul(times)
    }
}

impl Entry {
    pub(super) fn reach(&self) -> Option<&Reach> {
        self.seen.as_ref()?.all.as_ref()
    }

    /// How many findings it stands for.
    pub(super) fn count(&self) -> u64 {
        let seen = self.seen.as_ref().map(|seen| self.reach().map_or(seen.histories, |all| all.stake.count));
        seen.unwrap_or(1)
    }

    /// All the money that it stands for, at face value. `None` if it names none.
    pub(super) fn size(&self) -> Option<Money> {
        let own = self.amount().or_else(|| distance(self.expected.as_deref(), self.actual.as_deref()));
        let own = own.or(self.billed.map(|billed| billed.0))?.abs();
        match (self.reach(), &self.seen) {
            (Some(all), _) => Some(all.size()),
            // A part from an earlier release has only the money of its example.
            (None, Some(_)) => None,
            (None, None) => Some(own),
        }
    }
}
