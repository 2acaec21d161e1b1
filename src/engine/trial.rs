//! A trial at the start of a commitment, and the promotional minutes that follow from it.

use super::BillingError;
use super::contract::Contract;
use super::verdict::{Billing, Check};
use crate::domain::{Day, NoticeKind, Offer, RuleId};
use crate::spec::{Price, PromoWithTrial, Tariff, Trial, TrialExitDeadline, TrialLength};

#[derive(Clone)]
pub struct RunningTrial<'c> {
    rules: &'c Trial,
    last_day: Day,
    /// The last day for leaving or changing freely.
    deadline: Day,
    /// When the warning is due, until it is sent.
    warning: Option<i64>,
}

impl<'c> Contract<'c> {
    pub fn check_trial_offer(&mut self, tariff: Tariff<'c>, offer: &Offer) -> Check {
        if !offer.trial {
            return Ok(());
        }
        let rules = tariff.terms.trial.as_ref();
        let offered = rules.is_some_and(|rules| rules.offered_until.is_none_or(|last| self.today <= last));
        self.require(offered, rules.map(|rules| rules.rule))
    }

    pub fn start_trial(&mut self, tariff: Tariff<'c>) -> Option<RunningTrial<'c>> {
        let rules = tariff.terms.trial.as_ref()?;
        if !tariff.shares_terms_with(self.tariff) {
            self.cite(rules.from_request_rule);
        }
        let last_day = match tariff.readings.trial_length {
            TrialLength::FromStart => self.today.plus_months(rules.months).plus_days(-1),
            TrialLength::CalendarMonthEnd => self.today.plus_months(rules.months - 1).year_month().last_day(),
        };
        let deadline = match tariff.readings.trial_exit_deadline {
            TrialExitDeadline::TrialEnd => last_day,
            TrialExitDeadline::WeekBefore => last_day.plus_days(-rules.deadline.days.cast_signed()),
        };
        let warning = rules.notice.as_ref().map(|notice| {
            tariff.market.zone.start_of(last_day.plus_days(-notice.days.cast_signed())).max(self.now).unix()
        });
        warning.into_iter().for_each(|due| self.wake_at(due));
        Some(RunningTrial { rules, last_day, deadline, warning })
    }

    pub fn warn_of_trial_end(&mut self) {
        let Some(trial) = self.commitment.as_mut().and_then(|commitment| commitment.trial.as_mut()) else {
            return;
        };
        let (Some(due), Some(notice)) = (trial.warning, &trial.rules.notice) else { return };
        if due > self.now.unix() {
            return self.wake_at(due);
        }
        trial.warning = None;
        self.notify(self.now, NoticeKind::TrialEnding, self.holder, notice.rule);
    }

    /// The trial's rules, while it still lets the subscriber go freely.
    pub fn open_trial(&mut self) -> Option<&'c Trial> {
        let RunningTrial { rules, deadline, .. } = *self.commitment.as_ref()?.trial.as_ref()?;
        self.cite(rules.deadline.rule);
        if self.today > deadline {
            self.cite(rules.counts_rule);
            return None;
        }
        Some(rules)
    }

    pub fn leave_in_trial(&mut self) -> Option<RuleId> {
        let rules = self.open_trial()?;
        self.cite(rules.free_exit_rule)
    }

    /// The promotional seconds of the open month.
    #[inline]
    pub fn promotional_seconds(&mut self) -> Billing<u64> {
        let (Some(promotion), Some(commitment)) = (&self.terms().promotion, &self.commitment) else {
            return Ok(0);
        };
        if !commitment.signed.shares_terms_with(self.tariff) {
            return Ok(0);
        }
        let (first, last, rule) =
            match (&commitment.trial, &promotion.after_trial, self.readings().promo_with_trial) {
                (Some(trial), Some(after), PromoWithTrial::AfterTrial) => (
                    self.period_of(trial.last_day).next(),
                    self.period_of(trial.last_day.plus_months(after.months)),
                    after.rule,
                ),
                // Ending the day before the anniversary makes a part month at the start an extra one.
                _ => (
                    self.period_of(commitment.start),
                    self.period_of(commitment.start.plus_months(promotion.months).plus_days(-1)),
                    promotion.rule,
                ),
            };
        self.cite(rule);
        if !(first..=last).contains(&self.month.period) {
            return Ok(0);
        }
        let minutes = self.tariff.count(Price::PromoMinutes, self.today);
        Ok(minutes.ok_or_else(|| BillingError::no_price(Price::PromoMinutes, self.tariff, self.today))? * 60)
    }
}
