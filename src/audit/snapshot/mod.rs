//! A table of subscriptions and a log of plan changes → the events of the audited periods.

pub mod families;
mod plans;

use plans::{Open, Plans};

use super::evidence::{Bound, Unknowns};
use crate::domain::{
    Action, Cycle, Day, Event, HeldCommitment, HeldLine, LineKind, Location, Moment, Money, Opening, Period,
    PlanChange,
};
use crate::import::{ChangeRow, State, SubscriptionRow, same_number};
use crate::spec::{Catalog, Market};

const FEES: [LineKind; 3] = [LineKind::MonthlyFee, LineKind::AccessFee, LineKind::MinimumSpend];
/// Stands for a discount that is not known, so that the exit fee comes out at its most.
const ANY_DISCOUNT_IN_CENTS: i64 = 100_000_000_000;

pub type Placed<T> = (T, Location);

/// Days on which the tables do not say what the account had.
#[derive(Clone, Copy, Debug)]
pub struct Doubt {
    first: Day,
    last: Day,
    reason: &'static str,
}

impl Doubt {
    pub fn before(day: Day, reason: &'static str) -> Doubt {
        Doubt { first: Day::EARLIEST, last: day.plus_days(-1), reason }
    }

    pub fn from(day: Day, reason: &'static str) -> Doubt {
        Doubt { first: day, last: Day::LATEST, reason }
    }

    /// Takes its days off some periods, and gives its reason if it took any.
    pub fn narrow(&self, (first, last): &mut (Period, Period)) -> Option<&'static str> {
        let cycle = first.cycle();
        if self.last < first.first_day() || last.last_day() < self.first {
            return None;
        } else if self.last == Day::LATEST {
            *last = cycle.period_of(self.first.max(first.first_day())).plus(-1);
        } else {
            *first = cycle.period_of(self.last).next();
        }
        Some(self.reason)
    }
}

struct Subscription<'a> {
    lead: &'a Placed<SubscriptionRow>,
    members: Vec<&'a Placed<SubscriptionRow>>,
    plans: Plans,
}

pub struct Snapshot<'a> {
    market: &'a Market,
    subscriptions: Vec<Subscription<'a>>,
    pub doubts: Vec<Doubt>,
    pub mistimed_changes: Vec<Location>,
}

impl<'a> Snapshot<'a> {
    pub fn of(
        catalog: &Catalog,
        market: &'a Market,
        cycle: Cycle,
        rows: &'a [Placed<SubscriptionRow>],
        log: &[Placed<ChangeRow>],
    ) -> Snapshot<'a> {
        let (mut open, mut subscriptions) = (Open::default(), Vec::new());
        for family in families::subscriptions(catalog, rows.iter().map(|(row, _)| row)) {
            let (lead, members) = (&rows[family[0]], Vec::from_iter(family[1..].iter().map(|&at| &rows[at])));
            let is_its = |(change, _): &&Placed<ChangeRow>| {
                [lead].iter().chain(&members).any(|(row, _)| is_about(market, change, row, rows.len()))
            };
            let plans = plans::follow(
                catalog,
                cycle,
                &lead.0.plan,
                &Vec::from_iter(log.iter().filter(is_its)),
                &mut open,
            );
            let subscription = Subscription { lead, members, plans };
            open.doubts.extend(subscription.doubts(catalog));
            subscriptions.push(subscription);
        }
        let unplaced = log.iter().filter(|(change, _)| rows.len() > 1 && change.number.is_none());
        let last_day = |change: &ChangeRow| {
            change.effective.or(change.requested.map(|day| cycle.period_of(day).next().first_day()))
        };
        let reason = "a change does not say which of the account's subscriptions it is for";
        if subscriptions.len() > 1 {
            open.doubts
                .extend(unplaced.filter_map(|(change, _)| Some(Doubt::before(last_day(change)?, reason))));
        } else if let [only] = &mut subscriptions[..]
            && unplaced.count() > 0
        {
            only.plans = plans::follow(catalog, cycle, &only.lead.0.plan, &Vec::from_iter(log), &mut open);
        }
        Snapshot { market, subscriptions, doubts: open.doubts, mistimed_changes: open.mistimed }
    }

    /// Each change of plan, with its first day.
    pub fn moves(&self) -> Vec<(Day, String, String)> {
        let of_one = |it: &Subscription| {
            let olds = [&it.plans.first].into_iter().chain(it.plans.changes.iter().map(|(_, plan, _)| plan));
            Vec::from_iter(
                olds.zip(&it.plans.changes).map(|(old, (day, new, _))| (*day, old.clone(), new.clone())),
            )
        };
        self.subscriptions.iter().flat_map(of_one).collect()
    }

    /// The account from the start of the first period, and what stays unknown of its bills.
    pub fn events(&self, (first, last): (Period, Period)) -> (Vec<Placed<Event>>, Unknowns) {
        let mut writer = Writer {
            market: self.market,
            span: (first, last),
            events: Vec::new(),
            unknowns: Unknowns::default(),
        };
        let is_audited = |it: &&Subscription| in_service(&it.lead.0, first.first_day(), last.last_day());
        self.subscriptions.iter().filter(is_audited).for_each(|it| writer.write(it, first.first_day()));
        if writer.events.is_empty() {
            // Any bill is then one too many, and the history must show why.
            let known = self.subscriptions.iter().filter(|it| it.lead.0.unknown_plan.is_none());
            let nearest = known.max_by_key(|it| it.lead.0.end.filter(|&end| end < first.first_day()));
            nearest.into_iter().for_each(|it| {
                writer.write(it, it.lead.0.end.map_or(first.first_day(), |end| end.min(first.first_day())))
            });
        }
        writer.events.sort_by_key(|(event, _)| event.at);
        (writer.events, writer.unknowns)
    }
}

