//! The ways to make a history smaller. Each makes it strictly simpler, so shrinking ends.

use std::ops::Range;

use super::{fields, subscriptions};
use crate::domain::{Action, Cycle, Day, Event, History, Moment, Payments, Usage, Zone};
use crate::generate::further_starts;
use crate::spec::{Catalog, Tariff};

const NOON: u32 = 12 * 3600;

pub enum Edit {
    Drop(Range<usize>),
    DropUsage,
    DropRequests,
    PayOnTime,
    CalendarMonths,
    /// Bills every period, and has every request judged.
    JudgeAll,
    /// Puts an activation in the place of an opening.
    Activate(usize),
    /// Drops the subscription that starts at this index, or keeps it alone.
    DropSubscription(usize),
    KeepSubscription(usize),
    /// Drops a joining line with all its events.
    DropLine(String),
    /// Ends the history on this day.
    Until(Day),
    /// Opens the account on this plan, and drops the events up to the given index.
    StartOn(String, usize),
    /// Adds a record to the one before it, as far as a cap allows.
    Merge(usize, u64),
    /// Moves the commitment of a later event to the activation.
    SignAtStart(usize),
    /// Moves a run of events by whole months.
    Shift(Range<usize>, i32),
    Move(usize, Moment),
    Replace(usize, Action),
    OnLead(usize),
    PlainNames,
    /// Drops one invented rate, or all.
    DropRate(Option<usize>),
}

pub fn first_tariff<'c>(catalog: &'c Catalog, history: &History) -> Option<Tariff<'c>> {
    catalog.plan(history.events.first()?.action.starting_plan()?).ok()
}

