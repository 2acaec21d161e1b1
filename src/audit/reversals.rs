//! Records that a reversal cancels: one of the same second and usage, with the opposite cost.

use std::collections::BTreeMap;
use std::io;

use super::store::{Records, Repeat};
use crate::domain::{Money, Usage};

struct Seen {
    place: u64,
    usage: (Usage, Option<u16>, Option<String>),
    cost: Money,
}

/// By its place among the records, each that is not the repeat which the store takes it for.
pub fn corrected_repeats(records: &Records) -> io::Result<BTreeMap<u64, Repeat>> {
    let (mut corrected, mut same_second, mut second, mut place) = (BTreeMap::new(), Vec::new(), 0, 0);
    if records.may_have_negative_costs() {
        records.visit(|record| {
            if std::mem::replace(&mut second, record.unix) != record.unix {
                cancel(&mut same_second, &mut corrected);
            }
            let usage = (record.usage, record.dialled, record.line.map(str::to_owned));
            same_second.push(Seen { place, usage, cost: record.cost.unwrap_or_default() });
            place += 1;
            io::Result::Ok(true)
        })?;
        cancel(&mut same_second, &mut corrected);
    }
    Ok(corrected)
}

fn cancel(records: &mut Vec<Seen>, corrected: &mut BTreeMap<u64, Repeat>) {
    let reversals = Vec::from_iter(records.iter().filter(|it| it.cost < Money::ZERO));
    let stands = |it: &Seen, corrected: &BTreeMap<_, _>| {
        it.cost >= Money::ZERO && corrected.get(&it.place) != Some(&Repeat::Reversed)
    };
    let mut cancelled = Vec::new();
    for reversal in reversals {
        let is_original =
            |it: &&Seen| it.usage == reversal.usage && it.cost == -reversal.cost && stands(it, corrected);
        if let Some(original) = records.iter().find(is_original) {
            corrected.extend([original.place, reversal.place].map(|place| (place, Repeat::Reversed)));
            cancelled.push(&reversal.usage);
        }
    }
    for usage in cancelled {
        let rerated = records.iter().find(|it| it.usage == *usage && stands(it, corrected));
        corrected.extend(rerated.map(|it| (it.place, Repeat::No)));
    }
    records.clear();
}
