//! A rise that the price list lacks, read once from the bills of all of a plan's accounts.

use std::collections::{BTreeMap, BTreeSet};

use rust_decimal::Decimal;

use super::listed::rises_in_list;
use super::seen::SeenFee;
use crate::domain::{Currency, Day, Money, Percent, YearMonth};
use crate::import::Gross;
use crate::invariants::{InflationClause, Rise, RiseVerdict};
use crate::spec::{Catalog, Price, Tariff};

/// A fee can rise once a year, and no audit is of more years than this.
const MOST_RISES: usize = 12;
/// Only the commonest amounts can be what most accounts pay.
const AMOUNTS_TRIED: usize = 8;

/// A plan's new fee, from the first period that starts on or after a day.
pub struct Inferred {
    pub plan: String,
    pub from: Day,
    /// The first day on which it can have come.
    pub earliest: Day,
    pub percent: Percent,
    pub fee: Money,
    pub currency: Currency,
    pub in_words: String,
}

/// A new fee that most of the accounts seen since some day pay.
struct Step<'s> {
    first: &'s SeenFee,
    old: Money,
    paying: BTreeSet<&'s str>,
    seen: usize,
    /// The last period's first day before it with the old fee, if a bill shows one.
    last_old: Option<Day>,
}

pub fn infer(catalog: &Catalog, seen: &mut [SeenFee]) -> Vec<Inferred> {
    seen.sort_by(|a, b| (&a.plan, a.day, &a.account).cmp(&(&b.plan, b.day, &b.account)));
    let mut found = Vec::new();
    for fees in seen.chunk_by(|one, other| one.plan == other.plan) {
        let Ok(tariff) = catalog.plan(&fees[0].plan) else { continue };
        let Some(clause) = InflationClause::new(tariff, None) else { continue };
        let mut plan = PlanFees {
            tariff,
            clause,
            fees,
            paid: Vec::new(),
            made: rises_in_list(tariff)
                .map(|it| (it.applies_from, percent_of(it.old_fee, it.new_fee)))
                .collect(),
        };
        while let Some(step) = plan.next_step().filter(|_| plan.paid.len() < MOST_RISES) {
            found.push((tariff, step.paying.len(), step.first.day, plan.judge(&step)));
        }
    }
    // One account alone shows an operator's act only if no sister plan shows that there was none.
    let is_borne_out = |&(tariff, paying, day, _): &(Tariff, usize, Day, _)| {
        let is_sister = |it: &&SeenFee| {
            it.day >= day
                && catalog
                    .plan(&it.plan)
                    .is_ok_and(|other| other != tariff && other.shares_terms_with(tariff))
        };
        paying > 1
            || !seen.iter().any(|it| is_sister(&it))
            || found.iter().any(|(other, _, from, _)| {
                *other != tariff && other.shares_terms_with(tariff) && from.year() == day.year()
            })
    };
    let borne_out = Vec::from_iter(found.iter().map(is_borne_out));
    found
        .into_iter()
        .zip(borne_out)
        .filter(|(_, stands)| *stands)
        .filter_map(|((.., rise), _)| rise)
        .collect()
}

pub(super) fn percent_of(old: Money, new: Money) -> Percent {
    Percent(
        (new - old)
            .decimal()
            .checked_div(old.decimal())
            .map_or(Decimal::ZERO, |it| (it * Decimal::ONE_HUNDRED).round_dp(2)),
    )
}

struct PlanFees<'a> {
    tariff: Tariff<'a>,
    clause: InflationClause<'a>,
    /// In the order of their days.
    fees: &'a [SeenFee],
    /// The steps so far: each first day, the fee that most pay from it, and the lawful part of that.
    paid: Vec<(Day, Gross, Money)>,
    /// The day and rate of each rise so far, listed or not.
    made: Vec<(Day, Percent)>,
}

impl<'a> PlanFees<'a> {
    fn entry_of(&self, fee: &SeenFee) -> Option<Day> {
        self.tariff.price_start(Price::MonthlyFee, fee.day)
    }

    /// The latest step that no entry in the list has replaced.
    fn step_before(&self, fee: &SeenFee) -> Option<&(Day, Gross, Money)> {
        self.paid.iter().rfind(|(from, ..)| *from <= fee.day && Some(*from) > self.entry_of(fee))
    }

