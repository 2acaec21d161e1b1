//! Passes that a line's first record of a day starts.

use super::classify::Route;
use crate::domain::{BlockTime, RunningPass};
use crate::engine::state::{AccountState, Line};
use crate::spec::Pass;

/// The pass that a record falls under.
#[derive(Clone, Copy)]
pub struct PassUse<'c> {
    pub pass: &'c Pass,
    /// What was used of it. `None` if the record starts it.
    pub used: Option<u64>,
}

fn runs(held: &RunningPass, pass: &Pass, account: &AccountState<'_>) -> bool {
    held.name == pass.name && account.now.unix() < held.ends.0
}

#[inline(always)]
pub fn pass_for<'c>(account: &AccountState<'c>, line: &Line<'c>, route: Route<'c>) -> Option<PassUse<'c>> {
    let pass = route.rate?.pass.as_ref()?;
    Some(PassUse {
        pass,
        used: line.meter.passes.iter().find(|held| runs(held, pass, account)).map(|held| held.used),
    })
}

pub fn use_pass<'c>(
    account: &AccountState<'c>,
    line: &mut Line<'c>,
    PassUse { pass, used }: PassUse<'c>,
    bytes: u64,
) {
    let (held, now) = (&mut line.meter.passes, account.now.unix());
    if used.is_none() {
        let midnight = || account.market.zone.start_of(account.today.plus_days(1)).unix();
        let ends = pass.hours.map_or_else(midnight, |hours| now + i64::from(hours) * 3600);
        held.retain(|earlier| now < earlier.ends.0);
        held.push(RunningPass { name: pass.name.clone(), ends: BlockTime(ends), used: 0 });
    }
    held.iter_mut().filter(|held| runs(held, pass, account)).for_each(|held| held.used += bytes);
}
