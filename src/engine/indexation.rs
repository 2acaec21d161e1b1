//! Monthly fees that follow inflation.

use super::BillingError;
use super::contract::Contract;
use super::verdict::{Billing, Check, Halt, Verdict};
use crate::domain::{CpiRate, Day, LineKind, Money, Percent, Period, Rounding, RuleId};
use crate::spec::{
    DeflationAmount, Indexation, IndexationRounding, IndexationYear, InflationBandEdge, Tariff,
};

/// One indexation of all the plans of some terms.
#[derive(Clone)]
pub struct Adjustment<'c> {
    of: Tariff<'c>,
    made: Day,
    from: Period,
    percent: Percent,
}

const NO_CHANGE: Percent = Percent(rust_decimal::Decimal::ZERO);

fn deadline(rate: &CpiRate, rules: &Indexation) -> Day {
    rate.published.plus_days(rules.deflation_deadline.days.cast_signed())
}

impl<'c> Contract<'c> {
    /// A plan's monthly fee or minimum spend on a day, in the open bill's currency.
    pub fn value_on(&self, tariff: Tariff<'c>, day: Day) -> Billing<Money> {
        let price = tariff.value_price();
        let listed = self.price(tariff, price, day)?;
        let rounding = match tariff.readings.indexation_rounding {
            IndexationRounding::HalfUp => Rounding::HalfUp,
            IndexationRounding::Down => Rounding::Down,
        };
        let applies = |adjustment: &&Adjustment<'c>| {
            let first_day = adjustment.from.first_day();
            adjustment.of.shares_terms_with(tariff)
                && first_day <= day
                && tariff.price_start(price, day) <= Some(first_day)
        };
        Ok(self
            .adjustments
            .iter()
            .filter(applies)
            .fold(listed, |fee, adjustment| fee.raised_by(adjustment.percent).rounded(2, rounding)))
    }

    fn cpi(&self) -> &[CpiRate] {
        self.setting.cpi.as_deref().unwrap_or(&self.tariff.market.cpi)
    }

    fn is_outside_band(&self, rate: Percent, rules: &Indexation) -> bool {
        let edge_is_outside = match self.readings().inflation_band_edge {
            InflationBandEdge::Inclusive => false,
            InflationBandEdge::Exclusive => true,
            InflationBandEdge::ConsumerSide => rate < NO_CHANGE,
        };
        let (size, band) = (rate.0.abs(), rules.band.percent.0);
        size > band || (size == band && edge_is_outside)
    }

    /// When these terms were last indexed.
    fn last_indexed(&self) -> Option<Day> {
        self.adjustments
            .iter()
            .rev()
            .find(|adjustment| adjustment.of.shares_terms_with(self.tariff))
            .map(|adjustment| adjustment.made)
    }

    pub fn index_prices(&mut self, percent: Percent) -> Verdict {
        let rules = self.terms().indexation.as_ref().ok_or(Halt::Refused(None))?;
        let (today, last_year) = (self.today, self.today.year() - 1);
        self.require(today >= rules.starts.from, rules.starts.rule)?;
        if self.setting.cpi.is_none() && self.cpi().iter().all(|rate| rate.year < last_year) {
            return Err(BillingError::senseless(format!(
                "the inflation rate for {last_year} is not known; give it under `cpi`"
            ))
            .into());
        }
        let rate = self.cpi().iter().copied().find(|rate| rate.year == last_year && rate.published <= today);
        self.require(rate.is_some(), rules.year_end_rule)?;
        let rate = rate.ok_or(Halt::Refused(None))?;
        self.require(self.is_outside_band(rate.percent, rules), rules.band.rule)?;
        let is_cut = rate.percent < NO_CHANGE;
        if is_cut {
            self.require(today <= deadline(&rate, rules), rules.deflation_deadline.rule)?;
        }
        let is_rolling = self.readings().indexation_year == IndexationYear::Rolling && !is_cut;
        let has_waited =
            |last: Day| last.year() < today.year() && (!is_rolling || today >= last.plus_months(12));
        self.require(self.last_indexed().is_none_or(has_waited), rules.once_a_year_rule)?;
        if is_cut {
            self.check_cut(percent, rate.percent, rules)
        } else {
            self.check_rise(percent, rate.percent, rules)
        }?;

        Ok(self.index_from_now(percent, Some(if is_cut { rules.deflation_rule } else { rules.rule })))
    }

    pub fn index_from_now(&mut self, percent: Percent, rule: Option<RuleId>) -> Option<RuleId> {
        let starts_now = self.now == self.tariff.market.zone.start_of(self.month.first_day);
        let from = if starts_now { self.month.period } else { self.month.period.next() };
        self.adjust(from, self.today, percent, rule)
    }

    fn check_rise(&mut self, percent: Percent, rate: Percent, rules: &Indexation) -> Check {
        let within_rate = self.require((NO_CHANGE..=rate).contains(&percent), rules.rate_rule);
        self.require(percent <= rules.cap.percent, rules.cap.rule).and(within_rate)
    }

    fn check_cut(&mut self, percent: Percent, rate: Percent, rules: &Indexation) -> Check {
        self.require(percent >= rate, rules.rate_rule)?;
        let is_enough = match self.readings().deflation_amount {
            DeflationAmount::Full => percent == rate,
            DeflationAmount::AnyCut => percent < NO_CHANGE,
        };
        self.require(is_enough, rules.deflation_rule)
    }

    /// At a month's close, makes a cut whose deadline fell in that month and that nobody made.
    pub fn cut_for_deflation(&mut self) {
        let Some(rules) = &self.terms().indexation else { return };
        let period = self.month.period;
        let is_due = |rate: &&CpiRate| {
            let deadline = deadline(rate, rules);
            rate.percent < NO_CHANGE && period.contains(deadline) && self.start <= deadline
        };
        let Some(&rate) = self.cpi().iter().find(is_due) else { return };
        let is_made = self.last_indexed().is_some_and(|last| last >= rate.published);
        self.cite(rules.starts.rule);
        self.cite(rules.band.rule);
        if rate.year + 1 >= rules.starts.from.year() && self.is_outside_band(rate.percent, rules) && !is_made
        {
            self.cite(rules.deflation_deadline.rule);
            self.adjust(period, deadline(&rate, rules), rate.percent, Some(rules.deflation_rule));
        }
    }

    fn adjust(&mut self, from: Period, made: Day, percent: Percent, rule: Option<RuleId>) -> Option<RuleId> {
        self.adjustments.push(Adjustment { of: self.tariff, made, from, percent });
        self.explain(from, LineKind::MonthlyFee, rule, |_| {
            format!("fees are indexed by {percent}% from this month")
        });
        self.cite(rule)
    }
}
