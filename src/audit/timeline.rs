//! An account's requests and usage as one sequence, from its history and from the export.

use std::collections::{BTreeMap, BTreeSet};
use std::io;

use super::evidence::UsageKind;
use super::listed::Pairs;
use super::reversals::corrected_repeats;
use super::snapshot::Placed;
use super::store::{Record, Records, Repeat};
use crate::domain::{Action, Day, Event, History, Moment, Service, UsageEvent, Zone};
use crate::import::{SubscriptionRow, same_number};
use crate::spec::Market;

/// How a piece of usage is known.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    /// The export has it.
    Exported,
    /// Only the history has it. It holds the event's index.
    Listed(usize),
    /// Only the export has it, though the history lists all such usage.
    Extra,
    /// The export has it for the second time.
    Duplicate,
    /// It charges nothing of its own, for this reason.
    Void(&'static str),
    /// Its line is the account's, but had no contract in the audited periods.
    NotInService,
    /// It lies before or after the audited periods.
    Outside,
    /// It is not known which subscription made it.
    Unplaced,
}

impl Standing {
    /// Whether the usage happened, and so is rated.
    pub fn is_real(self) -> bool {
        matches!(self, Standing::Exported | Standing::Listed(_))
    }
}

pub enum Step<'a> {
    /// With its index in the history.
    Request(usize, &'a Event),
    Use(Moment, &'a Record<'a>, Standing),
}

/// What a line's name in the export means to the history.
enum Alias {
    /// `None` is the holder's.
    Line(Option<String>),
    Absent(Standing),
}

pub struct Timeline<'a> {
    pub history: History,
    pub records: &'a Records<'a>,
    pub pairs: Pairs,
    zone: &'a Zone,
    /// The first and last audited day.
    days: (Day, Day),
    /// The last day of which the history speaks.
    listed_until: Day,
    aliases: Vec<(String, Alias)>,
    /// The lines that the records name.
    recorded_lines: BTreeSet<String>,
    corrected_repeats: BTreeMap<u64, Repeat>,
    pub has_several_subscriptions: bool,
}

impl<'a> Timeline<'a> {
    /// `rows` are the account's subscriptions, if the history was made from them.
    pub fn new(
        history: History,
        records: &'a Records,
        pairs: Pairs,
        market: &'a Market,
        (days, listed_until): ((Day, Day), Day),
        rows: Option<&[Placed<SubscriptionRow>]>,
    ) -> io::Result<Self> {
        let mut recorded_lines = BTreeSet::<String>::new();
        if !admits_any_line(&history) {
            records.visit(|record| {
                recorded_lines
                    .extend(record.line.filter(|&line| !recorded_lines.contains(line)).map(str::to_owned));
                io::Result::Ok(true)
            })?;
        }
        let aliases = aliases(&history, &recorded_lines, market, rows);
        let has_several_subscriptions =
            history.events.iter().filter_map(|it| it.action.starting_plan()).count() > 1;
        Ok(Timeline {
            history,
            records,
            pairs,
            zone: &market.zone,
            days,
            listed_until,
            aliases,
            recorded_lines,
            corrected_repeats: corrected_repeats(records)?,
            has_several_subscriptions,
        })
    }

    /// Whether the export has records of the account's other lines, and none of this one.
    pub fn lacks_records_of(&self, number: &str, market: &Market) -> bool {
        let is_it = |line: &String| same_number(market, line, number);
        lines_of(&self.history).any(is_it)
            && !self.recorded_lines.is_empty()
            && !self.recorded_lines.iter().any(is_it)
    }

    /// Visits the steps in time order until `visit` returns false. At equal times the history's
    /// events come first, so that a record made at the moment of activation is inside the contract.
    #[inline]
    pub fn walk<E: From<io::Error>>(&self, mut visit: impl FnMut(Step) -> Result<bool, E>) -> Result<(), E> {
        let mut events = self.history.events.iter().enumerate().peekable();
        let (mut count, mut going, mut offset) = (0, true, Default::default());
        self.records.visit::<E>(|record| {
            while let Some((index, event)) =
                events.next_if(|(_, event)| going && event.at.unix() <= record.unix)
            {
                going = self.visit_event(index, event, &mut visit)?;
            }
            let place = count;
            count += 1;
            if going && (self.pairs.taken.is_empty() || !self.pairs.taken.contains(&place)) {
                let at = self.zone.at_next(record.unix, &mut offset);
                let (renamed, standing) =
                    match self.aliases.iter().find(|(name, _)| record.line == Some(name)) {
                        None => (None, self.standing(at, record, place)),
                        Some((_, Alias::Line(line))) => (
                            Some(Record { line: line.as_deref(), ..*record }),
                            self.standing(at, record, place),
                        ),
                        Some((_, Alias::Absent(_))) if self.is_outside(at) => (None, Standing::Outside),
                        Some((_, Alias::Absent(standing))) => (None, *standing),
                    };
                going = visit(Step::Use(at, renamed.as_ref().unwrap_or(record), standing))?;
            }
            Ok(going)
        })?;
        while let Some((index, event)) = events.next_if(|_| going) {
            going = self.visit_event(index, event, &mut visit)?;
        }
        Ok(())
    }

    #[inline]
    fn is_outside(&self, at: Moment) -> bool {
        let day = at.day();
        day < self.days.0 || self.days.1 < day
    }

