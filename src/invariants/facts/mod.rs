//! What a history and its decisions establish, gathered once for all invariants.
//!
//! Nothing here decides a request or makes a bill. It follows what the judged system accepted, and
//! where the terms or the evidence leave an amount open it keeps a range.

mod allowance;
mod changes;
mod commitment;
mod contract;
mod handsets;
mod lines;
mod meter;
mod month;
mod moves;
mod open_ends;
mod opening;
mod record;
mod signing;
mod usage;
mod walk;

pub use changes::change_waits;
pub use commitment::{Commitment, Exit, ExitCause, is_lower};
pub use contract::{ObservedContract, Request};
pub use handsets::{Handset, days_owed_in_month, in_currency_of};
pub use lines::own_plan;
pub use meter::Meter;
pub use month::{Month, listed};
pub use moves::{LineMove, Side};
pub use record::{Record, SERVICES, cost};
pub use usage::MonthUsage;