    fn is_risen(&self, fee: &SeenFee) -> bool {
        let usual =
            self.step_before(fee).map_or(Gross { amount: fee.listed, leeway: Money::ZERO }, |step| step.1);
        fee.billed.amount - usual.amount > fee.billed.leeway + usual.leeway
    }

    fn next_step(&self) -> Option<Step<'a>> {
        let after = self.paid.last().map(|(from, ..)| *from);
        let risen = || self.fees.iter().filter(move |fee| Some(fee.day) > after && self.is_risen(fee));
        let mut counts = BTreeMap::<Money, usize>::new();
        risen().for_each(|fee| *counts.entry(fee.billed.amount.to_cents()).or_default() += 1);
        let mut amounts = Vec::from_iter(counts);
        amounts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        let steps = amounts.into_iter().take(AMOUNTS_TRIED).filter_map(|(amount, _)| {
            let pays = |fee: &SeenFee| {
                (fee.billed.amount - amount).abs()
                    <= fee.billed.leeway.times(2).max(Money::from_decimal(Decimal::new(5, 3)))
            };
            // The day from which it fits best: each bill with it counts for, and each with the old fee against.
            let (mut score, mut best) = (0i64, None::<(i64, &SeenFee)>);
            for fees in self
                .fees
                .chunk_by(|one, other| one.day == other.day)
                .rev()
                .take_while(|fees| Some(fees[0].day) > after)
            {
                let first = fees.iter().find(|fee| self.is_risen(fee) && pays(fee));
                if first.is_none()
                    && best.is_none()
                    && risen().any(|it| pays(it) && self.entry_of(it) != self.entry_of(&fees[0]))
                {
                    continue;
                }
                score += fees
                    .iter()
                    .map(|fee| if !self.is_risen(fee) { -1 } else { i64::from(pays(fee)) })
                    .sum::<i64>();
                best = first
                    .filter(|_| best.is_none_or(|(most, _)| score >= most))
                    .map(|fee| (score, fee))
                    .or(best);
            }
            self.step_from(best?.1, &pays)
        });
        steps.min_by_key(|step| (step.first.day, std::cmp::Reverse(step.paying.len())))
    }

    fn step_from(&self, first: &'a SeenFee, pays: &dyn Fn(&SeenFee) -> bool) -> Option<Step<'a>> {
        let same_entry = || self.fees.iter().filter(|fee| self.entry_of(fee) == self.entry_of(first));
        let since = || same_entry().filter(|fee| fee.day >= first.day);
        let with = Vec::from_iter(since().filter(|fee| self.is_risen(fee) && pays(fee)));
        let paying = BTreeSet::from_iter(with.iter().map(|fee| fee.account.as_str()));
        let against = since()
            .filter(|fee| !self.is_risen(fee))
            .map(|fee| fee.account.as_str())
            .collect::<BTreeSet<_>>()
            .len();
        let seen = since().map(|fee| fee.account.as_str()).collect::<BTreeSet<_>>().len();
        let is_repeated = with.len() > 1 || !first.is_from_total;
        // An operator that has listed a year's rise has made its rise for that year.
        let is_open = !self.clause.has_listed_rise(first.day.year());
        let old = self.step_before(first).map_or(first.listed, |step| step.2);
        let last_old =
            same_entry().filter(|fee| fee.day < first.day && !self.is_risen(fee)).map(|fee| fee.day).max();
        let is_most = paying.len() > against && 2 * paying.len() > seen;
        // One account alone must show the old fee too, and a rise that an indexation could come near.
        let is_shown = paying.len() > 1 || (last_old.is_some() && first.billed.amount <= self.far_above(old));
        let with_vat = self.tariff.market.vat_on(first.day).map(|rate| old.raised_by(rate).to_cents());
        let is_vat = with_vat.is_some_and(|fee| first.billed.admits(fee));
        (is_most && is_repeated && is_open && is_shown && !is_vat).then_some(Step {
            first,
            old,
            paying,
            seen,
            last_old,
        })
    }

    fn far_above(&self, fee: Money) -> Money {
        let cap = self.tariff.terms.indexation.as_ref().map_or(Decimal::ZERO, |rules| rules.cap().percent.0);
        fee.raised_by(Percent(cap * Decimal::TWO))
    }

    /// The lawful part of a step, if it has any.
    fn judge(&mut self, step: &Step) -> Option<Inferred> {
        let SeenFee { day, currency, billed, .. } = *step.first;
        let starts = self.tariff.terms.indexation.as_ref().map_or(day, |rules| rules.starts().from);
        let earliest = step
            .last_old
            .or(self.entry_of(step.first))
            .map_or(starts, |day| day.plus_days(1))
            .max(starts)
            .min(day);
        let (mut base, new) = (step.old, self.plainest_fee(step.old, billed));
        let rise = |old_fee, new_fee, applies_from, decided_from| Rise {
            old_fee,
            new_fee,
            applies_from,
            decided_from,
        };
        let mut verdict = self.clause.judge_rise(rise(base, new, day, earliest), &self.made);
        // Years that no bill shows may each have had a rise.
        let is_dated = step.last_old.is_some() || self.entry_of(step.first) > Some(Day::EARLIEST);
        for year in (earliest.year()..day.year()).filter(|_| is_dated) {
            let december = YearMonth::new(year, 12)?;
            let (RiseVerdict::Unlawful { .. }, from) =
                (&verdict, earliest.max(december.plus(-11).first_day()))
            else {
                break;
            };
            if let RiseVerdict::Unlawful { ceiling, .. } =
                self.clause.judge_rise(rise(base, base.times(100), december.last_day(), from), &self.made)
            {
                self.made.extend((ceiling.fee > base).then_some((december.last_day(), ceiling.percent)));
                base = ceiling.fee;
            }
            verdict = self.clause.judge_rise(rise(base, new, day, december.next().first_day()), &self.made);
        }
        let (fee, decided, judged) = match verdict {
            RiseVerdict::Lawful { decided, ceiling, .. } => {
                (new, decided, format!("The clause allows {}%, which is {}.", ceiling.percent, ceiling.fee))
            }
            RiseVerdict::Unknown { year } => (
                new,
                day,
                format!("The inflation of {year} is not known, so only the clause's cap was checked."),
            ),
            RiseVerdict::Unlawful { ceiling, .. } if billed.admits(ceiling.fee) => {
                (ceiling.fee, day, format!("The clause allows {}%.", ceiling.percent))
            }
            RiseVerdict::Unlawful { ceiling, .. } => (
                ceiling.fee,
                day,
                format!(
                    "The clause allows only {}%, so {} is taken for the lawful fee.",
                    ceiling.percent, ceiling.fee
                ),
            ),
        };
        self.paid.push((day, billed, fee));
        self.made.push((decided, percent_of(base, fee)));
        let month = day.year_month().first_day();
        let from =
            if Some(month) > step.last_old && Some(month) > self.entry_of(step.first) { month } else { day };
        let when = if step.last_old.is_some() {
            format!("for periods from {from}")
        } else {
            format!("before {day}")
        };
        let who = match step.paying.len() {
            ..=3 => format!(" ({})", Vec::from_iter(step.paying.iter().copied()).join(", ")),
            _ => String::new(),
        };
        let in_words = format!(
            "The price list has no entry for it, but {} of {} accounts on {}{who} show that its monthly fee rose by {}% from {} to {new} {currency} {when}. It is taken for an indexation of all of them. {judged}",
            step.paying.len(),
            step.seen,
            self.tariff.plan.name,
            percent_of(step.old, new),
            step.old
        );

        (fee > step.old).then(|| Inferred {
            plan: self.tariff.plan.id.clone(),
            from,
            earliest,
            percent: percent_of(step.old, fee),
            fee,
            currency,
            in_words,
        })
    }

    /// A net amount leaves the cent open, and an operator's rate is most likely a round one.
    fn plainest_fee(&self, old: Money, billed: Gross) -> Money {
        let exact = percent_of(old, billed.amount).0;
        let fees = [0, 1].map(|places| self.clause.indexed(old, Percent(exact.round_dp(places))));
        fees.into_iter().find(|&fee| billed.admits(fee)).unwrap_or(billed.amount.to_cents())
    }
}
