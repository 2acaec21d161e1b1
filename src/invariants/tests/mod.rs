//! The invariants are tested on worked examples, and on the reference and planted faults as black boxes.

mod evidence;
mod examples;
mod indexation;
mod page;
mod random_specs;
mod reference;
mod rises;

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::document::{self, Node};
use crate::domain::{
    Bill, BillLine, Decision, History, Money, Notice, NoticeKind, Outcome, PrepaidStatement, YearMonth,
};
use crate::import;
use crate::spec::Catalog;

static CATALOG: LazyLock<Catalog> = LazyLock::new(Catalog::with_examples);

fn node(text: &str) -> Node {
    document::documents("test", text).unwrap().remove(0)
}

fn history(node: &Node, other_keys: &[&str]) -> History {
    import::history(&CATALOG, "test", node, other_keys).unwrap().history
}

/// An outcome in short. A request is accepted unless it is listed, and a total is the sum of its lines.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Sketch {
    /// By period: line kinds, `total`, `currency`, `budget_left` and `credited`.
    bills: BTreeMap<String, BTreeMap<String, String>>,
    refused: Vec<String>,
    /// By kind, the local time.
    notices: BTreeMap<String, String>,
    device_price: Option<Money>,
}

impl Sketch {
    fn outcome(&self, history: &History) -> Outcome {
        let requests = (0..history.events.len()).filter(|&index| history.events[index].action.is_request());
        let decision = |index| {
            let event = history.event_id(index).into_owned();
            Decision {
                accepted: !self.refused.contains(&event),
                event,
                rule: None,
                device_price: self.device_price,
            }
        };
        let zone = "Europe/Zagreb".parse().unwrap();
        let notice = |(kind, at): (&String, &String)| Notice {
            at: document::parse::clock(at, None).unwrap().in_zone(&zone).unwrap(),
            kind: kind.parse::<NoticeKind>().unwrap(),
            line: None,
            rule: None,
        };
        Outcome {
            bills: self
                .bills
                .iter()
                .map(|(period, figures)| bill(period.parse().unwrap(), figures))
                .collect(),
            decisions: Some(requests.map(decision).collect()),
            notices: Some(self.notices.iter().map(notice).collect()),
            ..Outcome::default()
        }
    }
}

fn bill(period: YearMonth, figures: &BTreeMap<String, String>) -> Bill {
    let amount = |key: &str| figures.get(key).map(|text| text.parse::<Money>().unwrap());
    let line = |key: &String| Some(BillLine::new(key.parse().ok()?, amount(key)?, None));
    let lines: Vec<BillLine> = figures.keys().filter_map(line).collect();
    let total = amount("total").unwrap_or(lines.iter().map(|line| line.amount).sum());
    Bill {
        period_end: figures.get("period_end").map(|day| day.parse().unwrap()),
        currency: figures.get("currency").map(|code| code.parse().unwrap()),
        lines: Some(lines),
        budget_left: amount("budget_left"),
        prepaid: amount("credited").map(|credited| vec![PrepaidStatement { credited, ..Default::default() }]),
        ..Bill::of_total(period, total)
    }
}
