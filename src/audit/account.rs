//! One account's inputs → the history and the periods that it is judged on.

use std::collections::BTreeSet;

use super::Audit;
use super::documents::{CycleBasis, Documents};
use super::evidence::{AccountEvidence, Links, Source};
use super::inputs::AccountInputs;
use super::listed::Pairs;
use super::snapshot::{self, Doubt, Placed, Snapshot};
use super::store::Records;
use super::timeline::{Timeline, lines_of};
use crate::domain::{
    Action, Activation, Day, Event, HeldCommitment, HeldLine, History, InputError, Location, Opening, Period,
    RuleId,
};
use crate::engine::{self, Account, Options};
use crate::spec::Tariff;

const OUTSIDE: &str = "they lie outside the audited days";
pub const LACKS_FACT: &str =
    "their prices go by a first day of service, or a rate of inflation, that is not given";
pub const NO_CONTRACT: &str = "no history or subscription was given for their account";

/// An account, ready to be judged.
pub struct AuditedAccount<'a> {
    pub inputs: &'a AccountInputs,
    pub timeline: Timeline<'a>,
    /// The plan that its history starts on.
    pub signed: Tariff<'a>,
    /// Where each event of its history stands. Empty if `--plan` stands in for a history.
    pub places: Vec<Location>,
    pub evidence: AccountEvidence<'a>,
    /// Why what lies outside the audited periods is not compared.
    pub left_out: &'static str,
    /// Each change of plan that a log shows: its first day, the old plan and the new one.
    pub moves: Vec<(Day, String, String)>,
    pub mistimed_changes: Vec<Location>,
    /// The rule under which the reference refuses its activation, if it does.
    pub refusal: Option<Option<RuleId>>,
}

/// An account that can be judged, or the reason why nothing of it can.
pub type Prepared<'a> = Result<AuditedAccount<'a>, &'static str>;

/// What the source of an account's contract contributes.
struct Contract {
    events: Vec<Placed<Event>>,
    source: Source,
    span: (Period, Period),
    service: (Day, Day),
    left_out: &'static str,
    moves: Vec<(Day, String, String)>,
    mistimed_changes: Vec<Location>,
}

impl AuditedAccount<'_> {
    pub fn name(&self) -> &str {
        &self.inputs.name
    }

    pub fn history(&self) -> &History {
        &self.timeline.history
    }

    pub fn documents(&self) -> &Documents {
        &self.inputs.documents
    }

    /// Each plan that its contracts name.
    pub fn plans(&self) -> impl Iterator<Item = &str> {
        self.inputs.plans().chain([self.signed.plan.id.as_str()])
    }

    /// A history that names no line has one.
    pub fn line_count(&self) -> u64 {
        lines_of(self.history()).collect::<BTreeSet<_>>().len().max(1) as u64
    }

    pub fn period_of(&self, day: Day) -> Period {
        self.history().cycle.period_of(day)
    }

    /// Each change of plan that was asked for or logged: its day, the old plan and the new one.
    pub fn changes_of_plan(&self) -> Vec<(Day, String, String)> {
        let (mut changes, mut held) = (self.moves.clone(), self.signed.plan.id.as_str());
        for event in self.history().events.iter().filter(|_| self.evidence.source == Source::History) {
            if let Action::ChangePlan(change) = &event.action {
                changes.push((
                    event.at.day(),
                    std::mem::replace(&mut held, &change.plan).to_owned(),
                    change.plan.clone(),
                ));
            }
        }
        changes
    }

    pub fn error(&self, location: Option<Location>, cause: &str) -> InputError {
        let location = location.or_else(|| self.places.first().cloned());
        InputError { location, cause: format!("account `{}`: {cause}", self.name()) }
    }
}

