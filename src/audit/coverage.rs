//! What the run's files cover. An auditor gets an extract, and what it leaves out is no fault.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::domain::{LineKind, Service, Usage, YearMonth, Zone};

/// The sorts of usage that tend to come in exports of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UsageKind {
    Calls,
    Messages,
    Data,
    Roaming,
}

impl UsageKind {
    pub const ALL: [UsageKind; 4] =
        [UsageKind::Calls, UsageKind::Messages, UsageKind::Data, UsageKind::Roaming];
    pub const AT_HOME: [UsageKind; 3] = [UsageKind::Calls, UsageKind::Messages, UsageKind::Data];

    #[inline]
    pub fn of(usage: &Usage) -> UsageKind {
        match usage.service {
            _ if usage.roaming.is_some() => UsageKind::Roaming,
            Service::Call | Service::IncomingCall => UsageKind::Calls,
            Service::Sms | Service::Mms => UsageKind::Messages,
            Service::Data => UsageKind::Data,
        }
    }

    /// The sort that a kind of bill line charges for, if it is usage at all.
    pub fn billed_as(kind: LineKind) -> Option<UsageKind> {
        match kind {
            LineKind::Calls | LineKind::CallSetup => Some(UsageKind::Calls),
            LineKind::Sms => Some(UsageKind::Messages),
            LineKind::Data => Some(UsageKind::Data),
            LineKind::Roaming => Some(UsageKind::Roaming),
            _ => None,
        }
    }
}

/// An export that is cut in UTC, or by the ends of calls, spills this far into its neighbours.
const SPILL_SECONDS: i64 = 2 * 3600;

/// What one usage file, or a thread's share of it, has records of.
#[derive(Clone, Debug, Default)]
pub struct Extent {
    sorts: [bool; UsageKind::ALL.len()],
    periods: BTreeSet<YearMonth>,
    /// Those with a record in their first or last hours.
    grazed: BTreeSet<YearMonth>,
    /// Those on whose bills late roaming goes.
    posted: BTreeSet<YearMonth>,
    /// The inside of the period that was noted last. Most records fall in it too.
    recent: Range<i64>,
}

impl Extent {
    #[inline(always)]
    pub fn note(&mut self, zone: &Zone, unix: i64, usage: &Usage) {
        self.sorts[UsageKind::of(usage) as usize] = true;
        if let Some(posted) = usage.posted_abroad() {
            self.posted.insert(posted.period());
        } else if !self.recent.contains(&unix) {
            let period = zone.at(unix).period();
            let [start, end] = [period, period.next()].map(|period| zone.start_of(period.first_day()).unix());
            let inside = start + SPILL_SECONDS..end - SPILL_SECONDS;
            if inside.contains(&unix) {
                self.periods.insert(period);
                self.recent = inside;
            } else {
                self.grazed.insert(period);
            }
        }
    }

    pub fn merge(mut self, other: Extent) -> Extent {
        self.sorts.iter_mut().zip(other.sorts).for_each(|(sort, more)| *sort |= more);
        self.periods.extend(other.periods);
        self.grazed.extend(other.grazed);
        self.posted.extend(other.posted);
        self
    }
}

/// Gathered from all accounts, also those of other shards, so that every shard judges alike.
#[derive(Clone, Debug, Default)]
pub struct ExportCoverage {
    /// For each sort, the periods that some file covers.
    exported: [BTreeSet<YearMonth>; UsageKind::ALL.len()],
    /// The first and the last period with a bill.
    pub bills: Option<(YearMonth, YearMonth)>,
    pub usage_in_histories: bool,
}

impl ExportCoverage {
    /// A file covers each of its sorts in each of its periods, but not a month that it only spills into.
    pub fn add_file(&mut self, file: Extent) {
        let periods = if file.periods.is_empty() { &file.grazed } else { &file.periods };
        for (exported, _) in self.exported.iter_mut().zip(file.sorts).filter(|(_, has)| *has) {
            exported.extend(periods);
        }
        self.exported[UsageKind::Roaming as usize].extend(file.posted);
    }

    pub fn note_bill(&mut self, period: YearMonth) {
        let (first, last) = self.bills.unwrap_or((period, period));
        self.bills = Some((first.min(period), last.max(period)));
    }

    pub fn has_export(&self) -> bool {
        self.exported.iter().any(|periods| !periods.is_empty())
    }

    pub fn has_home_usage(&self) -> bool {
        UsageKind::AT_HOME.into_iter().any(|sort| !self.exported[sort as usize].is_empty())
    }

    pub fn exports(&self, period: YearMonth, sort: UsageKind) -> bool {
        self.exported[sort as usize].contains(&period)
    }

    /// Whether a record of this sort and period would belong in the export.
    pub fn spans(&self, period: YearMonth, sort: UsageKind) -> bool {
        let periods = &self.exported[sort as usize];
        periods.first().zip(periods.last()).is_some_and(|(&first, &last)| (first..=last).contains(&period))
    }
}
