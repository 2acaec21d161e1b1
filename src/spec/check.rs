//! Finds what is wrong in specs beyond their shape. It works on the documents, so that it can name
//! lines, and can go on in a file that has other errors.

use std::collections::BTreeSet;

use super::price_list::PriceList;
use super::{Bucket, Market, Readings, RuleKind, Size, Terms, WordingFile};
use crate::document::Node;
use crate::domain::{Day, InputError, Location, did_you_mean};

/// A rule's figures are months, days, bills and seconds; none is anywhere near this.
const LARGEST_FIGURE: u64 = 100_000;

pub(super) const UNAPPLIED: &str = "has an effect, but nothing in the terms applies it";

/// One document, and what was read from it.
#[derive(Clone)]
pub(super) struct File<T> {
    pub name: String,
    pub root: Node,
    /// A terms file as its author wrote it. `root` is then that in full.
    pub written: Option<Node>,
    pub content: T,
}

impl<T> File<T> {
    pub fn holding<U>(self, content: U) -> File<U> {
        File { name: self.name, root: self.root, written: self.written, content }
    }

    pub fn as_written(&self) -> &Node {
        self.written.as_ref().unwrap_or(&self.root)
    }

    pub fn text(&self, key: &str) -> &str {
        text(&self.root, key)
    }

    pub fn line_of(&self, key: &str) -> u64 {
        self.root.get(key).unwrap_or(&self.root).line
    }

    pub fn places_of(&self, list: &str) -> impl Iterator<Item = Location> {
        items(&self.root, list).iter().map(|item| Location { file: self.name.clone(), line: Some(item.line) })
    }
}

fn text<'n>(node: &'n Node, key: &str) -> &'n str {
    node.get(key).and_then(Node::text).unwrap_or_default()
}

fn items<'n>(node: &'n Node, key: &str) -> &'n [Node] {
    node.get(key).and_then(Node::list).unwrap_or_default()
}

/// Calls `visit` with every scalar and the key that it stands under.
fn scalars<'n>(node: &'n Node, key: &'n str, visit: &mut impl FnMut(&'n str, &'n str, &'n Node)) {
    if let Some(value) = node.text() {
        visit(key, value, node);
    }
    for item in node.list().unwrap_or_default() {
        scalars(item, key, visit);
    }
    for (key, value) in node.entries().unwrap_or_default() {
        scalars(value, key.text().unwrap_or_default(), visit);
    }
}

pub(super) fn names_rules(key: &str) -> bool {
    matches!(key, "rule" | "rules" | "also") || key.ends_with("_rule")
}

/// The errors of one file.
struct Report<'a> {
    file: &'a str,
    errors: &'a mut Vec<InputError>,
}

impl Report<'_> {
    fn unless(&mut self, fine: bool, node: &Node, cause: impl FnOnce() -> String) {
        if !fine {
            self.errors.push(InputError::at(self.file, node.line, cause()));
        }
    }

    fn known(&mut self, what: &str, node: &Node, known: &BTreeSet<&str>) {
        let name = node.text().unwrap_or_default();
        let cause = || format!("unknown {what} `{name}`{}", did_you_mean(name, known.iter().copied()));
        self.unless(known.contains(name), node, cause);
    }
}

