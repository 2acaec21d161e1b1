use crate::domain::{Action, LineKind, Money};
use crate::invariants::facts::Month;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};
use crate::spec::{BilledTopUp, TopUpAmount, TopUpCapScope};

pub const INVARIANT: Invariant = Invariant {
    name: "top-up-cap",
    description: "The top-ups of a period, the fixed one included, stay within the cap.",
    why: "The cap keeps a child's phone from running up the family's bill.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for month in case.months.iter().filter(|month| month.has_one_plan && !case.contract.has_unknown_members) {
        let Some(rules) = month.tariff.terms.prepaid.as_ref().and_then(|it| it.billed_top_up.as_ref()) else {
            continue;
        };
        let findings_before = verdict.breaches();
        judge_requests(case, month, rules, verdict);
        let members = members(case, month);
        if let Some(billed) = case.billed(month, LineKind::TopUp).filter(|_| {
            members > 0 && !case.contract.has_unknown_past && verdict.breaches() == findings_before
        }) {
            let stated = |amount| month.tariff.stated(amount, month.first_day);
            let per_member = month.tariff.readings.top_up_cap_scope == TopUpCapScope::PerMember;
            let fixed = rules.disputed.as_ref().map_or(rules.amount, |other| other.amount.max(rules.amount));
            // A fixed top-up is made whatever the cap, and may cost more than it credits.
            let most = match per_member {
                true => (stated(rules.cap.amount) + surcharge(month, rules)).times(members),
                false => stated(rules.cap.amount) + stated(fixed).times(members),
            };
            verdict.require(billed <= most + case.evidence.tolerance, || {
                breach(rules.cap.rule, format!("top-ups come to {billed}, and the cap allows {most}"))
                    .on_line(month, LineKind::TopUp, most, billed)
            });
        }
    }
}

fn judge_requests(case: &Case<'_>, month: &Month<'_>, rules: &BilledTopUp, verdict: &mut Verdict<'_>) {
    let readings = month.tariff.readings;
    let per_member = readings.top_up_cap_scope == TopUpCapScope::PerMember;
    let disputed = rules.disputed.as_ref().filter(|_| readings.top_up_amount == TopUpAmount::Disputed);
    let [fixed, cap] = [disputed.map_or(rules.amount, |it| it.amount), rules.cap.amount]
        .map(|it| month.tariff.stated(it, month.first_day));
    let in_month =
        case.contract.accepted().filter(|request| (month.first_day..=month.last_day).contains(&request.day));
    let top_ups = in_month.filter_map(|request| match request.event.action {
        Action::TopUp { amount, .. } => Some((request, amount)),
        _ => None,
    });
    for (request, _) in top_ups.clone().filter(|(request, _)| request.is_judged()) {
        let counted = top_ups
            .clone()
            .filter(|(it, _)| it.index <= request.index && (!per_member || it.line == request.line));
        let members = if per_member { 1 } else { request.prepaid };
        let sum = fixed.times(members.into()) + counted.map(|(_, amount)| amount).sum();
        verdict.require(sum <= cap, || {
            case.wrongly_accepted(
                request,
                rules.cap.rule,
                &format!("it takes the period's top-ups to {sum}, over the cap of {cap}"),
            )
        });
    }
}

fn members(case: &Case<'_>, month: &Month<'_>) -> u64 {
    let lines = case.contract.lines.iter();
    lines.filter(|line| line.prepaid && line.days_within(month.first_day, month.last_day).is_some()).count()
        as u64
}

/// What a fixed top-up costs beyond what it credits.
pub(super) fn surcharge(month: &Month<'_>, rules: &BilledTopUp) -> Money {
    let disputed =
        rules.disputed.as_ref().filter(|_| month.tariff.readings.top_up_amount == TopUpAmount::PayDisputed);
    let stated = |amount| month.tariff.stated(amount, month.first_day);
    disputed.map_or(Money::ZERO, |disputed| stated(disputed.amount) - stated(rules.amount))
}
