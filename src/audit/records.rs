//! Re-rates an account's records and marks those that differ. This is the hot path of an audit.

use super::account::AuditedAccount;
use super::bills::BillCheck;
use super::cost::Leeway;
use super::coverage::UsageKind;
use super::store::Record;
use super::timeline::{Standing, Step, lines_of};
use super::{Audit, Work};
use crate::domain::{Currency, Destination, Finding, InputError, Location, Moment, Money, YearMonth};
use crate::engine::{Account, BillingError, Options, Rated};
use crate::import::international_number;
use crate::invariants;
use crate::results::RunStats;

/// A set of step numbers.
#[derive(Default)]
pub struct Marks(Vec<u64>);

impl Marks {
    fn add(&mut self, number: u64) {
        let word = (number / 64) as usize;
        self.0.resize(self.0.len().max(word + 1), 0);
        self.0[word] |= 1 << (number % 64);
    }

    fn remove(&mut self, number: u64) {
        self.0[(number / 64) as usize] &= !(1 << (number % 64));
        while self.0.pop_if(|word| *word == 0).is_some() {}
    }

    #[inline]
    pub fn has(&self, number: u64) -> bool {
        self.0.get((number / 64) as usize).is_some_and(|word| word >> (number % 64) & 1 == 1)
    }

    pub fn count(&self) -> u64 {
        self.0.iter().map(|word| u64::from(word.count_ones())).sum()
    }

    pub fn first(&self) -> Option<u64> {
        let (word, bits) = (0..).zip(&self.0).find(|(_, bits)| **bits != 0)?;
        Some(word * 64 + u64::from(bits.trailing_zeros()))
    }

    pub fn last(&self) -> Option<u64> {
        Some((self.0.len() as u64).checked_sub(1)? * 64 + u64::from(self.0.last()?.checked_ilog2()?))
    }
}

/// What the export charged on one bill, and by how much that is off.
pub struct Charged {
    pub period: YearMonth,
    currency: Currency,
    amount: Money,
    pub excess: Money,
}

#[derive(Default)]
pub struct Ratings {
    /// Records whose cost is not the reference's.
    pub misrated: Marks,
    /// Records that are missing, extra, repeated, outside the contract or in another currency.
    pub irregular: Marks,
    /// Records that the reference could not rate.
    pub unrated: Marks,
    perhaps_in_group: Marks,
    pub compared: u64,
    pub charged: Vec<Charged>,
}

impl Ratings {
    #[inline(always)]
    fn on_bill(&mut self, period: YearMonth, currency: Currency) -> &mut Charged {
        let place = self.charged.iter().rposition(|charged| charged.period == period).unwrap_or_else(|| {
            self.charged.push(Charged { period, currency, amount: Money::ZERO, excess: Money::ZERO });
            self.charged.len() - 1
        });
        &mut self.charged[place]
    }

    /// Whether a record's cost was never held against the reference's.
    pub fn is_set_aside(&self, number: u64) -> bool {
        [&self.irregular, &self.unrated, &self.perhaps_in_group].iter().any(|marks| marks.has(number))
    }

    /// A bill that was compared holds its records' value already.
    pub fn count_billed(&self, bills: Option<&BillCheck>, stats: &mut RunStats) {
        stats.compared.records += self.compared;
        for charged in
            self.charged.iter().filter(|charged| bills.is_none_or(|bills| !bills.covers(charged.period)))
        {
            stats.compared.billed.add(charged.currency, charged.amount);
        }
    }
}

/// The misrated records of the latest moment that has any, and by how much they are off together.
#[derive(Default)]
struct Tie {
    unix: i64,
    numbers: Vec<u64>,
    excess: Money,
}

struct Pass<'a> {
    audit: &'a Audit<'a>,
    audited: &'a AuditedAccount<'a>,
    work: &'a mut Work,
    leeway: Leeway,
    /// Whether a dialled number may be a member's without our knowing.
    has_unknown_members: bool,
    ratings: Ratings,
    tie: Tie,
    without_cost: u64,
    without_id: u64,
}

