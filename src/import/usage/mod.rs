//! Usage exports → records, on as many threads as there are sinks.

mod fast_row;
pub(super) mod record;
pub(super) mod start;
mod vat;

use std::path::Path;

use fast_row::FastRowReader;
use record::UsageReader;
use start::{Doubtful, Order, Start};
use vat::VatRate;

use super::fields::FileKind;
use super::fields::usage::{ACCOUNT, APP, COST, CURRENCY, ID, LINE};
use super::file::{self, Cells, FileRead, ReadOptions, RowSink, Tally};
use crate::domain::{Currency, InputError, Money, Service, Usage};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UsageRow<'a> {
    pub account: &'a str,
    /// Empty if it has none.
    pub id: &'a str,
    pub unix: i64,
    pub usage: Usage,
    pub line: Option<&'a str>,
    pub app: Option<&'a str>,
    /// The number, where the destination was told from one.
    pub dialled: Option<&'a str>,
    /// With VAT. Where that was added here, it is not rounded.
    pub cost: Option<Money>,
    pub currency: Option<Currency>,
    pub source_line: u64,
}

pub trait UsageSink: Send {
    fn take(&mut self, row: &UsageRow<'_>);
}

/// `-` is standard input. Each sink gets a thread, and the rows come in no particular order.
pub fn read_usage<S: UsageSink>(
    path: &Path,
    options: &ReadOptions<'_>,
    sinks: &mut [S],
) -> Result<FileRead, InputError> {
    let reader = |sink| Reader {
        sink,
        usage: UsageReader::default(),
        order: Order::default(),
        held: Vec::new(),
        vat: VatRate::default(),
        fast_reader: (0, None),
    };
    let mut readers: Vec<Reader<'_, S>> = sinks.iter_mut().map(reader).collect();
    let (file, ()) = file::read(path, FileKind::Usage, options, &mut readers, |job, readers, tally| {
        let is_chronological = Order::is_chronological(readers.iter().map(|reader| &reader.order));
        let held = readers.iter_mut().flat_map(|reader| reader.held.drain(..)).collect();
        for (Doubtful { account, row: held, .. }, unix) in start::settle(job, held, is_chronological, tally)?
        {
            let [id, line, app, dialled] = held.texts.each_ref().map(Option::as_deref);
            let id = id.unwrap_or_default();
            readers[0].sink.take(&UsageRow { account: &account, id, unix, line, app, dialled, ..held.row });
        }
        Ok(())
    })?;
    Ok(file)
}

// Threads write to their readers all the time, so no two may share a cache line.
#[repr(align(128))]
struct Reader<'a, S> {
    sink: &'a mut S,
    usage: UsageReader,
    order: Order,
    held: Vec<Doubtful<Held>>,
    vat: VatRate,
    /// The short cut for the table whose layout lies at this address.
    fast_reader: (usize, Option<FastRowReader>),
}

/// A row that waits for the end of the file.
struct Held {
    row: UsageRow<'static>,
    /// Its id, line, app and dialled number.
    texts: [Option<String>; 4],
}

impl<S: UsageSink> RowSink for Reader<'_, S> {
    #[inline(always)]
    fn take(&mut self, cells: &Cells<'_>, tally: &mut Tally) -> Result<(), String> {
        let layout = std::ptr::from_ref(cells.layout).addr();
        if self.fast_reader.0 != layout {
            self.fast_reader = (layout, FastRowReader::of(cells));
            note_vat(cells, tally);
        }
        let Some(fast_reader) = &self.fast_reader.1 else { return self.take_in_full(cells, tally) };
        let Some(row) = fast_reader.read(cells, &self.usage, &mut self.vat) else {
            return self.take_in_full(cells, tally);
        };
        self.order.follow(row.account, row.unix);
        self.sink.take(&row);
        Ok(())
    }

    fn begin_chunk(&mut self) {
        self.order.break_off();
    }
}

impl<S: UsageSink> Reader<'_, S> {
    #[inline(never)]
    fn take_in_full(&mut self, cells: &Cells<'_>, tally: &mut Tally) -> Result<(), String> {
        let (account, line) = (cells.required_name(ACCOUNT)?, cells.name(LINE)?);
        let account = &*account;
        let start = Start::of(cells)?;
        let (usage, dialled) = self.usage.read(cells, start.first)?;
        let amount = cells.read(COST, |text| cells.amount_in(COST, text))?;
        let mut cost = amount.map(|amount| amount.money);
        if note_vat(cells, tally) {
            cost = cost.map(|net| self.vat.add(cells.job, start.first, net)).transpose()?;
        }
        let row = UsageRow {
            account,
            id: cells.id(ID)?,
            unix: start.first,
            usage,
            line: line.as_deref().filter(|_| is_own_line(cells, usage.service)),
            app: given(cells.text(APP)),
            dialled,
            cost,
            currency: cells.currency(CURRENCY, amount.and_then(|amount| amount.currency))?,
            source_line: cells.row.line,
        };
        if cost.is_none() && cells.layout.has(COST) {
            tally.note(row.source_line, "this record has no cost to compare");
        }
        if start.is_repeated() {
            let texts = [Some(row.id), row.line, row.app, dialled].map(|text| text.map(str::to_owned));
            let row = UsageRow { account: "", id: "", line: None, app: None, dialled: None, ..row };
            self.held.push(Doubtful {
                account: account.into(),
                line: row.source_line,
                start,
                row: Held { row, texts },
            });
        } else {
            self.order.follow(account, row.unix);
            self.sink.take(&row);
        }
        Ok(())
    }
}

/// Whether the row's cost is net.
fn note_vat(cells: &Cells<'_>, tally: &mut Tally) -> bool {
    let is_net = cells.layout.are_costs_net(cells.job.settings.net);
    if is_net && !tally.is_net {
        tally.is_net = true;
        tally.remark("costs are net of VAT, which is added at the rate of each record's day");
    }
    is_net
}

#[inline(always)]
fn is_own_line(cells: &Cells<'_>, service: Service) -> bool {
    service != Service::IncomingCall || !cells.layout.is_line_the_caller
}

#[inline(always)]
pub(super) fn given(text: &str) -> Option<&str> {
    (!text.is_empty()).then_some(text)
}
