//! Faults in adjusting fees to inflation.

use rust_decimal::Decimal;

use super::case::{change_sum, copy};
use super::{Case, Fault, Plant, edit, fault};
use crate::domain::{
    Action, CpiRate, EventKind, History, LineKind, Moment, Outcome, Percent, RuleId, YearMonth,
};
use crate::spec::{Indexation, RuleKind};

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "price-change-late",
        RuleKind::Money,
        "Applies an indexation one period late.",
        Plant::Outcome(|case, outcome| {
            for (index, event) in
                case.requests(true).filter(|(_, event)| event.action.kind() == EventKind::IndexPrices)
            {
                let unindexed = case.bill_without(|other, _| other == index);
                copy(outcome, unindexed.as_ref(), first_indexed(case, event.at), &[LineKind::MonthlyFee]);
            }
        }),
    )
    .reported("https://github.com/killbill/killbill/issues/1842"),
    fault(
        "index-backdated",
        RuleKind::Money,
        "Applies a rise to the last bill before it as well.",
        Plant::Outcome(|case, outcome| {
            for event in case.accepted(EventKind::IndexPrices) {
                let before = case.bill_of(event.at.day()).plus(-1);
                if let Action::IndexPrices { percent } = event.action {
                    raise(outcome, percent, |period| period == before);
                }
            }
        }),
    ),
    fault(
        "index-cap-missing",
        RuleKind::Limit,
        "Passes on inflation above the cap.",
        Plant::Terms(|terms| edit(&mut terms.indexation, |rules| rules.cap = None)),
    ),
    fault(
        "index-above-rate",
        RuleKind::Limit,
        "Rounds the inflation rate up to the next whole percent before it judges a rise.",
        Plant::History(|case, history| {
            alter_rates(case, history, |rate| {
                if rate.percent.0 > Decimal::TWO {
                    rate.percent.0 = rate.percent.0.floor() + Decimal::ONE;
                }
            });
        }),
    ),
    fault(
        "index-inside-band",
        RuleKind::Limit,
        "Adjusts fees when inflation is too low to allow it.",
        Plant::Terms(|terms| edit(&mut terms.indexation, |rules| rules.band = None)),
    ),
    fault(
        "index-twice-a-year",
        RuleKind::Limit,
        "Accepts a second rise in one year.",
        Plant::Outcome(|case, outcome| grant_refused(case, outcome, |rules| rules.once_a_year_rule)),
    ),
    fault(
        "index-before-clause",
        RuleKind::Limit,
        "Indexes fees before the clause that allows it took effect.",
        Plant::Terms(|terms| edit(&mut terms.indexation, |rules| rules.starts = None)),
    ),
    fault(
        "index-unannounced",
        RuleKind::Limit,
        "Adds an eighth to the fee on the contract's first anniversary, with no indexation behind it.",
        Plant::Outcome(|case, outcome| {
            if let Some(&(start, _)) =
                case.plans().first().filter(|(_, tariff)| tariff.terms.indexation.is_some())
            {
                raise(outcome, Percent(Decimal::new(125, 1)), |period| period > case.bill_of(start).plus(12));
            }
        }),
    ),
    fault(
        "deflation-ignored",
        RuleKind::Money,
        "Never cuts fees after deflation.",
        Plant::History(|case, history| {
            alter_rates(case, history, |rate| rate.percent = rate.percent.max(Percent::default()));
        }),
    ),
    fault(
        "deflation-cut-late",
        RuleKind::Money,
        "Cuts fees a month after the deadline for deflation.",
        Plant::Terms(|terms| {
            edit(&mut terms.indexation, |rules| {
                edit(&mut rules.deflation_deadline, |deadline| deadline.days += 31)
            })
        }),
    ),
];

fn first_indexed(case: &Case, at: Moment) -> YearMonth {
    let period = case.period_of(at.day());
    let starts_period = at.second_of_day() == 0 && at.day() == period.first_day();
    if starts_period { period.name() } else { period.next().name() }
}

fn raise(outcome: &mut Outcome, percent: Percent, applies: impl Fn(YearMonth) -> bool) {
    for bill in outcome.bills.iter_mut().filter(|bill| applies(bill.period)) {
        change_sum(bill, LineKind::MonthlyFee, |fee| fee.raised_by(percent));
    }
}

fn alter_rates(case: &Case, history: &mut History, alter: fn(&mut CpiRate)) {
    if let Some((_, tariff)) = case.plans().first() {
        history.cpi.get_or_insert_with(|| tariff.market.cpi.clone()).iter_mut().for_each(alter);
    }
}

/// Carries out the rises that were refused under one rule.
fn grant_refused(case: &Case, outcome: &mut Outcome, rule: fn(&Indexation) -> RuleId) {
    for (index, event) in case.requests(false) {
        let Action::IndexPrices { percent } = event.action else { continue };
        let rule =
            case.tariff_on(event.at.day()).and_then(|tariff| tariff.terms.indexation.as_ref()).map(rule);
        let id = case.history.event_id(index);
        let decision = outcome.decisions.iter_mut().flatten().find(|decision| decision.event == id);
        if let Some(decision) = decision.filter(|decision| rule.is_some() && decision.rule == rule) {
            decision.accepted = true;
            raise(outcome, percent, |period| period >= first_indexed(case, event.at));
        }
    }
}
