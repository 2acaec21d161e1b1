//! What counts toward a minimum spend.

use crate::domain::Money;
use crate::engine::ledger::Ledger;
use crate::engine::state::Subscription;

pub fn count_toward_minimum(sub: &mut Subscription<'_>, ledger: &mut Ledger, amount: Money) {
    if let (Some(rules), Some(segment)) =
        (&sub.tariff.terms.minimum_spend, sub.this_period.segments.last_mut())
    {
        segment.spent += amount;
        ledger.decide_if(!amount.is_zero(), rules.counting_rule);
    }
}
