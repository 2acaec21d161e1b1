//! Faults in accounts with several lines.

use super::case::{change_sum, copy};
use super::{Case, Fault, Plant, edit, fault};
use crate::domain::{Action, DEFAULT_LINE, Destination, Event, EventKind, LineKind, Money, Outcome, Service};
use crate::spec::{LineLimit, RuleKind, Terms};

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "pool-ignored",
        RuleKind::Money,
        "Counts only the holder's usage toward a shared minimum spend.",
        Plant::Outcome(pool_ignored),
    )
    .reported("https://github.com/cgrates/cgrates/issues/5284"),
    fault(
        "top-up-lost",
        RuleKind::Money,
        "Bills a top-up and credits nothing.",
        Plant::Outcome(|_, outcome| {
            for bill in outcome.bills.iter_mut().filter(|bill| bill.sum(LineKind::TopUp) > Some(Money::ZERO)) {
                bill.prepaid.iter_mut().flatten().for_each(|account| account.credited = Money::ZERO);
            }
        }),
    )
    .reported("https://www.itpro.com/public-sector/27466/vodafone-fined-46m-for-failing-to-top-up-pay-as-you-go-customers"),
    fault(
        "top-up-cap-excludes-fixed",
        RuleKind::Limit,
        "Leaves the fixed monthly top-up out of the cap on top-ups.",
        Plant::Terms(|terms| {
            edit(&mut terms.prepaid, |prepaid| edit(&mut prepaid.billed_top_up, |top_up| top_up.cap.amount += top_up.amount));
        }),
    ),
    fault(
        "top-up-despite-debt",
        RuleKind::Limit,
        "Keeps up the automatic top-up however many bills are unpaid.",
        Plant::Terms(|terms| {
            edit(&mut terms.prepaid, |prepaid| edit(&mut prepaid.automatic_top_up, |top_up| top_up.stops_at = None));
        }),
    ),
    fault(
        "holder-not-counted",
        RuleKind::Limit,
        "Leaves the holder out of the count of postpaid lines, and so admits one too many.",
        Plant::Terms(|terms| limits(terms).for_each(|limit| limit.postpaid += 1)),
    ),
    fault(
        "prepaid-limit-off-by-one",
        RuleKind::Limit,
        "Admits one prepaid member too many.",
        Plant::Terms(|terms| limits(terms).for_each(|limit| limit.prepaid += 1)),
    ),
    fault(
        "prepaid-outnumber-postpaid",
        RuleKind::Limit,
        "Lets prepaid members outnumber postpaid lines.",
        Plant::Terms(|terms| edit(&mut terms.group, |group| group.prepaid_ratio_rule = None)),
    ),
    fault(
        "member-wait-skipped",
        RuleKind::Eligibility,
        "Admits a member without the paid bills that its old plan requires.",
        Plant::Terms(|terms| edit(&mut terms.group, |group| group.member_waits.clear())),
    ),
    fault(
        "family-of-one",
        RuleKind::Limit,
        "Keeps a family plan going with a single postpaid line.",
        Plant::Terms(|terms| edit(&mut terms.group, |group| edit(&mut group.minimum, |least| least.postpaid = 1))),
    ),
    fault("leaver-takes-debts-away", RuleKind::Money, "Bills no more instalments once a line has left its group.",
  Plant::Outcome(|case, outcome| forgive_after(case, outcome, LineKind::Instalment, 1))),
fault("leaver-exits-free", RuleKind::Money, "Forgets the commitments when a line leaves or a group dissolves.",
  Plant::Outcome(|case, outcome| forgive_after(case, outcome, LineKind::ExitFee, 0))),
fault("joiner-takes-group-plan", RuleKind::Money, "Puts a line that joins a group bill on the holder's plan.",
  Plant::History(|case, history| {
    for event in &mut history.events {
        let pays_own_fee = case.tariff_on(event.at.day()).and_then(|it| it.terms.group.as_ref()).is_some_and(|it| it.fee_per_line && it.forming.is_none());
        if let (Action::AddMember(joining), true) = (&mut event.action, pays_own_fee) { joining.from_plan = None; }
    }
  })),
fault("new-offer-wipes-commitment", RuleKind::Money, "Lets a new commitment cancel the one that is running, discounts and all.",
  Plant::Outcome(|case, outcome| {
    let signs = |event: &Event| matches!(&event.action, Action::BuyDevice(it) if it.offer.commitment_months > 0);
    let Some(end) = case.end().filter(|_| case.accepted(EventKind::BuyDevice).any(signs)) else { return };
    let without_first = case.bill_altered(|history| {
        if let Some(Action::Activate(first)) = history.events.first_mut().map(|event| &mut event.action) { first.offer.discount = Money::ZERO; }
    });
    copy(outcome, without_first.as_ref(), case.bill_of(end.at.day()), &[LineKind::ExitFee]);
  })),
fault( "group-calls-charged",
        RuleKind::Money,
        "Rates calls within the group as calls to other networks.",
        Plant::Record(|_, _, usage| {
            if usage.service == Service::Call && usage.to == Destination::Group {
                usage.to = Destination::National;
            }
        }),
    ),
    fault(
        "budget-floor-missing",
        RuleKind::Limit,
        "Lets the handset budget take a price below the least it may be.",
        Plant::Terms(|terms| edit(&mut terms.budget, |budget| budget.lowest_price.amount = Money::ZERO)),
    ),
    fault(
        "budget-not-drawn",
        RuleKind::Limit,
        "Goes on showing the handset budget that was there before a purchase.",
        Plant::Outcome(|case, outcome| {
            let unspent = case.bill_altered(|history| {
                for event in &mut history.events {
                    if let Action::BuyDevice(device) = &mut event.action {
                        (device.benefit, device.use_budget) = (Money::ZERO, false);
                    }
                }
            });
            for (bill, other) in outcome.bills.iter_mut().zip(unspent.iter().flat_map(|unspent| &unspent.bills)) {
                bill.budget_left = bill.budget_left.and(other.budget_left.or(bill.budget_left));
            }
        }),
    ),
];

/// Takes one kind of charge off the bills from so many periods after the first line's leaving.
fn forgive_after(case: &Case, outcome: &mut Outcome, kind: LineKind, periods: i32) {
    let Some(left) = case.accepted(EventKind::RemoveMember).next() else { return };
    let first = case.period_of(left.at.day()).plus(periods).name();
    outcome
        .bills
        .iter_mut()
        .filter(|bill| bill.period >= first)
        .for_each(|bill| change_sum(bill, kind, |_| Money::ZERO));
}

fn limits(terms: &mut Terms) -> impl Iterator<Item = &mut LineLimit> {
    terms.plans.iter_mut().filter_map(|plan| plan.lines.as_mut())
}

fn pool_ignored(case: &Case, outcome: &mut Outcome) {
    let holder = case.start().and_then(|start| start.line.as_deref()).unwrap_or(DEFAULT_LINE);
    let is_members =
        |event: &Event| event.usage().is_some() && event.line.as_deref().is_some_and(|line| line != holder);
    let holder_alone = case.bill_without(|_, event| is_members(event));
    for bill in &case.right.bills {
        copy(outcome, holder_alone.as_ref(), bill.period, &[LineKind::MinimumSpend]);
    }
}
