//! Takes findings from many threads, in any order and any number.

use std::collections::BTreeMap;
use std::sync::Mutex;

use super::entry::{Entry, Seen};
use super::external_sort::{ExternalSort, lock};
use super::groups::{EXAMPLES, GroupKey};
use crate::domain::Finding;

/// How much is sorted in memory at a time.
const RUN_BYTES: usize = 8 << 20;

/// What a pipeline knows about a finding beyond the finding itself.
#[derive(Clone, Debug, Default)]
pub struct Details {
    /// Phrases that are true of the record, such as "crosses midnight". A group is described by
    /// those that all its findings share.
    pub traits: Vec<String>,
    /// The command that shows the finding again.
    pub replay: Option<String>,
    pub seen: Option<Seen>,
}

/// What is remembered of a group while its findings wait on disk.
#[derive(Default)]
pub(super) struct Notes {
    pub shared: Vec<String>,
    /// The workings of the findings that come first so far, by their packed bytes.
    pub workings: BTreeMap<Vec<u8>, Vec<String>>,
}

pub struct Collector {
    pub(super) sorted: ExternalSort,
    pub(super) notes: Mutex<BTreeMap<GroupKey, Notes>>,
}

impl Default for Collector {
    fn default() -> Self {
        Collector { sorted: ExternalSort::new(RUN_BYTES), notes: Mutex::default() }
    }
}

impl Collector {
    #[cfg(test)]
    pub fn add(&self, finding: Finding) {
        self.add_with(finding, Details::default(), Vec::new);
    }

    /// `workings` gives the reference's arithmetic, a step a line. It is called only for the few
    /// findings that may end up as their group's examples.
    pub fn add_with(&self, finding: Finding, details: Details, workings: impl FnOnce() -> Vec<String>) {
        let entry = Entry { replay: details.replay, seen: details.seen, ..finding.into() };
        self.add_entry(&entry, |_| &details.traits, workings);
    }

    /// `traits` may differ from group to group when parts are merged.
    pub fn add_entry<'a>(
        &self,
        entry: &Entry,
        traits: impl Fn(&GroupKey) -> &'a [String],
        workings: impl FnOnce() -> Vec<String>,
    ) {
        let packed = entry.pack();
        self.sorted.push(&packed);
        let mut keys = GroupKey::of(entry);
        let mut groups = lock(&self.notes);
        keys.retain(|(key, _)| {
            let traits = traits(key);
            let Some(notes) = groups.get_mut(key) else {
                groups.insert(key.clone(), Notes { shared: traits.to_vec(), ..Notes::default() });
                return true;
            };
            notes.shared.retain(|phrase| traits.contains(phrase));
            notes.workings.keys().nth(EXAMPLES - 1).is_none_or(|last| packed < *last)
        });
        drop(groups);
        if keys.is_empty() {
            return;
        }
        let workings = workings();
        let mut groups = lock(&self.notes);
        for (key, _) in keys {
            let kept = &mut groups.entry(key).or_default().workings;
            kept.insert(packed.clone(), workings.clone());
            if kept.len() > EXAMPLES {
                kept.pop_last();
            }
        }
    }
}
