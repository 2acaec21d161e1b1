//! Reads the run's files: histories and bills into accounts, usage into the store.

use std::collections::BTreeSet;
use std::path::Path;

use super::Request;
use super::account_key::{is_left, key_of};
use super::coverage::{ExportCoverage, Extent};
use super::inputs::{AccountInputs, InputsByAccount};
use super::store::{PARTITIONS, Record, Store, Text, Writer, partition_of};
use crate::domain::{Action, Destination, Event, InputError, Location};
use crate::import::{self, FileRead, ReadOptions, UsageRow, UsageSink};
use crate::results::{FileDigest, Handover, RunStats, Shard};
use crate::spec::Market;

pub struct Intake<'a> {
    request: &'a Request<'a>,
    /// Its zone, number plan and VAT apply to the files.
    pub market: &'a Market,
    pub coverage: ExportCoverage,
    pub stats: RunStats,
    pub inputs: Vec<FileDigest>,
    pub handovers: Vec<Handover>,
    /// The other parts that own accounts in the file being read.
    left_to: BTreeSet<u64>,
    pub bytes: u64,
    accounts: Vec<InputsByAccount>,
}

impl<'a> Intake<'a> {
    pub fn new(request: &'a Request<'a>) -> Intake<'a> {
        let catalog = request.catalog;
        let plans_in =
            |market: &&Market| catalog.tariffs().filter(|tariff| tariff.market.id == market.id).count();
        let largest =
            || catalog.markets().max_by_key(plans_in).expect("the built-in markets are always loaded");
        Intake {
            request,
            market: request.plan.map_or_else(largest, |tariff| tariff.market),
            coverage: ExportCoverage::default(),
            stats: RunStats::default(),
            inputs: Vec::new(),
            handovers: Vec::new(),
            left_to: BTreeSet::new(),
            bytes: 0,
            accounts: (0..PARTITIONS).map(|_| InputsByAccount::default()).collect(),
        }
    }

    /// Gives the accounts of each partition.
    pub fn read_all(&mut self, store: &Store) -> Result<Vec<InputsByAccount>, InputError> {
        let request = self.request;
        self.read_histories()?;
        self.accounts
            .iter_mut()
            .flat_map(InputsByAccount::values_mut)
            .for_each(|inputs| inputs.note_memberships(self.market));
        request.bills.iter().try_for_each(|path| self.read_bills(path))?;
        request.usage.iter().enumerate().try_for_each(|(index, path)| self.read_usage(index, path, store))?;
        Ok(std::mem::take(&mut self.accounts))
    }

    fn options(&self) -> ReadOptions<'a> {
        let &Request { catalog, mappings, skip_bad_rows, stop, progress, .. } = self.request;
        ReadOptions { catalog, market: self.market, mappings, skip_bad_rows, stop, progress }
    }

    fn inputs(&mut self, account: &str) -> Option<&mut AccountInputs> {
        let mut buffer = String::new();
        let key = key_of(self.market, account, &mut buffer);
        let (accounts, new) =
            (&mut self.accounts[partition_of(key)], || AccountInputs::named(account.to_owned()));
        (!is_left(self.request.shard, account, &mut self.left_to))
            .then(|| accounts.entry(key.to_owned()).or_insert_with(new))
    }

    /// They settle the market, and so how accounts are filed.
    fn read_histories(&mut self) -> Result<(), InputError> {
        let mut files = Vec::new();
        for path in self.request.histories {
            let read = import::read_histories(path, &self.options())?;
            let listed = read.histories.iter().flat_map(|sourced| &sourced.history.events);
            listed.chain(read.events.iter().map(|row| &row.event)).for_each(|event| self.note_event(event));
            files.push((path, read));
        }
        for (path, read) in files {
            for sourced in read.histories {
                if let Some(inputs) = self.inputs(&sourced.history.account) {
                    inputs.add_history(sourced);
                }
            }
            for row in read.events {
                if let Some(inputs) = self.inputs(&row.account) {
                    let place = place(path, row.line);
                    inputs.add_event(row, place);
                }
            }
            self.note_file("history", path, read.file);
        }
        Ok(())
    }

    fn note_event(&mut self, event: &Event) {
        match &event.action {
            Action::Usage(_) => self.coverage.usage_in_histories = true,
            Action::Activate(activation) if self.request.plan.is_none() => {
                self.market =
                    self.request.catalog.plan(&activation.plan).map_or(self.market, |tariff| tariff.market);
            }
            _ => {}
        }
    }

    fn read_bills(&mut self, path: &Path) -> Result<(), InputError> {
        let read = import::read_bills(path, &self.options())?;
        if read.outcomes.is_empty() && read.file.bad_row_count == 0 {
            return Err(InputError::in_file(path.display(), "holds no bills"));
        }
        for sourced in read.outcomes {
            sourced.outcome.bills.iter().for_each(|bill| self.coverage.note_bill(bill.period));
            if let Some(inputs) = self.inputs(&sourced.outcome.account) {
                let place = place(path, sourced.line);
                inputs.outcomes.push((sourced, place));
            }
        }
        self.note_file("bills", path, read.file);
        Ok(())
    }

    fn read_usage(&mut self, file: usize, path: &Path, store: &Store) -> Result<(), InputError> {
        let (market, shard) = (self.market, self.request.shard);
        let sink = |_| Sink {
            writer: store.writer(),
            groups: self
                .accounts
                .iter()
                .flat_map(InputsByAccount::values)
                .any(AccountInputs::has_members)
                .then_some(&self.accounts),
            market,
            shard,
            left_to: BTreeSet::new(),
            file,
            extent: Extent::default(),
            key: String::new(),
        };
        let mut sinks = Vec::from_iter((0..rayon::current_num_threads()).map(sink));
        let read = import::read_usage(path, &self.options(), &mut sinks)?;
        self.left_to = sinks.iter().flat_map(|sink| sink.left_to.iter().copied()).collect();
        self.coverage
            .add_file(sinks.into_iter().map(|sink| sink.extent).fold(Extent::default(), Extent::merge));
        self.note_file("usage", path, read);
        Ok(())
    }

    fn note_file(&mut self, role: &str, path: &Path, read: FileRead) {
        self.bytes += read.bytes;
        let digest = FileDigest::known(role, path, &read.sha256);
        if let Some(twin) = self.inputs.iter().find(|it| it.role == role && it.sha256 == digest.sha256) {
            self.stats.notes.insert(format!("{} has the same content as {}.", path.display(), twin.file));
        }
        self.inputs.push(digest);
        let left_to = std::mem::take(&mut self.left_to);
        self.handovers
            .extend(self.request.shard.map(|_| Handover::new(role, path.display(), &read.sha256, left_to)));
        self.stats.skipped_row_count += read.bad_row_count - read.bad_rows.len() as u64;
        read.bad_rows.into_iter().for_each(|row| self.stats.skipped(row));
        self.stats.notes.extend(read.notes);
    }
}

