//! A scenario's `expect`, read into single figures that remember their lines.

use serde::de::DeserializeOwned;

use super::probe::{BillField, NO_BILL, PrepaidField, Probe};
use crate::document;
use crate::document::Node;
use crate::domain::{
    Currency, Day, History, InputError, InputErrors, LineKind, Money, YearMonth, did_you_mean, named_enum,
};

named_enum! {
    Section("key under `expect`") {
        Bills = "bills",
        NoBills = "no_bills",
        Notices = "notices",
        Accepted = "accepted",
        Refused = "refused",
        Prepaid = "prepaid",
        DevicePrices = "device_prices",
    }
}

#[derive(Clone, Debug)]
pub(super) struct Expectation {
    pub line: u64,
    pub probe: Probe,
    pub value: String,
}

/// Reports every mistake in one pass.
pub(super) fn read(file: &str, expect: &Node, history: &History) -> Result<Vec<Expectation>, InputErrors> {
    let mut reader = Reader { file, history, found: Vec::new(), errors: Vec::new() };
    for (section, node) in reader.keyed::<Section>(expect) {
        reader.section(section, node);
    }
    if reader.found.is_empty() && reader.errors.is_empty() {
        reader.fail(expect, "the scenario expects nothing, so it could never fail");
    }
    if reader.errors.is_empty() { Ok(reader.found) } else { Err(InputErrors(reader.errors)) }
}

/// A list's items; a single value is a list of one.
pub(super) fn items(node: &Node) -> &[Node] {
    node.list().unwrap_or(if node.is_null() { &[] } else { std::slice::from_ref(node) })
}

struct Reader<'a> {
    file: &'a str,
    history: &'a History,
    found: Vec<Expectation>,
    errors: Vec<InputError>,
}

impl Reader<'_> {
    fn section(&mut self, section: Section, node: &Node) {
        match section {
            Section::Bills => {
                for (period, figures) in self.keyed(node) {
                    self.bill(period, figures);
                }
            }
            Section::NoBills => {
                for item in items(node) {
                    let probe = self.value(item).map(Probe::WhetherBilled);
                    self.word(item, probe, NO_BILL);
                }
            }
            Section::Notices => {
                for (period, counts) in self.keyed(node) {
                    for (kind, count) in self.keyed(counts) {
                        self.figure::<u64>(count, Probe::Notices(period, kind));
                    }
                }
            }
            Section::Accepted | Section::Refused => {
                for item in items(node) {
                    let probe = self.request(item).map(Probe::Decision);
                    self.word(item, probe, section.name());
                }
            }
            Section::Prepaid => {
                for (period, accounts) in self.keyed(node) {
                    for (line, figures) in self.entries(accounts) {
                        self.prepaid(period, line, figures);
                    }
                }
            }
            Section::DevicePrices => {
                for (event, price) in self.entries(node) {
                    if let Some(event) = self.request(event) {
                        self.figure::<Money>(price, Probe::DevicePrice(event));
                    }
                }
            }
        }
    }

    fn bill(&mut self, period: YearMonth, figures: &Node) {
        for (key, value) in self.entries(figures) {
            let name = key.text().unwrap_or_default();
            match (name.parse(), name.parse()) {
                (Ok(field @ BillField::Currency), _) => {
                    self.figure::<Currency>(value, Probe::Bill(period, field))
                }
                (Ok(field @ BillField::BlockedBytes), _) => {
                    self.figure::<u64>(value, Probe::Bill(period, field))
                }
                (Ok(field), _) => self.figure::<Money>(value, Probe::Bill(period, field)),
                (_, Ok(kind)) => self.figure::<Money>(value, Probe::Lines(period, kind)),
                _ => {
                    let known = BillField::ALL
                        .map(BillField::name)
                        .into_iter()
                        .chain(LineKind::ALL.map(LineKind::name));
                    self.fail(key, format!("a bill has no figure `{name}`{}", did_you_mean(name, known)));
                }
            }
        }
    }

    fn prepaid(&mut self, period: YearMonth, key: &Node, figures: &Node) {
        let line = key.text().unwrap_or_default();
        if !self.history.events.iter().any(|event| {
            event.lines_brought().any(|brought| brought == line) || event.line.as_deref() == Some(line)
        }) {
            return self.fail(key, format!("no event names the line `{line}`"));
        }
        for (field, value) in self.keyed(figures) {
            let probe = Probe::Prepaid(period, line.to_owned(), field);
            match field {
                PrepaidField::Credited => self.figure::<Money>(value, probe),
                PrepaidField::ValidUntil => self.figure::<Day>(value, probe),
                PrepaidField::Seconds | PrepaidField::Sms | PrepaidField::Bytes => {
                    self.figure::<u64>(value, probe)
                }
            }
        }
    }

    /// The id of an event that gets a decision.
    fn request(&mut self, node: &Node) -> Option<String> {
        let id: String = self.value(node)?;
        let events = self.history.events.iter().enumerate();
        let requests: Vec<_> = events
            .filter(|(_, event)| event.is_decided())
            .map(|(index, _)| self.history.event_id(index))
            .collect();
        if !requests.iter().any(|request| *request == id) {
            let hint = did_you_mean(&id, requests.iter().map(AsRef::as_ref));
            self.fail(node, format!("no request has the id `{id}`{hint}"));
        }
        Some(id)
    }

    fn figure<T: DeserializeOwned + ToString>(&mut self, node: &Node, probe: Probe) {
        if let Some(value) = self.value::<T>(node) {
            self.word(node, Some(probe), &value.to_string());
        }
    }

    fn word(&mut self, node: &Node, probe: Option<Probe>, value: &str) {
        self.found.extend(probe.map(|probe| Expectation { line: node.line, probe, value: value.to_owned() }));
    }

    fn value<T: DeserializeOwned>(&mut self, node: &Node) -> Option<T> {
        document::decode(self.file, node).map_err(|errors| self.errors.extend(errors.0)).ok()
    }

    fn entries<'n>(&mut self, node: &'n Node) -> &'n [(Node, Node)] {
        if node.entries().is_none() && !node.is_null() {
            self.fail(node, format!("expected a map, found {}", node.describe()));
        }
        node.entries().unwrap_or_default()
    }

    fn keyed<'n, K: DeserializeOwned>(&mut self, node: &'n Node) -> Vec<(K, &'n Node)> {
        self.entries(node).iter().filter_map(|(key, value)| Some((self.value(key)?, value))).collect()
    }

    fn fail(&mut self, node: &Node, cause: impl std::fmt::Display) {
        self.errors.push(InputError::at(self.file, node.line, cause));
    }
}
