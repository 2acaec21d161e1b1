//! Findings that someone has agreed to live with, for a while.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Entry;
use super::entry::Computed;
use crate::document::{self, Node};
use crate::domain::{Day, FORMAT_VERSION, InputError, InputErrors, Location, Money, YearMonth};

/// Findings that do not fail the gate until a date.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct WaiverFile {
    version: Option<u32>,
    #[serde(default)]
    waivers: Vec<Waiver>,
}

/// Covers the findings that match all of its `check`, `rule`, `cause`, `account`, `period` and `record`.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Waiver {
    #[serde(skip_serializing_if = "Option::is_none")]
    check: Option<String>,
    /// A rule's id, or the start of several up to a dot.
    #[serde(skip_serializing_if = "Option::is_none")]
    rule: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cause: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    account: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    period: Option<YearMonth>,
    #[serde(skip_serializing_if = "Option::is_none")]
    record: Option<String>,
    /// The most money that one finding may stand for. In `verify` that is the money of all its histories.
    #[serde(skip_serializing_if = "Option::is_none")]
    max_difference: Option<Money>,
    /// The most money of all the findings that it covers.
    #[serde(skip_serializing_if = "Option::is_none")]
    max_total: Option<Money>,
    /// The most findings that it covers. One that stands for many counts as that many.
    #[serde(skip_serializing_if = "Option::is_none")]
    max_count: Option<u64>,
    pub reason: String,
    pub owner: String,
    /// The last day on which it holds.
    pub expires: Day,
}

/// A waiver, and what became of it in a run.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct WaiverUse {
    pub waiver: Waiver,
    pub source: Location,
    pub expired: bool,
    /// How many findings it matches.
    pub findings: u64,
    /// Those of them that exceed its limits.
    #[serde(default)]
    pub over_limit: u64,
    /// How many findings the others stand for, and their money at face value.
    #[serde(default)]
    pub count: u64,
    #[serde(default)]
    pub total: Computed,
}

impl WaiverUse {
    /// Counts a finding that matches, and says whether the waiver holds for it. A limit on money
    /// leaves out a finding that names none.
    pub(super) fn covers(&mut self, entry: &Entry) -> bool {
        self.findings += 1;
        let Waiver { max_difference, max_total, max_count, .. } = self.waiver;
        let (size, count) = (entry.size(), self.count + entry.count());
        let allows = |limit: Option<Money>, before| {
            limit.is_none_or(|most| size.is_some_and(|it| before + it <= most))
        };
        let is_within = allows(max_difference, Money::ZERO)
            && allows(max_total, self.total.0)
            && max_count.is_none_or(|most| count <= most);
        self.over_limit += u64::from(!is_within);
        if is_within {
            (self.count, self.total.0) = (count, self.total.0 + size.unwrap_or_default());
        }
        is_within && !self.expired
    }
}

impl WaiverFile {
    pub fn read(file: &str, node: &Node, today: Day) -> Result<Vec<WaiverUse>, InputErrors> {
        let items = node.get("waivers").unwrap_or(node).list().unwrap_or_default();
        let WaiverFile { version, waivers } = match node.list() {
            Some(_) => WaiverFile { version: None, waivers: document::decode(file, node)? },
            None => document::decode(file, node)?,
        };
        if let Some(version) = version.filter(|&version| version > FORMAT_VERSION) {
            let cause = format!("this is version {version}; this release reads up to {FORMAT_VERSION}");
            return Err(InputError::in_file(file, cause).into());
        }
        let (mut uses, mut errors) = (Vec::new(), Vec::new());
        for (index, waiver) in waivers.into_iter().enumerate() {
            let line = items.get(index).unwrap_or(node).line;
            errors.extend(waiver.flaw().map(|flaw| InputError::at(file, line, flaw)));
            let source = Location { file: file.to_owned(), line: Some(line) };
            let (expired, total) = (waiver.expires < today, Computed::default());
            uses.push(WaiverUse { waiver, source, expired, findings: 0, over_limit: 0, count: 0, total });
        }
        if errors.is_empty() { Ok(uses) } else { Err(InputErrors(errors)) }
    }
}

impl Waiver {
    fn flaw(&self) -> Option<&'static str> {
        if self.reason.trim().is_empty() || self.owner.trim().is_empty() {
            Some("a waiver needs a `reason` and an `owner` that are not empty")
        } else if self.scope().is_empty() {
            Some("a waiver needs a `check`, `rule`, `cause`, `account`, `period` or `record` to match")
        } else if [self.max_difference, self.max_total].iter().flatten().any(|&limit| limit < Money::ZERO) {
            Some("a waiver's limit cannot be negative: it holds for differences in either direction")
        } else {
            None
        }
    }

    /// What it matches, in words.
    pub fn scope(&self) -> String {
        let period = self.period.map(|period| period.to_string());
        let fields = [
            ("check", &self.check),
            ("rule", &self.rule),
            ("cause", &self.cause),
            ("account", &self.account),
            ("period", &period),
            ("record", &self.record),
        ];
        let given = fields.iter().filter_map(|(name, value)| Some(format!("{name} {}", value.as_ref()?)));
        given.collect::<Vec<_>>().join(", ")
    }

    fn names(&self, cause: &str) -> bool {
        self.cause.iter().flat_map(|causes| causes.split(" + ")).any(|one| one.trim() == cause)
    }

    /// Whether these waivers, which all match a finding, leave none of its causes open.
    pub(super) fn together_excuse(matching: &[&Waiver], entry: &Entry) -> bool {
        let waived = |cause| matching.iter().any(|waiver| waiver.cause.is_none() || waiver.names(cause));
        !matching.is_empty() && entry.causes().all(waived)
    }

    pub(super) fn matches(&self, entry: &Entry) -> bool {
        let same = |wanted: &Option<String>, value| wanted.is_none() || wanted.as_ref() == value;
        let under = |clause: &str| {
            let rest = entry.rule.and_then(|rule| rule.as_str().strip_prefix(clause));
            rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
        };
        // One shrunk history stands for many, and its account and month say nothing of the others.
        let is_pointed = self.account.is_some() || self.period.is_some() || self.record.is_some();
        !(is_pointed && entry.seen.as_ref().is_some_and(|seen| seen.histories > 1))
            && same(&self.check, Some(&entry.check))
            && self.rule.as_deref().is_none_or(under)
            && (self.cause.is_none() || entry.causes().any(|cause| self.names(cause)))
            && same(&self.account, Some(&entry.account))
            && (self.period.is_none() || self.period == entry.period)
            && same(&self.record, entry.record.as_ref())
    }
}
