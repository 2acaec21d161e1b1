//! The reference's outcome, as a bill that a person can read and as a line of JSON.

use std::collections::BTreeSet;

use serde::Serialize;

use super::safe::json_line;
use super::wording::{ILLUSTRATIVE, amount, capitalised, name, number, sentence};
use crate::domain::{Bill, Decision, History, LineKind, Moment, Money, Notice, Outcome, RuleId};
use crate::engine::{Billed, Working};
use crate::spec::Catalog;

pub fn bill_json(billed: &Billed, explain: bool) -> serde_json::Result<String> {
    #[derive(Serialize)]
    struct Explained<'a> {
        #[serde(flatten)]
        outcome: &'a Outcome,
        workings: &'a [Working],
    }
    if explain {
        json_line(&Explained { outcome: &billed.outcome, workings: &billed.workings })
    } else {
        json_line(&billed.outcome)
    }
}

pub fn history_json(history: &History) -> serde_json::Result<String> {
    json_line(history)
}

pub fn bill_text(catalog: &Catalog, history: &History, billed: &Billed, explain: bool) -> String {
    let outcome = &billed.outcome;
    let mut page =
        Page { lines: vec![format!("Account {}", name(&outcome.account))], cited: BTreeSet::new() };
    page.lines.extend(outcome.illustrative_prices.then(|| ILLUSTRATIVE.to_owned()));
    for terms in &billed.before_edition {
        page.lines.push(format!("The terms `{}` were applied to days before their edition.", name(terms)));
    }
    for bill in &outcome.bills {
        page.bill(bill, &billed.workings);
    }
    if outcome.bills.is_empty() {
        page.heading("No bills.");
    }
    page.requests(history, outcome.decisions.as_deref().unwrap_or_default());
    page.notices(outcome.notices.as_deref().unwrap_or_default());
    if explain {
        page.rules(catalog);
    }
    page.lines.iter().map(|line| format!("{}\n", line.trim_end())).collect()
}

struct Page {
    lines: Vec<String>,
    cited: BTreeSet<RuleId>,
}

impl Page {
    fn heading(&mut self, text: &str) {
        self.lines.extend([String::new(), text.to_owned()]);
    }

    fn cite(&mut self, rule: Option<RuleId>) -> String {
        self.cited.extend(rule);
        rule.map(|rule| format!("[{}]", name(rule.as_str()))).unwrap_or_default()
    }

    fn row(&mut self, label: &str, money: Money, rule: Option<RuleId>) {
        let rule = self.cite(rule);
        self.lines.push(format!("  {label:<28}{:>12}  {rule}", amount(money)));
    }

    fn bill(&mut self, bill: &Bill, workings: &[Working]) {
        let currency = bill.currency.map(|currency| format!(", in {currency}")).unwrap_or_default();
        let days =
            bill.period_start.zip(bill.period_end).map(|(first, last)| format!(" ({first} to {last})"));
        self.heading(&format!("Bill for {}{}{currency}", bill.period, days.unwrap_or_default()));
        let workings: Vec<_> = workings.iter().filter(|working| working.period == bill.period).collect();
        for kind in LineKind::ALL {
            let mut lines = bill.lines.iter().flatten().filter(|line| line.kind == kind).peekable();
            let mut steps = workings.iter().filter(|working| working.kind == kind).peekable();
            if lines.peek().is_none() && steps.peek().is_some() {
                self.row(&label(kind), Money::ZERO, None);
            }
            for line in lines {
                let owner = line.line.as_deref().map(|id| format!(", {}", name(id))).unwrap_or_default();
                self.row(&(label(kind) + &owner), line.amount, line.rule);
            }
            for step in steps {
                let rule = self.cite(step.rule);
                self.lines.push(format!("      {}  {rule}", sentence(&step.text)));
            }
        }
        self.row("Total", bill.total, None);
        self.statements(bill);
    }

    fn statements(&mut self, bill: &Bill) {
        for member in bill.prepaid.iter().flatten() {
            let valid = member.valid_until.map(|day| format!(", valid until {day}")).unwrap_or_default();
            self.lines.push(format!(
                "  Prepaid line {}: credited {}; {} s, {} messages and {} bytes on its own account{valid}",
                name(&member.line),
                amount(member.credited),
                number(member.seconds),
                number(member.sms),
                number(member.bytes),
            ));
        }
        self.lines.extend(bill.budget_left.map(|left| format!("  Handset budget left: {}", amount(left))));
        self.lines
            .extend(bill.blocked_bytes.map(|bytes| format!("  Data not served: {} bytes", number(bytes))));
    }

    fn requests(&mut self, history: &History, decisions: &[Decision]) {
        if !decisions.is_empty() {
            self.heading("Requests");
        }
        let requests = history.events.iter().filter(|event| event.is_decided());
        for (event, decision) in requests.zip(decisions) {
            let verdict = if decision.accepted { "accepted" } else { "REFUSED" };
            let price =
                decision.device_price.map(|price| format!(", for {}", amount(price))).unwrap_or_default();
            let (at, kind, id) = (clock(event.at), event.action.kind(), name(&decision.event));
            let rule = self.cite(decision.rule);
            self.lines.push(format!("  {at}  {kind} (event {id}): {verdict}{price}  {rule}"));
        }
    }

    fn notices(&mut self, notices: &[Notice]) {
        if !notices.is_empty() {
            self.heading("Notices");
        }
        for notice in notices {
            let (line, rule) = (name(notice.line.as_deref().unwrap_or_default()), self.cite(notice.rule));
            self.lines.push(format!("  {}  {} to {line}  {rule}", clock(notice.at), notice.kind));
        }
    }

    fn rules(&mut self, catalog: &Catalog) {
        self.heading("Rules");
        for rule in self.cited.iter().filter_map(|&id| catalog.rule(id)) {
            self.lines.push(format!("  {}: {}", name(rule.id.as_str()), sentence(&rule.text)));
        }
    }
}

fn label(kind: LineKind) -> String {
    match kind {
        LineKind::Sms => "Messages".to_owned(),
        LineKind::CallSetup => "Call set-up".to_owned(),
        LineKind::TopUp => "Top-ups".to_owned(),
        LineKind::MinimumSpend => "Short of the minimum spend".to_owned(),
        _ => capitalised(&kind.name().replace('-', " ")),
    }
}

fn clock(at: Moment) -> String {
    let second = at.second_of_day();
    format!("{} {:02}:{:02}", at.day(), second / 3600, second / 60 % 60)
}
