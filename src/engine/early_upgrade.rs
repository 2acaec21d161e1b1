//! A new handset and commitment before the old commitment ends.

use super::commitment::Commitment;
use super::contract::Contract;
use super::plan_change::Pending;
use super::verdict::{Check, Halt, Verdict};
use crate::domain::{DevicePurchase, Money};
use crate::spec::{EarlyUpgrade, Tariff};

impl<'c> Contract<'c> {
    pub fn upgrade_early(&mut self, line: usize, purchase: &DevicePurchase, plan: Option<&str>) -> Verdict {
        let rules =
            self.terms().early_upgrade.as_ref().filter(|_| line == self.holder).ok_or(Halt::Refused(None))?;
        let to = self.plan_if_named(plan)?.unwrap_or(self.tariff);
        let commitment = self.running_commitment().cloned();
        self.require(
            commitment.as_ref().is_some_and(|commitment| self.is_open_to(commitment, rules)),
            rules.open_to.rule,
        )?;
        let commitment = commitment.ok_or(Halt::Refused(None))?;
        self.require(self.has_issued_since(commitment.start, rules.wait.bills), rules.wait.rule)?;
        self.require(
            rules.commitment_months.contains(&purchase.offer.commitment_months),
            rules.new_commitment_rule,
        )?;
        self.check_upgrade_destination(to, rules)?;
        self.check_purchase(line, purchase, to)?;

        let handset_benefit = (commitment.discount - commitment.service_discount).max(Money::ZERO);
        self.charge_lesser_of(
            &commitment,
            self.remaining_fees(&commitment)?,
            handset_benefit,
            rules.fee_rule,
        )?;
        if self.devices.iter().any(|device| device.has_instalments()) {
            self.cite(rules.instalments_rule);
            self.call_in_instalments(Some(rules.instalments_due_rule), |_| true);
        }
        match self.discount_is_by_instalments() {
            Some(true) => {
                self.cite(rules.loses_discount_rule);
                self.stop_fee_discount_after(self.month.last_day);
            }
            Some(false) => drop(self.cite(rules.keeps_discount_rule)),
            None => {}
        }
        self.changes.pending = (to != self.tariff).then(|| Pending::to(to));
        self.sign(to, &purchase.offer);
        self.settle_replaced_device(line);
        self.take_device(line, purchase, purchase.benefit, to)?;
        Ok(Some(rules.fee_rule))
    }

    fn is_open_to(&self, commitment: &Commitment<'c>, rules: &EarlyUpgrade) -> bool {
        rules.open_to.covers(self.tariff.plan)
            && rules.commitment_months.contains(&commitment.months)
            && commitment.start > rules.signed_after
    }

    fn check_upgrade_destination(&mut self, to: Tariff<'c>, rules: &EarlyUpgrade) -> Check {
        self.require(rules.open_to.covers(to.plan), rules.destination_rule)?;
        self.require(
            !self.is_lower(to, self.tariff)? || self.is_next_lower(to, self.tariff)?,
            rules.step_rule,
        )?;
        let (postpaid, prepaid) = self.head_count();
        self.check_size(to, postpaid, prepaid)
    }
}
