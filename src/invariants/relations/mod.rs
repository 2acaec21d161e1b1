//! Relations between two runs of one system.

pub mod exit_fee_runs_down;
pub mod issued_bills_stand;
pub mod longer_call;
pub mod one_more_call;
pub mod refusal_changes_nothing;
mod variant;
