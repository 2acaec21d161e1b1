//! Takes usage records in any order, and gives them back by account and in time order.
//!
//! Records are packed to about 28 bytes and dealt into partitions by a hash of the account. There
//! is no table of all accounts, so memory does not grow with their number.

mod blocks;
mod bytes;
mod record;
mod slices;
mod sort;

#[cfg(test)]
mod tests;

use std::hash::BuildHasher;
use std::io;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use foldhash::fast::FixedState;

use blocks::{Block, Blocks, lock};
pub use bytes::Text;
pub use record::{Record, Repeat, dialled_digits};
pub use sort::Records;

pub const PARTITIONS: usize = 256;

#[inline]
pub fn partition_of(account: &str) -> usize {
    (FixedState::default().hash_one(account) >> 32) as usize % PARTITIONS
}

pub struct Store {
    blocks: Blocks,
    partitions: Vec<Mutex<Vec<Block>>>,
    block_bytes: usize,
    /// How much one thread sorts at a time.
    run_bytes: usize,
    has_negative_costs: AtomicBool,
}

impl Store {
    /// Half the memory holds records. The rest is for the threads that write and sort them.
    pub fn new(memory: usize, threads: usize) -> Store {
        let per_thread = memory / 8 / threads.max(1);
        Store {
            blocks: Blocks::new(memory / 2),
            partitions: (0..PARTITIONS).map(|_| Mutex::default()).collect(),
            block_bytes: (per_thread / PARTITIONS).clamp(1 << 10, 16 << 10),
            run_bytes: per_thread.clamp(4 << 10, sort::LARGEST_RUN),
            has_negative_costs: AtomicBool::new(false),
        }
    }

    fn keep(&self, partition: usize, bytes: Vec<u8>) {
        if !bytes.is_empty() {
            let block = self.blocks.keep(bytes);
            lock(&self.partitions[partition]).push(block);
        }
    }

    pub fn writer(&self) -> Writer<'_> {
        Writer { store: self, open: vec![Open::default(); PARTITIONS] }
    }

    /// Visits each account of a partition once, and frees the partition.
    pub fn drain<E: From<io::Error>>(
        &self,
        partition: usize,
        visit: impl FnMut(&str, &Records) -> Result<(), E>,
    ) -> Result<(), E> {
        self.blocks.check()?;
        let blocks = std::mem::take(&mut *lock(&self.partitions[partition]));
        sort::by_account(self, &blocks, visit)
    }

    /// The same, and keeps the partition.
    pub fn preview<E: From<io::Error>>(
        &self,
        partition: usize,
        visit: impl FnMut(&str, &Records) -> Result<(), E>,
    ) -> Result<(), E> {
        self.blocks.check()?;
        sort::by_account(self, &lock(&self.partitions[partition]), visit)
    }
}

/// One thread's way in. Its last records reach the store when it is dropped.
pub struct Writer<'a> {
    store: &'a Store,
    open: Vec<Open>,
}

/// Records are packed into a page so small that those of all partitions stay in the processor's cache.
const PAGE_BYTES: usize = 1 << 10;

/// What one partition has not yet handed to the store.
#[derive(Clone, Default)]
struct Open {
    page: Vec<u8>,
    filled: usize,
    block: Vec<u8>,
}

impl Open {
    #[inline(never)]
    fn empty_page(&mut self, store: &Store, partition: usize) {
        if self.block.len() + self.filled > self.block.capacity() {
            let next = Vec::with_capacity(store.block_bytes.max(self.filled));
            store.keep(partition, std::mem::replace(&mut self.block, next));
        }
        self.block.extend_from_slice(&self.page[..std::mem::take(&mut self.filled)]);
    }
}

impl Writer<'_> {
    /// `partition` is the account's. `spelling` is how the file wrote it, if that differs.
    #[inline(always)]
    pub fn push(&mut self, partition: usize, account: &str, spelling: Option<&str>, record: &Record) {
        let (open, room) = (&mut self.open[partition], record.room(account));
        if open.page.len() - open.filled < room {
            open.empty_page(self.store, partition);
            open.page.resize(PAGE_BYTES.max(room), 0);
        }
        if record.cost.is_some_and(|cost| cost.decimal().is_sign_negative()) {
            self.store.has_negative_costs.store(true, Ordering::Relaxed);
        }
        open.filled += record.pack(account, spelling, &mut open.page[open.filled..]);
    }
}

impl Drop for Writer<'_> {
    fn drop(&mut self) {
        for (partition, open) in self.open.iter_mut().enumerate() {
            open.empty_page(self.store, partition);
            self.store.keep(partition, std::mem::take(&mut open.block));
        }
    }
}
