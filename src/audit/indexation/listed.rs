//! The rises in the price list itself, held against the inflation clause.

use super::Rises;
use super::inferred::percent_of;
use crate::audit::Audit;
use crate::audit::account::AuditedAccount;
use crate::audit::bills::BillCheck;
use crate::audit::plain_cause::PlainCause;
use crate::domain::{Action, Currency, Day, Difference, Finding, InputError, LineKind, Money, RuleId};
use crate::engine::Options;
use crate::invariants::{InflationClause, Rise, RiseVerdict};
use crate::spec::{Catalog, Price, Tariff};

pub struct ListedRise {
    pub plan: String,
    pub in_words: String,
    from: Day,
    /// If it is unlawful: the check, the rule, and the prices with the ceiling in its place.
    breach: Option<(&'static str, RuleId, Catalog)>,
}

/// Each rise of a plan's fee since its terms have had an inflation clause.
pub(super) fn rises_in_list(tariff: Tariff<'_>) -> impl Iterator<Item = Rise> {
    let starts = tariff.terms.indexation.as_ref().map(|rules| rules.starts().from);
    tariff.price_changes().filter(move |&day| starts.is_some_and(|starts| starts <= day)).filter_map(
        move |day| {
            let fee = |on| tariff.price(Price::MonthlyFee, on, tariff.market.currency_on(day));
            Some(Rise::new(day, fee(day.plus_days(-1))?, fee(day)?))
                .filter(|rise| rise.new_fee > rise.old_fee)
        },
    )
}

pub(super) fn judge_list(catalog: &Catalog) -> Vec<ListedRise> {
    let mut all = Vec::new();
    for (tariff, clause) in
        catalog.tariffs().filter_map(|tariff| Some((tariff, InflationClause::new(tariff, None)?)))
    {
        let mut made = Vec::new();
        for rise in rises_in_list(tariff) {
            let (from, percent, currency) = (
                rise.applies_from,
                percent_of(rise.old_fee, rise.new_fee),
                tariff.market.currency_on(rise.applies_from),
            );
            let (decided, judged, breach) = match clause.judge_rise(rise, &made) {
                RiseVerdict::Lawful { decided, ceiling, .. } => (
                    decided,
                    format!("The clause allows {}%, which is {}.", ceiling.percent, ceiling.fee),
                    None,
                ),
                RiseVerdict::Unknown { year } => (
                    from,
                    format!("The inflation of {year} is not known, so only the clause's cap was checked."),
                    None,
                ),
                RiseVerdict::Unlawful { check, rule, why, ceiling } => {
                    let lawful =
                        catalog.with_monthly_fee(&tariff.plan.id, from, (ceiling.fee, currency), false);
                    (
                        from,
                        format!(
                            "The clause allows only {}%, which is {}: {why}.",
                            ceiling.percent, ceiling.fee
                        ),
                        Some((check, rule, lawful)),
                    )
                }
            };
            made.push((decided, percent));
            let in_words = format!(
                "The price list raises the monthly fee of {} by {percent}% from {} to {} {currency} on {from}. {judged}",
                tariff.plan.name, rise.old_fee, rise.new_fee
            );
            all.push(ListedRise { plan: tariff.plan.id.clone(), in_words, from, breach });
        }
    }
    all
}

impl Rises {
    /// What an account pays above the ceiling of a listed rise. One that came to the plan later
    /// agreed to the new fee.
    pub fn listed_findings(
        &self,
        audit: &Audit,
        audited: &AuditedAccount,
        bills: &BillCheck,
    ) -> Result<Vec<Finding>, InputError> {
        let mut findings = Vec::new();
        for rise in self.listed.iter().filter(|rise| had_plan_before(audited, rise)) {
            let Some((check, rule, lawful)) = &rise.breach else { continue };
            let most = audited.bill(lawful, Options::default())?.outcome;
            for bill in &bills.reconciled.actual.bills {
                let kind = LineKind::MonthlyFee;
                let Some((listed, most)) = bills
                    .due(bill.period, Some(kind))
                    .zip(most.bill(bill.period).and_then(|it| it.sum(kind)))
                else {
                    continue;
                };
                let short = bills
                    .due(bill.period, None)
                    .map_or(Money::ZERO, |due| (due - bill.total).max(Money::ZERO));
                let billed = bill.sum(kind).unwrap_or(listed - short).min(listed);
                if billed - most > audit.request.tolerance {
                    let currency = audited
                        .signed
                        .market
                        .currency_on(audited.history().cycle.period(bill.period).first_day());
                    let message =
                        format!("the monthly fee is {billed}, but may be at most {most}. {}", rise.in_words);
                    findings.push(Finding {
                        kind: Some(kind),
                        difference: Some(Difference { currency, amount: billed - most }),
                        cause: Some(PlainCause::RiseAboveInflation.name()),
                        ..Finding::new(check, Some(*rule), audited.name(), message)
                            .in_period(bill.period)
                            .comparing(most, billed)
                    });
                }
            }
        }
        Ok(findings)
    }
}

fn had_plan_before(audited: &AuditedAccount, rise: &ListedRise) -> bool {
    let moved_to_it = |(day, _, new): &(Day, String, String)| *new == rise.plan && *day >= rise.from;
    let came_on = audited.history().events.iter().find_map(|event| match &event.action {
        Action::Opening(opening) if opening.plan == rise.plan => {
            Some(opening.since.unwrap_or(event.at.day()))
        }
        Action::Activate(start) if start.plan == rise.plan => Some(event.at.day()),
        Action::ChangePlan(change) if change.plan == rise.plan => Some(event.at.day()),
        _ => None,
    });
    came_on.is_some_and(|day| day < rise.from) && !audited.moves.iter().any(moved_to_it)
}

/// If a fee is more than an indexation could have made it since `since`, the ceiling in words.
pub fn above_inflation(
    tariff: Tariff,
    day: Day,
    since: Day,
    fee: Money,
    currency: Currency,
) -> Option<String> {
    let clause = InflationClause::new(tariff, None)?;
    let listed_on = tariff.price_start(Price::MonthlyFee, day)?;
    // Only a fee that has had this year's rise shows that the system raises it.
    let old = tariff
        .price(Price::MonthlyFee, listed_on.plus_days(-1), currency)
        .filter(|_| listed_on.year() == day.year() && since < listed_on)?;
    let RiseVerdict::Unlawful { ceiling, .. } = clause.judge_rise(Rise::new(listed_on, old, fee), &[]) else {
        return None;
    };
    Some(format!("inflation allowed a rise of {}% from {old}, to {} at most", ceiling.percent, ceiling.fee))
}
