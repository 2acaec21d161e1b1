use super::roaming_as_priced::judge_months;
use crate::domain::{Money, Service};
use crate::invariants::facts::{Costs, cost};
use crate::invariants::{Case, Invariant, Judge, Verdict};
use crate::spec::Price;

pub const INVARIANT: Invariant = Invariant {
    name: "eea-as-at-home",
    description: "From the day on which the law says so, usage in the EEA costs no more than at home, and incoming calls there are free.",
    why: "Roaming prices are many times the home prices.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    judge_months(true, case, verdict);
}

/// What a record costs with no allowance left. `None` if a price is unknown.
pub(super) fn most_at_home(costs: Costs<'_, '_>) -> Option<Money> {
    let Costs { record, month, currency } = costs;
    let surcharge = month
        .tariff
        .price(Price::EeaSurchargeMb, record.at.day(), currency)
        .filter(|_| record.usage.service == Service::Data);
    let surcharge = cost(month.tariff, record.service, surcharge.unwrap_or_default(), record.units);
    Some(costs.length()?.most + surcharge + costs.most_in_setup() + costs.most_in_blocks()?)
}