impl Audit<'_> {
    /// `doubt` takes further days off a snapshot.
    pub(super) fn prepare<'a>(
        &'a self,
        inputs: &'a AccountInputs,
        records: &'a Records<'a>,
        doubt: Option<Doubt>,
    ) -> Result<Prepared<'a>, InputError> {
        let documents = &inputs.documents;
        let contract = match documents.cycle_basis {
            _ if inputs.has_bad_bills => Err("an invoice of their account could not be read"),
            CycleBasis::Irregular => Err("their account's invoices fit no one bill cycle"),
            CycleBasis::Unstated if self.has_unstated_cycles => {
                Err("their account's bill cycle is not given")
            }
            _ if inputs.has_history() => self.of_history(inputs, records),
            _ if !inputs.subscriptions.is_empty() => self.of_snapshot(inputs, doubt),
            _ => match (inputs.events.first(), self.request.plan) {
                (Some((_, place)), _) => {
                    let cause =
                        format!("account `{}`: its events have no `activate` or `opening`", inputs.name);
                    return Err(InputError { location: Some(place.clone()), cause });
                }
                (None, Some(plan)) => self.of_plan(inputs, records, plan),
                (None, None) => Err(NO_CONTRACT),
            },
        };
        match contract {
            Ok(contract) => {
                self.audited(inputs, records, contract).map(|audited| self.if_it_can_be_billed(audited))
            }
            Err(reason) => Ok(Err(reason)),
        }
    }

    fn audited<'a>(
        &'a self,
        inputs: &'a AccountInputs,
        records: &'a Records<'a>,
        contract: Contract,
    ) -> Result<AuditedAccount<'a>, InputError> {
        let Contract { events, source, span, service, left_out, moves, mistimed_changes } = contract;
        let (documents, cycle) = (&inputs.documents, inputs.documents.cycle);
        let (events, mut places): (Vec<Event>, Vec<Location>) = events.into_iter().unzip();
        let held = events.iter().filter_map(|event| event.action.new_plan());
        if let Some(error) =
            held.filter(|plan| self.catalog.plan(plan).is_err()).find_map(|plan| inputs.unknown_plan(plan))
        {
            return Err(error);
        }
        places.retain(|_| source != Source::Plan);
        let last_event = events.last().map_or(Day::EARLIEST, |event| event.at.day());
        let listed_until = cycle.period_of(inputs.until.unwrap_or(last_event)).last_day();
        let mut history = inputs.history(inputs.until.unwrap_or(last_event.max(span.1.last_day())), events);
        history.from = history.from.max(Some(span.0.first_day()));
        let signed =
            self.catalog.plan(history.signed_plan().unwrap_or_default()).map_err(|cause| InputError {
                location: places.first().cloned(),
                cause: format!("account `{}`: {cause}", inputs.name),
            })?;
        let shown_from = self.own_span(inputs, records, Some(signed)).map(|(first, _)| first.first_day());
        let is_extract = documents.decisions.is_none() && inputs.from.is_none();
        let refusal = self.open_old_contracts(&mut history, shown_from.filter(|_| is_extract));
        let pairs = Pairs::of(&history, records)?;
        let mut evidence = self.evidence.of_account(source, service, span);
        evidence.is_whole_outcome = documents.decisions.is_some()
            && evidence.source == Source::History
            && self.evidence.may_hold_whole_outcomes();
        evidence.billed_until = inputs.until.map(|until| cycle.period_of(until));

        evidence.listed = pairs.kinds_listed();
        let rows = matches!(evidence.source, Source::Snapshot(_)).then_some(&inputs.subscriptions[..]);
        let days = (span.0.first_day(), span.1.last_day());
        let mut timeline = Timeline::new(history, records, pairs, signed.market, (days, listed_until), rows)?;
        let lacks_records = |number| timeline.lacks_records_of(number, signed.market);
        evidence.has_bills = documents.count > 0;
        evidence.has_records = records.count() > 0 && !documents.numbers_with_usage().any(lacks_records);
        let plans = inputs.plans().filter_map(|plan| self.catalog.plan(plan).ok()).chain([signed]);
        let plans = Vec::from_iter(plans.filter(Tariff::has_general_parts));
        evidence.links = Links::of(plans.iter().copied(), &timeline.history);
        evidence.has_plan_charges = plans.iter().any(|tariff| tariff.plan.counts_periods());
        evidence.settle_rollover();
        timeline.history.usage_from = evidence.usage_from;
        Ok(AuditedAccount {
            inputs,
            timeline,
            signed,
            places,
            evidence,
            left_out,
            moves,
            mistimed_changes,
            refusal,
        })
    }

    /// Some fees go by the day on which the contract began, or by inflation. Records alone need no fees.
    fn if_it_can_be_billed<'a>(&self, mut audited: AuditedAccount<'a>) -> Prepared<'a> {
        let is_dated = |tariff: Tariff| tariff.plan.counts_periods() || !tariff.terms.rises.is_empty();
        let goes_by_dates = audited.plans().filter_map(|plan| self.catalog.plan(plan).ok()).any(is_dated);
        if goes_by_dates
            && engine::bill(self.catalog, audited.history(), Options::default())
                .is_err_and(|error| error.lacks_fact)
        {
            if !self.request.bills.is_empty() {
                return Err(LACKS_FACT);
            }
            audited.timeline.history.from = Some(Day::LATEST);
        }
        Ok(audited)
    }

    /// The periods of an account's own bills and records, as far as the price list and the flags go.
    fn own_span(
        &self,
        inputs: &AccountInputs,
        records: &Records,
        plan: Option<Tariff>,
    ) -> Option<(Period, Period)> {
        let (cycle, zone) = (inputs.documents.cycle, &plan?.market.zone);
        let used = records
            .span()
            .map(|(first, last)| [first, last].map(|unix| cycle.period_of(zone.at(unix).day())));
        let mut periods = inputs.documents.periods();
        periods.extend(used.into_iter().flatten());
        let (mut first, last) = (*periods.iter().min()?, *periods.iter().max()?);
        let has_price = |day| plan.is_some_and(|plan| plan.price_start(plan.value_price(), day).is_some());
        let bulk = self.evidence.bulk(cycle).map_or(first, |bulk| bulk.0);
        while first < bulk && !has_price(first.first_day()) && has_price(bulk.last_day()) {
            first = first.next();
        }
        Some((first, last))
    }

    fn within_flags(&self, (first, last): (Period, Period)) -> Result<(Period, Period), &'static str> {
        let period_of = |day| first.cycle().period_of(day);
        let first = self.evidence.from.map_or(first, |from| first.max(period_of(from)));
        let last = self.evidence.until.map_or(last, |until| last.min(period_of(until)));
        if first <= last { Ok((first, last)) } else { Err(OUTSIDE) }
    }

    fn of_history(&self, inputs: &AccountInputs, records: &Records) -> Result<Contract, &'static str> {
        let (cycle, events) = (inputs.documents.cycle, &inputs.events);
        let period_of = |(event, _): &Placed<Event>| cycle.period_of(event.at.day());
        let plan = inputs.plans().next().and_then(|plan| self.catalog.plan(plan).ok());
        // What a system has decided, and usage that the history lists, may lie anywhere in it.
        let is_all_due =
            inputs.documents.decisions.is_some() || events.iter().any(|(event, _)| event.usage().is_some());
        let whole = events
            .first()
            .zip(events.last())
            .filter(|_| is_all_due)
            .map(|(first, last)| (period_of(first), period_of(last)));
        let stated = inputs.until.map(|until| (cycle.period_of(until), cycle.period_of(until)));
        let spans = [self.evidence.bulk(cycle), self.own_span(inputs, records, plan), whole, stated];
        let span = spans.into_iter().flatten().reduce(|one, other| (one.0.min(other.0), one.1.max(other.1)));
        let (mut first, last) = self.within_flags(span.ok_or(OUTSIDE)?)?;
        let opened =
            events.first().filter(|(event, _)| matches!(event.action, Action::Opening(_))).map(period_of);
        first = [Some(first), inputs.from.map(|from| cycle.period_of(from)), opened]
            .into_iter()
            .flatten()
            .max()
            .unwrap_or(first);
        Ok(Contract::new(events.clone(), Source::History, (first, last), inputs.service()))
    }

    fn of_snapshot(&self, inputs: &AccountInputs, doubt: Option<Doubt>) -> Result<Contract, &'static str> {
        if inputs.shares_a_family {
            return Err("their family has lines in more than one account");
        }
        let (documents, mut service) = (&inputs.documents, inputs.service());
        let (billed, market) = (documents.periods(), inputs.market(self.catalog).unwrap_or(self.market));
        let own = billed.first().zip(billed.last()).map(|(&first, &last)| (first, last));
        let mut span = self.evidence.bulk(documents.cycle).or(own).ok_or(OUTSIDE)?;
        // Nothing can have changed after the end.
        if let Some(&last) = billed.last().filter(|_| service.1 <= span.1.last_day()) {
            span.1 = span.1.max(last);
        }
        // Nor before the start.
        if let Some(&first) = billed.first().filter(|_| service.0 >= span.0.first_day()) {
            span.0 = span.0.min(first);
        }
        let mut span = self.within_flags(span)?;
        let snapshot =
            Snapshot::of(self.catalog, market, documents.cycle, &inputs.subscriptions, &inputs.changes);
        let reasons = snapshot.doubts.iter().chain(&doubt).filter_map(|doubt| doubt.narrow(&mut span));
        let left_out = reasons.fold(OUTSIDE, |_, reason| reason);
        if span.0 > span.1 {
            return Err(left_out);
        }
        let (mut events, mut unknowns) = snapshot.events(span);
        if events.is_empty() {
            return Err("their account had ended before, on a plan that is not known");
        }
        if service.0 == Day::EARLIEST {
            service.0 = billed.first().map_or(service.0, |first| first.first_day());
            billed.first().into_iter().for_each(|&first| snapshot::note_unknown_start(&mut unknowns, first));
        }
        // Events beside a snapshot add what it lacks, such as an option.
        let opened = events.first().map(|(event, _)| event.at);
        events.extend(inputs.events.iter().filter(|(event, _)| Some(event.at) >= opened).cloned());
        events.sort_by_key(|(event, _)| event.at);
        let (moves, contract) =
            (snapshot.moves(), Contract::new(events, Source::Snapshot(unknowns), span, service));
        Ok(Contract { left_out, moves, mistimed_changes: snapshot.mistimed_changes, ..contract })
    }

    /// On the plan from before the first period in which the account shows.
    fn of_plan(
        &self,
        inputs: &AccountInputs,
        records: &Records,
        plan: Tariff,
    ) -> Result<Contract, &'static str> {
        let span = self.within_flags(self.own_span(inputs, records, Some(plan)).ok_or(OUTSIDE)?)?;
        let opening = Opening { plan: plan.plan.id.clone(), ..Opening::default() };
        let start =
            Event::new(plan.market.zone.start_of(span.0.first_day()), Action::Opening(Box::new(opening)));
        let nowhere = Location { file: String::new(), line: None };
        Ok(Contract::new(vec![(start, nowhere)], Source::Plan, span, (Day::EARLIEST, Day::LATEST)))
    }

    /// A contract from before the account's first bill or record is taken as it stands, whether or not
    /// the terms would let it be signed. Gives the rule that refuses a later first one.
    fn open_old_contracts(&self, history: &mut History, shown_from: Option<Day>) -> Option<Option<RuleId>> {
        let mut refusal = None;
        for at in 0..history.events.len() {
            let event = &history.events[at];
            let Action::Activate(activation) = &event.action else { continue };
            let mut account = Account::new(self.catalog, history, Options::default());
            if account.apply(event).is_err() || !account.is_refused() {
                continue;
            }
            if Some(event.at.day()) < shown_from {
                history.events[at].action = Action::Opening(Box::new(as_opening(activation, event.at.day())));
            } else if at == 0 {
                let billed =
                    engine::bill(self.catalog, &history.with_events(vec![event.clone()]), Options::default());
                refusal = Some(billed.ok().and_then(|billed| billed.outcome.decisions?.first()?.rule));
            }
        }
        refusal
    }
}

impl Contract {
    fn new(
        events: Vec<Placed<Event>>,
        source: Source,
        span: (Period, Period),
        service: (Day, Day),
    ) -> Contract {
        Contract {
            events,
            source,
            span,
            service,
            left_out: OUTSIDE,
            moves: Vec::new(),
            mistimed_changes: Vec::new(),
        }
    }
}

fn as_opening(activation: &Activation, day: Day) -> Opening {
    let (since, offer) = (Some(day), &activation.offer);
    let member = |line: &String| HeldLine { line: line.clone(), since, ..HeldLine::default() };
    let until = day.plus_months(offer.commitment_months).plus_days(-1);
    Opening {
        plan: activation.plan.clone(),
        since,
        members: Some(activation.members.iter().map(member).collect()),
        commitment: (offer.commitment_months > 0).then_some(HeldCommitment {
            from: since,
            until,
            discount: offer.discount,
            ..HeldCommitment::default()
        }),
        business: activation.business,
        existing_customer: activation.existing_customer,
        ..Opening::default()
    }
}
