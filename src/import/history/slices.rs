//! Records that are slices of one call: they have one id, and each starts as the last ends.

use std::collections::HashMap;

use crate::domain::{Action, Event, Service, Usage};

/// Gives a call's first record all its seconds. The others keep their places, with no length and no id.
/// Each event comes with its account, in time order.
pub fn join_slices<'e>(events: impl Iterator<Item = (&'e str, &'e mut Event)>) {
    let mut calls: HashMap<(&str, &Option<String>, String), (i64, &mut Usage)> = HashMap::new();
    for (account, Event { at, action, line, id, .. }) in events {
        let (Action::Usage(record), Some(name)) = (action, id.clone()) else { continue };
        let (usage, key) = (&mut record.usage, (account, &*line, name));
        match calls.get_mut(&key) {
            _ if usage.service > Service::IncomingCall || usage.quantity == 0 => {}
            Some((start, first))
                if first.goes_on_as(usage) && *start + first.quantity.cast_signed() == at.unix() =>
            {
                first.quantity += std::mem::take(&mut usage.quantity);
                *id = None;
            }
            _ => drop(calls.insert(key, (at.unix(), usage))),
        }
    }
}
