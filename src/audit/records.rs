//! Re-rates an account's records and marks those that differ. This is the hot path of an audit.

use super::account::{AuditedAccount, LACKS_FACT};
use super::cost::Leeway;
use super::evidence::UsageKind;
use super::marks::Marks;
use super::store::{Record, Repeat};
use super::timeline::{Standing, Step, admits_any_line, lines_of};
use super::{Audit, Work};
use crate::domain::{Currency, Destination, Finding, InputError, LineKind, Location, Moment, Money, Period};
use crate::engine::{Account, BillingError, Options, Rated};
use crate::import::international_number;
use crate::invariants;

/// What the export charged on one bill.
pub struct Charged {
    pub period: Period,
    pub currency: Currency,
    /// For the records that were compared, and for those of them that are wrong.
    pub amount: Money,
    wrong: Money,
    /// By how much that is certainly off.
    pub excess: Money,
    /// What the export charged beyond the reference, where earlier usage may explain it.
    pub undetermined: Vec<(LineKind, Money)>,
    /// What rounding each net cost has added up to.
    pub rounding: Money,
}

/// What a record could lawfully cost, when the usage before it is unknown.
#[derive(Clone, Copy)]
pub struct Possible {
    pub least: Money,
    pub most: Money,
}

#[derive(Default)]
pub struct Ratings {
    /// Records whose cost is not the reference's.
    pub misrated: Marks,
    /// Those of them whose right cost is only known to lie in a range, by step.
    pub ranges: Vec<(u64, Possible)>,
    /// Records that are missing, extra, repeated, outside the contract or in another currency.
    pub irregular: Marks,
    /// Records that the reference could not rate.
    pub unrated: Marks,
    /// Records whose cost may be right, though it is not the reference's.
    undecided: Marks,
    pub compared: u64,
    pub charged: Vec<Charged>,
    /// The bills that may hold usage which was not rated.
    pub gaps: Vec<(Period, UsageKind)>,
    /// The bills with a record that has no cost, and does not tell all that its rate goes by.
    pub vague: Vec<(Period, UsageKind)>,
    /// What the invariants found in single records.
    pub findings: Vec<Finding>,
}

impl Ratings {
    #[inline(always)]
    fn on_bill(&mut self, period: Period, currency: Currency) -> &mut Charged {
        let place = self.charged.iter().rposition(|charged| charged.period == period).unwrap_or_else(|| {
            let (amount, wrong, excess, undetermined, rounding) = Default::default();
            self.charged.push(Charged { period, currency, amount, wrong, excess, undetermined, rounding });
            self.charged.len() - 1
        });
        &mut self.charged[place]
    }

    pub fn of_period(&self, period: Period) -> Option<&Charged> {
        self.charged.iter().find(|charged| charged.period == period)
    }

    pub fn range(&self, number: u64) -> Option<Possible> {
        self.ranges.binary_search_by_key(&number, |(step, _)| *step).ok().map(|at| self.ranges[at].1)
    }

    /// Whether a record's cost was never held against the reference's.
    pub fn is_set_aside(&self, number: u64) -> bool {
        [&self.irregular, &self.unrated, &self.undecided].iter().any(|marks| marks.has(number))
    }

    pub fn is_clean(&self) -> bool {
        self.misrated.last().or(self.irregular.last()).is_none() && self.findings.is_empty()
    }
}

/// The misrated records of the latest moment that has any, and by how much they are off together.
#[derive(Default)]
struct Tie {
    unix: i64,
    numbers: Vec<u64>,
    excess: Money,
    cost: Money,
}

struct Pass<'a> {
    audit: &'a Audit<'a>,
    audited: &'a AuditedAccount<'a>,
    account: Account<'a>,
    work: &'a mut Work,
    /// Whether a dialled number may be a member's without our knowing.
    has_unknown_members: bool,
    ratings: Ratings,
    tie: Tie,
    /// Those of the compared records that only the history has.
    missing: u64,
    without_id: u64,
    perhaps_repeated: u64,
}