impl Audit<'_> {
    pub(super) fn leeway(&self) -> Leeway {
        let is_net = self.request.mappings.iter().any(|mapping| mapping.is_net());
        Leeway { tolerance: self.request.tolerance, is_net }
    }

    pub(super) fn place_of(&self, record: &Record) -> Location {
        let (file, line) = record.source;
        Location { file: self.request.usage[file].display().to_string(), line: Some(line) }
    }

    pub(super) fn rate_records(
        &self,
        audited: &AuditedAccount,
        work: &mut Work,
    ) -> Result<Ratings, InputError> {
        let history = audited.timeline.history;
        let mut account = Account::new(self.request.catalog, history, Options::default());
        let has_unknown_members = audited.is_assumed()
            || !lines_of(history).all(|line| international_number(self.market, line).is_some());
        let (ratings, tie, without_cost, without_id) = Default::default();
        let mut pass = Pass {
            audit: self,
            audited,
            work,
            leeway: self.leeway(),
            has_unknown_members,
            ratings,
            tie,
            without_cost,
            without_id,
        };
        let mut number = 0;
        audited.timeline.walk(|step| {
            match step {
                Step::Request(index, event) => {
                    let failed =
                        |error: BillingError| audited.error(audited.places.get(index).cloned(), &error.cause);
                    account.apply(event).map_err(failed)?;
                }
                Step::Use(_, _, Standing::Listed(_)) if account.is_refused() => {}
                Step::Use(at, record, standing) if standing.is_real() => {
                    match account.rate(at, record.line, &record.usage, record.app) {
                        Ok(rated) if standing == Standing::Exported => {
                            pass.compare(number, at, record, &rated)?
                        }
                        Ok(rated) => pass.miss(number, record, &rated),
                        Err(error) => pass.fail(number, at, record, standing, &error)?,
                    }
                }
                Step::Use(at, record, _) => pass.object(number, at, record),
            }
            number += 1;
            Ok::<_, InputError>(number % 4096 != 0 || !self.is_stopped())
        })?;
        Ok(pass.finish(&account))
    }
}

