//! Outcomes, bill tables and invoices → bills.

mod gather;
mod invoice;
mod line_role;
mod row;

use std::collections::HashMap;
use std::path::Path;

use gather::Invoices;
pub(super) use line_role::LineRole;
use row::BillRow;

use super::fields::FileKind;
use super::file::{self, Cells, FileRead, Job, ReadOptions, RowSink, Tally};
use super::mapping::pattern::Patterns;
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
    /// The ids of the invoices behind its one bill, if other invoices may add to that bill.
    invoices: Vec<String>,
}

pub fn read_bills(path: &Path, options: &ReadOptions<'_>) -> Result<Bills, InputError> {
    let (file, outcomes) =
        file::read(path, FileKind::Bills, options, &mut [Reader::default()], |job, readers, tally| {
            let Reader { mut outcomes, invoices, .. } = std::mem::take(&mut readers[0]);
            for invoice in invoices.finish(job.settings.net == Some(true), tally) {
                let (account, line) = (invoice.account.clone(), invoice.line);
                let id = if invoice.id.is_empty() {
                    format!("{}:{}", job.name, outcomes.len())
                } else {
                    invoice.id.clone()
                };
                let invoices = if job.settings.combine == Some(true) { vec![id] } else { Vec::new() };
                match invoice.bills(job, tally) {
                    Ok((bills, leeway)) => outcomes.extend(bills.into_iter().map(|bill| {
                        let outcome =
                            Outcome { account: account.clone(), bills: vec![bill], ..Outcome::default() };
                        SourcedOutcome { outcome, line, leeway, invoices: invoices.clone() }
                    })),
                    Err(cause) => job.refuse(InputError::at(job.name, line, cause), tally)?,
                }
            }
            for line in add_up_invoices(&mut outcomes, |outcome| outcome) {
                tally.note(line, "this invoice is added to another of its account and period");
            }
            Ok(outcomes)
        })?;
    Ok(Bills { file, outcomes })
}

/// Adds up different invoices for one account and period, where their mapping says `combine`, and
/// gives the lines of those that were added. It may be called again on the outcomes of several files.
pub fn add_up_invoices<T>(all: &mut Vec<T>, outcome_of: impl Fn(&mut T) -> &mut SourcedOutcome) -> Vec<u64> {
    let (mut places, mut added) = (HashMap::new(), Vec::new());
    for mut item in std::mem::take(all) {
        let part = outcome_of(&mut item);
        if let ([bill], false) = (&part.outcome.bills[..], part.invoices.is_empty()) {
            let place = *places
                .entry((part.outcome.account.clone(), bill.period, bill.currency))
                .or_insert(all.len());
            if all.get_mut(place).is_some_and(|whole| outcome_of(whole).absorb(part)) {
                added.push(part.line);
                continue;
            }
        }
        all.push(item);
    }
    added
}

impl SourcedOutcome {
    /// An invoice that is already in it is a duplicate, and stays apart.
    fn absorb(&mut self, part: &mut SourcedOutcome) -> bool {
        if part.invoices.iter().any(|id| self.invoices.contains(id)) {
            return false;
        }
        let (bill, more) = (&mut self.outcome.bills[0], &mut part.outcome.bills[0]);
        bill.total += more.total;
        bill.lines = bill.lines.take().zip(more.lines.take()).map(|(mut lines, more)| {
            lines.extend(more);
            lines
        });
        self.leeway += part.leeway;
        self.invoices.append(&mut part.invoices);
        true
    }
}

#[derive(Default)]
struct Reader {
    outcomes: Vec<SourcedOutcome>,
    invoices: Invoices,
    kinds: Option<Patterns<LineRole>>,
}

impl RowSink for Reader {
    fn take(&mut self, cells: &Cells<'_>, tally: &mut Tally) -> Result<(), String> {
        let role = |(name, role): (&String, &String)| Some((name.clone(), role.parse().ok()?));
        let kinds =
            self.kinds.get_or_insert_with(|| cells.job.settings.kinds.iter().filter_map(role).collect());
        self.invoices.add(cells, BillRow::of(cells, kinds)?, tally)
    }

    fn take_own(&mut self, job: &Job<'_>, node: &Node) -> Option<Result<(), InputError>> {
        let is_outcome = job.is_own_format(node, "bills") && job.settings.net != Some(true);
        is_outcome.then(|| {
            let outcome = super::outcome(job.name, node, &job.market.zone)?;
            self.outcomes.push(SourcedOutcome {
                outcome,
                line: node.line,
                leeway: Money::ZERO,
                invoices: Vec::new(),
            });
            Ok(())
        })
    }
}
