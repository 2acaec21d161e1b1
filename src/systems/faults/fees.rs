//! Faults in recurring fees, minimum spend, tax, currency and totals.

use rust_decimal::Decimal;

use super::case::{billed, change, change_sum, copy};
use super::{Case, Fault, Plant, fault};
use crate::domain::{Action, Destination, EventKind, History, LineKind, Money, Outcome, Service, Share};
use crate::spec::{RuleKind, Tariff};

/// What a plan costs before any usage.
const VALUE: [LineKind; 2] = [LineKind::MonthlyFee, LineKind::MinimumSpend];

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "short-divisor",
        RuleKind::Money,
        "Divides a first part month by its own length, and so bills it in full.",
        Plant::Outcome(|case, outcome| bill_first_period_whole(case, outcome, &VALUE)),
    )
    .reported("https://github.com/getlago/lago-api/pull/6194"),
    fault(
        "february-divisor",
        RuleKind::Money,
        "Divides a part of February by 31 days.",
        Plant::Outcome(february_divisor),
    )
    .reported("https://github.com/microsoft/BCApps/issues/5718"),
    fault(
        "billed-after-end",
        RuleKind::Money,
        "Bills the rest of the month in which the contract ended.",
        Plant::History(billed_after_end),
    )
    .reported("https://businessplus.ie/news/vodafone-ireland-refund/"),
    fault(
        "final-bill-twice",
        RuleKind::Money,
        "Repeats the previous bill's fee on the final bill.",
        Plant::Outcome(|case, outcome| {
            if let Some(last) = case.end().map(|end| case.bill_of(end.at.day())) {
                let repeated = billed(case.right, last.plus(-1), LineKind::MonthlyFee);
                change(outcome, last, LineKind::MonthlyFee, |fee| fee + repeated);
            }
        }),
    )
    .reported("https://ofcom.org.uk/phones-and-broadband/bills-and-charges/ofcom-fines-o2-for-overcharging"),
    fault(
        "billed-while-suspended",
        RuleKind::Money,
        "Goes on billing fees while the contract is suspended.",
        Plant::Outcome(|case, outcome| {
            let running =
                case.bill_without(|_, event| matches!(event.action, Action::Suspend | Action::Resume));
            case.right.bills.iter().for_each(|bill| copy(outcome, running.as_ref(), bill.period, &VALUE));
        }),
    ),
    fault(
        "idle-no-minimum",
        RuleKind::Money,
        "Skips the minimum spend in a month without usage.",
        Plant::Outcome(|case, outcome| {
            for bill in outcome.bills.iter_mut().filter(|bill| case.usage_in(bill.period).next().is_none()) {
                change_sum(bill, LineKind::MinimumSpend, |_| Money::ZERO);
            }
        }),
    )
    .reported("https://github.com/flexprice/flexprice/pull/1824"),
    fault(
        "premium-counts-to-minimum",
        RuleKind::Money,
        "Counts premium-rate usage toward the minimum spend.",
        Plant::Outcome(premium_counts),
    ),
    fault(
        "setup-overwrites-access-fee",
        RuleKind::Money,
        "Writes the set-up fees over the access fee, so that a first call lowers the bill.",
        Plant::Outcome(|_, outcome| {
            for bill in
                outcome.bills.iter_mut().filter(|bill| bill.sum(LineKind::CallSetup) > Some(Money::ZERO))
            {
                change_sum(bill, LineKind::AccessFee, |_| Money::ZERO);
            }
        }),
    ),
    fault(
        "access-fee-never-split",
        RuleKind::Money,
        "Bills the access fee in full for a first part period.",
        Plant::Outcome(|case, outcome| bill_first_period_whole(case, outcome, &[LineKind::AccessFee])),
    ),
    fault(
        "vat-per-line",
        RuleKind::Money,
        "Keeps each line net of VAT to the cent, and adds VAT rounded line by line.",
        Plant::Outcome(vat_per_line),
    )
    .reported("https://github.com/getlago/lago-api/pull/821"),
    fault(
        "floating-kuna",
        RuleKind::Money,
        "Converts fees to the new currency at a market rate, not the fixed one.",
        Plant::Outcome(floating_rate),
    )
    .reported("https://github.com/Formicka/exchangerate.host/issues/199"),
    fault(
        "old-currency-kept",
        RuleKind::Money,
        "Labels the first bill after a changeover with the old currency.",
        Plant::Outcome(|case, outcome| {
            for (bill, before) in outcome.bills.iter_mut().skip(1).zip(&case.right.bills) {
                bill.currency = before.currency;
            }
        }),
    ),
    fault(
        "discount-not-in-total",
        RuleKind::Money,
        "Shows a discount on the bill and leaves it out of the total.",
        Plant::Outcome(|_, outcome| {
            for bill in &mut outcome.bills {
                bill.total -= bill.sum(LineKind::Discount).unwrap_or_default();
            }
        }),
    ),
];

