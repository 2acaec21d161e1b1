//! How much of the truth a history and an outcome hold.

use crate::domain::{EventKind, LineKind, Money, Period, YearMonth};

/// The default is that both are whole and exact.
#[derive(Clone, Debug, Default)]
pub struct Evidence {
    /// The difference allowed on each line.
    pub tolerance: Money,
    /// The line kinds in scope; `None` is all. A bare total is taken to hold only these.
    pub kinds: Option<Vec<LineKind>>,
    /// The bills are an extract, so a period may lack one.
    pub some_bills: bool,
    /// The periods whose usage the history holds in full; `None` is all.
    pub usage_periods: Option<Vec<YearMonth>>,
    /// Which of calls, messages and data it holds for those periods; `None` is all three.
    pub usage_types: Option<Vec<EventKind>>,
    /// The history holds every indexation, so none is read from the bills.
    pub indexations_known: bool,
}

impl Evidence {
    pub(super) fn covers(&self, kind: LineKind) -> bool {
        self.kinds.as_ref().is_none_or(|kinds| kinds.contains(&kind))
    }

    pub(super) fn knows_all_usage(&self, period: Period) -> bool {
        [EventKind::Call, EventKind::Sms, EventKind::Data].into_iter().all(|of| self.knows_usage(period, of))
    }

    pub(super) fn knows_usage(&self, period: Period, of: EventKind) -> bool {
        self.usage_periods.as_ref().is_none_or(|periods| periods.contains(&period.name()))
            && self.usage_types.as_ref().is_none_or(|types| types.contains(&of))
    }
}
