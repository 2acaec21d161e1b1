use crate::domain::{Action, Money};
use crate::invariants::verdict::breach;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "handset-invoice",
    description: "Where the terms promise it, a handset's invoice is lower than its stand-alone price by exactly the discount granted.",
    why: "What is paid back on leaving rests on that discount.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for request in case.contract.granted() {
        let (Action::BuyDevice(purchase), terms) = (&request.event.action, request.tariff.terms) else {
            continue;
        };
        let rule = terms.devices.benefit.as_ref().and_then(|rules| rules.invoice_rule);
        let Some((rule, invoiced)) = rule.zip(request.stated.and_then(|it| it.device_price)) else {
            continue;
        };
        let debit = terms.direct_debit.as_ref().filter(|_| purchase.offer.direct_debit_discount);
        let reduction =
            debit.map_or(Money::ZERO, |it| request.tariff.stated(it.amount, request.period.first_day()));
        let (granted, shown) =
            ((purchase.benefit + reduction).min(purchase.price), purchase.price - invoiced);
        verdict.require((granted - shown).abs() <= case.evidence.tolerance, || {
            let message = format!("the invoice shows a discount of {shown}, but {granted} was granted");
            case.about(request, breach(rule, message)).comparing(granted, shown)
        });
    }
}
