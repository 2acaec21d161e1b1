//! Audits the export of a system with a planted fault, to see which causes it states.

use std::io::Write;
use std::sync::atomic::AtomicBool;

use serde::Serialize;
use tempfile::NamedTempFile;

use super::Request;
use super::plain_cause::PlainCause;
use crate::domain::{History, InputError, InputErrors, Money, Outcome};
use crate::spec::Catalog;
use crate::systems::Factory;
use crate::systems::faults::Fault;

/// What the audit of one fault's export said.
#[derive(Serialize)]
pub struct CauseTrial {
    pub fault: &'static str,
    /// The accounts with a finding.
    pub accounts: u64,
    /// Whether the fault itself was stated as a cause.
    pub is_named: bool,
    /// Whether it was named beside a reading that gives the very same bills.
    pub is_like_a_reading: bool,
    /// The other readings and known faults that were stated as the cause.
    pub wrong_causes: Vec<String>,
    /// What was read off the amounts. It describes them, and claims nothing about the system.
    pub plain_causes: Vec<String>,
}

fn file_of(lines: impl Iterator<Item = impl Serialize>) -> Result<NamedTempFile, InputError> {
    let (mut file, mut text) = (NamedTempFile::new()?, Vec::new());
    for line in lines {
        serde_json::to_writer(&mut text, &line).map_err(InputError::new)?;
        text.push(b'\n');
    }
    file.write_all(&text)?;
    Ok(file)
}

/// The export has itemised bills, and no decisions or notices.
pub fn try_causes(
    catalog: &Catalog,
    histories: &[History],
    fault: &'static Fault,
) -> Result<CauseTrial, InputErrors> {
    let factory = Factory::planted(catalog, fault);
    let mut system = factory.start().map_err(InputError::new)?;
    let outcomes = histories.iter().filter_map(|history| system.bill(history).ok());
    let bills = file_of(outcomes.map(|outcome| Outcome { decisions: None, notices: None, ..outcome }))?;
    let histories = file_of(histories.iter())?;
    let run = super::run(&Request {
        catalog,
        histories: &[histories.path().to_owned()],
        subscriptions: &[],
        changes: &[],
        bills: &[bills.path().to_owned()],
        usage: &[],
        mappings: &[],
        plan: None,
        from: None,
        until: None,
        tolerance: Money::ZERO,
        skip_bad_rows: false,
        memory_bytes: 1 << 26,
        shard: None,
        stop: &AtomicBool::new(false),
        progress: &|_| {},
    })?;
    let mut support = run.stats.support;
    let causes = support.len();
    support.retain(|_, support| !support.rivals.contains(fault.name));
    let is_like_a_reading = support.len() < causes;
    let (plain_causes, others): (Vec<String>, Vec<String>) =
        support.into_keys().partition(|cause| PlainCause::describe(cause).is_some());
    let (own, wrong_causes): (Vec<_>, _) = others.into_iter().partition(|cause| fault.goes_by(cause));
    let accounts = run.stats.accounting.accounts.wrong;
    Ok(CauseTrial {
        fault: fault.name,
        accounts,
        is_named: !own.is_empty(),
        is_like_a_reading,
        wrong_causes,
        plain_causes,
    })
}
