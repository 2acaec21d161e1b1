//! A minimum spend that the lines share.

use crate::domain::{LineKind, Money};
use crate::engine::error::Billing;
use crate::engine::fees::{Holding, by_days, cite_fee_rises, fee_on};
use crate::engine::ledger::{Ledger, shown};
use crate::engine::state::{AccountState, Days, Segment, Subscription};
use crate::spec::{Price, SplitMonthMinimum};

pub fn bill_minimum<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
) -> Billing<()> {
    let of = sub.contract_days(account);
    let has_minimum = |segment: &&mut Segment| {
        segment.tariff.terms.minimum_spend.is_some() && segment.days & of != Days::NONE
    };
    if let Some(first) = sub.this_period.segments.iter_mut().find(has_minimum) {
        first.spent += sub.this_period.late_spend;
        let rules =
            first.tariff.terms.minimum_spend.as_ref().filter(|_| sub.this_period.late_spend.is_positive());
        ledger.coverage.cite(rules.and_then(|rules| rules.counting_rule));
    }
    let (mut minimum, mut spent, mut apart, mut parts) = (Money::ZERO, Money::ZERO, Money::ZERO, 0);
    let mut in_force = None;
    for segment in &sub.this_period.segments {
        let Some(rules) = &segment.tariff.terms.minimum_spend else { continue };
        let holding = Holding { tariff: segment.tariff, days: segment.days & of, of };
        let due = by_days(account, sub, holding, |day| fee_on(account, sub, segment.tariff, day))?;
        cite_fee_rises(account, sub, ledger, segment.tariff, Price::MinimumSpend);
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
    let sharers = sub.lines.iter().filter(|line| !line.is_prepaid() && line.days != Days::NONE).count();
    let circumstances = [
        (parts > 1, rules.split_month_rule),
        (parts > 1 && spent.is_positive(), rules.no_repricing_rule),
        (of & !sub.this_period.suspended != Days::all(account.period), rules.part_month_rule),
        (sharers > 1, rules.shared_rule),
        (sub.this_period.follows_shortfall, rules.no_carry_over_rule),
    ];
    for (_, rule) in circumstances.into_iter().filter(|&(applies, _)| applies) {
        ledger.decide_if(shortfall.is_positive(), rule);
    }
    sub.this_period.follows_shortfall = shortfall.is_positive();
    ledger.charge(sub, LineKind::MinimumSpend, shortfall, rules.rule, || {
        format!("what {} of usage lacks of a minimum of {}", shown(spent), shown(minimum))
    });
    Ok(())
}
