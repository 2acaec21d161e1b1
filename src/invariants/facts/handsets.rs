//! Handsets, the reductions that come with them, and the occasions on which those are paid back.

use super::walk::Walk;
use crate::domain::{Day, DevicePurchase, Money, Period, RuleId, Share};
use crate::invariants::range::Range;
use crate::spec::{Budget, ClawbackStacking, DirectDebit, HandsetBenefitBasis, Tariff, TerminationMonth};

#[derive(Clone)]
pub struct Handset<'a> {
    pub line: &'a str,
    pub bought: Day,
    pub bought_in: Period,
    pub tariff: Tariff<'a>,
    pub purchase: &'a DevicePurchase,
    /// The direct-debit reduction that came with it.
    pub reduction: Money,
    /// A reduction of the day of purchase, which may be this handset's even if its event does not say so.
    granted_that_day: Money,
    /// When its remaining instalments fell due, or may have.
    pub due: Option<Period>,
    /// Whether they are sure to have.
    pub is_called_in: bool,
    /// The periods in which its line came from another subscription, and went to one.
    pub arrived_in: Option<Period>,
    pub left_in: Option<Period>,
    benefit_settled: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Reduction<'a> {
    pub line: &'a str,
    granted: Day,
    granted_in: Period,
    amount: Money,
    tariff: Tariff<'a>,
    rules: &'a DirectDebit,
    cancelled: bool,
    repaid: bool,
    /// Whether it must be paid back, rather than only may.
    certain: bool,
    /// Whether it is among the discounts of its line's present commitment.
    is_in_discounts: bool,
}

/// A sum that is, or may be, paid back.
pub struct Repayment {
    pub period: Period,
    pub amount: Range,
    pub rule: RuleId,
    /// A handset benefit, as opposed to a direct-debit reduction.
    pub is_benefit: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Trigger {
    Cancellation,
    Termination,
    Transfer {
        keeps_direct_debit: bool,
    },
    /// The line leaves the account or ends a trial, and may owe nothing here.
    Departure,
}

/// An amount of one period in the currency of a later one.
pub fn in_currency_of(period: Period, amount: Money, then: Period, tariff: Tariff<'_>) -> Money {
    let market = tariff.market;
    market.convert(amount, market.currency_on(then.first_day()), market.currency_on(period.first_day()), 2)
}

impl<'a> Walk<'a> {
    pub(super) fn buy(&mut self, line: &'a str, day: Day, tariff: Tariff<'a>, purchase: &'a DevicePurchase) {
        let period = self.period_of(day);
        let earlier = self.contract.handsets.iter().filter(|handset| handset.line == line);
        let mut terms = earlier.map(|handset| handset.tariff.terms).chain([tariff.terms]);
        if let Some(rules) = terms.find_map(|terms| terms.devices.benefit.as_ref()) {
            self.give_up_handsets(&[line], day, Some(rules.new_device_charge_rule), false);
        }
        self.sign(line, day, tariff, &purchase.offer);
        let debit = tariff.terms.direct_debit.as_ref().filter(|_| purchase.offer.direct_debit_discount);
        let reduction = debit.map_or(Money::ZERO, |rules| tariff.stated(rules.amount, period.first_day()));
        let draws =
            |budget: &Budget| purchase.price > tariff.stated(budget.lowest_price.amount, period.first_day());
        let may_draw = tariff.terms.budget.as_ref().is_some_and(draws);
        let is_shared = self.commitments.iter().any(|it| {
            it.line != line && it.signed == day && it.signed_on.terms.entry.required_commitment.is_some()
        });
        if let Some(commitment) = self.running_mut(self.bound_line(line, tariff), day) {
            let from_budget = if may_draw && purchase.use_budget { purchase.price } else { Money::ZERO };
            commitment.receive(purchase.benefit.max(from_budget) + reduction, day);
            // A discount that several lines share may already hold the benefit.
            if commitment.signed == day && tariff.terms.budget.is_none() && !is_shared {
                commitment.sure_discount = commitment.sure_discount.max(purchase.benefit);
            }
            if may_draw && purchase.benefit.is_positive() && !purchase.use_budget {
                commitment.used_budget = Some(true);
            } else if may_draw && purchase.use_budget {
                commitment.may_have_used_budget();
            }
        }
        if let (Some(rules), Some(commitment)) = (&tariff.terms.fee_discount, self.running(line, day))
            && purchase.instalments > 0
            && line == self.holder
            && commitment.signed == day
            && rules.commitment_months.contains(&commitment.months)
        {
            self.earn_fee_discount(line, day, tariff, commitment.months);
            // As part of an older commitment, it may be of a length that earns none.
            self.fee_discount.take_if(|_| commitment.may_be_older);
        }
        let granted_that_day = self
            .reductions
            .iter()
            .rfind(|it| it.line == line && it.granted == day)
            .map_or(Money::ZERO, |it| it.amount);
        let handset = Handset {
            line,
            bought: day,
            bought_in: period,
            tariff,
            purchase,
            reduction,
            granted_that_day,
            due: None,
            is_called_in: false,
            arrived_in: None,
            left_in: None,
            benefit_settled: false,
        };
        self.contract.handsets.push(handset);
    }

