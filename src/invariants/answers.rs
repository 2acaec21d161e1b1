//! How each request was decided, and the ways it may have been where the outcome does not say.

use crate::domain::{Action, Decision, Event, History, Outcome, Period};

/// Every combination of this many open decisions is tried. What follows the next is not judged.
const MOST_OPEN: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Accepted,
    Refused,
    /// Not stated, and of too little weight to try both ways.
    Unknown,
}

#[derive(Clone, Copy)]
pub struct Decided<'a> {
    /// The event's place in the history.
    pub index: usize,
    pub answer: Answer,
    /// `None` where the answer is only supposed.
    pub stated: Option<&'a Decision>,
}

pub struct Answers<'a> {
    pub requests: Vec<Decided<'a>>,
    /// The first period of which too little is known.
    pub unjudged_from: Option<Period>,
    /// The places in `requests` that may have gone either way.
    open: Vec<usize>,
}

impl<'a> Answers<'a> {
    pub fn read(history: &History, outcome: &'a Outcome) -> Self {
        let decisions = outcome.decisions.as_deref().unwrap_or_default();
        let mut answers = Answers { requests: Vec::new(), unjudged_from: None, open: Vec::new() };
        let mut next = 0;
        for (index, event) in history.events.iter().enumerate() {
            if is_fact(event) {
                answers.requests.push(Decided { index, answer: Answer::Accepted, stated: None });
                continue;
            }
            if !event.action.is_request() {
                continue;
            }
            let is_its = |decision: &Decision| match &event.id {
                Some(id) => decision.event == *id,
                None => decision.event.parse() == Ok(index + 1),
            };
            // Decisions nearly always come in order, so the search starts after the last one found.
            let place = (next..decisions.len()).chain(0..next).find(|&place| is_its(&decisions[place]));
            next = place.map_or(next, |place| place + 1);
            let stated = place.map(|place| &decisions[place]);
            let answer = match stated {
                Some(decision) if decision.accepted => Answer::Accepted,
                Some(_) => Answer::Refused,
                None => match unstated(&event.action, outcome) {
                    Some(answer) => answer,
                    None if answers.open.len() < MOST_OPEN => {
                        answers.open.push(answers.requests.len());
                        Answer::Accepted
                    }
                    None => {
                        answers.unjudged_from = Some(history.cycle.period_of(event.at.day()));
                        break;
                    }
                },
            };
            answers.requests.push(Decided { index, answer, stated });
        }
        answers
    }

    pub fn has_open(&self) -> bool {
        !self.open.is_empty()
    }

    /// The ways that the open decisions may have gone, those with the fewest refusals first.
    pub fn suppositions(&self) -> Vec<u32> {
        let mut all: Vec<u32> = (0..1 << self.open.len()).collect();
        all.sort_by_key(|refusals| refusals.count_ones());
        all
    }

    pub fn suppose(&mut self, refusals: u32) {
        for (bit, &place) in self.open.iter().enumerate() {
            self.requests[place].answer =
                if refusals >> bit & 1 == 1 { Answer::Refused } else { Answer::Accepted };
        }
    }
}

/// Whether an event only tells what happened, so that nobody decided it here.
pub fn is_fact(event: &Event) -> bool {
    matches!(event.action, Action::Opening(_)) || (event.carried_out && event.action.is_request())
}

/// The answer to a request that has no decision, unless both must be tried.
fn unstated(action: &Action, outcome: &Outcome) -> Option<Answer> {
    match action {
        Action::Activate(_) if outcome.bills.is_empty() => Some(Answer::Refused),
        Action::Activate(_)
        | Action::Terminate { .. }
        | Action::Suspend
        | Action::Resume
        | Action::CancelDirectDebit
        | Action::StartDirectDebit
        | Action::Transfer { .. }
        | Action::SetCap(_)
        | Action::BarService { .. }
        | Action::PayOffDevice => Some(Answer::Accepted),
        Action::TopUp { .. }
        | Action::Charge { .. }
        | Action::AddOption { .. }
        | Action::RemoveOption { .. }
        | Action::BarOptions { .. }
        | Action::ChooseApp { .. } => Some(Answer::Unknown),
        _ => None,
    }
}
