//! Takes an account's events one at a time, and sends each to the rules that decide it.

use super::contract::{Contract, Setting};
use super::verdict::{Billing, Halt, Verdict};
use super::{Billed, BillingError, Options, Rated};
use crate::domain::{Action, Coverage, Decision, Event, History, LineKind, Moment, Outcome, Usage};
use crate::spec::Catalog;

pub struct Account<'c> {
    name: String,
    setting: Setting<'c>,
    contract: Option<Contract<'c>>,
    /// After a refused activation nothing else is decided or billed.
    refused: bool,
    decisions: Vec<Decision>,
    events_seen: usize,
    latest: Option<Moment>,
    /// What `rate` cited. It is kept apart, since a usage export says nothing about the other rules.
    rating_coverage: Box<Coverage>,
}

impl<'c> Account<'c> {
    /// Takes the history's settings. Its events are left to `apply`.
    pub fn new(catalog: &'c Catalog, history: &History, options: Options) -> Self {
        let setting = Setting {
            catalog,
            options,
            until: history.until.period(),
            payments: history.payments,
            cpi: history.cpi.clone(),
        };
        let name = history.account.clone();
        Account {
            name,
            setting,
            contract: None,
            refused: false,
            decisions: Vec::new(),
            events_seen: 0,
            latest: None,
            rating_coverage: Box::default(),
        }
    }

    pub fn apply(&mut self, event: &Event) -> Billing<()> {
        let index = self.events_seen;
        self.events_seen += 1;
        self.decide(event).map_err(|error| BillingError { event: Some(index), ..error })
    }

    /// Counts an event that changes nothing, so that later ones keep their positions.
    pub fn pass_over(&mut self) {
        self.events_seen += 1;
    }

    /// Rates one record. After an error the account goes on as if the record had not come.
    #[inline(always)]
    pub fn rate(
        &mut self,
        at: Moment,
        line: Option<&str>,
        usage: &Usage,
        app: Option<&str>,
    ) -> Billing<Rated<'c>> {
        self.keep_order(at)?;
        let contract = Self::running(&mut self.contract, self.refused, at)?;
        std::mem::swap(&mut contract.coverage, &mut self.rating_coverage);
        let rated = contract.rate(line, usage, app);
        std::mem::swap(&mut contract.coverage, &mut self.rating_coverage);
        rated
    }

    /// The ids of the terms that have been applied before their edition took effect.
    pub fn before_edition(&self) -> &[String] {
        self.contract.as_ref().map_or(&[], |contract| &contract.before_edition)
    }

    pub fn is_refused(&self) -> bool {
        self.refused
    }

    pub fn rating_coverage(&self) -> &Coverage {
        &self.rating_coverage
    }

    /// The arithmetic of one record, a step a line.
    pub fn explain_rating(
        &mut self,
        at: Moment,
        line: Option<&str>,
        usage: &Usage,
        app: Option<&str>,
    ) -> Vec<String> {
        let Ok(contract) = self.running_at(at) else { return Vec::new() };
        contract.setting.options.explain = true;
        let _ = contract.rate(line, usage, app);
        contract.workings.drain(..).map(|working| working.text).collect()
    }

    /// Bills every period through the history's `until`.
    pub fn finish(self) -> Billing<Billed> {
        let never_activated = || BillingError::senseless("the history has no `activate` event");
        let mut contract = self.contract.ok_or_else(never_activated)?;
        if !self.refused {
            contract.close_through(self.setting.until)?;
        }
        contract.notices.retain(|notice| notice.at.period() <= self.setting.until);
        contract.coverage.merge(&self.rating_coverage);
        let outcome = Outcome {
            account: self.name,
            bills: contract.bills,
            decisions: Some(self.decisions),
            notices: Some(contract.notices),
            illustrative_prices: self.setting.catalog.is_illustrative(),
        };
        Ok(Billed {
            outcome,
            coverage: *contract.coverage,
            choice_count: contract.choice_count,
            workings: contract.workings,
            before_edition: contract.before_edition,
        })
    }

    #[inline(always)]
    fn keep_order(&mut self, at: Moment) -> Billing<()> {
        if let Some(latest) = self.latest.filter(|&latest| at < latest) {
            return Err(BillingError::senseless(format!(
                "events are out of order: {at} comes after {latest}"
            )));
        }
        self.latest = Some(at);
        Ok(())
    }

    fn running_at(&mut self, at: Moment) -> Billing<&mut Contract<'c>> {
        Self::running(&mut self.contract, self.refused, at)
    }

    #[inline(always)]
    fn running<'a>(
        contract: &'a mut Option<Contract<'c>>,
        refused: bool,
        at: Moment,
    ) -> Billing<&'a mut Contract<'c>> {
        match contract {
            Some(contract) if !refused => contract.advance(at).map(|()| contract),
            Some(_) => Err(BillingError::outside_contract("the account's activation was refused")),
            None => Err(BillingError::outside_contract("nothing can happen before `activate`")),
        }
    }

    fn decide(&mut self, event: &Event) -> Billing<()> {
        self.keep_order(event.at)?;
        let line = event.line.as_deref();
        let verdict = match (&event.action, &self.contract) {
            _ if self.refused => return Ok(()),
            (Action::Activate(request), None) => {
                let contract =
                    self.contract.insert(Contract::new(self.setting.clone(), event.at, line, request)?);
                let verdict = contract.activate(request);
                self.refused = verdict.is_err();
                verdict
            }
            (Action::Usage(record), _) => {
                return self.running_at(event.at)?.rate(line, &record.usage, record.app.as_deref()).map(drop);
            }
            (Action::Pay, _) => return self.running_at(event.at).map(Contract::pay),
            (action, _) => self.running_at(event.at)?.request(line, action),
        };
        let (accepted, rule) = match verdict {
            Ok(rule) => (true, rule),
            Err(Halt::Refused(rule)) => (false, rule),
            Err(Halt::Error(error)) => return Err(error),
        };
        let contract = self.contract.as_mut();
        let (general_rule, device_price) = contract
            .map(|contract| (contract.terms().general_rule, contract.device_price.take()))
            .unwrap_or_default();
        let event = event.id.clone().unwrap_or_else(|| self.events_seen.to_string());
        self.decisions.push(Decision { event, accepted, rule: rule.or(general_rule), device_price });
        Ok(())
    }
}

