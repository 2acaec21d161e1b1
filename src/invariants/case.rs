//! What every invariant looks at.

use super::Evidence;
use super::answers::Answers;
use super::cheaper::ExitFees;
use super::facts::LineMove;
use super::facts::{Month, MonthUsage, ObservedContract, Request, Rises};
use super::inflation::Fees;
use super::range::Range;
use super::registry::Skipped;
use super::verdict::breach;
use crate::domain::{
    Bill, Day, Finding, History, LineKind, Money, Notice, NoticeKind, Outcome, Period, RuleId,
};
use crate::spec::{Catalog, RoundingStage};

pub struct Case<'a> {
    pub catalog: &'a Catalog,
    pub history: &'a History,
    pub outcome: &'a Outcome,
    pub evidence: &'a Evidence,
    /// Whether the account has other subscriptions.
    pub is_one_of_several: bool,
    pub contract: ObservedContract<'a>,
    /// The contract's periods, as far as its course is known.
    pub months: Vec<Month<'a>>,
    pub unjudged_from: Option<Period>,
    pub rises: Rises<'a>,
    pub exit_fees: ExitFees,
    pub fees: Fees<'a>,
}

impl<'a> Case<'a> {
    /// `moves` is given for one of several subscriptions.
    pub fn new(
        catalog: &'a Catalog,
        history: &'a History,
        outcome: &'a Outcome,
        evidence: &'a Evidence,
        answers: &Answers<'a>,
        moves: Option<&[LineMove<'a>]>,
    ) -> Self {
        let is_one_of_several = moves.is_some();
        let contract =
            ObservedContract::follow(catalog, history, &answers.requests, moves.unwrap_or_default());
        let until = contract.period_of(history.until);
        let real = contract.plans.first().map_or(&[][..], |(_, tariff)| &tariff.market.cpi);
        let rises = Rises {
            began: contract.began.unwrap_or(Day::LATEST),
            series: history.cpi.as_deref().unwrap_or(real),
        };
        let unknown = [contract.unjudged_from, answers.unjudged_from, rises.unknown_from(&contract, until)]
            .into_iter()
            .flatten()
            .min();
        let last = unknown.map_or(until, |unknown| unknown.plus(-1).min(until));
        let mut months = Month::all(&contract, &outcome.bills, rises, history.from, last);
        MonthUsage::gather(history, &contract, evidence, &mut months);
        let (exit_fees, fees) = Default::default();
        let mut case = Case {
            catalog,
            history,
            outcome,
            evidence,
            is_one_of_several,
            contract,
            months,
            unjudged_from: unknown,
            rises,
            exit_fees,
            fees,
        };
        case.fees = Fees::follow(&case);
        case.exit_fees = ExitFees::bound(&case);
        case
    }

    pub fn month(&self, period: Period) -> Option<&Month<'a>> {
        self.months.get(usize::try_from(period.periods_since(self.months.first()?.period)).ok()?)
    }

    /// Why a bill's amounts are not judged, or not all of them.
    pub fn skips(&self, bill: &Bill) -> Option<Skipped> {
        let period = self.history.cycle.period(bill.period);
        match self.month(period) {
            None => self.unjudged_from.filter(|&first| first <= period).map(|_| Skipped::CourseUnknown),
            Some(month) if month.is_billed && month.bill.is_none() => Some(Skipped::Unusable),
            Some(month) => (!month.is_regular).then_some(Skipped::Irregular),
        }
    }

    /// What a month's bill charges of one kind, if it shows that.
    pub fn billed(&self, month: &Month<'_>, kind: LineKind) -> Option<Money> {
        let total_is_it = self.evidence.kinds.as_deref() == Some(&[kind]);
        let sum = month.sum(kind).or(month.bill.filter(|_| total_is_it).map(|bill| bill.total));
        sum.filter(|_| self.evidence.covers(kind))
    }

    /// The amounts that a bill may show for an exact sum of so many charges.
    pub fn on_bill(&self, month: &Month<'_>, exact: Range, charges: u64) -> Bounds {
        let readings = month.tariff.readings;
        let rounded = exact.map(|amount| amount.rounded(2, readings.rounding_mode));
        let mut slack = self.evidence.tolerance;
        if readings.rounding_stage == RoundingStage::PerRecord {
            slack += Money::from_cents(1).times(charges);
        }
        Bounds { least: rounded.least, most: rounded.most, slack }
    }

    /// The notices of a kind in a period that went to a line, or to any. `None` if none are reported.
    pub fn notices(
        &self,
        kind: NoticeKind,
        period: Period,
        line: Option<&'a str>,
    ) -> Option<impl Iterator<Item = &'a Notice> + use<'a>> {
        Some(self.outcome.notices.as_ref()?.iter().filter(move |notice| {
            notice.kind == kind
                && period.contains(notice.at.day())
                && line.zip(notice.line.as_deref()).is_none_or(|(line, told)| line == told)
        }))
    }

    /// Whether some notice may be for any of several lines.
    pub fn has_unnamed_notices(&self) -> bool {
        let has_lines = self.contract.lines.len() > 1 || self.contract.has_unknown_members;
        has_lines && self.outcome.notices.iter().flatten().any(|notice| notice.line.is_none())
    }

    /// A finding that a request was accepted although a rule forbids it.
    pub fn wrongly_accepted(
        &self,
        request: &Request<'_>,
        rule: impl Into<Option<RuleId>>,
        why: &str,
    ) -> Finding {
        let how =
            if request.stated.is_some() { "was accepted" } else { "was carried out, as the bills show" };
        let message = format!("`{}` {how}, but {why}", request.event.action.kind());
        self.about(request, breach(rule, message)).comparing("refused", "accepted")
    }

    pub fn wrongly_refused(&self, request: &Request<'_>, rule: RuleId, why: &str) -> Finding {
        let message = format!("`{}` was refused, but {why}", request.event.action.kind());
        self.about(request, breach(rule, message)).comparing("accepted", "refused")
    }

    /// Places a finding on a request.
    pub fn about(&self, request: &Request<'_>, finding: Finding) -> Finding {
        let record = Some(self.history.event_id(request.index).into_owned());
        Finding { record, ..finding }.in_period(request.period.name())
    }
}

/// The least and the most that a bill may show, give or take the slack.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub least: Money,
    pub most: Money,
    pub slack: Money,
}

impl Bounds {
    pub const ZERO: Bounds = Bounds { least: Money::ZERO, most: Money::ZERO, slack: Money::ZERO };

    pub fn plus(self, other: Bounds) -> Bounds {
        Bounds {
            least: self.least + other.least,
            most: self.most + other.most,
            slack: self.slack + other.slack,
        }
    }

    pub fn widened(self, cents: u64) -> Bounds {
        Bounds { slack: self.slack + Money::from_cents(1).times(cents), ..self }
    }

    pub fn is_over(&self, billed: Money) -> bool {
        billed > self.most && billed - self.most > self.slack
    }

    pub fn is_under(&self, billed: Money) -> bool {
        billed < self.least && self.least - billed > self.slack
    }

    /// The bound that an amount breaks.
    pub fn broken_by(&self, billed: Money) -> Option<Money> {
        self.is_over(billed).then_some(self.most).or_else(|| self.is_under(billed).then_some(self.least))
    }
}
