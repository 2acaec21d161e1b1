//! What it costs to end a line's commitments early.

use super::remaining::{exit_readings, exit_rules, over_remaining_months, remaining_fees, remaining_time};
use crate::domain::{LineKind, Money, Percent, RuleId, Share};
use crate::engine::error::Billing;
use crate::engine::ledger::{Ledger, shown};
use crate::engine::state::{AccountState, Commitment, Subscription};
use crate::spec::{ExitDiscountBasis, ExitFee};

/// What one commitment costs.
struct Fee {
    rule: RuleId,
    remaining: Money,
    /// Where that is a share of the fees that remain, with those.
    share: Option<(Percent, Money)>,
    time: String,
    /// Only where they cap the fee.
    discounts: Option<Money>,
}

pub fn charge_exit_fee<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
) -> Billing<Option<RuleId>> {
    // A holder that the records put in place may have the plan's commitment beside its own.
    let held = [sub.lines[line].commitment.as_ref(), sub.commitment.as_ref().filter(|_| line == sub.holder)];
    let mut cited = None;
    for (held, pays_plan) in held.into_iter().zip([false, true]) {
        let mut fees = Vec::new();
        for part in held
            .into_iter()
            .flat_map(Commitment::parts)
            .filter(|part| part.start <= account.today && !part.is_on_trial(account.today))
        {
            if pays_plan && sub.suspended_since.is_some() {
                ledger.cite(sub.terms().commitment.suspension_rule);
            }
            let Some(&ExitFee { rule, lesser_of_rule, percent, .. }) = exit_rules(sub, part) else {
                continue;
            };
            let all = remaining_fees(account, sub, line, pays_plan, part)?;
            let remaining = percent.map_or(all, |percent| all.raised_by(percent) - all);
            ledger.decide_if(remaining < part.discount, lesser_of_rule.map(|_| rule));
            let received = lesser_of_rule.map(|_| part.discount);
            let fee = Fee::of(account, sub, part, remaining, received, lesser_of_rule.unwrap_or(rule))?;
            fees.push(Fee { share: percent.map(|percent| (percent, all)), ..fee });
        }
        cited = charge(sub, ledger, &fees).or(cited);
    }
    Ok(cited)
}

pub fn charge_early_upgrade_fee<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    held: &Commitment<'c>,
    received: impl Fn(&Commitment<'c>) -> Money,
    rule: RuleId,
) -> Billing<()> {
    let fee = |part| {
        let remaining = remaining_fees(account, sub, sub.holder, true, part)?;
        Fee::of(account, sub, part, remaining, Some(received(part)), rule)
    };
    charge(sub, ledger, &held.parts().map(fee).collect::<Billing<Vec<_>>>()?);
    Ok(())
}

/// Commitments that run side by side each have their fee, but no month's fee is owed twice.
fn charge(sub: &Subscription<'_>, ledger: &mut Ledger, fees: &[Fee]) -> Option<RuleId> {
    let (rule, longest) = (fees.last()?.rule, fees.iter().map(|fee| fee.remaining).max()?);
    let sum: Money = fees.iter().map(Fee::amount).sum();
    ledger.charge(sub, LineKind::ExitFee, sum.min(longest), rule, || {
        let cap = if sum > longest { format!(", and at most {}", shown(longest)) } else { String::new() };
        Vec::from_iter(fees.iter().map(Fee::working)).join(", plus ") + &cap
    });
    Some(rule)
}

impl Fee {
    fn of<'c>(
        account: &AccountState<'c>,
        sub: &Subscription<'c>,
        commitment: &Commitment<'c>,
        remaining: Money,
        received: Option<Money>,
        rule: RuleId,
    ) -> Billing<Fee> {
        let last_day = sub.last_day_of(account, commitment);
        let discounts = match (received, exit_readings(sub, commitment).exit_discount_basis) {
            (Some(received), ExitDiscountBasis::ProRated) => {
                let unearned = over_remaining_months(account, sub, last_day, |_| Ok(received))?;
                Some(unearned.share(Share::of(1u32, commitment.months)).min(received))
            }
            _ => received,
        };
        Ok(Fee { rule, remaining, share: None, time: remaining_time(account, sub, last_day), discounts })
    }

    fn amount(&self) -> Money {
        self.discounts.map_or(self.remaining, |discounts| discounts.min(self.remaining))
    }

    fn working(&self) -> String {
        let share = self.share.map(|(percent, all)| format!("{percent}% of {}", shown(all)));
        let (fees, time) = (share.clone().unwrap_or(shown(self.remaining)), &self.time);
        match self.discounts {
            Some(discounts) => {
                format!("the lesser of {fees} in fees for {time} and {} in discounts", shown(discounts))
            }
            None if share.is_some() => format!("{fees} in fees for {time}"),
            None => format!("all that remains for {time}"),
        }
    }
}
