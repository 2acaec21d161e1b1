//! Reads the run's files: contracts and bills by account, and usage into the store.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::Path;

use rayon::prelude::*;

use super::Request;
use super::account_key::{is_left, key_of};
use super::bills::set_aside_lines;
use super::directory::Directory;
use super::evidence::{BillPeriods, BilledAccount, RunEvidence, UsageDays};
use super::inputs::{AccountInputs, InputsByAccount};
use super::sink::Sink;
use super::snapshot::{Placed, families};
use super::store::{PARTITIONS, Store, partition_of};
use crate::domain::{Cycle, Day, InputError, Location};
use crate::import::{self, ChangeRow, FileRead, ReadOptions};
use crate::results::{FileDigest, Handover, RunStats};
use crate::spec::Market;

pub struct Intake<'a> {
    request: &'a Request<'a>,
    /// Its zone and number plan apply to usage files.
    pub market: &'a Market,
    pub stats: RunStats,
    pub inputs: Vec<FileDigest>,
    pub handovers: Vec<Handover>,
    pub bytes: u64,
    /// For each usage file, whether VAT was added to its costs.
    pub net_files: Vec<bool>,
    /// By partition. Those of other shards are here too, since what all accounts show is evidence.
    pub accounts: Vec<InputsByAccount>,
    directory: Directory,
    /// The other shards that own accounts in the file being read.
    left_to: BTreeSet<u64>,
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
            stats: RunStats::default(),
            inputs: Vec::new(),
            handovers: Vec::new(),
            left_to: BTreeSet::new(),
            bytes: 0,
            net_files: Vec::new(),
            accounts: (0..PARTITIONS).map(|_| InputsByAccount::default()).collect(),
            directory: Directory::default(),
        }
    }

    pub fn read_all(&mut self, store: &Store) -> Result<RunEvidence, InputError> {
        let request = self.request;
        self.read_contracts()?;
        self.list_numbers()?;
        request.changes.iter().try_for_each(|path| self.read_changes(path))?;
        self.read_bills()?;
        let mut days = UsageDays::default();
        for (index, path) in request.usage.iter().enumerate() {
            self.read_usage(index, path, store, &mut days)?;
        }
        let billed = |inputs: &AccountInputs| {
            let ((first, last), documents) = (inputs.service(), &inputs.documents);
            // A history that stops says nothing of later bills.
            let last =
                inputs.until.map_or(last, |until| last.min(documents.cycle.period_of(until).last_day()));
            BilledAccount { cycle: documents.cycle, service: (first, last), periods: documents.periods() }
        };
        let bills = BillPeriods::of(&Vec::from_iter(self.all().map(billed)));
        let lists_usage =
            self.all().flat_map(|inputs| &inputs.events).any(|(event, _)| event.usage().is_some());
        let days = Some(&days).filter(|_| !request.usage.is_empty());
        Ok(RunEvidence::new((request.from, request.until), days, bills, lists_usage))
    }

    pub fn all(&self) -> impl Iterator<Item = &AccountInputs> {
        self.accounts.iter().flat_map(InputsByAccount::values)
    }

    fn options(&self) -> ReadOptions<'a> {
        let &Request { catalog, mappings, skip_bad_rows, stop, progress, .. } = self.request;
        ReadOptions { catalog, market: self.market, mappings, skip_bad_rows, stop, progress }
    }

    fn account(&mut self, name: &str) -> &mut AccountInputs {
        let key = key_of(self.market, name, &mut String::new()).to_owned();
        is_left(self.request.shard, &key, &mut self.left_to);
        self.accounts[partition_of(&key)].entry(key).or_insert_with(|| AccountInputs::named(name.to_owned()))
    }

    /// The account that held a number on a day, or else the one of that name.
    fn holder(&self, name: &str, day: Day) -> String {
        let unix = self.market.zone.start_of(day).unix();
        let holding = self.directory.holder(key_of(self.market, name, &mut String::new()), unix);
        holding.map_or(name, |holding| &holding.account).to_owned()
    }

    /// The accounts that are numbers, without the leading zeros that a spreadsheet drops. `None`
    /// where two share the digits.
    fn contracts_by_digits(&self) -> HashMap<String, Option<String>> {
        let mut all = HashMap::new();
        for name in self.all().map(|it| &it.name).filter(|name| name.bytes().all(|it| it.is_ascii_digit())) {
            let digits = name.trim_start_matches('0').to_owned();
            all.entry(digits).and_modify(|it| *it = None).or_insert_with(|| Some(name.clone()));
        }
        all
    }

    fn refuse(&mut self, error: InputError) -> Result<(), InputError> {
        if !self.request.skip_bad_rows {
            return Err(error);
        }
        self.stats.skipped(error);
        Ok(())
    }

    /// Their plans settle the market, and so how accounts are filed.
    fn read_contracts(&mut self) -> Result<(), InputError> {
        let (request, options) = (self.request, self.options());
        let histories =
            request.histories.iter().map(|path| Ok((path, import::read_histories(path, &options)?)));
        let histories = histories.collect::<Result<Vec<_>, InputError>>()?;
        let tables =
            request.subscriptions.iter().map(|path| Ok((path, import::read_subscriptions(path, &options)?)));
        let tables = tables.collect::<Result<Vec<_>, InputError>>()?;
        let events = histories.iter().flat_map(|(_, read)| {
            read.histories
                .iter()
                .flat_map(|it| &it.history.events)
                .chain(read.events.iter().map(|row| &row.event))
        });
        let rows = tables.iter().flat_map(|(_, (_, rows))| rows).map(|row| row.plan.as_str());
        self.choose_market(events.filter_map(|event| event.action.starting_plan()).chain(rows));
        for (path, read) in histories {
            let rows = (read.histories.len() + read.events.len()) as u64;
            read.histories
                .into_iter()
                .for_each(|sourced| self.account(&sourced.history.account).add_history(sourced));
            for row in read.events {
                let place = place(path, row.line);
                self.account(&row.account).add_event(row, place);
            }
            self.note_file("history", path, FileRead { rows, ..read.file })?;
        }
        for (path, (file, rows)) in tables {
            for row in rows {
                let place = place(path, row.line);
                self.account(&row.account).subscriptions.push((row, place));
            }
            self.note_file("subscriptions", path, file)?;
        }
        let accounts = self.accounts.iter_mut().flat_map(InputsByAccount::values_mut);
        let errors = Vec::from_iter(
            accounts.filter_map(|inputs| inputs.order_events().inspect_err(|_| inputs.events.clear()).err()),
        );
        errors.into_iter().try_for_each(|error| self.refuse(error))
    }

    fn choose_market<'p>(&mut self, plans: impl Iterator<Item = &'p str>) {
        let mut counts = BTreeMap::<&str, u64>::new();
        plans.for_each(|plan| *counts.entry(plan).or_default() += 1);
        let catalog = self.request.catalog;
        let accounts_in = |market: &&Market| {
            let is_in = |plan: &str| catalog.plan(plan).is_ok_and(|tariff| tariff.market.id == market.id);
            counts.iter().filter(|(plan, _)| is_in(plan)).map(|(_, count)| count).sum::<u64>()
        };
        let most = catalog
            .markets()
            .max_by_key(accounts_in)
            .filter(|_| !counts.is_empty() && self.request.plan.is_none());
        self.market = most.unwrap_or(self.market);
    }

    fn list_numbers(&mut self) -> Result<(), InputError> {
        let (mut errors, mut families) = (Vec::new(), BTreeMap::<String, (BTreeSet<String>, u32)>::new());
        for (key, inputs) in self.accounts.iter().flatten() {
            if inputs.has_history() {
                self.directory.add_history(self.market, key, inputs.events.iter().map(|(event, _)| event));
                continue;
            }
            let rows = &inputs.subscriptions;
            for (group, family) in
                families::subscriptions(self.request.catalog, rows.iter().map(|(row, _)| row))
                    .iter()
                    .enumerate()
            {
                for (row, place) in family.iter().map(|&at| &rows[at]) {
                    if let Err(other) =
                        self.directory.add_subscription(self.market, key, row, group, family.len() > 1)
                    {
                        let number = row.number.as_deref().unwrap_or_default();
                        let cause = format!(
                            "{number} is in service twice at once, here and in account `{other}`; give each row its first and last day"
                        );
                        errors.push(InputError { location: Some(place.clone()), cause });
                    }
                    if let Some(id) = row
                        .group
                        .as_ref()
                        .filter(|_| self.request.catalog.plan(&row.plan).is_ok_and(families::is_family_plan))
                    {
                        let (accounts, leads) = families.entry(id.clone()).or_default();
                        accounts.insert(key.clone());
                        *leads += u32::from(row.is_lead == Some(true));
                    }
                }
            }
        }
        for (key, _) in self.accounts.iter().flatten() {
            self.directory.add_own_name(key);
        }
        // An id with several leads counts within each account.
        for (accounts, _) in
            families.into_values().filter(|(accounts, leads)| accounts.len() > 1 && *leads == 1)
        {
            accounts.iter().for_each(|key| self.account(key).shares_a_family = true);
        }
        self.left_to.clear();
        errors.sort();
        errors.into_iter().try_for_each(|error| self.refuse(error))
    }

    fn read_changes(&mut self, path: &Path) -> Result<(), InputError> {
        let (file, rows) = import::read_changes(path, &self.options())?;
        for row in rows {
            let place = place(path, row.line);
            self.add_change((row, place));
        }
        self.note_file("changes", path, file)
    }

    fn add_change(&mut self, change: Placed<ChangeRow>) {
        let (row, place) = &change;
        let day = row.requested.or(row.effective).unwrap_or(Day::EARLIEST);
        // A log may name the customer where the subscriptions name the account.
        let names = row.number.iter().map(|number| self.holder(number, day)).chain(row.account.clone());
        let keys = names.map(|name| key_of(self.market, &name, &mut String::new()).to_owned());
        let has_rows = |key: &String| {
            self.accounts[partition_of(key)]
                .get(key)
                .is_some_and(|it| !it.subscriptions.is_empty() && !it.has_history())
        };
        match keys.into_iter().find(has_rows) {
            Some(key) => self.account(&key).changes.push(change),
            None if self.request.shard.is_some_and(|shard| !shard.owns(0)) => {}
            None => self
                .stats
                .unchecked("plan changes of numbers that are not among the subscriptions")
                .add(None, || Some(place.clone())),
        }
    }

    fn read_bills(&mut self) -> Result<(), InputError> {
        let (mut parts, mut files) = (Vec::new(), Vec::new());
        for path in self.request.bills {
            let read = import::read_bills(path, &self.options())?;
            parts.extend(read.invoices);
            files
                .push((path, FileRead { rows: read.file.rows.max(read.outcomes.len() as u64), ..read.file }));
            read.outcomes
                .into_iter()
                .for_each(|outcome| self.account(&outcome.0.account).outcomes.push(outcome));
        }
        let joined = import::join_invoices(parts);
        joined.errors.into_iter().try_for_each(|error| self.refuse(error))?;
        for lines in joined.without_header.iter().filter(|_| self.request.shard.is_none_or(|it| it.owns(0))) {
            set_aside_lines(lines, self.market.currency_on(Day::LATEST), &mut self.stats);
        }
        let by_digits = self.contracts_by_digits();
        for mut invoice in joined.invoices {
            let day =
                invoice.stated_period().map_or(Day::EARLIEST, |period| period.on(Cycle::CALENDAR).last_day());
            let mut holder = self.holder(&invoice.account, day);
            if let Some(Some(name)) =
                by_digits.get(holder.trim_start_matches('0')).filter(|it| it.as_ref() != Some(&holder))
            {
                let words =
                    "Some invoices write an account's number with other leading zeros than its contract.";
                self.stats.assumptions.insert(words.to_owned());
                holder.clone_from(name);
            }
            let inputs = self.account(&holder);
            invoice.account.clone_from(&inputs.name);
            inputs.invoices.push(invoice);
        }
        // An invoice may lie in two files, so all of them go to whichever shard owns any.
        let left_to = std::mem::take(&mut self.left_to);
        for (path, file) in files {
            self.left_to.clone_from(&left_to);
            self.note_file("bills", path, file)?;
        }
        let (catalog, usual) = (self.request.catalog, self.market);
        let settle = |inputs: &mut AccountInputs| {
            let settled = inputs.settle_documents(inputs.market(catalog).unwrap_or(usual));
            inputs.has_bad_bills = settled.is_err();
            settled.err()
        };
        let mut errors: Vec<InputError> =
            self.accounts.par_iter_mut().flat_map_iter(|all| all.values_mut().filter_map(settle)).collect();
        errors.sort();
        errors.into_iter().try_for_each(|error| self.refuse(error))
    }

    fn read_usage(
        &mut self,
        file: usize,
        path: &Path,
        store: &Store,
        days: &mut UsageDays,
    ) -> Result<(), InputError> {
        let sink = |_| Sink::new(store, &self.directory, self.market, self.request.shard, file);
        let mut sinks = Vec::from_iter((0..rayon::current_num_threads()).map(sink));
        let read = import::read_usage(path, &self.options(), &mut sinks)?;
        let mut shares = Vec::new();
        for seen in Vec::from_iter(sinks.into_iter().map(Sink::finish)) {
            self.stats.accounting.records.given += seen.kept;
            self.left_to.extend(seen.left_to);
            shares.push(seen.days);
        }
        days.add_file(&shares);
        self.net_files.push(read.is_net);
        // A part of a larger run may be dealt no rows.
        let is_dealt = self.request.shard.is_some() && path == Path::new("-");
        self.note_file("usage", path, FileRead { rows: read.rows.max(u64::from(is_dealt)), ..read })
    }

    /// An export that failed may leave only its header, and must not pass for one with nothing wrong.
    fn note_file(&mut self, role: &str, path: &Path, read: FileRead) -> Result<(), InputError> {
        if read.rows + read.bad_row_count == 0 && !self.request.is_stopped() {
            let what = match role {
                "usage" => "records",
                "history" => "events",
                other => other,
            };
            return Err(InputError::in_file(path.display(), format!("holds no {what}")));
        }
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
        Ok(())
    }
}

fn place(path: &Path, line: u64) -> Location {
    Location { file: path.display().to_string(), line: Some(line) }
}
