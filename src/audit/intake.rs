//! Reads the run's files: histories and bills into dossiers, usage into the store.

use std::path::Path;

use super::Request;
use super::dossier::{Dossier, Dossiers};
use super::store::{PARTITIONS, Record, Store, Text, Writer, partition_of};
use super::supplied::Supplied;
use crate::domain::{Action, Destination, Event, InputError, Location};
use crate::import::{self, FileRead, ReadOptions, UsageRow, UsageSink};
use crate::results::{Facts, FileDigest, Shard};
use crate::spec::Market;

pub struct Intake<'a> {
    request: &'a Request<'a>,
    /// Its zone, number plan and VAT apply to the files.
    pub market: &'a Market,
    pub supplied: Supplied,
    pub facts: Facts,
    pub inputs: Vec<FileDigest>,
    pub bytes: u64,
    dossiers: Vec<Dossiers>,
}

/// CRC-32, because Spark and SQL engines can compute it too.
#[inline(always)]
fn owns(shard: Option<Shard>, account: &str) -> bool {
    let Some(shard) = shard else { return true };
    let mut crc = flate2::Crc::new();
    crc.update(account.as_bytes());
    shard.owns(crc.sum().into())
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
            supplied: Supplied::default(),
            facts: Facts::default(),
            inputs: Vec::new(),
            bytes: 0,
            dossiers: (0..PARTITIONS).map(|_| Dossiers::default()).collect(),
        }
    }

    /// Gives the dossiers of each partition.
    pub fn read_all(&mut self, store: &Store) -> Result<Vec<Dossiers>, InputError> {
        let request = self.request;
        request.histories.iter().try_for_each(|path| self.read_histories(path))?;
        self.dossiers
            .iter_mut()
            .flat_map(Dossiers::values_mut)
            .for_each(|dossier| dossier.note_memberships(self.market));
        request.bills.iter().try_for_each(|path| self.read_bills(path))?;
        request.usage.iter().enumerate().try_for_each(|(index, path)| self.read_usage(index, path, store))?;
        Ok(std::mem::take(&mut self.dossiers))
    }

    fn options(&self) -> ReadOptions<'a> {
        let &Request { catalog, mappings, skip_bad_rows, stop, progress, .. } = self.request;
        ReadOptions { catalog, market: self.market, mappings, skip_bad_rows, stop, progress }
    }

    fn dossier(&mut self, account: &str) -> Option<&mut Dossier> {
        let dossiers = &mut self.dossiers[partition_of(account)];
        owns(self.request.shard, account).then(|| dossiers.entry(account.to_owned()).or_default())
    }

    fn read_histories(&mut self, path: &Path) -> Result<(), InputError> {
        let read = import::read_histories(path, &self.options())?;
        for sourced in read.histories {
            sourced.history.events.iter().for_each(|event| self.note_event(event));
            if let Some(dossier) = self.dossier(&sourced.history.account) {
                dossier.add_history(sourced);
            }
        }
        for row in read.events {
            self.note_event(&row.event);
            if let Some(dossier) = self.dossier(&row.account) {
                let place = place(path, row.line);
                dossier.add_event(row, place);
            }
        }
        self.note_file("history", path, read.file);
        Ok(())
    }

    fn note_event(&mut self, event: &Event) {
        match &event.action {
            Action::Usage(_) => self.supplied.usage_in_histories = true,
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
            sourced.outcome.bills.iter().for_each(|bill| self.supplied.note_bill(bill.period));
            if let Some(dossier) = self.dossier(&sourced.outcome.account) {
                let place = place(path, sourced.line);
                dossier.outcomes.push((sourced, place));
            }
        }
        self.note_file("bills", path, read.file);
        Ok(())
    }

    fn read_usage(&mut self, file: usize, path: &Path, store: &Store) -> Result<(), InputError> {
        let (market, shard) = (self.market, self.request.shard);
        let sink = |_| Sink {
            writer: store.writer(),
            dossiers: &self.dossiers,
            market,
            shard,
            file,
            supplied: Supplied::default(),
        };
        let mut sinks = Vec::from_iter((0..rayon::current_num_threads()).map(sink));
        let read = import::read_usage(path, &self.options(), &mut sinks)?;
        sinks.into_iter().for_each(|sink| self.supplied.add_records_of(&sink.supplied));
        self.note_file("usage", path, read);
        Ok(())
    }

    fn note_file(&mut self, role: &str, path: &Path, read: FileRead) {
        self.bytes += read.bytes;
        self.inputs.push(FileDigest::known(role, path, &read.sha256));
        self.facts.skipped_row_count += read.bad_row_count - read.bad_rows.len() as u64;
        read.bad_rows.into_iter().for_each(|row| self.facts.skipped(row));
        self.facts.notes.extend(read.notes);
    }
}

fn place(path: &Path, line: u64) -> Location {
    Location { file: path.display().to_string(), line: Some(line) }
}

/// Aligned so that two threads' sinks share no cache line.
#[repr(align(128))]
struct Sink<'a> {
    writer: Writer<'a>,
    dossiers: &'a [Dossiers],
    market: &'a Market,
    shard: Option<Shard>,
    file: usize,
    supplied: Supplied,
}

impl UsageSink for Sink<'_> {
    #[inline(always)]
    fn take(&mut self, row: &UsageRow<'_>) {
        self.supplied.note_record(&self.market.zone, row.unix, &row.usage);
        if !owns(self.shard, row.account) {
            return;
        }
        let partition = partition_of(row.account);
        let mut usage = row.usage;
        if !self.dossiers[partition].is_empty()
            && let Some((dossier, number)) = self.dossiers[partition].get(row.account).zip(row.dialled)
            && dossier.is_member(self.market, number, row.unix)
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
        self.writer.push(partition, row.account, &record);
    }
}
