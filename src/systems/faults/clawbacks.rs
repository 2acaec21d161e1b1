//! Faults in handset benefits, and in paying them back.

use super::case::{billed, change, change_sum};
use super::{Case, Fault, Plant, edit, fault};
use crate::domain::{Action, Event, EventKind, LineKind, Money, Outcome};
use crate::spec::RuleKind;

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "instalments-all-equal",
        RuleKind::Money,
        "Rounds every instalment alike, so that they do not add up to the price.",
        Plant::Reading("instalment-remainder=equal-instalments"),
    ),
    fault(
        "reduction-without-direct-debit",
        RuleKind::Eligibility,
        "Grants the reduction for direct debit after the direct debit was cancelled.",
        Plant::History(|_, history| {
            let with_restart = |event: Event| {
                let restart = (event.action == Action::CancelDirectDebit).then(|| Event {
                    id: event.id.as_ref().map(|id| format!("{id}-again")),
                    ..Event::new(event.at, Action::StartDirectDebit)
                });
                [event].into_iter().chain(restart)
            };
            history.events = std::mem::take(&mut history.events).into_iter().flat_map(with_restart).collect();
        }),
    ),
    fault(
        "invoice-hides-discount",
        RuleKind::Notice,
        "Invoices a handset at its stand-alone price, with no discount shown.",
        Plant::Outcome(|case, outcome| {
            let requests = case.history.events.iter().filter(|event| event.is_decided());
            for (event, decision) in requests.zip(outcome.decisions.iter_mut().flatten()) {
                if let Action::BuyDevice(device) = &event.action {
                    decision.device_price = decision.device_price.map(|_| device.price);
                }
            }
        }),
    ),
    fault(
        "discount-clock",
        RuleKind::Money,
        "Counts a fee discount's months from the first signing, not from the offer that earned it.",
        Plant::Outcome(discount_clock),
    )
    .reported("https://github.com/polarsource/polar/issues/8714"),
    fault(
        "clawback-one-bill-late",
        RuleKind::Money,
        "Takes back the direct-debit reduction for one bill longer than it may.",
        Plant::Terms(|terms| edit(&mut terms.direct_debit, |debit| debit.cancelled_before.bills += 1)),
    ),
    fault(
        "clawback-never-lapses",
        RuleKind::Money,
        "Takes back the direct-debit reduction on leaving for twice as long as it may.",
        Plant::Terms(|terms| edit(&mut terms.direct_debit, |debit| debit.months *= 2)),
    ),
    fault(
        "clawback-twice",
        RuleKind::Money,
        "Takes back the direct-debit reduction again on the bill after the cancellation.",
        Plant::Outcome(|case, outcome| {
            if let Some(period) =
                case.accepted(EventKind::CancelDirectDebit).next().map(|event| case.bill_of(event.at.day()))
            {
                let paid = billed(case.right, period, LineKind::Clawback);
                change(outcome, period.next(), LineKind::Clawback, |sum| sum + paid);
            }
        }),
    ),
    fault(
        "clawback-missing",
        RuleKind::Money,
        "Never takes back the reduction when the direct debit is cancelled.",
        Plant::Terms(|terms| edit(&mut terms.direct_debit, |debit| debit.cancelled_before.bills = 0)),
    ),
    fault(
        "benefit-earned-too-slowly",
        RuleKind::Money,
        "Spreads a handset benefit over half as many months again, so that leaving costs too much of it.",
        Plant::Terms(|terms| {
            edit(&mut terms.devices.benefit, |benefit| benefit.months += benefit.months / 2)
        }),
    ),
    fault(
        "instalments-after-pay-off",
        RuleKind::Money,
        "Goes on billing the instalments of a handset that was paid off.",
        Plant::Outcome(|case, outcome| {
            let Some(paid) = case.accepted(EventKind::PayOffDevice).next() else { return };
            let Some(unpaid) = case.bill_without(|_, event| event.action == Action::PayOffDevice) else {
                return;
            };
            for bill in outcome.bills.iter_mut().filter(|bill| bill.period > case.bill_of(paid.at.day())) {
                let instalment = billed(&unpaid, bill.period, LineKind::Instalment);
                change_sum(bill, LineKind::Instalment, |_| instalment);
            }
        }),
    ),
    fault(
        "first-instalment-early",
        RuleKind::Money,
        "Bills the first instalment in the month of purchase where it is due a month later.",
        Plant::Terms(|terms| terms.devices.next_month_rule = None),
    ),
];

fn discount_clock(case: &Case, outcome: &mut Outcome) {
    let Some(signed) = case.start().map(|start| case.bill_of(start.at.day())) else { return };
    let Some(first) = case.right.bills.iter().find(|bill| bill.sum(LineKind::Discount) < Some(Money::ZERO))
    else {
        return;
    };
    let months = case
        .requests(true)
        .filter(|(_, event)| case.bill_of(event.at.day()) < first.period)
        .filter_map(|(_, event)| match &event.action {
            Action::Activate(activation) => Some(activation.offer.commitment_months),
            Action::Commit(offer) => Some(offer.commitment_months),
            Action::BuyDevice(device) => Some(device.offer.commitment_months),
            _ => None,
        });
    let Some(months) = months.filter(|&months| months > 0).last() else { return };
    for bill in outcome.bills.iter_mut().filter(|bill| bill.period > signed.plus(months.cast_signed())) {
        if case.tariff_on(bill.period.first_day()).is_some_and(|tariff| tariff.terms.fee_discount.is_some()) {
            change_sum(bill, LineKind::Discount, |_| Money::ZERO);
        }
    }
}
