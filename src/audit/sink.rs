//! Files each usage row under its account.

use std::collections::BTreeSet;

use super::account_key::{is_left, key_of};
use super::directory::Directory;
use super::evidence::FileDays;
use super::store::{Record, Repeat, Store, Text, Writer, dialled_digits, partition_of};
use crate::domain::Destination;
use crate::import::{UsageRow, UsageSink};
use crate::results::Shard;
use crate::spec::Market;

/// What one thread saw of one file.
#[derive(Default)]
pub struct Seen {
    /// Of all rows, also those of other shards.
    pub days: FileDays,
    pub kept: u64,
    /// The other shards that own some of the rows.
    pub left_to: BTreeSet<u64>,
}

/// Aligned so that two threads' sinks share no cache line.
#[repr(align(128))]
pub struct Sink<'a> {
    writer: Writer<'a>,
    /// `None` if no contract names a line by its number.
    directory: Option<&'a Directory>,
    market: &'a Market,
    shard: Option<Shard>,
    file: usize,
    seen: Seen,
    /// Room for the keys of an account and of a number.
    keys: [String; 2],
}

impl<'a> Sink<'a> {
    pub fn new(
        store: &'a Store,
        directory: &'a Directory,
        market: &'a Market,
        shard: Option<Shard>,
        file: usize,
    ) -> Self {
        let directory = Some(directory).filter(|directory| !directory.is_empty());
        let (seen, keys) = Default::default();
        Sink { writer: store.writer(), directory, market, shard, file, seen, keys }
    }

    pub fn finish(self) -> Seen {
        self.seen
    }
}

impl UsageSink for Sink<'_> {
    #[inline(always)]
    fn take(&mut self, row: &UsageRow<'_>) {
        self.seen.days.note(&self.market.zone, row.unix, &row.usage);
        let [account_key, number_key] = &mut self.keys;
        let mut key = key_of(self.market, row.account, account_key);
        let (mut line, mut usage) = (row.line, row.usage);
        let mut spelling = (!std::ptr::eq(row.account, key)).then_some(row.account);
        if let Some(directory) = self.directory {
            let mut caller = directory.holder(key, row.unix);
            if let Some(holding) = caller {
                (key, line, spelling) = (&holding.account, line.or(holding.line.as_deref()), None);
            }
            if let Some(dialled) = row.dialled.filter(|_| directory.has_groups()) {
                if let Some(number) = row.line {
                    caller = directory.holder(key_of(self.market, number, number_key), row.unix);
                }
                if directory.is_in_group(key, caller, key_of(self.market, dialled, number_key), row.unix) {
                    usage.to = Destination::Group;
                }
            }
        }
        if is_left(self.shard, key, &mut self.seen.left_to) {
            return;
        }
        let record = Record {
            unix: row.unix,
            usage,
            line,
            app: row.app,
            id: Text::new(row.id),
            dialled: row.dialled.map(dialled_digits),
            cost: row.cost,
            currency: row.currency,
            source: (self.file, row.source_line),
            repeat: Repeat::No,
        };
        self.seen.kept += 1;
        self.writer.push(partition_of(key), key, spelling, &record);
    }
}
