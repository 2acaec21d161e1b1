//! The course of one contract: its plans, lines, pauses and requests.

use super::commitment::{Commitment, Exit};
use super::handsets::{Handset, Repayment};
use super::moves::Debts;
use crate::domain::{Action, Cycle, Day, Decision, Event, History, Payments, Period, ServiceGroup, Usage};
use crate::invariants::answers::{Answer, is_fact};
use crate::spec::Tariff;
use crate::spec::UsageInSuspension;

/// A bill falls due, and is paid by those who pay on time, this many days after its issue.
const DAYS_TO_PAY: i32 = 14;

/// It is empty if no activation was accepted.
#[derive(Default)]
pub struct ObservedContract<'a> {
    pub cycle: Cycle,
    /// Each plan with its first day, in order.
    pub plans: Vec<(Day, Tariff<'a>)>,
    /// The day on which it began, which an opening need not tell.
    pub began: Option<Day>,
    /// The last day.
    pub end: Option<Day>,
    /// The first period of which too little is known.
    pub unjudged_from: Option<Period>,
    /// It starts with an opening, so earlier plans, bills, handsets and indexations are unknown.
    pub has_unknown_past: bool,
    /// Its opening does not list its lines.
    pub has_unknown_members: bool,
    /// Some line may have a commitment that the history does not show.
    pub has_unknown_commitments: bool,
    /// The period that was already under way at its opening.
    pub opened_within: Option<Period>,
    /// The account was indexed while this contract was not on the terms that allow it.
    pub missed_indexation: bool,
    pub business: bool,
    /// The subscriber has capped or barred something.
    pub has_own_limits: bool,
    pub lines: Vec<Line<'a>>,
    /// The day of each suspension, and that of resuming.
    pub pauses: Vec<(Day, Option<Day>)>,
    /// Periods whose fees and allowances follow from more than the plan in force.
    pub irregular: Vec<Period>,
    /// The periods from each change that took effect to its withdrawal.
    pub withdrawn: Vec<(Period, Period)>,
    /// Those made while the contract ran.
    pub requests: Vec<Request<'a>>,
    pub exits: Vec<Exit<'a>>,
    pub handsets: Vec<Handset<'a>>,
    pub repayments: Vec<Repayment>,
    /// The first day on which a fee discount may have been earned.
    pub discounted_since: Option<Day>,
    /// What each line that moved to another subscription took along.
    pub handed_over: Vec<Debts<'a>>,
    /// Some line's contract goes on after the last day.
    pub is_outlasted: bool,
    /// The index of each `terminate` that was refused although its line was under contract.
    pub refused_exits: Vec<usize>,
    /// The index of each `add-member` of a line that had a subscription of its own on the account.
    pub moves_in: Vec<usize>,
}

pub struct Line<'a> {
    pub id: &'a str,
    pub prepaid: bool,
    pub from: Day,
    pub until: Option<Day>,
    /// The index of the event that brought it.
    pub joined_at: usize,
    /// A plan that it keeps while the subscription is on that plan's terms.
    pub own_plan: Option<Tariff<'a>>,
}

/// A request, with how things stood when it was made.
pub struct Request<'a> {
    pub index: usize,
    pub event: &'a Event,
    pub day: Day,
    pub period: Period,
    pub line: &'a str,
    pub answer: Answer,
    pub stated: Option<&'a Decision>,
    pub tariff: Tariff<'a>,
    /// The plan that it asks for.
    pub target: Option<Tariff<'a>>,
    /// The running commitment of its line.
    pub commitment: Option<Commitment<'a>>,
    pub withdrawn: bool,
    /// The last day of the trial that it began.
    pub starts_trial: Option<Day>,
    /// The holder's line and the numbers of lines, once it is carried out.
    pub holder: &'a str,
    pub postpaid: u32,
    pub prepaid: u32,
}

impl Request<'_> {
    /// Whether the judged system decided it. An opening and a carried-out request are only facts.
    pub fn is_judged(&self) -> bool {
        !is_fact(self.event) && !matches!(&self.event.action, Action::Activate(it) if it.assumed)
    }

    /// Whether it asks for the present plan, and so only calls off a change that is waiting.
    pub fn keeps_plan(&self) -> bool {
        matches!(self.event.action, Action::ChangePlan(_)) && self.target == Some(self.tariff)
    }
}

impl<'a> Line<'a> {
    pub fn plan_beside(&self, held: Tariff<'a>) -> Tariff<'a> {
        self.own_plan.filter(|own| own.shares_terms_with(held)).unwrap_or(held)
    }
    pub fn days_within(&self, first: Day, last: Day) -> Option<(Day, Day)> {
        let (first, last) = (first.max(self.from), self.until.map_or(last, |until| until.min(last)));
        (first <= last).then_some((first, last))
    }
}

impl<'a> ObservedContract<'a> {
    pub fn period_of(&self, day: Day) -> Period {
        self.cycle.period_of(day)
    }

    pub fn start(&self) -> Option<Day> {
        self.plans.first().map(|&(day, _)| day)
    }

    /// Which of its periods this is, from 1.
    pub fn number_of(&self, period: Period) -> u32 {
        self.began.map_or(0, |day| (period.periods_since(self.period_of(day)) + 1).unsigned_abs())
    }

    pub fn has_plan_discounts(&self) -> bool {
        self.plans.iter().any(|(_, tariff)| !tariff.plan.discounts.is_empty())
    }

