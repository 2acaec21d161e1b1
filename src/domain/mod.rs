//! The values everything else speaks in. No I/O, and no knowledge of any tariff.

mod calendar;
mod cycle;
mod error;
mod finding;
mod history;
mod limits;
mod money;
mod names;
mod number;
mod opening;
mod outcome;
mod request;
mod rule;
mod time;
mod usage;

#[cfg(test)]
mod laws;

pub use calendar::{Day, YearMonth};
pub use cycle::{Cycle, Period};
pub use error::{InputError, InputErrors, Location, did_you_mean};
pub use finding::{Difference, Finding};
pub use history::{Action, CpiRate, Event, EventKind, History, Payments};
pub use limits::{OwnCap, ServiceGroup};
pub use money::{Currency, Money, Percent, Rounding, Share};
pub(crate) use names::{named_enum, text_serde};
pub use number::{Country, Network, PhoneNumber};
pub use opening::{
    BillsOnPlan, BlockTime, BlocksSoFar, CarriedOver, ChargeSoFar, FormerHolder, HeldApp, HeldBenefit,
    HeldCommitment, HeldDevice, HeldFeeDiscount, HeldLimits, HeldLine, HeldReduction, LateRoaming, Opening,
    OptionSoFar, PastIndexation, PeriodSoFar, PlanSoFar, PrepaidSoFar, Quantities, Restriction, RunningPass,
    Span, UsageSoFar, WaitingChange, WithdrawableChange,
};
pub use outcome::{Bill, BillLine, Decision, LineKind, Notice, NoticeKind, Outcome, PrepaidStatement};
pub use request::{Activation, Channel, DevicePurchase, ExitReason, Joining, Leaving, Offer, PlanChange};
pub use rule::{Citations, Coverage, Effect, RuleId};
pub use time::{LocalTimeError, Moment, Zone};
pub use usage::{Destination, Dialled, Roaming, Service, Usage, UsageEvent, round_up_to_unit};

/// The version of every stored format that this release writes, and the newest it reads.
pub const FORMAT_VERSION: u32 = 1;

/// The holder's line where a history names none.
pub const DEFAULT_LINE: &str = "L1";
