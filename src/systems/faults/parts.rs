//! Faults in rate tables, caps, rollover, blocks, discounts and rises. Each needs a tariff with that part.

use super::{Fault, Plant, edit, fault};
use crate::domain::{Action, Money, Service};
use crate::spec::{
    Allowance, DayKind, DrawOrder, Increment, Party, Rate, RateTable, Rollover, RuleKind, Tariff, Terms, When,
};

fn any_rate(tariff: Tariff<'_>, has: fn(&Rate) -> bool) -> bool {
    tariff.rate_table().rates.iter().any(has)
}

fn allowances(terms: &mut Terms) -> impl Iterator<Item = &mut Allowance> {
    terms.plans.iter_mut().flat_map(|plan| &mut plan.allowances)
}

fn has_rollover(tariff: Tariff<'_>) -> bool {
    tariff.plan.allowances.iter().any(|it| it.rollover.is_some())
}

fn has_table(tariff: Tariff<'_>) -> bool {
    !tariff.rate_table().is_empty()
}

/// Whether a prefix starts with a shorter one of the table.
fn is_nested(table: &RateTable, party: &Party) -> bool {
    let mut all = table.rates.iter().flat_map(|rate| &rate.selector.to);
    all.any(|(other, _)| matches!((party, other), (Party::Prefix(long), Party::Prefix(short)) if long != short && long.starts_with(*short)))
}

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "first-increment-throughout",
        RuleKind::Money,
        "Bills all of a call in steps of its first increment, so that 60/1 is 60/60.",
        Plant::Rates(|table| {
            for rate in &mut table.rates {
                if let Some(Increment::Seconds { first, next }) = &mut rate.increment {
                    *next = *first;
                }
            }
        }),
    )
    .needing(|tariff| {
        any_rate(
            tariff,
            |rate| matches!(rate.increment, Some(Increment::Seconds { first, next }) if first != next),
        )
    }),
    fault(
        "free-seconds-charged",
        RuleKind::Money,
        "Charges the seconds at the start of a call that are free.",
        Plant::Rates(|table| {
            table.rates.iter_mut().for_each(|rate| (rate.free_up_to, rate.free_first) = (0, 0))
        }),
    )
    .needing(|tariff| any_rate(tariff, |rate| rate.free_up_to + rate.free_first > 0)),
    fault(
        "shortest-prefix-wins",
        RuleKind::Money,
        "Prices a number by the shortest prefix that fits, not the longest.",
        Plant::Rates(|table| {
            let before = table.clone();
            table.rates.retain(|rate| {
                rate.selector.to.is_empty()
                    || !rate.selector.to.iter().all(|(party, _)| is_nested(&before, party))
            });
            table
                .rates
                .iter_mut()
                .for_each(|rate| rate.selector.to.retain(|(party, _)| !is_nested(&before, party)));
        }),
    )
    .needing(|tariff| {
        tariff
            .rate_table()
            .rates
            .iter()
            .flat_map(|rate| &rate.selector.to)
            .any(|(party, _)| is_nested(tariff.rate_table(), party))
    }),
    fault(
        "holiday-is-peak",
        RuleKind::Money,
        "Knows no public holidays when it picks a time band.",
        Plant::Rates(|table| {
            for band in table.rates.iter_mut().filter_map(|rate| rate.band.as_mut()) {
                band.hours.retain(|hours| hours.days != [DayKind::Holidays]);
                band.hours.iter_mut().for_each(|hours| hours.days.retain(|&kind| kind != DayKind::Holidays));
            }
        }),
    )
    .needing(|tariff| {
        any_rate(tariff, |rate| {
            rate.band.iter().flat_map(|band| &band.hours).any(|hours| hours.days.contains(&DayKind::Holidays))
        })
    }),
    fault(
        "band-in-utc",
        RuleKind::Money,
        "Picks a call's time band by the clock in UTC.",
        Plant::Record(|tariff, at, usage| {
            let shifted = tariff.market.zone.at(at.unix() - i64::from(at.offset()));
            if usage.service == Service::Call
                && shifted.day() == at.day()
                && any_rate(tariff, |rate| rate.band.is_some())
            {
                *at = shifted;
            }
        }),
    )
    .needing(|tariff| any_rate(tariff, |rate| rate.band.is_some())),
    fault(
        "pass-for-each-session",
        RuleKind::Money,
        "Charges a day pass again for each session.",
        Plant::Rates(|table| {
            table.rates.iter_mut().for_each(|rate| edit(&mut rate.pass, |pass| pass.hours = Some(0)))
        }),
    )
    .needing(|tariff| any_rate(tariff, |rate| rate.pass.is_some())),
    fault(
        "cap-ignored",
        RuleKind::Limit,
        "Goes on charging beyond the plan's cap.",
        Plant::Rates(|table| table.caps.clear()),
    )
    .needing(|tariff| !tariff.rate_table().caps.is_empty()),
    fault(
        "cap-warning-missing",
        RuleKind::Notice,
        "Sends no warning on the way to a cap.",
        Plant::Rates(|table| table.caps.iter_mut().for_each(|cap| cap.warn_at.clear())),
    )
    .needing(|tariff| tariff.rate_table().caps.iter().any(|cap| !cap.warn_at.is_empty())),
    fault(
        "own-cap-ignored",
        RuleKind::Limit,
        "Accepts a subscriber's own cap, and does not apply it.",
        Plant::History(|_, history| {
            for event in &mut history.events {
                if let Action::SetCap(cap) = &mut event.action {
                    cap.amount = None;
                }
            }
        }),
    )
    .needing(has_table),
    fault(
        "barred-service-charged",
        RuleKind::Limit,
        "Charges for a service that the subscriber has barred.",
        Plant::History(|_, history| {
            for event in &mut history.events {
                if let Action::BarService { barred, .. } = &mut event.action {
                    *barred = false;
                }
            }
        }),
    )
    .needing(has_table),
    fault(
        "rollover-lost",
        RuleKind::Limit,
        "Lets an allowance lapse that should roll over.",
        Plant::Terms(|terms| allowances(terms).for_each(|it| it.rollover = None)),
    )
    .needing(has_rollover),
    fault(
        "rollover-never-lapses",
        RuleKind::Limit,
        "Keeps what was carried over for good, and beyond its ceiling.",
        Plant::Terms(|terms| {
            allowances(terms).for_each(|it| {
                edit(&mut it.rollover, |rollover| {
                    (rollover.periods, rollover.ceiling) = (Rollover::FOR_GOOD, None)
                })
            })
        }),
    )
    .needing(has_rollover),
    fault(
        "rollover-in-wrong-order",
        RuleKind::Limit,
        "Draws on a period's own allowance and on what was carried over in the wrong order.",
        Plant::Terms(|terms| {
            let other = |order| {
                if order == DrawOrder::OwnFirst { DrawOrder::OldestFirst } else { DrawOrder::OwnFirst }
            };
            allowances(terms)
                .for_each(|it| edit(&mut it.rollover, |rollover| rollover.order = other(rollover.order)));
        }),
    )
    .needing(has_rollover),
    fault(
        "one-block-too-many",
        RuleKind::Money,
        "Sells one more automatic block than a period may have.",
        Plant::Terms(|terms| {
            let blocks = allowances(terms).filter_map(|it| it.then.as_mut()?.blocks.as_mut());
            blocks.for_each(|blocks| edit(&mut blocks.most, |most| *most = most.saturating_add(1)));
        }),
    )
    .needing(|tariff| {
        tariff.plan.allowances.iter().filter_map(Allowance::blocks).any(|blocks| blocks.most.is_some())
    }),
    fault(
        "discount-ends-early",
        RuleKind::Money,
        "Ends a plan's discount one period too soon.",
        Plant::Terms(|terms| {
            let discounts = terms.plans.iter_mut().flat_map(|plan| &mut plan.discounts);
            discounts.for_each(|discount| {
                edit(&mut discount.periods, |periods| *periods = periods.saturating_sub(1))
            });
        }),
    )
    .needing(|tariff| tariff.plan.discounts.iter().any(|it| it.periods > Some(0))),
    fault(
        "one-off-fee-twice",
        RuleKind::Money,
        "Puts a one-off fee on the next bill as well.",
        Plant::Terms(|terms| {
            for plan in &mut terms.plans {
                let mut again =
                    Vec::from_iter(plan.one_off.iter().filter(|it| it.amount > Money::ZERO).cloned());
                again.iter_mut().for_each(|it| it.period = it.period.saturating_add(1));
                plan.one_off.extend(again);
            }
        }),
    )
    .needing(|tariff| tariff.plan.one_off.iter().any(|it| it.amount > Money::ZERO)),
    fault(
        "rise-without-limits",
        RuleKind::Money,
        "Follows inflation below the floor and above the ceiling of a yearly rise.",
        Plant::Terms(|terms| {
            terms.rises.iter_mut().for_each(|rise| (rise.floor, rise.at_most) = (None, None))
        }),
    )
    .needing(|tariff| tariff.terms.rises.iter().any(|rise| rise.floor.or(rise.at_most).is_some())),
    fault(
        "rise-twice",
        RuleKind::Money,
        "Applies each rise twice.",
        Plant::Terms(|terms| terms.rises.extend_from_within(..)),
    )
    .needing(|tariff| !tariff.terms.rises.is_empty()),
    fault(
        "exit-share-ignored",
        RuleKind::Money,
        "Charges all the remaining fees where only a share of them is owed.",
        Plant::Terms(|terms| edit(&mut terms.exit_fee, |fee| fee.percent = None)),
    )
    .needing(|tariff| tariff.terms.exit_fee.as_ref().is_some_and(|fee| fee.percent.is_some())),
    fault(
        "move-up-waits",
        RuleKind::Transition,
        "Holds a move up back to the period's end where it should start at once.",
        Plant::Terms(|terms| edit(&mut terms.plan_change.up, |up| up.when = Some(When::PeriodEnd))),
    )
    .needing(|tariff| tariff.terms.plan_change.up.as_ref().is_some_and(|up| up.when == Some(When::AtOnce))),
];
