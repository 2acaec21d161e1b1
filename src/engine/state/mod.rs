//! The data that the rules work on. It answers questions about itself, and decides nothing.

mod account;
mod balances;
mod bills;
mod changes;
mod commitment;
mod days;
mod devices;
mod group;
mod line;
mod period;
mod precedent;
mod subscription;

pub use account::{AccountState, Adjustment};
pub use balances::{Meter, Speed, as_quantities, by_bucket};
pub use bills::Issued;
pub use changes::{Pending, Withdrawable};
pub use commitment::{Commitment, Fund, RunningDiscount, RunningTrial};
pub use days::Days;
pub use devices::{Benefit, Device, Mandate};
pub use line::{ChosenApp, HeldOption, Limits, Line, Onward, PrepaidAccount};
pub use period::{OpenPeriod, Segment};
pub use precedent::{Basis, Precedent};
pub use subscription::Subscription;
