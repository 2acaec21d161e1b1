use crate::domain::{Action, Money};
use crate::invariants::facts::Request;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};

pub const INVARIANT: Invariant = Invariant {
    name: "budget-floor",
    description: "The handset budget never takes a price below the floor, and what it pays for leaves it.",
    why: "The budget is a fund, and a handset always costs something.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for request in case.contract.accepted() {
        let (Some(budget), Some((price, paid))) = (&request.tariff.terms.budget, prices(request)) else {
            continue;
        };
        let floor = request.tariff.stated(budget.lowest_price.amount, request.period.first_day()).min(price);
        verdict.require(paid >= floor, || {
            let message = format!("the handset costs {paid}, and the least it may cost is {floor}");
            case.about(request, breach(budget.lowest_price.rule, message)).comparing(floor, paid)
        });
    }
    for pair in case.months.windows(2) {
        let ([before, month], Some(budget)) = (pair, &pair[1].tariff.terms.budget) else { continue };
        let [Some(had), Some(left)] = [before, month].map(|month| month.bill?.budget_left) else { continue };
        let requests = case.contract.accepted().filter(|request| request.period == month.period);
        if requests.clone().any(may_add_budget) {
            continue;
        }
        let most = had - requests.filter_map(prices).map(|(price, paid)| price - paid).sum();
        verdict.require(left <= most + case.evidence.tolerance && left >= Money::ZERO, || {
            breach(
                budget.rule,
                format!("the budget was {had}, its purchases leave {most}, and it shows {left}"),
            )
            .in_period(month.period.name())
            .comparing(most, left)
        });
    }
}

/// A handset's stand-alone price, and what it cost.
fn prices(request: &Request<'_>) -> Option<(Money, Money)> {
    let Action::BuyDevice(purchase) = &request.event.action else { return None };
    Some((purchase.price, request.stated?.device_price?))
}

fn may_add_budget(request: &Request<'_>) -> bool {
    match &request.event.action {
        Action::BuyDevice(purchase) => purchase.offer.commitment_months > 0,
        action => matches!(action, Action::ChangePlan(_) | Action::Commit(_) | Action::Withdraw),
    }
}
