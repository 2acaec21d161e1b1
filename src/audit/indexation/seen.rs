//! The monthly fees that an account's bills show for whole periods.

use std::collections::BTreeMap;

use crate::audit::Audit;
use crate::audit::account::AuditedAccount;
use crate::audit::documents::{IssuedBill, IssuedLine};
use crate::audit::evidence::Extent;
use crate::domain::{Action, Bill, Currency, Day, LineKind, Money, Share};
use crate::engine::Options;
use crate::import::{Gross, same_number};
use crate::spec::Price;

/// What one line paid for a whole period on one plan.
#[derive(Clone)]
pub struct SeenFee {
    pub(super) plan: String,
    pub(super) account: String,
    /// The period's first day.
    pub(super) day: Day,
    pub(super) currency: Currency,
    pub(super) listed: Money,
    pub(super) billed: Gross,
    /// It was worked out from a bare total, where an error in usage would look the same.
    pub(super) is_from_total: bool,
}

impl Audit<'_> {
    /// An account whose history has its own indexations or inflation says nothing about the others'.
    pub(in crate::audit) fn fees_seen(&self, audited: &AuditedAccount) -> Vec<SeenFee> {
        let (history, evidence) = (audited.history(), &audited.evidence);
        let is_own = history.cpi.is_some()
            || history.events.iter().any(|it| matches!(it.action, Action::IndexPrices { .. }));
        let Some(billed) = (!is_own).then(|| audited.bill(self.catalog, Options::default()).ok()).flatten()
        else {
            return Vec::new();
        };
        let plans = audited.plans().filter_map(|plan| self.catalog.plan(plan).ok());
        let plans = Vec::from_iter(plans.filter(|plan| plan.terms.indexation.is_some()));
        let lines = audited.line_count();
        let mut seen = Vec::new();
        for due in &billed.outcome.bills {
            let (period, documents) = (history.cycle.period(due.period), audited.documents());
            let [issued] = documents.of_period(period) else { continue };
            // A wrong VAT would look like a rise.
            let adds_up = documents.arithmetic.iter().flatten().all(|it| it.period != Some(due.period));
            if !(adds_up && due.currency == Some(issued.currency) && evidence.audits_bill(period)) {
                continue;
            }
            let (day, currency) = (period.first_day(), issued.currency);
            let listed =
                plans.iter().filter_map(|&plan| Some((plan, plan.price(Price::MonthlyFee, day, currency)?)));
            let is_from_total =
                issued.lines.is_none() && !(evidence.is_whole_outcome || evidence.is_taken_for_idle(period));
            for (owed, sum) in fees_of(audited, due, issued) {
                let mut multiples =
                    listed.clone().flat_map(|(plan, fee)| (1..=lines).map(move |n| (plan, fee, n)));
                let Some((plan, listed, lines)) = multiples.find(|(_, fee, n)| fee.times(*n) == owed) else {
                    continue;
                };
                let billed = Gross { amount: sum.amount.share(Share::of(1u32, lines)), ..sum };
                let (plan, account) = (plan.plan.id.clone(), audited.name().to_owned());
                seen.push(SeenFee { plan, account, day, currency, listed, billed, is_from_total });
            }
        }
        seen
    }
}

/// The fee that is due and the one that was billed: of each subscription, where both bills name it.
fn fees_of(audited: &AuditedAccount, due: &Bill, issued: &IssuedBill) -> Vec<(Money, Gross)> {
    let (evidence, period) = (&audited.evidence, issued.period);
    let owed = due.sum(LineKind::MonthlyFee).unwrap_or_default();
    let Some(lines) = &issued.lines else {
        let is_known =
            evidence.usage_behind_total(period) == Extent::Whole || evidence.is_taken_for_idle(period);
        let rest = Gross { amount: issued.total.amount - (due.total - owed), ..issued.total };
        return Vec::from_iter(is_known.then_some((owed, rest)));
    };
    let fees = || lines.iter().filter(|it| it.kind == Some(LineKind::MonthlyFee));
    let sum = |is_taken: &dyn Fn(&&IssuedLine) -> bool| {
        let mut sum = Gross::default();
        fees().filter(is_taken).for_each(|it| sum += it.gross);
        sum
    };
    if !(audited.timeline.has_several_subscriptions && fees().all(|it| it.number.is_some())) {
        return vec![(owed, sum(&|_| true))];
    }
    let mut by_line = BTreeMap::<&str, Money>::new();
    for fee in due.lines.iter().flatten().filter(|it| it.kind == LineKind::MonthlyFee) {
        *by_line.entry(fee.line.as_deref().unwrap_or_default()).or_default() += fee.amount;
    }
    let is_of = |line, it: &IssuedLine| {
        it.number.as_deref().is_some_and(|it| same_number(audited.signed.market, line, it))
    };
    let pairs = by_line.into_iter().map(|(line, owed)| (owed, sum(&|it| is_of(line, it))));
    pairs.filter(|(_, billed)| !billed.amount.is_zero()).collect()
}
