//! The least and the most that each settling of a commitment may cost.

use rust_decimal::Decimal;
use std::collections::BTreeMap;

use crate::domain::{Day, LineKind, Money, Period, RuleId, Share};
use crate::invariants::facts::{
    Commitment, Exit, ExitCause, after_discounts, days_owed_in_month, in_currency_of, listed,
};
use crate::invariants::range::Range;
use crate::invariants::{Case, Verdict, breach};
use crate::spec::{ExitDiscountBasis, ExitFeeBase, ExitFeePlan, Price, Tariff};

/// Which promise bounds a fee. Where a bill holds several fees, the first of these answers for all.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ground {
    LesserOf,
    EarlyUpgrade,
    RemainingFees,
    Trial,
}

#[derive(Default)]
pub struct ExitFees(Vec<Fee>);

struct Fee {
    period: Period,
    ground: Ground,
    rule: Option<RuleId>,
    /// `None` if the price list lacks a fee.
    remaining: Option<Range>,
    /// Only where they cap the fee.
    discounts: Option<Money>,
    /// The least that a lesser-of fee can be.
    floor: Money,
    line: String,
    /// How many amounts were rounded or converted on the way to it.
    cents_off: u64,
}

impl ExitFees {
    pub fn bound(case: &Case<'_>) -> ExitFees {
        ExitFees(case.contract.exits.iter().map(|exit| Fee::of(exit, case)).collect())
    }

    pub fn arise_in(&self, period: Period) -> bool {
        self.0.iter().any(|fee| fee.period == period)
    }

    /// The least that the lesser-of fees of a period come to, and their rule. Of a line's several, only the largest is sure.
    pub(super) fn floor_in(&self, period: Period) -> Option<(Money, Option<RuleId>)> {
        let mut by_line = BTreeMap::new();
        let fees = self.0.iter().filter(|fee| fee.period == period && fee.floor.is_positive());
        for fee in fees.clone() {
            let most = by_line.entry(&fee.line).or_insert(fee.floor);
            *most = fee.floor.max(*most);
        }
        Some((by_line.into_values().sum(), fees.into_iter().next()?.rule))
    }

    pub(super) fn judge(&self, ground: Ground, case: &Case<'_>, verdict: &mut Verdict<'_>) {
        for fee in self.0.iter().filter(|fee| fee.ground == ground && !case.contract.has_unknown_commitments)
        {
            let all = self.0.iter().filter(|other| other.period == fee.period);
            let leads =
                all.clone().min_by_key(|other| other.ground).is_some_and(|first| std::ptr::eq(first, fee));
            let Some(month) = case.month(fee.period).filter(|_| leads) else { continue };
            let owed: Option<Range> = all.clone().map(Fee::owed).sum();
            let (Some(billed), Some(owed)) = (case.billed(month, LineKind::ExitFee), owed) else { continue };
            let count = all.clone().count() as u64;
            let bounds = case.on_bill(month, owed, count).widened(all.map(|fee| fee.cents_off).sum());
            verdict.forbid(bounds.broken_by(billed), |bound| {
                let message = format!("the exit fee is {billed}, but {}", fee.reason(bound, count));
                breach(fee.rule, message).on_line(month, LineKind::ExitFee, bound, billed)
            });
        }
    }
}

