//! The part of an account's bills that the files let us check.

use std::collections::{BTreeMap, BTreeSet};

use super::Audit;
use super::account::AuditedAccount;
use super::coverage::UsageKind;
use crate::domain::{Bill, BillLine, EventKind, LineKind, Outcome, YearMonth};
use crate::invariants::Evidence;

/// What follows from requests, of which `--plan` knows none. It does say that there is no commitment.
const REQUESTED: [LineKind; 6] = [
    LineKind::Option,
    LineKind::Instalment,
    LineKind::TopUp,
    LineKind::PrepaidMemberFee,
    LineKind::Discount,
    LineKind::Other,
];

pub struct Comparable<'a> {
    audit: &'a Audit<'a>,
    audited: &'a AuditedAccount<'a>,
    /// The system answered this very history, decisions and all, so it is no extract.
    is_whole: bool,
    /// Bills that give only a total, with the usage that they hold unknown.
    blind_totals: BTreeSet<YearMonth>,
}

impl<'a> Comparable<'a> {
    pub fn new(audit: &'a Audit<'a>, audited: &'a AuditedAccount<'a>, actual: &Outcome) -> Comparable<'a> {
        let is_whole = actual.decisions.is_some() && !audited.is_assumed() && !audit.coverage.has_export();
        let mut comparable = Comparable { audit, audited, is_whole, blind_totals: BTreeSet::new() };
        let has_no_usage = |bill: &&Bill| !comparable.knows_any(bill.period);
        // With no export, a history is all that happened, and a total can be held against it.
        if audited.is_assumed() || audit.coverage.has_export() {
            let totals = actual.bills.iter().filter(|bill| bill.lines.is_none());
            comparable.blind_totals = totals.filter(has_no_usage).map(|bill| bill.period).collect();
        }
        comparable
    }

    pub fn knows(&self, period: YearMonth, sort: UsageKind) -> bool {
        let coverage = &self.audit.coverage;
        let is_listed = !self.audited.is_assumed() && coverage.usage_in_histories && !coverage.has_export();
        self.is_whole
            || is_listed
            || self.audited.timeline.pairs.lists_all(sort)
            || coverage.exports(period, sort)
    }

    /// Whether the usage behind a bare total is known. Roaming alone is too little for that, unless
    /// it is all that the files hold.
    pub fn knows_any(&self, period: YearMonth) -> bool {
        let knows = |sort| self.knows(period, sort);
        UsageKind::AT_HOME.into_iter().any(knows)
            || (knows(UsageKind::Roaming) && !self.audit.coverage.has_home_usage())
    }

    /// Why a kind of line on one of the system's bills cannot be checked.
    fn blind_spot(&self, bill: &Bill, kind: LineKind) -> Option<&'static str> {
        let is_unknown = |kind| UsageKind::billed_as(kind).is_some_and(|sort| !self.knows(bill.period, sort));
        let has_unknown_usage =
            || bill.lines.iter().flatten().any(|line| is_unknown(line.kind) && !line.amount.is_zero());
        if is_unknown(kind)
            || (kind == LineKind::MinimumSpend && (has_unknown_usage() || !self.knows_any(bill.period)))
        {
            Some("their usage was not given")
        } else {
            (self.audited.is_assumed() && REQUESTED.contains(&kind)).then_some("they need a history")
        }
    }

    /// Whether the bills given reach back to this period, and on to it.
    fn is_due(&self, period: YearMonth) -> bool {
        let ends_later = self.audited.until.is_some();
        self.is_whole
            || self
                .audit
                .coverage
                .bills
                .is_some_and(|(first, last)| period >= first && (ends_later || period <= last))
    }

    /// The two outcomes without what cannot be checked, and a count of that.
    pub fn narrow(
        &self,
        mut expected: Outcome,
        actual: &Outcome,
    ) -> (Outcome, Outcome, BTreeMap<String, u64>) {
        let (mut narrowed, mut omitted) = (actual.clone(), BTreeMap::<String, u64>::new());
        let count = expected.bills.len();
        expected.bills.retain(|bill| self.is_due(bill.period));
        omitted.insert(
            "bills of periods for which none were given".to_owned(),
            (count - expected.bills.len()) as u64,
        );
        for bill in &mut narrowed.bills {
            // Usage that was not given can only add to a line.
            let is_short = |kind| {
                let due = expected.bill(bill.period).and_then(|due| due.sum(kind));
                UsageKind::billed_as(kind).is_some()
                    && due.is_some_and(|due| due.is_positive() && bill.sum(kind) <= Some(due))
            };
            let hidden = LineKind::ALL
                .map(|kind| self.blind_spot(bill, kind).filter(|_| bill.lines.is_some() && !is_short(kind)));
            for (kind, why) in
                LineKind::ALL.into_iter().zip(hidden).filter_map(|(kind, why)| Some((kind, why?)))
            {
                *omitted.entry(format!("`{kind}` lines ({why})")).or_default() +=
                    u64::from(remove(bill, kind));
                let due = expected.bills.iter_mut().find(|due| due.period == bill.period);
                due.map(|due| remove(due, kind));
            }
        }
        for period in self.unexplainable_totals(&expected, actual) {
            expected.bills.retain(|bill| bill.period != period);
            narrowed.bills.retain(|bill| bill.period != period);
            *omitted.entry(BLIND_TOTALS.to_owned()).or_default() += 1;
        }
        if !actual.bills.iter().all(|bill| self.knows_any(bill.period)) {
            narrowed.notices = None;
        }
        expected.decisions.iter_mut().for_each(|all| all.retain(|decision| decision.event != IMPLIED));
        if self.audited.is_assumed() {
            (expected.decisions, narrowed.decisions) = (None, None);
        }
        (expected, narrowed, omitted)
    }

    /// Usage can only add to a bill, so a total below the fees is wrong whatever was used.
    fn unexplainable_totals(&self, expected: &Outcome, actual: &Outcome) -> Vec<YearMonth> {
        let is_higher = |period: &YearMonth| {
            let mut issued = actual.bills.iter().filter(|bill| bill.period == *period);
            expected.bill(*period).is_some_and(|due| issued.any(|bill| bill.total > due.total))
        };
        self.blind_totals.iter().copied().filter(is_higher).collect()
    }

    /// The bills from which a fee can be read. A bare total gives one, as what the reference's other
    /// lines leave of it, if the bill before or after gives the same: an error in usage would not repeat.
    pub fn with_known_fees(&self, actual: &Outcome, reference: &Outcome) -> Outcome {
        let bills = actual.bills.iter().filter(|bill| !self.blind_totals.contains(&bill.period));
        let fee_of = |bill: &Bill| {
            let due = reference.bill(bill.period).filter(|_| bill.lines.is_none())?;
            Some(bill.total - due.total + due.sum(LineKind::MonthlyFee)?)
        };
        let with_fee = |bill: &Bill| {
            let mut neighbours =
                bills.clone().filter(|other| other.period.months_since(bill.period).abs() == 1);
            let fee = fee_of(bill).filter(|&fee| neighbours.any(|other| fee_of(other) == Some(fee)));
            let line = fee.map(|amount| vec![BillLine::new(LineKind::MonthlyFee, amount, None)]);
            Bill { lines: line.or(bill.lines.clone()), ..bill.clone() }
        };
        Outcome { bills: bills.clone().map(with_fee).collect(), ..actual.clone() }
    }

    /// Whether a bare total is held against a history that lists no usage, with no export beside it.
    pub fn takes_for_idle(&self, bill: &Bill) -> bool {
        bill.lines.is_none() && !self.knows_any(bill.period)
    }

    pub fn evidence(&self, actual: &Outcome, has_usage: bool) -> Evidence {
        let periods =
            actual.bills.iter().map(|bill| bill.period).filter(|&period| has_usage && self.knows_any(period));
        let periods = Vec::from_iter(periods);
        let types = [
            (UsageKind::Calls, EventKind::Call),
            (UsageKind::Messages, EventKind::Sms),
            (UsageKind::Data, EventKind::Data),
        ];
        let types =
            types.into_iter().filter(|&(sort, _)| periods.iter().all(|&period| self.knows(period, sort)));
        let types = Vec::from_iter(types.map(|(_, kind)| kind));
        let hides_lines = |kind: &LineKind| {
            actual.bills.iter().any(|bill| {
                bill.sum(*kind).is_some_and(|sum| !sum.is_zero()) && self.blind_spot(bill, *kind).is_some()
            })
        };
        let is_partial = !(self.is_whole && has_usage);
        Evidence {
            tolerance: self.audited.bill_tolerance,
            kinds: LineKind::ALL
                .iter()
                .any(hides_lines)
                .then(|| LineKind::ALL.into_iter().filter(|kind| !hides_lines(kind)).collect()),
            some_bills: !self.is_whole,
            usage_periods: is_partial.then_some(periods),
            usage_types: is_partial.then_some(types),
            indexations_known: false,
        }
    }
}

/// The id of an indexation that only the bills show. No system is asked to decide it.
pub const IMPLIED: &str = "implied indexation";
pub const BLIND_TOTALS: &str = "totals above the fees, in periods whose usage was not given";

/// Takes a kind of line off a bill, and says whether it came to anything.
fn remove(bill: &mut Bill, kind: LineKind) -> bool {
    let sum = bill.sum(kind).unwrap_or_default();
    bill.total -= sum;
    bill.lines.iter_mut().for_each(|lines| lines.retain(|line| line.kind != kind));
    !sum.is_zero()
}
