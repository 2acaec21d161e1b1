//! Cuts an account with several subscriptions into a history and an outcome for each.

use crate::domain::{
    Action, Bill, BillLine, DEFAULT_LINE, Day, Event, History, Notice, Outcome, Period, PrepaidStatement,
};
use crate::spec::Catalog;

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
}

pub struct Subscriptions<'a> {
    catalog: &'a Catalog,
    history: &'a History,
    /// Whether each is running on a plan that takes members.
    is_group: Vec<bool>,
    holders: Vec<&'a str>,
    /// The first subscription that takes any line that turns up, or else the first of all.
    of_unknown_lines: Option<usize>,
    holdings: Vec<Holding<'a>>,
    /// The lines that refused requests would have brought, each with its subscription.
    turned_away: Vec<(&'a str, usize)>,
    has_first_ended: bool,
    /// The subscription of each event. `None` is all of them.
    owners: Vec<Option<usize>>,
}

impl<'a> Subscriptions<'a> {
    /// `None` if there is only one.
    pub fn of(catalog: &'a Catalog, history: &'a History, outcome: &Outcome) -> Option<Self> {
        history.events.iter().filter(|event| event.action.starting_plan().is_some()).nth(1)?;
        let (is_group, turned_away, has_first_ended, holders, of_unknown_lines, holdings, owners) =
            Default::default();
        let mut all = Subscriptions {
            catalog,
            history,
            is_group,
            turned_away,
            has_first_ended,
            holders,
            of_unknown_lines,
            holdings,
            owners,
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
            let owner = all.follow(event, accepted);
            all.owners.push(owner);
        }
        (all.holders.len() > 1).then_some(all)
    }

