//! Lines that leave a group, and a group that falls apart.

use super::contract::Contract;
use super::verdict::{Check, Verdict};
use crate::domain::Leaving;
use crate::spec::{Group, LeavingRules, MinimumLines, PlanClass, Tariff};

impl<'c> Contract<'c> {
    pub fn remove_member(&mut self, line: usize, leaving: &Leaving) -> Verdict {
        let destination = self.plan_if_named(leaving.plan.as_deref())?;
        let Some(group) = &self.terms().group else {
            self.require(line != self.holder, None)?;
            self.release(line);
            return Ok(None);
        };
        if let Some(destination) = destination {
            self.require(destination.market.id == self.tariff.market.id, None)?;
            self.check_business_plan(destination, leaving.to_company)?;
            if leaving.to_company {
                self.require_under(
                    group.business_plan_rule,
                    destination.terms.entry.private_only_rule.is_none(),
                )?;
            }
        }
        let (postpaid, prepaid) = self.head_count();
        let rule = if self.lines[line].is_prepaid() {
            self.cite(self.terms().prepaid.as_ref().and_then(|rules| rules.free_changes_rule));
            self.cite(group.leaving.as_ref().map(|rules| rules.prepaid_rule))
        } else if let Some(minimum) = group.minimum.as_ref().filter(|minimum| postpaid <= minimum.postpaid) {
            return self.dissolve(line, leaving, destination, group, minimum);
        } else if line == self.holder {
            self.hand_over_lead(leaving, destination, group, (postpaid - 1, prepaid))?
        } else {
            self.check_room(postpaid - 1, prepaid)?;
            let to_company_rule = self.cite(group.to_company_rule.filter(|_| leaving.to_company));
            let member_rule = self.cite(group.leaving.as_ref().map(|rules| rules.member_rule));
            to_company_rule.or(member_rule).or(self.cite(group.holder_stays_rule))
        };
        self.cite(group.leaving.as_ref().map(|rules| rules.rule));
        self.cite(group.free_changes_rule);
        self.release(line);
        Ok(rule.or(Some(group.rule)))
    }

    pub fn check_business_plan(&mut self, to: Tariff<'c>, is_business: bool) -> Check {
        let rule = self.terms().group.as_ref().and_then(|group| group.business_plan_rule);
        self.require_under(rule.filter(|_| to.plan.class == PlanClass::Business), is_business)
    }

    fn hand_over_lead(
        &mut self,
        leaving: &Leaving,
        destination: Option<Tariff<'c>>,
        group: &Group,
        (postpaid, prepaid): (u32, u32),
    ) -> Verdict {
        let Some(rules) = &group.leaving else {
            return self.require(false, group.holder_stays_rule).map(|()| None);
        };
        let named = leaving.new_lead.as_deref().map(|id| self.known_line(Some(id))).transpose()?;
        let successor = named.filter(|&line| {
            line != self.holder && self.lines[line].is_member() && !self.lines[line].is_prepaid()
        });
        self.require(successor.is_some(), rules.new_lead_rule)?;
        self.check_room(postpaid, prepaid)?;
        let rule = self.check_lead_destination(destination, rules)?;
        self.leave_fee_discount_with_group();
        self.month.former_holders.push((self.holder, self.today));
        self.holder = successor.unwrap_or(self.holder);
        Ok(rule.or(Some(rules.new_lead_rule)))
    }

    /// The last check of its request, since passing it uses the period's one move.
    fn check_lead_destination(&mut self, destination: Option<Tariff<'c>>, rules: &LeavingRules) -> Verdict {
        let Some(to) = destination else { return Ok(None) };
        if self.is_lower(to, self.tariff)? {
            let allowed = self.has_paid(rules.lead_downward.bills) && self.is_next_lower(to, self.tariff)?;
            return self.require(allowed, rules.lead_downward.rule).map(|()| Some(rules.lead_downward.rule));
        }
        self.require(self.changes.lead_left_in != Some(self.month.period), rules.lead_upward_rule)?;
        self.changes.lead_left_in = Some(self.month.period);
        Ok(Some(rules.lead_upward_rule))
    }

    /// Too few lines remain: the account ends today, or goes on with one line on another plan.
    fn dissolve(
        &mut self,
        line: usize,
        leaving: &Leaving,
        destination: Option<Tariff<'c>>,
        group: &Group,
        minimum: &MinimumLines,
    ) -> Verdict {
        let remaining_plan = self.plan_if_named(leaving.remaining_plan.as_deref())?;
        let stays = |&other: &usize| {
            other != line && self.lines[other].is_member() && !self.lines[other].is_prepaid()
        };
        let survivor = [self.holder].into_iter().chain(0..self.lines.len()).find(stays);
        if let Some(to) = remaining_plan {
            self.require(survivor.is_some() && to.market.id == self.tariff.market.id, None)?;
            self.check_on_sale(to)?;
            self.check_entry(to, &Default::default(), false)?;
            self.check_size(to, 1, 0)?;
            self.if_billed(self.value_on(to, self.today))?;
        }
        if let Some(rules) = &group.leaving {
            self.check_lead_destination(
                if line == self.holder { destination } else { remaining_plan },
                rules,
            )?;
            self.cite(rules.rule);
            if line != self.holder || remaining_plan.is_some() {
                self.cite(rules.member_rule);
            }
        }
        self.cite(minimum.rule);
        self.cite(minimum.moving_on_rule);
        self.changes.pending = None;
        let (Some(to), Some(survivor)) = (remaining_plan, survivor) else {
            self.end = Some(self.today);
            return Ok(self.cite(minimum.dissolution_rule));
        };
        // Commitments follow their lines.
        let own_commitment = self.lines[survivor].commitment.take();
        if survivor != self.holder {
            self.leave_fee_discount_with_group();
            self.commitment = own_commitment;
            self.keep_mandate_of(survivor);
            self.month.former_holders.push((self.holder, self.today));
            self.holder = survivor;
        }
        for other in (0..self.lines.len()).filter(|&other| other != survivor) {
            if self.lines[other].is_member() {
                self.release(other);
            }
        }
        self.switch_plan(to, self.today.plus_days(1));
        Ok(self.cite(minimum.dissolution_rule))
    }
}
