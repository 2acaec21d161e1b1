//! Commitments: signing, suspension and transfer.

use super::budget::Fund;
use super::contract::Contract;
use super::days::Days;
use super::trial::RunningTrial;
use super::verdict::{Check, Verdict};
use crate::domain::{Day, Money, Offer, Period};
use crate::spec::{SuspensionExtends, Tariff};

#[derive(Clone)]
pub struct Commitment<'c> {
    pub signed: Tariff<'c>,
    pub start: Day,
    pub months: u32,
    /// Not yet extended by a suspension that is still running.
    pub last_day: Day,
    /// All the benefit received for it.
    pub discount: Money,
    /// The part of that which was not for a handset.
    pub service_discount: Money,
    /// The part that was for handsets, as far as no purchase has claimed it yet.
    pub unclaimed: Money,
    pub iphone: bool,
    /// The plan has changed since signing.
    pub changed: bool,
    /// The first period on the lower plan, after the one downgrade.
    pub downgraded: Option<Period>,
    pub trial: Option<RunningTrial<'c>>,
    pub budget: Option<Fund>,
}

impl<'c> Commitment<'c> {
    pub fn new(signed: Tariff<'c>, start: Day, months: u32, discount: Money) -> Self {
        Commitment {
            signed,
            start,
            months,
            last_day: start.plus_months(months).plus_days(-1),
            discount,
            service_discount: Money::ZERO,
            unclaimed: Money::ZERO,
            iphone: false,
            changed: false,
            downgraded: None,
            trial: None,
            budget: None,
        }
    }

    pub fn restate(&mut self, convert: &impl Fn(&mut Money)) {
        convert(&mut self.discount);
        convert(&mut self.service_discount);
        self.budget.iter_mut().flat_map(|fund| &mut fund.left).for_each(convert);
    }

    /// The last day, if a suspension from `since` ended with `resumed` billed again.
    fn extended(&self, held: Tariff<'c>, since: Day, resumed: Day) -> Day {
        let extends = |tariff: Tariff<'c>| {
            tariff.terms.commitment.suspension_rule.is_some()
                || tariff.readings.suspension_extends == SuspensionExtends::Always
        };
        if since > self.last_day || !(extends(held) || extends(self.signed)) {
            return self.last_day;
        }
        self.last_day.plus_days(resumed.days_since(since.max(self.start)))
    }
}

impl<'c> Contract<'c> {
    /// A commitment's last day, as things stand today.
    pub fn last_day_of(&self, commitment: &Commitment<'c>) -> Day {
        self.suspended_since.map_or(commitment.last_day, |since| {
            commitment.extended(self.tariff, since, self.today.plus_days(1))
        })
    }

