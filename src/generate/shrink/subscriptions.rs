//! Edits that take an account back to one activated subscription.

use crate::domain::{Action, Activation, Event};

/// Keeps the events of the subscription that starts at an index, or those of all the others.
pub fn retain(events: &mut Vec<Event>, start: usize, keeps_it: bool) {
    let (mut lines, mut next) = (Vec::<String>::new(), 0..);
    events.retain(|event| {
        let index = next.next().unwrap_or_default();
        let group = match &event.action {
            Action::AddMember(joining) => joining.group_of.as_ref(),
            _ => None,
        };
        let is_own = index == start || group.or(event.line.as_ref()).is_some_and(|line| lines.contains(line));
        if is_own {
            lines.extend(event.lines_brought().map(str::to_owned));
        }
        is_own == keeps_it || (index > start && matches!(event.action, Action::IndexPrices { .. }))
    });
}

pub fn activate(event: &mut Event) -> Option<()> {
    let Action::Opening(opening) = &event.action else { return None };
    let members = opening.members.iter().flatten().map(|member| member.line.clone()).collect();
    let activation = Activation { plan: opening.plan.clone(), members, ..Activation::default() };
    event.action = Action::Activate(Box::new(activation));
    Some(())
}

pub fn forget_group(event: &mut Event) {
    if let Action::AddMember(joining) = &mut event.action {
        joining.group_of = None;
    }
}

/// False for an opening that has been moved to before the first day of one of its lines.
pub fn is_consistent(event: &Event) -> bool {
    let Action::Opening(opening) = &event.action else { return true };
    let starts = opening.members.iter().flatten().map(|member| member.since).chain([opening.since]);
    starts.flatten().all(|since| since <= event.at.day())
}