fn bill_first_period_whole(case: &Case, outcome: &mut Outcome, kinds: &[LineKind]) {
    let Some(start) = case.start().map(|start| start.at) else { return };
    let Some(tariff) = case.tariff_on(start.day()) else { return };
    let from_the_first = case.bill_altered(|history| {
        history.events[0].at = tariff.market.zone.start_of(case.period_of(start.day()).first_day());
    });
    let has_bill = |other: &&Outcome| other.bill(case.bill_of(start.day())).is_some();
    copy(outcome, from_the_first.as_ref().filter(has_bill), case.bill_of(start.day()), kinds);
}

fn february_divisor(case: &Case, outcome: &mut Outcome) {
    let joined =
        case.start().map(|start| start.at.day()).filter(|day| *day > case.period_of(*day).first_day());
    let left = case.end().map(|end| end.at.day()).filter(|day| *day < case.period_of(*day).last_day());
    let is_part = |period| [joined, left].iter().flatten().any(|day| case.bill_of(*day) == period);
    for bill in outcome.bills.iter_mut().filter(|bill| bill.period.month() == 2 && is_part(bill.period)) {
        let period = case.history.cycle.period(bill.period);
        let fee = case.value_on(left.map_or(period.last_day(), |day| day.min(period.last_day())));
        // The right amount has been rounded, so the fee is divided anew where it shows its days.
        let divided = |sum: Money| {
            let is_share = |&days: &u32| {
                fee.is_some_and(|fee| fee.share(Share::of(days, period.days())).to_cents() == sum)
            };
            let anew = (1..period.days())
                .find(is_share)
                .zip(fee)
                .map(|(days, fee)| fee.share(Share::of(days, 31u8)));
            anew.unwrap_or(sum.share(Share::of(period.days(), 31u8)))
        };
        VALUE.into_iter().for_each(|kind| change_sum(bill, kind, divided));
    }
}

fn billed_after_end(case: &Case, history: &mut History) {
    for event in history.events.iter_mut().filter(|event| event.action.kind() == EventKind::Terminate) {
        if let Some(tariff) = case.tariff_on(event.at.day()) {
            event.at = event.at.max(tariff.market.zone.start_of(case.period_of(event.at.day()).last_day()));
        }
    }
}

fn premium_counts(case: &Case, outcome: &mut Outcome) {
    let Some(ordinary) = case.bill_without(|_, event| {
        event.usage().is_some_and(|usage| usage.to == Destination::Premium && usage.service != Service::Data)
    }) else {
        return;
    };
    for (bill, without) in outcome.bills.iter_mut().zip(&ordinary.bills) {
        let premium = bill.total - without.total;
        change_sum(bill, LineKind::MinimumSpend, |shortfall| shortfall - premium.min(shortfall));
    }
}

fn vat_per_line(case: &Case, outcome: &mut Outcome) {
    let Some(&(_, tariff)) = case.plans().first() else { return };
    for bill in &mut outcome.bills {
        let Some(vat) = tariff.market.vat_on(bill.period.last_day()) else { continue };
        let net = |gross: Money| gross.decimal() * Decimal::ONE_HUNDRED / (Decimal::ONE_HUNDRED + vat.0);
        for kind in LineKind::ALL {
            change_sum(bill, kind, |gross| Money::from_decimal(net(gross)).to_cents().raised_by(vat));
        }
    }
}

/// The market rate drifts by a hundredth of a percent a month.
fn floating_rate(case: &Case, outcome: &mut Outcome) {
    for bill in &mut outcome.bills {
        let is_converted = |tariff: Tariff| {
            bill.currency != Some(tariff.market.currency) && bill.currency != Some(tariff.terms.currency)
        };
        if case.tariff_on(bill.period.last_day()).is_some_and(is_converted) {
            let drift = Share::of(10_000 + bill.period.month(), 10_000u32);
            change_sum(bill, LineKind::MonthlyFee, |fee| fee.share(drift));
        }
    }
}
