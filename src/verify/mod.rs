//! Generate histories, have a system bill them, judge the outcomes, and shrink what fails.

mod cases;
mod cause_check;
mod counterexample;
mod extent;
mod judge;
mod prices;
mod round;
mod run;
mod saved;
pub mod selftest;
mod symptom;
mod system_pool;
mod totals;

#[cfg(test)]
mod tests;

pub use cases::{Case, Cases, LeftOut};
pub use extent::Extent;
pub use judge::Judge;
pub use run::Verification;
pub use saved::CaseFolder;
