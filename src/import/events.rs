//! Histories, and tables of contract events.

use std::borrow::Cow;
use std::collections::HashMap;
use std::path::Path;

use super::fields::usage::{self, ACCOUNT, APP, COST, CURRENCY, ID, LINE, TYPE};
use super::fields::{Field, FileKind, HISTORY_FIELDS, Holds};
use super::file::{self, Cells, FileRead, Job, ReadOptions, RowSink, Tally, blame};
use super::history::fields::fields_of;
use super::usage::given;
use super::usage::record::UsageReader;
use super::usage::start::{self, Doubtful, Order, Start};
use super::{SourcedHistory, contracts, history, phone, words};
use crate::document::parse::{self, ParseError, quoted};
use crate::document::{Node, Value};
use crate::domain::{
    Action, Cycle, Day, Destination, Event, EventKind, InputError, InputErrors, Moment, Payments, UsageEvent,
};
use crate::spec::{CycleStart, Market};

pub struct Histories {
    pub file: FileRead,
    pub histories: Vec<SourcedHistory>,
    /// The rows of an event table, by time and then by line.
    pub events: Vec<SourcedEvent>,
}

#[derive(Clone, Debug)]
pub struct SourcedEvent {
    pub account: String,
    pub event: Event,
    pub line: u64,
    /// What this row says of the account's whole history.
    pub until: Option<Day>,
    pub payments: Option<Payments>,
    pub cycle: Option<Cycle>,
}

pub fn read_histories(path: &Path, options: &ReadOptions<'_>) -> Result<Histories, InputError> {
    let finish = |job: &Job<'_>, readers: &mut [Reader], tally: &mut Tally| {
        let mut reader = std::mem::take(&mut readers[0]);
        reader.settle_markets(job, tally)?;
        let Reader { histories, mut rows, held, order, .. } = reader;
        let is_chronological = Order::is_chronological([&order].into_iter());
        for (Doubtful { mut row, .. }, unix) in start::settle(job, held, is_chronological, tally)? {
            row.sourced.event.at = market_at(job, row.market).zone.at(unix);
            rows.push(row);
        }
        Ok((histories, in_order(job, rows)))
    };
    let (file, (histories, events)) =
        file::read(path, FileKind::Events, options, &mut [Reader::default()], finish)?;
    Ok(Histories { file, histories, events })
}

struct EventRow {
    sourced: SourcedEvent,
    dialled: Option<String>,
    start: Start,
    /// The place in the catalog of the market that it was read in.
    market: usize,
}

fn market_at<'a>(job: &Job<'a>, place: usize) -> &'a Market {
    job.catalog.markets().nth(place).unwrap_or(job.market)
}

fn place_of(job: &Job<'_>, market: &Market) -> usize {
    job.catalog.markets().position(|known| known.id == market.id).unwrap_or_default()
}

/// In time order it shows which dialled numbers are the account's own lines.
fn in_order(job: &Job<'_>, mut rows: Vec<EventRow>) -> Vec<SourcedEvent> {
    rows.sort_by_key(|row| (row.sourced.event.at, row.sourced.line));
    let mut lines_of: HashMap<String, Vec<String>> = HashMap::new();
    let follow = |EventRow { mut sourced, dialled, market, .. }| {
        let lines = lines_of.entry(sourced.account.clone()).or_default();
        if let (Action::Usage(event), Some(dialled)) = (&mut sourced.event.action, dialled)
            && lines.iter().any(|line| phone::same_number(market_at(job, market), line, &dialled))
        {
            event.usage.to = Destination::Group;
        }
        history::follow_lines(lines, &sourced.event);
        sourced
    };
    let mut events = Vec::from_iter(rows.into_iter().map(follow));
    history::join_slices(
        events.iter_mut().map(|SourcedEvent { account, event, .. }| (account.as_str(), event)),
    );
    events
}