    #[inline(always)]
    fn standing(&self, at: Moment, record: &Record, place: u64) -> Standing {
        let corrected = Some(&self.corrected_repeats).filter(|all| !all.is_empty());
        let repeat = corrected.and_then(|all| all.get(&place).copied()).unwrap_or(record.repeat);
        if self.is_outside(at) {
            Standing::Outside
        } else if repeat == Repeat::Copy {
            Standing::Void("second copies of a record, in another file")
        } else if repeat == Repeat::Slice {
            Standing::Void(
                "further slices of a call, apart from the whole (their time and cost count with its first)",
            )
        } else if repeat == Repeat::Reversed {
            Standing::Void("reversals, and the records that they cancel")
        } else if repeat == Repeat::SameId {
            Standing::Duplicate
        } else if self.pairs.lists_all(UsageKind::of(&record.usage)) && at.day() <= self.listed_until {
            Standing::Extra
        } else if self.has_several_subscriptions && record.line.is_none() {
            Standing::Unplaced
        } else if repeat == Repeat::SameUse && cannot_happen_twice(at, record) {
            Standing::Duplicate
        } else {
            Standing::Exported
        }
    }

    fn visit_event<E>(
        &self,
        index: usize,
        event: &Event,
        visit: &mut impl FnMut(Step) -> Result<bool, E>,
    ) -> Result<bool, E> {
        match (Record::of(event), self.pairs.claims.get(&index)) {
            (None, _) => visit(Step::Request(index, event)),
            (Some(listed), Some(claim)) => {
                let standing = if self.is_outside(event.at) { Standing::Outside } else { Standing::Exported };
                visit(Step::Use(event.at, &claim.on(listed), standing))
            }
            (Some(listed), None) => visit(Step::Use(event.at, &listed, Standing::Listed(index))),
        }
    }

    /// The history's requests, and the usage at those steps that `keeps` picks by their numbers.
    pub fn merged(&self, keeps: impl Fn(u64) -> bool) -> io::Result<History> {
        let mut events = Vec::new();
        let mut numbers = 0..;
        self.walk(|step| {
            let is_kept = numbers.next().is_some_and(&keeps);
            match step {
                Step::Request(_, event) => events.push(event.clone()),
                Step::Use(at, record, standing) if is_kept && standing.is_real() => {
                    let used = UsageEvent { usage: record.usage, app: record.app.map(str::to_owned) };
                    let (line, id) = (record.line.map(str::to_owned), record.name());
                    events.push(Event { line, id, ..Event::new(at, Action::Usage(used)) });
                }
                Step::Use(..) => {}
            }
            io::Result::Ok(true)
        })?;
        Ok(self.history.with_events(events))
    }
}

/// A line makes one call to a number at a time. A long message comes as several parts in one second,
/// though, and times that are cut to the minute or the day may hide a second call.
fn cannot_happen_twice(at: Moment, record: &Record) -> bool {
    let (second, length) = (at.second_of_day(), record.usage.quantity);
    let is_exact_enough = second != 0 && (second % 60 != 0 || length >= 30);
    record.usage.service == Service::Call && record.dialled.is_some() && length > 0 && is_exact_enough
}

/// The lines that a history names.
pub fn lines_of(history: &History) -> impl Iterator<Item = &String> {
    history.events.iter().flat_map(|event| {
        let (listed, held) = match &event.action {
            Action::Activate(start) => (&start.members[..], &[][..]),
            Action::ChangePlan(change) => (&change.members[..], &[][..]),
            Action::Opening(opening) => (&[][..], opening.members.as_deref().unwrap_or_default()),
            _ => (&[][..], &[][..]),
        };
        listed.iter().chain(held.iter().map(|member| &member.line)).chain(&event.line)
    })
}

/// Whether any line that turns up is taken to be the account's.
pub fn admits_any_line(history: &History) -> bool {
    history.events.iter().any(|event| match &event.action {
        Action::Activate(start) => start.assumed,
        Action::Opening(opening) => opening.members.is_none() || opening.more_members,
        _ => false,
    })
}

/// An export may write a number in another form, or name the one line of a history that names none.
fn aliases(
    history: &History,
    names: &BTreeSet<String>,
    market: &Market,
    rows: Option<&[Placed<SubscriptionRow>]>,
) -> Vec<(String, Alias)> {
    let only = names.first().filter(|_| lines_of(history).next().is_none()).cloned();
    let is_listed = |rows: &[Placed<SubscriptionRow>], name: &str| {
        rows.iter()
            .any(|(row, _)| row.number.as_ref().is_some_and(|number| same_number(market, number, name)))
    };
    let alias = |name: String| {
        let alias = match (lines_of(history).find(|line| same_number(market, line, &name)), rows) {
            (Some(line), _) if *line == name => return None,
            (Some(line), _) => Alias::Line(Some(line.clone())),
            (None, _) if only.as_ref().is_some_and(|only| same_number(market, only, &name)) => {
                Alias::Line(None)
            }
            (None, Some(rows)) if is_listed(rows, &name) => Alias::Absent(Standing::NotInService),
            (None, Some(_)) => Alias::Absent(Standing::Unplaced),
            (None, None) => return None,
        };
        Some((name, alias))
    };
    names.iter().cloned().filter_map(alias).collect()
}
