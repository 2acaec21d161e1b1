//! Decisions on requests, paired by event id.

use std::collections::{BTreeMap, VecDeque};

use super::{CHECK, Differ, Omission};
use crate::domain::{Decision, Finding};

impl Differ<'_> {
    /// Every history has a request, so an empty list is a list left out. Answers to events that
    /// need none, such as usage, are harmless.
    pub(super) fn decisions(&mut self, expected: &[Decision], actual: Option<&[Decision]>) {
        let Some(actual) = actual.filter(|decisions| !decisions.is_empty()) else {
            if !expected.is_empty() {
                self.omit(Omission::Decisions);
            }
            return;
        };
        let mut by_event: BTreeMap<&str, VecDeque<&Decision>> = BTreeMap::new();
        for decision in actual {
            by_event.entry(&decision.event).or_default().push_back(decision);
        }
        let mut next = |right: &Decision| by_event.get_mut(right.event.as_str())?.pop_front();
        let firsts = Vec::from_iter(expected.iter().map(&mut next));
        for (right, first) in expected.iter().zip(firsts) {
            self.result.compared.decisions += 1;
            // A repeated answer is harmless, unless it says otherwise.
            let contrary = std::iter::from_fn(|| next(right)).find(|again| again.accepted != right.accepted);
            self.decision(right, contrary.or(first));
        }
    }

    fn decision(&mut self, right: &Decision, given: Option<&Decision>) {
        let word = |decision: &Decision| if decision.accepted { "accepted" } else { "refused" };
        let about = |message: String| Finding {
            record: Some(right.event.clone()),
            ..Finding::new(CHECK, right.rule, self.account, message)
        };
        let finding = match given {
            None => about(format!("the request got no decision; it must be {}", word(right)))
                .comparing(word(right), "none"),
            Some(given) if given.accepted != right.accepted => {
                about(format!("the request was {}; it must be {}", word(given), word(right)))
                    .comparing(word(right), word(given))
            }
            Some(given) => match (right.device_price, given.device_price) {
                (Some(due), Some(price)) if !self.settings.allows(due, price) => {
                    about(format!("the device costs {price}, not {due}")).comparing(due, price)
                }
                (Some(_), None) => return self.omit(Omission::DevicePrices),
                _ => return,
            },
        };
        self.report(finding);
    }
}
