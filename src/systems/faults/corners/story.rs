//! What the accepted requests say of the holder's contract.

use crate::domain::{Action, DEFAULT_LINE, Day, Event, EventKind, Money, Offer};
use crate::spec::Tariff;
use crate::systems::faults::Case;

pub(super) fn line_of<'a>(case: &Case<'a>, event: &'a Event) -> &'a str {
    event.line.as_deref().unwrap_or_else(|| holder(case))
}

pub(super) fn holder<'a>(case: &Case<'a>) -> &'a str {
    let first = case.history.events.iter().find(|event| event.action.starting_plan().is_some());
    first.and_then(|event| event.line.as_deref()).unwrap_or(DEFAULT_LINE)
}

/// The accepted requests of one kind, with their indexes.
pub(super) fn granted<'a>(case: &Case<'a>, kind: EventKind) -> Vec<(usize, &'a Event)> {
    case.requests(true).filter(|(_, event)| event.action.kind() == kind).collect()
}

/// The day on which the holder ended the contract.
pub(super) fn exit_day(case: &Case) -> Option<Day> {
    let exit = case.accepted(EventKind::Terminate).find(|event| line_of(case, event) == holder(case));
    exit.map(|event| event.at.day())
}

pub(super) fn value(tariff: Tariff, day: Day) -> Option<Money> {
    tariff.price(tariff.value_price(), day, tariff.market.currency_on(day))
}

/// A plan change that was accepted and not withdrawn.
pub(super) struct Move<'a> {
    pub index: usize,
    /// The day of the request.
    pub day: Day,
    pub from: Tariff<'a>,
    pub to: Tariff<'a>,
}

impl Move<'_> {
    pub fn is_down(&self) -> bool {
        value(self.to, self.day).zip(value(self.from, self.day)).is_some_and(|(new, old)| new < old)
    }
}

pub(super) fn moves<'a>(case: &Case<'a>) -> Vec<Move<'a>> {
    let mut moves: Vec<Move<'a>> = Vec::new();
    let Some(first) = case.history.signed_plan().and_then(|plan| case.catalog.plan(plan).ok()) else {
        return moves;
    };
    for (index, event) in case.requests(true).filter(|(_, event)| line_of(case, event) == holder(case)) {
        match &event.action {
            Action::ChangePlan(change) => {
                let Ok(to) = case.catalog.plan(&change.plan) else { continue };
                let from = moves.last().map_or(first, |last| last.to);
                moves.push(Move { index, day: event.at.day(), from, to });
            }
            Action::Withdraw => {
                moves.pop();
            }
            _ => {}
        }
    }
    moves
}

/// A request that committed the holder.
pub(super) struct Signing<'a> {
    pub index: usize,
    pub day: Day,
    pub offer: &'a Offer,
}

/// The latest commitment that was signed before the event at this index.
pub(super) fn signing_before<'a>(case: &Case<'a>, later: usize) -> Option<Signing<'a>> {
    case.requests(true)
        .filter(|(index, event)| *index < later && line_of(case, event) == holder(case))
        .filter_map(|(index, event)| Some(Signing { index, day: event.at.day(), offer: offer(event)? }))
        .filter(|signing| signing.offer.commitment_months > 0)
        .last()
}

pub(super) fn offer(event: &Event) -> Option<&Offer> {
    match &event.action {
        Action::Activate(activation) => Some(&activation.offer),
        Action::ChangePlan(change) => Some(&change.offer),
        Action::BuyDevice(device) | Action::EarlyUpgrade { device, .. } => Some(&device.offer),
        Action::Commit(offer) => Some(offer),
        _ => None,
    }
}

pub(super) fn offer_mut(event: &mut Event) -> Option<&mut Offer> {
    match &mut event.action {
        Action::Activate(activation) => Some(&mut activation.offer),
        Action::ChangePlan(change) => Some(&mut change.offer),
        Action::BuyDevice(device) | Action::EarlyUpgrade { device, .. } => Some(&mut device.offer),
        Action::Commit(offer) => Some(offer),
        _ => None,
    }
}
