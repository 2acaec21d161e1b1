//! What the indexation clause has against one adjustment of the fees.

use crate::domain::Period;
use crate::domain::{CpiRate, Day, History, Money, Percent, Rounding, RuleId};
use crate::spec::IndexationDatedBy;
use crate::spec::{
    DeflationAmount, Indexation, IndexationRounding, IndexationYear, InflationBandEdge, Price, Tariff,
};

/// The parts of the clause, in the order in which an adjustment must pass them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Start,
    Band,
    Frequency,
    Rate,
    Deflation,
}

pub struct Objection {
    pub topic: Topic,
    pub rule: RuleId,
    pub why: String,
}

#[derive(Clone, Copy)]
pub struct Clause<'a> {
    pub tariff: Tariff<'a>,
    pub rules: &'a Indexation,
    series: &'a [CpiRate],
    /// The real series ends somewhere, while a history's own is all there is.
    is_complete: bool,
}

impl<'a> Clause<'a> {
    pub(super) fn of(tariff: Tariff<'a>, history: &'a History) -> Option<Self> {
        Clause::new(tariff, history.cpi.as_deref())
    }

    /// `None` if the plan's terms have no such clause. `own_series` replaces the real one.
    pub fn new(tariff: Tariff<'a>, own_series: Option<&'a [CpiRate]>) -> Option<Self> {
        let series = own_series.unwrap_or(&tariff.market.cpi);
        Some(Clause {
            tariff,
            rules: tariff.terms.indexation.as_ref()?,
            series,
            is_complete: own_series.is_some(),
        })
    }

    /// The rate for the year before.
    pub fn rate_for(&self, year: i32) -> Option<CpiRate> {
        self.series.iter().find(|rate| rate.year == year - 1).copied()
    }

    pub fn knows_rate_for(&self, year: i32) -> bool {
        self.is_complete || self.rate_for(year).is_some()
    }

    /// The greatest rise of a year, by the rate and the cap alone.
    pub fn limit(&self, year: i32) -> Percent {
        self.rate_for(year)
            .map_or(self.rules.cap().percent, |rate| rate.percent.min(self.rules.cap().percent))
    }

    /// The deflation that calls for a cut in a year, and the last day for that cut.
    pub fn duty(&self, year: i32) -> Option<(CpiRate, Day)> {
        let rate = self.rate_for(year).filter(|rate| rate.published >= self.rules.starts().from)?;
        let days = self.rules.deflation_deadline.as_ref()?.days.cast_signed();
        (rate.percent < Percent::default() && !self.is_in_band(rate.percent))
            .then(|| (rate, rate.published.plus_days(days)))
    }

    /// Whether the price list itself raises the plan's fee in a year.
    pub fn has_listed_rise(&self, year: i32) -> bool {
        // A fee that is restated in a new currency may round up by a cent.
        self.listed_changes().any(|(day, by)| day.year() == year && by > Money::from_cents(1))
    }

    /// Each day on which the price list changes the plan's fee, and by how much.
    pub(super) fn listed_changes(&self) -> impl Iterator<Item = (Day, Money)> {
        let tariff = self.tariff;
        tariff.price_changes().filter_map(move |day| {
            let fee = |on| tariff.price(Price::MonthlyFee, on, tariff.market.currency_on(day));
            Some((day, fee(day)? - fee(day.plus_days(-1))?))
        })
    }

    /// A fee after an indexation.
    pub fn indexed(&self, fee: Money, percent: Percent) -> Money {
        let rounding = match self.tariff.readings.indexation_rounding {
            IndexationRounding::HalfUp => Rounding::HalfUp,
            IndexationRounding::Down => Rounding::Down,
        };
        fee.raised_by(percent).rounded(2, rounding)
    }

    pub fn deadline_rule(&self) -> RuleId {
        self.rules.deflation_deadline.as_ref().map_or(self.rules.deflation_rule, |deadline| deadline.rule)
    }

    pub fn allows_any_cut(&self) -> bool {
        self.tariff.readings.deflation_amount == DeflationAmount::AnyCut
    }

