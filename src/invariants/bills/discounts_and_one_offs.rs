use crate::domain::{Action, LineKind, Money, RuleId};
use crate::invariants::answers::Answer;
use crate::invariants::facts::{Month, after_discounts, direction_of};
use crate::invariants::range::Range;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};
use crate::spec::{OneOff, Price, Tariff};

pub const INVARIANT: Invariant = Invariant {
    name: "discounts-and-one-offs",
    description: "A plan's discounts are given in their periods and no others, and a one-off fee, a credit or the fee for a change of plan is billed once.",
    why: "Each depends on a count of periods, which is easily one off.",
    judge: Judge::Outcome(judge),
};

pub fn applies_to(tariff: Tariff<'_>) -> bool {
    tariff.plan.counts_periods() || tariff.terms.plan_change.goes_by_direction()
}

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    let contract = &case.contract;
    for month in case.months.iter().filter(|month| {
        month.is_regular && contract.plans_in(month.period).any(|(plan, ..)| applies_to(plan))
    }) {
        let first =
            contract.plans_in(month.period).find(|(_, first, last)| first <= last).map(|(plan, ..)| plan);
        let one_offs = |kind| {
            let due = first.iter().flat_map(|plan| plan.plan.one_off.iter().map(move |it| (plan, it)));
            let is_due = |it: &OneOff| it.kind() == kind && it.period == contract.number_of(month.period);
            Range::exactly(
                due.filter(|(_, it)| is_due(it))
                    .map(|(plan, it)| plan.stated_in(it.amount, month.currency))
                    .sum(),
            )
        };
        let plan = first.unwrap_or(month.tariff).plan;
        let rules: [Option<RuleId>; 2] =
            [plan.discounts.first().map(|it| it.rule), plan.one_off.first().map(|it| it.rule)];
        let kinds = [
            (LineKind::Discount, discounts(case, month), rules[0].or(rules[1])),
            (LineKind::Other, requested(case, month), rules[1]),
        ];
        for (kind, due, rule) in kinds {
            let Some((billed, due)) = case.billed(month, kind).zip(due) else { continue };
            let bounds = case.on_bill(month, due + one_offs(kind), 8 * contract.lines.len() as u64);
            // An operator's records may hold further discounts and charges.
            let is_unseen = |bound: &Money| {
                contract.has_unknown_past && (billed < *bound) == (kind == LineKind::Discount)
            };
            if !(billed.is_zero() && bounds.least.is_zero() && bounds.most.is_zero()) {
                verdict.forbid(bounds.broken_by(billed).filter(|bound| !is_unseen(bound)), |bound| {
                    let message = format!(
                        "`{kind}` comes to {billed} on the contract's bill {}, and the plan makes it {bound}",
                        contract.number_of(month.period)
                    );
                    breach(rule.or(month.tariff.terms.general_rule), message)
                        .on_line(month, kind, bound, billed)
                });
            }
        }
    }
}

/// As they stand on a bill, below zero. `None` if something else may be on that line.
fn discounts(case: &Case<'_>, month: &Month<'_>) -> Option<Range> {
    let contract = &case.contract;
    let has_others = contract.discounted_since.is_some()
        || contract.handsets.iter().any(|it| !it.purchase.benefit_on.is_empty());
    let mut sum = Range::default();
    for (tariff, first, last) in contract.plans_in(month.period).filter(|(_, first, last)| first <= last) {
        let is_per_line = tariff.terms.group.as_ref().is_some_and(|group| group.fee_per_line);
        if is_per_line && contract.has_unknown_members {
            return None;
        }
        let lines = contract.lines.iter().filter(|line| is_per_line && !line.prepaid);
        let lines = lines.filter_map(|line| Some((line.plan_beside(tariff), line.days_within(first, last)?)));
        for (plan, (first, last)) in lines
            .chain((!is_per_line).then_some((tariff, (first, last))))
            .filter(|(plan, _)| !plan.plan.discounts.is_empty())
        {
            let fee = month.listed(plan, Price::MonthlyFee).filter(|_| plan.terms.indexation.is_none())?;
            let taken = fee.map(|fee| {
                fee - after_discounts(plan, fee, contract.number_of(month.period), month.currency)
            });
            sum += month.part(contract, taken, first, last);
        }
    }
    (!has_others).then_some(Range { least: -sum.most, most: -sum.least })
}

/// What the month's requests cost under `other`.
fn requested(case: &Case<'_>, month: &Month<'_>) -> Option<Range> {
    let mut sum = Range::default();
    for request in case.contract.not_refused().filter(|request| request.period == month.period) {
        let amount = match (&request.event.action, request.target) {
            (Action::Charge { amount }, _) => *amount,
            (Action::ChangePlan(_), Some(to)) if !request.keeps_plan() => {
                let fee = direction_of(request.tariff, to, request.day).and_then(|direction| direction.fee);
                request.tariff.stated_in(fee.unwrap_or_default(), month.currency)
            }
            (Action::Withdraw, _) => return None,
            _ => continue,
        };
        let is_sure = request.answer == Answer::Accepted && request.is_judged();
        sum += Range::exactly(amount).or(Range::exactly(if is_sure { amount } else { Money::ZERO }));
    }
    Some(sum)
}