impl Fee {
    fn of(exit: &Exit<'_>, case: &Case<'_>) -> Fee {
        let (commitment, market) = (&exit.commitment, exit.tariff.market);
        let governing =
            [exit.tariff, commitment.signed_on].into_iter().find(|it| it.terms.exit_fee.is_some());
        let tariff = governing.unwrap_or(exit.tariff);
        let rules = tariff.terms.exit_fee.as_ref();
        let trial = commitment.signed_on.terms.trial.as_ref().filter(|_| commitment.is_on_trial(exit.day));
        let (ground, rule) = match (exit.cause, trial, rules.and_then(|rules| rules.lesser_of_rule)) {
            (ExitCause::Downgrade(rule) | ExitCause::Settlement(rule), ..) => {
                (Ground::RemainingFees, Some(rule))
            }
            (ExitCause::EarlyUpgrade, ..) => {
                (Ground::EarlyUpgrade, tariff.terms.early_upgrade.as_ref().map(|it| it.fee_rule))
            }
            (_, Some(trial), _) => (Ground::Trial, Some(trial.free_exit_rule)),
            (_, _, Some(rule)) => (Ground::LesserOf, Some(rule)),
            _ => (Ground::RemainingFees, rules.map(|rules| rules.rule)),
        };
        // Commitments that run side by side do not each cost a month's fee.
        let is_alone = case
            .contract
            .exits
            .iter()
            .filter(|it| (it.day, it.commitment.line) == (exit.day, commitment.line))
            .count()
            == 1;
        let is_owed_in_full = ground == Ground::RemainingFees
            && is_alone
            && exit.is_holder
            && !commitment.is_doubtful
            && commitment.last_day > exit.period.last_day()
            && governing.is_some()
            && !matches!(exit.cause, ExitCause::Settlement(_));
        let is_sure = ground == Ground::LesserOf
            && [exit.next_tariff, commitment.signed_on].iter().any(|it| it.terms.exit_fee.is_some())
            && !commitment.is_doubtful
            && tariff.readings.exit_discount_basis == ExitDiscountBasis::Whole;
        let share = rules.and_then(|rules| rules.percent).filter(|_| exit.cause == ExitCause::Termination);
        let remaining = remaining_fees(case, exit, tariff)
            .map(|all| all.map(|fees| share.map_or(fees, |share| fees.raised_by(share) - fees)));
        let sure_discount =
            in_currency_of(exit.period, commitment.sure_discount, commitment.signed_in, tariff);
        let floor = remaining
            .filter(|_| is_sure && commitment.last_day > exit.period.last_day())
            .map(|it| it.least.min(sure_discount));
        let remaining = remaining.map(|it| if is_owed_in_full { it } else { Range::up_to(it.most) });
        // A fee discount is billed by days in the months of a pause or of a new plan.
        let contract = &case.contract;
        let part_months =
            contract.discounted_since.map_or(0, |_| (contract.plans.len() + contract.pauses.len()) as u64);
        // A plan's discounts are known only as each bill has rounded them.
        let part_months = part_months
            + if contract.has_plan_discounts() { contract.number_of(exit.period).into() } else { 0 };
        Fee {
            floor: floor.unwrap_or_default().max(Money::ZERO),
            line: commitment.line.to_owned(),
            period: exit.period,
            ground,
            rule,
            remaining: if ground == Ground::Trial { Some(Range::default()) } else { remaining },
            discounts: (ground < Ground::RemainingFees && !commitment.has_unknown_discount)
                .then(|| discounts(exit, tariff, case))
                .flatten(),
            cents_off: 2
                * (part_months
                    + u64::from(
                        market.currency_on(commitment.signed_in.first_day())
                            != market.currency_on(exit.period.first_day()),
                    )),
        }
    }

    fn owed(&self) -> Option<Range> {
        match (self.remaining, self.discounts.map(Range::up_to)) {
            (Some(remaining), Some(discounts)) => Some(remaining.lesser(discounts)),
            (remaining, discounts) => remaining.or(discounts),
        }
    }

    fn reason(&self, bound: Money, count: u64) -> String {
        match (self.ground, self.remaining, self.discounts) {
            _ if count > 1 => format!("the {count} commitments that ended come to {bound}"),
            (Ground::Trial, ..) => "the trial was still running".to_owned(),
            (_, Some(remaining), Some(discounts)) => format!(
                "it may not exceed the lesser of the remaining fees ({}) and the {} ({})",
                remaining.most.to_cents(),
                if self.ground == Ground::EarlyUpgrade { "handset benefit" } else { "discounts received" },
                discounts.to_cents()
            ),
            (_, _, Some(_)) => format!("the discounts received come to {bound}"),
            _ => format!("the remaining fees come to {bound}"),
        }
    }
}

/// Each period that is still to come in the commitment, with the share of it that is.
fn remaining_months(exit: &Exit<'_>, rules: Tariff<'_>) -> impl Iterator<Item = (Period, Share)> {
    let (day, last) = (exit.day, exit.commitment.last_day);
    let this_month = days_owed_in_month(day, exit.period, rules.readings.termination_month);
    exit.period.through(exit.period.cycle().period_of(last)).map(move |period| {
        let after_end = period.last_day().days_since(last).max(0).unsigned_abs();
        let days = match period == exit.period {
            true if this_month == period.days() => this_month,
            true => this_month.saturating_sub(after_end),
            false => period.days() - after_end,
        };
        (period, Share::of(days, period.days()))
    })
}

fn remaining_fees(case: &Case<'_>, exit: &Exit<'_>, rules: Tariff<'_>) -> Option<Range> {
    let month = |(period, share): (Period, Share)| {
        let fee = |tariff| line_fee(case, exit, (tariff, !exit.is_holder), rules, period);
        let signed_fee = |tariff| line_fee(case, exit, (tariff, exit.commitment.as_member), rules, period);
        // A change that was waiting may or may not set the fees to come.
        let current = || Some(fee(exit.tariff)?.or(fee(exit.next_tariff)?));
        let Commitment { signed_on, also_signed_on, .. } = exit.commitment;
        let signed = || match exit.commitment.is_from_opening {
            true => None,
            false => Some(signed_fee(signed_on)?.or(signed_fee(also_signed_on.unwrap_or(signed_on))?)),
        };
        let fee = match (exit.cause, rules.readings.exit_fee_plan) {
            _ if exit.has_left => signed()?,
            (ExitCause::Settlement(_), _) => signed()?.or(current()?),
            (ExitCause::Downgrade(_), _) | (_, ExitFeePlan::Current) => current()?,
            (_, ExitFeePlan::Signed) => signed()?,
            (_, ExitFeePlan::LowerOfBoth) => {
                let (signed, current) = (signed(), current());
                signed
                    .zip(current)
                    .map(|(one, other)| one.lesser(other))
                    .or(signed.or(current).map(|it| Range::up_to(it.most)))?
            }
        };
        Some(fee.map(|fee| fee.share(share)))
    };
    let months: Range = remaining_months(exit, rules).map(month).sum::<Option<Range>>()?;
    match exit.cause {
        // A joining line states whole months, with no month of exit among them.
        ExitCause::Settlement(_) if !exit.is_holder => {
            let fee = line_fee(case, exit, (exit.commitment.signed_on, false), rules, exit.period)?;
            Some(fee.map(|fee| fee.times(exit.commitment.months.into())))
        }
        _ => Some(months),
    }
}

