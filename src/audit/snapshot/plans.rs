//! A subscription's plans over time, from its row and the log of changes.

use super::Doubt;
use super::families::is_family_plan;
use crate::domain::{Cycle, Day, Location};
use crate::import::ChangeRow;
use crate::spec::{Catalog, Tariff, When};

pub struct Plans {
    /// The one before all changes.
    pub first: String,
    /// Each with its first day, in order.
    pub changes: Vec<(Day, String, Location)>,
}

impl Plans {
    pub fn on(&self, day: Day) -> &str {
        self.changes.iter().rfind(|(from, ..)| *from <= day).map_or(&self.first, |(_, plan, _)| plan)
    }
}

/// What the log leaves open.
#[derive(Default)]
pub struct Open {
    pub doubts: Vec<Doubt>,
    /// Changes that took effect on another day than the terms give. The subscriber may have asked for that.
    pub mistimed: Vec<Location>,
}

/// `present` is the plan in the snapshot.
pub fn follow(
    catalog: &Catalog,
    cycle: Cycle,
    present: &str,
    log: &[&(ChangeRow, Location)],
    open: &mut Open,
) -> Plans {
    let by_terms = |row: &ChangeRow| {
        let plans = [row.old_plan.as_ref(), Some(&row.new_plan)].into_iter().flatten();
        let waits = |tariff: Tariff| {
            tariff.terms.plan_change.timing.as_ref().is_some_and(|it| it.when == When::PeriodEnd)
        };
        let waits = plans.filter_map(|plan| catalog.plan(plan).ok()).any(waits);
        row.requested.map(|day| if waits { cycle.period_of(day).next().first_day() } else { day })
    };
    let dated = log.iter().filter_map(|(row, place)| Some((row.effective.or(by_terms(row))?, row, place)));
    let mut dated = Vec::from_iter(dated);
    dated.sort_by_key(|(day, row, _)| (*day, row.requested, row.line));
    // A family's change may be logged for each of its lines.
    dated.dedup_by(|later, earlier| (later.0, &later.1.new_plan) == (earlier.0, &earlier.1.new_plan));
    let is_family = |plan: &str| catalog.plan(plan).is_ok_and(is_family_plan);
    let first = dated.first().map_or(present, |(_, row, _)| row.old_plan.as_ref().unwrap_or(&row.new_plan));
    let mut plans = Plans { first: first.to_owned(), changes: Vec::new() };
    for (at, &(day, row, place)) in dated.iter().enumerate() {
        let before = at.checked_sub(1).map(|earlier| dated[earlier]);
        let held = before.map(|(_, earlier, _)| &earlier.new_plan).or(row.old_plan.as_ref());
        // Of two requests that wait for the same day, the later one still names the plan before both.
        let follows =
            row.old_plan.is_none() || row.old_plan.as_ref() == held || before.is_some_and(|it| it.0 == day);
        let reason = match held {
            None => Some("the log does not say which plan came before a change"),
            Some(_) if !follows => Some("the log of changes has a gap"),
            Some(old) if is_family(old) != is_family(&row.new_plan) => {
                Some("a line joined or left a family, whose earlier lines are unknown")
            }
            Some(_) => None,
        };
        open.doubts.extend(reason.map(|reason| Doubt::before(day, reason)));
        if by_terms(row).is_some_and(|due| due != day) {
            open.mistimed.push(place.clone());
        }
        plans.changes.push((day, row.new_plan.clone(), place.clone()));
    }
    // The snapshot may be older than the last changes.
    let is_named = plans.first == present || plans.changes.iter().any(|(_, plan, _)| plan == present);
    if let Some((last, ..)) = plans.changes.last().filter(|_| !is_named) {
        open.doubts.push(Doubt::from(*last, "the log of changes does not lead to the subscription's plan"));
    }
    plans
}
