//! The part of billing that a system handles. Generation and comparison keep to it.

use crate::diff;
use crate::domain::{Action, Cycle, EventKind, History, LineKind, Money, Outcome, RuleId};
use crate::generate::{self, Shapes};
use crate::spec::Catalog;

/// An empty list sets no limit.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub plans: Vec<String>,
    pub events: Vec<EventKind>,
    pub line_kinds: Vec<LineKind>,
    /// Only the core event types, fields and notices.
    pub core: bool,
    pub shapes: Shapes,
    /// Rules that the system is not held to.
    pub excused_rules: Vec<RuleId>,
    pub no_refusals: bool,
    pub no_decisions: bool,
    pub no_notices: bool,
}

impl Scope {
    /// What the reference handles. The default is what every system must.
    pub fn everything() -> Scope {
        Scope { shapes: Shapes::all(), ..Scope::default() }
    }

    /// The rules that core events can bring into play, but whose notice is not a core one.
    pub fn rules_beyond_core(catalog: &Catalog) -> Vec<RuleId> {
        catalog.terms().filter_map(|terms| Some(terms.trial.as_ref()?.notice.as_ref()?.rule)).collect()
    }

    pub fn drop_excused_notices(&self, outcome: &mut Outcome) {
        if let Some(notices) = &mut outcome.notices {
            notices.retain(|notice| notice.rule.is_none_or(|rule| !self.excused_rules.contains(&rule)));
        }
    }

    pub fn handles_plan(&self, plan: &str) -> bool {
        self.plans.is_empty() || self.plans.iter().any(|handled| handled == plan)
    }

    pub fn handles_event(&self, kind: EventKind) -> bool {
        // A system is sent these types only if it names them, or handles every shape of account.
        let is_new = matches!(kind, EventKind::StartDirectDebit | EventKind::SetCap | EventKind::BarService)
            && self.shapes != Shapes::all();
        (self.events.is_empty() && !is_new)
            || matches!(kind, EventKind::Activate | EventKind::Opening)
            || self.events.contains(&kind)
    }

    pub fn handles_line_kind(&self, kind: LineKind) -> bool {
        self.line_kinds.is_empty() || self.line_kinds.contains(&kind)
    }

    /// Why the system cannot be asked to bill this history, if it cannot.
    pub fn excludes(&self, history: &History) -> Option<String> {
        if self.core && !generate::is_core(history) {
            return Some("it has more than the core event types and fields".to_owned());
        }
        if let Some(reason) = self.shapes.excludes(history) {
            return Some(reason);
        }
        history.events.iter().find_map(|event| {
            let kind = event.action.kind();
            if !self.handles_event(kind) {
                return Some(format!("`{kind}` events are out of scope"));
            }
            let mut plans = billed_plans(&event.action).into_iter().flatten();
            plans.find(|plan| !self.handles_plan(plan)).map(|plan| format!("plan `{plan}` is out of scope"))
        })
    }

    /// The index of the first request that the system would have to refuse and cannot.
    pub fn unwanted_refusal(&self, history: &History, reference: &Outcome) -> Option<usize> {
        let mut decisions = reference.decisions.as_ref().filter(|_| self.no_refusals)?.iter();
        let refusal = decisions.find(|decision| !decision.accepted)?;
        (0..history.events.len()).find(|&index| history.event_id(index) == refusal.event)
    }

    /// Drops what the system is not answerable for, so that it counts as not compared.
    pub fn trim(&self, outcome: &mut Outcome) {
        if self.no_decisions {
            outcome.decisions = None;
        }
        if self.no_notices {
            outcome.notices = None;
        }
    }

    /// A bill without lines is taken to hold only the kinds in scope, unless it is right for them all.
    pub fn narrow_whole_totals(&self, reference: &Outcome, outcome: &mut Outcome) {
        for bill in outcome.bills.iter_mut().filter(|bill| bill.lines.is_none()) {
            let Some(due) = reference.bill(bill.period).filter(|due| due.total == bill.total) else {
                continue;
            };
            let outside = due.lines.iter().flatten().filter(|line| !self.handles_line_kind(line.kind));
            bill.total -= outside.map(|line| line.amount).sum();
        }
    }

    pub fn diff_settings(&self, tolerance: Money, cycle: Cycle) -> diff::Settings {
        diff::Settings {
            tolerance,
            kinds: (!self.line_kinds.is_empty()).then(|| self.line_kinds.clone()),
            cycle,
        }
    }
}

/// The plans that an event can put the account itself on.
fn billed_plans(action: &Action) -> [Option<&String>; 2] {
    match action {
        Action::Activate(activation) => [Some(&activation.plan), activation.from_plan.as_ref()],
        Action::Opening(opening) => [Some(&opening.plan), None],
        Action::ChangePlan(change) => [Some(&change.plan), change.interim_plan.as_ref()],
        Action::RemoveMember(leaving) => [leaving.remaining_plan.as_ref(), leaving.plan.as_ref()],
        Action::EarlyUpgrade { plan, .. } => [plan.as_ref(), None],
        _ => [None, None],
    }
}