impl Audit<'_> {
    #[inline(always)]
    pub(super) fn leeway(&self, record: &Record) -> Leeway {
        Leeway {
            tolerance: self.request.tolerance,
            is_net: self.net_files.get(record.source.0) == Some(&true),
        }
    }

    pub(super) fn place_of(&self, record: &Record) -> Location {
        let (file, line) = record.source;
        Location { file: self.request.usage[file].display().to_string(), line: Some(line) }
    }

    /// Lists a record as not compared, with its cost.
    #[cold]
    pub(super) fn set_aside(&self, record: &Record, usual: Currency, reason: &str, work: &mut Work) {
        let money = record.cost.map(|cost| (record.currency.unwrap_or(usual), cost));
        work.stats.unchecked(reason).add(money, || Some(self.place_of(record)));
        let accounting = &mut work.stats.accounting;
        accounting.records.not_compared += 1;
        if let Some((currency, cost)) = money {
            accounting.rated.given.add(currency, cost);
            accounting.rated.not_compared.add(currency, cost);
        }
    }

    pub(super) fn rate_records(
        &self,
        audited: &AuditedAccount,
        work: &mut Work,
    ) -> Result<Ratings, InputError> {
        let history = audited.history();
        let account = Account::new(self.catalog, history, Options::default());
        let has_unknown_members = admits_any_line(history)
            || !lines_of(history).all(|line| international_number(self.market, line).is_some());
        let (ratings, tie, missing, without_id, perhaps_repeated) = Default::default();
        let mut pass = Pass {
            audit: self,
            audited,
            account,
            work,
            has_unknown_members,
            ratings,
            tie,
            missing,
            without_id,
            perhaps_repeated,
        };
        let mut number = 0;
        audited.timeline.walk(|step| {
            match step {
                Step::Request(index, event) => {
                    let failed =
                        |error: BillingError| audited.error(audited.places.get(index).cloned(), &error.cause);
                    pass.account.apply(event).map_err(failed)?;
                }
                Step::Use(_, _, Standing::Listed(_)) if pass.account.is_refused() => {}
                Step::Use(at, record, standing) if standing.is_real() => {
                    match pass.account.rate(at, record.line, &record.usage, record.app) {
                        Ok(rated) if standing == Standing::Exported => {
                            pass.compare(number, at, record, &rated)?
                        }
                        Ok(rated) => pass.miss(number, at, record, &rated),
                        Err(error) => pass.fail(number, at, record, standing, &error)?,
                    }
                }
                Step::Use(at, record, standing) => pass.pass_over(number, at, record, standing),
            }
            number += 1;
            Ok::<_, InputError>(number % 4096 != 0 || !self.request.is_stopped())
        })?;
        Ok(pass.finish())
    }
}

fn is_vague(at: Moment, record: &Record, rated: &Rated) -> bool {
    rated.tariff.rate_table().asks_more_than(&record.usage, at.day(), rated.tariff.market)
}