impl Pass<'_> {
    #[inline(always)]
    fn compare(&mut self, number: u64, at: Moment, record: &Record, rated: &Rated) -> Result<(), InputError> {
        if record.dialled && !std::ptr::eq(rated.tariff.market, self.audit.market) {
            return Err(self.foreign_number(record, rated));
        }
        if let Some(finding) =
            invariants::record(rated.tariff, Default::default(), at, &record.usage, &mut self.work.tally)
        {
            self.report(finding, record);
        }
        self.without_id += u64::from(record.id.is_empty());
        let Some(actual) = record.cost else {
            self.without_cost += 1;
            return Ok(());
        };
        if record.currency.is_some_and(|currency| currency != rated.currency) {
            self.ratings.irregular.add(number);
            self.ratings.compared += 1;
            return Ok(());
        }
        let agrees = self.leeway.admits(rated, at, actual);
        if !agrees && self.may_be_free_group_call(record, rated) {
            self.ratings.perhaps_in_group.add(number);
            return Ok(());
        }
        self.ratings.compared += 1;
        let charged = self.ratings.on_bill(rated.period.name(), rated.currency);
        charged.amount += actual;
        if !agrees {
            charged.excess += actual - rated.cost;
            self.mark_misrated(number, record.unix, actual - rated.cost);
        }
        Ok(())
    }

    /// Records of one moment have no known order. If their errors cancel out, the system only drew
    /// them on the allowance in another.
    fn mark_misrated(&mut self, number: u64, unix: i64, excess: Money) {
        let (tie, misrated) = (&mut self.tie, &mut self.ratings.misrated);
        if tie.unix != unix {
            tie.numbers.clear();
            (tie.unix, tie.excess) = (unix, Money::ZERO);
        }
        tie.excess += excess;
        if tie.excess.is_zero() {
            tie.numbers.drain(..).for_each(|earlier| misrated.remove(earlier));
        } else {
            tie.numbers.push(number);
            misrated.add(number);
        }
    }

    fn may_be_free_group_call(&self, record: &Record, rated: &Rated) -> bool {
        let are_free = rated.tariff.terms.group.as_ref().is_some_and(|group| group.free_calls_rule.is_some());
        let is_on_net = record.dialled && record.usage.to == Destination::OnNet;
        are_free && is_on_net && self.has_unknown_members && record.cost == Some(Money::ZERO)
    }

    #[cold]
    fn foreign_number(&self, record: &Record, rated: &Rated) -> InputError {
        let (own, other) = (&rated.tariff.market.id, &self.audit.market.id);
        let cause = format!(
            "it is in market `{own}`, but this run reads numbers as in `{other}`; audit each market apart"
        );
        self.audited.error(Some(self.audit.place_of(record)), &cause)
    }

    #[cold]
    fn report(&self, finding: Finding, record: &Record) {
        let (account, source) = (self.audited.name().to_owned(), Some(self.audit.place_of(record)));
        self.audit.findings.add(Finding { account, source, record: record.name(), ..finding });
    }

    /// Usage that only the history has.
    fn miss(&mut self, number: u64, record: &Record, rated: &Rated) {
        let is_due = self.audit.coverage.spans(rated.period.name(), UsageKind::of(&record.usage));
        // Many systems write no record for what costs and draws nothing.
        if is_due && !self.audited.timeline.pairs.are_complementary && (record.usage.quantity > 0) {
            self.ratings.irregular.add(number);
            self.ratings.compared += 1;
            self.ratings.on_bill(rated.period.name(), rated.currency).excess -= rated.cost;
        }
    }

    /// A record that should not be in the export at all.
    fn object(&mut self, number: u64, at: Moment, record: &Record) {
        self.ratings.irregular.add(number);
        self.ratings.compared += 1;
        let charged = self.ratings.on_bill(at.period(), self.audited.signed.market.currency_on(at.day()));
        charged.amount += record.cost.unwrap_or_default();
        charged.excess += record.cost.unwrap_or_default();
    }

    #[cold]
    fn fail(
        &mut self,
        number: u64,
        at: Moment,
        record: &Record,
        standing: Standing,
        error: &BillingError,
    ) -> Result<(), InputError> {
        self.ratings.unrated.add(number);
        if let Standing::Listed(index) = standing {
            return Err(self.audited.error(self.audited.places.get(index).cloned(), &error.cause));
        }
        if !error.is_outside_contract {
            let error = self.audited.error(Some(self.audit.place_of(record)), &error.cause);
            return if self.audit.request.skip_bad_rows {
                self.work.stats.skipped(error);
                Ok(())
            } else {
                Err(error)
            };
        }
        match record.cost {
            Some(cost) if !cost.is_zero() => self.object(number, at, record),
            _ => self.work.stats.did_not_compare("free records from outside their contract", 1),
        }
        Ok(())
    }

    fn finish(self, account: &Account) -> Ratings {
        let stats = &mut self.work.stats;
        stats.did_not_compare("costs of records (not given)", self.without_cost);
        if !self.audited.timeline.pairs.lists_any() {
            stats.did_not_compare("whether a record is a duplicate (it has no id)", self.without_id);
        }
        let group_calls =
            "free on-net calls that may be within the group (name its lines by their numbers in a history)";
        stats.did_not_compare(group_calls, self.ratings.perhaps_in_group.count());
        account.before_edition().iter().for_each(|terms| stats.note_earlier_dates(terms));
        // With bills, the whole account is billed again and cites these rules then.
        if self.ratings.compared > 0 && self.audit.request.bills.is_empty() {
            stats.coverage.merge(account.rating_coverage());
        }
        self.ratings
    }
}