    /// The holder's commitment, unless it has run out.
    pub fn running_commitment(&self) -> Option<&Commitment<'c>> {
        self.commitment
            .as_ref()
            .filter(|commitment| (commitment.start..=self.last_day_of(commitment)).contains(&self.today))
    }

    pub fn running_commitment_mut(&mut self) -> Option<&mut Commitment<'c>> {
        let runs = self.running_commitment().is_some();
        self.commitment.as_mut().filter(|_| runs)
    }

    pub fn check_offer(&mut self, tariff: Tariff<'c>, offer: &Offer) -> Check {
        let (rules, months) = (&tariff.terms.commitment, offer.commitment_months);
        if months > 0 && !rules.none {
            self.require(
                tariff.market.longest_commitment_months.is_none_or(|longest| months <= longest),
                None,
            )?;
            let is_initial = rules.new_customers.as_ref().is_some_and(|initial| initial.months == months);
            if let Some(lengths) = rules.lengths.as_ref().filter(|_| !is_initial) {
                self.require(lengths.months.contains(&months), lengths.rule)?;
            }
        }
        self.check_trial_offer(tariff, offer)?;
        self.check_direct_debit(tariff, offer)
    }

    /// Starts what an offer holds for the holder's line, on the plan it is signed for.
    pub fn sign(&mut self, tariff: Tariff<'c>, offer: &Offer) {
        self.grant_direct_debit(None, tariff, offer);
        if offer.fee_discount_months > 0 {
            self.start_fee_discount(tariff, offer.fee_discount_months, false);
        }
        if offer.commitment_months == 0 || tariff.terms.commitment.none {
            return;
        }
        let mut commitment = self.commitment_of(tariff, offer);
        commitment.trial = offer.trial.then(|| self.start_trial(tariff)).flatten();
        commitment.budget = self.open_budget(tariff, offer);
        // Where terms run side by side, a shorter one does not cut a longer one short.
        if let Some(old) = self.running_commitment().filter(|_| tariff.terms.budget.is_some()) {
            commitment.last_day = commitment.last_day.max(old.last_day);
        }
        self.commitment = Some(commitment);
    }

    fn commitment_of(&self, tariff: Tariff<'c>, offer: &Offer) -> Commitment<'c> {
        let for_handsets =
            offer.discount - offer.service_discount - self.direct_debit_reduction(tariff, offer);
        Commitment {
            service_discount: offer.service_discount,
            unclaimed: for_handsets.max(Money::ZERO),
            iphone: offer.iphone,
            ..Commitment::new(tariff, self.today, offer.commitment_months, offer.discount)
        }
    }

    pub fn bind_new_customer(&mut self) {
        let rules = &self.terms().commitment;
        let Some(initial) = &rules.new_customers else { return };
        if self.existing_customer {
            self.cite(rules.existing_customer_rule);
            return;
        }
        self.cite(initial.rule);
        if self.commitment.is_none() {
            self.commitment = Some(Commitment::new(self.tariff, self.today, initial.months, Money::ZERO));
        }
    }

    pub fn commit(&mut self, line: usize, offer: &Offer) -> Verdict {
        self.require(offer.commitment_months > 0 && !self.terms().commitment.none, None)?;
        self.check_offer(self.tariff, offer)?;
        if line != self.holder {
            let own = self.lines[line].commitment.as_ref();
            self.require(own.is_none_or(|own| self.today > self.last_day_of(own)), None)?;
            return self.commit_member(line, offer);
        }
        self.require(self.running_commitment().is_none(), None)?;
        self.sign(self.tariff, offer);
        Ok(self.terms().commitment.lengths.as_ref().map(|lengths| lengths.rule))
    }

    /// Binds a further line, where the terms allow that.
    pub fn commit_member(&mut self, line: usize, offer: &Offer) -> Verdict {
        let rule = self.terms().group.as_ref().and_then(|group| group.member_commitment_rule);
        self.require(rule.is_some() && !self.lines[line].is_prepaid(), rule)?;
        self.lines[line].commitment = Some(self.commitment_of(self.tariff, offer));
        self.grant_direct_debit(Some(line), self.tariff, offer);
        Ok(rule)
    }

    pub fn suspend(&mut self) -> Verdict {
        self.require(self.suspended_since.is_none(), None)?;
        self.suspended_since = Some(self.today);
        self.month.suspended = self.month.suspended | Days::from(self.today, self.month.period);
        Ok(self.terms().commitment.suspension_rule)
    }

    pub fn resume(&mut self) -> Verdict {
        self.require(self.suspended_since.is_some(), None)?;
        let rule = self.terms().commitment.suspension_rule;
        if self.running_commitment().is_some() {
            self.cite(rule);
        }
        let since = self.suspended_since.take().unwrap_or(self.today);
        let of_members = self.lines.iter_mut().filter_map(|line| line.commitment.as_mut());
        for commitment in of_members.chain(&mut self.commitment) {
            commitment.last_day = commitment.extended(self.tariff, since, self.today);
        }
        self.month.suspended = self.month.suspended & !Days::from(self.today, self.month.period);
        Ok(rule)
    }

    pub fn transfer(&mut self, keeps_direct_debit: bool) -> Verdict {
        let clawback_rule = self.claw_back_on_transfer(keeps_direct_debit);
        let discount_rule = self.stop_fee_discount_on_transfer();
        Ok(self.cite(self.terms().commitment.transfer_rule).or(clawback_rule).or(discount_rule))
    }
}
