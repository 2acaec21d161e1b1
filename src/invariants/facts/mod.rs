//! What a history and its decisions establish, gathered once for all invariants.
//!
//! Nothing here decides a request or makes a bill. It follows what the judged system accepted, and
//! where the terms or the evidence leave an amount open it keeps a range.

mod allowance;
mod carried;
mod changes;
mod commitment;
mod contract;
mod costs;
mod handsets;
mod lines;
mod meter;
mod month;
mod moves;
mod open_ends;
mod opening;
mod own_limits;
mod record;
mod rises;
mod signing;
mod usage;
mod walk;

pub use changes::{change_waits, direction_of, is_undated};
pub use commitment::{Commitment, Exit, ExitCause, is_lower};
pub use contract::{ObservedContract, Request};
pub use costs::Costs;
pub use handsets::{Handset, days_owed_in_month, in_currency_of};
pub use lines::own_plan;
pub use meter::Meter;
pub use month::{Month, listed};
pub use moves::{LineMove, Side};
pub use record::{Record, SERVICES, Source, cost, is_in_eea};
pub use rises::{Rises, after_discounts};
pub use usage::MonthUsage;
