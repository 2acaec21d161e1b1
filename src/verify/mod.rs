//! Generate histories, have a system bill them, judge the outcomes, and shrink what fails.

mod cases;
mod crew;
mod inquest;
mod judge;
mod prices;
mod run;
mod saved;
pub mod selftest;
mod symptom;
mod totals;
mod witness;

pub use cases::{Cases, LeftOut};
pub use judge::Judge;
pub use run::{Extent, Verification};
pub use saved::CaseFolder;
