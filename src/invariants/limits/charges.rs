//! What each month's calls, messages and data were billed at, beside what they may cost.

use crate::domain::{LineKind, Money};
use crate::invariants::Case;
use crate::invariants::case::Bounds;
use crate::invariants::facts::{Month, SERVICES};
use crate::invariants::range::Range;
use crate::spec::Allowance;

pub struct Charge<'c, 'a> {
    pub month: &'c Month<'a>,
    /// Its place in [`SERVICES`].
    pub service: usize,
    pub billed: Money,
    pub bounds: Bounds,
    pub has_overlong_call: bool,
}

impl<'a> Charge<'_, 'a> {
    /// The allowance that the usage drew on.
    pub fn allowance(&self) -> Option<&'a Allowance> {
        self.month.usage.as_ref()?.meters.iter().find(|meter| meter.service == self.service)?.included.entry
    }
}

/// Those where the usage is known, and there is some usage or some charge.
pub fn all<'c, 'a>(case: &'c Case<'a>) -> impl Iterator<Item = Charge<'c, 'a>> {
    let months = case.months.iter().filter(|month| month.has_one_plan);
    months.flat_map(move |month| (0..SERVICES.len()).filter_map(move |service| charge(case, month, service)))
}

fn charge<'c, 'a>(case: &Case<'a>, month: &'c Month<'a>, service: usize) -> Option<Charge<'c, 'a>> {
    let metered = &SERVICES[service];
    let billed = case.billed(month, metered.line)?;
    let usage = month.usage.as_deref().filter(|usage| usage.records[service] > 0);
    if usage.is_none() && billed.is_zero() || !case.evidence.knows_usage(month.period, metered.event) {
        return None;
    }
    let cost = usage.map_or(Some(Range::default()), |usage| usage.cost(service, month, case.evidence))?;
    Some(Charge {
        month,
        service,
        billed,
        bounds: case.on_bill(month, cost, usage.map_or(0, |usage| usage.records[service])),
        has_overlong_call: metered.line == LineKind::Calls
            && usage.is_some_and(|usage| usage.has_overlong_call),
    })
}
