//! Checks mobile billing systems and their exports against published tariff terms.
#![allow(dead_code, unused_imports)]

mod audit;
mod causes;
mod cli;
mod diff;
mod document;
mod domain;
mod engine;
mod generate;
mod import;
mod invariants;
mod report;
mod results;
mod scenario;
mod spec;
mod systems;
mod verify;

pub use cli::run;
