//! Pairs the usage that a history lists with the export's records of it.

use std::collections::{HashMap, HashSet, VecDeque};
use std::io;

use super::evidence::UsageKind;
use super::store::{Record, Records, Repeat, Text};
use crate::domain::{Currency, History, Money, Service};

/// What the export says of an event. The event itself is the truth about what was used.
pub struct Claim {
    id: String,
    cost: Option<Money>,
    currency: Option<Currency>,
    source: (usize, u64),
}

impl Claim {
    pub fn on<'a>(&'a self, event: Record<'a>) -> Record<'a> {
        Record {
            id: Text::new(&self.id),
            cost: self.cost,
            currency: self.currency,
            source: self.source,
            ..event
        }
    }
}

#[derive(Default)]
pub struct Pairs {
    /// By the index of the event.
    pub claims: HashMap<usize, Claim>,
    /// The paired records, by their place among the account's.
    pub taken: HashSet<u64>,
    /// The kinds of usage that the history lists.
    lists: [bool; UsageKind::ALL.len()],
    /// The export and the history both have usage, but none in common: each is a part of the whole.
    pub are_complementary: bool,
}

/// From the surest to the loosest.
#[derive(PartialEq, Eq, Hash)]
enum Key {
    Whole(i64, Service, u64, String),
    Use(i64, Service, u64),
    Id(String, Service),
    Time(i64, Service),
}

const KEYS: [fn(&Record) -> Option<Key>; 4] = [
    |record| {
        Some(Key::Whole(record.unix, record.usage.service, record.usage.quantity, record.id.to_string()))
    },
    |record| Some(Key::Use(record.unix, record.usage.service, record.usage.quantity)),
    |record| (!record.id.is_empty()).then(|| Key::Id(record.id.to_string(), record.usage.service)),
    |record| Some(Key::Time(record.unix, record.usage.service)),
];

impl Pairs {
    pub fn of(history: &History, records: &Records) -> io::Result<Pairs> {
        let mut pairs = Pairs::default();
        let listed = || {
            history.events.iter().enumerate().filter_map(|(index, event)| Some((index, Record::of(event)?)))
        };
        listed().for_each(|(_, event)| pairs.lists[UsageKind::of(&event.usage) as usize] = true);
        for key_of in KEYS {
            let mut open: HashMap<Key, VecDeque<usize>> = HashMap::new();
            for (index, event) in listed().filter(|(index, _)| !pairs.claims.contains_key(index)) {
                key_of(&event).into_iter().for_each(|key| open.entry(key).or_default().push_back(index));
            }
            if open.is_empty() {
                continue;
            }
            let mut places = 0..;
            records.visit(|record| {
                if let Some(place) = places.next().filter(|place| {
                    !matches!(record.repeat, Repeat::SameId | Repeat::Copy | Repeat::Slice)
                        && !pairs.taken.contains(place)
                }) && let Some(index) = key_of(record).and_then(|key| open.get_mut(&key)?.pop_front())
                {
                    let Record { cost, currency, source, .. } = *record;
                    pairs.claims.insert(index, Claim { id: record.id.to_string(), cost, currency, source });
                    pairs.taken.insert(place);
                }
                io::Result::Ok(true)
            })?;
        }
        pairs.are_complementary = pairs.lists_any() && records.count() > 0 && pairs.claims.is_empty();
        Ok(pairs)
    }

    pub fn lists_any(&self) -> bool {
        self.lists.contains(&true)
    }

    pub fn kinds_listed(&self) -> [bool; UsageKind::ALL.len()] {
        UsageKind::ALL.map(|kind| self.lists_all(kind))
    }

    /// Whether the history is the full account of this kind of usage.
    #[inline]
    pub fn lists_all(&self, kind: UsageKind) -> bool {
        self.lists[kind as usize] && !self.are_complementary
    }
}
