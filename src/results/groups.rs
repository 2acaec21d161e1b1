//! Findings that share a cause.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::amounts::Stake;
use super::collector::Notes;
use super::entry::{Entry, Status};
use crate::domain::{LineKind, Money, RuleId};

pub(super) const EXAMPLES: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum GroupKey {
    Cause(String),
    Pattern(String),
    Unexplained(String, Option<RuleId>, Option<LineKind>),
}

impl GroupKey {
    /// The groups that a finding counts in, each with its share of the money. Causes whose shares
    /// are not known stay together, so that no money is counted twice.
    pub fn of(entry: &Entry) -> Vec<(GroupKey, Option<Money>)> {
        let key = match (&entry.cause, &entry.pattern) {
            (Some(_), _) if entry.shares.len() == entry.causes().count() => {
                let keys = entry.causes().map(|cause| GroupKey::Cause(cause.to_owned()));
                return keys.zip(entry.shares.iter().map(|share| Some(share.0))).collect();
            }
            (Some(cause), _) => GroupKey::Cause(cause.clone()),
            (None, Some(pattern)) => GroupKey::Pattern(pattern.clone()),
            (None, None) => GroupKey::Unexplained(entry.check.clone(), entry.rule, entry.kind),
        };
        vec![(key, entry.amount())]
    }
}

/// The findings of one cause or, where none is known, of one pattern or one check, rule and line
/// kind. A finding with several causes is in the group of each.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Group {
    pub cause: Option<String>,
    pub pattern: Option<String>,
    /// The cause in words.
    pub description: Option<String>,
    /// What is true of all its records.
    pub shared: Vec<String>,
    pub checks: BTreeSet<String>,
    pub rules: BTreeSet<RuleId>,
    #[serde(flatten)]
    pub stake: Stake,
    pub accounts: u64,
    /// How many are neither waived nor in the baseline.
    pub open: u64,
    /// Open findings come first.
    pub examples: Vec<Entry>,
}

impl Group {
    pub(super) fn key(&self) -> Option<GroupKey> {
        let of_example = || Some(GroupKey::of(self.examples.first()?).pop()?.0);
        self.cause.clone().map(GroupKey::Cause).or_else(of_example)
    }
}

/// Builds the groups from findings that arrive in order.
pub(super) struct Grouping {
    notes: BTreeMap<GroupKey, Notes>,
    groups: BTreeMap<GroupKey, (Group, Option<String>)>,
}

impl Grouping {
    pub fn new(notes: BTreeMap<GroupKey, Notes>) -> Grouping {
        Grouping { notes, groups: BTreeMap::new() }
    }

    pub fn add(&mut self, entry: &Entry, packed: &[u8]) {
        for (key, share) in GroupKey::of(entry) {
            self.add_to(key, share, entry, packed);
        }
    }

    fn add_to(&mut self, key: GroupKey, share: Option<Money>, entry: &Entry, packed: &[u8]) {
        let notes = self.notes.get(&key);
        let (group, last_account) = self.groups.entry(key).or_default();
        group.stake.add(entry.currency.zip(share));
        group.rules.extend(entry.rule);
        if !group.checks.contains(&entry.check) {
            group.checks.insert(entry.check.clone());
        }
        if last_account.as_ref() != Some(&entry.account) {
            *last_account = Some(entry.account.clone());
            group.accounts += 1;
        }
        let is_open = entry.status == Status::Open;
        let place = if is_open { group.open } else { group.stake.count - 1 } as usize;
        group.open += u64::from(is_open);
        if place < EXAMPLES {
            let workings = notes.and_then(|notes| notes.workings.get(packed));
            let example = Entry { workings: workings.cloned().unwrap_or_default(), ..entry.clone() };
            group.examples.insert(place, example);
            group.examples.truncate(EXAMPLES);
        }
    }

    /// The groups, most money first. Currencies are ranked at face value.
    pub fn finish(mut self, descriptions: &BTreeMap<String, String>) -> Vec<Group> {
        let complete = |(key, (mut group, _)): (GroupKey, (Group, _))| {
            group.shared = self.notes.remove(&key).unwrap_or_default().shared;
            group.shared.sort();
            match key {
                GroupKey::Cause(cause) => {
                    (group.description, group.cause) = (describe(&cause, descriptions), Some(cause))
                }
                GroupKey::Pattern(pattern) => group.pattern = Some(pattern),
                GroupKey::Unexplained(..) => {}
            }
            group
        };
        let mut groups: Vec<Group> = self.groups.into_iter().map(complete).collect();
        let money = |group: &Group| group.stake.gross().0.into_values().sum::<Money>();
        groups.sort_by_cached_key(|group| Reverse((money(group), group.stake.count)));
        groups
    }
}

/// Several causes are joined by ` + `.
fn describe(cause: &str, descriptions: &BTreeMap<String, String>) -> Option<String> {
    descriptions.get(cause).cloned().or_else(|| {
        let parts: Vec<&str> =
            cause.split(" + ").filter_map(|part| descriptions.get(part)).map(String::as_str).collect();
        (!parts.is_empty()).then(|| parts.join(" "))
    })
}