#[derive(Default)]
struct Reader {
    histories: Vec<SourcedHistory>,
    rows: Vec<EventRow>,
    held: Vec<Doubtful<EventRow>>,
    order: Order,
    usage: UsageReader,
    /// The market of each account whose activation has been read.
    markets: HashMap<String, usize>,
    waiting: Vec<Waiting>,
}

/// A row that came before its account's activation, as each market reads it. A pipe cannot be read again.
struct Waiting {
    account: String,
    line: u64,
    readings: Vec<Result<EventRow, String>>,
}

impl Reader {
    fn keep(&mut self, row: EventRow) {
        if row.start.is_repeated() {
            let (account, line) = (row.sourced.account.clone(), row.sourced.line);
            self.held.push(Doubtful { account, line, start: row.start, row });
        } else {
            self.rows.push(row);
        }
    }

    /// An account that this file does not activate is in the market that the caller gave.
    fn settle_markets(&mut self, job: &Job<'_>, tally: &mut Tally) -> Result<(), InputError> {
        for Waiting { account, line, mut readings } in std::mem::take(&mut self.waiting) {
            let market = self.markets.get(&account).copied().unwrap_or_else(|| place_of(job, job.market));
            match readings.swap_remove(market) {
                Ok(row) => self.keep(row),
                Err(cause) => {
                    tally.taken_back += 1;
                    job.refuse(InputError::at(job.name, line, cause), tally)?;
                }
            }
        }
        Ok(())
    }

    fn read_in(&mut self, market: usize, cells: &Cells<'_>, tally: &mut Tally) -> Result<EventRow, String> {
        let job = cells.job.in_market(market_at(cells.job, market));
        let cells = &Cells { job: &job, ..*cells };
        let (start, line) = (Start::of(cells)?, cells.row.line);
        let at = job.market.zone.at(start.first);
        let kind = cells.read(TYPE, words::event_kind)?.ok_or_else(|| cells.missing(TYPE))?;
        let (action, dialled) = if matches!(kind, EventKind::Call | EventKind::Sms | EventKind::Data) {
            let (usage, dialled) = self.usage.read(cells, start.first)?;
            (Action::Usage(UsageEvent { usage, app: given(cells.text(APP)).map(str::to_owned) }), dialled)
        } else {
            (request(cells, kind, at, tally)?, None)
        };
        if !cells.text(COST).is_empty() {
            tally.note(line, "a cost is not compared in a history; give the records as usage for that");
        }
        let [until, payments, cycle] = HISTORY_FIELDS.map(field_named);
        let cycle = cells.read(cycle, |text| {
            contracts::words::cycle(text)
                .ok_or_else(|| ParseError::is_not(text, "a day of the month from 1 to 31"))
        })?;
        let counts_from_today =
            |plan| job.catalog.plan(plan).is_ok_and(|tariff| tariff.terms.cycle == CycleStart::Activation);
        let own_cycle =
            action.starting_plan().filter(|&plan| kind == EventKind::Activate && counts_from_today(plan));
        let cycle = cycle.or(own_cycle.and_then(|_| Cycle::new(at.day().of_month())));
        let last_day = |name| cycle.unwrap_or_default().period(name).last_day();
        let sourced = SourcedEvent {
            account: cells.required_name(ACCOUNT)?.into_owned(),
            event: Event {
                line: cells.name(LINE)?.map(Cow::into_owned),
                id: given(cells.id(ID)?).map(str::to_owned),
                ..Event::new(at, action)
            },
            line,
            until: cells.read(until, |text| {
                cells.day_in(until, text).or_else(|_| cells.period_in(until, text).map(last_day))
            })?,
            payments: cells.read(payments, |text| Ok(text.parse()?))?,
            cycle,
        };
        Ok(EventRow { sourced, dialled: dialled.map(str::to_owned), start, market })
    }

    fn follow(&mut self, row: &EventRow) {
        if !row.start.is_repeated() {
            self.order.follow(&row.sourced.account, row.start.first);
        }
    }
}