fn in_service(row: &SubscriptionRow, first: Day, last: Day) -> bool {
    row.start.is_none_or(|start| start <= last) && row.end.is_none_or(|end| first <= end)
}

/// A number that was given out again has a row for each time.
fn is_about(market: &Market, change: &ChangeRow, row: &SubscriptionRow, rows: usize) -> bool {
    let day = change.requested.or(change.effective).unwrap_or(Day::EARLIEST);
    match change.number.as_ref().zip(row.number.as_ref()) {
        Some((one, other)) => {
            same_number(market, one, other) && in_service(row, day, change.effective.unwrap_or(day))
        }
        None => rows == 1,
    }
}

impl Subscription<'_> {
    fn doubts(&self, catalog: &Catalog) -> Vec<Doubt> {
        let (lead, members) = (&self.lead.0, || self.members.iter().map(|(row, _)| row));
        let group = catalog
            .plan(&lead.plan)
            .ok()
            .filter(|&it| families::is_family_plan(it))
            .and_then(|it| it.terms.group.as_ref());
        let fewest = group.and_then(|group| group.minimum.as_ref()).map_or(1, |minimum| minimum.postpaid);
        let lacks_lines =
            (self.members.len() as u32 + 1) < fewest || (group.is_some() && lead.is_lead == Some(false));
        let lacks_numbers =
            !self.members.is_empty() && members().chain([lead]).any(|row| row.number.is_none());
        let led_by_another = "a family had another lead";
        let earlier = lead.start.filter(|&start| {
            members().any(|row| row.start.is_some_and(|day| day < start) && row.is_lead == Some(true))
        });
        let later = lead.end.filter(|&end| members().any(|row| row.end.is_none_or(|day| day > end)));
        let doubts = [
            (lacks_lines || lacks_numbers).then(|| {
                Doubt::from(
                    Day::EARLIEST,
                    "not all of a family's lines are among the account's subscriptions",
                )
            }),
            earlier.map(|start| Doubt::before(start, led_by_another)),
            later.map(|end| Doubt::from(end, led_by_another)),
        ];
        doubts.into_iter().flatten().collect()
    }
}

struct Writer<'a> {
    market: &'a Market,
    span: (Period, Period),
    events: Vec<Placed<Event>>,
    unknowns: Unknowns,
}

