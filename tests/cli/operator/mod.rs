//! An invented operator, and audits of what it hands over.
//!
//! It bills from the terms with its own arithmetic and uses nothing of the product, so it can tell
//! the product wrong. Data flows from `population` through `usage`, `rating`, `billing` and
//! `documents` to `export`, which `tables` writes out.

pub mod billing;
pub mod calendar;
pub mod documents;
pub mod errors;
pub mod example;
pub mod export;
pub mod language;
pub mod population;
pub mod random;
pub mod rating;
pub mod shape;
pub mod subscribers;
pub mod tables;
pub mod tariff;
pub mod usage;

mod audits;
mod changed_amounts;
mod run;
mod worked;
