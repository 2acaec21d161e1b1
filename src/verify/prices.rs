//! The prices without which a plan cannot be verified at all.

use std::collections::BTreeSet;

use crate::domain::{
    Action, Activation, Destination, Event, History, InputError, InputErrors, LineKind, Service, Usage,
    UsageEvent,
};
use crate::engine::{self, Options};
use crate::generate::Generator;
use crate::spec::{Catalog, Tariff};
use crate::systems::Scope;

/// More hours and messages than a plan with a limit includes.
const HOURS_OF_CALLS: usize = 200;
const MESSAGES: u64 = 100_000;

/// Every plan needs its fees, and the prices of the national calls and messages that are in scope.
pub fn require_basics(catalog: &Catalog, plans: &[Tariff<'_>], scope: &Scope) -> Result<(), InputErrors> {
    let mut errors = Vec::new();
    let mut unpriced = BTreeSet::new();
    for &tariff in plans {
        let lacks = |day| {
            let error = engine::bill(catalog, &busy_day(tariff, day, scope), Options::default()).err()?;
            error.missing_price.is_some().then_some(error.cause)
        };
        let causes: Option<Vec<String>> = Generator::sample_days(tariff).into_iter().map(lacks).collect();
        if let Some(cause) = causes.and_then(|mut causes| causes.pop())
            && unpriced.insert(tariff.terms.id.as_str())
        {
            errors.push(InputError::new(cause));
        }
    }
    let Some(last) = errors.last_mut() else { return Ok(()) };
    let all: BTreeSet<&str> = plans.iter().map(|tariff| tariff.terms.id.as_str()).collect();
    let priced: Vec<&str> = all.difference(&unpriced).copied().collect();
    last.cause += &match priced.is_empty() {
        true => "\nadd it, or name only the plans that the list prices with --plan".to_owned(),
        false => format!("\nadd it, or keep to what the list prices: --terms {}", priced.join(",")),
    };
    Err(InputErrors(errors))
}

fn busy_day(tariff: Tariff<'_>, day: crate::domain::Day, scope: &Scope) -> History {
    let at = tariff.market.zone.start_of(day);
    let activation = Activation { plan: tariff.plan.id.clone(), assumed: true, ..Activation::default() };
    let mut events = vec![Event::new(at, Action::Activate(Box::new(activation)))];
    for (service, kind, quantity, times) in
        [(Service::Call, LineKind::Calls, 3600, HOURS_OF_CALLS), (Service::Sms, LineKind::Sms, MESSAGES, 1)]
    {
        let usage = Usage::at_home(service, Destination::National, quantity);
        let action = Action::Usage(UsageEvent { usage, app: None });
        if scope.handles_event(action.kind()) && scope.handles_line_kind(kind) {
            events.extend(std::iter::repeat_n(Event::new(at, action), times));
        }
    }
    History::new(String::new(), day, events)
}
