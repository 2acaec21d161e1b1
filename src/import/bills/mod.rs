//! Outcomes, bill tables and invoices → bills.

use std::path::Path;

use super::fields::FileKind;
use super::file::{self, Cells, FileRead, Job, ReadOptions, RowSink, Tally};
use crate::document::Node;
use crate::domain::{InputError, Money, Outcome};

pub struct Bills {
    pub file: FileRead,
    /// An account may recur, and a bill that the file has twice is here twice.
    pub outcomes: Vec<SourcedOutcome>,
}

#[derive(Clone, Debug)]
pub struct SourcedOutcome {
    pub outcome: Outcome,
    pub line: u64,
    /// How far a correct total or kind may be off because its lines were rounded before VAT.
    pub leeway: Money,
}

pub fn read_bills(path: &Path, options: &ReadOptions<'_>) -> Result<Bills, InputError> {
    let mut reader = [Reader::default()];
    let (file, outcomes) = file::read(path, FileKind::Bills, options, &mut reader, |_, reader, _| {
        Ok(std::mem::take(&mut reader[0].outcomes))
    })?;
    Ok(Bills { file, outcomes })
}

#[derive(Default)]
struct Reader {
    outcomes: Vec<SourcedOutcome>,
}

impl RowSink for Reader {
    fn take(&mut self, _: &Cells<'_>, _: &mut Tally) -> Result<(), String> {
        Err("expected an outcome".into())
    }

    fn take_own(&mut self, job: &Job<'_>, node: &Node) -> Option<Result<(), InputError>> {
        Some(super::outcome(job.name, node, &job.market.zone).map(|outcome| {
            self.outcomes.push(SourcedOutcome { outcome, line: node.line, leeway: Money::ZERO });
        }))
    }
}
