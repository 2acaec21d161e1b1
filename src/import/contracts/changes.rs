//! A log of plan changes.

use std::borrow::Cow;
use std::path::Path;

use super::cells::{day, market_of, plan, word};
use super::words::{self, Progress};
use crate::domain::{Day, InputError};
use crate::import::fields::FileKind;
use crate::import::fields::changes::*;
use crate::import::file::{Cells, FileRead, ReadOptions, Tally};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ChangeRow {
    /// It has an account, a number or both.
    pub account: Option<String>,
    pub number: Option<String>,
    /// It has one of these days or both.
    pub requested: Option<Day>,
    pub effective: Option<Day>,
    /// Plan ids.
    pub old_plan: Option<String>,
    pub new_plan: String,
    /// The error that one of the two is, should the audit need that plan.
    pub unknown_plan: Option<String>,
    pub line: u64,
}

/// The changes that were carried out, in the file's order.
pub fn read_changes(
    path: &Path,
    options: &ReadOptions<'_>,
) -> Result<(FileRead, Vec<ChangeRow>), InputError> {
    super::read_table(path, FileKind::Changes, options, read_row)
}

fn read_row(cells: &Cells<'_>, tally: &mut Tally) -> Result<Option<ChangeRow>, String> {
    let line = cells.row.line;
    let mut leave_out = |why: &str| {
        tally.note(line, &format!("left out, as {why}"));
        Ok(None)
    };
    match word(cells, STATUS, words::progress, "`done`, `pending` or `cancelled`")? {
        Some(Progress::Dropped) => return leave_out("this change was cancelled or refused"),
        Some(Progress::Pending) => return leave_out("this change has not been carried out yet"),
        Some(Progress::Done) | None => {}
    }
    let (account, number) = (cells.name(ACCOUNT)?, cells.name(NUMBER)?);
    if account.is_none() && number.is_none() {
        return Err(cells.missing_all(&[NUMBER, ACCOUNT]));
    }
    let mut unknown_plan = None;
    let new_plan = plan(cells, NEW_PLAN, &mut unknown_plan).ok_or_else(|| cells.missing(NEW_PLAN))?;
    let old_plan = plan(cells, OLD_PLAN, &mut unknown_plan);
    let job = cells.job.in_market(market_of(cells, &new_plan));
    let cells = &Cells { job: &job, ..*cells };
    let (requested, effective) = (day(cells, REQUESTED)?, day(cells, EFFECTIVE)?);
    match (requested, effective) {
        (None, None) => return Err(cells.missing_all(&[EFFECTIVE, REQUESTED])),
        (Some(requested), Some(effective)) if effective < requested => {
            return Err(format!("effective: {effective} is before the request, on {requested}"));
        }
        _ if old_plan.as_ref() == Some(&new_plan) => return leave_out("the plan stays the same"),
        _ => {}
    }
    let (account, number) = (account.map(Cow::into_owned), number.map(Cow::into_owned));
    Ok(Some(ChangeRow { account, number, requested, effective, old_plan, new_plan, unknown_plan, line }))
}
