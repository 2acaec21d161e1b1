//! Corners of late roaming records, and of data that has run out.

use std::collections::BTreeSet;

use super::story::{exit_day, granted, holder, line_of};
use super::{copy_onward, refuse};
use crate::domain::{Action, Event, EventKind, LineKind, Notice, NoticeKind, Outcome, Period};
use crate::spec::{RuleKind, option_id};
use crate::systems::faults::case::copy;
use crate::systems::faults::{Case, Fault, Plant, fault};

pub(in crate::systems::faults) const FAULTS: &[Fault] = &[
    fault(
        "roaming-after-exit-lost",
        RuleKind::Money,
        "Drops the holder's roaming records that arrive after the final bill.",
        Plant::Outcome(roaming_after_exit_lost),
    ),
    fault(
        "late-roaming-outside-minimum",
        RuleKind::Money,
        "Bills a late roaming charge on top of the minimum spend, without counting it toward it.",
        Plant::Outcome(late_roaming_outside_minimum),
    ),
    fault(
        "second-data-block-refused",
        RuleKind::Limit,
        "Grants a line only one further block of data in a period.",
        Plant::Outcome(second_data_block_refused),
    ),
    fault(
        "block-notice-despite-option",
        RuleKind::Notice,
        "Says that data is blocked although the line got more while it was slowed.",
        Plant::Outcome(block_notice_despite_option),
    ),
];

/// The period on whose bill a roaming record goes, if that is not its own.
fn late_period(case: &Case, event: &Event) -> Option<Period> {
    let usage = event.usage()?;
    let posted = case.period_of(usage.roaming.and(usage.posted)?);
    (posted > case.period_of(event.at.day())).then_some(posted)
}

fn roaming_after_exit_lost(case: &Case, outcome: &mut Outcome) {
    let Some(last) = exit_day(case).map(|day| case.period_of(day)) else { return };
    let is_lost = |event: &Event| {
        late_period(case, event).is_some_and(|posted| posted > last) && line_of(case, event) == holder(case)
    };
    if case.history.events.iter().any(is_lost) {
        let without = case.bill_without(|_, event| is_lost(event));
        copy_onward(case, outcome, without, last.next(), LineKind::Roaming);
    }
}

fn late_roaming_outside_minimum(case: &Case, outcome: &mut Outcome) {
    let has_minimum = |period: &Period| {
        case.tariff_on(period.last_day()).is_some_and(|it| it.terms.minimum_spend.is_some())
    };
    let periods: BTreeSet<Period> =
        case.history.events.iter().filter_map(|event| late_period(case, event)).filter(has_minimum).collect();
    if !periods.is_empty() {
        let without = case.bill_without(|_, event| late_period(case, event).is_some());
        for period in periods {
            copy(outcome, without.as_ref(), period.name(), &[LineKind::MinimumSpend]);
        }
    }
}

fn second_data_block_refused(case: &Case, outcome: &mut Outcome) {
    let mut served = BTreeSet::new();
    let mut refused = Vec::new();
    for (index, event) in case.requests(true) {
        let Action::AddOption { option } = &event.action else { continue };
        let blocks = case.tariff_on(event.at.day()).and_then(|tariff| tariff.terms.data_blocks.as_ref());
        if blocks.is_some_and(|blocks| blocks.option == option_id(option))
            && !served.insert((line_of(case, event), case.bill_of(event.at.day())))
        {
            refused.push(index);
        }
    }
    refuse(case, outcome, &refused);
}

fn block_notice_despite_option(case: &Case, outcome: &mut Outcome) {
    let Some(notices) = &mut outcome.notices else { return };
    for (bought, event) in granted(case, EventKind::AddOption) {
        let (line, period) = (line_of(case, event), case.period_of(event.at.day()));
        let is = |notice: &Notice, kind: NoticeKind| {
            notice.kind == kind && notice.line.as_deref() == Some(line) && period.contains(notice.at.day())
        };
        if !notices.iter().any(|notice| is(notice, NoticeKind::Throttled) && notice.at <= event.at) {
            continue;
        }
        let without = case.bill_without(|index, _| index == bought).and_then(|other| other.notices);
        let averted = without
            .into_iter()
            .flatten()
            .find(|notice| is(notice, NoticeKind::Blocked) && notice.at > event.at);
        if let Some(notice) = averted.filter(|notice| !notices.contains(notice)) {
            let place = notices.partition_point(|earlier| earlier.at <= notice.at);
            notices.insert(place, notice);
        }
    }
}
