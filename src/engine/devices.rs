//! Handsets: instalments, and a benefit that is earned month by month.

use super::commitment::Commitment;
use super::contract::{Contract, shown};
use super::verdict::{Billing, Check, Verdict};
use crate::domain::{DevicePurchase, LineKind, Money, Period, RuleId, Share};
use crate::spec::{DeviceBenefit, HandsetBenefitBasis, Readings, Tariff, TerminationMonth};

pub struct Device<'c> {
    line: usize,
    instalment: Money,
    /// How many are not yet billed, and the period of the first of them.
    instalments_left: u32,
    first_period: Period,
    rule: Option<RuleId>,
    benefit: Option<Benefit<'c>>,
}

struct Benefit<'c> {
    rules: &'c DeviceBenefit,
    /// Those of the terms that it was bought under.
    readings: &'c Readings,
    amount: Money,
    /// The direct-debit reduction on this device, where it is paid back with the benefit.
    stacked: Money,
    bought: Period,
    outright: bool,
    /// What the benefit would have been on other plans.
    elsewhere: Vec<(Tariff<'c>, Money)>,
}

impl Device<'_> {
    pub fn has_instalments(&self) -> bool {
        self.instalments_left > 0
    }

    pub fn restate(&mut self, convert: &impl Fn(&mut Money)) {
        convert(&mut self.instalment);
        self.instalment = self.instalment.to_cents();
        if let Some(benefit) = &mut self.benefit {
            convert(&mut benefit.amount);
            convert(&mut benefit.stacked);
            benefit.elsewhere.iter_mut().for_each(|(_, amount)| convert(amount));
        }
    }
}

impl Benefit<'_> {
    /// The months of it that follow a period, if that is one of its months.
    fn months_after(&self, period: Period) -> Option<u32> {
        self.rules.months.checked_sub(period.periods_since(self.bought).unsigned_abs() + 1)
    }
}

impl<'c> Contract<'c> {
    pub fn buy_device(&mut self, line: usize, purchase: &DevicePurchase) -> Verdict {
        self.check_purchase(line, purchase, self.tariff)?;
        let budget_rule = self.terms().budget.as_ref().map(|budget| budget.rule);
        let stated = self.stated_at_signing(line, purchase);
        let benefit = self.benefit_within_budget(purchase, stated)?;
        let stated = stated.min(benefit);
        let binds_member =
            line != self.holder && purchase.offer.commitment_months > 0 && !self.terms().commitment.none;
        if binds_member && budget_rule.is_none() {
            self.commit_member(line, &purchase.offer)?;
        } else {
            self.sign(self.tariff, &purchase.offer);
        }
        if budget_rule.is_some() {
            self.spend_budget(benefit - stated);
        }
        let replaced_rule = self.settle_replaced_device(line);
        let rule = self.take_device(line, purchase, benefit, self.tariff)?;
        if let Some(commitment) = self.commitment_behind(line) {
            commitment.unclaimed -= stated;
            commitment.discount -= stated;
        }
        Ok(replaced_rule.or(rule).or(budget_rule))
    }

