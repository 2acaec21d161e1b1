//! Judges one account: its records one by one, then its bills.

use super::bills::BillCheck;
use super::inputs::AccountInputs;
use super::listed::Pairs;
use super::store::Records;
use super::timeline::Timeline;
use super::{Audit, Work};
use crate::diff;
use crate::domain::{
    Action, Activation, Concerns, Day, Event, Finding, History, InputError, Location, Money, Outcome,
    YearMonth,
};
use crate::spec::Tariff;

/// An account, ready to be judged.
pub struct AuditedAccount<'a> {
    pub timeline: Timeline<'a>,
    /// The plan that it started on.
    pub signed: Tariff<'a>,
    /// Where each event of its history stands. Empty if `--plan` stands in for a history.
    pub places: Vec<Location>,
    /// The last day to bill, where its history states it.
    pub until: Option<Day>,
    pub bill_tolerance: Money,
}

impl AuditedAccount<'_> {
    pub fn name(&self) -> &str {
        &self.timeline.history.account
    }

    pub fn is_assumed(&self) -> bool {
        self.places.is_empty()
    }

    pub fn error(&self, location: Option<Location>, cause: &str) -> InputError {
        let location = location.or_else(|| self.places.first().cloned());
        InputError { location, cause: format!("account `{}`: {cause}", self.name()) }
    }
}

impl Audit<'_> {
    pub(super) fn judge(
        &self,
        mut inputs: AccountInputs,
        records: &Records,
        work: &mut Work,
    ) -> Result<(), InputError> {
        if self.is_stopped() {
            return Ok(());
        }
        work.stats.histories += 1;
        work.stats.records += records.count();
        let account = std::mem::take(&mut inputs.name);
        match self.judge_whole(&account, &mut inputs, records, work) {
            Err(error) if self.request.skip_bad_rows && error.location.is_some() => {
                work.stats.did_not_compare("accounts whose events cannot be billed", 1);
                work.stats.skipped(error);
                Ok(())
            }
            result => result,
        }
    }

    fn judge_whole(
        &self,
        account: &str,
        inputs: &mut AccountInputs,
        records: &Records,
        work: &mut Work,
    ) -> Result<(), InputError> {
        let actual = inputs.outcome(account);
        let (mut history, places) = match (inputs.take_history(account)?, self.request.plan) {
            (Some(given), _) => given,
            (None, Some(plan)) => match assumed_history(account, plan, records, &actual) {
                Some(history) => (history, Vec::new()),
                None => return Ok(()),
            },
            (None, None) => return self.report_stranger(account, inputs, records),
        };
        let signed = history.signed_plan().ok_or("its events have no `activate`".to_owned());
        let signed = signed.and_then(|plan| self.request.catalog.plan(plan)).map_err(|cause| InputError {
            location: places.first().cloned(),
            cause: format!("account `{account}`: {cause}"),
        })?;
        let listed_until = history.until.period().last_day();
        history.until = self.last_day(&history, inputs.until, &actual, places.is_empty());
        let pairs = Pairs::of(&history, records)?;
        let timeline = Timeline::new(&history, records, pairs, signed.market, listed_until)?;
        let bill_tolerance = self.request.tolerance + inputs.leeway();
        let audited = AuditedAccount { timeline, signed, places, until: inputs.until, bill_tolerance };

        let ratings = self.rate_records(&audited, work)?;
        if self.is_stopped() {
            return Ok(());
        }
        let has_bills = !self.request.bills.is_empty();
        let bills = has_bills.then(|| BillCheck::run(self, &audited, &actual, &ratings, work)).transpose()?;
        ratings.count_billed(bills.as_ref(), &mut work.stats);
        self.report_records(&audited, &ratings, bills.as_ref())?;
        bills.into_iter().for_each(|bills| bills.report(self, &audited, &inputs.outcomes));
        Ok(())
    }

    /// A history that states no end runs on for as long as there are bills to check.
    fn last_day(&self, history: &History, stated: Option<Day>, actual: &Outcome, is_assumed: bool) -> Day {
        let own = actual.bills.last().map(|bill| bill.period);
        let last_billed = if is_assumed { own } else { self.coverage.bills.map(|(_, last)| last) };
        stated.unwrap_or(history.until.max(last_billed.map_or(Day::EARLIEST, YearMonth::last_day)))
    }

    /// Records and bills of an account of which nothing else is known. They cannot be priced.
    fn report_stranger(
        &self,
        account: &str,
        inputs: &AccountInputs,
        records: &Records,
    ) -> Result<(), InputError> {
        let finding = |what: String, source| Finding {
            source: Some(source),
            pattern: Some("accounts that have no history"),
            ..Finding::new(
                diff::CHECK,
                None,
                account,
                format!("{what} for an account that has no history; give it one, or give --plan"),
            )
        };
        for (sourced, place) in &inputs.outcomes {
            for bill in &sourced.outcome.bills {
                let extra = finding("an extra bill".to_owned(), place.clone());
                let currency = bill.currency.unwrap_or(self.market.currency_on(bill.period.last_day()));
                let extra = extra.concerning(currency, bill.total);
                self.findings.add(extra.in_period(bill.period).comparing("no bill", bill.total));
            }
        }
        records.visit(|record| {
            let extra = finding(format!("{} extra records", records.count()), self.place_of(record));
            let extra = Finding { concerns: Concerns { records: records.count(), billed: None }, ..extra };
            self.findings.add(extra.in_period(self.market.zone.at(record.unix).period()));
            Ok(false)
        })
    }
}

/// On the plan from the first day of the first month in which the account shows.
fn assumed_history(account: &str, plan: Tariff, records: &Records, actual: &Outcome) -> Option<History> {
    let zone = &plan.market.zone;
    let used = records.span().map(|(first, last)| [first, last].map(|unix| zone.at(unix).period()));
    let periods = used.into_iter().flatten().chain(actual.bills.iter().map(|bill| bill.period));
    let (first, last) = periods.clone().min().zip(periods.max())?;
    let activation = Activation { plan: plan.plan.id.clone(), assumed: true, ..Activation::default() };
    let start = Event::new(zone.start_of(first.first_day()), Action::Activate(Box::new(activation)));
    Some(History::new(account.to_owned(), last.last_day(), vec![start]))
}
