//! The flags that name an external system and say what it handles.

use std::time::Duration;

use clap::Args;

use crate::domain::{Cycle, EventKind, InputError, LineKind};
use crate::generate::Shapes;
use crate::spec::Catalog;
use crate::systems::{Factory, Scope, faults};

const TIMEOUT: &str = "30s";

#[derive(Args, Clone, Debug)]
#[command(next_help_heading = "System under test")]
pub struct SystemArgs {
    /// Command that reads a history a line and answers with an outcome a line; no shell runs it
    /// [default: the reference]
    #[arg(long, value_name = "CMD")]
    pub system: Option<String>,
    /// Take the reference with this fault planted in it as the system (`selftest` lists them)
    #[arg(long, value_name = "FAULT", conflicts_with = "system")]
    plant: Option<String>,
    /// How long the system may take over one history, its start-up included
    #[arg(long, value_name = "TIME", default_value = TIMEOUT, value_parser = parse_duration)]
    pub timeout: Duration,
}

impl SystemArgs {
    pub fn factory<'a>(&self, catalog: &'a Catalog) -> Result<Factory<'a>, InputError> {
        match (&self.system, &self.plant) {
            (Some(command), _) => Factory::command(catalog, command, self.timeout),
            (_, Some(name)) => {
                Ok(Factory::planted(catalog, faults::find_in(catalog, name).map_err(InputError::new)?))
            }
            _ => Ok(Factory::reference(catalog)),
        }
    }

    /// The same flags again, for a command that replays something.
    pub fn words(&self) -> Vec<String> {
        let is_usual = parse_duration(TIMEOUT) == Ok(self.timeout);
        let timeout = (!is_usual).then(|| format!("{:?}", self.timeout));
        let flags = [("--system", &self.system), ("--plant", &self.plant), ("--timeout", &timeout)];
        flags
            .into_iter()
            .filter_map(|(flag, value)| Some([flag.to_owned(), value.clone()?]))
            .flatten()
            .collect()
    }
}

#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Scope (lists are repeated or comma-separated)")]
pub struct ScopeArgs {
    /// Only the plans of these terms
    #[arg(long, value_name = "ID", value_delimiter = ',')]
    pub terms: Vec<String>,
    /// Only these plans, besides those of --terms
    #[arg(long = "plan", value_name = "ID", value_delimiter = ',')]
    pub plans: Vec<String>,
    /// Only these event types, besides `activate`
    #[arg(long = "event", value_name = "TYPE", value_delimiter = ',')]
    pub events: Vec<EventKind>,
    /// Only the core event types, fields and notices (see docs/systems.md)
    #[arg(long)]
    pub core: bool,
    /// Also accounts whose periods start on any day of the month
    #[arg(long)]
    pub cycles: bool,
    /// Only accounts whose periods start on these days of the month
    #[arg(long = "cycle-day", value_name = "N", value_delimiter = ',')]
    pub cycle_days: Vec<Cycle>,
    /// Also accounts with several subscriptions, lines that end their own contract, and numbers that are given out again
    #[arg(long)]
    pub several_subscriptions: bool,
    /// Also histories with an `opening`, `carried_out` requests or `from`
    #[arg(long)]
    pub openings: bool,
    /// Only requests that the terms allow, for a system that refuses nothing
    #[arg(long)]
    pub no_refusals: bool,
    /// Compare only these kinds of bill line
    #[arg(long = "line-kind", value_name = "KIND", value_delimiter = ',')]
    pub line_kinds: Vec<LineKind>,
    /// Do not compare decisions on requests
    #[arg(long)]
    pub no_decisions: bool,
    /// Do not compare notices
    #[arg(long)]
    pub no_notices: bool,
}

impl ScopeArgs {
    /// The scope of the reference, planted or not: it is given every shape of account unasked.
    pub fn scope_for(&self, system: &SystemArgs, catalog: &Catalog) -> Result<Scope, InputError> {
        if system.system.is_some() || self.core {
            return self.scope(catalog);
        }
        let openings = self.openings || self.events.is_empty();
        ScopeArgs { cycles: true, several_subscriptions: true, openings, ..self.clone() }.scope(catalog)
    }

    fn shapes(&self) -> Shapes {
        let is_wanted = |cycle: &Cycle| match self.cycle_days.is_empty() {
            true => self.cycles,
            false => self.cycle_days.contains(cycle),
        };
        Shapes {
            cycles: Cycle::all().filter(is_wanted).collect(),
            several_subscriptions: self.several_subscriptions,
            openings: self.openings || self.events.contains(&EventKind::Opening),
        }
    }

    pub fn scope(&self, catalog: &Catalog) -> Result<Scope, InputError> {
        let mut plans = Vec::new();
        for id in &self.terms {
            let terms = catalog.terms_named(id.trim()).map_err(InputError::new)?;
            plans.extend(terms.plans.iter().map(|plan| plan.id.clone()));
        }
        for id in &self.plans {
            plans.push(catalog.plan(id.trim()).map_err(InputError::new)?.plan.id.clone());
        }
        plans.sort();
        plans.dedup();
        let ScopeArgs { events, line_kinds, core, no_refusals, no_decisions, no_notices, .. } = self.clone();
        let excused_rules = if core { Scope::rules_beyond_core(catalog) } else { Vec::new() };
        Ok(Scope {
            plans,
            events,
            line_kinds,
            core,
            shapes: self.shapes(),
            excused_rules,
            no_refusals,
            no_decisions,
            no_notices,
        })
    }

    /// The flags that say what is sent and compared, for a command that replays something.
    pub fn words_of_comparison(&self) -> Vec<String> {
        let names = Vec::from_iter(self.line_kinds.iter().map(|kind| kind.name())).join(",");
        let kinds = ["--line-kind", &names].into_iter().filter(|_| !names.is_empty());
        let shapes = self.shapes();
        let switches = [
            ("--cycles", !shapes.cycles.is_empty()),
            ("--several-subscriptions", shapes.several_subscriptions),
            ("--openings", shapes.openings),
            ("--no-decisions", self.no_decisions),
            ("--no-notices", self.no_notices),
        ];
        kinds
            .chain(switches.into_iter().filter_map(|(flag, is_on)| is_on.then_some(flag)))
            .map(str::to_owned)
            .collect()
    }
}

/// `500ms`, `2s`, `10m`, `1h 30m`, or a bare number of seconds.
pub fn parse_duration(text: &str) -> Result<Duration, String> {
    let text = text.trim();
    let with_unit =
        if text.ends_with(|c: char| c.is_ascii_digit()) { format!("{text}s") } else { text.to_owned() };
    let parsed =
        with_unit.parse::<jiff::SignedDuration>().ok().and_then(|time| Duration::try_from(time).ok());
    parsed
        .filter(|time| !time.is_zero())
        .ok_or_else(|| "expected a time above zero, such as 500ms, 30s or 10m".to_owned())
}

#[cfg(test)]
mod tests {
    use super::parse_duration;

    #[test]
    fn times_are_read_in_the_usual_spellings() {
        let cases = [
            ("2", 2000),
            ("0.5", 500),
            ("500ms", 500),
            ("1.5s", 1500),
            ("10m", 600_000),
            ("1h 1min", 3_660_000),
        ];
        for (text, milliseconds) in cases {
            assert_eq!(parse_duration(text).unwrap().as_millis(), milliseconds, "{text}");
        }
        for text in ["", "0", "-1s", "soon", "1e400"] {
            assert!(parse_duration(text).is_err(), "{text}");
        }
    }
}
