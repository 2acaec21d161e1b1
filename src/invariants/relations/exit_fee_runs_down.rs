use super::variant::with_fixed_ids;
use crate::domain::{Action, LineKind, Money};
use crate::invariants::facts::Exit;
use crate::invariants::{Case, Invariant, Judge, Rerun, Verdict, breach};

pub const INVARIANT: Invariant = Invariant {
    name: "exit-fee-runs-down",
    description: "Leaving a month later never costs a higher exit fee, unless the discounts or the fees have grown.",
    why: "Each month served pays off part of the commitment.",
    judge: Judge::Relation(judge),
};

fn judge(case: &Case<'_>, rerun: &mut Rerun<'_>, verdict: &mut Verdict<'_>) {
    let (Some(leaves), [exit]) = (case.contract.accepted().last(), case.contract.exits.as_slice()) else {
        return;
    };
    if !matches!(leaves.event.action, Action::Terminate { .. })
        || exit.day != leaves.day
        || may_grow(case, exit)
    {
        return;
    }
    let Some(sooner) = case.month(exit.period).and_then(|month| case.billed(month, LineKind::ExitFee)) else {
        return;
    };
    let day = exit.day.plus_months(1);
    let mut history = with_fixed_ids(case.history);
    history.events.truncate(leaves.index + 1);
    history.events[leaves.index].at = exit.tariff.market.zone.start_of(day);
    history.until = history.until.max(day);
    let Some(later) = rerun(&history)
        .and_then(|other| other.bill(history.cycle.period_of(day).name())?.sum(LineKind::ExitFee))
    else {
        return;
    };
    verdict.require(later <= sooner + case.evidence.tolerance + Money::from_cents(1), || {
        let rule = exit.commitment.signed_on.terms.exit_fee.as_ref().map(|fee| fee.rule);
        breach(rule, format!("leaving on {} costs {sooner}, and on {day} it costs {later}", exit.day))
            .in_period(exit.period.name())
            .comparing(sooner, later)
    });
}

/// Whether a month's delay can lawfully raise it.
fn may_grow(case: &Case<'_>, exit: &Exit<'_>) -> bool {
    let (day, market) = (exit.day, exit.tariff.market);
    let plans = [exit.tariff, exit.commitment.signed_on];
    exit.commitment.is_on_trial(day) || exit.commitment.is_from_opening
        || exit.next_tariff != exit.tariff
        || case.contract.discounted_since.is_some() || case.contract.has_plan_discounts()
        // Once its window closes, the direct-debit reduction is one of the discounts again.
        || !case.contract.repayments.is_empty()
        || case.contract.days_served(day, day) == 0
        || market.currency_on(exit.period.first_day()) != market.currency_on(day.plus_months(1))
|| case.contract.period_of(day.plus_months(1)) == exit.period
        || plans.iter().any(|plan| plan.terms.indexation.is_some() || !plan.terms.rises.is_empty() || plan.price_changes().any(|change| change > day))
}
