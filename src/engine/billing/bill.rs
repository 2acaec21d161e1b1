//! The account's bill for a period.

use crate::domain::{Bill, BillLine, LineKind, Money, PrepaidStatement, Rounding};
use crate::engine::ledger::{Ledger, Sum, shown};
use crate::engine::state::AccountState;

/// One subscription's part of a bill, not yet rounded.
pub struct Statement {
    pub rounding: Rounding,
    pub holder: String,
    pub sums: [Sum; LineKind::ALL.len()],
    pub prepaid: Vec<PrepaidStatement>,
    pub budget_left: Option<Money>,
    pub blocked_bytes: u64,
}

/// Rounds each kind once for the account. A subscription's line is what it adds to that rounded sum.
pub fn totalled(account: &AccountState<'_>, ledger: &mut Ledger, parts: &[Statement]) -> Option<Bill> {
    let mode = parts.first()?.rounding;
    let mut lines = Vec::new();
    for kind in LineKind::ALL {
        let (mut exact, mut amount) = (Money::ZERO, Money::ZERO);
        for part in parts {
            let sum = part.sums[kind as usize];
            exact += sum.exact;
            let own = exact.rounded(2, mode) - amount;
            amount += own;
            if !own.is_zero() {
                lines
                    .push(BillLine { line: Some(part.holder.clone()), ..BillLine::new(kind, own, sum.rule) });
            }
        }
        if amount != exact {
            ledger.explain(account.period, kind, None, || {
                format!("{} rounds {mode} to {amount}", shown(exact))
            });
        }
    }
    let total = lines.iter().map(|line| line.amount).sum();
    let prepaid = Vec::from_iter(parts.iter().flat_map(|part| part.prepaid.iter().cloned()));
    let blocked_bytes = parts.iter().map(|part| part.blocked_bytes).fold(0, u64::saturating_add);
    Some(Bill {
        period_start: Some(account.first_day),
        period_end: Some(account.last_day),
        currency: Some(account.currency),
        lines: Some(lines),
        prepaid: Some(prepaid).filter(|members| !members.is_empty()),
        budget_left: parts.iter().filter_map(|part| part.budget_left).reduce(|sum, more| sum + more),
        blocked_bytes: Some(blocked_bytes).filter(|&bytes| bytes > 0),
        ..Bill::of_total(account.period.name(), total)
    })
}
