//! The warning that a trial is about to end.

use crate::domain::NoticeKind;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Subscription};

pub fn warn_of_trial_end<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>, ledger: &mut Ledger) {
    let Some(trial) = sub.commitment.as_mut().and_then(|commitment| commitment.trial.as_mut()) else {
        return;
    };
    let (Some(due), Some(notice)) = (trial.warning, &trial.rules.notice) else { return };
    if due > account.now.unix() {
        return ledger.wake_at(due);
    }
    trial.warning = None;
    ledger.notify(account.now, NoticeKind::TrialEnding, &sub.lines[sub.holder], notice.rule);
}