impl Writer<'_> {
    fn period_of(&self, day: Day) -> Option<Period> {
        Some(self.span.0.cycle().period_of(day))
    }

    fn end_of(&self, day: Day) -> Moment {
        self.market.zone.at(self.market.zone.start_of(day.plus_days(1)).unix() - 1)
    }

    fn add(&mut self, at: Moment, action: Action, line: &Option<String>, place: &Location) {
        let is_opening = matches!(action, Action::Opening(_));
        if is_opening || at.day() <= self.span.1.last_day() {
            let event = Event { line: line.clone(), carried_out: !is_opening, ..Event::new(at, action) };
            self.events.push((event, place.clone()));
        }
    }

    fn write(&mut self, subscription: &Subscription, from: Day) {
        let ((lead, place), zone) = (subscription.lead, &self.market.zone);
        let day = lead.start.map_or(from, |start| start.max(from));
        let last = lead.end.unwrap_or(Day::LATEST);
        let (mut members, mut later) = (Vec::new(), Vec::new());
        for (member, place) in subscription.members.iter().filter(|(row, _)| in_service(row, day, last)) {
            let joins = member.start.filter(|&start| start > day);
            match joins {
                Some(start) => {
                    later.push((zone.start_of(start), Action::AddMember(Box::default()), member, place))
                }
                None => members.push(HeldLine {
                    line: member.number.clone().unwrap_or_default(),
                    since: member.start.map(|start| start.max(lead.start.unwrap_or(start))),
                    commitment: self.commitment(member, day),
                    ..HeldLine::default()
                }),
            }
            let leaves = member.end.filter(|&end| end < last);
            later.extend(
                leaves.map(|end| (self.end_of(end), Action::RemoveMember(Box::default()), member, place)),
            );
            if let Some(end) = member.end.filter(|_| {
                joins.or(leaves).is_some() && (member.commitment_end.is_some() || !member.knows_commitment)
            }) {
                self.unknowns.add(
                    self.period_of(end),
                    &[LineKind::ExitFee],
                    Bound::Open("a member left in a commitment"),
                );
            }
            self.note_unknowns(member);
        }
        let opening = Opening {
            plan: subscription.plans.on(day).to_owned(),
            since: lead.start,
            members: Some(members),
            commitment: self.commitment(lead, day),
            ..Opening::default()
        };
        self.add(zone.start_of(day), Action::Opening(Box::new(opening)), &lead.number, place);
        self.note_unknowns(lead);
        for (from, plan, place) in subscription.plans.changes.iter().filter(|(from, ..)| *from <= last) {
            if lead.commitment_end.is_some_and(|end| *from <= end) || !lead.knows_commitment {
                // It may be billed in the period of the request, or in that of the change.
                for day in [from.plus_days(-1), *from] {
                    self.unknowns.add(
                        self.period_of(day),
                        &[LineKind::ExitFee],
                        Bound::Open("a plan change may carry a penalty"),
                    );
                }
            }
            if *from > day {
                let change = PlanChange { plan: plan.clone(), ..PlanChange::default() };
                self.add(zone.start_of(*from), Action::ChangePlan(Box::new(change)), &lead.number, place);
            }
        }
        later.into_iter().for_each(|(at, action, row, place)| self.add(at, action, &row.number, place));
        if let Some(end) = lead.end {
            self.add(self.end_of(end), Action::Terminate { reason: None }, &lead.number, place);
        }
    }

    fn commitment(&self, row: &SubscriptionRow, day: Day) -> Option<HeldCommitment> {
        let until = row.commitment_end.filter(|&end| end >= day)?;
        let currency = self.market.currency_on(self.period_of(day)?.first_day());
        let converted =
            |discount| self.market.convert(discount, row.discount_currency.unwrap_or(currency), currency, 2);
        let discount = row.discount.map_or(Money::from_cents(ANY_DISCOUNT_IN_CENTS), converted);
        Some(HeldCommitment { from: row.commitment_start, until, discount, ..HeldCommitment::default() })
    }

    fn note_unknowns(&mut self, row: &SubscriptionRow) {
        if row.state == State::Suspended {
            self.unknowns.add(
                None,
                &FEES,
                Bound::AtMost("the subscription was suspended on a day that is not given"),
            );
        }
        if let Some(end) = row.end {
            let bound = match (row.knows_commitment, row.commitment_end, row.discount) {
                (false, ..) => Some(Bound::Open("the commitment is not given")),
                (_, Some(_), None) => Some(Bound::AtMost("the discount received is not given")),
                _ => None,
            };
            bound
                .into_iter()
                .for_each(|bound| self.unknowns.add(self.period_of(end), &[LineKind::ExitFee], bound));
        }
    }
}

/// With no first day of service, an account's first bill may be for part of its period.
pub fn note_unknown_start(unknowns: &mut Unknowns, first_billed: Period) {
    unknowns.add(Some(first_billed), &FEES, Bound::AtMost("the first day of service is not given"));
}