/// Those that promise the most come first.
pub fn all(catalog: &Catalog, plans: &[Tariff<'_>], history: &History) -> Vec<Edit> {
    let Some(tariff) = first_tariff(catalog, history) else { return Vec::new() };
    let (events, count) = (&history.events, history.events.len());
    let mut edits = vec![Edit::Drop(1..count), Edit::DropUsage, Edit::DropRequests, Edit::PayOnTime];
    edits.extend([Edit::CalendarMonths, Edit::JudgeAll]);
    for (index, _) in further_starts(history) {
        edits.extend([Edit::DropSubscription(index), Edit::KeepSubscription(index)]);
    }
    let (first, last) = (events[0].at.day(), events[count - 1].at.day());
    let first_period = history.cycle.period_of(first);
    let months = history.cycle.period_of(history.until).periods_since(first_period);
    let ends = [0, months / 2, months - 1].map(|months| first_period.plus(months.max(0)).last_day());
    edits.extend([last].into_iter().chain(ends).filter(|&day| day < history.until).map(Edit::Until));
    for (index, event) in events.iter().enumerate().rev() {
        match &event.action {
            Action::ChangePlan(change) => edits.push(Edit::StartOn(change.plan.clone(), index)),
            Action::Opening(_) => edits.push(Edit::Activate(index)),
            Action::AddMember(_) => edits.extend(event.line.clone().map(Edit::DropLine)),
            _ => {}
        }
    }
    let earlier =
        plans.iter().filter(|plan| plan.shares_terms_with(tariff)).take_while(|&&plan| plan != tariff);
    if plans.contains(&tariff) {
        edits.extend(earlier.map(|plan| Edit::StartOn(plan.plan.id.clone(), 0)));
    }
    for length in
        std::iter::successors(Some(count / 2), |length| Some(length / 2)).take_while(|&length| length > 0)
    {
        edits.extend(
            (1..count).step_by(length).rev().map(|start| Edit::Drop(start..count.min(start + length))),
        );
    }
    let cap = tariff.terms.usage.call_cap.as_ref().map_or(u64::MAX, |cap| cap.seconds.into());
    edits.extend((2..count).rev().map(|index| Edit::Merge(index, cap)));
    edits.extend((1..count).map(Edit::SignAtStart));
    // A later date may hide a fault in part: in euros, a price that is one lipa off takes several calls to show.
    let overdue = tariff
        .terms
        .edition
        .as_ref()
        .map(|edition| first.year_month().months_since(edition.from.year_month().next()));
    edits.extend(overdue.filter(|&months| months > 0).map(|months| Edit::Shift(0..count, -months)));
    edits.extend([Edit::PlainNames, Edit::DropRate(None)]);
    edits.extend((0..history.cpi.as_ref().map_or(0, Vec::len)).map(|index| Edit::DropRate(Some(index))));
    for (index, event) in events.iter().enumerate() {
        edits.extend(closer_in_time(history, index, &tariff.market.zone));
        edits.extend(event.line.as_ref().filter(|_| index > 0).map(|_| Edit::OnLead(index)));
        edits.extend(
            fields::simpler(tariff, history.cycle, event)
                .into_iter()
                .map(|action| Edit::Replace(index, action)),
        );
    }
    edits
}

/// Closes the gap before an event, and then rounds its time.
fn closer_in_time(history: &History, index: usize, zone: &Zone) -> Vec<Edit> {
    let (events, at) = (&history.events, history.events[index].at);
    let mut edits = Vec::new();
    let period_of = |day| history.cycle.period_of(day);
    let (period, last) = (period_of(at.day()), period_of(history.until));
    let mut days = vec![period.first_day()];
    if let Some(before) = index.checked_sub(1).map(|before| events[before].at) {
        let gap = period.periods_since(period_of(before.day()));
        for months in [gap, gap - 1, gap / 2, 1].into_iter().filter(|months| (1..=gap).contains(months)) {
            edits.extend([Edit::Shift(0..index, months), Edit::Shift(index..events.len(), -months)]);
        }
        days.insert(0, before.day());
    } else if events.len() == 1 && last > period {
        edits.push(Edit::Shift(0..1, last.periods_since(period)));
    }
    let is_round = [0, NOON].contains(&at.second_of_day());
    let days = days.into_iter().filter(|&day| day < at.day()).chain((!is_round).then_some(at.day()));
    let times = if events[index].usage().is_some() { [NOON, 0] } else { [0, NOON] };
    let moments = days.flat_map(|day| times.map(|time| zone.local(day, time).ok())).flatten();
    edits.extend(moments.map(|moment| Edit::Move(index, moment)));
    edits
}

impl Edit {
    pub fn is_coarse(&self) -> bool {
        match self {
            Edit::Drop(range) => range.len() > 1,
            Edit::DropUsage
            | Edit::DropRequests
            | Edit::PayOnTime
            | Edit::Until(_)
            | Edit::StartOn(..)
            | Edit::CalendarMonths
            | Edit::DropSubscription(_)
            | Edit::KeepSubscription(_) => true,
            _ => false,
        }
    }

    /// `None` if it changes nothing, or leaves dates out of order.
    pub fn apply(&self, original: &History, zone: &Zone) -> Option<History> {
        let mut history = original.clone();
        let events = &mut history.events;
        match self {
            Edit::Drop(range) => drop(events.drain(range.clone())),
            Edit::DropUsage => events.retain(|event| event.usage().is_none()),
            Edit::DropRequests => events
                .retain(|event| !event.action.is_request() || matches!(event.action, Action::Activate(_))),
            Edit::PayOnTime => {
                events.retain(|event| event.action != Action::Pay);
                history.payments = Payments::OnTime;
            }
            Edit::CalendarMonths => history.cycle = Cycle::CALENDAR,
            Edit::JudgeAll => {
                events.iter_mut().for_each(|event| event.carried_out = false);
                history.from = None;
            }
            Edit::Activate(index) => subscriptions::activate(&mut events[*index])?,
            Edit::DropSubscription(index) => subscriptions::retain(events, *index, false),
            Edit::KeepSubscription(index) => subscriptions::retain(events, *index, true),
            Edit::DropLine(line) => events.retain(|event| event.line.as_ref() != Some(line)),
            Edit::Until(day) => {
                events.retain(|event| event.at.day() <= *day);
                history.until = *day;
            }
            Edit::StartOn(plan, index) => start_on(events, plan, *index)?,
            Edit::Merge(index, cap) => merge(events, *index, *cap)?,
            Edit::SignAtStart(index) => sign_at_start(events, *index)?,
            Edit::Shift(range, months) => {
                events[range.clone()].iter_mut().try_for_each(|event| shift(event, *months, zone))?;
                if *months < 0 {
                    history.until = shifted(history.until, *months);
                }
            }
            Edit::Move(index, moment) => events[*index].at = *moment,
            Edit::Replace(index, action) => events[*index].action = action.clone(),
            Edit::OnLead(index)
                if matches!(
                    events[*index].action,
                    Action::AddMember(_) | Action::RemoveMember(_) | Action::Activate(_) | Action::Opening(_)
                ) =>
            {
                return None;
            }
            Edit::OnLead(index) => events[*index].line = None,
            Edit::PlainNames => {
                events.iter_mut().for_each(|event| event.id = None);
                events[0].line = None;
                if further_starts(original).next().is_none() {
                    events.iter_mut().for_each(subscriptions::forget_group);
                }
            }
            Edit::DropRate(None) => history.cpi = None,
            Edit::DropRate(Some(index)) => {
                history.cpi.as_mut().filter(|rates| rates.len() > 1)?.remove(*index);
            }
        }
        (history != *original && is_in_order(&history)).then_some(history)
    }
}

fn start_on(events: &mut Vec<Event>, plan: &str, index: usize) -> Option<()> {
    let change = (index > 0).then(|| events.remove(index));
    let Action::Activate(activation) = &mut events[0].action else { return None };
    plan.clone_into(&mut activation.plan);
    if let Some(Event { action: Action::ChangePlan(change), at, .. }) = change {
        activation.members.extend(change.members);
        if change.offer.commitment_months > 0 {
            activation.offer = change.offer;
        }
        if index == 1 {
            events[0].at = at;
        }
    }
    Some(())
}

fn merge(events: &mut Vec<Event>, index: usize, cap: u64) -> Option<()> {
    let later = *events[index].usage()?;
    let Action::Usage(earlier) = &mut events[index - 1].action else { return None };
    let is_call = later.service == crate::domain::Service::Call;
    let sum = earlier.usage.quantity + later.quantity;
    if earlier.usage.service != later.service || sum > Usage::LARGEST_QUANTITY {
        return None;
    }
    earlier.usage.quantity = if is_call { sum.min(cap.max(earlier.usage.quantity)) } else { sum };
    events.remove(index);
    Some(())
}

fn sign_at_start(events: &mut Vec<Event>, index: usize) -> Option<()> {
    let offer = match events.remove(index).action {
        Action::Commit(offer) => offer,
        Action::BuyDevice(device) => {
            crate::domain::Offer { discount: device.benefit + device.offer.discount, ..device.offer }
        }
        _ => return None,
    };
    let Action::Activate(activation) = &mut events[0].action else { return None };
    (offer.commitment_months > 0 && !offer.direct_debit_discount).then(|| activation.offer = offer)
}

fn shifted(day: Day, months: i32) -> Day {
    day.year_month().plus(months).day_or_last(day.of_month())
}

fn shift(event: &mut Event, months: i32, zone: &Zone) -> Option<()> {
    event.at = zone.local(shifted(event.at.day(), months), event.at.second_of_day()).ok()?;
    let later = match &mut event.action {
        Action::Usage(record) => record.usage.posted.as_mut(),
        Action::ChangePlan(change) => change.confirmed.as_mut(),
        _ => None,
    };
    later.into_iter().for_each(|day| *day = shifted(*day, months));
    Some(())
}

fn is_in_order(history: &History) -> bool {
    let follows = |event: &Event| match &event.action {
        Action::Usage(record) => record.usage.posted,
        Action::ChangePlan(change) => change.confirmed,
        _ => None,
    };
    let events = &history.events;
    events.is_sorted_by_key(|event| event.at)
        && history.from.is_none_or(|from| from <= history.until)
        && events.iter().all(subscriptions::is_consistent)
        && events.last().is_some_and(|last| last.at.day() <= history.until)
        && events.iter().all(|event| follows(event).is_none_or(|day| day >= event.at.day()))
}
