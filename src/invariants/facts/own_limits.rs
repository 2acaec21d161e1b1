//! The caps and bars that a subscriber had put on a line when a record was made.

use super::ObservedContract;
use crate::domain::{Action, Day, Event, OwnCap, ServiceGroup};

#[derive(Default)]
pub struct OwnLimits {
    /// Each with the day on which it was set.
    pub caps: Vec<(OwnCap, Day)>,
    pub barred: Vec<ServiceGroup>,
}

impl<'a> ObservedContract<'a> {
    /// The line of the event at `index`.
    pub fn line_of<'e>(&self, index: usize, event: &'e Event) -> &'e str
    where
        'a: 'e,
    {
        let holder = || {
            self.requests.iter().rfind(|request| request.index < index).map_or("", |request| request.holder)
        };
        event.line.as_deref().unwrap_or_else(holder)
    }

    pub fn own_limits(&self, index: usize, event: &Event) -> OwnLimits {
        let mut limits = OwnLimits::default();
        if !self.has_own_limits {
            return limits;
        }
        let line = self.line_of(index, event);
        let joined_at =
            self.lines.iter().rfind(|it| it.id == line && it.joined_at < index).map_or(0, |it| it.joined_at);
        for request in self.accepted().filter(|it| it.line == line && (joined_at..index).contains(&it.index))
        {
            match request.event.action {
                Action::SetCap(cap) => {
                    limits.caps.retain(|(earlier, _)| earlier.service != cap.service);
                    limits.caps.extend(cap.amount.map(|_| (cap, request.day)));
                }
                Action::BarService { service, barred: true } => limits.barred.push(service),
                Action::BarService { service, .. } => limits.barred.retain(|&it| it != service),
                _ => {}
            }
        }
        limits
    }
}
