//! Rule ids, how often each was cited, and what each was seen to do.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;
use std::sync::{PoisonError, RwLock};

use super::{named_enum, text_serde};

/// Ids are kept for the life of the process, so a system that invents them must run into a limit.
const MOST_IDS: usize = 1 << 16;
const LONGEST_ID: usize = 128;

static INTERNED: RwLock<BTreeMap<&'static str, RuleId>> = RwLock::new(BTreeMap::new());

/// A rule's id. It is interned, so citing a rule costs neither a string nor a lookup.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RuleId(&'static Interned);

#[derive(PartialEq, Eq, Hash)]
struct Interned {
    index: usize,
    name: Box<str>,
}

impl RuleId {
    pub fn as_str(self) -> &'static str {
        &self.0.name
    }
}

impl FromStr for RuleId {
    type Err = String;
    fn from_str(name: &str) -> Result<Self, String> {
        let name = name.trim();
        if let Some(&id) = INTERNED.read().unwrap_or_else(PoisonError::into_inner).get(name) {
            return Ok(id);
        }
        let mut interned = INTERNED.write().unwrap_or_else(PoisonError::into_inner);
        if name.is_empty() || name.len() > LONGEST_ID || interned.len() >= MOST_IDS {
            return Err(format!("a rule id has 1 to {LONGEST_ID} bytes, and at most {MOST_IDS} may exist"));
        }
        if let Some(&id) = interned.get(name) {
            return Ok(id);
        }
        let id = RuleId(Box::leak(Box::new(Interned { index: interned.len(), name: name.into() })));
        interned.insert(id.as_str(), id);
        Ok(id)
    }
}

/// In the order of the clauses: `a.2` comes before `a.10`.
impl Ord for RuleId {
    fn cmp(&self, other: &Self) -> Ordering {
        let parts = |id: &RuleId| id.as_str().split('.').map(|part| (part.parse::<u32>().ok(), part));
        parts(self).cmp(parts(other))
    }
}

impl PartialOrd for RuleId {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for RuleId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for RuleId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

text_serde!(RuleId, {"type": "string", "description": "A rule's id"});

const TRAIL: usize = 12;
const EFFECTS_GROW_BY: usize = 512;

named_enum! {
    /// What a rule was seen to do, beyond being cited.
    Effect("effect") {
        /// It gave an amount, a decision or a notice.
        Decided = "decided",
        Met = "met",
        Unmet = "unmet",
    }
}

/// How often each rule was cited, and what it was seen to do.
#[derive(Clone, Debug, Default)]
pub struct Coverage {
    counts: Vec<u64>,
    /// A bit for each `Effect`. They are not counted, so a record rated like an earlier one adds none.
    effects: Vec<u8>,
    /// The rules cited since the last mark, as far as they fit, and how many they were.
    trail: [u16; TRAIL],
    cited: usize,
}

/// The rules that decided one record.
#[derive(Clone, Copy)]
pub struct Citations([u16; TRAIL], usize);

impl Coverage {
    #[inline(always)]
    pub fn cite(&mut self, rule: impl Into<Option<RuleId>>) {
        if let Some(rule) = rule.into() {
            self.cite_once(rule.0.index);
        }
    }

    fn cite_once(&mut self, index: usize) {
        if let Some(step) = self.trail.get_mut(self.cited) {
            *step = index as u16;
        }
        self.cited += 1;
        self.add(index, 1);
    }

    pub fn cite_times(&mut self, rule: RuleId, times: u64) {
        self.add(rule.0.index, times);
    }

    #[inline(always)]
    fn add(&mut self, index: usize, times: u64) {
        match self.counts.get_mut(index) {
            Some(count) => *count += times,
            None => self.append(index, times),
        }
    }

    #[cold]
    fn append(&mut self, index: usize, times: u64) {
        self.counts.resize(index, 0);
        self.counts.push(times);
    }

    #[inline(always)]
    pub fn see(&mut self, rule: impl Into<Option<RuleId>>, effect: Effect) {
        let Some(RuleId(&Interned { index, .. })) = rule.into() else { return };
        if index >= self.effects.len() {
            self.effects.resize((index + 1).next_multiple_of(EFFECTS_GROW_BY), 0);
        }
        self.effects[index] |= 1 << effect as u8;
    }

    pub fn has_seen(&self, rule: RuleId, effect: Effect) -> bool {
        self.effects.get(rule.0.index).is_some_and(|bits| bits >> effect as u8 & 1 == 1)
    }

    pub fn mark(&mut self) {
        self.cited = 0;
    }

    /// `None` if they were too many to keep.
    pub fn since_mark(&self) -> Option<Citations> {
        (self.cited <= TRAIL).then_some(Citations(self.trail, self.cited))
    }

    #[inline(always)]
    pub fn cite_again(&mut self, Citations(rules, count): &Citations) {
        for &index in &rules[..*count] {
            self.add(index.into(), 1);
        }
    }

    pub fn forget(&mut self, rule: RuleId) {
        self.counts.get_mut(rule.0.index).into_iter().for_each(|count| *count = 0);
        self.effects.get_mut(rule.0.index).into_iter().for_each(|bits| *bits = 0);
    }

    pub fn count(&self, rule: RuleId) -> u64 {
        self.counts.get(rule.0.index).copied().unwrap_or(0)
    }

    pub fn merge(&mut self, other: &Coverage) {
        self.counts.resize(self.counts.len().max(other.counts.len()), 0);
        for (count, more) in self.counts.iter_mut().zip(&other.counts) {
            *count += more;
        }
        self.merge_effects(other);
    }

    pub fn merge_effects(&mut self, other: &Coverage) {
        self.effects.resize(self.effects.len().max(other.effects.len()), 0);
        self.effects.iter_mut().zip(&other.effects).for_each(|(bits, more)| *bits |= more);
    }
}