fn place(path: &Path, line: u64) -> Location {
    Location { file: path.display().to_string(), line: Some(line) }
}

/// Aligned so that two threads' sinks share no cache line.
#[repr(align(128))]
struct Sink<'a> {
    writer: Writer<'a>,
    /// The accounts, if any names a line by its number.
    groups: Option<&'a [InputsByAccount]>,
    market: &'a Market,
    shard: Option<Shard>,
    left_to: BTreeSet<u64>,
    file: usize,
    extent: Extent,
    /// Room for an account's key.
    key: String,
}

impl UsageSink for Sink<'_> {
    #[inline(always)]
    fn take(&mut self, row: &UsageRow<'_>) {
        self.extent.note(&self.market.zone, row.unix, &row.usage);
        if is_left(self.shard, row.account, &mut self.left_to) {
            return;
        }
        let key = key_of(self.market, row.account, &mut self.key);
        let partition = partition_of(key);
        let mut usage = row.usage;
        if let Some(groups) = self.groups
            && let Some((inputs, number)) = groups[partition].get(key).zip(row.dialled)
            && inputs.is_member(self.market, number, row.unix)
        {
            usage.to = Destination::Group;
        }
        let record = Record {
            unix: row.unix,
            usage,
            line: row.line,
            app: row.app,
            id: Text::new(row.id),
            dialled: row.dialled.is_some(),
            cost: row.cost,
            currency: row.currency,
            source: (self.file, row.source_line),
            repeat: false,
        };
        let spelling = (!std::ptr::eq(row.account, key)).then_some(row.account);
        self.writer.push(partition, key, spelling, &record);
    }
}
