//! Of the shrunk histories that show one failure, keeps the smallest.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::{Entry, FailOn};

/// One finding for each check, rule and cause. The rule stays apart so that none that is broken
/// shows as held. Each entry may have something attached.
pub fn distinct<T>(entries: Vec<(Entry, T)>, failed_histories: u64) -> Vec<(Entry, T)> {
    let mut alike = BTreeMap::<String, Vec<(Entry, T)>>::new();
    for item in entries {
        alike.entry(failure(&item.0)).or_default().push(item);
    }
    let choose = |(failure, items): (String, Vec<(Entry, T)>)| {
        let mut each = items.iter().filter_map(|(entry, _)| entry.seen.as_ref());
        let mut all = each.next()?.clone();
        each.for_each(|seen| all.absorb(seen));
        let (mut entry, attached) = items.into_iter().min_by_key(|(entry, _)| rank(entry))?;
        let signature = if is_undercharge(&entry) { failure + " under" } else { failure };
        let seen = entry.seen.as_mut()?;
        (seen.signature, seen.histories, seen.all) =
            (signature, all.histories.min(failed_histories), all.all);
        Some((entry, attached))
    };
    alike.into_iter().filter_map(choose).collect()
}

fn failure(entry: &Entry) -> String {
    let what = entry.cause.as_deref().or(entry.kind.map(|kind| kind.name()));
    match (&entry.seen, entry.rule, what) {
        (Some(seen), None, None) => seen.signature.clone(),
        (_, rule, _) => {
            let parts = [Some(entry.check.as_str()), rule.map(|rule| rule.as_str()), what];
            Vec::from_iter(parts.into_iter().flatten()).join(" ")
        }
    }
}

/// An undercharge never stands for an overcharge, since a gate may let it through.
fn rank(entry: &Entry) -> (bool, usize, Option<u64>) {
    #[derive(Deserialize)]
    struct History {
        events: Vec<IgnoredAny>,
    }
    let history = entry.history.as_ref().and_then(|json| serde_json::from_str::<History>(json.get()).ok());
    let events = history.map_or(usize::MAX, |history| history.events.len());
    (is_undercharge(entry), events, entry.seen.as_ref().map(|seen| seen.first_case))
}

fn is_undercharge(entry: &Entry) -> bool {
    !FailOn::Overcharge.counts(&Entry { status: Default::default(), ..entry.clone() })
}
