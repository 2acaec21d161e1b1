//! `findings.csv`: every finding, a row each.

use std::io::{self, Write};

use super::safe::cell;
use crate::results::Entry;

pub const HEADER: &str = "check,rule,account,period,record,expected,actual,cause,message,\
                          kind,currency,difference,file,line,status,fingerprint,history";

pub struct Table<W: Write>(csv::Writer<W>);

impl<W: Write> Table<W> {
    pub fn new(out: W) -> io::Result<Self> {
        let mut writer = csv::WriterBuilder::new().buffer_capacity(1 << 17).from_writer(out);
        writer.write_record(HEADER.split(','))?;
        Ok(Table(writer))
    }

    pub fn add(&mut self, entry: &Entry, fingerprint: u64) -> io::Result<()> {
        fn shown(value: Option<impl ToString>) -> Option<String> {
            value.map(|value| value.to_string())
        }
        let source = entry.source.as_ref();
        let (period, currency, difference) =
            (shown(entry.period), shown(entry.currency), shown(entry.amount()));
        let (line, fingerprint) =
            (shown(source.and_then(|source| source.line)), format!("{fingerprint:016x}"));
        let cells = [
            Some(entry.check.as_str()),
            entry.rule.map(|rule| rule.as_str()),
            Some(&entry.account),
            period.as_deref(),
            entry.record.as_deref(),
            entry.expected.as_deref(),
            entry.actual.as_deref(),
            entry.cause.as_deref(),
            Some(&entry.message),
            entry.kind.map(|kind| kind.name()),
            currency.as_deref(),
            difference.as_deref(),
            source.map(|source| source.file.as_str()),
            line.as_deref(),
            Some(entry.status.name()),
            Some(&fingerprint),
            entry.history.as_ref().map(|history| history.get()),
        ];
        for text in cells {
            self.0.write_field(cell(text.unwrap_or_default()).as_bytes())?;
        }
        Ok(self.0.write_record(None::<&[u8]>)?)
    }

    pub fn finish(self) -> io::Result<W> {
        self.0.into_inner().map_err(|error| error.into_error())
    }
}
