//! The decimal mark and the date order that a file shows elsewhere, for a value that could be either.

use std::collections::BTreeSet;
use std::io::Cursor;
use std::path::Path;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::source::{self, Meter, Source, Stream};
use super::{Cells, Job, RowSink, Tally, Worker};
use crate::document::parse::{self, DateOrder, DecimalMark};
use crate::import::fields::Holds;

pub struct InferredLocale<'a> {
    path: &'a Path,
    /// Of a pipe, which cannot be read twice, the whole lines at its start.
    start: Option<Vec<u8>>,
    decimal_mark: OnceLock<Option<DecimalMark>>,
    date_order: OnceLock<Option<DateOrder>>,
}

impl<'a> InferredLocale<'a> {
    pub fn of(path: &'a Path, source: &Source<'_>) -> Self {
        let is_cut = !source.is_all_in_view();
        let end = memchr::memrchr(b'\n', &source.start).filter(|_| is_cut).unwrap_or(source.start.len());
        let start = (path == Path::new("-") || !path.is_file()).then(|| source.start[..end].to_vec());
        InferredLocale { path, start, decimal_mark: OnceLock::new(), date_order: OnceLock::new() }
    }
}

impl Job<'_> {
    pub(super) fn decimal_mark(&self) -> Option<DecimalMark> {
        let look = || self.shown(&[Holds::Number, Holds::Amount], parse::decimal_mark_shown);
        *self.locale.decimal_mark.get_or_init(look)
    }

    pub(super) fn date_order(&self) -> Option<DateOrder> {
        *self.locale.date_order.get_or_init(|| self.shown(&[Holds::Date], parse::date_order_shown))
    }

    /// Reads the file again, to the end of the first chunk that shows how it writes such values. Two ways are none.
    fn shown<T: Ord + Send>(&self, among: &[Holds], shows: fn(&str) -> Option<T>) -> Option<T> {
        let raw: Stream<'_> = match &self.locale.start {
            Some(start) => Box::new(Cursor::new(start)),
            None => source::open(self.locale.path).ok()?,
        };
        let (meter, stop) = (Meter::default(), AtomicBool::new(false));
        let source = Source::new(raw, &meter, &|_| {}).ok()?;
        let mut observer =
            Observer { among, shows, seen: BTreeSet::new(), stop: &stop, interrupt: self.stop };
        let job = Job { stop: &stop, skip_bad_rows: true, ..*self };
        // What is wrong with the file is for the real reading to say.
        let _ = job.read(source, &mut [Worker { sink: &mut observer, tally: Tally::default() }]);
        observer.seen.pop_first().filter(|_| observer.seen.is_empty())
    }
}

struct Observer<'a, T> {
    among: &'a [Holds],
    shows: fn(&str) -> Option<T>,
    seen: BTreeSet<T>,
    stop: &'a AtomicBool,
    interrupt: &'a AtomicBool,
}

impl<T: Ord + Send> RowSink for Observer<'_, T> {
    fn take(&mut self, cells: &Cells<'_>, _: &mut Tally) -> Result<(), String> {
        let fields = cells.job.kind.fields().iter().filter(|field| self.among.contains(&field.holds));
        self.seen.extend(fields.flat_map(|&field| cells.texts(field)).filter_map(self.shows));
        self.stop.store(!self.seen.is_empty() || self.interrupt.load(Relaxed), Relaxed);
        Ok(())
    }
}