    /// The commitment that a line's purchases come under. A shared budget binds the holder.
    fn commitment_behind(&mut self, line: usize) -> Option<&mut Commitment<'c>> {
        if line == self.holder || self.terms().budget.is_some() {
            self.running_commitment_mut()
        } else {
            self.lines[line].commitment.as_mut()
        }
    }

    /// A `discount` is all the benefit received for committing, so it already holds that of a handset
    /// bought on the same day. This is how much of it.
    fn stated_at_signing(&mut self, line: usize, purchase: &DevicePurchase) -> Money {
        let today = self.today;
        let signed = self.commitment_behind(line).filter(|commitment| commitment.start == today);
        let signed = signed.filter(|_| purchase.offer.commitment_months == 0);
        signed.map_or(Money::ZERO, |commitment| commitment.unclaimed.min(purchase.benefit))
    }

    pub fn check_purchase(&mut self, line: usize, purchase: &DevicePurchase, tariff: Tariff<'c>) -> Check {
        purchase.benefit_on.keys().try_for_each(|id| self.plan_named(id).map(drop))?;
        self.require(!self.lines[line].is_prepaid(), None)?;
        self.check_offer(tariff, &purchase.offer)?;
        self.check_device_reduction(line, tariff, &purchase.offer)
    }

    /// Hands over a device whose offer is signed.
    pub fn take_device(
        &mut self,
        line: usize,
        purchase: &DevicePurchase,
        benefit: Money,
        tariff: Tariff<'c>,
    ) -> Billing<Option<RuleId>> {
        let (rules, period) = (&tariff.terms.devices, self.month.period);
        let reduction = self.direct_debit_reduction(tariff, &purchase.offer).min(purchase.price - benefit);
        let price = purchase.price - benefit - reduction;
        self.device_price = Some(price);
        if let Some(commitment) = self.commitment_behind(line) {
            commitment.discount += benefit + reduction;
        }

        let elsewhere = purchase.benefit_on.iter().map(|(id, &amount)| Ok((self.plan_named(id)?, amount)));
        let elsewhere = elsewhere
            .filter(|entry| !matches!(entry, Ok((plan, _)) if *plan == tariff))
            .collect::<Billing<_>>()?;
        let earned = rules.benefit.as_ref().filter(|_| benefit.is_positive());
        let benefit_rule = self.cite(earned.map(|rules| rules.rule));
        let is_deferred = purchase.instalments > 0 && self.cite(rules.next_month_rule).is_some();
        let stacked = self.stack_reduction_on_device();
        self.devices.push(Device {
            line,
            instalment: price.share(Share::of(1u32, purchase.instalments)),
            instalments_left: purchase.instalments,
            first_period: if is_deferred { period.next() } else { period },
            rule: rules.next_month_rule.or(benefit_rule),
            benefit: earned.map(|rules| Benefit {
                rules,
                readings: tariff.readings,
                amount: benefit,
                stacked,
                bought: period,
                outright: purchase.instalments == 0,
                elsewhere,
            }),
        });
        let earns_discount = purchase.instalments > 0 && line == self.holder;
        Ok(earns_discount.then(|| self.earn_fee_discount(tariff)).flatten().or(benefit_rule))
    }

    pub fn has_instalments(&self, line: usize) -> bool {
        self.devices.iter().any(|device| device.line == line && device.has_instalments())
    }

    pub fn bill_instalments(&mut self) {
        let (period, mut devices) = (self.month.period, std::mem::take(&mut self.devices));
        for device in &mut devices {
            if device.has_instalments() && device.first_period <= period {
                device.instalments_left -= 1;
                let left = device.instalments_left;
                self.charge(LineKind::Instalment, device.instalment, device.rule, |_| {
                    format!("an instalment, with {left} to follow")
                });
            }
            if let Some(benefit) =
                device.benefit.as_ref().filter(|benefit| benefit.months_after(period).is_some())
            {
                self.bill_plan_difference(benefit);
            }
        }
        devices.retain(|device| {
            device.has_instalments()
                || device.benefit.as_ref().is_some_and(|benefit| benefit.months_after(period).is_some())
        });
        self.devices = devices;
    }

    fn bill_plan_difference(&mut self, benefit: &Benefit<'c>) {
        let here = benefit.elsewhere.iter().find(|(plan, _)| *plan == self.tariff);
        let (Some(&(_, here)), Some(rule)) = (here, benefit.rules.plan_change_rule) else { return };
        let (granted, months) = (benefit.amount, benefit.rules.months);
        let kind = if here > granted { LineKind::Discount } else { LineKind::Instalment };
        self.charge(kind, (granted - here).share(Share::of(1u32, months)), rule, |_| {
            format!("a benefit of {} less {} on this plan, over {months} months", shown(granted), shown(here))
        });
    }

    /// Bills at once every instalment that is left on the devices that `chosen` picks.
    pub fn call_in_instalments(&mut self, rule: Option<RuleId>, chosen: impl Fn(&Device<'c>) -> bool) {
        for index in 0..self.devices.len() {
            let device = &mut self.devices[index];
            if device.has_instalments() && chosen(device) {
                let (each, count) = (device.instalment, std::mem::take(&mut device.instalments_left));
                self.charge(LineKind::Instalment, each.times(count.into()), rule, |_| {
                    format!("the {count} remaining instalments of {}", shown(each))
                });
            }
        }
    }

    pub fn pay_off_device(&mut self, line: usize) -> Verdict {
        let rule = self.terms().devices.benefit.as_ref().and_then(|rules| rules.pay_off_rule);
        self.require(self.has_instalments(line), rule)?;
        self.call_in_instalments(rule, |device| device.line == line);
        Ok(rule)
    }

    /// A leaving line takes its devices along after this month's instalment.
    pub fn hand_over_devices(&mut self, line: usize) {
        for device in self.devices.iter_mut().filter(|device| device.line == line) {
            device.instalments_left =
                device.instalments_left.min(u32::from(device.first_period <= self.month.period));
            device.benefit = None;
        }
    }

    pub fn settle_devices_on_exit(&mut self) -> Option<RuleId> {
        let mut rule = None;
        for index in 0..self.devices.len() {
            let clawback_rule =
                self.devices[index].benefit.as_ref().map(|benefit| benefit.rules.clawback_rule);
            rule = self.claw_back_benefit(index, clawback_rule).or(rule);
        }
        let due_rule = self.terms().devices.benefit.as_ref().map(|rules| rules.instalments_due_rule);
        self.call_in_instalments(due_rule, |_| true);
        rule
    }

    /// A new device ends the benefit of the line's old one.
    pub fn settle_replaced_device(&mut self, line: usize) -> Option<RuleId> {
        let period = self.month.period;
        let is_replaced = |device: &Device<'c>| {
            device.line == line
                && device.benefit.as_ref().is_some_and(|benefit| benefit.months_after(period).is_some())
        };
        let index = self.devices.iter().position(is_replaced)?;
        let rules = self.devices[index].benefit.as_ref()?.rules;
        self.claw_back_benefit(index, Some(rules.new_device_charge_rule));
        self.call_in_instalments(Some(rules.new_device_charge_rule), is_replaced);
        self.devices[index].benefit = None;
        self.cite(rules.new_device_rule)
    }

    fn claw_back_benefit(&mut self, device: usize, rule: Option<RuleId>) -> Option<RuleId> {
        let (period, benefit) = (self.month.period, self.devices[device].benefit.as_ref()?);
        let (rules, outright, later) = (benefit.rules, benefit.outright, benefit.months_after(period));
        let granted = benefit.amount + benefit.stacked;
        let this_month = match benefit.readings.termination_month {
            TerminationMonth::Excluded => 0,
            TerminationMonth::Counted => period.days(),
            TerminationMonth::ByDays => self.month.last_day.days_since(self.today).unsigned_abs(),
        };
        // In days of this month, so that the division comes last.
        let unserved = later.map_or(0, |later| later * period.days() + this_month);
        let amount = match benefit.readings.handset_benefit_basis {
            HandsetBenefitBasis::Whole if unserved > 0 => granted,
            _ => granted.share(Share::of(unserved, rules.months * period.days())),
        };
        self.cite(rules.outright_rule.filter(|_| outright));
        self.charge(LineKind::Clawback, amount, rule, |_| {
            format!(
                "a benefit of {} with {} of {} months to come",
                shown(granted),
                later.unwrap_or(0),
                rules.months
            )
        });
        rule
    }
}
