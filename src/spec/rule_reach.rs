//! What a rule can decide, and whether a run could see it. It follows from the keys that name the rule,
//! never from what a run happened to generate.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::check::names_rules;
use super::{Catalog, Rule, RuleKind, Terms};
use crate::document::{self, Node};
use crate::domain::{EventKind, LineKind, RuleId, named_enum};

/// One place where a terms file names a rule.
#[derive(Clone, Debug)]
pub struct RuleUse {
    /// The keys that lead there, joined by dots.
    key: String,
    /// The plans of these terms that it is about. Empty is all.
    plans: Vec<String>,
}

named_enum! {
    /// What a run must see for a rule to count as exercised.
    Proof("proof") {
        Decided = "decided",
        MetAndUnmet = "met-and-unmet",
        /// It never decides anything alone.
        None = "none",
    }
}

/// What a run can bring about, and what it can see. An empty list sets no limit.
#[derive(Clone, Debug, Default)]
pub struct RunLimits {
    pub plans: Vec<String>,
    pub events: Vec<EventKind>,
    pub line_kinds: Vec<LineKind>,
    pub excused_rules: Vec<RuleId>,
    pub core: bool,
    pub no_refusals: bool,
    pub no_decisions: bool,
    pub no_notices: bool,
    /// No prepaid accounts, budgets or device prices.
    pub no_statements: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    shows: Option<Vec<String>>,
    #[serde(default)]
    needs: Vec<String>,
}

static KEYS: LazyLock<BTreeMap<String, Entry>> = LazyLock::new(|| {
    const FILE: &str = "rule_keys.yaml";
    let roots = document::documents(FILE, include_str!("rule_keys.yaml")).expect("the table is YAML");
    document::decode(FILE, &roots[0]).expect("the table has its format")
});

impl RuleUse {
    /// Tells each rule of the terms where their document names it.
    pub(super) fn record(root: &Node, terms: &mut Terms) {
        let own: Vec<&str> = terms.plans.iter().map(|plan| plan.id.as_str()).collect();
        let mut found = BTreeMap::new();
        for (key, node) in root.entries().unwrap_or_default() {
            let key = key.text().unwrap_or_default();
            if !matches!(key, "rules" | "readings") {
                RuleUse { key: key.to_owned(), plans: Vec::new() }.gather(node, &own, &mut found);
            }
        }
        for rule in &mut terms.rules {
            rule.uses = found.remove(rule.id.as_str()).unwrap_or_default().into();
        }
    }

    fn gather<'n>(&self, node: &'n Node, own: &[&str], found: &mut BTreeMap<&'n str, Vec<RuleUse>>) {
        if let Some(id) = node.text().filter(|_| self.key.rsplit('.').next().is_some_and(names_rules)) {
            found.entry(id).or_default().push(self.clone());
        }
        node.list().unwrap_or_default().iter().for_each(|item| self.gather(item, own, found));
        let named = ["id", "plan", "plans"].into_iter().filter_map(|key| node.get(key));
        let named = named.flat_map(|node| node.list().unwrap_or(std::slice::from_ref(node)));
        let named: Vec<&str> = named.filter_map(Node::text).filter(|id| own.contains(id)).collect();
        for (key, value) in node.entries().unwrap_or_default() {
            let plans = match named.is_empty() {
                true => self.plans.clone(),
                false => named.iter().map(|&id| id.to_owned()).collect(),
            };
            let key = format!("{}.{}", self.key, key.text().unwrap_or_default());
            RuleUse { key, plans }.gather(value, own, found);
        }
    }

    /// The kind of a rule that only this key names.
    pub(super) fn kind_under(key: &str) -> RuleKind {
        match (RuleUse { key: key.to_owned(), plans: Vec::new() })
            .shows()
            .map(|shows| shows.first().map(String::as_str))
        {
            Some(None) => RuleKind::Reference,
            Some(Some("notice")) => RuleKind::Notice,
            Some(Some("condition")) => RuleKind::Limit,
            Some(Some("decision")) => RuleKind::Transition,
            _ => RuleKind::Money,
        }
    }

    /// The nearest first.
    fn entries(&self) -> impl Iterator<Item = &'static Entry> {
        std::iter::successors(Some(self.key.as_str()), |key| Some(key.rsplit_once('.')?.0))
            .filter_map(|key| KEYS.get(key))
    }

    /// `None` for a key that the table does not know.
    fn shows(&self) -> Option<&'static [String]> {
        self.entries().find_map(|entry| entry.shows.as_deref())
    }
}

