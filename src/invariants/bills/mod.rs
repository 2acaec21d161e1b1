//! What holds for any bill.

pub mod access_fee;
pub mod currency_of_period;
pub mod discounts_and_one_offs;
pub mod fee_as_listed;
pub mod period_dates;
pub mod total_adds_up;
pub mod withdrawal_refunded;