    pub(super) fn instalments_fall_due(&mut self, lines: &[&str], day: Day, certain: bool) {
        let period = self.period_of(day);
        for handset in
            self.contract.handsets.iter_mut().filter(|it| lines.contains(&it.line) && it.left_in.is_none())
        {
            handset.is_called_in |= certain && handset.due.is_none();
            handset.due.get_or_insert(period);
        }
    }

    /// The handsets of some lines end their time: `rule` stands in for the one on leaving.
    pub(super) fn give_up_handsets(&mut self, lines: &[&str], day: Day, rule: Option<RuleId>, certain: bool) {
        self.instalments_fall_due(lines, day, certain);
        let period = self.period_of(day);
        for handset in self.contract.handsets.iter_mut().filter(|it| lines.contains(&it.line)) {
            let Some(rules) = handset.tariff.terms.devices.benefit.as_ref() else { continue };
            if !std::mem::replace(&mut handset.benefit_settled, true) {
                let stacks = handset.tariff.readings.clawback_stacking == ClawbackStacking::Stacked;
                let unearned = |extra| handset.unearned(handset.purchase.benefit + extra, day, rules.months);
                let amount = unearned(Money::ZERO).or(unearned(if stacks {
                    handset.granted_that_day
                } else {
                    Money::ZERO
                }));
                self.contract.repayments.push(Repayment {
                    period,
                    amount: if certain { amount } else { Range::up_to(amount.most) },
                    rule: rule.unwrap_or(rules.clawback_rule),
                    is_benefit: true,
                });
            }
        }
    }

    pub(super) fn grant_reduction(
        &mut self,
        line: &'a str,
        granted: Day,
        tariff: Tariff<'a>,
        discount: Money,
    ) {
        let Some(rules) = &tariff.terms.direct_debit else { return };
        let most = Some(discount).filter(|discount| rules.as_granted && discount.is_positive());
        // The signing and the purchase of one day tell of the same reduction.
        self.reductions.retain(|it| (it.line, it.granted) != (line, granted));
        let granted_in = self.period_of(granted);
        let reduction = Reduction {
            line,
            granted,
            granted_in,
            amount: most.into_iter().fold(tariff.stated(rules.amount, granted_in.first_day()), Money::min),
            tariff,
            rules,
            cancelled: false,
            repaid: false,
            certain: true,
            is_in_discounts: true,
        };
        self.reductions.push(reduction);
    }

    pub(super) fn detach_reductions(&mut self, line: &str) {
        self.reductions.iter_mut().filter(|it| it.line == line).for_each(|it| it.is_in_discounts = false);
    }

