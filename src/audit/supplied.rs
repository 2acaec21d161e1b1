//! What the run's files cover. An auditor gets an extract, and what it leaves out is no fault.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::domain::{LineKind, Period, Service, Usage, Zone};

/// The sorts of usage that tend to come in exports of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Calls,
    Messages,
    Data,
    Roaming,
}

impl Sort {
    pub const ALL: [Sort; 4] = [Sort::Calls, Sort::Messages, Sort::Data, Sort::Roaming];

    #[inline]
    pub fn of(usage: &Usage) -> Sort {
        match usage.service {
            _ if usage.roaming.is_some() => Sort::Roaming,
            Service::Call | Service::IncomingCall => Sort::Calls,
            Service::Sms | Service::Mms => Sort::Messages,
            Service::Data => Sort::Data,
        }
    }

    /// The sort that a kind of bill line charges for, if it is usage at all.
    pub fn billed_as(kind: LineKind) -> Option<Sort> {
        match kind {
            LineKind::Calls | LineKind::CallSetup => Some(Sort::Calls),
            LineKind::Sms => Some(Sort::Messages),
            LineKind::Data => Some(Sort::Data),
            LineKind::Roaming => Some(Sort::Roaming),
            _ => None,
        }
    }
}

/// Gathered from all accounts, also those of other shards, so that every shard judges alike.
#[derive(Clone, Debug, Default)]
pub struct Supplied {
    sorts: [bool; Sort::ALL.len()],
    usage_periods: BTreeSet<Period>,
    /// The instants of the period that was noted last. Most records fall in it too.
    recent: Range<i64>,
    /// The first and the last period with a bill.
    pub bills: Option<(Period, Period)>,
    pub usage_in_histories: bool,
}

impl Supplied {
    #[inline(always)]
    pub fn note_record(&mut self, zone: &Zone, unix: i64, usage: &Usage) {
        self.sorts[Sort::of(usage) as usize] = true;
        if let Some(posted) = usage.posted {
            self.usage_periods.insert(posted.period());
        } else if !self.recent.contains(&unix) {
            let period = zone.at(unix).period();
            self.usage_periods.insert(period);
            let [start, end] = [period, period.next()].map(|period| zone.start_of(period.first_day()).unix());
            self.recent = start..end;
        }
    }

    pub fn note_bill(&mut self, period: Period) {
        let (first, last) = self.bills.unwrap_or((period, period));
        self.bills = Some((first.min(period), last.max(period)));
    }

    pub fn add_records_of(&mut self, other: &Supplied) {
        self.sorts.iter_mut().zip(other.sorts).for_each(|(sort, more)| *sort |= more);
        self.usage_periods.extend(&other.usage_periods);
    }

    pub fn has_export(&self) -> bool {
        !self.usage_periods.is_empty()
    }

    /// Whether the export has records of this sort, and records of this period.
    pub fn exports(&self, period: Period, sort: Sort) -> bool {
        self.sorts[sort as usize] && self.usage_periods.contains(&period)
    }

    /// Whether a record of this sort and period would belong in the export.
    pub fn spans(&self, period: Period, sort: Sort) -> bool {
        let span = self.usage_periods.first().zip(self.usage_periods.last());
        self.sorts[sort as usize] && span.is_some_and(|(&first, &last)| (first..=last).contains(&period))
    }
}