impl RunLimits {
    /// Whether the table has every key that names the rule.
    pub fn knows(rule: &Rule) -> bool {
        rule.uses.iter().all(|place| place.shows().is_some())
    }

    /// Whether the run looks at anything that the rule decides.
    pub fn shows(&self, rule: &Rule) -> bool {
        !self.excused_rules.contains(&rule.id) && rule.uses.iter().any(|place| self.shows_use(place))
    }

    /// Whether the run can also bring that about.
    pub fn reaches(&self, catalog: &Catalog, terms: &Terms, rule: &Rule) -> bool {
        self.shows(rule) && rule.uses.iter().any(|place| self.reaches_use(catalog, terms, place))
    }

    pub fn proof_of(&self, catalog: &Catalog, terms: &Terms, rule: &Rule) -> Proof {
        let is_condition =
            |place: &RuleUse| place.shows().unwrap_or_default().iter().any(|it| it == "condition");
        let mut deciding = rule.uses.iter().filter(|place| place.shows() != Some(&[])).peekable();
        if deciding.peek().is_none() {
            return Proof::None;
        }
        // A rule that is also an amount counts as one where its condition is out of reach.
        let is_tried = |place| self.shows_output("condition") && self.reaches_use(catalog, terms, place);
        let is_nothing_else =
            |place: &RuleUse| is_condition(place) && place.shows().is_some_and(|it| it.len() == 1);
        if deciding.clone().all(is_nothing_else)
            || deciding.any(|place| is_condition(place) && is_tried(place))
        {
            Proof::MetAndUnmet
        } else {
            Proof::Decided
        }
    }

    fn shows_use(&self, place: &RuleUse) -> bool {
        place.shows().is_none_or(|outputs| outputs.iter().any(|output| self.shows_output(output)))
    }

    fn reaches_use(&self, catalog: &Catalog, terms: &Terms, place: &RuleUse) -> bool {
        let mut needs = place.entries().flat_map(|entry| &entry.needs);
        self.shows_use(place)
            && (place.plans.is_empty() || place.plans.iter().any(|plan| admits(&self.plans, plan)))
            && needs.all(|either| either.split('|').any(|need| self.has(catalog, terms, need)))
    }

    fn shows_output(&self, output: &str) -> bool {
        match output {
            "decision" => !self.no_decisions,
            "condition" => !self.no_decisions && !self.no_refusals,
            "notice" => !self.no_notices,
            "statement" => !self.no_statements,
            kind => admits(&self.line_kinds, &kind.parse().expect("the table names line kinds")),
        }
    }

    fn has(&self, catalog: &Catalog, terms: &Terms, need: &str) -> bool {
        let plans = || catalog.tariffs().filter(|tariff| admits(&self.plans, &tariff.plan.id));
        let in_market = || plans().filter(|tariff| tariff.terms.market == terms.market);
        match need {
            "roaming" => admits(&self.line_kinds, &LineKind::Roaming),
            "beyond-core" => !self.core,
            "refusals" => !self.no_refusals,
            "two-plans" => in_market().count() >= 2,
            "three-plans" => in_market().count() >= 3,
            "other-terms" => {
                in_market().any(|it| it.terms.id != terms.id && !(self.core && it.terms.name_only))
            }
            event => admits(&self.events, &event.parse().expect("the table names event types")),
        }
    }
}

fn admits<T: PartialEq>(list: &[T], item: &T) -> bool {
    list.is_empty() || list.contains(item)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_is_well_formed_and_holds_only_keys_that_are_in_use() {
        let (catalog, limits) = (Catalog::with_examples(), RunLimits::default());
        let terms = catalog.terms().next().unwrap();
        for (key, entry) in KEYS.iter() {
            assert!(entry.shows.iter().flatten().all(|output| limits.shows_output(output)), "{key}");
            let mut needs = entry.needs.iter().flat_map(|either| either.split('|'));
            assert!(needs.all(|need| limits.has(&catalog, terms, need)), "{key}");
            let mut places = catalog.rules().flat_map(|rule| rule.uses.iter());
            assert!(places.any(|place| format!("{}.", place.key).starts_with(&format!("{key}."))), "{key}");
        }
    }
}
