use crate::domain::{LineKind, Money, Share};
use crate::invariants::facts::{Handset, Month, in_currency_of};
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};
use crate::spec::InstalmentRemainder;

pub const INVARIANT: Invariant = Invariant {
    name: "instalments-within-price",
    description: "Instalments never run ahead of their schedule, or add up to more than was financed.",
    why: "No instalment is due twice.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    let handsets = &case.contract.handsets;
    let mut billed_so_far = [Money::ZERO; 2];
    for (month, count) in case.months.iter().zip(1u64..).filter(|_| !case.contract.has_unknown_past) {
        let Some(billed) = case.billed(month, LineKind::Instalment) else { continue };
        if billed.is_zero()
            && !handsets.iter().any(|it| it.purchase.instalments > 0 && it.bought <= month.last_day)
        {
            continue;
        }
        let opening = case.months[0].period;
        let is_converted = month.currency != case.months[0].currency;
        let earlier =
            in_currency_of(month.period, billed_so_far[0], opening, month.tariff) + billed_so_far[1];
        let due: Money = handsets.iter().map(|handset| due_through(handset, month)).sum();
        // Each bill may round up each handset's instalment, and its surcharge on another plan.
        let charges = handsets.iter().map(|it| 1 + u64::from(!it.purchase.benefit_on.is_empty())).sum();
        let slack = (case.evidence.tolerance + Money::from_cents(1).times(charges)).times(count);
        // And each instalment may be converted on its own, or the first may carry the odd cents of all.
        let carries_odd_cents = |it: &&Handset<'_>| {
            is_converted
                || it.arrived_in.is_some()
                || it.tariff.readings.instalment_remainder == InstalmentRemainder::First
        };
        let converted =
            handsets.iter().filter(carries_odd_cents).map(|it| u64::from(it.purchase.instalments)).sum();
        let holds = earlier + billed <= due + slack + Money::from_cents(1).times(converted);
        let most = (due - earlier).max(Money::ZERO);
        verdict.require(holds, || {
            let devices = &month.tariff.terms.devices;
            let rule = devices.next_month_rule.or(devices.benefit.as_ref().map(|it| it.instalments_due_rule));
            let message = format!(
                "instalments come to {} by now, and {} has fallen due",
                earlier + billed,
                due.to_cents()
            );
            breach(rule.or(month.tariff.terms.general_rule), message).on_line(
                month,
                LineKind::Instalment,
                most.to_cents(),
                billed,
            )
        });
        billed_so_far[usize::from(is_converted)] += if holds { billed } else { most };
    }
}

/// The most that one handset can have put on the bills up to and including a month's.
fn due_through(handset: &Handset<'_>, month: &Month<'_>) -> Money {
    let (purchase, devices) = (handset.purchase, &handset.tariff.terms.devices);
    let Ok(months) = u32::try_from(month.period.periods_since(handset.bought_in)) else {
        return Money::ZERO;
    };
    let count = match handset.due {
        Some(due) if due <= month.period => purchase.instalments,
        _ => purchase.instalments.min(months + u32::from(devices.next_month_rule.is_none())),
    };
    let floor = handset.tariff.terms.budget.as_ref().map_or(Money::ZERO, |budget| budget.lowest_price.amount);
    let financed = (purchase.price - purchase.benefit - handset.reduction).max(floor);
    let mut due = financed.share(Share::of(count, purchase.instalments));
    if let (Some(rules), Some(&least)) = (&devices.benefit, purchase.benefit_on.values().min()) {
        let surcharge = (purchase.benefit - least).max(Money::ZERO);
        due += surcharge.share(Share::of(rules.months.min(months + 1), rules.months));
    }
    in_currency_of(month.period, due, handset.bought_in, handset.tariff)
}