    /// Notes what an event does to the lines, and says whose it is.
    fn follow(&mut self, event: &'a Event, accepted: Option<bool>) -> Option<usize> {
        let (day, line) = (event.at.day(), event.line.as_deref());
        // Once the first subscription has ended, the default line is whoever has its number.
        let number = line.or(self.holders.first().copied().filter(|_| self.has_first_ended));
        let latest = self.holdings.iter().rposition(|it| Some(it.line) == number);
        let turned_away = self.turned_away.iter().rfind(|it| Some(it.0) == line).map(|it| it.1);
        let in_service = latest.filter(|&place| self.holdings[place].until.is_none_or(|until| day <= until));
        let subscription = |place: Option<usize>| place.map(|place| self.holdings[place].subscription);
        let is_new =
            self.holders.is_empty() || (line.is_some() && (in_service.is_none() || accepted != Some(false)));
        let owner = match &event.action {
            Action::Pay | Action::IndexPrices { .. } => return None,
            Action::Activate(_) | Action::Opening(_) if is_new => self.holders.len(),
            Action::AddMember(joining) => {
                let named = self.holdings.iter().rposition(|it| Some(it.line) == joining.group_of.as_deref());
                subscription(named)
                    .or(self
                        .turned_away
                        .iter()
                        .rfind(|it| Some(it.0) == joining.group_of.as_deref())
                        .map(|it| it.1))
                    .or(self.is_group.iter().position(|&is_group| is_group))
                    .unwrap_or(0)
            }
            _ => subscription(latest).or(turned_away).or(line.and(self.of_unknown_lines)).unwrap_or(0),
        };
        let mut joining: Vec<&str> = Vec::new();
        if owner == self.holders.len() {
            self.holders.push(line.unwrap_or(DEFAULT_LINE));
            self.is_group.push(false);
            joining.push(self.holders[owner]);
        }
        let plan = match &event.action {
            Action::ChangePlan(change) => Some(change.plan.as_str()),
            other => other.starting_plan(),
        };
        if accepted != Some(false) && (plan.is_some() || matches!(event.action, Action::Terminate { .. })) {
            let tariff = plan.and_then(|plan| self.catalog.plan(plan).ok());
            self.is_group[owner] = tariff.is_some_and(|tariff| tariff.terms.group.is_some());
        }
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
            Action::ChangePlan(change) => joining.extend(change.members.iter().map(String::as_str)),
            Action::AddMember(_) => joining.extend(line),
            Action::RemoveMember(_) if accepted.is_some() => self.end(day, |it| Some(it.line) == line),
            Action::Terminate { .. } => {
                self.has_first_ended |= owner == 0;
                self.end(day, |it| it.subscription == owner);
            }
            Action::Usage(record) => {
                for holding in self.holdings.iter_mut().filter(|it| it.subscription == owner) {
                    holding.posted = holding.posted.max(record.usage.posted);
                }
            }
            _ => {}
        }
        for line in joining {
            // Without a decision, whoever had the line may still have it.
            self.end(day, |it| it.line == line && accepted.is_some());
            self.holdings.push(Holding { line, subscription: owner, from: day, until: None, posted: None });
        }
        Some(owner)
    }

    fn end(&mut self, day: Day, ends: impl Fn(&Holding<'_>) -> bool) {
        for holding in self.holdings.iter_mut().filter(|it| ends(it)) {
            holding.until.get_or_insert(day);
        }
    }

    /// The subscriptions that an entry of a period, for this line or for none, may belong to.
    fn claimants(&self, line: Option<&str>, period: Period) -> Vec<usize> {
        let is_open = |it: &&Holding<'_>| {
            it.from <= period.last_day()
                && it.until.is_none_or(|until| it.posted.unwrap_or(until).max(until) >= period.first_day())
        };
        let open = self.holdings.iter().filter(is_open);
        let is_named = open.clone().any(|it| Some(it.line) == line);
        let mut all =
            Vec::from_iter(open.filter(|it| !is_named || Some(it.line) == line).map(|it| it.subscription));
        all.sort_unstable();
        all.dedup();
        all
    }

    /// The parts, and the bills that some of them cannot be given.
    pub fn split<'o>(&self, outcome: &'o Outcome) -> (Vec<Part>, Vec<&'o Bill>) {
        let mut shared = vec![false; outcome.bills.len()];
        let mut part = |(own, holder): (usize, &&str)| {
            let mut bills = Vec::new();
            for (bill, is_shared) in outcome.bills.iter().zip(&mut shared) {
                let claimants = self.claimants(None, self.history.cycle.period(bill.period));
                if claimants == [own] {
                    bills.push(bill.clone());
                } else if claimants.contains(&own) {
                    let part = self.part_of(bill, own);
                    *is_shared |= part.is_none();
                    bills.extend(part);
                }
            }
            // With no charge at all, an activation without a decision counts as refused.
            if outcome.decisions.is_none() && bills.iter().all(|bill| bill.total.is_zero()) {
                bills.clear();
            }
            let notices = outcome.notices.as_ref().and_then(|notices| self.notices_of(notices, own));
            let outcome =
                Outcome { bills, notices, decisions: outcome.decisions.clone(), ..Outcome::default() };
            Part { holder: (*holder).to_owned(), history: self.history_of(own), outcome }
        };
        let parts = self.holders.iter().enumerate().map(&mut part).collect();
        (
            parts,
            outcome
                .bills
                .iter()
                .zip(shared)
                .filter_map(|(bill, is_shared)| is_shared.then_some(bill))
                .collect(),
        )
    }

    fn history_of(&self, own: usize) -> History {
        let history = self.history;
        let indices =
            (0..history.events.len()).filter(|&index| self.owners[index].is_none_or(|it| it == own));
        let named =
            |index| Event { id: Some(history.event_id(index).into_owned()), ..history.events[index].clone() };
        history.with_events(indices.map(named).collect())
    }

    /// The entries that are one subscription's. `None` if some entry may be its own or another's.
    fn own_entries<'e, T: Clone + 'e>(
        &self,
        entries: impl IntoIterator<Item = &'e T>,
        own: usize,
        place: impl Fn(&'e T) -> (Option<&'e str>, Period),
    ) -> Option<Vec<T>> {
        let mut kept = Vec::new();
        for entry in entries {
            let (line, period) = place(entry);
            match self.claimants(line, period).as_slice() {
                [only] if *only == own => kept.push(entry.clone()),
                several if several.contains(&own) => return None,
                _ => {}
            }
        }
        Some(kept)
    }

    fn part_of(&self, bill: &Bill, own: usize) -> Option<Bill> {
        let period = self.history.cycle.period(bill.period);
        let lines = bill.lines.as_ref().filter(|lines| !lines.is_empty() || bill.total.is_zero())?;
        let charged = lines.iter().filter(|line| !line.amount.is_zero());
        let lines = self.own_entries(charged, own, |it: &BillLine| (it.line.as_deref(), period))?;
        let prepaid = bill.prepaid.as_ref().and_then(|accounts| {
            self.own_entries(accounts, own, |it: &PrepaidStatement| (Some(it.line.as_str()), period))
        });
        let total = lines.iter().map(|line| line.amount).sum();
        Some(Bill {
            currency: bill.currency,
            lines: Some(lines),
            prepaid,
            ..Bill::of_total(bill.period, total)
        })
    }

    fn notices_of(&self, notices: &[Notice], own: usize) -> Option<Vec<Notice>> {
        self.own_entries(notices, own, |it: &Notice| {
            (it.line.as_deref(), self.history.cycle.period_of(it.at.day()))
        })
    }
}
