//! The part of `selftest` that audits each planted fault's export, to see which causes are stated.

use rayon::prelude::*;
use serde::Serialize;

use super::Failure;
use crate::audit::{CauseTrial, try_causes};
use crate::report::CauseFigures;
use crate::spec::Catalog;
use crate::verify::LeftOut;
use crate::verify::selftest::Batch;

const ACCOUNTS: u64 = 200;

/// A selftest's result, with the audits beside its own fields.
#[derive(Serialize)]
pub struct WithCauses<'a, T> {
    #[serde(flatten)]
    pub result: &'a T,
    pub causes: &'a CauseFigures,
}

pub fn run(
    catalog: &Catalog,
    batches: &[Batch<'_>],
    most_accounts: u64,
    tick: &(dyn Fn() + Sync),
) -> Result<CauseFigures, Failure> {
    let (accounts, mut trials) = (most_accounts.min(ACCOUNTS), Vec::new());
    for Batch { cases, faults } in batches {
        let draw = |number| cases.draw(number, &mut LeftOut::default()).map(|case| case.history);
        let histories = (1..=accounts).map(draw).collect::<Result<Vec<_>, _>>()?;
        let tried = faults
            .par_iter()
            .with_max_len(1)
            .map(|fault| try_causes(catalog, &histories, fault).inspect(|_| tick()));
        trials.extend(tried.collect::<Result<Vec<CauseTrial>, _>>()?);
    }
    Ok(CauseFigures::of(accounts, trials))
}
