//! What a subscriber or the operator asks for. A refusal changes nothing.

mod activation;
mod app;
mod budget;
mod carried_out;
mod commitment;
mod committed_change;
mod device_debts;
mod devices;
mod direct_debit;
mod dispatch;
mod early_upgrade;
mod eligibility;
mod exit;
mod fee_discount;
mod indexation;
mod joining;
mod leaving;
mod members;
mod opening;
mod options;
mod plan_change;
mod remaining;
mod settlement;
mod suspension;
mod switch;
mod top_up;
mod trial;
mod withdrawal;

pub use activation::activate;
pub use carried_out::carry_out;
pub use dispatch::decide;
pub use opening::open;
pub use switch::make_pending_change;
