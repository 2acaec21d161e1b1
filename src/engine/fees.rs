//! Recurring fees, by the day.

use super::contract::{Contract, shown};
use super::days::Days;
use super::month::Segment;
use super::verdict::Billing;
use crate::domain::{Day, LineKind, Money, RuleId, Share};
use crate::spec::{Price, Proration, Tariff};

/// The days on which something was held under one plan, out of all the days it was held.
#[derive(Clone, Copy)]
pub struct Holding<'c> {
    pub tariff: Tariff<'c>,
    pub days: Days,
    pub of: Days,
}

impl<'c> Contract<'c> {
    /// The days of `held` under each of the month's plans.
    pub fn holdings(&self, held: Days) -> Vec<Holding<'c>> {
        let of = held & self.contract_days();
        let holding = |segment: &Segment<'c>| Holding { tariff: segment.tariff, days: segment.days & of, of };
        self.month.segments.iter().map(holding).filter(|holding| holding.days != Days::NONE).collect()
    }

    /// The part of a month that a holding pays for.
    fn share_of_month(&self, holding: Holding<'c>, days: Days) -> Share {
        let whole = match holding.tariff.readings.proration {
            Proration::ByDays => self.month.period.days(),
            Proration::FullFee => holding.of.count(),
        };
        Share::of((days & !self.month.suspended).count(), whole)
    }

    /// The runs of a holding's days between changes of price, each with its first day and its share.
    fn stretches(&self, holding: Holding<'c>) -> impl Iterator<Item = (Day, Share)> {
        let (period, mut rest) = (self.month.period, holding.days);
        std::iter::from_fn(move || {
            let day = rest.first(period)?;
            let next_change = holding.tariff.price_changes().find(|&change| change > day);
            let later = next_change.map_or(Days::NONE, |change| Days::from(change, period));
            let share = self.share_of_month(holding, rest & !later);
            rest = rest & later;
            Some((day, share))
        })
    }

    /// A monthly price for the days of a holding, each day at its own price.
    pub fn by_days(&self, holding: Holding<'c>, price: impl Fn(Day) -> Billing<Money>) -> Billing<Money> {
        self.stretches(holding).map(|(day, share)| Ok(price(day)?.share(share))).sum()
    }

    /// Bills a monthly price for the days of a holding, and returns the amount.
    pub fn charge_by_days(
        &mut self,
        kind: LineKind,
        rule: Option<RuleId>,
        holding: Holding<'c>,
        what: impl FnOnce(&Self) -> String,
        price: impl Fn(&Self, Day) -> Billing<Money>,
    ) -> Billing<Money> {
        let amount = self.by_days(holding, |day| price(self, day))?;
        if amount.is_zero() && rule.is_none() {
            return Ok(amount);
        }
        self.charge(kind, amount, rule, |contract| {
            let words = |(day, share)| {
                format!("{} a month for {share} days", shown(price(contract, day).unwrap_or_default()))
            };
            format!(
                "{}: {}",
                what(contract),
                Vec::from_iter(contract.stretches(holding).map(words)).join(", then ")
            )
        });
        Ok(amount)
    }

    pub fn bill_fees(&mut self) -> Billing<()> {
        for holding in self.holdings(Days::EVERY) {
            let Tariff { terms, plan, market, .. } = holding.tariff;
            if let Some(closed) = plan.closed.as_ref().filter(|closed| closed.from <= self.today) {
                self.cite(closed.staying_rule);
            }
            if market.changeover.as_ref().is_some_and(|changeover| {
                changeover.from <= self.today || terms.currency != self.month.currency
            }) {
                self.cite(terms.fees.currency_rule);
            }
            self.charge_plan_fee(holding)?;
        }
        for line in 0..self.lines.len() {
            let mut holdings = self.holdings(self.lines[line].days);
            if let (Some(tariff), Some(&Holding { of, .. })) = (self.lines[line].old_plan, holdings.first()) {
                holdings = vec![Holding { tariff, days: of, of }];
            }
            holdings.into_iter().try_for_each(|holding| self.charge_line_fees(line, holding))?;
        }
        Ok(())
    }

    fn charge_plan_fee(&mut self, holding: Holding<'c>) -> Billing<()> {
        let tariff = holding.tariff;
        if tariff.terms.minimum_spend.is_none() {
            let fee = |contract: &Self, day| contract.value_on(tariff, day);
            self.charge_by_days(
                LineKind::MonthlyFee,
                tariff.terms.fees.rule,
                holding,
                |_| tariff.plan.name.clone(),
                fee,
            )?;
        }
        Ok(())
    }

    fn charge_line_fees(&mut self, line: usize, holding: Holding<'c>) -> Billing<()> {
        let (tariff, terms) = (holding.tariff, holding.tariff.terms);
        let name = |contract: &Self| format!("line {}", contract.lines[line].id);
        // A price that a rule calls for must be listed; any other is zero unless it is.
        let listed = |price: Price, rule: Option<RuleId>| {
            move |contract: &Self, day| match rule {
                Some(_) => contract.price(tariff, price, day),
                None => Ok(contract.price_or_zero(tariff, price, day)),
            }
        };
        if self.lines[line].is_prepaid() {
            let Some(rules) = terms.prepaid.as_ref().filter(|rules| rules.fee_rule.is_some()) else {
                return Ok(());
            };
            self.cite(rules.fee_on_top_rule);
            self.cite(terms.minimum_spend.as_ref().and_then(|minimum| minimum.excluded_rule));
            let fee = listed(Price::PrepaidMemberFee, rules.fee_rule);
            return self
                .charge_by_days(LineKind::PrepaidMemberFee, rules.fee_rule, holding, name, fee)
                .map(drop);
        }
        let access_rule = terms.fees.access_rule;
        self.charge_by_days(
            LineKind::AccessFee,
            access_rule,
            holding,
            name,
            listed(Price::AccessFee, access_rule),
        )?;
        let further =
            Holding { days: holding.days & !self.month.days_as_holder(line, self.holder), ..holding };
        if further.days == Days::NONE {
            Ok(())
        } else if self.lines[line].old_plan.is_some()
            || terms.group.as_ref().is_some_and(|group| group.fee_per_line)
        {
            self.charge_plan_fee(further)
        } else {
            self.charge_by_days(LineKind::MonthlyFee, None, further, name, listed(Price::MemberFee, None))
                .map(drop)
        }
    }
}
