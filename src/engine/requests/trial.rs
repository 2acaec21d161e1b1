//! A trial at the start of a commitment.

use crate::domain::{Day, Offer};
use crate::engine::error::Check;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Commitment, RunningTrial, Subscription};
use crate::spec::{Tariff, Trial, TrialExitDeadline, TrialLength};

pub fn check_trial_offer<'c>(
    account: &AccountState<'c>,
    ledger: &mut Ledger,
    tariff: Tariff<'c>,
    offer: &Offer,
) -> Check {
    if !offer.trial {
        return Ok(());
    }
    let rules = tariff.terms.trial.as_ref();
    let offered = rules.is_some_and(|rules| rules.offered_until.is_none_or(|last| account.today <= last));
    ledger.require(offered, rules.map(|rules| rules.rule))
}

pub fn start_trial<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    tariff: Tariff<'c>,
) -> Option<RunningTrial<'c>> {
    let mut trial = trial_from(tariff, account.today)?;
    if !tariff.shares_terms_with(sub.tariff) {
        ledger.cite(trial.rules.from_request_rule);
    }
    trial.warning = trial.warning.map(|due| due.max(account.now.unix()));
    trial.warning.into_iter().for_each(|due| ledger.wake_at(due));
    Some(trial)
}

/// `None` under terms that have no trial.
pub fn trial_from(tariff: Tariff<'_>, start: Day) -> Option<RunningTrial<'_>> {
    let rules = tariff.terms.trial.as_ref()?;
    let last_day = match tariff.readings.trial_length {
        TrialLength::FromStart => start.plus_months(rules.months).plus_days(-1),
        TrialLength::CalendarMonthEnd => start.plus_months(rules.months - 1).year_month().last_day(),
    };
    let deadline = match tariff.readings.trial_exit_deadline {
        TrialExitDeadline::TrialEnd => last_day,
        TrialExitDeadline::WeekBefore => last_day.plus_days(-rules.deadline.days.cast_signed()),
    };
    let warning_day = rules.notice.as_ref().map(|notice| last_day.plus_days(-notice.days.cast_signed()));
    let warning = warning_day.map(|day| tariff.market.zone.start_of(day).unix());
    Some(RunningTrial { rules, last_day, deadline, warning })
}

/// The trial's rules, while it still lets the subscriber go freely.
pub fn open_trial<'c>(
    account: &AccountState<'c>,
    commitment: Option<&Commitment<'c>>,
    ledger: &mut Ledger,
) -> Option<&'c Trial> {
    let RunningTrial { rules, deadline, .. } = *commitment?.trial.as_ref()?;
    ledger.decide_if(account.today > deadline, rules.deadline.rule);
    if account.today > deadline {
        ledger.cite(rules.counts_rule);
        return None;
    }
    Some(rules)
}

/// A change in the trial frees every line that is in it, and none from another commitment.
pub fn end_trials<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>) {
    for line in 0..sub.lines.len() {
        if sub.lines[line].is_member()
            && let Some(mut held) = sub.commitment_slot(line).take()
        {
            held.earlier.retain(|older| !older.is_on_trial(account.today));
            *sub.commitment_slot(line) =
                if held.is_on_trial(account.today) { held.into_earlier() } else { Some(held) };
        }
    }
}
