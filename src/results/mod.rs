//! Findings → one result, and the gate that judges it.
//!
//! A pipeline gives its findings to a [`Collector`] and counts its work in [`RunStats`]. Together they
//! are a [`Run`], and concluding a run gives the [`RunResult`] that stands behind every format.

mod accounting;
mod amounts;
mod baseline;
mod basis;
mod collector;
mod conclude;
mod distinct;
mod entry;
mod error_rate;
mod evidence;
mod exercise;
mod external_sort;
mod gate;
mod groups;
mod handover;
mod merge;
mod parts;
mod reach;
mod result;
mod stats;
mod waivers;

#[cfg(test)]
pub(crate) mod tests;

pub use accounting::{Accounting, Support, Unchecked};
pub use amounts::{Amounts, Stake};
pub use baseline::Baseline;
pub use basis::{Basis, Clause, ClauseStatus, Reading};
pub use collector::{Collector, Details};
pub use conclude::Run;
pub use distinct::distinct;
pub use entry::{Entry, Seen, Status};
pub use error_rate::ErrorRate;
pub use evidence::{Evidence, FileDigest, Shard};
pub use exercise::{Exercise, Limits};
pub use gate::{FailOn, Gate, Judgement, LEFT_TO_THE_DIFF, brief};
pub use groups::Group;
pub use handover::Handover;
pub use merge::{PART_FINDINGS, merge};
pub use reach::Reach;
pub use result::{Pipeline, RunResult, Verdict};
pub use stats::{Check, Compared, PaidBack, RunStats, SkippedRow};
pub use waivers::{Waiver, WaiverFile, WaiverUse};
