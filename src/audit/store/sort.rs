//! Puts a partition in order: in memory if it fits, else in sorted runs that are merged from disk.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;
use std::io;

use foldhash::HashMap;

use super::Store;
use super::blocks::Block;
use super::record::{Packed, Record, SameSecond};
use super::slices::{CallEnds, Slices, slices_of};

/// A sort key is a record's time above its place in the run.
const PLACE_BITS: u32 = 30;
/// Room for this many spares most accounts several reallocations.
const FEW_RECORDS: usize = 16;
pub(super) const LARGEST_RUN: usize = 1 << (PLACE_BITS - 2);

/// One account's records in order. They can be read many times, and a huge account stays on disk.
pub struct Records<'a> {
    /// How the first of them writes the account, if not as it is filed.
    pub spelling: Option<String>,
    store: &'a Store,
    spilled: Vec<Block>,
    tail: Vec<u8>,
    /// A partition that fits in memory is read in place, through the keys of the account.
    in_place: (&'a [u8], &'a [u64]),
    count: u64,
    /// The times of the first record and the last.
    span: Option<(i64, i64)>,
    slices: Slices,
}

impl<'a> Records<'a> {
    pub fn none(store: &'a Store) -> Records<'a> {
        Records {
            spelling: None,
            store,
            spilled: Vec::new(),
            tail: Vec::new(),
            in_place: (&[], &[]),
            count: 0,
            span: None,
            slices: Slices::new(),
        }
    }

    pub fn count(&self) -> u64 {
        self.count
    }

    pub fn span(&self) -> Option<(i64, i64)> {
        self.span
    }

    pub fn may_have_negative_costs(&self) -> bool {
        self.store.has_negative_costs.load(std::sync::atomic::Ordering::Relaxed)
    }

    /// A copy that outlives the visit, in memory while the store has room.
    pub fn kept<'s>(&self, store: &'s Store) -> io::Result<Records<'s>> {
        let (mut spilled, mut bytes) = (Vec::new(), Vec::new());
        for block in &self.spilled {
            store.blocks.read(block, &mut bytes)?;
            spilled.push(store.blocks.keep(std::mem::take(&mut bytes)));
        }
        bytes.extend_from_slice(&self.tail);
        self.in_place
            .1
            .iter()
            .for_each(|&key| bytes.extend_from_slice(Packed::first_bytes(at(self.in_place.0, key))));
        spilled.extend((!bytes.is_empty()).then(|| store.blocks.keep(bytes)));
        let (spelling, count, span) = (self.spelling.clone(), self.count, self.span);
        Ok(Records { spelling, spilled, count, span, slices: self.slices.clone(), ..Records::none(store) })
    }

    #[inline]
    fn push(&mut self, packed: &[u8], limit: usize) {
        if self.tail.len() >= limit {
            self.spilled.push(self.store.blocks.spill(&self.tail));
            self.tail.clear();
        }
        let unix = Packed::first(packed).unix();
        self.span = Some((self.span.map_or(unix, |(first, _)| first), unix));
        self.tail.extend_from_slice(packed);
        self.count += 1;
    }

    fn clear(&mut self) {
        self.spilled.clear();
        self.tail.clear();
        self.slices.clear();
        (self.count, self.span) = (0, None);
    }

    /// Visits the records until `visit` returns false.
    pub fn visit<E: From<io::Error>>(
        &self,
        mut visit: impl FnMut(&Record) -> Result<bool, E>,
    ) -> Result<(), E> {
        let (partition, keys) = self.in_place;
        let (mut keys, mut buffer, mut last) = (keys.iter(), Vec::new(), Vec::new());
        let (mut same_second, mut place) = (SameSecond::default(), 0);
        for block in self.spilled.iter().map(Some).chain([None]) {
            let mut bytes = &self.tail[..];
            if let Some(block) = block {
                buffer.clear();
                self.store.blocks.read(block, &mut buffer)?;
                bytes = &buffer;
            }
            let mut before = (!last.is_empty()).then(|| Packed::first(&last));
            loop {
                let packed = Packed::first(match keys.next() {
                    Some(&key) => at(partition, key),
                    None if bytes.is_empty() => break,
                    None => bytes,
                });
                bytes = bytes.get(packed.whole.len()..).unwrap_or_default();
                let mut record = packed.unpack(before.as_ref(), &mut same_second);
                if !self.slices.is_empty() {
                    record = self.slices.get(&place).map_or(record, |slice| slice.applied_to(record));
                    place += 1;
                }
                if !visit(&record)? {
                    return Ok(());
                }
                before = Some(packed);
            }
            if block.is_some() {
                last = before.map(|packed| packed.whole.to_vec()).unwrap_or_default();
            }
        }
        Ok(())
    }
}

