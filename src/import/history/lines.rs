//! Which lines share a subscription, so that a dialled number can be told to be in the group.

use crate::domain::{Action, Event};
use crate::spec::Catalog;

#[derive(Default)]
pub(super) struct Lines(Vec<Subscription>);

struct Subscription {
    lines: Vec<String>,
    takes_members: bool,
}

impl Lines {
    /// The lines of the subscription that has this one.
    pub fn beside(&self, line: Option<&str>) -> &[String] {
        self.0.get(self.holding(line).unwrap_or(0)).map_or(&[], |own| &own.lines)
    }

    fn holding(&self, line: Option<&str>) -> Option<usize> {
        self.0.iter().rposition(|own| own.lines.iter().any(|held| Some(held.as_str()) == line))
    }

    pub fn follow(&mut self, catalog: &Catalog, event: &Event) {
        let takes_members = |plan: &str| catalog.plan(plan).is_ok_and(|tariff| tariff.terms.group.is_some());
        let index = match (&event.action, event.action.starting_plan()) {
            (Action::Usage(_), _) => return,
            (_, Some(plan)) => {
                self.0.push(Subscription { lines: Vec::new(), takes_members: takes_members(plan) });
                Some(self.0.len() - 1)
            }
            (Action::AddMember(joining), _) if joining.group_of.is_none() => {
                self.0.iter().position(|own| own.takes_members)
            }
            (Action::AddMember(joining), _) => self.holding(joining.group_of.as_deref()),
            _ => self.holding(event.line.as_deref()),
        };
        let Some(own) = self.0.get_mut(index.unwrap_or(0)) else { return };
        if let Action::ChangePlan(change) = &event.action {
            own.takes_members |= takes_members(&change.plan);
        }
        follow_lines(&mut own.lines, event);
    }
}

/// Keeps the list of a subscription's lines up to date with an event.
pub fn follow_lines(lines: &mut Vec<String>, event: &Event) {
    match &event.action {
        Action::RemoveMember(_) => lines.retain(|line| Some(line) != event.line.as_ref()),
        // A further line ends only its own contract.
        Action::Terminate { .. } if lines.first() != event.line.as_ref() => {
            lines.retain(|line| Some(line) != event.line.as_ref())
        }
        _ => lines.extend(event.lines_brought().map(str::to_owned)),
    }
}
