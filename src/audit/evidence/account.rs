//! What the evidence covers of one account.

use super::{Extent, Links, RunEvidence, UsageKind};
use crate::domain::{Cycle, Day, LineKind, Period};

/// What follows from requests, of which neither a snapshot nor `--plan` knows any.
const REQUESTED: [LineKind; 6] = [
    LineKind::Option,
    LineKind::Instalment,
    LineKind::TopUp,
    LineKind::PrepaidMemberFee,
    LineKind::Discount,
    LineKind::Other,
];

/// Where an account's contract is known from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    History,
    Snapshot(Unknowns),
    /// `--plan`, which also says that there is no commitment.
    Plan,
}

/// Lines that a snapshot leaves open in some period, or in all.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Unknowns(Vec<(Option<Period>, LineKind, Bound)>);

impl Unknowns {
    pub fn add(&mut self, period: Option<Period>, kinds: &[LineKind], bound: Bound) {
        self.0.extend(kinds.iter().map(|&kind| (period, kind, bound)));
    }
}

/// How the reference's amount stands to the one that is due. Each but the first says why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bound {
    Exact,
    AtLeast(&'static str),
    AtMost(&'static str),
    /// The reference's amount is due, and the bill may have more of that kind.
    AndMore(&'static str),
    Open(&'static str),
}

pub struct AccountEvidence<'a> {
    run: &'a RunEvidence,
    pub source: Source,
    /// The first and last day on which some line may have been in service.
    pub service: (Day, Day),
    /// The first and last period that is audited.
    pub span: (Period, Period),
    /// The system answered this very history, decisions and all, so it is no extract.
    pub is_whole_outcome: bool,
    /// The last period to bill, where its history states it.
    pub billed_until: Option<Period>,
    pub has_bills: bool,
    pub has_records: bool,
    /// The kinds of which its history lists all usage.
    pub listed: [bool; UsageKind::ALL.len()],
    /// Where one of its records could not be rated.
    pub unrated: Vec<(Period, UsageKind)>,
    /// Where a record with no cost does not tell the number or the country that its rate goes by.
    pub vague: Vec<(Period, UsageKind)>,
    pub links: Links,
    /// Its plans have discounts or one-off fees of their own.
    pub has_plan_charges: bool,
    /// The first day from which the usage is whole, where something rolls over and an earlier day is not.
    pub usage_from: Option<Day>,
}

impl RunEvidence {
    /// The periods that the bulk of the files is about, for an account on this cycle.
    pub fn bulk(&self, cycle: Cycle) -> Option<(Period, Period)> {
        let periods = |(first, last): (Day, Day)| (cycle.period_of(first), cycle.period_of(last));
        // A cycle with no bills of its own is audited for the periods inside those of the others.
        let inside = |(first, last): (Day, Day)| {
            let (first, last) =
                (cycle.period_of(first.plus_days(-1)).next(), cycle.period_of(last.plus_days(1)).plus(-1));
            (first <= last).then_some((first, last))
        };
        let spans =
            [self.usage_span().map(periods), self.bills.bulk(cycle), self.bills.span().and_then(inside)];
        let widest =
            spans.into_iter().flatten().reduce(|one, other| (one.0.min(other.0), one.1.max(other.1)));
        let first = self.from.map(|day| cycle.period_of(day)).or(widest.map(|span| span.0));
        first.zip(self.until.map(|day| cycle.period_of(day)).or(widest.map(|span| span.1)))
    }

    pub fn of_account(
        &self,
        source: Source,
        service: (Day, Day),
        span: (Period, Period),
    ) -> AccountEvidence<'_> {
        let (is_whole_outcome, billed_until, has_bills, has_records, listed, unrated) = Default::default();
        let run = self;
        AccountEvidence {
            run,
            source,
            service,
            span,
            is_whole_outcome,
            billed_until,
            has_bills,
            has_records,
            listed,
            unrated,
            vague: Vec::new(),
            links: Links::default(),
            has_plan_charges: false,
            usage_from: None,
        }
    }

    pub fn has_bills_of(&self, period: Period) -> bool {
        self.bills.holds(period, true)
    }

    /// Whether bills with decisions can be a system's whole answer to a history.
    pub fn may_hold_whole_outcomes(&self) -> bool {
        !self.has_export && self.from.or(self.until).is_none()
    }
}

impl AccountEvidence<'_> {
    /// Whether the contract is known for a bill of this period.
    pub fn audits_bill(&self, period: Period) -> bool {
        let is_after_history = !self.is_whole_outcome && self.billed_until.is_some_and(|last| last < period);
        self.span.0 <= period && period <= self.span.1 && !is_after_history
    }

    /// Whether the files would hold this period's bill if it had been issued.
    pub fn expects_bill(&self, period: Period) -> bool {
        let RunEvidence { from, until, bills, .. } = self.run;
        let is_stated = from
            .zip(*until)
            .is_some_and(|(from, until)| from <= period.first_day() && period.last_day() <= until);
        let is_after_first = bills.span().is_some_and(|(first, _)| first <= period.first_day());
        let is_held = is_stated
            || (self.billed_until.is_some() && is_after_first)
            || bills.holds(period, self.has_bills);
        self.is_whole_outcome || (is_held && self.service.0 <= period.last_day())
    }

    /// How much the files hold of a period's usage of one kind.
    pub fn usage(&self, period: Period, kind: UsageKind) -> Extent {
        self.usage_through(period, kind, period.last_day())
    }

    /// Whether all is known that a record of this day and kind could have drawn after.
    pub fn knows_usage_before(&self, day: Day, kind: UsageKind) -> bool {
        let period = self.span.0.cycle().period_of(day);
        let is_known = |kind| self.usage_through(period, kind, day) == Extent::Whole;
        // Roaming may draw on the allowances of home.
        is_known(kind)
            && (kind != UsageKind::Roaming || UsageKind::AT_HOME.into_iter().any(is_known))
            && self.knows_linked(period, kind, day)
    }

    /// Whether the usage is known that shares a cap or a pass with this kind's.
    fn knows_linked(&self, period: Period, kind: UsageKind, last: Day) -> bool {
        let (shared, days) = (self.links.shares_with[kind as usize], self.links.pass_days[kind as usize]);
        let before = period.plus(-1);
        let is_known = |other: UsageKind| {
            let is_rare = other == UsageKind::Roaming && self.run.usage[other as usize].span().is_none();
            let knows_before = days == 0
                || self.service.0 > before.last_day()
                || (self.span.0 <= before && self.usage(before, other) == Extent::Whole);
            is_rare
                || (knows_before
                    && (other == kind || self.usage_through(period, other, last) == Extent::Whole))
        };
        UsageKind::ALL.into_iter().filter(|&other| shared[other as usize]).all(is_known)
    }

    /// Whether earlier periods that are not known may have left more than the reference has carried over.
    pub fn may_carry_more(&self, kind: UsageKind) -> bool {
        self.links.rolls_over[kind as usize] && self.usage_from.is_some()
    }

    /// Finds the start of the last run of periods whose usage is whole.
    pub fn settle_rollover(&mut self) {
        if self.links.rolls_over.contains(&true) {
            let is_whole = |period: &Period| {
                period.last_day() < self.service.0 || self.usage_behind_total(*period) == Extent::Whole
            };
            let run = self
                .span
                .0
                .through(self.span.1)
                .rev()
                .skip_while(|period| !is_whole(period))
                .take_while(is_whole);
            self.usage_from =
                Some(run.last().unwrap_or(self.span.1).first_day()).filter(|&from| self.service.0 < from);
        }
    }

    /// Whether a record of this day and kind would belong in the export.
    pub fn exports(&self, day: Day, kind: UsageKind) -> bool {
        self.run.usage[kind as usize].extent(self.span.0.cycle().period_of(day), day, day) == Extent::Whole
    }

    fn usage_through(&self, period: Period, kind: UsageKind, last: Day) -> Extent {
        let run = self.run;
        let is_listed = self.source == Source::History && run.has_usage_in_histories && !run.has_export;
        if self.is_whole_outcome || is_listed || self.listed[kind as usize] {
            return if self.unrated.contains(&(period, kind)) { Extent::Partial } else { Extent::Whole };
        }
        let (first, last) = (period.first_day().max(self.service.0), last.min(self.service.1));
        let (first, last) =
            if first <= last { (first, last) } else { (period.first_day(), period.last_day()) };
        let of_days = |first, last| run.usage[kind as usize].extent(period, first, last);
        let extent = match of_days(first, last) {
            Extent::Absent => of_days(period.first_day(), period.last_day()).min(Extent::Partial),
            extent => extent,
        };
        // The export may be of some accounts only.
        let may_lack_some = !(self.has_records || run.is_stated()) || self.unrated.contains(&(period, kind));
        if may_lack_some { extent.min(Extent::Partial) } else { extent }
    }

    /// How much is known of the usage behind a total, among the kinds that the files hold at all.
    /// Roaming alone is too little for that, unless it is all that they hold.
    pub fn usage_behind_total(&self, period: Period) -> Extent {
        let is_given =
            |kind: &UsageKind| self.listed[*kind as usize] || self.run.usage[*kind as usize].span().is_some();
        let at_home = UsageKind::AT_HOME.into_iter().filter(is_given).map(|kind| self.usage(period, kind));
        match at_home.clone().min().zip(at_home.max()) {
            Some((least, most)) if least == most => least,
            Some(_) => Extent::Partial,
            None => self.usage(period, UsageKind::Roaming),
        }
    }

    /// Whether a history that lists no usage, with no export beside it, is taken for all that happened.
    pub fn is_taken_for_idle(&self, period: Period) -> bool {
        self.source == Source::History
            && !self.run.has_export
            && self.usage_behind_total(period) != Extent::Whole
    }

    /// Whether a total could hold usage of a kind of which the files have none.
    pub fn lacks_a_kind(&self, period: Period) -> bool {
        UsageKind::AT_HOME.into_iter().any(|kind| self.usage(period, kind) == Extent::Absent)
    }

    pub fn why_partial(&self) -> &'static str {
        if self.has_records || self.run.is_stated() {
            "only part of their period's usage was given"
        } else {
            "the export has no record of their account or number; --from and --until say that it is whole"
        }
    }

    pub fn bound(&self, period: Period, kind: LineKind) -> Bound {
        if let Some(usage) = UsageKind::billed_as(kind) {
            const UNSEEN: &str = "earlier periods, which are not known, may have left some allowance";
            return match self.usage(period, usage) {
                _ if self.vague.contains(&(period, usage)) => {
                    Bound::Open("some records do not tell the number or the country that their rate goes by")
                }
                Extent::Whole | Extent::Partial if !self.knows_linked(period, usage, period.last_day()) => {
                    Bound::Open("usage that was not given counts toward the same cap or pass")
                }
                Extent::Whole if self.may_carry_more(usage) => Bound::AtMost(UNSEEN),
                Extent::Partial if self.may_carry_more(usage) => Bound::Open(UNSEEN),
                Extent::Whole => Bound::Exact,
                Extent::Partial => Bound::AtLeast(self.why_partial()),
                Extent::Absent => Bound::AtLeast("their usage was not given"),
            };
        }
        match &self.source {
            Source::History => Bound::Exact,
            _ if self.has_plan_charges && matches!(kind, LineKind::Discount | LineKind::Other) => {
                Bound::AndMore("they need a history")
            }
            _ if REQUESTED.contains(&kind) => Bound::Open("they need a history"),
            Source::Plan => Bound::Exact,
            Source::Snapshot(_) if kind == LineKind::Clawback => Bound::Open("they need a history"),
            Source::Snapshot(Unknowns(unknowns)) => {
                let concerned =
                    unknowns.iter().filter(|it| it.1 == kind && it.0.is_none_or(|it| it == period));
                concerned
                    .map(|it| it.2)
                    .max_by_key(|bound| matches!(bound, Bound::Open(_)))
                    .unwrap_or(Bound::Exact)
            }
        }
    }
}
