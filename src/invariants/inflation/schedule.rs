//! The monthly fees that follow from the price list and the indexations so far.

use super::clause::Clause;
use crate::domain::{Action, Day, LineKind, Money, Percent, Period, Share};
use crate::invariants::Case;
use crate::invariants::case::Bounds;
use crate::invariants::facts::Month;
use crate::invariants::range::Range;
use crate::spec::{Price, RoundingStage, Tariff};

/// One indexation of all the plans of some terms.
#[derive(Clone, Copy)]
pub struct Step<'a> {
    pub day: Day,
    /// The first period with the new fees.
    pub from: Period,
    pub percent: Percent,
    /// The plan that the account was on.
    pub tariff: Tariff<'a>,
    pub source: Source,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    /// An event, or the duty to cut.
    Known,
    /// Read from the bills, and lawful.
    Implied,
    /// Read from the bills, and unlawful or past judging.
    Observed,
    /// Stands for whatever came before the first bill.
    Inherited,
}

/// What a month's bill may show as its monthly fee.
pub fn bounds(case: &Case<'_>, month: &Month<'_>, steps: &[Step<'_>]) -> Option<Bounds> {
    let contract = &case.contract;
    let (mut sum, mut charges) = (Range::default(), 0);
    for (tariff, first, last) in contract.plans_in(month.period).filter(|(_, first, last)| first <= last) {
        let fee = match tariff.value_price() {
            Price::MonthlyFee => indexed(tariff, month, steps)?,
            _ => Range::default(),
        };
        let lines = contract
            .lines
            .iter()
            .filter(|line| !line.prepaid)
            .filter_map(|line| line.days_within(first, last));
        let of_lines =
            |fee| lines.clone().map(|(first, last)| month.part(contract, fee, first, last)).sum::<Range>();
        charges += 1 + lines.clone().count() as u64 + contract.pauses.len() as u64;
        if tariff.terms.group.as_ref().is_some_and(|group| group.fee_per_line) {
            for line in contract.lines.iter().filter(|line| !line.prepaid) {
                let Some((first, last)) = line.days_within(first, last) else { continue };
                let plan = line.plan_beside(tariff);
                sum += month.part(
                    contract,
                    if plan == tariff { fee } else { indexed(plan, month, steps)? },
                    first,
                    last,
                );
            }
        } else {
            sum += month.part(contract, fee, first, last);
            if let Some(fee) = month.listed(tariff, Price::MemberFee) {
                sum += of_lines(fee).less(month.part(contract, fee, first, last));
            }
        }
    }
    let is_per_record = month.tariff.readings.rounding_stage == RoundingStage::PerRecord;
    Some(case.on_bill(
        month,
        sum,
        if is_per_record && !is_whole(case, month) { charges * charges } else { 0 },
    ))
}

fn indexed(tariff: Tariff<'_>, month: &Month<'_>, steps: &[Step<'_>]) -> Option<Range> {
    let mut fee = month.listed(tariff, Price::MonthlyFee)?;
    let Some(clause) = Clause::new(tariff, None) else { return Some(fee) };
    for step in steps.iter().filter(|step| step.from <= month.period && step.tariff.shares_terms_with(tariff))
    {
        let listed_since = |day| tariff.price_start(Price::MonthlyFee, day).unwrap_or(Day::EARLIEST);
        let moved = fee.map(|fee| clause.indexed(fee, step.percent));
        // A later entry in the price list replaces the indexed fee.
        if listed_since(month.last_day) < step.day {
            fee = moved;
        } else if listed_since(month.first_day) <= step.from.first_day() {
            fee = fee.or(moved);
        }
    }
    Some(fee)
}

/// How far a fee may be off because so many indexations were read from rounded fees.
pub fn doubt(billed: Money, unsure_steps: u64) -> Money {
    (billed.abs().share(Share::of(1u32, 500u32)) + Money::from_cents(1)).times(unsure_steps)
}

/// The monthly fee on a bill: its line, or a bare total that can hold nothing else but the access fee.
pub fn billed(case: &Case<'_>, month: &Month<'_>) -> Option<Money> {
    let from_total = || {
        let bill = month.bill.filter(|_| month.tariff.terms.indexation.is_some() && is_quiet(case, month))?;
        let access = month.listed(month.tariff, Price::AccessFee).unwrap_or_default();
        let lines =
            case.contract.lines.iter().filter_map(|line| line.days_within(month.first_day, month.last_day));
        let access: Range = lines.map(|(first, last)| month.part(&case.contract, access, first, last)).sum();
        (access.least == access.most).then(|| bill.total - access.most.to_cents())
    };
    case.billed(month, LineKind::MonthlyFee).or_else(from_total).filter(|_| month.is_regular)
}

fn is_quiet(case: &Case<'_>, month: &Month<'_>) -> bool {
    let contract = &case.contract;
    let may_cost = |day: Day, action: &Action| match action {
        Action::Activate(_)
        | Action::Opening(_)
        | Action::IndexPrices { .. }
        | Action::Suspend
        | Action::Resume => false,
        Action::AddOption { .. } | Action::BuyDevice(_) | Action::EarlyUpgrade { .. } => true,
        Action::AddMember(joining) if joining.prepaid => true,
        _ => day >= month.first_day,
    };
    month.has_one_plan
        && (!contract.has_unknown_past || contract.has_unknown_members)
        && !month.has_usage
        && case.evidence.kinds.is_none()
        && case.evidence.knows_all_usage(month.period)
        && contract.discounted_since.is_none()
        && !month.tariff.plan.counts_periods()
        && month.tariff.terms.minimum_spend.is_none()
        && !contract.not_refused().any(|it| it.day <= month.last_day && may_cost(it.day, &it.event.action))
}

/// Whether the same lines were on one plan for all of a month.
pub fn is_whole(case: &Case<'_>, month: &Month<'_>) -> bool {
    let all_month = (month.first_day, month.last_day);
    let mut lines =
        case.contract.lines.iter().filter_map(|line| line.days_within(month.first_day, month.last_day));
    case.contract.plans_in(month.period).count() == 1
        && case.contract.days_served(month.first_day, month.last_day) == month.period.days()
        && lines.all(|days| days == all_month)
}