pub(super) fn specs(
    terms: &[File<Option<Terms>>],
    wordings: &[File<Option<WordingFile>>],
    markets: &[File<Option<Market>>],
    price_lists: &[&Node],
    fixed_readings: &BTreeSet<(String, String)>,
    errors: &mut Vec<InputError>,
) {
    let terms_ids: BTreeSet<&str> = terms.iter().map(|file| file.text("terms")).collect();
    let market_ids: BTreeSet<&str> = markets.iter().map(|file| file.text("market")).collect();
    let roots = || {
        let of_terms = terms.iter().map(|file| (file.name.as_str(), &file.root));
        of_terms.chain(wordings.iter().map(|file| (file.name.as_str(), &file.root)))
    };
    let (mut plans, mut rules, mut used) = (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());
    for (file, root) in roots() {
        let mut report = Report { file, errors };
        for (list, seen) in [("plans", &mut plans), ("rules", &mut rules)] {
            for item in items(root, list) {
                let id = text(item, "id");
                let is_only_plan =
                    list == "plans" && items(root, list).len() == 1 && text(root, "terms") == id;
                let fresh = id.is_empty() || (seen.insert(id) && (is_only_plan || !terms_ids.contains(id)));
                let is_plain = list == "rules"
                    || id == id.trim().to_lowercase()
                    || root.get("prices").or(item.get("prices")).is_none();
                report.unless(is_plain, item, || format!("write the id `{id}` in small letters"));
                report.unless(fresh, item, || format!("the id `{id}` is used twice"));
            }
        }
        scalars(root, "", &mut |key, value, _| {
            used.extend((names_rules(key) && key != "rules").then_some(value))
        });
    }
    let mut named_by_rates = BTreeSet::new();
    for root in roots().map(|(_, root)| root).chain(price_lists.iter().copied()) {
        scalars(root, "", &mut |key, value, _| match key {
            "allowance" => drop(named_by_rates.insert(value)),
            "rule" => drop(used.insert(value)),
            _ => {}
        });
    }
    for (file, root) in roots() {
        let mut report = Report { file, errors };
        scalars(root, "", &mut |key, value, node| match key {
            _ if names_rules(key) => report.known("rule", node, &rules),
            _ if matches!(key, "plan" | "plans") || key.ends_with("_plans") => {
                report.known("plan", node, &plans)
            }
            "market" => report.known("market", node, &market_ids),
            "rules_of" => report.known("terms", node, &terms_ids),
            "months" | "commitment_months" | "days" | "bills" | "seconds" | "kb" | "periods" | "period"
            | "most" => {
                let fine = value.parse::<u64>().map_or(true, |figure| (1..=LARGEST_FIGURE).contains(&figure));
                report.unless(fine, node, || format!("`{key}` must be from 1 to {LARGEST_FIGURE}"));
            }
            _ => {}
        });
        items(root, "rules").iter().for_each(|node| rule(node, &used, &mut report));
        items(root, "readings")
            .iter()
            .for_each(|node| reading(node, fixed_readings, super::language::version(root), &mut report));
        let named = items(root, "plans")
            .iter()
            .flat_map(|plan| items(plan, "allowances"))
            .filter_map(|it| it.get("id"));
        for id in named.filter(|id| !named_by_rates.contains(id.text().unwrap_or_default())) {
            report.unless(false, id, || {
                format!(
                    "no rate names the allowance `{}`, so nothing draws on it",
                    id.text().unwrap_or_default()
                )
            });
        }
        let allowances = items(root, "plans").iter().flat_map(|plan| items(plan, "allowances"));
        allowances.for_each(|node| allowance(node, &mut report));
    }
    for file in markets {
        if let Some(market) = &file.content {
            market_figures(market, &file.root, &mut Report { file: &file.name, errors });
        }
    }
    for file in terms {
        let market = markets.iter().find(|market| market.text("market") == file.text("market"));
        if let (Some(terms), Some(market)) = (&file.content, market.and_then(|file| file.content.as_ref())) {
            let node = file.root.get("currency").unwrap_or(&file.root);
            let cause = || format!("market `{}` does not use {}", market.id, terms.currency);
            Report { file: &file.name, errors }.unless(market.uses(terms.currency), node, cause);
        }
        file.content
            .iter()
            .for_each(|terms| super::combinations::check(terms, &file.name, &file.root, errors));
    }
}

fn rule(node: &Node, used: &BTreeSet<&str>, report: &mut Report) {
    let (id, Ok(kind)) = (text(node, "id"), text(node, "kind").parse()) else { return };
    if node.get("not_checkable").is_some() {
        let allowed = matches!(kind, RuleKind::Notice | RuleKind::Eligibility);
        report.unless(allowed, node, || {
            format!("`{id}` is a {kind} rule, so it cannot be marked not checkable")
        });
    } else if !matches!(kind, RuleKind::Reference | RuleKind::NoEffect) {
        let cause = || format!("`{id}` {UNAPPLIED}");
        report.unless(used.contains(id), node, cause);
    }
}

/// `fixed` holds each reading that is no switch, with the choice that the reference follows.
fn reading(node: &Node, fixed: &BTreeSet<(String, String)>, version: u32, report: &mut Report) {
    let choices = node.get("choices").and_then(Node::entries).unwrap_or_default();
    let names: BTreeSet<&str> = choices.iter().filter_map(|(name, _)| name.text()).collect();
    if let Some(default) = node.get("default") {
        report.known("choice", default, &names);
    }
    match (Readings::choices(text(node, "id")), node.get("id")) {
        (Some(known), _) => {
            let known = known.into_iter().collect();
            choices.iter().for_each(|(name, _)| report.known("choice", name, &known));
        }
        (None, Some(id)) if text(node, "switch") == "true" => {
            report.known("switch", id, &Readings::IDS.iter().copied().collect());
        }
        (None, Some(id)) => {
            let (name, default) = (text(node, "id"), text(node, "default"));
            let followed = Vec::from_iter(
                fixed.iter().filter(|(known, _)| known == name).map(|(_, choice)| choice.as_str()),
            );
            // In version 1, a reading of the author's own was a note.
            let is_obeyed = followed.contains(&default) || (followed.is_empty() && version == 1);
            report.unless(is_obeyed, id, || match followed.first() {
                Some(choice) => format!("`{name}` is not a switch: it is always read as `{choice}`"),
                None => {
                    format!("unknown reading `{name}`{}", did_you_mean(name, Readings::IDS.iter().copied()))
                }
            });
        }
        _ => {}
    }
}

