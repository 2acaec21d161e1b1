//! Fees that follow inflation.

mod clause;
mod cuts;
pub mod deflation_cut;
mod fees;
mod inference;
pub mod not_before_start;
pub mod once_a_year;
pub mod outside_band;
mod rise;
mod schedule;
pub mod within_rate;

pub use clause::Clause;
pub use fees::Fees;
pub use rise::{Rise, RiseVerdict};