/// What the line would pay in a period on a plan, at the prices of the exit or of that period.
fn line_fee(
    case: &Case<'_>,
    exit: &Exit<'_>,
    (tariff, as_member): (Tariff<'_>, bool),
    rules: Tariff<'_>,
    period: Period,
) -> Option<Range> {
    let is_for_fees = matches!(exit.cause, ExitCause::Termination | ExitCause::EarlyUpgrade);
    let at_present_fee =
        is_for_fees && rules.terms.exit_fee.as_ref().is_some_and(|rules| rules.at_present_fee);
    let priced_in = if at_present_fee { exit.period } else { period };
    let days: (Day, Day) = (exit.period.first_day(), priced_in.last_day());
    let (currency, rises) =
        (tariff.market.currency_on(days.0), (case.rises, priced_in.first_day().min(exit.day)));
    let price = |price| listed(tariff, price, days, currency, Some(rises));
    let is_discounted = rules.readings.exit_fee_base == ExitFeeBase::Discounted && !at_present_fee;

    let shares_fee = tariff.terms.group.as_ref().is_some_and(|group| !group.fee_per_line);
    if shares_fee && as_member {
        return Some(price(Price::MemberFee).unwrap_or_default());
    }
    let discount = price(Price::FeeDiscount).filter(|_| is_discounted);
    let is_sure =
        exit.is_holder && exit.fee_discount.is_some_and(|(first, last)| (first..=last).contains(&period));
    let discount = discount.map_or(Range::default(), |it| if is_sure { it } else { Range::up_to(it.most) });
    let mut fee = price(tariff.value_price())?;
    if !exit.is_holder && !exit.has_left && tariff.terms.group.is_none() {
        // No terms say what a further line pays on this plan.
        fee = Range::up_to(fee.most);
    }
    if tariff.terms.indexation.is_some() {
        // The operator may pass on less than it could, and deflation cuts the fee.
        fee = Range::up_to(case.fees.highest(case, tariff, fee.most, exit.day)?);
    }
    if is_discounted && is_for_fees {
        fee = fee.map(|fee| after_discounts(tariff, fee, case.contract.number_of(period), currency));
    }
    Some(fee.less(discount))
}

/// The most that the discounts received can come to, if that is known.
fn discounts(exit: &Exit<'_>, rules: Tariff<'_>, case: &Case<'_>) -> Option<Money> {
    let commitment = &exit.commitment;
    let [mut of_signing, mut later] = commitment.discounts;
    if exit.cause == ExitCause::EarlyUpgrade {
        of_signing -= commitment.service_discount;
    } else if let Some(since) = case
        .contract
        .start()
        .filter(|_| case.contract.has_plan_discounts())
        .or(case.contract.discounted_since)
    {
        let signed_in = rules.market.currency_on(commitment.signed_in.first_day());
        for month in case
            .contract
            .period_of(since.max(commitment.signed))
            .through(exit.period)
            .filter_map(|it| case.month(it))
        {
            let plans = case.contract.plans_in(month.period);
            let at_most =
                || plans.filter_map(|(plan, ..)| Some(month.listed(plan, Price::FeeDiscount)?.most)).max();
            // A suspension later on the day of the exit takes back a discount that the exit has counted.
            let is_cut_later =
                month.period == exit.period && case.contract.pauses.iter().any(|it| it.0 == exit.day);
            let billed = case.billed(month, LineKind::Discount).filter(|_| !is_cut_later).map(|line| -line);
            if billed.is_none() && case.contract.has_plan_discounts() {
                return None;
            }
            let received = billed.or_else(at_most);
            *if month.currency == signed_in { &mut of_signing } else { &mut later } +=
                received.unwrap_or_default().max(Money::ZERO);
        }
    }
    let whole =
        (in_currency_of(exit.period, of_signing, commitment.signed_in, rules) + later).max(Money::ZERO);
    Some(match rules.readings.exit_discount_basis {
        ExitDiscountBasis::Whole => whole,
        ExitDiscountBasis::ProRated if commitment.is_from_opening => whole,
        ExitDiscountBasis::ProRated => {
            let months: Money = remaining_months(exit, rules).map(|(_, share)| whole.share(share)).sum();
            Money::from_decimal(months.decimal() / Decimal::from(commitment.months.max(1)))
        }
    })
}
