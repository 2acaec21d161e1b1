//! A minimum spend that the lines share.

use super::contract::{Contract, shown};
use super::days::Days;
use super::fees::Holding;
use super::month::Segment;
use super::verdict::Billing;
use crate::domain::{LineKind, Money};
use crate::spec::SplitMonthMinimum;

impl Contract<'_> {
    pub fn count_toward_minimum(&mut self, amount: Money) {
        if let (Some(rules), Some(segment)) =
            (&self.tariff.terms.minimum_spend, self.month.segments.last_mut())
        {
            segment.spent += amount;
            self.cite(rules.counting_rule);
        }
    }

    pub fn bill_minimum(&mut self) -> Billing<()> {
        let of = self.contract_days();
        let has_minimum = |segment: &&mut Segment| {
            segment.tariff.terms.minimum_spend.is_some() && segment.days & of != Days::NONE
        };
        if let Some(first) = self.month.segments.iter_mut().find(has_minimum) {
            first.spent += self.month.late_spend;
            let rules =
                first.tariff.terms.minimum_spend.as_ref().filter(|_| self.month.late_spend.is_positive());
            self.coverage.cite(rules.and_then(|rules| rules.counting_rule));
        }
        let (mut minimum, mut spent, mut apart, mut parts) = (Money::ZERO, Money::ZERO, Money::ZERO, 0);
        let mut in_force = None;
        for segment in &self.month.segments {
            let Some(rules) = &segment.tariff.terms.minimum_spend else { continue };
            let holding = Holding { tariff: segment.tariff, days: segment.days & of, of };
            let due = self.by_days(holding, |day| self.value_on(segment.tariff, day))?;
            minimum += due;
            spent += segment.spent;
            apart += (due - segment.spent).max(Money::ZERO);
            parts += u32::from(holding.days != Days::NONE);
            in_force = Some((rules, segment.tariff.readings.split_month_minimum));
        }
        let Some((rules, reading)) = in_force else { return Ok(()) };
        let shortfall = match reading {
            SplitMonthMinimum::Pooled => (minimum - spent).max(Money::ZERO),
            SplitMonthMinimum::PerSegment => apart,
        };
        let sharers = self.lines.iter().filter(|line| !line.is_prepaid() && line.days != Days::NONE).count();
        let circumstances = [
            (parts > 1, rules.split_month_rule),
            (parts > 1 && spent.is_positive(), rules.no_repricing_rule),
            (of & !self.month.suspended != Days::all(self.month.period), rules.part_month_rule),
            (sharers > 1, rules.shared_rule),
            (self.month.follows_shortfall, rules.no_carry_over_rule),
        ];
        circumstances
            .into_iter()
            .filter(|&(applies, _)| applies)
            .for_each(|(_, rule)| self.coverage.cite(rule));
        self.month.follows_shortfall = shortfall.is_positive();
        self.charge(LineKind::MinimumSpend, shortfall, rules.rule, |_| {
            format!("what {} of usage lacks of a minimum of {}", shown(spent), shown(minimum))
        });
        Ok(())
    }
}