impl Pass<'_> {
    #[inline(always)]
    fn compare(&mut self, number: u64, at: Moment, record: &Record, rated: &Rated) -> Result<(), InputError> {
        if record.dialled.is_some() && !std::ptr::eq(rated.tariff.market, self.audit.market) {
            return Err(self.foreign_number(record, rated));
        }
        if let Some(finding) =
            invariants::record(rated.tariff, rated.period.cycle(), at, &record.usage, &mut self.work.tally)
        {
            self.report(finding, record);
        }
        self.without_id += u64::from(record.id.is_empty());
        self.perhaps_repeated += u64::from(record.repeat == Repeat::SameUse && record.usage.quantity > 0);
        match record.cost {
            Some(actual)
                if actual.equals(rated.cost) && record.currency.is_none_or(|it| it == rated.currency) =>
            {
                self.ratings.compared += 1;
                self.ratings.on_bill(rated.period, rated.currency).amount += actual;
            }
            Some(actual) => self.compare_inexact(number, at, record, rated, actual),
            None => {
                let bill = (rated.period, UsageKind::of(&record.usage));
                if !self.ratings.vague.contains(&bill) && is_vague(at, record, rated) {
                    self.ratings.vague.push(bill);
                }
                self.audit.set_aside(record, rated.currency, "costs of records (not given)", self.work)
            }
        }
        Ok(())
    }

    fn compare_inexact(&mut self, number: u64, at: Moment, record: &Record, rated: &Rated, actual: Money) {
        if let Some(currency) = record.currency.filter(|&currency| currency != rated.currency) {
            self.ratings.irregular.add(number);
            self.ratings.compared += 1;
            let rated = &mut self.work.stats.accounting.rated;
            [&mut rated.given, &mut rated.wrong].into_iter().for_each(|sum| sum.add(currency, actual));
            return;
        }
        let (leeway, mut right) = (self.audit.leeway(record), rated.cost);
        let agrees = leeway.admits(rated, at, actual);
        if !agrees && self.may_be_free_group_call(record, rated) {
            let reason = "free on-net calls that may be within the group (name its lines by their numbers in a history)";
            return self.leave_undecided(number, record, rated, reason);
        }
        if !agrees && is_vague(at, record, rated) {
            return self.leave_undecided(
                number,
                record,
                rated,
                "records that do not tell the number or the country that their rate goes by",
            );
        }
        let (evidence, kind) = (&self.audited.evidence, UsageKind::of(&record.usage));
        if !agrees && evidence.may_carry_more(kind) && actual < rated.cost && self.may_be_less(at, record) {
            return self.leave_undecided(
                number,
                record,
                rated,
                "records that an allowance from before the known periods may cover",
            );
        }
        if !agrees && !evidence.knows_usage_before(at.day(), kind) {
            let Some(possible) = self.impossible(at, record, rated, actual) else {
                let reason =
                    "records that may be beyond an allowance (the period's earlier usage was not given)";
                return self.leave_undecided(number, record, rated, reason);
            };
            right = actual.clamp(possible.least, possible.most);
            self.ratings.ranges.extend((possible.least != possible.most).then_some((number, possible)));
        }
        self.ratings.compared += 1;
        let charged = self.ratings.on_bill(rated.period, rated.currency);
        charged.amount += actual;
        if agrees {
            charged.rounding += if leeway.is_net { actual - right } else { Money::ZERO };
        } else {
            charged.excess += actual - right;
            self.mark_misrated(number, record.unix, rated, actual);
        }
    }

    /// Whatever came before, each unit costs nothing or its price. `None` if this cost can come about so.
    fn impossible(&mut self, at: Moment, record: &Record, rated: &Rated, actual: Money) -> Option<Possible> {
        let spent = self.account.cost_if_spent(at, record.line, &record.usage, record.app)?;
        let least = if spent.may_be_less { Money::ZERO } else { rated.cost.min(spent.cost) };
        let possible = Possible { least, most: rated.cost.max(spent.cost) };
        let free_units = (spent.cost - actual).decimal().checked_div(spent.unit.decimal());
        let nearest = free_units
            .map_or(actual, |units| spent.cost - Money::from_decimal(units.round() * spent.unit.decimal()));
        let nearest = Rated { cost: nearest.clamp(possible.least, possible.most), ..*rated };
        (!self.audit.leeway(record).admits(&nearest, at, actual)).then_some(possible)
    }

    fn may_be_less(&mut self, at: Moment, record: &Record) -> bool {
        self.account
            .cost_if_spent(at, record.line, &record.usage, record.app)
            .is_none_or(|spent| spent.may_be_less)
    }

    fn leave_undecided(&mut self, number: u64, record: &Record, rated: &Rated, reason: &str) {
        self.ratings.undecided.add(number);
        self.audit.set_aside(record, rated.currency, reason, self.work);
        let more = record.cost.unwrap_or_default() - rated.cost;
        let undetermined = &mut self.ratings.on_bill(rated.period, rated.currency).undetermined;
        // A free call has no set-up fee either.
        let setup = if record.cost == Some(Money::ZERO) { -rated.setup } else { Money::ZERO };
        for (kind, more) in [(rated.kind, more - setup), (LineKind::CallSetup, setup)] {
            match undetermined.iter_mut().find(|(known, _)| *known == kind) {
                Some((_, sum)) => *sum += more,
                None => undetermined.push((kind, more)),
            }
        }
    }

    /// Records of one moment have no known order. If their errors cancel out, the system only drew
    /// them on the allowance in another.
    fn mark_misrated(&mut self, number: u64, unix: i64, rated: &Rated, actual: Money) {
        let tie = &mut self.tie;
        if tie.unix != unix {
            tie.numbers.clear();
            (tie.unix, tie.excess, tie.cost) = (unix, Money::ZERO, Money::ZERO);
        }
        tie.excess += actual - rated.cost;
        // Net costs are rounded in their fourth place.
        let cancels_out = !tie.numbers.is_empty() && tie.excess.abs().times(20) < Money::from_cents(1);
        if cancels_out {
            tie.numbers.drain(..).for_each(|earlier| self.ratings.misrated.remove(earlier));
            self.ratings.on_bill(rated.period, rated.currency).wrong -= std::mem::take(&mut tie.cost);
        } else {
            tie.numbers.push(number);
            tie.cost += actual;
            self.ratings.misrated.add(number);
            self.ratings.on_bill(rated.period, rated.currency).wrong += actual;
        }
    }

    fn may_be_free_group_call(&self, record: &Record, rated: &Rated) -> bool {
        let are_free = rated.tariff.terms.group.as_ref().is_some_and(|group| group.free_calls_rule.is_some());
        let is_on_net = record.dialled.is_some() && record.usage.to == Destination::OnNet;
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
    fn report(&mut self, finding: Finding, record: &Record) {
        let (account, source) = (self.audited.name().to_owned(), Some(self.audit.place_of(record)));
        self.ratings.findings.push(Finding { account, source, record: record.name(), ..finding });
    }

    /// Usage that only the history has.
    fn miss(&mut self, number: u64, at: Moment, record: &Record, rated: &Rated) {
        let day = record.usage.posted_abroad().unwrap_or(at.day());
        let is_due = self.audited.evidence.exports(day, UsageKind::of(&record.usage));
        // Many systems write no record for what costs and draws nothing.
        if is_due && !self.audited.timeline.pairs.are_complementary && (record.usage.quantity > 0) {
            self.ratings.irregular.add(number);
            self.ratings.compared += 1;
            self.missing += 1;
            self.ratings.on_bill(rated.period, rated.currency).excess -= rated.cost;
        }
    }

    fn currency_on(&self, at: Moment) -> Currency {
        self.audited.signed.market.currency_on(self.audited.period_of(at.day()).first_day())
    }

    /// A record that is not rated.
    #[cold]
    fn pass_over(&mut self, number: u64, at: Moment, record: &Record, standing: Standing) {
        let reason = match standing {
            Standing::Outside => format!("records ({})", self.audited.left_out),
            Standing::Unplaced => "records (it is not known which subscription made them)".to_owned(),
            Standing::NotInService => return self.outside_contract(number, at, record),
            Standing::Void(reason) => {
                return self.audit.set_aside(record, self.currency_on(at), reason, self.work);
            }
            _ => return self.object(number, at, record),
        };
        self.note_gap(at, record);
        self.audit.set_aside(record, self.currency_on(at), &reason, self.work);
    }

    fn note_gap(&mut self, at: Moment, record: &Record) {
        let billed_on = record.usage.posted_abroad().unwrap_or(at.day());
        let gap = (self.audited.period_of(billed_on), UsageKind::of(&record.usage));
        if !self.ratings.gaps.contains(&gap) {
            self.ratings.gaps.push(gap);
        }
    }

    /// A record that should not be in the export at all.
    fn object(&mut self, number: u64, at: Moment, record: &Record) {
        self.ratings.irregular.add(number);
        self.ratings.compared += 1;
        let (period, currency) = (self.audited.period_of(at.day()), self.currency_on(at));
        let (charged, cost) = (self.ratings.on_bill(period, currency), record.cost.unwrap_or_default());
        [&mut charged.amount, &mut charged.wrong, &mut charged.excess]
            .into_iter()
            .for_each(|sum| *sum += cost);
    }

    fn outside_contract(&mut self, number: u64, at: Moment, record: &Record) {
        match record.cost {
            Some(cost) if !cost.is_zero() => self.object(number, at, record),
            _ => self.audit.set_aside(
                record,
                self.currency_on(at),
                "free records from outside their contract",
                self.work,
            ),
        }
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
        let is_unusual = record.dialled.is_some() && !record.usage.to.is_national();
        let lacks_price = error.missing_price.as_ref().is_some_and(|missing| {
            (is_unusual || record.usage.to == Destination::Special)
                && record.usage.is_dialled()
                && !missing.key.ends_with("_fee")
        });
        if lacks_price || error.lacks_fact {
            let reason = format!(
                "records ({})",
                if lacks_price { "the price list has no price for their numbers" } else { LACKS_FACT }
            );
            self.note_gap(at, record);
            match standing {
                Standing::Exported => self.audit.set_aside(record, self.currency_on(at), &reason, self.work),
                _ => self.work.stats.did_not_compare(reason, 1),
            }
            return Ok(());
        }
        if let Standing::Listed(index) = standing {
            let period = self.audited.period_of(record.usage.posted_abroad().unwrap_or(at.day()));
            let is_billed = self.audited.history().from <= Some(period.last_day());
            if error.is_for_another_bill || (error.missing_price.is_some() && !is_billed) {
                return Ok(());
            }
            return Err(self.audited.error(self.audited.places.get(index).cloned(), &error.cause));
        }
        if error.is_outside_contract {
            self.outside_contract(number, at, record);
            return Ok(());
        }
        let error = self.audited.error(Some(self.audit.place_of(record)), &error.cause);
        if !self.audit.request.skip_bad_rows {
            return Err(error);
        }
        self.work.stats.skipped(error);
        self.note_gap(at, record);
        self.audit.set_aside(record, self.currency_on(at), "records that cannot be rated", self.work);
        Ok(())
    }

    fn finish(self) -> Ratings {
        let (stats, ratings) = (&mut self.work.stats, self.ratings);
        if !self.audited.timeline.pairs.lists_any() {
            stats.did_not_compare("whether a record is a duplicate (it has no id)", self.without_id);
            let twins =
                "whether a record is a duplicate (another of its second is like it, which can be lawful)";
            stats.did_not_compare(twins, self.perhaps_repeated);
        }
        self.account.before_edition().iter().for_each(|terms| stats.note_earlier_dates(terms));
        // With bills, the whole account is billed again and cites these rules then.
        if ratings.compared > 0 && self.audit.request.bills.is_empty() {
            stats.coverage.merge(self.account.rating_coverage());
        }
        let (accounting, wrong) =
            (&mut stats.accounting, ratings.misrated.count() + ratings.irregular.count());
        stats.compared.records += ratings.compared;
        accounting.records.wrong += wrong - self.missing;
        accounting.records.agreed += ratings.compared - wrong;
        for &Charged { currency, amount, wrong, .. } in &ratings.charged {
            accounting.rated.given.add(currency, amount);
            accounting.rated.agreed.add(currency, amount - wrong);
            accounting.rated.wrong.add(currency, wrong);
        }
        ratings
    }
}
