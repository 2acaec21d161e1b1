//! What leaving early may cost.

pub mod clawback_once_in_window;
pub mod early_upgrade_lesser_of;
pub mod exit_fee_lesser_of;
mod exit_fees;
pub mod instalments_add_up;
pub mod instalments_within_price;
pub mod no_exit_fee_when_free;
pub mod no_free_way_out;
pub mod remaining_fees_owed;
mod repayments;
pub mod trial_exit_free;
pub mod unearned_benefit_only;

pub use exit_fees::ExitFees;
