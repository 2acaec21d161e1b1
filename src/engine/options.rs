//! Paid and included options.

use super::BillingError;
use super::contract::Contract;
use super::days::Days;
use super::fees::Holding;
use super::verdict::{Billing, Check, Halt, Verdict};
use crate::domain::{LineKind, Money, RuleId};
use crate::spec::{Bucket, IncludedOption, OptionPrice, Tariff, option_id};

/// An option that runs from month to month.
pub struct HeldOption<'c> {
    id: String,
    /// The plan whose prices it has.
    tariff: Tariff<'c>,
    days: Days,
    on: bool,
}

impl<'c> Contract<'c> {
    pub fn add_option(&mut self, line: usize, name: &str) -> Verdict {
        let (id, tariff) = (option_id(name), self.tariff);
        self.require(!self.lines[line].is_prepaid(), None)?;
        if let Some(blocks) = tariff.terms.data_blocks.as_ref().filter(|blocks| blocks.option == id) {
            return self.add_data_block(line, blocks);
        }
        let held = self.lines[line].options.iter().position(|option| option.id == id);
        self.require(held.is_none_or(|held| !self.lines[line].options[held].on), None)?;
        let included = self.inclusion(line, &id, tariff);
        if included.is_none() {
            self.check_for_sale(line, &id)?;
            let price = |part| tariff.option_price(&id, part, self.today, self.month.currency);
            let (once, monthly) = (price(OptionPrice::Once), price(OptionPrice::Fee));
            if once.or(monthly).is_none() {
                return Err(BillingError::no_price(format!("option_{id}_fee"), tariff, self.today).into());
            }
            if let Some(once) = once {
                self.charge(LineKind::Option, once, self.option_rule(), |_| format!("{id}, once"));
            }
            if monthly.is_none() {
                self.grant_contents(line, &id, tariff);
                return Ok(self.option_rule());
            }
        }
        let days = Days::from(self.today, self.month.period);
        // One that comes back within the month has had its contents.
        if let Some(option) = held.map(|held| &mut self.lines[line].options[held]) {
            (option.days, option.on, option.tariff) = (option.days | days, true, tariff);
        } else {
            self.grant_contents(line, &id, tariff);
            self.lines[line].options.push(HeldOption { id, tariff, days, on: true });
        }
        Ok(self.cite(included.map(|included| included.rule)).or(self.option_rule()))
    }

    fn option_rule(&self) -> Option<RuleId> {
        let rules = &self.terms().options;
        rules.rule.or(rules.only.as_ref().map(|only| only.rule))
    }

    fn inclusion(&self, line: usize, id: &str, tariff: Tariff<'c>) -> Option<&'c IncludedOption> {
        tariff.terms.options.included.iter().find(|included| {
            included.option == id
                && included.plans.contains(&tariff.plan.id)
                && included.from.is_none_or(|from| from <= self.today)
                && (!included.lead_only || line == self.holder)
        })
    }

    fn check_for_sale(&mut self, line: usize, id: &str) -> Check {
        let rules = &self.terms().options;
        if let Some(elsewhere) = rules.included.iter().find(|included| included.option == id) {
            self.require(!elsewhere.not_for_sale, elsewhere.rule)?;
        }
        if let Some(forbidden) = rules.forbidden.as_ref().filter(|forbidden| forbidden.covers(id)) {
            self.require(false, forbidden.rule)?;
        }
        if let Some(only) = &rules.only {
            self.require(only.covers(id), only.rule)?;
        }
        if let Some(business) = rules.business_only.as_ref().filter(|business| business.covers(id)) {
            self.require(self.business, business.rule)?;
        }
        self.require(!self.lines[line].options_barred, rules.bar_rule)
    }

    fn grant_contents(&mut self, line: usize, id: &str, tariff: Tariff<'c>) {
        let mega = tariff.readings.mega();
        for (part, bucket, each) in [
            (OptionPrice::Minutes, Bucket::Minutes, 60),
            (OptionPrice::Sms, Bucket::Sms, 1),
            (OptionPrice::Mb, Bucket::Data, mega),
            (OptionPrice::RoamingMb, Bucket::RoamingData, mega),
        ] {
            let quantity = tariff.option_count(id, part, self.today).unwrap_or_default() * each;
            self.meter(line, bucket).grant(bucket, quantity);
        }
    }

    pub fn remove_option(&mut self, line: usize, name: &str) -> Verdict {
        let (id, through_today) = (option_id(name), Days::through(self.today, self.month.period));
        let held = self.lines[line].options.iter_mut().find(|option| option.on && option.id == id);
        let option = held.ok_or(Halt::Refused(None))?;
        (option.days, option.on) = (option.days & through_today, false);
        Ok(self.cite(self.terms().options.rule))
    }

    pub fn bar_options(&mut self, line: usize, barred: bool) -> Verdict {
        let rule = self.terms().options.bar_rule;
        self.require(rule.is_some(), rule)?;
        self.lines[line].options_barred = barred;
        if barred {
            self.end_options(line, Days::through(self.today, self.month.period));
        }
        Ok(rule)
    }

    /// Ends a line's options, which stay billed for the `kept` days. Says whether it had any.
    pub fn end_options(&mut self, line: usize, kept: Days) -> bool {
        let running = self.lines[line].options.iter_mut().filter(|option| option.on);
        running.map(|option| (option.days, option.on) = (option.days & kept, false)).count() > 0
    }

    pub fn drop_lapsed_options(&mut self) {
        for line in &mut self.lines {
            line.options.retain(|option| option.on);
            line.options.iter_mut().for_each(|option| option.days = Days::EVERY);
        }
    }

    pub fn renew_option_contents(&mut self) {
        for line in 0..self.lines.len() {
            let mut options = std::mem::take(&mut self.lines[line].options);
            for option in options.iter_mut().filter(|option| option.on) {
                option.tariff = self.tariff;
                self.grant_contents(line, &option.id, option.tariff);
            }
            self.lines[line].options = options;
        }
    }

    pub fn bill_options(&mut self) -> Billing<()> {
        for line in 0..self.lines.len() {
            let options = std::mem::take(&mut self.lines[line].options);
            for HeldOption { id, tariff, days, .. } in &options {
                let (tariff, days) = (*tariff, *days & self.contract_days());
                if days == Days::NONE || self.inclusion(line, id, tariff).is_some() {
                    continue;
                }
                let fee = |contract: &Self, day| -> Billing<Money> {
                    Ok(tariff
                        .option_price(id, OptionPrice::Fee, day, contract.month.currency)
                        .unwrap_or_default())
                };
                self.cite(tariff.terms.minimum_spend.as_ref().and_then(|minimum| minimum.excluded_rule));
                self.charge_by_days(
                    LineKind::Option,
                    self.option_rule(),
                    Holding { tariff, days, of: days },
                    |_| id.clone(),
                    fee,
                )?;
            }
            self.lines[line].options = options;
        }
        Ok(())
    }
}
