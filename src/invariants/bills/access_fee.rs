use crate::domain::LineKind;
use crate::invariants::range::Range;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};
use crate::spec::Price;

pub const INVARIANT: Invariant = Invariant {
    name: "access-fee-per-line",
    description: "The access fee is the listed one, for each postpaid line and its days of service.",
    why: "It is small, comes every month, and is seldom looked at.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    let contract = &case.contract;
    for month in case.months.iter().filter(|month| month.is_regular) {
        let knows_lines = !contract.has_unknown_members || month.tariff.terms.group.is_none();
        let Some(billed) = case.billed(month, LineKind::AccessFee).filter(|_| knows_lines) else { continue };
        let (mut due, mut charges) = (Range::default(), contract.pauses.len() as u64);
        for (tariff, first, last) in contract.plans_in(month.period) {
            let postpaid = contract.lines.iter().filter(|line| !line.prepaid);
            for (line, (first, last)) in
                postpaid.filter_map(|line| Some((line, line.days_within(first, last)?)))
            {
                let fee = month.listed(line.plan_beside(tariff), Price::AccessFee).unwrap_or_default();
                due += month.part(contract, fee, first, last);
                charges += 1;
            }
        }
        if billed.is_zero() && due.most.is_zero() {
            continue;
        }
        verdict.forbid(case.on_bill(month, due, charges * charges).broken_by(billed), |bound| {
            let side = if billed > bound { "at most" } else { "at least" };
            let message =
                format!("the access fee is {billed}, but the lines and days served come to {side} {bound}");
            let terms = month.tariff.terms;
            breach(terms.fees.access_rule.or(terms.general_rule), message).on_line(
                month,
                LineKind::AccessFee,
                bound,
                billed,
            )
        });
    }
}
