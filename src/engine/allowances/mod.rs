//! Allowances and what follows their end, as both records and requests need them.

mod app;
mod balance;
mod options;
mod rollover;
mod size;
mod speed;

pub use app::app_offer;
pub use balance::{Balance, balance_in, balance_of, draw};
pub use options::{grant_contents, renew_option_contents};
pub use rollover::carry_over;
pub use size::{allowance_in_force, latest_in_force, let_allowances_lapse, monthly_limit};
pub use speed::{block_where_due, is_blocked, restrict, restriction_of, review_speeds};
