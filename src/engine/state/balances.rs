//! How much of the allowances is used in the open period.

use std::collections::BTreeMap;

use crate::domain::{BlocksSoFar, CarriedOver, Money, Quantities, RunningPass};
use crate::spec::Bucket;

/// One period's use by one line, or by all that share. In seconds, messages or bytes.
#[derive(Default, PartialEq, Eq)]
pub struct Meter {
    pub used: [u64; Bucket::ALL.len()],
    /// What is left of options and data blocks.
    pub bonus: [u64; Bucket::ALL.len()],
    pub promotional_used: u64,
    pub eea_bytes: u64,
    pub data_blocks: u32,
    /// The part of the data bonus that is a block's. It is drawn first.
    pub block_bytes: u64,
    /// What was served slowly, beyond the allowance.
    pub slowed_bytes: u64,
    pub speed: Speed,
    pub roaming_speed: Speed,
    /// What is used of the allowances that have an id.
    pub named: BTreeMap<String, u64>,
    /// Oldest first.
    pub carried_over: Vec<CarriedOver>,
    pub blocks: BTreeMap<String, BlocksSoFar>,
    /// The charges that have counted toward each cap.
    pub capped: BTreeMap<String, Money>,
    pub passes: Vec<RunningPass>,
}

impl Meter {
    /// Forgets all that does not outlast a period.
    pub fn start_period(&mut self) {
        let Meter { carried_over, passes, .. } = std::mem::take(self);
        (self.carried_over, self.passes) = (carried_over, passes);
    }

    pub fn grant(&mut self, bucket: Bucket, quantity: u64) {
        self.bonus[bucket as usize] = self.bonus[bucket as usize].saturating_add(quantity);
    }

    pub fn grant_block(&mut self, bytes: u64) {
        self.data_blocks += 1;
        self.block_bytes = bytes;
        self.grant(Bucket::Data, bytes);
    }

    /// A block belongs to the plan that was left, and all data served counts against the new one.
    pub fn carry_to_new_plan(&mut self) {
        let data = Bucket::Data as usize;
        self.bonus[data] -= std::mem::take(&mut self.block_bytes);
        self.used[data] = self.used[data].saturating_add(std::mem::take(&mut self.slowed_bytes));
    }

    pub fn used(&self, bucket: Bucket) -> u64 {
        self.used[bucket as usize]
    }

    /// Draws on an allowance of this size, unless that would use it up.
    #[inline(always)]
    pub fn draw_short_of(&mut self, size: u64, bucket: Bucket, quantity: u64) -> bool {
        let used = self.used[bucket as usize].saturating_add(quantity);
        if used < size {
            self.used[bucket as usize] = used;
        }
        used < size
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Speed {
    #[default]
    Full,
    /// With the instant at which the block follows, and the line that is told.
    Throttled(Option<(i64, usize)>),
    Blocked,
}

/// In the order of `Bucket::ALL`.
pub fn by_bucket(quantities: &Quantities) -> [u64; Bucket::ALL.len()] {
    let Quantities { seconds, on_net_seconds, eea_seconds, world_seconds, sms, bytes, roaming_bytes } =
        *quantities;
    [seconds, on_net_seconds, eea_seconds, world_seconds, sms, bytes, roaming_bytes]
}

pub fn as_quantities(figures: [u64; Bucket::ALL.len()]) -> Quantities {
    let [seconds, on_net_seconds, eea_seconds, world_seconds, sms, bytes, roaming_bytes] = figures;
    Quantities { seconds, on_net_seconds, eea_seconds, world_seconds, sms, bytes, roaming_bytes }
}
