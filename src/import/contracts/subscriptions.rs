//! A table with a row for each subscription, as it stood on some day.

use std::borrow::Cow;
use std::path::Path;

use super::cells::{day, market_of, plan, word};
use super::words::{self, Role, State};
use crate::domain::{Currency, Cycle, Day, InputError, Money};
use crate::import::fields::FileKind;
use crate::import::fields::subscriptions::*;
use crate::import::file::{Cells, FileRead, ReadOptions, Tally};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SubscriptionRow {
    /// What is invoiced. The number, in a table without accounts.
    pub account: String,
    /// As written.
    pub number: Option<String>,
    /// The plan's id on the table's day, or at the end.
    pub plan: String,
    /// The error that its plan is, should the audit need it. Only a subscription that has ended has one.
    pub unknown_plan: Option<String>,
    /// The first and the last day of service.
    pub start: Option<Day>,
    pub end: Option<Day>,
    pub state: State,
    pub commitment_start: Option<Day>,
    pub commitment_end: Option<Day>,
    /// Whether no `commitment_end` means no commitment.
    pub knows_commitment: bool,
    /// All the benefit received for committing. `None` if it is unknown.
    pub discount: Option<Money>,
    /// Where the table says it.
    pub discount_currency: Option<Currency>,
    /// The family's id.
    pub group: Option<String>,
    pub is_lead: Option<bool>,
    pub cycle: Option<Cycle>,
    pub line: u64,
}

/// The rows in the file's order.
pub fn read_subscriptions(
    path: &Path,
    options: &ReadOptions<'_>,
) -> Result<(FileRead, Vec<SubscriptionRow>), InputError> {
    super::read_table(path, FileKind::Subscriptions, options, |cells, tally| read_row(cells, tally).map(Some))
}

fn read_row(cells: &Cells<'_>, tally: &mut Tally) -> Result<SubscriptionRow, String> {
    let account = cells.required_name(if cells.layout.has(ACCOUNT) { ACCOUNT } else { NUMBER })?;
    let mut unknown_plan = None;
    let plan = plan(cells, PLAN, &mut unknown_plan).ok_or_else(|| cells.missing(PLAN))?;
    let job = cells.job.in_market(market_of(cells, &plan));
    let cells = &Cells { job: &job, ..*cells };
    let (start, end) = (day(cells, START)?, day(cells, END)?);
    if let Some((start, end)) = start.zip(end).filter(|(start, end)| end < start) {
        return Err(format!("end: {end} is before the start, {start}"));
    }
    let state = match (word(cells, STATUS, words::state, "`active`, `suspended` or `ended`")?, end) {
        (Some(State::Ended), None) => {
            return Err(format!("the subscription has ended, but {}", cells.missing(END)));
        }
        (Some(state), _) => state,
        (None, Some(_)) => State::Ended,
        (None, None) => State::Active,
    };
    if let Some(cause) = unknown_plan.clone().filter(|_| end.is_none()) {
        return Err(cause);
    }
    let commitment = commitment(cells, start, tally)?;
    let amount = cells.read(DISCOUNT, |text| cells.amount_in(DISCOUNT, text))?;
    let has_none = cells.layout.has(DISCOUNT) && commitment.is_known && commitment.end.is_none();
    let group = cells.name(GROUP)?.filter(|group| group != "0").map(Cow::into_owned);
    let is_lead = match word(cells, ROLE, words::role, "`lead`, `member` or `none`")? {
        // A column of yes and no has one of them for those in no family too.
        _ if group.is_none() && cells.layout.has(GROUP) => None,
        Some(Role::Alone) | None => None,
        Some(role) => Some(role == Role::Lead),
    };
    Ok(SubscriptionRow {
        account: account.into_owned(),
        number: cells.name(NUMBER)?.map(Cow::into_owned),
        plan,
        unknown_plan,
        start,
        end,
        state,
        commitment_start: commitment.start,
        commitment_end: commitment.end,
        knows_commitment: commitment.is_known,
        // Some systems keep a discount as a negative charge.
        discount: amount.map(|amount| amount.money.abs()).or(has_none.then_some(Money::ZERO)),
        discount_currency: cells.currency(CURRENCY, amount.and_then(|amount| amount.currency))?,
        group,
        is_lead,
        cycle: word(cells, CYCLE_DAY, words::cycle, "a day of the month from 1 to 31")?,
        line: cells.row.line,
    })
}

struct Commitment {
    start: Option<Day>,
    end: Option<Day>,
    is_known: bool,
}

fn commitment(
    cells: &Cells<'_>,
    service_start: Option<Day>,
    tally: &mut Tally,
) -> Result<Commitment, String> {
    let (line, has) = (cells.row.line, |field| cells.layout.has(field));
    let (mut start, mut end) = (day(cells, COMMITMENT_START)?, day(cells, COMMITMENT_END)?);
    // Beside an end date, a column called `commitment` may hold anything, such as yes and no.
    let stated = word(cells, COMMITMENT_MONTHS, words::months, "a number of months")
        .or_else(|cause| if end.is_some() { Ok(None) } else { Err(cause) })?;
    let months = stated.filter(|&months| months > 0);
    if end.is_none() && months.is_some() && !has(COMMITMENT_START) && service_start.is_some() {
        tally.note(line, "the commitment is taken to start with the service, as no column gives its start");
        start = service_start;
    }
    end = end.or(start.zip(months).map(|(start, months)| start.plus_months(months).plus_days(-1)));
    if let Some((start, end)) = start.zip(end).filter(|(start, end)| end < start) {
        return Err(format!("commitment_end: {end} is before the commitment's start, {start}"));
    }
    let is_endless = end.is_none() && stated != Some(0) && (start.is_some() || months.is_some());
    if is_endless {
        tally.note(line, "the commitment is unknown, as nothing gives its end");
    }
    let has_columns = has(COMMITMENT_START) || has(COMMITMENT_END) || has(COMMITMENT_MONTHS);
    Ok(Commitment { start: start.filter(|_| end.is_some()), end, is_known: has_columns && !is_endless })
}
