//! Takes an account's events one at a time. Nothing else calls rating, billing and the requests.

mod clock;
mod events;
mod routing;

use crate::domain::{Action, Coverage, Day, Decision, Event, History, Moment, Outcome, Usage, UsageEvent};
use crate::engine::billed::{Billed, Options, Rated};
use crate::engine::error::{Billing, BillingError, Halt};
use crate::engine::ledger::Ledger;
use crate::engine::rating::{SpentCost, cost_if_spent, rate_usage};
use crate::engine::requests::start_own_subscriptions;
use crate::engine::snapshot::opening_event;
use crate::engine::state::AccountState;
use crate::spec::Catalog;
use clock::Running;
use events::{Answer, put_request, start_subscription};
use routing::NamedLines;

pub struct Account<'c> {
    catalog: &'c Catalog,
    /// The history without its events.
    settings: History,
    named_lines: NamedLines,
    /// `None` before the first subscription starts, and if that was refused.
    running: Option<Running<'c>>,
    /// After a refused first activation nothing else is decided or billed.
    refused: bool,
    ledger: Ledger,
    /// Takes what `cost_if_spent` cites, which is about nothing that happened.
    discarded: Ledger,
    decisions: Vec<Decision>,
    /// The lines that refused requests would have brought, if their events are to be left out.
    turned_away: Option<Vec<String>>,
    passed_over: Vec<usize>,
    events_seen: usize,
    latest: Option<Moment>,
    /// What `rate` cited. It is kept apart, since a usage export says nothing about the other rules.
    rating_coverage: Box<Coverage>,
}

impl<'c> Account<'c> {
    /// Takes the history's settings. Its events are left to `apply`.
    pub fn new(catalog: &'c Catalog, history: &History, options: Options) -> Self {
        Account {
            catalog,
            settings: history.with_events(Vec::new()),
            named_lines: NamedLines::of(&history.events),
            running: None,
            refused: false,
            ledger: Ledger::new(options),
            discarded: Ledger::default(),
            decisions: Vec::new(),
            turned_away: options.passes_over.then(Vec::new),
            passed_over: Vec::new(),
            events_seen: 0,
            latest: None,
            rating_coverage: Box::default(),
        }
    }

    pub fn apply(&mut self, event: &Event) -> Billing<()> {
        let index = self.events_seen;
        self.events_seen += 1;
        self.take_event(event).map_err(|error| BillingError { event: Some(index), ..error })
    }

    /// Applies a history's first events, each record once.
    pub(super) fn apply_all(&mut self, events: &[Event]) -> Billing<()> {
        for (index, event) in events.iter().enumerate() {
            if History::is_resent(events, index) {
                self.events_seen += 1;
            } else {
                self.apply(event)?;
            }
        }
        Ok(())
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
        let (ledger, running) = (&mut self.ledger, started(&mut self.running, self.refused)?);
        running.advance(ledger, at)?;
        let index = self.named_lines.holding(&running.subs, running.state.today, line)?;
        std::mem::swap(&mut ledger.coverage, &mut self.rating_coverage);
        let rated = rate_usage(&running.state, &mut running.subs[index], ledger, line, usage, app);
        std::mem::swap(&mut ledger.coverage, &mut self.rating_coverage);
        rated
    }

    /// To be called just after `rate`, for the same record. `None` if earlier usage has no such bound.
    pub fn cost_if_spent(
        &mut self,
        at: Moment,
        line: Option<&str>,
        usage: &Usage,
        _app: Option<&str>,
    ) -> Option<SpentCost> {
        let running = self.running.as_mut()?;
        let index = self.named_lines.holding(&running.subs, at.day(), line).ok()?;
        let sub = &mut running.subs[index];
        let line = line.map_or(Some(sub.holder), |id| sub.find_line(id))?;
        cost_if_spent(&running.state, sub, &mut self.discarded, line, usage)
    }

    /// The ids of the terms that have been applied before their edition took effect.
    pub fn before_edition(&self) -> &[String] {
        &self.ledger.before_edition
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
        if self.running.as_mut().is_none_or(|running| running.advance(&mut self.ledger, at).is_err()) {
            return Vec::new();
        }
        self.ledger.explains = true;
        let _ = self.rate(at, line, usage, app);
        self.ledger.workings.drain(..).map(|working| working.text).collect()
    }

    /// Its subscriptions as they stand when a day begins. What falls due at 00:00 is still to come.
    pub(super) fn openings(mut self, day: Day) -> Billing<Vec<Event>> {
        if self.running.is_none() && !self.refused {
            return Ok(Vec::new());
        }
        let running = started(&mut self.running, self.refused)?;
        let start = running.state.market.zone.start_of(day);
        running.catch_up(&mut self.ledger, day, start.unix() - 1)?;
        (running.state.now, running.state.today) = (start, day);
        start_own_subscriptions(&running.state, &mut running.subs, &mut self.ledger);
        Ok(running.subs.iter().map(|sub| opening_event(&running.state, sub, &self.ledger)).collect())
    }