fn allowance(node: &Node, report: &mut Report) {
    let (Ok(of), Ok(size)) = (text(node, "of").parse(), text(node, "amount").parse()) else { return };
    let is_data = matches!(of, Bucket::Data | Bucket::RoamingData);
    let (then, rollover) = (node.get("then"), node.get("rollover"));
    let blocks = then.and_then(|then| then.get("blocks"));
    let parts = [(blocks, "size"), (rollover, "ceiling")]
        .map(|(part, key)| Some((text(part?, key).parse().ok()?, part?, false)));
    for (size, node, is_own) in parts.into_iter().flatten().chain([(size, node, true)]) {
        let fits = match size {
            Size::Count(count) => !is_data && (is_own || count > 0),
            Size::Volume(volume) => is_data && (is_own || volume.bytes(1000) > 0),
            Size::Unlimited => is_own,
            Size::PriceList => is_own && matches!(of, Bucket::Minutes | Bucket::Sms | Bucket::Data),
        };
        report.unless(fits, node, || {
            format!("`{size}` is not an amount of {of}{}", if is_data { "; data needs MB or GB" } else { "" })
        });
    }
    if let Some(then) = then {
        let restricts = then.get("throttle_rule").or(then.get("block_rule")).is_some();
        report.unless(restricts || blocks.is_some(), then, || {
            "`then` needs `blocks`, `throttle` or `block`".into()
        });
        report.unless(is_data || !restricts, then, || "only data can be slowed or blocked".into());
        report.unless(node.get("id").is_none(), then, || "an allowance with an `id` takes no `then`".into());
    }
    if let (Ok(from), Ok(until)) = (text(node, "from").parse::<Day>(), text(node, "until").parse::<Day>()) {
        report.unless(from <= until, node, || format!("the allowance ends on {until}, before it starts"));
    }
}

fn market_figures(market: &Market, root: &Node, report: &mut Report) {
    if let (Some(changeover), Some(node)) = (&market.changeover, root.get("changeover")) {
        let rate = changeover.rate.to_cents();
        report.unless(rate.is_positive(), node, || "the rate must be at least 0.01".into());
        report.unless(changeover.from.of_month() == 1, node, || "a currency changes on a 1st".into());
    }
    for (holiday, node) in market.holidays.iter().zip(items(root, "holidays")) {
        let date = holiday.month.zip(holiday.day).and_then(|(month, day)| Day::new(2000, month, day));
        let fine =
            holiday.after_easter.map_or(date.is_some(), |days| date.is_none() && days.unsigned_abs() < 366);
        report.unless(fine, node, || "a holiday is a real `month` and `day`, or `after_easter`".into());
    }
}

pub(super) fn price_list(
    list: &PriceList,
    terms: &[Terms],
    markets: &[Market],
    errors: &mut Vec<InputError>,
) {
    fn ids(terms: &Terms) -> impl Iterator<Item = &str> {
        terms.plans.iter().map(|plan| plan.id.as_str()).chain([terms.id.as_str()])
    }
    for (id, section) in &list.sections {
        let owner = terms.iter().find(|terms| ids(terms).any(|known| known == id));
        let Some(owner) = owner else {
            let cause =
                format!("unknown terms or plan `{id}`{}", did_you_mean(id, terms.iter().flat_map(ids)));
            errors.push(InputError { location: Some(section.source.clone()), cause });
            continue;
        };
        let Some(market) = markets.iter().find(|market| market.id == owner.market) else { continue };
        let figures = section.prices.values().flat_map(|dated| dated.values());
        let written = figures.map(|figure| (figure.currency, Some(figure.line)));
        for (currency, line) in written.chain([(section.currency, section.source.line)]) {
            if let Some(currency) = currency.filter(|&currency| !market.uses(currency)) {
                let cause =
                    format!("`{id}` is billed in market `{}`, which does not use {currency}", market.id);
                errors
                    .push(InputError { location: Some(Location { line, ..section.source.clone() }), cause });
            }
        }
    }
}
