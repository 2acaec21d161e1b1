//! Cuts an account with several subscriptions into a history and an outcome for each.

mod moves;
mod plans;
mod split;

use super::facts::own_plan;
use crate::domain::{Action, DEFAULT_LINE, Day, Event, History, Outcome};
use crate::spec::Catalog;
use crate::spec::{DepartedLineBill, Tariff};
use moves::Move;

/// One subscription, as if it were a whole account.
pub struct Part {
    pub holder: String,
    pub history: History,
    pub outcome: Outcome,
}

/// The time for which a subscription has a line.
struct Holding<'a> {
    line: &'a str,
    subscription: usize,
    from: Day,
    until: Option<Day>,
    /// The last day on which one of the subscription's late records arrived.
    posted: Option<Day>,
    prepaid: bool,
    /// The line has ended its own contract.
    has_exited: bool,
}

pub struct Subscriptions<'a> {
    catalog: &'a Catalog,
    history: &'a History,
    has_ended: Vec<bool>,
    holders: Vec<&'a str>,
    /// The first subscription that takes any line that turns up, or else the first of all.
    of_unknown_lines: Option<usize>,
    holdings: Vec<Holding<'a>>,
    /// The lines that refused requests would have brought, each with its subscription.
    turned_away: Vec<(&'a str, usize)>,
    /// The subscription of each event. `None` is all of them.
    owners: Vec<Option<usize>>,
    /// The plan of each, and the one before its latest change.
    plans: Vec<Option<Tariff<'a>>>,
    plans_before: Vec<Option<Tariff<'a>>>,
    /// The line that leads each now.
    leads: Vec<&'a str>,
    /// Whether each may bill, after its end, for lines that left it for a plan that is not named.
    has_lines_gone_on: Vec<bool>,
    /// Changes of plan that wait, each with its subscription and the old plan's last day.
    waiting: Vec<(usize, Day, Option<Tariff<'a>>)>,
    moves: Vec<Move<'a>>,
    /// The lines that have left for a named plan today, each with its group.
    leaving: Vec<(&'a str, usize, Day, Tariff<'a>)>,
}

impl<'a> Subscriptions<'a> {
    /// `None` if there is only one.
    pub fn of(catalog: &'a Catalog, history: &'a History, outcome: &Outcome) -> Option<Self> {
        let starts = |event: &&Event| match &event.action {
            Action::RemoveMember(leaving) => leaving.plan.is_some(),
            other => other.starting_plan().is_some(),
        };
        history.events.iter().filter(starts).nth(1)?;
        let (has_ended, turned_away, holders, of_unknown_lines, holdings, owners) = Default::default();
        let mut all = Subscriptions {
            catalog,
            history,
            has_ended,
            turned_away,
            holders,
            of_unknown_lines,
            holdings,
            owners,
            plans: Vec::new(),
            plans_before: Vec::new(),
            leads: Vec::new(),
            has_lines_gone_on: Vec::new(),
            waiting: Vec::new(),
            moves: Vec::new(),
            leaving: Vec::new(),
        };
        for (index, event) in history.events.iter().enumerate() {
            let decision =
                || outcome.decisions.iter().flatten().find(|it| it.event == history.event_id(index));
            let accepted = match event.is_decided() {
                true => decision().map(|it| it.accepted),
                false => Some(true),
            };
            if all.holders.is_empty()
                && event.action.starting_plan().is_some()
                && !accepted.unwrap_or(!outcome.bills.is_empty())
            {
                // Nothing follows a refused first activation.
                return None;
            }
            all.make_waiting_changes(event.at.day());
            all.start_own_subscriptions(event.at.day());
            let owner = all.follow(event, accepted);
            all.owners.push(owner);
        }
        let last_day = history.cycle.period_of(history.until).last_day();
        all.make_waiting_changes(last_day);
        all.start_own_subscriptions(last_day);
        (all.holders.len() > 1).then_some(all)
    }

    /// Notes what an event does to the lines, and says whose it is.
    fn follow(&mut self, event: &'a Event, accepted: Option<bool>) -> Option<usize> {
        let (day, line) = (event.at.day(), event.line.as_deref());
        // Once the first subscription has ended, the default line is whoever has its number.
        let number = line.or(self.leads.first().copied().filter(|_| self.has_ended[0]));
        let latest = self.holdings.iter().rposition(|it| Some(it.line) == number);
        let turned_away = self.turned_away.iter().rfind(|it| Some(it.0) == line).map(|it| it.1);
        let in_service = latest.filter(|&place| self.holdings[place].until.is_none_or(|until| day <= until));
        let subscription = |place: Option<usize>| place.map(|place| self.holdings[place].subscription);
        let is_new =
            self.holders.is_empty() || (line.is_some() && (in_service.is_none() || accepted != Some(false)));
        let owner = match &event.action {
            Action::Pay
            | Action::IndexPrices { .. }
            | Action::CancelDirectDebit
            | Action::StartDirectDebit => return None,
            Action::Activate(_) | Action::Opening(_) if is_new => self.holders.len(),
            Action::AddMember(joining) => {
                let named = self.holdings.iter().rposition(|it| Some(it.line) == joining.group_of.as_deref());
                subscription(named)
                    .or(self
                        .turned_away
                        .iter()
                        .rfind(|it| Some(it.0) == joining.group_of.as_deref())
                        .map(|it| it.1))
                    .or((0..self.holders.len()).find(|&it| self.takes_members(it)))
                    .unwrap_or(0)
            }
            _ if line.is_none()
                && in_service.is_none()
                && latest.is_some_and(|place| self.holdings[place].has_exited) =>
            {
                0
            }
            _ => subscription(latest).or(turned_away).or(line.and(self.of_unknown_lines)).unwrap_or(0),
        };
        let mut joining: Vec<&str> = Vec::new();
        if owner == self.holders.len() {
            self.add_subscription(line.unwrap_or(DEFAULT_LINE));
            joining.push(self.holders[owner]);
        }
        let plan = event.action.new_plan();
        if accepted != Some(false)
            && let Some(plan) = plan
        {
            self.ask_for(owner, self.catalog.plan(plan).ok(), event);
        }
        let line_meant = line.unwrap_or(self.leads.get(owner).copied().unwrap_or(DEFAULT_LINE));
        match &event.action {
            _ if accepted == Some(false) => {
                self.turned_away.extend(event.lines_brought().map(|line| (line, owner)));
                return Some(owner);
            }
            Action::Activate(activation) if is_new => {
                joining.extend(activation.members.iter().map(String::as_str));
                self.of_unknown_lines = self.of_unknown_lines.or(activation.assumed.then_some(owner));
            }
            Action::Opening(opening) if is_new => {
                joining.extend(opening.members.iter().flatten().map(|member| member.line.as_str()));
                self.of_unknown_lines = self.of_unknown_lines.or(opening.members.is_none().then_some(owner));
            }
            Action::ChangePlan(change) => {
                joining.extend(change.members.iter().map(String::as_str));
            }
            Action::AddMember(_) => joining.extend(line),
            Action::RemoveMember(leaving) => {
                let is_its = |it: &Holding<'_>| it.line == line_meant && it.subscription == owner;
                let is_postpaid =
                    self.holdings.iter().any(|it| is_its(it) && it.until.is_none() && !it.prepaid);
                let stays = self.plans[owner]
                    .is_some_and(|it| it.readings.departed_line_bill == DepartedLineBill::SameAccount);
                let own =
                    own_plan(self.catalog, leaving).filter(|_| is_postpaid && stays && !event.carried_out);
                self.has_lines_gone_on[owner] |= is_postpaid && own.is_none();
                self.leaving.extend(own.map(|plan| (line_meant, owner, day, plan)));
                if accepted.is_some() {
                    self.end(day, is_its);
                    let remaining_plan =
                        leaving.remaining_plan.as_ref().and_then(|plan| self.catalog.plan(plan).ok());
                    if event.carried_out && remaining_plan.is_some() {
                        self.plans[owner] = remaining_plan;
                    }
                    let has_lines = self
                        .holdings
                        .iter()
                        .any(|it| it.subscription == owner && it.until.is_none() && !it.prepaid);
                    self.has_ended[owner] |= event.carried_out && !has_lines;
                    let has_ended = is_postpaid
                        && !event.carried_out
                        && self.dissolve_if_too_few(owner, day, remaining_plan);
                    if line_meant == self.leads[owner] && !has_ended {
                        let own = self.holdings.iter().filter(|it| it.subscription == owner && !it.prepaid);
                        let heir = own
                            .clone()
                            .find(|first| own.clone().any(|it| it.line == first.line && it.until.is_none()));
                        let is_heir = |id: &&str| {
                            self.holdings.iter().any(|it| it.line == *id && it.until.is_none() && !it.prepaid)
                        };
                        self.leads[owner] = leaving
                            .new_lead
                            .as_deref()
                            .filter(is_heir)
                            .or(heir.map(|it| it.line))
                            .unwrap_or(line_meant);
                    }
                }
            }
            Action::Withdraw if accepted.is_some() => {
                self.waiting.retain(|it| it.0 != owner);
                self.plans[owner] = self.plans_before[owner];
            }
            Action::EarlyUpgrade { plan, .. } if accepted.is_some() => {
                self.waiting.retain(|it| it.0 != owner);
                let plan = plan.as_ref().and_then(|plan| self.catalog.plan(plan).ok());
                self.plans_before[owner] = self.plans[owner];
                self.waiting.extend(
                    plan.map(|plan| (owner, self.history.cycle.period_of(day).last_day(), Some(plan))),
                );
            }
            Action::JoinGroup { .. } if accepted.is_some() => {
                self.has_ended[owner] = true;
                self.end(self.history.cycle.period_of(day).last_day(), |it| it.subscription == owner);
                self.waiting.retain(|it| it.0 != owner);
                self.has_lines_gone_on[owner] = true;
            }
            Action::Terminate { .. } => {
                self.leaving.retain(|it| it.0 != line_meant);
                self.holdings
                    .iter_mut()
                    .filter(|it| it.line == line_meant)
                    .for_each(|it| it.has_exited = true);
                let is_whole = line_meant == self.leads[owner];
                let was_member = self.holdings.iter().any(|it| it.line == line_meant && it.until.is_none());
                self.end(day, |it| it.subscription == owner && (is_whole || it.line == line_meant));
                if is_whole {
                    self.waiting.retain(|it| it.0 != owner);
                    self.has_ended[owner] = true;
                } else if was_member {
                    self.dissolve_if_too_few(owner, day, None);
                }
            }
            Action::Usage(record) => {
                for holding in self.holdings.iter_mut().filter(|it| it.subscription == owner) {
                    holding.posted = holding.posted.max(record.usage.posted);
                }
            }
            _ => {}
        }
        let prepaid = matches!(&event.action, Action::AddMember(it) if it.prepaid);
        for line in joining {
            self.note_arrival(line, owner, event);
            // Without a decision, whoever had the line may still have it.
            self.end(day, |it| it.line == line && accepted.is_some());
            self.holdings.push(Holding {
                line,
                subscription: owner,
                from: day,
                until: None,
                posted: None,
                prepaid,
                has_exited: false,
            });
        }
        Some(owner)
    }

    fn add_subscription(&mut self, holder: &'a str) {
        self.holders.push(holder);
        self.leads.push(holder);
        self.has_ended.push(false);
        self.plans.push(None);
        self.plans_before.push(None);
        self.has_lines_gone_on.push(false);
    }

    fn end(&mut self, day: Day, ends: impl Fn(&Holding<'_>) -> bool) {
        for holding in self.holdings.iter_mut().filter(|it| ends(it)) {
            holding.until.get_or_insert(day);
        }
    }
}