    pub(super) fn repay_reductions(&mut self, lines: &[&str], day: Day, trigger: Trigger) {
        let period = self.period_of(day);
        let mut reductions = std::mem::take(&mut self.reductions);
        for reduction in reductions.iter_mut().filter(|it| lines.contains(&it.line)) {
            let once = reduction.tariff.readings.clawback_stacking == ClawbackStacking::Once;
            let rule = reduction.rule_for(trigger, day).filter(|_| !(once && reduction.repaid));
            reduction.cancelled |= trigger == Trigger::Cancellation;
            let Some(rule) = rule else { continue };
            let granted = reduction.amount;
            let amount = in_currency_of(period, granted, reduction.granted_in, reduction.tariff);
            let certain =
                reduction.certain && matches!(trigger, Trigger::Cancellation | Trigger::Termination);
            reduction.repaid |= trigger != Trigger::Departure;
            reduction.certain &= trigger != Trigger::Departure;
            self.contract.repayments.push(Repayment {
                period,
                amount: if certain { Range::exactly(amount) } else { Range::up_to(amount) },
                rule,
                is_benefit: false,
            });
            for commitment in self
                .commitments
                .iter_mut()
                .filter(|it| it.line == reduction.line && it.signed <= reduction.granted)
            {
                commitment.sure_discount -=
                    in_currency_of(commitment.signed_in, granted, reduction.granted_in, reduction.tariff);
            }
            if let Some(commitment) = self.commitment_mut(reduction.line)
                && once
                && certain
                && reduction.is_in_discounts
                && commitment.signed <= reduction.granted
            {
                commitment.receive(-granted, reduction.granted);
                // It takes nothing from discounts that come later.
                commitment.discounts = commitment.discounts.map(|sum| sum.max(Money::ZERO));
            }
        }
        if matches!(trigger, Trigger::Transfer { .. }) {
            reductions.retain(|it| !lines.contains(&it.line));
        }
        self.reductions = reductions;
    }
}

impl Reduction<'_> {
    /// The rule under which an event makes it repayable, if one does.
    fn rule_for(&self, trigger: Trigger, day: Day) -> Option<RuleId> {
        let bills = self.granted_in.cycle().period_of(day).periods_since(self.granted_in).unsigned_abs();
        let early = &self.rules.cancelled_before;
        match trigger {
            _ if day >= self.granted.plus_months(self.rules.months) => None,
            Trigger::Cancellation => (!self.cancelled && bills < early.bills).then_some(early.rule),
            Trigger::Termination | Trigger::Departure => Some(self.rules.exit_rule),
            Trigger::Transfer { keeps_direct_debit } => {
                self.rules.transfer_rule.filter(|_| !keeps_direct_debit)
            }
        }
    }
}

impl Handset<'_> {
    /// It is another subscription's to settle.
    pub(super) fn leave(&mut self, period: Period) {
        (self.left_in, self.benefit_settled) = (Some(period), true);
    }
    /// The part of a benefit for the months after `day`. The month of purchase is the first.
    fn unearned(&self, benefit: Money, day: Day, months: u32) -> Range {
        let readings = self.tariff.readings;

        let period = self.bought_in.cycle().period_of(day);
        let benefit = in_currency_of(period, benefit, self.bought_in, self.tariff);
        let served = period.periods_since(self.bought_in).unsigned_abs() + 1;
        let Some(later) = months.checked_sub(served) else { return Range::default() };
        let days = period.days();
        let days_left = later * days + days_owed_in_month(day, period, readings.termination_month);
        Range::exactly(match readings.handset_benefit_basis {
            HandsetBenefitBasis::ProRated => benefit.share(Share::of(days_left, months * days)),
            HandsetBenefitBasis::Whole if later > 0 => benefit,
            HandsetBenefitBasis::Whole => {
                return Range::up_to(if days_left > 0 { benefit } else { Money::ZERO });
            }
        })
    }
}

/// How many days of the month of an exit count as still to come.
pub fn days_owed_in_month(exit: Day, period: Period, reading: TerminationMonth) -> u32 {
    match reading {
        TerminationMonth::Excluded => 0,
        TerminationMonth::Counted => period.days(),
        TerminationMonth::ByDays => period.last_day().days_since(exit).unsigned_abs(),
    }
}
