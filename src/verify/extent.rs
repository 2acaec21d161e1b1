//! Which histories a run checks.

use std::time::Duration;

use crate::results::Shard;

#[derive(Clone, Copy)]
pub struct Extent {
    /// The last number, over all shards.
    pub cases: u64,
    pub shard: Option<Shard>,
    pub duration: Option<Duration>,
}

impl Extent {
    /// How many fall to this shard.
    pub fn count(self) -> u64 {
        let Shard { index, count } = self.part();
        self.cases.checked_sub(index).map_or(0, |rest| rest / count + 1)
    }

    /// The number of this shard's history at a position, counted from 0.
    pub fn number(self, position: u64) -> u64 {
        self.part().index + position * self.part().count
    }

    fn part(self) -> Shard {
        self.shard.unwrap_or(Shard { index: 1, count: 1 })
    }
}
