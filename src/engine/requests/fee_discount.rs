//! A discount on the monthly fee, at the amount of whichever plan is held.

use crate::domain::{Day, RuleId};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, RunningDiscount, Subscription};
use crate::spec::{FeeDiscount, PlanClass, Tariff};

/// The discount and its rules, unless it has run out.
fn running_discount<'s, 'c>(
    account: &AccountState<'c>,
    sub: &'s Subscription<'c>,
) -> Option<(&'s RunningDiscount<'c>, Option<&'c FeeDiscount>)> {
    let discount = sub.fee_discount.as_ref().filter(|discount| account.today <= discount.last_day)?;
    Some((discount, sub.terms().fee_discount.as_ref().or(discount.signed.terms.fee_discount.as_ref())))
}

pub fn discount_is_by_instalments<'c>(account: &AccountState<'c>, sub: &Subscription<'c>) -> Option<bool> {
    running_discount(account, sub).map(|(discount, _)| discount.by_instalments)
}

/// For the lead's purchase on instalments: the discount, if a fitting commitment starts today.
pub fn earn_fee_discount<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    tariff: Tariff<'c>,
) -> Option<RuleId> {
    let rules = tariff.terms.fee_discount.as_ref()?;
    ledger.cite(rules.rule);
    let commitment =
        sub.commitment.as_ref().filter(|commitment| commitment.start == account.today && !sub.business)?;
    let months = Some(commitment.months).filter(|months| rules.commitment_months.contains(months))?;
    ledger.decide(rules.start_rule);
    start_fee_discount(account, sub, ledger, tariff, months, true);
    Some(rules.rule)
}

/// From next month. One that is running is replaced, and so only sees out this month.
pub fn start_fee_discount<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    signed: Tariff<'c>,
    months: u32,
    by_instalments: bool,
) {
    let (period, mut first_day) = (account.period, account.last_day.plus_days(1));
    if let Some((old, rules)) = running_discount(account, sub) {
        first_day = old.first_day;
        ledger.decide(rules.map(|rules| rules.replaced_rule));
    }
    let last_day = period.plus(months.cast_signed()).last_day();
    sub.fee_discount = Some(RunningDiscount {
        signed,
        granted_in: period,
        first_day,
        last_day,
        by_instalments,
        lapsed: false,
        billed: None,
    });
}

pub fn stop_fee_discount_after(sub: &mut Subscription<'_>, day: Day) {
    sub.fee_discount.iter_mut().for_each(|discount| discount.last_day = discount.last_day.min(day));
}

pub fn stop_fee_discount_on_transfer<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
) -> Option<RuleId> {
    let (_, rules) = running_discount(account, sub)?;
    stop_fee_discount_after(sub, account.today);
    ledger.decide(rules.map(|rules| rules.transfer_rule))
}

/// An individual plan's discount does not follow its line into a group plan.
pub fn stop_fee_discount_on_moving_in<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    from: Tariff<'c>,
    first_day: Day,
) {
    let came_along = running_discount(account, sub).is_some_and(|(discount, _)| {
        discount.signed != sub.tariff || discount.granted_in.next().first_day() < first_day
    });
    if let Some(rules) =
        sub.terms().fee_discount.as_ref().filter(|_| came_along && from.plan.class != PlanClass::Group)
    {
        ledger.decide(rules.moving_in_rule);
        stop_fee_discount_after(sub, first_day.plus_days(-1));
    }
}

/// The lead leaves; the discount runs on, and this only credits the rule that says so.
pub fn leave_fee_discount_with_group<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
) {
    ledger
        .cite(running_discount(account, sub).and_then(|(_, rules)| rules).map(|rules| rules.moving_out_rule));
}