    fn is_in_band(&self, rate: Percent) -> bool {
        let (distance, edge) = (rate.0.abs(), self.rules.band().percent.0);
        match self.tariff.readings.inflation_band_edge {
            InflationBandEdge::Inclusive => distance <= edge,
            InflationBandEdge::ConsumerSide if rate.0.is_sign_positive() => distance <= edge,
            InflationBandEdge::Exclusive | InflationBandEdge::ConsumerSide => distance < edge,
        }
    }

    /// The first day on which a rise may follow one made on `day`.
    pub fn next_rise_after(&self, day: Day) -> Day {
        match self.tariff.readings.indexation_year {
            IndexationYear::CalendarYear => {
                day.year_month().plus(13 - day.year_month().month().cast_signed()).first_day()
            }
            IndexationYear::Rolling => day.plus_months(12),
        }
    }

    /// `earlier` are the days and percentages of the adjustments made so far.
    pub fn objection(
        &self,
        day: Day,
        percent: Percent,
        earlier: impl IntoIterator<Item = (Day, Percent)>,
    ) -> Option<Objection> {
        let (rules, zero) = (self.rules, Percent::default());
        let object = |topic, rule, why: String| Some(Objection { topic, rule, why });
        if day < rules.starts().from {
            return object(
                Topic::Start,
                rules.starts().rule,
                format!("indexation is first possible on {}", rules.starts().from),
            );
        }
        let rate = self.rate_for(day.year()).filter(|rate| rate.published <= day);
        if let Some(rate) = rate.filter(|rate| self.is_in_band(rate.percent)) {
            let why = format!(
                "the rate for {} is {}%, inside the band of {}%",
                rate.year,
                rate.percent,
                rules.band().percent
            );
            return object(Topic::Band, rules.band().rule, why);
        }
        let is_too_close = |&(made, by): &(Day, Percent)| {
            made.year() == day.year()
                || (percent > zero && by > zero && made <= day && day < self.next_rise_after(made))
        };
        if let Some((made, _)) = earlier.into_iter().find(is_too_close) {
            return object(
                Topic::Frequency,
                rules.once_a_year_rule,
                format!("fees were already indexed by {made}"),
            );
        }
        match rate {
            None if self.knows_rate_for(day.year()) => object(
                Topic::Rate,
                rules.year_end_rule,
                format!("no rate has been published in {} by then", day.year()),
            ),
            Some(rate) if percent > zero && percent > rate.percent && rate.percent <= rules.cap().percent => {
                object(
                    Topic::Rate,
                    rules.rate_rule,
                    format!("the rate for {} is {}%", rate.year, rate.percent),
                )
            }
            _ if percent > rules.cap().percent => {
                object(Topic::Rate, rules.cap().rule, format!("the cap is {}%", rules.cap().percent))
            }
            _ => self.objection_to_cut(day, percent),
        }
    }

    /// Where an indexation belongs to the year of its first period, that year's rate must be out.
    pub(super) fn objection_to_year(&self, day: Day, from: Period) -> Option<Objection> {
        let year = from.first_day().year();
        (self.tariff.readings.indexation_dated_by == IndexationDatedBy::FirstBill && year > day.year()).then(
            || Objection {
                topic: Topic::Rate,
                rule: self.rules.year_end_rule,
                why: format!("it first changes a fee in {year}, for which no rate has been published"),
            },
        )
    }

    fn objection_to_cut(&self, day: Day, percent: Percent) -> Option<Objection> {
        let (rate, deadline) = self.duty(day.year())?;
        let is_enough = percent <= rate.percent || (self.allows_any_cut() && percent < Percent::default());
        let (rule, why) = match (is_enough, day <= deadline) {
            (false, _) => {
                (self.rules.deflation_rule, format!("the rate for {} is {}%", rate.year, rate.percent))
            }
            (_, false) => (self.deadline_rule(), format!("the cut was due by {deadline}")),
            _ => return None,
        };
        Some(Objection { topic: Topic::Deflation, rule, why })
    }
}
