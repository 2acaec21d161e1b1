//! Which subscription an event is for.

use crate::domain::{Action, Day, Event};
use crate::engine::error::{Billing, BillingError};
use crate::engine::state::Subscription;
use crate::spec::Terms;

/// The lines that a history puts in service at some time.
pub struct NamedLines {
    /// Each with whether a subscription starts with it.
    lines: Vec<(String, bool)>,
    has_later_ones: bool,
}

impl NamedLines {
    pub fn of(events: &[Event]) -> Self {
        let lines = events.iter().flat_map(|event| {
            event.lines_brought().map(|line| (line.to_owned(), event.action.starting_plan().is_some()))
        });
        let has_later_ones = events.iter().skip(1).any(|event| event.lines_brought().next().is_some());
        NamedLines { lines: lines.collect(), has_later_ones }
    }

    /// The subscription that holds a line today, or that held it last. No line is the first one's holder.
    #[inline(always)]
    pub fn holding(&self, subs: &[Subscription<'_>], today: Day, line: Option<&str>) -> Billing<usize> {
        if subs.len() == 1 && !self.has_later_ones { Ok(0) } else { self.search(subs, today, line) }
    }

    fn search(&self, subs: &[Subscription<'_>], today: Day, line: Option<&str>) -> Billing<usize> {
        let owing = |id| {
            subs.iter().rposition(|sub| sub.find_line(id).is_some_and(|line| sub.has_gone_on(line, today)))
        };
        // A line may start in one subscription on its last day in another.
        let member = |id| subs.iter().rposition(|sub| sub.end.is_none() && sub.is_member(id));
        let serving = |id| {
            member(id).or_else(|| subs.iter().rposition(|sub| sub.serves(id, today))).or_else(|| owing(id))
        };
        let Some(id) = line else {
            let ended = subs.first().filter(|first| first.end.is_some_and(|end| end < today));
            return Ok(ended.and_then(|first| serving(&first.lines[first.holder].id)).unwrap_or(0));
        };
        if let Some(index) = serving(id).or_else(|| subs.iter().rposition(|sub| sub.find_line(id).is_some()))
        {
            return Ok(index);
        }
        let mut named = self.lines.iter().filter(|(named, _)| named == id);
        let open = subs.iter().position(|sub| sub.group.admits_any_line);
        match open.filter(|_| !named.clone().any(|&(_, starts)| starts)) {
            None if named.next().is_some() => {
                Err(BillingError::outside_contract(format!("line `{id}` is not in service on {today}")))
            }
            open => Ok(open.unwrap_or(0)),
        }
    }

    /// The subscription that a request is made of.
    pub fn addressed(&self, subs: &[Subscription<'_>], event: &Event) -> Billing<usize> {
        let (today, line) = (event.at.day(), event.line.as_deref());
        let first_running = |has: fn(&Terms) -> bool| {
            let found = subs.iter().position(|sub| sub.end.is_none() && has(sub.terms()));
            found.map_or_else(|| self.holding(subs, today, None), Ok)
        };
        match &event.action {
            Action::AddMember(joining) => {
                let Some(id) = joining.group_of.as_deref() else {
                    return first_running(|terms| terms.group.is_some());
                };
                let index = self.holding(subs, today, Some(id))?;
                let unknown = || BillingError::senseless(format!("group_of: unknown line `{id}`"));
                subs[index].find_line(id).map(|_| index).ok_or_else(unknown)
            }
            Action::IndexPrices { .. } if line.is_none() => first_running(|terms| terms.indexation.is_some()),
            _ => self.holding(subs, today, line),
        }
    }
}

/// Whether a subscription other than `own` has the line on a day, or waits for it to join.
pub fn is_held_elsewhere(subs: &[Subscription<'_>], own: usize, id: &str, day: Day) -> bool {
    let awaits = |sub: &Subscription<'_>| {
        sub.end.is_none()
            && sub.changes.pending.iter().flat_map(|change| &change.members).any(|member| member == id)
    };
    subs.iter().any(|sub| sub.number != own && (sub.serves(id, day) || awaits(sub)))
}