impl Contract<'_> {
    fn request(&mut self, line: Option<&str>, action: &Action) -> Verdict {
        self.month.precedents.clear();
        if let Action::AddMember(joining) = action {
            return self.add_member(line, joining);
        }
        let line = self.known_line(line)?;
        self.check_plans_exist(action)?;
        self.check_asked_by_holder(line, action)?;
        self.require(self.end.is_none() && self.lines[line].is_member(), None)?;
        match action {
            Action::ChangePlan(request) => self.change_plan(request),
            Action::Withdraw => self.withdraw(),
            Action::Commit(offer) => self.commit(line, offer),
            Action::JoinGroup { plan } => self.join_group(plan),
            Action::RemoveMember(leaving) => self.remove_member(line, leaving),
            Action::TopUp { amount, valid_days } => self.top_up(line, *amount, *valid_days),
            Action::AddOption { option } => self.add_option(line, option),
            Action::RemoveOption { option } => self.remove_option(line, option),
            Action::BarOptions { barred } => self.bar_options(line, *barred),
            Action::ChooseApp { app } => self.choose_app(line, app.as_deref()),
            Action::BuyDevice(purchase) => self.buy_device(line, purchase),
            Action::EarlyUpgrade { device, plan } => self.upgrade_early(line, device, plan.as_deref()),
            Action::PayOffDevice => self.pay_off_device(line),
            Action::CancelDirectDebit => self.cancel_direct_debit(),
            Action::Transfer { keeps_direct_debit } => self.transfer(*keeps_direct_debit),
            Action::Charge { amount } => {
                let rule = self.terms().minimum_spend.as_ref().and_then(|minimum| minimum.excluded_rule);
                self.charge(LineKind::Other, *amount, rule, |_| "a one-off charge".into());
                Ok(rule)
            }
            Action::Suspend => self.suspend(),
            Action::Resume => self.resume(),
            Action::Terminate { reason } => self.terminate(*reason),
            Action::IndexPrices { percent } => self.index_prices(*percent),
            Action::Activate(_)
            | Action::Opening(_)
            | Action::AddMember(_)
            | Action::Usage(_)
            | Action::Pay => {
                Err(BillingError::senseless("the account is already activated; use `change-plan`").into())
            }
        }
    }

    /// Taking one line's request for the whole account's would bill all the others wrongly.
    fn check_asked_by_holder(&self, line: usize, action: &Action) -> Billing<()> {
        let is_for_all = matches!(
            action,
            Action::ChangePlan(_) | Action::Suspend | Action::Resume | Action::Terminate { .. }
        );
        if is_for_all && line != self.holder {
            let (kind, id) = (action.kind(), &self.lines[line].id);
            return Err(BillingError::senseless(format!(
                "`{kind}` is for the whole account, and `{id}` is not the holder's line; \
                 leave `line` out, or use `remove-member`"
            )));
        }
        Ok(())
    }

    /// An unknown plan is an error even in a request that would be refused for another reason.
    fn check_plans_exist(&self, action: &Action) -> Billing<()> {
        let named = match action {
            Action::ChangePlan(change) => {
                [Some(&change.plan), change.members_plan.as_ref(), change.interim_plan.as_ref()]
            }
            Action::JoinGroup { plan } => [Some(plan), None, None],
            Action::RemoveMember(leaving) => [leaving.plan.as_ref(), leaving.remaining_plan.as_ref(), None],
            Action::EarlyUpgrade { plan, .. } => [plan.as_ref(), None, None],
            _ => return Ok(()),
        };
        named.into_iter().flatten().try_for_each(|id| self.plan_named(id).map(drop))
    }
}
