//! What a period brings by itself, and its bill.

mod bill;
mod deflation;
mod fees;
mod instalments;
mod minimum;
mod period;
mod trial_notice;

pub use bill::totalled;
pub use deflation::cut_for_deflation;
pub use period::{close_period, post_late_charges, start_period};
pub use trial_notice::warn_of_trial_end;
