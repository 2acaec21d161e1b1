//! Takes an account's events one at a time, and sends each to the rules that decide it.

use super::contract::{Contract, Setting};
use super::month::totalled;
use super::verdict::{Billing, Halt, Verdict};
use super::{Billed, BillingError, Options, Rated, SpentCost};
use crate::domain::{
    Action, Activation, Coverage, Day, Decision, Event, History, LineKind, Moment, Outcome, Usage,
};
use crate::spec::Catalog;

pub struct Account<'c> {
    name: String,
    setting: Setting<'c>,
    contracts: Vec<Contract<'c>>,
    /// The lines that the history brings in, each with whether a subscription starts with it.
    named_lines: Vec<(String, bool)>,
    /// After a refused first activation nothing else is decided or billed.
    refused: bool,
    has_later_lines: bool,
    refused_lines: Vec<String>,
    decisions: Vec<Decision>,
    events_seen: usize,
    latest: Option<Moment>,
    choice_count: u32,
    before_edition: Vec<String>,
    /// What `rate` cited. It is kept apart, since a usage export says nothing about the other rules.
    rating_coverage: Box<Coverage>,
}

impl<'c> Account<'c> {
    /// Takes the history's settings. Its events are left to `apply`.
    pub fn new(catalog: &'c Catalog, history: &History, options: Options) -> Self {
        let setting = Setting {
            catalog,
            options,
            from: history.from,
            until: history.cycle.period_of(history.until),
            payments: history.payments,
            cpi: history.cpi.clone(),
        };
        let named_lines = history.events.iter().flat_map(|event| {
            event.lines_brought().map(|line| (line.to_owned(), event.action.starting_plan().is_some()))
        });
        Account {
            name: history.account.clone(),
            setting,
            contracts: Vec::new(),
            named_lines: named_lines.collect(),
            refused: false,
            has_later_lines: history
                .events
                .iter()
                .skip(1)
                .any(|event| event.lines_brought().next().is_some()),
            refused_lines: Vec::new(),
            decisions: Vec::new(),
            events_seen: 0,
            latest: None,
            choice_count: 0,
            before_edition: Vec::new(),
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
        let index = self.running_at(at, line)?;
        let contract = &mut self.contracts[index];
        std::mem::swap(&mut contract.coverage, &mut self.rating_coverage);
        let rated = contract.rate(line, usage, app);
        std::mem::swap(&mut contract.coverage, &mut self.rating_coverage);
        rated
    }

    /// To be called just after `rate`, for the same record. `None` if earlier usage has no such bound.
    #[allow(dead_code)]
    pub fn cost_if_spent(
        &mut self,
        at: Moment,
        line: Option<&str>,
        usage: &Usage,
        _app: Option<&str>,
    ) -> Option<SpentCost> {
        let contract = &self.contracts[self.holding(at.day(), line).ok()?];
        contract.cost_if_spent(line.map_or(Some(contract.holder), |id| contract.find_line(id))?, usage)
    }

    /// The ids of the terms that have been applied before their edition took effect.
    pub fn before_edition(&self) -> &[String] {
        match &self.contracts[..] {
            [only] => &only.before_edition,
            _ => &self.before_edition,
        }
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
        let Ok(index) = self.running_at(at, line) else { return Vec::new() };
        let contract = &mut self.contracts[index];
        contract.setting.options.explain = true;
        let _ = contract.rate(line, usage, app);
        contract.workings.drain(..).map(|working| working.text).collect()
    }

    /// Bills every period through the history's `until`.
    pub fn finish(mut self) -> Billing<Billed> {
        if self.contracts.is_empty() {
            return Err(BillingError::senseless("the history has no `activate` event"));
        }
        let (until, from) = (self.setting.until, self.setting.from.unwrap_or(Day::EARLIEST));
        let mut billed =
            Billed { coverage: *self.rating_coverage, choice_count: self.choice_count, ..Billed::default() };
        let (mut parts, mut notices) = (Vec::new(), Vec::new());
        for contract in &mut self.contracts {
            if !self.refused {
                contract.close_through(until)?;
            }
            billed.coverage.merge(&contract.coverage);
            billed.workings.append(&mut contract.workings);
            for terms in contract.before_edition.drain(..) {
                if !billed.before_edition.contains(&terms) {
                    billed.before_edition.push(terms);
                }
            }
            parts.append(&mut contract.bills);
            notices.append(&mut contract.notices);
        }
        let is_several = self.contracts.len() > 1;
        parts.sort_by_key(|part| part.period);
        if is_several {
            notices.sort_by_key(|notice| notice.at);
        }
        let billed_periods = until.cycle().period_of(from)..=until;
        notices.retain(|notice| billed_periods.contains(&until.cycle().period_of(notice.at.day())));
        let bills = parts.chunk_by(|one, other| one.period == other.period).map(|parts| {
            totalled(parts, is_several, self.setting.options.explain.then_some(&mut billed.workings))
        });
        billed.outcome = Outcome {
            account: self.name,
            bills: bills.collect(),
            decisions: Some(self.decisions),
            notices: Some(notices),
            illustrative_prices: self
                .setting
                .catalog
                .is_illustrative_for(&billed.coverage, &Default::default()),
        };
        Ok(billed)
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

    #[inline(always)]
    fn running_at(&mut self, at: Moment, line: Option<&str>) -> Billing<usize> {
        let is_plain = self.contracts.len() == 1 && !self.has_later_lines && !self.refused;
        if is_plain {
            return self.contracts[0].advance(at).map(|()| 0);
        }
        self.advance(at)?;
        self.holding(at.day(), line)
    }

    fn advance(&mut self, at: Moment) -> Billing<()> {
        self.contracts.iter_mut().filter(|_| !self.refused).try_for_each(|contract| contract.advance(at))
    }

    fn serving(&self, day: Day, id: &str) -> Option<usize> {
        self.contracts.iter().rposition(|contract| {
            let serves = |line: usize| {
                contract.end.into_iter().chain(contract.lines[line].left).all(|last| day <= last)
            };
            contract.find_line(id).is_some_and(serves)
        })
    }

    /// The subscription that holds a line on a day, or that held it last.
    fn holding(&self, day: Day, line: Option<&str>) -> Billing<usize> {
        let first = match self.contracts.first() {
            Some(first) if !self.refused => first,
            Some(_) => return Err(BillingError::outside_contract("the account's activation was refused")),
            None => return Err(BillingError::outside_contract("nothing can happen before `activate`")),
        };
        let Some(id) = line else {
            let is_over = first.end.is_some_and(|end| end < day);
            return Ok(is_over
                .then(|| self.serving(day, &first.lines[first.holder].id))
                .flatten()
                .unwrap_or(0));
        };
        let had = || self.contracts.iter().rposition(|contract| contract.find_line(id).is_some());
        if let Some(index) = self.serving(day, id).or_else(had) {
            return Ok(index);
        }
        let mut named = self.named_lines.iter().filter(|(named, _)| named == id);
        let open = self.contracts.iter().position(|contract| contract.admits_any_line);
        match open.filter(|_| !named.clone().any(|&(_, starts)| starts)) {
            None if named.next().is_some() => {
                Err(BillingError::outside_contract(format!("line `{id}` is not in service on {day}")))
            }
            open => Ok(open.unwrap_or(0)),
        }
    }

    /// `None` for an opening, which is no request.
    fn start(&mut self, event: &Event) -> Billing<Option<(Verdict, Option<crate::domain::RuleId>)>> {
        let (line, is_first) = (event.line.as_deref(), self.contracts.is_empty());
        self.advance(event.at)?;
        let taken = event.lines_brought().find(|id| self.serving(event.at.day(), id).is_some());
        if !is_first && (line.is_none() || taken.is_some()) {
            return Err(BillingError::senseless(match taken {
                Some(id) => format!("line `{id}` is already activated; use `change-plan`"),
                None => "the account is already activated; use `change-plan`, or name another `line`".into(),
            }));
        }
        let plain = Activation {
            plan: event.action.starting_plan().unwrap_or_default().into(),
            ..Activation::default()
        };
        let request = if let Action::Activate(request) = &event.action { request } else { &plain };
        let mut contract = Contract::new(self.setting.clone(), event.at, line, request)?;
        if let Some(first) = self.contracts.first() {
            if first.tariff.market.id != contract.tariff.market.id {
                return Err(BillingError::senseless(format!(
                    "`{}` is a plan of another market",
                    request.plan
                )));
            }
            contract.adjustments = first.adjustments.clone();
        }
        let verdict = match &event.action {
            Action::Opening(opening) => contract.open(opening, line.is_some()).map(|()| None)?,
            _ => Some((contract.activate(request), contract.terms().general_rule)),
        };
        let is_refused = matches!(verdict, Some((Err(_), _)));
        self.refused = is_refused && is_first;
        for terms in &contract.before_edition {
            if !self.before_edition.contains(terms) {
                self.before_edition.push(terms.clone());
            }
        }
        if is_refused && !is_first {
            self.contracts[0].coverage.merge(&contract.coverage);
            self.refused_lines.extend(event.lines_brought().map(str::to_owned));
        } else {
            self.contracts.push(contract);
        }
        Ok(verdict)
    }

    fn pay(&mut self, at: Moment) -> Billing<()> {
        self.holding(at.day(), None)?;
        self.advance(at)?;
        let unpaid =
            |contract: &Contract<'c>| contract.issued.get(contract.payments_listed).map(|bill| bill.period);
        let oldest = self.contracts.iter().filter_map(unpaid).min();
        self.contracts.iter_mut().filter(|contract| unpaid(contract) == oldest).for_each(Contract::pay);
        Ok(())
    }

    /// The subscription that a request is for.
    fn addressed(&self, event: &Event) -> Billing<usize> {
        let (day, line) = (event.at.day(), event.line.as_deref());
        let running = |wanted: fn(&Contract<'c>) -> bool| {
            let found = self.contracts.iter().position(|contract| contract.end.is_none() && wanted(contract));
            found.map_or_else(|| self.holding(day, None), Ok)
        };
        match &event.action {
            Action::AddMember(joining) if joining.group_of.is_some() => {
                let id = joining.group_of.as_deref().unwrap_or_default();
                let index = self.holding(day, Some(id))?;
                let unknown = || BillingError::senseless(format!("unknown line `{id}`"));
                self.contracts[index].find_line(id).map(|_| index).ok_or_else(unknown)
            }
            Action::AddMember(_) => running(|contract| contract.terms().group.is_some()),
            Action::IndexPrices { .. } if line.is_none() => {
                running(|contract| contract.terms().indexation.is_some())
            }
            _ => self.holding(day, line),
        }
    }

    fn request(&mut self, event: &Event) -> Billing<Option<(Verdict, Option<crate::domain::RuleId>)>> {
        let line = event.line.as_deref();
        self.advance(event.at)?;
        let index = match self.addressed(event) {
            Err(_) if !event.carried_out && self.refused_lines.iter().any(|id| Some(id.as_str()) == line) => {
                return Ok(Some((Err(Halt::Refused(None)), None)));
            }
            index => index?,
        };
        let free_on = event.at.day().plus_days(event.carried_out.into());
        let taken =
            event.lines_brought().find(|id| self.serving(free_on, id).is_some_and(|other| other != index));
        let contract = &mut self.contracts[index];
        let indexed = contract.adjustments.len();
        contract.choice_count = self.choice_count;
        let verdict = match (taken, event.carried_out) {
            (Some(id), true) => {
                return Err(BillingError::senseless(format!("line `{id}` is in another subscription")));
            }
            (Some(_), false) => Some(Err(Halt::Refused(None))),
            (None, true) => contract.carry_out(line, &event.action).map(|()| None)?,
            (None, false) => Some(contract.request(line, &event.action)),
        };
        self.choice_count = contract.choice_count;
        let (general_rule, made) = (contract.terms().general_rule, contract.adjustments[indexed..].to_vec());
        for (_, other) in self.contracts.iter_mut().enumerate().filter(|&(other, _)| other != index) {
            other.adjustments.extend(made.iter().cloned());
        }
        Ok(verdict.map(|verdict| (verdict, general_rule)))
    }

    fn decide(&mut self, event: &Event) -> Billing<()> {
        self.keep_order(event.at)?;
        let line = event.line.as_deref();
        let decided = match &event.action {
            _ if self.refused => return Ok(()),
            Action::Activate(_) | Action::Opening(_) => self.start(event)?,
            Action::Usage(record) => {
                let index = self.running_at(event.at, line)?;
                let contract = &mut self.contracts[index];
                let rated = contract.rate(line, &record.usage, record.app.as_deref()).map(drop);
                let posted = record.usage.posted_abroad().map(|day| contract.period_of(day).last_day());
                return if posted >= self.setting.from { rated } else { contract.if_billed(rated) };
            }
            Action::Pay => return self.pay(event.at),
            _ => self.request(event)?,
        };
        let Some((verdict, general_rule)) = decided else { return Ok(()) };
        let (accepted, rule) = match verdict {
            Ok(rule) => (true, rule),
            Err(Halt::Refused(rule)) => (false, rule),
            Err(Halt::Error(error)) => return Err(error),
        };
        let device_price = self.contracts.iter_mut().find_map(|contract| contract.device_price.take());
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
    pub fn check_asked_by_holder(&self, line: usize, action: &Action) -> Billing<()> {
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
