use crate::invariants::{Case, Invariant, Judge, Verdict, breach};

pub const INVARIANT: Invariant = Invariant {
    name: "currency-of-period",
    description: "A bill is in the currency of its period.",
    why: "The same figure is over seven times the money in euros that it is in kuna.",
    judge: Judge::Account(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    let Some((_, tariff)) = case.contract.plans.first() else { return };
    for (bill, given) in case.outcome.bills.iter().filter_map(|bill| Some((bill, bill.currency?))) {
        let period = case.history.cycle.period(bill.period);
        let due = tariff.market.currency_on(period.first_day());
        verdict.require(given == due, || {
            let terms = case.contract.tariff_on(period.last_day()).unwrap_or(*tariff).terms;
            breach(
                terms.fees.currency_rule.or(terms.general_rule),
                format!("the bill is in {given}, not {due}"),
            )
            .in_period(bill.period)
            .comparing(due, given)
        });
    }
}
