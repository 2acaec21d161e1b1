//! What the rises that terms set for a day make of a listed price.

use super::ObservedContract;
use crate::domain::{CpiRate, Currency, Day, LineKind, Money, Percent, Period, Rounding};
use crate::spec::{IndexationRounding, Rise, Tariff};

#[derive(Clone, Copy)]
pub struct Rises<'a> {
    /// The contract's first day.
    pub began: Day,
    pub series: &'a [CpiRate],
}

impl Rises<'_> {
    /// A price that is listed from `since`, after the rises through a day.
    pub fn on(
        self,
        tariff: Tariff<'_>,
        kind: LineKind,
        (listed, since): (Money, Day),
        through: Day,
        currency: Currency,
    ) -> Money {
        let mut steps = Vec::new();
        for rise in tariff.terms.rises.iter().filter(|rise| rise.of.contains(&kind) && !listed.is_zero()) {
            steps.extend(rise.days(self.began.max(since), through).map(|day| (day, rise)));
        }
        steps.sort_by_key(|&(day, _)| day);
        let places = if Rise::OF_USAGE.contains(&kind) { 4 } else { 2 };
        let is_down = tariff.readings.indexation_rounding == IndexationRounding::Down;
        steps.into_iter().fold(listed, |price, (day, rise)| {
            let added = tariff.market.convert(
                rise.amount.unwrap_or_default(),
                tariff.terms.currency,
                currency,
                places,
            );
            let exact = price.raised_by(self.percent(rise, day).unwrap_or_default()) + added;
            exact.max(Money::ZERO).rounded(places, if is_down { Rounding::Down } else { Rounding::HalfUp })
        })
    }

    /// `None` if the year's inflation is not known.
    fn percent(self, rise: &Rise, day: Day) -> Option<Percent> {
        let mut percent = rise.percent.unwrap_or_default();
        if rise.inflation {
            let rate = self.series.iter().find(|rate| rate.year + 1 == day.year())?.percent;
            percent.0 += rise.floor.into_iter().fold(rate, Percent::max).0;
        }
        Some(rise.at_most.into_iter().fold(percent, Percent::min))
    }

    /// The first period whose charges go by a day or a rate that is not known.
    pub fn unknown_from(self, contract: &ObservedContract<'_>, until: Period) -> Option<Period> {
        let own = contract.lines.iter().filter_map(|line| Some((line.from, line.own_plan?)));
        let unknown = |(from, tariff): (Day, Tariff<'_>)| {
            if contract.began.is_none() && (tariff.plan.counts_periods() || !tariff.terms.rises.is_empty()) {
                return Some(from);
            }
            let lacking = |rise| {
                Rise::days(rise, self.began, until.last_day()).find(|&day| self.percent(rise, day).is_none())
            };
            Some(tariff.terms.rises.iter().filter_map(lacking).min()?.max(from))
        };
        contract.plans.iter().copied().chain(own).filter_map(unknown).min().map(|day| contract.period_of(day))
    }
}

/// A plan's fee less the plan's own discounts, in the subscription's period with this number.
pub fn after_discounts(tariff: Tariff<'_>, fee: Money, number: u32, currency: Currency) -> Money {
    let held = tariff.plan.discounts.iter().filter(|discount| discount.holds_in(number));
    let percent = Percent(held.clone().filter_map(|discount| discount.percent).map(|it| -it.0).sum());
    let amounts: Money =
        held.filter_map(|discount| discount.amount).map(|it| tariff.stated_in(it, currency)).sum();
    (fee.raised_by(percent) - amounts).max(Money::ZERO)
}