    /// A record with the class that the price list gives its number.
    fn classed(&self, event: &Event, usage: &Usage) -> Usage {
        let day = event.at.day();
        self.tariff_on(day).map_or(*usage, |tariff| tariff.rate_table().reclassified(usage, day))
    }

    pub fn is_premium(&self, event: &Event, usage: &Usage) -> bool {
        ServiceGroup::Premium.covers(&self.classed(event, usage))
    }

    pub fn tariff_on(&self, day: Day) -> Option<Tariff<'a>> {
        self.plans.iter().rev().find(|(from, _)| *from <= day).map(|&(_, tariff)| tariff)
    }

    /// Each plan that is in force in a period, with its first and last day there. One that was
    /// replaced on its first day ends before it starts.
    pub fn plans_in(&self, period: Period) -> impl Iterator<Item = (Tariff<'a>, Day, Day)> + Clone {
        let (first, last) = (period.first_day(), period.last_day());
        let last = self.end.map_or(last, |end| end.min(last));
        self.plans.iter().enumerate().filter_map(move |(place, &(from, tariff))| {
            let next = self.plans.get(place + 1).map(|&(day, _)| day);
            let until = next.map_or(last, |next| next.plus_days(-1).min(last));
            (from <= last && next.is_none_or(|next| next > first)).then_some((tariff, from.max(first), until))
        })
    }

    /// The days from `first` to `last` on which the contract was not suspended.
    pub fn days_served(&self, first: Day, last: Day) -> u32 {
        let after = last.plus_days(1);
        let paused = |&(from, resumed): &(Day, Option<Day>)| {
            resumed.map_or(after, |day| day.min(after)).days_since(from.max(first)).max(0)
        };
        (after.days_since(first) - self.pauses.iter().map(paused).sum::<i32>()).max(0).unsigned_abs()
    }

    /// The plan of a line that is, or last was, in a subscription on `held`.
    pub fn plan_of(&self, line: &str, held: Tariff<'a>) -> Tariff<'a> {
        self.lines.iter().rfind(|known| known.id == line).map_or(held, |known| known.plan_beside(held))
    }

    /// Whether a record is barred, is that of a line that has left, or falls in a suspension in which usage is not charged.
    pub fn is_off_the_bill(&self, index: usize, event: &Event) -> bool {
        let day = event.at.day();
        let line = self.lines.iter().rfind(|it| Some(it.id) == event.line.as_deref() && it.joined_at < index);
        let is_barred = |service: &ServiceGroup| {
            event.usage().is_some_and(|usage| service.covers(&self.classed(event, usage)))
        };
        if line.is_some_and(|line| line.until.is_some_and(|until| until < day))
            || self.own_limits(index, event).barred.iter().any(is_barred)
        {
            return true;
        }
        let pauses = |it: &&Request<'a>| {
            it.index < index && matches!(it.event.action, Action::Suspend | Action::Resume)
        };
        self.tariff_on(day)
            .is_some_and(|tariff| tariff.readings.usage_in_suspension == UsageInSuspension::NotCharged)
            && self.accepted().filter(pauses).last().is_some_and(|it| it.event.action == Action::Suspend)
    }

    /// Whether a line was prepaid when it last joined before the event at `index`.
    pub fn is_prepaid(&self, line: &str, index: usize) -> bool {
        self.lines
            .iter()
            .rfind(|known| known.id == line && known.joined_at < index)
            .is_some_and(|known| known.prepaid)
    }

    pub fn accepted(&self) -> impl Iterator<Item = &Request<'a>> + Clone {
        self.requests.iter().filter(|request| request.answer == Answer::Accepted)
    }

    /// The accepted requests that the judged system answers for.
    pub fn granted(&self) -> impl Iterator<Item = &Request<'a>> + Clone {
        self.accepted().filter(|request| request.is_judged())
    }

    /// The requests that were accepted, or may have been.
    pub fn not_refused(&self) -> impl Iterator<Item = &Request<'a>> + Clone {
        self.requests.iter().filter(|request| request.answer != Answer::Refused)
    }

    /// The app that is sure to be free on a line when the event at `index` happens.
    pub fn free_app(&self, line: &str, index: usize) -> Option<&'a str> {
        let earlier =
            self.requests.iter().rev().filter(|it| it.index < index && it.answer != Answer::Refused);
        for request in earlier {
            match &request.event.action {
                Action::ChooseApp { app } if request.line == line => {
                    let stays = self.plans.last().is_some_and(|&(from, _)| from <= request.day);
                    return app.as_deref().filter(|_| stays && request.answer == Answer::Accepted);
                }
                Action::ChangePlan(_) | Action::Withdraw | Action::AddMember(_) => return None,
                _ => {}
            }
        }
        None
    }

    /// The first period whose bill was unpaid on `day`, once the first `events` had happened.
    pub fn first_unpaid(&self, history: &History, day: Day, events: usize) -> Period {
        let first = self.period_of(self.start().unwrap_or(day));
        match history.payments {
            Payments::OnTime => self.period_of(day.plus_days(-DAYS_TO_PAY)).max(first),
            Payments::Listed => {
                let payments =
                    history.events[..events].iter().filter(|event| matches!(event.action, Action::Pay));
                payments.fold(
                    first,
                    |unpaid, pay| if unpaid.last_day() < pay.at.day() { unpaid.next() } else { unpaid },
                )
            }
        }
    }
}
