#![doc = include_str!("../docs/library.md")]

mod api;
mod audit;
mod causes;
mod check;
mod cli;
mod diff;
mod document;
mod domain;
mod engine;
mod generate;
mod import;
mod invariants;
mod mutate;
mod report;
mod results;
mod scenario;
mod spec;
mod systems;
mod verify;

pub use api::{Checker, Error, Finding, History, Settings};
pub use cli::run;