/// The market of the plan that the row activates or opens on.
fn market_signed_in(cells: &Cells<'_>) -> Option<usize> {
    words::event_kind(cells.text(TYPE))
        .ok()
        .filter(|kind| matches!(kind, EventKind::Activate | EventKind::Opening))?;
    Some(place_of(cells.job, cells.job.catalog.plan(cells.text(field_named("plan"))).ok()?.market))
}

impl RowSink for Reader {
    fn take(&mut self, cells: &Cells<'_>, tally: &mut Tally) -> Result<(), String> {
        let account = cells.required_name(ACCOUNT)?;
        if let Some(market) = self.markets.get(&*account).copied().or_else(|| market_signed_in(cells)) {
            if !self.markets.contains_key(&*account) {
                self.markets.insert(account.into_owned(), market);
            }
            let row = self.read_in(market, cells, tally)?;
            self.follow(&row);
            self.keep(row);
            return Ok(());
        }
        let given = place_of(cells.job, cells.job.market);
        let mut read = |market| match market == given {
            true => self.read_in(market, cells, tally),
            false => self.read_in(market, cells, &mut Tally::default()),
        };
        let mut readings: Vec<_> = (0..cells.job.catalog.markets().count()).map(&mut read).collect();
        match readings.iter().flatten().next() {
            Some(row) => self.follow(row),
            None => return readings.swap_remove(given).map(|_| ()),
        }
        self.waiting.push(Waiting { account: account.into_owned(), line: cells.row.line, readings });
        Ok(())
    }

    fn take_own(&mut self, job: &Job<'_>, node: &Node) -> Option<Result<(), InputError>> {
        job.is_own_format(node, "events").then(|| {
            let read = super::histories_in(job.catalog, job.name, std::slice::from_ref(node));
            read.map(|histories| self.histories.extend(histories)).map_err(InputErrors::into_one)
        })
    }
}

fn field_named(name: &str) -> Field {
    *FileKind::Events.fields().iter().find(|field| field.name == name).expect("it is a field of events")
}

/// Writes the row as a history would have it, so that one reader checks both.
fn request(cells: &Cells<'_>, kind: EventKind, at: Moment, tally: &mut Tally) -> Result<Action, String> {
    let line = cells.row.line;
    let mut entries = vec![("at", at.to_string()), ("type", kind.to_string())];
    let fields = FileKind::Events.fields();
    for &field in [LINE, APP].iter().chain(&fields[usage::ALL.len()..]) {
        let Some(text) = given(cells.text(field)).filter(|_| !HISTORY_FIELDS.contains(&field.name)) else {
            continue;
        };
        if fields_of(kind).any(|name| name == field.name) {
            entries.push((field.name, standard(cells, field, text, at.day())?));
        } else if parse::boolean(text) != Ok(false) {
            tally.note(line, &format!("`{kind}` has no `{}`, so that is not read", field.name));
        }
    }
    let entries = entries.into_iter().map(|(key, text)| (Node::scalar(line, key), Node::scalar(line, text)));
    history::request(
        cells.job.catalog,
        cells.job.market,
        at,
        &Node { line, value: Value::Map(entries.collect()) },
    )
}

fn standard(cells: &Cells<'_>, field: Field, text: &str, day: Day) -> Result<String, String> {
    match field.holds {
        Holds::Date => Ok(cells.day_in(field, text).map_err(|cause| blame(field, &cause))?.to_string()),
        Holds::Amount => {
            let amount = cells.amount_in(field, text).map_err(|cause| blame(field, &cause))?;
            let expected = cells.job.market.currency_on(day);
            if cells.currency(CURRENCY, amount.currency)?.is_some_and(|currency| currency != expected) {
                return Err(format!("{} is not in {expected}, the bill currency on {day}", quoted(text)));
            }
            Ok(amount.money.to_string())
        }
        _ if ["members", "new_lead"].contains(&field.name) => Ok(cells.required_name(field)?.into_owned()),
        Holds::Text | Holds::Number => Ok(text.to_owned()),
    }
}
