//! End-to-end tests, in one binary so that they link once.

mod bill;
mod generated;
mod layers;
mod specs;
mod systems;
mod workplace;
