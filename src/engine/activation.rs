//! Who may start on a plan, or move to it from other terms.

use super::BillingError;
use super::contract::Contract;
use super::plan_change::Pending;
use super::verdict::{Check, Verdict};
use crate::domain::{Activation, Offer};
use crate::spec::{PlanClass, Tariff};

impl<'c> Contract<'c> {
    pub fn activate(&mut self, request: &Activation) -> Verdict {
        let tariff = self.tariff;
        let old_plan = self.plan_if_named(request.from_plan.as_deref())?;
        if let Some(twice) = self.first_repeated(&request.members) {
            return Err(BillingError::senseless(format!("line `{twice}` is named twice")).into());
        }
        if !request.assumed {
            if !self.existing_customer {
                self.check_on_sale(tariff)?;
            }
            self.check_entry(tariff, &request.offer, self.existing_customer)?;
            self.check_offer(tariff, &request.offer)?;
            self.check_size(tariff, request.members.len() as u32 + 1, 0)?;
        }
        let split = tariff.terms.entry.from_group_bill.as_ref();
        if let Some(old_plan) = old_plan {
            self.require(
                split.is_some() && old_plan.market.id == tariff.market.id,
                split.map(|split| split.rule),
            )?;
        }

        for member in &request.members {
            self.admit(member, false);
            self.cite(tariff.terms.group.as_ref().map(|group| group.rule));
        }
        self.sign(tariff, &request.offer);
        if !request.assumed {
            self.bind_new_customer();
        }
        self.note_edition(tariff);
        if let (Some(old_plan), Some(split)) = (old_plan, split) {
            self.cite(split.old_plan_rule);
            self.tariff = old_plan;
            self.month.switch_to(old_plan, self.today);
            self.changes.pending = Some(Pending::to(tariff));
        }
        let entry = &tariff.terms.entry;
        Ok(entry.window.as_ref().map(|window| window.rule).or(tariff
            .terms
            .edition
            .as_ref()
            .map(|edition| edition.rule)))
    }

    /// The first of these new lines that is listed twice or is a member already.
    pub fn first_repeated<'l>(&self, lines: &'l [String]) -> Option<&'l String> {
        let repeated = |&(index, id): &(usize, &String)| lines[..index].contains(id) || self.is_member(id);
        lines.iter().enumerate().find(repeated).map(|(_, id)| id)
    }

    pub fn is_on_sale(&self, tariff: Tariff<'c>) -> bool {
        tariff.plan.closed.as_ref().is_none_or(|closed| self.today < closed.from)
    }

    pub fn check_on_sale(&mut self, tariff: Tariff<'c>) -> Check {
        self.require(self.is_on_sale(tariff), tariff.plan.closed.as_ref().map(|closed| closed.rule))
    }

    /// `already_held` is for a plan that the customer had before the history starts.
    pub fn check_entry(&mut self, tariff: Tariff<'c>, offer: &Offer, already_held: bool) -> Check {
        self.check_open_to(tariff, already_held)?;
        match &tariff.terms.entry.required_commitment {
            Some(required) => self.require(offer.commitment_months == required.months, required.rule),
            None => Ok(()),
        }
    }

    /// Whether this customer may come to the plan's terms today.
    pub fn check_open_to(&mut self, tariff: Tariff<'c>, already_held: bool) -> Check {
        let (entry, today) = (&tariff.terms.entry, self.today);
        if let Some(window) = &entry.window {
            match &tariff.plan.earlier_edition {
                Some(earlier) if already_held && today < window.from => {
                    self.require(today >= earlier.from, earlier.rule)?
                }
                _ => self.require(
                    today >= window.from && window.until.is_none_or(|last| today <= last),
                    window.rule,
                )?,
            }
        }
        self.require_under(entry.private_only_rule, !self.business)
    }

    /// Whether a plan can hold this many lines.
    pub fn check_size(&mut self, tariff: Tariff<'c>, postpaid: u32, prepaid: u32) -> Check {
        let Some(group) = &tariff.terms.group else {
            let unknown_group = tariff.terms.name_only && tariff.plan.class == PlanClass::Group;
            return self.require(unknown_group || postpaid + prepaid == 1, None);
        };
        self.require(prepaid == 0 || tariff.terms.prepaid.is_some(), None)?;
        if let Some(limit) = &tariff.plan.lines {
            if postpaid > limit.postpaid || prepaid > limit.prepaid {
                self.cite(group.overflow_rule);
            }
            self.require(postpaid <= limit.postpaid, limit.rule)?;
            if prepaid > 0 {
                self.require(prepaid <= limit.prepaid, limit.prepaid_rule.unwrap_or(limit.rule))?;
            }
        }
        if prepaid > 0 {
            self.require_under(group.prepaid_ratio_rule, prepaid <= postpaid)?;
        }
        match &group.minimum {
            Some(minimum) => self.require(postpaid >= minimum.postpaid, minimum.rule),
            None => Ok(()),
        }
    }

    /// Notes when terms are applied before their one known edition took effect.
    pub fn note_edition(&mut self, tariff: Tariff<'c>) {
        let Some(edition) = &tariff.terms.edition else { return };
        self.cite(edition.rule);
        if self.today < edition.from && !self.before_edition.contains(&tariff.terms.id) {
            self.before_edition.push(tariff.terms.id.clone());
        }
    }
}
