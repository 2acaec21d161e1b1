//! What an allowed plan change does to the commitment.

use super::budget::{move_budget, settle_old_commitment};
use super::commitment::sign;
use super::committed_change::{Judged, Move};
use super::trial::end_trials;
use crate::domain::{LineKind, PlanChange};
use crate::engine::error::Billing;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Subscription};
use crate::spec::{CommitmentAfterDowngrade, LegacySettlement, Tariff};

/// Does to the commitment what an allowed move does, and signs the request's offer.
pub fn settle_move<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    to: Tariff<'c>,
    judged: &Judged<'c>,
    request: &PlanChange,
) -> Billing<()> {
    let ends_commitment = match judged.kind {
        Move::Plain | Move::Downgrade => false,
        Move::Release | Move::Settlement(..) => true,
        Move::Penalty(remaining) => {
            ledger.charge(sub, LineKind::ExitFee, remaining, judged.rule, || {
                "all that remains, on moving down".into()
            });
            sub.readings().commitment_after_downgrade == CommitmentAfterDowngrade::Discharged
        }
    };
    if matches!(judged.kind, Move::Release) {
        end_trials(account, sub);
    } else if ends_commitment {
        sub.commitment = None;
    }
    move_budget(account, sub, ledger, to)?;
    sign(account, sub, ledger, to, &request.offer);
    if let Move::Settlement(remaining, rules) = judged.kind {
        let in_cash = request.settle_in_cash || to.readings.legacy_settlement == LegacySettlement::Cash;
        settle_old_commitment(
            account,
            sub,
            ledger,
            remaining,
            in_cash,
            rules.committed_legacy_rule,
            rules.committed_legacy_rule,
        )?;
    }
    Ok(())
}
