//! One app whose traffic draws no data.

use super::contract::Contract;
use super::verdict::{Billing, Halt, Verdict};
use crate::domain::{Day, RuleId};
use crate::spec::{Bucket, FreeApp};

pub struct ChosenApp {
    name: String,
    since: Day,
    /// A pick that was switched off still holds back the next.
    on: bool,
}

impl<'c> Contract<'c> {
    fn app_offer(&self) -> Option<&'c FreeApp> {
        self.terms().free_app.as_ref().filter(|rules| rules.plans.contains(&self.tariff.plan.id))
    }

    pub fn choose_app(&mut self, line: usize, app: Option<&str>) -> Verdict {
        let rules = self.terms().free_app.as_ref().ok_or(Halt::Refused(None))?;
        let Some(name) = app else {
            self.require(self.lines[line].app.as_ref().is_some_and(|chosen| chosen.on), rules.request_rule)?;
            self.lines[line].app.iter_mut().for_each(|chosen| chosen.on = false);
            return Ok(rules.request_rule);
        };
        self.require(self.app_offer().is_some() && !self.lines[line].is_prepaid(), rules.rule)?;
        if let Some(closed) = &rules.closed {
            self.require(self.today < closed.from, closed.rule)?;
        }
        if let Some(since) = self.lines[line].app.as_ref().map(|chosen| chosen.since) {
            self.require(self.today >= since.plus_months(rules.swap_after.months), rules.swap_after.rule)?;
        }
        self.cite(rules.request_rule);
        self.lines[line].app = Some(ChosenApp { name: name.to_owned(), since: self.today, on: true });
        Ok(Some(rules.rule))
    }

    /// The rule that makes this app's traffic free, if it is.
    pub fn use_app(&mut self, line: usize, app: &str) -> Billing<Option<RuleId>> {
        let is_chosen = self.lines[line]
            .app
            .as_ref()
            .is_some_and(|chosen| chosen.on && chosen.name.eq_ignore_ascii_case(app));
        let Some(rules) = self.app_offer().filter(|_| is_chosen) else { return Ok(None) };
        let balance = self.balance(line, Bucket::Data, true)?;
        if self.is_blocked(&balance) {
            self.cite(rules.blocked_rule);
        }
        Ok(self.cite(rules.free_rule).filter(|_| balance.total() > 0))
    }
}
