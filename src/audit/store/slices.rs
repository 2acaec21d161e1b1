//! Records that are slices of one call: they have one id, and each starts as the last ends.

use std::collections::BTreeMap;
use std::io;

use super::record::{Record, Repeat};
use super::sort::Records;
use crate::domain::{Money, Service, Usage};

/// By its place among an account's records, what each slice stands for.
pub(super) type Slices = BTreeMap<u64, Slice>;

#[derive(Clone, Copy)]
pub(super) enum Slice {
    /// With the length and the cost of the whole call.
    First(u64, Option<Money>),
    Further,
}

impl Slice {
    pub fn applied_to(self, record: Record<'_>) -> Record<'_> {
        match self {
            Slice::First(quantity, cost) => {
                Record { usage: Usage { quantity, ..record.usage }, cost, ..record }
            }
            Slice::Further => Record { cost: None, repeat: Repeat::Slice, ..record },
        }
    }
}

/// Notices a call that starts as another ends, without unpacking either.
#[derive(Default)]
pub(super) struct CallEnds {
    ends: Vec<u64>,
    pub have_met: bool,
}

impl CallEnds {
    /// More calls at once than this are not searched through.
    const MOST: usize = 16;

    #[inline(always)]
    pub fn note(&mut self, start: u64, seconds: Option<u64>) {
        let Some(seconds) = seconds.filter(|_| !self.have_met) else { return };
        if let [only] = &mut self.ends[..]
            && *only < start
        {
            *only = start + seconds;
        } else if seconds > 0 {
            self.ends.retain(|&end| end >= start);
            self.have_met = self.ends.contains(&start) || self.ends.len() >= Self::MOST;
            self.ends.push(start + seconds);
        }
    }

    pub fn clear(&mut self) {
        self.ends.clear();
        self.have_met = false;
    }
}

struct Call {
    places: Vec<u64>,
    usage: Usage,
    cost: Option<Money>,
}

/// A call with a slice that is reversed is left in its slices.
pub(super) fn slices_of(records: &Records<'_>) -> io::Result<Slices> {
    // By the moment at which each ends, its id and its line.
    let (mut open, mut place) = (BTreeMap::<(i64, String, Option<String>), Call>::new(), 0);
    let (mut joined, mut reversed) = (Vec::new(), Vec::new());
    records.visit(|record| {
        while let Some(over) = open.first_entry().filter(|call| call.key().0 < record.unix) {
            joined.extend(Some(over.remove_entry()).filter(|(_, call)| call.places.len() > 1));
        }
        let (usage, is_new) = (record.usage, matches!(record.repeat, Repeat::No | Repeat::SameUse));
        if record.cost.is_some_and(|cost| cost < Money::ZERO) {
            reversed.extend(record.name());
        } else if let Some(id) =
            record.name().filter(|_| is_new && usage.service <= Service::IncomingCall && usage.quantity > 0)
        {
            let key = (record.unix, id, record.line.map(str::to_owned));
            let earlier = open
                .get(&key)
                .is_some_and(|call| call.usage.goes_on_as(&usage))
                .then(|| open.remove(&key))
                .flatten();
            let mut call = earlier.unwrap_or(Call {
                places: Vec::new(),
                usage: Usage { quantity: 0, ..usage },
                cost: Some(Money::ZERO),
            });
            call.places.push(place);
            call.usage.quantity += usage.quantity;
            call.cost = call.cost.zip(record.cost).map(|(sum, more)| sum + more);
            open.insert((key.0 + usage.quantity.cast_signed(), key.1, key.2), call);
        }
        place += 1;
        io::Result::Ok(true)
    })?;
    let mut slices = Slices::new();
    for (_, call) in joined
        .into_iter()
        .chain(open)
        .filter(|((_, id, _), call)| call.places.len() > 1 && !reversed.contains(id))
    {
        slices.extend(call.places.iter().map(|&place| (place, Slice::Further)));
        slices.insert(call.places[0], Slice::First(call.usage.quantity, call.cost));
    }
    Ok(slices)
}
