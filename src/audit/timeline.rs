//! An account's requests and usage as one sequence, from its history and from the export.

use std::io;

use super::coverage::UsageKind;
use super::listed::Pairs;
use super::store::{Record, Records};
use crate::domain::{Action, Day, Event, History, Moment, UsageEvent, Zone};
use crate::import::same_number;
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

impl Step<'_> {
    pub fn at(&self) -> Moment {
        match self {
            Step::Request(_, event) => event.at,
            Step::Use(at, ..) => *at,
        }
    }
}

pub struct Timeline<'a> {
    pub history: &'a History,
    pub records: &'a Records<'a>,
    pub pairs: Pairs,
    zone: &'a Zone,
    /// The last day of which the history speaks.
    listed_until: Day,
    /// The export's names for lines that the history calls otherwise. `None` is the holder's.
    aliases: Vec<(String, Option<&'a str>)>,
}

impl<'a> Timeline<'a> {
    pub fn new(
        history: &'a History,
        records: &'a Records,
        pairs: Pairs,
        market: &'a Market,
        listed_until: Day,
    ) -> io::Result<Self> {
        Ok(Timeline {
            history,
            records,
            pairs,
            zone: &market.zone,
            listed_until,
            aliases: aliases(history, records, market)?,
        })
    }

    /// Visits the steps in time order until `visit` returns false. At equal times the history's
    /// events come first, so that a record made at the moment of activation is inside the contract.
    #[inline]
    pub fn walk<E: From<io::Error>>(&self, mut visit: impl FnMut(Step) -> Result<bool, E>) -> Result<(), E> {
        let mut events = self.history.events.iter().enumerate().peekable();
        let (mut places, mut going, mut offset) = (0.., true, Default::default());
        self.records.visit::<E>(|record| {
            while let Some((index, event)) =
                events.next_if(|(_, event)| going && event.at.unix() <= record.unix)
            {
                going = self.visit_event(index, event, &mut visit)?;
            }
            if going
                && (self.pairs.taken.is_empty()
                    || places.next().is_some_and(|place| !self.pairs.taken.contains(&place)))
            {
                let at = self.zone.at_next(record.unix, &mut offset);
                let alias = self.aliases.iter().find(|(alias, _)| record.line == Some(alias));
                let renamed = alias.map(|&(_, line)| Record { line, ..*record });
                going = visit(Step::Use(at, renamed.as_ref().unwrap_or(record), self.standing(at, record)))?;
            }
            Ok(going)
        })?;
        while let Some((index, event)) = events.next_if(|_| going) {
            going = self.visit_event(index, event, &mut visit)?;
        }
        Ok(())
    }

    #[inline]
    fn standing(&self, at: Moment, record: &Record) -> Standing {
        if record.repeat {
            Standing::Duplicate
        } else if self.pairs.lists_all(UsageKind::of(&record.usage)) && at.day() <= self.listed_until {
            Standing::Extra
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
            (Some(listed), Some(claim)) => visit(Step::Use(event.at, &claim.on(listed), Standing::Exported)),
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
                Step::Use(at, record, standing) if is_kept && standing.is_real() => events.push(Event {
                    at,
                    action: Action::Usage(UsageEvent {
                        usage: record.usage,
                        app: record.app.map(str::to_owned),
                    }),
                    line: record.line.map(str::to_owned),
                    id: record.name(),
                    carried_out: false,
                }),
                Step::Use(..) => {}
            }
            io::Result::Ok(true)
        })?;
        Ok(self.history.with_events(events))
    }
}

/// The lines that a history names.
pub fn lines_of(history: &History) -> impl Iterator<Item = &String> {
    history.events.iter().flat_map(|event| match &event.action {
        Action::Activate(start) => start.members.iter().chain(&event.line),
        Action::ChangePlan(change) => change.members.iter().chain(&event.line),
        _ => [].iter().chain(&event.line),
    })
}

/// An export may write a number in another form, or name the one line of a history that names none.
fn aliases<'a>(
    history: &'a History,
    records: &Records,
    market: &Market,
) -> io::Result<Vec<(String, Option<&'a str>)>> {
    /// More than any group has, in several spellings.
    const MOST_NAMES: usize = 256;
    let is_assumed = matches!(&history.events[0].action, Action::Activate(start) if start.assumed);
    let mut names: Vec<String> = Vec::new();
    records.visit(|record| {
        names.extend(record.line.filter(|line| !names.iter().any(|name| name == line)).map(str::to_owned));
        io::Result::Ok(!is_assumed && names.len() < MOST_NAMES)
    })?;
    let only = names.first().filter(|_| lines_of(history).next().is_none()).cloned();
    let alias = |name: String| match lines_of(history).find(|line| same_number(market, line, &name)) {
        Some(line) => Some((name, Some(line.as_str()))),
        None => only.as_ref().is_some_and(|only| same_number(market, only, &name)).then_some((name, None)),
    };
    Ok(names.into_iter().filter(|_| !is_assumed).filter_map(alias).collect())
}
