//! Limits on usage, lines and requests, and the notices that go with them.

pub mod allowance_notices;
pub mod budget_floor;
pub mod call_length;
pub mod cap_not_exceeded;
mod charges;
pub mod contract_notices;
pub mod direct_debit_needed;
pub mod downgrade_waits;
pub mod eea_as_at_home;
pub mod free_inside_allowance;
pub mod handset_invoice;
pub mod members;
pub mod minimum_spend;
pub mod no_carry_over;
pub mod on_sale;
pub mod one_change_a_period;
pub mod roaming_as_priced;
pub mod rollover_never_grows;
pub mod throttle_and_block;
pub mod top_up_cap;
pub mod top_up_credited;
pub mod waits;
pub mod withdrawal_deadline;
