//! The shapes of account beyond one subscription, activated on calendar months.

use super::random::Random;
use crate::domain::{Action, Cycle, DEFAULT_LINE, Event, History};

/// The default is none of them, which is all that some systems know.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Shapes {
    /// Empty is calendar months alone.
    pub cycles: Vec<Cycle>,
    pub several_subscriptions: bool,
    /// Openings, carried-out requests and `from`.
    pub openings: bool,
}

impl Shapes {
    pub fn all() -> Shapes {
        Shapes { cycles: Cycle::all().collect(), several_subscriptions: true, openings: true }
    }

    /// Why a history is of another shape, if it is.
    pub fn excludes(&self, history: &History) -> Option<String> {
        let has_cycle = self.cycles.contains(&history.cycle)
            || (self.cycles.is_empty() && history.cycle == Cycle::CALENDAR);
        let is_recorded = |event: &Event| event.carried_out || matches!(event.action, Action::Opening(_));
        let names_group =
            |event: &Event| matches!(&event.action, Action::AddMember(it) if it.group_of.is_some());
        if !has_cycle {
            Some(format!("cycle day {} is out of scope (see --cycles)", history.cycle))
        } else if !self.several_subscriptions
            && (further_starts(history).next().is_some()
                || ends_further_line(history)
                || history.events.iter().any(names_group))
        {
            Some("several subscriptions are out of scope (see --several-subscriptions)".to_owned())
        } else if !self.openings && (history.from.is_some() || history.events.iter().any(is_recorded)) {
            Some("`opening`, `carried_out` and `from` are out of scope (see --openings)".to_owned())
        } else {
            None
        }
    }

    /// Mostly calendar months, or a day that some month lacks.
    pub(super) fn pick_cycle(&self, random: &Random) -> Cycle {
        let weight = |cycle: Cycle| match cycle.day() {
            1 => 60,
            31 => 10,
            28..=30 => 5,
            _ => 1,
        };
        match self.cycles.as_slice() {
            [] => Cycle::CALENDAR,
            cycles => random.weighted(&Vec::from_iter(cycles.iter().map(|&cycle| (weight(cycle), cycle)))),
        }
    }
}

/// The events that start a subscription besides the first, each with its index.
pub fn further_starts(history: &History) -> impl Iterator<Item = (usize, &Event)> {
    let starts =
        history.events.iter().enumerate().filter(|(_, event)| event.action.starting_plan().is_some());
    starts.skip(1).filter(|(_, event)| event.line.is_some())
}

/// Whether a `terminate` names a line that never was the holder.
fn ends_further_line(history: &History) -> bool {
    let first = history.events.first().and_then(|event| event.line.as_deref()).unwrap_or(DEFAULT_LINE);
    let may_lead = |line: &str| {
        line == first
            || history.events.iter().any(|event| match &event.action {
                Action::RemoveMember(it) => {
                    it.new_lead.as_deref() == Some(line)
                        || (it.remaining_plan.is_some() || event.carried_out)
                            && event.line.as_deref() != Some(line)
                }
                _ => false,
            })
    };
    let ends = history.events.iter().filter(|event| matches!(event.action, Action::Terminate { .. }));
    ends.filter_map(|event| event.line.as_deref()).any(|line| !may_lead(line))
}
