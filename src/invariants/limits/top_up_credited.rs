use super::top_up_cap::surcharge;
use crate::domain::{Action, LineKind, Money, Payments};
use crate::invariants::facts::Month;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};
use crate::spec::UnpaidBillCount;

pub const INVARIANT: Invariant = Invariant {
    name: "top-up-credited",
    description: "A top-up that is billed reaches a prepaid account, and no automatic one is made with too many bills unpaid.",
    why: "Money must neither vanish between the two systems nor be lent to a debtor.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for month in case.months.iter().filter(|month| month.has_one_plan) {
        let (Some(prepaid), Some(accounts)) =
            (&month.tariff.terms.prepaid, month.bill.and_then(|bill| bill.prepaid.as_ref()))
        else {
            continue;
        };
        let credited: Money = accounts.iter().map(|account| account.credited).sum();
        if let Some((rules, billed)) = prepaid.billed_top_up.as_ref().zip(case.billed(month, LineKind::TopUp))
        {
            let least = billed - surcharge(month, rules).times(accounts.len() as u64);
            verdict.require(credited + case.evidence.tolerance >= least, || {
                breach(rules.rule, format!("top-ups of {billed} are billed, and {credited} is credited"))
                    .in_period(month.period.name())
                    .comparing(least, credited)
            });
        }
        let stop = prepaid.automatic_top_up.as_ref().and_then(|top_up| top_up.stops_at.as_ref());
        if let Some(stop) = stop.filter(|stop| unpaid_all_month(case, month) >= stop.bills.cast_signed()) {
            let in_month = case.contract.not_refused().filter(|request| request.period == month.period);
            let voucher = |action: &Action| {
                if let Action::TopUp { amount, .. } = action { *amount } else { Money::ZERO }
            };
            let vouchers: Money = in_month.map(|request| voucher(&request.event.action)).sum();
            verdict.require(credited <= vouchers + case.evidence.tolerance, || {
                breach(
                    stop.rule,
                    format!("an automatic top-up is made with {} or more bills unpaid", stop.bills),
                )
                .in_period(month.period.name())
                .comparing(vouchers, credited)
            });
        }
    }
}

/// The bills that count as unpaid from the month's first day to its last.
fn unpaid_all_month(case: &Case<'_>, month: &Month<'_>) -> i32 {
    if case.history.payments == Payments::OnTime {
        return 0;
    }
    let events = case.history.events.partition_point(|event| event.at.day() <= month.last_day);
    let issued = month.period.periods_since(case.contract.first_unpaid(case.history, month.last_day, events));
    issued - i32::from(month.tariff.readings.unpaid_bill_count == UnpaidBillCount::OverdueOnly)
}