    /// Bills every period through the history's `until`.
    pub fn finish(self) -> Billing<Billed> {
        let Account { settings, mut ledger, .. } = self;
        let mut bills = Vec::new();
        if let Some(mut running) = self.running {
            running.close_all(&mut ledger)?;
            bills = running.bills;
            if running.subs.len() == 1 {
                bills.iter_mut().flat_map(|bill| &mut bill.lines).flatten().for_each(|line| line.line = None);
            }
        } else if !self.refused {
            return Err(BillingError::senseless("the history has no `activate` event"));
        }
        let first_day =
            settings.from.map_or(Day::EARLIEST, |from| settings.cycle.period_of(from).first_day());
        let billed_days = first_day..=settings.cycle.period_of(settings.until).last_day();
        ledger.notices.retain(|notice| billed_days.contains(&notice.at.day()));
        ledger.coverage.merge(&self.rating_coverage);
        let outcome = Outcome {
            account: settings.account,
            bills,
            decisions: Some(self.decisions),
            notices: Some(ledger.notices),
            illustrative_prices: self.catalog.is_illustrative_for(&ledger.coverage, &Default::default()),
        };
        Ok(Billed {
            outcome,
            coverage: *ledger.coverage,
            choice_count: ledger.choice_count,
            workings: ledger.workings,
            before_edition: ledger.before_edition,
            passed_over: self.passed_over,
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

    fn take_event(&mut self, event: &Event) -> Billing<()> {
        self.keep_order(event.at)?;
        if self.refused {
            return Ok(());
        }
        let mut answer = self.answer(event);
        if answer.as_ref().is_err_and(|error| error.is_outside_contract) && self.was_turned_away(event) {
            self.passed_over.push(self.events_seen - 1);
            answer = Ok(event
                .is_decided()
                .then_some(Answer { verdict: Err(Halt::Refused(None)), general_rule: None }));
        }
        if self.running.take_if(|running| running.subs.is_empty()).is_some() {
            self.refused = matches!(answer, Ok(Some(Answer { verdict: Err(Halt::Refused(_)), .. })));
        }
        let Some(Answer { verdict, general_rule }) = answer? else { return Ok(()) };
        let (accepted, rule) = match verdict {
            Ok(rule) => (true, rule),
            Err(Halt::Refused(rule)) => (false, rule),
            Err(Halt::Error(error)) => return Err(error),
        };
        if let Some(lines) = self.turned_away.as_mut().filter(|_| !accepted) {
            lines.extend(event.lines_brought().map(str::to_owned));
        }
        let event = event.id.clone().unwrap_or_else(|| self.events_seen.to_string());
        self.ledger.coverage.see(rule, crate::domain::Effect::Decided);
        let device_price = self.ledger.device_price.take();
        self.decisions.push(Decision { event, accepted, rule: rule.or(general_rule), device_price });
        Ok(())
    }

    fn was_turned_away(&self, event: &Event) -> bool {
        let mut subs = self.running.iter().flat_map(|running| &running.subs);
        event.line.as_ref().is_some_and(|id| {
            self.turned_away.as_ref().is_some_and(|lines| lines.contains(id))
                && subs.all(|sub| sub.find_line(id).is_none())
        })
    }

    fn answer(&mut self, event: &Event) -> Billing<Option<Answer>> {
        let (ledger, plan) = (&mut self.ledger, event.action.starting_plan());
        if let (Some(plan), None) = (plan, &self.running) {
            let market = self.catalog.plan(plan).map_err(BillingError::senseless)?.market;
            let state = AccountState::new(self.catalog, market, &self.settings, event.at);
            self.running = Some(Running::new(state, ledger));
        }
        let running = started(&mut self.running, self.refused)?;
        running.advance(ledger, event.at)?;
        if let Some(plan) = plan {
            return start_subscription(running, ledger, event, plan);
        }
        if event.action == Action::Pay {
            running.pay();
            return Ok(None);
        }
        let index = self.named_lines.addressed(&running.subs, event)?;
        let Action::Usage(UsageEvent { usage, app }) = &event.action else {
            return put_request(running, ledger, event, index);
        };
        let (account, sub) = (&running.state, &mut running.subs[index]);
        let rated =
            rate_usage(account, sub, ledger, event.line.as_deref(), usage, app.as_deref()).map(|_| None);
        if rated.as_ref().is_err_and(|error| error.is_for_another_bill) {
            return Ok(None);
        }
        let (period, _) = account.bill_of(usage);
        if account.from > Some(period.last_day()) { account.if_billed(rated) } else { rated }
    }
}

#[inline(always)]
fn started<'a, 'c>(running: &'a mut Option<Running<'c>>, refused: bool) -> Billing<&'a mut Running<'c>> {
    running.as_mut().ok_or_else(|| {
        BillingError::outside_contract(match refused {
            true => "the account's activation was refused",
            false => "nothing can happen before `activate`",
        })
    })
}
