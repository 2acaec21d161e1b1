//! How requests start, carry and settle commitments.

use super::commitment::{Commitment, Exit, ExitCause, is_lower};
use super::walk::Walk;
use crate::domain::{Day, Offer, PlanChange};
use crate::domain::{Money, Share};
use crate::spec::{
    CommitmentAfterDowngrade, InitialTermDowngrade, LegacySettlement, PlanClass, Tariff, TrialLength,
};

impl<'a> Walk<'a> {
    pub(super) fn running(&self, line: &str, day: Day) -> Option<Commitment<'a>> {
        let runs = |commitment: &&Commitment<'a>| {
            let paused =
                self.suspended_since().filter(|_| commitment.can_pause(self.contract.tariff_on(day)));
            paused.map_or(day, |since| since.min(day)) <= commitment.last_day || commitment.is_on_trial(day)
        };
        self.commitments.iter().filter(|commitment| commitment.line == line).rfind(runs).copied()
    }

    pub(super) fn commitment_mut(&mut self, line: &str) -> Option<&mut Commitment<'a>> {
        self.commitments.iter_mut().rfind(|commitment| commitment.line == line)
    }

    /// The running one, or else the latest.
    pub(super) fn running_mut(&mut self, line: &str, day: Day) -> Option<&mut Commitment<'a>> {
        let days = self.running(line, day).map(|it| (it.signed, it.last_day));
        self.commitments
            .iter_mut()
            .rfind(|it| it.line == line && days.is_none_or(|days| days == (it.signed, it.last_day)))
    }

    pub(super) fn release(&mut self, line: &str) {
        self.commitments.retain(|commitment| commitment.line != line);
    }

    /// Takes away a line's latest commitment, if it fits.
    pub(super) fn release_latest(
        &mut self,
        line: &str,
        fits: impl Fn(&Commitment<'a>) -> bool,
    ) -> Option<Commitment<'a>> {
        let place = self.commitments.iter().rposition(|it| it.line == line)?;
        fits(&self.commitments[place]).then(|| self.commitments.remove(place))
    }

    /// Where a plan needs a commitment and each line pays its fee, the lines that come to it share the holder's offer.
    pub(super) fn bind_further_lines(
        &mut self,
        lines: &[&'a str],
        day: Day,
        tariff: Tariff<'a>,
        offer: &Offer,
    ) {
        let is_per_line = tariff.terms.group.as_ref().is_some_and(|group| group.fee_per_line);
        let Some(required) = tariff.terms.entry.required_commitment.as_ref().filter(|_| is_per_line) else {
            return;
        };
        let signs = offer.commitment_months > 0;
        let share = offer.discount.share(Share::of(u32::from(signs), lines.len() as u32 + 1));
        let own = Offer {
            commitment_months: required.months,
            discount: share,
            trial: offer.trial && signs,
            ..Offer::default()
        };
        for &line in lines {
            self.sign(line, day, tariff, &own);
            for line in [line, self.holder] {
                // The odd cents of the shares may fall to either.
                let less = if line == self.holder { share } else { Money::from_cents(1) };
                self.commitment_mut(line).into_iter().for_each(|it| it.sure_discount -= less);
            }
        }
    }

    /// A shared budget binds the holder, whichever line draws on it.
    pub(super) fn bound_line(&self, line: &'a str, tariff: Tariff<'_>) -> &'a str {
        if tariff.terms.budget.is_some() { self.holder } else { line }
    }

    /// Takes up an offer: a new commitment if it has one, and its discounts either way.
    pub(super) fn sign(&mut self, line: &'a str, day: Day, tariff: Tariff<'a>, offer: &Offer) {
        let line = self.bound_line(line, tariff);
        if offer.commitment_months > 0 && !tariff.terms.commitment.none {
            let mut commitment =
                Commitment::new(line, day, tariff, offer.commitment_months, self.contract.cycle);
            commitment.trial_last_day = tariff.terms.trial.as_ref().filter(|_| offer.trial).map(|trial| {
                match tariff.readings.trial_length {
                    TrialLength::FromStart => day.plus_months(trial.months).plus_days(-1),
                    TrialLength::CalendarMonthEnd => {
                        day.year_month().plus(trial.months.cast_signed() - 1).last_day()
                    }
                }
            });
            let is_carried = |side: Tariff<'_>| side.terms.plan_change.moving_in.is_some();
            if let Some(&old) = self
                .commitments
                .iter()
                .filter(|old| old.line == line && old.last_day > commitment.last_day)
                .max_by_key(|old| old.last_day)
                && (is_carried(tariff) || is_carried(old.signed_on) || tariff.terms.budget.is_some())
            {
                commitment.absorb(&old);
            }
            commitment.as_member = line != self.holder;
            self.release_latest(line, |old| old.is_on_trial(day));
            if let Some(old) =
                self.release_latest(line, |old| old.signed == day && tariff.terms.budget.is_none())
            {
                // The requests of one day tell of one signing.
                commitment.last_day = commitment.last_day.max(old.last_day);
                commitment.months = commitment.months.max(old.months);
                (commitment.discounts, commitment.sure_discount) = (old.discounts, old.sure_discount);
                commitment.has_unknown_discount = old.has_unknown_discount;
                commitment.is_doubtful |= old.is_doubtful;
                commitment.may_be_older = old.may_be_older;
                // An opening's may have been signed earlier.
                self.commitments.extend(old.is_from_opening.then_some(old));
            }
            self.detach_reductions(line);
            if tariff.terms.budget.is_some() {
                // The one term goes on, with whatever was received for it.
                commitment.has_unknown_discount |= self.running(line, day).is_some();
                self.release(line);
            }
            commitment.sure_discount = commitment.sure_discount.max(offer.discount);
            self.commitments.push(commitment);
        }
        if let Some(commitment) = self.running_mut(line, day) {
            commitment.receive(offer.discount, day);
            if tariff.terms.budget.is_some() && offer.discount.is_positive() {
                // Only a commitment of some lengths comes with a budget, and only its own offer is sure to draw on it.
                let lengths = tariff.terms.commitment.lengths.as_ref();
                let months = offer.commitment_months;
                if months > 0 && lengths.is_none_or(|it| it.months.contains(&months)) {
                    commitment.used_budget = Some(true);
                } else {
                    commitment.may_have_used_budget();
                }
            }
            if commitment.signed == day {
                commitment.service_discount += offer.service_discount;
            }
        }
        if offer.fee_discount_months > 0 {
            self.earn_fee_discount(line, day, tariff, offer.fee_discount_months);
        }
        if offer.direct_debit_discount {
            self.grant_reduction(line, day, tariff, offer.discount);
        }
    }

    pub(super) fn earn_fee_discount(&mut self, line: &str, day: Day, tariff: Tariff<'a>, months: u32) {
        self.contract.discounted_since.get_or_insert(day);
        let is_sure = line == self.holder && tariff.terms.fee_discount.is_some() && !self.contract.business;
        self.fee_discount =
            is_sure.then(|| (self.period_of(day).next(), self.period_of(day).plus(months.cast_signed())));
    }

    pub(super) fn settle(&mut self, line: &str, day: Day, cause: ExitCause) {
        for commitment in Vec::from_iter(self.commitments.iter().copied().filter(|it| it.line == line)) {
            self.settle_commitment(commitment, day, cause);
        }
    }

    pub(super) fn settle_commitment(&mut self, mut commitment: Commitment<'a>, day: Day, cause: ExitCause) {
        if let Some(since) = self.suspended_since() {
            // The day of the exit may count as suspended or not.
            commitment.extend(self.contract.tariff_on(day), since, day.plus_days(1));
            commitment.is_doubtful = true;
        }
        if day <= commitment.last_day {
            self.record_exit(commitment, day, cause);
        }
    }

    pub(super) fn record_exit(&mut self, commitment: Commitment<'a>, day: Day, cause: ExitCause) {
        let Some(tariff) = self.contract.tariff_on(day) else { return };
        let next = self.contract.plans.last().map_or(tariff, |&(_, next)| next);
        let [tariff, next_tariff] = [tariff, next].map(|plan| self.contract.plan_of(commitment.line, plan));
        self.contract.exits.push(Exit {
            has_left: commitment.line != self.holder && self.gone_on.contains(&commitment.line),
            day,
            period: self.contract.period_of(day),
            cause,
            commitment,
            tariff,
            next_tariff,
            is_holder: commitment.line == self.holder,
            fee_discount: self.fee_discount,
        });
    }

    /// What a change of plan does to the holder's commitment.
    pub(super) fn carry_commitment(
        &mut self,
        day: Day,
        from: Tariff<'a>,
        to: Tariff<'a>,
        change: &PlanChange,
    ) {
        let holder = self.holder;
        let Some(commitment) = self.running(holder, day) else { return };
        if commitment.is_on_trial(day) {
            let gone_on = &self.gone_on;
            return self.commitments.retain(|it| !it.is_on_trial(day) || gone_on.contains(&it.line));
        }
        // The holder may be on trial after all, and its change would then free the others.
        for other in self.commitments.iter_mut().filter(|it| commitment.is_doubtful && it.is_on_trial(day)) {
            other.is_doubtful = true;
        }
        if let Some(rules) = &to.terms.plan_change.moving_in
            && from.plan.class == PlanClass::Legacy
            && (change.settle_in_cash || to.readings.legacy_settlement != LegacySettlement::CarriedOver)
        {
            self.settle(holder, day, ExitCause::Settlement(rules.committed_legacy_rule));
            return self.release(holder);
        }
        if !is_lower(to, from, day) {
            return;
        }
        if let Some(penalty) = &from.terms.plan_change.downgrade_penalty {
            let rule = if from.shares_terms_with(to) { penalty.rule } else { penalty.leaving_rule };
            let is_charged = from.readings.initial_term_downgrade == InitialTermDowngrade::Charged;
            if commitment.is_doubtful || (commitment.used_budget.is_none() && !is_charged) {
                self.settle(holder, day, ExitCause::Settlement(rule));
                self.commitment_mut(holder).into_iter().for_each(|it| it.is_doubtful = true);
            } else if is_charged || commitment.used_budget == Some(true) {
                self.settle(holder, day, ExitCause::Downgrade(rule));
                if from.readings.commitment_after_downgrade == CommitmentAfterDowngrade::Discharged {
                    self.release(holder);
                }
            }
        } else if from.terms.plan_change.in_commitment.is_some()
            && !commitment.may_return_to(to, from)
            && !commitment.may_go_below(to, from, day, &self.contract)
        {
            self.commitments.iter_mut().filter(|it| it.line == holder).for_each(|it| it.downgrades += 1);
        }
    }
}
