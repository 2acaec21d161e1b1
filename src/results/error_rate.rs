//! How much of what was compared is wrong.

use std::collections::BTreeSet;

use rust_decimal::{Decimal, RoundingStrategy};
use serde::{Deserialize, Serialize};

use super::{Amounts, Entry, Pipeline, RunResult, Stake};
use crate::domain::{Percent, YearMonth};

/// In percent. `None` where there is nothing to divide by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct ErrorRate {
    /// In an audit the highest of the last three, so that many right records cannot hide wrong bills.
    pub by_count: Option<Percent>,
    /// That of the currency in which it is highest.
    pub by_value: Option<Percent>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub of_records: Option<Percent>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub of_bills: Option<Percent>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub of_decisions: Option<Percent>,
}

/// Measures findings that arrive in order. A record or bill with several findings is one error.
#[derive(Default)]
pub(super) struct Errors {
    pub stake: Stake,
    /// The money that is wrong, and what was billed for things that are wrong by no stated amount.
    value: Amounts,
    records: u64,
    bills: u64,
    decisions: u64,
    histories: u64,
    /// A record without an id is known by the file that it is in.
    usage_files: BTreeSet<String>,
    last_bill: Option<(String, Option<YearMonth>)>,
    last_named: Option<(String, Option<YearMonth>, String)>,
}

impl Errors {
    pub fn of(result: &RunResult) -> Errors {
        let usage = result.evidence.inputs.iter().filter(|input| input.role == "usage");
        Errors { usage_files: usage.map(|input| input.file.clone()).collect(), ..Errors::default() }
    }

    pub fn add(&mut self, entry: &Entry) {
        self.stake.add(entry.money());
        self.histories += entry.seen.as_ref().map_or(1, |seen| seen.histories);
        let own = entry.currency.zip(entry.difference.or(entry.billed));
        match (entry.reach(), own) {
            (Some(all), _) => self.value.merge(&all.stake.gross()),
            (None, Some((currency, amount))) => self.value.add(currency, amount.0.abs()),
            (None, None) => {}
        }
        let is_in_usage = entry.source.as_ref().is_some_and(|source| self.usage_files.contains(&source.file));
        match &entry.record {
            Some(record) => {
                let item = Some((entry.account.clone(), entry.period, record.clone()));
                let is_new = std::mem::replace(&mut self.last_named, item) != self.last_named;
                let is_decision = matches!(entry.actual.as_deref(), Some("accepted" | "refused"));
                let count = if is_decision { &mut self.decisions } else { &mut self.records };
                *count += u64::from(is_new);
            }
            None if is_in_usage => self.records += 1,
            None => {
                let item = Some((entry.account.clone(), entry.period));
                self.bills += u64::from(std::mem::replace(&mut self.last_bill, item) != self.last_bill);
            }
        }
    }

    pub fn rate(&self, result: &RunResult) -> ErrorRate {
        let compared = &result.compared;
        let by_value = share_of_value(&self.value, &compared.billed);
        if result.run == Pipeline::Verify {
            let failed = match result.failed_histories {
                0 => self.histories,
                failed => self.histories.min(failed),
            };
            return ErrorRate { by_count: share(failed, result.histories), by_value, ..ErrorRate::default() };
        }
        // An invariant may find fault with a kind of thing of which the diff compared none.
        let rate = |wrong: u64, all: u64| match (wrong, all) {
            (1.., 0) => share(wrong, if compared.bills > 0 { compared.bills } else { compared.count() }),
            _ => share(wrong, all),
        };
        let of_records = rate(self.records, compared.records);
        let of_bills = rate(self.bills, compared.bills);
        let of_decisions = rate(self.decisions, compared.decisions);
        ErrorRate {
            by_count: of_records.max(of_bills).max(of_decisions),
            by_value,
            of_records,
            of_bills,
            of_decisions,
        }
    }
}

pub(super) fn share(part: u64, whole: u64) -> Option<Percent> {
    percent(part.min(whole).into(), whole.into())
}

fn share_of_value(wrong: &Amounts, billed: &Amounts) -> Option<Percent> {
    let in_currency = |&currency| {
        let wrong = wrong.get(currency).decimal();
        let all_of_it = || (!wrong.is_zero()).then_some(Percent(Decimal::ONE_HUNDRED));
        percent(wrong, billed.get(currency).abs().decimal()).or_else(all_of_it)
    };
    billed.0.keys().chain(wrong.0.keys()).filter_map(in_currency).max()
}

/// Rounded up in the eighth place, so that an error is never a rate of zero.
fn percent(part: Decimal, whole: Decimal) -> Option<Percent> {
    let exact = part.saturating_mul(Decimal::ONE_HUNDRED).checked_div(whole)?;
    Some(Percent(exact.round_dp_with_strategy(8, RoundingStrategy::AwayFromZero)))
}
