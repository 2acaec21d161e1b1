//! Outcomes, bill tables and invoices.

mod gather;
mod invoice;
mod join;
mod line_role;
mod row;
mod vat;

use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

use gather::Gathered;
pub use invoice::{Invoice, InvoiceLine, Row, StatedPeriod};
pub use join::join_invoices;
pub use line_role::LineRole;
pub(super) use line_role::PlanWords;
use row::BillRow;
pub use vat::{Gross, GrossInvoice};

use super::fields::FileKind;
use super::file::{self, Cells, FileRead, Job, ReadOptions, RowSink, Tally};
use super::mapping::pattern::Patterns;
use crate::document::Node;
use crate::domain::{InputError, Outcome};

pub struct Bills {
    pub file: FileRead,
    /// Those in the format that a `--system` answers in, each with its place.
    pub outcomes: Vec<(Outcome, Row)>,
    /// Some may be only a header or only lines, until [`join_invoices`] has seen all files.
    pub invoices: Vec<Invoice>,
}

pub fn read_bills(path: &Path, options: &ReadOptions<'_>) -> Result<Bills, InputError> {
    let finish = |job: &Job<'_>, readers: &mut [Reader], tally: &mut Tally| {
        let Reader { outcomes, gathered, .. } = std::mem::take(&mut readers[0]);
        Ok((outcomes, gathered.finish(job, tally)))
    };
    let (file, (outcomes, invoices)) =
        file::read(path, FileKind::Bills, options, &mut [Reader::default()], finish)?;
    Ok(Bills { file, outcomes, invoices })
}

#[derive(Default)]
struct Reader {
    outcomes: Vec<(Outcome, Row)>,
    gathered: Gathered,
    roles: Option<Roles>,
    file: Arc<str>,
}

/// What each text of a line means. Few texts make up nearly all lines.
struct Roles {
    mapped: Patterns<LineRole>,
    plans: PlanWords,
    seen: HashMap<String, Option<LineRole>>,
}

impl Roles {
    const MOST_REMEMBERED: usize = 10_000;

    fn new(job: &Job<'_>) -> Roles {
        let role = |(name, role): (&String, &String)| Some((name.clone(), role.parse().ok()?));
        let mapped = job.settings.kinds.iter().filter_map(role).collect();
        Roles { mapped, plans: PlanWords::of(job.catalog), seen: HashMap::new() }
    }

    fn of(&mut self, text: &str) -> Option<LineRole> {
        if let Some(&role) = self.seen.get(text) {
            return role;
        }
        let role = self.mapped.get(text).copied().or_else(|| LineRole::named(text, &self.plans));
        if self.seen.len() < Self::MOST_REMEMBERED {
            self.seen.insert(text.to_owned(), role);
        }
        role
    }
}

impl Reader {
    fn row(&mut self, job: &Job<'_>, line: u64) -> Row {
        if *self.file != *job.name {
            self.file = job.name.into();
        }
        Row { file: self.file.clone(), line }
    }
}

impl RowSink for Reader {
    fn take(&mut self, cells: &Cells<'_>, tally: &mut Tally) -> Result<(), String> {
        let place = self.row(cells.job, cells.row.line);
        let roles = self.roles.get_or_insert_with(|| Roles::new(cells.job));
        self.gathered.add(cells, BillRow::of(cells, place, |text| roles.of(text))?, tally)
    }

    fn take_own(&mut self, job: &Job<'_>, node: &Node) -> Option<Result<(), InputError>> {
        let is_outcome = job.is_own_format(node, "bills") && job.settings.net != Some(true);
        is_outcome.then(|| {
            let (outcome, row) =
                (super::outcome(job.name, node, &job.market.zone)?, self.row(job, node.line));
            self.outcomes.push((outcome, row));
            Ok(())
        })
    }
}