pub(super) fn by_account<E: From<io::Error>>(
    store: &Store,
    blocks: &[Block],
    mut visit: impl FnMut(&str, &Records) -> Result<(), E>,
) -> Result<(), E> {
    let size: usize = blocks.iter().map(Block::length).sum();
    let mut bytes = Vec::with_capacity(size.min(store.run_bytes + store.block_bytes));
    let mut runs = Vec::new();
    for block in blocks {
        if bytes.len() >= store.run_bytes {
            runs.push(write_run(store, &bytes));
            bytes.clear();
        }
        store.blocks.read(block, &mut bytes)?;
    }
    if !runs.is_empty() {
        runs.push(write_run(store, &bytes));
        drop(bytes);
        return merge(store, runs, visit);
    }
    let mut call_ends = CallEnds::default();
    for keys in sorted(&bytes) {
        // The records lie all over the partition. Loads that wait for nothing fetch them side by side.
        std::hint::black_box(
            keys.iter().fold(0, |sum, &key| sum ^ at(&bytes, key)[0] ^ at(&bytes, key).get(31).unwrap_or(&0)),
        );
        let (first, count) = (Packed::first(at(&bytes, keys[0])), keys.len() as u64);
        let span = Some((first.unix(), Packed::first(at(&bytes, keys[keys.len() - 1])).unix()));
        call_ends.clear();
        keys.iter().for_each(|&key| call_ends.note(key >> PLACE_BITS, first.call_length_of(at(&bytes, key))));
        let mut records = Records {
            spelling: first.spelling(),
            in_place: (&bytes, &keys),
            count,
            span,
            ..Records::none(store)
        };
        if call_ends.have_met {
            records.slices = slices_of(&records)?;
        }
        visit(&first.account_name(), &records)?;
    }
    Ok(())
}

fn at(bytes: &[u8], key: u64) -> &[u8] {
    &bytes[(key & ((1 << PLACE_BITS) - 1)) as usize..]
}

/// Each account's keys in order, with the accounts in the order of their packed names.
fn sorted(bytes: &[u8]) -> impl Iterator<Item = Vec<u64>> {
    let mut accounts: HashMap<_, Vec<u64>> = HashMap::default();
    let mut place = 0;
    while place < bytes.len() {
        let packed = Packed::first(&bytes[place..]);
        let (account, key) = (packed.account_key(), packed.time << PLACE_BITS | place as u64);
        match accounts.get_mut(&account) {
            Some(keys) => keys.push(key),
            None => accounts.entry(account).or_insert_with(|| Vec::with_capacity(FEW_RECORDS)).push(key),
        }
        place += packed.whole.len();
    }
    let mut accounts = Vec::from_iter(accounts);
    accounts.sort_unstable_by_key(|(account, _)| *account);
    accounts.into_iter().map(move |(_, mut keys)| {
        keys.sort_unstable();
        for ties in keys.chunk_by_mut(|one, other| one >> PLACE_BITS == other >> PLACE_BITS) {
            if ties.len() > 1 {
                ties.sort_unstable_by(|&one, &other| {
                    Packed::first(at(bytes, one)).order(&Packed::first(at(bytes, other)))
                });
            }
        }
        keys
    })
}

fn write_run(store: &Store, bytes: &[u8]) -> Vec<Block> {
    let mut run = Records::none(store);
    sorted(bytes).flatten().for_each(|key| run.push(Packed::first_bytes(at(bytes, key)), store.block_bytes));
    run.spilled.push(store.blocks.spill(&run.tail));
    run.spilled
}

/// What is left of a run. It always stands on a record.
struct Cursor {
    blocks: std::vec::IntoIter<Block>,
    bytes: Vec<u8>,
    place: usize,
}

impl Cursor {
    fn head(&self) -> Packed<'_> {
        Packed::first(&self.bytes[self.place..])
    }

    /// Moves on by some bytes. False at the end of the run.
    fn advance(&mut self, store: &Store, length: usize) -> io::Result<bool> {
        self.place += length;
        if self.place == self.bytes.len() {
            let Some(block) = self.blocks.next() else { return Ok(false) };
            self.bytes.clear();
            self.place = 0;
            store.blocks.read(&block, &mut self.bytes)?;
        }
        Ok(true)
    }
}

/// Reversed, so that the heap yields the earliest.
impl Ord for Cursor {
    fn cmp(&self, other: &Cursor) -> Ordering {
        let (one, other) = (self.head(), other.head());
        other.account.cmp(one.account).then_with(|| other.order(&one))
    }
}

impl PartialOrd for Cursor {
    fn partial_cmp(&self, other: &Cursor) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Cursor {
    fn eq(&self, other: &Cursor) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Cursor {}

fn merge<E: From<io::Error>>(
    store: &Store,
    runs: Vec<Vec<Block>>,
    mut visit: impl FnMut(&str, &Records) -> Result<(), E>,
) -> Result<(), E> {
    let mut heap = BinaryHeap::new();
    for run in runs {
        let mut cursor = Cursor { blocks: run.into_iter(), bytes: Vec::new(), place: 0 };
        if cursor.advance(store, 0)? {
            heap.push(cursor);
        }
    }
    let (mut records, mut call_ends) = (Records::none(store), CallEnds::default());
    while let Some(first) = heap.peek() {
        let (account, name) = (first.head().account.to_vec(), first.head().account_name());
        records.clear();
        call_ends.clear();
        records.spelling = first.head().spelling();
        while let Some(mut cursor) = heap.peek_mut().filter(|cursor| cursor.head().account == account) {
            let head @ Packed { whole: packed, time, .. } = cursor.head();
            call_ends.note(time, head.call_length_of(packed));
            let length = packed.len();
            records.push(packed, store.run_bytes);
            if !cursor.advance(store, length)? {
                PeekMut::pop(cursor);
            }
        }
        if call_ends.have_met {
            records.slices = slices_of(&records)?;
        }
        visit(&name, &records)?;
    }
    Ok(())
}
