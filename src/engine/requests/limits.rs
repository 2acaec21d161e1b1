//! The caps and bars that a subscriber puts on a line.

use crate::domain::{OwnCap, ServiceGroup};
use crate::engine::error::Verdict;
use crate::engine::ledger::Ledger;
use crate::engine::state::Line;

pub fn set_cap(line: &mut Line<'_>, ledger: &mut Ledger, cap: OwnCap) -> Verdict {
    ledger.require(!line.is_prepaid(), None)?;
    line.limits.caps.retain(|earlier| earlier.service != cap.service);
    line.limits.caps.extend(cap.amount.map(|_| cap));
    Ok(None)
}

pub fn bar_service(line: &mut Line<'_>, ledger: &mut Ledger, service: ServiceGroup, barred: bool) -> Verdict {
    ledger.require(!line.is_prepaid(), None)?;
    line.limits.barred.retain(|&earlier| earlier != service);
    line.limits.barred.extend(barred.then_some(service));
    Ok(None)
}
