//! End-to-end tests, in one binary so that they link once.

mod audit;
mod bill;
mod coverage;
mod evidence;
mod exports;
mod extracts;
mod gate;
mod generated;
mod layers;
mod mutate;
mod operator;
mod rate_tables;
mod released;
mod reports;
mod specs;
mod systems;
mod verdicts;
mod verify;
mod workplace;
